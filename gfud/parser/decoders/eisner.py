"""The best projective tree under arc scores."""

from __future__ import annotations

import numpy as np

from gfud.learning.kernels import Array, kernel


def eisner(scores: Array) -> Array:
    """The heads of the best projective tree (Eisner 1996; McDonald 2006, 3.1). O(n^3)."""
    size = len(scores)
    heads = np.full(size, -1, np.int32)
    if size > 1:
        _search(
            np.ascontiguousarray(scores, np.float64),
            np.zeros((3, size, size)),
            np.empty((2, size, size), np.int32),
            np.empty((2 * size + 2, 2), np.int32),
            heads,
        )
    return heads


@kernel
def _search(scores: Array, chart: Array, splits: Array, stack: Array, heads: Array) -> None:
    # Spans are indexed [head, other end]. `ending` is `complete` transposed, so that every
    # inner loop runs along rows.
    complete, ending, incomplete = chart[0], chart[1], chart[2]
    n = len(scores) - 1
    for width in range(1, n):
        for left in range(1, n - width + 1):
            right = left + width
            best, at = -np.inf, left
            for r in range(left, right):
                score = complete[left, r] + complete[right, r + 1]
                if score > best:
                    best, at = score, r
            incomplete[left, right] = best + scores[left, right]
            incomplete[right, left] = best + scores[right, left]
            splits[1, left, right], splits[1, right, left] = at, at + 1
            for side in range(2):
                head, end = (right, left) if side else (left, right)
                best, at = -np.inf, end
                for r in range(left + 1 - side, right + 1 - side):
                    score = incomplete[head, r] + ending[end, r]
                    if score > best:
                        best, at = score, r
                complete[head, end] = ending[end, head] = best
                splits[0, head, end] = at
    best, root = -np.inf, 1
    for r in range(1, n + 1):
        score = scores[0, r] + complete[r, 1] + complete[r, n]
        if score > best:
            best, root = score, r
    heads[root] = 0
    stack[0, 0], stack[0, 1], stack[1, 0], stack[1, 1] = root, 1, root, n
    top = 2
    while top:
        top -= 1
        head, end = stack[top, 0], stack[top, 1]
        if head != end:
            word = splits[0, head, end]
            heads[word] = head
            at = splits[1, head, word]
            stack[top, 1] = at
            stack[top + 1, 0], stack[top + 1, 1] = word, end
            stack[top + 2, 0], stack[top + 2, 1] = word, at + (1 if word > head else -1)
            top += 3
