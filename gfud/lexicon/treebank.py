"""``gfud lexicon``: entries for a treebank's nouns, names, adjectives and verbs."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from gfud.bridge.facade import Bridge
from gfud.bridge.morphology import Morphology
from gfud.errors import InputError, SetupError
from gfud.lexicon.attested import Lexeme, collecting
from gfud.lexicon.fitting import Fitter
from gfud.lexicon.frames import verb_categories
from gfud.lexicon.modules import Entry, Modules
from gfud.parallel import Jobs
from gfud.trees import Sentence


def write_lexicon(
    bridge: Bridge, sentences: Iterable[Sentence], target: Path, min_count: int = 1, jobs: Jobs = 1
) -> list[Entry]:
    """Write ``target``, which extends the bridge's abstract syntax, and its companions."""
    grammar, concrete = bridge.grammar, bridge.concrete
    if concrete is None or concrete.live is None:
        raise SetupError("a lexicon needs a language of a grammar in source, with its paradigms")
    modules, morphology = Modules(bridge, target), Morphology(grammar, concrete, bridge.config)

    def is_known(lemma: str, category: str) -> bool:
        found = [f for f, _ in concrete.lookup(lemma)] + concrete.listed_with(lemma)
        return any(
            grammar.functions[function].value == category
            and morphology.describe(function, category, "", "", (), True).lemma == lemma
            for function in found
        )

    lexemes: dict[tuple[str, str], Lexeme] = {}
    valencies = verb_categories(collecting(sentences, lexemes))
    wanted = [lexemes[key] for key in sorted(lexemes) if lexemes[key].count >= min_count]
    wanted = [lexeme for lexeme in wanted if lexeme.category in grammar.categories]
    if not wanted:
        raise InputError("the treebank has no noun, name, adjective or verb with a lemma")
    calls = Fitter(bridge).fit(wanted, jobs)
    if not calls:
        raise SetupError(
            f"{concrete.name} has no paradigm such as mkN, which a lexicon is built on; "
            "name yours in the configuration, as in: paradigm N w = noun w"
        )
    entries = [
        Entry(modules.name(lexeme.lemma, category), category, lexeme, call)
        for lexeme, call in calls.items()
        for category in (valencies[lexeme.lemma] if lexeme.category == "V" else [lexeme.category])
        if category in grammar.categories and not is_known(lexeme.lemma, category)
    ]
    modules.write(entries)
    return entries
