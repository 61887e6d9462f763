"""Functions as values, by which gf-ud's helpers hand several trees up from one word.

``Pair a b k = k a b`` with only two arguments is such a value. It stays a node ``Pair…`` over
them until a helper at the word above applies it to the third.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from gfud.config.model import HOLE, Macro
from gfud.errors import InputError
from gfud.trees import Ast

APPLY = "@"
"""A node that applies its first argument, a hole, to the others."""
PARTIAL = "…"
"""Ends the name of a function that awaits more arguments."""
MARK = "#"
"""Starts the name of a node that only says something about its first argument."""

_MAX_STEPS = 20_000


def evaluated(tree: Ast, fillers: Sequence[Ast], macros: Mapping[str, Macro]) -> Ast:
    """A tree with its holes filled, and each function expanded that then has its arguments."""
    steps = 0

    def fill(tree: Ast, fillers: Sequence[Ast]) -> Ast:
        if tree.fun == HOLE:
            assert isinstance(tree.value, int)
            return fillers[tree.value]
        args = tuple([fill(arg, fillers) for arg in tree.args])
        if tree.fun == APPLY:
            return apply(args[0], args[1:])
        return apply(Ast(tree.fun), args) if tree.fun in macros else tree._replace(args=args)

    def apply(function: Ast, args: tuple[Ast, ...]) -> Ast:
        nonlocal steps
        if (steps := steps + 1) > _MAX_STEPS:
            raise InputError(f"the helpers do not expand in {_MAX_STEPS:,} steps")
        if function.fun in (HOLE, APPLY):
            return Ast(APPLY, (function, *args))
        if function.fun.startswith(MARK):
            return function._replace(args=(apply(function.args[0], args), *function.args[1:]))
        if function.fun not in macros:
            raise InputError(f"{function.fun} is given too many arguments")
        (arity, body), args = macros[function.fun], function.args + args
        if len(args) < arity:
            return Ast(function.fun, args)
        tree = fill(body, args)
        return apply(tree, args[arity:]) if args[arity:] else tree

    return fill(tree, fillers)
