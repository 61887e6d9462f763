"""The best tree under arc scores, crossing arcs allowed."""

from __future__ import annotations

import numpy as np

from gfud.learning.kernels import Array, kernel


def chu_liu_edmonds(scores: Array) -> Array:
    """The heads of the maximum spanning tree with one root (McDonald 2006, 3.1).

    Cycles are contracted along a growing path, as Tarjan (1977) does for dense graphs: O(n^2).
    Where every tree needs a forbidden arc, the result has as few as can be.
    """
    size = len(scores)
    heads = np.full(size, -1, np.int32)
    if size > 1:
        work = np.array(scores, np.float64, order="C")
        allowed = np.isfinite(work)
        # One toll outweighs any difference between trees, so the best tree pays the fewest.
        toll = 1 + 2 * size * np.abs(work[allowed]).max(initial=0)
        work[~allowed] = -toll
        work[0] -= 3 * toll
        origin = np.arange(size * size).reshape(size, size)
        _search(work, origin, np.zeros((6, 2 * size), np.int64), np.zeros(size), heads)
    return heads


_NEW, _ON_PATH, _ROOTED, _MERGED = range(4)


@kernel
def _search(scores: Array, origin: Array, books: Array, paid: Array, heads: Array) -> None:
    # A contracted cycle takes over the row and column of one member, and gets a new node number.
    state, path, node, cycle_of, entry = books[0], books[1], books[2], books[3], books[4]
    broken = books[5]
    size = nodes = len(scores)
    for v in range(size):
        node[v] = v
    state[0] = _ROOTED
    for start in range(1, size):
        if state[start] != _NEW:
            continue
        path[0], length = start, 1
        while length:
            v = path[length - 1]
            state[v] = _ON_PATH
            source = 0
            for u in range(1, size):
                if u != v and state[u] != _MERGED and scores[u, v] > scores[source, v]:
                    source = u
            entry[node[v]], paid[v] = origin[source, v], scores[source, v]
            if state[source] == _NEW:
                path[length] = source
                length += 1
            elif state[source] == _ROOTED:
                for i in range(length):
                    state[path[i]] = _ROOTED
                length = 0
            else:
                for u in range(size):
                    scores[u, source] -= paid[source]
                while path[length - 1] != source:
                    length -= 1
                    v = path[length]
                    state[v], cycle_of[node[v]] = _MERGED, nodes
                    for u in range(size):
                        if scores[u, v] - paid[v] > scores[u, source]:
                            scores[u, source] = scores[u, v] - paid[v]
                            origin[u, source] = origin[u, v]
                        if scores[v, u] > scores[source, u]:
                            scores[source, u], origin[source, u] = scores[v, u], origin[v, u]
                cycle_of[node[source]] = nodes
                node[source] = nodes
                nodes += 1
    # From the outside in, each arc that stays replaces those of the cycles that it enters.
    for outer in range(nodes - 1, 0, -1):
        if not broken[outer]:
            inner = entry[outer] % size
            heads[inner] = entry[outer] // size
            while inner != outer:
                broken[inner] = 1
                inner = cycle_of[inner]
