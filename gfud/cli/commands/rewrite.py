"""``gfud rewrite``."""

from __future__ import annotations

from functools import partial

import click

from gfud.cli.streams import Run, files_argument, run_options


@click.command("rewrite")
@files_argument
@click.option(
    "--config",
    "configs",
    type=click.Path(exists=True, dir_okay=False),
    multiple=True,
    help="A file of rewrite rules. Repeatable.",
)
@click.option("-e", "--rule", "rules", metavar="RULE", multiple=True, help="A rule. Repeatable.")
@click.option("--trace", is_flag=True, help="Note each firing in a comment of its sentence.")
@run_options(jobs=True)
def command(
    run: Run, files: tuple[str, ...], configs: tuple[str, ...], rules: tuple[str, ...], trace: bool
) -> None:
    """Apply rewrite rules to a treebank.

    \b
    gfud rewrite -e 'h > c=cc, h > k=conj, c << k => attach c to k' old.conllu
    """
    from gfud.config.rewrite.reading import load_rewrites
    from gfud.rewrite import Rewriter
    from gfud.rewrite.treebank import rewrite_block

    if not configs and not rules:
        raise click.UsageError("give rules with --config FILE or -e RULE")
    rewriter = Rewriter(load_rewrites(configs, rules))
    run.write_each(partial(rewrite_block, rewriter, trace), run.blocks(files))
