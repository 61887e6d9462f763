"""Candidate arcs, and the numbering of the higher-order parts that they form.

A part is an arc in its surroundings: the head's own head (the grandparent), and the next
dependent of the head on the way in (the sibling). A tree scores one part for each word, and a
closing part for each word that is its head's outermost dependent on that side.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from gfud.learning.kernels import Array, kernel

HEAD, DEPENDENT, INNER, STATE, OFFSET = range(5)
"""The rows of `Graph.arcs`."""
FIRST_ARC, FIRST_STATE, STATES = range(3)
"""The rows of `Graph.words`."""


class Graph(NamedTuple):
    """The arcs that a search may use, ordered by head and then by dependent.

    A word has a state for each of its candidate heads, or just one if grandparents are ignored.
    Arc ``a`` puts its dependent in ``STATE``, and has ``INNER`` candidate siblings. With its head
    in its k-th state and its j-th sibling (0 for none, ``INNER + 1`` to close), it is part number
    ``OFFSET + k * (INNER + 2) + j``.
    """

    arc_at: Array
    """``[head, dependent]``: the arc's number, or -1."""
    arcs: Array
    words: Array
    state_heads: Array
    """The head that each state stands for, or -1."""
    parts: int

    @classmethod
    def of(cls, allowed: Array, grandparents: bool = False) -> Graph:
        """The graph of the arcs for which ``allowed[head, dependent]`` is true."""
        size = len(allowed)
        allowed = np.array(allowed, np.bool_, order="C")
        allowed[:, 0] = allowed.flat[:: size + 1] = False
        count = np.count_nonzero(allowed)
        arc_at = np.full((size, size), -1, np.int32)
        arcs, words = np.empty((5, count), np.int32), np.zeros((3, size + 1), np.int32)
        state_heads = np.full(count + size, -1, np.int32)
        parts = _number(allowed, grandparents, arc_at, arcs, words, state_heads)
        return cls(arc_at, arcs, words, state_heads, parts)

    def arcs_of(self, heads: Array) -> Array:
        """The number of each word's arc in a tree."""
        return self.arc_at[heads[1:], np.arange(1, len(heads))]

    def parts_of(self, heads: Array) -> Array:
        """The numbers of a tree's parts."""
        found = np.empty(2 * len(heads), np.int32)
        return found[: _find_parts(self.arc_at, self.arcs, self.words, heads, found)]

    def members(self) -> tuple[Array, Array]:
        """Each part's head, dependent, sibling and grandparent; and its twins.

        Position n + 1 stands for the closing sibling, and n + 2 for a missing member. Row 0 of
        the twins has the first part that differs in the grandparent alone, row 1 the first that
        differs in the sibling alone (-1 for a closing part), row 2 the part itself.
        """
        members, twins = np.empty((self.parts, 4), np.int32), np.empty((3, self.parts), np.int32)
        _list_parts(self.arcs, self.words, self.state_heads, members, twins)
        return members, twins


@kernel
def _number(
    allowed: Array, grandparents: bool, arc_at: Array, arcs: Array, words: Array, state_heads: Array
) -> int:
    size = len(allowed)
    a = 0
    for h in range(size):
        words[FIRST_ARC, h] = left_end = a
        for d in range(size):
            if allowed[h, d]:
                arc_at[h, d], arcs[HEAD, a], arcs[DEPENDENT, a] = a, h, d
                arcs[STATE, a] = words[STATES, d]
                words[STATES, d] += grandparents
                a += 1
                left_end += d < h
        for b in range(words[FIRST_ARC, h], a):
            # The root takes one dependent, so its arcs have no siblings.
            arcs[INNER, b] = 0 if h == 0 else left_end - 1 - b if b < left_end else b - left_end
    words[FIRST_ARC, size] = a
    for d in range(size):
        words[STATES, d] += words[STATES, d] == 0
        words[FIRST_STATE, d + 1] = words[FIRST_STATE, d] + words[STATES, d]
    parts = 0
    for b in range(a):
        arcs[STATE, b] += words[FIRST_STATE, arcs[DEPENDENT, b]]
        if grandparents:
            state_heads[arcs[STATE, b]] = arcs[HEAD, b]
        arcs[OFFSET, b] = parts
        parts += words[STATES, arcs[HEAD, b]] * (arcs[INNER, b] + 2)
    return parts


@kernel
def _find_parts(arc_at: Array, arcs: Array, words: Array, heads: Array, found: Array) -> int:
    count = 0
    for d in range(1, len(heads)):
        h = heads[d]
        a = arc_at[h, d]
        step = 1 if d > h else -1
        k = arcs[STATE, arc_at[heads[h], h]] - words[FIRST_STATE, h] if h else 0
        first = arcs[OFFSET, a] + k * (arcs[INNER, a] + 2)
        found[count] = first
        for j in range(arcs[INNER, a], 0, -1):
            if heads[arcs[DEPENDENT, a - step * j]] == h:
                found[count] = first + j
        count += 1
        b = a + step
        while words[FIRST_ARC, h] <= b < words[FIRST_ARC, h + 1]:
            if heads[arcs[DEPENDENT, b]] == h:
                break
            b += step
        else:
            found[count] = first + arcs[INNER, a] + 1
            count += 1
    return count


@kernel
def _list_parts(
    arcs: Array, words: Array, state_heads: Array, members: Array, twins: Array
) -> None:
    closing = words.shape[1] - 1
    missing = closing + 1
    p = 0
    for a in range(arcs.shape[1]):
        h, d, inner = arcs[HEAD, a], arcs[DEPENDENT, a], arcs[INNER, a]
        step = 1 if d > h else -1
        for k in range(words[STATES, h]):
            g = state_heads[words[FIRST_STATE, h] + k]
            for j in range(inner + 2):
                s = missing if j == 0 else closing if j > inner else arcs[DEPENDENT, a - step * j]
                members[p, 0], members[p, 1], members[p, 2] = h, d, s
                members[p, 3] = missing if g < 0 else g
                twins[0, p] = arcs[OFFSET, a] + j
                twins[1, p] = -1 if j > inner else p - j
                twins[2, p] = p
                p += 1
