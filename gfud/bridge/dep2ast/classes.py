"""Keeping what the input shows of an unknown word's gender or inflection class.

The search sees plain strings. When a tree is built, each string is tried with the paradigms of
its function, and is wrapped in a class if only that gives it the form and gender that it has.
"""

from __future__ import annotations

from gfud.bridge.dep2ast.search.facts import Facts
from gfud.bridge.inflection import Inflector
from gfud.bridge.memo import Memo
from gfud.config.labels.helpers import substitute
from gfud.config.model import Paradigm
from gfud.grammar.tokens import literal_text, spelled
from gfud.trees import Ast, Word


class Classes:
    """Chooses among the paradigms whose conditions a word meets."""

    def __init__(self, inflector: Inflector, facts: Facts) -> None:
        self._inflector = inflector
        self._choices = {
            function: [(paradigm, facts.mask(paradigm.condition)) for paradigm in paradigms]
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
            allowed = [paradigm for paradigm, (care, want) in choices if facts & care == want]
            best = self._best(allowed, leaf, word)
            tree = self._chosen.keep(key, substitute(best.pattern, leaf.args) if best else leaf)
        return tree

    def _best(self, paradigms: list[Paradigm], leaf: Ast, word: Word) -> Paradigm | None:
        """The first that gives the word's form, or else the one that gives most of its start.

        A form is longer than any field's where the grammar binds a clitic or an ending to it.
        """
        inflector, lemma, form = self._inflector, literal_text(leaf.args[0]), word.form.lower()
        category, numbers = inflector.forms(leaf.fun)
        names = inflector.morphology.fields_for(category, word.feats)
        fields = [numbers[name] for name in names if name in numbers]
        # A class that features call for, as Gender=Neut does, tells the word's inherent parameters.
        called = (p for p in paradigms if any(test.is_feature for test in p.condition))
        shown = next(filter(None, (inflector.row(p, lemma) for p in called)), None)
        best, longest = None, -1
        for paradigm in paradigms:
            row = inflector.row(paradigm, lemma)
            if row is None or (shown and row.variant != shown.variant):
                continue
            length = 0
            for field in fields:
                text = spelled(row.fields[field]).lower()
                if text == form:
                    return paradigm
                length = max(length, len(text) * form.startswith(text))
            if length > longest:
                best, longest = paradigm, length
        return best
