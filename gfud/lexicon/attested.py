"""What a treebank shows of its open-class words, and which field of a table each form fills."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field

from gfud.bridge.morphology import shared_features
from gfud.trees import Sentence, Word

CATEGORIES = {"NOUN": "N", "PROPN": "PN", "ADJ": "A", "VERB": "V"}

Features = tuple[tuple[str, str], ...]
Table = dict[str, str]
VARIANT = "#variant"
"""In a table, the number of the word's gender and other inherent parameters."""

_WORDLIKE = re.compile(r"[^\W\d_][\w'’#-]{0,60}")
_NOT_INFLECTION = ("Abbr", "Foreign", "Style", "Typo")
_MIN_AGREEMENT = 0.4


@dataclass(eq=False)
class Lexeme:
    """A lemma of one category. ``forms`` counts its forms under each set of features."""

    lemma: str
    category: str
    count: int = 0
    forms: dict[Features, Counter[str]] = field(default_factory=dict)
    model: Table = field(default_factory=dict)
    """Its forms as a string, which an entry should keep unless the treebank shows others."""

    def add(self, word: Word) -> None:
        """Count one occurrence."""
        self.count += 1
        if word.feats.keys().isdisjoint(_NOT_INFLECTION) and " " not in word.form:
            forms = self.forms.setdefault(tuple(sorted(word.feats.items())), Counter())
            forms[_cased_like(self.lemma, word.form)] += 1


def collecting(
    sentences: Iterable[Sentence], lexemes: dict[tuple[str, str], Lexeme]
) -> Iterator[Sentence]:
    """Pass the sentences on, adding their words to ``lexemes`` on the way."""
    for sentence in sentences:
        for word in sentence.words:
            category = CATEGORIES.get(word.upos)
            if category and _WORDLIKE.fullmatch(word.lemma) and not word.lemma.endswith("#"):
                key = (word.lemma, category)
                lexemes.setdefault(key, Lexeme(*key)).add(word)
        yield sentence


def attested_tables(
    guesses: Mapping[Lexeme, Table], features_of: Callable[[str, str], Mapping[str, str]]
) -> dict[Lexeme, Table]:
    """Each lexeme's commonest form in each field for which the treebank has one.

    A set of features stands for the field that does not contradict it and whose guessed forms
    it matches most often. Where none matches often, as with clitics, the forms are passed over.
    """
    tried: Counter[tuple[str, Features, str]] = Counter()
    matched: Counter[tuple[str, Features, str]] = Counter()
    compatible: dict[tuple[str, Features], dict[str, int]] = {}
    for lexeme, table in guesses.items():
        for features, forms in lexeme.forms.items():
            key = (lexeme.category, features)
            if key not in compatible:
                shared = {
                    f: shared_features(dict(features), features_of(lexeme.category, f))
                    for f in table
                }
                compatible[key] = {
                    f: n for f, n in shared.items() if n >= 0 and f.split()[0] == "s"
                }
            for name in compatible[key]:
                tried[(*key, name)] += bool(table[name])
                matched[(*key, name)] += table[name] in forms
    fields: dict[tuple[str, Features], str] = {}
    for key, names in compatible.items():
        ranks = {f: (matched[(*key, f)] / (tried[(*key, f)] + 1), n) for f, n in names.items()}
        best = max(ranks, key=ranks.__getitem__, default="")
        if best and ranks[best][0] >= _MIN_AGREEMENT:
            fields[key] = best
        elif len(exact := [f for f, n in names.items() if 0 < n == len(key[1])]) == 1:
            fields[key] = exact[0]  # too few words to learn from, but the configuration says so
    tables = {}
    for lexeme in guesses:
        counts: dict[str, Counter[str]] = {}
        for features, forms in lexeme.forms.items():
            if found := fields.get((lexeme.category, features)):
                counts.setdefault(found, Counter()).update(forms)
        guess = guesses[lexeme]
        tables[lexeme] = {
            name: max(forms, key=lambda form: (forms[form], form == guess[name]))
            for name, forms in counts.items()
        }
    return tables


def _cased_like(lemma: str, form: str) -> str:
    """The form with its lemma's capitals, not the sentence's or a headline's."""
    lemma, form = lemma.replace("#", ""), form.lower()
    if not any(map(str.isupper, lemma)):
        return form
    same = next(
        (i for i, (a, b) in enumerate(zip(lemma, form, strict=False)) if a.lower() != b), None
    )
    size = min(len(lemma), len(form)) if same is None else same
    return lemma[:size] + form[size:]
