"""Laying an explanation out as text."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from gfud.trees import Ast

_WIDTH = 60


def section(title: str, rows: Iterable[Sequence[str]]) -> str:
    """A heading and its rows, in columns; nothing if there are no rows."""
    table = list(rows)
    widths: dict[int, int] = {}
    for row in table:
        for i, cell in enumerate(row[:-1]):
            widths[i] = max(widths.get(i, 0), min(len(cell), _WIDTH))
    lines = ["  ".join(c.ljust(widths.get(i, 0)) for i, c in enumerate(row)) for row in table]
    return f"{title}\n" + "".join(f"  {line.rstrip()}\n" for line in lines) if table else ""


def outline(tree: Ast, depth: int = 2) -> str:
    """The top of a tree, with dots for what lies deeper."""

    def cut(node: Ast, left: int) -> str:
        if not node.args:
            return node.label()
        if not left and node.args[0].value is None:
            return f"({node.label()} ..)"
        return f"({node.label()} {' '.join(cut(arg, max(left - 1, 0)) for arg in node.args)})"

    text = cut(tree, depth - 1)
    return text[1:-1] if tree.args else text
