"""A linear model that gives a class to each item of a sequence.

The labeller, the tagger and the tokeniser are all this model under different features.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from gfud.learning.kernels import Array, kernel, prefetch
from gfud.learning.mira import Constraint, Mira
from gfud.learning.progress import Progress
from gfud.learning.schedule import passes

_BEAM = 4
CAUTION = 0.1


class Items(NamedTuple):
    """A sequence to classify."""

    slots: Array
    """``[item, template]``, from `gfud.learning.features.Features`."""
    groups: Array
    """For each item, the row of `Chain.allowed` that applies."""
    linked: Array
    """For each item, whether its class is scored together with that of the item before."""


class Chain:
    """A first-order Markov model, searched by Viterbi's algorithm within a beam.

    A class scores the sum of its ``components``, so that ``nmod:poss`` can learn from ``nmod``.
    ``allowed[group, class]`` says which classes an item may take. Slots lie below ``size``.
    """

    def __init__(
        self,
        components: Sequence[Sequence[str]],
        allowed: Array,
        size: int,
        weights: Array | None = None,
    ) -> None:
        numbers: dict[str, int] = {}
        self._components = np.full((len(components), max(map(len, components)) + 1), -1, np.int32)
        for row, names in zip(self._components, components, strict=True):
            row[: len(names)] = [numbers.setdefault(name, len(numbers)) for name in names]
        self._width = len(numbers)
        self.allowed = np.ascontiguousarray(allowed, np.bool_)
        # Each class has a row of weights for the classes that may follow it.
        self._transitions = (np.arange(1, len(components) + 1) * 0x9E3779B1 >> 5) % size
        length = size + max(len(components), self._width)
        self.weights = np.zeros(length, np.float32) if weights is None else weights
        fits = self.allowed.shape[1:] == (len(components),) and self.weights.shape == (length,)
        if not fits or not self.allowed.any(axis=1).all():
            raise ValueError("the weights do not fit the classes")

    def scores(self, items: Items) -> Array:
        """``[item, class]`` without transitions; ``-inf`` where the class is not allowed."""
        scores = np.empty((len(items.slots), len(self._components)), np.float32)
        sums = np.empty(self._width, np.float32)
        _emit(self.weights, items.slots, items.groups, self.allowed, self._components, sums, scores)
        return scores

    def classify(
        self, items: Items, exclusive: Sequence[Array] = (), only: Mapping[int, Array] | None = None
    ) -> Array:
        """The best classes. Ties go to the lower number.

        Of the classes in each mask of ``exclusive``, a run of linked items gets at most one: the
        item that would lose most without it keeps it. ``only`` has masks of the classes that
        some items may take, which count unless they leave the item none.
        """
        scores = self.scores(items)
        for item, mask in (only or {}).items():
            if np.isfinite(scores[item, mask]).any():
                scores[item, ~mask] = -np.inf
        classes = self._search(scores, items.linked)
        runs = np.cumsum(~items.linked) if exclusive else classes
        while clash := _clash(classes, runs, exclusive):
            rivals, mask = clash
            leads = scores[rivals, classes[rivals]] - scores[rivals][:, ~mask].max(axis=1)
            scores[np.ix_(np.delete(rivals, leads.argmax()), mask)] = -np.inf
            classes = self._search(scores, items.linked)
        return classes

    def regrets(self, items: Items, classes: Array) -> Array:
        """``[item, class]``: the score lost if that item alone changed to that class."""
        scores, every = self.scores(items), np.arange(len(self._components))
        later = np.flatnonzero(items.linked)
        scores[later] += self.weights[self._transitions[classes[later - 1], None] + every]
        scores[later - 1] += self.weights[self._transitions + classes[later, None]]
        regrets: Array = scores[np.arange(len(classes)), classes, None] - scores
        return regrets

    def train(
        self,
        examples: Sequence[tuple[Items, Array]],
        epochs: int,
        seed: int,
        progress: Progress,
        name: str,
        extra: int = 0,
    ) -> None:
        """Learn from items and their right classes, by cost-augmented averaged MIRA.

        The last ``extra`` examples count for less: see `gfud.learning.schedule.passes`.
        """
        mira = Mira(len(self.weights), CAUTION)
        self.weights = mira.weights
        for epoch, order in enumerate(passes(examples, epochs, seed, extra), 1):
            for items, gold in progress(order, f"{name}, epoch {epoch}"):
                scores = self.scores(items)
                scores[np.arange(len(gold)), gold] -= 1
                found = self._search(scores, items.linked)
                wrong = found != gold
                if loss := np.count_nonzero(wrong):
                    slots = [self.slots_of(items, classes, wrong) for classes in (gold, found)]
                    mira.update([Constraint(slots[0], slots[1], float(loss))])
                else:
                    mira.update([])
        self.weights = mira.averaged()

    def slots_of(self, items: Items, classes: Array, chosen: Array) -> Array:
        """The weights that the classes of the items in the mask ``chosen`` take part in."""
        each = items.slots.shape[1] * self._components.shape[1] + 2
        slots = np.empty(np.count_nonzero(chosen) * each, np.uint32)
        count = _collect(
            items.slots, items.linked, classes, chosen, self._components, self._transitions, slots
        )
        return slots[:count]

    def _search(self, scores: Array, linked: Array) -> Array:
        classes = np.empty(len(scores), np.int32)
        beams = np.empty((len(scores), _BEAM, 2), np.int32)
        totals = np.full((len(scores), _BEAM), -np.inf, np.float32)
        _viterbi(scores, linked, self.weights, self._transitions, beams, totals, classes)
        return classes


def _clash(classes: Array, runs: Array, masks: Sequence[Array]) -> tuple[Array, Array] | None:
    """Several items of one run whose classes are in one mask, and that mask."""
    for mask in masks:
        chosen = np.flatnonzero(mask[classes])
        own = runs[chosen].tolist()
        if len(set(own)) < len(own):
            return chosen[runs[chosen] == max(own, key=own.count)], mask
    return None


@kernel
def _emit(
    weights: Array,
    slots: Array,
    groups: Array,
    allowed: Array,
    components: Array,
    sums: Array,
    scores: Array,
) -> None:
    for i in range(len(slots)):
        for c in range(len(sums)):
            sums[c] = 0
        for t in range(slots.shape[1]):
            for line in range(0, len(sums) + 15, 16):  # a cache line holds 16 weights
                prefetch(weights, slots[i + (i + 1 < len(slots)), t] + line)
            slot = slots[i, t]
            for c in range(len(sums)):
                sums[c] += weights[slot + np.uint64(c)]
        for c in range(len(components)):
            score = np.float32(-np.inf)
            if allowed[groups[i], c]:
                score, k = sums[np.uint32(components[c, 0])], 1
                while components[c, k] >= 0:
                    score += sums[np.uint32(components[c, k])]
                    k += 1
            scores[i, c] = score


@kernel
def _viterbi(
    scores: Array,
    linked: Array,
    weights: Array,
    transitions: Array,
    beams: Array,  # [item, rank]: the class, and the rank that it came from
    totals: Array,
    classes: Array,
) -> None:
    for i in range(len(scores)):
        beams[i, 0, 0] = beams[i, 0, 1] = 0
        for c in range(scores.shape[1]):
            total, source = scores[i, c], 0
            if total > -np.inf and linked[i]:
                best = np.float32(-np.inf)
                for rank in range(_BEAM):
                    if totals[i - 1, rank] > -np.inf:
                        way = totals[i - 1, rank] + weights[transitions[beams[i - 1, rank, 0]] + c]
                        if way > best:
                            best, source = way, rank
                total += best
            rank = _BEAM
            while rank and total > totals[i, rank - 1]:
                rank -= 1
                if rank + 1 < _BEAM:
                    totals[i, rank + 1] = totals[i, rank]
                    beams[i, rank + 1, 0] = beams[i, rank, 0]
                    beams[i, rank + 1, 1] = beams[i, rank, 1]
            if rank < _BEAM:
                totals[i, rank], beams[i, rank, 0], beams[i, rank, 1] = total, c, source
    rank = 0
    for i in range(len(scores) - 1, -1, -1):
        classes[i], rank = beams[i, rank, 0], beams[i, rank, 1]


@kernel
def _collect(
    slots: Array,
    linked: Array,
    classes: Array,
    chosen: Array,
    components: Array,
    transitions: Array,
    found: Array,
) -> int:
    count = 0
    for i in range(len(slots)):
        if linked[i] and (chosen[i] or chosen[i - 1]):
            found[count] = transitions[classes[i - 1]] + classes[i]
            count += 1
        k = 0
        while chosen[i] and components[classes[i], k] >= 0:
            for t in range(slots.shape[1]):
                found[count + t] = slots[i, t] + components[classes[i], k]
            count += slots.shape[1]
            k += 1
    return count
