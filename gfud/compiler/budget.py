"""A limit on the work for one definition, so that a blow-up is refused instead of left to run.

GF has no recursion, so evaluation always ends; but variants and parameters multiply. The limit
is in steps, not seconds, so that a grammar compiles on every machine or on none.
"""

from __future__ import annotations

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


class limited:
    """Give a definition its budget, and blame it for running out of that or of stack.

    A class and no generator, since each form of each word is made under it.
    """

    __slots__ = ("_judgement", "_outer")

    def __init__(self, judgement: Judgement) -> None:
        self._judgement = judgement

    def __enter__(self) -> None:
        global _left
        self._outer, _left = _left, MAX_STEPS

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        global _left
        _left = self._outer
        if error is None:
            return
        what, at = f"{self._judgement.keyword} {self._judgement.name}", self._judgement.at
        if isinstance(error, RecursionError):
            raise GrammarError(f"{what} is nested too deeply", at) from None
        if isinstance(error, _BlowUp):
            cause = (
                f"{what} has too many combinations of parameters and variants; "
                f"let it depend on fewer inherent parameters, or {USE_GF}"
            )
            raise GrammarError(cause, at) from None
