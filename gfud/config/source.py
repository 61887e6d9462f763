"""A configuration file as a list of statements, with comments, includes and macros resolved.

A statement is a line, with the lines under it that are indented deeper. All of our notations
(labels, rewrite rules, head tables) are made of statements, and so share what is here.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from pathlib import Path

from gfud.config import slips
from gfud.config.statement import STRING
from gfud.config.statement import Statement as Statement
from gfud.errors import ConfigError, Position, did_you_mean
from gfud.formats.decoding import read_lines
from gfud.paths import StrPath, shipped

FORMAT = 1
"""The version of the configuration language. A file without a ``format`` line has version 1."""
MAX_EXPANSION = 5_000_000
"""The most characters that includes and macros may expand to."""
MAX_NESTING = 30
"""How deep includes, loops and macro calls may nest."""

_COMMENT = re.compile(rf"({STRING})|--.*")
_VARIABLE = re.compile(r"\$(?:\{(\w+)\}|([A-Za-z][A-Za-z0-9]*))")
_NAMES = r"[A-Za-z][A-Za-z0-9]*(?:\s*,\s*[A-Za-z][A-Za-z0-9]*)*"
_FOR = re.compile(rf"\s*for\s+({_NAMES})\s+in\b(.*)")
_MACRO = re.compile(rf"\s*macro\s+(\w+)\s*\(\s*({_NAMES})?\s*\)\s*")
_CALL = re.compile(r"\s*(\w+)\((.*)\)\s*", re.DOTALL)
_LET = re.compile(r"\s*let\s+([A-Za-z][A-Za-z0-9]*)\s*=(.*)", re.DOTALL)
_INCLUDE = re.compile(r'\s*include\s+"([^"\0]+)"\s*')
_PIECE = re.compile(rf"{STRING}|\s\|(?=\s|$)|.", re.DOTALL)


class Source:
    """Reads files into statements. Names made by ``let`` and ``macro`` last from file to file.

    ``overlay`` gives the text of files that are being edited and are not to be read from disk.
    """

    def __init__(self, overlay: dict[Path, str] | None = None, encoding: str | None = None) -> None:
        self.files: list[Path] = []
        self.finished: list[str] = []  # an included file comes before the one that includes it
        self.on_fault: Callable[[ConfigError], None] | None = None  # if set, reading goes on
        self.warnings: list[ConfigError] = []
        self._overlay = {path.resolve(): text for path, text in (overlay or {}).items()}
        self._encoding = encoding
        self._open: list[Path] = []
        self._names: dict[str, str] = {}
        self._macros: dict[str, tuple[list[str], list[Statement]]] = {}
        self._size = 0

    def lines(self, path: StrPath) -> list[str]:
        """A file's lines as they stand."""
        text = self._overlay.get(Path(path).resolve())
        if text is not None:
            return re.split(r"\r\n?|\n", text)
        return list(read_lines(path, self._encoding, ConfigError))

    def statements(self, path: StrPath, depth: int = 0) -> Iterator[Statement]:
        """A file's statements; none if it has been read already."""
        resolved = Path(path).resolve()
        if resolved not in self.files:
            self.files.append(resolved)
            self._open.append(resolved)
            yield from self._expand(_uncommented(self.lines(path), str(path)), {}, depth)
            self._open.pop()
            self.finished.append(str(path))

    def statements_in(self, text: str, name: str = "<string>") -> Iterator[Statement]:
        """The statements in a string."""
        return self._expand(_uncommented(text.split("\n"), name), {}, 0)

    def _expand(
        self, lines: list[Statement], scope: dict[str, str], depth: int
    ) -> Iterator[Statement]:
        at = 0
        while at < len(lines):
            line = lines[at]
            if not line.text.strip():
                at += 1
                continue
            if depth > MAX_NESTING:
                self._size = MAX_EXPANSION + 1
                raise line.error(f"includes and macros nest more than {MAX_NESTING} deep")
            start, at = at, len(lines)  # a block without an end takes the rest of the file
            try:
                if line.keyword in ("for", "macro"):
                    at = _block_end(lines, start) + 1
                    yield from self._block(line, lines[start + 1 : at - 1], scope, depth)
                    continue
                at = _statement_end(lines, start)
                text = "\n".join(self._substitute(part, scope) for part in lines[start:at])
                if text.strip():
                    yield from self._run(Statement(line.position, text), depth)
            except ConfigError as fault:
                if self._size > MAX_EXPANSION:
                    raise
                fault = _slip(lines[start:at], fault)
                if self.on_fault is None:
                    raise fault from None
                self.on_fault(fault)

    def _block(
        self, line: Statement, body: list[Statement], scope: dict[str, str], depth: int
    ) -> Iterator[Statement]:
        if line.keyword == "for":
            yield from self._loop(line, body, scope, depth)
        elif header := _MACRO.fullmatch(line.text):
            self._macros[header[1]] = (_split(header[2] or ""), body)
        else:
            raise line.error("expected macro NAME(PARAMETER, ...)")

    def _run(self, statement: Statement, depth: int) -> Iterator[Statement]:
        keyword = statement.keyword
        if keyword == "end":
            raise statement.error("this end closes no for or macro")
        if keyword == "format":
            if statement.text.split() != ["format", str(FORMAT)]:
                raise statement.error(f"this gfud reads format {FORMAT}; a later one may need more")
        elif keyword == "let":
            if not (let := _LET.fullmatch(statement.text)):
                raise statement.error("expected let NAME = TEXT")
            self.warnings += filter(None, [slips.joined_keyword(statement)])
            self._names[let[1]] = " ".join(part.strip() for part in let[2].split("\n")).strip()
        elif keyword == "include":
            yield from self.statements(self._included(statement), depth + 1)
        elif call := _CALL.fullmatch(statement.text):
            name, arguments = call[1], _split(call[2].replace("\n", " "))
            if name not in self._macros:
                raise statement.error(f"unknown macro {name}{did_you_mean(name, self._macros)}")
            parameters, body = self._macros[name]
            if len(arguments) != len(parameters):
                raise statement.error(f"{name} takes {len(parameters)} arguments")
            yield from self._expand(body, dict(zip(parameters, arguments, strict=True)), depth + 1)
        else:
            yield statement

    def _included(self, statement: Statement) -> Path:
        if not (include := _INCLUDE.fullmatch(statement.text)):
            raise statement.error('expected include "FILE"')
        found = _candidates(statement.position.file, include[1])
        # A file may extend the shipped one of its own name.
        for path in found:
            if path.resolve() not in self._open:
                return path
        if found:
            raise statement.error_at(include[1], f"{include[1]} includes itself")
        folders = _folders(statement.position.file)
        known = [file.name for folder in folders for file in folder.glob("*.*")]
        raise statement.error_at(include[1], f"no such file{did_you_mean(include[1], known)}")

    def _loop(
        self, line: Statement, body: list[Statement], scope: dict[str, str], depth: int
    ) -> Iterator[Statement]:
        if not (header := _FOR.fullmatch(self._substitute(line, scope))):
            raise line.error("expected for NAME, ... in")
        names = _split(header[1])
        rows = [(line, [value]) for value in _split(header[2])]
        while body and body[0].text.strip()[:1] in ("", "|"):
            row, body = body[0], body[1:]
            if cells := self._substitute(row, scope).strip():
                rows.append((row, _split(cells[1:], "|")))
        for row, values in rows:
            if len(values) > len(names):
                raise row.error(f"this row has {len(values)} cells for {len(names)} names")
            self._spend(row, 20)
            bound = dict(zip(names, values + [""] * len(names), strict=False))
            yield from self._expand(body, scope | bound, depth + 1)

    def _substitute(self, line: Statement, scope: dict[str, str]) -> str:
        def value(match: re.Match[str]) -> str:
            name = match[1] or match[2]
            text = scope.get(name, self._names.get(name))
            if text is None:
                if line.text.count('"', 0, match.start()) % 2:  # "US$D" is text
                    return match[0]
                hint = did_you_mean(name, [*scope, *self._names])
                raise line.error(f"unknown variable ${name}{hint}", 1, match.start() + 1)
            self._spend(line, len(text))
            return text

        self._spend(line, len(line.text) + 20)
        return _VARIABLE.sub(value, line.text)

    def _spend(self, line: Statement, size: int) -> None:
        self._size += size
        if self._size > MAX_EXPANSION:
            raise line.error(f"the configuration expands past {MAX_EXPANSION:,} characters")


