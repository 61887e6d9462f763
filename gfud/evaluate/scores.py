"""Attachment and tagging scores, as the CoNLL 2018 shared task's ``udeval`` defines them."""

from __future__ import annotations

import unicodedata
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import Any

from gfud.errors import InputError
from gfud.trees import Sentence, Word

CONTENT_RELATIONS = frozenset(
    "acl advcl advmod amod appos ccomp compound conj csubj dep discourse dislocated expl fixed "  # noqa: SIM905
    "flat goeswith iobj list nmod nsubj nummod obj obl orphan parataxis reparandum root vocative "
    "xcomp".split()
)
UNIVERSAL_FEATURES = frozenset(
    "Abbr Animacy Aspect Case Definite Degree Evident Foreign Gender Mood NumType Number Person "  # noqa: SIM905
    "Polarity Polite Poss PronType Reflex Tense VerbForm Voice".split()
)
MEASURES = ("UAS", "LAS", "CLAS", "UPOS", "XPOS", "UFeats", "Lemmas", "UEM", "LEM", "ELAS")
"""UEM and LEM are the shares of sentences with all heads, or all heads and labels, right."""

_SENTENCE_LENGTHS = (10, 20, 30, 40, 50)
_ARC_LENGTHS = (1, 2, 3, 6, 10)


@dataclass
class Tally:
    """How many things the gold trees have, how many the system's, and how many both."""

    gold: int = 0
    system: int = 0
    right: int = 0

    def add(self, right: int, gold: int = 1, system: int = 1) -> None:
        """Count more things."""
        self.gold += gold
        self.system += system
        self.right += right

    @property
    def precision(self) -> float:
        """In percent."""
        return 100 * self.right / (self.system or 1)

    @property
    def recall(self) -> float:
        """In percent."""
        return 100 * self.right / (self.gold or 1)

    @property
    def f1(self) -> float:
        """In percent; the accuracy, where both sides have the same things."""
        return 200 * self.right / (self.gold + self.system or 1)


@dataclass
class Scores:
    """Tallies by measure, and those of labelled attachment by label and by length.

    ``scores["LAS"]`` is a percentage.
    """

    measures: dict[str, Tally] = field(default_factory=lambda: {m: Tally() for m in MEASURES})
    by_label: dict[str, Tally] = field(default_factory=lambda: defaultdict(Tally))
    by_length: dict[int, Tally] = field(default_factory=lambda: defaultdict(Tally))
    by_distance: dict[int, Tally] = field(default_factory=lambda: defaultdict(Tally))

    def __getitem__(self, measure: str) -> float:
        return self.measures[measure].f1

    def add(self, gold: Sentence, system: Sentence, punctuation: bool = True) -> None:
        """Count two trees over the same words."""
        tally, counts = self.measures, Counter[str]()
        for ours, theirs in zip(gold.words, system.words, strict=True):
            if ours.upos == "PUNCT" and not punctuation:
                continue
            label, guess = ours.relation, theirs.relation
            attached = ours.head == theirs.head
            right = attached and label == guess
            counts.update(words=1, attached=attached, right=right)
            content = label in CONTENT_RELATIONS
            tally["CLAS"].add(right and content, content, guess in CONTENT_RELATIONS)
            tally["UPOS"].add(ours.upos == theirs.upos)
            tally["XPOS"].add(ours.xpos == theirs.xpos)
            tally["UFeats"].add(
                ours.feats == theirs.feats or _universal(ours) == _universal(theirs)
            )
            tally["Lemmas"].add(ours.lemma in ("_", theirs.lemma))
            wanted, found = _enhanced(ours), _enhanced(theirs)
            tally["ELAS"].add(sum(map(found.count, wanted)), len(wanted), len(found))
            self.by_label[label].add(right, 1, 0)
            self.by_label[guess].add(0, 0, 1)
            self.by_distance[_distance(ours)].add(right, 1, 0)
            self.by_distance[_distance(theirs)].add(0, 0, 1)
        words = counts["words"]
        tally["UAS"].add(counts["attached"], words, words)
        tally["LAS"].add(counts["right"], words, words)
        tally["UEM"].add(counts["attached"] == words)
        tally["LEM"].add(counts["right"] == words)
        length = bisect_left(_SENTENCE_LENGTHS, len(gold.words))
        self.by_length[length].add(counts["right"], words, words)

    def summary(self) -> dict[str, Any]:
        """All figures as plain data, as ``gfud eval --json`` writes them."""
        shown = [m for m in MEASURES if m != "ELAS" or self.measures[m].gold]
        lengths, distances = _ranges(_SENTENCE_LENGTHS), [*_ranges(_ARC_LENGTHS), "root"]
        return {
            "version": 1,
            "sentences": self.measures["UEM"].gold,
            "words": self.measures["UAS"].gold,
            **{measure: round(self[measure], 2) for measure in shown},
            "by_label": {label: _row(t) for label, t in sorted(self.by_label.items())},
            "by_length": {lengths[i]: _row(t) for i, t in sorted(self.by_length.items())},
            "by_distance": {distances[i]: _row(t) for i, t in sorted(self.by_distance.items())},
        }

    def report(self, tables: Iterable[str] = ()) -> str:
        """The measures as text, and the tables by ``label``, ``length`` or ``distance``."""
        summary = self.summary()
        lines = [f"{name:<10}{summary[name]:>8}" for name in ("sentences", "words")]
        lines += [f"{name:<10}{summary[name]:>8.2f}" for name in MEASURES if name in summary]
        for table in tables:
            lines += [
                "",
                f"{table:<12}{'gold':>8}{'system':>8}{'precision':>11}{'recall':>8}{'F1':>8}",
            ]
            lines += [
                "{:<12}{gold:>8}{system:>8}{precision:>11.2f}{recall:>8.2f}{F1:>8.2f}".format(
                    name, **row
                )
                for name, row in summary[f"by_{table}"].items()
            ]
        return "\n".join(lines) + "\n"


