"""The k best trees, from any search for the best one."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from heapq import heappop, heappush
from itertools import count

import numpy as np

from gfud.learning.kernels import Array

Search = Callable[[Array], tuple[float, Array] | None]
"""From a mask of forbidden arcs to the score and the arcs, word by word, of the best tree."""


def ranked(
    search: Search, dependents: Array, words: Sequence[int]
) -> Iterator[tuple[float, Array]]:
    """Distinct trees, best first if the search is exact, by Lawler's partitioning (1972).

    Arc ``a`` leads to word ``dependents[a]``. Any two trees differ in the head of one of
    ``words``, and each tree after the first costs a search for each of these.
    """
    queue: list[tuple[float, int, Array, Array, int]] = []
    arrival = count()

    def offer(forbidden: Array, settled: int) -> None:
        if found := search(forbidden):
            heappush(queue, (-found[0], next(arrival), found[1], forbidden, settled))

    offer(np.zeros(len(dependents), np.bool_), 0)
    while queue:
        cost, _, arcs, forbidden, settled = heappop(queue)
        yield -cost, arcs
        for i in range(settled, len(words)):
            others = (dependents == words[i]) & ~forbidden
            others[arcs[words[i] - 1]] = False
            if others.any():
                without = forbidden.copy()
                without[arcs[words[i] - 1]] = True
                offer(without, i)
                forbidden = forbidden | others
