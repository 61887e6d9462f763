"""How alike two treebanks are in P(label | head's tag) (Kolachina 2019, 4.3.1)."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from gfud.trees import Sentence

_UNSEEN = 0.5
_SHOWN = 10


class Entropies(NamedTuple):
    """In bits: of each treebank, and of the real one under the generated one's distribution."""

    real: float
    generated: float
    cross: float


class Comparison:
    """The arcs of a real and a generated treebank, by the head's UPOS and the label."""

    def __init__(self, real: Iterable[Sentence], generated: Iterable[Sentence]) -> None:
        self._real, self._generated = _arcs(real), _arcs(generated)
        self._labels = len({label for _, label in self._real + self._generated})

    def entropies(self, per_arc: bool = True) -> Entropies:
        """The mean over arcs; or else the sum over the heads' tags, however rare."""
        real, generated = self._real, self._generated
        return Entropies(
            self._bits(real, real, 0, per_arc),
            self._bits(generated, generated, 0, per_arc),
            self._bits(real, generated, _UNSEEN, per_arc),
        )

    def report(self) -> str:
        """Two Markdown tables: the entropies, and the arcs whose shares differ most."""
        lines = ["| H(label given head's tag) | Real | Generated | Cross |", "|---|--:|--:|--:|"]
        for name, per_arc in (("bits an arc", True), ("sum over tags", False)):
            lines.append("| {} | {:.2f} | {:.2f} | {:.2f} |".format(name, *self.entropies(per_arc)))
        sizes = [(arcs, arcs.total() or 1) for arcs in (self._real, self._generated)]
        shares = {
            arc: [100 * arcs[arc] / size for arcs, size in sizes]
            for arc in sorted(self._real + self._generated)
        }
        lines += ["", "| Head | Label | Real % | Generated % |", "|---|---|--:|--:|"]
        for arc in sorted(shares, key=lambda arc: -abs(shares[arc][0] - shares[arc][1]))[:_SHOWN]:
            lines.append("| {} | {} | {:.1f} | {:.1f} |".format(*arc, *shares[arc]))
        return "\n".join(lines) + "\n"

    def _bits(
        self,
        seen: Counter[tuple[str, str]],
        model: Counter[tuple[str, str]],
        unseen: float,
        per_arc: bool,
    ) -> float:
        seen_heads, model_heads, size = _heads(seen), _heads(model), seen.total()
        return math.fsum(
            count
            / (size if per_arc else seen_heads[tag])
            * math.log2((model_heads[tag] + unseen * self._labels) / (model[tag, label] + unseen))
            for (tag, label), count in seen.items()
        )


def _arcs(sentences: Iterable[Sentence]) -> Counter[tuple[str, str]]:
    return Counter(
        (sentence.words[word.head - 1].upos, word.relation)
        for sentence in sentences
        for word in sentence.words
        if word.head
    )


def _heads(arcs: Counter[tuple[str, str]]) -> Counter[str]:
    heads: Counter[str] = Counter()
    for (tag, _), count in arcs.items():
        heads[tag] += count
    return heads
