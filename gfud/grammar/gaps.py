"""The ``?`` that a parse has for an argument without words, such as a dropped subject.

It is linearized with its category's default parameters, which may give other words than were
parsed: "? sleeps" for "sleep". Then a tree that gives the right ones takes its place.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from difflib import SequenceMatcher
from functools import cache
from itertools import chain, islice, product

from gfud.errors import InputError
from gfud.grammar.abstract import Grammar
from gfud.trees import META, Ast

_DEPTH, _PER_FUNCTION, _PER_CATEGORY = 3, 60, 600


def filled(tree: Ast, text: str, grammar: Grammar, linearize: Callable[[Ast], str]) -> Ast:
    """The parse of a text, with each ``?`` filled in if that brings its words nearer the text's."""
    if META not in tree.subtrees() or tree == META:
        return tree
    nodes = grammar.check(tree)
    gaps = [c for node, c in zip(nodes.trees, nodes.categories, strict=True) if node == META]
    wanted = "".join(text.lower().split())

    def likeness(fillers: list[Ast]) -> float:
        try:
            found = "".join(linearize(_with(tree, iter(fillers))).lower().split())
        except InputError:
            return 0
        return 1 if found == wanted else SequenceMatcher(None, found, wanted, False).ratio()

    @cache
    def small(category: str, depth: int) -> list[Ast]:
        signatures = [(f, grammar.functions[f].args) for f in grammar.by_category[category]]
        words = [Ast(function) for function, args in signatures if not args][:_PER_FUNCTION]
        phrases = (
            Ast(function, parts)
            for function, args in sorted(signatures, key=lambda pair: len(pair[1]))
            if args and depth > 1
            for parts in islice(product(*(small(arg, depth - 1) for arg in args)), _PER_FUNCTION)
        )
        return list(islice(chain(words, phrases), _PER_CATEGORY))

    fillers = [META] * len(gaps)
    best = likeness(fillers)
    for at, category in enumerate(gaps):
        for candidate in small(category, _DEPTH) if best < 1 else ():
            trial = [*fillers[:at], candidate, *fillers[at + 1 :]]
            if best < 1 and (score := likeness(trial)) > best:
                best, fillers = score, trial
    return _with(tree, iter(fillers))


def _with(tree: Ast, fillers: Iterator[Ast]) -> Ast:
    if tree == META:
        return next(fillers)
    return tree._replace(args=tuple([_with(arg, fillers) for arg in tree.args]))
