"""``gfud vote``."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

import click

from gfud.cli.streams import FILE, Run, run_options

if TYPE_CHECKING:
    from gfud.formats.conllu import Block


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
    from gfud.parser.voting import MAJORITY, shares_of, side_by_side

    if files.count("-") > 1:
        raise click.UsageError("only one file can be standard input")
    try:
        shares = shares_of([float(w) for w in weights.split(",")] if weights else (), len(files))
    except ValueError:
        raise click.UsageError("--weights takes numbers with commas between, as 2,1,1") from None
    work = partial(_voted, shares, MAJORITY if abstain and quorum is None else quorum)
    run.write_each(work, side_by_side([run.blocks([file]) for file in files]))


def _voted(shares: list[float], quorum: float | None, blocks: tuple[Block, ...]) -> str:
    from gfud.formats import conllu
    from gfud.parser.voting import vote

    return conllu.encode(vote([conllu.decode(block) for block in blocks], shares, quorum))
