"""One state of the rules, saved or not, and what it makes of the treebank."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from gfud import grammar as grammars
from gfud.bridge.facade import Bridge
from gfud.bridge.labeller import DEP
from gfud.config.defaults import default_files, shipped_files
from gfud.config.loading import load_config
from gfud.config.model import Config
from gfud.errors import ConfigError, GfudError, InputError
from gfud.evaluate.roundtrip import round_trip
from gfud.formats import conllu
from gfud.paths import StrPath
from gfud.trees import Ast, Sentence


class Setup:
    """What stays the same from edit to edit. The arguments are those of `Bridge`."""

    def __init__(
        self,
        grammar: StrPath | None = None,
        lang: str | None = None,
        config: Sequence[StrPath] = (),
        cat: str | None = None,
        probs: StrPath | None = None,
    ) -> None:
        self.path = Path(grammar or grammars.builtin_grammar())
        self.grammar, self.concrete = grammars.load(self.path, lang, probs)
        self.category = self.grammar.category(cat) if cat else None
        self.probs = probs or grammars.probs_beside(self.path, self.grammar.name)
        language = self.concrete.name if self.concrete else None
        self.roots = (
            [Path(file) for file in config]
            or default_files(self.path, self.grammar, language)
            or shipped_files(self.grammar, language)
        )


class _DraftBridge(Bridge):
    """A bridge over a grammar that is loaded already, with rules that may be in no file."""

    def __init__(self, setup: Setup, config: Config) -> None:
        self.grammar, self.concrete, self.category = setup.grammar, setup.concrete, setup.category
        self.config = config
        self._probs, self._delex, self._backups = setup.probs, False, True


class Outcome(NamedTuple):
    """What became of one item: a digest of the result, and the counts of `Scores`."""

    digest: int
    counts: Counter[str]

    @property
    def merit(self) -> tuple[int, int]:
        """More is better: words interpreted, then triples kept less those made up."""
        return self.counts["interpreted"], 2 * self.counts["matched"] - self.counts["returned"]


class EditedRules:
    """The rules with some files' texts replaced. Faulty statements are left out.

    ``bridge`` is None after a fault that hides the rest, such as a loop without an end.
    """

    def __init__(self, setup: Setup, overlay: dict[Path, str]) -> None:
        self.faults: list[GfudError] = []
        self.warnings: list[ConfigError] = []
        self.outcomes: dict[int, Outcome] = {}
        self.bridge: Bridge | None = None
        try:
            config = load_config(
                setup.roots,
                setup.grammar,
                concrete=setup.concrete,
                on_fault=self.faults.append,
                overlay=overlay,
            )
        except GfudError as fault:
            self.faults.append(fault)
        else:
            self.bridge, self.warnings = _DraftBridge(setup, config), config.warnings

    def outcome(self, index: int, item: Sentence | Ast) -> Outcome:
        """What becomes of an item of the treebank; worked out once."""
        if index not in self.outcomes:
            assert self.bridge
            try:
                self.outcomes[index] = _outcome(self.bridge, item)
            except InputError as error:
                words = len(item.words) if isinstance(item, Sentence) else 0
                self.outcomes[index] = Outcome(hash(error.cause), Counter(words=words, refused=1))
        return self.outcomes[index]


def unlabelled(sentence: Sentence) -> list[int]:
    """The ids of the words to which gf2ud had no label to give."""
    return [word.id for word in sentence.words if word.deprel == DEP]


def _outcome(bridge: Bridge, item: Sentence | Ast) -> Outcome:
    if isinstance(item, Ast):
        sentence = bridge.gf2ud(item)
        size = len(sentence.words)
        counts = Counter(words=size, interpreted=size - len(unlabelled(sentence)))
        return Outcome(hash(conllu.encode(sentence)), counts)
    trip = round_trip(bridge, item)
    back = conllu.encode(trip.back) if trip.back else ""
    return Outcome(hash((str(trip.tree), back, trip.uninterpreted)), trip.counts)
