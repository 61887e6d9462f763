"""Reading rewrite rules and patterns; ``rewrite.lark`` is their syntax."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any
from unicodedata import normalize

from lark import Token

from gfud.config.conditions import COLUMNS, Condition
from gfud.config.notation import StatementReader, parse, unquote
from gfud.config.rewrite.model import EDGES, Action, Link, Pattern, Query, RewriteRule, Term, Value
from gfud.config.slips import other_comment
from gfud.config.source import Source, Statement
from gfud.errors import Position, SetupError, did_you_mean
from gfud.paths import StrPath, shipped

MAX_NODES = 12
"""The most words that one pattern may bind."""

_Node = tuple[Token, Term, Condition]
_Clause = tuple[list[_Node], list[Link]]


def parse_rewrite(statement: Statement) -> RewriteRule:
    """One rule, whatever its first word is."""
    rule: RewriteRule = parse("rewrite/rewrite", _Rules(statement))
    return rule


def parse_query(text: str, name: str = "<pattern>") -> Query:
    """The left side of a rule, alone."""
    text = normalize("NFC", text)  # as the words of files are
    query: Query = parse("rewrite/rewrite", _Rules(Statement(Position(name, 1), text)), "query")
    return query


def parse_terms(texts: Iterable[str], query: Query) -> list[Term]:
    """Attributes of a query's words, each written as ``w.lemma``."""
    terms = [Term(*text.partition(".")[::2]) for text in texts]
    for name, part in terms:
        if name not in dict(query.pattern.nodes) or not _is_attribute(part):
            raise SetupError(f"expected an attribute of a named word, as in w.lemma: {name}.{part}")
    return terms


def rules_file(name: str, folder: str) -> Path:
    """The file of this name, or else the one shipped as ``configs/FOLDER/NAME.rules``."""
    known = {file.stem: file for file in sorted((shipped("configs") / folder).glob("*.rules"))}
    if os.path.exists(name) and not os.path.isdir(name):
        return Path(name)
    if name not in known:
        raise SetupError(f"no such file; the shipped sets are {', '.join(known)}", Position(name))
    return known[name]


def load_rewrites(paths: Iterable[StrPath], expressions: Iterable[str] = ()) -> list[RewriteRule]:
    """The rules in files of ``rewrite`` statements, then rules given without that keyword."""
    source = Source()
    rules = []
    for path in paths:
        for statement in source.statements(path):
            if statement.keyword != "rewrite":
                cause = f"expected rewrite, not {statement.keyword}"
                raise other_comment(statement) or statement.error(cause)
            rules.append(parse_rewrite(statement))
    for text in expressions:
        text = text if text.split()[:1] == ["rewrite"] else f"rewrite {text}"
        rules += map(parse_rewrite, source.statements_in(normalize("NFC", text), "<rule>"))
    return rules


def _is_attribute(name: str) -> bool:
    return name in COLUMNS or name[:1].isupper() or name.startswith("misc.")


