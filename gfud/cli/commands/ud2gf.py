"""``gfud ud2gf``."""

from __future__ import annotations

from functools import partial

import click

from gfud.cli import positional
from gfud.cli.bridging import Settings, bridge_options
from gfud.cli.streams import Run
from gfud.errors import InputError


@click.command("ud2gf")
@positional.arguments
@click.option(
    "-f",
    "--format",
    "format_",
    type=click.Choice(["gft", "jsonl"]),
    default="gft",
    help="One tree a line, or one JSON object a line.",
)
@click.option("-k", type=click.IntRange(1, 1000), default=1, metavar="N", help="The N best trees.")
@click.option("--delex", is_flag=True, help="Give all words as strings, without the lexicon.")
@click.option("--no-backups", is_flag=True, help="Leave uninterpreted words out of the trees.")
@click.option("--stats", is_flag=True, help="Sum up the coverage on standard error.")
@bridge_options
def command(
    run: Run,
    settings: Settings,
    arguments: tuple[str, ...],
    format_: str,
    k: int,
    delex: bool,
    no_backups: bool,
    stats: bool,
) -> None:
    """Convert CoNLL-U to GF trees. Line i of the output is about sentence i.

    Of the alternatives that `gfud parse -k` writes for a sentence, the one that is interpreted
    best is kept.

    As in gf-ud, `gfud ud2gf PATH LANG CAT OPTION...` converts standard input by PATH.pgf and its
    labels. The options are ud, at, tc, lin, sum, stat, msg and no-backups.
    """
    from gfud.bridge.jobs import Coverage, bad_sentence, grouped_parses, ud2gf_blocks

    if call := positional.call_or_files(arguments):
        return positional.ud2gf(run, call, k, delex, not no_backups)
    work = partial(ud2gf_blocks, settings.bridge(delex=delex, backups=not no_backups), format_, k)
    coverage = Coverage()
    with run.output() as out:
        for result in run.map(work, grouped_parses(run.blocks(arguments))):
            line, counts = (
                bad_sentence(format_, result) if isinstance(result, InputError) else result
            )
            out.write(line)
            coverage.add(counts)
    if stats:
        click.echo(coverage.report(), err=True)
