"""``gfud probs``: models estimated from ASTs, or from a UD treebank by way of ud2gf."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from gfud.bootstrap.generation.contexts import QUESTIONS, choices
from gfud.bootstrap.generation.model import Case, TreeModel
from gfud.bridge.backups import Backups
from gfud.bridge.facade import Bridge
from gfud.errors import InputError
from gfud.formats import conllu, either, gft
from gfud.grammar import Grammar
from gfud.trees import Ast

_UNSEEN = 0.5
"""What each function's count starts from in a ``.probs`` file, so that no tree is impossible."""
_PRICE, _PRICE_OF_FUNCTION = 12.0, 2.0
"""The log-likelihood that a case must gain to be kept, and for each function that it lists."""

_Events = list[tuple[str, tuple[str, ...], int]]


def read_items(files: Sequence[str], encoding: str | None) -> Iterator[conllu.Block | gft.Line]:
    """The sentences or trees of the files."""
    for file in files or ["-"]:
        yield from either.read(file, encoding)


def tree_of(bridge: Bridge, item: conllu.Block | gft.Line) -> str:
    """The checked AST of a sentence or a line; as text, since deep trees do not pickle."""
    if isinstance(item, conllu.Block):
        return str(bridge.ud2gf(conllu.decode(item)).tree)
    try:
        bridge.grammar.check(gft.decode(item.text, item.position), bridge.category)
    except InputError as error:
        raise error if error.position else InputError(error.cause, item.position) from None
    return item.text


def estimate_probs(grammar: Grammar, trees: Iterable[Ast]) -> dict[str, float]:
    """Each function's probability in its category, as GF's ``.probs`` has it. Linear time."""
    counts = Counter(node.fun for tree in trees for node in tree.subtrees() if node.value is None)
    if not counts:
        raise InputError("there are no trees to estimate from")
    probabilities = {}
    for _, functions in sorted(grammar.by_category.items()):
        total = sum(counts[function] + _UNSEEN for function in functions)
        for function in sorted(functions):
            probabilities[function] = float(f"{(counts[function] + _UNSEEN) / total:.6g}")
    return probabilities


def estimate_model(grammar: Grammar, trees: Iterable[Ast]) -> TreeModel:
    """A model that asks for the parent and position first, and then for what tells most.

    The decision trees are grown greedily by likelihood, in time linear in the trees. The model
    holds no literal, and leaves backups out.
    """
    backups = Backups(grammar)
    seen = Counter(
        choice for tree in trees for choice in choices(grammar, _without(backups, grammar, tree))
    )
    if not seen:
        raise InputError("there are no trees to estimate from")
    events: dict[str, _Events] = defaultdict(list)
    for (function, context), count in sorted(seen.items()):
        events[grammar.functions[function].value].append((function, context, count))
    others = list(range(1, len(QUESTIONS)))
    categories = {category: _grow(found, [0], others) for category, found in events.items()}
    return TreeModel(dict(grammar.functions), categories)


def _without(backups: Backups, grammar: Grammar, tree: Ast) -> Ast:
    kept = dict(backups.wrappers.values())
    nodes = grammar.check(tree)
    built: list[Ast] = []
    for node, children in zip(nodes.trees, nodes.children, strict=True):
        args = tuple([built[child] for child in children])
        built.append(args[kept[node.fun]] if node.fun in kept else Ast(node.fun, args, node.value))
    return built[-1]


def _grow(events: _Events, questions: list[int], later: list[int]) -> Case:
    counts: dict[str, float] = defaultdict(int)
    for function, _, count in events:
        counts[function] += count
    case = Case(dict(counts))
    if len(counts) == 1:
        return case
    gains = {question: _gains(events, question, counts) for question in questions}
    if not any(gains.values()):
        return _grow(events, later, []) if later else case
    case.question = max(questions, key=lambda question: math.fsum(gains[question].values()))
    parts: dict[str, _Events] = defaultdict(list)
    for event in events:
        parts[event[1][case.question]].append(event)
    rest = [question for question in (*questions, *later) if question != case.question]
    for answer, part in parts.items():
        below = _grow(part, rest, [])
        if below.answers or answer in gains[case.question]:
            case.answers[answer] = below
    return case


def _gains(events: _Events, question: int, counts: Mapping[str, float]) -> dict[str, float]:
    """The answers that are worth their price, with what they gain beyond it."""
    by_answer: dict[str, dict[str, int]] = defaultdict(lambda: defaultdict(int))
    for function, context, count in events:
        by_answer[context[question]][function] += count
    total, gains = sum(counts.values()), {}
    for answer, own in by_answer.items():
        size = sum(own.values())
        gain = sum(n * math.log(n * total / (size * counts[f])) for f, n in own.items())
        if (net := gain - _PRICE - _PRICE_OF_FUNCTION * len(own)) > 0:
            gains[answer] = net
    return gains
