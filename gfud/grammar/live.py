"""Words made at run time, from a language's source: dictionary entries, and calls of paradigms."""

from __future__ import annotations

import marshal
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

from gfud.compiler import dictionary
from gfud.compiler.cache import remembered
from gfud.compiler.sources import Sources
from gfud.errors import GrammarError, Position
from gfud.grammar.abstract import Signature
from gfud.grammar.tables import Row, Symbols

if TYPE_CHECKING:
    from gfud.compiler.calls import Call, Calls

_MOST_KEPT = 20_000


class LiveWords:
    """``functions`` are the abstract syntax's. The compiler is loaded when a word is first made."""

    def __init__(self, sources: Sources, functions: Mapping[str, Signature]) -> None:
        self.sources = sources
        self._functions = functions
        self._rows: dict[str | tuple[Any, ...], Row | None] = {}
        self._dictionaries = {n: s for n, s in sources.items() if dictionary.is_dictionary(s)}

    @cached_property
    def calls(self) -> Calls:
        """The language's paradigms."""
        from gfud.compiler.calls import Calls

        return Calls(self.sources)

    @cached_property
    def entries(self) -> Mapping[str, tuple[int, tuple[str, ...]]]:
        """The dictionary's entries by name: the number of each one's call, and its strings."""
        return self._listing.entries

    def with_lemma(self, lemma: str) -> list[str]:
        """The entries that may have a lemma, in the dictionary's order."""
        return self._listing.by_lemma.get(dictionary.key(lemma), [])

    def principal_parts(self, function: str) -> tuple[str, ...]:
        """An entry's lemma, and the other forms that its paradigm is given."""
        shape, strings = self._listing.entries[function]
        *_, start, end = self._listing.shapes[shape]
        return strings[start:end]

    def entry(self, function: str) -> Row:
        """The row of one of the `entries`."""
        if row := self._rows.get(function):
            return row
        shape, strings = self._listing.entries[function]
        row = self._rows[function] = self.inflect(self._shapes[shape], strings)
        if row is None:
            file = self._listing.shapes[shape][1]
            cause = f"the paradigm of {function} refuses it; `gfud compile` says why"
            raise GrammarError(cause, Position(file))
        return row

    def inflect(self, call: Call, strings: tuple[str, ...]) -> Row | None:
        """What a paradigm makes of some strings, or None if it refuses them."""
        key = (call, strings)
        if key not in self._rows:
            if len(self._rows) > _MOST_KEPT:
                self._rows.clear()
            word = self.calls.inflect(call, strings)
            self._rows[key] = None if word is None else Row(word.variant, word)
        return self._rows[key]

    def column(self, functions: Sequence[str], field: int) -> list[Symbols]:
        """The tokens in one field of many entries. The cache keeps them."""

        known: dict[tuple[int, tuple[str | None, ...]], Symbols | None] = {}

        def held(function: str) -> Symbols:
            # A preposition rarely depends on the verb's forms, so those are left out first.
            shape, strings = self._listing.entries[function]
            for hidden in range(len(strings), -1, -1):
                key = (shape, (None,) * hidden + strings[hidden:])
                if key not in known:
                    known[key] = self.calls.certain(self._shapes[shape], key[1], field)
                if (symbols := known[key]) is not None:
                    return tuple(filter(_is_token, symbols))
            return ()

        def made() -> bytes:
            return marshal.dumps([held(function) for function in functions])

        question = f"{field} {' '.join(functions)}"
        return list(marshal.loads(remembered("column", self.sources, question, made)))

    @cached_property
    def _listing(self) -> dictionary.Listing:
        def made() -> bytes:
            return marshal.dumps(tuple(dictionary.listed(self._dictionaries, self._functions)))

        if not self._dictionaries:
            return dictionary.Listing([], {}, {})
        files = repr([source.file for source in self._dictionaries.values()])
        return dictionary.Listing(*marshal.loads(remembered("listing", self.sources, files, made)))

    @cached_property
    def _shapes(self) -> list[Call]:
        from gfud.compiler.calls import Call

        shapes = self._listing.shapes
        calls = [Call(*call) for call, *_ in shapes]
        faults = self.calls.faults(calls)
        for call, (_, file, line, *_) in zip(calls, shapes, strict=True):
            if call in faults:
                raise GrammarError(faults[call], Position(file, line))
        return calls


def _is_token(symbol: object) -> bool:
    return type(symbol) is str
