"""``--text`` as one call: from files of plain text to sentences as if read from CoNLL-U."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial

from gfud.errors import Position
from gfud.formats import conllu
from gfud.parallel import Jobs, ordered_map
from gfud.parser.jobs import text_batches
from gfud.parser.model import Model
from gfud.paths import StrPath
from gfud.pipeline.bridge import Bridge
from gfud.trees import Sentence


def text_blocks(
    reader: Bridge | Model,
    files: Sequence[StrPath],
    by_line: bool = False,
    encoding: str | None = None,
    jobs: Jobs = 1,
) -> Iterator[conllu.Block]:
    """The parsed sentences of the files. A block's position is the name of its file."""
    model = reader.model if isinstance(reader, Bridge) else reader
    batches = text_batches(model, files, by_line, encoding)
    for blocks in ordered_map(partial(_parsed, reader), batches, jobs, batch_size=1):
        yield from blocks


def _parsed(reader: Bridge | Model, sentences: list[Sentence]) -> list[conllu.Block]:
    trees = reader.parsed(sentences) if isinstance(reader, Bridge) else reader.parse_all(sentences)
    return [
        conllu.Block(tree.position or Position("<text>"), conllu.encode(tree).split("\n")[:-2])
        for tree in trees
    ]
