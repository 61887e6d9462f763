"""Weighted projection over the complete bipartite graph (Wróblewska 2014, 5.1)."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from gfud.formats.alignments import Links
from gfud.learning.kernels import Array
from gfud.projection.bitext import Pair
from gfud.projection.symmetrisation import grow_diag_final_and
from gfud.trees import Sentence

SURE_LINK = 3
"""The weight of a link that all three alignments have, and the most that one link gives an arc."""


class Graph(NamedTuple):
    """A target sentence with, for each two words, the heaviest arc projected between them."""

    target: Sentence
    weights: Array
    """``[head, dependent]``, with 0 for the root."""
    labels: dict[tuple[int, int], str]
    """The source labels of the arcs whose two ends are both linked."""
    roles: list[str]
    """For each id, the label of the source word best linked to it, or ``_``."""

    def label(self, head: int, dependent: int) -> str:
        """An arc's projected label; ``dep`` if it has none."""
        label = self.labels.get((head, dependent), self.roles[dependent])
        return "root" if not head else "dep" if label in ("root", "_") else label


def arc_weight(dependents: int, governors: int, frequency: int = 1) -> int:
    """The weight of an arc projected so often through links of these weights (formula 5.4)."""
    return dependents + governors + 2 * dependents * governors * frequency


def link_weights(links: Sequence[Links]) -> Counter[tuple[int, int]]:
    """In how many alignments each link is: forward, reverse, and the two symmetrised."""
    sets = (
        [*links, grow_diag_final_and(*links)] if len(links) == 2 else [*links] * (3 // len(links))
    )
    return Counter(link for links in sets for link in sorted(links))


def project_arcs(pair: Pair) -> Graph:
    """Project each source arc through every two edges of which at least one is a link; O(n^2)."""
    source, target = pair.source.words, pair.target.words
    linked: list[list[tuple[int, int]]] = [[(0, 1)], *([] for _ in source)]
    size = len(target) + 1
    as_dependent, as_head, roles = [0] * size, [0] * size, ["_"] * size
    for (i, j), weight in link_weights(pair.links).most_common():
        linked[i + 1].append((j + 1, weight))
        if not as_dependent[j + 1]:
            as_dependent[j + 1], roles[j + 1] = weight, source[i].deprel
            if target[j].upos == "_":
                target[j].upos = source[i].upos
    arcs: Counter[tuple[int, int, int, int, str]] = Counter()
    for word in source:
        for head, above in linked[word.head or 0]:
            as_head[head] = max(as_head[head], above)
            for dependent, below in linked[word.id]:
                arcs[head, dependent, below, above, word.deprel] += head != dependent
    weights = np.maximum.outer(np.array(as_head, np.float32), np.array(as_dependent, np.float32))
    labels = {}
    for (head, dependent, below, above, label), frequency in arcs.items():
        if frequency and (weight := arc_weight(below, above, frequency)) > weights[head, dependent]:
            weights[head, dependent], labels[head, dependent] = weight, label
    return Graph(pair.target, weights, labels, roles)
