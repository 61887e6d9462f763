"""Parsed statements, kept by their text: in memory for an editor, on disk for the next command."""

from __future__ import annotations

import hashlib
import os
import pickle
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from gfud.config.source import Statement
from gfud.errors import Position
from gfud.paths import StrPath, cache_dir, written_whole

Parsed = TypeVar("Parsed")

_WORTH_STORING = 100  # statements
_MAX_FILES = 64
_MAX_REMEMBERED = 50_000
_remembered: dict[str, Any] = {}


class StatementCache:
    """The statements of one list of files. Faulty statements are never kept."""

    def __init__(self, paths: Sequence[StrPath]) -> None:
        self._name = hashlib.sha256(repr([*map(os.path.abspath, paths)]).encode()).hexdigest()[:32]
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
        if not self._missed or len(self._used) < _WORTH_STORING:
            return
        if folder := cache_dir("statements"):
            with suppress(OSError, RecursionError):
                with written_whole(folder / self._name) as stream:
                    stream.write(_sealed(pickle.dumps(self._used)))
                for old in sorted(folder.iterdir(), key=os.path.getmtime)[:-_MAX_FILES]:
                    old.unlink()

    def _load(self) -> None:
        self._read = True
        if folder := cache_dir("statements"):
            with suppress(OSError):
                data = (folder / self._name).read_bytes()
                content = data[hashlib.sha256().digest_size :]
                if data == _sealed(content):
                    _remembered.update(pickle.loads(content))


def _placed(parsed: Any, position: Position) -> Any:
    """A rule, or a setting with its value, at the place where it now stands."""
    if hasattr(parsed, "position"):
        return parsed._replace(position=position)
    if hasattr(getattr(parsed, "value", None), "position"):
        return parsed._replace(value=_placed(parsed.value, position))
    return parsed


def _sealed(content: bytes) -> bytes:
    """The content under a checksum, which fails if it is damaged or another gfud wrote it."""
    return hashlib.sha256(_parser_source() + content).digest() + content


@cache
def _parser_source() -> bytes:
    config = Path(__file__).parents[1]
    files = sorted(file for file in config.rglob("*") if file.suffix in (".py", ".lark"))
    files.append(config.parent / "errors.py")
    return b"".join(file.read_bytes() for file in files)
