"""Learning curves (Kolachina 2019, 4.5), and the mixed training that the thesis leaves open."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from gfud.bootstrap.augmentation import Augmenter, attested_forms
from gfud.bootstrap.generation.model import TreeModel, choose_model
from gfud.bootstrap.generation.treebank import Generator
from gfud.bridge.facade import Bridge
from gfud.errors import InputError, OnError, Position, SetupError, stop
from gfud.evaluate.scores import score
from gfud.experiment.plan import ExperimentPlan
from gfud.formats import conllu
from gfud.parser.model import Model
from gfud.parser.settings import TrainingSettings
from gfud.parser.training import train
from gfud.trees import Sentence

HEADER = "| Training | Real | Generated | UAS | LAS |\n|---|--:|--:|--:|--:|\n"


class Point(NamedTuple):
    """One parser's scores. ``training`` is ``real``, ``generated`` or a way to mix."""

    training: str
    real: int
    generated: int
    uas: float
    las: float

    def row(self) -> str:
        """A line of the table under `HEADER`."""
        return "| {} | {} | {} | {:.1f} | {:.1f} |\n".format(*self)


class Experiment:
    """The treebanks of a plan, and the parsers trained on them."""

    def __init__(
        self, plan: ExperimentPlan, encoding: str | None = None, on_error: OnError = stop
    ) -> None:
        self._plan = plan
        self.test = list(conllu.load(plan.test, encoding=encoding, on_error=on_error))
        if not self.test:
            raise InputError("there are no trees to score on", Position(plan.test))
        real = plan.train and conllu.load(plan.train, encoding=encoding, on_error=on_error)
        self._real = list(real or ())
        if max(plan.real, default=0) > len(self._real):
            cause = f"real asks for {max(plan.real)} trees, but there are {len(self._real)}"
            raise SetupError(cause, Position(plan.train or ""))
        settings = TrainingSettings(delex=plan.delex, tagger=False, seed=plan.seed)
        self._settings = replace(settings, epochs=plan.epochs or settings.epochs)

    @cached_property
    def generated(self) -> list[Sentence]:
        """The largest generated treebank; the smaller ones are its start."""
        size = max(self._plan.generated, default=0)
        return (
            list(Generator([self._bridge], self._model, self._plan.seed).sentences(size))
            if size
            else []
        )

    def points(self) -> Iterator[Point]:
        """Train and score each parser of the plan in turn."""
        plan = self._plan
        samples = [_spaced(self._real, size) for size in plan.real]
        for real in samples:
            yield self._point("real", real, (), train(real, self._settings))
        for real in samples if "augment" in plan.mix else ():
            augmenter = Augmenter(self._bridge, self._model, attested_forms(real), seed=plan.seed)
            variants = [v for numbered in enumerate(real, 1) for v in augmenter.variants(numbered)]
            yield self._point("augment", real, variants, train(real + variants, self._settings))
        for size in plan.generated:
            generated = self.generated[:size]
            # The lexicon is too small to say much of words, so the guide never sees them.
            guide = train(generated, replace(self._settings, delex=True))
            yield self._point("generated", (), generated, guide)
            for real in samples if "stack" in plan.mix else ():
                yield self._point(
                    "stack", real, generated, train(real, self._settings, guide=guide)
                )
            for real in samples if "concatenate" in plan.mix else ():
                model = train(real + generated, self._settings)
                yield self._point("concatenate", real, generated, model)

    def _point(
        self, name: str, real: Sequence[Sentence], generated: Sequence[Sentence], model: Model
    ) -> Point:
        scores = score(self.test, model.parse_all(self.test))
        return Point(name, len(real), len(generated), scores["UAS"], scores["LAS"])

    @cached_property
    def _bridge(self) -> Bridge:
        return Bridge(self._plan.grammar, self._plan.lang, self._plan.config, self._plan.cat)

    @cached_property
    def _model(self) -> TreeModel:
        plan = self._plan
        return choose_model(self._bridge.grammar, plan.grammar, plan.model, plan.probs)


def _spaced(sentences: list[Sentence], size: int) -> list[Sentence]:
    """Evenly spaced, since a treebank's start is often all of one genre."""
    return [sentences[i * len(sentences) // size] for i in range(size)]
