"""A short and likely phrase for each function, with its dependency tree."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress
from heapq import heappop, heappush
from itertools import chain, islice

from gfud.bridge.ast2dep import Ast2Dep
from gfud.bridge.labeller import DEP
from gfud.diagnose.check.subject import Subject
from gfud.errors import GfudError
from gfud.trees import Ast, Sentence

_LITERALS = {"String": Ast.literal("word"), "Int": Ast.literal(2), "Float": Ast.literal(2.5)}
_LITERAL_COST = 30.0  # so that an entry is preferred wherever there is one
_NODE_COST = 0.5
_UNLIKELY = 12.0
_CONTEXTS = 4

_Step = tuple[str, int]
"""A function, and the argument in which a smaller tree stands."""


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
        # Without probabilities, the plainest tense or polarity is the one that ud2gf reads unasked.
        for reading in () if probabilities else subject.config.readings:
            if not (reading.slots or reading.tree.args) and reading.tree.fun in costs:
                plain = _UNLIKELY - 1 - (not reading.condition)
                costs[reading.tree.fun] = min(costs[reading.tree.fun], plain)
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
        self._tokens = subject.language.vocabulary.tokens
        self._labellings = subject.config.labellings
        self._usable = sorted((n for n in costs if self._cost(n) < math.inf), key=self._cost)
        self._above: dict[str, _Step | None] = {}
        heap: list[tuple[float, str, _Step]] = [(0, subject.start, ("", 0))]
        while heap:
            cost, category, step = heappop(heap)
            if category not in self._above:
                self._above[category] = step if step[0] else None
                for name in (n for n in self._usable if signatures[n].value == category):
                    for i, arg in enumerate(signatures[name].args):
                        heappush(heap, (cost + self._cost(name) - self._best[arg], arg, (name, i)))

    def example(self, function: str, converter: Ast2Dep) -> tuple[Ast, Sentence] | None:
        """The function in the smallest phrase that shows what its rules do."""
        shown = None
        is_entry = self._signatures[function].args == ("String",) or (
            not self._signatures[function].args and bool(self._tokens.get(function))
        )
        for tree in self._trees(function):
            with suppress(GfudError):  # it has no words by itself, or needs a form that none has
                sentence = converter.convert(tree).sentence
                # A word by itself shows no label, but it is all that an entry has to show.
                is_enough = is_entry or len(sentence.words) > 1
                if is_enough and all(word.deprel != DEP for word in sentence.words):
                    return tree, sentence
                if shown is None or len(shown[1].words) < 2 <= len(sentence.words):
                    shown = tree, sentence
        return shown

    def _cost(self, function: str) -> float:
        args = self._signatures[function].args
        return self._costs[function] + sum(self._best.get(arg, math.inf) for arg in args)

    def _trees(self, function: str) -> Iterator[Ast]:
        """The function applied, and then in larger surroundings, of a few likely kinds."""
        args, category = self._signatures[function]
        if any(arg not in self._best for arg in args):
            return
        used: Counter[str] = Counter()
        slots = [rule.slots for rule in self._labellings.get(function, ()) if not rule.pattern.args]
        heard = [slot.label != "_" for slot in slots[0]] if slots else [False] * len(args)
        fill = (self._worded if word else self._filler for word in heard)
        tree = Ast(function, tuple(f(arg, used) for f, arg in zip(fill, args, strict=True)))
        yield tree
        if args in ((), ("String",)):
            yield from self._surrounded(tree, self._above.get(category), used.copy())
        takers = [n for n in self._usable if category in self._signatures[n].args]
        takers.sort(key=lambda name: len(self._signatures[name].args) < 2)
        others = [(name, self._signatures[name].args.index(category)) for name in takers]
        for step in (*others[:1], self._above.get(category), *others[1:_CONTEXTS]):
            yield from islice(self._surrounded(tree, step, used.copy()), _CONTEXTS)

    def _surrounded(self, tree: Ast, step: _Step | None, used: Counter[str]) -> Iterator[Ast]:
        while step:
            args, category = self._signatures[step[0]]
            parts = [tree if i == step[1] else self._filler(a, used) for i, a in enumerate(args)]
            tree, step = Ast(step[0], tuple(parts)), self._above.get(category)
            yield tree

    def _worded(self, category: str, used: Counter[str]) -> Ast:
        """A `_filler` that has a word, if one is near: a number rather than the singular."""
        likeliest = self._filler(category, used)
        others = (
            Ast(name, tuple(self._filler(arg, used.copy()) for arg in self._signatures[name].args))
            for name in self._usable
            if self._signatures[name].value == category
        )
        for tree in chain([likeliest], others):
            words = (word for node in tree.subtrees() for word in self._tokens.get(node.fun, ()))
            if any(map(str.isalpha, words)):
                return tree
        return likeliest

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
