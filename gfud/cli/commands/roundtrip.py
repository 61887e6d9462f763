"""``gfud roundtrip``."""

from __future__ import annotations

from functools import partial

import click

from gfud.cli.bridging import Settings, Text, bridge_options, text_options
from gfud.cli.streams import Run, files_argument
from gfud.errors import InputError


@click.command("roundtrip")
@files_argument
@click.option("--json", "as_json", is_flag=True, help="Write JSON.")
@click.option("--html", is_flag=True, help="Write a page that draws the worst sentences.")
@click.option("--top", type=click.IntRange(0), default=20, help="How many constructions to list.")
@text_options
@bridge_options
def command(
    run: Run,
    settings: Settings,
    files: tuple[str, ...],
    as_json: bool,
    html: bool,
    top: int,
    text: Text,
) -> None:
    """Take a treebank to ASTs and back, and report what survives and what is lost."""
    import json

    from gfud.evaluate.roundtrip import Scores, round_trip
    from gfud.formats.decoding import name_of
    from gfud.render.reports import RoundTripReport

    if as_json and html:
        raise click.UsageError("choose one of --json and --html")
    bridge = settings.bridge(model=text.model)
    scores, report = Scores(), RoundTripReport(bridge, [*map(name_of, files or ["-"])])
    for trip in run.map(partial(round_trip, bridge), text.blocks(run, bridge, files)):
        if not isinstance(trip, InputError):
            scores.add(trip)
            if html:
                report.add(trip)
    with run.output() as out:
        if html:
            out.writelines(report.page(scores, top))
        elif as_json:
            out.write(json.dumps(scores.summary(top), ensure_ascii=False, indent=2) + "\n")
        else:
            out.write(scores.report(top))
