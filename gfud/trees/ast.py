"""GF abstract syntax trees."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple, cast

from gfud import display

MAX_DEPTH = 4000
"""The deepest tree that gfud takes; the pgf runtime overflows its stack some way past this."""

_PLAIN_NAME = re.compile(r"[A-Za-z_][A-Za-z0-9_']*")
_ESCAPES = {code: f"\\{code}\\&" for code in (0, 0x1B)}  # which no line of a file can hold
_ESCAPES |= str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n", "\t": "\\t", "\r": "\\r"})


class Ast(NamedTuple):
    """A function applied to arguments, or a literal: then ``fun`` names the literal's category."""

    fun: str
    args: tuple[Ast, ...] = ()
    value: str | int | float | None = None

    @staticmethod
    def literal(value: str | int | float) -> Ast:
        """A String, Int or Float."""
        category = {str: "String", int: "Int", float: "Float"}[type(value)]
        return Ast(category, (), value)

    def subtrees(self) -> Iterator[Ast]:
        """This tree and all below it, in pre-order."""
        stack = [self]
        while stack:
            tree = stack.pop()
            yield tree
            stack.extend(reversed(tree.args))

    def depth(self) -> int:
        """The number of nodes on the longest path down."""
        depth, level = 0, [self]
        while level:
            depth, level = depth + 1, [arg for tree in level for arg in tree.args]
        return depth

    def __str__(self) -> str:
        """The tree in GF's notation."""
        parts: list[str] = []
        stack: list[Ast | str] = [self]
        while stack:
            tree = stack.pop()
            if isinstance(tree, str):
                parts.append(tree)
                continue
            fun, args, value = tree
            plain = value is None and fun.isascii() and fun.isidentifier()
            parts.append(fun if plain else tree.label())
            for arg in args[::-1]:
                stack += (")", arg, " (") if arg.args else (arg, " ")
        return "".join(parts)

    def _repr_svg_(self) -> str:
        return display.draw(self)

    def label(self) -> str:
        """The top node alone in GF's notation, quoted where GF needs that."""
        if isinstance(self.value, str):
            return f'"{self.value.translate(_ESCAPES)}"'
        if isinstance(self.value, float):
            from decimal import Decimal

            digits = format(Decimal(repr(self.value)), "f")  # GF reads no exponents
            return digits if "." in digits else digits + ".0"
        if self.value is not None:
            return str(self.value)
        if self.fun == "?" or _PLAIN_NAME.fullmatch(self.fun):
            return self.fun
        return "'" + self.fun.replace("\\", "\\\\").replace("'", "\\'") + "'"


applied = cast("Callable[[tuple[str, tuple[Ast, ...], None]], Ast]", partial(tuple.__new__, Ast))
"""`Ast` from its three fields, at half the cost, for loops over nodes."""

META = Ast("?")
"""The metavariable, which stands for any tree."""
