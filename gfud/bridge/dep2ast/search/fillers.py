"""The ways to fill a rule's sockets at one word: with dependents, and with headless trees."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

from gfud.bridge.dep2ast import costs
from gfud.bridge.dep2ast.search.items import Filling, Offer
from gfud.bridge.dep2ast.search.plan import Plan
from gfud.bridge.dep2ast.search.rules import ChartRule, ChartRules, Socket

_MAX_FILLINGS = 120

_NOTHING = [Filling(0, 0, 0, 0, 0, 0, 0, (), ())]  # the one way to fill no sockets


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
        self,
        rules: ChartRules,
        plan: Plan,
        offers: Sequence[Offer],
        before: int,
        strict: bool,
        k: int,
    ) -> None:
        self._rules = rules
        self._plan = plan
        self._strict = strict
        self._k = k
        self._nearer, self._farther = surroundings(len(offers), before)
        self._other_side = {"": 0, "before": -1 << before, "after": (1 << before) - 1}
        self._fitting: dict[Socket, list[tuple[int, int, int]]] = {}
        by_relation: dict[str, int] = {}
        for i, offer in enumerate(offers):
            by_relation[offer.relation] = by_relation.get(offer.relation, 0) | 1 << i
        self._kin = [by_relation[offer.relation] for offer in offers]
        for i, offer in enumerate(offers):
            for socket, state, cost in offer.options:
                self._fitting.setdefault(socket, []).append((i, state, cost))
        self._by_socket: dict[Socket, list[Filling]] = {}
        self._headless: dict[str, list[Filling]] = {}

    def of(self, rule: ChartRule) -> list[Filling]:
        """The fillings of all the rule's sockets."""
        sockets = rule.sockets
        if not sockets:
            return _NOTHING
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
                fillings += [f for f in self._without_head(socket.category) if not f.takes & barred]
            self._by_socket[socket] = fillings
        return fillings

    def _dependents(self, socket: Socket) -> list[Filling]:
        fitting = self._fitting.get(socket)
        if not fitting:
            return []
        # When some words must be left out, they are not to stand in the way of the others.
        rivals = -1 if socket.adjacent and self._strict else 0
        for i, _, _ in fitting:
            rivals |= 1 << i
        kept = -1 if socket.kept else 0
        nearer, farther, kin = self._nearer, self._farther, self._kin
        return [
            Filling(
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
        recursive = [pair for pair in rules if pair[0].recursive]
        found: list[Filling] = []
        fresh = self._round([pair for pair in rules if not pair[0].recursive], category, [])
        while fresh:
            found += fresh
            if not recursive:
                break
            grown = self._round(recursive, category, fresh)
            smallest = min(filling.takes.bit_count() for filling in fresh)
            fresh = [filling for filling in grown if filling.takes.bit_count() > smallest]
        self._headless[category] = found
        return found

    def _round(
        self, rules: list[tuple[ChartRule, int]], category: str, inner: list[Filling]
    ) -> list[Filling]:
        best: dict[tuple[int, int], list[Filling]] = {}
        for rule, own in rules:
            fillings = _NOTHING
            for socket in rule.sockets:
                more = inner if socket.category == category else self._socket(socket)
                fillings = more if fillings is _NOTHING else _product(fillings, more, True)
            for f in fillings:
                state = rule.results.get(f.states)
                if state is None:
                    state = self._rules.result(rule, f.states)
                if state >= 0:
                    cost, explains = f.cost + own, f.explains | rule.explains
                    source = ((rule, f.sources),)
                    best.setdefault((state, f.takes), []).append(
                        Filling(
                            cost,
                            explains,
                            f.takes,
                            f.first,
                            f.later,
                            f.kept,
                            f.kin,
                            (state,),
                            source,
                        )
                    )
        found: list[Filling] = []
        for rivals in best.values():
            found += sorted(rivals, key=_net_cost)[: self._k] if len(rivals) > 1 else rivals
        return found


def _net_cost(filling: Filling) -> int:
    return filling.cost - costs.FEATURE * filling.explains.bit_count()


def _product(left: list[Filling], right: list[Filling], in_a_row: bool) -> list[Filling]:
    """Join fillings. ``in_a_row``: dependents with one relation follow each other, as in a list."""
    joined: list[Filling] = []
    for one in left:
        for other in right:
            if one.takes & other.takes:
                continue
            cost = one.cost + other.cost
            if same := one.kin & other.kept:
                past = (one.kept & other.kin).bit_length()
                following = (one.kin & other.kin) >> past << past
                if following & -following != same & -same:
                    if in_a_row:
                        continue
                    cost += costs.NOT_IN_A_ROW
            takes = one.takes | other.takes
            joined.append(
                Filling(
                    cost,
                    one.explains | other.explains,
                    takes,
                    (one.first | other.first) & ~takes,
                    one.later | other.later,
                    one.kept | other.kept,
                    one.kin | other.kin,
                    one.states + other.states,
                    one.sources + other.sources,
                )
            )
    if len(joined) > _MAX_FILLINGS:
        joined.sort(key=lambda filling: (filling.first != 0, -filling.takes, filling.cost))
        del joined[_MAX_FILLINGS:]
    return joined
