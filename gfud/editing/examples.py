"""A short and likely phrase for each function, with its dependency tree."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress
from heapq import heappop, heappush
from itertools import islice

from gfud.bridge.ast2dep import Ast2Dep
from gfud.bridge.labeller import DEP
from gfud.diagnose.check.subject import Subject
from gfud.errors import GfudError
from gfud.trees import Ast, Sentence

_LITERALS = {"String": Ast.literal("word"), "Int": Ast.literal(2), "Float": Ast.literal(2.5)}
_LITERAL_COST = 30.0  # so that an entry is preferred wherever there is one
_NODE_COST = 0.5
_UNLIKELY = 12.0
_CONTEXTS = 6


class Examples:
    """The likeliest tree of each category, after Knuth (1977), and its likeliest surroundings."""

    def __init__(self, subject: Subject, probabilities: Mapping[str, float]) -> None:
        self._signatures = signatures = subject.grammar.functions
        self._costs = costs = {
            name: _NODE_COST
            + (min(-math.log(p), _UNLIKELY) if (p := probabilities.get(name)) else _UNLIKELY)
            for name in subject.functions
            if name not in subject.backups
        }
        self._best: dict[str, float] = dict.fromkeys(_LITERALS, _LITERAL_COST)
        self._makers: dict[str, list[str]] = {}
        waiting = dict(costs)
        while ready := {n: c for n in waiting if (c := self._cost(n)) < math.inf}:
            name = min(ready, key=ready.__getitem__)
            category = signatures[name].value
            self._best[category] = ready[name]
            rivals = [other for other in ready if signatures[other].value == category]
            alike = [other for other in rivals if signatures[other].args == signatures[name].args]
            has_words = category in subject.entries
            self._makers[category] = sorted(alike, key=ready.__getitem__) if has_words else [name]
            waiting = {n: c for n, c in waiting.items() if signatures[n].value != category}
        self._above: dict[str, tuple[str, int] | None] = {}
        heap: list[tuple[float, str, tuple[str, int]]] = [(0, subject.start, ("", 0))]
        while heap:
            cost, category, step = heappop(heap)
            if category in self._above:
                continue
            self._above[category] = step if step[0] else None
            for name in filter(costs.__contains__, subject.grammar.by_category.get(category, ())):
                for i, arg in enumerate(
                    signatures[name].args if self._cost(name) < math.inf else ()
                ):
                    heappush(heap, (cost + self._cost(name) - self._best[arg], arg, (name, i)))

    def example(self, function: str, converter: Ast2Dep) -> tuple[Ast, Sentence] | None:
        """The function in the smallest phrase that shows what its rules do."""
        shown = None
        for tree in islice(self._trees(function), _CONTEXTS):
            with suppress(GfudError):  # it has no words by itself, or needs a form that none has
                conversion = converter.convert(tree)
                sentence = conversion.sentence
                # A word by itself shows no label, and so would a tense.
                is_phrase = len(sentence.words) > 1
                if is_phrase and all(word.deprel != DEP for word in sentence.words):
                    return tree, sentence
                if shown is None or (is_phrase and len(shown[1].words) < 2):
                    shown = tree, sentence
        return shown

    def _cost(self, function: str) -> float:
        args = self._signatures[function].args
        return self._costs[function] + sum(self._best.get(arg, math.inf) for arg in args)

    def _trees(self, function: str) -> Iterator[Ast]:
        """The function applied, and then in ever larger surroundings."""
        args, category = self._signatures[function]
        if any(arg not in self._best for arg in args):
            return
        used: Counter[str] = Counter()
        tree = Ast(function, tuple(self._filler(arg, used) for arg in args))
        yield tree
        while step := self._above.get(category):
            args, category = self._signatures[step[0]]
            parts = (tree if i == step[1] else self._filler(a, used) for i, a in enumerate(args))
            tree = Ast(step[0], tuple(parts))
            if len(args) > 1 or category not in self._above or not self._above[category]:
                yield tree

    def _filler(self, category: str, used: Counter[str]) -> Ast:
        """The likeliest tree of a category, but with another word each time."""
        if category in _LITERALS:
            return _LITERALS[category]
        makers = self._makers[category]
        name = makers[0]
        if not self._signatures[name].args:
            name = makers[used[category] % len(makers)]
            used[category] += 1
        return Ast(name, tuple(self._filler(arg, used) for arg in self._signatures[name].args))
