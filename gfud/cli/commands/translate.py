"""``gfud translate``."""

from __future__ import annotations

from functools import partial

import click

from gfud.cli.bridging import Settings, Text, bridge_options, text_options
from gfud.cli.streams import Run, files_argument
from gfud.errors import InputError


@click.command("translate")
@files_argument
@click.option("-t", "--to", metavar="L", required=True, help="The language to translate into.")
@click.option(
    "--to-config",
    type=click.Path(exists=True, dir_okay=False),
    multiple=True,
    help="A .labels file for that language; repeatable.",
)
@click.option(
    "-f",
    "--format",
    "format_",
    type=click.Choice(["conllu", "text"]),
    default="conllu",
    help="Trees, or one sentence a line with * before untranslated words.",
)
@text_options
@bridge_options
def command(
    run: Run,
    settings: Settings,
    files: tuple[str, ...],
    to: str,
    to_config: tuple[str, ...],
    format_: str,
    text: Text,
) -> None:
    """Translate CoNLL-U or text into another language of the grammar.

    Backups appear in brackets, and words outside the lexicon get Untranslated=Yes in MISC.
    """
    from gfud.bridge.translation import translate_block

    target = settings._replace(lang=to, config=to_config).bridge()
    source = settings.bridge(model=text.model)
    work = partial(translate_block, source, target, format_ == "text")
    with run.output() as out:
        for result in run.map(work, enumerate(text.blocks(run, source, files), 1)):
            if not isinstance(result, InputError):
                out.write(result)
            elif format_ == "text":
                out.write("?\n")  # so that lines stay aligned
