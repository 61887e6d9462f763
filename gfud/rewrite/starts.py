"""The words at which a rule is worth trying, by the `Gate`'s bits of them and their neighbours."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import compress

from gfud.config.conditions import Condition
from gfud.config.rewrite.model import RewriteRule, Term
from gfud.rewrite.gate import Gate
from gfud.rewrite.tree import Tree, by_id
from gfud.trees import Word

_TELLING = {"form": 8, "lemma": 8, "label": 3}  # how few words pass a test; 1 for other tests


class Starts:
    """For a rule that only sets, attaches or settles its focus, and so makes no later word fit.

    In ``h > s=nsubj => set h ...`` any word may be h, so it starts from the subjects' heads.
    """

    def __init__(self, rule: RewriteRule, focus: str, gate: Gate) -> None:
        own = dict(rule.query.pattern.nodes)[focus]
        ways = [("focus", own), *_neighbours(rule, focus, own)]
        self._way, rarest = max(ways, key=lambda way: _rarity(way[1]))
        self._focus = gate.bit(own)
        self._has_rarest = gate.bit(rarest).__and__

    def of(self, tree: Tree, bits: list[int]) -> list[Word]:
        """The words, in order."""
        words, focus = tree.words, self._focus
        found = compress(words, map(self._has_rarest, bits))
        if self._way == "focus":
            return list(found)
        if self._way == "dependent":
            heads = sorted({word.head - 1 for word in found if word.head})
            return [words[at] for at in heads if bits[at] & focus]
        below = tree.below
        return sorted([w for h in found for w in below[h.id] if bits[w.id - 1] & focus], key=by_id)


def _neighbours(rule: RewriteRule, focus: str, own: Condition) -> Iterator[tuple[str, Condition]]:
    """What the focus's head and dependents must be, where the rule itself cannot change that."""
    verbs = {action.verb for action in rule.actions}
    if "settle" in verbs:  # which moves other words too
        return
    conditions = dict(rule.query.pattern.nodes)
    written = {action.attribute for action in rule.actions}
    had = [test for test in own if test.attribute == "has" and not (test.negated or test.soft)]
    found = [("dependent", test.dependent) for test in had]
    for left, relation, right, negated in rule.query.pattern.links:
        if relation == ">" and not (negated or left.part or right.part):
            if left == Term(focus):
                found.append(("dependent", conditions[right.name]))
            elif right == Term(focus):
                found.append(("head", conditions[left.name]))
    for way, condition in found:
        moved = way == "dependent" and "attach" in verbs
        if not moved and written.isdisjoint(test.attribute for test in condition):
            yield way, condition


def _rarity(condition: Condition) -> int:
    asked = [test for test in condition if not (test.negated or test.soft or test.regex)]
    return sum(_TELLING.get(t.attribute, 1) for t in asked if t.attribute not in ("has", "side"))
