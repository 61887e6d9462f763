"""ud2gf on one sentence: its steps, and why a rule did not apply."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice, product

from gfud.bridge.dep2ast.annotation import Node
from gfud.bridge.dep2ast.costs import LOST
from gfud.bridge.dep2ast.search.rules import ChartRule
from gfud.bridge.facade import Bridge
from gfud.bridge.inflection import Inflector
from gfud.config.conditions import describe, holds
from gfud.config.model import HEAD, HOLE, WORD, CategoryRule, ConcreteRule, Labelling, Reading, Slot
from gfud.diagnose.explain.layout import section
from gfud.diagnose.explain.rewriting import rewrite
from gfud.diagnose.explain.selection import AnyRule, Selection, failure, shown, words_named
from gfud.diagnose.explain.strings import class_choice, inflections
from gfud.diagnose.faults import place
from gfud.errors import InputError
from gfud.grammar import Nodes
from gfud.trees import META, Ast, Sentence, Word

_Obstacle = tuple[int, str]
"""How far a rule got before something stopped it, and what that was."""
_APPLIED = 100
_COMBINATIONS = 2000


class SentenceSteps:
    """One sentence's conversion. ``at`` names the word that ``asked`` is about."""

    def __init__(
        self, bridge: Bridge, sentence: Sentence, asked: Selection | None, at: str | None
    ) -> None:
        self._bridge = bridge
        self._sentence = sentence
        self._asked = asked
        self._named = at is not None
        self._rules = rules = bridge.dep2ast.rules
        self._all = [*rules.headless, *(rule for rs in rules.by_head.values() for rule in rs)]
        self._used: list[tuple[Word, Reading, Ast]] = []
        category = bridge.category or bridge.start
        self._analysis = bridge.dep2ast.convert(
            sentence, category, trace=lambda *step: self._used.append(step)
        )
        prepared = sentence.copy()
        words = words_named(prepared, at)[:]
        ids = set(map(id, asked.rules if asked else ()))
        self._preparing = rewrite(bridge.config.prepares, prepared, ids, words if at else None)
        self._below = prepared.dependents()
        self._annotator = bridge.dep2ast.annotator()
        root = self._annotator.annotate(prepared, (category,))
        self._nodes = sorted(root.nodes(), key=lambda node: node.word.id)
        self._at = [node for node in self._nodes if not at or any(node.word is w for w in words)]

    def steps(self) -> str:
        """All steps, each row with the file and line of its rule."""
        words, inflector = self._sentence.words, self._bridge.ast2dep.inflector
        nodes = Nodes([], [], [], [], {})
        with suppress(InputError):  # the tree is just ?
            nodes = self._bridge.grammar.check(self._analysis.tree)
        lost = [[shown(words[i - 1]), words[i - 1].deprel] for i in self._analysis.uninterpreted]
        return "".join(
            [
                section("Sentence", [[self._sentence.text]]),
                section("Preparation", self._preparing.firings),
                section("Words", self._leaves()),
                section("Functions", self._applications()),
                section("Classes of strings", self._classes(inflector, nodes.trees)),
                section("Strings", inflections(inflector, nodes)),
                section("Uninterpreted", lost),
                section("Result", [[str(self._analysis.tree)]]),
            ]
        )

    def _leaves(self) -> Iterator[list[str]]:
        for node in self._nodes:
            rows: dict[tuple[str, str], list[str]] = {}
            for leaf in node.leaves[:-1]:
                category = self._rules.states[leaf.state].category
                gates = [
                    rule.position
                    for name in (leaf.tree.fun, category)
                    for rule in self._bridge.config.category_rules
                    if rule.name == name and holds(rule.condition, node.word, self._below)
                ]
                tree = "an unknown" if leaf.cost >= LOST else f"{leaf.tree} :"
                if leaf.tree.args and leaf.tree.args[0].value is not None:
                    tree = f"the string {leaf.tree.args[0]} as"
                elif leaf.tree == META and leaf.cost < LOST:
                    tree = "the helper"
                why = place(gates[0]) if gates else "by a word rule"
                rows.setdefault((tree, why), []).append(category)
            for i, ((tree, why), categories) in enumerate(rows.items()):
                yield ["" if i else shown(node.word), f"{tree} {', '.join(categories)}", why]
            if not rows:
                yield [shown(node.word), "no category"]

    def _classes(self, inflector: Inflector, used: list[Ast]) -> Iterator[list[str]]:
        for node in self._nodes:
            for leaf in dict.fromkeys(leaf.tree for leaf in node.leaves if leaf.tree in used):
                yield from class_choice(inflector, leaf, node.word, self._below)

    def _applications(self) -> Iterator[list[str]]:
        """Word by word, from the inside out. A slot shows what it takes."""
        last = 0
        for word, reading, _ in sorted(self._used, key=lambda step: step[0].id):
            if reading.tree.fun != HOLE or reading.name:
                yield [
                    shown(word) if word.id != last else "",
                    _spelled(reading),
                    place(reading.position),
                ]
                last = word.id

    def answers(self) -> Iterator[tuple[str, str]]:
        """For each rule asked about, its place and what became of it."""
        asked = self._asked
        assert asked
        if not self._at:
            yield "", "a prepare rule removed this word"
            return
        implicit = [r for r in self._all if not r.reading.position and r.reading.name == asked.name]
        if asked.name and implicit:
            yield place(None), self._furthest(implicit)
        elif not asked.rules:
            yield asked.name, self._unused(asked.name)
        for rule in asked.rules:
            yield place(rule.position), self._answer(rule)

    def _answer(self, rule: AnyRule) -> str:
        if isinstance(rule, CategoryRule):
            faults = [failure(rule.condition, node.word, self._below) for node in self._at]
            passing = [
                shown(n.word) for n, fault in zip(self._at, faults, strict=True) if not fault
            ]
            if passing:
                return f"it lets {', '.join(passing)} be {rule.name}"
            return faults[0] if self._named else "no word meets its conditions"
        if not isinstance(rule, Labelling | Reading | ConcreteRule):
            return self._preparing.answers.get(id(rule), "only gf2ud runs this rule")
        name = rule.name if isinstance(rule, Reading) else rule.pattern.fun
        found = [r for r in self._all if r.reading.name == name]
        if isinstance(rule, ConcreteRule):
            labels = {op.label for op in rule.relabels}
            found = [r for r in found if not labels.isdisjoint(self._dropped(r.reading))]
            if not found:
                return "ud2gf does not run this rule backwards: a + or a read rule takes such words"
        else:
            found = [r for r in found if r.reading.position == rule.position]
            if isinstance(rule, Reading):
                found = [r for r in found if r.reading.tree == rule.tree]
        return self._furthest(found) if found else self._unused(name, rule)

    def _dropped(self, reading: Reading) -> Iterator[str]:
        for slot in reading.slots:
            if slot.category == WORD:
                yield slot.label
            elif "+" in slot.category:
                yield from self._dropped(self._alias(slot.category))

    def _alias(self, category: str) -> Reading:
        """The reading of an argument together with the function words that it takes in."""
        return next(rule.reading for rule in self._all if rule.category == category)

    def _unused(self, name: str, rule: AnyRule | None = None) -> str:
        bridge = self._bridge
        if name in bridge.config.disabled:
            return f"{name} is disabled"
        tree = rule.tree if isinstance(rule, Reading) else Ast(name)
        for function in (t.fun for t in tree.subtrees() if t.fun in bridge.grammar.functions):
            if bridge.concrete and not bridge.concrete.linearizes(function):
                return f"{bridge.concrete.name} has no linearization of {function}"
        if name in bridge.grammar.functions and bridge.grammar.is_lexical(name):
            for node in self._at:
                if any(leaf.tree.fun == name for leaf in node.leaves):
                    used = any(t.fun == name for t in self._analysis.tree.subtrees())
                    outcome = "which the tree has" if used else "but the best tree does without it"
                    return f"{shown(node.word)} can be {name}, {outcome}"
            return "no such word has its form or lemma and the tag of its category"
        return "it has no rule that ud2gf can use"

    def _furthest(self, rules: Sequence[ChartRule]) -> str:
        """Of a rule's variants and the words in question, the attempt that came nearest."""
        attempts = [(self._obstacle(rule, node), node) for node in self._at for rule in rules]
        applied = [shown(node.word) for (rank, _), node in attempts if rank == _APPLIED]
        if applied:
            return f"applied at {', '.join(dict.fromkeys(applied))}"
        (_, cause), node = max(attempts, key=lambda attempt: attempt[0][0])
        return cause if self._named else f"nearest at {shown(node.word)}: {cause}"

    def _obstacle(
        self, rule: ChartRule, node: Node, seen: frozenset[str] = frozenset()
    ) -> _Obstacle:
        reading, word = rule.reading, node.word
        if any(w.id == word.id and used is reading for w, used, _ in self._used):
            return _APPLIED, "applied"
        states: list[list[int]] = [[] for _ in reading.slots]
        condition = reading.condition
        if rule.head >= 0:
            slot = reading.slots[rule.head]
            condition += slot.condition
            states[rule.head] = self._states(node, slot.category)
            if not states[rule.head]:
                return 0, self._no_tree(node, slot.category)
        if fault := failure(condition, word, self._below):
            return 1, fault
        others = [i for i in range(len(reading.slots)) if i != rule.head]
        for done, i in enumerate(others):
            filled = self._fill(reading.slots[i], node, seen)
            if isinstance(filled, tuple):
                return min(2 + 3 * done + filled[0], _APPLIED - 4), filled[1]
            states[i] = filled
        combinations = islice(product(*states), _COMBINATIONS)
        if all(states) and all(self._rules.result(rule, c) < 0 for c in combinations):
            if reading.requires:
                wanted = " and ".join(str(p).replace("'", "") for p in reading.requires)
                return _APPLIED - 3, f"its arguments do not match the pattern {wanted}"
            return _APPLIED - 3, "its arguments match the pattern of a rule that comes first"
        return _APPLIED - 1, self._outranked(rule, node)

    def _outranked(self, rule: ChartRule, node: Node) -> str:
        category = rule.category
        sockets = {socket.category for other in self._all for socket in other.sockets}
        start = self._bridge.category or self._bridge.start
        if category not in (*self._rules.by_head, *sockets, start):
            return f"it fits, but no rule takes a {category}"
        labels = {slot.label for slot in rule.reading.slots} - {HEAD}
        here = [reading for word, reading, _ in self._used if word.id == node.word.id]
        rivals = [r for r in here if not labels.isdisjoint(slot.label for slot in r.slots)]
        rivals = rivals or [reading for reading in here if reading.category == category]
        if not rivals:
            return f"it fits, but the best tree has no {category} of its kind at this word"
        rival = rivals[-1]
        return f"it fits, but the best tree has {_spelled(rival)} ({place(rival.position)})"

    def _fill(self, slot: Slot, node: Node, seen: frozenset[str]) -> list[int] | _Obstacle:
        """The states that can fill a slot, none being known for a tree without a head."""
        label = slot.condition[:1] if slot.label != "dep" else ()
        obstacles = [(0, f"{shown(node.word)} has no dependent {describe(slot.condition)}")]
        states: list[int] = []
        for below in node.dependents:
            if not holds(label, below.word, self._below):
                continue
            if fault := failure(slot.condition, below.word, self._below):
                obstacles.append((1, fault))
            elif found := self._states(below, slot.category):
                states += found
            elif "+" in slot.category:
                alias = next(rule for rule in self._all if rule.category == slot.category)
                obstacles.append((2, self._obstacle(alias, below)[1]))
            else:
                obstacles.append((2, self._no_tree(below, slot.category)))
        for rule in self._rules.headless if slot.category not in seen else ():
            if rule.category == slot.category:
                rank, cause = self._obstacle(rule, node, seen | {slot.category})
                if rank >= _APPLIED - 1:
                    return []
                if slot.label == "_":
                    obstacles.append((1, f"no rule gives a {slot.category} here, since {cause}"))
        return states or max(obstacles, key=lambda obstacle: obstacle[0])

    def _states(self, node: Node, category: str) -> list[int]:
        return list(self._annotator.solve(node, (category,), True).found.best)

    def _no_tree(self, node: Node, category: str) -> str:
        own = dict.fromkeys(self._rules.states[leaf.state].category for leaf in node.leaves[:-1])
        kinds = f"as a word it is {' or '.join(own)}" if own else "no category takes the word"
        return f"{shown(node.word)} heads no {category}; {kinds}"


def _spelled(reading: Reading) -> str:
    """A reading as a ``read`` rule would have it, after the name of its helper function."""
    used = {node.value for node in reading.tree.subtrees() if node.fun == HOLE}

    def term(tree: Ast) -> str:
        if tree.fun == HOLE:
            assert isinstance(tree.value, int)
            return f"<{reading.slots[tree.value].label}>"
        return f"({tree.label()} {' '.join(map(term, tree.args))})" if tree.args else tree.label()

    text = term(reading.tree)[1:-1] if reading.tree.args else term(reading.tree)
    text += "".join(f" + {slot.label}" for i, slot in enumerate(reading.slots) if i not in used)
    return text if reading.name in ("", reading.tree.fun) else f"{reading.name} = {text}"
