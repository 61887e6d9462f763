"""``gfud roundtrip``."""

from __future__ import annotations

from functools import partial

import click

from gfud.cli.bridging import Settings, bridge_options
from gfud.cli.streams import Run, files_argument
from gfud.errors import InputError


@click.command("roundtrip")
@files_argument
@click.option("--json", "as_json", is_flag=True, help="Write JSON.")
@click.option("--top", type=click.IntRange(0), default=20, help="How many constructions to list.")
@bridge_options
def command(run: Run, settings: Settings, files: tuple[str, ...], as_json: bool, top: int) -> None:
    """Take a treebank to ASTs and back, and report what survives and what is lost."""
    import json

    from gfud.evaluate.roundtrip import Scores, round_trip

    scores = Scores()
    for trip in run.map(partial(round_trip, settings.bridge()), run.blocks(files)):
        if not isinstance(trip, InputError):
            scores.add(trip)
    with run.output() as out:
        if as_json:
            out.write(json.dumps(scores.summary(top), ensure_ascii=False, indent=2) + "\n")
        else:
            out.write(scores.report(top))
