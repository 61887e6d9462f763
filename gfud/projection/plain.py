"""Induction without learning: the heaviest tree of projected arcs."""

from __future__ import annotations

import numpy as np

from gfud.learning.kernels import Array
from gfud.parser.decoders.chu_liu_edmonds import chu_liu_edmonds
from gfud.projection.graph import Graph

LONG = 200
"""Longer sentences get trees, but EM does not learn from them and no cubic search runs on them."""


class PlainModel:
    """Chooses a tree in a projected graph. The models that learn override what they improve."""

    def tree(self, graph: Graph) -> list[tuple[int, str]]:
        """Each word's head and label."""
        heads = self.heads(graph).tolist()
        return [(head, graph.label(head, word)) for word, head in enumerate(heads) if word]

    def heads(self, graph: Graph) -> Array:
        """The best tree, as a decoder gives it."""
        return chu_liu_edmonds(nearer_first(graph.weights))


def nearer_first(weights: Array) -> Array:
    """The weights made positive, with ties broken for the shorter arc."""
    ids = np.arange(len(weights))
    nudged: Array = weights + 1e-3 / (1 + abs(ids - ids[:, None]))
    return nudged
