"""Linearization in time linear in the tree and its text.

pgf looks for a tree's concrete categories from the top down, by backtracking, and on the larger
languages of the RGL a tree of 50 nodes can take it minutes and all memory. This goes from the
leaves up, and takes the first of any variants.
"""

from __future__ import annotations

from collections.abc import Container, Mapping
from typing import Any

from gfud.errors import InputError
from gfud.grammar import tables
from gfud.grammar.abstract import Nodes
from gfud.grammar.tables import CAT, PRE, Fields, Row, Symbols
from gfud.grammar.tokens import Enclosing, Token

_LITERALS = {"String": -1, "Int": -2, "Float": -3}
_MOST_STEPS = 100_000  # a grammar that copies its arguments can double the text at each level


class Linearizer:
    """`Concrete.tokens`, but `LookupError` for ``?`` and for functions that the language lacks.

    Nodes with a row in ``words`` take that, and then ``?`` and such functions get placeholders.
    """

    def __init__(self, name: str, language: tables.Tables) -> None:
        self._name = name
        self._tables = language
        self._chosen: dict[object, tuple[int, Fields]] = {}
        self._masks: dict[str, list[dict[int, int]]] = {}
        self.varied: set[str] = set()
        """The functions met so far that have variants, of which the first is taken."""

    def __call__(
        self, nodes: Nodes, watched: Container[str] = (), words: Mapping[int, Row] | None = None
    ) -> list[Token]:
        kinds: list[int] = []
        lins: list[Fields] = []
        lin: Fields
        chosen, firsts, words = self._chosen, self._tables.firsts, words or {}
        children, literals = nodes.children, nodes.literals
        key: Any
        for at, function in enumerate(nodes.functions):
            if at in words:
                row = words[at]
                kind, lin = row.variant + firsts[nodes.categories[at]], row.fields
            elif at in literals:
                kind, lin = _LITERALS[function], []
            else:
                below = children[at]
                if not below:
                    key = function
                elif len(below) == 1:
                    key = (function, kinds[-1])
                elif len(below) == 2:
                    key = (function, kinds[below[0]], kinds[-1])
                else:
                    key = (function, *[kinds[child] for child in below])
                if known := chosen.get(key):
                    kind, lin = known
                elif words and function not in self._tables.productions:
                    kind, lin = self._placeholder(function, nodes.categories[at])
                else:
                    kind, lin = chosen[key] = self._choose(function, key[1:] if below else ())
            kinds.append(kind)
            lins.append(lin)
        return self._finish(self._expand(nodes, lins, kinds[-1], watched))

    def _placeholder(self, function: str, category: str) -> tuple[int, Fields]:
        text = function if function == "?" else f"[{function}]"
        if category in _LITERALS:
            return _LITERALS[category], [(text,)]
        kind, lindef = self._tables.lindefs[category]
        return kind, [
            tuple([text if type(s) is tuple and s[0] == CAT else s for s in symbols])
            for symbols in self._tables.symbols(lindef)
        ]

    def _choose(self, function: str, kinds: tuple[int, ...]) -> tuple[int, Fields]:
        productions = self._tables.productions[function]
        if function not in self._masks:
            # For each argument and concrete category, a bit for each production that takes it
            masks: list[dict[int, int]] = [{} for _ in kinds]
            for i, (_, _, arguments) in enumerate(productions):
                for mask, argument in zip(masks, arguments, strict=True):
                    mask[argument] = mask.get(argument, 0) | 1 << i
            for mask in masks:
                for argument, bits in list(mask.items()):
                    for member in self._tables.coercions.get(argument, ()):
                        mask[member] = mask.get(member, 0) | bits
            self._masks[function] = masks
        fitting = (1 << len(productions)) - 1
        for mask, kind in zip(self._masks[function], kinds, strict=True):
            fitting &= mask.get(kind, 0)
        if not fitting:
            raise InputError(f"{self._name} cannot linearize this tree")
        if fitting & fitting - 1:
            self.varied.add(function)
        concrete, kind, _ = productions[(fitting & -fitting).bit_length() - 1]
        return kind, self._tables.symbols(concrete)

    def _expand(
        self, nodes: Nodes, lins: list[Fields], kind: int, watched: Container[str]
    ) -> list[Any]:
        """Tokens and the other symbols, last first: ``pre`` has to see the token after it."""
        sequences, fields = self._tables.sequences, self._tables.fields
        children, categories, literals = nodes.children, nodes.categories, nodes.literals
        root = len(children) - 1
        start: Symbols = ((CAT, 0, 0),) if kind < 0 or fields[categories[root]] else ()
        if linrefs := self._tables.linrefs.get(kind):
            start = sequences[self._tables.functions[linrefs[0]][0]]
        found: list[Any] = []
        following = ""
        stack: list[tuple[Any, list[int], int, str, Enclosing]] = []
        symbols, node, field = reversed(start), root, "s"
        enclosing: Enclosing = ()
        below = [root]
        for _ in range(_MOST_STEPS):
            for symbol in symbols:
                if type(symbol) is str:
                    if symbol:
                        found.append(Token(following := symbol, node, field, False, enclosing))
                    continue
                tag, first, second = symbol
                if tag == CAT:
                    child, name, inner = below[first], field, enclosing
                    while child not in literals and (sequence := lins[child][second]):
                        category = categories[child]
                        name = fields[category][second]
                        if category in watched:
                            inner = ((category, name), *inner)
                        # Most fields are one word, or only hand on a field of an argument.
                        only = sequence[0] if len(sequence) == 1 else None
                        if type(only) is not tuple or only[0] != CAT:
                            break
                        child, second = children[child][only[1]], only[2]
                    else:
                        if child in literals:
                            following = literals[child]
                            found.append(Token(following, child, name, False, inner))
                        continue
                    if type(only) is str and only:
                        found.append(Token(following := only, child, name, False, inner))
                        continue
                    stack.append((symbols, below, node, field, enclosing))
                    symbols, below = reversed(sequence), children[child]
                    node, field, enclosing = child, name, inner
                    break
                if tag == PRE:
                    stack.append((symbols, below, node, field, enclosing))
                    symbols = reversed(_before(following, first, second))
                    break
                found.append(tag)
            else:
                if not stack:
                    return found
                symbols, below, node, field, enclosing = stack.pop()
        raise InputError("the tree's text is too long")

    def _finish(self, found: list[Any]) -> list[Token]:
        tokens: list[Token] = []
        marks: list[int] = []
        for item in reversed(found):
            if type(item) is int:
                if item == tables.NON_EXISTENT:
                    raise InputError(f"the tree needs a form that does not exist in {self._name}")
                marks.append(item)
                continue
            if marks:
                item.glued = bool(tokens) and (tables.BIND in marks or tables.SOFT_BIND in marks)
                if tables.ALL_CAPIT in marks:
                    item.text = item.text.upper()
                elif tables.CAPIT in marks:
                    item.text = item.text[:1].upper() + item.text[1:]
                marks = []
            tokens.append(item)
        return tokens


def _before(following: str, default: Symbols, forms: list[tuple[Symbols, Any]]) -> Symbols:
    """The form of a ``pre`` that goes before a token."""
    for form, starts in forms if following else ():
        if following.startswith(starts):
            return form
    return default
