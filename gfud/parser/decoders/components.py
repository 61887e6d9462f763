"""A projective tree, built greedily from the bottom up."""

from __future__ import annotations

import numpy as np

from gfud.learning.kernels import Array


def connect_components(scores: Array) -> Array:
    """The heads that the component search finds (Zeman 2004, 8.2). O(n^2).

    Each word starts as a component. Each round takes the best arc that hangs the top of one
    component from the facing edge of its neighbour. The last top left is the root.
    """
    size = len(scores)
    heads = [-1] + [0] * (size - 1)
    tops = list(range(1, size))
    first, last = list(range(size)), list(range(size))

    def best_arc(left: int, right: int) -> tuple[float, int, int]:
        arcs = []
        for head, top in ((last[left], right), (first[right], left)):
            while head:
                arcs.append((scores.item(head, top), head, top))
                head = heads[head]
        return max(arcs)

    joints = [best_arc(left, left + 1) for left in tops[:-1]]
    while joints:
        i = joints.index(max(joints))
        _, head, dependent = joints.pop(i)
        heads[dependent] = head
        left, right = tops[i : i + 2]
        top = left if dependent == right else right
        first[top], last[top] = first[left], last[right]
        tops[i : i + 2] = [top]
        if i:
            joints[i - 1] = best_arc(tops[i - 1], top)
        if i < len(joints):
            joints[i] = best_arc(top, tops[i + 1])
    return np.array(heads, np.int32)
