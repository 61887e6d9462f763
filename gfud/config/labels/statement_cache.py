"""Parsed statements, kept by their text: in memory for an editor, on disk for the next command."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from gfud.config.source import Statement
from gfud.config.stored import restore, store
from gfud.errors import Position
from gfud.paths import StrPath

Parsed = TypeVar("Parsed")

_WORTH_STORING = 100  # statements
_MAX_REMEMBERED = 50_000
_remembered: dict[str, Any] = {}


class StatementCache:
    """The statements of one list of files. Faulty statements are never kept."""

    def __init__(self, paths: Sequence[StrPath]) -> None:
        self._name = repr([*map(os.path.abspath, paths)])
        self._used: dict[str, Any] = {}
        self._read = self._missed = False
        if len(_remembered) > _MAX_REMEMBERED:
            _remembered.clear()

    def parsed(self, parse: Callable[[Statement], Parsed], statement: Statement) -> Parsed:
        """``parse(statement)``, which may hold the position only where `_placed` looks."""
        text = statement.text
        if text not in _remembered and not self._read:
            self._load()
        if text not in _remembered:
            _remembered[text] = parse(statement)
            self._missed = True
        self._used[text] = _remembered[text]
        result: Parsed = _placed(_remembered[text], statement.position)
        return result

    def store(self) -> None:
        """Keep what was used for later processes, if any of it had to be parsed."""
        if self._missed and len(self._used) >= _WORTH_STORING:
            store("statements", self._name, self._used)

    def _load(self) -> None:
        self._read = True
        _remembered.update(restore("statements", self._name) or {})


def _placed(parsed: Any, position: Position) -> Any:
    """A rule, or a setting with its value, at the place where it now stands."""
    if hasattr(parsed, "position"):
        return parsed._replace(position=position)
    if hasattr(getattr(parsed, "value", None), "position"):
        return parsed._replace(value=_placed(parsed.value, position))
    return parsed
