"""The k best spanning trees, crossing arcs allowed."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from gfud.learning.kernels import Array
from gfud.parser.decoders.chu_liu_edmonds import chu_liu_edmonds
from gfud.parser.decoders.kbest import ranked


def spanning_trees(scores: Array) -> Iterator[tuple[float, Array]]:
    """The score and heads of every tree with one root, best first; O(n^3) for each."""
    size = len(scores)
    words = np.arange(1, size)
    flat = np.array(scores, np.float64).ravel()
    flat[:: size + 1] = -np.inf

    def search(forbidden: Array) -> tuple[float, Array] | None:
        allowed = np.where(forbidden, -np.inf, flat)
        arcs = chu_liu_edmonds(allowed.reshape(size, size))[1:] * size + words
        score = float(allowed[arcs].sum())
        return (score, arcs) if score > -np.inf else None

    for score, arcs in ranked(search, np.tile(np.arange(size), size), range(1, size)):
        yield score, np.concatenate(([-1], arcs // size))
