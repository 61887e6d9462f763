"""The HTML reports of ``eval`` and ``roundtrip``: the figures, then the worst sentences."""

from __future__ import annotations

import heapq
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from operator import attrgetter
from pathlib import Path
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from gfud.evaluate.fidelity import LEADING, Difference
from gfud.evaluate.scores import MEASURES, paired
from gfud.paths import is_shipped
from gfud.render import html, wording
from gfud.render.figures import AstFigure, DependencyFigure, labelled
from gfud.render.wording import Comparison
from gfud.trees import Sentence, Word

if TYPE_CHECKING:
    from gfud.bridge.facade import Bridge
    from gfud.evaluate.roundtrip import Scores, Trip

Item = TypeVar("Item")

MAX_SENTENCES = 500
"""The most sentences that a report draws; a browser gets slow some way past this."""
_COLUMNS = {
    "UPOS": attrgetter("upos"),
    "XPOS": attrgetter("xpos"),
    "UFeats": attrgetter("feats"),
    "Lemmas": attrgetter("lemma"),
    "ELAS": attrgetter("deps"),
}
_CAUSES = {"lost_forms": "Lost forms, by cause", "order_changes": "Changes of order, by cause"}


class _Worst(Generic[Item]):
    """The items with most faulty words. Of equals, the shorter sentence is worse."""

    def __init__(self) -> None:
        self._heap: list[tuple[int, int, int, Item]] = []
        self._seen = self._faulty = 0

    def add(self, faults: int, sentence: Sentence, item: Item) -> None:
        self._seen += 1
        if faults:
            self._faulty += 1
            push = heapq.heappush if len(self._heap) < MAX_SENTENCES else heapq.heappushpop
            push(self._heap, (faults, -len(sentence.words), -self._seen, item))

    def heading(self, legend: str) -> str:
        cut = f" The {MAX_SENTENCES} worst are shown." if self._faulty > MAX_SENTENCES else ""
        counts = f"Sentences that differ: {self._faulty} of {self._seen}."
        return f"<h2>Worst sentences first</h2>\n<p>{counts}{cut} {legend}</p>\n"

    def __iter__(self) -> Iterator[tuple[int, int, Item]]:
        """Each item after its number in the input and its count of faults."""
        for faults, _, number, item in sorted(self._heap, reverse=True):
            yield -number, faults, item


def evaluation(
    summary: dict[str, Any],
    gold: Iterable[Sentence],
    system: Iterable[Sentence],
    punctuation: bool = True,
    files: Mapping[str, Sequence[str]] | None = None,
) -> Iterator[str]:
    """The report on a system's trees. ``summary`` is what ``gfud eval --json`` writes."""
    worst: _Worst[DependencyFigure] = _Worst()
    copied, has_lemmas = dict(_COLUMNS), False
    for ours, theirs in paired(gold, system):
        has_lemmas = has_lemmas or any(word.lemma != "_" for word in ours.words)
        for name, column in [*copied.items()]:
            if list(map(column, ours.words)) != list(map(column, theirs.words)):
                del copied[name]
        wrong = [
            a.id
            for a, b in zip(ours.words, theirs.words, strict=True)
            if (a.head, a.relation) != (b.head, b.relation) and (punctuation or a.upos != "PUNCT")
        ]
        worst.add(len(wrong), ours, DependencyFigure(ours, wrong, theirs))
    # A column that the gold trees lack scores 100 whatever the system has in it.
    left_out = [n for n in _COLUMNS if n in copied or (n == "Lemmas" and not has_lemmas)]
    names = [n for n in ("sentences", "words", *MEASURES) if n in summary and n not in left_out]
    body = [html.files(files or {}), html.table(names, [[summary[name] for name in names]])]
    if unscored := [name for name in left_out if name in summary]:
        body.append(f"<p>Copied from the gold trees, or not in them: {', '.join(unscored)}.</p>\n")
    for group in ("all", "unknown"):
        if group in summary:
            rows = {k: row for k, row in summary[group].items() if isinstance(row, dict)}
            rows = {name: row for name, row in rows.items() if name not in left_out}
            body.append(_table(f"{group} words: {summary[group]['words']}", rows))
    for by in ("label", "length", "distance"):
        body.append(html.folded(f"LAS by {by}", _table(by, summary[f"by_{by}"])))
    body.append(
        worst.heading(
            "The gold tree is above the words, with the arcs that the system missed dashed in "
            "green. Below them, in red, is what the system has instead."
        )
    )
    for number, faults, figure in worst:
        sentence = figure.sentence
        heading = f"{sentence.sent_id or number}: {faults} of {len(sentence.words)} arcs differ"
        text = wording.words(sentence, wording.marked("about", figure.marked))
        parts = [f'<p dir="auto" class="words">{text}</p>', html.figure(figure)]
        body.append(html.section(heading, "", parts, _place(sentence)))
    return html.page("Evaluation", body)


