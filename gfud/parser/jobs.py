"""``gfud parse`` as one call: from files to CoNLL-U, in batches that worker processes take."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import chain

from gfud.errors import InputError
from gfud.formats import conllu
from gfud.formats.columns import Joiner
from gfud.formats.decoding import read_lines
from gfud.parallel import Jobs, ordered_map
from gfud.parser.model import Model, batches
from gfud.parser.oov.replacement import ReplacingModel
from gfud.paths import StrPath
from gfud.trees import Sentence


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
        # The end of a file ends a paragraph.
        rows = chain.from_iterable(chain(read_lines(file, encoding), [""]) for file in files)
        work = batches(model.tokenise(rows, by_line=lines), lambda sentence: len(sentence.words))
    else:
        blocks = (block for file in files for block in conllu.read_blocks(file, encoding))
        work = batches(blocks, lambda block: len(block.lines))
    results = ordered_map(partial(_parsed, parser, retag, k), work, jobs, batch_size=1)
    join = Joiner()
    return (join(r) if isinstance(r, str) else r for r in chain.from_iterable(results))


def _parsed(
    model: Model | ReplacingModel,
    retag: bool,
    k: int | None,
    batch: Sequence[conllu.Block | Sentence],
) -> list[str | InputError]:
    tagged: list[Sentence | InputError] = []
    for item in batch:
        try:
            sentence = conllu.decode(item, trees=False) if isinstance(item, conllu.Block) else item
            tagged.append(model.tag(sentence, retag))
        except InputError as error:
            tagged.append(error)
    parsed = model.parse_tagged([s for s in tagged if not isinstance(s, InputError)], k or 1)
    for parses in parsed if k else ():
        for rank, parse in enumerate(parses, 1):
            parse.set_meta("parse_rank", str(rank))
    texts = map(conllu.dumps, parsed)
    return [s if isinstance(s, InputError) else next(texts) for s in tagged]
