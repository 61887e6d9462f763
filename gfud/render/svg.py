"""Figures as SVG. They use no style sheet, script or font file, and bring their own white ground.

Pages find a word's group by ``data-word`` (its id) and a node's by ``data-node`` (post-order).
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from gfud.config.model import HEAD
from gfud.formats.conllu import encode_feats
from gfud.formats.glyphs import ems, is_right_to_left, markup
from gfud.render.figures import (
    Arc,
    AstFigure,
    DependencyFigure,
    Figure,
    Plate,
    arcs_of,
    figure_of,
    tag_of,
)
from gfud.render.layout import Storey, rows, tidy, word_centres
from gfud.trees import Ast, Sentence

_INK, _GREY, _BLUE, _GREEN, _RED = "#1f2328", "#59636e", "#0550ae", "#116329", "#cf222e"
_WORD, _NODE, _SMALL = 15, 13, 11  # font sizes
_LEVEL, _ROW, _MARGIN, _GAP = 22, 50, 12, 12
_NAMED = 14  # how many letters of a head in another row are shown
PAGE = 1100
"""The width up to which a plate's figures stand side by side, and at which a page breaks rows."""


class Drawing(NamedTuple):
    """SVG elements, and the size of the box that they fill."""

    elements: str
    width: float
    height: float

    def svg(self) -> str:
        """A whole ``svg`` element."""
        width, height = round(self.width) + 2 * _MARGIN, round(self.height) + 2 * _MARGIN
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
            f'viewBox="0 0 {width} {height}" font-family="Helvetica, Arial, sans-serif" '
            f'direction="ltr" text-anchor="middle">\n'
            f'<rect width="{width}" height="{height}" rx="8" fill="#fff"/>\n'
            f"{_moved(self, _MARGIN, _MARGIN)}</svg>\n"
        )


def picture(tree: Sentence | Ast) -> str:
    """One tree as an SVG document."""
    return draw(figure_of(tree)).svg()


def document(plates: Iterable[Plate]) -> Iterator[str]:
    """One SVG document with the plates under each other."""
    drawings = []
    for plate in plates:
        parts = [draw(figure) for figure in plate.figures]
        fits = sum(part.width for part in parts) <= PAGE
        drawings.append(_beside(parts) if fits else _stacked(parts))
    yield _stacked(drawings).svg()


def draw(figure: Figure, width: float | None = None) -> Drawing:
    """A figure's elements. A sentence that is wider than ``width`` is broken into rows."""
    if isinstance(figure, AstFigure):
        return _ast(figure)
    size = len(figure.sentence.words)
    whole = _Dependencies(figure, range(1, size + 1))
    if width is None or whole.width <= width - 2 * _MARGIN:
        return whole.drawing()
    arcs = arcs_of(figure.sentence)

    def row_width(words: range) -> float:
        return _Dependencies(figure, words).width

    broken = rows(size, arcs, row_width, width - 2 * _MARGIN)
    drawings = [_Dependencies(figure, words).drawing() for words in broken]
    return _stacked(drawings, figure.right_to_left)


