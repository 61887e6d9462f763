"""The rules of ``gf.lark`` for names, terms and patterns, as builders of `syntax`."""

from __future__ import annotations

import re
from contextvars import ContextVar
from functools import reduce
from typing import Any

from lark import Token, Transformer, v_args

from gfud.compiler import syntax as s
from gfud.compiler.sources import unquoted
from gfud.errors import GrammarError, Position
from gfud.formats.decoding import remedy

FILE: ContextVar[str] = ContextVar("file")
_ESCAPE = re.compile(r"\\([0-9]{1,7}|.)")
UNWRITABLE = re.compile("[\0\ud800-\udfff]")

Cases = list[tuple[s.Pattern, s.Term]]


def not_text() -> str:
    """The cause to give for bytes that could not be decoded."""
    return (
        f"this is not text in the file's encoding; add --# -coding=NAME at the top, or {remedy()}"
    )


def position_of(token: Token) -> Position:
    return Position(FILE.get(), token.line or 0, token.column or 0)


def name_of(token: Token, prefix: str = "") -> s.Name:
    text = token.value
    if text[0] == "'":
        text = _writable(unquoted(text), token)
    return s.Name(position_of(token), prefix + text)


def as_name(name: Token | s.Name) -> s.Name:
    return name if isinstance(name, s.Name) else name_of(name)


def text_of(token: Token) -> str:
    def character(escape: re.Match[str]) -> str:
        code = escape[1]
        if code.isdigit():
            return chr(int(code)) if int(code) < 0x110000 else "\0"
        return {"n": "\n", "t": "\t"}.get(code, code)

    return _writable(_ESCAPE.sub(character, token.value[1:-1]), token)


def _writable(text: str, token: Token) -> str:
    if UNWRITABLE.search(text):
        raise GrammarError(not_text(), position_of(token))
    return text


def number_of(token: Token) -> int | float:
    if len(token) > 100:
        raise GrammarError("the number is too long", position_of(token))
    return int(token) if token.type == "INTEGER" else float(token)


def lambdas(binders: list[s.Name], body: s.Term) -> s.Term:
    return reduce(lambda term, name: s.Lambda(name.at, name.name, term), reversed(binders), body)


def arrows(hypotheses: list[s.Binding], result: s.Term) -> s.Term:
    for name, argument, _ in reversed(hypotheses):
        assert argument is not None
        result = s.FunctionType(name.at, name.name, argument, result, type(name) is s.Implicit)
    return result


def anonymous(argument: s.Term) -> s.Binding:
    return s.Binding(s.Name(argument.at, "_"), argument, None)


def _variable(name: s.Name) -> s.Pattern:
    if name.name == "_":
        return s.POperator(name.at, "_", [])
    return s.PAs(name.at, name.name, s.POperator(name.at, "_", []))


def _items(self: object, *items: Any) -> list[Any]:
    return list(items)


def flattened(self: object, *lists: list[Any]) -> list[Any]:
    return [item for items in lists for item in items]


