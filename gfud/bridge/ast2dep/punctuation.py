"""Which bound tokens are punctuation, and so words of their own though no rule names them.

pgf does not tell ``SOFT_BIND`` from ``BIND``, so the characters and their places decide.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from unicodedata import category

from gfud.grammar import Token

_OF_WORDS = frozenset("-‐‑'’_%‰#&@׳״")  # cats', pre-, 5%
_INSIDE_WORDS = frozenset(".:/·")  # EU:n, km/h


def bound_marks(tokens: Sequence[Token]) -> Iterator[int]:
    """The places of the punctuation marks that are bound to a neighbour."""
    for at, token in enumerate(tokens):
        if token.text.isalpha() or not _is_mark(token.text):
            continue
        before = tokens[at - 1].text if token.glued and at else ""
        after = tokens[at + 1].text if tokens[at + 1 :] and tokens[at + 1].glued else ""
        if before[-1:].isdigit() and after[:1].isdigit():  # 1,000
            continue
        if before[-1:].isdigit() and token.text == "." and tokens[at + 1 :]:  # the ordinal 5.
            continue
        inside = before[-1:].isalnum() and after[:1].isalnum()
        if (before or after) and not (inside and token.text in _INSIDE_WORDS):
            yield at


def is_separator(tokens: Sequence[Token], at: int) -> bool:
    """Whether a token is the comma or point inside a number, as in 1,000 and 4.6."""
    if tokens[at].text not in (",", ".") or not 0 < at < len(tokens) - 1:
        return False
    before, mark, after = tokens[at - 1 : at + 2]
    return mark.glued and after.glued and before.text[-1:].isdigit() and after.text[:1].isdigit()


@lru_cache(maxsize=4096)
def _is_mark(text: str) -> bool:
    return text not in _OF_WORDS and all(category(character)[0] == "P" for character in text)
