"""``gfud bootstrap``: sampled trees as a UD treebank, in one language or several in parallel."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from hashlib import blake2b
from itertools import count, islice
from random import Random
from typing import TYPE_CHECKING, TextIO
from unicodedata import normalize

from gfud.bootstrap.generation.model import TreeModel
from gfud.bootstrap.generation.pieces import mended
from gfud.bootstrap.generation.sampler import Sampler
from gfud.bootstrap.generation.unlabelled import Unlabelled
from gfud.bridge.facade import Bridge
from gfud.bridge.labeller import DEP
from gfud.errors import InputError, SetupError
from gfud.formats import conllu
from gfud.parallel import Jobs, ordered_map
from gfud.trees import Sentence

if TYPE_CHECKING:  # these import numpy
    from gfud.bootstrap.generation.corpus_words import CorpusWords
    from gfud.lexicon.corpus import Tagged
    from gfud.lexicon.corpus.text import Text

MAX_DEPTH = 200
_EXAMPLES = 3000  # sentences that show how a text's words follow each other
_ATTEMPTS = 8
_NOTE = re.compile("TODO|does not exist")
_PATIENCE = 1000
"""After so many draws in a row with nothing new, the grammar is taken to have no more."""


@dataclass(frozen=True)
class Bounds:
    """The depth of the ASTs, and the words of a sentence in each language."""

    max_depth: int = 40
    min_length: int = 1
    max_length: int = 50

    def __post_init__(self) -> None:
        if not 1 <= self.max_depth <= MAX_DEPTH:
            raise SetupError(f"the depth must be from 1 to {MAX_DEPTH}")
        if not 1 <= self.min_length <= self.max_length:
            raise SetupError("the least length must be from 1 to the greatest length")


@dataclass
class Generator:
    """Makes sentences in the languages of the bridges, which have the same abstract syntax."""

    bridges: Sequence[Bridge]
    model: TreeModel
    seed: int = 1
    bounds: Bounds = Bounds()
    delex: bool = False
    with_ast: bool = False
    words: CorpusWords | None = None

    def __post_init__(self) -> None:
        self.bridges = [bridge.for_sampling() for bridge in self.bridges]

    def texts(self, n: int, jobs: Jobs = 1) -> Iterator[list[str]]:
        """Up to n items, each the CoNLL-U of one tree in every language. None repeats a sentence.

        Each draw has a seed of its own, so the result is the same for any number of jobs, and a
        smaller treebank is the start of a larger one.
        """
        bridge = self.bridges[0]
        category = bridge.category or bridge.start
        least = self._sampler.least_depth.get(category)
        if least is None:
            raise SetupError(f"no tree of {category} has a probability and a linearization")
        if least > self.bounds.max_depth:
            raise SetupError(f"every tree of {category} is at least {least} deep")
        tallies = [Unlabelled() for _ in self.bridges]
        for number, texts in enumerate(islice(self._distinct(jobs), n), 1):
            for tally, text in zip(tallies, texts, strict=True):
                tally.add(text)
            yield [f"# sent_id = {number}\n{text}" for text in texts]
        for tally, each in zip(tallies, self.bridges, strict=True):
            tally.warn(each.concrete.name if each.concrete else each.grammar.name)

    def with_corpus(self, text: Text, jobs: Jobs = 1) -> Generator:
        """The same, but with the words of a text."""
        from gfud.bootstrap.generation.corpus_words import CorpusWords

        if self.with_ast or self.delex or len(self.bridges) > 1:
            raise SetupError("--corpus does not go with --with-ast, --delex or --parallel")
        return replace(self, words=CorpusWords(self.tagged(text, jobs)[0]))

    def tagged(self, text: Text, jobs: Jobs = 1) -> tuple[Tagged, list[Sentence]]:
        """A text with lemmas, tags and features, and the generated trees that it is tagged by."""
        from gfud.lexicon.corpus import tag_text

        if self.bridges[0].concrete is None:
            raise SetupError("--corpus needs a language of the grammar, not --lang any")
        drawn = islice(replace(self, bounds=Bounds())._distinct(jobs), _EXAMPLES)
        trees = [tree for texts in drawn for tree in conllu.loads(texts[0])]
        return tag_text(text, trees, self.bridges[0]), trees

    def sentences(self, n: int, jobs: Jobs = 1) -> Iterator[Sentence]:
        """The first language's sentences."""
        for texts in self.texts(n, jobs):
            yield from conllu.loads(texts[0])

    def write(
        self,
        n: int,
        outputs: Sequence[TextIO],
        jobs: Jobs = 1,
        progress: Callable[[Iterable[list[str]], str], Iterable[list[str]]] = lambda x, _: x,
    ) -> int:
        """Write up to n sentences to each language's stream, and tell how many there were."""
        written = 0
        for texts in progress(self.texts(n, jobs), "sentences"):
            written += 1
            for out, text in zip(outputs, texts, strict=True):
                out.write(text)
        return written

    def _distinct(self, jobs: Jobs) -> Iterator[list[str]]:
        seen: set[bytes] = set()
        idle = 0
        for drawn in ordered_map(self._draw, count(), jobs):
            if drawn and seen.isdisjoint(key for key, _ in drawn):
                seen.update(key for key, _ in drawn)
                idle = 0
                yield [text for _, text in drawn]
            elif (idle := idle + 1) > _PATIENCE:
                break
        if not seen:
            low, high = self.bounds.min_length, self.bounds.max_length
            raise SetupError(f"found no sentence of {low} to {high} words")

    @cached_property
    def _sampler(self) -> Sampler:
        return Sampler(self.bridges, self.model)

    def _draw(self, number: int) -> list[tuple[bytes, str]]:
        """A sentence and its fingerprint in each language; or nothing, if all attempts fail."""
        random = Random(f"{self.seed} {number}")
        category = self.bridges[0].category or self.bridges[0].start
        depth, bounds = self.bounds.max_depth, self.bounds
        least = self._sampler.least_depth[category]
        for attempt in range(_ATTEMPTS):
            trees = self._sampler.sample(category, random, depth, 50 + 6 * bounds.max_length)
            if not trees:
                # Some models' trees never end by themselves, so the depth has to end them.
                depth = least + (depth - least) * 2 // 3
                continue
            try:
                sentences = [mended(b.gf2ud(t)) for b, t in zip(self.bridges, trees, strict=True)]
            except InputError:  # no words, or a form that the language lacks
                continue
            lengths = [len(sentence.words) for sentence in sentences]
            if max(lengths) > bounds.max_length:
                depth = least + (depth - least) * 2 // 3
            elif any(map(_is_unfinished, self.bridges, sentences)):
                continue
            elif attempt < _ATTEMPTS // 2 and (
                not _is_balanced(sentences[0].text) or any(map(_repeats, sentences))
            ):
                continue  # only at first, since some grammars have no better
            elif min(lengths) >= bounds.min_length:
                drawn = []
                if self.words:
                    self.words.put_into(sentences[0], random)
                for language, (sentence, ast) in enumerate(zip(sentences, trees, strict=True)):
                    key = conllu.encode(delexicalise(sentence)) if self.delex else sentence.text
                    if self.with_ast:
                        sentence.set_meta("ast", str(ast))
                    digest = blake2b(f"{language} {key}".encode(), digest_size=12).digest()
                    drawn.append((digest, normalize("NFC", conllu.encode(sentence))))
                return drawn
        return []


def _is_unfinished(bridge: Bridge, sentence: Sentence) -> bool:
    """Whether a rule's author has put a note in place of its words, as in "(TODO: SentCN)"."""
    return bool(bridge.concrete) and bool(_NOTE.search(sentence.text))


def _repeats(sentence: Sentence) -> bool:
    """Whether a faulty rule has written a phrase twice, which hangs each copy on its original."""
    words = sentence.words
    return any(w.deprel == DEP and w.head and w.form == words[w.head - 1].form for w in words)


def _is_balanced(text: str) -> bool:
    """Whether each bracket and quotation mark has its mate."""
    marks = re.sub(r'[^()"“”]', "", text)
    while (shorter := re.sub(r'\(\)|""|[“”]”', "", marks)) != marks:
        marks = shorter
    return not marks


def shortfall(found: int) -> str:
    """The warning for a treebank that is smaller than was asked for."""
    return f"found only {found} different sentences within the bounds"


def delexicalise(sentence: Sentence) -> Sentence:
    """The same sentence, now with ``_`` for each form and lemma."""
    for word in sentence.words:
        word.form = word.lemma = word.misc = "_"
    sentence.multiwords = []
    sentence.set_meta("text", sentence.spelled())
    return sentence