def score(gold: Iterable[Sentence], system: Iterable[Sentence], punctuation: bool = True) -> Scores:
    """The scores of a system's trees. Without ``punctuation``, gold PUNCT words do not count."""
    scores = Scores()
    for ours, theirs in paired(gold, system):
        scores.add(ours, theirs, punctuation)
    if not scores.measures["UEM"].gold:
        raise InputError("there are no sentences to score")
    return scores


def paired(
    gold: Iterable[Sentence], system: Iterable[Sentence]
) -> Iterator[tuple[Sentence, Sentence]]:
    """The sentences side by side, or an `InputError` where their words first differ.

    Of the system's alternatives for a sentence, only the first is taken.
    """
    best = (sentence for sentence in system if sentence.meta("parse_rank") in (None, "1"))
    for number, (ours, theirs) in enumerate(zip_longest(gold, best), 1):
        if ours is None:
            raise InputError(f"the gold trees end before sentence {number}", theirs.position)
        if theirs is None:
            raise InputError(f"the system's trees end before sentence {number}", ours.position)
        for i, (a, b) in enumerate(zip_longest(ours.words, theirs.words), 1):
            if not (a and b and (a.form == b.form or _spelling(a) == _spelling(b))):
                wanted, found = (repr(word.form) if word else "missing" for word in (a, b))
                where = f" at {ours.position}" if ours.position else ""
                cause = f"word {i} of sentence {number} is {found}, but {wanted} in the gold tree"
                raise InputError(f"{cause}{where}; both must have the same words", theirs.position)
        yield ours, theirs


def _spelling(word: Word) -> str:
    return "".join(c for c in word.form if unicodedata.category(c) != "Zs")


def _universal(word: Word) -> dict[str, str]:
    return {name: value for name, value in word.feats.items() if name in UNIVERSAL_FEATURES}


def _enhanced(word: Word) -> list[str]:
    """The arcs in DEPS, but for those from empty nodes."""
    return [arc for arc in word.deps.split("|") if arc.partition(":")[0].isdigit()]


def _distance(word: Word) -> int:
    return (
        bisect_left(_ARC_LENGTHS, abs(word.id - word.head)) if word.head else len(_ARC_LENGTHS) + 1
    )


def _ranges(bounds: tuple[int, ...]) -> list[str]:
    starts = [1, *(bound + 1 for bound in bounds)]
    closed = [f"{a}-{b}" if a < b else str(a) for a, b in zip(starts, bounds, strict=False)]
    return [*closed, f"{starts[-1]}+"]


def _row(tally: Tally) -> dict[str, float]:
    shares = {"precision": tally.precision, "recall": tally.recall, "F1": tally.f1}
    return {"gold": tally.gold, "system": tally.system} | {
        k: round(v, 2) for k, v in shares.items()
    }