def written_statements(lines: list[str], file: str) -> Iterator[Statement]:
    """A file's statements as they stand, with each loop's header and rows as statements too."""
    rows, at = _uncommented(lines, file), 0
    while at < len(rows):
        row, end = rows[at], at + 1
        if row.text:
            if row.keyword not in ("for", "macro") and not row.keyword.startswith("|"):
                end = _statement_end(rows, at)
            yield Statement(row.position, "\n".join(part.text for part in rows[at:end]))
        at = end


def included_file(statement: Statement) -> Path | None:
    """The file that an ``include`` statement names, if there is one."""
    file, include = statement.position.file, _INCLUDE.fullmatch(statement.text)
    found = _candidates(file, include[1]) if include else []
    return next((path for path in found if path.resolve() != Path(file).resolve()), None)


def included_files(path: Path, overlay: dict[Path, str] | None = None) -> list[Path]:
    """The file and all that it includes, found without reading any rule."""
    source, files = Source(overlay), [path.resolve()]
    for file in files:
        for statement in written_statements(source.lines(file), str(file)):
            if (found := included_file(statement)) and found.resolve() not in files:
                files.append(found.resolve())
    return files


def _folders(file: str) -> tuple[Path, Path]:
    return Path(file).parent, shipped("configs")


def _candidates(file: str, name: str) -> list[Path]:
    return [folder / name for folder in _folders(file) if (folder / name).is_file()]


