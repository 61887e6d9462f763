"""Linearizations as rules of a parallel multiple context-free grammar (PMCFG).

The form is that of Angelov, Bringert and Ranta, "PGF: a portable run-time format for
type-theoretical grammars" (2010): a category for each combination of inherent parameters, and
coercion categories for the sets of those that a production treats alike. Each module's rules are
made and numbered on their own, so that they can be kept while other modules change.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from itertools import compress, count, product, repeat
from math import prod
from typing import NamedTuple

from gfud.compiler import syntax as s
from gfud.compiler import types as t
from gfud.compiler.adapting import adapted
from gfud.compiler.budget import limited, spend
from gfud.compiler.decisions import Allowed, Decisions, Factor, Failed, Sequences
from gfud.compiler.encoding import put_sequence, sort_key
from gfud.compiler.layout import Layout
from gfud.compiler.modules import Definition, Module
from gfud.compiler.program import Program
from gfud.compiler.signatures import LITERAL_CATEGORIES
from gfud.compiler.values import FIELD, LITERAL, VARIABLE, Symbol, Value, Variable, apply, curried
from gfud.errors import GrammarError

Job = tuple[str, str]
"""``lin`` and a function, or ``lindef`` or ``linref`` and a category."""
Production = tuple[int, int, tuple[int, ...]]
"""A category, counted from its layout's first; a function; and a union for each argument."""
Rule = tuple[list[tuple[int, ...]], list[Production]]
"""Functions, which are a sequence for each field, and the productions that use them."""
_Kind = tuple[str, tuple[str, ...]]
"""The category of an argument, and those of the variables that it binds."""


class Fragment(NamedTuple):
    """The rules of one module, in plain data."""

    sequences: list[tuple[bytes, str]]
    """Each encoded, and with its place in the runtime's order."""
    unions: list[tuple[str, list[int], tuple[str, ...]]]
    """Sets of a layout's categories, each with the categories of the variables that it binds."""
    rules: dict[Job, Rule]


def definition_of(concrete: Module, job: Job) -> Definition | None:
    """What a concrete syntax says of a job, unless it leaves that to the default."""
    keyword, name = job
    found = concrete.definitions.get(name if keyword == "lin" else f"{keyword} {name}")
    return found if found and found.judgement.keyword == keyword else None


