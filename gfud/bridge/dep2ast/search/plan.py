"""Which rules can matter at one word, and which dependents each category can still take."""

from __future__ import annotations

from typing import NamedTuple

from gfud.bridge.dep2ast.search.rules import ChartRule, ChartRules, penalty, tested
from gfud.bridge.memo import Memo


class Plan(NamedTuple):
    """The rules on some way from the word's categories to a goal, each with its cost here.

    ``takes`` has, for each category on such a way, the sockets that lie ahead of it.
    """

    rules: dict[str, list[tuple[ChartRule, int]]]
    headless: dict[str, list[tuple[ChartRule, int]]]
    takes: dict[str, int]


class _Headless(NamedTuple):
    rules: dict[str, list[tuple[ChartRule, int]]]
    fills: int  # the sockets that these can fill
    takes: dict[str, int]


class Planner:
    """Makes plans by reachability in the graph of categories, and remembers them."""

    def __init__(self, rules: ChartRules) -> None:
        self._by_head = rules.by_head
        self._headless = rules.headless
        self._relevant = {category: _relevant(rs) for category, rs in rules.by_head.items()}
        self._headless_relevant = _relevant(rules.headless)
        everything = [*rules.headless, *(r for rs in rules.by_head.values() for r in rs)]
        self.relevant = _relevant(everything)[0]
        """The facts that some rule asks of the word at which it applies."""
        self._sockets: dict[str, int] = {}
        for socket in {socket for rule in everything for socket in rule.sockets}:
            self._sockets[socket.category] = self._sockets.get(socket.category, 0) | socket.bit
        self._active: Memo[tuple[str, int, int], list[tuple[ChartRule, int]]] = Memo()
        self._bundles: Memo[tuple[int, int], _Headless] = Memo(5000)
        self._plans: Memo[tuple[object, ...], Plan] = Memo(2000)

    def plan(
        self, facts: int, filled: int, starts: tuple[str, ...], goals: tuple[str, ...]
    ) -> Plan:
        """The plan for a word whose dependents fit the ``filled`` sockets."""
        key = (facts & self.relevant, filled, starts, goals)
        return self._plans.get(key) or self._plans.keep(
            key, self._plan(facts, filled, starts, goals)
        )

    def _plan(
        self, facts: int, filled: int, starts: tuple[str, ...], goals: tuple[str, ...]
    ) -> Plan:
        key = (facts & self._headless_relevant[0], filled & self._headless_relevant[1])
        headless = self._bundles.get(key) or self._bundles.keep(key, self._without_head(*key))
        filled |= headless.fills
        reached = list(dict.fromkeys(starts))
        into: dict[str, list[ChartRule]] = {category: [] for category in reached}
        active = {}
        for category in reached:
            if category not in self._relevant:
                continue
            care, sockets = self._relevant[category]
            at = (category, facts & care, filled & sockets)
            rules = self._active.get(at)
            if rules is None:
                rules = self._active.keep(at, _active(self._by_head[category], facts, filled))
            active[category] = rules
            for rule, _ in rules:
                if rule.category in into:
                    into[rule.category].append(rule)
                else:
                    into[rule.category] = [rule]
                    reached.append(rule.category)
        takes = {goal: 0 for goal in goals if goal in into}
        changed = list(takes)
        spread: dict[str, int] = {}
        for category in changed:
            ahead = takes[category]
            if spread.get(category) == ahead:
                continue
            spread[category] = ahead
            for rule in into[category]:
                own = ahead | rule.socket_bits
                if rule.socket_bits & headless.fills:
                    for socket in rule.sockets:
                        own |= headless.takes.get(socket.category, 0)
                before = takes.get(rule.head_category)
                if before is None or own & ~before:
                    takes[rule.head_category] = own | (before or 0)
                    changed.append(rule.head_category)
        live = {
            category: [(r, cost) for r, cost in active.get(category, ()) if r.category in takes]
            for category in takes
        }
        return Plan(live, headless.rules, takes)

    def _without_head(self, facts: int, filled: int) -> _Headless:
        fills = 0
        while True:
            rules = _active(self._headless, facts, filled | fills)
            grown = sum({self._sockets.get(rule.category, 0) for rule, _ in rules})
            if grown == fills:
                break
            fills = grown
        by_category: dict[str, list[tuple[ChartRule, int]]] = {}
        for rule, cost in rules:
            by_category.setdefault(rule.category, []).append((rule, cost))
        takes = dict.fromkeys(by_category, 0)
        while True:
            before = takes.copy()
            for rule, _ in rules:
                for socket in rule.sockets:
                    takes[rule.category] |= socket.bit | takes.get(socket.category, 0)
            if takes == before:
                return _Headless(by_category, fills, takes)


def _active(rules: list[ChartRule], facts: int, filled: int) -> list[tuple[ChartRule, int]]:
    empty = ~filled
    return [
        (rule, rule.cost + penalty(rule.penalties, facts))
        for rule in rules
        if not rule.socket_bits & empty and facts & rule.mask.care == rule.mask.want
    ]


def _relevant(rules: list[ChartRule]) -> tuple[int, int]:
    """The facts and the sockets that decide which of the rules apply, and at what cost."""
    care = sockets = 0
    for rule in rules:
        care |= tested(rule.mask, rule.penalties)
        sockets |= rule.socket_bits
    return care, sockets
