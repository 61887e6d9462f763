"""Reading conversion files: a head table (``heads.lark``) and rewrite rules."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from lark import Token

from gfud.config.conditions import Condition
from gfud.config.keywords import DECLARATIONS
from gfud.config.notation import StatementReader, parse, unquote
from gfud.config.rewrite.model import RewriteRule
from gfud.config.rewrite.reading import parse_rewrite
from gfud.config.slips import other_comment
from gfud.config.source import Source, Statement
from gfud.errors import did_you_mean
from gfud.paths import StrPath


class Search(NamedTuple):
    """Look for the first or last child that meets a condition."""

    backwards: bool
    condition: Condition


@dataclass
class Conversion:
    """How to turn constituents into dependencies."""

    heads: dict[str, list[Search]] = field(default_factory=dict)  # by category; "*" for any
    marked: set[str] = field(default_factory=set)  # function tags that mark a head
    minor: set[str] = field(default_factory=set)  # categories that head only if nothing else can
    coordinator: set[str] = field(default_factory=set)
    separator: set[str] = field(default_factory=set)  # categories that stand between conjuncts
    empty: set[str] = field(default_factory=set)  # tags of empty elements
    trace: set[str] = field(default_factory=set)  # empty elements whose fillers go back to them
    rules: list[RewriteRule] = field(default_factory=list)


def load_conversion(paths: Iterable[StrPath]) -> Conversion:
    """The conversion that these files describe together."""
    source, conversion = Source(), Conversion()
    for path in paths:
        for statement in source.statements(path):
            add_statement(statement, conversion)
    return conversion


def add_statement(statement: Statement, conversion: Conversion) -> None:
    """Add one statement of a conversion file."""
    if statement.keyword == "rewrite":
        conversion.rules.append(parse_rewrite(statement))
    elif statement.keyword == "head":
        categories, searches = parse("rewrite/heads", _Heads(statement))
        for category in categories:
            conversion.heads.setdefault(category, []).extend(searches)
    elif statement.keyword in DECLARATIONS:
        getattr(conversion, statement.keyword).update(parse("rewrite/heads", _Heads(statement)))
    else:
        hint = did_you_mean(statement.keyword, ["head", "rewrite", *DECLARATIONS])
        cause = f"unknown statement {statement.keyword}{hint}"
        raise other_comment(statement) or statement.error(cause)


class _Heads(StatementReader):
    def head(self, parts: list[Any]) -> tuple[tuple[str, ...], list[Search]]:
        return parts[0][0].values if parts[0] else ("*",), parts[1:]

    def search(self, parts: tuple[bool, Condition]) -> Search:
        if any(test.attribute in ("has", "side") for test in parts[1]):
            raise self.statement.error("heads are chosen before words have dependents or sides")
        return Search(*parts)

    def direction(self, parts: list[Token]) -> bool:
        return parts == ["last"]

    def declaration(self, parts: tuple[Token, list[str]]) -> list[str]:
        return parts[1]

    def names(self, tokens: list[Token]) -> list[str]:
        return [unquote(token) for token in tokens]
