"""A fault in a configuration, and finding its column in the user's file."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Literal, NamedTuple

from gfud.config.source import Source, Statement, written_statements
from gfud.errors import GfudError, Position

Severity = Literal["error", "warning"]


class Fault(NamedTuple):
    """An error stops the other commands or spoils their trees; a warning may be meant."""

    position: Position
    severity: Severity
    kind: str
    cause: str
    source_line: str = ""

    def __str__(self) -> str:
        cause = f"{self.severity}: {self.cause} [{self.kind}]"
        at = self.position._replace(file=short_path(self.position.file))
        return str(GfudError(cause, at, self.source_line))


def short_path(file: str) -> str:
    """A file's name from the working folder, if it lies below that."""
    path = Path(file)
    return str(path.relative_to(Path.cwd())) if path.is_relative_to(Path.cwd()) else file


def place(position: Position | None) -> str:
    """``FILE:LINE``, as `gfud explain --why` takes it."""
    return f"{short_path(position.file)}:{position.line}" if position else "by default"


class Texts:
    """The statements of files as they are written, before macros are expanded."""

    def __init__(self, overlay: dict[Path, str] | None = None) -> None:
        self._source = Source(overlay)
        self._statements: dict[str, dict[int, Statement]] = {}

    def statement(self, position: Position) -> Statement | None:
        """The statement that has this line."""
        if position.file not in self._statements:
            try:
                lines = self._source.lines(position.file)
            except (GfudError, OSError):
                lines = []
            self._statements[position.file] = {
                statement.position.line + offset: statement
                for statement in written_statements(lines, position.file)
                for offset in range(statement.text.count("\n") + 1)
            }
        return self._statements[position.file].get(position.line)

    def end(self, file: str) -> Position:
        """The last rule of a file, after which a missing one would go."""
        self.statement(Position(file))
        return Position(file, max(self._statements[file], default=1), 1)

    def keywords(self, file: str) -> set[str]:
        """The first words of a file's statements."""
        self.statement(Position(file))
        return {statement.keyword for statement in self._statements[file].values()}

    def fault(
        self,
        position: Position,
        kind: str,
        cause: str,
        names: Sequence[str] = (),
        severity: Severity = "warning",
    ) -> Fault:
        """A fault in the statement at a position, at the first of the names that it spells out.

        A name that starts with ``=`` is sought as a value.
        """
        statement = self.statement(position)
        if statement is None:
            return Fault(
                Position(position.file, position.line or 1, position.column or 1),
                severity,
                kind,
                cause,
            )
        error = statement.error(cause, position.line - statement.position.line + 1)
        for name in filter(None, reversed(names)):
            mark, name = (name[0], name[1:]) if name[0] == "=" and name[1:] else ("", name)
            pattern = re.compile(rf"(?<![\w'])(?<={mark}){re.escape(name)}(?![\w'])")
            for number, line in reversed([*enumerate(statement.text.split("\n"), 1)]):
                if found := pattern.search(line):
                    error = statement.error(cause, number, found.start() + 1)
        return Fault(error.position or position, severity, kind, cause, error.source_line)

    def of_error(self, error: GfudError, severity: Severity, kind: str, file: str) -> Fault:
        """A fault from a reader's error, which is about ``file`` unless it says otherwise."""
        at = error.position or Position(file)
        if not at.column:
            return self.fault(at, kind, error.cause, severity=severity)
        return Fault(at, severity, kind, error.cause, error.source_line)
