"""One sentence or AST as the page shows it: pictures, and for each word its node and rules."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from typing import Any, NamedTuple

from gfud.bridge.facade import Bridge
from gfud.config.model import Reading
from gfud.config.rewrite.model import RewriteRule
from gfud.errors import InputError, Position
from gfud.evaluate.fidelity import aligned
from gfud.evaluate.roundtrip import round_trip
from gfud.render import wording
from gfud.render.figures import DependencyFigure, Figure, labelled
from gfud.render.svg import draw
from gfud.render.wording import Comparison
from gfud.trees import Ast, Sentence, Word
from gfud.workbench.edited import unlabelled

Locate = Callable[[Position], dict[str, Any]]
"""Tells the page where a position is among its files."""


class _Origin(NamedTuple):
    """A word's node, by its post-order index, and its rules, each with its role."""

    node: int | None
    rules: list[tuple[str, Position | None]]


def view(
    bridge: Bridge, item: Sentence | Ast, locate: Locate, width: int | None = None
) -> tuple[Ast, dict[str, Any]]:
    """The item's AST, and plain data for the page."""
    if isinstance(item, Ast):
        tree, decorated = item, bridge.ast2dep.decorate(item, bridge.category)
    else:
        item = bridge.normalised(item)
        tree, lost, readings = _read(bridge, item)
        decorated = bridge.ast2dep.decorate(tree)

    def panel(title: str, figure: Figure, origins: dict[int, _Origin]) -> dict[str, Any]:
        words = {
            word: {
                "node": node,
                "rules": [{"role": role, **locate(at)} for role, at in dict.fromkeys(rules) if at],
            }
            for word, (node, rules) in origins.items()
        }
        mirrored = isinstance(figure, DependencyFigure) and figure.right_to_left
        return {"title": title, "svg": draw(figure, width).svg(), "words": words, "rtl": mirrored}

    panels = [panel("AST", labelled(decorated), {})]
    if isinstance(item, Ast):
        sentence, origins, strings = _written(bridge, tree)
        lost = unlabelled(sentence)
        marks = Comparison({}, wording.marked("string", strings))
        back, said = sentence, {"text": sentence.text, "html": wording.words(sentence, marks.back)}
        html, causes = said["html"], []
        panels.insert(0, panel("Dependency tree", DependencyFigure(sentence, lost), origins))
    else:
        sentence = item
        trip = round_trip(bridge, item)
        marks = wording.compared(trip)
        html = wording.words(trip.sentence, marks.sent)
        causes = [
            {"word": word.form, "back": other and other.form, "cause": cause}
            for cause, word, other in (*trip.lost_forms, *trip.order_changes)
        ]
        try:
            back, origins, _ = _written(bridge, tree)
        except InputError as error:
            back, origins, said = Sentence([]), {}, {"error": error.cause}
        else:
            panels.insert(0, panel("Back from the AST", DependencyFigure(back), origins))
            said = {"text": back.text, "html": wording.words(back, marks.back)}
        twins, own = aligned(item, back), {}
        for word in item.words:
            node, rules = origins[twins[word.id].id] if word.id in twins else _Origin(None, [])
            own[word.id] = _Origin(node, rules + readings[word.id])
        panels.insert(0, panel("Dependency tree", DependencyFigure(item, lost), own))
    nodes = []
    for node_tree, chosen in zip(decorated.nodes.trees, decorated.labels, strict=True):
        signature, at = bridge.grammar.functions.get(node_tree.fun), chosen.rule.position
        typed = f" : {signature}" if signature and node_tree.value is None else ""
        rule = [{"role": "labels", **locate(at)}] if at else []
        nodes.append({"name": node_tree.label() + typed, "rules": rule})
    return tree, {
        "text": sentence.text,
        "html": html,
        "said": said,
        "returns": isinstance(item, Sentence),
        "marks": {kind: count for kind in wording.KINDS if (count := len(marks.forms(kind)))},
        "causes": causes,
        "tree": str(tree),
        "panels": panels,
        "nodes": nodes,
        "lost": [sentence.words[word - 1].form for word in lost],
    }


def _read(
    bridge: Bridge, sentence: Sentence
) -> tuple[Ast, list[int], dict[int, list[tuple[str, Position | None]]]]:
    """ud2gf: the tree, the uninterpreted words, and the rules that applied at each word."""
    ids = bridge.dep2ast.prepare(sentence)[1]
    rules: dict[int, list[tuple[str, Position | None]]] = defaultdict(list)

    def trace(word: Word, reading: Reading, _: Ast) -> None:
        rules[ids[word.id - 1]].append(("ud2gf", reading.position))

    analysis = bridge.dep2ast.convert(sentence, bridge.category or bridge.start, trace=trace)
    return analysis.tree, list(analysis.uninterpreted), rules


def _written(bridge: Bridge, tree: Ast) -> tuple[Sentence, dict[int, _Origin], list[int]]:
    """gf2ud: the sentence, where each of its words comes from, and which are strings."""
    fired: list[tuple[Word, Position]] = []

    def trace(rule: RewriteRule, binding: dict[str, Word]) -> None:
        fired.extend((binding[a.name], rule.position) for a in rule.actions if a.name in binding)

    conversion = bridge.ast2dep.convert(tree, trace=trace)
    arcs, tokens = conversion.arcs, {id(word): token for word, token in conversion.origins}
    origins = {id(word): _Origin(None, []) for word in conversion.sentence.words}
    for key, token in tokens.items():
        attaching = arcs.rules[token]
        rules = [("gf2ud arc", attaching.position if attaching else None)]
        rules += [("gf2ud word", rule.position) for rule in conversion.columns[token].rules]
        origins[key] = _Origin(arcs.tokens[token].node, rules)
    for word, position in fired:
        if id(word) in origins:
            origins[id(word)].rules.append(("gf2ud rewrite", position))
    by_id = {word.id: origins[id(word)] for word in conversion.sentence.words}
    return conversion.sentence, by_id, [word.id for word in conversion.strings()]
