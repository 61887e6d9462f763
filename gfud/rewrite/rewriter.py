"""Applying rewrite rules to a sentence."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from gfud.config.rewrite_model import RewriteRule
from gfud.rewrite.actions import keeps_tree, perform
from gfud.rewrite.search import Binding, Matcher
from gfud.rewrite.tree import Tree
from gfud.trees import Sentence

Trace = Callable[[RewriteRule, Binding], None]
"""Told of each firing, before its actions: the rule, and its named words."""


class Rewriter:
    """Rules in order. Each passes once from left to right over the words that it changes.

    A rule fires at most once for each choice of the words that it changes, so rewriting ends.
    A match at which the actions would break the tree does not count.
    """

    def __init__(self, rules: Iterable[RewriteRule]) -> None:
        self.rules = tuple(rules)
        self._steps = [_Step(rule) for rule in self.rules]

    def apply(self, sentence: Sentence, trace: Trace | None = None) -> None:
        """Rewrite the sentence in place."""
        tree = Tree(sentence)
        index = tree.index
        for step in self._steps:
            for column, values in step.keys:
                if index[column].keys().isdisjoint(values):
                    break
            else:
                step.run(tree, trace)


class _Step:
    def __init__(self, rule: RewriteRule) -> None:
        matched = dict(rule.query.pattern.nodes)
        self._rule = rule
        self._changed = list(dict.fromkeys(a.name for a in rule.actions if a.name in matched))
        self._matcher = Matcher(rule.query, self._changed[0])
        self._moves = [
            a for a in rule.actions if a.verb in ("attach", "promote", "prune", "delete")
        ]
        self.keys = self._matcher.keys

    def run(self, tree: Tree, trace: Trace | None) -> None:
        moves = self._moves
        if len(self._changed) == 1:
            for binding in self._matcher.search(tree, lambda b: keeps_tree(moves, b, tree)):
                self._fire(tree, binding, trace)
            return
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
        for action in self._rule.actions:
            perform(action, binding, tree)
