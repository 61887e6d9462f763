"""One tree from several parsers' trees (Zeman 2004, chapter 14)."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest
from math import isfinite

import numpy as np

from gfud.errors import InputError, SetupError
from gfud.formats.conllu import Block, decode, encode
from gfud.parser.decoders.chu_liu_edmonds import chu_liu_edmonds
from gfud.trees import Sentence, Word

_TIE = 1e-7
MAJORITY = 0.5 + 2 * _TIE
"""The quorum of more than half of the votes."""


def vote(
    parses: Sequence[Sentence], weights: Sequence[float] = (), quorum: float | None = None
) -> Sentence:
    """The first parse, with the tree whose arcs have the most votes in all. O(n^2).

    A label is chosen by the parsers that voted for its arc. Ties go to the earlier parser. With a
    ``quorum``, a word gets ``Check=Head`` or ``Check=Label`` in MISC if less than that share of
    the votes went to its head, or to its head and label.
    """
    shares = shares_of(weights, len(parses))
    for parse in parses:
        check_same_words(parses[0], parse)
        if fault := parse.tree_fault():
            raise InputError(fault[1], parse.position)
    result = parses[0].copy()
    size = len(result.words) + 1
    votes = np.zeros((size, size))
    for rank, (parse, share) in enumerate(zip(parses, shares, strict=True)):
        for word in parse.words:
            votes[word.head, word.id] += share + _TIE / size / 2**rank
    for word, head in zip(result.words, chu_liu_edmonds(votes)[1:].tolist(), strict=True):
        ballots = [(p.words[word.id - 1], share) for p, share in zip(parses, shares, strict=True)]
        backers = [ballot for ballot in ballots if ballot[0].head == head]
        word.head = head
        word.deprel = _label(backers or [b for b in ballots if b[0].head]) if head else "root"
        if quorum is not None:
            for_head = sum(share for _, share in backers) + _TIE
            for_both = sum(share for w, share in backers if w.deprel == word.deprel) + _TIE
            doubt = "Head" if for_head < quorum else "Label" if for_both < quorum else None
            word.set_misc("Check", doubt)
    return result


def shares_of(weights: Sequence[float], voters: int) -> list[float]:
    """The weights as shares of their sum; equal shares if there are none."""
    if weights and len(weights) != voters:
        raise SetupError(f"there are {voters} parses but {len(weights)} weights")
    if not voters or not all(w > 0 for w in weights) or not isfinite(sum(weights)):
        raise SetupError("a vote needs parses, and weights that are numbers above 0")
    return [weight / sum(weights) for weight in weights] or [1 / voters] * voters


def side_by_side(files: Sequence[Iterable[Block]]) -> Iterator[tuple[Block, ...]]:
    """Each sentence as all the files have it. Of k best trees, only the first is taken."""
    for number, blocks in enumerate(zip_longest(*map(_first_ranked, files)), 1):
        if None in blocks:
            cause = f"file {blocks.index(None) + 1} ends before sentence {number}"
            raise InputError(cause, next(filter(None, blocks)).position)
        yield blocks


def check_same_words(first: Sentence, other: Sentence) -> None:
    """Raise an `InputError` at ``other`` if its words are not those of ``first``."""
    for number, (a, b) in enumerate(zip_longest(first.words, other.words), 1):
        if not (a and b and a.form == b.form):
            wanted, found = (repr(word.form) if word else "missing" for word in (a, b))
            where = f"at {first.position}" if first.position else "in the first parse"
            raise InputError(f"word {number} is {found}, but {wanted} {where}", other.position)


def _first_ranked(blocks: Iterable[Block]) -> Iterator[Block]:
    for block in blocks:
        ranks = [line for line in block.lines if line.startswith("# parse_rank = ")]
        if ranks in ([], ["# parse_rank = 1"]):
            yield block


def _label(ballots: list[tuple[Word, float]]) -> str:
    votes: dict[str, float] = defaultdict(float)
    for word, share in ballots:
        votes[word.deprel] += share
    return max(votes, key=lambda label: round(votes[label], 9), default="dep")


def vote_blocks(shares: list[float], quorum: float | None, blocks: Sequence[Block]) -> str:
    """`vote` from text to text, for worker processes."""
    return encode(vote([decode(block) for block in blocks], shares, quorum))
