"""What a language has, whatever the rules say: worked out once for any number of checks."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterable
from functools import cached_property
from itertools import zip_longest

from gfud.bridge.fields import FieldNames
from gfud.grammar import Concrete, Grammar
from gfud.grammar.vocabulary import Vocabulary, vocabulary
from gfud.trees import Ast

SHAPES = 12
"""Of a dictionary, each category shows one entry for each of this many of its commonest calls."""
_NEIGHBOURS = 20  # on each side of a form, in the alphabet, among which its lemma is sought


class Language:
    """A dictionary's entries are compiled only when used, so few of them are looked into."""

    def __init__(self, grammar: Grammar, concrete: Concrete | None) -> None:
        self._grammar = grammar
        self._concrete = concrete
        entries = concrete.live.entries if concrete and concrete.live else {}
        self._listed = {n: call for n, call in entries.items() if concrete and n in concrete.listed}
        self._sought: set[str] = set()

    @cached_property
    def vocabulary(self) -> Vocabulary:
        """The tokens and fields. Until `seek` finds more, an entry has the strings of its call."""
        found = vocabulary(self._concrete) if self._concrete else Vocabulary({}, {})
        for name, (_, strings) in self._listed.items():
            found.tokens[name] = set(" ".join(strings).split())
        return found

    @cached_property
    def fields(self) -> FieldNames:
        """The words in the names of fields."""
        return FieldNames(self.vocabulary.fields)

    @cached_property
    def functions(self) -> list[str]:
        """The functions that the language has, with only a sample of its dictionary."""
        alike: dict[tuple[str, int], list[str]] = {}
        for name, (shape, _) in self._listed.items():
            alike.setdefault((self._grammar.functions[name].value, shape), []).append(name)
        sample: dict[str, list[str]] = {}
        for (category, _), names in sorted(alike.items(), key=lambda item: -len(item[1])):
            sample.setdefault(category, []).append(names[len(names) // 2])
        concrete, others = self._concrete, self._grammar.functions.keys() - self._listed.keys()
        compiled = [name for name in others if not concrete or concrete.linearizes(name)]
        return sorted([*compiled, *(name for names in sample.values() for name in names[:SHAPES])])

    def seek(self, words: Iterable[str]) -> None:
        """Add to the `vocabulary` all forms of the entries that may have one of these."""
        tokens = self.vocabulary.tokens
        new = set(words) - self._sought if self._listed else set()
        self._sought |= new
        for word in new.difference(*tokens.values()) if new else ():
            at = bisect_left(self._strings, (word, ""))
            near = self._strings[max(at - _NEIGHBOURS, 0) : at + _NEIGHBOURS]
            near.sort(key=lambda pair: [a != b for a, b in zip_longest(pair[0], word)])
            for _, name in near:
                assert self._concrete
                tokens[name].update(" ".join(self._concrete.table(Ast(name)).values()).split())
                if word in tokens[name]:
                    break

    @cached_property
    def _strings(self) -> list[tuple[str, str]]:
        return sorted((s, name) for name, (_, strings) in self._listed.items() for s in strings)
