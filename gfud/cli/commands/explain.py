"""``gfud explain``."""

from __future__ import annotations

from functools import partial

import click

from gfud.cli.bridging import Settings, bridge_options
from gfud.cli.streams import Run


@click.command("explain")
@click.argument("arguments", nargs=-1, metavar="[FILE... | TREE | TEXT]")
@click.option("--why", metavar="RULE", help="A function, a helper, a category or FILE:LINE.")
@click.option("--at", metavar="WORD", help="The id, form or lemma of the word that --why is about.")
@click.option("--sent-id", metavar="ID", help="Only this sentence, or the tree with this number.")
@click.option("--text", is_flag=True, help="Parse each line, even if it looks like a tree.")
@bridge_options
def command(
    run: Run,
    settings: Settings,
    arguments: tuple[str, ...],
    why: str | None,
    at: str | None,
    sent_id: str | None,
    text: bool,
) -> None:
    """Show the steps of a conversion, each with its rule, or why a rule did not apply.

    CoNLL-U goes through ud2gf. A tree, or a text that the grammar parses, goes through gf2ud.
    """
    from gfud.diagnose.explain.explaining import explain_item, items

    if at and not why:
        raise click.UsageError("--at names the word for --why; name a rule too")
    work = partial(explain_item, settings.bridge(), text, why, at)
    run.write_each(work, items(arguments, run.encoding, sent_id))
