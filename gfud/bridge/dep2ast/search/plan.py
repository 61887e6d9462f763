"""Which rules can matter at one word, and which dependents each category can still take."""

from __future__ import annotations

from dataclasses import dataclass

from gfud.bridge.dep2ast.search.rules import ChartRule, ChartRules, penalty, tested
from gfud.bridge.memo import Memo


@dataclass(eq=False, slots=True)
class Plan:
    """The rules on some way from the word's categories to a goal, each with its cost here.

    ``takes`` has, for each category on such a way, the sockets that lie ahead of it.
    """

    rules: dict[str, list[tuple[ChartRule, int]]]
    headless: dict[str, list[tuple[ChartRule, int]]]
    takes: dict[str, int]


@dataclass(eq=False, slots=True)
class _Active:
    """The rules that apply to one category at a word. Equal ones are one object."""

    rules: tuple[tuple[ChartRule, int], ...]
    targets: dict[str, int]  # the categories that they build, each with their sockets


_NO_RULES = _Active((), {})


@dataclass(eq=False, slots=True)
class _Headless:
    rules: dict[str, list[tuple[ChartRule, int]]]
    fills: int  # the sockets that these can fill
    takes: list[tuple[int, int]]  # the sockets of a category, and those that its rules have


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
        self._by_facts: Memo[tuple[str, int, int], _Active] = Memo()
        self._by_rules: Memo[tuple[tuple[ChartRule, int], ...], _Active] = Memo()
        self._bundles: Memo[tuple[int, int], _Headless] = Memo(5000)
        self._plans: Memo[tuple[object, ...], Plan] = Memo(2000)

    def plan(
        self, facts: int, filled: int, starts: tuple[str, ...], goals: tuple[str, ...]
    ) -> Plan:
        """The plan for a word whose dependents fit the ``filled`` sockets.

        Few words have the same facts, but many have the same rules.
        """
        key = (facts & self._headless_relevant[0], filled & self._headless_relevant[1])
        headless = self._bundles.get(key) or self._bundles.keep(key, self._without_head(*key))
        filled |= headless.fills
        reached = dict.fromkeys(starts, _NO_RULES)
        waiting, relevant, known = list(reached), self._relevant, self._by_facts
        for category in waiting:
            if category in relevant:
                care, sockets = relevant[category]
                at = (category, facts & care, filled & sockets)
                active = reached[category] = known.get(at) or self._applicable(at)
                for target in active.targets:
                    if target not in reached:
                        reached[target] = _NO_RULES
                        waiting.append(target)
        whole = (headless, goals, *reached, *reached.values())
        return self._plans.get(whole) or self._plans.keep(whole, _plan(reached, headless, goals))

    def _applicable(self, at: tuple[str, int, int]) -> _Active:
        rules = tuple(_active(self._by_head[at[0]], *at[1:]))
        if rules not in self._by_rules:
            targets: dict[str, int] = {}
            for rule, _ in rules:
                targets[rule.category] = targets.get(rule.category, 0) | rule.socket_bits
            self._by_rules.keep(rules, _Active(rules, targets))
        return self._by_facts.keep(at, self._by_rules[rules])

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
                inner = [(self._sockets.get(name, 0), bits) for name, bits in takes.items() if bits]
                return _Headless(by_category, fills, inner)


def _plan(reached: dict[str, _Active], headless: _Headless, goals: tuple[str, ...]) -> Plan:
    """Backwards from the goals, through the categories that were reached."""
    into: dict[str, list[tuple[str, int]]] = {category: [] for category in reached}
    for category, active in reached.items():
        for target, sockets in active.targets.items():
            into[target].append((category, sockets))
    takes = {goal: 0 for goal in goals if goal in into}
    changed = list(takes)
    spread: dict[str, int] = {}
    for category in changed:
        ahead = takes[category]
        if spread.get(category) == ahead:
            continue
        spread[category] = ahead
        for source, sockets in into[category]:
            own = ahead | sockets
            for outer, inner in headless.takes if sockets & headless.fills else ():
                if sockets & outer:
                    own |= inner
            before = takes.get(source)
            if before is None or own & ~before:
                takes[source] = own | (before or 0)
                changed.append(source)
    live = {
        category: [pair for pair in reached[category].rules if pair[0].category in takes]
        for category in takes
    }
    return Plan(live, headless.rules, takes)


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
