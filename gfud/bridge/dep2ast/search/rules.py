"""Readings, indexed for the search.

A *state* is what the search knows of a tree: its category, its marks (see `labeller`), and
whether its top function spreads its arguments when it is a dependent. A *socket* is a place
for a dependent, shared by all slots with the same condition and category.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from gfud.bridge.dep2ast import costs
from gfud.bridge.dep2ast.readings import Readings
from gfud.bridge.dep2ast.search.facts import Facts, Mask
from gfud.bridge.labeller import Labeller
from gfud.bridge.memo import Memo
from gfud.bridge.morphology import CONTENT_TAGS
from gfud.config.closures import APPLY
from gfud.config.conditions import Condition, Test
from gfud.config.model import HEAD, HOLE, Config, Reading, Slot
from gfud.grammar import Concrete, Grammar
from gfud.trees import Ast

CONTENT = Test("upos", CONTENT_TAGS)

Penalties = tuple[tuple[int, int, int], ...]
"""For each soft test: its bit, the value that the bit should have, and the cost if it has not."""


@dataclass(frozen=True, slots=True)
class State:
    """See the module's docstring."""

    category: str
    marks: int
    spreads: bool


@dataclass(eq=False, slots=True)
class Socket:
    """A place for a dependent. One that is not ``kept`` takes a word that the tree leaves out."""

    bit: int
    category: str
    mask: Mask
    cost: int
    penalties: Penalties
    kept: bool
    adjacent: bool
    side: str  # before, after, or either if empty


@dataclass(eq=False, slots=True)
class ChartRule:
    """A reading, ready for the search. ``sockets`` are its slots but the head, in order."""

    reading: Reading
    category: str
    head: int
    head_category: str
    sockets: tuple[Socket, ...]
    socket_bits: int
    mask: Mask
    cost: int
    penalties: Penalties
    explains: int
    unused: tuple[int, ...]
    applies: bool  # whether it applies a slot's value as a function
    recursive: bool  # whether it has a socket of its own category
    results: dict[tuple[int, ...], int] = field(default_factory=dict)


@dataclass(eq=False, slots=True)
class Fitting:
    """By category, the sockets that a word fits and at what cost. Equal ones are one object."""

    relation: str
    sockets: dict[str, list[tuple[Socket, int]]]
    categories: tuple[str, ...]


