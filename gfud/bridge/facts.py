"""Conditions as bit masks, so that dep2ast tests a word once and each rule with two ANDs."""

from __future__ import annotations

from typing import NamedTuple

from gfud.bridge.memo import Memo
from gfud.config.conditions import COLUMNS, Condition, Test, value_of
from gfud.trees import Word


class Mask(NamedTuple):
    """The hard tests of a condition: it holds if ``facts & care == want``."""

    care: int
    want: int


class Facts:
    """Numbers the tests of a configuration. A word's facts are the bits of those that it passes."""

    def __init__(self) -> None:
        self._bits: dict[Test, int] = {}
        self._by_attribute: dict[str, list[tuple[Test, int]]] = {}
        self._relatives: list[tuple[Mask, int]] = []
        self._misc: list[str] = []
        self._by_grammar: Memo[tuple[object, ...], int] = Memo()
        self._by_spelling: Memo[tuple[str, str], int] = Memo()
        self._told: Memo[int, int] = Memo()

    @property
    def size(self) -> int:
        """How many bits are in use."""
        return len(self._bits)

    def bit(self, test: Test) -> int:
        """The bit of a test, leaving aside whether it is negated or soft."""
        test = test._replace(negated=False, soft=False)
        if test not in self._bits:
            below = self.mask(test.dependent)
            bit = self._bits[test] = 1 << len(self._bits)
            if test.attribute == "has":
                self._relatives.append((below, bit))
            else:
                self._by_attribute.setdefault(test.attribute, []).append((test, bit))
                if test.attribute.startswith("misc.") and test.attribute not in self._misc:
                    self._misc.append(test.attribute)
        return self._bits[test]

    def mask(self, condition: Condition) -> Mask:
        """The mask of a condition."""
        care = want = 0
        for test in condition:
            if not test.soft:
                bit = self.bit(test)
                if care & bit and bool(want & bit) == test.negated:
                    return Mask(0, 1)  # it contradicts itself
                care |= bit
                want |= 0 if test.negated else bit
        return Mask(care, want)

    def of(self, word: Word) -> int:
        """The facts of a word, but for those about its dependents."""
        side = value_of(word, "side")
        key = (word.upos, word.xpos, word.deprel, side, *word.feats.items())
        facts = self._by_grammar.get(key)
        if facts is None:
            attributes = ("upos", "xpos", "label", "side", *word.feats.keys() - COLUMNS)
            facts = self._by_grammar.keep(key, self._passed(word, attributes))
        spelling = self._by_spelling.get((word.form, word.lemma))
        if spelling is None:
            passed = self._passed(word, ("form", "lemma"))
            spelling = self._by_spelling.keep((word.form, word.lemma), passed)
        if self._misc and word.misc != "_":
            facts |= self._passed(word, tuple(self._misc))
        return facts | spelling

    def told(self, facts: int) -> int:
        """The ``has(...)`` facts that a word with these facts gives its head."""
        told = self._told.get(facts)
        if told is None:
            told = sum(bit for (care, want), bit in self._relatives if facts & care == want)
            self._told.keep(facts, told)
        return told

    def _passed(self, word: Word, attributes: tuple[str, ...]) -> int:
        facts = 0
        for attribute in attributes:
            value = value_of(word, attribute)
            for test, bit in self._by_attribute.get(attribute, ()):
                if test.accepts(value):
                    facts |= bit
        return facts
