"""``gfud train``."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable, Sequence
from typing import Any

import click

from gfud.cli.streams import CORPUS, FILE, Run, files_argument, run_options

_COUNT = click.IntRange(1)


@click.command("train")
@files_argument
@click.option("--kind", type=click.Choice(["mst", "bigram"]), help="The parser; default mst.")
@click.option("--dev", type=FILE, help="Stop when these trees are parsed no better.")
@click.option("--delex", is_flag=True, help="Ignore forms and lemmas, to parse other languages.")
@click.option(
    "--morphology/--no-morphology", default=True, help="Use FEATS (default), or UPOS alone."
)
@click.option("--tagger/--no-tagger", default=True, help="Also learn to read plain text (default).")
@click.option(
    "--order", type=click.IntRange(1, 3), help="1: arcs; 2: siblings; 3: grandparents (default)."
)
@click.option(
    "--decoder",
    type=click.Choice(["non-projective", "projective"]),
    help="Whether arcs may cross (default) or not.",
)
@click.option(
    "--labelling",
    type=click.Choice(["both", "joint", "two-stage"]),
    help="Label with the search for heads, after it, or both (default).",
)
@click.option("--epochs", type=_COUNT, metavar="N", help="Passes over the trees; default 6.")
@click.option("--k-best", type=_COUNT, metavar="N", help="Wrong trees in each update; default 1.")
@click.option(
    "--cost-augmented/--no-cost-augmented", default=True, help="Seek out wrong trees (default)."
)
@click.option(
    "--cutoff", type=click.IntRange(0), metavar="N", help="Drop features seen under N times."
)
@click.option(
    "--candidates",
    type=click.IntRange(1, 50),
    metavar="N",
    help="Heads a word after pruning; default 10.",
)
@click.option(
    "--guide",
    type=click.Path(exists=True, dir_okay=False),
    metavar="MODEL",
    help="Stack on a model that was trained on other data.",
)
@click.option(
    "--guide-trees", type=FILE, help="Stack on any parser's trees for the same sentences."
)
@click.option(
    "--jackknife",
    type=click.IntRange(2),
    metavar="N",
    help="Stack on a first parser of the same data, in N folds.",
)
@click.option("--several-heads", is_flag=True, help="Also learn the DEPS column.")
@click.option("--predicted-tags", is_flag=True, help="Train for plain text, on a tagger's tags.")
@click.option(
    "--extra", type=FILE, multiple=True, help="Trees that count for less, such as generated ones."
)
@click.option("--words", type=FILE, help="A list of FORM, LEMMA, UPOS and FEATS for the tagger.")
@click.option("--compact", is_flag=True, help="Round the weights, for a smaller file.")
@click.option("--seed", type=int, help="The seed of the order of training; default 1.")
@CORPUS
@run_options()
def command(
    run: Run,
    files: tuple[str, ...],
    dev: str | None,
    guide: str | None,
    guide_trees: str | None,
    extra: tuple[str, ...],
    words: str | None,
    corpus: str | None,
    **options: Any,
) -> None:
    """Train a parser on CoNLL-U trees, and write it to -o MODEL."""
    path = run.output_path
    if path is None or path == "-":
        raise click.UsageError("name the model's file with -o MODEL")
    if os.path.isdir(path) or not os.access(os.path.dirname(path) or ".", os.W_OK):
        raise click.UsageError(f"cannot write {path}")

    from gfud.formats import word_list
    from gfud.parser.model import Model
    from gfud.parser.settings import TrainingSettings
    from gfud.parser.training import train
    from gfud.trees import Sentence

    given = {name: value for name, value in options.items() if value is not None}
    settings = TrainingSettings(**given)
    trees: Iterable[Sentence] = run.sentences(files)
    if corpus:
        from gfud.bootstrap.self_training import with_text

        trees = with_text(trees, run.corpus(corpus), settings, _progress)
    train(
        trees,
        settings,
        development=run.sentences([dev]) if dev else (),
        guide=Model.load(guide) if guide else None,
        guide_trees=run.sentences([guide_trees]) if guide_trees else None,
        extra=run.sentences(extra) if extra else (),
        words=word_list.load(words, run.encoding, run.report) if words else (),
        progress=_progress,
    ).save(path)


def _progress(items: Sequence[Any], step: str) -> Iterable[Any]:
    if not sys.stderr.isatty():
        return items
    from tqdm import tqdm

    return tqdm(items, step, unit=" sentences", leave=False)
