"""Averaged MIRA (Crammer and Singer 2003; McDonald 2006, 2.2) over a table of hashed weights."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from gfud.learning.kernels import Array, kernel, prefetch

_TOTAL, _RATE, _DIFFERENCE = range(3)


class Constraint(NamedTuple):
    """The slots of ``right`` must outscore those of ``wrong`` by ``loss``. Slots may repeat."""

    right: Array
    wrong: Array
    loss: float


class Mira:
    """Weights under training. Call `update` once for each example, with or without constraints.

    With ``caution`` above 0, a weight moves less the more it has moved already, as in AROW
    (Crammer, Kulesza and Dredze 2009), so that rare features catch up with common ones.
    """

    def __init__(self, size: int, caution: float = 0.0) -> None:
        self.weights = np.zeros(size, np.float32)
        self._books = np.zeros((size, 3), np.float32)
        self._books[:, _RATE] = 1
        self._caution = caution
        self._examples = 0

    def freeze(self, frozen: Array) -> None:
        """Keep the weights that a boolean mask marks at zero."""
        self._books[frozen, _RATE] = 0

    def update(self, constraints: Sequence[Constraint]) -> None:
        """Make the least change that meets the constraints, in time linear in their slots.

        Several constraints are met by Hildreth's method: one at a time, round after round.
        """
        steps = [0.0] * len(constraints)
        for _ in range(1 if len(constraints) == 1 else 10):
            moved = 0.0
            for i, (right, wrong, loss) in enumerate(constraints):
                step = _step(
                    self.weights,
                    self._books,
                    right,
                    wrong,
                    float(loss),
                    -steps[i],
                    self._examples,
                    self._caution / len(constraints) if not steps[i] else 0.0,
                )
                steps[i] += step
                moved += abs(step)
            if moved <= 0.01 * sum(steps):
                break
        self._examples += 1

    def averaged(self) -> Array:
        """The mean of the weights after each example, at the precision of a model file."""
        mean = self.weights - self._books[:, _TOTAL] / np.float32(max(self._examples, 1))
        return rounded(mean)


def rounded(weights: Array) -> Array:
    """Weights as they will be after saving and loading."""
    return weights.astype(np.float16).astype(np.float32)


@kernel
def _step(
    weights: Array,
    books: Array,
    right: Array,
    wrong: Array,
    loss: float,
    least: float,
    time: int,
    caution: float,
) -> float:
    for slots in (right, wrong):
        for slot in slots:
            prefetch(weights, slot)
            prefetch(books, 3 * slot)
    for slot in right:
        books[slot, _DIFFERENCE] += 1
        loss -= weights[slot]
    for slot in wrong:
        books[slot, _DIFFERENCE] -= 1
        loss += weights[slot]
    norm = 0.0
    for slot in right:
        norm += books[slot, _DIFFERENCE] * books[slot, _RATE]
    for slot in wrong:
        norm -= books[slot, _DIFFERENCE] * books[slot, _RATE]
    step = loss / norm if norm > 1e-6 else 0.0
    if step < least:
        step = least
    for slots in (right, wrong):
        for slot in slots:
            difference, rate = books[slot, _DIFFERENCE], books[slot, _RATE]
            if difference and step:
                weights[slot] += step * rate * difference
                books[slot, _TOTAL] += step * rate * difference * time
                books[slot, _RATE] = rate / np.sqrt(1 + caution * (rate * difference) ** 2)
            books[slot, _DIFFERENCE] = 0
    return step
