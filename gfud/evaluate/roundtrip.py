"""The round trip, UD to AST to UD: its measures, and the constructions that lose most words."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeVar

from gfud.bridge.facade import Bridge
from gfud.errors import InputError
from gfud.formats import conllu
from gfud.trees import Ast, Sentence, Word

Triple = tuple[str, str, str]
Key = TypeVar("Key")


class Loss(NamedTuple):
    """Words that one construction cost: ``uninterpreted``, ``changed``, or ``added`` on return."""

    kind: str
    construction: str
    words: int
    word: Word


class Trip(NamedTuple):
    """One sentence there and back. ``back`` is None if the tree gave no sentence."""

    sentence: Sentence
    tree: Ast
    back: Sentence | None
    uninterpreted: tuple[int, ...]
    counts: Counter[str]
    losses: list[Loss]


def triples(sentence: Sentence) -> list[tuple[Triple, Word]]:
    """For each word but punctuation: its lemma, its head's, and its relation, lower-cased."""
    lemmas = ["", *(word.lemma.lower() for word in sentence.words)]
    return [
        ((lemmas[word.id], lemmas[word.head or 0], word.relation), word)
        for word in sentence.words
        if word.upos != "PUNCT"
    ]


def round_trip(bridge: Bridge, sentence: Sentence | conllu.Block) -> Trip:
    """Take a sentence to its AST, and the AST alone back to a sentence."""
    if isinstance(sentence, conllu.Block):
        sentence = conllu.decode(sentence)
    sentence = bridge.dep2ast.upgraded(sentence)
    analysis = bridge.ud2gf(sentence)
    try:
        back = bridge.gf2ud(analysis.tree)
    except InputError:
        back = None
    sent, returned = triples(sentence), triples(back) if back else []
    common = Counter(t for t, _ in sent) & Counter(t for t, _ in returned)
    counts = Counter(
        sentences=1,
        well_typed=bridge.grammar.infers(analysis.tree),
        words=analysis.words,
        interpreted=analysis.interpreted,
        sent=len(sent),
        returned=len(returned),
        matched=common.total(),
        word_for_word=back is not None and _forms(back) == _forms(sentence),
    )
    lost = set(analysis.uninterpreted)
    below = sentence.dependents()
    losses = []
    for word in sentence.words:
        if word.id in lost and word.head not in lost:
            subtree = [word]
            for inner in subtree:
                subtree += [dependent for dependent in below[inner.id] if dependent.id in lost]
            losses.append(Loss("uninterpreted", _construction(word, sentence), len(subtree), word))
    for word in _unmatched(sent, common):
        if word.id not in lost:
            losses.append(Loss("changed", _construction(word, sentence), 1, word))
    lemmas = Counter(triple[0] for triple, _ in sent)
    for word in _unmatched([(triple[0], word) for triple, word in returned], lemmas):
        losses.append(Loss("added", f"{word.deprel} {word.lemma}", 1, word))
    return Trip(sentence, analysis.tree, back, analysis.uninterpreted, counts, losses)


@dataclass
class Scores:
    """The sum of many trips. Each construction keeps its shortest example."""

    counts: Counter[str] = field(default_factory=Counter)
    losses: Counter[tuple[str, str]] = field(default_factory=Counter)
    examples: dict[tuple[str, str], tuple[Sentence, Word]] = field(default_factory=dict)

    def add(self, trip: Trip) -> None:
        """Count one sentence."""
        self.counts.update(trip.counts)
        for kind, construction, words, word in trip.losses:
            key = (kind, construction)
            self.losses[key] += words
            known = self.examples.get(key)
            if known is None or len(trip.sentence.words) < len(known[0].words):
                self.examples[key] = (trip.sentence, word)

    def summary(self, top: int) -> dict[str, Any]:
        """The measures as percentages, and the ``top`` constructions."""
        counts = self.counts

        def share(part: int, whole: int) -> float:
            return round(100 * part / whole, 2) if whole else 0.0

        return {
            "sentences": counts["sentences"],
            "words": counts["words"],
            "well_typed": share(counts["well_typed"], counts["sentences"]),
            "interpreted": share(counts["interpreted"], counts["words"]),
            "round_trip": share(2 * counts["matched"], counts["sent"] + counts["returned"]),
            "precision": share(counts["matched"], counts["returned"]),
            "recall": share(counts["matched"], counts["sent"]),
            "word_for_word": share(counts["word_for_word"], counts["sentences"]),
            "losses": [
                {
                    "kind": key[0],
                    "construction": key[1],
                    "words": words,
                    "sent_id": self.examples[key][0].sent_id,
                    "word": self.examples[key][1].form,
                    "example": self.examples[key][0].text,
                }
                for key, words in self.losses.most_common(top)
            ],
        }

    def report(self, top: int) -> str:
        """The summary as text."""
        summary = self.summary(top)
        lines = [
            f"sentences      {summary['sentences']}",
            f"words          {summary['words']}",
            f"well-typed     {summary['well_typed']:.2f}%",
            f"interpreted    {summary['interpreted']:.2f}%",
            f"round trip     {summary['round_trip']:.2f}"
            f" (precision {summary['precision']:.2f}, recall {summary['recall']:.2f})",
            f"word for word  {summary['word_for_word']:.2f}%",
        ]
        if summary["losses"]:
            lines += ["", f"{'words':>5}  {'how':<13}  {'construction':<28}  example"]
        for loss in summary["losses"]:
            example = f"[{loss['word']}] in: {loss['example'][:100]}"
            lines.append(
                f"{loss['words']:>5}  {loss['kind']:<13}  {loss['construction']:<28}  {example}"
            )
        return "\n".join(lines) + "\n"


def _construction(word: Word, sentence: Sentence) -> str:
    head = sentence.words[word.head - 1].upos + " " if word.head else ""
    return f"{head}-{word.deprel}-> {word.upos}"


def _unmatched(pairs: list[tuple[Key, Word]], matched: Counter[Key]) -> list[Word]:
    left, words = matched.copy(), []
    for key, word in pairs:
        left[key] -= 1
        if left[key] < 0:
            words.append(word)
    return words


def _forms(sentence: Sentence) -> list[str]:
    return [word.form.lower() for word in sentence.words]
