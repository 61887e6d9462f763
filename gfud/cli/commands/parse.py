"""``gfud parse``."""

from __future__ import annotations

from typing import Any

import click

from gfud.cli.bridging import Text, text_options
from gfud.cli.commands.oov import STRATEGY, similarity_option
from gfud.cli.streams import Run, files_argument, progress, run_options
from gfud.errors import InputError


@click.command("parse")
@files_argument
@click.option("-l", "--lang", metavar="L", help="Use the shipped model: en (default), sv or fi.")
@text_options
@click.option("--retag", is_flag=True, help="Replace the input's tags and lemmas.")
@click.option("-k", type=click.IntRange(1, 1000), metavar="N", help="Write the N best trees.")
@click.option("--oov", type=STRATEGY, help="Parse with known words in place of unknown ones.")
@click.option("--oov-after-tagging", is_flag=True, help="Tag the unknown words as they are.")
@similarity_option
@run_options(jobs=True)
def command(run: Run, files: tuple[str, ...], lang: str | None, text: Text, **options: Any) -> None:
    """Parse CoNLL-U or plain text into dependency trees.

    Tags and lemmas in the input are kept, and missing ones are filled in.
    """
    from gfud.parser.jobs import parse_files

    if (options["similarity"] or options["oov_after_tagging"]) and not options["oov"]:
        raise click.UsageError("--similarity and --oov-after-tagging need --oov")
    model = text.loaded(lang)
    options |= {"text": text.text, "lines": text.lines}
    results = parse_files(model, files or ["-"], encoding=run.encoding, jobs=run.jobs, **options)
    with run.output() as out:
        for result in progress(results, "sentences"):
            if isinstance(result, InputError):
                run.report(result)
            else:
                out.write(result)
