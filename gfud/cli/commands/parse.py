"""``gfud parse``."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import partial
from itertools import chain
from typing import TYPE_CHECKING

import click

from gfud.cli.commands.oov import STRATEGY, similarity_option
from gfud.cli.streams import Run, files_argument, progress, run_options
from gfud.errors import InputError

if TYPE_CHECKING:
    from gfud.formats.conllu import Block
    from gfud.parser.model import Model
    from gfud.parser.oov.replacement import ReplacingModel
    from gfud.trees import Sentence


@click.command("parse")
@files_argument
@click.option(
    "-m",
    "--model",
    "model_path",
    type=click.Path(exists=True, dir_okay=False),
    required=True,
    help="A model from gfud train.",
)
@click.option("--text", is_flag=True, help="Read plain text instead of CoNLL-U.")
@click.option("--lines", is_flag=True, help="Read plain text with one sentence a line.")
@click.option("--retag", is_flag=True, help="Replace the input's tags and lemmas.")
@click.option("-k", type=click.IntRange(1, 1000), metavar="N", help="Write the N best trees.")
@click.option("--oov", type=STRATEGY, help="Parse with known words in place of unknown ones.")
@click.option("--oov-after-tagging", is_flag=True, help="Tag the unknown words as they are.")
@similarity_option
@run_options(jobs=True)
def command(
    run: Run,
    files: tuple[str, ...],
    model_path: str,
    text: bool,
    lines: bool,
    retag: bool,
    k: int | None,
    oov: str | None,
    oov_after_tagging: bool,
    similarity: str | None,
) -> None:
    """Parse CoNLL-U or plain text into dependency trees.

    Tags and lemmas in the input are kept, and missing ones are filled in.
    """
    from gfud.formats.decoding import read_lines
    from gfud.parallel import ordered_map
    from gfud.parser.model import Model, batches
    from gfud.parser.oov.replacement import ReplacingModel

    if (similarity or oov_after_tagging) and not oov:
        raise click.UsageError("--similarity and --oov-after-tagging need --oov")
    model = Model.load(model_path)
    parser = ReplacingModel.around(model, oov, similarity, oov_after_tagging) if oov else model
    work: Iterable[Sequence[Block | Sentence]]
    if text or lines:
        # The end of a file ends a paragraph.
        rows = chain.from_iterable(chain(read_lines(f, run.encoding), [""]) for f in files or ["-"])
        work = batches(model.tokenise(rows, by_line=lines), lambda sentence: len(sentence.words))
    else:
        work = batches(run.blocks(files), lambda block: len(block.lines))
    results = ordered_map(partial(_parsed, parser, retag, k), work, run.jobs, batch_size=1)
    with run.output() as out:
        for result in progress(chain.from_iterable(results), "sentences"):
            if isinstance(result, InputError):
                run.report(result)
            else:
                out.write(result)


def _parsed(
    model: Model | ReplacingModel, retag: bool, k: int | None, batch: Sequence[Block | Sentence]
) -> list[str | InputError]:
    from gfud.formats import conllu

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
