"""The first stage: scores for the arcs and parts of a sentence, and the search for its heads."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice

import numpy as np

from gfud.learning.chain import Chain, Items
from gfud.learning.features import Features
from gfud.learning.kernels import Array
from gfud.learning.mira import Constraint
from gfud.parser.atoms import COLUMNS
from gfud.parser.decoders.approximate import rearrange
from gfud.parser.decoders.chu_liu_edmonds import chu_liu_edmonds
from gfud.parser.decoders.eisner import eisner
from gfud.parser.decoders.graph import DEPENDENT, HEAD, Graph
from gfud.parser.decoders.kbest import ranked
from gfud.parser.decoders.second_order import second_order_eisner
from gfud.parser.mst.contexts import (
    ARC_CONTEXTS,
    ARC_ROLES,
    PART_CONTEXTS,
    PART_ROLES,
    arc_contexts,
    part_contexts,
)
from gfud.parser.mst.labeller import label_chain

_MOST_VARIED = 30
LABEL_COST = 0.5


class Scorer:
    """The weights of arcs and parts, and, with ``labels``, those of labelled arcs.

    ``templates`` holds those of arcs, of labelled arcs, and of each family of parts in the order
    of the twins of `Graph.members`.
    """

    def __init__(
        self,
        templates: Sequence[Sequence[str]],
        size: int,
        projective: bool,
        labels: Sequence[str] = (),
        weights: Array | None = None,
    ) -> None:
        self.templates, self.size, self.projective = templates, size, projective
        arcs, labelled, *families = templates
        self.arcs = Features(arcs, size, COLUMNS, ARC_ROLES, ARC_CONTEXTS)
        self.labelled = Features(labelled, size, COLUMNS, ARC_ROLES, ARC_CONTEXTS, 2 * len(labels))
        self.families = [Features(f, size, COLUMNS, PART_ROLES, PART_CONTEXTS) for f in families]
        self.chain: Chain | None = label_chain(labels, size, weights) if labels else None
        if weights is None:
            weights = self.chain.weights if self.chain else np.zeros(size, np.float32)
        if len(weights) < size or len(families) > 3:
            raise ValueError("the weights do not fit the templates")
        self.weights = weights

    def use(self, weights: Array) -> None:
        """Score with other weights from now on."""
        self.weights = weights
        if self.chain:
            self.chain.weights = weights

    def graph(self, allowed: Array) -> Graph:
        """The graph of the allowed arcs, with the states that this model needs."""
        return Graph.of(allowed, grandparents=len(self.families) > 1)


class Forest:
    """All trees of one sentence's graph, scored."""

    def __init__(self, scorer: Scorer, atoms: Array, graph: Graph) -> None:
        self._scorer, self._graph = scorer, graph
        pairs = self._pairs = np.ascontiguousarray(graph.arcs[:2].T)
        self._arc_shares, self._arc_contexts = scorer.arcs.shares(atoms), arc_contexts(atoms, pairs)
        self._arc_scores = scorer.arcs.scores(
            scorer.weights, self._arc_shares, pairs, self._arc_contexts
        )
        if scorer.chain:
            slots = scorer.labelled.slots(scorer.labelled.shares(atoms), pairs, self._arc_contexts)
            groups = (graph.arcs[HEAD] == 0).astype(np.int32)
            self._items = Items(slots, groups, np.zeros(len(pairs), np.bool_))
            self._label_scores = scorer.chain.scores(self._items)
        if scorer.families:
            self._members, self._twins = graph.members()
            self._part_contexts = part_contexts(atoms, self._members)
            self._part_shares = [family.shares(atoms) for family in scorer.families]
            self._part_scores = np.zeros(graph.parts, np.float32)
            for i, family in enumerate(scorer.families):
                self._part_scores += family.scores(
                    scorer.weights,
                    self._part_shares[i],
                    self._members,
                    self._part_contexts,
                    self._twins[i],
                )

    def best(self) -> Array:
        """The heads of the best tree."""
        heads = self._decode(self._labelled_scores())
        assert heads is not None, "the pruner leaves a projective tree"
        return heads

    def score(self, heads: Array) -> float:
        """The score of a tree, with its best labels."""
        return self._total(self._labelled_scores(), heads)

    def k_best(self, k: int) -> list[tuple[float, Array]]:
        """`best` and up to k - 1 runners-up in order, each after the score that it loses."""
        if k == 1:
            return [(0.0, self.best())]
        first, *rest = islice(self._ranked(), k)
        # An approximate search can find a later tree that beats the first.
        losses = [(max(first[0] - score, 0.0), heads) for score, heads in [first, *rest]]
        return sorted(losses, key=lambda tree: tree[0])

    def label_scores(self, heads: Array) -> Array:
        """``[word - 1, label]`` in a tree, under joint labelling."""
        return self._label_scores[self._graph.arcs_of(heads)]

    def constraints(
        self, gold: Array, labels: Array, k: int, cost_augmented: bool
    ) -> list[Constraint]:
        """What it takes for the right tree to beat the k best. This spoils the scores."""
        right, chain = self._graph.arcs_of(gold), self._scorer.chain
        if cost_augmented:
            self._arc_scores[right] -= 1 - LABEL_COST * bool(chain)
            if chain:
                self._label_scores[right, labels] -= LABEL_COST
        constraints = []
        for _, heads in self.k_best(k):
            moved = heads[1:] != gold[1:]
            loss, found, relabelled = float(np.count_nonzero(moved)), labels, moved
            if chain:
                found = self.label_scores(heads).argmax(axis=1).astype(np.int32)
                relabelled = moved | (found != labels)
                loss += LABEL_COST * (np.count_nonzero(relabelled) - loss)
            if loss:
                constraints.append(
                    Constraint(
                        self.slots(gold, labels, relabelled, heads),
                        self.slots(heads, found, relabelled, gold),
                        loss,
                    )
                )
        return constraints

    def slots(self, heads: Array, labels: Array, words: Array, rival: Array | None = None) -> Array:
        """The weights of the arcs of a mask of words, and of the parts that ``rival`` lacks."""
        scorer, graph = self._scorer, self._graph
        arcs = graph.arcs_of(heads)[words]
        slots = [scorer.arcs.slots(self._arc_shares, self._pairs[arcs], self._arc_contexts[arcs])]
        if scorer.chain:
            items = Items(*(column[arcs] for column in self._items))
            slots.append(scorer.chain.slots_of(items, labels[words], words[words]))
        if scorer.families:
            parts = graph.parts_of(heads)
            if rival is not None:
                shared = np.zeros(graph.parts, np.bool_)
                shared[graph.parts_of(rival)] = True
                parts = parts[~shared[parts]]
            for i, family in enumerate(scorer.families):
                own = parts[self._twins[i, parts] >= 0]
                slots.append(
                    family.slots(self._part_shares[i], self._members[own], self._part_contexts[own])
                )
        return np.concatenate(slots, axis=None)

    def _labelled_scores(self) -> Array:
        scores: Array = self._arc_scores
        return scores + self._label_scores.max(axis=1) if self._scorer.chain else scores

    def _total(self, arc_scores: Array, heads: Array) -> float:
        total = float(arc_scores[self._graph.arcs_of(heads)].sum())
        if self._scorer.families:
            total += float(self._part_scores[self._graph.parts_of(heads)].sum())
        return total

    def _decode(self, arc_scores: Array) -> Array | None:
        graph, projective = self._graph, self._scorer.projective
        if self._scorer.families:
            heads = second_order_eisner(graph, arc_scores, self._part_scores)
            if heads is None or projective:
                return heads
            return rearrange(graph, arc_scores, self._part_scores, heads)
        matrix = np.full(graph.arc_at.shape, -np.inf)
        matrix[graph.arcs[HEAD], graph.arcs[DEPENDENT]] = arc_scores
        heads = eisner(matrix) if projective else chu_liu_edmonds(matrix)
        return heads if np.isfinite(matrix[heads[1:], np.arange(1, len(heads))]).all() else None

    def _ranked(self) -> Iterator[tuple[float, Array]]:
        graph, scores = self._graph, self._labelled_scores()
        dependents = graph.arcs[DEPENDENT]

        def search(forbidden: Array) -> tuple[float, Array] | None:
            heads = self._decode(np.where(forbidden, np.float32(-np.inf), scores))
            return None if heads is None else (self._total(scores, heads), graph.arcs_of(heads))

        # In a long sentence only the words with the closest rival arcs are varied.
        chosen = graph.arcs_of(self.best())
        leads = scores[chosen][dependents - 1] - scores
        leads[chosen] = np.inf
        closest = np.full(len(chosen), np.inf)
        np.minimum.at(closest, dependents - 1, leads)
        words = 1 + np.argsort(closest, kind="stable")[:_MOST_VARIED]
        for score, arcs in ranked(search, dependents, words.tolist()):
            yield score, np.append(np.int32(-1), graph.arcs[HEAD, arcs])
