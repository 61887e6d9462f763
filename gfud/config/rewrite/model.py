"""Rewrite rules as plain data. `reading` makes them, and `gfud.rewrite` runs them."""

from __future__ import annotations

from typing import NamedTuple

from gfud.config.conditions import Condition
from gfud.errors import Position

EDGES = ("first", "last")
"""The parts of a `Term` that are words: the two ends of a subtree."""


class Term(NamedTuple):
    """A bound word (``w``), an end of its subtree (``w.first``) or an attribute (``w.Case``)."""

    name: str
    part: str = ""

    @property
    def is_word(self) -> bool:
        """Whether this stands for a word rather than for a value."""
        return not self.part or self.part in EDGES


class Link(NamedTuple):
    """A relation between two terms: one of ``> >> < << ~ ~~ ==``."""

    left: Term
    relation: str
    right: Term
    negated: bool = False


class Pattern(NamedTuple):
    """Named words, and how they stand to each other. A nameless word's name is ``_`` and digits."""

    nodes: tuple[tuple[str, Condition], ...]
    links: tuple[Link, ...]


class Query(NamedTuple):
    """A pattern, which matches only where none of its exceptions does."""

    pattern: Pattern
    exceptions: tuple[Pattern, ...] = ()


Value = str | Term | None
"""What an action writes: a text, a bound word's attribute, or nothing."""


class Action(NamedTuple):
    """One change to the word ``name``."""

    verb: str  # attach, promote, set, settle, punctuate, prune, delete or insert
    name: str
    other: str = ""  # the new head, the word whose place is taken, or the inserted word
    attribute: str = ""  # what is set; for insert, the side
    value: Value = None  # what it is set to; for promote, the old head's label; the inserted form
    taking: Condition | None = None  # the dependents that a promoted word takes over


class RewriteRule(NamedTuple):
    """A query and what to do at its matches."""

    query: Query
    actions: tuple[Action, ...]
    position: Position
    text: str

    def __str__(self) -> str:
        return self.text
