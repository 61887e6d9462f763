"""Syntactic annotation (Kolachina 2019, 3.3): the search, bottom-up over a dependency tree.

What a word can head depends only on its facts, its leaves and its dependents' offers. Those
recur all the time ("the" and an adjective before a singular noun), so results are shared.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from itertools import count
from typing import NamedTuple

from gfud.bridge.chart import Chart, Found
from gfud.bridge.fillers import Offer
from gfud.bridge.lexicon import Leaf, Lexicon, Phrase
from gfud.bridge.memo import Memo
from gfud.bridge.plan import Planner
from gfud.bridge.rules import Rules
from gfud.config.model import WORD
from gfud.errors import InputError
from gfud.trees import Sentence, Word

MAX_DEPENDENTS = 48
"""Of a word's dependents only this many, the nearest, take part in its search."""
MAX_HEIGHT = 400
"""The longest chain of heads that dep2ast takes."""


class Solution(NamedTuple):
    """What a word can head. Offers that are equal have the same ``signature``."""

    found: Found
    offer: Offer
    signature: int
    thorough: bool  # trees that leave dependents out were looked for too


@dataclass(eq=False, slots=True)
class Node:
    """A word of the annotated dependency tree."""

    word: Word
    facts: int
    dependents: list[Node]
    ignored: list[Node]
    size: int
    leaves: list[Leaf] = field(init=False)
    solution: Solution = field(init=False)

    def nodes(self) -> list[Node]:
        """This node and all below it, heads first."""
        nodes = [self]
        for node in nodes:
            nodes += node.dependents + node.ignored
        return nodes


class Annotator:
    """Annotates sentences. With k > 1 it keeps all derivations, not just the best."""

    def __init__(self, rules: Rules, lexicon: Lexicon, k: int) -> None:
        self._rules = rules
        self._lexicon = lexicon
        self._k = k
        self._planner = Planner(rules)
        self._solutions: Memo[tuple[object, ...], Solution] = Memo(10_000 if k == 1 else 500)
        self._signatures: Memo[Offer, int] = Memo(10_000)
        self._numbers = count()
        self._leaves: Memo[tuple[object, ...], list[Leaf]] = Memo(10_000)

    def annotate(self, sentence: Sentence, goals: tuple[str, ...]) -> Node:
        """The root, with solutions for all words; the root's are of the goal categories."""
        below = sentence.dependents()
        order = [(below[0][0], 1)]
        for word, height in order:
            if height > MAX_HEIGHT:
                raise InputError(f"the dependency tree is more than {MAX_HEIGHT} words deep")
            order += [(dependent, height + 1) for dependent in below[word.id]]
        nodes: dict[int, Node] = {}
        for word, height in reversed(order):
            node = nodes[word.id] = self._node(word, [nodes[d.id] for d in below[word.id]])
            node.solution = self.solve(node, goals if height == 1 else None)
        return node

    def solve(
        self, node: Node, goals: tuple[str, ...] | None = None, thorough: bool = False
    ) -> Solution:
        """Search at a word. The default goals are what some rule could take it as."""
        if not thorough:
            key = (
                node.facts,
                node.word.deprel,
                goals,
                self._before(node),
                *[leaf[:3] for leaf in node.leaves],
                *[dependent.solution.signature for dependent in node.dependents],
            )
            solution = self._solutions.get(key)
            if solution is None:
                solution = self._solutions.keep(key, self._search(node, goals, None))
            states = self._rules.states
            best = solution.found.best
            if not node.dependents or any(states[s].category != WORD for s in best):
                return solution
            # A dependent that gave all its words to a category of no use here may do with fewer.
            for dependent in node.dependents:
                if dependent.dependents and not dependent.solution.thorough:
                    dependent.solution = self.solve(dependent, None, True)
        return self._search(node, goals, [dependent.size for dependent in node.dependents])

    def _node(self, word: Word, dependents: list[Node]) -> Node:
        facts, size = self._rules.facts.of(word), 1
        joined = False
        for dependent in dependents:
            facts |= self._rules.facts.told(dependent.facts)
            size += dependent.size
            joined = joined or dependent.solution.offer.relation in self._lexicon.joining
        ignored: list[Node] = []
        if len(dependents) > MAX_DEPENDENTS:
            nearest = sorted(dependents, key=lambda node: abs(node.word.id - word.id))
            ignored = nearest[MAX_DEPENDENTS:]
            dependents = sorted(nearest[:MAX_DEPENDENTS], key=lambda node: node.word.id)
        node = Node(word, facts, dependents, ignored, size)
        if joined:
            phrases = [
                Phrase(d.word, [n.word for n in d.nodes()] if d.size < 20 else [d.word] * 200)
                for d in dependents
            ]
            node.leaves = self._lexicon.leaves(word, facts, phrases)
        else:
            key = (word.form, word.lemma, word.upos, facts, *word.feats.values())
            leaves = self._leaves.get(key)
            node.leaves = leaves or self._leaves.keep(key, self._lexicon.leaves(word, facts))
        return node

    @staticmethod
    def _before(node: Node) -> int:
        at = node.word.id
        return sum([dependent.word.id < at for dependent in node.dependents])

    def _search(
        self, node: Node, goals: tuple[str, ...] | None, sizes: list[int] | None
    ) -> Solution:
        rules, relation = self._rules, node.word.relation
        fitting = rules.fitting(node.facts, relation) if goals is None else {}
        goals = goals or tuple(fitting)
        offers = [dependent.solution.offer for dependent in node.dependents]
        filled = 0
        for offer in offers:
            filled |= offer.filled
        starts = tuple([rules.states[leaf.state].category for leaf in node.leaves])
        plan = self._planner.plan(node.facts, filled, starts, goals)
        chart = Chart(rules, plan, offers, self._before(node), sizes, self._k)
        found = chart.search(node.leaves, goals)
        # Costs are relative to the best tree, so that more offers are equal.
        least = min([cost for cost, _ in found.best.values()], default=0)
        options, filled = [], 0
        for state, (cost, _) in found.best.items():
            category, _, spreads = rules.states[state]
            for socket, extra in () if spreads else fitting.get(category, ()):
                options.append((socket, state, cost - least + extra))
                filled |= socket.bit
        offer = Offer(relation, tuple(options), filled)
        signature = self._signatures.get(offer)
        if signature is None:
            signature = self._signatures.keep(offer, next(self._numbers))
        return Solution(found, offer, signature, sizes is not None)
