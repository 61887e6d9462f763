"""The text of one rule, and errors that point into it."""

from __future__ import annotations

import re
from typing import NamedTuple

from gfud.errors import ConfigError, Position

STRING = r'"(?:[^"\\]|\\.)*"'
"""The pattern of a string in its quotes."""


class Statement(NamedTuple):
    """One rule's text, from the start of its first line, with comments blanked."""

    position: Position
    text: str

    @property
    def keyword(self) -> str:
        """The first word."""
        return self.text.split(maxsplit=1)[0]

    def error(self, cause: str, line: int = 1, column: int = 0) -> ConfigError:
        """An error at a line and column of this statement; by default at its first word."""
        shown = self.text.split("\n")[line - 1]
        column = column or len(shown) - len(shown.lstrip()) + 1
        at = Position(self.position.file, self.position.line + line - 1, column)
        return ConfigError(cause, at, shown)

    def error_at(self, name: str, cause: str) -> ConfigError:
        """An error at the first place where this statement has the name, after any `` = ``."""
        for number, line in enumerate(self.text.split("\n"), 1):
            word = re.compile(rf"(?<![\w']){re.escape(name)}(?![\w'])")
            if found := word.search(line, line.find(" = ") + 1) or word.search(line):
                return self.error(cause, number, found.start() + 1)
        return self.error(cause)
