"""The best projective tree under scores of arcs, siblings and grandparents."""

from __future__ import annotations

import numpy as np

from gfud.learning.kernels import Array, kernel
from gfud.parser.decoders.graph import (
    DEPENDENT,
    FIRST_ARC,
    FIRST_STATE,
    INNER,
    OFFSET,
    STATE,
    STATES,
    Graph,
)


def second_order_eisner(graph: Graph, arc_scores: Array, part_scores: Array) -> Array | None:
    """The heads of the best projective tree in the graph, or None if it has none.

    This is McDonald's second-order Eisner algorithm (2006, 3.1), with each span also indexed by
    its head's state, as in Koo and Collins's model 1 (2010). With c candidate heads a word it
    takes O(c^2 n^2); on the full graph without grandparents, O(n^3).
    """
    size = len(graph.arc_at)
    states = graph.words[FIRST_STATE, size]
    heads = np.full(size, -1, np.int32)
    found = _search(
        graph.arc_at,
        graph.arcs,
        graph.words,
        arc_scores,
        part_scores,
        np.zeros((states, size), np.float32),
        np.empty((states, size), np.int32),
        np.empty(graph.parts, np.float32),
        np.empty((graph.parts, 2), np.int32),
        np.empty((2 * size + 2, 2), np.int32),
        heads,
    )
    return heads if found else None


@kernel
def _search(
    arc_at: Array,
    arcs: Array,
    words: Array,
    arc_scores: Array,
    part_scores: Array,
    complete: Array,  # [state of the head, other end]: all its dependents on that side
    last_arc: Array,
    incomplete: Array,  # [OFFSET + k]: an arc and all inside it, with the head in its k-th state
    inside: Array,  # the same index: which sibling, and the last word of the sibling's span
    stack: Array,
    heads: Array,
) -> bool:
    n = len(heads) - 1
    never = np.float32(-np.inf)
    for width in range(1, n):
        for span in range(2 * (n - width)):
            step = 1 - 2 * (span & 1)
            h = 1 + (span >> 1) + width * (span & 1)
            end = h + step * width
            first_state, states = words[FIRST_STATE, h], words[STATES, h]
            a = arc_at[h, end]
            if a >= 0:
                own, offset, inner = arcs[STATE, a], arcs[OFFSET, a], arcs[INNER, a]
                for k in range(states):
                    part = part_scores[offset + k * (inner + 2)]
                    incomplete[offset + k] = complete[own, h + step] + arc_scores[a] + part
                    inside[offset + k, 0] = 0
                for j in range(1, inner + 1):
                    b = a - step * j
                    r, theirs = arcs[DEPENDENT, b], arcs[STATE, b]
                    between, at = never, r
                    while r != end:
                        score = complete[theirs, r] + complete[own, r + step]
                        if score > between:
                            between, at = score, r
                        r += step
                    for k in range(states):
                        score = incomplete[arcs[OFFSET, b] + k] + between + arc_scores[a]
                        score += part_scores[offset + k * (inner + 2) + j]
                        if score > incomplete[offset + k]:
                            incomplete[offset + k] = score
                            inside[offset + k, 0], inside[offset + k, 1] = j, at
            for k in range(states):
                complete[first_state + k, end] = never
            for b in range(words[FIRST_ARC, h], words[FIRST_ARC, h + 1]):
                if 0 < (arcs[DEPENDENT, b] - h) * step <= width:
                    rest = complete[arcs[STATE, b], end]
                    if rest > never:
                        offset, stride = arcs[OFFSET, b], arcs[INNER, b] + 2
                        for k in range(states):
                            closing = part_scores[offset + (k + 1) * stride - 1]
                            score = incomplete[offset + k] + closing + rest
                            if score > complete[first_state + k, end]:
                                complete[first_state + k, end] = score
                                last_arc[first_state + k, end] = b
    best, root = never, -1
    for a in range(words[FIRST_ARC, 1]):
        own, offset = arcs[STATE, a], arcs[OFFSET, a]
        score = arc_scores[a] + part_scores[offset] + part_scores[offset + 1]
        score += complete[own, 1] + complete[own, n]
        if score > best:
            best, root = score, a
    if root < 0:
        return False
    heads[arcs[DEPENDENT, root]] = 0
    # The stack holds complete spans: the arc to their head, and their other end.
    stack[0, 0], stack[0, 1], stack[1, 0], stack[1, 1] = root, 1, root, n
    top = 2
    while top:
        top -= 1
        h, own, end = arcs[DEPENDENT, stack[top, 0]], arcs[STATE, stack[top, 0]], stack[top, 1]
        step = 1 if end > h else -1
        a = last_arc[own, end] if end != h else -1
        while a >= 0:
            heads[arcs[DEPENDENT, a]] = h
            span = arcs[OFFSET, a] + own - words[FIRST_STATE, h]
            j = inside[span, 0]
            at = inside[span, 1] if j else h
            stack[top, 0], stack[top, 1], stack[top + 1, 0], stack[top + 1, 1] = (
                a,
                end,
                a,
                at + step,
            )
            top += 2
            a, end = a - step * j if j else -1, at
    return True
