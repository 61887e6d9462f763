"""Pattern matching on parameters, records and strings."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import cached_property
from sys import maxsize

from gfud.compiler.types import Constructor, Ints, Param, RecordType, Type, show
from gfud.compiler.values import (
    PRE,
    Failure,
    Symbol,
    Value,
    Variants,
    lift,
    replaced,
    text_of,
    tokens,
    undetermined_part,
)
from gfud.errors import Position

Bound = dict[str, Value]
"""The values of a pattern's variables."""


class _Undetermined(Exception):
    """Matching cannot go on before ``args[0]``, a part of the subject, is determined."""


class _AtRunTime(Exception):
    """The subject is a string that only the runtime will know."""


class Matcher:
    """A checked pattern. This one is the wildcard.

    A pattern on strings knows the least and greatest length that it matches and, where there is
    one that runs in polynomial time, a regular expression for the same strings.
    """

    shortest = 0
    longest = maxsize
    regex: str | None = ".*"
    binds = False

    def match(self, value: Value, bound: Bound) -> bool:
        return True

    def strings(self) -> list[str] | None:
        """All the strings that match, if they can be listed."""
        return None


class Named(Matcher):
    """``x@p``, and the variable ``x`` as ``x@_``."""

    binds = True

    def __init__(self, name: str, inner: Matcher) -> None:
        self.name, self.inner = name, inner
        self.shortest, self.longest, self.regex = inner.shortest, inner.longest, inner.regex

    def match(self, value: Value, bound: Bound) -> bool:
        bound[self.name] = tokens(value) if type(value) is str else value
        return self.inner.match(value, bound)


class Constructed(Matcher):
    def __init__(self, constructor: Constructor, arguments: list[Matcher]) -> None:
        self.constructor, self.arguments = constructor, arguments

    def match(self, value: Value, bound: Bound) -> bool:
        if type(value) is not Param:
            raise _Undetermined(value)
        if value.constructor is not self.constructor:
            return False
        pairs = zip(self.arguments, value.arguments, strict=True)
        return not self.arguments or all(inner.match(argument, bound) for inner, argument in pairs)


class Number(Matcher):
    def __init__(self, number: int) -> None:
        self.number = number

    def match(self, value: Value, bound: Bound) -> bool:
        if type(value) is not int:
            raise _Undetermined(value)
        return value == self.number


class Fields(Matcher):
    def __init__(self, fields: list[tuple[str, Matcher]]) -> None:
        self.fields = [(label, inner) for label, inner in fields if type(inner) is not Matcher]

    def match(self, value: Value, bound: Bound) -> bool:
        if type(value) is not dict:
            raise _Undetermined(value)
        for label, inner in self.fields:  # noqa: SIM110 (a hot loop)
            if not inner.match(value[label], bound):
                return False
        return True


class Either(Matcher):
    def __init__(self, options: list[Matcher]) -> None:
        self.options = options
        self.shortest = min(option.shortest for option in options)
        self.longest = max(option.longest for option in options)
        self.binds = any(option.binds for option in options)
        regexes = [option.regex for option in options if option.regex is not None]
        self.regex = f"(?:{'|'.join(regexes)})" if len(regexes) == len(options) else None

    def match(self, value: Value, bound: Bound) -> bool:
        return any(option.match(value, bound) for option in self.options)

    def strings(self) -> list[str] | None:
        lists = [option.strings() for option in self.options]
        return None if None in lists else [text for texts in lists for text in texts or ()]


class Not(Matcher):
    regex = None

    def __init__(self, inner: Matcher) -> None:
        self.inner = inner

    def match(self, value: Value, bound: Bound) -> bool:
        return not self.inner.match(value, {})


class _OnText(Matcher):
    """A pattern that looks at the characters of a string."""

    def match(self, value: Value, bound: Bound) -> bool:
        if type(value) is not str:
            if (part := undetermined_part(value)) is not None:
                raise _Undetermined(part)
            if any(type(item) is Symbol and item.tag <= PRE for item in value):
                raise _AtRunTime
            if (value := text_of(value)) is None:
                return False
        return self.match_text(value, bound)

    def match_text(self, text: str, bound: Bound) -> bool:
        raise NotImplementedError


class OneOf(_OnText):
    """Literal strings."""

    def __init__(self, texts: Sequence[str]) -> None:
        self.texts = dict.fromkeys(texts)
        self.shortest = min(map(len, texts), default=0)
        self.longest = max(map(len, texts), default=0)
        self.regex = f"(?:{'|'.join(map(re.escape, self.texts)) if texts else '(?!)'})"

    def match_text(self, text: str, bound: Bound) -> bool:
        return text in self.texts

    def strings(self) -> list[str]:
        return list(self.texts)


class Character(_OnText):
    shortest = longest = 1
    regex = "."

    def match_text(self, text: str, bound: Bound) -> bool:
        return len(text) == 1


