"""Applying rewrite rules to a sentence."""

from __future__ import annotations

import textwrap
from collections.abc import Callable, Iterable

from gfud.config.rewrite.model import RewriteRule
from gfud.rewrite.actions import keeps_tree, perform
from gfud.rewrite.search import Binding, Key, Matcher
from gfud.rewrite.tree import Tree, key_values
from gfud.trees import Sentence, Word

Trace = Callable[[RewriteRule, Binding], None]
"""Told of each firing, before its actions: the rule, and its named words."""


class Rewriter:
    """Rules in order. Each passes once from left to right over the words that it changes.

    A rule fires at most once for each choice of the words that it changes, so rewriting ends.
    A match at which the actions would break the tree does not count.
    """

    def __init__(self, rules: Iterable[RewriteRule]) -> None:
        self.rules = tuple(rules)
        self._gate = _Gate()
        self._steps = [(self._gate.needed(step.keys), step) for step in map(_Step, self.rules)]

    def apply(self, sentence: Sentence, trace: Trace | None = None) -> None:
        """Rewrite the sentence in place."""
        tree = Tree(sentence)
        missing = ~self._gate.met(sentence.words)
        for needed, step in self._steps:
            if not needed & missing:
                step.run(tree, trace)
                if tree.touched:
                    missing &= ~self._gate.met(tree.touched)
                    tree.touched.clear()


class _Gate:
    """A bit for each key of the rules, so that one ``&`` tells whether a rule can match at all."""

    def __init__(self) -> None:
        self._bits: dict[Key, int] = {}
        self._tables: dict[str, dict[str, int]] = {}

    def needed(self, keys: Iterable[Key]) -> int:
        mask = 0
        for key in keys:
            bit = self._bits.setdefault(key, 1 << len(self._bits))
            table = self._tables.setdefault(key[0], {})
            table |= {value: table.get(value, 0) | bit for value in key[1]}
            mask |= bit
        return mask

    def met(self, words: list[Word]) -> int:
        mask = 0
        for column, table in self._tables.items():
            for value in table.keys() & key_values(words, column):
                mask |= table[value]
        return mask


class _Step:
    def __init__(self, rule: RewriteRule) -> None:
        matched = dict(rule.query.pattern.nodes)
        self._rule = rule
        self._changed = list(dict.fromkeys(a.name for a in rule.actions if a.name in matched))
        name = (
            f"the rule at {rule.position} ({textwrap.shorten(rule.text, 60, placeholder=' ...')})"
        )
        self._matcher = Matcher(rule.query, self._changed[0], name)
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
