"""``gfud eval``."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

import click

from gfud.cli.streams import FILE, Run, run_options

if TYPE_CHECKING:
    from gfud.trees import Sentence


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
@click.option(
    "--train", type=FILE, multiple=True, help="Also score the words that are not in these trees."
)
@click.option("--baseline", type=FILE, help="Compare with these trees, by McNemar's test.")
@click.option("--json", "as_json", is_flag=True, help="Write all figures as JSON.")
@click.option("--html", is_flag=True, help="Write a page that draws the differences.")
@run_options()
def command(
    run: Run,
    gold: str,
    system: str,
    punct: bool,
    tables: tuple[str, ...],
    train: tuple[str, ...],
    baseline: str | None,
    as_json: bool,
    html: bool,
) -> None:
    """Score the trees and tags in SYSTEM (or standard input) against those in GOLD."""
    import json

    from gfud.evaluate.evaluation import evaluate
    from gfud.formats.conllu import load

    if as_json and html:
        raise click.UsageError("choose one of --json and --html")
    if [gold, system, baseline, *train].count("-") > 1:
        raise click.UsageError("only one file can be standard input")
    # A score over some of the sentences would mislead, so the first bad one ends the run.
    trees: list[Iterable[Sentence]] = [load(f, encoding=run.encoding) for f in (gold, system)]
    if html:  # the page draws them
        trees = [list(sentences) for sentences in trees]
    result = evaluate(
        *trees,
        training=run.sentences(train, trees=False) if train else None,
        baseline=load(baseline, encoding=run.encoding) if baseline else None,
        punctuation=punct,
    )
    with run.output() as out:
        if html:
            from gfud.formats.decoding import name_of
            from gfud.render.reports import evaluation

            roles: dict[str, Iterable[str | None]] = {
                "Gold": [gold],
                "System": [system],
                "Baseline": [baseline],
                "Training": train,
            }
            names = {role: [name_of(f) for f in files if f] for role, files in roles.items()}
            out.writelines(evaluation(result.summary(), trees[0], trees[1], punct, names))
        elif as_json:
            out.write(json.dumps(result.summary(), indent=2) + "\n")
        else:
            out.write(result.report(tables))
