"""A corpus of plain text: its file, and its sentences and words."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from unicodedata import normalize

from gfud.errors import InputError, Position
from gfud.formats.decoding import name_of, read_lines
from gfud.notices import tell
from gfud.parser.tagging.tokeniser import Tokeniser
from gfud.paths import StrPath
from gfud.trees import Sentence

MOST_WORDS = 200_000
_TOKENISER_TREES = 1500
_CONLLU = re.compile(r"\d+(\t[^\t]*){9}")
_SHORT = re.compile(r"\W*((?:[^\W\d_]{1,5}\.)+)([^\W\d_]{0,4})(\W*)")
_ENDED = re.compile(r"[.?!…。؟।]\W*$")


class Text:
    """Paragraphs end at blank lines, or at every line if most lines end as sentences do."""

    def __init__(self, lines: Iterable[str], name: str = "the corpus") -> None:
        rows = _limited(lines, name)
        if not any(letter.isalpha() for row in rows for chunk in row for letter in chunk):
            raise InputError("the corpus has no words", Position(name))
        filled = [row for row in rows if row]
        stopped = sum(bool(_ENDED.search(row[-1])) for row in filled)
        if 2 * stopped > len(filled) or not stopped:
            self._paragraphs = filled
        else:
            runs = (run for full, run in groupby(rows, bool) if full)
            self._paragraphs = [[chunk for row in run for chunk in row] for run in runs]

    @classmethod
    def load(cls, path: StrPath, encoding: str | None = None) -> Text:
        """The text of a file."""
        return cls(read_lines(path, encoding), name_of(path))

    def sentences(self, trees: Sequence[Sentence]) -> list[Sentence]:
        """The untagged sentences, with words divided as in the trees, and abbreviations whole."""
        tokeniser = Tokeniser.train(trees[:_TOKENISER_TREES], 1)
        abbreviations = _abbreviations(self._paragraphs)
        # The tokeniser takes a run of letters whole, so one stands in for each abbreviation.
        stand_ins = {short: f"x{'ǂ' * n}x" for n, short in enumerate(sorted(abbreviations), 1)}
        meant = {stand_in: short for short, stand_in in stand_ins.items()}

        def hidden(chunks: list[str]) -> Iterator[str]:
            for at, chunk in enumerate(chunks, 1):
                found = _SHORT.fullmatch(chunk)
                short = found[1] + found[2] if found else ""
                last = at == len(chunks) and short.endswith(".")
                yield (
                    chunk.replace(short, stand_ins[short])
                    if short in stand_ins and not last
                    else chunk
                )

        sentences = [s for chunks in self._paragraphs for s in tokeniser.sentences(hidden(chunks))]
        for word in (word for sentence in sentences for word in sentence.words):
            if "ǂ" in word.form:
                word.form = re.sub("xǂ+x", lambda found: meant.get(found[0], found[0]), word.form)
        return sentences


def _limited(lines: Iterable[str], name: str) -> list[list[str]]:
    rows: list[list[str]] = []
    room = MOST_WORDS
    for number, line in enumerate(lines, 1):
        if _CONLLU.fullmatch(line.rstrip("\r\n")):
            cause = "a corpus is plain text, not CoNLL-U; sed -n 's/^# text = //p' gives its text"
            raise InputError(cause, Position(name, number))
        chunks = normalize("NFC", line).split()
        rows.append(chunks[:room])
        if (room := room - len(chunks)) < 0:
            tell(f"only the first {MOST_WORDS:,} words are used", position=Position(name, number))
            break
    return rows


def _abbreviations(paragraphs: list[list[str]]) -> set[str]:
    """Short words with stops inside, initials, and those whose stop ends no sentence."""
    inner: Counter[str] = Counter()
    bare: Counter[str] = Counter()
    found = set()
    for chunks in paragraphs:
        for chunk, following in zip(chunks, [*chunks[1:], ""], strict=True):
            if not (match := _SHORT.fullmatch(chunk)):
                bare[chunk.lower() + "."] += 1
                continue
            short, after = match[1] + match[2], match[3]
            if "." in short[:-1] or (len(short) == 2 and short.isupper() and following):
                found.add(short)
            elif after[:1] == "," or (
                not after and (following[:1].islower() or following[:1].isdigit())
            ):
                inner[short] += 1
    return found | {short for short, count in inner.items() if count > bare[short.lower()]}
