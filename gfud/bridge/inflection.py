"""Strings that inflect: ``StrN "company"`` as ``mkN "company"``, by ``paradigm`` statements.

A string that is the lemma of an entry inflects as that entry, and a compound as the entry of its
last part. Any other goes through its function's paradigm, or through that of the class that the
tree gives it. If the paradigm refuses it, the grammar's own rule for the function stands.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import compress, count
from operator import itemgetter
from typing import TYPE_CHECKING, NamedTuple

from gfud.bridge.memo import Memo
from gfud.bridge.morphology import Morphology, field_words
from gfud.config.model import HOLE, Config, Paradigm
from gfud.errors import ConfigError
from gfud.grammar import Concrete, Nodes
from gfud.grammar.tables import CAT, NON_EXISTENT, Fields, Row, Symbols
from gfud.grammar.tokens import spelled
from gfud.paths import is_shipped
from gfud.trees import Ast

if TYPE_CHECKING:
    from gfud.compiler.calls import Call

_LONGEST = 60  # letters: what is longer is no word, and patterns on strings take time
_SHORTEST_PART = 3  # of a compound without a mark; shorter ones match by chance


class _Function(NamedTuple):
    """A string function. ``forms`` are the fields of the tables that hold its string."""

    category: str
    row: Row
    forms: dict[str, int]


class _Patched(dict[int, Symbols]):
    """The fields of a word, but for some, which are those of ``model`` after a prefix."""

    __slots__ = ("_base", "_model", "_numbers", "_own", "entry", "prefix")

    def __init__(
        self, base: Fields, own: Fields, model: Fields, numbers: Mapping[int, int], prefix: str
    ) -> None:
        self._base, self._own, self._model = base, own, model
        self._numbers, self.prefix = numbers, prefix
        self.entry = ""  # the model's name, if it is an entry

    def __missing__(self, field: int) -> Symbols:
        if field not in self._numbers:
            return self._base[field]
        symbols = self._model[self._numbers[field]]
        if symbols and symbols[0][0] == NON_EXISTENT:
            symbols = self._own[field]  # the input had the word, so it must have some form
        elif self.prefix and symbols and type(symbols[0]) is str:
            symbols = (self.prefix + symbols[0], *symbols[1:])
        self[field] = symbols
        return symbols


class Inflector:
    """Gives strings their rows. Without the language's source it has no paradigms."""

    def __init__(self, concrete: Concrete | None, config: Config, morphology: Morphology) -> None:
        self.morphology = morphology
        self.paradigms: dict[str, list[Paradigm]] = {}
        """By string function, in order of precedence."""
        self._concrete = concrete
        self._config = config
        self._calls: dict[Paradigm, Call] = {}
        self._plain: dict[str, Paradigm] = {}
        self._classes: dict[Ast, Paradigm] = {}
        self._functions: dict[str, _Function] = {}
        self._rows: Memo[tuple[str, str, str, str], Row | None] = Memo()
        marks = filter(None, (config.compound_mark, "-"))
        self._boundary = re.compile("|".join(map(re.escape, marks)))
        self._side = {op.field for rule in config.concrete_rules for op in rule.relabels}
        for paradigm, call in _compiled(concrete, config):
            assert concrete
            self._add(paradigm, call, concrete)
        self._telling = {pattern.fun for pattern in self._classes} | self._plain.keys()

    def _add(self, paradigm: Paradigm, call: Call, concrete: Concrete) -> None:
        function = paradigm.function
        if function not in self._functions:
            if (row := concrete.row(function)) is None:
                return
            numbers = concrete.numbers(call.category).items()
            labels = {name.partition(" ")[0] for name, i in numbers if (CAT, 0, 0) in row.fields[i]}
            forms = {name: i for name, i in numbers if name.partition(" ")[0] in labels}
            self._functions[function] = _Function(call.category, row, forms)
        if paradigm.pattern.fun == function:
            first = self._plain.setdefault(function, paradigm)
        else:
            first = self._classes.setdefault(paradigm.pattern, paradigm)
        self._calls[paradigm] = self._calls.get(first, call)
        self.paradigms.setdefault(function, []).append(paradigm)

    def words(self, nodes: Nodes) -> dict[int, Row]:
        """The rows of a tree's strings, by node."""
        rows = ((at, self.row(paradigm, lemma)) for at, paradigm, lemma in self.strings(nodes))
        return {at: row for at, row in rows if row}

    def strings(self, nodes: Nodes) -> Iterator[tuple[int, Paradigm, str]]:
        """The node, paradigm and lemma of each string that has a paradigm."""
        found: dict[int, Paradigm] = {}
        functions, literals = nodes.functions, nodes.literals
        for at in compress(count(), map(self._telling.__contains__, functions)):
            if not nodes.children[at]:
                continue
            if functions[at] in self._plain:
                found[at] = self._plain[functions[at]]
            elif classed := self._class_of(nodes, at):
                found[classed[1]] = classed[0]
        for at, paradigm in found.items():
            if (string := nodes.children[at][0]) in literals:
                yield at, paradigm, literals[string]

    def forms(self, function: str) -> tuple[str, Mapping[str, int]]:
        """A string function's category, and the numbers of the fields that have its forms."""
        return self._functions[function].category, self._functions[function].forms

    def row(self, paradigm: Paradigm, lemma: str) -> Row | None:
        """How a lemma inflects, or None if the paradigm refuses it."""
        # A class may have the plain call, and differs in that no entry lends it forms.
        key = (paradigm.function, paradigm.pattern.fun, paradigm.term, lemma)
        if key not in self._rows:
            self._rows.keep(key, self._row(paradigm, lemma))
        return self._rows[key]

    def _class_of(self, nodes: Nodes, at: int) -> tuple[Paradigm, int] | None:
        """The paradigm whose pattern is the subtree at a node, and the node of the string."""
        strings: list[int] = []

        def pattern(node: int, room: int) -> Ast:
            tree = nodes.trees[node]
            if tree.fun in self._functions:
                strings.append(node)
                return Ast(tree.fun, (Ast(HOLE, value=0),))
            below = nodes.children[node] if room else ()
            return Ast(tree.fun, tuple([pattern(child, room - 1) for child in below]))

        paradigm = self._classes.get(pattern(at, 4))
        return (paradigm, strings[0]) if paradigm else None

    def _row(self, paradigm: Paradigm, lemma: str) -> Row | None:
        assert self._concrete and self._concrete.live
        function = self._functions[paradigm.function]
        before, space, word = lemma.rpartition(" ")
        mark = self._config.compound_mark
        if len(word) > _LONGEST or not word.strip(mark + "-") or not function.forms:
            return None
        guess = self._concrete.live.inflect(self._calls[paradigm], (word,))
        if guess is None or not (first := _citation(guess, function.forms.values())):
            return None
        base, model, prefix, lent = guess, guess.fields, "", ""
        numbers = {number: number for number in function.forms.values()}
        if paradigm.pattern.fun == paradigm.function:
            for lender_name, category, entry in self._entries(paradigm.function, word):
                theirs = self._concrete.numbers(category)
                shared = {number: theirs[name] for name, number in function.forms.items()}
                if (last := _citation(entry, shared.values())) and first.endswith(last):
                    model, numbers, prefix = entry.fields, shared, first[: -len(last)]
                    lent = lender_name
                    # A noun's gender goes with its forms, but a verb's complements do not.
                    if category == function.category and not self._side_fields(category):
                        base = entry
                    break
        own = _Filled(function.row.fields, lemma.replace(mark, "") if mark else lemma)
        fields = _Patched(base.fields, own, model, numbers, before + space + prefix)
        fields.entry = lent
        return Row(base.variant, fields)

    def _side_fields(self, category: str) -> list[int]:
        """The fields with other words than the entry's head, such as a particle."""
        assert self._concrete
        return [
            i for f, i in self._concrete.numbers(category).items() if self._side & field_words(f)
        ]

    def _entries(self, string: str, lemma: str) -> Iterator[tuple[str, str, Row]]:
        """The entries that could lend their forms, for the whole lemma or else its last part."""
        assert self._concrete
        concrete, morphology = self._concrete, self.morphology
        function, mark = self._functions[string], self._config.compound_mark
        tag = morphology.tag(string, function.category)
        for part in self._last_parts(lemma):
            found = []
            plain = part.replace(mark, "") if mark else part
            names = [name for name, _ in concrete.lookup(plain)] + concrete.listed_with(part)
            for name in dict.fromkeys(names):
                args, category = concrete.grammar.functions.get(name, (("",), ""))
                if args or morphology.tag(name, category) != tag:
                    continue
                numbers, row = concrete.numbers(category), concrete.row(name)
                if row is None or not function.forms.keys() <= numbers.keys():
                    continue
                if _citation(row, map(numbers.__getitem__, function.forms)) == plain:
                    particles = sum(bool(row.fields[i]) for i in self._side_fields(category))
                    found.append(((particles, category != function.category), name, category, row))
            yield from (entry[1:] for entry in sorted(found, key=itemgetter(0)))

    def _last_parts(self, lemma: str) -> Sequence[str]:
        starts = [0, *(match.end() for match in self._boundary.finditer(lemma))]
        if self._config.unmarked_compounds:
            starts += range(starts[-1] + 2, len(lemma) - _SHORTEST_PART + 1)
        return [lemma[start:] for start in starts if start < len(lemma)]


