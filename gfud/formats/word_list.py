"""Lists of word forms: FORM, LEMMA, UPOS and FEATS on each line, between tabs.

A line may also have XPOS before FEATS, as in UDPipe's dictionaries.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from gfud.errors import InputError, OnError, Position, stop
from gfud.formats.decoding import name_of, read_lines
from gfud.paths import StrPath


class Entry(NamedTuple):
    """One reading of a form. ``feats`` is as in CoNLL-U."""

    form: str
    lemma: str
    upos: str
    feats: str


def load(path: StrPath, encoding: str | None = None, on_error: OnError = stop) -> Iterator[Entry]:
    """Stream a file's entries."""
    for number, line in enumerate(read_lines(path, encoding), 1):
        columns = [column.strip() or "_" for column in line.split("\t")]
        if len(columns) in (4, 5):
            form, lemma, upos, *_, feats = columns
            yield Entry(form, lemma, upos, feats)
        elif line.strip():
            cause = (
                f"expected FORM, LEMMA, UPOS and FEATS between tabs, found {len(columns)} columns"
            )
            on_error(InputError(cause, Position(name_of(path), number)))
