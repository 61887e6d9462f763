"""``gfud eval``."""

from __future__ import annotations

import click

from gfud.cli.streams import FILE, Run, run_options


@click.command("eval")
@click.argument("gold", type=FILE)
@click.argument("system", type=FILE, default="-")
@click.option("--punct/--no-punct", default=True, help="Count punctuation (the default), or not.")
@click.option(
    "--by",
    "tables",
    type=click.Choice(["label", "length", "distance"]),
    multiple=True,
    help="Add a table of LAS by label, sentence length or arc length.",
)
@click.option("--json", "as_json", is_flag=True, help="Write all figures as JSON.")
@run_options()
def command(
    run: Run, gold: str, system: str, punct: bool, tables: tuple[str, ...], as_json: bool
) -> None:
    """Score the trees and tags in SYSTEM (or standard input) against those in GOLD."""
    import json

    from gfud.evaluate.attachment import score
    from gfud.formats.conllu import load

    if gold == system == "-":
        raise click.UsageError("only one of GOLD and SYSTEM can be standard input")
    # A score over some of the sentences would mislead, so the first bad one ends the run.
    scores = score(load(gold, encoding=run.encoding), load(system, encoding=run.encoding), punct)
    with run.output() as out:
        out.write(
            json.dumps(scores.summary(), indent=2) + "\n" if as_json else scores.report(tables)
        )
