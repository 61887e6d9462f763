"""The public `Bridge`: the two conversions, and what is built on them."""

from __future__ import annotations

import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from gfud.bridge import facade
from gfud.bridge.ast2dep import Kind
from gfud.errors import InputError, OnError, SetupError, stop
from gfud.formats.conllu import AnySentence, AnySentences, as_sentence, as_sentences
from gfud.formats.gft import AnyAst, as_ast
from gfud.grammar.loading import widened
from gfud.notices import gathered, tell
from gfud.paths import StrPath
from gfud.pipeline import bridge as pipeline
from gfud.trees import Sentence

if TYPE_CHECKING:
    from gfud.bridge.dep2ast import Analysis
    from gfud.parser.model import Model


class Bridge(pipeline.Bridge):
    """Converts between a grammar's trees and the dependency trees of one of its languages.

    The arguments are the options of the same names on the command line. ``config`` is one file
    or several; by default, those beside the grammar.
    """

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
        wide: bool = False,
        model: Model | StrPath | None = None,
    ) -> None:
        grammar = widened(grammar, lang) if wide else grammar
        super().__init__(
            grammar, lang, config, cat, probs=probs, delex=delex, backups=backups, model=model
        )
        # Absolute, since they are read again later, perhaps from another folder
        self._given_grammar = Path(grammar).absolute() if grammar else None
        self._given_probs = Path(probs).absolute() if probs else None
        self._targets: dict[str, Bridge] = {}

    def __getstate__(self) -> dict[str, Any]:
        return super().__getstate__() | {"_targets": {}}

    def gf2ud(self, tree: AnyAst, kind: Kind = "full") -> Sentence:
        """The dependency tree of an AST: ``full``, ``collapsed`` or ``abstract``."""
        return super().gf2ud(as_ast(tree), kind)

    def ud2gf(self, sentence: AnySentence, k: int = 1) -> Analysis:
        """The best AST of a sentence, with up to k - 1 alternatives."""
        return super().ud2gf(as_sentence(sentence), k)

    def translate(self, sentence: AnySentence, to: str | Bridge) -> Sentence:
        """The sentence in another language of the grammar, or in that of another bridge."""
        from gfud.bridge.translation import translate

        if isinstance(to, str):
            if to not in self._targets:
                self._targets[to] = Bridge(
                    self._given_grammar, to, cat=self.category, probs=self._given_probs
                )
            to = self._targets[to]
        elif not isinstance(to, facade.Bridge):
            raise TypeError(f"expected a language, such as 'sv', or a Bridge, not {to!r}")
        return translate(self, to, as_sentence(sentence))

    def roundtrip(
        self, sentences: AnySentences, top: int = 20, *, on_error: OnError = stop
    ) -> dict[str, Any]:
        """What survives the way to ASTs and back, as ``gfud roundtrip --json`` writes it."""
        from gfud.evaluate.roundtrip import Scores, round_trip

        scores = Scores()
        with gathered() as notices:
            for sentence in as_sentences(sentences, on_error=on_error):
                try:
                    scores.add(round_trip(self, sentence))
                except InputError as error:
                    on_error(error)
        for notice in notices.values():
            tell(*notice)
        return scores.summary(top)

    def bootstrap(
        self,
        n: int,
        seed: int = 1,
        *,
        model: StrPath | None = None,
        delex: bool = False,
        with_ast: bool = False,
        jobs: int = 1,
        corpus: StrPath | None = None,
        **bounds: int,
    ) -> list[Sentence]:
        """n different sentences from the grammar, as ``gfud bootstrap`` makes them.

        The bounds are ``max_depth``, ``min_length`` and ``max_length``.
        """
        from gfud.bootstrap.generation.model import choose_model
        from gfud.bootstrap.generation.treebank import Bounds, Generator, shortfall

        if n < 0:
            raise SetupError("n must be at least 0")
        chosen = choose_model(
            self.grammar, self._given_grammar, model, self._given_probs, bool(corpus)
        )
        generator = Generator([self], chosen, seed, Bounds(**bounds), delex, with_ast)
        if corpus:
            from gfud.lexicon.corpus.text import Text

            generator = generator.with_corpus(Text.load(corpus), jobs)
        sentences = list(generator.sentences(n, jobs))
        if len(sentences) < n:
            warnings.warn(shortfall(len(sentences)), stacklevel=2)
        return sentences
