"""Feature templates, and their hashing to slots of a weight table.

A template such as ``h.tag d.word d-1.tag @distance`` joins atoms (`gfud.parser.atoms`) of the
words that fill some roles, or of their neighbours, and perhaps one context: a small number that
belongs to the words together. The hash is a sum of one product for each atom, so each word's
share in each role is computed once, and a feature then costs a few additions.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from zlib import crc32

import numpy as np

from gfud.learning.kernels import Array, kernel, prefetch

_BATCH = 32
_TERM = re.compile(r"([a-z]+)([-+][0-9])?\.(\w+)")


def hashed(text: str) -> int:
    """32 bits that are the same in every run. The last steps undo the linearity of a CRC."""
    bits = crc32(text.encode("utf-8", "replace"), 1) * 0x9E3779B1 & 0xFFFFFFFF
    return bits ^ bits >> 15


def table_size(examples: int, slots_each: int, most_bits: int = 22) -> int:
    """A power of two that leaves room for the features of a training set."""
    return 1 << min(max((examples * slots_each).bit_length(), 14), most_bits)


def expand(table: str, atoms: Collection[str], contexts: Collection[str] = ()) -> list[str]:
    """The templates of a table that use only the given atoms and contexts.

    Templates are split by ``;`` or lines. ``@a,b`` makes one template for each context, and
    ``*`` one for each morphological feature.
    """
    features = [atom for atom in atoms if re.fullmatch("f[0-9]+", atom)]
    templates = []
    for entry in filter(str.strip, re.split("[;\n]", table)):
        body, _, listed = entry.partition("@")
        bodies = [body.replace("*", feature) for feature in features] if "*" in body else [body]
        for terms in map(str.split, bodies):
            if all(term.partition(".")[2] in atoms for term in terms):
                chosen = [f"@{name}" for name in listed.strip().split(",") if name in contexts]
                endings = [[context] for context in chosen] if listed else [[]]
                templates += [" ".join(terms + ending) for ending in endings]
    return templates


class Features:
    """Templates, compiled for atoms, roles and contexts in a given order.

    ``size`` is the power of two below which all slots lie. A feature that scores several classes
    owns the ``stride`` weights from its slot on.
    """

    def __init__(
        self,
        templates: Sequence[str],
        size: int,
        atoms: Sequence[str],
        roles: Sequence[str] = ("w",),
        contexts: Sequence[str] = (),
        stride: int = 1,
    ) -> None:
        if not 1 < size <= 1 << 30 or size & size - 1:
            raise ValueError("the size of a weight table is not a power of two")
        self.templates = list(templates)
        self.size = size
        terms, salts, selected = [], [], []
        for number, template in enumerate(templates):
            body, _, context = map(str.strip, template.partition("@"))
            # The context stays out of the hash, so that its variants share a cache line.
            salts.append(hashed(body))
            selected.append(1 + contexts.index(context) if context else 0)
            for term in body.split():
                if not (match := _TERM.fullmatch(term)):
                    raise ValueError(f"bad feature template {template}")
                role, offset, atom = roles.index(match[1]), int(match[2] or 0), match[3]
                factor = hashed(f"{term} in {body}") | 1
                terms.append(
                    (role * len(templates) + number, offset + 9, atoms.index(atom), factor)
                )
        self._terms = np.array(terms, np.uint32).reshape(-1, 4)
        self._roles = len(roles)
        self._plan = np.array([salts, selected], np.uint32)
        self._shift = 33 - size.bit_length()
        self._stride = stride
        self._batch = np.empty((_BATCH, len(templates)), np.uint32)

    def shares(self, atoms: Array) -> Array:
        """Each word's share in the hash of each template, ``[word, role, template]``.

        A neighbour beyond either end of ``atoms`` reads as its last row.
        """
        shares = np.zeros((len(atoms), self._roles * len(self.templates)), np.uint32)
        _share(atoms, self._terms, shares)
        return shares.reshape(len(atoms), self._roles, len(self.templates))

    def slots(self, shares: Array, members: Array, contexts: Array | None = None) -> Array:
        """``[item, template]``, for items given as rows of the words that fill the roles.

        Column 0 of ``contexts`` is zero, and the named contexts follow.
        """
        if contexts is None:
            contexts = np.zeros((len(members), 1), np.uint16)
        slots = np.empty((len(members), len(self.templates)), np.uint32)
        _place(shares, members, contexts, self._plan, self._shift, self._stride, slots)
        return slots

    def word_slots(self, atoms: Array, start: int, stop: int) -> Array:
        """The slots of templates with one role, for each of a range of words."""
        return self.slots(self.shares(atoms), np.arange(start, stop, dtype=np.int32)[:, None])

    def scores(
        self,
        weights: Array,
        shares: Array,
        members: Array,
        contexts: Array,
        twins: Array | None = None,
    ) -> Array:
        """The sum of each item's weights, for two or four roles.

        An item whose twin is an earlier item takes its score, and one whose twin is -1 gets 0.
        """
        if twins is None:
            twins = np.arange(len(members), dtype=np.int32)
        scores = np.empty(len(members), np.float32)
        _score(
            weights, shares, members, contexts, twins, self._plan, self._shift, self._batch, scores
        )
        return scores


@kernel
def _share(atoms: Array, terms: Array, shares: Array) -> None:
    last = np.uint32(len(atoms) - 1)
    for start in range(0, len(atoms), 32):  # few enough words for their shares to stay cached
        for t in range(len(terms)):
            target, offset, column, factor = terms[t, 0], terms[t, 1], terms[t, 2], terms[t, 3]
            for word in range(start, start + 32 if start + 32 < len(atoms) else len(atoms)):
                row = np.uint32(word + offset - 9)
                shares[np.uint32(word), target] += (
                    atoms[row if row < last else last, column] * factor
                )


@kernel
def _place(
    shares: Array,
    members: Array,
    contexts: Array,
    plan: Array,
    shift: int,
    stride: int,
    slots: Array,
) -> None:
    mask = (1 << 32 - shift) - 1
    for i in range(len(members)):
        for t in range(plan.shape[1]):
            slots[i, t] = plan[0, t]
        for role in range(shares.shape[1]):
            word = np.uint32(members[i, role])
            for t in range(plan.shape[1]):
                slots[i, t] += shares[word, role, t]
        for t in range(plan.shape[1]):
            slots[i, t] = (np.int64(slots[i, t]) >> shift) + contexts[i, plan[1, t]] * stride & mask


@kernel
def _score(
    weights: Array,
    shares: Array,
    members: Array,
    contexts: Array,
    twins: Array,
    plan: Array,
    shift: int,
    batch: Array,
    scores: Array,
) -> None:
    # Most of the time goes to cache misses, so a batch of weights is ordered before any is read.
    mask, bits, width = np.uint32((1 << 32 - shift) - 1), np.uint32(shift), plan.shape[1]
    filled = done = 0
    for i in range(len(members)):
        if twins[i] == i:
            row, four = np.uint32(filled), shares.shape[1] > 2
            h, d = np.uint32(members[i, 0]), np.uint32(members[i, 1])
            s, g = (np.uint32(members[i, 2]), np.uint32(members[i, 3])) if four else (h, d)
            for t in range(width):
                code = plan[0, t] + shares[h, 0, t] + shares[d, 1, t]
                if four:
                    code += shares[s, 2, t] + shares[g, 3, t]
                batch[row, t] = slot = (np.uint32(code) >> bits) + contexts[i, plan[1, t]] & mask
                prefetch(weights, slot)
            filled += 1
        if filled == len(batch) or i == len(members) - 1:
            filled = 0
            for j in range(done, i + 1):
                total = np.float32(0)
                if twins[j] == j:
                    row = np.uint32(filled)
                    for t in range(width):
                        total += weights[batch[row, t]]
                    filled += 1
                elif twins[j] >= 0:
                    total = scores[twins[j]]
                scores[j] = total
            filled, done = 0, i + 1
