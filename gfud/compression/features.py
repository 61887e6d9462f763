"""What the compressor knows of a kept word, and of the gap between two (McDonald 2006, 9.2.2).

A feature of a dropped word alone equals one of a kept word with the opposite weight, so only the
latter exist. The top word of a gap stands in for McDonald's dropped constituent.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from gfud.errors import InputError
from gfud.learning.features import Features, expand, hashed
from gfud.learning.kernels import Array
from gfud.learning.model_file import State
from gfud.parser.atoms import normal, shape
from gfud.trees import Sentence, Word

_COLUMNS = (
    *("tag", "word", "shape", "label", "path", "depth", "place", "commas", "enclosed", "negation"),
    *("marker", "size", "start", "before", "rank", "reported"),
)
"""``path`` has the word's label and the two above. The next four are of its phrase: the preposition
or conjunction, the length, the place, and what stands before it. ``rank`` counts its siblings
from the head outwards; ``reported`` tells whether the root has a ``ccomp``."""
_ROLES = "whgbc"
"""The word, its head, its grandparent, the root's dependent above it, and its clause's verb."""

_WORDS = """
w.tag; w.word; w.label; w.label w.tag; w.label w.size; w.label w.word; w.negation; w.shape w.label
w.depth; w.depth w.label; w.place; w.place b.label; w.commas; w.commas b.label; w.enclosed
w.tag h.tag; w.label h.label; w.path; w.label h.word; w-1.tag w.tag; w.tag w+1.tag
w.marker w.label; w.label w.before; w.label w.rank; w.start; w.label w.shape h.shape
h.label; h.label h.marker; h.label h.before; h.label h.rank; h.word; h.start; h.path
g.label; g.label g.marker; g.label g.before; g.label g.rank
b.label; b.label w.depth; b.label b.marker; b.label w.label; b.label b.before; b.label b.size
b.label b.rank; b.label b.start; b.word; w.reported b.label; w.reported b.label c.label
c.label; c.label b.label; c.label w.label; c.label c.marker; c.label c.before; c.start; c.word
"""
_JOINS = """
p.tag w.tag @gap; p.label w.label @gap; p.tag @gap; w.tag @gap; p.word @gap; w.word @gap
p.label @cut; w.label @cut; p.tag w.tag @cut; p.path @gap; w.path @gap
p.tag p+1.tag @gap; w-1.tag w.tag @gap; p+1.word @gap; w-1.word @gap
p.label p+1.label @gap; w-1.label w.label @gap; p.tag p+1.word @gap
g.label @cut,torn; g.path; g.label g.marker; g.label w.tag; g.label p.tag; g.label g.size
g.negation @torn,brackets; p+1.tag w-1.tag @brackets
"""
_CONTEXTS = ("gap", "cut", "torn", "brackets")
"""Whether there is a gap; which of the two words lose their heads to it; how many arcs from the
gap lead out of it; whether it leaves a bracket or quotation mark unmatched."""
_NESTING = {**dict.fromkeys([*"([{“«", "``"], 1), **dict.fromkeys([*")]}”»", "''"], -1)}


class Candidates(NamedTuple):
    """The slots of each position, and of each pair of them in the order of ``tril_indices``."""

    words: Array
    joins: Array

    def scores(self, weights: Array) -> Array:
        """``[i, j]``: the score of keeping j next after i. 0 and n + 1 are the edges."""
        scores = np.zeros((len(self.words), len(self.words)))
        scores[np.tril_indices(len(scores), -1)] = weights[self.joins].sum(axis=1)
        return np.asarray(scores.T + weights[self.words].sum(axis=1))

    def slots(self, kept: Sequence[int]) -> Array:
        """The slots of a compression."""
        path = np.array([0, *kept, len(self.words) - 1])
        joins = self.joins[path[1:] * (path[1:] - 1) // 2 + path[:-1]]
        return np.concatenate((self.words[path[1:]].ravel(), joins.ravel()))


class Templates:
    """The features of kept words and of joins; by default, those of a new model."""

    def __init__(
        self, words: Sequence[str] = (), joins: Sequence[str] = (), size: int = 1 << 20
    ) -> None:
        self.size = size
        self._words = Features(words or expand(_WORDS, _COLUMNS), size, _COLUMNS, _ROLES)
        joins = joins or expand(_JOINS, _COLUMNS, _CONTEXTS)
        self._joins = Features(joins, size, _COLUMNS, "pwg", _CONTEXTS)

    def state(self) -> State:
        """The templates, for the model file."""
        return {"words": self._words.templates, "joins": self._joins.templates}

    def candidates(self, sentence: Sentence) -> Candidates:
        """The slots of all compressions of a parsed sentence. O(n^2)."""
        if fault := sentence.tree_fault():
            raise InputError(fault[1], sentence.position)
        rows, depths, relatives = _described(sentence)
        edges = [[edge] * len(_COLUMNS) for edge in ("\tstart", "\tend", "\tnone")]
        table = [edges[0], *rows, *edges[1:]]
        atoms = np.array([[hashed(str(atom)) for atom in row] for row in table], np.uint32)
        joins = self._joins.slots(self._joins.shares(atoms), *_gaps(sentence, depths))
        members = np.array([[0] * len(_ROLES), *relatives, [0] * len(_ROLES)], np.int32)
        return Candidates(self._words.slots(self._words.shares(atoms), members), joins)


def _described(sentence: Sentence) -> tuple[list[Sequence[object]], list[int], list[list[int]]]:
    """The `_COLUMNS` of each word, its depth, and the words in its `_ROLES`."""
    words, below = sentence.words, sentence.dependents()
    lines = [[word] for word in words]
    phrases: list[list[int]] = [[] for _ in below]
    for line in lines:
        while head := line[-1].head:
            line.append(words[head - 1])
        for above in line:
            phrases[above.id].append(line[0].id)
    reported = [_label(w) for root in below[0] for w in below[root.id] if w.relation == "ccomp"]
    rows: list[Sequence[object]] = []
    relatives, commas, nesting, quotes = [], 0, 0, 0
    for word, line in zip(words, lines, strict=True):
        commas, quotes = commas + (word.form == ","), quotes + (word.form == '"')
        nesting += _NESTING.get(word.form, 0)
        negation = word.feats.get("Polarity") == "Neg" or word.feats.get("PronType") == "Neg"
        markers = [normal(w.form) for w in below[word.id] if w.relation in ("case", "mark", "cc")]
        start = next((i for i in phrases[word.id] if words[i - 1].upos != "PUNCT"), word.id)
        before = [w.form if w.upos == "PUNCT" else w.upos for w in words[: start - 1][-1:]]
        low, high = sorted((word.id, word.head or 0))
        rank = sum(low < w.id < high and w.upos != "PUNCT" for w in below[word.head or 0])
        rows.append((
            word.upos, normal(word.form), shape(word.form), _label(word),
            [_label(w) for w in line[:3]], min(len(line), 7), min(word.id // 4, 9), min(commas, 4),
            (nesting > 0, quotes % 2), negation, markers[:1], len(phrases[word.id]).bit_length(),
            min(start // 4, 9), before, min(rank, 3), reported[:1],
        ))  # fmt: skip
        clause = next((w for w in line if w.upos == "VERB"), line[-1])
        relatives.append([*[*(w.id for w in line), 0, 0][:3], line[-2:][0].id, clause.id])
    return rows, [len(line) for line in lines], relatives


def _label(word: Word) -> str:
    return word.deprel + ("<" if word.id < (word.head or 0) else ">")


def _gaps(sentence: Sentence, depths: list[int]) -> tuple[Array, Array]:
    """For each two positions: they and the top word between them, and their `_CONTEXTS`."""
    size = len(depths) + 2
    right, left = np.tril_indices(size, -1)
    heads = np.array([0, *(word.head for word in sentence.words), 0])
    gap = right - left > 1
    # Row i, column j: the least depth and position among the words i + 1 to j.
    ranks = np.array([size, *depths, size]) * size + np.arange(size)
    tops = np.minimum.accumulate(np.where(np.tri(size, dtype=np.bool_), 2 * size**2, ranks), axis=1)
    top = np.where(gap, tops[left, right - 1] % size, size)
    cut = sum(
        ((left < heads[w]) & (heads[w] < right)) << bit for bit, w in enumerate((left, right))
    )
    arcs = np.zeros((size, size), np.int32)
    arcs[heads[1:-1], np.arange(1, size - 1)] = 1
    sums, last = arcs.cumsum(axis=0).cumsum(axis=1), right - 1
    inside = sums[last, last] - sums[left, last] - sums[last, left] + sums[left, left]
    torn = np.minimum(sums[last, -1] - sums[left, -1] - inside, 3)
    forms = ["", *(word.form for word in sentence.words)]
    nesting = np.cumsum([_NESTING.get(form, 0) for form in forms])
    quotes = np.cumsum([form == '"' for form in forms])
    unmatched = (nesting[last] != nesting[left]) | ((quotes[last] - quotes[left]) % 2 == 1)
    members = np.column_stack((left, right, top)).astype(np.int32)
    # The ranges do not overlap, since variants of a template differ only by this number.
    contexts = (0 * left, 1 + gap, 3 + gap + cut, 8 + gap + torn, 13 + gap + unmatched)
    return members, np.column_stack(contexts).astype(np.uint16)
