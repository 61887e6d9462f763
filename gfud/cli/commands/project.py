"""``gfud project``."""

from __future__ import annotations

from typing import Any

import click

from gfud.cli.streams import FILE, Run, progress, run_options

_PERCENT: dict[str, Any] = {"type": click.FloatRange(0, 100), "default": 100, "metavar": "PERCENT"}


@click.command("project")
@click.argument("source", type=FILE)
@click.argument("target", type=FILE)
@click.argument("more", nargs=-1, type=FILE, metavar="[--align FILE...]")
@click.option(
    "--align",
    type=FILE,
    multiple=True,
    help="Pharaoh links: one file, or the forward and the reverse one. Default: run eflomal.",
)
@click.option("--save-align", metavar="PREFIX", help="Write the links to PREFIX.fwd and .rev.")
@click.option(
    "--em",
    type=click.Choice(["contextual", "selection", "none"]),
    default="contextual",
    help="Rescore arcs by a log-linear model (default), by selection in k-best trees, or not.",
)
@click.option(
    "--features",
    metavar="TRAITS",
    multiple=True,
    help="What makes an arc's type, as in lemma,label or upos,side,distance. Repeatable.",
)
@click.option("-k", type=click.IntRange(1, 1000), default=10, help="Trees that selection sees.")
@click.option("--iterations", type=click.IntRange(1, 1000), help="Rounds of EM.")
@click.option(
    "--config",
    "configs",
    metavar="FILE",
    multiple=True,
    help="Rewrite rules, or a shipped set: ud (the default), polish, none. Repeatable.",
)
@click.option("--max-nonprojective", **_PERCENT, help="Drop trees with more non-projective arcs.")
@click.option("--max-dep", **_PERCENT, help="Drop trees with more arcs labelled dep.")
@run_options(jobs=True)
def command(
    run: Run,
    source: str,
    target: str,
    more: tuple[str, ...],
    align: tuple[str, ...],
    **settings: Any,
) -> None:
    """Project the trees of SOURCE onto its tagged translation, TARGET."""
    from gfud.formats import conllu
    from gfud.formats.columns import Joiner
    from gfud.projection.projector import ProjectionSettings, project

    if more and not align:
        raise click.UsageError("expected two treebanks; alignment files go after --align")
    trees = project(
        source,
        target,
        align + more,
        ProjectionSettings(**settings),
        jobs=run.jobs,
        encoding=run.encoding,
        on_error=run.report,
        progress=progress,
    )
    dropped, join = 0, Joiner()
    with run.output() as out:
        for tree in trees:
            dropped += tree is None
            out.write(join(conllu.encode(tree)) if tree else "")
    if dropped:
        click.echo(f"the filters dropped {dropped:,} of the trees", err=True)