class Generator:
    """Makes the rules of one `Fragment`, for the layouts of a concrete syntax."""

    def __init__(self, program: Program, concrete: Module, layouts: dict[str, Layout]) -> None:
        self._program, self._concrete, self._layouts = program, concrete, layouts
        declared = concrete.flags.get("literal")
        self._literals = {*LITERAL_CATEGORIES, *(declared.name.split(",") if declared else ())}
        self._sequences = Sequences()
        self._used: dict[int, int] = defaultdict(count().__next__)
        """New numbers for the sequences that fill a field; the others are only parts of those."""
        self._unions: dict[tuple[_Kind, tuple[tuple[int, ...] | None, ...]], int] = {}
        self._rules: dict[Job, Rule] = {}

    def fragment(self) -> Fragment:
        """All that has been added."""
        used = map(self._sequences.symbols.__getitem__, self._used)
        sequences = [(put_sequence(symbols), sort_key(symbols)) for symbols in used]
        unions = [
            (name, self._layouts[name].offsets(allowed), binds)
            for (name, binds), allowed in self._unions
        ]
        return Fragment(sequences, unions, self._rules)

    def add(self, job: Job) -> Rule:
        """Make a rule, and keep it for the fragment."""
        keyword, name = job
        definition = definition_of(self._concrete, job)
        make = {"lin": self._lin, "lindef": self._lindef, "linref": self._linref}[keyword]
        default = s.Judgement(self._concrete.at, "lin" if keyword == "lin" else "lincat", name)
        with blaming(definition.judgement if definition else default):
            self._rules[job] = make(name, definition)
        return self._rules[job]

    def _lin(self, name: str, definition: Definition | None) -> Rule:
        concrete = self._concrete
        assert concrete.abstract is not None
        categories, category, bound = signature = concrete.abstract.functions[name]
        arguments, result = [self._layouts[each] for each in categories], self._layouts[category]
        if definition is None:  # the type has only one value
            return self.rule(curried(len(arguments), lambda *_: {}), arguments, result, bound)
        value, type_ = self._program.lin(definition)
        if definition.module is not concrete:  # it may be written for other lincats
            wanted = self._program.lin_type(concrete, signature)
            if not t.fits(type_, wanted):
                cause = (
                    f"lin {name} has the type {type_} in {definition.module.name}, but "
                    f"{concrete.name} needs {wanted}; what is missing gets a default"
                )
                self._program.warn(GrammarError(cause, definition.judgement.at))
                value = adapted(value, type_, wanted)
        return self.rule(value, arguments, result, bound)

    def _lindef(self, name: str, definition: Definition | None) -> Rule:
        """How a metavariable or a bound variable of the category is shown."""
        layout, string = self._layouts[name], (Symbol(LITERAL, 0, 0),)
        if definition is None:
            return self.rule(layout.default(string), [], layout)
        lindef = self._program.evaluate(definition, t.FunctionType(t.STR, layout.type))
        return self.rule(apply(lindef, string), [], layout)

    def _linref(self, name: str, definition: Definition | None) -> Rule:
        """Which string stands for a whole phrase of the category: by default its first."""
        layout = self._layouts[name]
        if definition:
            linref = self._program.evaluate(definition, t.FunctionType(layout.type, t.STR))
        else:
            first = (Symbol(self._tag(layout), 0, 0),) if layout.fields else ""
            linref = curried(1, lambda _: first)
        return self.rule(linref, [layout], Layout(name, t.STR, 0, self._concrete.at))

    def _tag(self, layout: Layout) -> int:
        return LITERAL if layout.name in self._literals else FIELD

    def rule(
        self,
        value: Value,
        arguments: Sequence[Layout],
        result: Layout,
        bound: Sequence[tuple[str, ...]] = (),
    ) -> Rule:
        """Apply a function to unknown arguments, and split the result on their parameters."""
        variables: list[Variable] = []
        owners = []
        for position, layout in enumerate(arguments):
            own = [Variable(n, p.size) for n, p in enumerate(layout.parameters, len(variables))]
            argument = layout.argument(self._tag(layout), position, own)
            binds = bound[position] if bound else ()
            for number in range(len(binds) if type(argument) is dict else 0):
                argument[f"${number}"] = (Symbol(VARIABLE, position, number),)
            value = apply(value, argument)
            variables += own
            owners.append(((layout.name, binds), [variable.number for variable in own]))
        leaves, factors = Decisions(self._sequences, variables).factors(value, result.type)
        spend(2 * prod(len(factor.cases) for factor in factors))
        functions: dict[tuple[int, ...], int] = {}

        def function(cases: _Cases) -> int:
            for factor, (_, row) in cases:
                for place, column in factor.places:
                    leaves[place] = row[column]
            spend(len(leaves) // 16 if cases else 0)
            return functions.setdefault(tuple(compress(leaves, result.is_field)), len(functions))

        categories = _categories(leaves, factors, result)
        strings = [any(result.is_field[at] for at, _ in factor.places) for factor in factors]
        numbers = _tabulated(function, factors, strings)
        taken = [self._argument(name, own, factors) for name, own in owners]
        rows = zip(*taken, strict=True) if taken else repeat(())
        productions = list(dict.fromkeys(zip(categories, numbers, rows, strict=False)))
        return [tuple(map(self._used.__getitem__, row)) for row in functions], productions

    def _argument(self, category: _Kind, variables: list[int], factors: list[Factor]) -> list[int]:
        """In each case, the union of the categories that an argument may have."""

        def union(cases: _Cases) -> int:
            allowed: Allowed = {}
            for _, (some, _) in cases:
                allowed |= some
            key = category, tuple(map(allowed.get, variables))
            return self._unions.setdefault(key, len(self._unions))

        own = set(variables)
        matter = [any(not own.isdisjoint(some) for some, _ in each.cases) for each in factors]
        return _tabulated(union, factors, matter)


_Cases = Sequence[tuple[Factor, tuple[Allowed, tuple[int, ...]]]]
"""A case of each of some factors."""


def _tabulated(
    compute: Callable[[_Cases], int], factors: list[Factor], matter: list[bool]
) -> list[int]:
    """A number for each case of the whole, computed once for the factors that matter to it."""
    if not all(factor.cases for factor in factors):
        return []
    options = ([(factor, case) for case in factor.cases] for factor in compress(factors, matter))
    numbers = list(map(compute, product(*options)))
    spend(len(numbers))
    indices = [0]
    for factor, matters in zip(factors, matter, strict=True):
        size = len(factor.cases)
        steps, scale = (range(size), size) if matters else ([0] * size, 1)
        indices = [index * scale + step for index in indices for step in steps]
    return list(map(numbers.__getitem__, indices))


def _categories(leaves: list[int], factors: list[Factor], result: Layout) -> list[int]:
    """The category of the result in each case."""
    strides = {at: p.stride for at, p in zip(result.places, result.parameters, strict=True)}
    found = [sum(leaves[at] * stride for at, stride in strides.items())]
    for places, cases in factors:
        weights = [(column, strides[at]) for at, column in places if at in strides]
        steps = [sum(row[column] * stride for column, stride in weights) for _, row in cases]
        found = [category + step for category in found for step in steps]
    return found


def printname(program: Program, definition: Definition) -> str:
    """The text of a ``printname``: of variants, the first."""
    sequences = Sequences()
    with blaming(definition.judgement):
        value = program.evaluate(definition, t.STR)
        leaves, factors = Decisions(sequences, []).factors(value, t.STR)
    numbers = [row[0] for _, row in factors[0].cases[:1]] if factors else leaves
    return " ".join(word for n in numbers for word in sequences.symbols[n] if type(word) is str)


@contextmanager
def blaming(judgement: s.Judgement) -> Iterator[None]:
    """Report a fault that shows only when a definition is evaluated, with that definition."""
    what = f"{judgement.keyword} {judgement.name}"
    try:
        with limited(judgement):
            yield
    except Failed as failed:
        cause, at = failed.args[0].cause, failed.args[0].at or judgement.at
        place = "" if at[:2] == judgement.at[:2] else f", {judgement.at}"
        raise GrammarError(f"{cause} (in {what}{place})", at) from None
