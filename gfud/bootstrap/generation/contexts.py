"""A node's context: all that the choice of its function may depend on."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from typing import Any

from gfud.grammar import Grammar, Signature
from gfud.trees import Ast

QUESTIONS = (
    *("parent", "grandparent", "ancestor"),
    *("host", "second_host", "third_host"),
    *("sibling", "nephew", "level"),
)
"""What a model may ask of a node.

- ``parent`` and the two above it are places: a function and a position, as in ``PredVP.0``.
- A ``host`` is a place above the parent whose category is not its function's, so hosts see past any
  number of modifiers: in "the big black cat" the host of "cat" is ``DetCN.1``.
- ``sibling`` is the function of the argument before. ``nephew`` is that of the sibling's first
  phrase, or else of its first word.
- ``level`` is the depth in steps of four.
"""

Context = tuple[Any, ...]
"""The answers to `QUESTIONS`, then whether the parent is a host, and the depth."""
Place = tuple[str, str, bool]
"""A place's name, its category, and whether it is a host."""

ROOT: Context = ("",) * 8 + ("0", False, 0)


@cache
def places(function: str, signature: Signature) -> list[Place]:
    """The places of a function's arguments."""
    args, value = signature
    return [(f"{function}.{i}", category, category != value) for i, category in enumerate(args)]


def below(context: Context, place: Place, before: Ast | None) -> Context:
    """The context of a node's argument, which follows the argument ``before``."""
    parent, grandparent, _, host, second, third, _, _, _, hosts, depth = context
    if hosts:
        host, second, third = parent, host, second
    sibling = nephew = ""
    if before is not None:
        sibling, args, _ = before
        if args:
            nephew = args[0][0]
            for arg in args:
                if arg[1]:
                    nephew = arg[0]
                    break
    depth += 1
    level = "0123456"[depth // 4] if depth < 28 else "7"
    name, _, hosts = place
    return name, parent, grandparent, host, second, third, sibling, nephew, level, hosts, depth


def choices(grammar: Grammar, tree: Ast) -> Iterator[tuple[str, tuple[str, ...]]]:
    """The function and the answers of each node of a well-typed tree, but literals and ``?``."""
    stack = [(tree, ROOT)]
    while stack:
        (function, args, value), context = stack.pop()
        if value is None and function != "?":
            yield function, context[: len(QUESTIONS)]
            for i, place in enumerate(places(function, grammar.functions[function])):
                stack.append((args[i], below(context, place, args[i - 1] if i else None)))
