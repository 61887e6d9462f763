"""From a form to the lemmas that it could have, by analogy with known words."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from os.path import commonprefix
from typing import NamedTuple

_CONTEXT = 2  # letters of the stem that bear on the choice of an ending
_LONGEST_PREFIX = 3
_SHORTEST_STEM = 2
_DOUBT = 2.0
_LEAST = 0.004


class _Change(NamedTuple):
    """From "maken" to "gemaakt": ge-, and -ken becomes -akt."""

    prefix: str
    old: str
    new: str


class Endings:
    """Learns from lemmas and their forms. A *cell* is the number of a place in a paradigm."""

    def __init__(self, examples: Iterable[tuple[str, str, int]]) -> None:
        self._changed: dict[tuple[_Change, str], Counter[int]] = defaultdict(Counter)
        self._by_ending: dict[str, list[_Change]] = defaultdict(list)
        cells: dict[str, list[int]] = defaultdict(list)
        for lemma, form, cell in examples:
            change = _change(lemma, form)
            stem = lemma[: len(lemma) - len(change.old)]
            if (change, "") not in self._changed:
                self._by_ending[change.new].append(change)
            for context in _ends(stem, _CONTEXT):
                self._changed[change, context][cell] += 1
            cells[lemma].append(cell)
        self._cells = cells
        self._lemmas: dict[str, list[str]] = defaultdict(list)
        for lemma in cells:
            for ending in _ends(lemma, len(lemma)):
                self._lemmas[ending].append(lemma)
        self._chances = cache(self._chances_after)
        self._totals = cache(self._cells_with)

    def lemmas(self, form: str) -> Iterator[tuple[str, list[tuple[int, float]]]]:
        """Each lemma, with the cells where it would have this form, and the chance that it does."""
        for cut in range(_SHORTEST_STEM, len(form) + 1):
            for change in self._by_ending.get(form[cut:], ()):
                stem = form[len(change.prefix) : cut]
                fits = len(stem) >= _SHORTEST_STEM and form.startswith(change.prefix)
                if fits and (cells := self._chances(change, stem[-_CONTEXT:])):
                    yield stem + change.old, cells

    def _chances_after(self, change: _Change, end: str) -> list[tuple[int, float]]:
        """Each longer context refines the estimate of the shorter."""
        chances = dict.fromkeys(self._changed[change, ""], 0.0)
        for context in _ends(end, _CONTEXT):
            seen = self._changed.get((change, context)) or Counter()
            totals = self._totals(context + change.old)
            for cell, chance in chances.items():
                chances[cell] = (seen[cell] + _DOUBT * chance) / (totals[cell] + _DOUBT)
        return [(cell, chance) for cell, chance in chances.items() if chance > _LEAST]

    def _cells_with(self, ending: str) -> Counter[int]:
        return Counter(c for lemma in self._lemmas.get(ending, ()) for c in self._cells[lemma])


def _ends(text: str, longest: int) -> list[str]:
    return [text[len(text) - n :] for n in range(min(longest, len(text)) + 1)]


def _change(lemma: str, form: str) -> _Change:
    start, shared = 0, len(commonprefix([lemma, form]))  # noqa: RUF071
    for skipped in range(1, _LONGEST_PREFIX + 1) if shared < _SHORTEST_STEM + 1 else ():
        length = len(commonprefix([lemma, form[skipped:]]))  # noqa: RUF071
        if length > max(shared, 1):
            start, shared = skipped, length
    return _Change(form[:start], lemma[shared:], form[start + shared :])
