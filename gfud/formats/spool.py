"""Two passes over sentences that may come through a pipe, without holding them in memory."""

from __future__ import annotations

import pickle
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from gfud.trees import Sentence


@contextmanager
def twice(sentences: Iterable[Sentence]) -> Iterator[tuple[Iterator[Sentence], Iterator[Sentence]]]:
    """The sentences, and the same again from a temporary file once the first pass is over."""
    with tempfile.TemporaryFile() as file:

        def first() -> Iterator[Sentence]:
            for sentence in sentences:
                pickle.dump(sentence, file)
                yield sentence

        def second() -> Iterator[Sentence]:
            end = file.tell()
            file.seek(0)
            while file.tell() < end:
                yield pickle.load(file)

        yield first(), second()
