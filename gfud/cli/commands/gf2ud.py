"""``gfud gf2ud``."""

from __future__ import annotations

from functools import partial

import click

from gfud.cli import positional
from gfud.cli.bridging import Settings, bridge_options
from gfud.cli.streams import Run


@click.command("gf2ud")
@positional.arguments
@click.option("--text", is_flag=True, help="Read sentences, and parse them with the grammar.")
@click.option(
    "--tree",
    "kind",
    type=click.Choice(["full", "collapsed", "abstract"]),
    default="full",
    help="All words; no syncategorematic words; or the lexical functions themselves.",
)
@click.option("--with-ast", is_flag=True, help="Add each sentence's AST as a comment.")
@bridge_options
def command(
    run: Run, settings: Settings, arguments: tuple[str, ...], text: bool, kind: str, with_ast: bool
) -> None:
    """Convert GF trees, one a line, to CoNLL-U.

    As in gf-ud, `gfud gf2ud PATH LANG CAT` converts standard input by PATH.pgf and its labels.
    """
    from gfud.bridge.jobs import gf2ud_line, numbered_lines

    if call := positional.call_or_files(arguments):
        return positional.gf2ud(run, call, text)
    work = partial(gf2ud_line, settings.bridge(), text, kind, with_ast)
    run.write_each(work, numbered_lines(arguments, run.encoding, text), "trees")
