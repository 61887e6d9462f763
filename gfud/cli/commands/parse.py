"""``gfud parse``."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

import click

from gfud.cli.streams import Run, files_argument, run_options

if TYPE_CHECKING:
    from gfud.formats.conllu import Block
    from gfud.parser.model import Model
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
@run_options(jobs=True)
def command(
    run: Run,
    files: tuple[str, ...],
    model_path: str,
    text: bool,
    lines: bool,
    retag: bool,
    k: int | None,
) -> None:
    """Parse CoNLL-U or plain text into dependency trees.

    Tags and lemmas in the input are kept, and missing ones are filled in.
    """
    from gfud.formats.decoding import read_lines
    from gfud.parser.model import Model

    model = Model.load(model_path)
    work = partial(_parsed, model, retag, k)
    if text or lines:
        rows = (
            row
            for file in files or ["-"]
            for part in (read_lines(file, run.encoding), [""])
            for row in part
        )
        run.write_each(work, model.tokenise(rows, by_line=lines))
    else:
        run.write_each(work, run.blocks(files))


def _parsed(model: Model, retag: bool, k: int | None, item: Block | Sentence) -> str:
    from gfud.formats import conllu

    sentence = conllu.decode(item, trees=False) if isinstance(item, conllu.Block) else item
    parses = model.parse_k_best(sentence, k or 1, retag)
    for rank, parse in enumerate(parses if k else (), 1):
        parse.set_meta("parse_rank", str(rank))
    return conllu.dumps(parses)
