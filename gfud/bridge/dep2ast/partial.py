"""Putting a partial tree inside a tree of the wanted category, with ? for what is missing."""

from __future__ import annotations

from gfud.bridge.backups import Backups
from gfud.config.model import Config
from gfud.errors import InputError
from gfud.grammar import LITERALS, Grammar
from gfud.trees import META, Ast


class PartialTrees:
    """The shortest ways up to one category. ``categories`` has those below it, nearest first."""

    def __init__(self, grammar: Grammar, config: Config, category: str) -> None:
        self._grammar = grammar
        self._category = category
        self._unwanted = config.disabled | Backups(grammar).functions
        # An argument such as NoVoc, which stands for no word, says more than ? does.
        self._silent = {
            reading.category: reading.tree
            for reading in config.readings
            if not (reading.slots or reading.condition)
        }
        self._steps: dict[str, tuple[str, int]] = {}
        queue = [category]
        for outer in queue:
            for name in self._functions(outer):
                for i, inner in enumerate(grammar.functions[name].args):
                    if inner not in queue and inner not in LITERALS:
                        self._steps[inner] = (name, i)
                        queue.append(inner)
        self.categories = tuple(queue)

    def around(self, tree: Ast, category: str) -> Ast:
        """The smallest tree of the wanted category around a tree of one of the `categories`."""
        while category != self._category:
            name, at = self._steps[category]
            args, category = self._grammar.functions[name]
            fillers = [self._silent.get(arg, META) for arg in args]
            tree = Ast(name, (*fillers[:at], tree, *fillers[at + 1 :]))
        return tree

    def empty(self) -> Ast:
        """A tree that says nothing. A bare ? would not do: it has no type, and marks bad input."""
        for name in self._functions(self._category):
            return Ast(name, (META,) * len(self._grammar.functions[name].args))
        raise InputError(f"no word of the sentence can be a {self._category}")

    def _functions(self, category: str) -> list[str]:
        functions = self._grammar.functions
        names = [name for name in self._grammar.by_category[category] if functions[name].args]
        return sorted(
            (name for name in names if name not in self._unwanted),
            key=lambda name: sum(arg not in self._silent for arg in functions[name].args),
        )
