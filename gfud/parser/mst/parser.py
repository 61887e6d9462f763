"""The MST parser (McDonald 2006): prune the arcs, find the best tree, label it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from heapq import nsmallest
from itertools import repeat

import numpy as np

from gfud.learning.kernels import Array
from gfud.learning.model_file import State
from gfud.parser.atoms import Atoms
from gfud.parser.mst.forest import Forest, Scorer
from gfud.parser.mst.labeller import ArcLabeller
from gfud.parser.mst.pruner import Pruner
from gfud.trees import Sentence

Tree = tuple[list[int], list[str]]
"""The head and the label of each word."""


@dataclass
class MstParser:
    """Heads and labels for tagged words. Without a labeller, the scorer's own labels stand."""

    atoms: Atoms
    pruner: Pruner
    candidates: int
    scorer: Scorer
    labeller: ArcLabeller | None
    labels: list[str]

    kind = "mst"

    def trees(
        self, sentences: Sequence[Sentence], k: int, guides: Sequence[Sentence | None]
    ) -> list[list[Tree]]:
        """For each sentence, up to k distinct labelled trees, best first.

        Each step runs over all the sentences before the next, while its weights are in the cache.
        """
        atoms = list(map(self.atoms.of, sentences, guides))
        graphs = [self.scorer.graph(self.pruner.candidates(a, self.candidates)) for a in atoms]
        # Forests are large, so each is dropped before the next is made.
        forests = map(Forest, repeat(self.scorer), atoms, graphs)
        if k > 1 or not self.labeller:
            return list(map(self._k_best, atoms, forests, repeat(k)))
        heads = list(map(Forest.best, forests))
        return [[tree] for tree in map(self._tree, heads, map(self.labeller.label, atoms, heads))]

    def fit(self, sentence: Sentence) -> float:
        """The score of the best tree, by which taggings of the same words can be compared."""
        atoms = self.atoms.of(sentence)
        graph = self.scorer.graph(self.pruner.candidates(atoms, self.candidates))
        forest = Forest(self.scorer, atoms, graph)
        return forest.score(forest.best())

    def state(self) -> State:
        """All that `from_state` needs."""
        atoms, scorer, labeller = self.atoms, self.scorer, self.labeller
        return {
            "atoms": {"lexical": atoms.lexical, "features": atoms.features, "guided": atoms.guided},
            "pruner": {"templates": self.pruner.features.templates, "weights": self.pruner.weights},
            "candidates": self.candidates,
            "scorer": {
                "templates": scorer.templates,
                "size": scorer.size,
                "projective": scorer.projective,
                "weights": scorer.weights,
            },
            "joint": scorer.chain is not None,
            "labeller": labeller
            and {
                "templates": labeller.features.templates,
                "size": labeller.features.size,
                "weights": labeller.chain.weights,
                "single": labeller.single,
            },
            "labels": self.labels,
        }

    @classmethod
    def from_state(cls, state: State) -> MstParser:
        """The parser that `state` describes."""
        labels = state["labels"]
        if not (state["joint"] or state["labeller"]) or state["candidates"] < 1:
            raise ValueError("the parser is incomplete")
        return cls(
            Atoms(**state["atoms"]),
            Pruner(**state["pruner"]),
            int(state["candidates"]),
            Scorer(**state["scorer"], labels=labels if state["joint"] else ()),
            state["labeller"] and ArcLabeller(**state["labeller"], labels=labels),
            labels,
        )

    def _k_best(self, atoms: Array, forest: Forest, k: int) -> list[Tree]:
        """A tree's rank comes from the score that its heads lose to the best heads, plus the
        score that each label loses to the best label for those heads."""
        found: list[tuple[float, Array, Array]] = []
        for loss, heads in forest.k_best(k):
            if self.labeller:
                labels, regrets = self.labeller.regrets(atoms, heads)
            else:
                scores = forest.label_scores(heads)
                labels, regrets = scores.argmax(axis=1), scores.max(axis=1, keepdims=True) - scores
            found += [(loss + more, heads, other) for more, other in _variants(labels, regrets, k)]
        return [self._tree(*tree[1:]) for tree in nsmallest(k, found, key=lambda tree: tree[0])]

    def _tree(self, heads: Array, labels: Array) -> Tree:
        return heads[1:].tolist(), [self.labels[label] for label in labels.tolist()]


def _variants(labels: Array, regrets: Array, k: int) -> list[tuple[float, Array]]:
    """The k labellings with the least sum of regrets, from ``labels`` itself on."""
    regrets = np.maximum(regrets, 0)
    regrets[np.arange(len(labels)), labels] = np.inf
    variants = [(0.0, labels)]
    for change in np.argsort(regrets, axis=None, kind="stable")[: k - 1]:
        word, label = divmod(int(change), regrets.shape[1])
        for loss, earlier in [*variants] if np.isfinite(regrets[word, label]) else ():
            if earlier[word] == labels[word]:
                changed = earlier.copy()
                changed[word] = label
                variants.append((loss + float(regrets[word, label]), changed))
        variants = nsmallest(k, variants, key=lambda variant: variant[0])
    return variants
