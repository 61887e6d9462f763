"""Self-contained HTML pages: pictures inline, no script, nothing to fetch."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path

from gfud.formats.glyphs import markup
from gfud.render.figures import Figure, Plate
from gfud.render.svg import PAGE, draw

_HEAD = """<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<style>
body { font: 15px/1.45 system-ui, sans-serif; margin: 2em; color: #1f2328; background: #f6f8fa }
section { background: #fff; border: 1px solid #d1d9e0; border-radius: 8px; margin: 1em 0;
  padding: .7em 1em; content-visibility: auto; contain-intrinsic-size: auto 300px }
.place { float: right }
h3, figcaption, .place { font-size: 13px; font-weight: normal; color: #59636e; margin: 0 }
section p { margin: .2em 0 }
figure { margin: .4em 0 0; overflow-x: auto }
svg { display: block; max-width: 100%; height: auto }
p.files { color: #59636e; margin: .1em 0; overflow-wrap: anywhere }
table { border-collapse: collapse; margin: 1em 0; background: #fff }
th, td { border: 1px solid #d1d9e0; padding: .2em .7em; text-align: start }
td.number { text-align: end; font-variant-numeric: tabular-nums }
summary { cursor: pointer }
"""
_SMALLEST = 0.6  # how far a picture may shrink to fit; past that it scrolls


class Markup(str):
    """HTML, for a cell of a `table` that is not to be escaped."""


def document(plates: Iterable[Plate]) -> Iterator[str]:
    """A page with a section for each plate."""
    return page("Trees", (section(p.name, p.text, map(figure, p.figures)) for p in plates))


def page(title: str, body: Iterable[str]) -> Iterator[str]:
    """A page around pieces of HTML."""
    yield f"{_HEAD}{marks_style()}</style>\n"
    yield f"<title>gfud: {markup(title)}</title>\n<h1>{markup(title)}</h1>\n"
    yield from body
    yield "</html>\n"


def marks_style() -> str:
    """The style sheet for the marks of `gfud.render.wording`."""
    return Path(__file__).with_name("marks.css").read_text("utf-8")


def section(heading: str, text: str, body: Iterable[str], place: str = "") -> str:
    """The box of one sentence. ``place`` says where it is in its file."""
    top = f'<span class="place">{markup(place)}</span>' if place else ""
    top += f"<h3>{markup(heading)}</h3>" if heading else ""
    top += f'<p dir="auto">{markup(text)}</p>' if text else ""
    return f"<section>{top}\n{''.join(body)}</section>\n"


def figure(shown: Figure, caption: str = "") -> str:
    """A picture that fits the page: a sentence in rows, and an AST by shrinking."""
    direction = ' dir="rtl"' if getattr(shown, "right_to_left", False) else ""
    over = f'<figcaption dir="auto">{markup(caption)}</figcaption>' if caption else ""
    drawing = draw(shown, PAGE)
    least = f'<div style="min-width: {drawing.width * _SMALLEST:.0f}px">'
    return f"<figure{direction}>{over}{least}{drawing.svg()}</div></figure>\n"


def files(names: Mapping[str, Sequence[str]]) -> str:
    """What a report is about: each role with its files."""
    named = ((role, ", ".join(map(markup, own))) for role, own in names.items() if own)
    return "".join(f'<p class="files">{role}: <code>{own}</code></p>\n' for role, own in named)


def folded(summary: str, body: str) -> str:
    """A piece of HTML that opens on a click."""
    return f"<details><summary>{markup(summary)}</summary>{body}</details>\n"


def table(header: Sequence[str], rows: Iterable[Iterable[object]]) -> str:
    """A table of text and numbers."""
    lines = ["".join(f"<th>{markup(name)}</th>" for name in header)]
    lines += ["".join(map(_cell, row)) for row in rows]
    return "<table>\n" + "".join(f"<tr>{line}</tr>\n" for line in lines) + "</table>\n"


def _cell(value: object) -> str:
    if isinstance(value, Markup):
        return f'<td dir="auto" class="words">{value}</td>'
    if isinstance(value, int | float):
        return f'<td class="number">{value:{".2f" if isinstance(value, float) else "d"}}</td>'
    return f'<td dir="auto">{markup(value)}</td>'