def _slip(lines: list[Statement], fault: ConfigError) -> ConfigError:
    """What may lie behind the fault of some lines, or else the fault itself."""
    first = lines[0]
    if not fault.position or fault.position[:2] != first.position[:2]:
        return fault
    if first.keyword in ("for", "macro"):
        ends = [line for line in lines if line.text and line.keyword == "end"]
        return slips.other_comment(first, *ends) or fault
    whole = first._replace(text="\n".join(line.text for line in lines))
    below = [line for _, line in slips.halves(whole)]
    if below and (first.keyword in ("format", "include") or _CALL.fullmatch(first.text)):
        return slips.other_comment(whole) or slips.joined(whole, below[0])
    return slips.other_comment(whole) or fault


def _uncommented(lines: list[str], file: str) -> list[Statement]:
    return [
        Statement(Position(file, number), _COMMENT.sub(r"\1", line).rstrip())
        for number, line in enumerate(lines, 1)
    ]


def _statement_end(lines: list[Statement], start: int) -> int:
    def indent(line: Statement) -> int:
        text = line.text.expandtabs()
        return len(text) - len(text.lstrip())

    end = start + 1
    for at in range(start + 1, len(lines)):
        if lines[at].text:
            if indent(lines[at]) <= indent(lines[start]):
                break
            end = at + 1
    return end


def _block_end(lines: list[Statement], start: int) -> int:
    depth = 0
    for at in range(start, len(lines)):
        if lines[at].text:
            depth += (lines[at].keyword in ("for", "macro")) - (lines[at].text.strip() == "end")
            if not depth:
                return at
    raise lines[start].error(f"this {lines[start].keyword} has no end")


def _split(text: str, separator: str = ",") -> list[str]:
    """Cut at the separators outside quotes and brackets. A bar separates only between spaces."""
    if not text.strip():
        return []
    parts, depth = [""], 0
    for piece in _PIECE.findall(text):
        depth += (piece in "([{") - (piece in ")]}")
        if not depth and piece.strip() == separator and piece != "|":
            parts.append("")
        else:
            parts[-1] += piece
    return [part.strip() for part in parts]
