"""Known words in place of unknown ones, for as long as parsing takes (Kolachina 2019, 5.3)."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import NamedTuple

from gfud.errors import InputError, SetupError
from gfud.formats.conllu import Block, decode, encode
from gfud.parser.atoms import normal
from gfud.parser.model import Model
from gfud.parser.oov.similarity import Similarity, load_similarity
from gfud.paths import StrPath
from gfud.trees import Sentence

STRATEGIES = ("consensus", "similar", "similar-suffix", "suffix")
"""The last three are Kolachina's; the first is ours, for a thesaurus from little text."""
_LONGEST_SUFFIX = 12
_OPEN_TAGS = frozenset(("ADJ", "ADV", "NOUN", "NUM", "PROPN", "VERB"))
_VOTERS, _SUFFIX_WEIGHT, _CONFIDENCE = 10, 0.75, 0.7


class Known(NamedTuple):
    """A word of the training data: its usual spelling and its usual UPOS."""

    form: str
    tag: str


def vocabulary_of(sentences: Iterable[Sentence]) -> dict[str, Known]:
    """A treebank's words, commonest first, keyed in lower case and with all digits alike."""
    vocabulary: dict[str, Known] = {}
    for known, _ in Counter(
        Known(w.form, w.upos) for s in sentences for w in s.words
    ).most_common():
        vocabulary.setdefault(normal(known.form), known)
    return vocabulary


class Replacer:
    """Replaces the words outside a vocabulary, by one of `STRATEGIES`.

    ``source`` is a thesaurus or a file of word vectors.
    """

    def __init__(
        self, vocabulary: Mapping[str, Known], strategy: str, source: StrPath | None = None
    ) -> None:
        if strategy not in STRATEGIES:
            raise SetupError(f"the strategy must be one of {', '.join(STRATEGIES)}")
        if (source is None) != (strategy == "suffix"):
            need = "takes no" if source else "needs a thesaurus or word vectors; name them with"
            raise SetupError(f"the strategy {strategy} {need} --similarity")
        self._vocabulary, self._strategy = vocabulary, strategy
        self._similar: Similarity = load_similarity(source, vocabulary) if source else {}
        self._by_suffix: dict[str, str] = {}
        for word in () if source else vocabulary:
            for length in range(1, min(len(word), _LONGEST_SUFFIX) + 1):
                self._by_suffix.setdefault(word[-length:], word)
        self._suffix_tags: dict[str, Counter[str]] = defaultdict(Counter)
        for word, known in vocabulary.items() if strategy == "consensus" else ():
            for suffix in _short_suffixes(word):
                self._suffix_tags[suffix][known.tag] += 1

    def substitute(self, form: str) -> str:
        """A known word with the capitals of ``form``; itself if it is known or none is found."""
        word = normal(form)
        if word in self._vocabulary or not (found := self._find(word, form)):
            return form
        known = self._vocabulary[found].form.lower()
        if form.isupper() and len(form) > 1:
            return known.upper()
        return known.capitalize() if form[:1].isupper() else known

    def replace(self, sentence: Sentence) -> Sentence:
        """A copy with substitutes, each of which is also the lemma if the word had one."""
        replaced = sentence.copy()
        for word in replaced.words:
            if (form := self.substitute(word.form)) != word.form:
                word.form, word.lemma = form, "_" if word.lemma == "_" else form
        if sentence.meta("text") and replaced.words != sentence.words:
            replaced.set_meta("text", replaced.spelled())
        return replaced

    def _find(self, word: str, form: str) -> str | None:
        if self._strategy == "suffix":
            suffixes = (word[-length:] for length in range(_LONGEST_SUFFIX, 0, -1))
            return next(filter(None, map(self._by_suffix.get, suffixes)), None)
        similar = self._similar.get(word) or ()
        if self._strategy == "similar":
            return next(iter(similar), None)
        if self._strategy == "consensus":
            # Capitals, digits and signs tell a tagger more than a few neighbours do.
            similar = self._agreeing(word, similar) if form.isalpha() and form == word else ()
        return max(similar, key=lambda other: _shared_suffix(word, other), default=None)

    def _agreeing(self, word: str, similar: Sequence[str]) -> list[str]:
        """The similar words with the tag that they and the word's ending agree on, if any.

        The two are independent evidence, as in naive Bayes, and the ending's counts for less.
        """
        tags = {other: self._vocabulary[other].tag for other in similar}
        voters = [other for other in similar if tags[other] in _OPEN_TAGS][:_VOTERS]
        if not voters:
            return []
        votes: dict[str, float] = defaultdict(float)
        for rank, other in enumerate(voters):
            votes[tags[other]] += 4 - 2 * rank / _VOTERS
        endings = [self._suffix_tags[s] for s in _short_suffixes(word) if s in self._suffix_tags]
        odds = {}
        for tag, count in endings[0].items():
            prior = by_ending = count / len(self._vocabulary)
            for counts in endings[1:]:
                by_ending = (counts[tag] + 3 * by_ending) / (counts.total() + 3)
            odds[tag] = (votes[tag] + 2 * prior) * (by_ending / prior) ** _SUFFIX_WEIGHT
        least = _CONFIDENCE * sum(odds.values())
        return [other for other in voters if odds[tags[other]] >= least]


