"""The PGF file format, version 2.1."""

from __future__ import annotations

import struct
from collections.abc import Iterable, Mapping, Sequence
from itertools import count
from typing import TYPE_CHECKING, Any

from gfud.compiler.encoding import put_double, put_int, put_list, put_name, put_string
from gfud.errors import GrammarError

if TYPE_CHECKING:
    from gfud.compiler.linking import Pmcfg
    from gfud.compiler.modules import Module

_NONE = b"\0"
"""An empty list, an absent option, and the first tag of any union."""


def _flags(module: Module) -> bytes:
    """The flags that GF passes on to the runtime."""
    kept = {}
    for name, value in module.flags.items():
        if name in ("language", "startcat"):
            kept[name] = b"\0" + put_string(value.name)
        elif name == "case_sensitive" and not _is_case_sensitive(module):
            kept[name] = b"\0" + put_string("off")
        elif name == "heuristic_search_factor":
            try:
                kept[name] = b"\2" + put_double(float(value.name))
            except ValueError:
                raise GrammarError(f"{name} must be a number", value.at) from None
    return put_list(put_name(name) + kept[name] for name in sorted(kept))


def _is_case_sensitive(module: Module) -> bool:
    flag = module.flags.get("case_sensitive")
    return flag is None or flag.name.lower() not in ("off", "no", "false")


def whole(abstract: bytes, concretes: Sequence[bytes]) -> bytes:
    """A PGF file from its parts, the concrete syntaxes sorted by name."""
    return struct.pack(">HH", 2, 1) + _NONE + abstract + put_list(concretes)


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
        return (
            put_list(_NONE + put_name("_") + type_(a) for a in arguments)
            + put_name(category)
            + _NONE
        )

    def function(name: str) -> bytes:
        arguments, category = module.functions[name]
        is_data = module.definitions[name].judgement.keyword == "data"
        equations = put_int(len(arguments)) + _NONE if is_data else put_int(0) + b"\1" + _NONE
        return put_name(name) + type_(category, arguments) + equations + put_double(chances[name])

    def category(name: str) -> bytes:
        ranked = sorted(members[name], key=lambda member: -chances[member])
        functions = put_list(put_double(chances[member]) + put_name(member) for member in ranked)
        return put_name(name) + _NONE + functions + put_double(probabilities.get(name, 0.0))

    functions, categories = (
        put_list(map(function, module.functions)),
        put_list(map(category, members)),
    )
    return put_name(module.name) + _flags(module) + functions + categories


def concrete_syntax(module: Module, grammar: Pmcfg) -> bytes:
    """A concrete syntax. The runtime searches its sequences by bisection, so they are sorted."""
    keys: Sequence[Any] = grammar.keys
    if not _is_case_sensitive(module):
        keys = [("".join(character.lower()[0] for character in key), key) for key in keys]
    order = sorted(range(len(keys)), key=keys.__getitem__)
    numbers = dict(zip(order, map(put_int, count()), strict=False))
    renumbered = [[numbers[old] for old in table].__getitem__ for table in grammar.tables]

    arguments = [
        {union: _NONE + put_int(category) for union, category in unions.items()}.__getitem__
        for unions in grammar.unions
    ]

    def defaults(functions: dict[int, list[int]]) -> bytes:
        return put_list(
            put_int(c) + put_list(map(put_int, functions[c])) for c in sorted(functions)
        )

    def productions(category: int) -> bytes:
        if members := grammar.coercions.get(category):
            return put_int(len(members)) + b"\1" + b"\1".join(map(put_int, members))
        return put_list(
            [
                b"".join(
                    [_NONE, put_int(function), put_int(len(taken)), *map(arguments[home], taken)]
                )
                for function, home, taken in grammar.productions[category]
            ]
        )

    return b"".join(
        [
            put_name(module.name),
            _flags(module),
            put_list(
                put_name(name) + put_string(text)
                for name, text in sorted(grammar.printnames.items())
            ),
            put_list(map(list(grammar.sequences).__getitem__, order)),
            put_list(
                put_name(name) + put_list(map(renumbered[table], lins))
                for name, table, lins in grammar.functions
            ),
            defaults(grammar.lindefs),
            defaults(grammar.linrefs),
            put_list(
                put_int(c) + productions(c)
                for c in sorted([*grammar.productions, *grammar.coercions])
            ),
            put_list(
                put_name(name)
                + put_int(layout.first)
                + put_int(layout.first + layout.size - 1)
                + put_list(map(put_string, layout.fields))
                for name, layout in grammar.layouts.items()
            ),
            put_int(grammar.categories),
        ]
    )
