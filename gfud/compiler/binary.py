"""The PGF file format, version 2.1."""

from __future__ import annotations

import struct
from collections.abc import Container, Mapping, Sequence
from itertools import count
from typing import TYPE_CHECKING, Any

from gfud.compiler import syntax as s
from gfud.compiler.encoding import put_double, put_int, put_list, put_name, put_string
from gfud.compiler.signatures import Form, form_of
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

    def function(name: str) -> bytes:
        judgement, arity = module.definitions[name].judgement, len(module.functions[name].arguments)
        assert judgement.type is not None
        equations = put_int(arity) + _NONE if judgement.keyword == "data" else b"\0\1" + _NONE
        type_ = _type(judgement.type, [], module.functions)
        return put_name(name) + type_ + equations + put_double(chances[name])

    def category(name: str) -> bytes:
        ranked = sorted(members[name], key=lambda member: -chances[member])
        functions = put_list(put_double(chances[member]) + put_name(member) for member in ranked)
        declared = module.definitions[name].judgement.type if name in module.definitions else None
        context = _hypotheses(form_of(declared), [], module.functions)[0] if declared else _NONE
        return put_name(name) + context + functions + put_double(probabilities.get(name, 0.0))

    functions, categories = (
        put_list(map(function, module.functions)),
        put_list(map(category, members)),
    )
    return put_name(module.name) + _flags(module) + functions + categories


def _type(term: s.Term, scope: list[str], functions: Container[str]) -> bytes:
    """``scope`` has the variables that are bound around it, the innermost first."""
    if type(term) is s.Name:
        return _NONE + put_name(term.name) + _NONE
    form = form_of(term)
    hypotheses, scope = _hypotheses(form, scope, functions)
    indices = put_list(_tree(index, scope, functions) for index in form.indices)
    return hypotheses + put_name(form.category.name) + indices


def _hypotheses(form: Form, scope: list[str], functions: Container[str]) -> tuple[bytes, list[str]]:
    encoded = []
    for each in form.hypotheses:
        binding = put_int(int(each.implicit)) + put_name(each.variable)
        encoded.append(binding + _type(each.argument, scope, functions))
        scope = scope if each.variable == "_" else [each.variable, *scope]
    return put_list(encoded), scope


def _tree(term: s.Term, scope: list[str], functions: Container[str]) -> bytes:
    """What a category depends on. Its names are checked, but not its type."""
    match term:
        case s.Lambda(variable=variable, body=body):
            return b"\0\0" + put_name(variable) + _tree(body, [variable, *scope], functions)
        case s.Apply(function=function, arguments=arguments):
            parts = (_tree(part, scope, functions) for part in (function, *arguments))
            return b"\1" * len(arguments) + b"".join(parts)
        case s.Literal(value=str(text)):
            return b"\2\0" + put_string(text)
        case s.Literal(value=int(number)):
            return b"\2\1" + put_int(number)
        case s.Literal(value=float(real)):
            return b"\2\2" + put_double(real)
        case s.Name(name=name) if name in scope:
            return b"\5" + put_int(scope.index(name))
        case s.Name(name=name) | s.Project(label=name) if name != "?":
            if name not in functions:
                raise GrammarError(f"unknown function {name}", term.at)
            return b"\4" + put_name(name)
    return b"\3\0"  # a metavariable


def concrete_syntax(module: Module, grammar: Pmcfg) -> bytes:
    """A concrete syntax. The runtime searches its sequences by bisection, so they are sorted."""
    keys: Sequence[Any] = grammar.keys
    if not _is_case_sensitive(module):
        keys = [("".join(character.lower()[0] for character in key), key) for key in keys]
    order = sorted(range(len(keys)), key=keys.__getitem__)
    numbers = dict(zip(order, map(put_int, count()), strict=False))
    renumbered = [[numbers[old] for old in table].__getitem__ for table in grammar.tables]

    arguments = [
        {
            union: put_list(map(put_int, bound)) + put_int(own)
            for union, (bound, own) in unions.items()
        }.__getitem__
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
