"""From a decorated tree and its tokens to arcs between tokens (Kolachina 2019, algorithm 1).

One bottom-up pass, linear in the tree. Each node has an *anchor*, the token that heads it, and
*loose* tokens: those made on its head spine that no rule has labelled yet.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from gfud.bridge.labeller import DEP, Choice, Labels
from gfud.bridge.morphology import field_words, side_fields
from gfud.config.model import HEAD, ConcreteRule, Config, Labelling, Relabel
from gfud.grammar import Grammar, Nodes, Token

Reason = Labelling | ConcreteRule | None
Hanging = tuple[int, str, Reason]
"""A token with its label and the rule that gave it, waiting for a head."""


@dataclass(slots=True)
class Decorated:
    """A tree with the rules that apply at each node. ``lexical`` nodes stand for a word."""

    nodes: Nodes
    choices: list[Choice]
    labels: list[Labels]
    lexical: list[bool]


class Arcs:
    """Heads and labels of tokens. The root's head is -1."""

    def __init__(self, tokens: list[Token]) -> None:
        size = len(tokens)
        self.tokens = tokens
        self.heads = [-1] * size
        self.labels = ["root"] * size
        self.rules: list[Reason] = [None] * size
        self.main = [False] * size  # the head word of a lexical node
        self.claimed = [False] * size  # labelled by a concrete rule


class _Aside(dict[str, bool]):
    """Whether a field is one of those that hold no entry's head."""

    def __init__(self, side: frozenset[str]) -> None:
        self._side = side

    def __missing__(self, field: str) -> bool:
        return self.setdefault(field, not self._side.isdisjoint(field_words(field)))


class Attacher:
    """Applies labellings and concrete rules to tokens."""

    def __init__(self, grammar: Grammar, config: Config) -> None:
        self._multiwords = config.multiwords
        self._anywhere = [rule for rule in config.concrete_rules if rule.pattern.fun == "*"]
        self._side_fields = side_fields(grammar, config)
        self._is_aside = _Aside(self._side_fields)

    def attach(self, tree: Decorated, tokens: list[Token], concrete: bool = True) -> Arcs:
        """The arcs, by the abstract rules and, unless turned off, the concrete ones."""
        arcs = Arcs(tokens)
        heads, labels, rules = arcs.heads, arcs.labels, arcs.rules
        size = len(tree.choices)
        anchors = [-1] * size
        loose: dict[int, list[int]] = {}
        homeless: dict[int, list[Hanging]] = {}  # of nodes labelled without a head
        for at, token in enumerate(tokens):
            loose.setdefault(token.node, []).append(at)
        lexical, choices, all_labels = tree.lexical, tree.choices, tree.labels
        for node, children in enumerate(tree.nodes.children):
            is_word = lexical[node]
            if is_word and node not in loose:
                continue
            ops = choices[node].concrete if concrete else ()
            laid = all_labels[node]
            # Most nodes are a single word, or only hand a word up.
            if is_word:
                own = loose[node]
                if len(own) == 1 and not ops and not self._is_aside[tokens[own[0]].field]:
                    anchors[node] = loose.pop(node)[0]
                    arcs.main[own[0]] = True
                    continue
            elif len(children) == 1 and not (ops or laid.head) and anchors[node - 1] >= 0:
                anchors[node] = anchors[node - 1]
                if node - 1 in loose:
                    loose[node] = loose.pop(node - 1) + loose.get(node, [])
                continue
            hanging: list[Hanging] = []
            names, head = laid.labels, laid.head
            if is_word:
                anchor = self._entry(tree, node, loose[node], ops, arcs, hanging)
                if not loose[node]:
                    del loose[node]
                children = []
            else:
                anchor = -1
                for i, child in enumerate(children):
                    if i == head:
                        anchor = anchors[child]
                        if child in loose:
                            loose[node] = loose.pop(child) + loose.get(node, [])
                    elif anchors[child] >= 0:
                        hanging.append((anchors[child], names[i], laid.rule))
                    if child in homeless:
                        hanging += homeless[child]
            if ops and not loose.keys().isdisjoint([node, *children]):
                places = {}
                for i, child in enumerate(children):
                    first = homeless[child][0][0] if child in homeless else anchors[child]
                    places[names[i]] = (child, first)
                places[HEAD] = (node, -1)
                for rule in ops:
                    anchor = _relabel(rule, places, loose, anchor, arcs, hanging)
            for child in children:
                if child not in loose:
                    continue
                if anchors[child] >= 0:
                    self._settle(loose.pop(child), anchors[child], arcs, concrete)
                else:
                    loose.setdefault(node, []).extend(loose.pop(child))
            if anchor < 0:
                if laid is choices[node].as_dependent:
                    if hanging:
                        homeless[node] = hanging
                    continue
                # The head is empty, as a dropped pronoun is: promote a dependent.
                if hanging:
                    anchor = hanging.pop(0)[0]
                elif loose.get(node) and node == size - 1:
                    anchor = loose[node].pop(0)
            anchors[node] = anchor
            for at, label, why in hanging:
                heads[at], labels[at], rules[at] = anchor, label, why
        self._settle(loose.get(size - 1, []), anchors[-1], arcs, concrete)
        return arcs

    def _entry(
        self,
        tree: Decorated,
        node: int,
        own: list[int],
        ops: Sequence[ConcreteRule],
        arcs: Arcs,
        hanging: list[Hanging],
    ) -> int:
        """Take the head word of a lexical node out of its tokens, with the rest of a multiword."""
        tokens = arcs.tokens
        side, free = self._side_fields, own
        if ops:
            side = side.union([op.field for rule in ops for op in rule.relabels if op.field])
        if side:
            free = [at for at in own if side.isdisjoint(field_words(tokens[at].field))]
            if not free:
                return -1
        if ops and len(free) > 1:
            named = [op.words for rule in ops for op in rule.relabels]
            free = [at for at in free if not any(tokens[at].text in s for s in named)] or free
        main = free[0]
        if len(free) > 1:
            function, category = tree.nodes.trees[node].fun, tree.nodes.categories[node]
            if multiword := self._multiwords.get(function) or self._multiwords.get(category):
                run = [a for i, a in enumerate(free) if a == main + i]
                run = [at for at in run if tokens[at].field == tokens[main].field]
                main = run.pop(-1 if multiword.head_last else 0)
                for at in run:
                    own.remove(at)
                    arcs.claimed[at] = True
                    hanging.append((at, multiword.label, None))
        own.remove(main)
        arcs.main[main] = True
        return main

    def _settle(self, own: list[int], anchor: int, arcs: Arcs, concrete: bool) -> None:
        """At the top of a spine, what is still loose gets a ``*`` rule's label, or ``dep``."""
        for at in own:
            arcs.heads[at], arcs.labels[at] = anchor, DEP
            for rule in self._anywhere if concrete else ():
                if op := next((op for op in rule.relabels if _takes(op, arcs.tokens[at])), None):
                    arcs.labels[at], arcs.rules[at], arcs.claimed[at] = op.label, rule, True
                    break


