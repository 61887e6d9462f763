"""Lemmas that mark the parts of a compound, as ``talo#ovi`` and ``tee_kann`` do."""

from __future__ import annotations

import re
from contextlib import suppress
from functools import reduce

from gfud.errors import InputError
from gfud.grammar import Concrete
from gfud.trees import Ast

_MARKS = "#_"


def stems_of(lemma: str, form: str, mark: str) -> list[str]:
    """A lemma's parts. Besides the language's mark, any counts that the form does not have."""
    marks = [m for m in (*_MARKS, mark) if m and m in lemma and (m == mark or m not in form)]
    stems = re.split("|".join(map(re.escape, marks)), lemma) if marks else []
    return stems if stems and all(stems) else [lemma]


def respelled(lemma: str, form: str, mark: str) -> str:
    """The lemma with the language's mark, or what the form has, in place of other marks."""
    if lemma.isalpha() or (mark and mark in lemma):
        return lemma
    between = next((other for other in " -" if other in form and other not in lemma), mark)
    return between.join(stems_of(lemma, form, mark))


def joined(parts: list[Ast], stems: list[str], named: str | None, concrete: Concrete) -> Ast | None:
    """The compound by the function that is named, or else by any that just joins the stems."""
    grammar = concrete.grammar
    category = grammar.category_of(parts[0])
    for function in [named] if named else grammar.constructors:
        if grammar.functions[function] == ((category, category), category):
            tree = _folded(function, parts)
            with suppress(InputError):
                if named or concrete.linearize(tree).lower() == "".join(stems).lower():
                    return tree
    return None


def _folded(function: str, parts: list[Ast]) -> Ast:
    return reduce(lambda head, modifier: Ast(function, (modifier, head)), reversed(parts))
