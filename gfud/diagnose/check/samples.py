"""Small trees that show each function at work, the same ones on every run."""

from __future__ import annotations

import random
from collections import deque
from collections.abc import Iterator
from contextlib import suppress

from gfud.bridge.ast2dep import Ast2Dep, Conversion
from gfud.diagnose.check.subject import Subject
from gfud.errors import InputError
from gfud.trees import Ast

TREES = 6
"""How many trees a function with arguments gets."""
ENTRIES = 100
"""How many entries of each category are tried."""
_STEP = 25
_LITERALS = {"String": Ast.literal("x"), "Int": Ast.literal(2), "Float": Ast.literal(2.5)}


class Samples:
    """Each function with small arguments, inside a small tree of the start category."""

    def __init__(self, subject: Subject) -> None:
        self._subject = subject
        self._signatures = signatures = subject.grammar.functions
        self._conversions: list[Conversion] | None = None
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

    def converting(self) -> Iterator[None]:
        """Make the `conversions`, with a pause after every few."""
        subject = self._subject
        converter = Ast2Dep(subject.grammar, subject.concrete, subject.config)
        conversions = []
        for count, tree in enumerate(dict.fromkeys(self._trees())):
            with suppress(InputError):  # it has no words, or needs a form that does not exist
                conversions.append(converter.convert(tree))
            if not count % _STEP:
                yield
        self._conversions = sorted(conversions, key=lambda c: len(c.arcs.tokens))

    @property
    def conversions(self) -> list[Conversion]:
        """The samples that the language can say, converted, the shortest first."""
        if self._conversions is None:
            deque(self.converting(), 0)
        return self._conversions or []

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
