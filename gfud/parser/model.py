"""A trained model: a parser, and perhaps all that it takes to start from plain text."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from itertools import groupby, zip_longest
from typing import TYPE_CHECKING, Any, Protocol, TypeVar, cast

from gfud.errors import InputError, SetupError
from gfud.formats.columns import holding
from gfud.learning import model_file
from gfud.learning.kernels import small_job
from gfud.learning.model_file import State
from gfud.parser.joint import jointly_tagged
from gfud.parser.several_heads import SeveralHeads
from gfud.parser.shipped import no_model, shipped_file
from gfud.parser.tagging.lemmatiser import Lemmatiser
from gfud.parser.tagging.tagger import Readings, Tagger
from gfud.parser.tagging.tokeniser import Tokeniser
from gfud.parser.tagging.word_list import WordList
from gfud.parser.validity import mended
from gfud.paths import StrPath
from gfud.trees import Sentence
from gfud.trees.sentence import COLUMNS

if TYPE_CHECKING:
    from gfud.parser.mst.parser import MstParser

Item = TypeVar("Item")

_BATCH_WORDS = 2000
_JOINT_COST = 3  # parses a sentence, roughly
_SPARE = 4  # times as many trees as were asked for
_KINDS = {
    "mst": ("gfud.parser.mst.parser", "MstParser"),
    "bigram": ("gfud.parser.bigram.parser", "BigramParser"),
}
"""The module and class of each kind of parser. The class has a ``from_state``."""


class Parser(Protocol):
    """What each kind of parser offers."""

    kind: str

    def trees(
        self, sentences: Sequence[Sentence], k: int, guides: Sequence[Sentence | None]
    ) -> list[list[tuple[list[int], list[str]]]]:
        """For each tagged sentence, the heads and labels of one to k trees, best first."""

    def state(self) -> State:
        """What the model file holds of the parser."""


@dataclass
class Model:
    """What ``gfud train`` makes and ``gfud parse`` uses."""

    parser: Parser
    tagger: Tagger | None = None
    lemmatiser: Lemmatiser | None = None
    tokeniser: Tokeniser | None = None
    several_heads: SeveralHeads | None = None
    guide: Model | None = None
    """The model whose trees the parser takes as features."""
    guided_by_input: bool = False
    """Whether it takes as features the trees that its input already has."""
    words: WordList | None = None
    """The word list that the tagger and the lemmatiser share."""
    mends: bool = False
    """Whether trees are mended to meet UD's constraints, as the training trees did."""
    joint: bool = False
    """Whether the parser has a say in the tags that the tagger doubts."""

    @classmethod
    def load(cls, path: StrPath) -> Model:
        """The model in a file or, where there is no such file, that of a language such as "en".

        A `SetupError` says what is wrong with the file.
        """
        if isinstance(path, str) and path.isalpha() and not os.path.isfile(path):
            path = _file_for(path)
        return model_file.read(path, _from_state)

    def save(self, path: StrPath) -> None:
        """Write the model as one file."""
        model_file.write(path, self.parser.kind, self._state())

    def compacted(self) -> Model:
        """A copy with coarser weights, whose file is much smaller."""
        return _from_state(self.parser.kind, model_file.coarsened(self._state()))

    def tokenise(self, text: str | Iterable[str], by_line: bool = False) -> Iterator[Sentence]:
        """The numbered sentences of a text, or of its lines, not yet tagged.

        A blank line always ends a sentence. With ``by_line``, each line is one sentence.
        """
        if not self.tokeniser:
            raise SetupError(
                "this model cannot read plain text; train one without --delex and --no-tagger"
            )
        return _numbered(
            self.tokeniser, text.splitlines() if isinstance(text, str) else text, by_line
        )

    def tag(self, sentence: Sentence, retag: bool = False) -> Sentence:
        """A copy with the missing tags and lemmas filled in; with ``retag``, all are new."""
        if not sentence.words:
            raise InputError("the sentence has no words", sentence.position)
        if self.guided_by_input and sentence.tree_fault():
            cause = "the model was trained with --guide-trees, and needs that parser's tree here"
            raise InputError(cause, sentence.position)
        tagged = sentence.copy()
        tagged.columns, words = holding(sentence.columns, COLUMNS[:8]), tagged.words
        for word in () if tagged.columns else words:
            word.extra = ()  # CoNLL-X's projective heads belong to the tree that is replaced
        if not self.tagger:
            if retag:
                raise SetupError(
                    "this model has no tagger; train one without --delex and --no-tagger"
                )
            if all(word.upos == word.xpos == "_" for word in words):
                raise InputError(
                    "the words have no tags, and the model has no tagger", sentence.position
                )
            return tagged
        for word in words if retag else ():
            word.lemma, word.upos, word.xpos, word.feats = "_", "_", "_", {}
        # Many words have no features, so the column counts as missing only if lemmas are too.
        bare = not any(word.feats or word.lemma != "_" for word in words)
        if self.joint and self.lemmatiser and is_bare(tagged):
            fit = cast("MstParser", self.parser).fit
            with small_job(_JOINT_COST * len(words)):
                tagged = jointly_tagged(tagged, self.tagger, self.lemmatiser.lemma, fit)
        elif bare or any(word.upos == "_" for word in words):
            self.fill_tags(tagged, bare)
        for word, given in zip(tagged.words, sentence.words, strict=True):
            word.xpos = given.xpos
        if self.lemmatiser:
            for word in tagged.words:
                # UD gives the later parts of a split word no lemma.
                if word.lemma == "_" and (retag or word.deprel != "goeswith"):
                    word.lemma = self.lemmatiser.lemma(word)
        return tagged

    def fill_tags(
        self, sentence: Sentence, bare: bool, readings: Readings | None = None, tree: bool = False
    ) -> None:
        """Tag the words that have no UPOS, in place; if ``bare``, give the others features too.

        With ``tree``, the sentence's labels are trusted, and the tags are made to fit them.
        """
        if self.tagger:
            with small_job(len(sentence.words)):
                self.tagger.tag(sentence, bare, readings, tree)

    def parse(self, sentence: Sentence, retag: bool = False) -> Sentence:
        """A copy, tagged as by `tag`, with a new tree and without the old one's DEPS."""
        return self.parse_k_best(sentence, 1, retag)[0]

    def parse_k_best(self, sentence: Sentence, k: int, retag: bool = False) -> list[Sentence]:
        """Up to k different labelled trees, best first. The first is that of `parse`."""
        return self.parse_tagged([self.tag(sentence, retag)], k, [retag or is_bare(sentence)])[0]

    def parse_all(self, sentences: Iterable[Sentence], retag: bool = False) -> Iterator[Sentence]:
        """What `parse` gives for each sentence, but faster."""
        for batch in batches(sentences, lambda sentence: len(sentence.words)):
            tagged = [self.tag(sentence, retag) for sentence in batch]
            for [parse] in self.parse_tagged(tagged, 1, [retag or is_bare(s) for s in batch]):
                yield parse

    def parse_text(self, text: str | Iterable[str], by_line: bool = False) -> Iterator[Sentence]:
        """The trees of the sentences that `tokenise` finds."""
        return self.parse_all(self.tokenise(text, by_line))

    def parse_tagged(
        self, sentences: Sequence[Sentence], k: int = 1, guessed: Sequence[bool] = ()
    ) -> list[list[Sentence]]:
        """The k best trees of a batch of results of `tag`, each of which becomes its best tree.

        Where all of a sentence's tags are ``guessed``, those that its tree rules out are revised.
        """
        if k < 1:
            raise SetupError("k must be at least 1")
        guides: Sequence[Sentence | None] = [None] * len(sentences)
        if self.guide:
            guides = list(self.guide.parse_all(sentences))
        elif self.guided_by_input:
            guides = sentences
        with small_job(k * sum(map(len, sentences))):
            found = self.parser.trees(sentences, k, guides)
        results = []
        for sentence, trees, guide, revisable in zip_longest(sentences, found, guides, guessed):
            given = sentence.copy() if k > 1 else sentence
            parses = self._finished(sentence, trees, revisable)
            if len(parses) < len(trees) == k:  # mending has made some of them alike
                guide = given if guide is sentence else guide
                with small_job(_SPARE * k * len(given)):
                    [trees] = self.parser.trees([given], _SPARE * k, [guide])
                parses[1:] = self._finished(given, trees, revisable)[1:k]
            for parse in parses if self.several_heads else ():
                assert self.several_heads
                self.several_heads.enhance(parse)
            results.append(parses)
        return results

    def _finished(
        self, sentence: Sentence, trees: Sequence[tuple[list[int], list[str]]], revisable: bool
    ) -> list[Sentence]:
        """The distinct parses that the trees give, of which the first is the sentence itself."""
        sentence.empty_nodes = []  # the enhanced graph belongs to the tree that is replaced
        parses = [sentence, *(sentence.copy() for _ in trees[1:])]
        for parse, (heads, labels) in zip(parses, trees, strict=True):
            for word, head, label in zip(parse.words, heads, labels, strict=True):
                word.head, word.deprel, word.deps = head, label, "_"
            if revisable:
                self._revise(parse)
        if self.mends:
            parses = mended(parses)
            for word in (w for parse in parses for w in parse.words) if revisable else ():
                if word.deprel == "goeswith":  # the first part has the whole word's annotation
                    word.lemma, word.feats = "_", {}
        return parses

    def _revise(self, parse: Sentence) -> None:
        misfits = self.tagger.misfits(parse) if self.tagger else []
        if not misfits:
            return
        draft = parse.copy()
        for word in draft.words:
            word.xpos = "_"  # the input's, which --retag does not look at
        for word in misfits:
            draft.words[word.id - 1].upos, draft.words[word.id - 1].feats = "_", {}
        self.fill_tags(draft, False, tree=True)
        for word in misfits:
            word.upos, word.feats = draft.words[word.id - 1].upos, draft.words[word.id - 1].feats
            word.lemma = self.lemmatiser.lemma(word) if self.lemmatiser else word.lemma

    def __reduce__(self) -> tuple[Any, ...]:
        return _from_state, (self.parser.kind, self._state())

    def _state(self) -> State:
        parts = {name: getattr(self, name) for name in ("parser", "words", *_OPTIONAL)}
        state = {name: part.state() for name, part in parts.items() if part}
        if self.guide:
            state["guide"] = {"kind": self.guide.parser.kind, "state": self.guide._state()}
        return state | {name: getattr(self, name) for name in _FLAGS}


