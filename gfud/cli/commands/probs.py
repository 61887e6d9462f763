"""``gfud probs``."""

from __future__ import annotations

from functools import partial

import click

from gfud.cli.bridging import Settings, bridge_options
from gfud.cli.streams import Run, files_argument


@click.command("probs")
@files_argument
@click.option(
    "--conditional",
    is_flag=True,
    help="Write a model for bootstrap --model, which sees each function's parent and more.",
)
@bridge_options
def command(run: Run, settings: Settings, files: tuple[str, ...], conditional: bool) -> None:
    """Estimate the probabilities of a grammar's functions, and write GF's .probs.

    Each file holds ASTs, one a line, or CoNLL-U, which goes through ud2gf.
    """
    from gfud.bootstrap.generation import estimation
    from gfud.formats import gft, probs

    bridge = settings.bridge()
    texts = run.map(partial(estimation.tree_of, bridge), estimation.read_items(files, run.encoding))
    trees = (gft.decode(text) for text in texts if isinstance(text, str))
    with run.output() as out:
        if conditional:
            estimation.estimate_model(bridge.grammar, trees).dump(out)
        else:
            probs.dump(estimation.estimate_probs(bridge.grammar, trees), out)
