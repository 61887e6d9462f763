"""Finding a pattern's matches.

A query is planned like a join: from one word, each further word is reached by the narrowest link
to those already bound. The plan is compiled to nested Python loops, which saves a function call
for every test. No text of the user's enters that code: tests are passed to it as objects.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Any

from gfud.config.conditions import COLUMNS, Condition, Test, holds, value_of
from gfud.config.rewrite.model import Link, Pattern, Query, Term
from gfud.rewrite.budget import Budget, is_costly
from gfud.rewrite.tree import Tree, by_id
from gfud.trees import Sentence, Word

Binding = dict[str, Word]
"""The words that a pattern's names stand for."""
Key = tuple[str, frozenset[str]]
"""A column, and the values of which a word must have one there."""

# How to reach a link's left (0) or right (1) word from the other, narrowest first; and whether
# the words come nearest first by themselves.
_ROUTES = {
    ("==", 0): ("({},)", True),
    ("==", 1): ("({},)", True),
    (">", 0): ("((words[{0}.head - 1],) if {0}.head else ())", True),
    ("<", 0): ("((words[{0}.id - 2],) if {0}.id > 1 else ())", True),
    ("<", 1): ("words[{0}.id : {0}.id + 1]", True),
    ("~", 0): ("tree.siblings({}, -1)[:1]", True),
    ("~", 1): ("tree.siblings({}, 1)[:1]", True),
    (">", 1): ("below[{}.id]", False),
    ("~~", 0): ("tree.siblings({}, -1)", False),
    ("~~", 1): ("tree.siblings({}, 1)", False),
    (">>", 0): ("tree.ancestors({})", True),
    (">>", 1): ("tree.descendants({})", False),
    ("<<", 0): ("words[: {}.id - 1]", False),
    ("<<", 1): ("words[{}.id :]", False),
}
_RANKS = {route: rank for rank, route in enumerate(_ROUTES)}
_CHECKS = {
    "==": "{0} is {1}",
    ">": "{0}.id == {1}.head",
    ">>": "tree.dominates({0}, {1})",
    "<": "{0}.id + 1 == {1}.id",
    "<<": "{0}.id < {1}.id",
    "~": "any(w is {1} for w in tree.siblings({0}, 1)[:1])",
    "~~": "{0}.head and {0}.head == {1}.head and {0}.id < {1}.id",
}
_SELECTIVITY = ("lemma", "form", "xpos", "label", "upos")


class Matcher:
    """A query's matches, sought from one of its words: ``focus``, by default the first named."""

    def __init__(self, query: Query, focus: str | None = None, name: str = "the pattern") -> None:
        conditions = dict(query.pattern.nodes)
        self.query = query
        self.focus = focus or min(conditions, key=lambda name: name[0] == "_")
        self.keys = sorted({key for c in conditions.values() for key in _keys(c, True)}, key=_rank)
        """What a sentence must have for the query to match in it."""
        self._start = min(_keys(conditions[self.focus], False), key=_rank, default=None)
        self._name = name
        self._costly = is_costly(query)
        self._search: Callable[..., Iterator[Binding]] | None = None

    def __reduce__(self) -> tuple[Any, ...]:
        return Matcher, (self.query, self.focus, self._name)

    def find(self, sentence: Sentence) -> Iterator[Binding]:
        """The nearest match at each word that the focus can stand for, from left to right."""
        tree = Tree(sentence)
        if all(not values.isdisjoint(tree.index[column]) for column, values in self.keys):
            for binding in self.search(tree, lambda _: True):
                yield {name: word for name, word in binding.items() if name[0] != "_"} or binding

    def search(
        self, tree: Tree, accept: Callable[[Binding], bool], starts: Sequence[Word] | None = None
    ) -> Iterator[Binding]:
        """The nearest match that ``accept`` takes at each start. The tree may change in between.

        A search from given ``starts`` goes on with the budget of the last one from all words.
        """
        if self._search is None:
            self._search = _Compiler(self.query, self.focus, self._costly).function()
        if self._costly and (starts is None or not tree.budget):
            tree.budget = Budget(tree.sentence, self._name)
        if starts is None:
            if self._start is None:
                starts = tree.words[:]
            else:
                column, values = self._start
                index = tree.index[column]
                lists = [index[value] for value in values if value in index]
                starts = lists[0] if len(lists) == 1 else sorted(sum(lists, []), key=by_id)  # noqa: RUF017
        return self._search(tree, tree.words, tree.below, starts, accept)


