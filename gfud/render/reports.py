"""The HTML reports of ``eval`` and ``roundtrip``: the figures, then the worst sentences."""

from __future__ import annotations

import heapq
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from gfud.evaluate.scores import MEASURES, paired
from gfud.render import html
from gfud.render.figures import AstFigure, DependencyFigure, labelled
from gfud.trees import Sentence

if TYPE_CHECKING:
    from gfud.bridge.facade import Bridge
    from gfud.evaluate.roundtrip import Trip

Item = TypeVar("Item")

MAX_SENTENCES = 500
"""The most sentences that a report draws; a browser gets slow some way past this."""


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
) -> Iterator[str]:
    """The report on a system's trees. ``summary`` is what ``gfud eval --json`` writes."""
    worst: _Worst[DependencyFigure] = _Worst()
    for ours, theirs in paired(gold, system):
        wrong = [
            a.id
            for a, b in zip(ours.words, theirs.words, strict=True)
            if (a.head, a.relation) != (b.head, b.relation) and (punctuation or a.upos != "PUNCT")
        ]
        worst.add(len(wrong), ours, DependencyFigure(ours, wrong, theirs))
    names = [name for name in ("sentences", "words", *MEASURES) if name in summary]
    body = [html.table(names, [[summary[name] for name in names]])]
    for group in ("all", "unknown"):
        if group in summary:
            rows = {k: row for k, row in summary[group].items() if isinstance(row, dict)}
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
        body.append(html.section(heading, sentence.text, [html.figure(figure)]))
    return html.page("Evaluation", body)


class RoundTripReport:
    """Keeps the worst trips, to draw them at the end."""

    def __init__(self, bridge: Bridge) -> None:
        self._bridge = bridge
        self._worst: _Worst[Trip] = _Worst()

    def add(self, trip: Trip) -> None:
        """Take note of one sentence."""
        self._worst.add(sum(loss.words for loss in trip.losses), trip.sentence, trip)

    def page(self, summary: dict[str, Any]) -> Iterator[str]:
        """The report. ``summary`` is what ``gfud roundtrip --json`` writes."""
        names = [name for name in summary if isinstance(summary[name], int | float)]
        body = [html.table([n.replace("_", " ") for n in names], [[summary[n] for n in names]])]
        if losses := summary["losses"]:
            columns = ("words", "kind", "construction", "word", "example")
            body.append("<h2>Constructions that lose most</h2>\n")
            body.append(html.table(columns, ([loss[c] for c in columns] for loss in losses)))
        body.append(self._worst.heading("Red words were left to backups, changed or added."))
        body += [self._section(*entry) for entry in self._worst]
        return html.page("Round trip", body)

    def _section(self, number: int, faults: int, trip: Trip) -> str:
        sentence, back = trip.sentence, trip.back
        changed = [loss.word.id for loss in trip.losses if loss.kind == "changed"]
        added = [loss.word.id for loss in trip.losses if loss.kind == "added"]
        parts = [html.figure(DependencyFigure(sentence, [*trip.uninterpreted, *changed]))]
        if back:
            parts.append(html.figure(DependencyFigure(back, added), f"Came back as: {back.text}"))
        tree = labelled(self._bridge.ast2dep.decorate(trip.tree)) if back else AstFigure(trip.tree)
        parts.append(html.folded("AST", html.figure(tree)))
        heading = f"{sentence.sent_id or number}: words lost, changed or added: {faults}"
        return html.section(heading, sentence.text, parts)


def _table(corner: str, rows: dict[str, dict[str, Any]]) -> str:
    columns = list(next(iter(rows.values()), ()))
    cells = (
        [name, *(f"{value:.2g}" if key == "p" else value for key, value in row.items())]
        for name, row in rows.items()
    )
    return html.table([corner, *columns], cells)