class ChartRules:
    """The rules by the category of their head; those without a head are ``headless``."""

    def __init__(
        self,
        grammar: Grammar,
        concrete: Concrete | None,
        config: Config,
        probabilities: Mapping[str, float],
    ) -> None:
        readings = Readings(grammar, concrete, config)
        patterns = [p for reading in readings.all for p in (*reading.requires, *reading.forbids)]
        self.labeller = Labeller(grammar, config, patterns, readings.synonyms)
        self.facts = Facts()
        self.macros = config.macros
        self.states: list[State] = []
        self.by_head: dict[str, list[ChartRule]] = {}
        self.headless: list[ChartRule] = []
        self._probabilities = probabilities
        self._state_ids: dict[State, int] = {}
        self._entry_states: dict[str, int] = {}
        self._sockets: dict[tuple[Slot, bool], Socket] = {}
        self._by_relation: dict[str, list[Socket]] = {}
        self._features: dict[str, int] = {}
        self._socket_facts: dict[str, int] = {}
        self._fitting: Memo[tuple[str, int], Fitting] = Memo(5000)
        self._fittings: Memo[tuple[object, ...], Fitting] = Memo(5000)
        for reading in readings.all:
            rule = self._compile(reading)
            if rule.head < 0:
                self.headless.append(rule)
            else:
                self.by_head.setdefault(rule.head_category, []).append(rule)

    def state(self, category: str, tree: Ast) -> int:
        """The state of a whole tree."""
        return self._intern(State(category, self._marks(tree, ()), False))

    def entry_state(self, function: str, category: str) -> int:
        """`state` for a function without arguments."""
        if function not in self._entry_states:
            marks = self.labeller.choose(function, ()).marks if self.labeller.names(function) else 0
            self._entry_states[function] = self._intern(State(category, marks, False))
        return self._entry_states[function]

    def result(self, rule: ChartRule, states: tuple[int, ...]) -> int:
        """The state that a rule builds from those of its slots, or -1 if a pattern forbids it."""
        reading, labeller = rule.reading, self.labeller
        marks = [self.states[state].marks for state in states]
        tree, result = reading.tree, -1
        if all(labeller.matches(p, marks) for p in reading.requires) and not any(
            labeller.matches(p, marks) for p in reading.forbids
        ):
            top = labeller.choose(tree.fun, tuple(self._marks(arg, marks) for arg in tree.args))
            spreads = rule.head >= 0 and top.as_dependent is not None
            result = self._intern(State(rule.category, self._marks(tree, marks), spreads))
        rule.results[states] = result
        return result

    def fitting(self, facts: int, relation: str) -> Fitting:
        """The sockets that a dependent with these facts fits."""
        facts &= self._socket_facts.get(relation, 0) | self._socket_facts.get("*", 0)
        found = self._fitting.get((relation, facts))
        if found is None:
            sockets = (*self._by_relation.get(relation, ()), *self._by_relation.get("*", ()))
            fits = tuple(
                (socket, socket.cost + penalty(socket.penalties, facts))
                for socket in sockets
                if facts & socket.mask.care == socket.mask.want
            )
            if (relation, fits) not in self._fittings:
                by_category: dict[str, list[tuple[Socket, int]]] = {}
                for fit in fits:
                    by_category.setdefault(fit[0].category, []).append(fit)
                self._fittings.keep(
                    (relation, fits), Fitting(relation, by_category, (*by_category,))
                )
            found = self._fitting.keep((relation, facts), self._fittings[relation, fits])
        return found

    def _marks(self, tree: Ast, slots: Sequence[int]) -> int:
        if tree.fun == HOLE:
            assert isinstance(tree.value, int)
            return slots[tree.value]
        below = tuple([self._marks(arg, slots) for arg in tree.args])
        return self.labeller.choose(tree.fun, below).marks

    def _intern(self, state: State) -> int:
        if state not in self._state_ids:
            self._state_ids[state] = len(self.states)
            self.states.append(state)
        return self._state_ids[state]

    def _compile(self, reading: Reading) -> ChartRule:
        used = {node.value for node in reading.tree.subtrees() if node.fun == HOLE}
        head = next((i for i, slot in enumerate(reading.slots) if slot.label == HEAD), -1)
        condition = reading.condition + (reading.slots[head].condition if head >= 0 else ())
        sockets = tuple(
            self._socket(slot, i in used) for i, slot in enumerate(reading.slots) if i != head
        )
        functions = [node.fun for node in reading.tree.subtrees() if node.value is None]
        cost = costs.READING + sum(costs.function_cost(f, self._probabilities) for f in functions)
        explains = 0
        for name in _explained(condition):
            explains |= self._features.setdefault(name, 1 << len(self._features))
        return ChartRule(
            reading,
            reading.category,
            head,
            reading.slots[head].category if head >= 0 else "",
            sockets,
            sum({socket.bit for socket in sockets}),
            self.facts.mask(condition),
            cost + costs.cost(reading.cost),
            self.penalties(condition, head >= 0 and head not in used),
            explains,
            tuple(i for i in range(len(reading.slots)) if i not in used),
            APPLY in functions,
            any(socket.category == reading.category for socket in sockets),
        )

    def _socket(self, slot: Slot, kept: bool) -> Socket:
        if (slot, kept) not in self._sockets:
            condition = slot.condition
            penalties = self.penalties(condition, not kept)
            relations = ["*"]
            if condition and condition[0] == Test("label", condition[0].values):
                exact = self.facts.bit(condition[0]._replace(regex=True))
                penalties += ((exact, exact, costs.SUBTYPE),)
                relations = sorted({label.partition(":")[0] for label in condition[0].values})
            socket = self._sockets[slot, kept] = Socket(
                1 << len(self._sockets),
                slot.category,
                self.facts.mask(condition),
                -costs.FEATURE * len(_explained(condition)),
                penalties,
                kept,
                slot.adjacent,
                next((t.values[0] for t in condition if t.attribute == "side" and not t.soft), ""),
            )
            for relation in relations:
                self._by_relation.setdefault(relation, []).append(socket)
                known = self._socket_facts.get(relation, 0)
                self._socket_facts[relation] = known | tested(socket.mask, penalties)
        return self._sockets[slot, kept]

    def penalties(self, condition: Condition, dropped: bool = False) -> Penalties:
        """The costs of a condition's soft tests, and of dropping a word that it does not name."""
        soft = [(self.facts.bit(test), test.negated) for test in condition if test.soft]
        penalties = [(bit, 0 if negated else bit, costs.FEATURE) for bit, negated in soft]
        if dropped and not names_word(condition):
            penalties.append((self.facts.bit(CONTENT), 0, costs.LOST))
        return tuple(penalties)


def penalty(penalties: Penalties, facts: int) -> int:
    """What the soft tests cost a word with these facts."""
    return sum([cost for bit, want, cost in penalties if facts & bit != want]) if penalties else 0


def tested(mask: Mask, penalties: Penalties) -> int:
    """The facts that a condition looks at."""
    return mask.care | sum({bit for bit, _, _ in penalties})


def names_word(condition: Condition) -> bool:
    """Whether the condition says which word it takes, so that the tree can give it back."""
    return any(
        test.attribute in ("form", "lemma") and test.values
        for test in condition
        if not (test.negated or test.soft or test.regex)
    )


def _explained(condition: Condition) -> set[str]:
    return {
        "lemma" if test.attribute == "form" else test.attribute
        for test in condition
        if (test.is_feature or test.attribute in ("form", "lemma"))
        and not (test.negated or test.soft)
    }
