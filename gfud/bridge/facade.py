"""`Bridge`: a grammar, a language and a configuration, ready to convert both ways."""

from __future__ import annotations

import os
from collections.abc import Sequence
from copy import copy
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from gfud import grammar as grammars
from gfud.bridge.ast2dep import Ast2Dep, Kind
from gfud.config.drafting.files import NOTICE, is_draft, plan_files
from gfud.config.model import Config
from gfud.config.stored import stored_config
from gfud.errors import ConfigError, InputError, SetupError
from gfud.formats import gft
from gfud.formats import probs as probs_format
from gfud.notices import tell
from gfud.paths import StrPath
from gfud.trees import Ast, Sentence

if TYPE_CHECKING:
    from gfud.bridge.dep2ast import Analysis, Dep2Ast

_GUESSED = (
    "the grammar had to guess at these words, and may have misread their sentences "
    "(ud2gf --text has a trained parser)"
)


class Bridge:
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
    ) -> None:
        path = grammars.located(grammar, lang)
        files = [config] if isinstance(config, str | os.PathLike) else list(config)
        self.grammar, self.concrete = grammars.load(path, lang, probs)
        self.category = self.grammar.category(cat) if cat else None
        language = self.concrete.name if self.concrete else None
        load = partial(self._loaded, path, files)
        self.config = stored_config(path, files, self.grammar, language, load)
        if any(map(is_draft, self.config.files)):
            tell(f"{language} {NOTICE}")
        if self.concrete and not self.concrete.live and self.config.paradigms:
            cause = "paradigms need the grammar's source, so strings take endings as they stand"
            self.config.warnings.append(ConfigError(cause, self.config.paradigms[0].position))
        self._probs = probs or grammars.probs_beside(path, self.grammar.name)
        self._delex = delex
        self._backups = backups
        self._new_words = False

    def _loaded(self, path: Path, files: Sequence[StrPath]) -> Config:
        from gfud.bridge.fields import misspelt_fields
        from gfud.config.defaults import default_config
        from gfud.config.loading import load_config
        from gfud.config.strays import stray_files

        if files:
            config = load_config(files, self.grammar, concrete=self.concrete)
        else:
            config = default_config(
                path, self.grammar, self.concrete.name if self.concrete else None
            )
            config.warnings += stray_files(path, self.grammar)
            if any(map(is_draft, config.files)):  # so that a stored draft does not outlive them
                config.files += plan_files()
        config.warnings += misspelt_fields(self.concrete, config) if self.concrete else ()
        return config

    def __getstate__(self) -> dict[str, Any]:
        """All that was read from files, which another machine lacks; no table built from it."""
        state = {k: v for k, v in vars(self).items() if k not in ("ast2dep", "dep2ast")}
        return state | {"probabilities": self.probabilities}

    @cached_property
    def probabilities(self) -> dict[str, float]:
        """The probabilities of functions, by which trees are ranked; empty if there are none."""
        return probs_format.load(self._probs) if self._probs else {}

    @cached_property
    def ast2dep(self) -> Ast2Dep:
        """The steps of `gf2ud`."""
        return Ast2Dep(self.grammar, self.concrete, self.config)

    @cached_property
    def dep2ast(self) -> Dep2Ast:
        """The steps of `ud2gf`."""
        from gfud.bridge.dep2ast import Dep2Ast

        return Dep2Ast(
            self.grammar,
            self.concrete,
            self.config,
            self.probabilities,
            self._delex,
            self._backups,
            self._new_words,
        )

    def for_sampling(self) -> Bridge:
        """A copy that linearizes from the leaves up: some random trees take pgf for ever."""
        other = copy(self)
        if self.concrete:
            other.concrete = grammars.Concrete(self.grammar, self.concrete.name, bottom_up=True)
        return other

    def for_new_words(self) -> Bridge:
        """A copy whose ud2gf marks an unknown word with `NEW_WORD` where it would leave ``?``."""
        other = copy(self)
        other._new_words = True
        return other

    def gf2ud(self, tree: Ast | str, kind: Kind = "full") -> Sentence:
        """The dependency tree of an AST: ``full``, ``collapsed`` or ``abstract``."""
        tree = gft.decode(tree) if isinstance(tree, str) else tree
        return self.ast2dep.convert(tree, kind, self.category).sentence

    def normalised(self, sentence: Sentence) -> Sentence:
        """The sentence as ud2gf takes it, with the same words."""
        return self.dep2ast.upgraded(sentence)

    def ud2gf(self, sentence: Sentence, k: int = 1) -> Analysis:
        """The best AST of a sentence, with up to k - 1 alternatives."""
        try:
            sentence = self.normalised(sentence)
            return self.dep2ast.convert(sentence, self.category or self.start, k)
        except InputError as error:
            raise InputError(error.cause, error.position or sentence.position) from None

    def parse(self, text: str) -> Ast:
        """The likeliest AST that the grammar gives a text."""
        if self.concrete is None:
            raise SetupError("parsing text needs a language of the grammar, not --lang any")
        tree = self.concrete.parse(text, self.category or self.start)
        if guessed := [node.value for node in tree.subtrees() if isinstance(node.value, str)]:
            tell(_GUESSED, guessed)
        return tree

    @property
    def start(self) -> str:
        """The grammar's start category."""
        if self.grammar.start not in self.grammar.categories:
            raise SetupError(f"{self.grammar.name} has no start category; name one with --cat")
        return self.grammar.start
