"""The search at one word: which trees can it head, given what its dependents offer?

An item is a state and a set of dependents taken, with its best derivation. Items grow by the
number of dependents that they hold. Among items of one size, rules that take no word are
applied until no score improves; such a rule always costs something, and a feature earns its
reward only once, so cycles end. Modifiers go nearest first, an item is dropped as soon as it
can no longer take all the dependents, and a beam bounds the rest: with n dependents the time
is O(n * beam * rules).
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from gfud.bridge.costs import FEATURE, LOST, OUT_OF_ORDER
from gfud.bridge.fillers import Fillers, Offer, surroundings
from gfud.bridge.lexicon import Leaf
from gfud.bridge.plan import Plan
from gfud.bridge.rules import Rule, Rules

_BEAM = 150
_LOSSY_BEAM = 50
_FALLBACK = 3 * FEATURE // 2  # a modifier that costs more does not hold up those beyond it

Item = tuple[int, int, int, int, Rule | None, Any, tuple[Any, ...]]
"""Score, features explained, state, dependents taken; then the rule, the item of its head and
the sources of its sockets (see `Filling`), or None and the index of a leaf."""

# Dependents taken, to be taken first, and better taken later; the new state, the dependents
# that it cannot take; cost, features explained, rule and sources.
_Move = tuple[int, int, int, int, int, int, int, Rule, tuple[Any, ...]]


class Found(NamedTuple):
    """The best item of each state of a goal category, with its cost, lost words included.

    With k > 1, ``rivals`` has all derivations, by state and dependents taken.
    """

    best: dict[int, tuple[int, Item]]
    rivals: dict[tuple[int, int], list[Item]] | None


class Chart:
    """One search. With the dependents' ``sizes`` it may leave some out; without, it may not."""

    def __init__(
        self,
        rules: Rules,
        plan: Plan,
        offers: Sequence[Offer],
        before: int,
        sizes: Sequence[int] | None,
        k: int,
    ) -> None:
        self._rules = rules
        self._plan = plan
        self._offers = offers
        self._sizes = sizes
        self._k = k
        self._nearer = surroundings(len(offers), before)[0]
        self._fillers = Fillers(rules, plan, offers, before, sizes is None, k)
        self._doomed: dict[str, int] = {}
        self._weights: dict[int, int] = {0: 0}
        # Of equal trees, the best has its auxiliaries outermost: can [sleep here].
        self._auxiliaries = sum([1 << i for i in range(before) if offers[i].relation == "aux"])
        self._following = -1 << before

    def search(self, leaves: Sequence[Leaf], goals: Sequence[str]) -> Found:
        """Grow the leaves into trees of the goal categories."""
        count, states, strict = len(self._offers), self._rules.states, self._sizes is None
        full = (1 << count) - 1
        levels: list[dict[int, Item]] = [{} for _ in range(count + 1)]
        rivals: dict[tuple[int, int], list[Item]] | None = {} if self._k > 1 else None
        for index, (state, cost, taken, _) in enumerate(leaves):
            category = states[state].category
            if category in self._plan.takes and not (strict and self._cannot(category) & ~taken):
                item: Item = (cost, 0, state, taken, None, index, ())
                level, key = levels[taken.bit_count()], state << count | taken
                if key not in level or cost < level[key][0]:
                    level[key] = item
                if rivals is not None:
                    rivals.setdefault((state, taken), []).append(item)
        moves: dict[int, tuple[list[_Move], list[_Move]]] = {}
        best: dict[int, tuple[int, Item]] = {}
        for size, level in enumerate(levels):
            # First the moves that take no word, to a fixed point; then those that take some.
            for phase in (0, 1):
                agenda = list(level.values())
                if phase and len(agenda) > (_BEAM if strict else _LOSSY_BEAM):
                    agenda = self._beam(agenda)
                for item in agenda:
                    score, explained, state, taken = item[:4]
                    if level[state << count | taken] is not item:
                        continue
                    if state not in moves:
                        moves[state] = self._moves(state)
                    left = ~taken
                    scoped = (taken & self._auxiliaries).bit_count()
                    for move in moves[state][phase]:
                        takes, first, later, new, doomed, cost, explains, rule, sources = move
                        if takes & taken or first & left or doomed & left:
                            continue
                        cost += score
                        if explains:
                            cost -= FEATURE * (explains & ~explained).bit_count()
                        if later & taken:
                            cost += OUT_OF_ORDER
                        if scoped and takes & self._following:
                            cost += scoped
                        takes |= taken
                        key = new << count | takes
                        target = levels[takes.bit_count()] if phase else level
                        old = target.get(key)
                        if old is None or cost < old[0] or rivals is not None:
                            grown = (cost, explained | explains, new, takes, rule, item, sources)
                            if rivals is not None:
                                rivals.setdefault((new, takes), []).append(grown)
                                if old is not None and cost >= old[0]:
                                    continue
                            target[key] = grown
                            if not phase:
                                agenda.append(grown)
            if size == count or not strict:
                for item in level.values():
                    state = item[2]
                    if states[state].category in goals:
                        cost = item[0] + LOST * self._weight(full & ~item[3])
                        if state not in best or cost < best[state][0]:
                            best[state] = (cost, item)
        return Found(best, rivals)

    def _moves(self, state: int) -> tuple[list[_Move], list[_Move]]:
        category = self._rules.states[state].category
        strict = self._sizes is None
        silent: list[_Move] = []
        taking: list[_Move] = []
        modifiers: list[_Move] = []
        waiting = 0
        for rule, own in self._plan.rules[category]:
            doomed = self._cannot(rule.category) if strict else 0
            modifier = rule.category == category and len(rule.sockets) == 1
            head, results = rule.head, rule.results
            for cost, explains, takes, first, later, kept, _, states, sources in self._fillers.of(
                rule
            ):
                if modifier and not takes:
                    continue  # a modifier without words says nothing
                states = (*states[:head], state, *states[head:])
                new = results.get(states)
                if new is None:
                    new = self._rules.result(rule, states)
                if new < 0:
                    continue
                cost += own
                explains |= rule.explains
                move = (takes, first, later, new, doomed & ~takes, cost, explains, rule, sources)
                if modifier and kept and not kept & (kept - 1):
                    modifiers.append(move)
                    if cost < _FALLBACK and not rule.sockets[0].adjacent:
                        waiting |= takes
                else:
                    (taking if takes else silent).append(move)
        for move in modifiers:
            first = move[1] | waiting & self._nearer[move[0].bit_length() - 1] & ~move[0]
            taking.append((move[0], first, *move[2:]))
        return silent, taking

    def _cannot(self, category: str) -> int:
        """The dependents that no rule ahead of this category can take."""
        doomed = self._doomed.get(category)
        if doomed is None:
            ahead = self._plan.takes[category]
            doomed = sum([1 << i for i, o in enumerate(self._offers) if not o.filled & ahead])
            self._doomed[category] = doomed
        return doomed

    def _weight(self, dependents: int) -> int:
        """How many words these dependents hold."""
        if dependents not in self._weights:
            sizes = enumerate(self._sizes or ())
            self._weights[dependents] = sum([size for i, size in sizes if dependents >> i & 1])
        return self._weights[dependents]

    def _beam(self, items: list[Item]) -> list[Item]:
        states = self._rules.states

        def outlook(item: Item) -> int:
            doomed = self._cannot(states[item[2]].category) & ~item[3]
            return item[0] + LOST * (2 * self._weight(doomed) - self._weight(item[3]))

        if self._sizes is None:
            return sorted(items, key=lambda item: item[0])[:_BEAM]
        return sorted(items, key=outlook)[:_LOSSY_BEAM]
