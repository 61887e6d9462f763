"""The public `Model`: a parser that can be trained, and takes any library's sentences."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import fields
from typing import Any

from gfud.formats.conllu import AnySentence, AnySentences, as_sentence, as_sentences
from gfud.formats.word_list import Entry
from gfud.parser import model
from gfud.paths import StrPath
from gfud.trees import Sentence


class Model(model.Model):
    """What ``gfud train`` makes and ``gfud parse`` uses."""

    @classmethod
    def load(cls, path: StrPath) -> Model:
        """The model in a file, or the one shipped for a language such as ``"en"``."""
        return _public(model.Model.load(path))

    @classmethod
    def train(
        cls,
        sentences: AnySentences,
        *,
        dev: AnySentences = (),
        guide: Model | None = None,
        guide_trees: AnySentences | None = None,
        extra: AnySentences = (),
        words: Iterable[tuple[str, str, str, str]] = (),
        corpus: StrPath | None = None,
        **options: Any,
    ) -> Model:
        """A model learned from trees. The options are those of ``gfud train``, as ``epochs=3``."""
        from gfud.parser.settings import TrainingSettings
        from gfud.parser.training import train

        settings = TrainingSettings(**options)
        trees: Iterable[Sentence] = as_sentences(sentences)
        if corpus:
            from gfud.bootstrap.self_training import with_text
            from gfud.lexicon.corpus.text import Text

            trees = with_text(trees, Text.load(corpus), settings)
        trained = train(
            trees,
            settings,
            development=as_sentences(dev),
            guide=guide,
            guide_trees=None if guide_trees is None else as_sentences(guide_trees),
            extra=as_sentences(extra),
            words=map(Entry._make, words),
        )
        return _public(trained)

    def tag(self, sentence: AnySentence, retag: bool = False) -> Sentence:
        """A copy with the missing tags and lemmas filled in. All parsing starts here."""
        return super().tag(as_sentence(sentence, trees=False), retag)

    def parse(self, sentence: AnySentence, retag: bool = False) -> Sentence:
        """A copy, tagged as by `tag`, with a new tree and without the old one's DEPS."""
        return super().parse(as_sentence(sentence, trees=False), retag)

    def parse_all(self, sentences: AnySentences, retag: bool = False) -> Iterator[Sentence]:
        """What `parse` gives for each sentence, but faster."""
        return super().parse_all(as_sentences(sentences, trees=False), retag)

    def __reduce__(self) -> tuple[Any, ...]:
        return _public, (model.Model(**_parts(self)),)


def _public(inner: model.Model) -> Model:
    return Model(**_parts(inner))


def _parts(whole: model.Model) -> dict[str, Any]:
    return {field.name: getattr(whole, field.name) for field in fields(whole)}
