"""Sentence compression, learned with MIRA from pairs of sentences (McDonald 2006, chapter 9)."""

from __future__ import annotations

import random
from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest

import numpy as np

from gfud.compression.features import Candidates, Templates
from gfud.errors import InputError, OnError, SetupError, stop
from gfud.formats.conllu import Block, decode
from gfud.learning import model_file
from gfud.learning.kernels import Array
from gfud.learning.mira import Constraint, Mira, rounded
from gfud.learning.model_file import State
from gfud.paths import StrPath
from gfud.trees import Sentence, Word

Pair = tuple[Sentence, list[int]]
"""A parsed sentence, and the ids of the words that its compression keeps."""

_KIND = "compressor"
_RUNS, _EPOCHS = 5, 3
"""On a few hundred pairs the weights depend much on their order, so several runs are averaged."""
_CAUTION = 0.05
_DROP_COST, _KEEP_COST = 1.5, 1.0
"""The loss of a word wrongly dropped, and of one wrongly kept."""


class Compressor:
    """Chooses the words to keep. The sentence's tree is evidence, not a constraint."""

    def __init__(self, templates: Templates, weights: Array) -> None:
        self._templates, self._weights = templates, weights

    @classmethod
    def train(cls, pairs: Iterable[Pair], seed: int = 1) -> Compressor:
        """A compressor learned from examples, such as `aligned` gives."""
        templates = Templates()
        examples = [(templates.candidates(sentence), kept) for sentence, kept in pairs]
        if not examples:
            raise InputError("there are no pairs to train on")
        weights, rng = np.zeros(templates.size, np.float32), random.Random(seed)
        for _ in range(_RUNS):
            mira = Mira(templates.size, _CAUTION)
            for _ in range(_EPOCHS):
                rng.shuffle(examples)
                for candidates, kept in examples:
                    mira.update(_constraints(candidates, kept, mira.weights))
            weights += mira.averaged()
        return cls(templates, rounded(weights / _RUNS))

    @classmethod
    def load(cls, path: StrPath) -> Compressor:
        """The compressor in a file, or a `SetupError`."""

        def build(kind: str, state: State) -> Compressor:
            if kind != _KIND:
                raise SetupError("this is a parser; make a compressor with gfud compress --train")
            weights = state["weights"]
            return cls(Templates(state["words"], state["joins"], len(weights)), weights)

        return model_file.read(path, build)

    def save(self, path: StrPath) -> None:
        """Write the compressor as a model file."""
        model_file.write(path, _KIND, self._templates.state() | {"weights": self._weights})

    def kept(self, sentence: Sentence, length: int | None = None) -> list[int]:
        """The ids of the words to keep: at least one, and ``length`` if there are so many."""
        return best_path(self._templates.candidates(sentence).scores(self._weights), length)

    def compress(self, sentence: Sentence, length: int | None = None) -> str:
        """The text of the kept words."""
        return spelled(sentence, self.kept(sentence, length))


def best_path(scores: Array, length: int | None = None) -> list[int]:
    """The best rising path from the first position to the last, without those two.

    ``scores[i, j]`` is for keeping j next after i. O(n^2), or O(n^2 length) with a length.
    """
    size = len(scores)
    steps = 1 if length is None else min(max(length, 1), size - 2) + 1
    # Column r is for paths of r steps; without a length, all share one column.
    shift = length is not None
    best = np.full((size, steps + shift), -np.inf)
    back = np.zeros(best.shape, np.int32)
    best[0, 0] = 0
    for j in range(1, size):
        totals = best[:j, :steps] + scores[:j, j, None]
        if j == size - 1:
            totals[0] = -np.inf
        best[j, shift:], back[j, shift:] = totals.max(axis=0), totals.argmax(axis=0)
    path, at, column = [], size - 1, steps + shift - 1
    while at := int(back[at, column]):
        path.append(at)
        column -= shift
    return path[::-1]


def aligned(
    blocks: Iterable[Block], shorts: Iterable[str], on_error: OnError = stop
) -> Iterator[Pair]:
    """Each parsed sentence, with the words that its line of ``shorts`` keeps."""
    for number, (block, short) in enumerate(zip_longest(blocks, shorts), 1):
        if block is None:
            if short.strip():
                raise InputError(f"compression {number} has no sentence")
            continue
        if short is None:
            raise InputError(f"sentence {number} has no compression", block.position)
        try:
            sentence = decode(block)
            if not (kept := kept_words(sentence, short)):
                cause = f"compression {number} is not this sentence with some words left out"
                raise InputError(cause, block.position)
        except InputError as error:
            on_error(error)
        else:
            yield sentence, kept


def kept_words(sentence: Sentence, short: str) -> list[int]:
    """The words that spell ``short``, whatever its case and spacing, with the fewest gaps.

    Empty if there are none. Spelling lets the two sentences be tokenised differently.
    """
    target = _letters(short)
    units = [(word.id, word.id, word.form) for word in sentence.words]
    units += [(token.first, token.last, token.form) for token in sentence.multiwords]
    # By the letters spelled and the last word used: the gaps so far, and the words.
    ways: dict[int, dict[int, tuple[int, list[int]]]] = {0: {0: (0, [])}}

    def best_before(done: int, word: int) -> tuple[int, list[int]] | None:
        earlier = (way for way in ways.get(done, {}).items() if way[0] < word)
        return min(((gaps + (0 < i < word - 1), ids) for i, (gaps, ids) in earlier), default=None)

    for first, last, form in sorted(units):
        letters = _letters(form)
        for done in [done for done in ways if target.startswith(letters, done)]:
            if found := best_before(done, first):
                way = (found[0], [*found[1], *range(first, last + 1)])
                ends = ways.setdefault(done + len(letters), {})
                ends[last] = min(way, ends.get(last, way))
                # Ways that ended further back all need a gap from here on, so the best will do.
                for _, end in sorted((ends[end], end) for end in ends if end < first - 1)[1:]:
                    del ends[end]
    finished = best_before(len(target), len(sentence.words) + 1)
    return finished[1] if finished else []


def spelled(sentence: Sentence, kept: Sequence[int]) -> str:
    """Some of a sentence's words as text. Spacing and whole multiword tokens are as they were."""
    wanted, text = set(kept), ""
    space = adjacent = False
    for token in sentence.tokens():
        ids = [token.id] if isinstance(token, Word) else range(token.first, token.last + 1)
        words = [sentence.words[i - 1] for i in ids if i in wanted]
        if words:
            form = token.form if len(words) == len(ids) else " ".join(w.form for w in words)
            clings = not space and (adjacent or words[0].upos == "PUNCT")
            text += form if clings or not text else f" {form}"
        adjacent, space = bool(words), "SpaceAfter=No" not in token.misc
    return text


def _constraints(candidates: Candidates, kept: list[int], weights: Array) -> list[Constraint]:
    """The right compression must beat the one that is most good and wrong at once."""
    scores = candidates.scores(weights)
    costs = np.full(len(scores), _KEEP_COST)
    costs[kept] = -_DROP_COST
    if (found := best_path(scores + costs)) == kept:
        return []
    loss = costs[found].sum() - costs[kept].sum()
    return [Constraint(candidates.slots(kept), candidates.slots(found), float(loss))]


def _letters(text: str) -> str:
    return "".join(text.casefold().split())
