"""A concrete syntax as a parallel multiple context-free grammar.

The form is that of Angelov, Bringert and Ranta, "PGF: a portable run-time format for
type-theoretical grammars" (2010): a category for each combination of inherent parameters, and
coercion categories for the sets of those that a production treats alike.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import compress

from gfud.compiler import syntax as s
from gfud.compiler import types as t
from gfud.compiler.budget import limited, spend
from gfud.compiler.decisions import Decisions, Failed, Sequences
from gfud.compiler.layout import Layout
from gfud.compiler.modules import LITERAL_CATEGORIES, Definition, Module
from gfud.compiler.program import Program
from gfud.compiler.values import FIELD, LITERAL, Symbol, Value, Variable, apply, curried
from gfud.errors import GrammarError, Position, did_you_mean


@dataclass
class Pmcfg:
    """A compiled concrete syntax. Categories, functions and sequences go by number."""

    layouts: dict[str, Layout] = field(default_factory=dict)
    sequences: Sequences = field(default_factory=Sequences)
    functions: dict[tuple[str, tuple[int, ...]], int] = field(default_factory=dict)
    """The number of each pair of an abstract function and a sequence for each field."""
    productions: dict[int, list[tuple[int, tuple[int, ...]]]] = field(
        default_factory=lambda: defaultdict(list)
    )
    """For each category, pairs of a function and the categories of its arguments."""
    coercions: dict[int, list[int]] = field(default_factory=dict)
    lindefs: dict[int, list[int]] = field(default_factory=lambda: defaultdict(list))
    linrefs: dict[int, list[int]] = field(default_factory=lambda: defaultdict(list))
    printnames: dict[str, str] = field(default_factory=dict)
    categories: int = 0


def generate(program: Program, concrete: Module, at: Position) -> Pmcfg:
    """Compile a concrete syntax, which starts at the given place."""
    return _Generator(program, concrete, at).run()


class _Generator:
    def __init__(self, program: Program, concrete: Module, at: Position) -> None:
        assert concrete.abstract is not None
        self.program, self.concrete, self.abstract = program, concrete, concrete.abstract
        self.at = at
        self.grammar = Pmcfg()
        declared = concrete.flags.get("literal")
        self.literals = {*LITERAL_CATEGORIES, *(declared.name.split(",") if declared else ())}
        self.unions: dict[tuple[str, tuple[tuple[int, ...] | None, ...]], int] = {}

    def run(self) -> Pmcfg:
        self.warn_of_gaps()
        self.lay_out()
        attributes = self.concrete.defined("lindef"), self.concrete.defined("linref")
        for name, layout in self.grammar.layouts.items():
            if name not in LITERAL_CATEGORIES:
                self.add_lindef(layout, attributes[0].get(name))
                self.add_linref(layout, attributes[1].get(name))
        lins = self.concrete.defined("lin")
        for name, (arguments, category) in self.abstract.functions.items():
            layouts = [self.grammar.layouts[argument] for argument in arguments]
            result = self.grammar.layouts[category]
            if name in lins:
                with _blaming(lins[name].judgement):
                    self.add_function(name, self.lin(lins[name], layouts, result), layouts, result)
            elif result.type == t.UNIT:  # there is only one thing that it could be
                self.add_function(name, curried(len(layouts), lambda *_: {}), layouts, result)
        for name, definition in self.concrete.defined("printname").items():
            with _blaming(definition.judgement):
                value = self.program.evaluate(definition, t.STR)
                for _, (number,) in Decisions(self.grammar.sequences, []).cases(value, t.STR):
                    words = (w for w in self.grammar.sequences.symbols[number] if type(w) is str)
                    self.grammar.printnames.setdefault(name, " ".join(words))
        return self.grammar

    def warn_of_gaps(self) -> None:
        """Warn of what the abstract syntax has and the concrete lacks, and the other way round."""
        concrete, warn = self.concrete, self.program.warn
        categories = [name for name in self.abstract.categories if name not in LITERAL_CATEGORIES]
        absent = []
        for keyword, names in ("lincat", categories), ("lin", self.abstract.functions):
            missing = [name for name in names if name not in concrete.definitions]
            absent += missing
            if missing:
                more = f" and {len(missing) - 10:,} more" if len(missing) > 10 else ""
                cause = f"{concrete.name} has no {keyword} for {', '.join(missing[:10])}{more}"
                warn(GrammarError(cause, self.at))
        strays = [(module, stray) for module in concrete.lineage for stray in module.strays]
        for number, (module, stray) in enumerate(strays):
            if module.abstract:
                hint = did_you_mean(stray.name, absent) if number < 10 else ""
                warn(GrammarError(f"{module.abstract.name} has no {stray.name}{hint}", stray.at))

    def lay_out(self) -> None:
        grammar = self.grammar
        for name in self.abstract.categories:
            if name in LITERAL_CATEGORIES:
                number = -1 - LITERAL_CATEGORIES.index(name)
                grammar.layouts[name] = Layout(name, t.DEFAULT_LINCAT, number, self.at)
                continue
            definition = self.concrete.definitions.get(name)
            at = definition.judgement.at if definition else self.at
            type_ = self.program.lincat(self.concrete, name)
            grammar.layouts[name] = Layout(name, type_, grammar.categories, at)
            grammar.categories += grammar.layouts[name].size

    def lin(self, definition: Definition, arguments: list[Layout], result: Layout) -> Value:
        """The value of a lin, which may have been written for the lincats of another module."""
        value, type_ = self.program.lin(definition)
        if definition.module is not self.concrete:
            wanted = t.arrows((argument.type for argument in arguments), result.type)
            if not t.fits(type_, wanted):
                cause = (
                    f"lin {definition.judgement.name} has the type {type_} in "
                    f"{definition.module.name}, but {self.concrete.name} needs {wanted}"
                )
                raise GrammarError(cause, definition.judgement.at)
        return value

    def applied(self, function: Value, arguments: Sequence[Layout]) -> tuple[Decisions, Value]:
        """A function's value for unknown arguments."""
        variables: list[Variable] = []
        for position, layout in enumerate(arguments):
            own = [Variable(n, p.size) for n, p in enumerate(layout.parameters, len(variables))]
            tag = LITERAL if layout.name in self.literals else FIELD
            function = apply(function, layout.argument(tag, position, own))
            variables += own
        return Decisions(self.grammar.sequences, variables), function

    def results(self, layout: Layout, leaves: Sequence[int]) -> tuple[int, tuple[int, ...]]:
        """The category and the sequences that some leaves make."""
        if not layout.parameters:
            return layout.first, tuple(leaves)
        category = layout.first
        for place, (_, stride) in zip(layout.places, layout.parameters, strict=True):
            category += leaves[place] * stride
        return category, tuple(compress(leaves, layout.is_field))

    def function(self, name: str, sequences: tuple[int, ...]) -> int:
        functions = self.grammar.functions
        return functions.setdefault((name, sequences), len(functions))

    def add_function(self, name: str, lin: Value, arguments: list[Layout], result: Layout) -> None:
        decisions, value = self.applied(lin, arguments)
        found = set()
        for allowed, leaves in decisions.cases(value, result.type):
            category, sequences = self.results(result, leaves)
            spend(10 + len(arguments))
            categories, start = [], 0
            for layout in arguments:
                end = start + len(layout.parameters)
                categories.append(self.union(layout, tuple(allowed[start:end])))
                start = end
            production = self.function(name, sequences), tuple(categories)
            if (category, production) not in found:
                found.add((category, production))
                self.grammar.productions[category].append(production)

    def union(self, layout: Layout, allowed: tuple[tuple[int, ...] | None, ...]) -> int:
        """The category of all arguments whose parameters have some values."""
        key = layout.name, allowed
        if key not in self.unions:
            members = layout.categories(allowed)
            if len(members) == 1:
                self.unions[key] = members[0]
            else:
                self.unions[key] = self.grammar.categories
                self.grammar.coercions[self.grammar.categories] = members
                self.grammar.categories += 1
                spend(len(members) // 2)
        return self.unions[key]

    def add_lindef(self, layout: Layout, definition: Definition | None) -> None:
        """How a metavariable or a bound variable of the category is shown."""
        string = (Symbol(LITERAL, 0, 0),)
        with _blaming(
            definition.judgement if definition else s.Judgement(self.at, "lincat", layout.name)
        ):
            if definition:
                lindef = self.program.evaluate(definition, t.FunctionType(t.STR, layout.type))
                value = apply(lindef, string)
            else:
                value = layout.default(string)
            for _, leaves in Decisions(self.grammar.sequences, []).cases(value, layout.type):
                category, sequences = self.results(layout, leaves)
                function = self.function(f"lindef {layout.name}", sequences)
                self.grammar.lindefs[category].insert(0, function)

    def add_linref(self, layout: Layout, definition: Definition | None) -> None:
        """Which string stands for a whole phrase of the category: by default its first."""
        first = (Symbol(LITERAL if layout.name in self.literals else FIELD, 0, 0),)
        with _blaming(
            definition.judgement if definition else s.Judgement(self.at, "lincat", layout.name)
        ):
            if definition:
                linref = self.program.evaluate(definition, t.FunctionType(layout.type, t.STR))
            else:
                linref = lambda _: first if layout.fields else ""  # noqa: E731
            decisions, value = self.applied(linref, [layout])
            for allowed, leaves in decisions.cases(value, t.STR):
                function = self.function(f"lindef {layout.name}", tuple(leaves))
                for category in layout.categories(allowed[: len(layout.parameters)]):
                    self.grammar.linrefs[category].insert(0, function)


@contextmanager
def _blaming(judgement: s.Judgement) -> Iterator[None]:
    """Report a fault that shows only when a definition is evaluated, with that definition."""
    what = f"{judgement.keyword} {judgement.name}"
    try:
        with limited(judgement):
            yield
    except Failed as failed:
        cause, at = failed.args[0].cause, failed.args[0].at or judgement.at
        place = "" if at[:2] == judgement.at[:2] else f", {judgement.at}"
        raise GrammarError(f"{cause} (in {what}{place})", at) from None
