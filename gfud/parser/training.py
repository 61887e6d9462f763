"""From trees to a model: ``gfud train`` as one call."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from itertools import pairwise

from gfud.errors import InputError, SetupError
from gfud.learning.progress import Progress, silently
from gfud.parser.bigram.parser import BigramParser
from gfud.parser.model import Model
from gfud.parser.mst.training import Guided, train_mst
from gfud.parser.settings import TrainingSettings
from gfud.parser.several_heads import SeveralHeads
from gfud.parser.tagging.lemmatiser import Lemmatiser
from gfud.parser.tagging.tagger import Tagger
from gfud.parser.tagging.tokeniser import Tokeniser
from gfud.trees import Sentence


def train(
    sentences: Iterable[Sentence],
    settings: TrainingSettings | None = None,
    *,
    development: Iterable[Sentence] = (),
    guide: Model | None = None,
    guide_trees: Iterable[Sentence] | None = None,
    progress: Progress = silently,
) -> Model:
    """A model learned from trees. The same trees and settings give the same model.

    With ``development`` trees, training stops when they are parsed no better. With a ``guide``,
    trained on other data, the parser learns when to follow that model's trees, and keeps it.
    ``guide_trees`` are instead any parser's trees for the training sentences; the model then
    expects that parser's trees in its input.
    """
    settings = settings or TrainingSettings()
    trees, held_out = _checked(sentences), _checked(development)
    if not trees:
        raise InputError("there are no trees to train on")
    guides = (guide is not None, guide_trees is not None, settings.jackknife > 0)
    if settings.kind == "bigram" and (held_out or any(guides)):
        raise SetupError("the bigram parser has no use for --dev, a guide or --jackknife")
    if sum(guides) > 1:
        raise SetupError("give only one of --guide, --guide-trees and --jackknife")
    if guide and guide.guided_by_input:
        raise SetupError("a model trained with --guide-trees cannot be a guide")
    if guide_trees is not None and held_out:
        raise SetupError("--guide-trees has no trees for the development set; leave out --dev")
    several_heads = (
        SeveralHeads.train(trees, settings, progress) if settings.several_heads else None
    )
    if settings.jackknife:
        guide, training = _jackknifed(trees, settings, progress)
    elif guide_trees is not None:
        training = _matched(trees, _checked(guide_trees))
    else:
        training = _guided(progress(trees, "guide") if guide else trees, guide)
    if settings.kind == "bigram":
        model = Model(BigramParser.train(trees, settings, progress))
    else:
        model = Model(train_mst(training, settings, _guided(held_out, guide), progress))
    model.guide, model.several_heads = guide, several_heads
    model.guided_by_input = guide_trees is not None
    tagged = [tree for tree in trees if all(word.upos != "_" for word in tree.words)]
    if settings.tagger and not settings.delex and tagged:
        model.tagger = Tagger.train(tagged, settings.seed, progress)
        model.lemmatiser = Lemmatiser.train(tagged)
        model.tokeniser = Tokeniser.train(trees, settings.seed, progress)
    return model


def _checked(sentences: Iterable[Sentence]) -> list[Sentence]:
    trees = [sentence for sentence in sentences if sentence.words]
    for tree in trees:
        if fault := tree.tree_fault():
            raise InputError(fault[1], tree.position)
    return trees


def _guided(trees: Iterable[Sentence], guide: Model | None) -> list[Guided]:
    return [(tree, guide.parse(tree) if guide else None) for tree in trees]


def _matched(trees: list[Sentence], guides: list[Sentence]) -> list[Guided]:
    for number, (tree, guide) in enumerate(zip(trees, guides, strict=False), 1):
        if [word.form for word in tree.words] != [word.form for word in guide.words]:
            cause = f"guide tree {number} does not have the words of training tree {number}"
            raise InputError(cause, guide.position)
    if len(trees) != len(guides):
        raise InputError(f"there are {len(guides)} guide trees for {len(trees)} training trees")
    return list(zip(trees, guides, strict=True))


def _jackknifed(
    trees: list[Sentence], settings: TrainingSettings, progress: Progress
) -> tuple[Model, list[Guided]]:
    """A guide trained on all the trees, and for each tree the parse of a guide that lacked it.

    On its own training data a guide is nearly always right, and would be trusted too far
    (McDonald 2006, 7.1).
    """
    folds = settings.jackknife
    if len(trees) < folds:
        raise InputError(f"{folds} folds need at least {folds} trees")
    recipe = replace(settings, jackknife=0, tagger=False, several_heads=False)
    bounds = [len(trees) * fold // folds for fold in range(folds + 1)]
    training = []
    for start, stop in pairwise(bounds):
        guide = train(trees[:start] + trees[stop:], recipe, progress=progress)
        training += _guided(trees[start:stop], guide)
    return train(trees, recipe, progress=progress), training
