"""The public `score`."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from gfud.errors import InputError
from gfud.evaluate.evaluation import evaluate
from gfud.formats.conllu import AnySentences, as_sentences
from gfud.trees import Sentence


def score(
    gold: AnySentences,
    system: AnySentences,
    *,
    punct: bool = True,
    train: AnySentences | None = None,
    baseline: AnySentences | None = None,
) -> dict[str, Any]:
    """``UAS``, ``LAS`` and the rest, as ``gfud eval --json`` writes them, with its options."""
    return evaluate(
        _trees(gold),
        _trees(system),
        training=None if train is None else as_sentences(train, trees=False),
        baseline=None if baseline is None else _trees(baseline),
        punctuation=punct,
    ).summary()


def _trees(sentences: AnySentences) -> Iterator[Sentence]:
    """A missing head would count as right wherever both sides lack it."""
    for sentence in as_sentences(sentences):
        if fault := sentence.tree_fault():
            raise InputError(fault[1], sentence.position)
        yield sentence
