"""The search at one word: which trees can it head, given what its dependents offer?

An item is a state and a set of dependents taken, with its best derivation. Items grow by the
number of dependents that they hold. Among items of one size, rules that take no word are
applied until no score improves; such a rule always costs something, and a feature earns its
reward only once, so cycles end. Modifiers go nearest first, an item is dropped as soon as it
can no longer take all the dependents, and a beam bounds the rest: with n dependents the time
is O(n * beam * rules).

The chart at "cats" in "the black cats", whose dependents offer a Quant ("the") and an AP
("black"), and whose own head wants an NP:

    size  state  taken         derivation
    0     N      {}            the leaf cat_N
    0     CN     {}            UseN: takes no word
    1     CN     {black}       AdjCN, with "black" in its socket amod
    2     NP     {the, black}  DetCN, with a headless Det in its socket: DetQuant takes "the",
                               and NumPl earns the feature Number

An NP of {the} alone is never made, since no rule above NP can take an amod.
"""

from __future__ import annotations

from collections.abc import Sequence
from operator import attrgetter

from gfud.bridge.dep2ast.costs import FALLBACK, FEATURE, INNER_AUXILIARY, LOST, OUT_OF_ORDER
from gfud.bridge.dep2ast.search.fillers import Fillers, surroundings
from gfud.bridge.dep2ast.search.items import Filling, Found, Goal, Item, Leaf, Move, Offer
from gfud.bridge.dep2ast.search.plan import Plan
from gfud.bridge.dep2ast.search.rules import ChartRule, ChartRules

_BEAM = 150
_LOSSY_BEAM = 50

_Step = tuple[ChartRule, Filling, int, int, bool]
"""A rule with a filling, what it needs and costs, and whether it adds a single modifier."""


class Chart:
    """One search. With the dependents' ``sizes`` it may leave some out; without, it may not."""

    def __init__(
        self,
        rules: ChartRules,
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
        self._filled = [(1 << i, offer.filled) for i, offer in enumerate(offers)]
        self._steps: dict[str, list[_Step]] = {}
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
        for index, leaf in enumerate(leaves):
            state, cost, taken = leaf.state, leaf.cost, leaf.taken
            category = states[state].category
            if category in self._plan.takes and not (strict and self._cannot(category) & ~taken):
                item = Item(cost, 0, state, taken, None, index)
                level, key = levels[taken.bit_count()], state << count | taken
                if key not in level or cost < level[key].cost:
                    level[key] = item
                if rivals is not None:
                    rivals.setdefault((state, taken), []).append(item)
        moves: dict[int, tuple[list[Move], list[Move]]] = {}
        best: dict[int, Goal] = {}
        for size, level in enumerate(levels):
            if not level:
                continue
            # First the moves that take no word, to a fixed point; then those that take some.
            for taking in (False, True) if size < count else (False,):
                agenda = list(level.values())
                if taking and len(agenda) > (_BEAM if strict else _LOSSY_BEAM):
                    agenda = self._beam(agenda)
                for item in agenda:
                    state, taken = item.state, item.taken
                    if level[state << count | taken] is not item:
                        continue
                    if state not in moves:
                        moves[state] = self._moves(state)
                    left = ~taken
                    inner = taken & self._auxiliaries
                    for move in moves[state][taking]:
                        takes = move.takes
                        if takes & taken or move.needs & left:
                            continue
                        cost = item.cost + move.cost
                        if move.explains:
                            cost -= FEATURE * (move.explains & ~item.explained).bit_count()
                        if move.filling.later & taken:
                            cost += OUT_OF_ORDER
                        if inner and takes & self._following:
                            cost += INNER_AUXILIARY * inner.bit_count()
                        takes |= taken
                        key = move.state << count | takes
                        target = levels[takes.bit_count()] if taking else level
                        old = target.get(key)
                        if old is None or cost < old.cost or rivals is not None:
                            explained = item.explained | move.explains
                            grown = Item(cost, explained, move.state, takes, move, item)
                            if rivals is not None:
                                rivals.setdefault((move.state, takes), []).append(grown)
                                if old is not None and cost >= old.cost:
                                    continue
                            target[key] = grown
                            if not taking:
                                agenda.append(grown)
            if size == count or not strict:
                for item in level.values():
                    if states[item.state].category in goals:
                        cost = item.cost + LOST * self._weight(full & ~item.taken)
                        if item.state not in best or cost < best[item.state].cost:
                            best[item.state] = Goal(cost, item)
        return Found(best, rivals)

    def _moves(self, state: int) -> tuple[list[Move], list[Move]]:
        """The moves from a state: those that take no word, and those that take some."""
        category = self._rules.states[state].category
        steps = self._steps.get(category)
        if steps is None:
            steps = self._steps[category] = self._filled_rules(category)
        silent: list[Move] = []
        taking: list[Move] = []
        modifiers: list[Move] = []
        waiting = 0
        for rule, filling, needs, cost, single in steps:
            head, states = rule.head, filling.states
            states = (*states[:head], state, *states[head:]) if head else (state, *states)
            new = rule.results.get(states)
            if new is None:
                new = self._rules.result(rule, states)
            if new < 0:
                continue
            takes = filling.takes
            move = Move(rule, filling, takes, needs, cost, filling.explains | rule.explains, new)
            if single:
                modifiers.append(move)
                if cost < FALLBACK and not rule.sockets[0].adjacent:
                    waiting |= takes
            elif takes:
                taking.append(move)
            else:
                silent.append(move)
        for move in modifiers:
            move.needs |= waiting & self._nearer[move.takes.bit_length() - 1] & ~move.takes
        return silent, taking + modifiers

    def _filled_rules(self, category: str) -> list[_Step]:
        """What the moves from all states of a category have in common."""
        steps = []
        for rule, own in self._plan.rules[category]:
            doomed = self._cannot(rule.category) if self._sizes is None else 0
            modifier = rule.category == category and len(rule.sockets) == 1
            for filling in self._fillers.of(rule):
                if filling.takes or not modifier:  # a modifier without words says nothing
                    needs = filling.first | doomed & ~filling.takes
                    single = modifier and filling.kept.bit_count() == 1
                    steps.append((rule, filling, needs, filling.cost + own, single))
        return steps

    def _cannot(self, category: str) -> int:
        """The dependents that no rule ahead of this category can take."""
        doomed = self._doomed.get(category)
        if doomed is None:
            ahead = self._plan.takes[category]
            doomed = 0
            for bit, filled in self._filled:
                if not filled & ahead:
                    doomed |= bit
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
            doomed = self._cannot(states[item.state].category) & ~item.taken
            return item.cost + LOST * (2 * self._weight(doomed) - self._weight(item.taken))

        if self._sizes is None:
            return sorted(items, key=attrgetter("cost"))[:_BEAM]
        return sorted(items, key=outlook)[:_LOSSY_BEAM]
