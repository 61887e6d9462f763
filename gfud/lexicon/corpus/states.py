"""The states of a hidden Markov model of words, and how they follow each other in some trees."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple
from unicodedata import category

import numpy as np

from gfud.formats.conllu import encode_feats
from gfud.learning.kernels import Array
from gfud.trees import Sentence, Word

OPEN = ("NOUN", "PROPN", "VERB", "ADJ", "ADV")
EDGE = 0
"""The state before and after a sentence."""
_ROLES = {
    ("ADP", "case"), ("SCONJ", "mark"), ("CCONJ", "cc"), ("DET", "det"), ("PRON", "nsubj"),
    ("PRON", "obj"), ("AUX", "aux"), ("PUNCT", "punct"), ("NUM", "nummod"),
}  # fmt: skip
"""The kinds of function word of which a text may have more than the grammar."""
_NEW_SHARE = 0.1
_OWN_STATE = 10  # occurrences of a function word
_RARE = 3
_SMOOTHING = 20.0
_DIGITS = re.compile(r"\d+([.,:/ –-]\d+)*")


class State(NamedTuple):
    """A tag with features. A common function word has a state to itself, named by ``word``, and
    those that the trees lack have one for each ``role``."""

    upos: str
    feats: str = "_"
    gender: str = ""
    word: str = ""
    role: str = ""


def folded(form: str) -> str:
    """A form in lower case, with all numbers alike, all quotation marks, and all dashes."""
    if form.isalpha():
        return form.lower()
    if form == ",," or all(c in "\"'`„" or category(c) in ("Pi", "Pf") for c in form):
        return '"'
    return "--" if all(category(c) == "Pd" for c in form) else _DIGITS.sub("0", form.lower())


class Genders:
    """``known`` are those of nouns by their lemmas, for a language whose features omit them."""

    def __init__(self, words: Sequence[Word], known: Mapping[str, str]) -> None:
        tagged = any(word.upos == "NOUN" and "Gender" in word.feats for word in words)
        self._known = {} if tagged or all(word.upos != "DET" for word in words) else known
        self._usual = Counter(self._known.values()).most_common(1)[0][0] if self._known else ""

    def of(self, upos: str, lemma: str, feats: str, number: str | None = None) -> str:
        """A noun's gender: its feature, or else the grammar's ``number`` for it."""
        if upos != "NOUN":
            return ""
        if self._known:
            return number or self._known.get(lemma, self._usual)
        return feats.partition("Gender=")[2].partition("|")[0]


class States:
    """``all`` are the states, and a state's number is its place there."""

    def __init__(self, trees: Sequence[Sentence], genders: Mapping[str, str]) -> None:
        words = [word for tree in trees for word in tree.words]
        self.genders = Genders(words, genders)
        own = Counter(
            self._plain(w)._replace(word=folded(w.form)) for w in words if w.upos not in OPEN
        )
        states = [state for state, count in own.items() if count >= _OWN_STATE]
        plain = Counter(map(self._plain, words))
        commonest = {state.upos: state for state, _ in reversed(plain.most_common())}
        states += [s for s, count in plain.items() if count >= _RARE or s == commonest[s.upos]]
        self.all = [State(""), *states, *_new_states(words)]
        self._numbers = {state: number for number, state in enumerate(self.all)}
        self._roles = {(s.upos, s.role): number for s, number in self._numbers.items() if s.role}
        self._feats = [set(state.feats.split("|")) - {"_"} for state in self.all]
        self.nearest = cache(self._nearest)
        tags = sorted({state.upos for state in self.all})
        self._tags = np.array([[s.upos == tag for tag in tags] for s in self.all], np.float64)
        self.pairs = np.zeros((len(self.all),) * 2)
        """How often each state follows each in the trees."""
        for tree in trees:
            shares = [[(EDGE, 1.0)], *map(self._shares, tree.words), [(EDGE, 1.0)]]
            for firsts, seconds in pairwise(shares):
                for first, share in firsts:
                    for second, other in seconds:
                        self.pairs[first, second] += share * other

    def of(self, word: Word) -> int:
        """The state of a tagged word."""
        return self.of_form(self._plain(word), folded(word.form))

    def of_form(self, state: State, form: str) -> int:
        """The form's own state, or else the one that is most like the given; or `EDGE`."""
        return self._numbers.get(state._replace(word=form)) or self.nearest(state)[0]

    def for_new_word(self, word: Word) -> int | None:
        """The state of the function words that the trees lack, and that could stand here."""
        return self._roles.get((word.upos, word.relation)) if is_ordinary(word) else None

    def transitions(self, pairs: Array) -> Array:
        """The probabilities for some counts. A rare state is like the others with its tag."""
        tags, pairs = self._tags, pairs + 1e-6
        after_tag = tags.T @ pairs
        after_tag += _SMOOTHING * pairs.sum(0) / pairs.sum()
        after_tag /= after_tag.sum(1, keepdims=True)
        expected = tags @ (after_tag @ tags)
        seen = pairs @ tags + _SMOOTHING / 4 * expected
        guess = (tags @ after_tag) * ((seen / expected) @ tags.T)
        smoothed: Array = pairs + _SMOOTHING * guess / guess.sum(1, keepdims=True)
        smoothed /= smoothed.sum(1, keepdims=True)
        return smoothed

    def _plain(self, word: Word) -> State:
        feats = encode_feats(word.feats)
        return State(word.upos, feats, self.genders.of(word.upos, word.lemma, feats))

    def _shares(self, word: Word) -> list[tuple[int, float]]:
        own, new = self.of(word), self.for_new_word(word)
        return [(own, 1 - _NEW_SHARE), (new, _NEW_SHARE)] if new else [(own, 1.0)]

    def _nearest(self, state: State) -> tuple[int, int]:
        """The most similar state for any word with the tag, and in how many ways it differs."""
        if state in self._numbers:
            return self._numbers[state], 0
        feats = set(state.feats.split("|")) - {"_"}
        distances = [
            (len(feats ^ self._feats[number]) + (other.gender != state.gender), number)
            for number, other in enumerate(self.all)
            if other.upos == state.upos and not other.word and not other.role
        ]
        distance, number = min(distances, default=(0, EDGE))
        return number, distance


def is_ordinary(word: Word) -> bool:
    """Whether other words could be like it: there are no more articles, nor more words for "I"."""
    feats = word.feats
    if word.upos == "PRON" and feats.get("Person") in ("1", "2"):
        return False
    return feats.get("PronType") not in ("Art", "Rel", "Int") and "Polarity" not in feats


def _new_states(words: Sequence[Word]) -> list[State]:
    """Each has the features that most words in its role have."""
    states = []
    for upos, role in sorted(_ROLES):
        fitting = [w for w in words if (w.upos, w.relation) == (upos, role) and is_ordinary(w)]
        counts = Counter(item for word in fitting for item in word.feats.items())
        usual = dict(item for item, count in counts.items() if count > 0.6 * len(fitting))
        states += [State(upos, encode_feats(usual), role=role)] if fitting else []
    return states
