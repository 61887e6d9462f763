"""Figures as LaTeX: tikz-dependency for sentences, forest for ASTs, one a page."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from gfud.config.model import HEAD
from gfud.formats.glyphs import ems, visible
from gfud.render.figures import AstFigure, DependencyFigure, Plate, arcs_of, tag_of
from gfud.render.layout import Storey, word_centres

_PREAMBLE = r"""\documentclass[tikz,border=6pt]{standalone}
\usepackage{iftex}
\ifPDFTeX
  \usepackage[T1]{fontenc}
\else
  \usepackage{fontspec} % for other scripts than Latin, add \setmainfont{...}
\fi
\usepackage{tikz-dependency}
\usepackage{forest}
\begin{document}
"""
_ESCAPES = {
    **{character: f"\\{character}" for character in "#$%_{}"},
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\textquotedbl{}",
    "`": r"\textasciigrave{}",
    "&": r"\symbol{38}",  # \& separates tikz-dependency's words
}
_SPECIAL = re.compile(rf"[{re.escape(''.join(_ESCAPES))}]|([-',])(?=\1)")  # or a ligature
_EM, _LABEL_EM = 10, 7  # points


def escape(text: str) -> str:
    """The text as LaTeX that prints it."""
    return _SPECIAL.sub(lambda match: _ESCAPES.get(match[0], match[0] + "{}"), visible(text))


def document(plates: Iterable[Plate]) -> Iterator[str]:
    """A whole document, from which each environment can be copied."""
    yield _PREAMBLE
    for plate in plates:
        caption = "  ".join(filter(None, (plate.name, plate.text)))
        yield f"\n% {escape(caption)}\n" if caption else "\n"
        for figure in plate.figures:
            lines = _ast(figure) if isinstance(figure, AstFigure) else _dependencies(figure)
            yield "".join(f"{line}\n" for line in lines)
    yield "\n\\end{document}\n"


def _dependencies(figure: DependencyFigure) -> Iterator[str]:
    words, mirrored = figure.sentence.words, figure.right_to_left
    storey = Storey(arcs_of(figure.sentence), len(words))
    # Words move apart where a label needs more room than they leave. TeX's fonts are narrow.
    widths = [0.75 * _EM * max(ems(word.form), 0.7 * ems(tag_of(word))) for word in words]
    centres = word_centres(widths, [storey], lambda label: _LABEL_EM * ems(label) + _EM)
    gaps = [
        centres[at + 1] - centres[at] - (widths[at - 1] + widths[at]) / 2
        for at in range(1, len(words))
    ]
    if mirrored:
        words, gaps = words[::-1], gaps[::-1]
    column = {word.id: at for at, word in enumerate(words, 1)}
    breaks = [*(rf" \&[{max(gap, 0):.0f}pt] " for gap in gaps), r" \\"]
    yield r"\begin{dependency}[edge slant=0pt]"
    yield r"  \begin{deptext}"
    yield "    " + "".join(f"{{{escape(w.form)}}}{b}" for w, b in zip(words, breaks, strict=False))
    yield "    " + r" \& ".join(rf"{{\scriptsize {escape(tag_of(w))}}}" for w in words) + r" \\"
    yield r"  \end{deptext}"
    for arc in sorted(storey.levels, key=lambda arc: arc.dependent):
        options = f"edge height={3.5 * storey.levels[arc] + (0 if arc.head else 3):g}ex"
        options += ", edge style={red, dashed}" if arc.dependent in figure.marked else ""
        edge = (
            rf"\depedge[{options}]{{{column[arc.head]}}}" if arc.head else rf"\deproot[{options}]"
        )
        edge += f"{{{column[arc.dependent]}}}{{{escape(arc.label)}}}"
        if (seat := storey.seats[arc]) != arc.span:  # the label avoids the arcs that cross
            shift = (sum(centres[at] for at in seat) - sum(centres[at] for at in arc.span)) / 2
            shift *= (-_EM if mirrored else _EM) / _LABEL_EM  # it is scaled down with the label
            # In a scope, since \depedge would apply an option of its own more than once
            style = rf"\depkeys{{label style={{xshift={shift:.0f}pt}}}}"
            edge = rf"\begin{{scope}}{style} {edge} \end{{scope}}"
        yield f"  {edge}"
    yield r"\end{dependency}"


def _ast(figure: AstFigure) -> Iterator[str]:
    nodes = figure.nodes()
    yield r"\begin{forest}"
    yield r"  for tree={align=center, parent anchor=south, child anchor=north}"
    stack = [(len(nodes) - 1, 1, 1)]  # a node, its depth, and the brackets that close after it
    while stack:
        node, depth, closing = stack.pop()
        tree, children = nodes[node]
        label = figure.labels.get(node)
        over = rf"\scriptsize\itshape {escape(label)}\\" if label and label != HEAD else ""
        line = f"{'  ' * min(depth, 40)}[{{{over}{{{escape(tree.label())}}}}}"
        yield line + ", edge=very thick" * (label == HEAD) + ("" if children else "]" * closing)
        for child in reversed(children):
            stack.append((child, depth + 1, closing + 1 if child == children[-1] else 1))
    yield r"\end{forest}"
