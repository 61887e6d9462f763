"""What the tables of a language's entries show: which fields and words are not the entry's own."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cache, cached_property
from itertools import pairwise

from gfud.grammar import Concrete
from gfud.grammar.tables import BIND, PRE, Symbols
from gfud.grammar.tokens import Forms

_SAMPLE = 60  # entries of a category
_OPEN = 8  # with fewer entries, what they share may be chance

Table = Mapping[str, str]


def label_of(field: str) -> str:
    """The record label in a field's name: ``c2`` of ``c2 s``."""
    return field.partition(" ")[0]


def values_of(field: str) -> list[str]:
    """The labels and parameter values in a field's name."""
    return re.findall(r"[\w']+", re.sub(r"\w+ = ", "", field))


def tokens_of(symbols: Symbols) -> Iterator[str]:
    """The words in a sequence, with those of each alternative of a ``pre``."""
    for symbol in symbols:
        if type(symbol) is str:
            yield from symbol.split()
        elif symbol[0] == PRE:
            for form in (symbol[1], *(form for form, _ in symbol[2])):
                yield from tokens_of(form)


class Lexicon:
    """The entries of a language. A *name* is that of a category or of a function."""

    def __init__(self, concrete: Concrete) -> None:
        self._concrete, self._grammar = concrete, concrete.grammar
        self.tables = cache(self._tables)
        self.shared = cache(self._shared)
        self.sparse = cache(self._sparse)
        self._words = cache(self._words_of)

    @cached_property
    def suffixes(self) -> set[str]:
        """The tokens that the language's rules mostly bind to the one before them."""
        votes: Counter[str] = Counter()
        for symbols in self._concrete.tables.sequences:
            for before, symbol in pairwise((None, *symbols)):
                if type(symbol) is str and symbol.isalpha() and before:
                    votes[symbol] += 1 if before[0] == BIND else -1
        return {token for token, vote in votes.items() if vote > 0}

    def functions(self, name: str) -> list[str]:
        """The function itself or the category's, if the language has compiled them."""
        names = sorted(self._grammar.by_category.get(name, [name]))
        return [each for each in names if each in self._concrete.tables.productions]

    def entries(self, category: str) -> list[str]:
        """The entries of a category, those with the fewest words in a form first."""

        def length(entry: str) -> int:
            forms = [text for table in self.tables(entry) for text in table.values() if text]
            return sum(len(text.split()) for text in forms)

        entries = list(filter(self._is_entry, self.functions(category)))[:_SAMPLE]
        return sorted(filter(length, entries), key=length)

    def field_names(self, category: str) -> set[str]:
        """The labels and values, at any depth, in the names of a category's fields."""
        return {v for f in self._concrete.tables.fields.get(category, ()) for v in values_of(f)}

    def is_inflected(self, category: str, label: str) -> bool:
        """Whether a label holds forms of the entries themselves, which begin as their others do."""
        alike: dict[tuple[str, ...], bool] = {}  # a word that many entries have counts once
        for table in self.tables(category):
            starts: dict[bool, set[str]] = {True: set(), False: set()}
            for field, text in table.items():
                starts[label_of(field) == label].update([text[:2]] * bool(text))
            if starts[True]:
                forms = tuple(text for field, text in table.items() if label_of(field) == label)
                alike[forms] = not starts[False] or not starts[True].isdisjoint(starts[False])
        return sum(alike.values()) > max(1, len(alike) / 2)

    def words_in(self, category: str, labels: Iterable[str]) -> list[str]:
        """What the entries have in the fields with some labels."""
        texts = (t[f] for t in self.tables(category) for f in t if label_of(f) in labels)
        return list(dict.fromkeys(word for text in texts for word in text.split()))

    def labels(self, category: str) -> list[str]:
        """The record labels of a category."""
        return list(dict.fromkeys(map(label_of, self._concrete.tables.fields.get(category, ()))))

    def forms(self, names: Iterable[str]) -> set[str]:
        """The forms of some entries, as far as they are one word."""
        tables = [table for name in names for table in self.tables(name)]
        found = {text for table in tables for text in table.values()}
        for function in (f for name in names for f in self.functions(name) if self._is_entry(f)):
            # A table shows only the default of a pre.
            single = all(" " not in text for t in self.tables(function) for text in t.values())
            found |= {word for word in self._words(function) if single or word[-1] in "'’-"}
        return found - {""}

    def brought(self, names: Iterable[str]) -> list[str]:
        """The words in the rules of some functions, other than entries."""
        functions = [f for name in names for f in self.functions(name) if not self._is_entry(f)]
        return list(dict.fromkeys(word for function in functions for word in self._words(function)))

    def _is_entry(self, function: str) -> bool:
        return not self._grammar.functions[function].args

    def _words_of(self, function: str) -> list[str]:
        tables = self._concrete.tables
        rules = {production[0] for production in tables.productions[function]}
        numbers = sorted({number for rule in rules for number in tables.functions[rule]})
        return list(dict.fromkeys(word for n in numbers for word in tokens_of(tables.sequences[n])))

    def _tables(self, name: str) -> list[Table]:
        entries = list(filter(self._is_entry, self.functions(name)))
        tables: list[Table] = []
        for entry in entries[:: len(entries) // _SAMPLE + 1]:
            numbers = self._concrete.numbers(self._grammar.functions[entry].value)
            if row := self._concrete.row(entry):
                tables.append(dict(Forms(numbers, row.fields)))
        return tables

    def _sparse(self, category: str) -> list[str]:
        """The labels that some entries fill and many do not, such as that of a particle."""
        tables = self.tables(category)
        filled = Counter(
            label for t in tables for label in {label_of(f) for f, text in t.items() if text}
        )
        most = 0.75 * max(filled.values(), default=0)
        # A table that some entries leave empty is a form that they lack, such as a participle.
        sizes = Counter(map(label_of, self._concrete.tables.fields.get(category, ())))
        return [label for label, size in sizes.items() if size == 1 and filled[label] < most]

    def _shared(self, category: str) -> frozenset[str]:
        """The words that many entries have beside their own, as "more" in "more beautiful"."""
        tables = self.tables(category)
        users: dict[tuple[str, str], int] = defaultdict(int)
        beside: set[tuple[str, str]] = set()
        for table in tables:
            everywhere = set.intersection(*[set(t.split()) for t in table.values() if t] or [set()])
            for field, text in table.items():
                for word in set(text.split()) - everywhere:
                    users[field, word] += 1
                    beside.update([(field, word)] * (" " in text))
        least = max(2, 0.1 * len(tables))
        constant = 0.5 * len(tables) if len(tables) >= _OPEN else len(tables) + 1
        return frozenset(
            word
            for (field, word), count in users.items()
            if count >= (least if (field, word) in beside else constant)
        )

    def is_spelled_apart(self, category: str) -> bool:
        """Whether most entries with several letters are written a letter a token."""
        firsts = [next(filter(None, table.values()), "") for table in self.tables(category)]
        long = [text.split() for text in firsts if len(text) > 1]
        return sum(max(map(len, words)) == 1 for words in long) > len(long) / 2