def _keys(condition: Condition, of_dependents: bool) -> Iterator[Key]:
    for test in condition:
        if test.negated or test.regex or test.soft:
            continue
        if test.attribute == "label" and test.values:
            yield "label", frozenset(value.partition(":")[0] for value in test.values)
        elif test.attribute in COLUMNS and test.values:
            yield test.attribute, frozenset(test.values)
        elif of_dependents:
            yield from _keys(test.dependent, True)


def _rank(key: Key) -> tuple[int, int]:
    return _SELECTIVITY.index(key[0]), len(key[1])


class _Verdicts(dict[str | None, bool]):
    """What one test says of each value met so far."""

    def __init__(self, test: Test) -> None:
        self._test = test

    def __missing__(self, value: str | None) -> bool:
        if len(self) > 2000:
            self.clear()
        verdict = self[value] = self._test.accepts(value) != self._test.negated
        return verdict


def _nearest(words: list[Word], to: Word) -> list[Word]:
    if len(words) > 1:
        words.sort(key=lambda word: (abs(word.id - to.id), word.id))
    return words


def _same(one: str | None, other: str | None) -> bool:
    return one is not None and one == other


class _Compiler:
    def __init__(self, query: Query, focus: str, metered: bool) -> None:
        self._query = query
        self._metered = metered
        self._variables = {focus: "w0"}
        self._scope: dict[str, Any] = {
            "nearest": _nearest,
            "by_id": by_id,
            "same": _same,
            "value_of": value_of,
            "holds": holds,
        }

    def function(self) -> Callable[..., Iterator[Binding]]:
        checks, loops = self._plan(self._query.pattern)
        main = dict(self._variables)
        final = []
        for exception in self._query.exceptions:
            inner_checks, inner = self._plan(exception)
            nest = " ".join(f"for {v} in {source} if {tests}" for v, source, tests, _ in inner)
            final.append(f"not ({inner_checks}{f' and any(True {nest})' if nest else ''})")
            self._variables = dict(main)
        binding = ", ".join(f"{self._constant(name)}: {v}" for name, v in main.items())
        final.append(f"accept(binding := {{{binding}}})")
        lines = [
            "def search(tree, words, below, starts, accept):",
            " for w0 in starts:",
            f"  if w0.id and {checks}:",  # a removed word has id 0
        ]
        pad = "   "
        for variable, source, tests, ordered in loops:
            if ordered:
                lines += [f"{pad}for {variable} in {source}:", f"{pad} if {tests}:"]
                pad += "  "
            else:
                passing = f"[{variable} for {variable} in {source} if {tests}]"
                lines.append(f"{pad}for {variable} in nearest({passing}, w0):")
                pad += " "
        lines += [f"{pad}if {' and '.join(final)}:", f"{pad} yield binding"]
        if loops:  # leave all the inner loops after a match
            lines.append(f"{pad} break")
        for depth, (*_, ordered) in reversed(list(enumerate(loops))):
            pad = pad[: -2 if ordered else -1]
            if depth:
                lines += [f"{pad}else: continue", f"{pad}break"]
        exec("\n".join(lines), self._scope)
        search: Callable[..., Iterator[Binding]] = self._scope["search"]
        return search

    def _plan(self, pattern: Pattern) -> tuple[str, list[tuple[str, str, str, bool]]]:
        """The tests of the words bound already, and a loop for each other word."""
        bound, links = self._variables, list(pattern.links)
        free = {name: condition for name, condition in pattern.nodes if name not in bound}
        checks = [
            code
            for name, condition in pattern.nodes
            if name in bound
            for code in self._tests(condition, bound[name])
        ]
        checks += self._ready(links)
        loops = []
        while free:
            routes = [
                (_RANKS[link.relation, side], number, side, new.name, old)
                for number, link in enumerate(links)
                for side, new, old in ((0, link.left, link.right), (1, link.right, link.left))
                if not link.negated and not new.part and new.name in free and old.name in bound
            ]
            name, source, ordered = next(iter(free)), "words", False
            if routes:
                _, number, side, name, old = min(routes)
                template, ordered = _ROUTES[links.pop(number).relation, side]
                source = template.format(self._term(old))
            if self._metered:
                source = f"tree.budget.each({source})"
            # Two names stand for two words, unless the pattern says that they are the same.
            variable = f"w{len(bound)}"
            tests = self._tests(free.pop(name), variable)
            tests += [
                f"{variable} is not {v}"
                for other, v in bound.items()
                if not _equated(pattern, name, other)
            ]
            bound[name] = variable
            loops.append((variable, source, _all(tests + self._ready(links)), ordered))
        return _all(checks), loops

    def _ready(self, links: list[Link]) -> list[str]:
        """Take out the links whose words are all bound, as tests."""
        ready = [k for k in links if {k.left.name, k.right.name} <= self._variables.keys()]
        links[:] = [link for link in links if link not in ready]
        return [self._check(link) for link in ready]

    def _check(self, link: Link) -> str:
        left, right = self._term(link.left), self._term(link.right)
        if link.relation == ">>" and self._metered:
            return f"{'not ' * link.negated}tree.budget.dominates({left}, {right})"
        if link.left.is_word:
            return f"{'not ' * link.negated}({_CHECKS[link.relation].format(left, right)})"
        if link.negated:  # a word without the attribute neither agrees nor disagrees
            return f"None is not {left} != {right} is not None"
        return f"same({left}, {right})"

    def _term(self, term: Term) -> str:
        variable = self._variables[term.name]
        if not term.part:
            return variable
        if not term.is_word:
            return self._value(variable, term.part)
        if self._metered:
            subtree = f"tree.budget.each([{variable}, *tree.descendants({variable})])"
            return f"{'min' if term.part == 'first' else 'max'}({subtree}, key=by_id)"
        return f"tree.{term.part}({variable})"

    def _value(self, variable: str, attribute: str) -> str:
        if attribute in COLUMNS:
            return f"{variable}.{'deprel' if attribute == 'label' else attribute}"
        if attribute[0].islower():
            return f"value_of({variable}, {self._constant(attribute)})"
        return f"{variable}.feats.get({self._constant(attribute)})"

    def _tests(self, condition: Condition, variable: str) -> list[str]:
        codes = []
        for test in sorted(condition, key=lambda test: test.attribute == "has"):
            if test.soft:
                continue
            if test.attribute != "has":
                verdicts = self._constant(_Verdicts(test))
                codes.append(f"{verdicts}[{self._value(variable, test.attribute)}]")
            elif variable.startswith("dd"):  # Python limits how deep code may nest
                codes.append(f"holds({self._constant((test,))}, {variable}, below)")
            else:
                lower = "d" + variable
                inner = _all(self._tests(test.dependent, lower))
                found = f"[1 for {lower} in below[{variable}.id] if {inner}]"
                codes.append(f"{'not ' * test.negated}{found}")
        return codes

    def _constant(self, value: object) -> str:
        name = f"k{len(self._scope)}"
        self._scope[name] = value
        return name


def _equated(pattern: Pattern, one: str, other: str) -> bool:
    return any(
        link.relation == "==" and link.left.is_word and not link.negated
        for link in pattern.links
        if {link.left.name, link.right.name} == {one, other}
    )


def _all(tests: list[str]) -> str:
    return " and ".join(tests) or "True"
