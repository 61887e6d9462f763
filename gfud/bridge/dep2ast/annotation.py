"""Syntactic annotation (Kolachina 2019, 3.3): the search, bottom-up over a dependency tree.

What a word can head depends only on its facts, its leaves and its dependents' offers. Those
recur all the time ("the" and an adjective before a singular noun), so results are shared.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from itertools import count

from gfud.bridge.dep2ast.leaves import Leaves, Phrase
from gfud.bridge.dep2ast.search.chart import Chart
from gfud.bridge.dep2ast.search.items import Found, Leaf, Offer
from gfud.bridge.dep2ast.search.plan import Planner
from gfud.bridge.dep2ast.search.rules import ChartRules, Fitting
from gfud.bridge.memo import Memo
from gfud.config.model import WORD
from gfud.errors import InputError
from gfud.trees import Sentence, Word

MAX_DEPENDENTS = 48
"""Of a word's dependents only this many, the nearest, take part in its search."""
MAX_HEIGHT = 400
"""The longest chain of heads that dep2ast takes."""
_PHRASE_SIZE = 20
_RECURRING = 2  # a word with more dependents seldom has its like, and has a large solution


@dataclass(slots=True)
class Solution:
    """What a word can head. Offers that are equal have the same ``signature``."""

    found: Found
    offer: Offer
    signature: int
    whole: bool  # some tree takes all the dependents
    thorough: bool  # trees that leave dependents out were looked for too


@dataclass(eq=False, slots=True)
class Node:
    """A word of the annotated dependency tree."""

    word: Word
    facts: int
    fitting: Fitting
    dependents: list[Node]
    before: int  # how many of them precede the word
    ignored: list[Node]
    size: int
    leaves: list[Leaf]
    shape: tuple[int, ...]  # all of the leaves that matters to the search
    solution: Solution = field(init=False)

    def nodes(self) -> list[Node]:
        """This node and all below it, heads first."""
        nodes = [self]
        for node in nodes:
            nodes += node.dependents + node.ignored
        return nodes


class Annotator:
    """Annotates sentences. With k > 1 it keeps all derivations, not just the best."""

    def __init__(self, rules: ChartRules, lexicon: Leaves, k: int) -> None:
        self._rules = rules
        self._lexicon = lexicon
        self._k = k
        self._planner = Planner(rules)
        self._solutions: Memo[tuple[object, ...], Solution] = Memo(10_000 if k == 1 else 500)
        self._signatures: Memo[tuple[object, ...], int] = Memo(10_000)
        self._numbers = count()
        self._leaves: Memo[tuple[object, ...], tuple[list[Leaf], tuple[int, ...]]] = Memo(6000)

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
                node.facts & self._planner.relevant,
                goals or node.fitting,
                node.before,
                node.shape,
                *[dependent.solution.signature for dependent in node.dependents],
            )
            solution = self._solutions.get(key)
            if solution is None:
                solution = self._search(node, goals, None)
                if len(node.dependents) <= _RECURRING:
                    self._solutions.keep(key, solution)
            if solution.whole:
                return solution
            # A dependent that gave all its words to a category of no use here may do with fewer.
            for dependent in node.dependents:
                if dependent.dependents and not dependent.solution.thorough:
                    dependent.solution = self.solve(dependent, None, True)
        return self._search(node, goals, [dependent.size for dependent in node.dependents])

    def _node(self, word: Word, dependents: list[Node]) -> Node:
        rules, lexicon, at = self._rules, self._lexicon, word.id
        ignored: list[Node] = []
        size = 1
        if len(dependents) > MAX_DEPENDENTS:
            nearest = sorted(dependents, key=lambda node: abs(node.word.id - at))
            ignored = nearest[MAX_DEPENDENTS:]
            dependents = sorted(nearest[:MAX_DEPENDENTS], key=lambda node: node.word.id)
            size += sum([node.size for node in ignored])
        facts, before = rules.facts.of(word), 0
        for dependent in dependents:
            facts |= rules.facts.told(dependent.facts)
            size += dependent.size
            before += dependent.word.id < at
        joined = any(lexicon.is_part(d.word, facts) for d in dependents)
        key = (word.form, word.lemma, word.upos, facts & lexicon.relevant, *word.feats.items())
        known = None if joined else self._leaves.get(key)
        if known is None:
            phrases = [
                Phrase(d.word, [n.word for n in d.nodes()] if d.size < _PHRASE_SIZE else None)
                for d in (dependents if joined else ())
            ]
            leaves = lexicon.leaves(word, facts, phrases)
            known = (
                leaves,
                tuple([part for leaf in leaves for part in (leaf.state, leaf.cost, leaf.taken)]),
            )
            if not joined:
                self._leaves.keep(key, known)
        fitting = rules.fitting(facts, word.relation)
        return Node(word, facts, fitting, dependents, before, ignored, size, *known)

    def _search(
        self, node: Node, goals: tuple[str, ...] | None, sizes: list[int] | None
    ) -> Solution:
        rules, states = self._rules, self._rules.states
        sockets = node.fitting.sockets if goals is None else {}
        goals = goals or node.fitting.categories
        offers = [dependent.solution.offer for dependent in node.dependents]
        filled = 0
        for offer in offers:
            filled |= offer.filled
        starts = tuple([states[leaf.state].category for leaf in node.leaves])
        plan = self._planner.plan(node.facts, filled, starts, goals)
        found = Chart(rules, plan, offers, node.before, sizes, self._k).search(node.leaves, goals)
        # Costs are relative to the best tree, so that more offers are equal.
        least = min([goal.cost for goal in found.best.values()], default=0)
        options, filled, whole = [], 0, not offers
        for number, goal in found.best.items():
            state = states[number]
            whole = whole or state.category != WORD
            for socket, extra in () if state.spreads else sockets.get(state.category, ()):
                options.append((socket, number, goal.cost - least + extra))
                filled |= socket.bit
        offer = Offer(node.fitting.relation, tuple(options), filled)
        signature = self._signatures.get(key := (offer.relation, offer.options))
        if signature is None:
            signature = self._signatures.keep(key, next(self._numbers))
        return Solution(found, offer, signature, whole, sizes is not None)
