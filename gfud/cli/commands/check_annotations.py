"""``gfud check-annotations``."""

from __future__ import annotations

import click

from gfud.cli.commands import check
from gfud.cli.positional import grammar_file


@click.command("check-annotations")
@click.argument("path")
@click.argument("lang")
@click.argument("cat")
def command(path: str, lang: str, cat: str) -> None:
    """gf-ud's name for check, of PATH.pgf and its labels."""
    arguments = ["--grammar", grammar_file(path, lang), "--lang", lang, "--cat", cat]
    with check.command.make_context("gfud check", arguments) as context:
        check.command.invoke(context)
