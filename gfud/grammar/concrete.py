"""A concrete syntax: linearization with each token's owner, the lexicon, and parsing."""

from __future__ import annotations

import marshal
import os
import re
import sys
from collections.abc import Container, Mapping
from contextlib import suppress
from functools import cache, cached_property
from itertools import islice, product
from typing import Any

import pgf

from gfud.compiler.cache import pgf_of
from gfud.errors import InputError
from gfud.formats import gft
from gfud.grammar.abstract import Grammar, Nodes
from gfud.grammar.gaps import filled
from gfud.grammar.linearizer import Linearizer
from gfud.grammar.live import LiveWords
from gfud.grammar.runtime import RuntimeFailure, cache_file, in_child, silenced
from gfud.grammar.tables import Row, Tables, read_tables
from gfud.grammar.tokens import Enclosing, Forms, Token, literal_text, spelled
from gfud.paths import written_whole
from gfud.trees import Ast

SECONDS = 10
"""The CPU time that pgf gets for one tree or sentence; its search can be exponential."""
_LARGE_LEXICON = 200
_FEW_TREES = 200  # do not repay the reading of the tables
_PATIENCE = 0.2  # seconds, after which a tree goes to our own linearizer
# pgf tries a tree in a child process first if it has so many nodes. Grammars with many parameters,
# which make large files, can send it astray on much smaller trees.
_LARGE_TREE, _LARGE_FILE, _TREE_OF_LARGE_FILE = 300, 700_000, 25


