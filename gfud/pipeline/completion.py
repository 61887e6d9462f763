"""Filling the columns that a tree lacks, and without which its words would be misread."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from gfud.bridge.facade import Bridge
from gfud.bridge.morphology import default_tag, shared_features
from gfud.formats.conllu import decode_feats
from gfud.formats.word_list import Entry
from gfud.notices import tell
from gfud.pipeline.analyser import Analyser
from gfud.pipeline.vocabulary import Vocabulary
from gfud.trees import Sentence, Word

if TYPE_CHECKING:
    from gfud.parser.model import Model

_INFLECTED = frozenset(("AUX", "NOUN", "PRON", "VERB"))
"""A sentence with such a word and no features at all has lost its FEATS."""
_OPEN = frozenset(("ADJ", "NOUN", "PROPN", "VERB"))
_LONGEST_ENDING = 5


class Completer:
    """Fills in LEMMA, UPOS and FEATS by a model's tagger, if there is one, and by the grammar."""

    def __init__(
        self, bridge: Bridge, vocabulary: Vocabulary, model: Callable[[], Model | None]
    ) -> None:
        self._bridge, self._vocabulary, self._load = bridge, vocabulary, model

    def completed(self, sentence: Sentence) -> Sentence:
        """A copy with the missing columns, of which notice is given; or the sentence itself."""
        missing = self._missing(sentence)
        if not missing:
            return sentence
        filled = sentence.copy()
        bare = "FEATS" in missing
        if self._model:
            self._by_model(self._model, filled, bare)
        elif self._bridge.concrete:
            for word in filled.words:
                self._by_grammar(word, bare)
        source = "the tagger" if self._model else "the grammar"
        pairs = list(zip(sentence.words, filled.words, strict=True))
        for column in missing:
            if any(getattr(a, column.lower()) != getattr(b, column.lower()) for a, b in pairs):
                tell(f"missing columns were guessed by {source}", [column], sentence.position)
            elif not self._model:
                cause = "missing columns could not be filled without a --model"
                tell(cause, [column], sentence.position)
        return filled

    def refine(self, sentence: Sentence) -> None:
        """Give each word of a model's parse that lemma by which the grammar has its form."""
        for word in sentence.words if self._model and self._bridge.concrete else ():
            assert self._model
            word.lemma = self._lemma(self._model, word)

    def _missing(self, sentence: Sentence) -> list[str]:
        words, missing = sentence.words, []
        # UD gives the later parts of a split word no lemma.
        if any(w.lemma == "_" != w.form and w.deprel != "goeswith" for w in words):
            missing.append("LEMMA")
        if not self._vocabulary.is_ud:
            return missing
        if any(word.upos == "_" for word in words):
            missing.append("UPOS")
        if (
            self._vocabulary.has_features
            and not any(word.feats for word in words)
            and any(word.upos in _INFLECTED or word.upos == "_" for word in words)
        ):
            missing.append("FEATS")
        return missing

    @cached_property
    def _model(self) -> Model | None:
        model = self._load()
        return model if model and model.tagger else None

    @cached_property
    def _analyser(self) -> Analyser:
        return Analyser(self._bridge)

    def _by_model(self, model: Model, sentence: Sentence, bare: bool) -> None:
        if bare or any(word.upos == "_" for word in sentence.words):
            readings = self._readings if self._bridge.concrete else None
            model.fill_tags(sentence, bare, readings, tree=True)
        for word in sentence.words:
            if word.lemma == "_" and word.deprel != "goeswith":
                word.lemma = self._lemma(model, word)

    def _readings(self, word: Word) -> Sequence[Entry]:
        known = word.lemma != "_" and word.upos in _OPEN
        return self._analyser.of_lemma(word.form, word.lemma, word.upos) if known else ()

    def _lemma(self, model: Model, word: Word) -> str:
        """The first of the model's guesses that gives the word's form back, or else the first."""
        guesses = model.lemmatiser.lemmas(word) if model.lemmatiser else ["_"]
        if len(guesses) > 1 and word.upos in _OPEN and self._bridge.concrete:
            for lemma in guesses:
                if _fitting(word, self._analyser.of_lemma(word.form, lemma, word.upos)):
                    return lemma
        return guesses[0]

    def _by_grammar(self, word: Word, bare: bool) -> None:
        """Take what all the likeliest readings of a word agree on."""
        analyser, form = self._analyser, word.form
        found = [e for e in analyser.of_form(form) if word.upos in ("_", e.upos)]
        lemmas = [word.lemma]
        if word.lemma == "_":
            stem = form if word.upos == "PROPN" else form.lower()
            lemmas = [stem[:-cut] for cut in range(_LONGEST_ENDING, 0, -1) if stem[: -cut - 2]]
            lemmas.insert(len(lemmas) if word.feats else 0, stem)
        else:
            found = [entry for entry in found if entry.lemma.lower() == word.lemma.lower()]
        found = _fitting(word, found)
        for lemma in lemmas:
            found = found or _fitting(word, analyser.of_lemma(form, lemma, word.upos))
        if not found:
            if word.upos == "_" and (tag := default_tag(word.deprel)) != "X":
                word.upos = tag
            return
        first = found[0]
        alike = [decode_feats(e.feats) for e in found if e[1:3] == first[1:3]]
        if word.lemma == "_":
            word.lemma = first.lemma
        if word.upos == "_":
            word.upos = first.upos
        if bare:
            word.feats = {k: v for k, v in alike[0].items() if all(f.get(k, v) == v for f in alike)}


def _fitting(word: Word, entries: Sequence[Entry]) -> list[Entry]:
    return [e for e in entries if shared_features(decode_feats(e.feats), word.feats) >= 0]