@dataclass(slots=True)
class _Filled:
    """A string function's own rule, with its string put in."""

    fields: Fields
    text: str

    def __getitem__(self, field: int) -> Symbols:
        return tuple([self.text if s == (CAT, 0, 0) else s for s in self.fields[field]])


def lender(row: Row) -> tuple[str, str] | None:
    """The entry whose forms a string's row has, and what stands before them."""
    fields = row.fields
    return (fields.entry, fields.prefix) if isinstance(fields, _Patched) and fields.entry else None


def _citation(row: Row, fields: Iterable[int]) -> str:
    return next(filter(None, (spelled(row.fields[field]) for field in fields)), "")


def paradigm_faults(concrete: Concrete | None, config: Config) -> dict[Paradigm, ConfigError]:
    """The paradigms whose calls do not compile. Shipped ones may fail to fit another grammar."""
    sources = concrete.live.sources.values() if concrete and concrete.live else ()
    return {
        paradigm: ConfigError(f"the paradigm does not compile: {fault}", paradigm.position)
        for paradigm, _, fault in _calls(concrete, config)
        if fault
        and (
            not (paradigm.position and is_shipped(paradigm.position.file))
            or all(is_shipped(source.file) for source in sources)
        )
    }


def _compiled(concrete: Concrete | None, config: Config) -> Iterator[tuple[Paradigm, Call]]:
    """The paradigms, with their calls."""
    calls = _calls(concrete, config)
    if any(fault for _, _, fault in calls):
        for error in paradigm_faults(concrete, config).values():
            raise error
    return ((paradigm, call) for paradigm, call, fault in calls if not fault)


def _calls(concrete: Concrete | None, config: Config) -> list[tuple[Paradigm, Call, str | None]]:
    if not (concrete and concrete.live and config.paradigms):
        return []
    from gfud.compiler.calls import Call

    functions = concrete.grammar.functions
    calls = [Call(p.term, 1, functions[p.function].value) for p in config.paradigms]
    faults = concrete.live.calls.faults(calls)
    return [(p, call, faults.get(call)) for p, call in zip(config.paradigms, calls, strict=True)]
