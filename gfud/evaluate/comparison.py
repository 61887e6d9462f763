"""Scores on unknown words, and McNemar's test between two systems (Kolachina 2019, 5.5)."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import Any

from gfud.evaluate.binomial import binomial_tail
from gfud.evaluate.scores import paired
from gfud.trees import Sentence, Word

MEASURES = ("UAS", "LAS", "UPOS")


def compare(
    gold: Sequence[Sentence],
    system: Iterable[Sentence],
    *,
    training: Iterable[Sentence] | None = None,
    baseline: Iterable[Sentence] | None = None,
    punctuation: bool = True,
) -> dict[str, Any]:
    """Plain data: for ``all`` words, and those ``unknown`` in ``training``, each measure's score.

    With a ``baseline``, also its score, the numbers of words that only one of the two has right,
    and the p-value of that difference.
    """
    words = [word for sentence in gold for word in sentence.words]
    groups = {"all": [i for i, word in enumerate(words) if punctuation or word.upos != "PUNCT"]}
    if training is not None:
        from gfud.parser.atoms import normal

        known = {normal(word.form) for sentence in training for word in sentence.words}
        groups["unknown"] = [i for i in groups["all"] if normal(words[i].form) not in known]
    ours = list(_verdicts(gold, system))
    theirs = None if baseline is None else list(_verdicts(gold, baseline))
    return {name: _group(members, ours, theirs) for name, members in groups.items()}


def mcnemar(wins: int, losses: int) -> float:
    """The exact two-sided p-value: how often two equal systems would split as unevenly."""
    return min(1.0, 2 * binomial_tail(0.5, max(wins, losses), wins + losses))


def report(comparison: dict[str, Any]) -> str:
    """What `compare` found, as a table."""
    columns = list(comparison["all"]["UAS"])
    lines = ["", f"{'':<14}{'words':>8}" + "".join(f"{name:>10}" for name in columns)]
    for name, group in comparison.items():
        for measure in MEASURES:
            cells = (f"{v:>10{_STYLES.get(c, '.2f')}}" for c, v in group[measure].items())
            lines.append(f"{f'{name} {measure}':<14}{group['words']:>8}" + "".join(cells))
    return "\n".join(lines) + "\n"


_STYLES = {"wins": "d", "losses": "d", "p": ".2g"}
_Verdicts = Sequence[tuple[bool, bool, bool]]


def _verdicts(
    gold: Sequence[Sentence], system: Iterable[Sentence]
) -> Iterator[tuple[bool, bool, bool]]:
    """For each word, whether it is right by each of `MEASURES`."""
    for ours, theirs in paired(gold, system):
        yield from map(_verdict, ours.words, theirs.words)


def _verdict(gold: Word, word: Word) -> tuple[bool, bool, bool]:
    attached = gold.head == word.head
    return attached, attached and gold.relation == word.relation, gold.upos == word.upos


def _group(members: Collection[int], ours: _Verdicts, theirs: _Verdicts | None) -> dict[str, Any]:
    group: dict[str, Any] = {"words": len(members)}
    for m, measure in enumerate(MEASURES):
        cases = Counter((ours[i][m], (theirs or ours)[i][m]) for i in members)
        both, wins, losses = cases[True, True], cases[True, False], cases[False, True]
        scores = [round(100 * (both + only) / (len(members) or 1), 2) for only in (wins, losses)]
        group[measure] = {"system": scores[0]}
        if theirs is not None:
            test = {"wins": wins, "losses": losses, "p": mcnemar(wins, losses)}
            group[measure] |= {"baseline": scores[1], **test}
    return group
