"""Between gfud's places, in characters of NFC text, and the client's, in its own code units."""

from __future__ import annotations

import re
from contextlib import suppress
from pathlib import Path
from unicodedata import normalize

from lsprotocol import types
from pygls.workspace import PositionCodec

from gfud.editing.tokens import tokens
from gfud.errors import GfudError, Position
from gfud.formats.decoding import read_lines


class Lines:
    """The lines of one file as the client has them."""

    def __init__(self, file: Path, text: str | None, codec: PositionCodec) -> None:
        self.lines = [""] if text is None else re.split(r"\r\n?|\n", text)
        if text is None:
            with suppress(GfudError, OSError):
                self.lines = list(read_lines(file)) or [""]
        self._codec = codec

    def column(self, position: types.Position) -> int:
        """The number of characters before a client's position."""
        line = self._line(position.line)
        units = count = 0
        while count < len(line) and units < position.character:
            units, count = units + self._codec.client_num_units(line[count]), count + 1
        return len(normalize("NFC", line[:count]))

    def units(self, number: int, column: int) -> int:
        """The inverse of `column`."""
        line, count = self._line(number), column
        while count < len(line) and len(normalize("NFC", line[: count + 1])) <= column:
            count += 1
        return int(self._codec.client_num_units(line[:count]))

    def range(self, line: int, start: int, end: int) -> types.Range:
        """Some columns of a line, all counted from 0."""
        first, last = (types.Position(line, self.units(line, column)) for column in (start, end))
        return types.Range(first, last)

    def around(self, position: Position) -> types.Range:
        """The token at one of gfud's positions, or else the character there."""
        number = min(max(position.line, 1), len(self.lines)) - 1
        line = normalize("NFC", self.lines[number])
        start = max(min(position.column, len(line)) - 1, 0)
        ends = (token.end for token in tokens(line) if token.start <= start < token.end)
        return self.range(number, start, next(ends, min(start + 1, len(line))))

    def _line(self, number: int) -> str:
        return self.lines[number] if number < len(self.lines) else ""
