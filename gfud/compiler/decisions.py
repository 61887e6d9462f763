"""From the value of a linearization to the cases of its arguments' parameters that it tells apart.

Each leaf of the value becomes a shared decision diagram (after Bryant, "Graph-based algorithms
for Boolean function manipulation", 1986), with concatenation kept as a node so that independent
parts of a string do not multiply. The diagrams are then split together, one variable at a time,
and values that leave them all equal stay in one case. The time is about the number of cases
times the number of distinct leaves, rather than the product of all the parameters' sizes. Leaves
that share no variable are split apart: most parameters are just passed on, each by itself.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial, reduce
from itertools import chain, repeat
from operator import or_
from typing import NamedTuple

from gfud.compiler import types as t
from gfud.compiler.budget import spend
from gfud.compiler.values import (
    NON_EXISTENT,
    Failure,
    Switch,
    Symbol,
    Value,
    Variable,
    Variants,
    index_of,
    select,
)

ABSENT = -1
"""The leaf of ``variants {}``: a case that has it gives no production."""

Symbols = tuple[str | Symbol, ...]
Allowed = dict[int, tuple[int, ...]]
"""The values that variables have in a case, by their numbers; others may have any."""


class Factor(NamedTuple):
    """Leaves that vary together. A case of the whole value is a case of each of its factors."""

    places: list[tuple[int, int]]
    """For each of its leaves, the place among the value's and that in a case's row."""
    cases: list[tuple[Allowed, tuple[int, ...]]]


class Failed(Exception):
    """The `Failure` in ``args[0]`` has ended up in the result."""


class Sequences(dict[Symbols | str, int]):
    """Numbers for the sequences of a concrete syntax. One of a single token is that token."""

    def __init__(self) -> None:
        self.symbols: list[Symbols] = []

    def __missing__(self, string: Symbols | str) -> int:
        if type(string) is str:
            symbols: Symbols = (string,) if string else ()
        elif len(string) < 2 and (not string or type(string[0]) is str):
            return self["".join(string)]  # type: ignore[arg-type]
        elif len(string) > 1 and NON_EXISTENT[0] in string:
            return self[NON_EXISTENT]
        else:
            symbols = string  # type: ignore[assignment]
        self[string] = len(self.symbols)
        self.symbols.append(symbols)
        return len(self.symbols) - 1


class _Node:
    """A choice of one child by a variable or, without a variable, the children in a row."""

    __slots__ = ("children", "cofactors", "mask", "variable")

    def __init__(self, variable: Variable | None, children: tuple[Leaf, ...]) -> None:
        self.variable, self.children = variable, children
        self.mask = _mask(children) | (1 << variable.number if variable else 0)
        self.cofactors: dict[int, tuple[Leaf, ...]] = {}


Leaf = int | _Node
"""The number of a sequence, the index of a parameter value, or a diagram over such."""


def _mask(leaves: Sequence[Leaf]) -> int:
    """The set of variables that some leaves depend on, as bits."""
    mask = 0
    for leaf in leaves:
        if type(leaf) is _Node:
            mask |= leaf.mask
    return mask


class Decisions:
    """The diagrams of one function, over the variables of its arguments."""

    def __init__(self, sequences: Sequences, variables: Sequence[Variable]) -> None:
        self._sequences = sequences
        self._variables = list(variables)
        self._known: dict[int, int] = {}
        self._nodes: dict[tuple[Variable | None, tuple[Leaf, ...]], Leaf] = {}

    def factors(self, value: Value, type_: t.Type) -> tuple[list[int], list[Factor]]:
        """The leaves of a value, with 0 for those that vary, and how these do.

        Variants come in their order.
        """
        leaves: list[Leaf] = []
        variants = -1 << len(self._variables)  # are kept together, for the sake of that order
        self._spread(value, type_, leaves)
        if ABSENT in leaves:
            return [0] * len(leaves), [Factor([], [])]
        varying = [(at, leaf) for at, leaf in enumerate(leaves) if type(leaf) is _Node]
        groups: list[int] = []
        for mask in {leaf.mask for _, leaf in varying}:
            mask |= variants if mask & variants else 0
            joined = reduce(or_, [group for group in groups if group & mask], mask)
            groups = [*(group for group in groups if not group & mask), joined]
        factors = []
        for group in sorted(groups, key=lambda mask: mask & -mask):
            row: dict[Leaf, int] = {}
            places = [(at, row.setdefault(n, len(row))) for at, n in varying if n.mask & group]
            factors.append(Factor(places, list(self._split(tuple(row), {}))))
        return [leaf if type(leaf) is int else 0 for leaf in leaves], factors

    def _spread(self, value: Value, type_: t.Type, leaves: list[Leaf]) -> None:
        """Append the leaves of a value, given the variables known on the way to it."""
        kind = type(value)
        while kind is Switch and value.variable.number in self._known:
            value = value[self._known[value.variable.number]]
            kind = type(value)
        if kind is str:
            leaves.append(self._sequences[value])
        elif kind is tuple:
            leaves.append(self._string(value))
        elif kind is Switch:
            self._branch(value.variable, value, type_, leaves)
        elif kind is Variants:
            if value.options:
                self._variables.append(Variable(len(self._variables), len(value.options)))
                self._branch(self._variables[-1], value.options, type_, leaves)
            else:
                leaves += repeat(ABSENT, _width(type_))
        elif kind is Failure:
            raise Failed(value)
        elif type(type_) is t.RecordType:
            for label, inner in type_.fields:
                self._spread(value[label], inner, leaves)
        elif type(type_) is t.TableType:
            keys, plain = type_.key.values, type(type_.key) is t.ParamType
            for cell in map(value.__getitem__ if plain else partial(select, value), keys):
                if type(cell) is str:
                    leaves.append(self._sequences[cell])
                else:
                    self._spread(cell, type_.cell, leaves)
        elif type(index := index_of(type_, value)) is Failure:
            raise Failed(index)
        else:
            leaves.append(index)

    def _branch(self, variable: Variable, branches: Value, type_: t.Type, out: list[Leaf]) -> None:
        rows: list[list[Leaf]] = [[] for _ in range(variable.size)]
        for index, row in enumerate(rows):
            self._known[variable.number] = index
            self._spread(branches[index], type_, row)
        del self._known[variable.number]
        spend(variable.size * (2 + len(rows[0]) // 4))
        out += [self._choice(variable, column) for column in zip(*rows, strict=True)]

    def _string(self, items: tuple[Value, ...]) -> Leaf:
        parts: list[Leaf] = []
        start = 0
        for index, item in enumerate(items):
            if type(item) is not str and type(item) is not Symbol:
                if start < index:
                    parts.append(self._sequences[items[start:index]])
                self._spread(item, t.STR, parts)
                start = index + 1
        if not start:
            return self._sequences[items]
        if start < len(items):
            parts.append(self._sequences[items[start:]])
        return self._row(tuple(parts))

    def _choice(self, variable: Variable, children: tuple[Leaf, ...]) -> Leaf:
        if children.count(children[0]) == len(children):
            return children[0]
        key = variable, children
        if key not in self._nodes:
            spend(2)
            self._nodes[key] = _Node(variable, children)
        return self._nodes[key]

    def _row(self, parts: tuple[Leaf, ...]) -> Leaf:
        key = None, parts
        leaf = self._nodes.get(key)
        if leaf is None:
            spend(2 + len(parts) // 4)
            if ABSENT in parts:
                leaf = ABSENT
            elif _mask(parts):
                leaf = _Node(None, parts)
            else:
                symbols = map(self._sequences.symbols.__getitem__, parts)  # type: ignore[arg-type]
                leaf = self._sequences[tuple(chain.from_iterable(symbols))]
            self._nodes[key] = leaf
        return leaf

    def _restricted(self, leaves: Sequence[Leaf], variable: Variable) -> Iterator[tuple[Leaf, ...]]:
        """For each value of a variable, the leaves given that value."""
        number, size = variable
        bit = 1 << number
        columns = [
            leaf.cofactors.get(number) or self._cofactors(leaf, variable)
            if type(leaf) is _Node and leaf.mask & bit
            else (leaf,) * size
            for leaf in leaves
        ]
        return zip(*columns, strict=True)

    def _cofactors(self, node: _Node, variable: Variable) -> tuple[Leaf, ...]:
        if node.variable == variable:
            return node.children
        rows = self._restricted(node.children, variable)
        if node.variable is None:
            cofactors = tuple(map(self._row, rows))
        else:
            cofactors = tuple([self._choice(node.variable, row) for row in rows])
        node.cofactors[variable.number] = cofactors
        return cofactors

    def _split(
        self, leaves: tuple[Leaf, ...], allowed: Allowed
    ) -> Iterator[tuple[Allowed, tuple[int, ...]]]:
        spend(3 + len(leaves) // 16)
        if ABSENT in leaves:
            return
        mask = _mask(leaves)
        if not mask:
            yield allowed, leaves  # type: ignore[misc]
            return
        # The lowest bit first: so the variants of a case all take the same arguments.
        variable = self._variables[(mask & -mask).bit_length() - 1]
        groups: dict[tuple[Leaf, ...], list[int]] = {}
        for index, row in enumerate(self._restricted(leaves, variable)):
            groups.setdefault(row, []).append(index)
        for row, indices in groups.items():
            narrower = allowed | {variable.number: tuple(indices)} if len(groups) > 1 else allowed
            yield from self._split(row, narrower)


def _width(type_: t.Type) -> int:
    """The number of leaves of a type."""
    if isinstance(type_, t.RecordType):
        return sum(_width(inner) for _, inner in type_.fields)
    return (type_.key.size or 0) * _width(type_.cell) if isinstance(type_, t.TableType) else 1
