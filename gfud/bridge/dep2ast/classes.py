"""Keeping what the input shows of an unknown word's gender or inflection class.

The search sees plain strings. When a tree is built, each string is tried with the paradigms of
its function, and is wrapped in a class if only that gives it the form and gender that it has.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import filterfalse
from typing import NamedTuple

from gfud.bridge.dep2ast.search.facts import Facts
from gfud.bridge.inflection import Inflector
from gfud.bridge.memo import Memo
from gfud.config.conditions import Test, passes
from gfud.config.model import Paradigm, substitute
from gfud.grammar.tokens import literal_text, spelled
from gfud.trees import Ast, Word


class Classes:
    """Chooses among the paradigms whose conditions a word meets."""

    def __init__(self, inflector: Inflector, facts: Facts) -> None:
        self._inflector = inflector
        self._choices = {
            function: [
                (paradigm, facts.mask(tuple(filterfalse(_is_shape, paradigm.condition))))
                for paradigm in paradigms
            ]
            for function, paradigms in inflector.paradigms.items()
            if any(paradigm.pattern.fun != function for paradigm in paradigms)
        }
        self._chosen: Memo[tuple[object, ...], Ast] = Memo()

    def classed(self, leaf: Ast, word: Word, facts: int) -> Ast:
        """The leaf, in a class if it is a string that needs one."""
        choices = self._choices.get(leaf.fun)
        if not choices:
            return leaf
        key = (leaf, word.form, facts, *word.feats.items())
        tree = self._chosen.get(key)
        if tree is None:
            allowed = [
                paradigm
                for paradigm, (care, want) in choices
                if facts & care == want
                and all(passes(test, word, ()) for test in filter(_is_shape, paradigm.condition))
            ]
            chosen = None
            classes = any(paradigm.pattern.fun != leaf.fun for paradigm in allowed)
            if classes and not self._is_cited(allowed, leaf, word):
                chosen = best(trials(self._inflector, allowed, leaf, word))
            tree = self._chosen.keep(key, substitute(chosen.pattern, leaf.args) if chosen else leaf)
        return tree

    def _is_cited(self, paradigms: list[Paradigm], leaf: Ast, word: Word) -> bool:
        """Whether the word is in the form of its lemma, which every paradigm gives."""
        category, numbers = self._inflector.forms(leaf.fun)
        return (
            word.form.lower() == literal_text(leaf.args[0]).lower()
            and self._inflector.morphology.fields_for(category, word.feats)[:1] == [*numbers][:1]
            and not any(test.is_feature for paradigm in paradigms for test in paradigm.condition)
        )


def _is_shape(test: Test) -> bool:
    """A regular expression on the word. As a fact, it would be tried on every word."""
    return test.regex and test.attribute in ("form", "lemma") and not test.soft


class Trial(NamedTuple):
    """What a paradigm makes of a word: the form that has most of it, or None if it refuses."""

    paradigm: Paradigm
    form: str | None
    exact: bool = False
    length: int = -1  # of the form, if the word starts with it; -1 if the paradigm will not do
    rival: Paradigm | None = None  # one whose inherent parameters the word has, unlike this one's


def best(tried: Iterable[Trial]) -> Paradigm | None:
    """The first that gives the word's form, or else the one that gives most of its start.

    A form is longer than any field's where the grammar binds a clitic or an ending to it.
    """
    chosen, longest = None, -1
    for trial in tried:
        if trial.exact:
            return trial.paradigm
        if trial.length > longest:
            chosen, longest = trial.paradigm, trial.length
    return chosen


def trials(
    inflector: Inflector, paradigms: list[Paradigm], leaf: Ast, word: Word
) -> Iterator[Trial]:
    """Try each of the paradigms whose conditions a word meets."""
    lemma, form = literal_text(leaf.args[0]), word.form.lower()
    category, numbers = inflector.forms(leaf.fun)
    names = inflector.morphology.fields_for(category, word.feats)
    fields = [numbers[name] for name in names if name in numbers]
    # A class that features call for, as Gender=Neut does, tells the word's inherent parameters.
    called = (p for p in paradigms if any(test.is_feature for test in p.condition))
    shown = next(((p, row) for p in called if (row := inflector.row(p, lemma))), None)
    for paradigm in paradigms:
        row = inflector.row(paradigm, lemma)
        if row is None:
            yield Trial(paradigm, None)
        elif shown and row.variant != shown[1].variant:
            yield Trial(paradigm, "", rival=shown[0])
        else:
            nearest, length = "", 0
            for field in fields:
                text = spelled(row.fields[field]).lower()
                if form.startswith(text) and len(text) > length:
                    nearest, length = text, len(text)
                nearest = nearest or text
                if text == form:
                    break
            yield Trial(paradigm, nearest, nearest == form, length)