class RoundTripReport:
    """Keeps the worst trips, to draw them at the end. ``files`` are the treebank's."""

    def __init__(self, bridge: Bridge, files: Sequence[str] = ()) -> None:
        self._bridge = bridge
        self._files = files
        self._worst: _Worst[tuple[Trip, Comparison]] = _Worst()

    def add(self, trip: Trip) -> None:
        """Take note of one sentence."""
        comparison = wording.compared(trip)
        faults = max(comparison.differences, sum(loss.words for loss in trip.losses))
        self._worst.add(faults, trip.sentence, (trip, comparison))

    def page(self, scores: Scores, top: int) -> Iterator[str]:
        """The report, with the ``top`` causes of each kind."""
        bridge, summary = self._bridge, scores.summary(top)
        names = {
            "Treebank": self._files,
            "Grammar": [bridge.concrete.name if bridge.concrete else bridge.grammar.name],
            "Configuration": [_named(file) for file in bridge.config.roots],
        }
        body = [html.files(names), html.table([*LEADING.values()], [map(summary.get, LEADING)])]
        rest = [n for n in summary if isinstance(summary[n], int | float) and n not in LEADING]
        body.append(html.table([n.replace("_", " ") for n in rest], [map(summary.get, rest)]))
        for name, heading in _CAUSES.items():
            rows = [
                (row["words"], row["cause"], _case(*scores.cases[name, row["cause"]]))
                for row in summary[name]
            ]
            if rows:
                body += [f"<h2>{heading}</h2>\n", html.table(("words", "cause", "example"), rows)]
        if summary["losses"]:
            keys = ((loss["kind"], loss["construction"]) for loss in summary["losses"])
            losses = [(scores.losses[k], *k, _example(*scores.examples[k])) for k in keys]
            body.append("<h2>Constructions that lose most</h2>\n")
            body.append(html.table(("words", "kind", "construction", "example"), losses))
        legend = "In the trees, red words were left to backups, or came back with another arc."
        body.append(self._worst.heading(f"{legend}<br>{wording.legend()}"))
        body += [self._section(number, faults, *item) for number, faults, item in self._worst]
        return html.page("Round trip", body)

    def _section(self, number: int, faults: int, trip: Trip, marks: Comparison) -> str:
        sentence, back = trip.sentence, trip.back
        changed = [loss.word.id for loss in trip.losses if loss.kind == "changed"]
        added = [loss.word.id for loss in trip.losses if loss.kind == "added"]
        texts = {"Sentence": wording.words(sentence, marks.sent)}
        texts["Came back"] = wording.words(back, marks.back) if back else "nothing"
        trees = [html.figure(DependencyFigure(sentence, [*trip.uninterpreted, *changed]))]
        if back:
            trees.append(html.figure(DependencyFigure(back, added), "Came back"))
        tree = labelled(self._bridge.ast2dep.decorate(trip.tree)) if back else AstFigure(trip.tree)
        parts = [wording.lines(texts), html.folded("Dependency trees", "".join(trees))]
        parts.append(html.folded("AST", html.figure(tree)))
        heading = f"{sentence.sent_id or number}: words that differ: {faults}"
        return html.section(heading, "", parts, _place(sentence))


def _example(sentence: Sentence, word: Word | None) -> html.Markup:
    """A sentence with a mark on one word, unless that word is only in what came back."""
    if word and word not in sentence.words:
        return html.Markup(f"{wording.words(sentence, {})} (+ {_marked_alone(word)})")
    return html.Markup(wording.words(sentence, wording.marked("about", [word.id] if word else [])))


def _marked_alone(word: Word) -> str:
    return _example(Sentence([alone := replace(word, id=1)]), alone)


def _case(trip: Trip, difference: Difference) -> html.Markup:
    back = _example(trip.back, difference.back) if trip.back else "nothing"
    return html.Markup(f"{_example(trip.sentence, difference.word)}<br>→ {back}")


def _place(sentence: Sentence) -> str:
    return str(sentence.position or "")


def _named(file: Path) -> str:
    return f"{file.name} (shipped)" if is_shipped(file) else str(file)


def _table(corner: str, rows: dict[str, dict[str, Any]]) -> str:
    columns = list(next(iter(rows.values()), ()))
    cells = (
        [name, *(f"{value:.2g}" if key == "p" else value for key, value in row.items())]
        for name, row in rows.items()
    )
    return html.table([corner, *columns], cells)
