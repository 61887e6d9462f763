"""The options that ``stats`` and ``compare`` share."""

from __future__ import annotations

import click

by_option = click.option(
    "--by",
    "tables",
    metavar="TABLE",
    multiple=True,
    help="upos, label, feature, subtree, length, depth, nonprojective (the default is these); "
    "form, lemma, xpos, feats; or columns joined as in upos+label. Repeatable.",
)
top_option = click.option(
    "--top",
    type=click.IntRange(0),
    metavar="N",
    help="Rows a table. Default: 20, or all with --by or --json.",
)
json_option = click.option("--json", "as_json", is_flag=True, help="Write JSON.")


def row_limit(top: int | None, tables: tuple[str, ...], as_json: bool) -> int | None:
    """How many rows a table gets; None for all."""
    return 20 if top is None and not tables and not as_json else top