class Concrete:
    """One language of a grammar. With ``bottom_up``, pgf linearizes only what we cannot."""

    def __init__(self, grammar: Grammar, name: str, bottom_up: bool = False) -> None:
        self.grammar = grammar
        self.name = name
        self._runtime = grammar.runtime.languages[name]
        self._leaves: dict[str, Any] = {}
        large = len(grammar.content) > _LARGE_FILE
        self._safe_size = _TREE_OF_LARGE_FILE if large else _LARGE_TREE
        self._bottom_up = bottom_up
        self._trees = 0
        self.column = cache(self._column)
        self._numbers: dict[str, dict[str, int]] = {}
        self.live = (
            LiveWords(grammar.source.concrete, grammar.functions) if grammar.source else None
        )
        """The language's dictionary and paradigms, if it came from source."""

    def __reduce__(self) -> tuple[Any, ...]:
        return Concrete, (self.grammar, self.name, self._bottom_up)

    @cached_property
    def tables(self) -> Tables:
        """The language's productions and sequences."""
        return read_tables(self.grammar.content, self.name)

    def linearizes(self, function: str) -> bool:
        """Whether the language has a rule for the function."""
        return function in self.listed or bool(self._runtime.hasLinearization(function))

    @cached_property
    def listed(self) -> frozenset[str]:
        """The entries of the dictionary, which the PGF lacks and `lookup` does not find."""
        entries = self.live.entries.keys() if self.live else ()
        return frozenset(entries).difference(self.tables.productions if entries else ())

    def listed_with(self, lemma: str) -> list[str]:
        """Those of the `listed` entries that may have a lemma, in the dictionary's order."""
        return [f for f in self.live.with_lemma(lemma) if f in self.listed] if self.live else []

    @cached_property
    def whole(self) -> Concrete:
        """The language with its dictionary compiled in, to look forms up and to parse with."""
        if not (self.grammar.source and self.listed):
            return self
        abstract, concrete, probs = self.grammar.source
        probs = probs if probs and os.path.exists(probs) else None  # not on another machine
        return Concrete(Grammar(pgf_of(abstract, [concrete], probs), trusted=True), self.name)

    def row(self, function: str) -> Row | None:
        """The fields of a function without arguments, or of one that has just a string."""
        if self.live and function in self.listed:
            return self.live.entry(function)
        for concrete, kind, _ in self.tables.productions.get(function, ()):
            first = self.tables.firsts[self.grammar.functions[function].value]
            return Row(kind - first, self.tables.symbols(concrete))
        return None

    def numbers(self, category: str) -> Mapping[str, int]:
        """The number of each field of a category."""
        if category not in self._numbers:
            self._numbers[category] = {f: i for i, f in enumerate(self.tables.fields[category])}
        return self._numbers[category]

    def _column(self, category: str, field: str) -> dict[str, str]:
        """The text in one field of each of a category's `listed` entries."""
        functions = [f for f in self.grammar.by_category[category] if f in self.listed]
        if not (self.live and functions):
            return {}
        column = self.live.column(functions, self.numbers(category)[field])
        return dict(zip(functions, map(spelled, column), strict=True))

    def linearize(self, tree: Ast) -> str:
        """The text of a tree."""
        tokens = self.tokens(self.grammar.check(tree))
        return "".join(t.text if t.glued else " " + t.text for t in tokens).lstrip(" ")

    def table(self, tree: Ast) -> Mapping[str, str]:
        """The text of each field of a small tree, in the order of the PGF."""
        if self.live and tree.fun in self.listed:
            numbers = self.numbers(self.grammar.functions[tree.fun].value)
            return Forms(numbers, self.live.entry(tree.fun).fields)
        try:
            table = self._runtime.tabularLinearize(self._expression(self.grammar.check(tree)))
        except pgf.PGFError:
            return {}
        return {field: text or "" for field, text in table.items()}

    def variants(self, function: str) -> list[Mapping[str, str]]:
        """The tables of an entry that has several, of which `table` gives any one; else none."""
        signature = self.grammar.functions.get(function)
        if not signature or signature.args or function in self.listed:
            return []
        try:  # reading all productions takes longer than asking pgf
            if len([*islice(self._runtime.bracketedLinearizeAll(pgf.Expr(function, [])), 2)]) < 2:
                return []
        except pgf.PGFError:
            return []
        numbers, tables = self.numbers(signature.value), self.tables
        return [Forms(numbers, tables.symbols(p[0])) for p in tables.productions.get(function, ())]

    def lookup(self, text: str) -> list[tuple[str, str]]:
        """The functions without arguments that have this text in a field, with that field."""
        if not text or "\0" in text:
            return []
        found = [(function, field) for function, field, _ in self._runtime.lookupMorpho(text)]
        return found + self._unindexed.get(text, [])

    @cached_property
    def _unindexed(self) -> dict[str, list[tuple[str, str]]]:
        """pgf's own index leaves out every function that has BIND or ``pre`` in some field."""
        functions = self.grammar.functions.items()
        words = [name for name, (args, _) in functions if not args and name not in self.listed]
        stored = len(words) > _LARGE_LEXICON and cache_file(
            "lexicons", self.grammar.content, self.name
        )
        index: dict[str, list[tuple[str, str]]] = {}
        if stored:
            with suppress(OSError, EOFError, ValueError, TypeError):
                return dict(marshal.loads(stored.read_bytes()))
        for function in filter(self.linearizes, words):
            table = [(field, text) for field, text in self.table(Ast(function)).items() if text]
            if table and all(f != function for f, _, _ in self._runtime.lookupMorpho(table[0][1])):
                table += [pair for other in self.variants(function) for pair in other.items()]
                for field, text in dict.fromkeys(table):
                    index.setdefault(text, []).append((function, sys.intern(field)))
        if stored:
            with suppress(OSError), written_whole(stored) as stream:
                marshal.dump(index, stream)
        return index

    def tokens(
        self, nodes: Nodes, watched: Container[str] = (), words: Mapping[int, Row] | None = None
    ) -> list[Token]:
        """The linearization. Tokens know their enclosing brackets of the watched categories.

        A literal's token has the field of the node above it. ``words`` has rows that stand for
        some nodes, whatever the PGF says of their functions.
        """
        if self.live and (listed := self.listed):
            entry, functions = self.live.entry, enumerate(nodes.functions)
            words = {**{at: entry(f) for at, f in functions if f in listed}, **(words or {})}
        if words:
            return self._own_linearizer(nodes, watched, words)
        if self._bottom_up:
            with suppress(LookupError):
                return self._own_linearizer(nodes, watched)
        self._trees += 1
        if self._trees > _FEW_TREES and (tokens := self._unvaried(nodes, watched)):
            return tokens
        expression = self._expression(nodes)
        try:
            if len(nodes.trees) > self._safe_size and not self._finishes(expression, _PATIENCE):
                with suppress(LookupError):
                    return self._own_linearizer(nodes, watched)
                if not self._finishes(expression, SECONDS):
                    raise InputError(f"pgf did not linearize the tree in {SECONDS} s")
            brackets = self._runtime.bracketedLinearize(expression)
            text = self._runtime.linearize(expression)
        except pgf.PGFError:
            raise InputError(f"{self.name} cannot linearize this tree") from None
        tokens = _walk(brackets, len(nodes.trees) - 1, watched)
        if text is None:
            raise InputError(f"the tree needs a form that does not exist in {self.name}")
        if not text.islower():
            _capitalize(tokens, text)
        return tokens

    def _unvaried(self, nodes: Nodes, watched: Container[str]) -> list[Token] | None:
        """Our linearizer is the faster. Variants and faults are pgf's, so that results agree."""
        linearizer = self._own_linearizer
        try:
            tokens = linearizer(nodes, watched)
        except (LookupError, InputError):
            return None
        return tokens if linearizer.varied.isdisjoint(nodes.functions) else None

    def parse_word(self, text: str, category: str) -> Ast | None:
        """The parse of a few tokens, in a small category such as that of numerals."""
        with silenced():
            found = self._first_parse(text, category, False)
        return found if isinstance(found, Ast) else None

    def parse(self, text: str, category: str) -> Ast:
        """The likeliest tree of a sentence. Only words outside the lexicon become strings."""
        if self.listed:
            # Compiling the dictionary takes seconds, so the rest of the lexicon is tried first.
            with suppress(InputError):
                return self._parse(text, category, (False,))
        return self.whole._parse(text, category, (False, True))

    def _parse(self, text: str, category: str, with_literals: tuple[bool, ...]) -> Ast:
        def attempts() -> tuple[bool, str]:
            spaced = " ".join(text.split())
            lowered = spaced[:1].lower() + spaced[1:]
            first = _WORD.match(lowered)
            # A capital is the sentence's if the lexicon has the word without it.
            cased = (lowered, spaced) if first and self.lookup(first[0]) else (spaced, lowered)
            causes = []
            for literals, candidate in product(with_literals, dict.fromkeys(cased)):
                found = self._first_parse(candidate, category, literals)
                if isinstance(found, Ast):
                    return True, str(filled(found, candidate, self.grammar, self.linearize))
                causes.append(found)
            return False, causes[-1 - (spaced != lowered)]

        try:
            parsed, result = in_child(attempts, SECONDS)
        except RuntimeFailure:
            raise InputError(f"pgf failed, or did not parse the sentence in {SECONDS} s") from None
        if not parsed:
            words = _WORD.findall(f"{text} {text.lower()}") if self.grammar.improbable else []
            known = {function for word in words for function, _ in self.lookup(word)}
            suspects = [*sorted(known), *self.grammar.constructors]
            if never := [function for function in suspects if function in self.grammar.improbable]:
                result += f"; {never[0]} has probability 0 in the PGF, so no parse can have it"
            raise InputError(f"{self.name} cannot parse this as {category}: {result}")
        return gft.decode(result)

    def _first_parse(self, text: str, category: str, literals: bool) -> Ast | str:
        """A tree, or why there is none. Asking pgf for a second tree may never return."""

        def unknown_word(_field: str, start: int) -> tuple[Any, float, int] | None:
            word = _WORD.match(text, start) if literals else None
            if not word or text[start - 1 : start].isalnum() or self.lookup(word[0]):
                return None
            return pgf.Expr(word[0]), 0.0, word.end()

        try:
            parses = self._runtime.parse(
                text, cat=pgf.Type([], category, []), callbacks=[("String", unknown_word)]
            )
            return gft.as_ast(next(parses)[1])
        except (pgf.ParseError, pgf.PGFError, ValueError, StopIteration) as fault:
            return str(fault)[:1].lower() + str(fault)[1:] or "it has no tree"

    def _finishes(self, expression: Any, seconds: float) -> bool:
        """Whether pgf comes to an end with the tree in time, be it with an error."""

        def attempt() -> None:
            with suppress(pgf.PGFError):
                self._runtime.linearize(expression)

        try:
            in_child(attempt, seconds)
        except RuntimeFailure:
            return False
        return True

    @cached_property
    def _own_linearizer(self) -> Linearizer:
        return Linearizer(self.name, self.tables)

    def _expression(self, nodes: Nodes) -> Any:
        # Built node by node, since pgf's own reader and printer disagree on quoting.
        built: list[Any] = []
        leaves = self._leaves
        for tree, children in zip(nodes.trees, nodes.children, strict=False):
            if children:
                built.append(pgf.Expr(tree.fun, [built[child] for child in children]))
            elif tree.value is not None:
                built.append(pgf.Expr(literal_text(tree)))
            else:
                if tree.fun not in leaves:
                    leaves[tree.fun] = pgf.Expr() if tree.fun == "?" else pgf.Expr(tree.fun, [])
                built.append(leaves[tree.fun])
        return built[-1]


