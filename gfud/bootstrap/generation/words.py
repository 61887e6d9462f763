"""Words to stand where a model asks for a string, as in ``StrN "..."``.

A model holds no text. So a string function gives way to a word of the lexicon that the
configuration treats alike: ``StrAux`` to ``can_VV``, but never to ``want_VV``. Where there is none,
the function stays, and borrows a word that has its tag.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from random import Random
from typing import NamedTuple

from gfud.bootstrap.generation.pieces import mended
from gfud.bridge.facade import Bridge
from gfud.errors import InputError
from gfud.trees import Ast

BLANK = Ast.literal("")
"""A string that each language fills in for itself."""
_SIGNS = {"NUM": ("2", "12", "40", "365", "1984"), "PUNCT": (".",), "SYM": ("%", "+", "§")}
_FILLER = "x"
_OPEN = ("NOUN", "VERB", "ADJ")
_MOST_TRIED = 300  # words of one category, so that a large lexicon costs no more than a small one
_LENDERS = 40


class _Look(NamedTuple):
    """What a lexical function is in a dependency tree. ``marks`` are the patterns it matches."""

    marks: int
    tags: tuple[str, ...]
    features: frozenset[str]
    lemma: str


class Words:
    """The lexicon of one language, as its configuration sees it."""

    def __init__(self, bridge: Bridge) -> None:
        self._bridge = bridge
        self._looks: dict[str, _Look | None] = {}

    def alike(self, function: str, word: str, phrases: bool) -> bool:
        """Whether the word has the string function's tag, features and patterns.

        With ``phrases``, an entry of several words is judged by its first: "be able to".
        """
        wanted, found = self._look(function), self._look(word)
        if not (wanted and found):
            return False
        # X is also the tag of a phrase's word that has none.
        tags = found.tags[:1] if phrases and wanted.tags != ("X",) else found.tags
        return (wanted.marks, wanted.tags, wanted.features) == (found.marks, tags, found.features)

    def is_open(self, function: str) -> bool:
        """Whether a string function makes words of an open class."""
        bridge = self._bridge
        morphology = bridge.ast2dep.inflector.morphology
        return morphology.tag(function, bridge.grammar.functions[function].value) in _OPEN

    def spelled(self, tree: Ast, random: Random) -> Ast:
        """The tree with a word in each `BLANK`."""
        if not tree.args:
            return Ast.literal(_FILLER) if tree == BLANK else tree
        if tree.args == (BLANK,):
            look = self._look(tree.fun)
            tag = look.tags[0] if look else ""
            lemmas = _SIGNS.get(tag) or self._lenders.get(tag) or [_FILLER]
            return Ast(tree.fun, (Ast.literal(random.choice(lemmas)),))
        return Ast(tree.fun, tuple([self.spelled(arg, random) for arg in tree.args]))

    @cached_property
    def _lenders(self) -> dict[str, list[str]]:
        grammar, concrete = self._bridge.grammar, self._bridge.concrete
        lemmas: dict[str, set[str]] = {}
        for _, functions in sorted(grammar.by_category.items()) if concrete else ():
            for function in sorted(f for f in functions if not grammar.functions[f].args)[
                :_LENDERS
            ]:
                look = self._look(function)
                if look and len(look.tags) == 1 and look.lemma.isalpha():
                    lemmas.setdefault(look.tags[0], set()).add(look.lemma)
        return {tag: sorted(found) for tag, found in lemmas.items()}

    def _look(self, function: str) -> _Look | None:
        if function not in self._looks:
            self._looks[function] = self._convert(function)
        return self._looks[function]

    def _convert(self, function: str) -> _Look | None:
        bridge = self._bridge
        if bridge.concrete and not bridge.concrete.linearizes(function):
            return None
        strings = (Ast.literal(_FILLER),) * len(bridge.grammar.functions[function].args)
        try:
            conversion = bridge.ast2dep.convert(Ast(function, strings))
        except InputError:
            return None
        words = mended(conversion.sentence).words
        return _Look(
            conversion.decorated.choices[-1].marks,
            tuple(word.upos for word in words),
            frozenset(words[0].feats),
            words[0].lemma,
        )


def substitutes(function: str, words: Sequence[str], languages: Sequence[Words]) -> list[str]:
    """Those of the words that can stand for a string function in all the languages."""
    tried = words[:: len(words) // _MOST_TRIED + 1]
    for phrases in (False, True):
        alike = [w for w in tried if all(lang.alike(function, w, phrases) for lang in languages)]
        if alike:
            break
    # A string may lack the entries' features, and an entry may show no word outside a phrase.
    if not alike and all(lang.is_open(function) for lang in languages):
        return list(words)
    # An open class: nearly all its words will do, so the untried ones will too.
    return list(words) if len(tried) < len(words) and len(alike) > 0.9 * len(tried) else alike
