"""``gfud thesaurus``."""

from __future__ import annotations

import click

from gfud.cli.streams import Run, files_argument, progress, run_options

_COUNT = click.IntRange(1)


@click.command("thesaurus")
@files_argument
@click.option(
    "--neighbours",
    type=_COUNT,
    default=200,
    metavar="N",
    help="Similar words for each word; default 200.",
)
@click.option(
    "--least-shared",
    type=_COUNT,
    default=2,
    metavar="N",
    help="Contexts that similar words must share; default 2.",
)
@click.option(
    "--most-words",
    type=_COUNT,
    default=200_000,
    metavar="N",
    help="Keep the N commonest words; default 200000.",
)
@click.option(
    "--most-pairs",
    type=_COUNT,
    default=5_000_000,
    metavar="N",
    help="Hold N pairs of word and context; default 5000000.",
)
@run_options()
def command(run: Run, files: tuple[str, ...], **limits: int) -> None:
    """Find similar words in plain text, for parse --oov and gfud oov."""
    from gfud.formats.decoding import read_lines
    from gfud.parser.oov.similarity import dump_thesaurus
    from gfud.parser.oov.thesaurus import build_thesaurus

    lines = (line for file in files or ["-"] for line in read_lines(file, run.encoding))
    with run.output() as out:
        dump_thesaurus(progress(build_thesaurus(progress(lines, "lines"), **limits), "words"), out)
