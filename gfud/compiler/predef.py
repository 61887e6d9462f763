"""The definitions behind the module Predef, whose types are in ``prelude/Predef.gf``."""

from __future__ import annotations

from collections.abc import Callable

from gfud.compiler import types as t
from gfud.compiler.values import (
    NON_EXISTENT,
    SPECIAL_TOKENS,
    Failure,
    Value,
    curried,
    index_of,
    lift_all,
    text_of,
    tokens,
)

TYPES: dict[str, object] = {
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
    return lambda text: "".join(c if len(change(c)) > 1 else change(c) for c in text)


# Each with its arity and its result for a string that is nonExist.
_OPERATIONS: dict[str, tuple[int, Callable[..., Value], Value]] = {
    "error": (1, Failure, NON_EXISTENT),
    "plus": (2, lambda a, b: a + b, None),
    "eqInt": (2, lambda a, b: a == b, None),
    "lessInt": (2, lambda a, b: a < b, None),
    "length": (1, len, 0),
    "take": (2, lambda n, text: text[: max(n, 0)], NON_EXISTENT),
    "drop": (2, lambda n, text: text[max(n, 0) :], NON_EXISTENT),
    "tk": (2, lambda n, text: text[: max(len(text) - n, 0)], NON_EXISTENT),
    "dp": (2, lambda n, text: text[max(len(text) - n, 0) :], NON_EXISTENT),
    "toUpper": (1, _each(str.upper), NON_EXISTENT),
    "toLower": (1, _each(str.lower), NON_EXISTENT),
    "isUpper": (1, lambda text: all(map(str.isupper, text)), False),
    "eqStr": (2, lambda a, b: a == b, False),
    "occur": (2, lambda part, text: part in text, False),
    "occurs": (2, lambda characters, text: any(c in text for c in characters), False),
    "show": (2, lambda _, value: t.show(value), NON_EXISTENT),
    "read": (2, _read, Failure("nonExist is not a parameter")),
    "eqVal": (3, lambda p, a, b: index_of(p, a) == index_of(p, b) if p.size else a == b, False),
}


def primitive(name: str, booleans: t.Type) -> Value:
    """The value of an operation of Predef; ``booleans`` is its type PBool."""
    if name in SPECIAL_TOKENS:
        return SPECIAL_TOKENS[name]
    arity, operation, for_non_existent = _OPERATIONS[name]

    def run(*arguments: Value) -> Value:
        texts = [text_of(each) if type(each) is tuple else each for each in arguments]
        if None not in texts:
            result = operation(*texts)
        elif any(type(each) is tuple and NON_EXISTENT[0] in each for each in arguments):
            result = for_non_existent
        else:
            return Failure(f"Predef.{name} needs a string that is known when compiling")
        if type(result) is bool:
            return booleans.values[not result]
        return tokens(result) if type(result) is str else result

    return curried(arity, lambda *arguments: lift_all(arguments, run))
