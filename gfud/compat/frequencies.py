"""gf-ud's ``statistics``, ``cosine-similarity`` and ``not-covered``."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator

from gfud.compat.haskell import show_double, show_strings
from gfud.config.model import HEAD
from gfud.evaluate.statistics import Shape, cosine
from gfud.formats.conllu import encode_feats
from gfud.trees import Sentence, Word

Key = tuple[str, ...]

# In the order in which gf-ud gives them, whatever the order of the options
_OF_WORDS: dict[str, Callable[[Word], str]] = {
    "FORM": lambda word: word.form,
    "LEMMA": lambda word: word.lemma,
    "POS": lambda word: word.upos,
    "FEATS": lambda word: word.written_feats or encode_feats(word.feats),
    "DISTANCE": lambda word: str((word.head or 0) - word.id),
    "DEPREL": lambda word: word.deprel,
}
OF_TREES = ("SUBTREETYPE", "DEPTH")
"""The options that need each sentence to be a tree."""
OPTIONS = (*_OF_WORDS, "LENGTH", *OF_TREES)


def statistics(sentences: Iterable[Sentence], options: Collection[str]) -> Iterator[str]:
    """A line for each value, commonest first."""
    counts: Counter[Key] = Counter()
    totals = Counter({"TOTAL SENTENCES": 0, "TOTAL WORDS": 0})
    for sentence in sentences:
        counts.update(_keys(sentence, options))
        totals.update({"TOTAL SENTENCES": 1, "TOTAL WORDS": len(sentence)})
    rows: list[tuple[Key, int]] = [((name,), count) for name, count in totals.items()]
    if "SUBTREETYPE" in options:  # with no totals or leaves, and equals in order of their heads
        types = {key: key[0].replace("(", " ").split(") -> ") for key in counts}
        inner = [key for key, parts in types.items() if len(parts) > 2]
        inner.sort(key=lambda key: (-counts[key], types[key][-1], types[key][:-1]))
        rows = [(key, counts[key]) for key in inner]
    else:
        rows += sorted(counts.items(), key=lambda row: (-row[1], row[0]))
    return (f"({show_strings(key)},{count})\n" for key, count in rows)


def similarity(first: Iterable[Sentence], second: Iterable[Sentence], by: Collection[str]) -> str:
    """The cosine of two treebanks' frequencies."""
    return show_double(cosine(_counts(first, by), _counts(second, by))) + "\n"


def not_covered(first: Iterable[Sentence], second: Iterable[Sentence], by: Collection[str]) -> str:
    """The values that only the first treebank has."""
    missing = _counts(first, by).keys() - _counts(second, by).keys()
    return " ".join(map(show_strings, sorted(missing))) + "\n"


def _counts(sentences: Iterable[Sentence], options: Collection[str]) -> Counter[Key]:
    return Counter(key for sentence in sentences for key in _keys(sentence, options))


def _keys(sentence: Sentence, options: Collection[str]) -> Iterable[Key]:
    if "SUBTREETYPE" in options:
        below = sentence.dependents()
        return [(_subtree_type(word, below[word.id]),) for word in sentence]
    if "LENGTH" in options:
        return [(str(len(sentence)),)]
    if "DEPTH" in options:
        return [(str(Shape(sentence).depth),)]
    columns = [column for name, column in _OF_WORDS.items() if name in options]
    return [tuple(column(word) for column in columns) for word in sentence]


def _subtree_type(head: Word, dependents: list[Word]) -> str:
    """``DET(det) -> NOUN(head) -> NOUN(head)``: the words in their order, and the head again."""
    words = [*sorted([head, *dependents], key=lambda word: word.id), head]
    return " -> ".join(f"{w.upos}({HEAD if w is head else w.deprel})" for w in words)
