"""Sources of similar words: gfud's thesaurus file, and word2vec's text format."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from itertools import chain
from typing import Protocol, TextIO

import numpy as np

from gfud.errors import Position, SetupError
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
    rows = (
        (n, line) for n, line in enumerate(read_lines(path, error=SetupError), 1) if line.strip()
    )
    if not (first := next(rows, None)):
        raise SetupError("the file is empty", Position(name))
    if not first[1].startswith(_HEADER):
        counts_only = len(first[1].split()) == 2 and all(map(str.isdigit, first[1].split()))
        return Vectors(_vectors(rows if counts_only else chain([first], rows), name), known)
    if first[1].removeprefix(_HEADER).strip() != _VERSION:
        raise SetupError("the thesaurus has a newer format; upgrade gfud", Position(name, first[0]))
    thesaurus = {}
    for number, line in rows:
        word, *fields = line.split()
        if len(fields) % 2:
            raise SetupError("expected a word, then words and scores", Position(name, number))
        if word not in known:
            thesaurus[word] = [other for other in fields[::2] if other in known][:_NEAREST]
    return thesaurus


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


def _vectors(rows: Iterable[tuple[int, str]], file: str) -> dict[str, Array]:
    """Unit vectors. Of words that differ only in case, the first stands: it is the commonest."""
    vectors: dict[str, Array] = {}
    width = 0
    for number, line in rows:
        word, *fields = line.replace("\t", " ").strip(" ").split(" ")
        try:
            vector = np.array(fields, np.float64)
        except ValueError:
            vector = np.zeros(0)
        width = width or len(vector)
        if not 0 < len(vector) == width or not (np.abs(vector) < 1e100).all():
            wanted = f"a word and {width} numbers" if width else "a thesaurus or word2vec text"
            raise SetupError(f"expected {wanted}", Position(file, number))
        if length := np.linalg.norm(vector):
            vectors.setdefault(normal(word), (vector / length).astype(np.float32))
    return vectors
