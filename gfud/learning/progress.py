"""How training tells of its progress."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any

Progress = Callable[[Sequence[Any], str], Iterable[Any]]
"""Passes on the sentences of a named step of training, and may show how far it has come."""


def silently(items: Sequence[Any], step: str) -> Iterable[Any]:
    """The `Progress` that shows nothing."""
    return items
