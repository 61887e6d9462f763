"""Statements of ``labels.lark`` as plain values, before their names are looked up in a grammar."""

from __future__ import annotations

import math
import re
from typing import Any, NamedTuple

from lark import Token

from gfud.config import notation
from gfud.config.conditions import Condition, Test
from gfud.config.model import Multiword, WordRule
from gfud.config.notation import unquote
from gfud.config.source import Statement

FLAG = "flag"
"""The attribute of a bare word in brackets: ``next``, or part of a name such as ``CN[and]``."""

# The thesis's tables have a helper's type and definition in columns, without ``:``, ``;`` or ``=``.
_NAME = r"[\w'\[\]]+(?:-(?=\s))?"
_TABLE_TYPE = re.compile(rf"^(\s*{_NAME})\s+({_NAME}(?:\s*(?:->|→)\s*{_NAME})+)\s+(?=\w)")
_TABLE_DEFINITION = re.compile(rf"^(\s*{_NAME})\s+(?=\\|λ\s)")


class Atom(NamedTuple):
    """A name, or several with bars between them, and the brackets after it."""

    names: tuple[str, ...]
    condition: Condition

    @property
    def name(self) -> str:
        """The atom as the name of a function or category."""
        if len(self.condition) == 1 and self.condition[0].attribute in (FLAG, "upos"):
            return f"{self.names[0]}[{self.condition[0].values[0]}]"
        return self.names[0]


class Group(NamedTuple):
    """Items in parentheses."""

    items: tuple[Item, ...]


class Hole(NamedTuple):
    """``<label[condition] : Category + dropped>``."""

    condition: Condition
    category: str | None
    dropped: tuple[Condition, ...]


class Part(NamedTuple):
    """The words that a relabelling takes: some forms, a field, or with neither, all."""

    words: frozenset[str] = frozenset()
    field: str | None = None


Item = Atom | Group | Hole | Part | Test | str
"""A string is ``?``, ``*``, or a literal in its quotes."""


class Extras(NamedTuple):
    """What may end a rule: ``+ dropped``, ``if [condition]`` and ``cost N``."""

    dropped: tuple[Condition, ...] = ()
    condition: Condition = ()
    cost: float = 0


class WrittenRule(NamedTuple):
    """A statement without a keyword, or one that starts with ``read`` or ``parse``."""

    keyword: str
    items: tuple[Item, ...]
    extras: Extras
    type: tuple[str, ...] | None = None
    binder: tuple[str, ...] = ()
    definition: tuple[Item, ...] | None = None
    segments: tuple[tuple[Item, ...], ...] = ()


class Setting(NamedTuple):
    """Any other statement: its keyword, the names that it is about, and its value."""

    keyword: str
    names: tuple[str, ...]
    value: Any = None


def parse_statement(statement: Statement) -> WrittenRule | Setting | WordRule:
    """One statement, or a `ConfigError` at its first syntax error."""
    text = _TABLE_DEFINITION.sub(r"\1 = ", _TABLE_TYPE.sub(r"\1 : \2 ; ", statement.text))
    parsed: WrittenRule | Setting | WordRule = notation.parse(
        "labels/labels", _Syntax(statement._replace(text=text))
    )
    return parsed


