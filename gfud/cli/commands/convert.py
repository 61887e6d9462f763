"""``gfud convert``."""

from __future__ import annotations

import click

from gfud.cli.streams import Run, files_argument, run_options


@click.command("convert")
@files_argument
@click.option(
    "--config",
    "configs",
    metavar="FILE",
    multiple=True,
    help="A head table and rules, or a shipped one: penn (the default), marked. Repeatable.",
)
@click.option("--keep-phrases", is_flag=True, help="Write what the rules saw of phrases to MISC.")
@run_options(jobs=True)
def command(run: Run, files: tuple[str, ...], configs: tuple[str, ...], keep_phrases: bool) -> None:
    """Convert bracketed constituency trees to CoNLL-U."""
    from gfud.config.rewrite.reading import rules_file
    from gfud.constituents.conversion import Converter
    from gfud.formats import brackets

    converter = Converter([rules_file(name, "conversion") for name in configs], keep_phrases)
    blocks = (b for file in files or ["-"] for b in brackets.read_blocks(file, run.encoding))
    run.write_each(converter.convert_block, enumerate(blocks, 1), "trees")
