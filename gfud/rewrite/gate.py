"""Which rules can match in a sentence at all, and at which words.

Each condition in the rules has a bit. A word's bits are those of the conditions that its own
columns meet, so one ``&`` tells whether a sentence has a word for each condition of a rule.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import reduce
from operator import and_

from gfud.config.conditions import Condition, Test
from gfud.trees import Word

_MOST_KEPT = 20_000


class _Passed(dict[str | None, int]):
    """For one attribute, the conditions that each value does not fail."""

    def __init__(self) -> None:
        self.tests: list[tuple[Test, int]] = []
        self.named: dict[str, int] = {}  # by the forms or lemmas that they ask for
        self.naming = 0

    def __missing__(self, value: str | None) -> int:
        if len(self) > _MOST_KEPT:
            self.clear()
        failed = self.naming and self.naming & ~self.named.get((value or "").lower(), 0)
        for test, bit in self.tests:
            if test.accepts(value) == test.negated:
                failed |= bit
        self[value] = ~failed
        return ~failed


class Gate:
    """All conditions must be added before any word is tested."""

    def __init__(self) -> None:
        self._bits: dict[Condition, int] = {}
        self._columns = {name: _Passed() for name in ("form", "lemma", "upos", "xpos", "label")}
        self._features: dict[str, _Passed] = {}
        self._by_grammar: dict[tuple[object, ...], int] = {}
        self._by_names: dict[tuple[str, ...], int] = {}

    def bit(self, condition: Condition) -> int:
        """That of a condition. Tests of other words, of places and of spelling are let pass."""
        own = tuple(test for test in condition if self._is_tested(test))
        if own not in self._bits:
            bit = self._bits[own] = 1 << len(self._bits)
            for test in own:
                passed = self._columns.get(test.attribute)
                if passed is None:
                    passed = self._features.setdefault(test.attribute, _Passed())
                if test.attribute not in ("form", "lemma"):
                    passed.tests.append((test, bit))
                elif not passed.naming & bit:
                    passed.naming |= bit
                    passed.named |= {v: passed.named.get(v, 0) | bit for v in test.values}
        return self._bits[own]

    def needed(self, conditions: Iterable[Condition]) -> int:
        """The bits of some conditions, and of the dependents that they ask for."""
        bits = 0
        for condition in conditions:
            wanted = (t for t in condition if t.attribute == "has" and not (t.negated or t.soft))
            bits |= self.bit(condition) | self.needed(test.dependent for test in wanted)
        return bits

    def met(self, words: Iterable[Word]) -> list[int]:
        """The bits of each word."""
        known, forms, lemmas = self._by_grammar, self._columns["form"], self._columns["lemma"]
        found = []
        for word in words:
            key = (word.upos, word.xpos, word.deprel, *word.feats.items())
            bits = known.get(key)
            if bits is None:
                if len(known) > _MOST_KEPT:
                    known.clear()
                    self._by_names.clear()
                bits = known[key] = self._grammar(word)
            found.append(bits & forms[word.form] & lemmas[word.lemma])
        return found

    def _grammar(self, word: Word) -> int:
        columns, features, names = self._columns, self._features, tuple(word.feats)
        bits = self._by_names.get(names)
        if bits is None:
            lacked = [passed[None] for name, passed in features.items() if name not in names]
            bits = self._by_names[names] = reduce(and_, lacked, (1 << len(self._bits)) - 1)
        for name, value in word.feats.items():
            if name in features:
                bits &= features[name][value]
        bits &= columns["upos"][word.upos] & columns["xpos"][word.xpos]
        return bits & columns["label"][word.deprel]

    def _is_tested(self, test: Test) -> bool:
        if test.attribute in ("form", "lemma"):
            return bool(test.values) and not (test.soft or test.negated or test.regex)
        return not test.soft and (test.is_feature or test.attribute in self._columns)
