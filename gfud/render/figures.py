"""What there is to draw, whatever the format."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import TYPE_CHECKING, NamedTuple

from gfud.formats.glyphs import is_right_to_left
from gfud.trees import Ast, Sentence, Word

if TYPE_CHECKING:
    from gfud.bridge.ast2dep.attachment import Decorated


class Arc(NamedTuple):
    """An arc between word ids. The root's head is 0."""

    head: int
    dependent: int
    label: str

    @property
    def span(self) -> tuple[int, int]:
        """The ids of its first and last word."""
        return min(self.head or self.dependent, self.dependent), max(self.head, self.dependent)


class DependencyFigure(NamedTuple):
    """A sentence. The ``marked`` words stand out, with their arcs.

    The arcs that they have in a ``rival`` tree over the same words are drawn below.
    """

    sentence: Sentence
    marked: Collection[int] = ()
    rival: Sentence | None = None

    @property
    def right_to_left(self) -> bool:
        """Whether the first word belongs on the right."""
        return is_right_to_left("".join(word.form for word in self.sentence.words))


class AstFigure(NamedTuple):
    """An AST. ``labels`` has the label of the edge above a node, by the node's post-order index."""

    tree: Ast
    labels: Mapping[int, str] = {}

    def nodes(self) -> list[tuple[Ast, list[int]]]:
        """Each node with its children's indices, in post-order."""
        order, stack = [], [self.tree]
        while stack:
            order.append(stack.pop())
            stack += order[-1].args
        nodes: list[tuple[Ast, list[int]]] = []
        ready: list[int] = []
        for tree in reversed(order):
            first = len(ready) - len(tree.args)
            nodes.append((tree, ready[first:]))
            ready[first:] = [len(nodes) - 1]
        return nodes


Figure = DependencyFigure | AstFigure


class Plate(NamedTuple):
    """The figures of one sentence or tree, with its name and text if it has them."""

    figures: tuple[Figure, ...]
    name: str = ""
    text: str = ""


def figure_of(tree: Sentence | Ast) -> Figure:
    """A tree as it is."""
    return AstFigure(tree) if isinstance(tree, Ast) else DependencyFigure(tree)


def labelled(decorated: Decorated) -> AstFigure:
    """An AST with the labels that the configuration gives its edges."""
    labels = {
        child: slot.label
        for children, chosen in zip(decorated.nodes.children, decorated.labels, strict=True)
        for child, slot in zip(children, chosen.rule.slots, strict=False)
        if slot.label != "_"
    }
    return AstFigure(decorated.nodes.trees[-1], labels)


def arcs_of(sentence: Sentence) -> list[Arc]:
    """The arcs that can be drawn: a sentence may be unparsed, or parsed in part."""
    return [
        Arc(word.head, word.id, word.deprel)
        for word in sentence.words
        if word.head is not None and word.head != word.id and 0 <= word.head <= len(sentence.words)
    ]


def tag_of(word: Word) -> str:
    """The tag to show under a word."""
    return next((tag for tag in (word.upos, word.xpos) if tag != "_"), "")
