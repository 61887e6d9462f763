"""The definitions behind the module Predef, whose types are in ``prelude/Predef.gf``."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from gfud.compiler import types as t
from gfud.compiler.values import (
    NON_EXISTENT,
    SPECIAL_TOKENS,
    UNDETERMINED,
    Failure,
    Table,
    Value,
    apply,
    index_of,
    lift,
    lift_all,
    select,
    text_of,
    tokens,
)

CONSTANTS: dict[str, object] = {
    **SPECIAL_TOKENS,
    "Int": t.INT,
    "Float": t.FLOAT,
    "Error": t.ERROR,
    "Ints": lambda top: t.Ints(top) if isinstance(top, int) else t.INT,
}


def _read(type_: t.Type, text: str) -> Value:
    named = (value for value in (type_.values if type_.size else ()) if t.show(value) == text)
    return next(named, Failure(f'"{text}" is not a value of {type_}'))


def _each(change: Callable[[str], str]) -> Callable[[str], str]:
    """GF changes the case of one character at a time, and so leaves the German sharp s."""

    def changed(text: str) -> str:
        whole = change(text)
        if len(whole) == len(text) and "Σ" not in text:  # Python knows a final sigma
            return whole
        return "".join(c if len(change(c)) > 1 else change(c) for c in text)

    return changed


# Each with its result for a string that is nonExist.
_OPERATIONS: dict[str, tuple[Callable[..., Value], Value]] = {
    "error": (Failure, NON_EXISTENT),
    "plus": (lambda a, b: a + b, None),
    "eqInt": (lambda a, b: a == b, None),
    "lessInt": (lambda a, b: a < b, None),
    "length": (len, 0),
    "take": (lambda n, text: text[: max(n, 0)], NON_EXISTENT),
    "drop": (lambda n, text: text[max(n, 0) :], NON_EXISTENT),
    "tk": (lambda n, text: text[: max(len(text) - n, 0)], NON_EXISTENT),
    "dp": (lambda n, text: text[max(len(text) - n, 0) :], NON_EXISTENT),
    "toUpper": (_each(str.upper), NON_EXISTENT),
    "toLower": (_each(str.lower), NON_EXISTENT),
    "isUpper": (lambda text: all(map(str.isupper, text)), False),
    "eqStr": (lambda a, b: a == b, False),
    "occur": (lambda part, text: part in text, False),
    "occurs": (lambda characters, text: any(c in text for c in characters), False),
    "show": (lambda _, value: t.show(value), NON_EXISTENT),
    "read": (_read, Failure("nonExist is not a parameter")),
    "eqVal": (lambda p, a, b: index_of(p, a) == index_of(p, b) if p.size else a == b, False),
}


def _map_str(type_: t.Type, change: Value, value: Value) -> Value:
    kind = type(value)
    if kind is dict:
        return {label: _map_str(type_, change, field) for label, field in value.items()}
    if kind is Table:
        return Table(lambda key: _map_str(type_, change, select(value, key)))
    if kind in UNDETERMINED:
        return lift(value, partial(_map_str, type_, change))
    return apply(change, value) if kind is str or kind is tuple else value


def _to_str(type_: t.Type, value: Value) -> Value:
    first = _first_string(type_, value)
    return Failure(f"Predef.toStr finds no string in {type_}") if first is None else first


def _first_string(type_: t.Type, value: Value) -> Value:
    if isinstance(type_, t.RecordType):
        strings = (_first_string(inner, value[label]) for label, inner in type_.fields)
        return next((string for string in strings if string is not None), None)
    if isinstance(type_, t.TableType) and type_.key.size:
        return _first_string(type_.cell, select(value, type_.key.values[0]))
    return value if type_ is t.STR else None


# These leave strings that come at run time as they are.
_ON_STRUCTURES: dict[str, Callable[..., Value]] = {"mapStr": _map_str, "toStr": _to_str}


def operation(name: str, booleans: t.Type) -> Callable[..., Value]:
    """An operation of Predef, taking all its arguments; ``booleans`` is the type PBool."""
    if name in _ON_STRUCTURES:
        return _ON_STRUCTURES[name]
    compute, for_non_existent = _OPERATIONS[name]

    def converted(result: Value) -> Value:
        if type(result) is str:
            return tokens(result)
        return booleans.values[not result] if type(result) is bool else result

    def on_determined(*arguments: Value) -> Value:
        texts = [text_of(each) if type(each) is tuple else each for each in arguments]
        if None not in texts:
            return converted(compute(*texts))
        if any(type(each) is tuple and NON_EXISTENT[0] in each for each in arguments):
            return converted(for_non_existent)
        return Failure(f"Predef.{name} needs a string that is known when compiling")

    def run(*arguments: Value) -> Value:
        for argument in arguments:
            if type(argument) is not str and type(argument) is not int:
                return lift_all(arguments, on_determined)
        return converted(compute(*arguments))

    return run
