"""Sources of similar words: gfud's thesaurus file, and word2vec's text format."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import Protocol, TextIO

import numpy as np

from gfud.errors import GfudError, Position, SetupError, warn
from gfud.formats import spreadsheets
from gfud.formats.decoding import name_of, read_lines
from gfud.learning.kernels import Array
from gfud.parser.atoms import normal
from gfud.parser.oov.thesaurus import Entry
from gfud.paths import StrPath

_HEADER, _VERSION = "# gfud thesaurus", "1"
_NEAREST = 20


class Similarity(Protocol):
    """For an unknown word, the known words most like it, best first."""

    def get(self, word: str, /) -> Sequence[str] | None:
        """The similar words, or None if the source lacks the word."""


def dump_thesaurus(entries: Iterable[Entry], stream: TextIO) -> None:
    """Write a header, then each word with its neighbours and their scores, between tabs."""
    stream.write(f"{_HEADER} {_VERSION}\n")
    for word, similar in entries:
        stream.write("\t".join([word, *(f"{other}\t{score}" for other, score in similar)]) + "\n")


def load_similarity(path: StrPath, known: Collection[str]) -> Similarity:
    """What a thesaurus or a file of vectors says of the words outside ``known``."""
    name = name_of(path)
    odd: list[GfudError] = []  # word2vec cuts long words short, even inside a character
    lines = read_lines(path, error=SetupError, on_bad_line=odd.append)
    rows = ((n, line) for n, line in enumerate(lines, 1) if line.strip())
    if not (first := next(rows, None)):
        raise odd[0] if odd else SetupError("the file is empty", Position(name))
    if not first[1].startswith(_HEADER):
        counts_only = len(first[1].split()) == 2 and all(map(str.isdigit, first[1].split()))
        return Vectors(_vectors(rows if counts_only else chain([first], rows), name, odd), known)
    if first[1].removeprefix(_HEADER).strip('\t ,;"') != _VERSION:
        raise SetupError("the thesaurus has a newer format; upgrade gfud", Position(name, first[0]))
    thesaurus = {}
    for number, line in rows:
        word, *fields = (normal(cell.strip()) for cell in _cells(line.strip()))
        if len(fields) % 2:
            raise SetupError("expected a word, then words and scores", Position(name, number))
        if word not in known:
            thesaurus[word] = [other for other in fields[::2] if other in known][:_NEAREST]
    if odd:
        raise odd[0]
    return thesaurus


def _cells(line: str) -> list[str]:
    """A thesaurus's row. It is a spreadsheet's if only then its scores are numbers."""
    plain, saved = line.split("\t") if "\t" in line else line.split(), spreadsheets.cells(line)
    while saved and not saved[-1]:
        saved.pop()
    return saved if len(_numbers(saved[2::2])) > len(_numbers(plain[2::2])) else plain


class Vectors:
    """Similarity as the cosine between word vectors."""

    def __init__(self, vectors: dict[str, Array], known: Collection[str]) -> None:
        self._known = [word for word in vectors if word in known]
        self._matrix = np.array([vectors[word] for word in self._known])
        self._unknown = {word: vector for word, vector in vectors.items() if word not in known}

    def get(self, word: str, /) -> list[str] | None:
        """The nearest known words."""
        if word not in self._unknown or not self._known:
            return None
        nearest = np.argsort(-(self._matrix @ self._unknown[word]), kind="stable")[:_NEAREST]
        return [self._known[i] for i in nearest]


def _vectors(rows: Iterator[tuple[int, str]], file: str, odd: list[GfudError]) -> dict[str, Array]:
    """Unit vectors. Of words that differ only in case, the first stands: it is the commonest.

    Rows that are ``odd`` are left out with a warning, unless they are half of the file.
    """
    vectors: dict[str, Array] = {}
    start = list(islice(rows, 20))
    widths = Counter(_width(_fields(line)) for _, line in start)
    width, good = max(widths, key=widths.__getitem__, default=0), 0
    wanted = f"a word and {width} numbers" if width else "a thesaurus or word2vec text"
    for number, line in chain(start, rows):
        fields = _fields(line)
        word, vector = fields[:-width], _numbers(fields[-width:])
        # The word may be a phrase, but "a 1 2 3" is rather a row with a number too many.
        if not (width and word and len(vector)) or (word[1:] and len(_numbers(word[-1:]))):
            odd.append(SetupError(f"expected {wanted}", Position(file, number)))
            if len(odd) > good + 1000:
                break
            continue
        good += 1
        if length := np.linalg.norm(vector):
            vectors.setdefault(normal(" ".join(word)), (vector / length).astype(np.float32))
    if odd and len(odd) >= good:
        raise odd[0]
    if odd:
        lost = f"this row and {len(odd) - 1} more are" if odd[1:] else "this row is"
        warn(f"{lost} left out: {odd[0].cause}", odd[0].position or Position(file))
    return vectors


def _fields(line: str) -> list[str]:
    return list(filter(None, line.replace("\t", " ").split(" ")))


def _width(fields: list[str]) -> int:
    """How many numbers end a row, after its word."""
    ends = (i for i, field in enumerate(reversed(fields[1:])) if not len(_numbers([field])))
    return next(ends, len(fields) - 1)


def _numbers(fields: list[str]) -> Array:
    """Empty unless all are finite numbers."""
    try:
        vector = np.array(fields, np.float64)
    except ValueError:
        return np.zeros(0)
    return vector if (np.abs(vector) < 1e100).all() else np.zeros(0)
