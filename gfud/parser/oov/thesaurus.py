"""A distributional thesaurus from plain text (Biemann and Riedl 2013; Kolachina 2019, 5.4.1)."""

from __future__ import annotations

import tempfile
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator

import numpy as np

from gfud.learning.counts import Counts
from gfud.learning.kernels import Array
from gfud.parser.atoms import normal

Entry = tuple[str, list[tuple[str, int]]]
"""A word, and the words most like it, each with the number of salient contexts that they share."""

_SALIENT = 1000
"""The most contexts of a word, and the most words of a context."""
_LONGEST_WORD = 100
_EDGE, _RARE = 0, 1


def build_thesaurus(
    lines: Iterable[str],
    *,
    neighbours: int = 200,
    least_shared: int = 2,
    most_words: int = 200_000,
    most_pairs: int = 5_000_000,
) -> Iterator[Entry]:
    """The entries of a text's words, in lower case and with all digits alike, commonest first.

    A context is the word to the left or to the right, and its salience for a word is their
    lexicographer's mutual information. The text is spooled to a temporary file, and the rarest
    words and pairs are forgotten whenever there are too many, so memory is bounded by
    ``most_words`` and ``most_pairs``. Time is linear in the text, plus 1,000 steps for each pair.
    """
    with tempfile.TemporaryFile("w+", encoding="utf-8") as spool:
        seen: Counter[str] = Counter()
        for line in lines:
            if tokens := list(_tokens(line)):
                spool.write(" ".join(tokens) + "\n")
                seen.update(tokens)
            if len(seen) > 3 * most_words:
                seen = Counter(dict(seen.most_common(most_words)))
        names = ["", "", *(word for word, _ in seen.most_common(most_words))]
        spool.seek(0)
        words, contexts, salience = _salience(spool, names, most_pairs)
    kept = _best_of_each(words, salience) & _best_of_each(contexts, salience)
    words, contexts = words[kept], contexts[kept]
    order = np.argsort(contexts, kind="stable")
    members, starts = words[order], np.searchsorted(contexts[order], np.arange(2 * len(names) + 1))
    bounds = np.searchsorted(words, np.arange(len(names) + 1))
    for word in np.flatnonzero(np.diff(bounds) >= least_shared).tolist():
        own = contexts[bounds[word] : bounds[word + 1]].tolist()
        sharers = np.concatenate([members[starts[c] : starts[c + 1]] for c in own])
        others, shared = np.unique(sharers[sharers != word], return_counts=True)
        best = np.lexsort((-others, -shared))[:neighbours]
        if similar := [
            (names[others[i]], int(shared[i])) for i in best if shared[i] >= least_shared
        ]:
            yield names[word], similar


def _tokens(line: str) -> Iterator[str]:
    """What lies between spaces, with the punctuation at either end split off."""
    for chunk in line.split():
        start, stop = 0, len(chunk)
        while start < stop and unicodedata.category(chunk[start])[0] == "P":
            start += 1
        while start < stop and unicodedata.category(chunk[stop - 1])[0] == "P":
            stop -= 1
        yield from chunk[:start]
        if start < stop:
            yield normal(chunk[start:stop][:_LONGEST_WORD])
        yield from chunk[stop:]


def _salience(lines: Iterable[str], names: list[str], most: int) -> tuple[Array, Array, Array]:
    """The word, context and LMI of each pair that is commoner than chance, ordered by word."""
    numbers = {name: number for number, name in enumerate(names)}
    pairs, totals = Counts(most), np.zeros(len(names))
    for batch in _numbered(lines, numbers):
        word = batch[1:-1]
        totals += np.bincount(batch[1:], minlength=len(names))
        for context in (2 * batch[:-2], 2 * batch[2:] + 1):
            pairs.add((word << 32 | context)[(word > _RARE) & (context // 2 != _RARE)])
    keys, counts = pairs.totals()
    words, contexts = (keys >> 32).astype(np.int32), (keys & 0xFFFFFFFF).astype(np.int32)
    lmi = counts * np.log2(counts * totals.sum() / (totals[words] * totals[contexts // 2]))
    return words[lmi > 0], contexts[lmi > 0], lmi[lmi > 0]


def _numbered(lines: Iterable[str], numbers: dict[str, int]) -> Iterator[Array]:
    batch = [_EDGE]
    for line in lines:
        batch += [numbers.get(token, _RARE) for token in line.split()]
        batch.append(_EDGE)
        if len(batch) > 200_000:
            yield np.array(batch, np.int64)
            batch = [_EDGE]
    yield np.array(batch, np.int64)


def _best_of_each(groups: Array, scores: Array) -> Array:
    """A mask of the `_SALIENT` highest scores in each group."""
    order = np.lexsort((-scores, groups))
    ordered = groups[order]
    mask = np.zeros(len(groups), np.bool_)
    mask[order] = np.arange(len(groups)) - np.searchsorted(ordered, ordered) < _SALIENT
    return mask
