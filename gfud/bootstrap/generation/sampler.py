"""Random abstract syntax trees (Kolachina 2019, 4.3), top down, in time linear in their size."""

from __future__ import annotations

from bisect import bisect
from collections.abc import Sequence
from itertools import accumulate
from random import Random
from typing import NamedTuple

from gfud.bootstrap.generation.contexts import ROOT, Context, Place, below, places
from gfud.bootstrap.generation.model import Case, TreeModel
from gfud.bootstrap.generation.words import BLANK, Words, substitutes
from gfud.bridge.backups import Backups
from gfud.bridge.facade import Bridge
from gfud.grammar import LITERALS
from gfud.trees import Ast

_NEW = 0.01
"""The share of a category that goes to the functions that the model has never heard of."""
_STRING = ("String",)


class _Option(NamedTuple):
    """A function that may be drawn, and the words that stand for it if there are any."""

    function: str
    words: list[Ast]
    arguments: list[Place]
    usable: bool


_Table = tuple[list[_Option], list[float]]


class _TooLarge(Exception):
    """The tree has used up its nodes."""


class Sampler:
    """Draws trees that all the bridges' languages can linearize, and that have no backups.

    Of the model's functions that cannot be used, a modifier is passed through, as if it had been
    drawn and then cut out of the tree; a string function gives way to any word; the rest are
    never drawn.
    """

    def __init__(self, bridges: Sequence[Bridge], model: TreeModel) -> None:
        grammar = bridges[0].grammar
        backups = Backups(grammar).functions
        self._words = [Words(bridge) for bridge in bridges]
        self._model = model
        self._usable = {
            name: signature
            for name, signature in sorted(grammar.functions.items())
            if name not in backups
            and all(b.concrete is None or b.concrete.linearizes(name) for b in bridges)
        }
        self._lexicon: dict[str, list[str]] = {}
        self._new: dict[str, list[str]] = {}
        for name, signature in self._usable.items():
            if not signature.args:
                self._lexicon.setdefault(signature.value, []).append(name)
            root = model.categories.get(signature.value)
            # What ud2gf must not use, such as the RGL's HTML tags, no estimate would have had.
            disabled = name in bridges[0].config.disabled
            if root is None or (model.types.get(name) != signature and not disabled):
                self._new.setdefault(signature.value, []).append(name)
        self._known = {f for f, type_ in model.types.items() if self._usable.get(f) == type_}
        self._needs: dict[str, int] = {}
        self.least_depth = self._least_depths()
        """For each category that has a tree, the depth of its shallowest."""
        self._deepest = max(self._needs.values(), default=0)
        self._tables: dict[tuple[Case | str, int], _Table] = {}
        self._options: dict[tuple[str, bool], _Option] = {}
        self._nodes, self._blank = 0, False

    def sample(
        self, category: str, random: Random, depth: int, nodes: int, context: Context = ROOT
    ) -> list[Ast]:
        """One tree within the depth, with each language's own strings in its copy.

        The list is empty if the tree grew past the number of nodes.
        """
        if self.least_depth.get(category, depth + 1) > depth:
            return []
        self._nodes, self._blank = nodes, False
        try:
            tree = self._tree(category, context, depth, random)
        except _TooLarge:
            return []
        return [words.spelled(tree, random) if self._blank else tree for words in self._words]

    def _tree(self, category: str, context: Context, depth: int, random: Random) -> Ast:
        if category in LITERALS:
            return self._literal(category, random)
        while True:
            self._nodes -= 1
            if self._nodes < 0:
                raise _TooLarge
            options, sums = self._table(category, context, depth)
            drawn = bisect(sums, random.random() * sums[-1], 0, len(sums) - 1)
            function, words, arguments, usable = options[drawn]
            if words:
                return words[0] if len(words) == 1 else random.choice(words)
            if usable:
                break
            context = below(context, arguments[0], None)
        args = []
        before = None
        for place in arguments:
            before = self._tree(place[1], below(context, place, before), depth - 1, random)
            args.append(before)
        return Ast(function, tuple(args))

    def _literal(self, category: str, random: Random) -> Ast:
        if category == "String":
            self._blank = True
            return BLANK
        number = random.randrange(1, 100)
        return Ast.literal(number if category == "Int" else number / 4)

    def _table(self, category: str, context: Context, depth: int) -> _Table:
        case, cases = self._model.categories.get(category), []
        while case:
            cases.append(case)
            case = case.answers.get(context[case.question])
        key = (cases[-1] if cases else category, depth if depth < self._deepest else self._deepest)
        table = self._tables.get(key)
        if table is None:
            weights = self._weights(category, cases, depth)
            options = [self._options.get(option) or self._option(*option) for option in weights]
            table = self._tables[key] = options, list(accumulate(weights.values()))
        return table

    def _option(self, function: str, usable: bool) -> _Option:
        signature = (self._usable if usable else self._model.types)[function]
        arguments = places(function, signature)
        words = [] if arguments else [function]
        if signature.args == _STRING:
            words = self._lexicon.get(signature.value, [])
            words = substitutes(function, words, self._words) if usable else words
        elif not usable:
            arguments = [arguments[signature.args.index(signature.value)]]
        option = _Option(function, list(map(Ast, words)), arguments, usable)
        return self._options.setdefault((function, usable), option)

    def _weights(
        self, category: str, cases: list[Case], depth: int
    ) -> dict[tuple[str, bool], float]:
        """Witten-Bell interpolation along the cases, over the functions that fit in the depth."""
        weights: dict[str, float] = {}
        for case in cases:
            if total := sum(case.counts.values()):
                spare = len(case.counts) if weights else 0
                weights = {f: weight * spare / (total + spare) for f, weight in weights.items()}
                for function, count in sorted(case.counts.items()):
                    weights[function] = weights.get(function, 0) + count / (total + spare)
        options = {
            (function, function in self._known): weight
            for function, weight in weights.items()
            if weight and self._fits(function, depth)
        }
        new = [f for f in self._new.get(category, ()) if self._needs.get(f, depth + 1) <= depth]
        share = _NEW * sum(options.values()) or 1
        return options | {(function, True): share / len(new) for function in new}

    def _fits(self, function: str, depth: int) -> bool:
        if function in self._known:
            return self._needs.get(function, depth + 1) <= depth
        args, value = self._model.types[function]
        return value in self._lexicon if args == _STRING else value in args

    def _least_depths(self) -> dict[str, int]:
        """Level by level, so that a function is found when its last argument's category is."""
        cases = self._model.categories.values()
        drawn = {f for case in cases for f, count in case.counts.items() if count} & self._known
        drawn.update(*self._new.values())
        waiting = {f: signature for f, signature in self._usable.items() if f in drawn}
        least = dict.fromkeys(LITERALS, 1)
        depth = 0
        while waiting and depth <= max(least.values()):
            depth += 1
            for function, (args, value) in list(waiting.items()):
                if all(least.get(arg, depth) < depth for arg in args):
                    del waiting[function]
                    self._needs[function] = depth
                    least.setdefault(value, depth)
        return least
