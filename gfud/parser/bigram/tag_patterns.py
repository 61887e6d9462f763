"""Runs of tags that nearly always have the same tree (Zeman 2004, 8.10 and 8.11)."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from zlib import crc32

from gfud.learning.kernels import Array

_SHORT = 8
"""The longest sentence that is remembered whole."""
_LONGEST = 5
_LEAST_COUNT, _LEAST_SHARE = 5, 0.9

Patterns = dict[str, list[int]]
"""For the key of a run of tags, the offset from each word to its head; 0 for the top word."""


class PatternCounts:
    """Counts runs of tags and their trees, in time linear in the words."""

    def __init__(self) -> None:
        self._runs: Counter[int] = Counter()
        self._trees: Counter[tuple[int, tuple[int, ...]]] = Counter()

    def add(self, tags: Array, heads: Sequence[int]) -> None:
        """Count a sentence. Both arguments start with an item for the root."""
        for key, start, stop in _runs(tags):
            self._runs[key] += 1
            tree = tuple(
                h - d if start <= h < stop else 0 for d, h in enumerate(heads[start:stop], start)
            )
            if tree.count(0) == 1:
                self._trees[key, tree] += 1

    def patterns(self) -> Patterns:
        """The runs that have a convincing winner."""
        found = {}
        for (key, tree), count in self._trees.items():
            total = self._runs[key]
            whole = key < 0
            if (whole and 2 * count > total) or count >= max(_LEAST_COUNT, _LEAST_SHARE * total):
                found[str(key)] = list(tree)
        return found


def pattern_arcs(patterns: Patterns, tags: Array) -> Iterator[tuple[int, int]]:
    """The head and dependent of each arc that a pattern has for the sentence."""
    for key, start, _ in _runs(tags):
        for word, offset in enumerate(patterns.get(str(key), ()), start):
            if offset and 0 < word + offset < len(tags) > word:
                yield word + offset, word


def _runs(tags: Array) -> Iterator[tuple[int, int, int]]:
    """The key, start and stop of each run. The key of a whole short sentence is negative."""
    data, size = tags.astype("<u4").tobytes(), len(tags)
    if size - 1 <= _SHORT:
        yield -1 - crc32(data), 1, size
    for start in range(1, size):
        for stop in range(start + 2, min(start + _LONGEST, size) + 1):
            yield crc32(data[4 * start : 4 * stop]) * 8 + stop - start, start, stop
