"""A list of word forms with their lemmas and tags, such as a grammar's lexicon gives.

The forms of a lemma are kept as a stem and a table of endings, which many lemmas share. So the
million forms of a Finnish dictionary take little room, and no time to load.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache
from os.path import commonprefix
from typing import NamedTuple

from gfud.formats.word_list import Entry
from gfud.learning.model_file import State

_SHORTEST_PART = 4  # letters of a listed form that is only part of a word; less matches by chance
_LONGEST_TAIL = 5
_LONGEST_WORD = 50


class Match(NamedTuple):
    """The entries for a word, or for what is left of it without a ``head`` or a ``tail``.

    A head is the first part of a compound, and a tail may be a clitic.
    """

    entries: tuple[Entry, ...] = ()
    head: str = ""
    tail: str = ""


class WordList:
    """``stems`` gives the numbers of a stem's ``tables``. A table has a line with the lemma's
    ending, then one for each ending with the numbers of its ``readings``: UPOS and FEATS."""

    def __init__(
        self, stems: dict[str, list[int]], tables: list[str], readings: list[list[str]]
    ) -> None:
        self._stems, self._tables, self._readings = stems, tables, readings
        self._table = lru_cache(None)(self._decoded)
        self.match = lru_cache(1 << 16)(self._match)

    @classmethod
    def of(cls, entries: Iterable[Entry]) -> WordList:
        """The list of some entries. Forms count in lower case."""
        readings: dict[tuple[str, str], int] = {}
        lemmas: dict[tuple[str, ...], dict[str, set[int]]] = defaultdict(lambda: defaultdict(set))
        for form, lemma, upos, feats in entries:
            reading = readings.setdefault((upos, feats), len(readings))
            # "went" stays apart from "go", or many lemmas would have to share the empty stem.
            lemmas[lemma, upos, form.lower()[:2]][form.lower()].add(reading)
        stems: dict[str, list[int]] = defaultdict(list)
        tables: dict[str, int] = {}
        for (lemma, *_), forms in lemmas.items():
            stem = commonprefix([*forms])  # noqa: RUF071
            shared = len(commonprefix([stem, lemma]))  # noqa: RUF071
            lines = [f"{lemma[shared:]}\t{len(stem) - shared}"]
            for form in sorted(forms):
                lines.append(f"{form[len(stem) :]}\t{' '.join(map(str, sorted(forms[form])))}")
            stems[stem].append(tables.setdefault("\n".join(lines), len(tables)))
        return cls(dict(sorted(stems.items())), [*tables], [list(r) for r in readings])

    def state(self) -> State:
        """The constructor's arguments."""
        return {"stems": self._stems, "tables": self._tables, "readings": self._readings}

    def _match(self, word: str) -> Match:
        """The entries of the word, or else of its longest listed part."""
        form = word.lower()
        if len(form) > _LONGEST_WORD or len(form) != len(word):
            return Match()
        if entries := self._entries(form):
            return Match(entries)
        for cut in range(1, len(form) - _SHORTEST_PART + 1):
            if cut <= _LONGEST_TAIL and (entries := self._entries(form[:-cut])):
                return Match(entries, tail=form[-cut:])
            if cut > 1 and (entries := self._entries(form[cut:])):
                return Match(entries, head=word[:cut])
        return Match()

    def _entries(self, form: str) -> tuple[Entry, ...]:
        found = []
        for length in range(len(form), -1, -1):
            for table in self._stems.get(form[:length], ()):
                ending, cut, forms = self._table(table)
                for number in forms.get(form[length:], "").split():
                    lemma = form[: length - cut] + ending
                    found.append(Entry(form, lemma, *self._readings[int(number)]))
        return tuple(found)

    def _decoded(self, table: int) -> tuple[str, int, dict[str, str]]:
        (ending, cut), *rows = (line.split("\t") for line in self._tables[table].split("\n"))
        return ending, int(cut), dict(rows)
