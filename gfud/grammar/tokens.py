"""What linearization gives: tokens that know where they come from."""

from __future__ import annotations

from dataclasses import dataclass

from gfud.trees import Ast

Enclosing = tuple[tuple[str, str], ...]
"""The category and field of the brackets around a token, innermost first."""


@dataclass(slots=True)
class Token:
    """A token, the node that produced it, and the field of that node in which it stands."""

    text: str
    node: int
    field: str
    glued: bool = False  # to the token before it
    enclosing: Enclosing = ()


def literal_text(literal: Ast) -> str:
    """A literal as a word: never empty, and with nothing in it that would break a line."""
    text = literal.value if isinstance(literal.value, str) else literal.label()
    return " ".join(text.replace("\0", "\ufffd").split()) or "_"
