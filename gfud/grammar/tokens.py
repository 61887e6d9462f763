"""What linearization gives: tokens that know where they come from."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from gfud.grammar.tables import BIND, NON_EXISTENT, PRE, SOFT_BIND, Fields, Symbols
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


def is_elided(text: str) -> bool:
    """Whether a token is a word though the next is bound to it, as French "l'" is."""
    return len(text) > 1 and text[-1] in "'’-" and text[-2].isalpha()


def spelled(symbols: Symbols) -> str:
    """A word's field as text, as it is with nothing after it; empty if the form does not exist."""
    if len(symbols) == 1 and type(symbols[0]) is str:
        return symbols[0]
    text, space = "", ""
    for symbol in symbols:
        if type(symbol) is str or symbol[0] == PRE:
            text += space + (symbol if type(symbol) is str else spelled(symbol[1]))
            space = " "
        elif symbol[0] == NON_EXISTENT:
            return ""
        elif symbol[0] in (BIND, SOFT_BIND):
            space = ""
    return text


class Forms(Mapping[str, str]):
    """A row as text by the names of its fields. A form is made when it is asked for."""

    def __init__(self, numbers: Mapping[str, int], fields: Fields) -> None:
        self._numbers, self._fields = numbers, fields

    def __getitem__(self, field: str) -> str:
        return spelled(self._fields[self._numbers[field]])

    def __iter__(self) -> Iterator[str]:
        return iter(self._numbers)

    def __len__(self) -> int:
        return len(self._numbers)
