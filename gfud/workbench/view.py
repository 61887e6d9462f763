"""One sentence or AST as the page shows it: pictures, and for each word its node and rules."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from difflib import SequenceMatcher
from typing import Any, NamedTuple

from gfud.bridge.facade import Bridge
from gfud.config.model import Reading
from gfud.config.rewrite.model import RewriteRule
from gfud.errors import InputError, Position
from gfud.render.figures import DependencyFigure, Figure, labelled
from gfud.render.svg import draw
from gfud.trees import Ast, Sentence, Word
from gfud.workbench.edited import unlabelled

Locate = Callable[[Position], dict[str, Any]]
"""Tells the page where a position is among its files."""


class _Origin(NamedTuple):
    """A word's node, by its post-order index, and its rules, each with its role."""

    node: int | None
    rules: list[tuple[str, Position | None]]


def view(bridge: Bridge, item: Sentence | Ast, locate: Locate) -> tuple[Ast, dict[str, Any]]:
    """The item's AST, and plain data for the page."""
    if isinstance(item, Ast):
        tree, decorated = item, bridge.ast2dep.decorate(item, bridge.category)
    else:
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
        return {"title": title, "svg": draw(figure).svg(), "words": words, "rtl": mirrored}

    panels = [panel("AST", labelled(decorated), {})]
    if isinstance(item, Ast):
        sentence, origins = _written(bridge, tree)
        lost = unlabelled(sentence)
        panels.insert(0, panel("Dependency tree", DependencyFigure(sentence, lost), origins))
    else:
        sentence = item
        try:
            back, origins = _written(bridge, tree)
        except InputError:  # the text in this language then says why
            back, origins = Sentence([]), {}
        else:
            panels.append(panel("Back from the AST", DependencyFigure(back), origins))
        twins, own = _twins(item, back), {}
        for word in item.words:
            node, rules = origins[twins[word.id]] if word.id in twins else _Origin(None, [])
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


def _written(bridge: Bridge, tree: Ast) -> tuple[Sentence, dict[int, _Origin]]:
    """gf2ud: the sentence, and where each of its words comes from."""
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
    return conversion.sentence, {word.id: origins[id(word)] for word in conversion.sentence.words}


def _twins(sentence: Sentence, back: Sentence) -> dict[int, int]:
    """Which word came back as which: by lemma in runs, then by lemma or form wherever it went."""
    ours, theirs = ([word.lemma.lower() for word in s.words] for s in (sentence, back))
    runs = SequenceMatcher(None, ours, theirs, autojunk=False).get_matching_blocks()
    twins = {a + i + 1: b + i + 1 for a, b, size in runs for i in range(size) if ours[a + i] != "_"}
    free = {word.id: word for word in back.words if word.id not in twins.values()}
    for word in sentence.words:
        for other in () if word.id in twins else free.values():
            if word.form.lower() == other.form.lower() or "_" != word.lemma == other.lemma:
                twins[word.id] = free.pop(other.id).id
                break
    return twins
