"""The configuration files that a workbench was opened with: the only ones that it writes."""

from __future__ import annotations

import hashlib
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import gfud
from gfud.errors import ConfigError, Position, SetupError
from gfud.formats.decoding import read_text
from gfud.paths import shipped, written_whole

SHIPPED = (
    "this file is part of gfud and cannot be saved; run `gfud init DIR`, "
    "and `gfud serve` in DIR, to work on your own copy"
)


class File:
    """A file as it was last read. ``version`` tells one content from another."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.version = _version(path)
        self.text = read_text(path, error=ConfigError)
        homes = (shipped("configs"), shipped("grammars"), Path(gfud.__file__).parent)
        self.shipped = any(path.is_relative_to(home.resolve()) for home in homes)

    def described(self) -> dict[str, Any]:
        """What the page knows of the file."""
        return {
            "name": self.path.name,
            "path": str(self.path),
            "text": self.text,
            "version": self.version,
            "locked": SHIPPED if self.shipped else None,
        }


def save(files: Sequence[File], texts: Mapping[int, str], versions: Sequence[str]) -> None:
    """Write texts to the files of those indices; none, if one is shipped or has changed on disk."""
    for index in texts:
        at = Position(str(files[index].path))
        if files[index].shipped:
            raise SetupError(SHIPPED, at)
        if _version(files[index].path) != versions[index]:
            cause = "the file has changed on disk; copy your edits, then reload the page"
            raise SetupError(cause, at)
    for index, text in texts.items():
        path = files[index].path
        line_end = "\r\n" if b"\r\n" in path.read_bytes() else "\n"
        with written_whole(path) as stream:
            stream.write(text.replace("\n", line_end).encode())


def _version(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()
