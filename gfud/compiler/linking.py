"""A concrete syntax's PMCFG, put together from the fragments of the modules that it inherits."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, field
from itertools import chain
from operator import itemgetter
from typing import NamedTuple

from gfud.compiler import types as t
from gfud.compiler.layout import Layout
from gfud.compiler.modules import Module
from gfud.compiler.pmcfg import Fragment, Job, definition_of, printname
from gfud.compiler.program import Program, Warn
from gfud.compiler.signatures import LITERAL_CATEGORIES
from gfud.errors import GrammarError, did_you_mean

Argument = tuple[list[int], int]
"""The categories of the variables that an argument binds, and its own."""


@dataclass
class Pmcfg:
    """A compiled concrete syntax. Categories, functions and sequences go by number."""

    layouts: dict[str, Layout] = field(default_factory=dict)
    sequences: dict[bytes, int] = field(default_factory=dict)
    keys: list[str] = field(default_factory=list)
    """What the sequences are sorted by."""
    tables: list[list[int]] = field(default_factory=list)
    """For each fragment, the numbers that its sequences have here."""
    functions: list[tuple[str, int, tuple[int, ...]]] = field(default_factory=list)
    """An abstract function, a fragment, and a sequence of that for each field."""
    productions: dict[int, list[tuple[int, int, tuple[int, ...]]]] = field(
        default_factory=lambda: defaultdict(list)
    )
    """For each category, a function, its fragment, and a union of that for each argument."""
    unions: list[dict[int, Argument]] = field(default_factory=list)
    """For each fragment, what its unions are here."""
    coercions: dict[int, tuple[int, ...]] = field(default_factory=dict)
    lindefs: dict[int, list[int]] = field(default_factory=lambda: defaultdict(list))
    linrefs: dict[int, list[int]] = field(default_factory=lambda: defaultdict(list))
    printnames: dict[str, str] = field(default_factory=dict)
    categories: int = 0


class Share(NamedTuple):
    """The jobs that one module defines, and all that their rules depend on."""

    jobs: list[Job]
    modules: set[str]
    """With those that they import."""
    types: list[str]


class Linker:
    """Lays out the categories of a concrete syntax, asks for its rules, and numbers them."""

    def __init__(self, program: Program, concrete: Module) -> None:
        assert concrete.abstract is not None
        self._concrete, self._functions = concrete, concrete.abstract.functions
        self.grammar = grammar = Pmcfg()
        for name in concrete.abstract.categories:
            definition = concrete.definitions.get(name)
            at = definition.judgement.at if definition else concrete.at
            literal = name in LITERAL_CATEGORIES
            first = -1 - LITERAL_CATEGORIES.index(name) if literal else grammar.categories
            grammar.layouts[name] = Layout(name, program.lincat(concrete, name), first, at)
            grammar.categories += 0 if literal else grammar.layouts[name].size
        for name, definition in concrete.defined("printname").items():
            grammar.printnames[name] = printname(program, definition)
        self._jobs: list[Job] = [
            (keyword, name)
            for name in grammar.layouts
            if name not in LITERAL_CATEGORIES
            for keyword in ("lindef", "linref")
        ]
        for name, (_, category, _) in self._functions.items():
            if definition_of(concrete, ("lin", name)) or grammar.layouts[category].type == t.UNIT:
                self._jobs.append(("lin", name))
        self._coercions: dict[tuple[int, ...], int] = {}

    def shares(self) -> list[Share]:
        """The work, by the module that it comes from."""
        concrete, shares = self._concrete, dict[Module | None, Share]()
        lincats = {name: d.module for name, d in concrete.defined("lincat").items()}
        literal = concrete.flags.get("literal")
        for job in self._jobs:
            arguments, category, bound = (
                self._functions[job[1]] if job[0] == "lin" else ((), job[1], ())
            )
            definition = definition_of(concrete, job)
            home = definition.module if definition else lincats.get(category)
            if home not in shares:
                shares[home] = Share(
                    [], {home.name} if home else set(), [str(literal and literal.name)]
                )
            jobs, modules, types = shares[home]
            jobs.append(job)
            types.append(" ".join([*job, *arguments, category, str(bound)]))
            for each in (*arguments, category):
                if each in lincats:
                    modules.add(lincats[each].name)
                types.append(lincats[each].name if each in lincats else "")
        return list(shares.values())

    def link(self, fragments: list[Fragment]) -> Pmcfg:
        """The whole grammar, given the fragment of each share."""
        grammar = self.grammar
        grammar.tables = [self._sequences(fragment) for fragment in fragments]
        homes = {job: number for number, each in enumerate(fragments) for job in each.rules}
        for job in self._jobs:
            (keyword, name), home, base = job, homes[job], len(grammar.functions)
            rows, productions = fragments[home].rules[job]
            label = name if keyword == "lin" else f"lindef {name}"
            grammar.functions += [(label, home, row) for row in rows]
            first = grammar.layouts[self._functions[name][1] if keyword == "lin" else name].first
            if keyword == "lin":
                for offset, function, arguments in productions:
                    grammar.productions[first + offset].append((base + function, home, arguments))
            elif keyword == "lindef":
                for offset, function, _ in productions:
                    grammar.lindefs[first + offset].insert(0, base + function)
            else:
                for _, function, (union,) in productions:
                    for each in fragments[home].unions[union][1]:
                        grammar.linrefs[first + each].insert(0, base + function)
        grammar.unions = [self._unions(fragment) for fragment in fragments]
        grammar.coercions = {number: members for members, number in self._coercions.items()}
        return grammar

    def _sequences(self, fragment: Fragment) -> list[int]:
        known, keys = self.grammar.sequences, self.grammar.keys
        table = []
        for encoded, key in fragment.sequences:
            table.append(known.setdefault(encoded, len(keys)))
            if len(known) > len(keys):
                keys.append(key)
        return table

    def _unions(self, fragment: Fragment) -> dict[int, Argument]:
        rules = (productions for job, (_, productions) in fragment.rules.items() if job[0] == "lin")
        used = set(chain.from_iterable(map(itemgetter(2), chain.from_iterable(rules))))
        return {number: self._argument(*fragment.unions[number]) for number in sorted(used)}

    def _argument(self, name: str, offsets: list[int], bound: tuple[str, ...]) -> Argument:
        """A variable has the category of its ``lindef``."""
        variables = []
        for layout in map(self.grammar.layouts.__getitem__, bound):
            categories = range(layout.first, layout.first + layout.size)
            variables.append(next(filter(self.grammar.lindefs.get, categories), layout.first))
        return variables, self._union(name, offsets)

    def _union(self, name: str, offsets: list[int]) -> int:
        """The category of all arguments that have one of some categories."""
        members = tuple(map(self.grammar.layouts[name].first.__add__, offsets))
        if len(members) == 1:
            return members[0]
        if members not in self._coercions:
            self._coercions[members] = self.grammar.categories
            self.grammar.categories += 1
        return self._coercions[members]


def warn_of_gaps(concrete: Module, warn: Warn) -> None:
    """Warn of what the abstract syntax has and the concrete lacks, and the other way round."""
    abstract = concrete.abstract
    assert abstract is not None
    categories = [name for name in abstract.categories if name not in LITERAL_CATEGORIES]
    absent = []
    for keyword, names in ("lincat", categories), ("lin", abstract.functions):
        missing = [name for name in names if name not in concrete.definitions]
        absent += missing
        if missing:
            more = f" and {len(missing) - 10:,} more" if len(missing) > 10 else ""
            cause = f"{concrete.name} has no {keyword} for {', '.join(missing[:10])}{more}"
            warn(GrammarError(cause, concrete.at))
    strays = [(module, stray) for module in concrete.lineage for stray in module.strays]
    for number, (module, stray) in enumerate(strays):
        if module.abstract:
            hint = did_you_mean(stray.name, absent) if number < 10 else ""
            warn(GrammarError(f"{module.abstract.name} has no {stray.name}{hint}", stray.at))
