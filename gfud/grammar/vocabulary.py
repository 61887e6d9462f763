"""The tokens of each function and the fields of each category, which pgf does not tell.

They are read from the PGF file itself, in one pass. pgf has loaded the file, so it is sound.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple, TypeVar

from gfud.grammar.concrete import Concrete

Item = TypeVar("Item")

# The format's parts: i an integer, b a byte, d a double, n a name, s a string; [ and a letter, a
# list. A capital is a part of its own here, and a tuple has one alternative for each tag.
_PARTS: dict[str, str | tuple[str, ...]] = {
    "A": "n[G[F[C",  # abstract syntax
    "G": "nL",  # flag
    "L": ("s", "i", "d"),  # literal
    "F": "nTiDd",  # function
    "D": ("", "[Q"),  # definition
    "Q": "[PE",  # equation
    "C": "n[H[Md",  # category
    "M": "dn",  # member
    "T": "[Hn[E",  # type
    "H": "bnT",  # hypothesis
    "E": ("bnE", "EE", "L", "i", "n", "i", "ET", "E"),  # expression
    "P": ("n[P", "n", "nP", "", "L", "P", "E"),  # pattern
    "N": "ns",  # print name
    "K": "i[i",  # lindef or linref
    "S": "i[R",  # a category's productions
    "R": ("i[X", "i"),  # production
    "X": "[ii",  # argument
}
_TOKEN, _PRE = 3, 4


class Vocabulary(NamedTuple):
    """What a concrete syntax can produce."""

    tokens: dict[str, set[str]]  # by function; a function without a linearization is absent
    fields: dict[str, list[str]]  # by category


def vocabulary(concrete: Concrete) -> Vocabulary:
    """The tokens and fields of one language."""
    reader = _Reader(concrete.grammar.path.read_bytes())
    reader.skip("bbbb[GA")
    for _ in range(reader.integer()):
        name, found = reader.name(), reader.concrete()
        if name == concrete.name:
            return found
    raise LookupError(concrete.name)


class _Reader:
    def __init__(self, data: bytes) -> None:
        self._data = data
        self._at = 0

    def concrete(self) -> Vocabulary:
        self.skip("[G[N")
        sequences = self._list(self._sequence)
        tokens: dict[str, set[str]] = {}
        for _ in range(self.integer()):
            own = tokens.setdefault(self.name(), set())
            for number in self._list(self.integer):
                own.update(sequences[number])
        self.skip("[K[K[S")
        fields = {}
        for _ in range(self.integer()):
            category = self.name()
            self.skip("ii")
            fields[category] = self._list(self._string)
        self.skip("i")
        return Vocabulary(tokens, fields)

    def skip(self, layout: str) -> None:
        codes = iter(layout)
        for code in codes:
            if code == "i":
                self.integer()
            elif code == "[":
                item = next(codes)
                for _ in range(self.integer()):
                    self.skip(item)
            elif code in "bd":
                self._at += 1 if code == "b" else 8
            elif code in "ns":
                self.name() if code == "n" else self._string()
            else:
                part = _PARTS[code]
                self.skip(part if isinstance(part, str) else part[self.integer()])

    def integer(self) -> int:
        number = shift = 0
        while True:
            byte = self._data[self._at]
            self._at += 1
            number |= (byte & 0x7F) << shift
            if byte < 0x80:
                return number
            shift += 7

    def name(self) -> str:
        size = self.integer()
        self._at += size
        return self._data[self._at - size : self._at].decode(errors="replace")

    def _string(self) -> str:
        """Its length is in characters, and a name's in bytes."""
        size = self.integer()
        text = self._data[self._at : self._at + 4 * size].decode(errors="surrogateescape")[:size]
        self._at += len(text.encode(errors="surrogateescape"))
        return text

    def _sequence(self) -> list[str]:
        tokens = []
        for _ in range(self.integer()):
            tag = self.integer()
            if tag < _TOKEN:
                self.integer()
                self.integer()
            elif tag == _TOKEN:
                tokens += self._string().split()
            elif tag == _PRE:
                tokens += self._sequence()
                for _ in range(self.integer()):
                    tokens += self._sequence()
                    self.skip("[s")
        return tokens

    def _list(self, item: Callable[[], Item]) -> list[Item]:
        return [item() for _ in range(self.integer())]
