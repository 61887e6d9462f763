"""Figures in box-drawing characters, a word or a node a line, so that long ones never wrap."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from gfud.config.model import HEAD
from gfud.formats.glyphs import cells, visible
from gfud.render.figures import AstFigure, DependencyFigure, Plate, arcs_of, tag_of


def document(plates: Iterable[Plate]) -> Iterator[str]:
    """The plates, each with a blank line after every figure."""
    for plate in plates:
        if caption := "  ".join(filter(None, (plate.name, plate.text))):
            yield f"# {visible(caption)}\n"
        for figure in plate.figures:
            lines = _ast(figure) if isinstance(figure, AstFigure) else _dependencies(figure)
            yield "".join(f"{line.rstrip()}\n" for line in lines) + "\n"


def _dependencies(figure: DependencyFigure) -> Iterator[str]:
    """Each head has an upright line, from which its dependents branch off to the right."""
    words = figure.sentence.words
    below: list[list[int]] = [[] for _ in range(len(words) + 1)]
    for arc in arcs_of(figure.sentence):
        below[arc.head].append(arc.dependent)
    attached = {word for dependents in below[1:] for word in dependents}
    order = [(word.id, -1) for word in words if word.id not in attached]
    columns: list[dict[int, str]] = []  # the upright lines, by row
    starts = {}
    for head, start in order:
        starts[head], column = start, start + 1
        if not below[head]:
            continue
        first, last = min(head, below[head][0]), max(head, below[head][-1])
        rows = range(first, last + 1)
        while column < len(columns) and not columns[column].keys().isdisjoint(rows):
            column += 1
        if column == len(columns):
            columns.append({})
        columns[column] |= dict.fromkeys(rows, "│")
        for row in (head, *below[head]):
            joints = "┬┼┴" if row == head else "╭├╰"
            columns[column][row] = joints[(row > first) + (row == last)]
        order += [(dependent, column) for dependent in below[head]]
    forms = [visible(word.form) for word in words]
    tags = [visible(tag_of(word)) for word in words]
    widths = [max(map(cells, texts), default=0) for texts in (forms, tags)]
    for word, form, tag in zip(words, forms, tags, strict=True):
        start = len(columns) if word.head is None else starts.get(word.id, len(columns))
        branch = "─" if start < 0 else " "
        for at, upright in enumerate(columns):
            fill = "─" if at >= start else " "
            branch += upright.get(word.id, fill) + fill
        padded = (t + " " * (n - cells(t)) for t, n in zip((form, tag), widths, strict=True))
        label = visible(word.deprel) if word.head is not None else ""
        note = "  (uninterpreted)" if word.id in figure.marked else ""
        yield f"{branch} {'  '.join(padded)}  {label}{note}"


def _ast(figure: AstFigure) -> Iterator[str]:
    nodes = figure.nodes()
    stack = [(len(nodes) - 1, "", "")]
    while stack:
        node, branch, indent = stack.pop()
        tree, children = nodes[node]
        label = figure.labels.get(node, HEAD)
        yield branch + visible(tree.label() + ("" if label == HEAD else f"  {label}"))
        for child in reversed(children):
            own, under = ("╰─ ", "   ") if child == children[-1] else ("├─ ", "│  ")
            stack.append((child, indent + own, indent + under))