class _Syntax(notation.StatementReader):
    def flag(self, names: list[Token]) -> Test:
        if len(names) == 1 and names[0] not in ("before", "after") and not names[0].isupper():
            return Test(FLAG, (str(names[0]),))
        return super().flag(names)

    def rule(self, parts: list[Any]) -> WrittenRule:
        items, type_, _, binder, definition, segments, extras = parts
        return WrittenRule("", items, extras, type_, binder or (), definition, segments)

    def read(self, parts: list[Any]) -> WrittenRule:
        return WrittenRule("read", parts[0], parts[2], (parts[1].name,) if parts[1] else None)

    def parse(self, parts: list[Any]) -> WrittenRule:
        return WrittenRule("parse", parts[0], parts[1])

    def items(self, parts: list[Any]) -> tuple[Any, ...]:
        return tuple(parts)

    segments = items

    def names(self, tokens: list[Token]) -> tuple[str, ...]:
        return tuple(map(str, tokens))

    binder = names

    def type(self, atoms: list[Atom]) -> tuple[str, ...]:
        return tuple(atom.name for atom in atoms)

    def extras(self, parts: list[Extras]) -> Extras:
        return Extras(
            tuple(dropped for part in parts for dropped in part.dropped),
            tuple(test for part in parts for test in part.condition),
            sum(part.cost for part in parts),
        )

    def dropped(self, parts: list[Condition]) -> Extras:
        return Extras(dropped=(parts[0],))

    def guard(self, parts: list[Condition]) -> Extras:
        return Extras(condition=parts[0])

    def cost(self, parts: list[Token]) -> Extras:
        try:
            cost = float(parts[0])
        except ValueError:
            cost = math.nan
        if not 0 <= cost <= 100:
            raise self.error(parts[0], "a cost is a number from 0 to 100")
        return Extras(cost=cost)

    def anything(self, tokens: list[Token]) -> str:
        return str(tokens[0])

    star = string = anything

    def group(self, parts: list[tuple[Item, ...]]) -> Group:
        return Group(parts[0])

    def hole(self, parts: list[Any]) -> Hole:
        return Hole(parts[0], parts[1] and parts[1].name, self.extras(parts[2:]).dropped)

    def atom(self, parts: list[Any]) -> Atom:
        return Atom(self.names(parts[:-1]), parts[-1] or ())

    def words(self, tokens: list[Token]) -> Part:
        return Part(frozenset(unquote(token) for token in tokens if token.type == "STRING"))

    def field(self, tokens: list[Token]) -> Part:
        return Part(field=tokens[0][1:])

    def fields(self, tokens: list[Token]) -> frozenset[str]:
        return frozenset(token[1:] for token in tokens)

    def enclosing(self, parts: list[Any]) -> tuple[str, frozenset[str]]:
        return str(parts[0]), parts[1]

    def attribute(self, tokens: list[Token]) -> list[tuple[str, Any]]:
        name, value = tokens[0], tokens[1]
        if name[0].islower() and name not in ("lemma", "upos", "xpos"):
            raise self.error(name, f"expected lemma, upos, xpos or a feature, not {name}")
        if value.type in ("FIELD", "STAR") and name != "lemma":
            raise self.error(value, "only a lemma can come from the form or from a field")
        if value.type == "FIELD":
            return [("lemma_field", self.fields(tokens[1:]))]
        return [(str(name), "*" if value.type == "STAR" else unquote(value))]

    def tag(self, tokens: list[Token]) -> list[tuple[str, Any]]:
        if tokens[0] == "_":
            return []
        if not tokens[0].isupper():
            raise self.error(tokens[0], f"expected a tag or {tokens[0]}=VALUE")
        return [("upos", str(tokens[0]))]

    def word(self, parts: list[Any]) -> WordRule:
        names, part, field, *rest = parts
        attributes = dict(item[0] for item in rest if item and isinstance(item, list))
        lemma_field = attributes.pop("lemma_field", None)
        return WordRule(
            frozenset(names or ()),
            part.words if part else frozenset(),
            field,
            tuple(item for item in rest if isinstance(item, tuple)),
            tuple(attributes.items()),
            self.statement.position,
            lemma_field,
        )

    def alias(self, parts: list[Any]) -> Setting:
        return Setting("cat", (parts[0].name,), parts[2].name)

    def multiword(self, parts: list[Any]) -> Setting:
        if parts[2] not in (None, "first", "last"):
            raise self.error(parts[2], "the head of a multiword is its first or last word")
        multiword = Multiword(str(parts[1]), parts[2] == "last", self.statement.position)
        return Setting("multiword", parts[0], multiword)

    def token(self, tokens: list[Token]) -> Setting:
        return Setting("token", (unquote(tokens[0]),), tuple(map(unquote, tokens[1:])))

    def compound(self, parts: list[Any]) -> Setting:
        return Setting("compound", self.names(parts[1:] if parts[1] else []), unquote(parts[0]))

    def disable(self, tokens: list[Token]) -> Setting:
        return Setting("disable", self.names(tokens))

    def paradigm(self, parts: list[Any]) -> Setting:
        items, _, term, guard = parts
        return Setting("paradigm", (), (items, str(term), guard.condition if guard else ()))
