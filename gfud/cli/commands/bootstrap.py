"""``gfud bootstrap``."""

from __future__ import annotations

from contextlib import ExitStack
from functools import partial

import click

from gfud.cli.bridging import NO_WIDE, Settings, bridge_options
from gfud.cli.streams import CORPUS, Run, progress

_LENGTH = click.IntRange(1, 500)


@click.command("bootstrap")
@click.option("-n", type=click.IntRange(0), default=1000, metavar="N", help="Default 1000.")
@click.option("--seed", type=int, default=1, help="Default 1.")
@click.option(
    "-m",
    "--model",
    type=click.Path(exists=True, dir_okay=False),
    help="A model from probs --conditional. Default: beside the grammar, else built in.",
)
@click.option("--delex", is_flag=True, help="Write _ for forms and lemmas.")
@click.option("--with-ast", is_flag=True, help="Add each sentence's AST as a comment.")
@click.option("--max-depth", type=click.IntRange(1, 200), default=40, help="Of an AST; default 40.")
@click.option("--min-length", type=_LENGTH, default=1, help="In words; default 1.")
@click.option("--max-length", type=_LENGTH, default=50, help="In words; default 50.")
@click.option(
    "--parallel",
    type=(str, str),
    multiple=True,
    metavar="L FILE",
    help="Also write the same trees in language L to FILE; repeatable.",
)
@CORPUS
@NO_WIDE
@bridge_options
def command(
    run: Run,
    settings: Settings,
    n: int,
    seed: int,
    model: str | None,
    delex: bool,
    with_ast: bool,
    parallel: tuple[tuple[str, str], ...],
    corpus: str | None,
    **bounds: int,
) -> None:
    """Generate a UD treebank of N different sentences from a grammar.

    With --probs, trees are drawn from those context-free probabilities instead of the model.
    """
    import os

    from gfud.bootstrap.generation.model import choose_model
    from gfud.bootstrap.generation.treebank import Bounds, Generator, shortfall

    paths = [run.output_path or "-", *(path for _, path in parallel)]
    if len(set(map(os.path.realpath, paths))) < len(paths):
        raise click.UsageError("each language needs a file of its own")
    plain = settings._replace(probs=None)  # they would only make the grammar compile again
    bridges = [plain.bridge(), *(plain._replace(lang=L, config=()).bridge() for L, _ in parallel)]
    chosen = choose_model(bridges[0].grammar, settings.grammar, model, settings.probs, bool(corpus))
    generator = Generator(bridges, chosen, seed, Bounds(**bounds), delex, with_ast)
    if corpus:
        generator = generator.with_corpus(run.corpus(corpus), run.jobs)
    with ExitStack() as stack:
        outputs = [stack.enter_context(Run(path, None, False, 1).output()) for path in paths]
        written = generator.write(n, outputs, run.jobs, partial(progress, total=n))
    if written < n:
        click.echo(f"warning: {shortfall(written)}", err=True)
