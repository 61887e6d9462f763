"""How likely a string is as a lemma of some class: a model of letters, read from the end."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from functools import cache
from math import log

_EDGE = " "
_LONGEST_ENDING = 7
_DOUBT = 6.0


class Letters:
    """Trigrams of the letters of some words."""

    def __init__(self, words: Iterable[str]) -> None:
        self._counts: Counter[str] = Counter()
        self._contexts: Counter[str] = Counter()
        for word in words:
            text = _EDGE + word + _EDGE * 2
            for at in range(len(word) + 1):
                for gram in (text[at], text[at : at + 2], text[at : at + 3]):
                    self._counts[gram] += 1
                    self._contexts[gram[1:]] += 1
        self.chance = cache(self._chance)

    def log_chance(self, word: str) -> float:
        """The logarithm of a word's probability."""
        text = _EDGE + word + _EDGE * 2
        return sum([log(self.chance(text[at : at + 3])) for at in range(len(word) + 1)])

    def _chance(self, gram: str) -> float:
        """That of the first letter before the others."""
        shorter = self.chance(gram[:-1]) if len(gram) > 1 else 0.01
        return (self._counts[gram] + _DOUBT * shorter) / (self._contexts[gram[1:]] + _DOUBT)


class Suffixes:
    """The endings of one class's lemmas, each of which has a weight."""

    def __init__(self, lemmas: Mapping[str, float], letters: Letters) -> None:
        self._lemmas, self._letters = lemmas, letters
        self._counts: dict[str, float] = defaultdict(float)
        for lemma, weight in lemmas.items():
            for length in range(min(len(lemma), _LONGEST_ENDING) + 1):
                self._counts[lemma[len(lemma) - length :]] += weight

    def log_gain(self, lemma: str) -> float:
        """How much likelier the other lemmas make this one than `Letters` does."""
        own, text, gain = self._lemmas.get(lemma, 0.0), lemma + _EDGE * 2, 0.0
        before = self._counts[""] - own
        for at in range(len(lemma) - 1, max(len(lemma) - _LONGEST_ENDING, 0) - 1, -1):
            if before < 1e-3:
                break
            count = max(self._counts.get(lemma[at:], 0.0) - own, 0.0)
            gain += log(
                (count / self._letters.chance(text[at : at + 3]) + _DOUBT) / (before + _DOUBT)
            )
            before = count
        return gain
