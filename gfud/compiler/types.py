"""The types of concrete syntax, and the finite sets of values of parameter types."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import product
from math import prod
from typing import Any

LOCK = "lock_"
_PLAIN_NAME = re.compile(r"[A-Za-z_À-ÖØ-öø-ÿ][A-Za-z0-9_'À-ÖØ-öø-ÿ]*")


class Type:
    """A type. Those of parameters have a `size` and list their `values` in GF's order."""

    @property
    def size(self) -> int | None:
        return None

    @property
    def values(self) -> list[Any]:
        raise TypeError(f"{self} is not a parameter type")


@dataclass(eq=False)
class Atom(Type):
    """A built-in type, or a variable such as A in ``(A : Type) -> A -> A``."""

    name: str

    def __str__(self) -> str:
        return self.name


STR, STRS, INT, FLOAT = Atom("Str"), Atom("Strs"), Atom("Int"), Atom("Float")
TYPE = Atom("Type")
ERROR = Atom("Error")
"""The type without values, which fits anywhere."""


@dataclass(frozen=True)
class Ints(Type):
    """The integers from 0 to ``top``."""

    top: int

    @property
    def size(self) -> int:
        return self.top + 1

    @property
    def values(self) -> list[int]:
        return list(range(self.top + 1))

    def __str__(self) -> str:
        return f"Ints {self.top}"


@dataclass(eq=False)
class Constructor:
    """A constructor of a parameter type; its values begin at ``offset`` among the type's."""

    name: str
    arguments: list[Type]
    type: ParamType
    offset: int


@dataclass(eq=False, slots=True)
class Param:
    """A value of a parameter type. Each is made once, so that identity is equality."""

    constructor: Constructor
    arguments: tuple[Any, ...]
    index: int


@dataclass(eq=False)
class ParamType(Type):
    name: str
    constructors: dict[str, Constructor] = field(default_factory=dict)
    count: int = 0

    def add(self, name: str, arguments: list[Type]) -> None:
        self.constructors[name] = Constructor(name, arguments, self, self.count)
        self.count += prod(argument.size or 0 for argument in arguments)

    @property
    def size(self) -> int:
        return self.count

    @cached_property
    def values(self) -> list[Param]:
        values: list[Param] = []
        for constructor in self.constructors.values():
            for arguments in product(*(argument.values for argument in constructor.arguments)):
                values.append(Param(constructor, arguments, len(values)))
        return values

    def __str__(self) -> str:
        return self.name


@dataclass(frozen=True)
class RecordType(Type):
    """Fields in GF's order: ``s``, then the rest by name.

    ``locks`` names the categories that the type was derived from. They tell overloaded
    operations apart and are otherwise ignored.
    """

    fields: tuple[tuple[str, Type], ...]
    locks: frozenset[str] = frozenset()

    @classmethod
    def of(cls, fields: Mapping[str, Type], locks: Iterable[str] = ()) -> RecordType:
        labels = sorted(fields, key=lambda label: (label != "s", label))
        written = [label.removeprefix(LOCK) for label in labels if label.startswith(LOCK)]
        plain = tuple((label, fields[label]) for label in labels if not label.startswith(LOCK))
        return cls(plain, frozenset([*locks, *written]))

    @cached_property
    def labels(self) -> dict[str, Type]:
        return dict(self.fields)

    @cached_property
    def size(self) -> int | None:
        return prod(type_.size or 0 for _, type_ in self.fields) or None

    @cached_property
    def values(self) -> list[dict[str, Any]]:
        labels = sorted(self.labels)
        rows = product(*(self.labels[label].values for label in labels))
        return [dict(zip(labels, row, strict=True)) for row in rows]

    def __str__(self) -> str:
        if len(self.locks) == 1:
            return min(self.locks)
        return "{" + " ; ".join(f"{label} : {type_}" for label, type_ in self.fields) + "}"


@dataclass(frozen=True)
class TableType(Type):
    key: Type
    cell: Type

    def __str__(self) -> str:
        return f"{self.key} => {self.cell}"