class _Rules(StatementReader):
    def __init__(self, statement: Statement) -> None:
        super().__init__(statement)
        self._nameless = 0
        self._bound: list[str] = []  # the query is lowered before the actions that use its names

    def start(self, parts: list[Any]) -> RewriteRule:
        _, query, *actions = parts
        flat = tuple(action for several in actions for action in several)
        text = " ".join(self.statement.text.split())
        return RewriteRule(query, flat, self.statement.position, text)

    # Patterns

    def query(self, patterns: list[list[_Clause]]) -> Query:
        main = self._pattern(patterns[0])
        self._bound = [name for name, _ in main.nodes]
        return Query(main, tuple(map(self._pattern, patterns[1:])))

    def pattern(self, clauses: list[_Clause]) -> list[_Clause]:
        return clauses

    def _pattern(self, clauses: list[_Clause]) -> Pattern:
        mentions = [node for nodes, _ in clauses for node in nodes]
        conditions: dict[str, Condition] = {}
        for token, term, condition in mentions:
            if term.is_word:
                conditions[term.name] = conditions.get(term.name, ()) + condition
            if len(conditions) > MAX_NODES:
                raise self.error(token, f"a pattern binds at most {MAX_NODES} words")
        for token, term, _ in mentions:
            if term.name not in conditions and term.name not in self._bound:
                raise self.error(token, f"the pattern has no word {term.name}")
        return Pattern(tuple(conditions.items()), tuple(k for _, links in clauses for k in links))

    def clause(self, parts: list[Any]) -> _Clause:
        nodes: list[_Node] = parts[::2]
        links = []
        for (_, left, _), sign, (_, right, _) in zip(nodes, parts[1::2], nodes[1:], strict=False):
            relation = "==" if sign == "!=" else sign.lstrip("!")
            if left.is_word != right.is_word or not (left.is_word or relation == "=="):
                raise self.error(sign, "an attribute is compared with another, by == or !=")
            links.append(Link(left, relation, right, sign.startswith("!")))
        token, term, _ = nodes[0]
        if term.part and not links:
            raise self.error(token, f"expected a relation after {token}")
        return nodes, links

    def node(self, parts: tuple[Token, Condition | None, Condition | None]) -> _Node:
        token, labels, tests = parts
        condition = (labels or ()) + (tests or ())
        if token == "_":
            return self.nameless([condition])
        name, _, part = token.partition(".")
        if not name[0].isalpha():
            raise self.error(token, "a word's name starts with a letter")
        if part and condition:
            raise self.error(token, f"only a word takes conditions; write {name}[{part}=...]")
        if part and part not in EDGES:
            self._attribute(token, part)
        return token, Term(name, part), condition

    def nameless(self, parts: list[Condition]) -> _Node:
        self._nameless += 1
        return Token("NAME", "_"), Term(f"_{self._nameless}"), parts[0]

    # Actions

    def attach(self, parts: tuple[Token, Token, Token | None]) -> list[Action]:
        word, head, label = parts
        if word == head:
            raise self.error(head, "a word cannot be its own head")
        moved = Action("attach", self._name(word), self._name(head))
        return [moved, *(self.label((word, label)) if label else ())]

    def promote(
        self, parts: tuple[Token, Token | None, Token | None, Condition | None]
    ) -> list[Action]:
        word, over, label, taking = parts
        name, other = self._name(word), self._name(over) if over else ""
        return [Action("promote", name, other, "", self._value(label, "label"), taking)]

    def label(self, parts: tuple[Token, Token]) -> list[Action]:
        return [Action("set", self._name(parts[0]), "", "label", self._value(parts[1], "label"))]

    def assignment(self, parts: tuple[Token, Token]) -> tuple[str, Value]:
        attribute = self._attribute(parts[0])
        return attribute, self._value(parts[1], attribute)

    def assign(self, parts: list[Any]) -> list[Action]:
        return [Action("set", self._name(parts[0]), "", *pair) for pair in parts[1:]]

    def unset(self, parts: list[Token]) -> list[Action]:
        return [Action("set", self._name(parts[0]), "", self._attribute(a)) for a in parts[1:]]

    def copy(self, parts: list[Token]) -> list[Action]:
        source, target = map(self._name, parts[-2:])
        attributes = map(self._attribute, parts[:-2])
        return [Action("set", target, "", a, Term(source, a)) for a in attributes]

    def settle(self, parts: list[Token]) -> list[Action]:
        return [Action("settle", self._name(parts[0]))]

    def punctuate(self, parts: list[Token]) -> list[Action]:
        return [Action("punctuate", self._name(parts[0]))]

    def prune(self, parts: list[Token]) -> list[Action]:
        return [Action("prune", self._name(parts[0]))]

    def delete(self, parts: list[Token]) -> list[Action]:
        return [Action("delete", self._name(parts[0]))]

    def side(self, parts: list[Token]) -> str:
        return str(parts[0])

    def insert(self, parts: tuple[Token, Token, str, Token, Token | None]) -> list[Action]:
        new, form, side, word, label = parts
        if new in self._bound or "." in new or not new[0].isalpha():
            raise self.error(new, "the inserted word needs a name of its own")
        inserted = Action("insert", self._name(word), str(new), side, self._value(form, "form"))
        self._bound.append(str(new))
        return [inserted, *(self.label((new, label)) if label else ())]

    def _name(self, token: Token) -> str:
        if token not in self._bound:
            named = ", ".join(name for name in self._bound if name[0] != "_") or "none"
            raise self.error(token, f"the pattern has no word {token}; it names {named}")
        return str(token)

    def _attribute(self, token: Token, name: str = "") -> str:
        name = name or unquote(token)
        if not _is_attribute(name):
            hint = did_you_mean(name, [*COLUMNS, *EDGES, "Number", "Case", "Tense"])
            raise self.error(token, f"unknown attribute {name}{hint}")
        return name

    def _value(self, token: Token | None, attribute: str) -> Value:
        if token is None:
            return None
        name, _, part = token.partition(".")
        if token.type == "NAME" and part:
            if name not in self._bound:
                raise self.error(token, f"the pattern has no word {name}; quote a text with a dot")
            if part in EDGES:
                raise self.error(token, f"expected an attribute, as in {name}.lemma")
            return Term(name, self._attribute(token, part))
        text = unquote(token)
        spaced = attribute in ("form", "lemma") or attribute.startswith("misc.")
        unfit = "\t" + " " * (not spaced) + "|" * (attribute not in COLUMNS)
        if not text.strip() or any(character in text for character in unfit):
            raise self.error(token, f"CoNLL-U cannot hold this value as {attribute}")
        return text
