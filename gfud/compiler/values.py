"""The values of concrete syntax, and the operations that compiled terms call.

A string is a `str` (one token, or none if empty) or a tuple of tokens, symbols and undetermined
parts. A record is a `dict`, a function a Python function, a parameter a `types.Param` or an `int`.

Three kinds of value are *undetermined*, and an operation that needs to look at one is pushed
inside it by `lift`: a `Switch` on a parameter of an argument, `Variants`, and a `Failure`.
Evaluation is strict, but as faults are values and tables and switches fill in on demand, it
gives the results of GF's lazy evaluation. Any value can be subscripted with a label or a
`types.Param`, so that most projections and selections need no call.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import reduce
from operator import itemgetter
from types import FunctionType
from typing import Any, NamedTuple

from gfud.compiler.budget import spend
from gfud.compiler.types import Constructor, Param, RecordType, Type, show
from gfud.errors import Position

Value = Any

FIELD, LITERAL, VARIABLE, TOKEN, PRE = range(5)
"""The tags of symbols in a PGF."""


class Symbol(NamedTuple):
    """A part of a string that the runtime fills in.

    A field has the numbers of an argument and of its field; a ``pre`` has its default string
    and its (string, prefixes) pairs.
    """

    tag: int
    first: Any = 0
    second: Any = 0


SPECIAL_TOKENS = {
    name: (Symbol(tag),)
    for tag, name in enumerate(
        ["BIND", "SOFT_BIND", "nonExist", "SOFT_SPACE", "CAPIT", "ALL_CAPIT"], start=5
    )
}
NON_EXISTENT = SPECIAL_TOKENS["nonExist"]


class Variable(NamedTuple):
    """A parameter of an argument, or a choice among variants, with its number of values."""

    number: int
    size: int


class Switch(dict[Value, Value]):
    """A value for each value of a variable, by its index, computed when first asked for."""

    __slots__ = ("compute", "variable")
    __hash__ = object.__hash__  # type: ignore[assignment]
    __eq__ = object.__eq__

    def __init__(self, variable: Variable, compute: Callable[[int], Value]) -> None:
        self.variable = variable
        self.compute = compute

    def __missing__(self, key: Value) -> Value:
        spend(1)
        value = self[key] = self.compute(key) if type(key) is int else lift(self, itemgetter(key))
        return value

    def __bool__(self) -> bool:
        return True


@dataclass(eq=False, slots=True)
class Variants:
    """Free variation. Each place that the value ends up in chooses on its own."""

    options: list[Value]

    def __getitem__(self, key: Value) -> Value:
        return lift(self, itemgetter(key))


@dataclass(eq=False, slots=True)
class Failure:
    """A fault, which is reported only if the value ends up in a linearization."""

    cause: str
    at: Position | None = None

    def __getitem__(self, key: Value) -> Value:
        return self


UNDETERMINED = frozenset({Switch, Variants, Failure})


class Table(dict[Value, Value]):
    """A table, whose cells are computed when first selected."""

    __slots__ = ("compute",)
    __hash__ = object.__hash__  # type: ignore[assignment]
    __eq__ = object.__eq__

    def __init__(self, compute: Callable[[Value], Value]) -> None:
        self.compute = compute

    def __missing__(self, key: Value) -> Value:
        varies = type(key) is Variants
        value = self[key] = lift(key, self.__getitem__) if varies else self.compute(key)
        return value


def lift(value: Value, operation: Callable[[Value], Value]) -> Value:
    """Apply an operation to whatever a value turns out to be."""
    kind = type(value)
    if kind is Switch:
        return Switch(value.variable, lambda index: lift(value[index], operation))
    if kind is Variants:
        spend(len(value.options))
        return variants(*[lift(option, operation) for option in value.options])
    return value if kind is Failure else operation(value)


def lift_all(values: Sequence[Value], operation: Callable[..., Value]) -> Value:
    """Apply an operation to several values, once they and their parts are determined."""
    for index, value in enumerate(values):
        if (part := undetermined_part(value)) is not None:
            before, after = values[:index], values[index + 1 :]
            return lift(
                part,
                lambda known: lift_all([*before, replaced(value, part, known), *after], operation),  # noqa: B023
            )
    return operation(*values)


def undetermined_part(value: Value) -> Value | None:
    """The value itself, or the first part of a string or record, that is undetermined."""
    kind = type(value)
    if kind is tuple or kind is dict:
        for part in value if kind is tuple else value.values():
            if (found := undetermined_part(part)) is not None:
                return found
    return value if kind in UNDETERMINED else None


def replaced(value: Value, part: Value, known: Value) -> Value:
    """A string or record with one undetermined part filled in."""
    if value is part:
        return known
    if type(value) is dict:
        return {label: replaced(field, part, known) for label, field in value.items()}
    if type(value) is tuple:
        return concat(*[known if item is part else (item,) for item in value])
    return value


def variants(*options: Value) -> Value:
    flat = [each for o in options for each in (o.options if type(o) is Variants else [o])]
    distinct = list({o if type(o) is str else id(o): o for o in flat}.values())
    return distinct[0] if len(distinct) == 1 else Variants(distinct)


def apply(function: Value, *arguments: Value) -> Value:
    """Apply a function; once for each variant of an argument, so that its uses agree."""
    spend(1)
    for argument in arguments:
        if type(function) is FunctionType and type(argument) is not Variants:
            function = function(argument)
        else:
            function = _apply_undetermined(function, argument)
    return function


def _apply_undetermined(function: Value, argument: Value) -> Value:
    if type(function) is not FunctionType:
        return lift(function, lambda known: apply(known, argument))
    spend(len(argument.options))
    return variants(*map(function, argument.options))


def curried(arity: int, operation: Callable[..., Value], *given: Value) -> Value:
    """A Python function of several arguments as a GF function."""
    if len(given) == arity:
        return operation(*given)
    return lambda argument: curried(arity, operation, *given, argument)


def extend(left: Value, kept: Sequence[str], right: Value, added: Sequence[str]) -> Value:
    """``left ** right``. The labels come from the types, since a value may have more fields."""
    record = {label: left[label] for label in kept}
    for label in added:
        record[label] = right[label]
    return record


def select(table: Value, key: Value) -> Value:
    """``table ! key``, for a key of any type."""
    if type(table) is not Table:
        return lift(table, lambda known: select(known, key))
    return table.compute(key) if type(key) is dict else table[key]


def listed_table(key_type: Type, cells: Sequence[Value]) -> Table:
    """The table with a cell for each value of a parameter type, in order."""
    return Table(
        lambda key: lift_all([key], lambda k: lift(index_of(key_type, k), cells.__getitem__))
    )


def index_of(type_: Type, value: Value) -> Value:
    """The place of a determined parameter among the values of its type."""
    if type(value) is Param:
        return value.index
    if isinstance(type_, RecordType):
        labels = sorted(type_.labels)
        return _mixed_radix([type_.labels[n] for n in labels], [value[n] for n in labels])
    if 0 <= value < (type_.size or 0):
        return value
    return Failure(f"{show(value)} is not in {type_}")


def _mixed_radix(types: Sequence[Type], digits: Sequence[Value]) -> Value:
    number = 0
    for type_, digit in zip(types, digits, strict=True):
        index = index_of(type_, digit)
        if type(index) is Failure:
            return index
        number = number * (type_.size or 0) + index
    return number


def construct(constructor: Constructor, *arguments: Value) -> Value:
    """A parameter from its constructor and all the arguments of that."""
    number = 0
    for argument in arguments:
        if type(argument) is not Param:
            return lift_all(arguments, lambda *known: _construct(constructor, known))
        number = number * argument.constructor.type.count + argument.index
    return constructor.type.values[constructor.offset + number]


def _construct(constructor: Constructor, arguments: Sequence[Value]) -> Value:
    number = _mixed_radix(constructor.arguments, arguments)
    return lift(number, lambda known: constructor.type.values[constructor.offset + known])


MAX_LENGTH = 100_000
"""The most tokens in a string, and characters in a token: doubling must end somewhere."""


def concat(*strings: Value) -> Value:
    """``a ++ b ++ ...``"""
    items: list[Value] = []
    for string in strings:
        if type(string) is tuple:
            items += string
        elif string:
            items.append(string)
    if len(items) == 1 and type(items[0]) is not Symbol:
        return items[0]
    if len(items) > MAX_LENGTH:
        return Failure(f"a string has more than {MAX_LENGTH:,} tokens")
    return tuple(items) or ""


def tokens(text: str) -> Value:
    """The string that has the words of a text as its tokens."""
    return concat(*text.split()) if " " in text else text


def items_of(string: Value) -> tuple[Value, ...]:
    """A determined string as a tuple of tokens and symbols."""
    return string if type(string) is tuple else (string,) if string else ()


def text_of(string: Value) -> str | None:
    """The tokens of a determined string with spaces between, unless some come at run time."""
    if type(string) is str:
        return string
    return " ".join(string) if all(type(item) is str for item in string) else None


def glue(at: Position, *strings: Value) -> Value:
    """``a + b + ...``: the last token of each string joined to the first token of the next."""
    try:
        token = "".join(strings)
    except TypeError:
        return reduce(lambda right, left: _glue_pair(at, left, right), reversed(strings))
    if len(token) > MAX_LENGTH:
        return Failure(f"a token has more than {MAX_LENGTH:,} characters", at)
    return token


def _glue_pair(at: Position, left: Value, right: Value) -> Value:
    if type(left) is str and type(right) is str:
        return glue(at, left, right)
    if type(left) in UNDETERMINED:
        return lift(left, lambda known: glue(at, known, right))
    if type(right) in UNDETERMINED:
        return lift(right, lambda known: glue(at, left, known))
    before, after = items_of(left), items_of(right)
    if not before or not after:
        return left or right
    if NON_EXISTENT[0] in before or NON_EXISTENT[0] in after:
        return NON_EXISTENT
    if len(before) > 1 or len(after) > 1:
        return concat(before[:-1], glue(at, concat(before[-1:]), concat(after[:1])), after[1:])
    if type(after[0]) is Symbol and after[0].tag == PRE:
        return _inside_pre(after[0], lambda form: glue(at, left, form))
    if type(before[0]) is Symbol and before[0].tag == PRE and type(right) is str:
        forms = (form for form, prefixes in before[0].second if right.startswith(prefixes))
        return glue(at, concat(next(forms, before[0].first)), right)
    return Failure(
        "gluing at run time: + needs strings that are known when compiling, not an argument's "
        "field or a special token; write ++ BIND ++ instead",
        at,
    )


def _inside_pre(symbol: Symbol, change: Callable[[Value], Value]) -> Value:
    pairs = [(change(concat(form)), prefixes) for form, prefixes in symbol.second]
    return pre(change(concat(symbol.first)), *[part for pair in pairs for part in pair])


def pre(default: Value, *alternatives: Value) -> Value:
    """A string chosen by the next token; each alternative is a string, then its prefixes."""

    def symbol(default: Value, *rest: Value) -> Value:
        pairs = zip(map(items_of, rest[::2]), rest[1::2], strict=True)
        return (Symbol(PRE, items_of(default), tuple(pairs)),)

    return lift_all([default, *alternatives], symbol)


def strs(at: Position, *strings: Value) -> Value:
    """The prefixes in ``strs {...}``, as a tuple of texts."""

    def texts(*known: Value) -> Value:
        prefixes = tuple(map(text_of, known))
        return (
            Failure("a prefix must be known when compiling", at) if None in prefixes else prefixes
        )

    return lift_all(strings, texts)
