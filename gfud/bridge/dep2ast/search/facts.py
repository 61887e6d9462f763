"""Conditions as bit masks, so that dep2ast tests a word once and each rule with two ANDs."""

from __future__ import annotations

from typing import Any, NamedTuple

from gfud.bridge.memo import Memo
from gfud.config.conditions import Condition, Test, value_of
from gfud.trees import Word

_SPELLING = ("form", "lemma")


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
        self._telling = 0
        self._by_value: dict[tuple[str, str], int] = {}
        self._by_column: Memo[tuple[str, Any], int] = Memo()
        self._misc: list[str] = []
        self._by_grammar: Memo[tuple[object, ...], int] = Memo()
        self._by_form: Memo[str, int] = Memo()
        self._by_lemma: Memo[str, int] = Memo()
        self._told: Memo[int, int] = Memo()

    def bit(self, test: Test) -> int:
        """The bit of a test, leaving aside whether it is negated or soft."""
        test = test._replace(negated=False, soft=False)
        if test not in self._bits:
            below = self.mask(test.dependent)
            bit = self._bits[test] = 1 << len(self._bits)
            if test.attribute == "has":
                self._relatives.append((below, bit))
                self._telling |= below.care
            elif test.attribute in _SPELLING and test.values and not test.regex:
                for value in test.values:
                    key = (test.attribute, value)
                    self._by_value[key] = self._by_value.get(key, 0) | bit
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
        head = word.head
        side = None if not head else "before" if word.id < head else "after"
        key = (word.upos, word.xpos, word.deprel, side, *word.feats.items())
        facts = self._by_grammar.get(key)
        if facts is None:
            pairs = zip(("upos", "xpos", "label", "side"), key, strict=False)
            features = [pair for pair in word.feats.items() if not pair[0][:1].islower()]
            facts = self._by_grammar.keep(key, self._passed([*pairs, *features]))
        if (form := self._by_form.get(word.form)) is None:
            form = self._by_form.keep(word.form, self._passed([("form", word.form)]))
        if (lemma := self._by_lemma.get(word.lemma)) is None:
            lemma = self._by_lemma.keep(word.lemma, self._passed([("lemma", word.lemma)]))
        if self._misc and word.misc != "_":
            facts |= self._passed([(name, value_of(word, name)) for name in self._misc])
        return facts | form | lemma

    def told(self, facts: int) -> int:
        """The ``has(...)`` facts that a word with these facts gives its head."""
        facts &= self._telling
        told = self._told.get(facts)
        if told is None:
            told = sum(bit for (care, want), bit in self._relatives if facts & care == want)
            self._told.keep(facts, told)
        return told

    def _passed(self, values: list[tuple[str, Any]]) -> int:
        facts = 0
        for pair in values:
            attribute, value = pair
            if attribute in _SPELLING:
                facts |= self._by_value.get((attribute, value.lower()), 0)
            elif (known := self._by_column.get(pair)) is not None:
                facts |= known
                continue
            tests = self._by_attribute.get(attribute, ())
            passed = sum([bit for test, bit in tests if test.accepts(value)])
            facts |= passed if attribute in _SPELLING else self._by_column.keep(pair, passed)
        return facts