def _shared_suffix(word: str, other: str) -> int:
    return max(n for n in range(len(word) + 1) if other.endswith(word[len(word) - n :]))


def _short_suffixes(word: str) -> list[str]:
    return ["", *(word[-length:] for length in range(1, min(len(word), 5)))]


def restore(original: Sentence, parsed: Sentence) -> Sentence:
    """The parse of a sentence with substitutes, with the original's words and their lemmas."""
    if len(original.words) != len(parsed.words):
        cause = f"the sentence has {len(parsed.words)} words, but its original"
        where = f" at {original.position}" if original.position else ""
        raise InputError(f"{cause}{where} has {len(original.words)}", parsed.position)
    restored = parsed.copy()
    for word, own in zip(restored.words, original.words, strict=True):
        if word.form != own.form:
            word.form, word.lemma = own.form, own.lemma
    if restored.meta("text"):
        restored.set_meta("text", original.text)
    return restored


def with_originals(
    originals: Iterable[Sentence], parsed: Iterable[Block]
) -> Iterator[tuple[Sentence, Block]]:
    """Each parse with the sentence that it stands for."""
    for number, (original, block) in enumerate(zip_longest(originals, parsed), 1):
        if original is None:
            raise InputError(f"the originals end before sentence {number}", block.position)
        if block is None:
            raise InputError(f"the parses end before sentence {number}", original.position)
        yield original, block


@dataclass
class ReplacingModel:
    """A model that parses with substitutes for the words that its tagger was not trained on."""

    model: Model
    replacer: Replacer
    after_tagging: bool = False

    @classmethod
    def around(
        cls, model: Model, strategy: str, source: StrPath | None = None, after_tagging: bool = False
    ) -> ReplacingModel:
        """The model with a `Replacer` for its own vocabulary."""
        if not model.tagger:
            raise SetupError("a model without a tagger has no vocabulary; use gfud oov around it")
        lexicon = model.tagger.state()["lexicon"]
        vocabulary = {word: Known(word, tags.partition(" ")[0]) for word, tags in lexicon.items()}
        return cls(model, Replacer(vocabulary, strategy, source), after_tagging)

    def tag(self, sentence: Sentence, retag: bool = False) -> Sentence:
        """As `Model.tag`: the sentence's own words and lemmas, with the substitutes' tags."""
        if self.after_tagging:
            return self.model.tag(sentence, retag)
        tagged = restore(sentence, self.model.tag(self.replacer.replace(sentence), retag))
        for word in tagged.words:
            if self.model.lemmatiser and word.deprel != "goeswith" and (retag or word.lemma == "_"):
                word.lemma = self.model.lemmatiser.lemma(word)
        return tagged

    def parse_tagged(self, sentences: Sequence[Sentence], k: int = 1) -> list[list[Sentence]]:
        """As `Model.parse_tagged`, for results of `tag`."""
        replaced = [self.replacer.replace(sentence) for sentence in sentences]
        for sentence, copy in zip(sentences, replaced, strict=True):
            for own, word in zip(sentence.words, copy.words, strict=True):
                if self.model.lemmatiser and word.form != own.form:
                    word.lemma = self.model.lemmatiser.lemma(word)
        parsed = zip(sentences, self.model.parse_tagged(replaced, k), strict=True)
        return [[restore(sentence, parse) for parse in parses] for sentence, parses in parsed]

    def parse(self, sentence: Sentence, retag: bool = False) -> Sentence:
        """As `Model.parse`."""
        return self.parse_tagged([self.tag(sentence, retag)])[0][0]


def replace_block(replacer: Replacer, block: Block) -> str:
    """`Replacer.replace` from text to text, for worker processes."""
    return encode(replacer.replace(decode(block, trees=False)))


def restore_block(pair: tuple[Sentence, Block]) -> str:
    """`restore` for an item of `with_originals`, as text."""
    return encode(restore(pair[0], decode(pair[1], trees=False)))
