"""Contexts: what features know of the words of an arc or a part together.

Each is a small number that is added to a slot. Their ranges do not overlap, and each tells the
arc's direction too.
"""

from __future__ import annotations

import numpy as np

from gfud.learning.kernels import Array, kernel
from gfud.parser.atoms import GUIDE_HEAD, KIND_BITS, KINDS, TAG

ARC_ROLES = ("h", "d")
ARC_CONTEXTS = ("dir", "dist", "rivals", "guide", "clause", *KINDS)
"""Direction; distance; whether words between have the head's tag, or the dependent's; how the
guide relates the two; verbs and punctuation between; the count of each kind of word between."""

PART_ROLES = ("h", "d", "s", "g")
PART_CONTEXTS = ("dir", "gap", "dirs", "guide")
"""Direction; distance from the sibling; the grandparent's side; which arcs the guide has."""

_BUCKETS = np.array([0, 0, 1, 2, 3, 4, 5, 5, 5, 5, 5, 6], np.int64)
_FIRST_KIND = 1 + ARC_CONTEXTS.index(KINDS[0])
_KIND_COUNT = len(KINDS)
_VERB, _PUNCT, _CCONJ = (KINDS.index(kind) for kind in ("VERB", "PUNCT", "CCONJ"))


def arc_contexts(atoms: Array, members: Array) -> Array:
    """A row of `ARC_CONTEXTS`, after a zero, for each row of head and dependent."""
    contexts = np.empty((len(members), 1 + len(ARC_CONTEXTS)), np.uint16)
    counts = np.zeros((len(atoms), _KIND_COUNT + 2), np.int32)
    _of_arcs(atoms, members, counts, contexts)
    return contexts


def part_contexts(atoms: Array, members: Array) -> Array:
    """A row of `PART_CONTEXTS`, after a zero, for each row of `PART_ROLES`."""
    contexts = np.empty((len(members), 1 + len(PART_CONTEXTS)), np.uint16)
    _of_parts(atoms, members, contexts)
    return contexts


@kernel
def _of_arcs(atoms: Array, members: Array, counts: Array, contexts: Array) -> None:
    # Row i counts the kinds before word i, then has the nearest words with its tag on each side.
    previous, following = _KIND_COUNT, _KIND_COUNT + 1
    for i in range(1, len(atoms)):
        for kind in range(_KIND_COUNT):
            counts[i, kind] = counts[i - 1, kind] + (atoms[i - 1, KIND_BITS] >> kind & 1)
        j = i - 1
        while j and atoms[j, TAG] != atoms[i, TAG]:
            j -= 1
        counts[i, previous], counts[i, following], counts[j, following] = j, len(atoms), i
    for a in range(len(members)):
        h, d = members[a, 0], members[a, 1]
        side = np.int64(h < d)
        left, right = (h, d) if side else (d, h)
        rivals = 2 * (counts[left, following] < right) + (counts[right, previous] > left)
        over_h, over_d = atoms[h, GUIDE_HEAD], atoms[d, GUIDE_HEAD]
        guide = 1 if over_d == h else 2 if over_h == d else 3 if over_h == over_d else 0
        if not guide and over_d < len(atoms) and atoms[over_d, GUIDE_HEAD] == h:
            guide = 4
        contexts[a, 0], contexts[a, 1] = 0, side
        contexts[a, 2] = 2 + 7 * side + _BUCKETS[right - left if right - left < 11 else 11]
        contexts[a, 3] = 16 + 4 * side + rivals
        contexts[a, 4] = 24 + 5 * side + guide
        clause = side
        for kind in (_VERB, _PUNCT, _CCONJ):
            clause = 2 * clause + (counts[right, kind] > counts[left + 1, kind])
        contexts[a, 5] = 34 + clause
        for kind in range(_KIND_COUNT):
            count = counts[right, kind] - counts[left + 1, kind]
            contexts[a, _FIRST_KIND + kind] = 50 + 6 * kind + 3 * side + (count > 0) + (count > 1)


@kernel
def _of_parts(atoms: Array, members: Array, contexts: Array) -> None:
    words = len(atoms) - 3
    for p in range(len(members)):
        h, d, s, g = members[p, 0], members[p, 1], members[p, 2], members[p, 3]
        side = np.int64(h < d)
        gap = abs(d - (s if s <= words else h))
        contexts[p, 0], contexts[p, 1] = 0, side
        contexts[p, 2] = 2 + 7 * side + _BUCKETS[gap if gap < 11 else 11]
        contexts[p, 3] = 16 + 4 * side + 2 * (g < h) + (g < d)
        agreed = (atoms[d, GUIDE_HEAD] == h) + 2 * (atoms[s, GUIDE_HEAD] == h)
        contexts[p, 4] = 24 + 4 * side + agreed
