"""The thesis's induction: EM selection among the arcs of k-best trees (Wróblewska 2014, 5.2)."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import partial
from itertools import islice

import numpy as np

from gfud.learning.kernels import Array
from gfud.parallel import Jobs, ordered_map
from gfud.parser.decoders.chu_liu_edmonds import chu_liu_edmonds
from gfud.parser.decoders.kbest_spanning import spanning_trees
from gfud.projection.arc_types import ArcTypes, Template
from gfud.projection.bitext import Spool
from gfud.projection.graph import Graph
from gfud.projection.plain import LONG, PlainModel, nearer_first

TEMPLATE = "upos side distance"
_UNSEEN = 0.5  # the thesis's alpha: an unseen type is worth this share of the rarest one
_BATCH = 1000

Candidates = tuple[Array, Array, Array]
"""Arcs that compete to be some word's: their types, their weights, and a number for the word."""


class SelectionModel(PlainModel):
    """A probability for each arc type, by which arcs are rescored (formulas 5.8 and 5.9)."""

    def __init__(
        self, graphs: Iterable[Graph], template: Template, k: int, iterations: int, jobs: Jobs = 1
    ) -> None:
        self._template = template
        short = (graph for graph in graphs if len(graph.weights) <= LONG)
        numbers: dict[int, int] = {}
        found = ordered_map(partial(_candidates, template, k), short, jobs)
        batches = Spool(_batches(found, numbers))
        probabilities = select(batches, len(numbers), iterations)
        types = np.fromiter(numbers, np.uint64, len(numbers))
        order = types.argsort()
        # A last, greatest type keeps every search in range.
        self._types = np.append(types[order], np.uint64(2**64 - 1))
        self._unseen = _UNSEEN * probabilities.min(initial=1)
        self._probabilities = np.append(probabilities[order], self._unseen)

    def heads(self, graph: Graph) -> Array:
        types = ArcTypes(graph).of(self._template)
        at = self._types.searchsorted(types)
        probabilities = np.where(self._types[at] == types, self._probabilities[at], self._unseen)
        return chu_liu_edmonds(np.sqrt(nearer_first(graph.weights)) * probabilities)


def select(batches: Iterable[Candidates], types: int, iterations: int) -> Array:
    """Each type's probability after so many rounds of formulas 5.6 and 5.7; linear in the arcs."""
    probabilities = np.ones(types)
    for _ in range(iterations):
        counts = np.zeros(types)
        for kinds, weights, words in batches:
            shares = probabilities[kinds] * weights
            np.add.at(counts, kinds, shares / np.bincount(words, shares)[words])
        probabilities = np.maximum(counts / max(counts.sum(), 1), 1e-300)
    return probabilities


def _candidates(template: Template, k: int, graph: Graph) -> Candidates:
    weights = nearer_first(graph.weights)
    chosen = np.zeros(weights.shape, np.bool_)
    for _, heads in islice(spanning_trees(weights), k):
        chosen[heads[1:], np.arange(1, len(heads))] = True
    return ArcTypes(graph).of(template)[chosen], weights[chosen], chosen.nonzero()[1]


def _batches(sentences: Iterator[Candidates], numbers: dict[int, int]) -> Iterator[Candidates]:
    """Join sentences, and number the types densely."""
    while batch := list(islice(sentences, _BATCH)):
        types = np.concatenate([types for types, _, _ in batch]).tolist()
        yield (
            np.array([numbers.setdefault(kind, len(numbers)) for kind in types]),
            np.concatenate([weights for _, weights, _ in batch]),
            np.concatenate([words + n * LONG for n, (_, _, words) in enumerate(batch)]),
        )
