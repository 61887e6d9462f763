"""Crossing arcs under higher-order scores, where exact search is NP-hard."""

from __future__ import annotations

import numpy as np

from gfud.learning.kernels import Array, kernel
from gfud.parser.decoders.graph import (
    DEPENDENT,
    FIRST_ARC,
    FIRST_STATE,
    HEAD,
    INNER,
    OFFSET,
    STATE,
    Graph,
)

_LEAST_GAIN = 1e-4  # above rounding errors, so that two equal trees are not swapped for ever


def rearrange(graph: Graph, arc_scores: Array, part_scores: Array, heads: Array) -> Array:
    """The tree after changing one head at a time, best change first, while the score rises.

    Started from the best projective tree, this is McDonald's approximation (2006, figure 3.6).
    It makes at most n changes, each found in O(c^2 n) with c candidate heads a word.
    """
    heads = heads.copy()
    _climb(
        graph.arc_at, graph.arcs, graph.words, arc_scores, part_scores, heads, np.empty(len(heads))
    )
    return heads


@kernel
def _climb(
    arc_at: Array,
    arcs: Array,
    words: Array,
    arc_scores: Array,
    part_scores: Array,
    heads: Array,
    present: Array,
) -> None:
    def family(h: int) -> float:
        """The score of the arcs from ``h`` and of their parts."""
        k = arcs[STATE, arc_at[heads[h], h]] - words[FIRST_STATE, h]
        total, previous = 0.0, -1
        for a in range(words[FIRST_ARC, h], words[FIRST_ARC, h + 1]):
            d = arcs[DEPENDENT, a]
            if heads[d] == h:
                total += arc_scores[a]
                # First score the arc as if it were alone on its side.
                own = arcs[OFFSET, a] + k * (arcs[INNER, a] + 2)
                total += part_scores[own] + part_scores[own + arcs[INNER, a] + 1]
                if previous >= 0 and (arcs[DEPENDENT, previous] > h) == (d > h):
                    near, far = (previous, a) if d > h else (a, previous)
                    own = arcs[OFFSET, far] + k * (arcs[INNER, far] + 2)
                    total += part_scores[own + a - previous] - part_scores[own]
                    total -= part_scores[arcs[OFFSET, near] + (k + 1) * (arcs[INNER, near] + 2) - 1]
                previous = a
        return total

    for _ in range(len(heads)):
        for h in range(1, len(heads)):
            present[h] = family(h)
        best, choice = _LEAST_GAIN, -1
        for a in range(words[FIRST_ARC, 1], arcs.shape[1]):
            new, d = arcs[HEAD, a], arcs[DEPENDENT, a]
            old, above = heads[d], new
            while above and above != d:
                above = heads[above]
            if new != old and not above:
                heads[d] = new
                gain = 0.0
                for h in (old, new, d):
                    gain += family(h) - present[h]
                heads[d] = old
                if gain > best:
                    best, choice = gain, a
        if choice < 0:
            break
        heads[arcs[DEPENDENT, choice]] = arcs[HEAD, choice]
