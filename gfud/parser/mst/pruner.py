"""A quick first pass that leaves each word a few candidate heads."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from gfud.learning.features import Features
from gfud.learning.kernels import Array, kernel
from gfud.learning.mira import rounded
from gfud.learning.progress import Progress
from gfud.learning.schedule import passes
from gfud.parser.atoms import COLUMNS
from gfud.parser.decoders.eisner import eisner
from gfud.parser.mst.contexts import ARC_CONTEXTS, ARC_ROLES, arc_contexts

_MARGIN = 4.0  # heads less likely than the best by more than e to this power are dropped
_MOST_DEPENDENTS = 40
_RATE = 0.07
_EPOCHS = 2


class Pruner:
    """A log-linear model of each word's head, trained by AdaGrad. O(n^2) features a sentence."""

    def __init__(self, templates: Sequence[str], weights: Array) -> None:
        self.features = Features(templates, len(weights), COLUMNS, ARC_ROLES, ARC_CONTEXTS)
        self.weights = weights

    def candidates(self, atoms: Array, most: int) -> Array:
        """``[head, dependent]``: up to ``most`` likely heads a word, and one projective tree."""
        scores = self._scores(atoms)[0]
        size = scores.shape[1]
        matrix, allowed = np.zeros((size, size)), np.zeros((size, size), np.bool_)
        _select(scores, most, _MARGIN, matrix, allowed)
        if size > _MOST_DEPENDENTS:  # the number of parts grows with its square
            allowed &= _among_best(matrix, _MOST_DEPENDENTS)
        allowed[eisner(matrix)[1:], np.arange(1, size)] = True
        return allowed

    def train(
        self, examples: Sequence[tuple[Array, Array]], seed: int, progress: Progress, extra: int = 0
    ) -> None:
        """Learn from the atoms and heads of sentences, the last ``extra`` of them only once."""
        squares = np.full_like(self.weights, 0.5)
        for epoch, order in enumerate(passes(examples, _EPOCHS, seed, extra), 1):
            for atoms, heads in progress(order, f"pruner, epoch {epoch}"):
                scores, shares, pairs, contexts = self._scores(atoms)
                slopes = np.exp(scores - scores.max(axis=1, keepdims=True))
                slopes /= slopes.sum(axis=1, keepdims=True)
                slopes[np.arange(len(scores)), heads[1:]] -= 1
                steep = np.flatnonzero(np.abs(slopes) > 0.005)
                slots = self.features.slots(shares, pairs[steep], contexts[steep])
                _descend(self.weights, squares, slots, slopes.ravel()[steep], _RATE)
        self.weights = rounded(self.weights)

    def _scores(self, atoms: Array) -> tuple[Array, Array, Array, Array]:
        """``[dependent - 1, head]``, and what it was computed from."""
        n = len(atoms) - 3
        pairs = _pairs(n) if n < 100 else _pairs.__wrapped__(n)
        shares, contexts = self.features.shares(atoms), arc_contexts(atoms, pairs)
        scores = self.features.scores(self.weights, shares, pairs, contexts)
        scores[1 :: n + 2] = -np.inf
        return scores.reshape(n, n + 1), shares, pairs, contexts


@lru_cache(100)
def _pairs(n: int) -> Array:
    dependents, heads = np.indices((n + 1, n + 1), np.int32)[:, 1:]
    return np.column_stack((heads.ravel(), dependents.ravel()))


def _among_best(scores: Array, count: int) -> Array:
    """A mask of the scores in each row that beat all but ``count``."""
    mask: Array = scores > np.partition(scores, -count - 1, axis=1)[:, -count - 1, None]
    return mask


@kernel
def _select(scores: Array, most: int, margin: float, matrix: Array, allowed: Array) -> None:
    for d in range(1, len(matrix)):
        row = scores[d - 1]
        best = row[0]
        for score in row:
            best = score if score > best else best
        for h in range(len(row)):
            matrix[h, d] = row[h] - best
            if row[h] > best - margin:
                better = 0
                for other in range(len(row)):
                    better += row[other] > row[h] or (row[other] == row[h] and other < h)
                allowed[h, d] = better < most


@kernel
def _descend(weights: Array, squares: Array, slots: Array, slopes: Array, rate: float) -> None:
    for i in range(len(slots)):
        for t in range(slots.shape[1]):
            slot = slots[i, t]
            squares[slot] += slopes[i] * slopes[i]
            weights[slot] -= rate * slopes[i] / np.sqrt(squares[slot])
