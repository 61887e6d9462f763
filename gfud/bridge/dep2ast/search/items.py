"""What the search is made of. A set of a word's dependents is a number, with a bit for each."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from gfud.bridge.dep2ast.search.rules import ChartRule, Socket
from gfud.trees import Ast

Source = tuple[Any, Any]
"""What fills a socket: a dependent's index and state, or a headless rule and its own sources."""


@dataclass(slots=True)
class Leaf:
    """A tree for a word. ``taken`` has a bit for each dependent that is part of the entry."""

    state: int
    cost: int
    taken: int
    tree: Ast


@dataclass(slots=True)
class Offer:
    """All that a head's search needs to know of one dependent."""

    relation: str
    options: tuple[tuple[Socket, int, int], ...]  # a socket, a state for it, and the cost
    filled: int  # the bits of those sockets


@dataclass(eq=False, slots=True)
class Filling:
    """Contents for some of a rule's sockets."""

    cost: int
    explains: int  # features
    takes: int  # dependents
    first: int  # dependents that must be taken before these
    later: int  # dependents that are better taken after them
    kept: int  # of those taken, the ones that stay in the tree
    kin: int  # all dependents with the relation of one that is kept
    states: tuple[int, ...]
    sources: tuple[Source, ...]


@dataclass(eq=False, slots=True)
class Move:
    """A rule with a filling, ready to be applied to any item of one state."""

    rule: ChartRule
    filling: Filling
    takes: int
    needs: int  # dependents that the item must have: those to go first, and those out of reach
    cost: int
    explains: int
    state: int


@dataclass(eq=False, slots=True)
class Item:
    """A tree that the word heads, with its best derivation: a move from another item, or a leaf."""

    cost: int
    explained: int  # features
    state: int
    taken: int  # dependents
    move: Move | None
    origin: Any  # the item before the move, or the index of the leaf


@dataclass(slots=True)
class Goal:
    """An item of a goal category, with its cost when the words that it leaves out are counted."""

    cost: int
    item: Item


@dataclass(slots=True)
class Found:
    """The best item of each state of a goal category.

    With k > 1, ``rivals`` has all derivations, by state and dependents taken.
    """

    best: dict[int, Goal]
    rivals: dict[tuple[int, int], list[Item]] | None
