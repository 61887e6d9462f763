"""One state of the rules, saved or not, and what it makes of the treebank."""

from __future__ import annotations

from collections import Counter
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from gfud.bridge.labeller import DEP
from gfud.config.defaults import shipped_files
from gfud.config.model import Config
from gfud.diagnose.check.checker import Checker
from gfud.diagnose.check.subject import Subject
from gfud.diagnose.faults import Fault, Texts
from gfud.errors import GfudError, InputError
from gfud.evaluate.roundtrip import round_trip
from gfud.formats import conllu
from gfud.pipeline.bridge import Bridge
from gfud.trees import Ast, Sentence

if TYPE_CHECKING:
    from gfud.parser.model import Model


class Setup(Checker):
    """What stays the same from edit to edit. The arguments are those of `Bridge`."""

    model: Model | None = None
    """The parser and tagger, if not the language's shipped one."""
    plain_text = False
    """Whether typed text is for that parser, and not for the grammar's."""

    def _shipped(self) -> list[Path]:
        """Even if few of their rules fit: the page needs some file to show."""
        return shipped_files(self.grammar, self.concrete.name if self.concrete else None)


class _DraftBridge(Bridge):
    """A bridge over a grammar that is loaded already, with rules that may be in no file."""

    def __init__(self, setup: Setup, config: Config) -> None:
        self.grammar, self.concrete, self.category = setup.grammar, setup.concrete, setup.category
        self.config = config
        self._probs, self._delex, self._backups = setup.probs, False, True
        self._new_words, self._model = False, setup.model


class Outcome(NamedTuple):
    """What became of one item: a digest of the result, and the counts and causes of `Scores`."""

    digest: int
    counts: Counter[str]
    causes: tuple[tuple[str, str], ...] = ()

    @property
    def merit(self) -> tuple[int, ...]:
        """More is better: forms, words interpreted, triples, and pairs of words in their order."""
        counts = self.counts
        return (
            2 * counts["forms matched"] - counts["forms back"],
            counts["interpreted"],
            2 * counts["matched"] - counts["returned"],
            counts["2-grams matched"],
        )


class EditedRules:
    """The rules with some files' texts replaced. Faulty statements are left out.

    ``bridge`` is None after a fault that hides the rest, such as a loop without an end.
    """

    def __init__(self, setup: Setup, overlay: dict[Path, str]) -> None:
        self.overlay = overlay
        self.outcomes: dict[int, Outcome] = {}
        self.subject: Subject | None = None
        self.bridge: Bridge | None = None
        self._setup = setup
        try:
            self.subject, self.faults = setup.read(overlay)
        except GfudError as fault:
            self.faults = [Texts(overlay).of_error(fault, "error", "rule", str(setup.roots[0]))]
        else:
            self.bridge = _DraftBridge(setup, self.subject.config)

    @cached_property
    def findings(self) -> list[Fault]:
        """The `faults`, and what else `gfud check` has to say of each rule."""
        return self.faults + (self._setup.of_each_rule(self.subject) if self.subject else [])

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
    causes = [("lost_forms", difference.cause) for difference in trip.lost_forms]
    causes += [("order_changes", difference.cause) for difference in trip.order_changes]
    return Outcome(hash((str(trip.tree), back, trip.uninterpreted)), trip.counts, tuple(causes))
