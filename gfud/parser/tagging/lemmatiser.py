"""Lemmas by look-up, and for unseen words by analogy with the words that end most alike."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
from os.path import commonprefix
from typing import NamedTuple

from gfud.formats.conllu import encode_feats
from gfud.learning.model_file import State
from gfud.parser.tagging.word_list import Match, WordList
from gfud.trees import Sentence, Word

_LONGEST_ENDING = 7
_MOST_GUESSES = 8


class _Rule(NamedTuple):
    cut: str
    add: str


class Lemmatiser:
    """``entries`` are form, UPOS, FEATS and lemma, joined by tabs, commonest first."""

    def __init__(self, entries: list[str], words: WordList | None = None) -> None:
        self._entries, self._words = entries, words
        if any(entry.count("\t") != 3 for entry in entries):
            raise ValueError("an entry does not have four fields")
        self._find = lru_cache(1 << 16)(self._candidates)
        self._rules = lru_cache(None)(self._learn_rules)

    @classmethod
    def train(
        cls,
        sentences: Iterable[Sentence],
        extra: Iterable[Sentence] = (),
        words: WordList | None = None,
    ) -> Lemmatiser:
        """A lemmatiser that knows the words of the sentences, and then those of ``extra``."""
        return cls(list(dict.fromkeys([*_entries(sentences), *_entries(extra)])), words)

    def lemma(self, word: Word) -> str:
        """The lemma of a tagged word, or ``_`` if the training data had no lemmas."""
        return self.lemmas(word)[0]

    def lemmas(self, word: Word) -> Sequence[str]:
        """What `lemma` gives and, for a word that was never seen, some other guesses."""
        known = self._entries or self._words
        return self._find(word.form, word.upos, encode_feats(word.feats)) if known else ["_"]

    def state(self) -> State:
        """The constructor's arguments, but for the word list."""
        return {"entries": self._entries}

    def _candidates(self, form: str, tag: str, feats: str) -> Sequence[str]:
        lower, lemmas = form.lower(), self._lemmas
        for key in ((form, tag, feats), (lower, tag, feats), (form, tag), (lower, tag)):
            if key in lemmas and (key[0] == form or tag in self._lowered):
                return [lemmas[key]]
        stem = lower if tag in self._lowered or len(lower) != len(form) else form
        guesses = []
        for tags in (f"{tag} {feats}", tag):
            for length in range(min(len(lower), _LONGEST_ENDING), -1, -1):
                rules = self._rules(tag).get((tags, lower[len(lower) - length :]), {})
                for cut, add in sorted(rules, key=lambda rule: -rules[rule]):
                    if len(cut) < len(stem) + bool(add) and lower.endswith(cut):
                        guesses.append(stem[: len(stem) - len(cut)] + add)
            if guesses:
                break
        # A lemma that other forms have is likelier than a new one.
        guesses.sort(key=lambda guess: (guess, tag) not in self._known)
        return list(dict.fromkeys([*self._listed(stem, tag, feats), *guesses, stem]))[
            :_MOST_GUESSES
        ]

    def _listed(self, form: str, tag: str, feats: str) -> list[str]:
        """The word list's lemma for the word, or for its last part."""
        entries, head, tail = self._words.match(form) if self._words else Match()
        fitting = [entry for entry in entries if entry.upos == tag]
        if not fitting or tail or (head and tag == "PROPN"):
            return []
        own = set(feats.split("|"))
        lemma = max(fitting, key=lambda entry: len(own.intersection(entry.feats.split("|")))).lemma
        return [head + self._seam * (head[-1:].isalpha()) + lemma]

    @cached_property
    def _seam(self) -> str:
        """``#`` if lemmas have it between the parts of a compound, as Finnish ones do."""
        return "#" * (100 * sum("#" in row[3][1:-1] for row in self._rows) > len(self._rows))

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

    def _learn_rules(self, tag: str) -> dict[tuple[str, str], dict[_Rule, int]]:
        """For a tag, perhaps with features, and an ending: how many words take each rule."""
        rules: dict[tuple[str, str], dict[_Rule, int]] = defaultdict(dict)
        for form, _, feats, lemma in (row for row in self._rows if row[1] == tag):
            # Finnish treebanks mark the seams of compounds, which no ending can tell.
            form, lemma = form.lower(), lemma.lower().replace("#", "")
            kept = len(commonprefix((form, lemma)))  # noqa: RUF071
            rule, both = _Rule(form[kept:], lemma[kept:]), f"{tag} {feats}"
            for length in range(len(rule.cut), min(len(form), _LONGEST_ENDING) + 1):
                for tags in (both, tag) if length < 4 else (both,):
                    counts = rules[tags, form[len(form) - length :]]
                    counts[rule] = counts.get(rule, 0) + 1
        return rules


def _entries(sentences: Iterable[Sentence]) -> list[str]:
    counts = Counter(
        f"{word.form}\t{word.upos}\t{encode_feats(word.feats)}\t{word.lemma}"
        for sentence in sentences
        for word in sentence.words
        if word.lemma != "_"
    )
    return [entry for entry, _ in counts.most_common()]
