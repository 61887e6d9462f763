"""Lemmas by look-up, and for unseen words by analogy with the words that end most alike."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import cached_property, lru_cache
from os.path import commonprefix
from typing import NamedTuple

from gfud.formats.conllu import encode_feats
from gfud.learning.model_file import State
from gfud.trees import Sentence, Word

_LONGEST_ENDING = 7


class _Rule(NamedTuple):
    cut: str
    add: str


class Lemmatiser:
    """``entries`` are form, UPOS, FEATS and lemma, joined by tabs, commonest first."""

    def __init__(self, entries: list[str]) -> None:
        self._entries = entries
        if any(entry.count("\t") != 3 for entry in entries):
            raise ValueError("an entry does not have four fields")
        self._lemma = lru_cache(1 << 16)(self._find)

    @classmethod
    def train(cls, sentences: Iterable[Sentence]) -> Lemmatiser:
        """A lemmatiser that knows the words of the sentences."""
        counts = Counter(
            f"{word.form}\t{word.upos}\t{encode_feats(word.feats)}\t{word.lemma}"
            for sentence in sentences
            for word in sentence.words
            if word.lemma != "_"
        )
        return cls([entry for entry, _ in counts.most_common()])

    def lemma(self, word: Word) -> str:
        """The lemma of a tagged word, or ``_`` if the training data had no lemmas."""
        return self._lemma(word.form, word.upos, encode_feats(word.feats)) if self._entries else "_"

    def state(self) -> State:
        """The constructor's arguments."""
        return {"entries": self._entries}

    def _find(self, form: str, tag: str, feats: str) -> str:
        lower, lemmas = form.lower(), self._lemmas
        for key in ((form, tag, feats), (lower, tag, feats), (form, tag), (lower, tag)):
            if key in lemmas and (key[0] == form or tag in self._lowered):
                return lemmas[key]
        stem = lower if tag in self._lowered or len(lower) != len(form) else form
        guesses = []
        for tags in (f"{tag} {feats}", tag):
            for length in range(min(len(lower), _LONGEST_ENDING), -1, -1):
                rules = self._rules.get((tags, lower[len(lower) - length :]), {})
                for cut, add in sorted(rules, key=lambda rule: -rules[rule]):
                    if len(cut) < len(stem) + bool(add) and lower.endswith(cut):
                        guesses.append(stem[: len(stem) - len(cut)] + add)
            if guesses:
                break
        # A lemma that other forms have is likelier than a new one.
        known = (guess for guess in guesses if (guess, tag) in self._known)
        return next(known, guesses[0] if guesses else stem)

    @cached_property
    def _rows(self) -> list[list[str]]:
        return [entry.split("\t") for entry in self._entries]

    @cached_property
    def _lemmas(self) -> dict[tuple[str, ...], str]:
        lemmas: dict[tuple[str, ...], str] = {}
        for form, tag, feats, lemma in reversed(self._rows):
            lemmas[form, tag, feats] = lemmas[form, tag] = lemma
        return lemmas

    @cached_property
    def _known(self) -> set[tuple[str, str]]:
        return {(lemma, tag) for _, tag, _, lemma in self._rows}

    @cached_property
    def _lowered(self) -> set[str]:
        """The tags whose capitalised words mostly have lemmas in lower case."""
        votes = Counter({tag: 0 for _, tag, _, _ in self._rows})
        for form, tag, _, lemma in self._rows:
            if form[:1].isupper():
                votes[tag] += -1 if lemma[:1].isupper() else 1
        return {tag for tag, vote in votes.items() if vote > 0 or (not vote and tag != "PROPN")}

    @cached_property
    def _rules(self) -> dict[tuple[str, str], dict[_Rule, int]]:
        """For tags and an ending, how many words with them take each rule."""
        rules: dict[tuple[str, str], dict[_Rule, int]] = defaultdict(dict)
        for form, tag, feats, lemma in self._rows:
            # Finnish treebanks mark the seams of compounds, which no ending can tell.
            form, lemma = form.lower(), lemma.lower().replace("#", "")
            kept = len(commonprefix((form, lemma)))  # noqa: RUF071
            rule, both = _Rule(form[kept:], lemma[kept:]), f"{tag} {feats}"
            for length in range(len(rule.cut), min(len(form), _LONGEST_ENDING) + 1):
                for tags in (both, tag) if length < 4 else (both,):
                    counts = rules[tags, form[len(form) - length :]]
                    counts[rule] = counts.get(rule, 0) + 1
        return rules