class _Dependencies:
    """Some words in a row, with square arcs over them and a rival's under them.

    An arc from a word in another row comes straight down, as the root's does, and names that word.
    """

    def __init__(self, figure: DependencyFigure, ids: range) -> None:
        self._all, self._ids, self._offset = figure.sentence.words, ids, ids.start - 1
        self._words = words = self._all[self._offset : ids.stop - 1]
        self._marked = set(figure.marked)
        self._mirrored = figure.right_to_left
        rivals = arcs_of(figure.rival) if figure.rival else []
        self._contested = figure.rival is not None
        self._over = self._storey(arcs_of(figure.sentence))
        self._under = self._storey([arc for arc in rivals if arc.dependent in self._marked])
        widths = [max(ems(w.form) * _WORD, ems(tag_of(w)) * _SMALL) + _GAP for w in words]
        *self._centres, self.width = word_centres(
            widths, (self._over, self._under), lambda label: ems(label) * _SMALL + _GAP
        )

    def _storey(self, arcs: list[Arc]) -> Storey:
        """The arcs that end in this row, with the row's first word as 1."""
        own = []
        for head, dependent, label in (arc for arc in arcs if arc.dependent in self._ids):
            if head and head not in self._ids:
                label += f" {'↑' if head < dependent else '↓'}{self._all[head - 1].form[:_NAMED]}"
            start = head - self._offset if head in self._ids else 0
            own.append(Arc(start, dependent - self._offset, label))
        return Storey(own, len(self._ids))

    def drawing(self) -> Drawing:
        top = self._over.height * _LEVEL + 14
        bottom = top + 42
        parts = []
        for arc in self._over.levels:
            marked = arc.dependent + self._offset in self._marked
            colour = (_GREEN if self._contested else _RED) if marked else None
            parts.append(self._arc(self._over, arc, top, -1, colour))
        parts += [self._arc(self._under, arc, bottom, 1, _RED) for arc in self._under.levels]
        for word in self._words:
            x = self._x(word.id - self._offset)
            lost = word.id in self._marked and not self._contested
            columns = (word.id, word.lemma, word.upos, word.xpos, encode_feats(word.feats))
            details = " ".join(str(column) for column in columns if column != "_")
            parts.append(
                f'<g class="word{" marked" * (word.id in self._marked)}" data-word="{word.id}">'
                f"<title>{markup(details)}</title>"
                f"{_text(word.form, x, top + 18, _WORD, _RED if lost else _INK)}"
                f"{_text(tag_of(word), x, top + 35, _SMALL, _GREY)}</g>\n"
            )
        depth = self._under.height and self._under.height * _LEVEL + 16
        return Drawing("".join(parts), self.width, bottom + depth)

    def _x(self, word: int, offset: float = 0) -> float:
        x = self._centres[word] + offset
        return self.width - x if self._mirrored else x

    def _arc(self, storey: Storey, arc: Arc, base: float, away: int, colour: str | None) -> str:
        """``away`` is the direction from the words: -1 for up."""
        y = base + away * storey.levels[arc] * _LEVEL
        end = seat = self._x(arc.dependent, storey.ports[arc, arc.dependent])
        path = f"M{end:.1f} {y}"
        if arc.head:
            start = self._x(arc.head, storey.ports[arc, arc.head])
            bend, knee = (6 if start < end else -6), y - 6 * away
            path = (
                f"M{start:.1f} {base}V{knee}Q{start:.1f} {y} {start + bend:.1f} {y}"
                f"H{end - bend:.1f}Q{end:.1f} {y} {end:.1f} {knee}"
            )
            left, right = storey.seats[arc]
            seat = (self._x(left, storey.reach[left]) + self._x(right, -storey.reach[right])) / 2
        label = _text(arc.label, seat, y - 5 if away < 0 else y + 13, _SMALL, colour or _BLUE)
        word = arc.dependent + self._offset
        style = ' stroke-width="2" stroke-dasharray="5 2"' if colour else ""
        return (
            f'<g class="arc{" marked" if colour else ""}" data-word="{word}">'
            f'<path d="{path}V{base + 5 * away}" fill="none" stroke="{colour or _GREY}"{style}/>'
            f'<path d="M{end:.1f} {base}l-3 {7 * away}h6z" fill="{colour or _GREY}"/>'
            f"{label}</g>\n"
        )


def _ast(figure: AstFigure) -> Drawing:
    """Edges end over their labels, so nothing crosses. Head edges are thick and need no label."""
    nodes = figure.nodes()
    names = [tree.label() for tree, _ in nodes]
    labels = {node: label for node, label in figure.labels.items() if label != HEAD}
    widths = [
        max(ems(name) * _NODE, ems(labels.get(node, "")) * _SMALL) + _GAP
        for node, name in enumerate(names)
    ]
    centres, depths, width = tidy([children for _, children in nodes], widths)
    row = _ROW if labels else _ROW - 12
    parts = []
    for node, (_, children) in enumerate(nodes):
        x, y = centres[node], depths[node] * row + _NODE
        for child in children:
            path = f"M{x:.1f} {y + 5}L{centres[child]:.1f} {y + 23}"
            path += "" if child in labels else f"V{y + row - _NODE - 2}"
            thick = ' stroke-width="2.5"' if figure.labels.get(child) == HEAD else ""
            parts.append(f'<path d="{path}" fill="none" stroke="{_GREY}"{thick}/>\n')
        parts.append(
            f'<g class="node" data-node="{node}">'
            f"{_text(labels.get(node, ''), x, y - _NODE - 3, _SMALL, _BLUE)}"
            f"{_text(names[node], x, y, _NODE, _INK if children else _GREEN)}</g>\n"
        )
    return Drawing("".join(parts), width, max(depths) * row + _NODE + 5)


def _text(text: str, x: float, y: float, size: int, colour: str) -> str:
    if not text:
        return ""
    direction = ' direction="rtl" unicode-bidi="embed"' if is_right_to_left(text) else ""
    place = f'x="{x:.1f}" y="{y}" font-size="{size}" fill="{colour}"'
    return f"<text {place}{direction}>{markup(text)}</text>"


def _moved(drawing: Drawing, x: float, y: float) -> str:
    return f'<g transform="translate({x:.0f} {y:.0f})">\n{drawing.elements}</g>\n'


def _stacked(drawings: Sequence[Drawing], flush_right: bool = False) -> Drawing:
    parts, y = [], 0.0
    width = max((drawing.width for drawing in drawings), default=0)
    for drawing in drawings:
        parts.append(_moved(drawing, (width - drawing.width) * flush_right, y))
        y += drawing.height + 2 * _GAP
    return Drawing("".join(parts), width, max(y - 2 * _GAP, 0))


def _beside(drawings: Sequence[Drawing]) -> Drawing:
    parts, x, height = [], 0.0, max(drawing.height for drawing in drawings)
    for drawing in drawings:
        parts.append(_moved(drawing, x, (height - drawing.height) / 2))
        x += drawing.width + 2 * _GAP
    return Drawing("".join(parts), x - 2 * _GAP, height)
