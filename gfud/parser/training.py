"""From trees to a model: ``gfud train`` as one call."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import pairwise

from gfud.errors import InputError, SetupError
from gfud.formats.word_list import Entry
from gfud.learning.progress import Progress, silently
from gfud.parser.bigram.parser import BigramParser
from gfud.parser.model import Model
from gfud.parser.mst.training import Guided, train_mst
from gfud.parser.settings import TrainingSettings
from gfud.parser.several_heads import SeveralHeads
from gfud.parser.tagging.lemmatiser import Lemmatiser
from gfud.parser.tagging.tagger import Tagger
from gfud.parser.tagging.tokeniser import Tokeniser
from gfud.parser.tagging.word_list import WordList
from gfud.parser.validity import are_valid
from gfud.trees import Sentence

_TAGGING_FOLDS = 4


def train(
    sentences: Iterable[Sentence],
    settings: TrainingSettings | None = None,
    *,
    development: Iterable[Sentence] = (),
    guide: Model | None = None,
    guide_trees: Iterable[Sentence] | None = None,
    extra: Iterable[Sentence] = (),
    words: Iterable[Entry] = (),
    progress: Progress = silently,
) -> Model:
    """A model learned from trees. The same trees and settings give the same model.

    With ``development`` trees, training stops when they are parsed no better. With a ``guide``,
    trained on other data, the parser learns when to follow that model's trees, and keeps it.
    ``guide_trees`` are instead any parser's trees for the training sentences; the model then
    expects that parser's trees in its input. ``extra`` trees, such as generated ones, count for
    less than the others, and ``words`` tell the tagger of forms that the trees may lack.
    """
    settings = settings or TrainingSettings()
    trees, held_out, more = _checked(sentences), _checked(development), _checked(extra)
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
    if more and (settings.kind == "bigram" or settings.jackknife or guide_trees is not None):
        raise SetupError("--extra does not go with --kind bigram, --jackknife or --guide-trees")
    tagging = _Tagging(settings, more, words, progress)
    several_heads = (
        SeveralHeads.train(trees, settings, progress) if settings.several_heads else None
    )
    seen = tagging.predicted(trees) if settings.predicted_tags else trees
    if settings.jackknife:
        guide, training = _jackknifed(seen, settings, progress)
    elif guide_trees is not None:
        training = _matched(seen, _checked(guide_trees))
    else:
        training = _guided(progress([*seen, *more], "guide") if guide else [*seen, *more], guide)
    tagger, lemmatiser = tagging.trained(trees)
    if settings.predicted_tags:
        held_out = _retagged(held_out, tagger, lemmatiser)
    if settings.kind == "bigram":
        model = Model(BigramParser.train(seen, settings, progress))
    else:
        model = Model(train_mst(training, settings, _guided(held_out, guide), progress, len(more)))
        model.mends = are_valid(trees)
        model.joint = settings.predicted_tags and not any(guides)
    model.guide, model.several_heads = guide, several_heads
    model.guided_by_input = guide_trees is not None
    if tagger:
        model.tagger, model.lemmatiser, model.words = tagger, lemmatiser, tagging.words
        model.tokeniser = Tokeniser.train(trees, settings.seed, progress)
    return model.compacted() if settings.compact else model


class _Tagging:
    """Trains taggers and lemmatisers, all with the same extra trees and word list."""

    def __init__(
        self,
        settings: TrainingSettings,
        extra: list[Sentence],
        words: Iterable[Entry],
        progress: Progress,
    ) -> None:
        self._wanted, self._seed = settings.tagger and not settings.delex, settings.seed
        self._extra, self._progress = _tagged(extra), progress
        entries = list(words)
        if entries and not self._wanted:
            raise SetupError("--words is for the tagger; leave out --delex and --no-tagger")
        self.words = WordList.of(entries) if entries else None

    def trained(self, trees: list[Sentence]) -> tuple[Tagger | None, Lemmatiser | None]:
        if not (self._wanted and (tagged := _tagged(trees))):
            return None, None
        tagger = Tagger.train(tagged, self._seed, self._progress, self._extra, self.words)
        return tagger, Lemmatiser.train(tagged, self._extra, self.words)

    def predicted(self, trees: list[Sentence]) -> list[Sentence]:
        """The trees, each part of them tagged by a tagger that was trained on the other parts."""
        folds = _folds(trees, min(_TAGGING_FOLDS, len(trees)))
        return [tree for own, rest in folds for tree in _retagged(own, *self.trained(rest))]


def _tagged(trees: list[Sentence]) -> list[Sentence]:
    return [tree for tree in trees if all(word.upos != "_" for word in tree.words)]


def _retagged(
    trees: list[Sentence], tagger: Tagger | None, lemmatiser: Lemmatiser | None
) -> list[Sentence]:
    if not (tagger and lemmatiser):
        return trees
    copies = [tree.copy() for tree in trees]
    for copy in copies:
        for word in copy.words:
            word.upos, word.xpos, word.feats = "_", "_", {}
        tagger.tag(copy)
        for word in copy.words:
            word.lemma = lemmatiser.lemma(word)
    return copies


def _folds(trees: list[Sentence], count: int) -> Iterator[tuple[list[Sentence], list[Sentence]]]:
    """Each run of the trees with the rest. Runs keep a document, and its rare words, together."""
    for start, stop in pairwise(len(trees) * fold // count for fold in range(count + 1)):
        yield trees[start:stop], trees[:start] + trees[stop:]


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
    recipe = replace(settings, jackknife=0, tagger=False, several_heads=False, predicted_tags=False)
    training = []
    for own, rest in _folds(trees, folds):
        training += _guided(own, train(rest, recipe, progress=progress))
    return train(trees, recipe, progress=progress), training
