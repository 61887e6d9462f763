"""gf-ud's ``eval``. Unlike ours it compares labels with their subtypes, and takes k-best lists."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from itertools import groupby, zip_longest
from typing import NamedTuple

from gfud.compat.haskell import show_double
from gfud.errors import Position, warn
from gfud.formats.conllu import encode
from gfud.trees import Sentence


class Score(NamedTuple):
    """Of one sentence, or of a treebank."""

    share: float
    matching: int  # sentences with the gold words
    words: int
    right: int
    perfect: int

    def __str__(self) -> str:
        return (
            f"UDScore {{udScore = {show_double(self.share)}, udMatching = {self.matching}, "
            f"udTotalLength = {self.words}, udSamesLength = {self.right}, "
            f"udPerfectMatch = {self.perfect}}}"
        )


def corpus_score(
    gold: Iterable[Sentence], tested: Iterable[Sentence], labelled: bool, macro: bool
) -> Score:
    """Over words, or with ``macro`` over sentences. Of several trees for one, the best counts."""
    scores: list[Score] = []
    unmatched: list[Sentence] = []
    none: list[Sentence] = []
    for wanted, candidates in zip_longest(_runs(gold), _runs(tested), fillvalue=none):
        # A text that comes several times in a row shares out its candidates.
        share, odd = divmod(len(candidates), len(wanted) or 1)
        if not (wanted and candidates and _forms(wanted[0]) == _forms(candidates[0])):
            unmatched += (wanted or candidates)[:1]
            continue
        for i, sentence in enumerate(wanted):
            own = candidates if odd else candidates[i * share : (i + 1) * share]
            scores.append(max(_score(sentence, candidate, labelled) for candidate in own))
    if unmatched:
        cause = f"the other file has other words here; sentences left out: {len(unmatched)}"
        warn(cause, unmatched[0].position or Position(""))
    shares, _, words, right, perfect = map(sum, zip(Score(0, 0, 0, 0, 0), *scores, strict=True))
    mean = math.nan if not scores else shares / len(scores) if macro else right / words
    return Score(mean, len(scores), words, right, perfect)


def units(gold: Iterable[Sentence], tested: Iterable[Sentence], labelled: bool) -> Iterator[str]:
    """Each sentence's score and its two trees side by side, the worst first."""
    pairs = [(_score(*pair, labelled), *pair) for pair in zip(gold, tested, strict=False)]
    for score, *trees in sorted(pairs, key=lambda pair: pair[0].share):
        left, right = (["  ".join(row.split("\t")[:8]) for row in word_rows(t)] for t in trees)
        width = max(map(len, left)) + 2
        rows = zip(left, right, strict=False)
        lines = [f"{a:<{width}}{' ' if a == b else '|'}    {b}\n" for a, b in rows]
        yield f"{score}\n{''.join(lines)}\n"


def word_rows(sentence: Sentence) -> list[str]:
    """Each word's row of CoNLL-U."""
    return encode(Sentence(sentence.words)).rstrip("\n").split("\n")


def _runs(sentences: Iterable[Sentence]) -> Iterator[list[Sentence]]:
    return (list(run) for _, run in groupby(sentences, _forms))


def _forms(sentence: Sentence) -> list[str]:
    return [word.form for word in sentence]


def _score(gold: Sentence, tested: Sentence, labelled: bool) -> Score:
    pairs, words = zip(gold, tested, strict=False), len(tested)
    right = sum(a.head == b.head and (a.deprel == b.deprel or not labelled) for a, b in pairs)
    matching = _forms(gold) == _forms(tested)
    return Score(right / words, int(matching), words, right, int(right == words))
