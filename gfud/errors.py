"""The errors that gfud reports, each with its place in the user's file."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Iterable
from typing import NamedTuple


class Position(NamedTuple):
    """A place in a file. Lines and columns count from 1; 0 means unknown."""

    file: str
    line: int = 0
    column: int = 0

    def __str__(self) -> str:
        return ":".join(str(part) for part in self if part)


class GfudError(Exception):
    """A fault in something that the user gave, shown as ``file:line:column: cause``."""

    def __init__(self, cause: str, position: Position | None = None, source_line: str = "") -> None:
        super().__init__(cause, position, source_line)
        self.cause = cause
        self.position = position
        self.source_line = source_line

    def __str__(self) -> str:
        if self.position is None:
            return self.cause
        message = f"{self.position}: {self.cause}"
        if not self.source_line:
            return message
        start = max(0, self.position.column - 80)
        shown = self.source_line[start : start + 160].replace("\t", " ")
        caret = f"\n  {'^':>{self.position.column - start}}" if self.position.column else ""
        return f"{message}\n  {shown}{caret}"


class InputError(GfudError):
    """A bad sentence, tree or input file. Exit status 1."""


class SetupError(GfudError):
    """A wrong call, grammar, configuration or model. Exit status 2."""


class GrammarError(SetupError):
    """A GF source or PGF file that cannot be used."""


class ConfigError(SetupError):
    """A fault in a configuration file."""


class InputWarning(UserWarning):
    """Something in a file was guessed or left out. Commands show it as a line of their own."""


def warn(cause: str, position: Position) -> None:
    """Give an `InputWarning`."""
    warnings.warn(InputWarning(f"{position}: warning: {cause}"), stacklevel=3)


OnError = Callable[[InputError], None]
"""What a reader does with one bad item; if it returns, the reader goes on to the next."""


def stop(error: InputError) -> None:
    """The default `OnError`: stop at the first bad item."""
    raise error


def did_you_mean(name: str, known: Iterable[str]) -> str:
    """A suffix for a message that names the nearest known name, or nothing."""
    from difflib import get_close_matches

    by_folded = {other.lower(): other for other in sorted(known)}
    nearest = get_close_matches(name.lower()[:100], by_folded, n=1)
    return f"; did you mean {by_folded[nearest[0]]}?" if nearest else ""
