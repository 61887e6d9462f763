"""The round trip, UD to AST to UD: its measures, and the constructions that lose most words."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeVar

from gfud.bridge.facade import Bridge
from gfud.errors import InputError
from gfud.evaluate import fidelity
from gfud.evaluate.fidelity import Difference
from gfud.formats import conllu
from gfud.trees import Ast, Sentence, Word

Triple = tuple[str, str, str]
Key = TypeVar("Key")

_OPEN_CLASSES = ("ADJ", "ADV", "NOUN", "VERB")
_LISTS = {"lost_forms": "lost form", "order_changes": "change of order"}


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
    lost_forms: list[Difference]
    order_changes: list[Difference]
    strings: frozenset[int]
    """The ids of the words of ``back`` that are not in the lexicon."""


def triples(sentence: Sentence) -> list[tuple[Triple, Word]]:
    """For each word but punctuation: its lemma, its head's, and its relation, lower-cased."""
    lemmas = ["", *((w.form if w.lemma == "_" else w.lemma).lower() for w in sentence.words)]
    return [
        ((lemmas[word.id], lemmas[word.head or 0], word.relation), word)
        for word in sentence.words
        if word.upos != "PUNCT"
    ]


def round_trip(bridge: Bridge, sentence: Sentence | conllu.Block) -> Trip:
    """Take a sentence to its AST, and the AST alone back to a sentence."""
    if isinstance(sentence, conllu.Block):
        sentence = conllu.decode(sentence)
    sentence = bridge.normalised(sentence)
    analysis = bridge.ud2gf(sentence)
    try:
        conversion = bridge.ast2dep.convert(analysis.tree, category=bridge.category)
        back, strings = conversion.sentence, frozenset(word.id for word in conversion.strings())
        lexical = [word for word, at in conversion.origins if conversion.arcs.main[at]]
    except InputError:
        back, strings, lexical = None, frozenset(), []
    content = [word for word in lexical if word.upos in _OPEN_CLASSES]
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
        content=len(content),
        entries=sum(word.id not in strings for word in content),
    )
    wording = back or Sentence([])
    counts.update(fidelity.counted(sentence, wording))
    pairs = fidelity.aligned(sentence, wording)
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
    return Trip(
        sentence,
        analysis.tree,
        back,
        analysis.uninterpreted,
        counts,
        losses,
        list(fidelity.lost_forms(sentence, wording, pairs, strings)),
        list(fidelity.order_changes(sentence, pairs)),
        strings,
    )


@dataclass
class Scores:
    """The sum of many trips. Each construction keeps its shortest example."""

    counts: Counter[str] = field(default_factory=Counter)
    losses: Counter[tuple[str, str]] = field(default_factory=Counter)
    examples: dict[tuple[str, str], tuple[Sentence, Word]] = field(default_factory=dict)
    causes: Counter[tuple[str, str]] = field(default_factory=Counter)
    cases: dict[tuple[str, str], tuple[Trip, Difference]] = field(default_factory=dict)

    def add(self, trip: Trip) -> None:
        """Count one sentence."""
        self.counts.update(trip.counts)
        for kind, construction, words, word in trip.losses:
            key = (kind, construction)
            self.losses[key] += words
            known = self.examples.get(key)
            if known is None or len(trip.sentence.words) < len(known[0].words):
                self.examples[key] = (trip.sentence, word)
        for name in _LISTS:
            for difference in getattr(trip, name):
                key = (name, difference.cause)
                self.causes[key] += 1
                case = self.cases.get(key)
                if case is None or len(trip.sentence.words) < len(case[0].sentence.words):
                    self.cases[key] = (trip, difference)

    def summary(self, top: int) -> dict[str, Any]:
        """The measures as percentages, and the ``top`` constructions."""
        counts = self.counts

        def share(part: int, whole: int) -> float:
            return round(100 * part / whole, 2) if whole else 0.0

        return {
            "forms_back": round(fidelity.f1(counts, "forms"), 2),
            "features_back": round(fidelity.f1(counts, "features"), 2),
            "bleu": round(fidelity.bleu(counts), 2),
            "word_for_word": share(counts["word_for_word"], counts["sentences"]),
            "in_lexicon": share(counts["entries"], counts["content"]),
            "sentences": counts["sentences"],
            "words": counts["words"],
            "well_typed": share(counts["well_typed"], counts["sentences"]),
            "interpreted": share(counts["interpreted"], counts["words"]),
            "round_trip": share(2 * counts["matched"], counts["sent"] + counts["returned"]),
            "precision": share(counts["matched"], counts["returned"]),
            "recall": share(counts["matched"], counts["sent"]),
            **{name: self._by_cause(name, top) for name in _LISTS},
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

    def _by_cause(self, name: str, top: int) -> list[dict[str, Any]]:
        rows = []
        for key, words in [item for item in self.causes.most_common() if item[0][0] == name][:top]:
            trip, difference = self.cases[key]
            rows.append(
                {
                    "cause": difference.cause,
                    "words": words,
                    "sent_id": trip.sentence.sent_id,
                    "word": difference.word.form,
                    "came_back_as": difference.back and difference.back.form,
                    "example": trip.sentence.text,
                    "example_back": trip.back and trip.back.text,
                }
            )
        return rows

    def report(self, top: int) -> str:
        """The summary as text."""
        summary = self.summary(top)
        lines = [
            f"forms back     {summary['forms_back']:.2f}",
            f"features back  {summary['features_back']:.2f}",
            f"BLEU           {summary['bleu']:.2f}",
            f"word for word  {summary['word_for_word']:.2f}%",
            f"in the lexicon {summary['in_lexicon']:.2f}%",
            f"sentences      {summary['sentences']}",
            f"words          {summary['words']}",
            f"well-typed     {summary['well_typed']:.2f}%",
            f"interpreted    {summary['interpreted']:.2f}%",
            f"round trip     {summary['round_trip']:.2f}"
            f" (precision {summary['precision']:.2f}, recall {summary['recall']:.2f})",
        ]
        for name, heading in _LISTS.items():
            lines += ["", f"{'words':>5}  {heading:<46}  example"] if summary[name] else []
            for row in summary[name]:
                example = f"[{row['word']}] in: {row['example'][:80]}"
                if name == "lost_forms":
                    example = f"{row['word']} -> {row['came_back_as'] or 'nothing'}"
                lines.append(f"{row['words']:>5}  {row['cause']:<46}  {example}")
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