@v_args(inline=True)
class TermBuilder(Transformer[Token, Any]):
    """A method for each rule, which gets the rule's children."""

    terms = cases = _items
    bindings = flattened

    def names(self, *names: Token | s.Name | list[s.Name]) -> list[s.Name]:
        return flattened(self, *(n if isinstance(n, list) else [as_name(n)] for n in names))

    def implicit_binders(self, names: list[s.Name]) -> list[s.Name]:
        return [s.Implicit(name.at, name.name) for name in names]

    binders = labels = names

    def list_name(self, name: Token) -> s.Name:
        return name_of(name, "List")

    def typed_binders(self, names: list[s.Name], type_: s.Term) -> list[s.Binding]:
        return self.binding(names, type_, None)

    def binding(
        self, names: list[s.Name], type_: s.Term | None, value: s.Term | None
    ) -> list[s.Binding]:
        return [s.Binding(name, type_, value) for name in names]

    def untyped_binding(self, names: list[s.Name], value: s.Term) -> list[s.Binding]:
        return self.binding(names, None, value)

    def either(self, first: s.Term, rest: s.Term) -> s.Term:
        others = rest.options if isinstance(rest, s.Variants) else [rest]
        return s.Variants(first.at, [first, *others])

    def function(self, binders: list[s.Name], body: s.Term) -> s.Term:
        return lambdas(binders, body)

    def table_function(self, binders: list[s.Name], body: s.Term) -> s.Term:
        for name in reversed(binders):
            body = s.Table(name.at, None, [(_variable(name), body)])
        return body

    def function_type(self, argument: s.Term, result: s.Term) -> s.Term:
        return arrows([anonymous(argument)], result)

    def dependent_type(self, hypotheses: list[s.Binding], result: s.Term) -> s.Term:
        return arrows(hypotheses, result)

    def table_type(self, key: s.Term, cell: s.Term) -> s.Term:
        return s.TableType(key.at, key, cell)

    def let(self, bindings: list[s.Binding], body: s.Term) -> s.Term:
        for name, _, value in bindings:
            if value is None:
                raise GrammarError(f"{name.name} has no value", name.at)
        if isinstance(body, s.Let):
            return s.Let(body.at, bindings + body.bindings, body.body)
        return s.Let(body.at, bindings, body)

    def where(self, body: s.Term, bindings: list[s.Binding]) -> s.Term:
        return self.let(bindings, body)

    def sequence(self, *parts: s.Term) -> s.Term:
        return s.Joined(parts[0].at, "++", list(parts))

    def word(self, *parts: s.Term) -> s.Term:
        return s.Joined(parts[0].at, "+", list(parts))

    def select(self, table: s.Term, key: s.Term) -> s.Term:
        return s.Select(table.at, table, key)

    def product(self, left: s.Term, right: s.Term) -> s.Term:
        first = s.Binding(s.Name(left.at, "p1"), left, None)
        fields = left.fields if isinstance(left, s.Record) else [first]
        last = s.Binding(s.Name(right.at, f"p{len(fields) + 1}"), right, None)
        return s.Record(left.at, [*fields, last])

    def extend(self, left: s.Term, right: s.Term) -> s.Term:
        return s.Extend(left.at, left, right)

    def update(self, table: s.Term, cases: Cases) -> s.Term:
        other = s.Name(table.at, "")  # a name that no grammar can write
        rest = _variable(other), s.Select(table.at, table, other)
        return s.Table(table.at, None, [*cases, rest])

    def table(self, keyword: Token, key_type: s.Term | None, cases: Cases) -> s.Term:
        return s.Table(position_of(keyword), key_type, cases)

    def listed_table(self, keyword: Token, key_type: s.Term, cells: list[s.Term]) -> s.Term:
        return s.ListedTable(position_of(keyword), key_type, cells)

    def apply(self, function: s.Term, argument: s.Term) -> s.Term:
        if isinstance(function, s.Apply):
            return s.Apply(function.at, function.function, [*function.arguments, argument])
        return s.Apply(function.at, function, [argument])

    def case_of(self, keyword: Token, key: s.Term, cases: Cases) -> s.Term:
        return s.Select(position_of(keyword), self.table(keyword, None, cases), key)

    def case(self, pattern: s.Pattern, body: s.Term) -> tuple[s.Pattern, s.Term]:
        return pattern, body

    def variants(self, keyword: Token, options: list[s.Term]) -> s.Term:
        return s.Variants(position_of(keyword), options)

    def pre(self, keyword: Token, cases: Cases) -> s.Term:
        def prefixes(pattern: s.Pattern) -> s.Term:
            named = isinstance(pattern, s.PName | s.PMacro)
            return pattern.name if named else self.pattern_term(pattern)  # type: ignore[attr-defined]

        return s.Pre(
            position_of(keyword), cases[-1][1], [(form, prefixes(p)) for p, form in cases[:-1]]
        )

    def old_pre(self, keyword: Token, default: Token, *rest: s.Term) -> s.Term:
        form = self.string(default) if default.type == "STRING" else name_of(default)
        return s.Pre(position_of(keyword), form, list(zip(rest[::2], rest[1::2], strict=True)))

    def strs(self, keyword: Token, parts: list[s.Term]) -> s.Term:
        return s.Joined(position_of(keyword), "strs", parts)

    def pattern_term(self, pattern: s.Pattern) -> s.Term:
        return s.Quoted(pattern.at, pattern)

    def pattern_type(self, subject: s.Term) -> s.Term:
        return s.PatternType(subject.at, subject)

    def locked_type(self, keyword: Token, category: Token, term: s.Term) -> s.Term:
        return self.locked(category, term)

    def locked(self, category: Token, term: s.Term) -> s.Term:
        return s.Locked(position_of(category), name_of(category).name, term)

    def project(self, record: s.Term, label: Token) -> s.Term:
        return s.Project(record.at, record, name_of(label).name)

    def bound_variable(self, record: s.Term, number: Token) -> s.Term:
        return s.Project(record.at, record, f"${number_of(number)}")

    def reference(self, name: Token) -> s.Term:
        return name_of(name)

    def string(self, token: Token) -> s.Term:
        return s.Literal(position_of(token), text_of(token))

    def empty(self, bracket: Token) -> s.Term:
        return s.Literal(position_of(bracket), "")

    def list_reference(self, item: Token, *arguments: s.Term) -> s.Term:
        name = name_of(item, "List")
        return s.Apply(name.at, name, list(arguments)) if arguments else name

    def number(self, token: Token) -> s.Term:
        return s.Literal(position_of(token), number_of(token))

    def record(self, brace: Token, fields: list[s.Binding]) -> s.Term:
        return s.Record(position_of(brace), fields)

    def tuple_term(self, bracket: Token, *terms: s.Term) -> s.Term:
        fields = [s.Binding(s.Name(t.at, f"p{i}"), None, t) for i, t in enumerate(terms, 1)]
        return s.Record(position_of(bracket), fields)

    def typed(self, bracket: Token, term: s.Term, type_: s.Term) -> s.Term:
        return s.Typed(position_of(bracket), term, type_)

    def pattern_name(self, name: Token, member: Token | None = None) -> s.Term:
        return name_of(name) if member is None else self.project(name_of(name), member)

    def p_name(self, name: s.Term, *arguments: s.Pattern) -> s.Pattern:
        return s.PName(name.at, name, list(arguments))

    def p_macro(self, name: s.Term) -> s.Pattern:
        return s.PMacro(name.at, name)

    def p_either(self, left: s.Pattern, right: s.Pattern) -> s.Pattern:
        chained = isinstance(left, s.POperator) and left.operator == "|"
        return s.POperator(left.at, "|", [*(left.operands if chained else [left]), right])  # type: ignore[attr-defined]

    def p_glued(self, left: s.Pattern, right: s.Pattern) -> s.Pattern:
        return s.POperator(left.at, "+", [left, right])

    def p_repeated(self, pattern: s.Pattern) -> s.Pattern:
        return s.POperator(pattern.at, "*", [pattern])

    def p_not(self, pattern: s.Pattern) -> s.Pattern:
        return s.POperator(pattern.at, "-", [pattern])

    def p_forced(self, term: s.Term) -> s.Pattern:
        return s.POperator(term.at, "_", [])

    def p_as(self, name: Token, pattern: s.Pattern) -> s.Pattern:
        return s.PAs(position_of(name), name_of(name).name, pattern)

    def p_any(self, token: Token) -> s.Pattern:
        return s.POperator(position_of(token), "_", [])

    def p_character(self, token: Token) -> s.Pattern:
        return s.PCharacter(position_of(token), None)

    def p_characters(self, token: Token) -> s.Pattern:
        return s.PCharacter(position_of(token), text_of(token))

    def p_literal(self, token: Token) -> s.Pattern:
        return s.PLiteral(
            position_of(token), text_of(token) if token.type == "STRING" else int(number_of(token))
        )

    def pattern_field(self, names: list[s.Name], pattern: s.Pattern) -> list[tuple[str, s.Pattern]]:
        return [(name.name, pattern) for name in names]

    def p_record(self, brace: Token, *fields: list[tuple[str, s.Pattern]]) -> s.Pattern:
        return s.PRecord(position_of(brace), flattened(self, *fields))

    def p_tuple(self, bracket: Token, *patterns: s.Pattern) -> s.Pattern:
        return s.PRecord(position_of(bracket), [(f"p{i}", p) for i, p in enumerate(patterns, 1)])
