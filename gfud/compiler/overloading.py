"""Choosing among the alternatives of an overloaded operation."""

from __future__ import annotations

from collections.abc import Sequence

from gfud.compiler import syntax as s
from gfud.compiler import types as t
from gfud.compiler.scope import Meaning
from gfud.errors import GrammarError


def resolve(
    name: s.Term, alternatives: Sequence[Meaning], given: list[t.Type], expected: t.Type | None
) -> tuple[Meaning, t.Type]:
    """The alternative for the types of some arguments, and its result for them.

    As in GF, arguments of the very types win over those that differ in their locks, a complete
    application wins over a partial one, and then the first wins. Subtypes come last.
    """
    ranked = []
    for number, alternative in enumerate(alternatives):
        result, distance = alternative.type, 0
        for argument in given:
            if not isinstance(result, t.FunctionType) or not t.fits(argument, result.argument):
                break
            distance = max(distance, _distance(argument, result.argument))
            result = result.result
        else:
            if expected is None or t.fits(result, expected):
                partial, inexact = isinstance(result, t.FunctionType), 0
                if expected:
                    more, inexact = _distances(result, expected)
                    distance = max(distance, more)
                rank = distance == 2, inexact, partial, distance, number
                ranked.append((rank, alternative, result))
    if ranked:
        return min(ranked)[1:]
    wanted = " -> ".join([*map(str, given), str(expected or "...")])
    listed = "".join(f"\n    {alternative.type}" for alternative in alternatives)
    written = name.label if isinstance(name, s.Project) else getattr(name, "name", "")
    raise GrammarError(
        f"no alternative of {written} has the type {wanted}; it has{listed}", name.at
    )


def _distances(result: t.Type, expected: t.Type) -> tuple[int, int]:
    """How far off the arguments are that a result still takes, and what it gives in the end."""
    distance = 0
    while isinstance(result, t.FunctionType) and isinstance(expected, t.FunctionType):
        distance = max(distance, _distance(expected.argument, result.argument))
        result, expected = result.result, expected.result
    # A lin's type has the lock of its own category, beside those of its lincat.
    records = isinstance(result, t.RecordType) and isinstance(expected, t.RecordType)
    if records and result.locks and result.locks <= expected.locks:  # type: ignore[attr-defined]
        return distance, 0 if t.unlocked(result) == t.unlocked(expected) else 2
    return distance, max(_distance(result, expected), int(records))


def _distance(actual: t.Type, wanted: t.Type) -> int:
    return 0 if actual == wanted else 1 if t.unlocked(actual) == t.unlocked(wanted) else 2
