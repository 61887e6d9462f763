"""Conditions on a word, as all notations have them."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

from gfud.trees import Word

COLUMNS = ("form", "lemma", "upos", "xpos", "label")
"""The attributes other than ``side``, ``has``, ``misc.Name`` and the names of features."""


class Test(NamedTuple):
    """One test. A soft test never blocks a rule, but ud2gf prefers readings in which it holds."""

    attribute: str
    values: tuple[str, ...] = ()  # any one will do; none means that any value will
    negated: bool = False
    regex: bool = False
    soft: bool = False
    dependent: Condition = ()  # for the attribute "has"

    def accepts(self, value: str | None) -> bool:
        """Whether the attribute's value is one of those named; the caller applies ``negated``."""
        if value is None or not self.values:
            return value is not None
        if self.regex:
            for match in _matchers(self.values):  # noqa: SIM110 (a hot loop)
                if match(value):
                    return True
            return False
        if self.attribute in ("form", "lemma"):
            return value.lower() in self.values
        if self.attribute == "label":
            return value in self.values or value.partition(":")[0] in self.values
        if self.is_feature and "," in value:  # PronType=Int,Rel is both
            return value in self.values or any(part in self.values for part in value.split(","))
        return value in self.values

    @property
    def is_feature(self) -> bool:
        """Whether this tests the FEATS column."""
        return not self.attribute[0].islower()

    def __str__(self) -> str:
        if self.attribute == "has":
            text = f"{'no' if self.negated else 'has'}({describe(self.dependent)})"
        elif self.attribute == "side":
            text = self.values[0]
        else:
            plain = re.compile(r"[\w:]+")
            values = "|".join(v if plain.fullmatch(v) else f'"{v}"' for v in self.values) or "*"
            text = f"{self.attribute}{'!' * self.negated}{'~' if self.regex else '='}{values}"
        return text + "?" * self.soft


Condition = tuple[Test, ...]
"""Tests that must all hold."""


@lru_cache(maxsize=10_000)
def _matchers(patterns: tuple[str, ...]) -> list[Callable[[str], object]]:
    return [re.compile(pattern).fullmatch for pattern in patterns]


def value_of(word: Word, attribute: str) -> str | None:
    """What a test of this attribute looks at."""
    if attribute == "label":
        return word.deprel
    if attribute in COLUMNS:
        column: str = getattr(word, attribute)
        return column
    if attribute == "side":
        return None if not word.head else "before" if word.id < word.head else "after"
    if attribute.startswith("misc."):
        return word.misc_value(attribute[5:])
    return word.feats.get(attribute)


def passes(test: Test, word: Word, dependents: Sequence[Sequence[Word]]) -> bool:
    """Whether one test holds of a word. ``dependents`` is as `Sentence.dependents` gives it."""
    if test.attribute == "has":
        found = any(holds(test.dependent, below, dependents) for below in dependents[word.id])
    else:
        found = test.accepts(value_of(word, test.attribute))
    return found != test.negated


def holds(condition: Condition, word: Word, dependents: Sequence[Sequence[Word]]) -> bool:
    """Whether all tests but the soft ones hold of a word."""
    return all(test.soft or passes(test, word, dependents) for test in condition)


def describe(condition: Condition) -> str:
    """A condition as it is written, with its label in front."""
    label = ""
    if condition and condition[0] == Test("label", condition[0].values):
        label, condition = "|".join(condition[0].values), condition[1:]
    return f"{label}[{', '.join(map(str, condition))}]" if condition else label or "*"
