"""The calls of each language's paradigms that are worth trying for a word, simplest first."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import takewhile

from gfud.bridge.morphology import field_words
from gfud.lexicon.attested import Lexeme, Table
from gfud.trees import Ast

# `{}` is the lemma, and `{Pl Nom}` the form of the field that has those words in its name.
_RECIPES = {
    "Eng": {
        "N": ["mkN {} {s Pl}"],
        "A": ["mkA {} {Compar} {Superl}"],
        "V": ["mkV {} {Past} {PastPart}", "mkV {} {PresSg3} {Past} {PastPart} {PresPart}"],
    },
    "Swe": {
        "N": [
            "mkN {} utrum",
            "mkN {} neutrum",
            "mkN {} {Pl Indef Nom} utrum",
            "mkN {} {Pl Indef Nom} neutrum",
            "mkN {} {Sg Def Nom} {Pl Indef Nom} {Pl Def Nom}",
        ],
        "A": ["mkA {} {Posit Neutr}", "invarA {}", "mkA {} {Neutr} {Weak} {Compar} {Superl Indef}"],
        "V": ["mkV {} {Pres Act}", "mkV {} {Pres Act} {Past Act} {Sup Act}"],
    },
    "Fin": {
        "N": ["mkN {} {Free Sg Gen}", "mkN {} {Free Sg Gen} {Free Pl Par}"],
        "PN": ["mkPN {} {Gen}"],
        "A": ["mkA {} {Posit Sg Gen}", "mkA {} {Posit Sg Gen} {Posit Pl Par}"],
        "V": ["mkV {} {Pres Sg1}", "mkV {} {Pres Sg1} {Fin Past Sg3}"],
    },
}
_SLOT = re.compile(r"\{([\w ]*)\}")
_MAX_ANALOGIES = 2


def quoted(text: str) -> str:
    """A GF string."""
    return Ast.literal(text).label()


def plain_call(lexeme: Lexeme) -> str:
    """The smart paradigm, from the lemma alone."""
    return f"mk{lexeme.category} {quoted(lexeme.lemma)}"


def other_calls(language: str, lexeme: Lexeme, guess: Table, attested: Table) -> Iterator[str]:
    """Calls with more principal parts. One that is not attested is made by analogy.

    If "kuusessa" was guessed and "kuudessa" seen, the genitive "kuusen" becomes "kuuden".
    """
    wrong = [(guess[name], form) for name, form in attested.items() if guess[name] != form]
    stems = dict.fromkeys(_stems(*pair) for pair in wrong if pair[0])
    for recipe in _RECIPES.get(language, {}).get(lexeme.category, ()):
        for old, new in [*list(stems)[:_MAX_ANALOGIES], ("", "")]:
            forms = {
                n: new + f[len(old) :] if f.startswith(old) else f for n, f in guess.items() if f
            }
            slots = _SLOT.findall(recipe)
            parts = [
                _part(slot, attested) or _part(slot, forms) if slot else lexeme.lemma
                for slot in slots
            ]
            if all(parts):
                yield _SLOT.sub("{}", recipe).format(*map(quoted, parts))


def _part(slot: str, table: Table) -> str:
    return next(
        (form for name, form in table.items() if field_words(slot) <= field_words(name)), ""
    )


def _stems(guessed: str, seen: str) -> tuple[str, str]:
    pairs = zip(reversed(guessed), reversed(seen), strict=False)
    ending = len(list(takewhile(lambda pair: pair[0] == pair[1], pairs)))
    return guessed[: len(guessed) - ending], seen[: len(seen) - ending]
