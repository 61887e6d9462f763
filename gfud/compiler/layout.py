"""How a linearization type is laid out in PMCFG: as fields, and a category for each combination
of its inherent parameters."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import count
from typing import NamedTuple

from gfud.compiler import types as t
from gfud.compiler.sources import USE_GF
from gfud.compiler.values import Switch, Symbol, Value, Variable, listed_table
from gfud.errors import GrammarError, Position

MAX_FIELDS = 100_000
MAX_CATEGORIES = 1_000_000


class Parameter(NamedTuple):
    """An inherent parameter. Its value's index times ``stride`` counts towards the category."""

    size: int
    stride: int


class Layout:
    """The strings and parameters of a category, which are its *leaves*, in GF's order."""

    def __init__(self, name: str, type_: t.Type, first: int, at: Position) -> None:
        self.name, self.type, self.first = name, type_, first
        self.fields: list[str] = []
        self.parameters: list[Parameter] = []
        self.is_field: list[bool] = []
        """For each leaf, whether it is a string."""
        self.places: list[int] = []
        """For each parameter, which leaf it is."""
        self.size = 1
        for path, leaf in _leaves(type_, "", name, at):
            self.is_field.append(leaf is t.STR)
            if leaf is t.STR:
                self.fields.append(path)
            else:
                self.places.append(len(self.is_field) - 1)
                self.parameters.append(Parameter(leaf.size or 0, self.size))
                self.size *= leaf.size or 0
            if len(self.is_field) > MAX_FIELDS or self.size > MAX_CATEGORIES:
                excess = (
                    f"{MAX_CATEGORIES:,} combinations of inherent parameters"
                    if self.size > MAX_CATEGORIES
                    else f"{MAX_FIELDS:,} fields"
                )
                raise GrammarError(f"lincat {name} has more than {excess}; {USE_GF}", at)

    def argument(self, tag: int, position: int, variables: Sequence[Variable]) -> Value:
        """The unknown value of a function's argument, with a variable for each parameter."""
        fields, unknown = count(), iter(variables)
        return self._filled(
            self.type,
            lambda: (Symbol(tag, position, next(fields)),),
            lambda type_: Switch(next(unknown), type_.values.__getitem__),
        )

    def default(self, string: Value) -> Value:
        """The value with one string in all fields and the first value of each parameter."""
        return self._filled(self.type, lambda: string, lambda type_: type_.values[0])

    def _filled(self, type_: t.Type, field: Value, parameter: Value) -> Value:
        if isinstance(type_, t.RecordType):
            return {label: self._filled(inner, field, parameter) for label, inner in type_.fields}
        if isinstance(type_, t.TableType):
            cells = [self._filled(type_.cell, field, parameter) for _ in type_.key.values]
            return listed_table(type_.key, cells)
        return field() if type_ is t.STR else parameter(type_)

    def offsets(self, allowed: Sequence[Sequence[int] | None]) -> list[int]:
        """The categories in which each parameter has one of some values, or any for None.

        They are counted from the first.
        """
        found = [0]
        for (size, stride), values in zip(self.parameters, allowed, strict=True):
            found = [c + value * stride for value in values or range(size) for c in found]
        return found


def _leaves(type_: t.Type, path: str, name: str, at: Position) -> Iterator[tuple[str, t.Type]]:
    if isinstance(type_, t.RecordType):
        for label, inner in type_.fields:
            yield from _leaves(inner, f"{path} {t.shown_name(label)}", name, at)
    elif isinstance(type_, t.TableType) and type_.key.size:
        if type_.key.size > MAX_FIELDS:
            raise GrammarError(f"lincat {name} has more than {MAX_FIELDS:,} fields; {USE_GF}", at)
        for key in type_.key.values:
            yield from _leaves(type_.cell, f"{path} {t.show(key, nested=True)}", name, at)
    elif type_ is t.STR or type_.size:
        yield path[1:], type_
    else:
        cause = (
            f"a lincat is made of Str, parameters, records and tables over parameters, not {type_}"
        )
        raise GrammarError(cause, at)
