"""``bootstrap --corpus``: a text's words in the place of the grammar's."""

from __future__ import annotations

from collections import defaultdict
from random import Random

from gfud.formats.conllu import encode_feats
from gfud.lexicon.corpus import Tagged
from gfud.lexicon.corpus.states import OPEN, is_ordinary
from gfud.trees import Sentence, Word
from gfud.trees.sentence import capitalised

_Form = tuple[str, str]
"""A word and its lemma."""


class CorpusWords:
    """The occurrences of a text's words, by the places that they can take.

    A word gives way only to one with the same tag, features and gender, so agreement holds.
    """

    def __init__(self, tagged: Tagged) -> None:
        self._genders = tagged.states.genders
        self._content: dict[tuple[str, ...], list[_Form]] = defaultdict(list)
        self._new: dict[tuple[str, str], list[_Form]] = defaultdict(list)
        self._totals: dict[str, int] = defaultdict(int)
        self._function_words: set[str] = set()
        capitals = 0
        for sentence, numbers in zip(tagged.sentences, tagged.numbers, strict=True):
            first = _first(sentence)
            capitals += 1 if first.form[0].isupper() else -1
            for word, number in zip(sentence.words, numbers, strict=True):
                state = tagged.states.all[number]
                plain = word is first and word.upos != "PROPN" and word.form.istitle()
                form = (word.form.lower() if plain else word.form, word.lemma)
                self._totals[word.upos] += 1
                if word.upos in OPEN:
                    self._content[word.upos, encode_feats(word.feats), state.gender].append(form)
                elif state.role or (word.upos == "NUM" and word.form[0].isdigit()):
                    self._new[word.upos, state.role or "nummod"].append(form)
                elif word.upos == "AUX":
                    self._function_words.add(form[0])
        self._capitals = capitals > 0

    def put_into(self, sentence: Sentence, random: Random) -> None:
        """Change the words of a generated sentence, and its text."""
        words = sentence.words
        whole = {id_ for token in sentence.multiwords for id_ in range(token.first, token.last + 1)}
        whole |= {id_ for w in words if w.relation == "fixed" for id_ in (w.id, w.head or 0)}
        for word in words:
            if word.id not in whole and (forms := self._for(word, random)):
                word.form, word.lemma = random.choice(forms)
        if self._capitals:
            first = _first(sentence)
            first.form = capitalised(first.form)
            sentence.multiwords = [
                token._replace(form=capitalised(token.form)) if token.first == first.id else token
                for token in sentence.multiwords
            ]
        sentence.set_meta("text", sentence.spelled())

    def _for(self, word: Word, random: Random) -> list[_Form]:
        if word.upos in OPEN:
            # "Have" as a main verb is what tells a tagger that it is not always an auxiliary.
            if word.form in self._function_words or word.deprel == "compound:prt":
                return []
            feats = encode_feats(word.feats)
            gender = self._genders.of(word.upos, word.lemma, feats)
            return self._content.get((word.upos, feats, gender), [])
        new = self._new.get((word.upos, word.relation), []) if is_ordinary(word) else []
        return new if random.random() * self._totals[word.upos] < len(new) else []


def _first(sentence: Sentence) -> Word:
    return next((word for word in sentence.words if word.form[0].isalnum()), sentence.words[0])
