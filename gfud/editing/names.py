"""The names that configuration files make themselves: macros, variables and helper functions."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from gfud.config.source import Source, included_files, written_statements
from gfud.errors import GfudError, Position

_DEFINITIONS = {
    "macro": re.compile(r"\s*macro\s+(\w+)"),
    "variable": re.compile(r"\s*(?:let\s+(\w+)|for\s+([\w\s,]+?)\s+in\b|macro\s+\w+\s*\((.*)\))"),
    "helper": re.compile(r"\s*(?!(?:let|read|cat|paradigm|head)\b)([\w']+)(?:\s+\w+)*\s+[:=]\s"),
}


class Defined(NamedTuple):
    """A name, and the statement that defines it."""

    name: str
    kind: str
    position: Position
    text: str


def defined_in(lines: Sequence[str], file: str) -> Iterator[Defined]:
    """The names that one file defines, in order. The file may have faults."""
    for statement in written_statements(list(lines), file):
        for kind, pattern in _DEFINITIONS.items():
            if (found := pattern.match(statement.text)) and found.lastindex:
                start = found.start(found.lastindex)
                for name in re.finditer(r"[\w']+", found[found.lastindex]):
                    at = statement.position._replace(column=start + name.start() + 1)
                    yield Defined(name[0], kind, at, statement.text.strip())


def defined(files: Sequence[Path], overlay: dict[Path, str]) -> list[Defined]:
    """The names of some files, and of all that those include."""
    source, found = Source(overlay), dict[Path, list[Defined]]()
    for root in files:
        with suppress(GfudError, OSError):
            for file in included_files(root, overlay):
                if file not in found:
                    found[file] = list(defined_in(source.lines(file), str(file)))
    return [name for names in found.values() for name in names]
