"""Helper functions and ``read`` rules: their trees, type-checked against the grammar."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from itertools import islice
from typing import NamedTuple

from gfud.config.labels.slots import checked, dropped_slots, one_head, slot
from gfud.config.labels.syntax import Atom, Extras, Group, Hole, Item, WrittenRule
from gfud.config.model import HOLE, Config, Reading, Slot, substitute
from gfud.config.notation import unquote
from gfud.config.source import Statement
from gfud.errors import did_you_mean
from gfud.grammar import Grammar, Signature
from gfud.trees import META, Ast

_MAX_NODES = 10_000


class Definition(NamedTuple):
    """The right-hand side of a helper function, over its variables."""

    variables: tuple[str, ...]
    items: tuple[Item, ...]
    statement: Statement


class Helpers:
    """The helper functions of a configuration. One may call another, which is then inlined."""

    def __init__(self, grammar: Grammar, config: Config) -> None:
        self.signatures: dict[str, Signature] = {}
        self.definitions: dict[str, Definition] = {}
        self._grammar = grammar
        self._config = config
        self._bodies: dict[str, Ast | None] = {}

    def reading(
        self, name: str, slots: tuple[Slot, ...], extras: Extras, statement: Statement
    ) -> Reading:
        """The reading that a helper function gives with one labelling."""
        if name not in self.definitions:
            hint = did_you_mean(name, [*self._grammar.functions, *self.definitions])
            raise statement.error_at(name, f"the helper function {name} has no definition{hint}")
        category = self.signatures[name].value
        return _reading(self.body(name), category, slots, extras, statement)._replace(name=name)

    def read(self, rule: WrittenRule, statement: Statement) -> Reading:
        """The reading that a ``read`` rule spells out."""
        slots: list[Slot] = []

        def open_slot(hole: Hole, wanted: str | None) -> tuple[Ast, str]:
            if not (category := hole.category or wanted):
                raise statement.error("say the category of this slot, as in <head : NP>")
            slots.append(slot(hole, category, statement))
            return Ast(HOLE, value=len(slots) - 1), category

        declared = rule.type[0] if rule.type else None
        tree, category = self._term(rule.items, declared, {}, open_slot, statement)
        return _reading(tree, declared or category, tuple(slots), rule.extras, statement)

    def body(self, name: str) -> Ast:
        """A helper's definition, with holes for its variables."""
        variables, items, statement = self.definitions[name]
        if name not in self._bodies:
            if name not in self.signatures:
                hint = did_you_mean(name, self.signatures)
                raise statement.error_at(name, f"the helper function {name} has no type{hint}")
            signature = self.signatures[name]
            if len(variables) != len(signature.args):
                cause = f"{name} : {signature} needs {len(signature.args)} variables"
                raise statement.error_at(name, cause)
            scope = {
                variable: (Ast(HOLE, value=i), category)
                for i, (variable, category) in enumerate(
                    zip(variables, signature.args, strict=True)
                )
            }
            self._bodies[name] = None
            try:
                self._bodies[name], _ = self._term(items, signature.value, scope, None, statement)
            finally:
                if self._bodies[name] is None:
                    del self._bodies[name]
        if (body := self._bodies[name]) is None:
            raise statement.error_at(name, f"{name} is defined in terms of itself")
        return body

    def _term(
        self,
        items: Sequence[Item],
        wanted: str | None,
        scope: Mapping[str, tuple[Ast, str]],
        open_slot: Callable[[Hole, str | None], tuple[Ast, str]] | None,
        statement: Statement,
    ) -> tuple[Ast, str]:
        first, *rest = items
        name = first.name if isinstance(first, Atom) else "this"
        if isinstance(first, Group):
            return self._term([*first.items, *rest], wanted, scope, open_slot, statement)
        if isinstance(first, Atom) and name not in scope and not name.isdecimal():
            signature = self.signatures.get(name) or self._grammar.functions.get(name)
            if signature is None:
                hint = did_you_mean(name, [*self._grammar.functions, *self.signatures, *scope])
                raise statement.error_at(name, f"unknown function {name}{hint}")
            if len(rest) != len(signature.args):
                cause = f"{name} : {signature} takes {len(signature.args)} arguments"
                raise statement.error_at(name, f"{cause}, not {len(rest)}")
            args = tuple(
                self._term([item], category, scope, open_slot, statement)[0]
                for item, category in zip(rest, signature.args, strict=True)
            )
            tree, found = Ast(name, args), signature.value
            if name in self.definitions and name not in self._grammar.functions:
                tree = substitute(self.body(name), args)
                if any(islice(tree.subtrees(), _MAX_NODES, None)):
                    raise statement.error_at(name, f"{name} expands past {_MAX_NODES:,} nodes")
            elif name not in self._grammar.functions:
                raise statement.error_at(name, f"the helper function {name} has no definition")
        elif rest:
            raise statement.error_at(name, f"{name} is no function and takes no arguments")
        elif isinstance(first, Atom):
            tree, found = scope[name] if name in scope else (Ast.literal(int(name[:18])), "Int")
        elif isinstance(first, Hole) and open_slot:
            tree, found = open_slot(first, wanted)
        elif first == "?" and wanted:
            tree, found = META, wanted
        elif isinstance(first, str) and first.startswith('"'):
            tree, found = Ast.literal(unquote(first)), "String"
        else:
            raise statement.error("expected a tree: functions, variables and strings")
        if wanted and self._config.base(found) != self._config.base(wanted):
            raise statement.error_at(name, f"ill-typed: {name} is {found}, but {wanted} is needed")
        return tree, found


def _reading(
    tree: Ast, category: str, slots: tuple[Slot, ...], extras: Extras, statement: Statement
) -> Reading:
    slots = one_head(slots + dropped_slots(extras.dropped, statement), statement)
    condition = checked(extras.condition, statement)
    return Reading(tree, category, slots, statement.position, condition, extras.cost)
