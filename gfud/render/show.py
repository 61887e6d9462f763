"""``gfud show``: from undecoded input to plates, and from plates to a format."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING

from gfud.errors import InputError
from gfud.formats import either
from gfud.render import html, latex, svg, terminal
from gfud.render.figures import AstFigure, DependencyFigure, Plate, labelled
from gfud.trees import Ast, Sentence

if TYPE_CHECKING:
    from gfud.bridge.facade import Bridge

FORMATS: dict[str, Callable[[Iterable[Plate]], Iterator[str]]] = {
    "text": terminal.document,
    "svg": svg.document,
    "html": html.document,
    "latex": latex.document,
}


def plate_of(bridge: Bridge | None, item: either.Undecoded) -> Plate:
    """A sentence or an AST; with a bridge, also what it converts to."""
    tree = either.decode(item)
    try:
        return _of_ast(bridge, tree) if isinstance(tree, Ast) else _of_sentence(bridge, tree)
    except InputError as error:
        raise error if error.position else InputError(error.cause, item.position) from None


def _of_ast(bridge: Bridge | None, tree: Ast) -> Plate:
    if bridge is None:
        return Plate((AstFigure(tree),))
    conversion = bridge.ast2dep.convert(tree, category=bridge.category)
    figures = (labelled(conversion.decorated), DependencyFigure(conversion.sentence))
    return Plate(figures, text=conversion.sentence.text)


def _of_sentence(bridge: Bridge | None, sentence: Sentence) -> Plate:
    plate = Plate((DependencyFigure(sentence),), sentence.sent_id or "", sentence.text)
    if bridge is None:
        return plate
    analysis = bridge.ud2gf(sentence)
    tree = labelled(bridge.ast2dep.decorate(analysis.tree))
    return plate._replace(figures=(DependencyFigure(sentence, analysis.uninterpreted), tree))
