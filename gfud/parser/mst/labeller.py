"""The second stage: labels for the arcs of a finished tree (McDonald 2006, 3.3 and 5.2)."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence

import numpy as np

from gfud.learning.chain import Chain, Items
from gfud.learning.features import Features
from gfud.learning.kernels import Array, kernel
from gfud.learning.progress import Progress
from gfud.parser.atoms import COLUMNS, GUIDE_HEAD, KIND_BITS, KINDS, SIGN, TAG
from gfud.trees import Sentence

ROLES = ("d", "h", "g", "l", "r", "m", "hm", "first", "second", "last", "opening", "closing")
"""The dependent, head and grandparent; the siblings to the left and right; the markers of the
dependent and of the head; the dependent's own dependents; the ends of its subtree."""
_D, _H, _G, _L, _R, _M, _HM, _FIRST, _SECOND, _LAST, _OPENING, _CLOSING = range(len(ROLES))

TREE_COLUMNS = ("side", "distance", "rank", "brood", "signs", "agreed")
"""Atoms that a tree adds: the head's side and distance; the number of like siblings nearer to
the head, and whether there is one further out; the set of the dependents' tags, with their sides;
the function words among them; whether the guide has the same head."""
_SIDE, _DISTANCE, _RANK, _BROOD, _SIGNS, _AGREED = range(len(COLUMNS), len(COLUMNS) + 6)

_MARKERS = sum(1 << KINDS.index(kind) for kind in ("ADP", "SCONJ", "CCONJ", "PART"))
_HELPERS = _MARKERS | 1 << KINDS.index("AUX")
_NOMINALS = sum(1 << KINDS.index(kind) for kind in ("NOUN", "PROPN", "PRON"))


def labels_of(sentences: Sequence[Sentence]) -> list[str]:
    """The usual label of roots, which outside UD need not be ``root``; then those of the rest."""
    roots = Counter(w.deprel for sentence in sentences for w in sentence.words if not w.head)
    others = {w.deprel for sentence in sentences for w in sentence.words if w.head}
    return [roots.most_common(1)[0][0], *sorted(others - {"root"} | {"dep"})]


def single_labels(sentences: Sequence[Sentence]) -> list[list[str]]:
    """The labels of subjects, and those of objects, if a head seldom has two of the kind."""
    groups = []
    for relations in (("nsubj", "csubj"), ("obj",)):
        arcs = [
            (number, word.head, word.deprel)
            for number, sentence in enumerate(sentences)
            for word in sentence.words
            if word.head and word.relation in relations and not word.deprel.endswith(":outer")
        ]
        if len({arc[:2] for arc in arcs}) > 0.98 * len(arcs):
            groups.append(sorted({label for *_, label in arcs}))
    return groups


def label_chain(labels: Sequence[str], size: int, weights: Array | None = None) -> Chain:
    """A model of labels in which group 1, that of the root, has the first label to itself."""
    is_root = np.arange(len(labels)) == 0
    components = [sorted({label, label.partition(":")[0]}) for label in labels]
    return Chain(components, np.array([~is_root, is_root]), size, weights)


class ArcLabeller:
    """Labels the dependents of each head as one sequence, from left to right.

    A head gets at most one label from each list in ``single``.
    """

    def __init__(
        self,
        templates: Sequence[str],
        size: int,
        labels: Sequence[str],
        weights: Array | None = None,
        single: Sequence[Sequence[str]] = (),
    ) -> None:
        self.single = single
        self._exclusive = [np.isin(labels, group) for group in single]
        self.features = Features(templates, size, COLUMNS + TREE_COLUMNS, ROLES)
        self.chain = label_chain(labels, size, weights)

    def items(self, atoms: Array, heads: Array) -> tuple[Items, Array]:
        """The words as items, sorted by head, and the index in the sentence of each."""
        wide = np.zeros((len(atoms), len(COLUMNS) + len(TREE_COLUMNS)), np.uint32)
        wide[:, : len(COLUMNS)] = atoms
        members = np.full((len(atoms), len(ROLES)), len(atoms) - 1, np.int32)
        _survey(wide, heads, members)
        order = heads[1:].argsort(kind="stable")
        members = members[order + 1]
        slots = self.features.slots(self.features.shares(wide), members)
        groups = (members[:, _H] == 0).astype(np.int32)
        return Items(slots, groups, members[:, _L] < len(heads)), order

    def label(self, atoms: Array, heads: Array) -> Array:
        """The number of each word's label."""
        items, order = self.items(atoms, heads)
        labels = np.empty(len(order), np.int32)
        labels[order] = self.chain.classify(items, self._exclusive)
        return labels

    def regrets(self, atoms: Array, heads: Array) -> tuple[Array, Array]:
        """What `label` gives, and ``[word - 1, label]``: the score lost by another label."""
        items, order = self.items(atoms, heads)
        labels, back = self.chain.classify(items, self._exclusive), order.argsort()
        return labels[back], self.chain.regrets(items, labels)[back]

    def train(
        self,
        examples: Iterable[tuple[Array, Array, Array]],
        epochs: int,
        seed: int,
        progress: Progress,
        extra: int = 0,
    ) -> None:
        """Learn from the atoms, heads and labels of sentences, the last ``extra`` only once."""
        sequences = []
        for atoms, heads, labels in examples:
            items, order = self.items(atoms, heads)
            sequences.append((items, labels[order]))
        self.chain.train(sequences, epochs, seed, progress, "labeller", extra)


@kernel
def _survey(atoms: Array, heads: Array, members: Array) -> None:
    size, missing = len(heads), len(atoms) - 1
    for d in range(1, size):
        h = heads[d]
        members[d, _D], members[d, _H] = d, h
        if h:
            members[d, _G] = heads[h]
        side, distance = np.int64(h < d), abs(h - d)
        atoms[d, _SIDE] = 1 + side
        atoms[d, _DISTANCE] = 1 + side + 2 * (distance if distance < 5 else 5 + (distance > 9))
        atoms[d, _AGREED] = 1 + (atoms[d, GUIDE_HEAD] == h)
        left, seen, nearer, further = members[h, _LAST], False, 0, 0
        members[d, _L], members[h, _LAST] = left, d
        if left == missing:
            members[h, _FIRST] = d
        else:
            members[left, _R] = d
            if members[h, _SECOND] == missing:
                members[h, _SECOND] = d
        kinds = atoms[d, KIND_BITS]
        for other in range(1, size):
            if heads[other] == h and other != d and (h < other) == (h < d):
                same = atoms[other, TAG] == atoms[d, TAG]
                seen |= same and other < d
                if same or (kinds & _NOMINALS and atoms[other, KIND_BITS] & _NOMINALS):
                    nearer += abs(other - h) < distance
                    further |= abs(other - h) > distance
        atoms[d, _RANK] = 1 + further + 2 * (nearer if nearer < 2 else 2)
        if not seen:
            atoms[h, _BROOD] += atoms[d, TAG] * (1 + 2 * side)
        if kinds & _HELPERS:
            atoms[h, _SIGNS] += atoms[d, SIGN]
        if kinds & _MARKERS and members[h, _M] == missing:
            members[h, _M] = d
        above = d
        while above:
            if members[above, _OPENING] == missing:
                members[above, _OPENING] = d
            members[above, _CLOSING] = d
            above = heads[above]
    for d in range(1, size):
        members[d, _HM] = members[heads[d], _M]