_FLAGS = ("guided_by_input", "mends", "joint")
_OPTIONAL = {
    "tagger": Tagger,
    "lemmatiser": Lemmatiser,
    "tokeniser": Tokeniser,
    "several_heads": SeveralHeads,
}


def is_bare(sentence: Sentence) -> bool:
    """Whether the words have nothing but their forms for the tagger to go by, or to keep."""
    return all(w.upos == w.xpos == w.lemma == "_" and not w.feats for w in sentence.words)


@cache
def shipped_model(language: str) -> Model:
    """The model that comes with gfud for a language, loaded once."""
    return Model.load(_file_for(language))


def _file_for(language: str) -> StrPath:
    if file := shipped_file(language):
        return file
    raise no_model(language)


def batches(items: Iterable[Item], words: Callable[[Item], int]) -> Iterator[list[Item]]:
    """Runs of sentences that are long enough to parse fast, and short enough to hold."""
    batch: list[Item] = []
    size = 0
    try:
        for item in items:
            batch.append(item)
            size += words(item)
            if size >= _BATCH_WORDS:
                yield batch
                batch, size = [], 0
    except InputError:
        yield batch  # what came before the fault is not lost
        raise
    if batch:
        yield batch


def _from_state(kind: str, state: State) -> Model:
    if kind == "compressor":
        raise SetupError("this is a model for gfud compress, not a parser")
    if kind not in _KINDS:
        raise SetupError(f"the model is of an unknown kind, {kind}; upgrade gfud")
    module, name = _KINDS[kind]
    parser = getattr(import_module(module), name).from_state(state["parser"])
    words = WordList(**state["words"]) if "words" in state else None
    parts = {
        name: part(**state[name], **({"words": words} if part in (Tagger, Lemmatiser) else {}))
        for name, part in _OPTIONAL.items()
        if name in state
    }
    flags: dict[str, Any] = {name: bool(state.get(name)) for name in _FLAGS}
    guide = _from_state(**state["guide"]) if "guide" in state else None
    return Model(parser, guide=guide, words=words, **parts, **flags)


def _numbered(tokeniser: Tokeniser, lines: Iterable[str], by_line: bool) -> Iterator[Sentence]:
    rows = map(str.split, lines)
    paragraphs = (
        rows
        if by_line
        else ((chunk for row in group for chunk in row) for _, group in groupby(rows, bool))
    )
    found = (s for chunks in paragraphs for s in tokeniser.sentences(chunks, split=not by_line))
    for number, sentence in enumerate(found, 1):
        sentence.comments = [f"# sent_id = {number}", f"# text = {sentence.spelled()}"]
        yield sentence
