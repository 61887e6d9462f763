"""A limit on the work for one definition, so that a blow-up is refused instead of left to run.

GF has no recursion, so evaluation always ends; but variants and parameters multiply. The limit
is in steps, not seconds, so that a grammar compiles on every machine or on none.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from gfud.compiler.sources import USE_GF
from gfud.compiler.syntax import Judgement
from gfud.errors import GrammarError

MAX_STEPS = 5_000_000
"""A step takes about a microsecond."""

_left = MAX_STEPS


class _BlowUp(Exception):
    pass


def spend(steps: int) -> None:
    """Count some work towards the current definition."""
    global _left
    _left -= steps
    if _left < 0:
        raise _BlowUp


@contextmanager
def limited(judgement: Judgement) -> Iterator[None]:
    """Give a definition its budget, and blame it for running out of that or of stack."""
    global _left
    outer, _left = _left, MAX_STEPS
    what = f"{judgement.keyword} {judgement.name}"
    try:
        yield
    except RecursionError:
        raise GrammarError(f"{what} is nested too deeply", judgement.at) from None
    except _BlowUp:
        cause = (
            f"{what} has too many combinations of parameters and variants; "
            f"let it depend on fewer inherent parameters, or {USE_GF}"
        )
        raise GrammarError(cause, judgement.at) from None
    finally:
        _left = outer
