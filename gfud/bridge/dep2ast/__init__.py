"""dep2ast: from a dependency tree to well-typed abstract syntax trees (Kolachina 2019, 1.3.2).

The steps: prepare the tree by rewrite rules, annotate it with the chart's items, build the best
trees, and put the words that are left over in backups.
"""

from __future__ import annotations

import sys
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from gfud.bridge.backups import Backups, lost_parts, with_lost
from gfud.bridge.dep2ast.annotation import MAX_HEIGHT, Annotator, Node
from gfud.bridge.dep2ast.classes import Classes
from gfud.bridge.dep2ast.costs import LOST
from gfud.bridge.dep2ast.derivations import Builder, OnReading, Ranked, distinct
from gfud.bridge.dep2ast.leaves import Leaves
from gfud.bridge.dep2ast.partial import PartialTrees
from gfud.bridge.dep2ast.search.items import Item
from gfud.bridge.dep2ast.search.rules import ChartRules
from gfud.bridge.inflection import Inflector
from gfud.bridge.morphology import Morphology
from gfud.config.model import Config
from gfud.errors import InputError
from gfud.grammar import Concrete, Grammar
from gfud.rewrite import Rewriter, Trace
from gfud.rewrite.versions import as_v2, is_for_v2
from gfud.trees import Ast, Sentence
from gfud.trees.ast import MAX_DEPTH


@dataclass(frozen=True)
class Analysis:
    """A sentence's best tree, the ids of the words that it does not interpret, and other trees."""

    tree: Ast
    category: str
    words: int
    uninterpreted: tuple[int, ...] = ()
    alternatives: tuple[Ast, ...] = ()
    backed_up: bool = field(default=False, compare=False, repr=False)
    """Whether the tree has backups for the uninterpreted words, or else leaves them out."""

    @property
    def interpreted(self) -> int:
        """How many words a function or a helper rule accounts for, outside every backup."""
        return self.words - len(self.uninterpreted)


class _Part(NamedTuple):
    rank: tuple[int, int, int]
    covered: int  # words
    node: Node
    item: Item
    category: str


class Dep2Ast:
    """Converts sentences of one language. Without a concrete syntax, all words are strings."""

    def __init__(
        self,
        grammar: Grammar,
        concrete: Concrete | None,
        config: Config,
        probabilities: Mapping[str, float],
        delex: bool = False,
        backups: bool = True,
        new_words: bool = False,
    ) -> None:
        self.rules = ChartRules(grammar, concrete, config, probabilities)
        morphology = Morphology(grammar, concrete, config)
        self._leaves = Leaves(
            grammar, concrete, config, self.rules, morphology, probabilities, delex, new_words
        )
        self._classes = Classes(Inflector(concrete, config, morphology), self.rules.facts)
        self._grammar = grammar
        self._config = config
        self._backups = Backups(grammar, backups)
        self._preparer = Rewriter(config.prepares)
        self._upgrades = is_for_v2(config)
        self._annotators: dict[int, Annotator] = {}
        self._partials: dict[str, PartialTrees] = {}

    def upgraded(self, sentence: Sentence) -> Sentence:
        """A tree of UD v1 in v2, unless the configuration itself is for v1."""
        return as_v2(sentence) if self._upgrades else sentence

    def prepare(self, sentence: Sentence, trace: Trace | None = None) -> tuple[Sentence, list[int]]:
        """The sentence after the ``prepare`` rules, and the id that each of its words had."""
        if fault := sentence.tree_fault():
            raise InputError(fault[1])
        if not sentence.words:
            raise InputError("the sentence has no words")
        sentence = self.upgraded(sentence)
        if not self._preparer.rules:
            return sentence, [word.id for word in sentence.words]
        prepared = sentence.copy()
        words = [*prepared.words]  # held, so that no inserted word gets a deleted one's id()
        ids = {id(word): word.id for word in words}
        self._preparer.apply(prepared, trace)
        return prepared, [ids.get(id(word), 0) for word in prepared.words]

    def unknown(self, sentence: Sentence) -> list[int]:
        """The ids of the words that are in no entry, numeral or helper category."""
        facts = self.rules.facts
        return [word.id for word in sentence.words if not self._leaves.knows(word, facts.of(word))]

    def annotator(self, k: int = 1) -> Annotator:
        """The search, with what it remembers of earlier sentences."""
        if k not in self._annotators:
            self._annotators[k] = Annotator(self.rules, self._leaves, k)
        return self._annotators[k]

    def convert(
        self, sentence: Sentence, category: str, k: int = 1, trace: OnReading | None = None
    ) -> Analysis:
        """The k best trees of a category. ``trace`` hears of the readings in the best one."""
        prepared, ids = self.prepare(sentence)
        sys.setrecursionlimit(max(sys.getrecursionlimit(), 3 * MAX_DEPTH))
        annotator = self.annotator(k)
        goals = (category, *(a for a, base in self._config.aliases.items() if base == category))
        root = annotator.annotate(prepared, goals)
        builder = Builder(self.rules, annotator, self._backups, self._classes, trace)
        try:
            trees = self._trees(root, builder, k)
            backed_up = bool(trees and self._backups.makers)
            trees = trees or [(0, self._partial(root, category, builder))]
            lost = lost_parts(trees[0][1])[0] if builder.lossy else []
            if builder.lossy:
                resolve, head_of = self._backups.resolve, self.rules.labeller.head_of
                trees = distinct([(cost, resolve(tree, head_of)) for cost, tree in trees], k)
            if root.size > MAX_HEIGHT // 4 and trees[0][1].depth() > MAX_DEPTH:
                raise RecursionError
        except RecursionError:
            raise InputError(f"the sentence's tree would be over {MAX_DEPTH:,} deep") from None
        size = len(sentence.words)
        kept = set(ids).difference(ids[id_ - 1] for id_ in lost)
        uninterpreted = tuple(id_ for id_ in range(1, size + 1) if id_ not in kept)
        others = tuple(tree for _, tree in trees[1:])
        return Analysis(trees[0][1], category, size, uninterpreted, others, backed_up)

    def _trees(self, root: Node, builder: Builder, k: int) -> Ranked:
        found = root.solution.found
        items = sorted(found.best.values(), key=lambda goal: goal.cost)
        if k == 1:
            return [(0, builder.best(root, goal.item)) for goal in items[:1]]
        trees = [
            (goal.cost + extra, tree)
            for goal in items[:k]
            for extra, tree in builder.ranked(root, found, goal.item, k)
        ]
        return distinct(trees, k)

    def _partial(self, root: Node, category: str, builder: Builder) -> Ast:
        """No tree of the category has the root as its head: take the best part, and embed it."""
        if category not in self._partials:
            self._partials[category] = PartialTrees(self._grammar, self._config, category)
        partials = self._partials[category]
        nodes = root.nodes()
        best: _Part | None = None
        for node in nodes:
            if best and best.covered > node.size:
                continue
            found = self.annotator().solve(node, partials.categories, True).found
            for state, goal in found.best.items():
                covered = node.size - round(goal.cost / LOST)
                inner = self.rules.states[state].category
                rank = (-covered, partials.categories.index(inner), goal.cost)
                if covered > 0 and (best is None or rank < best.rank):
                    best = _Part(rank, covered, node, goal.item, inner)
        builder.lossy = True
        if best is None:
            return with_lost(partials.empty(), [node.word.id for node in nodes], [])
        inside = set(best.node.nodes())
        tree = partials.around(builder.best(best.node, best.item), best.category)
        return with_lost(tree, [node.word.id for node in nodes if node not in inside], [])
