"""Zeman's (2004, chapter 8) bigram parser, carried over to UD. It learns by counting.

An arc's weight is the share of such pairs of words that were linked in training: the same two
tags or lemmas, in the same order, at the same kind of distance. Zeman divides by the dependent's
count instead, which favours heads with common tags. Function words count as tags of their own
(his selective lexicalisation). His prepositions and conjunctions head their phrases; in UD they
do not, so a word's tag comes with the function word that opens its phrase.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from gfud.errors import SetupError
from gfud.learning.counts import Counts, locate
from gfud.learning.features import Features, expand
from gfud.learning.kernels import Array
from gfud.learning.model_file import State
from gfud.learning.progress import Progress, silently
from gfud.parser.atoms import COLUMNS, KIND_BITS, KINDS, SIGN, TAG, Atoms, common_features
from gfud.parser.bigram.tag_patterns import PatternCounts, Patterns, pattern_arcs
from gfud.parser.decoders.components import connect_components
from gfud.parser.settings import TrainingSettings
from gfud.trees import Sentence

_LEVELS = (
    "h.tag d.tag @span",
    "h.sign d.sign @span",
    "h.sign d.sign d.marker @span; h.sign h.marker d.sign @span",
    "h.lemma d.sign d.marker @near; h.sign d.lemma d.marker @near",
    "h.lemma d.lemma @near",
)
"""From general to specific. The counts of a level are added up, and smoothed by the one before."""
_PRIOR_PAIRS = 16
"""How many pairs of a level weigh as much as the estimate of the level before."""
_LABELS = """
h.lemma d.sign d.marker @side; h.sign d.sign d.marker @near; h.tag d.sign d.marker @side
h.tag d.sign @side; h.tag d.tag @side; d.tag @side
"""
"""From specific to general: an arc gets the commonest label of the first that was seen."""
_CONTEXTS = ("side", "near", "span")
_SETTINGS = ("kind", "delex", "morphology", "tagger", "several_heads", "seed")
_KEYS = 1 << 30
_LEAST_PAIRS = 8
"""Pairs that are rarer and were never linked are most of the table, and next to no evidence."""
_BATCH = 1 << 16


@dataclass
class BigramParser:
    """Heads and labels for tagged words. Each key has a count of pairs and one of links."""

    atoms: Atoms
    levels: list[list[str]]
    keys: Array
    counts: Array
    label_templates: list[str]
    labels: dict[str, str]
    patterns: Patterns

    kind = "bigram"

    def __post_init__(self) -> None:
        if self.counts.shape != (len(self.keys), 2):
            raise ValueError("the tables differ in size")
        templates = [template for level in self.levels for template in level]
        self._arcs = Features(templates, _KEYS, COLUMNS, "hd", _CONTEXTS)
        self._naming = Features(self.label_templates, _KEYS, COLUMNS, "hd", _CONTEXTS)

    @classmethod
    def train(
        cls, trees: Sequence[Sentence], settings: TrainingSettings, progress: Progress = silently
    ) -> BigramParser:
        """A parser from one pass over the trees, quadratic in the length of each."""
        plain = replace(TrainingSettings(), **{name: getattr(settings, name) for name in _SETTINGS})
        if unused := [name for name, value in vars(settings).items() if value != vars(plain)[name]]:
            raise SetupError(f"the bigram parser has no use for --{unused[0].replace('_', '-')}")
        atoms = Atoms(
            not settings.delex, common_features(trees) if settings.morphology else {}, False
        )
        pairs, links = Counts(), Counts()
        levels = [found for level in _LEVELS if (found := expand(level, atoms.used, _CONTEXTS))]
        naming = expand(_LABELS, atoms.used, _CONTEXTS)
        parser = cls(atoms, levels, np.zeros(0), np.zeros((0, 2)), naming, {}, {})
        labels: dict[int, Counter[str]] = defaultdict(Counter)
        patterns = PatternCounts()
        for tree in progress(trees, "counting"):
            rows, heads = atoms.of(tree), [0, *(word.head or 0 for word in tree.words)]
            for members, slots in parser._all_pairs(rows):
                linked = np.array(heads)[members[:, 1]] == members[:, 0]
                pairs.add(slots)
                links.add(slots[linked])
            for word, own in zip(tree.words, parser._label_keys(rows, heads), strict=True):
                for key in own if word.head else ():
                    labels[key][word.deprel] += 1
            patterns.add(rows[:-2, SIGN], heads)
        (keys, seen), (link_keys, link_counts) = pairs.totals(), links.totals()
        counts = np.column_stack((seen, 0 * seen))
        counts[keys.searchsorted(link_keys), 1] = link_counts
        kept = (seen >= _LEAST_PAIRS) | (counts[:, 1] > 0)
        parser.keys, parser.counts = keys[kept].astype(np.uint32), counts[kept]
        parser.labels = {str(k): c.most_common(1)[0][0] for k, c in labels.items() if c.total() > 1}
        parser.patterns = patterns.patterns()
        return parser

    def trees(
        self, sentences: Sequence[Sentence], k: int, guides: Sequence[Sentence | None]
    ) -> list[list[tuple[list[int], list[str]]]]:
        """One tree for each sentence, whatever k is: the search is greedy."""
        return [[self._tree(sentence)] for sentence in sentences]

    def _tree(self, sentence: Sentence) -> tuple[list[int], list[str]]:
        rows = self.atoms.of(sentence)
        weights = self._probabilities(rows)
        for head, dependent in pattern_arcs(self.patterns, rows[:-2, SIGN]):
            weights[head, dependent] += 1
        # Final punctuation waits until the rest is one tree, and hangs from its top.
        final = len(weights) > 2 and sentence.words[-1].upos == "PUNCT"
        heads = connect_components(weights[:-1, :-1] if final else weights).tolist()
        heads += [heads.index(0)] * final
        labels = [
            next(filter(None, map(self.labels.get, map(str, keys))), "dep") if head else "root"
            for head, keys in zip(heads[1:], self._label_keys(rows, heads), strict=True)
        ]
        return heads[1:], labels

    def _probabilities(self, rows: Array) -> Array:
        """``[head, dependent]``: the probability of the head, given the dependent and sentence."""
        size = len(rows) - 2
        weights = np.zeros((size, size))
        starts = np.cumsum([0, *map(len, self.levels[:-1])])
        for members, slots in self._all_pairs(rows):
            places, known = locate(self.keys, slots)
            counts = self.counts.take(places, axis=0, mode="clip") * known[..., None]
            pairs, links = np.add.reduceat(counts, starts, axis=1).T
            estimate = np.full(len(members), 0.01)
            for seen, linked in zip(pairs, links, strict=True):
                estimate = (linked + _PRIOR_PAIRS * estimate) / (seen + _PRIOR_PAIRS)
            weights[members[:, 0], members[:, 1]] = estimate
        weights[:, 1:] /= weights[:, 1:].sum(axis=0)
        return weights

    def state(self) -> State:
        """All that `from_state` needs."""
        names = ("levels", "label_templates", "labels", "patterns")
        table = {"keys": np.diff(self.keys, prepend=0).tolist(), "counts": self.counts.T.tolist()}
        atoms = {"lexical": self.atoms.lexical, "features": self.atoms.features, "guided": False}
        return {"atoms": atoms} | table | {name: getattr(self, name) for name in names}

    @classmethod
    def from_state(cls, state: State) -> BigramParser:
        """The parser that `state` describes."""
        keys = np.cumsum(state["keys"], dtype=np.uint32)
        if not len(keys):
            raise ValueError("the table is empty")
        counts = np.array(state["counts"], np.int32).T.copy()
        parts: State = {**state, "atoms": Atoms(**state["atoms"]), "keys": keys, "counts": counts}
        return cls(**parts)

    def _all_pairs(self, rows: Array) -> Iterator[tuple[Array, Array]]:
        """Batches of (head, dependent), each with its slots."""
        allowed = ~np.eye(len(rows) - 2, dtype=np.bool_)
        allowed[:, 0] = False
        pairs, shares = np.argwhere(allowed).astype(np.int32, order="C"), self._arcs.shares(rows)
        for start in range(0, len(pairs), _BATCH):
            members = pairs[start : start + _BATCH]
            yield members, self._arcs.slots(shares, members, _distances(rows, members))

    def _label_keys(self, rows: Array, heads: Sequence[int]) -> list[list[int]]:
        members = np.array([(head, d) for d, head in enumerate(heads) if d], np.int32)
        slots = self._naming.slots(self._naming.shares(rows), members, _distances(rows, members))
        keys: list[list[int]] = slots.tolist()
        return keys


def _distances(rows: Array, members: Array) -> Array:
    """The contexts of each pair. ``near`` is Zeman's distance: adjacent, apart, or across a comma.

    ``span`` adds the length, and whether the arc skips a verb or a word with the head's tag.
    """
    head, dependent = members.T
    left, right = np.minimum(head, dependent), np.maximum(head, dependent)

    def skips(kind: str) -> Array:
        so_far = np.cumsum(rows[:, KIND_BITS] >> KINDS.index(kind) & 1)
        return np.asarray(so_far[right - 1] > so_far[left])

    tags = np.unique(rows[:, TAG], return_inverse=True)[1]
    alike = np.cumsum(tags[:, None] == np.arange(tags.max() + 1), axis=0)
    rival = alike[right - 1, tags[head]] > alike[left, tags[head]]
    side, comma = head < dependent, skips("comma")
    near = side + 2 * np.where(right - left == 1, 0, 1 + comma)
    length = np.searchsorted([1, 2, 4, 8], right - left)
    span = side + 2 * comma + 4 * skips("VERB") + 8 * rival + 16 * length
    return np.column_stack((0 * side, side, near, span)).astype(np.uint16)
