"""``gfud augment``."""

from __future__ import annotations

import click

from gfud.cli.bridging import Settings, bridge_options
from gfud.cli.streams import Run, files_argument


@click.command("augment")
@files_argument
@click.option(
    "--change",
    "changes",
    type=click.Choice(["tense", "polarity", "question", "voice", "add", "drop"]),
    multiple=True,
    help="What to vary; repeatable. Default: all.",
)
@click.option("--seed", type=int, default=1, help="Default 1.")
@click.option(
    "-m",
    "--model",
    type=click.Path(exists=True, dir_okay=False),
    help="The model of added modifiers, as for bootstrap.",
)
@bridge_options
def command(
    run: Run,
    settings: Settings,
    files: tuple[str, ...],
    changes: tuple[str, ...],
    seed: int,
    model: str | None,
) -> None:
    """Write variants of a treebank's sentences, at most one for each kind of change."""
    from gfud.bootstrap.augmentation import CHANGES, Augmenter, attested_forms
    from gfud.bootstrap.generation.model import choose_model
    from gfud.formats import conllu
    from gfud.formats.spool import twice

    bridge = settings.bridge()
    chosen = choose_model(bridge.grammar, settings.grammar, model, settings.probs)
    wanted = list(dict.fromkeys(changes or CHANGES))
    with twice(run.sentences(files)) as (first, second), run.output() as out:
        augmenter = Augmenter(bridge, chosen, attested_forms(first), wanted, seed)
        for found in run.map(augmenter.variants, enumerate(second, 1)):
            if isinstance(found, list):
                conllu.dump(found, out)