_WORD = re.compile(r"[^\W\d][\w-]*")


def _walk(brackets: list[Any], root: int, watched: Container[str]) -> list[Token]:
    tokens: list[Token] = []
    glued = False
    stack: list[tuple[Any, int, str, Enclosing]] = [(iter(brackets), root, "s", ())]
    while stack:
        children, node, field, enclosing = stack[-1]
        for child in children:
            kind = type(child)
            if kind is str:
                if child:
                    tokens.append(Token(child, node, field, glued and bool(tokens), enclosing))
                    glued = False
            elif kind is pgf.Bracket:
                name = child.ann
                child.ann = None  # pgf never frees this string unless it is taken out
                if child.cat in watched:
                    enclosing = ((child.cat, name), *enclosing)
                owner = child.fid if child.fid >= 0 else node
                stack.append((iter(child.children), owner, name if child.fun else field, enclosing))
                break
            else:
                glued = True
        else:
            stack.pop()
    return tokens


def _capitalize(tokens: list[Token], text: str) -> None:
    """Brackets leave CAPIT out, so take the letters' case from the plain linearization."""
    letters = text.replace(" ", "")
    joined = "".join([token.text for token in tokens])
    if letters != joined and len(letters) == len(joined) and letters.lower() == joined.lower():
        at = 0
        for token in tokens:
            token.text, at = letters[at : at + len(token.text)], at + len(token.text)