class Glued(_OnText):
    """``p + q``. As in GF, the first split that works wins, from the shortest left part up."""

    def __init__(self, left: Matcher, right: Matcher) -> None:
        self.left, self.right = left, right
        self.shortest = left.shortest + right.shortest
        self.longest = min(maxsize, left.longest + right.longest)
        self.binds = left.binds or right.binds
        self.regex = left.regex + right.regex if left.regex and right.regex else None

    @cached_property
    def admits(self) -> Callable[[str], object] | None:
        return re.compile(self.regex, re.DOTALL).fullmatch if self.regex else None

    def match_text(self, text: str, bound: Bound) -> bool:
        if self.admits:  # tells whether it matches, but would not split as GF does
            if not self.admits(text):
                return False
            if not self.binds:
                return True
        left, right, length = self.left, self.right, len(text)
        first = max(left.shortest, length - right.longest)
        for cut in range(first, min(left.longest, length - right.shortest) + 1):
            if right.match(text[cut:], bound) and left.match(text[:cut], bound):
                return True
        return False

    def strings(self) -> list[str] | None:
        lefts, rights = self.left.strings(), self.right.strings()
        if lefts is None or rights is None or len(lefts) * len(rights) > 10_000:
            return None
        return [left + right for left in lefts for right in rights]


class Repeated(_OnText):
    """``p*``, by dynamic programming over the places where a repetition can end."""

    def __init__(self, inner: Matcher) -> None:
        self.inner = inner
        unambiguous = type(inner) in (OneOf, Character) and inner.shortest == inner.longest > 0
        self.regex = f"(?:{inner.regex})*" if unambiguous else None

    def match_text(self, text: str, bound: Bound) -> bool:
        ends = [0]
        for end in range(1, len(text) + 1):
            if any(self.inner.match(text[start:end], {}) for start in reversed(ends)):
                ends.append(end)
        return ends[-1] == len(text)


def either(options: list[Matcher]) -> Matcher:
    """``p | q | ...``; literal strings become one set."""
    if all(type(option) is OneOf for option in options):
        return OneOf([text for option in options for text in option.strings() or ()])
    return Either(options)


def prefixes(at: Position, matcher: Value) -> Value:
    """The prefixes that a pattern lists, for ``pre``."""

    def listed(known: Matcher) -> Value:
        texts = known.strings()
        return Failure("pre needs a list of prefixes", at) if texts is None else tuple(texts)

    return lift(matcher, listed)


def takes_all(matcher: Matcher) -> bool:
    """Whether a pattern is a wildcard or a variable."""
    return takes_all(matcher.inner) if type(matcher) is Named else type(matcher) is Matcher


def _has_numbers(type_: Type) -> bool:
    if isinstance(type_, RecordType):
        return any(_has_numbers(inner) for _, inner in type_.fields)
    return isinstance(type_, Ints)


class Cases:
    """The patterns of one table. Remembers which case each recent value led to."""

    def __init__(self, at: Position, matchers: list[Matcher]) -> None:
        self.at = at
        self.matchers = matchers
        self.chosen: dict[Value, tuple[int, Bound]] = {}

    def missing(self, type_: Type) -> str | None:
        """A value of a parameter type that no pattern matches, as text.

        A type that is too big, or has numbers in it, is left to `run`: GF accepts gaps in those.
        """
        if not type_.size or type_.size > 20_000 or _has_numbers(type_):
            return None
        if any(takes_all(matcher) for matcher in self.matchers):
            return None
        unmatched = (v for v in type_.values if not any(m.match(v, {}) for m in self.matchers))
        return next(map(show, unmatched), None)

    def run(self, value: Value, body: Callable[[int, Bound], Value]) -> Value:
        """Call ``body`` with the number of the first case that matches, and its variables."""
        key = (*value, *value.values()) if type(value) is dict else value
        try:
            number, bound = self.chosen[key]
        except KeyError:
            return self._search(value, body, key)
        except TypeError:  # a record in a record is no key
            return self._search(value, body, None)
        return body(number, bound)

    def _search(self, value: Value, body: Callable[[int, Bound], Value], key: Value) -> Value:
        if type(value) is Variants:
            return lift(value, lambda known: self.run(known, body))
        try:
            for number, matcher in enumerate(self.matchers):  # noqa: B007
                bound: Bound = {}
                if matcher.match(value, bound):
                    break
            else:
                return Failure(f"the table has no case for {show(value)}", self.at)
        except _Undetermined as stop:
            part = stop.args[0]
            return lift(part, lambda known: self.run(replaced(value, part, known), body))
        except _AtRunTime:
            cause = "matching at run time: a string pattern cannot look into an argument or a pre"
            return Failure(cause, self.at)
        if len(self.chosen) > 5000:  # a word's forms ask the same questions, but words differ
            self.chosen.clear()
        self.chosen[key] = number, bound
        return body(number, bound)
