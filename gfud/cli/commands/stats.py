"""``gfud stats``."""

from __future__ import annotations

import click

from gfud.cli.streams import Run, files_argument, progress, run_options
from gfud.cli.tables import by_option, json_option, row_limit, top_option


@click.command("stats")
@files_argument
@by_option
@top_option
@json_option
@run_options()
def command(
    run: Run, files: tuple[str, ...], tables: tuple[str, ...], top: int | None, as_json: bool
) -> None:
    """Count a treebank's tags, labels, features and shapes of trees."""
    import json

    from gfud.evaluate.statistics import Statistics

    statistics = Statistics(progress(run.sentences(files), "sentences"), tables)
    top = row_limit(top, tables, as_json)
    with run.output() as out:
        if as_json:
            out.write(json.dumps(statistics.summary(top), ensure_ascii=False, indent=2) + "\n")
        else:
            out.write(statistics.report(top))
