"""``gfud eval`` as one call: the scores, and the comparisons that were asked for."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, NamedTuple

from gfud.evaluate import comparison
from gfud.evaluate.scores import Scores, score
from gfud.trees import Sentence


class Evaluation(NamedTuple):
    """``compared`` is what `comparison.compare` found, or empty."""

    scores: Scores
    compared: dict[str, Any]

    def summary(self) -> dict[str, Any]:
        """All figures as plain data, as ``gfud eval --json`` writes them."""
        return self.scores.summary() | self.compared

    def report(self, tables: Iterable[str] = ()) -> str:
        """The figures as text, with the tables by ``label``, ``length`` or ``distance``."""
        compared = comparison.report(self.compared) if self.compared else ""
        return self.scores.report(tables) + compared


def evaluate(
    gold: Iterable[Sentence],
    system: Iterable[Sentence],
    *,
    training: Iterable[Sentence] | None = None,
    baseline: Iterable[Sentence] | None = None,
    punctuation: bool = True,
) -> Evaluation:
    """Score a system; also on the words that ``training`` lacks, and against a ``baseline``.

    Without those two, the sentences are streamed.
    """
    compared = {}
    if training is not None or baseline is not None:
        gold, system = list(gold), list(system)
        compared = comparison.compare(
            gold, system, training=training, baseline=baseline, punctuation=punctuation
        )
    return Evaluation(score(gold, system, punctuation), compared)
