"""Tables with columns of their own: CoNLL-U Plus, and a spreadsheet's header row.

See https://universaldependencies.org/ext-format.html. A row is read into CoNLL-U's ten cells and
then the others, and written back in the file's order.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

from gfud.formats import spreadsheets
from gfud.trees.sentence import COLUMNS

Columns = tuple[str, ...]

DECLARATION = "# global.columns ="
_DECLARED = re.compile(r'\s*"?#\s*global\.columns\s*=([^"]*)"?[\s,;]*')
_OTHER_NAMES = {
    **dict.fromkeys(("UPOSTAG", "CPOSTAG"), "UPOS"),
    **dict.fromkeys(("XPOSTAG", "POSTAG"), "XPOS"),
    **dict.fromkeys(("FEAT", "FEATURES"), "FEATS"),
    **{"WORD": "FORM", "TOKEN": "FORM", "PHEAD": "DEPS", "PDEPREL": "MISC"},
}


def declared_by(line: str) -> Columns | None:
    """The columns that a ``global.columns`` comment or a header row names, if the line is one."""
    if found := _DECLARED.fullmatch(line):
        return _named(found[1].rstrip(",;\t ").split()) or None
    if line[:1].isdigit() or spreadsheets.is_comment(line):
        return None
    names = [cell.strip() for cell in spreadsheets.cells(line)]
    while names and not names[-1]:
        names.pop()
    columns = _named(names if len(names) > 1 else line.split())
    known = len({*columns} & {*COLUMNS})
    return columns if {"ID", "FORM"} <= {*columns} and 2 * known > len(columns) else None


def _named(names: Sequence[str]) -> Columns:
    """A name that is missing or repeated is replaced, so that no column hides another."""
    columns: list[str] = []
    for number, name in enumerate(names, 1):
        standard = _OTHER_NAMES.get(name.upper(), name.upper())
        name = standard if standard in COLUMNS else "_".join(name.split())
        columns.append(name if name and name not in columns else f"COLUMN:{number}")
    return tuple(columns)


@lru_cache(maxsize=64)
def _places(columns: Columns) -> tuple[int, ...]:
    """For each of a file's columns, its place among ours."""
    ours = widened(columns)
    return tuple(map(ours.index, columns))


def widened(columns: Columns) -> Columns:
    """CoNLL-U's columns, and then the others."""
    return (*COLUMNS, *(name for name in columns if name not in COLUMNS))


def holding(columns: Columns, needed: Iterable[str]) -> Columns:
    """The columns if they have those needed, else all."""
    return columns if not columns or {*needed} <= {*columns} else widened(columns)


def to_ours(row: Sequence[str], columns: Columns) -> list[str]:
    """A file's row in our order."""
    ours = ["_"] * len(widened(columns))
    for place, cell in zip(_places(columns), row, strict=True):
        ours[place] = cell
    return ours


def to_theirs(rows: Sequence[Sequence[str]], columns: Columns) -> tuple[Columns, list[str]]:
    """Our rows as lines of a file, with more columns if it has no room for what they hold."""
    used = (name for i, name in enumerate(COLUMNS) if i and any(row[i] != "_" for row in rows))
    columns = holding(columns, used)
    places = _places(columns)
    return columns, ["\t".join(row[i] if i < len(row) else "_" for i in places) for row in rows]


def declaration(columns: Columns) -> str:
    """The comment that names the columns, with its line end."""
    return f"{DECLARATION} {' '.join(columns)}\n"


class Joiner:
    """Each sentence's text declares its own columns; a file does so only where they change."""

    def __init__(self) -> None:
        self._current = self._standard = declaration(COLUMNS)

    def __call__(self, text: str) -> str:
        """The text of the next sentences, as the file is to have it."""
        if text.startswith(DECLARATION):
            line = text[: text.index("\n") + 1]
            repeated, self._current = line == self._current != self._standard, line
            return text[len(line) :] if repeated else text
        if text and self._current != self._standard:
            self._current = self._standard
            return self._standard + text
        return text


def joined(texts: Iterable[str]) -> Iterator[str]:
    """The texts of sentences, as a `Joiner` leaves them."""
    return map(Joiner(), texts)
