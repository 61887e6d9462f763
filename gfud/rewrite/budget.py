"""A bound on a pattern's search, each of whose open links can multiply it by the sentence."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

from gfud.config.rewrite.model import EDGES, Query
from gfud.errors import InputError
from gfud.trees import Sentence, Word

MAX_STEPS = 10_000_000
"""The most words that one pattern may try in one sentence. Counted, so that no result depends on
the machine's speed."""


def is_costly(query: Query) -> bool:
    """Whether a search can take more than quadratic time. Others need no counting."""
    patterns = (query.pattern, *query.exceptions)
    links = [link for pattern in patterns for link in pattern.links]
    relations = Counter(link.relation for link in links)
    edges = sum(term.part in EDGES for link in links for term in (link.left, link.right))
    names = {name for pattern in patterns for name, _ in pattern.nodes}
    routes = sum(not link.negated and not (link.left.part or link.right.part) for link in links)
    unlinked = max(len(names) - 1 - routes, 0)
    wide = relations[">>"] + relations["<<"] + relations["~~"] + max(relations[">"] - 1, 0)
    return wide + edges + unlinked > 1


class Budget:
    """Counts the words that a search tries, and stops it with an error that names the rule."""

    def __init__(self, sentence: Sentence, name: str) -> None:
        self._sentence = sentence
        self._name = name
        self._left = MAX_STEPS

    def each(self, words: Iterable[Word]) -> list[Word]:
        """The words, paid for."""
        found = list(words)
        self._spend(len(found) + 1)
        return found

    def dominates(self, upper: Word, lower: Word) -> bool:
        """As `Tree.dominates`, with each step up paid for."""
        at, words, steps = lower.head, self._sentence.words, 1
        while at and at != upper.id:
            at, steps = words[at - 1].head, steps + 1
        self._spend(steps)
        return bool(at)

    def _spend(self, steps: int) -> None:
        self._left -= steps
        if self._left < 0:
            cause = (
                f"{self._name} takes over {MAX_STEPS:,} steps to search this sentence; "
                "give its words conditions, or use fewer of >>, << and ~~"
            )
            raise InputError(cause, self._sentence.position)
