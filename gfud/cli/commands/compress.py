"""``gfud compress``."""

from __future__ import annotations

import click

from gfud.cli.bridging import Settings, bridge_options
from gfud.cli.streams import FILE, Run, files_argument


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
    from gfud.compression.jobs import compressing, train_compressor
    from gfud.formats.decoding import read_lines

    if shorts:
        if model or length:
            raise click.UsageError("--train takes neither --model nor --length")
        if run.output_path is None or run.output_path == "-":
            raise click.UsageError("name the model's file with -o MODEL")
        if shorts == "-" and (not files or "-" in files):
            raise click.UsageError("only one file can be standard input")
        lines = read_lines(shorts, run.encoding)
        return train_compressor(run.blocks(files), lines, run.output_path, run.report)
    work = compressing(model or settings.bridge(), length)
    with run.output() as out:
        for text in run.map(work, run.blocks(files)):
            # A bad sentence leaves an empty line, so that lines stay aligned.
            out.write(f"{text}\n" if isinstance(text, str) else "\n")
