"""``gfud compress``."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

import click

from gfud.cli.bridging import Settings, bridge_options
from gfud.cli.streams import FILE, Run, files_argument

if TYPE_CHECKING:
    from gfud.formats.conllu import Block
    from gfud.trees import Sentence


@click.command("compress")
@files_argument
@click.option(
    "-m",
    "--model",
    type=click.Path(exists=True, dir_okay=False),
    help="A model from compress --train. Default: shorten the AST.",
)
@click.option("--length", type=click.IntRange(1), metavar="N", help="Keep N words, if that can be.")
@click.option(
    "--train",
    "shorts",
    type=FILE,
    help="Learn -o MODEL from these compressions, one for each sentence.",
)
@bridge_options
def command(
    run: Run,
    settings: Settings,
    files: tuple[str, ...],
    model: str | None,
    length: int | None,
    shorts: str | None,
) -> None:
    """Shorten parsed sentences, and write each as a line of text.

    Without a model, optional phrases are left out of the sentence's AST.
    """
    if shorts:
        if model or length:
            raise click.UsageError("--train takes neither --model nor --length")
        _train(run, files, shorts)
        return
    shorten: Callable[[Sentence, int | None], str]
    if model:
        from gfud.compression.compressor import Compressor

        shorten = Compressor.load(model).compress
    else:
        from gfud.compression.by_ast import compress

        shorten = partial(compress, settings.bridge())
    with run.output() as out:
        for text in run.map(partial(_shortened, shorten, length), run.blocks(files)):
            # A bad sentence leaves an empty line, so that lines stay aligned.
            out.write(f"{text}\n" if isinstance(text, str) else "\n")


def _train(run: Run, files: tuple[str, ...], shorts: str) -> None:
    from gfud.compression.compressor import Compressor, aligned
    from gfud.formats.decoding import read_lines
    from gfud.rewrite.versions import as_v2

    if run.output_path is None or run.output_path == "-":
        raise click.UsageError("name the model's file with -o MODEL")
    if shorts == "-" and (not files or "-" in files):
        raise click.UsageError("only one file can be standard input")
    pairs = aligned(run.blocks(files), read_lines(shorts, run.encoding), run.report)
    Compressor.train((as_v2(sentence), kept) for sentence, kept in pairs).save(run.output_path)


def _shortened(
    shorten: Callable[[Sentence, int | None], str], length: int | None, block: Block
) -> str:
    from gfud.formats import conllu
    from gfud.rewrite.versions import as_v2

    return shorten(as_v2(conllu.decode(block)), length)