def _takes(op: Relabel, token: Token) -> bool:
    if op.words:
        return token.text in op.words or token.text.lower() in op.words
    return op.field is None or op.field in field_words(token.field)


def _relabel(
    rule: ConcreteRule,
    places: dict[str, tuple[int, int]],
    loose: dict[int, list[int]],
    anchor: int,
    arcs: Arcs,
    hanging: list[Hanging],
) -> int:
    """Carry out one concrete rule at a node, and return the node's anchor.

    ``places`` has, by label, the node with the loose tokens and the token to attach them to.
    """
    for op in rule.relabels:
        source = places.get(op.source) or _by_subtype(places, op.source)
        if not source or not (own := loose.get(source[0])):
            continue
        target = places.get(op.target) or _by_subtype(places, op.target)
        if not (target or op.label == HEAD):
            continue  # the rule is for another labelling of the function
        for at in own[:]:
            if not _takes(op, arcs.tokens[at]):
                continue
            own.remove(at)
            arcs.claimed[at] = True
            if op.label == HEAD:
                if anchor >= 0:  # at once, so that a further reversal makes a chain
                    arcs.heads[anchor], arcs.rules[anchor] = at, rule
                    arcs.labels[anchor] = DEP if op.target == HEAD else op.target
                anchor = at
            elif target and target[1] >= 0:
                arcs.heads[at], arcs.labels[at], arcs.rules[at] = target[1], op.label, rule
            else:
                hanging.append((at, op.label, rule))
    return anchor


def _by_subtype(places: dict[str, tuple[int, int]], label: str) -> tuple[int, int] | None:
    for name, place in places.items():
        if name.partition(":")[0] == label:
            return place
    return None
