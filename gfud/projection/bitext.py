"""Parallel sentences, read once from the user's files and kept on disk for the later passes."""

from __future__ import annotations

import pickle
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest
from tempfile import TemporaryFile
from typing import Any, Generic, NamedTuple, TypeVar

from gfud.errors import InputError, OnError, Position
from gfud.formats import alignments, conllu
from gfud.formats.alignments import Links
from gfud.formats.decoding import name_of, read_lines
from gfud.paths import StrPath
from gfud.rewrite.versions import as_v2
from gfud.trees import Sentence

Item = TypeVar("Item")


class Pair(NamedTuple):
    """A source tree, the target sentence without its tree, and up to three sets of links.

    A bad pair stays in the stream with empty sentences, so that saved links keep their lines.
    """

    source: Sentence
    target: Sentence
    links: tuple[Links, ...] = ()


class Spool(Generic[Item]):
    """A list in a temporary file: first written, then read any number of times."""

    def __init__(self, items: Iterable[Item]) -> None:
        self._file = TemporaryFile()  # noqa: SIM115
        self._size = 0
        for item in items:
            pickle.dump(item, self._file, pickle.HIGHEST_PROTOCOL)
            self._size += 1

    def __len__(self) -> int:
        return self._size

    def __iter__(self) -> Iterator[Item]:
        self._file.seek(0)
        return (pickle.load(self._file) for _ in range(self._size))

    def __del__(self) -> None:
        self._file.close()


class Census:
    """What the source trees tell of their annotation scheme."""

    def __init__(self) -> None:
        self.labels: Counter[str] = Counter()
        self.words: Counter[str] = Counter()  # by tag
        self.heads: Counter[str] = Counter()  # by tag, the words that have dependents

    def add(self, source: Sentence) -> None:
        """Count one tree."""
        self.labels.update(word.deprel for word in source.words if word.head)
        self.words.update(word.upos for word in source.words)
        self.heads.update(source.words[h - 1].upos for h in {w.head for w in source.words} if h)


def read_pairs(
    source: StrPath,
    target: StrPath,
    links: Sequence[StrPath],
    encoding: str | None,
    on_error: OnError,
) -> Iterator[Pair]:
    """The pairs of parallel files. Files of unequal length raise `InputError` at the end."""
    names = [name_of(path) for path in (source, target, *links)]
    streams: list[Iterable[Any]] = [conllu.read_blocks(p, encoding) for p in (source, target)]
    streams += (read_lines(path, encoding) for path in links)
    for number, row in enumerate(zip_longest(*streams), 1):
        if None in row:
            if not any(item and (not isinstance(item, str) or item.strip()) for item in row):
                continue  # blank lines at the end of an alignment file
            at = next(i for i, item in enumerate(row) if item is not None)
            position = row[at].position if at < 2 else Position(names[at], number)
            cause = f"sentence {number} has no counterpart: {names[row.index(None)]} ends before it"
            raise InputError(cause, position)
        try:
            tree = as_v2(conllu.decode(row[0]))
            words = _without_tree(conllu.decode(row[1], trees=False))
            sizes = len(tree.words), len(words.words)
            sets = tuple(
                alignments.decode(line, *sizes, Position(name, number))
                for name, line in zip(names[2:], row[2:], strict=True)
            )
        except InputError as error:
            on_error(error)
            yield Pair(Sentence([]), Sentence([]), (frozenset(),))
        else:
            yield Pair(tree, words, sets)


def _without_tree(sentence: Sentence) -> Sentence:
    for word in sentence.words:
        word.head, word.deprel, word.deps = None, "_", "_"
    sentence.empty_nodes.clear()  # they belong to the enhanced graph, which is gone
    return sentence
