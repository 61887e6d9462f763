"""A grammar's abstract syntax, and the type checker that every tree passes before pgf sees it."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import pgf

from gfud.compiler.sources import Sources
from gfud.errors import GrammarError, InputError, did_you_mean
from gfud.grammar.runtime import read_pgf
from gfud.grammar.tables import improbable_functions
from gfud.grammar.tokens import literal_text
from gfud.paths import StrPath
from gfud.trees import Ast
from gfud.trees.ast import MAX_DEPTH

LITERALS = ("String", "Int", "Float")


class Signature(NamedTuple):
    """A function's type."""

    args: tuple[str, ...]
    value: str

    def __str__(self) -> str:
        return " -> ".join((*self.args, self.value))


@dataclass(slots=True)
class Nodes:
    """A well-typed tree in post-order, which is how pgf numbers nodes. The root is last."""

    trees: list[Ast]
    functions: list[str]
    children: list[list[int]]
    categories: list[str]
    literals: dict[int, str]
    """The text of each node that is a literal."""


class GrammarSource(NamedTuple):
    """The modules of an abstract syntax and of one of its languages, and its ``.probs`` file."""

    abstract: Sources
    concrete: Sources
    probs: StrPath | None


_NONE: list[int] = []  # the children of every leaf


class Grammar:
    """A loaded PGF. Functions with dependent or higher-order types are left out.

    ``source`` is what the PGF was compiled from, less the entries of dictionaries.
    """

    def __init__(
        self,
        path: Path,
        trusted: bool = False,
        content: bytes | None = None,
        source: GrammarSource | None = None,
    ) -> None:
        self.path = path
        self.source = source
        self.runtime, self.content = read_pgf(path, trusted, content)
        self.name: str = self.runtime.abstractName
        self.start: str = self.runtime.startCat.cat
        self.categories: frozenset[str] = frozenset([*self.runtime.categories, *LITERALS])
        self.languages: list[str] = sorted(self.runtime.languages)
        self.functions: dict[str, Signature] = {}
        self.by_category: dict[str, list[str]] = {category: [] for category in self.categories}
        function_type = self.runtime.functionType
        known: dict[str, Signature | None] = {}  # a large lexicon has few types
        for name in self.runtime.functions:
            type_ = function_type(name)
            if (text := str(type_)) not in known:
                known[text] = _signature(type_)
            if signature := known[text]:
                self.functions[name] = signature
                self.by_category[signature.value].append(name)

    @cached_property
    def constructors(self) -> dict[str, Signature]:
        """The functions that take arguments: few, however large the lexicon is."""
        return {name: signature for name, signature in self.functions.items() if signature[0]}

    @cached_property
    def digest(self) -> str:
        """A name for the PGF's content."""
        return hashlib.sha1(self.content).hexdigest()

    def __reduce__(self) -> tuple[Any, ...]:
        return Grammar, (self.path, True, self.content, self.source)  # other machines lack the file

    def is_lexical(self, function: str) -> bool:
        """Whether a function is a word: it has no arguments, or just a string."""
        return self.functions[function].args in ((), ("String",))

    @cached_property
    def improbable(self) -> frozenset[str]:
        """The functions of probability 0, which pgf's parser never uses. Source gets none."""
        return frozenset(() if self.source else improbable_functions(self.content))

    def category(self, name: str) -> str:
        """The name, if the grammar has such a category."""
        if name not in self.categories:
            raise GrammarError(
                f"{self.name} has no category {name}{did_you_mean(name, self.categories)}"
            )
        return name

    def category_of(self, tree: Ast) -> str:
        """The category that a tree's top node builds."""
        return tree.fun if tree.value is not None else self.functions[tree.fun].value

    def check(self, tree: Ast, category: str | None = None) -> Nodes:
        """The nodes of a tree, or an `InputError` that says why it is ill-typed."""
        trees, stack = [], [tree]
        while stack:
            node = stack.pop()
            trees.append(node)
            stack += node.args
        trees.reverse()
        if len(trees) > MAX_DEPTH and tree.depth() > MAX_DEPTH:
            raise InputError(f"the tree is more than {MAX_DEPTH:,} deep")
        functions: list[str] = []
        children: list[list[int]] = []
        categories: list[str] = []
        literals: dict[int, str] = {}
        ready: list[int] = []
        signatures = self.functions
        for index, node in enumerate(trees):
            fun, arity = node.fun, len(node.args)
            if node.value is not None:
                literals[index], built, arity = literal_text(node), fun, 0
            elif signature := signatures.get(fun):
                wanted, built = signature.args, signature.value
                if len(wanted) != arity:
                    raise self._misapplied(fun, arity)
            elif fun == "?":
                built, arity = fun, 0
            else:
                raise self._misapplied(fun, arity)
            if not arity:
                below = _NONE
                ready.append(index)
            elif arity == 1 and categories[-1] == wanted[0]:
                below = [index - 1]
                ready[-1] = index
            elif arity == 2 and (categories[ready[-2]], categories[-1]) == wanted:
                del ready[-1]
                below = [ready[-1], index - 1]
                ready[-1] = index
            else:
                below = ready[-arity:]
                ready[-arity:] = (index,)
                for at, child in enumerate(below):
                    if categories[child] != wanted[at]:
                        if categories[child] != "?":
                            raise _mismatch(f"{fun} needs", wanted[at], trees[child], self)
                        categories[child] = wanted[at]
            functions.append(fun)
            categories.append(built)
            children.append(below)
        if categories[-1] == "?":
            raise InputError("the tree is just ?, which ud2gf writes for a bad sentence")
        if category and categories[-1] != category:
            raise _mismatch("--cat asks for", category, tree, self)
        return Nodes(trees, functions, children, categories, literals)

    def infers(self, tree: Ast) -> bool:
        """Whether pgf's own reader and type checker accept the tree as it is printed."""
        try:
            self.check(tree)
            self.runtime.inferExpr(pgf.readExpr(str(tree)))
        except (InputError, pgf.PGFError, pgf.TypeError, ValueError):
            return False
        return True

    def _misapplied(self, fun: str, count: int) -> InputError:
        if signature := self.functions.get(fun):
            wanted = len(signature.args)
            plural = "" if wanted == 1 else "s"
            return InputError(f"{fun} : {signature} takes {wanted} argument{plural}, not {count}")
        if fun in self.runtime.functions:
            return InputError(f"{fun} has a dependent or higher-order type, which gfud cannot map")
        return InputError(f"unknown function {fun}{did_you_mean(fun, self.functions)}")


def _mismatch(who: str, wanted: str, tree: Ast, grammar: Grammar) -> InputError:
    found = grammar.category_of(tree)
    return InputError(f"ill-typed tree: {who} {wanted}, but {tree.label()} gives {found}")


def _signature(type_: Any) -> Signature | None:
    hypotheses, value, indices = type_.unpack()
    types = [hypothesis[2] for hypothesis in hypotheses]
    if indices or any(arg.hypos or arg.exprs for arg in types):
        return None
    return Signature(tuple(arg.cat for arg in types), value)
