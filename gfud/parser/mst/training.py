"""Training of the MST parser's three models: the pruner, the scorer and the labeller."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from gfud.learning.features import expand, table_size
from gfud.learning.kernels import Array
from gfud.learning.mira import Mira
from gfud.learning.progress import Progress, silently
from gfud.learning.schedule import passes
from gfud.parser.atoms import Atoms, common_features
from gfud.parser.mst import templates
from gfud.parser.mst.contexts import ARC_CONTEXTS, PART_CONTEXTS
from gfud.parser.mst.forest import Forest, Scorer
from gfud.parser.mst.labeller import TREE_COLUMNS, ArcLabeller, labels_of, single_labels
from gfud.parser.mst.parser import MstParser
from gfud.parser.mst.pruner import Pruner
from gfud.parser.settings import TrainingSettings
from gfud.trees import Sentence

Guided = tuple[Sentence, Sentence | None]
"""A sentence with its right tree, and perhaps another parser's tree for it."""

_CAUTION = 0.1
_PATIENCE = 2
_MANY_WORDS, _MOST_SCORER_BITS = 100_000, 23
_LABELLER_EPOCHS = 5


class _Example(NamedTuple):
    atoms: Array
    heads: Array
    labels: Array


def train_mst(
    training: Sequence[Guided],
    settings: TrainingSettings,
    development: Sequence[Guided] = (),
    progress: Progress = silently,
    extra: int = 0,
) -> MstParser:
    """A parser learned from trees, of which the last ``extra`` count for less.

    With a development set, the best epoch's weights are kept.
    """
    sentences = [sentence for sentence, _ in training]
    features = common_features(sentences) if settings.morphology else {}
    atoms = Atoms(not settings.delex, features, guided=training[0][1] is not None)
    labels = labels_of(sentences)
    examples = [_example(atoms, labels, *pair) for pair in training]
    words = sum(len(sentence.words) for sentence in sentences)
    unused = set() if atoms.guided else {"guide", "agreed"}

    def usable(table: str, contexts: Sequence[str] = ()) -> list[str]:
        return expand(table, [*atoms.used, *set(TREE_COLUMNS) - unused], set(contexts) - unused)

    size = table_size(words, 32, 20)
    pruner = Pruner(usable(templates.PRUNER, ARC_CONTEXTS), np.zeros(size, np.float32))
    pruner.train([example[:2] for example in examples], settings.seed, progress, extra)

    joint = settings.labelling != "two-stage"
    families = (templates.SIBLINGS, templates.GRANDPARENTS, templates.GRAND_SIBLINGS)
    scorer = Scorer(
        [
            usable(templates.ARCS, ARC_CONTEXTS),
            usable(templates.JOINT_LABELS * joint, ARC_CONTEXTS),
            *(
                usable(family, PART_CONTEXTS)
                for family in families[: (0, 1, 3)[settings.order - 1]]
            ),
        ],
        table_size(words, 256, _MOST_SCORER_BITS if words > _MANY_WORDS else 22),
        settings.decoder == "projective",
        labels if joint else (),
    )
    parser = MstParser(atoms, pruner, settings.candidates, scorer, None, labels)
    if settings.labelling != "joint":
        size, single = table_size(words, 256), single_labels(sentences)
        parser.labeller = ArcLabeller(usable(templates.LABELS), size, labels, single=single)
        parser.labeller.train(examples, _LABELLER_EPOCHS, settings.seed, progress, extra)
    _train_scorer(parser, examples, settings, development, progress, extra)
    return parser


def _example(
    atoms: Atoms, labels: list[str], sentence: Sentence, guide: Sentence | None
) -> _Example:
    heads = [-1, *(word.head for word in sentence.words)]
    # The first label is the root's alone.
    names = ["dep" if word.deprel == "root" else word.deprel for word in sentence.words]
    numbers = [head and labels.index(name, 1) for head, name in zip(heads[1:], names, strict=True)]
    return _Example(
        atoms.of(sentence, guide), np.array(heads, np.int32), np.array(numbers, np.int32)
    )


def _train_scorer(
    parser: MstParser,
    examples: Sequence[_Example],
    settings: TrainingSettings,
    development: Sequence[Guided],
    progress: Progress,
    extra: int,
) -> None:
    scorer, pruned = parser.scorer, []
    for example in progress(examples, "pruning"):
        allowed = parser.pruner.candidates(example.atoms, settings.candidates)
        allowed[example.heads[1:], np.arange(1, len(example.heads))] = True
        pruned.append((example, scorer.graph(allowed)))
    mira = Mira(len(scorer.weights), _CAUTION)
    if settings.cutoff:
        counts = np.zeros(len(scorer.weights), np.int32)
        for (atoms, heads, labels), graph in pruned:
            every_word = np.ones(len(labels), np.bool_)
            np.add.at(counts, Forest(scorer, atoms, graph).slots(heads, labels, every_word), 1)
        mira.freeze(counts < settings.cutoff)
    best_weights, best_score, best_epoch = None, -1, 0
    for epoch, order in enumerate(passes(pruned, settings.epochs, settings.seed, extra), 1):
        scorer.use(mira.weights)
        for (atoms, heads, labels), graph in progress(order, f"parser, epoch {epoch}"):
            forest = Forest(scorer, atoms, graph)
            mira.update(forest.constraints(heads, labels, settings.k_best, settings.cost_augmented))
        if development:
            scorer.use(mira.averaged())
            score = _right_arcs(parser, progress(development, "development set"))
            if score > best_score:
                best_weights, best_score, best_epoch = scorer.weights, score, epoch
            elif epoch - best_epoch >= _PATIENCE:
                break
    scorer.use(mira.averaged() if best_weights is None else best_weights)


def _right_arcs(parser: MstParser, development: Iterable[Guided]) -> int:
    right = 0
    for sentence, guide in development:
        [[(heads, labels)]] = parser.trees([sentence], 1, [guide])
        found = zip(sentence.words, heads, labels, strict=True)
        right += sum((word.head, word.deprel) == (head, label) for word, head, label in found)
    return right
