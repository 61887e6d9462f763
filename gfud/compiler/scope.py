"""What names mean at a place in a module, and the types that terms denote there."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import reduce
from typing import Any

from gfud.compiler import syntax as s
from gfud.compiler import types as t
from gfud.compiler.modules import Definition, Module
from gfud.compiler.sources import USE_GF
from gfud.errors import GrammarError, did_you_mean

MAX_VALUES = 1_000_000
"""The most values that a parameter type may have."""


@dataclass(slots=True)
class Meaning:
    """What a name stands for."""

    code: str
    """A Python expression for its value."""
    type: t.Type
    denotation: Any = None
    """The type, function on types or number that it is, where it may be used in a type."""
    value: Any = None
    """Its value, unless it is a local variable."""
    uncurried: str = ""
    """Code for the same function, taking ``arity`` arguments at once."""
    arity: int = 0
    constructor: t.Constructor | None = None
    alternatives: tuple[Meaning, ...] = ()
    """Those of an overloaded operation."""


_BUILT_IN = {
    name: Meaning("None", t.TYPE, denotation)
    for name, denotation in {
        **{"Str": t.STR, "Tok": t.STR, "String": t.STR, "Strs": t.STRS},
        **{"Type": t.TYPE, "PType": t.TYPE, "Int": t.INT, "Float": t.FLOAT},
    }.items()
}


@dataclass(slots=True)
class Scope:
    """A module's names, and the local variables that hide them."""

    module: Module
    predef: Module
    meaning_of: Callable[[Definition], Meaning]
    variables: dict[str, Meaning] = field(default_factory=dict)

    def having(self, variables: dict[str, Meaning]) -> Scope:
        """This scope with more variables."""
        return Scope(self.module, self.predef, self.meaning_of, self.variables | variables)

    def definition(self, term: s.Term) -> Definition | None:
        """The definition that ``name`` or ``Module.name`` refers to, variables aside."""
        if isinstance(term, s.Name):
            return self.module.lookup(term.name)
        if isinstance(term, s.Project) and isinstance(term.record, s.Name):
            qualifier = term.record.name
            module = self.predef if qualifier == "Predef" else self.module.qualifiers.get(qualifier)
            if module is None:
                return None
            if not module.member(term.label) and self.module.lookup(qualifier) is None:
                hint = did_you_mean(term.label, module.definitions)
                raise GrammarError(f"{module.name} has no {term.label}{hint}", term.at)
            return module.member(term.label)
        return None

    def find(self, term: s.Term) -> Meaning | None:
        """The meaning of a name, plain or qualified; None for any other term."""
        head = term.record if isinstance(term, s.Project) else term
        if not isinstance(head, s.Name):
            return None
        if head.name in self.variables:
            return self.variables[head.name] if head is term else None
        if definition := self.definition(term):
            return self.meaning_of(definition)
        if head is not term:
            return None
        if head.name in _BUILT_IN:
            return _BUILT_IN[head.name]
        known = [name for module in self.module.visible for name in module.definitions]
        hint = did_you_mean(head.name, [*known, *self.variables, *_BUILT_IN])
        raise GrammarError(f"unknown name {head.name}{hint}", term.at)

    def type(self, term: s.Term) -> t.Type:
        """The type that a term denotes."""
        type_ = self.denote(term)
        if not isinstance(type_, t.Type):
            raise GrammarError(
                "expected a type" + "; is an argument missing?" * callable(type_), term.at
            )
        return type_

    def parameter_type(self, term: s.Term) -> t.Type:
        """The type that a term denotes, which must have a modest number of values."""
        type_ = self.type(term)
        if type_.size is None:
            raise GrammarError(f"expected a parameter type, found {type_}", term.at)
        if type_.size > MAX_VALUES:
            cause = f"the type has {type_.size:,} values, too many for gfud; {USE_GF}"
            raise GrammarError(cause, term.at)
        return type_

    def denote(self, term: s.Term) -> Any:
        """Evaluate a term within a type: to a type, a function on types, or a number."""
        if meaning := self.find(term):
            if meaning.denotation is None:
                raise GrammarError(f"expected a type, found a value of {meaning.type}", term.at)
            return meaning.denotation
        match term:
            case s.Literal(value=int(number)) if number >= 0:
                return number
            case s.Record(fields=fields) if all(f.type and not f.value for f in fields):
                refuse_repeated_labels(fields)
                return t.RecordType.of({n.name: self.type(ty) for n, ty, _ in fields if ty})
            case s.TableType(key=key, cell=cell):
                return t.TableType(self.type(key), self.type(cell))
            case s.FunctionType(variable=name, argument=argument, result=result):
                taken, atom = self.type(argument), t.Atom(name)
                if name == "_" or not (taken is t.TYPE or taken is t.INT):
                    return t.FunctionType(taken, self.type(result))
                given = self._denoting(name, atom).type(result)
                return t.FunctionType(taken, given, atom if taken is t.TYPE else None)
            case s.PatternType(subject=subject):
                return t.PatternType(self.type(subject))
            case s.Extend(left=left, right=right):
                one, other = self.type(left), self.type(right)
                if isinstance(one, t.RecordType) and isinstance(other, t.RecordType):
                    return t.RecordType.of(one.labels | other.labels, one.locks | other.locks)
                raise GrammarError(f"** joins record types, not {one} and {other}", term.at)
            case s.Locked(category=category, term=inner):
                return t.locked(self.type(inner), category)
            case s.Typed(term=inner):
                return self.denote(inner)
            case s.Lambda(variable=name, body=body):
                return lambda argument: self._denoting(name, argument).denote(body)
            case s.Let(bindings=bindings, body=body):
                for bound, _, value in bindings:
                    assert value is not None
                    self = self._denoting(bound.name, self.denote(value))
                return self.denote(body)
            case s.Apply(function=function, arguments=arguments):
                return reduce(self._applied, arguments, self.denote(function))
        raise GrammarError("expected a type", term.at)

    def _denoting(self, name: str, denotation: Any) -> Scope:
        return self.having({name: Meaning("None", t.TYPE, denotation)})

    def _applied(self, function: Any, argument: s.Term) -> Any:
        if not callable(function):
            raise GrammarError(f"the type {function} takes no argument", argument.at)
        return function(self.denote(argument))


def refuse_repeated_labels(fields: list[s.Binding]) -> None:
    """Raise if two fields have the same label and differ."""
    seen: dict[str, s.Binding] = {}
    for each in fields:
        if seen.setdefault(each.name.name, each) != each:
            raise GrammarError(f"the field {each.name.name} is given twice", each.name.at)
