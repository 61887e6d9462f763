"""Warnings about the input, such as a guess: each is said once, however often its cause occurs.

Library code calls `tell`. In Python a notice is then a `GfudWarning`. A command gathers them
instead, those of its worker processes too, and says each when it ends.
"""

from __future__ import annotations

import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from gfud.errors import Position

_MOST_SHOWN = 30
_MOST_KEPT = 1000


class GfudWarning(UserWarning):
    """Something was guessed, or not understood, and the work went on."""


class Notice(NamedTuple):
    """A cause, the names that it is about, and where it was first met."""

    cause: str
    names: tuple[str, ...] = ()
    position: Position | None = None

    def __str__(self) -> str:
        names = [*self.names[:_MOST_SHOWN], *["..."] * (len(self.names) > _MOST_SHOWN)]
        return f"{self.cause}: {', '.join(names)}" if names else self.cause


_gathered: ContextVar[dict[str, Notice] | None] = ContextVar("gathered", default=None)


def tell(cause: str, names: Iterable[str] = (), position: Position | None = None) -> None:
    """Give notice. Where notices are gathered, those with one cause pool their names."""
    notices = _gathered.get()
    if notices is None:
        # From one place, so that Python's filter shows each text once
        warnings.warn(str(Notice(cause, tuple(names))), GfudWarning, stacklevel=1)
        return
    first = notices.get(cause, Notice(cause, (), position))
    if len(first.names) < _MOST_KEPT:
        notices[cause] = first._replace(names=tuple(dict.fromkeys((*first.names, *names))))


@contextmanager
def gathered() -> Iterator[dict[str, Notice]]:
    """Keep the notices that are given meanwhile, by their causes, and do not say them."""
    notices: dict[str, Notice] = {}
    token = _gathered.set(notices)
    try:
        yield notices
    finally:
        _gathered.reset(token)