@dataclass(frozen=True)
class FunctionType(Type):
    """``variable`` stands for the argument in ``result``, if the argument is itself a type."""

    argument: Type
    result: Type
    variable: Atom | None = None

    def __str__(self) -> str:
        if self.variable:
            return f"({self.variable} : {self.argument}) -> {self.result}"
        nested = isinstance(self.argument, FunctionType)
        return (f"({self.argument})" if nested else str(self.argument)) + f" -> {self.result}"


@dataclass(frozen=True)
class PatternType(Type):
    subject: Type

    def __str__(self) -> str:
        return f"pattern {self.subject}"


UNIT = RecordType(())
DEFAULT_LINCAT = RecordType.of({"s": STR})


def arrows(arguments: Iterable[Type], result: Type) -> Type:
    """The type of functions from some arguments to a result."""
    for argument in reversed(list(arguments)):
        result = FunctionType(argument, result)
    return result


def is_kind(type_: Type) -> bool:
    """Whether the terms of this type are types, or functions that make types."""
    while isinstance(type_, FunctionType):
        type_ = type_.result
    return type_ is TYPE


def locked(type_: Type, category: str) -> Type:
    return (
        RecordType(type_.fields, type_.locks | {category}) if type(type_) is RecordType else type_
    )


def unlocked(type_: Type) -> Type:
    return RecordType(type_.fields) if type(type_) is RecordType else type_


def result_of(function: FunctionType, argument: Type) -> Type:
    """The result of a function whose argument is a type."""

    def put(type_: Type) -> Type:
        match type_:
            case RecordType(fields, locks):
                return RecordType(tuple((label, put(each)) for label, each in fields), locks)
            case TableType(key, cell):
                return TableType(put(key), put(cell))
            case FunctionType(taken, result, variable) if variable is not function.variable:
                return FunctionType(put(taken), put(result), variable)
        return argument if type_ is function.variable else type_

    return put(function.result) if function.variable else function.result


def fits(actual: Type, expected: Type) -> bool:
    """Whether a term of one type may stand where another is expected: GF's subtyping."""
    if actual is expected or actual is ERROR:
        return True
    match actual, expected:
        case RecordType(), RecordType():
            have = actual.labels
            return all(name in have and fits(have[name], want) for name, want in expected.fields)
        case TableType(), TableType():
            return fits(expected.key, actual.key) and fits(actual.cell, expected.cell)
        case FunctionType(), FunctionType():
            result = result_of(actual, expected.variable) if expected.variable else actual.result
            return fits(expected.argument, actual.argument) and fits(result, expected.result)
        case Ints(), Ints():
            return actual.top <= expected.top
        case (Ints(), Atom()) | (Atom(), Ints()):
            return INT in (actual, expected)
    return actual == expected


def misfit(actual: Type, expected: Type) -> str:
    """Why one type does not fit another, down to the field at fault."""
    if isinstance(actual, RecordType) and isinstance(expected, RecordType):
        for label, wanted in expected.fields:
            if label not in actual.labels:
                return f"missing field {label} : {wanted}"
            if not fits(actual.labels[label], wanted):
                return f"in the field {label}: {misfit(actual.labels[label], wanted)}"
    unapplied = isinstance(actual, FunctionType) and not isinstance(expected, FunctionType)
    return f"expected {expected}, found {actual}" + "; is an argument missing?" * unapplied


def show(value: Any, nested: bool = False) -> str:
    """A parameter value as GF writes it; ``nested`` is the form used in the names of fields."""
    if isinstance(value, Param):
        parts = [shown_name(value.constructor.name), *(show(a, True) for a in value.arguments)]
        return f"({' '.join(parts)})" if nested and value.arguments else " ".join(parts)
    if type(value) is dict:
        fields = "; ".join(f"{shown_name(label)} = {show(each)}" for label, each in value.items())
        return f"{{{fields}}}" if value else "<>"
    if isinstance(value, str):
        return f'"{value}"'
    return str(value) if isinstance(value, int) else "_"


def shown_name(name: str) -> str:
    """An identifier, in quotes if GF needs them."""
    if _PLAIN_NAME.fullmatch(name):
        return name
    return "'" + name.replace("\\", "\\\\").replace("'", "\\'") + "'"
