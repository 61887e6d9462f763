"""``gfud vote``."""

from __future__ import annotations

from functools import partial

import click

from gfud.cli.streams import FILE, Run, run_options


@click.command("vote")
@click.argument("files", nargs=-1, type=FILE, required=True)
@click.option("--weights", metavar="W,W,...", help="A weight for each file; default equal.")
@click.option("--abstain", is_flag=True, help="Mark arcs with too few votes as Check= in MISC.")
@click.option(
    "--quorum",
    type=click.FloatRange(0, 1),
    metavar="SHARE",
    help="Abstain below this share of the votes; default: without a majority.",
)
@run_options(jobs=True)
def command(
    run: Run, files: tuple[str, ...], weights: str | None, abstain: bool, quorum: float | None
) -> None:
    """Combine several parses of the same words into one tree a sentence.

    Name the best parser's file first: it wins ties, and gives all but heads and labels.
    """
    from gfud.parser.voting import MAJORITY, shares_of, side_by_side, vote_blocks

    if files.count("-") > 1:
        raise click.UsageError("only one file can be standard input")
    try:
        shares = shares_of([float(w) for w in weights.split(",")] if weights else (), len(files))
    except ValueError:
        raise click.UsageError("--weights takes numbers with commas between, as 2,1,1") from None
    work = partial(vote_blocks, shares, MAJORITY if abstain and quorum is None else quorum)
    run.write_each(work, side_by_side([run.blocks([file]) for file in files]))
