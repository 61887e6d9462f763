"""Finding the GF expression that gives a word its attested forms, by compiling candidates."""

from __future__ import annotations

import re
import tempfile
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from gfud.compiler import compile_grammar
from gfud.errors import GrammarError
from gfud.grammar import Concrete, Grammar
from gfud.lexicon.attested import Lexeme, Table, attested_tables
from gfud.lexicon.recipes import other_calls, plain_call, quoted
from gfud.trees import Ast

Call = tuple[str, str]
"""A category, and a GF expression of that category."""

_BATCH = 500


class Paradigms(NamedTuple):
    """A language's ``Cat``, ``Res`` and ``Paradigms`` modules, and where they are found."""

    language: str
    folders: Sequence[Path]

    def tables(self, calls: Sequence[Call]) -> dict[Call, Table]:
        """What each call gives. One that its paradigm refuses is left out."""
        self._compile([])  # so that a fault in the paradigms is not blamed on the words
        tables: dict[Call, Table] = {}
        batches = [calls[at : at + _BATCH] for at in range(0, len(calls), _BATCH)]
        for batch in batches:
            try:
                tables |= self._compile(batch)
            except GrammarError:
                half = len(batch) // 2
                batches += [batch[:half], batch[half:]] if half else []
        return tables

    def _compile(self, calls: Sequence[Call]) -> dict[Call, Table]:
        language = self.language
        functions = "".join(f"fun w{i} : {call[0]} ;\n" for i, call in enumerate(calls))
        rules = "".join(f"lin w{i} = {call[1]} ;\n" for i, call in enumerate(calls))
        with tempfile.TemporaryDirectory() as name:
            abstract, source, pgf = (Path(name, f) for f in ("T.gf", "TC.gf", "T.pgf"))
            abstract.write_text(f"abstract T = Cat ** {{\n{functions}}}", "utf-8")
            heading = f"concrete TC of T = Cat{language} ** open Paradigms{language} in"
            source.write_text(f"{heading} {{\n{rules}}}", "utf-8")
            pgf.write_bytes(compile_grammar([source], search_path=self.folders))
            concrete = Concrete(Grammar(pgf, trusted=True), "TC")
        return {call: dict(concrete.table(Ast(f"w{i}"))) for i, call in enumerate(calls)}


def fit(
    lexemes: Sequence[Lexeme],
    paradigms: Paradigms,
    features_of: Callable[[str, str], Mapping[str, str]],
) -> dict[Lexeme, str]:
    """For each lexeme, the simplest call that gives most of its forms, with the rest put in."""
    plain = {lexeme: (lexeme.category, plain_call(lexeme)) for lexeme in lexemes}
    tables = paradigms.tables(list(plain.values()))
    guesses = {lexeme: tables[call] for lexeme, call in plain.items() if call in tables}
    attested = attested_tables(guesses, features_of)
    candidates = {lexeme: [plain[lexeme]] for lexeme in guesses}
    for lexeme, guess in guesses.items():
        if _wrong(guess, attested[lexeme]):
            others = other_calls(paradigms.language, lexeme, guess, attested[lexeme])
            candidates[lexeme] += [(lexeme.category, call) for call in dict.fromkeys(others)]
    tables |= paradigms.tables([call for calls in candidates.values() for call in calls[1:]])
    fitted = {}
    for lexeme, calls in candidates.items():
        # A call that changes the first form would change the lemma too.
        citation = _first(guesses[lexeme])
        sound = [call for call in calls if call in tables and _first(tables[call]) == citation]
        faults = {call: _wrong(tables[call], attested[lexeme]) for call in sound}
        best = min(sound, key=lambda call: len(faults[call]))
        filled = [name for name, form in tables[best].items() if form]
        patches = {name: form for name, form in faults[best].items() if name in filled[1:]}
        fitted[lexeme] = _patched(best[1], patches)
    return fitted


def _wrong(table: Table, attested: Table) -> Table:
    return {name: form for name, form in attested.items() if table[name] != form}


def _first(table: Table) -> str:
    return next(filter(None, table.values()), "")


def _patched(call: str, forms: Table) -> str:
    """The call with some fields of its table ``s`` replaced."""
    if not forms:
        return call
    cases = [(_parameters(name), form) for name, form in forms.items()]
    variables = [f"p{i}" for i in range(1, len(cases[0][0]) + 1)]

    def tupled(items: Sequence[str]) -> str:
        return items[0] if len(items) == 1 else f"<{', '.join(items)}>"

    branches = "".join(f"{tupled(values)} => {quoted(form)} ; " for values, form in cases)
    table = f"case {tupled(variables)} of {{{branches}_ => w.s ! {' ! '.join(variables)}}}"
    return f"let w = {call} in\n      w ** {{s = \\\\{', '.join(variables)} => {table}}}"


def _parameters(field: str) -> list[str]:
    """``s (VF Pres Act) Sg`` has two: ``(VF Pres Act)`` and ``Sg``."""
    values: list[str] = []
    depth = 0
    for token in re.findall(r"\S+", field)[1:]:
        values += [f"{values.pop()} {token}" if depth else token]
        depth += token.count("(") - token.count(")")
    return values
