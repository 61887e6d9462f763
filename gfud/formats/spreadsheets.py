"""Rows of CoNLL-U as a spreadsheet saves them: quoted, padded, perhaps between commas."""

from __future__ import annotations

import csv
import re

_DELIMITERS = "\t,;"
_QUOTED = re.compile(r'"(?:[^"]|"")*"')
_QUOTED_COMMENT = re.compile(r'"(#(?:[^"]|"")*)"(?:[\t,;](?:"")?)*')
_EMPTY_ROW = re.compile(r'(?:(?:"")?[\t,;]){7,}(?:"")?')
_FEWEST = 8  # of cells between commas, for a line to be a row


def is_empty(line: str) -> bool:
    """Whether a line is blank, or a row of empty cells."""
    return not line or line.isspace() or bool(_EMPTY_ROW.fullmatch(line))


def is_comment(line: str) -> bool:
    """Whether a line is a comment, which may be in quotes."""
    return line.lstrip().startswith(("#", '"#'))


def cells(line: str) -> list[str]:
    """A row's cells, unquoted, whichever delimiter it has."""
    delimiter = "\t" if "\t" in line else max(_DELIMITERS, key=line.count)
    try:
        return next(csv.reader([line], delimiter=delimiter, strict=True), [])
    except csv.Error:
        return line.split(delimiter)


def restored(lines: list[str], width: int) -> list[str]:
    """A sentence's lines as they were before the spreadsheet. CoNLL-U itself is left as it is."""
    rows = [line for line in lines if line and not is_comment(line)]
    tabbed = any("\t" in row for row in rows)
    if not rows:
        saved = False
    elif tabbed:
        saved = any('"' in row for row in rows) and _is_quoted(rows, lines)
    else:
        saved = all(len(cells(row)) >= min(width, _FEWEST) > 1 for row in rows)
        saved = saved and not all(len(row.split()) == width for row in rows)
    padding = "\t" if tabbed or not saved else max(_DELIMITERS, key=rows[0].count)
    return [
        _comment(line, padding) if is_comment(line) else "\t".join(cells(line)) if saved else line
        for line in lines
    ]


def _is_quoted(rows: list[str], lines: list[str]) -> bool:
    """A word may itself be ``"yes"``. But then other quotes are bare, or none was needed."""
    quoted = [cell for row in rows for cell in row.split("\t") if '"' in cell]
    if not all(map(_QUOTED.fullmatch, quoted)):
        return False
    if any(cell in line for line in lines if line.startswith("# text =") for cell in quoted):
        return False
    everything = all(row.count('\t"') >= 3 for row in rows)  # "quote all text cells"
    return everything or any(mark in cell[1:-1] for cell in quoted for mark in '",;')


def _comment(line: str, padding: str) -> str:
    found = _QUOTED_COMMENT.fullmatch(line)
    return found[1].replace('""', '"') if found else line.rstrip(padding)
