"""A cache of bounded size, for lookups too hot for ``functools.lru_cache``."""

from __future__ import annotations

from typing import TypeVar

Key = TypeVar("Key")
Value = TypeVar("Value")


class Memo(dict[Key, Value]):
    """A dictionary that starts afresh when full, so that memory stays flat on long runs."""

    def __init__(self, size: int = 30_000) -> None:
        super().__init__()
        self._size = size

    def keep(self, key: Key, value: Value) -> Value:
        """Store a value, and return it."""
        if len(self) >= self._size:
            self.clear()
        self[key] = value
        return value
