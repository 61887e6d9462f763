"""The ways to fill a rule's sockets at one word: with dependents, and with headless trees."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import Any, NamedTuple

from gfud.bridge import costs
from gfud.bridge.plan import Plan
from gfud.bridge.rules import Rule, Rules, Socket

_MAX_FILLINGS = 120

Filling = tuple[int, int, int, int, int, int, int, tuple[int, ...], tuple[Any, ...]]
"""Contents for some sockets. Plain tuples, as this is the search's inner loop:

cost, features explained, dependents taken, dependents that must be taken first, dependents that
should not be, dependents kept in the tree, dependents with the relations of those, and for each
socket its state and its source: (dependent's index, state) or (headless rule, sources).
"""

_EMPTY: Filling = (0, 0, 0, 0, 0, 0, 0, (), ())


class Offer(NamedTuple):
    """All that a head's search needs to know of one dependent."""

    relation: str
    options: tuple[tuple[Socket, int, int], ...]  # a socket, a state for it, and the cost
    filled: int


@cache
def surroundings(count: int, before: int) -> tuple[list[int], list[int]]:
    """For each of a word's dependents, those on its side that are nearer, and those farther."""
    left, right = (1 << before) - 1, (1 << count) - (1 << before)
    earlier = [(1 << i) - 1 for i in range(count)]
    later = [(1 << count) - (2 << i) for i in range(count)]
    nearer = [later[i] & left if i < before else earlier[i] & right for i in range(count)]
    return nearer, [earlier[i] if i < before else later[i] for i in range(count)]


class Fillers:
    """Fillings at one word. Of the dependents that fit a socket, the nearest goes first."""

    def __init__(
        self, rules: Rules, plan: Plan, offers: Sequence[Offer], before: int, strict: bool, k: int
    ) -> None:
        self._rules = rules
        self._plan = plan
        self._strict = strict
        self._k = k
        self._nearer, self._farther = surroundings(len(offers), before)
        self._other_side = {"": 0, "before": -1 << before, "after": (1 << before) - 1}
        self._fitting: dict[Socket, list[tuple[int, int, int]]] = {}
        self._kin = [
            sum([1 << j for j, other in enumerate(offers) if other.relation == offer.relation])
            for offer in offers
        ]
        for i, offer in enumerate(offers):
            for socket, state, cost in offer.options:
                self._fitting.setdefault(socket, []).append((i, state, cost))
        self._by_socket: dict[Socket, list[Filling]] = {}
        self._headless: dict[str, list[Filling]] = {}

    def of(self, rule: Rule) -> list[Filling]:
        """The fillings of all the rule's sockets."""
        sockets = rule.sockets
        if not sockets:
            return [_EMPTY]
        fillings = self._socket(sockets[0])
        for socket in sockets[1:]:
            fillings = _product(fillings, self._socket(socket), False)
        return fillings

    def _socket(self, socket: Socket) -> list[Filling]:
        fillings = self._by_socket.get(socket)
        if fillings is None:
            fillings = self._dependents(socket)
            if socket.category in self._plan.headless:
                barred = self._other_side[socket.side]
                fillings += [f for f in self._without_head(socket.category) if not f[2] & barred]
            self._by_socket[socket] = fillings
        return fillings

    def _dependents(self, socket: Socket) -> list[Filling]:
        fitting = self._fitting.get(socket, ())
        # When some words must be left out, they are not to stand in the way of the others.
        rivals = -1 if socket.adjacent and self._strict else 0
        for i, _, _ in fitting:
            rivals |= 1 << i
        kept = -1 if socket.kept else 0
        nearer, farther, kin = self._nearer, self._farther, self._kin
        return [
            (
                cost,
                0,
                1 << i,
                nearer[i] & rivals,
                farther[i] & kept,
                1 << i & kept,
                kin[i] & kept,
                (state,),
                ((i, state),),
            )
            for i, state, cost in fitting
        ]

    def _without_head(self, category: str) -> list[Filling]:
        """The trees of a category that hold only dependents, as Det does in "these five cats"."""
        if category in self._headless:
            return self._headless[category]
        self._headless[category] = []
        rules = self._plan.headless[category]
        recursive = [p for p in rules if any(s.category == category for s in p[0].sockets)]
        found: list[Filling] = []
        fresh = self._round([pair for pair in rules if pair not in recursive], category, [])
        while fresh:
            found += fresh
            grown = self._round(recursive, category, fresh) if recursive else []
            smallest = min(filling[2].bit_count() for filling in fresh)
            fresh = [filling for filling in grown if filling[2].bit_count() > smallest]
        self._headless[category] = found
        return found

    def _round(
        self, rules: list[tuple[Rule, int]], category: str, inner: list[Filling]
    ) -> list[Filling]:
        best: dict[tuple[int, int], list[tuple[int, Filling]]] = {}
        for rule, own in rules:
            fillings = [_EMPTY]
            for socket in rule.sockets:
                more = inner if socket.category == category else self._socket(socket)
                fillings = more if fillings == [_EMPTY] else _product(fillings, more, True)
            for cost, explains, taken, first, after, kept, kin, states, sources in fillings:
                state = rule.results.get(states)
                if state is None:
                    state = self._rules.result(rule, states)
                if state >= 0:
                    cost, explains = cost + own, explains | rule.explains
                    source = ((rule, sources),)
                    filling = (cost, explains, taken, first, after, kept, kin, (state,), source)
                    score = cost - costs.FEATURE * explains.bit_count()
                    best.setdefault((state, taken), []).append((score, filling))
        return [
            filling
            for rivals in best.values()
            for _, filling in sorted(rivals, key=lambda rival: rival[0])[: self._k]
        ]


def _product(left: list[Filling], right: list[Filling], in_a_row: bool) -> list[Filling]:
    """Join fillings. ``in_a_row``: dependents with one relation follow each other, as in a list."""
    joined: list[Filling] = []
    for cost, explains, taken, first, after, kept, kin, states, sources in left:
        for cost2, explains2, taken2, first2, after2, kept2, kin2, states2, sources2 in right:
            if taken & taken2:
                continue
            extra = 0
            if same := kin & kept2:
                past = (kept & kin2).bit_length()
                following = (kin & kin2) >> past << past
                if following & -following != same & -same:
                    if in_a_row:
                        continue
                    extra = costs.SUBTYPE
            both = taken | taken2
            joined.append(
                (
                    cost + cost2 + extra,
                    explains | explains2,
                    both,
                    (first | first2) & ~both,
                    after | after2,
                    kept | kept2,
                    kin | kin2,
                    states + states2,
                    sources + sources2,
                )
            )
    if len(joined) > _MAX_FILLINGS:
        joined.sort(key=lambda filling: (filling[3].bit_count() > 0, -filling[2], filling[0]))
        del joined[_MAX_FILLINGS:]
    return joined
