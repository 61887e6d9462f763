"""Induction by a log-linear model of the target language, learned from the projected arcs.

A word's true head is hidden. The model gives P(head | sentence) from the types of the arc, which
look at the target alone; the projected weight is noisy evidence. Online EM takes their product as
the posterior (E) and moves the model towards it by one AdaGrad step (M). The model cannot express
the aligner's errors, which are scattered, so it learns what the right arcs have in common. Labels
are learned likewise. A sentence costs O(n^2), and O(n^3) to decode; memory is constant.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from gfud.learning.kernels import Array
from gfud.parser.decoders.chu_liu_edmonds import chu_liu_edmonds
from gfud.parser.decoders.eisner import eisner
from gfud.projection.arc_types import ArcTypes, Template, parse_template
from gfud.projection.bitext import Census
from gfud.projection.graph import SURE_LINK, Graph, arc_weight
from gfud.projection.plain import LONG, PlainModel, nearer_first

TEMPLATES = (
    "upos side distance",
    "upos side rivals",
    "upos side between",
    "upos side agreement",
    "upos side inflection",
    "h.upos d.word side rivals",
    "upos side d.previous h.next",
    "upos side d.next h.previous",
    "upos side previous",
    "upos side next",
    "d.upos side distance",
    "upos side d.marker rivals",
    "upos side marker",
    "upos side clause",
    "upos clause d.marker d.inflection",
)
_LABEL_TEMPLATES = tuple(
    map(
        parse_template,
        (
            "d.upos",
            "upos side",
            "upos side d.marker",
            "upos side d.marker d.inflection",
            "upos d.word side",
            "upos side distance",
            "upos side between",
            "upos side d.previous",
            "upos side d.next",
        ),
    )
)
_ARC_BITS, _LABEL_BITS, _MAX_LABELS = 21, 15, 100
_SURE_ARC = arc_weight(SURE_LINK, SURE_LINK)
_TRAINING_TRUST = 1.5  # the power of the evidence in the E step
_CROSSING_COST = 5.0  # in nats: by how much a non-projective tree must beat the best projective one
_LEAF_COST = 3.0
_LABEL_TRUST = 1.5


class _Weights:
    """A hashed table of weights, learned by AdaGrad."""

    def __init__(self, shape: tuple[int, ...], rate: float) -> None:
        self.values = np.zeros(shape, np.float32)
        self._squares = np.zeros(shape, np.float32)
        self._sums = np.zeros(shape, np.float32)
        self._rate = rate

    def step(self, slots: Array, gradient: Array) -> None:
        """Ascend; ``gradient`` is the same for all templates, the first axis of ``slots``."""
        each = np.tile(gradient.astype(np.float32), (len(slots),) + (1,) * (gradient.ndim - 1))
        slots = slots.ravel()
        np.add.at(self._sums, slots, each)
        sums = self._sums[slots]
        self._sums[slots] = 0
        squares = self._squares[slots] = self._squares[slots] + sums * sums
        self.values[slots] += self._rate * sums / np.sqrt(squares + 0.3)

    def __getstate__(self) -> dict[str, Array]:
        return {"values": self.values}  # workers only read


class ContextualModel(PlainModel):
    """Scores arcs and labels by what the whole corpus says of their types, and by the evidence."""

    def __init__(self, templates: Sequence[Template], census: Census) -> None:
        self._templates = templates
        # Tags that seldom head anything in the source will not in the target either.
        self._leaves = {tag for tag, n in census.words.items() if census.heads[tag] + 20 < n / 10}
        common = [label for label, _ in census.labels.most_common(_MAX_LABELS)]
        self._labels = {label: n for n, label in enumerate(dict.fromkeys(["dep", *common]))}
        self._arcs = _Weights((2**_ARC_BITS,), 0.1)
        self._roles = _Weights((2**_LABEL_BITS, len(self._labels)), 0.15)
        self._sure = self._words = 1

    def learn(self, graphs: Iterable[Graph]) -> None:
        """One pass of online EM."""
        for graph in graphs:
            if len(graph.weights) > LONG:
                continue
            types = ArcTypes(graph)
            slots = types.slots(self._templates, _ARC_BITS)
            scores = self._arcs.values[slots].sum(0)
            np.fill_diagonal(scores, -np.inf)
            posterior = _softmax(scores + self._evidence(graph, _TRAINING_TRUST), 0)
            gradient = posterior - _softmax(scores, 0)
            gradient[:, 0] = 0
            moved = abs(gradient) > 1e-3
            self._arcs.step(slots[:, moved], gradient[moved])
            self._learn_labels(graph, types, posterior)
            self._sure += int((graph.weights >= _SURE_ARC).any(0).sum())
            self._words += len(graph.weights) - 1

    def _learn_labels(self, graph: Graph, types: ArcTypes, posterior: Array) -> None:
        arcs = [(*arc, self._labels[x]) for arc, x in graph.labels.items() if x in self._labels]
        if arcs:
            heads, words, labels = np.array(arcs).T
            slots = types.slots(_LABEL_TEMPLATES, _LABEL_BITS)[:, heads, words]
            gradient = -_softmax(self._roles.values[slots].sum(0), 1)
            gradient[np.arange(len(arcs)), labels] += 1
            self._roles.step(slots, gradient * posterior[heads, words, None])

    def tree(self, graph: Graph) -> list[tuple[int, str]]:
        types = ArcTypes(graph)
        # The more words have an arc that all alignments agree on, the more the evidence is worth.
        trust = min(10.0, max(0.55, 0.4 * self._sure / max(1, self._words - self._sure)))
        scores = self._evidence(graph, trust)
        for template in self._templates:
            scores += self._arcs.values[types.slots([template], _ARC_BITS)[0]]
        words = np.arange(1, len(scores))
        heads = chu_liu_edmonds(scores)[1:]
        if len(scores) <= LONG:
            projective = eisner(scores)[1:]
            if (scores[heads, words] - scores[projective, words]).sum() < _CROSSING_COST / trust:
                heads = projective
        slots = [types.slots([t], _LABEL_BITS)[0, heads, words] for t in _LABEL_TEMPLATES]
        roles = self._roles.values[np.array(slots)].sum(0)
        for word, head in enumerate(heads.tolist(), 1):
            if (label := graph.label(head, word)) in self._labels:
                strength = 1 if (head, word) in graph.labels else 0.5 * (label != "dep")
                roles[word - 1, self._labels[label]] += _LABEL_TRUST * max(1, trust / 2) * strength
        names = list(self._labels)
        best = zip(heads.tolist(), roles.argmax(1).tolist(), strict=True)
        return [(head, names[label] if head else "root") for head, label in best]

    def _evidence(self, graph: Graph, trust: float) -> Array:
        """An arc with an unlinked end counts as none: such arcs are many, and mostly wrong."""
        headship = [0.0, *(-_LEAF_COST * (w.upos in self._leaves) for w in graph.target.words)]
        weights = nearer_first(np.maximum(graph.weights, SURE_LINK))
        evidence: Array = trust * np.log(weights) + np.array(headship)[:, None]
        return evidence


def _softmax(scores: Array, axis: int) -> Array:
    shares: Array = np.exp(scores - scores.max(axis, keepdims=True))
    shares /= shares.sum(axis, keepdims=True)
    return shares
