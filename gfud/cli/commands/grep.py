"""``gfud grep``."""

from __future__ import annotations

from functools import partial

import click

from gfud.cli.streams import Run, files_argument, run_options


@click.command("grep")
@click.argument("pattern")
@files_argument
@click.option(
    "--format",
    "style",
    type=click.Choice(["conllu", "text", "jsonl"]),
    default="conllu",
    help="The sentences (default), or a line a match.",
)
@click.option("-v", "--invert", is_flag=True, help="Select the sentences without a match.")
@click.option("-c", "--count", is_flag=True, help="Print only how many would be shown.")
@click.option(
    "--tally",
    metavar="W.ATTR",
    multiple=True,
    help="Count matches by an attribute, as in o.lemma. Repeatable.",
)
@run_options(jobs=True)
def command(
    run: Run,
    pattern: str,
    files: tuple[str, ...],
    style: str,
    invert: bool,
    count: bool,
    tally: tuple[str, ...],
) -> None:
    """Find the sentences of a treebank that match a pattern.

    \b
    gfud grep 'v[VERB] > o=obj, o << v' --format text treebank.conllu
    """
    from gfud.config.rewrite.reading import parse_query, parse_terms
    from gfud.rewrite import Matcher
    from gfud.rewrite.treebank import counted, grep_block

    if tally and invert:
        raise click.UsageError("--invert leaves no matches to --tally")
    query = parse_query(pattern)
    work = partial(grep_block, Matcher(query), parse_terms(tally, query) or style, invert)
    found = (x for xs in run.map(work, run.blocks(files)) if isinstance(xs, list) for x in xs)
    with run.output() as out:
        out.writelines(counted(found, bool(tally), count))
