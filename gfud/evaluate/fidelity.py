"""How much of a sentence's wording comes back: its forms, its features and its order."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Container, Hashable, Iterator, Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

from gfud.trees import Sentence, Word

LEADING = {
    "forms_back": "forms back",
    "features_back": "features back",
    "bleu": "BLEU",
    "word_for_word": "word for word",
    "in_lexicon": "in the lexicon",
}
"""The measures that come first in every report, with their names there."""

FEATURES = (
    *("Case", "Definite", "Degree", "Mood", "Number"),
    *("Person", "Polarity", "Tense", "VerbForm", "Voice"),
)
_INHERENT = frozenset(("Derivation", "Gender", "NumType", "PronType"))
_ORDERS = (1, 2, 3, 4)


class Difference(NamedTuple):
    """A word of the input whose form was lost or whose place changed, and what came back."""

    cause: str
    word: Word
    back: Word | None


def counted(sent: Sentence, back: Sentence) -> Counter[str]:
    """The counts behind `f1` and `bleu`, which add up over sentences."""
    counts: Counter[str] = Counter()

    def compare(name: str, ours: Sequence[Hashable], theirs: Sequence[Hashable]) -> None:
        counts[f"{name} sent"], counts[f"{name} back"] = len(ours), len(theirs)
        counts[f"{name} matched"] = (Counter(ours) & Counter(theirs)).total()

    compare("forms", *([w.form.lower() for w in _content(s)] for s in (sent, back)))
    compare("features", _features(sent), _features(back))
    texts = [[word.form.lower() for word in sentence.words] for sentence in (sent, back)]
    for n in _ORDERS:
        compare(f"{n}-grams", *([(*t[i : i + n],) for i in range(len(t) - n + 1)] for t in texts))
    counts["word_for_word"] = texts[0] == texts[1]
    return counts


def f1(counts: Mapping[str, int], name: str) -> float:
    """The F1 of ``forms`` or ``features``, from 0 to 100."""
    total = counts[f"{name} sent"] + counts[f"{name} back"]
    return 200 * counts[f"{name} matched"] / total if total else 0.0


def bleu(counts: Mapping[str, int]) -> float:
    """Corpus BLEU-4 (Papineni and others 2002), without smoothing.

    Orders that no sentence is long enough to have are left out.
    """
    orders = [f"{n}-grams" for n in _ORDERS if counts[f"{n}-grams back"]]
    precisions = [counts[f"{name} matched"] / counts[f"{name} back"] for name in orders]
    if not precisions or not all(precisions):
        return 0.0
    brevity = min(0, 1 - counts["1-grams sent"] / counts["1-grams back"])
    return 100 * math.exp(brevity + sum(map(math.log, precisions)) / len(precisions))


def aligned(sent: Sentence, back: Sentence) -> dict[int, Word]:
    """For the ids of the input's words, what they came back as. The surest matches go first."""
    pairs: dict[int, Word] = {}
    taken: set[int] = set()
    for parts in ((0, 1, 2, 3), (1, 2, 3), (0, 1), (1,), (0,)):
        waiting: dict[tuple[str, ...], list[Word]] = {}
        for word in reversed(back.words):
            if word.id not in taken:
                waiting.setdefault(_traits(word, back, parts), []).append(word)
        for word in sent.words:
            if word.id not in pairs and (same := waiting.get(_traits(word, sent, parts))):
                pairs[word.id] = same.pop()
                taken.add(pairs[word.id].id)
    return pairs


def lost_forms(
    sent: Sentence, back: Sentence, pairs: Mapping[int, Word], strings: Container[int]
) -> Iterator[Difference]:
    """The forms that did not come back. ``strings`` are the ids of such words of ``back``."""
    missing = Counter(word.form.lower() for word in _content(sent))
    missing.subtract(word.form.lower() for word in _content(back))
    for word in _content(sent):
        form, other = word.form.lower(), pairs.get(word.id)
        if missing[form] <= 0 or (other and other.form.lower() == form):
            continue
        missing[form] -= 1
        if other is None:
            cause = f"{word.upos} as {word.deprel} is lost"
        elif marks := [name for name in ("Typo", "Abbr", "Style") if name in word.feats]:
            cause = f"{word.upos} has {marks[0]}={word.feats[marks[0]]}"
        elif changed := [
            f for f in FEATURES if f in word.feats and other.feats.get(f) != word.feats[f]
        ]:
            name = changed[0]
            cause = f"{word.upos} {name}={word.feats[name]} becomes {other.feats.get(name, '_')}"
        elif unsaid := sorted(word.feats.keys() - other.feats.keys() - _INHERENT):
            cause = f"{word.upos} loses {unsaid[0]}"
        else:
            kind = "string" if other.id in strings else "entry"
            cause = f"{word.upos} {kind} gets another form"
        yield Difference(cause, word, other)


def order_changes(sent: Sentence, pairs: Mapping[int, Word]) -> Iterator[Difference]:
    """The dependents that crossed their head, and then those that crossed a sister."""
    for head, below in zip(sent.words, sent.dependents()[1:], strict=False):
        if head.id not in pairs:
            continue
        stayed = []
        for word in (word for word in below if word.id in pairs):
            if (word.id < head.id) == (pairs[word.id].id < pairs[head.id].id):
                stayed.append(word)
            else:
                side = "after" if word.id < head.id else "before"
                yield Difference(
                    f"{word.deprel} moves {side} its {head.upos}", word, pairs[word.id]
                )
        moved: set[int] = set()
        for one, other in combinations(stayed, 2):
            if pairs[one.id].id > pairs[other.id].id and moved.isdisjoint((one.id, other.id)):
                moved.update((one.id, other.id))
                side = "before" if one.id < head.id else "after"
                cause = f"{one.deprel} and {other.deprel} swap, {side} their {head.upos}"
                yield Difference(cause, one, pairs[one.id])


def _content(sentence: Sentence) -> list[Word]:
    return [word for word in sentence.words if word.upos != "PUNCT"]


def _features(sentence: Sentence) -> list[tuple[str, str, str]]:
    return [
        (word.lemma.lower(), name, value)
        for word in _content(sentence)
        for name, value in word.feats.items()
        if name in FEATURES
    ]


def _traits(word: Word, sentence: Sentence, parts: Sequence[int]) -> tuple[str, ...]:
    head = sentence.words[word.head - 1].lemma if word.head else ""
    traits = (word.form, word.lemma, head, word.relation)
    return tuple([traits[part].lower() for part in parts])
