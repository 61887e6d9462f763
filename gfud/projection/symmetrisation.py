"""Combining the word alignments of two directions."""

from __future__ import annotations

from gfud.formats.alignments import Links

_NEIGHBOURS = ((-1, 0), (0, -1), (1, 0), (0, 1), (-1, -1), (-1, 1), (1, -1), (1, 1))


def grow_diag_final_and(forward: Links, reverse: Links) -> Links:
    """The usual symmetrisation of phrase-based translation; quadratic in the links at worst.

    From the links that both directions have, grow into neighbouring links of either that give some
    word its first link. Then add the links both of whose words still have none.
    """
    links, spare = set(forward & reverse), set(forward ^ reverse)
    sources, targets = {i for i, _ in links}, {j for _, j in links}

    def add(i: int, j: int) -> None:
        links.add((i, j))
        spare.discard((i, j))
        sources.add(i)
        targets.add(j)

    size = -1
    while spare and size < len(links):
        size = len(links)
        for i, j in sorted(links):
            for down, right in _NEIGHBOURS:
                near = (i + down, j + right)
                if near in spare and (near[0] not in sources or near[1] not in targets):
                    add(*near)
    for i, j in (*sorted(forward - links), *sorted(reverse - links)):
        if i not in sources and j not in targets:
            add(i, j)
    return frozenset(links)
