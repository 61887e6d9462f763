"""GF source as data: terms, patterns, judgements and modules."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from gfud.errors import Position


@dataclass(slots=True)
class Term:
    """An expression or a type. Two terms are equal if they read the same, wherever they stand."""

    at: Position = field(compare=False)


@dataclass(slots=True)
class Pattern:
    """The left side of a case."""

    at: Position = field(compare=False)


class Binding(NamedTuple):
    """``name : type = value`` in a record, a record type or a ``let``."""

    name: Name
    type: Term | None
    value: Term | None


@dataclass(slots=True)
class Name(Term):
    name: str


@dataclass(slots=True)
class Implicit(Name):
    """A variable bound as ``{x}``, whose argument trees may leave out."""


@dataclass(slots=True)
class Literal(Term):
    value: str | int | float


@dataclass(slots=True)
class Apply(Term):
    function: Term
    arguments: list[Term]


@dataclass(slots=True)
class Lambda(Term):
    variable: str
    body: Term


@dataclass(slots=True)
class Let(Term):
    bindings: list[Binding]
    body: Term


@dataclass(slots=True)
class Record(Term):
    """A record, or a record type if its fields have no values."""

    fields: list[Binding]


@dataclass(slots=True)
class Project(Term):
    """``record.label``, which may turn out to be ``Module.name``."""

    record: Term
    label: str


@dataclass(slots=True)
class Extend(Term):
    left: Term
    right: Term


@dataclass(slots=True)
class Table(Term):
    key_type: Term | None
    cases: list[tuple[Pattern, Term]]


@dataclass(slots=True)
class ListedTable(Term):
    """``table P [a ; b]``: a cell for each value of P, in order."""

    key_type: Term
    cells: list[Term]


@dataclass(slots=True)
class Select(Term):
    table: Term
    key: Term


@dataclass(slots=True)
class Joined(Term):
    """Strings under one of the operators ``++``, ``+`` and ``strs``."""

    operator: str
    parts: list[Term]


@dataclass(slots=True)
class Variants(Term):
    options: list[Term]


@dataclass(slots=True)
class Pre(Term):
    """A string that depends on the next token: the default, and (string, prefixes) pairs."""

    default: Term
    alternatives: list[tuple[Term, Term]]


@dataclass(slots=True)
class Typed(Term):
    term: Term
    type: Term


@dataclass(slots=True)
class Locked(Term):
    """``lin C record`` or ``lincat C type``."""

    category: str
    term: Term


@dataclass(slots=True)
class Quoted(Term):
    """``#pattern``: a pattern as a value."""

    pattern: Pattern


@dataclass(slots=True)
class FunctionType(Term):
    variable: str
    argument: Term
    result: Term
    implicit: bool = False


@dataclass(slots=True)
class TableType(Term):
    key: Term
    cell: Term


@dataclass(slots=True)
class PatternType(Term):
    subject: Term


@dataclass(slots=True)
class PName(Pattern):
    """A constructor with its arguments, or a variable."""

    name: Term
    arguments: list[Pattern]


@dataclass(slots=True)
class PMacro(Pattern):
    name: Term


@dataclass(slots=True)
class PAs(Pattern):
    variable: str
    pattern: Pattern


@dataclass(slots=True)
class PLiteral(Pattern):
    value: str | int


@dataclass(slots=True)
class PCharacter(Pattern):
    """One character: any, or one of those listed."""

    among: str | None


@dataclass(slots=True)
class PRecord(Pattern):
    fields: list[tuple[str, Pattern]]


@dataclass(slots=True)
class POperator(Pattern):
    """``_``, ``-p``, ``p*``, ``p | q`` or ``p + q``."""

    operator: str
    operands: list[Pattern]


@dataclass(slots=True)
class Judgement:
    """One definition, under its keyword. The body of a ``param`` lists its constructors."""

    at: Position = field(compare=False)
    keyword: str
    name: str
    type: Term | None = None
    body: Term | None = None


class Included(NamedTuple):
    """An inherited module: all of it, only the names listed, or all but those."""

    module: Name
    names: frozenset[str] = frozenset()
    only: bool = False

    def admits(self, name: str) -> bool:
        return (name in self.names) == self.only


class Open(NamedTuple):
    """An opened module; with an alias, its names must be qualified."""

    module: Name
    alias: str | None = None


@dataclass
class ModuleText:
    """A module as written."""

    kind: str
    name: Name
    complete: bool
    of: Included | None
    parents: list[Included] = field(default_factory=list)
    functor: Included | None = None
    instances: list[Open] = field(default_factory=list)
    opens: list[Open] = field(default_factory=list)
    judgements: list[Judgement] = field(default_factory=list)
    flags: list[tuple[Name, str]] = field(default_factory=list)
    yields: bool = False
    """Whether it is a dictionary, whose entries give way to others of the same name."""
