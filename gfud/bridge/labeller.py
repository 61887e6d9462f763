"""Choosing a function's labelling, in both directions.

The patterns of non-local rules make a bottom-up tree automaton. A tree's *marks* are the set
of argument patterns, as bits, that match at its top or anywhere down its head spine (Kolachina
2019, algorithm 2). So a rule is chosen from the arguments' marks alone, in constant time, and
dep2ast can run non-local rules backwards without looking into trees.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from gfud.bridge.backups import Backups
from gfud.config.model import HEAD, ConcreteRule, Config, Labelling, Slot
from gfud.grammar import Grammar, Nodes
from gfud.trees import META, Ast

DEP = "dep"


@dataclass(slots=True)
class Labels:
    """A labelling, laid out for ast2dep."""

    labels: tuple[str, ...]
    head: int
    rule: Labelling


@dataclass(slots=True)
class Choice:
    """What applies at one node. ``as_dependent`` is its labelling without a head, if it has one."""

    marks: int
    as_head: Labels
    as_dependent: Labels | None
    concrete: tuple[ConcreteRule, ...]


class Labeller:
    """The abstract and concrete rules of a configuration, by function and context.

    ``patterns`` are further patterns to be matched, in which a function also answers to its
    ``synonyms``.
    """

    def __init__(
        self,
        grammar: Grammar,
        config: Config,
        patterns: Iterable[Ast] = (),
        synonyms: Mapping[str, Sequence[str]] | None = None,
    ) -> None:
        self._grammar = grammar
        self._labellings = config.labellings
        self._backups = Backups(grammar)
        self._synonyms = synonyms or {}
        self._concrete: dict[str, list[ConcreteRule]] = {}
        self._bits: dict[Ast, int] = {}
        self._tests: dict[Ast, list[tuple[int, int]]] = {}
        self._by_function: dict[str, list[Ast]] = {}
        self._choices: dict[object, Choice] = {}  # by function and marks; a leaf's by its name
        for rule in config.concrete_rules:
            self._concrete.setdefault(rule.pattern.fun, []).append(rule)
        for pattern in (
            *(rule.pattern for rules in config.labellings.values() for rule in rules),
            *(rule.pattern for rule in config.concrete_rules),
            *patterns,
        ):
            for part in pattern.subtrees():
                if part is not pattern and part != META and part not in self._bits:
                    self._bits[part] = 1 << len(self._bits)
                    for name in part.fun.split("|"):
                        self._by_function.setdefault(name, []).append(part)

    def matches(self, pattern: Ast, marks: Sequence[int]) -> bool:
        """Whether arguments with these marks match those of the pattern."""
        if not pattern.args:
            return True
        if (tests := self._tests.get(pattern)) is None:
            args = enumerate(pattern.args)
            tests = self._tests[pattern] = [(i, self._bits[arg]) for i, arg in args if arg != META]
        for i, bit in tests:  # noqa: SIM110 (a hot loop)
            if i < len(marks) and not marks[i] & bit:
                return False
        return True

    def choose(self, function: str, marks: tuple[int, ...]) -> Choice:
        """The rules for a function whose arguments have these marks."""
        key = (function, *marks) if marks else function
        choice = self._choices.get(key)
        if choice is None:
            choice = self._choices[key] = self._choose(function, marks)
        return choice

    def choices(self, nodes: Nodes) -> list[Choice]:
        """`choose` at each node of a tree, with its keys made in line: a call a node is slow."""
        known, choose = self._choices, self.choose
        choices: list[Choice] = []
        marks: list[int] = []
        key: Any
        for function, below in zip(nodes.functions, nodes.children, strict=False):
            if not below:
                key = function
            elif len(below) == 1:
                key = (function, marks[-1])
            elif len(below) == 2:
                key = (function, marks[below[0]], marks[-1])
            else:
                key = (function, *[marks[child] for child in below])
            choice = known.get(key)
            if choice is None:
                choice = choose(function, key[1:] if below else ())
            choices.append(choice)
            marks.append(choice.marks)
        return choices

    def names(self, function: str) -> bool:
        """Whether some pattern has the function. An entry that none has, has no marks."""
        return function in self._by_function or function in self._synonyms

    def head_of(self, tree: Ast) -> int:
        """Which argument is the head, or -1."""

        def choose(node: Ast) -> Choice:
            return self.choose(node.fun, tuple([choose(arg).marks for arg in node.args]))

        return choose(tree).as_head.head

    def word_rules(self, function: str) -> list[ConcreteRule]:
        """The concrete rules that name the function or, if it is a word, its category."""
        rules = self._concrete.get(function, [])
        signature = self._grammar.functions.get(function)
        if signature and signature.value != function and self._grammar.is_lexical(function):
            return rules + self._concrete.get(signature.value, [])
        return rules

    def _choose(self, function: str, marks: tuple[int, ...]) -> Choice:
        rules = [r for r in self._labellings.get(function, ()) if self.matches(r.pattern, marks)]
        headed = next((rule for rule in rules if rule.head >= 0), None)
        headless = next((rule for rule in rules if rule.head < 0 and marks), None)
        if headed is None:
            headed = (
                headless if headless and len(marks) > 1 else self._default(function, len(marks))
            )
        if function == self._backups.cons and not rules:
            headless = Labelling(Ast(function), (Slot(DEP, ""),) * 2)
        own = marks[headed.head] if headed.head >= 0 else 0
        for name in (function, *self._synonyms.get(function, ())):
            for pattern in self._by_function.get(name, ()):
                if self.matches(pattern, marks):
                    own |= self._bits[pattern]
        concrete = tuple(r for r in self.word_rules(function) if self.matches(r.pattern, marks))
        return Choice(own, _laid_out(headed), headless and _laid_out(headless), concrete)

    def _default(self, function: str, arity: int) -> Labelling:
        head = next((at for name, at in self._backups.wrappers.values() if name == function), 0)
        slots = tuple(Slot(HEAD if i == head else DEP, "") for i in range(arity))
        return Labelling(Ast(function), slots)


def _laid_out(rule: Labelling) -> Labels:
    return Labels(tuple([DEP if s.label == "_" else s.label for s in rule.slots]), rule.head, rule)
