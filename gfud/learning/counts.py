"""Counts of many millions of integer keys, in sorted arrays."""

from __future__ import annotations

import numpy as np

from gfud.learning.kernels import Array

_BUFFER = 1 << 21


class Counts:
    """A counter that takes keys an array at a time, and needs memory only for distinct ones.

    Beyond ``most`` distinct keys, the rarest are forgotten, and count from 0 if they come again.
    """

    def __init__(self, most: int | None = None) -> None:
        self._most = most
        self._keys, self._counts = np.zeros(0, np.int64), np.zeros(0, np.int32)
        self._waiting: list[Array] = []
        self._size = 0

    def add(self, keys: Array) -> None:
        """Count each of the keys once."""
        self._waiting.append(keys.ravel())
        self._size += keys.size
        if self._size >= _BUFFER:
            self.totals()

    def totals(self) -> tuple[Array, Array]:
        """The distinct keys in order, and their counts."""
        if self._waiting:
            keys, counts = np.unique(np.concatenate(self._waiting), return_counts=True)
            self._waiting, self._size = [], 0
            places, known = locate(self._keys, keys)
            self._counts[places[known]] += counts[known]
            self._keys = np.insert(self._keys, places[~known], keys[~known])
            self._counts = np.insert(self._counts, places[~known], counts[~known])
        if self._most is not None and len(self._keys) > self._most:
            kept = np.sort(np.argsort(-self._counts, kind="stable")[: self._most])
            self._keys, self._counts = self._keys[kept], self._counts[kept]
        return self._keys, self._counts


def locate(ordered: Array, keys: Array) -> tuple[Array, Array]:
    """Where each key belongs in a sorted array, and whether it is there."""
    places = np.searchsorted(ordered, keys)
    if not len(ordered):
        return places, np.zeros(keys.shape, np.bool_)
    return places, ordered.take(places, mode="clip") == keys
