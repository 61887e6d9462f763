"""Small trees that show each function at work, the same ones on every run."""

from __future__ import annotations

import random
from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from gfud.bridge.ast2dep import Ast2Dep, Conversion
from gfud.bridge.labeller import DEP
from gfud.config.model import Config
from gfud.diagnose.check.subject import Subject
from gfud.errors import InputError
from gfud.grammar import Concrete, Grammar
from gfud.parallel import Jobs, ordered_map
from gfud.trees import Ast

TREES = 6
"""How many trees a function with arguments gets."""
ENTRIES = 100
"""How many entries of each category are tried."""
_STEP = 25
_LITERALS = {"String": Ast.literal("x"), "Int": Ast.literal(2), "Float": Ast.literal(2.5)}


def unlabelled_tokens(conversion: Conversion) -> dict[tuple[str, str], int]:
    """The first place of each syncategorem that comes out as ``dep``, by its function and text."""
    arcs, trees = conversion.arcs, conversion.decorated.nodes.trees
    kept = set(map(id, conversion.sentence.words))
    found: dict[tuple[str, str], int] = {}
    for word, at in conversion.origins:
        if word.deprel == DEP and id(word) in kept and not (arcs.main[at] or arcs.rules[at]):
            token = arcs.tokens[at]
            if trees[token.node].value is None:
                found.setdefault((trees[token.node].fun, token.text), at)
    return found


@dataclass
class _Converter:
    """What a worker needs."""

    grammar: Grammar
    concrete: Concrete | None
    config: Config

    def __reduce__(self) -> tuple[Any, ...]:
        return _Converter, (self.grammar, self.concrete, self.config)

    @cached_property
    def ast2dep(self) -> Ast2Dep:
        return Ast2Dep(self.grammar, self.concrete, self.config)

    def survey(self, tree: Ast) -> tuple[int, list[tuple[str, str]]]:
        """A sample's length, and its unlabelled words."""
        try:
            conversion = self.ast2dep.convert(tree)
        except InputError:  # it has no words, or needs a form that does not exist
            return 0, []
        return len(conversion.arcs.tokens), [*unlabelled_tokens(conversion)]


class Samples:
    """Each function with small arguments, inside a small tree of the start category."""

    def __init__(self, subject: Subject) -> None:
        self._subject = subject
        self._signatures = signatures = subject.grammar.functions
        self._converter = _Converter(subject.grammar, subject.concrete, subject.config)
        self._telling: dict[tuple[str, str], Conversion] | None = None
        self._random = random.Random(0)
        names = [name for name in subject.functions if name not in subject.backups]
        heights = dict.fromkeys(_LITERALS, 0)
        self._lowest: dict[str, list[str]] = {}
        self.usable: list[str] = []
        while ready := [n for n in names if all(arg in heights for arg in signatures[n].args)]:
            height = max(heights.values()) + 1
            for name in ready:
                if heights.setdefault(signatures[name].value, height) == height:
                    self._lowest.setdefault(signatures[name].value, []).append(name)
            self.usable += ready
            names = sorted(set(names) - set(ready))
        for category, entries in subject.entries.items():
            if spoken := sorted(set(entries).intersection(self._lowest.get(category, ()))):
                self._lowest[category] = spoken
        # For each category, the functions that take it one step nearer to the start category
        self._steps: dict[str, list[tuple[str, int]]] = {subject.start: []}
        level = {subject.start}
        while level:
            found: dict[str, list[tuple[str, int]]] = {}
            for name in self.usable:
                for i, arg in enumerate(signatures[name].args):
                    if signatures[name].value in level and arg not in self._steps:
                        found.setdefault(arg, []).append((name, i))
            self._steps |= found
            level = set(found)

    def converting(self, jobs: Jobs = 1) -> Iterator[None]:
        """Find the `telling` samples, with a pause after every few."""
        trees = list(dict.fromkeys(self._trees()))
        shortest: dict[tuple[str, str], tuple[int, int]] = {}
        for at, (length, words) in enumerate(ordered_map(self._converter.survey, trees, jobs)):
            for word in words:
                shortest[word] = min(shortest.get(word, (length, at)), (length, at))
            if not at % _STEP:
                yield
        converted = {at: self._converter.ast2dep.convert(trees[at]) for _, at in shortest.values()}
        self._telling = {word: converted[at] for word, (_, at) in shortest.items()}

    @property
    def telling(self) -> dict[tuple[str, str], Conversion]:
        """For each function and word of it that has no label, the shortest sample that shows it."""
        if self._telling is None:
            deque(self.converting(), 0)
        return self._telling or {}

    def entries(self, category: str) -> list[str]:
        """Some of a category's entries, spread over the lexicon."""
        entries = self._subject.entries.get(category, [])
        return entries[:: len(entries) // ENTRIES + 1]

    def _trees(self) -> Iterator[Ast]:
        subject = self._subject
        tried = {entry for category in subject.entries for entry in self.entries(category)}
        for name in self.usable:
            args, category = self._signatures[name]
            wanted = args or name in tried or category not in subject.entries
            if wanted and category in subject.relevant:
                # An entry of one word says little, unlike a tense.
                for _ in range(1 if name in tried else TREES):
                    yield self._framed(self.applied(name), category)

    def applied(self, function: str) -> Ast:
        """One of the `usable` functions, with some of the lowest trees as its arguments."""
        choose, lowest = self._random.choice, self._lowest
        args = self._signatures[function].args
        return Ast(
            function, tuple(_LITERALS.get(a) or self.applied(choose(lowest[a])) for a in args)
        )

    def _framed(self, tree: Ast, category: str) -> Ast:
        while self._steps.get(category):
            name, at = self._random.choice(self._steps[category])
            args = self.applied(name).args
            tree, category = (
                Ast(name, (*args[:at], tree, *args[at + 1 :])),
                self._signatures[name].value,
            )
        return tree
