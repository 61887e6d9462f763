"""The tokens of each function and the fields of each category, which pgf does not tell."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from gfud.grammar.concrete import Concrete
from gfud.grammar.tables import PRE, Symbols


class Vocabulary(NamedTuple):
    """What a concrete syntax can produce."""

    tokens: dict[str, set[str]]  # by function; a function without a linearization is absent
    fields: dict[str, list[str]]  # by category


def vocabulary(concrete: Concrete) -> Vocabulary:
    """The tokens and fields of one language."""
    tables = concrete.tables
    held = [set(_tokens(sequence)) for sequence in tables.sequences]
    tokens: dict[str, set[str]] = {}
    for name, sequences in zip(tables.names, tables.functions, strict=True):
        tokens.setdefault(name, set()).update(*[held[number] for number in sequences])
    return Vocabulary(tokens, tables.fields)


def _tokens(sequence: Symbols) -> Iterator[str]:
    for symbol in sequence:
        if type(symbol) is str:
            yield from symbol.split()
        elif symbol[0] == PRE:
            _, default, alternatives = symbol
            for form in (default, *(form for form, _ in alternatives)):
                yield from _tokens(form)
