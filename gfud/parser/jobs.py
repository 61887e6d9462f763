"""``gfud parse`` as one call: from files to CoNLL-U, in batches that worker processes take."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import chain

from gfud.errors import InputError, Position
from gfud.formats import conllu
from gfud.formats.columns import Joiner
from gfud.formats.decoding import name_of, read_lines
from gfud.notices import tell
from gfud.parallel import Jobs, ordered_map
from gfud.parser.model import Model, batches, is_bare
from gfud.parser.oov.replacement import ReplacingModel
from gfud.paths import StrPath
from gfud.trees import Sentence

_REPLACED = "the input's DEPS and empty nodes belong to another tree, and are left out"


def parse_files(
    model: Model,
    files: Sequence[StrPath],
    *,
    text: bool = False,
    lines: bool = False,
    retag: bool = False,
    k: int | None = None,
    oov: str | None = None,
    oov_after_tagging: bool = False,
    similarity: str | None = None,
    encoding: str | None = None,
    jobs: Jobs = 1,
) -> Iterator[str | InputError]:
    """For each sentence, the CoNLL-U of its trees, or its fault. The options are the command's."""
    parser = ReplacingModel.around(model, oov, similarity, oov_after_tagging) if oov else model
    work: Iterable[Sequence[conllu.Block | Sentence]]
    if text or lines:
        work = text_batches(model, files, lines, encoding)
    else:
        blocks = (block for file in files for block in conllu.read_blocks(file, encoding))
        work = batches(blocks, lambda block: len(block.lines))
    results = ordered_map(partial(_parsed, parser, retag, k), work, jobs, batch_size=1)
    join = Joiner()
    return (join(r) if isinstance(r, str) else r for r in chain.from_iterable(results))


def text_batches(
    model: Model, files: Sequence[StrPath], by_line: bool, encoding: str | None
) -> Iterator[list[Sentence]]:
    """The sentences of files of plain text, not yet tagged. Each knows the name of its file."""
    name = ""

    def rows() -> Iterator[str]:
        nonlocal name
        for file in files:
            name = name_of(file)
            yield from read_lines(file, encoding)
            yield ""  # the end of a file ends a paragraph

    def placed(sentence: Sentence) -> Sentence:
        sentence.position = Position(name)
        return sentence

    return batches(map(placed, model.tokenise(rows(), by_line)), len)


def _parsed(
    model: Model | ReplacingModel,
    retag: bool,
    k: int | None,
    batch: Sequence[conllu.Block | Sentence],
) -> list[str | InputError]:
    tagged: list[Sentence | InputError] = []
    guessed = []
    for item in batch:
        try:
            sentence = conllu.decode(item, trees=False) if isinstance(item, conllu.Block) else item
            tagged.append(model.tag(sentence, retag))
            if sentence.empty_nodes or any(word.deps != "_" for word in sentence.words):
                tell(_REPLACED, position=sentence.position)
            guessed.append(retag or is_bare(sentence))
        except InputError as error:
            tagged.append(error)
    good = [s for s in tagged if not isinstance(s, InputError)]
    if isinstance(model, Model):
        parsed = model.parse_tagged(good, k or 1, guessed)
    else:
        parsed = model.parse_tagged(good, k or 1)
    for parses in parsed if k else ():
        for rank, parse in enumerate(parses, 1):
            parse.set_meta("parse_rank", str(rank))
    texts = map(conllu.dumps, parsed)
    return [s if isinstance(s, InputError) else next(texts) for s in tagged]
