"""A bridge for whatever users have: plain text, trees with missing columns, other schemes."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

from gfud.bridge import facade
from gfud.parser.shipped import shipped_file
from gfud.paths import StrPath
from gfud.pipeline.completion import Completer
from gfud.pipeline.vocabulary import Vocabulary
from gfud.trees import Sentence

if TYPE_CHECKING:
    from gfud.parser.model import Model


class Bridge(facade.Bridge):
    """``model`` reads text and fills columns; by default, the one shipped for the language."""

    def __init__(
        self,
        grammar: StrPath | None = None,
        lang: str | None = None,
        config: StrPath | Sequence[StrPath] = (),
        cat: str | None = None,
        *,
        probs: StrPath | None = None,
        delex: bool = False,
        backups: bool = True,
        model: Model | StrPath | None = None,
    ) -> None:
        super().__init__(grammar, lang, config, cat, probs=probs, delex=delex, backups=backups)
        self._model = None
        if model is not None:
            from gfud.parser.model import Model

            self._model = model if isinstance(model, Model) else Model.load(model)

    @property
    def _language(self) -> str:
        return self.concrete.name if self.concrete else "any"

    def __getstate__(self) -> dict[str, Any]:
        state = super().__getstate__()
        return {k: v for k, v in state.items() if k not in ("_completer", "_vocabulary")}

    @property
    def model(self) -> Model:
        """The parser and tagger, or a `SetupError` if there is none for the language."""
        from gfud.parser.model import shipped_model

        return self._model or shipped_model(self._language)

    def parse_text(self, text: str | Iterable[str], by_line: bool = False) -> Iterator[Sentence]:
        """The dependency trees of a text, or of its lines. With ``by_line`` each is a sentence."""
        return self.parsed(self.model.tokenise(text, by_line))

    def parsed(self, sentences: Iterable[Sentence]) -> Iterator[Sentence]:
        """The trees of tokenised sentences, with lemmas that the grammar has had a say in."""
        for tree in self.model.parse_all(sentences):
            self._completer.refine(tree)
            yield tree

    def normalised(self, sentence: Sentence) -> Sentence:
        """The sentence as ud2gf takes it: in UD v2, and with missing columns filled in."""
        if sentence.tree_fault() or not sentence.words:
            return sentence  # for ud2gf to refuse
        sentence = super().normalised(self._completer.completed(sentence))
        self._vocabulary.check(sentence)
        return sentence

    @cached_property
    def _vocabulary(self) -> Vocabulary:
        return Vocabulary(self.config)

    @cached_property
    def _completer(self) -> Completer:
        def model() -> Model | None:
            fits = self._vocabulary.is_ud and shipped_file(self._language)
            return self.model if self._model or fits else None

        return Completer(self, self._vocabulary, model)
