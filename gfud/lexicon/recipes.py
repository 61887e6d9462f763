"""The calls that are worth trying for a word, by the configuration's ``paradigm`` statements."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import NamedTuple

from gfud.bridge.facade import Bridge
from gfud.bridge.morphology import field_words
from gfud.config.loading import load_config
from gfud.config.model import Recipe
from gfud.lexicon.attested import Table
from gfud.paths import shipped
from gfud.trees import Ast

_MAX_ANALOGIES = 2
_NAME_OR_STRING = re.compile(r'"(?:[^"\\]|\\.)*"|(?<![.\w])[^\W\d][\w\']*')


class Filled(NamedTuple):
    """A recipe with a string for each of its variables."""

    recipe: Recipe
    strings: tuple[str, ...]

    def __str__(self) -> str:
        """The call in GF."""
        values = dict(zip(self.recipe.variables, map(quoted, self.strings), strict=True))
        call = " ".join(self.recipe.call.split())
        return _NAME_OR_STRING.sub(lambda name: values.get(name[0], name[0]), call)


def quoted(text: str) -> str:
    """A GF string."""
    return Ast.literal(text).label()


def smart_paradigm(category: str) -> Recipe:
    """``mkN w``, as GF's libraries name it."""
    return Recipe(category, ("w",), (), f"mk{category} w")


def recipes_of(bridge: Bridge) -> dict[str, list[Recipe]]:
    """By category. A configuration that has none gets those shipped for its language."""
    recipes = bridge.config.recipes
    if not recipes and bridge.concrete:
        file = shipped("configs") / "paradigms" / f"{bridge.concrete.name[-3:]}.labels"
        if file.is_file():
            recipes = load_config([file], bridge.grammar, on_fault=lambda fault: None).recipes
    by_category: dict[str, list[Recipe]] = {}
    for recipe in recipes:
        by_category.setdefault(recipe.category, []).append(recipe)
    return by_category


def filled(recipes: Sequence[Recipe], lemma: str, guess: Table, wanted: Table) -> Iterator[Filled]:
    """The recipes with their principal parts. One that is not ``wanted`` is made by analogy.

    If "kuusessa" was guessed and "kuudessa" seen, the genitive "kuusen" becomes "kuuden".
    """
    wrong = [(guess[name], form) for name, form in wanted.items() if guess[name] != form]
    stems = dict.fromkeys(_stems(*pair) for pair in wrong if pair[0])
    for recipe in recipes:
        for old, new in [*list(stems)[:_MAX_ANALOGIES], ("", "")]:
            forms = {
                n: new + f[len(old) :] if f.startswith(old) else f for n, f in guess.items() if f
            }
            parts = [_part(field, wanted) or _part(field, forms) for field in recipe.parts]
            if all(parts):
                yield Filled(recipe, (lemma, *parts))


def _part(field: frozenset[str], table: Table) -> str:
    return next((form for name, form in table.items() if field <= field_words(name)), "")


def _stems(guessed: str, seen: str) -> tuple[str, str]:
    pairs = zip(reversed(guessed), reversed(seen), strict=False)
    ending = len(list(takewhile(lambda pair: pair[0] == pair[1], pairs)))
    return guessed[: len(guessed) - ending], seen[: len(seen) - ending]
