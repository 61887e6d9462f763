"""``gfud compare``."""

from __future__ import annotations

import click

from gfud.cli.streams import FILE, Run, progress, run_options
from gfud.cli.tables import by_option, json_option, row_limit, top_option


@click.command("compare")
@click.argument("first", type=FILE)
@click.argument("second", type=FILE, default="-")
@by_option
@top_option
@json_option
@run_options()
def command(
    run: Run, first: str, second: str, tables: tuple[str, ...], top: int | None, as_json: bool
) -> None:
    """Tell how alike two treebanks are, and what each lacks. SECOND may be standard input."""
    import json

    from gfud.evaluate.statistics import Statistics, compare, comparison_report

    if first == second == "-":
        raise click.UsageError("only one file can be standard input")
    both = [Statistics(progress(run.sentences([f]), "sentences"), tables) for f in (first, second)]
    comparison = compare(both[0], both[1], row_limit(top, tables, as_json))
    with run.output() as out:
        if as_json:
            out.write(json.dumps(comparison, ensure_ascii=False, indent=2) + "\n")
        else:
            out.write(comparison_report(comparison))
