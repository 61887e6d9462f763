"""Finding the GF expression that gives a word its attested forms, by trying candidates."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from gfud.bridge.facade import Bridge
from gfud.bridge.morphology import Morphology
from gfud.compiler.calls import Call
from gfud.config.model import Recipe
from gfud.errors import GrammarError
from gfud.grammar.tokens import Forms
from gfud.lexicon.attested import VARIANT, Lexeme, Table, attested_tables
from gfud.lexicon.recipes import Filled, filled, quoted, recipes_of, smart_paradigm
from gfud.parallel import Jobs, ordered_map


class Fitter:
    """Fits entries for a language whose source is at hand."""

    def __init__(self, bridge: Bridge) -> None:
        self._bridge = bridge
        self._recipes = recipes_of(bridge)
        self._faulty: set[Recipe] = set()

    def fit(self, lexemes: Sequence[Lexeme], jobs: Jobs = 1) -> dict[Lexeme, str]:
        """For each lexeme, the simplest call that gives most of its forms, with the rest put in.

        One that no paradigm takes is left out.
        """
        morphology = Morphology(self._bridge.grammar, self._bridge.concrete, self._bridge.config)

        def features_of(category: str, field: str) -> Mapping[str, str]:
            return morphology.describe("?", category, field, "", (), True).feats

        tables = zip(lexemes, ordered_map(self._guess, lexemes, jobs), strict=True)
        guesses = {lexeme: table for lexeme, table in tables if table}
        likeliest = {
            lexeme: {name: lexeme.model.get(name) or form for name, form in table.items()}
            for lexeme, table in guesses.items()
        }
        attested = attested_tables(likeliest, features_of)
        tasks = [(lexeme, guess, attested[lexeme]) for lexeme, guess in guesses.items()]
        return dict(zip(guesses, ordered_map(self._best, tasks, jobs), strict=True))

    def table(self, candidate: Filled) -> Table | None:
        """What a call gives, unless it does not compile or its paradigm refuses the word."""
        concrete, recipe = self._bridge.concrete, candidate.recipe
        assert concrete and concrete.live
        if recipe in self._faulty:
            return None
        term = f"\\{', '.join(recipe.variables)} -> {recipe.call}"
        try:
            call = Call(term, len(recipe.variables), recipe.category)
            word = concrete.live.calls.inflect(call, candidate.strings)
        except GrammarError:
            self._faulty.add(recipe)
            return None
        if word is None:
            return None
        table = dict(Forms(concrete.numbers(recipe.category), word))
        return None if word.failed else table | {VARIANT: str(word.variant)}

    def _for(self, category: str) -> list[Recipe]:
        return self._recipes.get(category) or [smart_paradigm(category)]

    def _plain(self, lexeme: Lexeme) -> Filled:
        recipes = (recipe for recipe in self._for(lexeme.category) if not recipe.parts)
        return Filled(next(recipes, smart_paradigm(lexeme.category)), (lexeme.lemma,))

    def _guess(self, lexeme: Lexeme) -> Table | None:
        return self.table(self._plain(lexeme))

    def _best(self, task: tuple[Lexeme, Table, Table]) -> str:
        lexeme, guess, attested = task
        model = {name: form for name, form in lexeme.model.items() if name in guess and form}
        agrees = all(model.get(name, form) == form for name, form in attested.items())
        wanted = model | attested if agrees else attested
        tables = {self._plain(lexeme): guess}
        if _wrong(guess, wanted):
            for call in dict.fromkeys(
                filled(self._for(lexeme.category), lexeme.lemma, guess, wanted)
            ):
                # A call that changes the first form would change the lemma too.
                if (table := self.table(call)) and _first(table) == _first(guess):
                    tables[call] = table
        best = min(tables, key=lambda c: [len(_wrong(tables[c], t)) for t in (attested, wanted)])
        inflected = [name for name, form in tables[best].items() if form][1:]
        faults = _wrong(tables[best], attested)
        forms = {name: faults[name] for name in faults if name in inflected}
        return _patched(str(best), lexeme.category, forms)


def _wrong(table: Table, attested: Table) -> Table:
    return {name: form for name, form in attested.items() if table[name] != form}


def _first(table: Table) -> str:
    return next(filter(None, table.values()), "")


def _patched(call: str, category: str, forms: Table) -> str:
    """The call with some fields of its table ``s`` replaced."""
    if not forms:
        return call
    cases = [(_parameters(name), form) for name, form in forms.items()]
    variables = [f"p{i}" for i in range(1, len(cases[0][0]) + 1)]

    def tupled(items: Sequence[str]) -> str:
        return items[0] if len(items) == 1 else f"<{', '.join(items)}>"

    branches = "".join(f"{tupled(values)} => {quoted(form)} ; " for values, form in cases)
    table = f"case {tupled(variables)} of {{{branches}_ => w.s ! {' ! '.join(variables)}}}"
    word = f"w : {category} = {call}"  # GF cannot infer the type of an overloaded oper's call
    return f"let {word} in\n      w ** {{s = \\\\{', '.join(variables)} => {table}}}"


def _parameters(field: str) -> list[str]:
    """``s (VF Pres Act) Sg`` has two: ``(VF Pres Act)`` and ``Sg``."""
    values: list[str] = []
    depth = 0
    for token in re.findall(r"\S+", field)[1:]:
        values += [f"{values.pop()} {token}" if depth else token]
        depth += token.count("(") - token.count(")")
    return values
