"""Lowering ``paradigm`` statements: how strings inflect, and the calls to try for new entries."""

from __future__ import annotations

from collections.abc import Sequence

from gfud.config.conditions import Condition
from gfud.config.labels.slots import checked
from gfud.config.labels.syntax import Atom, Group, Item, Part
from gfud.config.model import HOLE, Config, Paradigm, Recipe
from gfud.config.source import Statement
from gfud.errors import InputError, did_you_mean
from gfud.grammar import Grammar
from gfud.trees import Ast

_SHAPE = "expected one string function with a variable, as in paradigm StrN w = mkN w"


def add_paradigm(
    written: tuple[Sequence[Item], str, Condition],
    grammar: Grammar,
    config: Config,
    statement: Statement,
) -> None:
    """Add the paradigm of a string function, or a recipe for a category."""
    items, call, condition = written
    first = items[0]
    if isinstance(first, Atom) and first.name in grammar.categories - grammar.functions.keys():
        config.recipes.append(_recipe(first.name, items[1:], call, statement))
        return
    strings: list[tuple[str, str]] = []
    pattern = _pattern(items, grammar, statement, strings)
    if len(strings) != 1:
        raise statement.error(_SHAPE)
    try:
        grammar.check(_with_string(pattern))
    except InputError as error:
        raise statement.error(error.cause) from None
    [(function, variable)] = strings
    term, condition = f"\\{variable} -> {call}", checked(condition, statement)
    config.paradigms.append(Paradigm(function, pattern, term, condition, statement.position))


def _pattern(
    items: Sequence[Item], grammar: Grammar, statement: Statement, strings: list[tuple[str, str]]
) -> Ast:
    first, *rest = items
    if isinstance(first, Group):
        return _pattern([*first.items, *rest], grammar, statement, strings)
    if not isinstance(first, Atom):
        raise statement.error(_SHAPE)
    name = first.name
    if name not in grammar.functions:
        hint = did_you_mean(name, [*grammar.constructors, *grammar.categories])
        raise statement.error_at(name, f"unknown function or category {name}{hint}")
    if grammar.functions[name].args != ("String",):
        return Ast(name, tuple(_pattern([item], grammar, statement, strings) for item in rest))
    if len(rest) != 1 or not isinstance(rest[0], Atom):
        raise statement.error_at(name, _SHAPE)
    strings.append((name, rest[0].name))
    return Ast(name, (Ast(HOLE, value=0),))


def _with_string(tree: Ast) -> Ast:
    return Ast.literal("") if tree.fun == HOLE else Ast(tree.fun, (*map(_with_string, tree.args),))


def _recipe(category: str, items: Sequence[Item], call: str, statement: Statement) -> Recipe:
    fault = statement.error("expected variables, as in paradigm N w (pl .s .Pl) = mkN w pl")
    if not items or not isinstance(items[0], Atom):
        raise fault
    variables, parts = [items[0].name], []
    for item in items[1:]:
        variable, *fields = item.items if isinstance(item, Group) else [item]
        names = [field.field for field in fields if isinstance(field, Part) and field.field]
        if not isinstance(variable, Atom) or not 0 < len(names) == len(fields):
            raise fault
        variables.append(variable.name)
        parts.append(frozenset(names))
    return Recipe(category, tuple(variables), tuple(parts), call, statement.position)
