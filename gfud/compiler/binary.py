"""The PGF file format, version 2.1."""

from __future__ import annotations

import struct
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import count
from typing import TYPE_CHECKING, Any

from gfud.compiler.values import PRE, TOKEN, Symbol
from gfud.errors import GrammarError

if TYPE_CHECKING:
    from gfud.compiler.decisions import Symbols
    from gfud.compiler.linking import Pmcfg
    from gfud.compiler.modules import Module

_NONE = b"\0"
"""An empty list, an absent option, and the first tag of any union."""


class _Numbers(dict[int, bytes]):
    """Seven bits a byte, the lowest first; a negative number as its 32-bit complement."""

    def __missing__(self, number: int) -> bytes:
        if 0x10000 <= number < 0x200000:  # most of a big lexicon's sequences: too many to keep
            return bytes((number & 0x7F | 0x80, number >> 7 & 0x7F | 0x80, number >> 14))
        rest, digits = number & 0xFFFFFFFF, bytearray()
        while rest > 0x7F:
            digits.append(rest & 0x7F | 0x80)
            rest >>= 7
        return self.setdefault(number, bytes([*digits, rest]))


_int = _Numbers().__getitem__


def _list(items: Iterable[bytes]) -> bytes:
    listed = list(items)
    return _int(len(listed)) + b"".join(listed)


def _name(name: str) -> bytes:
    encoded = name.encode()
    return _int(len(encoded)) + encoded


def _string(text: str) -> bytes:
    return _int(len(text)) + text.encode()


def _double(number: float) -> bytes:
    return struct.pack(">d", number)


def _flags(module: Module) -> bytes:
    """The flags that GF passes on to the runtime."""
    kept = {}
    for name, value in module.flags.items():
        if name in ("language", "startcat"):
            kept[name] = b"\0" + _string(value.name)
        elif name == "case_sensitive" and not _is_case_sensitive(module):
            kept[name] = b"\0" + _string("off")
        elif name == "heuristic_search_factor":
            try:
                kept[name] = b"\2" + _double(float(value.name))
            except ValueError:
                raise GrammarError(f"{name} must be a number", value.at) from None
    return _list(_name(name) + kept[name] for name in sorted(kept))


def _is_case_sensitive(module: Module) -> bool:
    flag = module.flags.get("case_sensitive")
    return flag is None or flag.name.lower() not in ("off", "no", "false")


def whole(abstract: bytes, concretes: Sequence[bytes]) -> bytes:
    """A PGF file from its parts, the concrete syntaxes sorted by name."""
    return struct.pack(">HH", 2, 1) + _NONE + abstract + _list(concretes)


def abstract_syntax(module: Module, probabilities: Mapping[str, float]) -> bytes:
    """An abstract syntax. Functions without a probability share what their category has left."""
    members: dict[str, list[str]] = {category: [] for category in module.categories}
    for name, signature in module.functions.items():
        members[signature.category].append(name)
    chances: dict[str, float] = {}
    for names in members.values():
        given = [probabilities[name] for name in names if name in probabilities]
        share = max(0.0, 1 - sum(given)) / max(1, len(names) - len(given))
        chances |= {name: probabilities.get(name, share) for name in names}

    def type_(category: str, arguments: Iterable[str] = ()) -> bytes:
        return _list(_NONE + _name("_") + type_(a) for a in arguments) + _name(category) + _NONE

    def function(name: str) -> bytes:
        arguments, category = module.functions[name]
        is_data = module.definitions[name].judgement.keyword == "data"
        equations = _int(len(arguments)) + _NONE if is_data else _int(0) + b"\1" + _NONE
        return _name(name) + type_(category, arguments) + equations + _double(chances[name])

    def category(name: str) -> bytes:
        ranked = sorted(members[name], key=lambda member: -chances[member])
        functions = _list(_double(chances[member]) + _name(member) for member in ranked)
        return _name(name) + _NONE + functions + _double(probabilities.get(name, 0.0))

    functions, categories = _list(map(function, module.functions)), _list(map(category, members))
    return _name(module.name) + _flags(module) + functions + categories


def concrete_syntax(module: Module, grammar: Pmcfg) -> bytes:
    """A concrete syntax. The runtime searches its sequences by bisection, so they are sorted."""
    keys: Sequence[Any] = grammar.keys
    if not _is_case_sensitive(module):
        keys = [("".join(character.lower()[0] for character in key), key) for key in keys]
    order = sorted(range(len(keys)), key=keys.__getitem__)
    numbers = dict(zip(order, map(_int, count()), strict=False))
    renumbered = [[numbers[old] for old in table].__getitem__ for table in grammar.tables]

    def defaults(functions: dict[int, list[int]]) -> bytes:
        return _list(_int(c) + _list(map(_int, functions[c])) for c in sorted(functions))

    def productions(category: int) -> bytes:
        if members := grammar.coercions.get(category):
            return _int(len(members)) + b"\1" + b"\1".join(map(_int, members))
        return _list(
            _NONE + _int(function) + _int(len(arguments)) + _NONE.join([b"", *map(_int, arguments)])
            for function, arguments in grammar.productions[category]
        )

    return b"".join(
        [
            _name(module.name),
            _flags(module),
            _list(_name(name) + _string(text) for name, text in sorted(grammar.printnames.items())),
            _list(map(list(grammar.sequences).__getitem__, order)),
            _list(
                _name(name) + _list(map(renumbered[table], lins))
                for name, table, lins in grammar.functions
            ),
            defaults(grammar.lindefs),
            defaults(grammar.linrefs),
            _list(
                _int(c) + productions(c) for c in sorted([*grammar.productions, *grammar.coercions])
            ),
            _list(
                _name(name)
                + _int(layout.first)
                + _int(layout.first + layout.size - 1)
                + _list(map(_string, layout.fields))
                for name, layout in grammar.layouts.items()
            ),
            _int(grammar.categories),
        ]
    )


def sequence(symbols: Symbols) -> bytes:
    """The tokens and symbols of one field."""
    if len(symbols) == 1 and type(token := symbols[0]) is str:
        return b"\1\3" + _int(len(token)) + token.encode()
    return _int(len(symbols)) + b"".join(map(_symbol, symbols))


@lru_cache(1 << 14)
def _symbol(symbol: str | Symbol) -> bytes:
    if isinstance(symbol, str):
        return _int(TOKEN) + _int(len(symbol)) + symbol.encode()
    tag, first, second = symbol
    if tag == PRE:
        others = (sequence(form) + _list(map(_string, prefixes)) for form, prefixes in second)
        return _int(tag) + sequence(first) + _list(others)
    return _int(tag) + _int(first) + _int(second) if tag < TOKEN else _int(tag)


def sort_key(symbols: Symbols) -> str:
    """A key that orders symbols by tag and then by content; a string, as those compare fastest.

    No token holds the character 0, so that it can end one.
    """
    return "".join([f"{TOKEN}{s}\0" if isinstance(s, str) else _symbol_key(s) for s in symbols])


@lru_cache(1 << 14)
def _symbol_key(symbol: Symbol) -> str:
    if symbol.tag != PRE:
        return "{:x}{:08x}{:08x}".format(*symbol)
    forms = (sort_key(form) + "\0" + sort_key(starts) + "\0" for form, starts in symbol.second)
    return f"{PRE:x}{sort_key(symbol.first)}\0{''.join(forms)}\0"
