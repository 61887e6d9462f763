"""The tables of a concrete syntax, read from a PGF file, since pgf does not expose them."""

from __future__ import annotations

import marshal
from collections.abc import Callable
from contextlib import suppress
from typing import Any, NamedTuple, Protocol, TypeVar

from gfud.grammar.runtime import cache_file
from gfud.paths import written_whole

Item = TypeVar("Item")

CAT, LIT, VAR, TOKEN, PRE, BIND, SOFT_BIND, NON_EXISTENT, SOFT_SPACE, CAPIT, ALL_CAPIT = range(11)
Symbols = tuple[Any, ...]
"""Each a token, ``(CAT, argument, field)``, ``(PRE, default, alternatives)`` or ``(tag, 0, 0)``."""
Production = tuple[int, int, tuple[int, ...]]
"""A concrete function, the concrete category that it builds, and those of its arguments."""


class Fields(Protocol):
    """The symbols of a word's fields."""

    def __getitem__(self, field: int, /) -> Symbols: ...


class Row(NamedTuple):
    """A word. ``variant`` is which of its category's concrete categories it has."""

    variant: int
    fields: Fields


class Tables(NamedTuple):
    """A parallel multiple context-free grammar. Concrete categories and functions are numbers."""

    sequences: list[Symbols]
    functions: list[list[int]]
    """The sequence of each field."""
    names: list[str]
    """The abstract function of each concrete one."""
    productions: dict[str, list[Production]]
    coercions: dict[int, list[int]]
    linrefs: dict[int, list[int]]
    fields: dict[str, list[str]]
    firsts: dict[str, int]
    """The first concrete category of each category."""
    lindefs: dict[str, tuple[int, int]]
    """For each category, the concrete category and function that show a ``?``."""

    def symbols(self, function: int) -> list[Symbols]:
        """The fields of a concrete function."""
        return [self.sequences[number] for number in self.functions[function]]


def read_tables(content: bytes, language: str) -> Tables:
    """One language's tables, from the cache or from a file that pgf has already accepted."""
    stored = cache_file("tables-3", content, language)
    with suppress(OSError, EOFError, ValueError, TypeError):
        if stored:
            return Tables(*marshal.loads(stored.read_bytes()))
    tables = _Reader(content).language(language)
    if stored:
        with suppress(OSError), written_whole(stored) as stream:
            marshal.dump(tuple(tables), stream)
    return tables


def improbable_functions(content: bytes) -> list[str]:
    """Those of probability 0 in a file that pgf has already accepted."""
    reader = _Reader(content)
    reader._flags()
    return reader._abstract()


class _Reader:
    def __init__(self, content: bytes) -> None:
        self._content = content
        self._at = 4  # past the version
        self._symbols: dict[Any, Any] = {}

    def language(self, wanted: str) -> Tables:
        self._flags()
        self._abstract()
        self._int()
        while True:
            name, tables = self._name(), self._concrete()
            if name == wanted:
                return tables

    def _concrete(self) -> Tables:
        self._flags()
        self._list(lambda: (self._name(), self._string()))
        sequences = self._list(self._sequence)
        functions = self._list(lambda: (self._name(), self._ints()))
        defaults, linrefs = [
            dict(self._list(lambda: (self._int(), self._ints()))) for _ in range(2)
        ]
        productions: dict[str, list[Production]] = {}
        coercions: dict[int, list[int]] = {}
        for _ in range(self._int()):
            category = self._int()
            for _ in range(self._int()):
                if self._int():
                    coercions.setdefault(category, []).append(self._int())
                else:
                    function, arguments = self._int(), tuple(self._list(self._argument))
                    production = (function, category, arguments)
                    productions.setdefault(functions[function][0], []).append(production)
        layouts = self._list(
            lambda: (self._name(), self._int(), self._int(), self._list(self._string))
        )
        self._int()
        fields = {name: names for name, _, _, names in layouts}
        lins = [numbers for _, numbers in functions]
        names = [name for name, _ in functions]
        firsts = {name: first for name, first, _, _ in layouts}
        lindefs = {
            name: (kind, defaults[kind][0])
            for name, first, last, _ in layouts
            for kind in sorted((k for k in defaults if first <= k <= last), reverse=True)
        }
        return Tables(
            sequences, lins, names, productions, coercions, linrefs, fields, firsts, lindefs
        )

    def _argument(self) -> int:
        self._ints()  # bound variables
        return self._int()

    def _sequence(self) -> Symbols:
        return tuple([self._symbol() for _ in range(self._int())])

    def _symbol(self) -> Any:
        tag = self._int()
        symbol: Any = (tag, 0, 0)
        if tag < TOKEN:
            symbol = (CAT if tag == LIT else tag, self._int(), self._int())
        elif tag == TOKEN:
            symbol = self._string()
        elif tag == PRE:
            default = self._sequence()
            others = self._list(lambda: (self._sequence(), tuple(self._list(self._string))))
            symbol = (PRE, default, tuple(others))
        return self._symbols.setdefault(symbol, symbol)

    def _abstract(self) -> list[str]:
        """Skip the abstract syntax, whose size the file does not give. Gives its zeros."""
        zeros = []
        self._name()
        self._flags()
        for _ in range(self._int()):
            name = self._name()
            self._type()
            self._int()
            if self._int():
                self._list(lambda: self._skip("Pe"))
            self._at += 8
            if not any(self._content[self._at - 8 : self._at]):
                zeros.append(name)
        for _ in range(self._int()):
            self._skip("nH")
            self._list(lambda: self._skip("dn"))
            self._at += 8
        return zeros

    def _skip(self, parts: str) -> None:
        """Skip what the letters stand for; a capital is a list."""
        for part in parts:
            if part.isupper():
                for _ in range(self._int()):
                    self._skip(part.lower())
            elif part in _UNIONS:
                self._skip(_UNIONS[part][self._int()])
            elif part == "d":
                self._at += 8
            elif part == "h":
                self._skip("in")
                self._type()
            else:
                {"i": self._int, "n": self._name, "s": self._string, "t": self._type}[part]()

    def _type(self) -> None:
        self._skip("HnE")

    def _flags(self) -> None:
        self._list(lambda: self._skip("nl"))

    def _list(self, read: Callable[[], Item]) -> list[Item]:
        return [read() for _ in range(self._int())]

    def _ints(self) -> list[int]:
        read = self._int
        return [read() for _ in range(read())]

    def _int(self) -> int:
        content, at = self._content, self._at
        number = byte = content[at]
        if byte > 0x7F:
            number, shift = byte & 0x7F, 7
            while byte > 0x7F:
                at += 1
                byte = content[at]
                number |= (byte & 0x7F) << shift
                shift += 7
            number = (number + 0x80000000 & 0xFFFFFFFF) - 0x80000000
        self._at = at + 1
        return number

    def _name(self) -> str:
        size = self._int()
        self._at += size
        return self._content[self._at - size : self._at].decode(errors="replace")

    def _string(self) -> str:
        """Its length is in characters."""
        length = self._int()
        text = self._content[self._at : self._at + 4 * length].decode(errors="ignore")[:length]
        self._at += len(text.encode())
        return text


# The parts that follow each tag of a literal, an expression and a pattern
_UNIONS = {
    "l": ("s", "i", "d"),
    "e": ("ine", "ee", "l", "i", "n", "i", "et", "e"),
    "p": ("nP", "n", "np", "", "l", "p", "e"),
}
