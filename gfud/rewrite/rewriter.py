"""Applying rewrite rules to a sentence."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial, reduce
from operator import or_

from gfud.config.rewrite.model import RewriteRule
from gfud.rewrite.actions import keeps_tree, performer
from gfud.rewrite.gate import Gate
from gfud.rewrite.search import Binding, Matcher
from gfud.rewrite.starts import Starts
from gfud.rewrite.tree import Tree
from gfud.trees import Sentence

Trace = Callable[[RewriteRule, Binding], None]
"""Told of each firing, before its actions: the rule, and its named words."""
_ALONE = ("set", "attach", "settle")


class Rewriter:
    """Rules in order. Each passes once from left to right over the words that it changes.

    A rule fires at most once for each choice of the words that it changes, so rewriting ends.
    A match at which the actions would break the tree does not count.
    """

    def __init__(self, rules: Iterable[RewriteRule]) -> None:
        self.rules = tuple(rules)
        self._gate = Gate()
        steps = [_Step(rule, self._gate) for rule in self.rules]
        self._steps = [(step.needed, step) for step in steps]

    def apply(self, sentence: Sentence, trace: Trace | None = None) -> None:
        """Rewrite the sentence in place."""
        tree, words, gate = Tree(sentence), sentence.words, self._gate
        bits = gate.met(words)
        met = reduce(or_, bits, 0)
        for needed, step in self._steps:
            if needed & met == needed:
                step.run(tree, bits, trace)
                if touched := tree.touched:
                    if len(touched) >= len(words):  # words may have come or gone
                        bits = gate.met(words)
                        met = reduce(or_, bits, 0)
                    else:
                        for word, own in zip(touched, gate.met(touched), strict=False):
                            bits[word.id - 1] = own
                            met |= own
                    touched.clear()


class _Step:
    def __init__(self, rule: RewriteRule, gate: Gate) -> None:
        matched = dict(rule.query.pattern.nodes)
        self._rule = rule
        self._changed = list(dict.fromkeys(a.name for a in rule.actions if a.name in matched))
        name = f"the rule at {rule.position} ({_shortened(rule.text)})"
        self._matcher = Matcher(rule.query, self._changed[0], name)
        self._moves = [
            a for a in rule.actions if a.verb in ("attach", "promote", "prune", "delete")
        ]
        self.needed = gate.needed(condition for _, condition in rule.query.pattern.nodes)
        self._actions = [performer(action) for action in rule.actions]
        alone = len(self._changed) == 1 and all(a.verb in _ALONE for a in rule.actions)
        self._starts = Starts(rule, self._changed[0], gate) if alone else None

    def run(self, tree: Tree, bits: list[int], trace: Trace | None) -> None:
        moves = self._moves
        if self._starts:
            if starts := self._starts.of(tree, bits):
                fits = partial(keeps_tree, moves, tree=tree) if moves else bool
                tree.budget = None
                for binding in self._matcher.search(tree, fits, starts):
                    self._fire(tree, binding, trace)
        elif len(self._changed) == 1:
            for binding in self._matcher.search(tree, partial(keeps_tree, moves, tree=tree)):
                self._fire(tree, binding, trace)
        else:
            self._run_over_several(tree, trace)

    def _run_over_several(self, tree: Tree, trace: Trace | None) -> None:
        moves = self._moves
        done: set[tuple[int, ...]] = set()
        originals = {id(word): word for word in tree.words}  # inserted words must not feed the rule

        def accept(binding: Binding) -> bool:
            changed = tuple([id(binding[name]) for name in self._changed])
            if changed in done or not all(word in originals for word in changed):
                return False
            done.add(changed if (fits := keeps_tree(moves, binding, tree)) else ())
            return fits

        for first in self._matcher.search(tree, accept):
            match: Binding | None = first
            start = [first[self._matcher.focus]]
            while match:
                self._fire(tree, match, trace)
                match = next(self._matcher.search(tree, accept, start), None)

    def _fire(self, tree: Tree, binding: Binding, trace: Trace | None) -> None:
        if trace:
            trace(self._rule, {name: word for name, word in binding.items() if name[0] != "_"})
        for perform in self._actions:
            perform(binding, tree)


def _shortened(text: str) -> str:
    text = " ".join(text.split())
    return text if len(text) <= 60 else text[:57].rpartition(" ")[0] + " ..."
