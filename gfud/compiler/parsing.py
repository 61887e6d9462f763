"""GF source text to `syntax`, by the grammar in ``gf.lark``."""

from __future__ import annotations

import re
from collections.abc import Callable
from contextvars import ContextVar
from functools import cache, reduce
from typing import Any

from lark import Lark, Token, Transformer, UnexpectedCharacters, UnexpectedToken, v_args

from gfud.compiler import syntax as s
from gfud.compiler.sources import Source, beyond_scope, unquoted
from gfud.errors import GrammarError, Position

_FILE: ContextVar[str] = ContextVar("file")
_ESCAPE = re.compile(r"\\([0-9]{1,7}|.)")
_UNWRITABLE = re.compile("[\0\ud800-\udfff]")
_TERMINALS = {"NAME": "a name", "STRING": "a string", "INTEGER": "a number", "FLOAT": "a number"}
_NOT_TEXT = (
    "this is not text in the file's encoding; save it as UTF-8 or add --# -coding=NAME at the top"
)

Part = Callable[[s.ModuleText], None]
Cases = list[tuple[s.Pattern, s.Term]]


def parse(source: Source) -> s.ModuleText:
    """The module that a source file holds."""
    _FILE.set(source.file)
    try:
        module: Any = _parser().parse(source.text)
    except UnexpectedCharacters as error:
        if error.char == '"':
            cause = "the string is not closed on its line, or has an unknown escape"
        else:
            cause = _NOT_TEXT if _UNWRITABLE.match(error.char) else f"unexpected {error.char!r}"
        raise GrammarError(cause, Position(source.file, error.line, error.column)) from None
    except UnexpectedToken as error:
        raise GrammarError(_unexpected(error), _at(error.token)) from None
    assert isinstance(module, s.ModuleText)
    return module


@cache
def _parser() -> Lark:
    return Lark.open(
        "gf.lark", __file__, start="module", parser="lalr", lexer="basic", transformer=_Builder()
    )


def _unexpected(error: UnexpectedToken) -> str:
    found = "end of file" if error.token.type == "$END" else f"`{error.token[:40]}`"
    names = set(error.accepts or error.expected) - {"$END"}
    shown = sorted(
        {
            _TERMINALS.get(name) or f"`{_parser().get_terminal(name).pattern.value}`"
            for name in names
        }
    )
    if len(shown) <= 5:
        return f"unexpected {found}; expected {' or '.join(shown)}"
    closers = [mark for mark in ("`;`", "`)`", "`}`", "`]`", "`>`", "`in`") if mark in shown]
    hint = f"; is {' or '.join(closers)} missing before it?" if closers else ""
    return f"unexpected {found}{hint}"


def _at(token: Token) -> Position:
    return Position(_FILE.get(), token.line or 0, token.column or 0)


def _name(token: Token, prefix: str = "") -> s.Name:
    text = token.value
    if text[0] == "'":
        text = _writable(unquoted(text), token)
    return s.Name(_at(token), prefix + text)


def _named(name: Token | s.Name) -> s.Name:
    return name if isinstance(name, s.Name) else _name(name)


def _text(token: Token) -> str:
    def character(escape: re.Match[str]) -> str:
        code = escape[1]
        if code.isdigit():
            return chr(int(code)) if int(code) < 0x110000 else "\0"
        return {"n": "\n", "t": "\t"}.get(code, code)

    return _writable(_ESCAPE.sub(character, token.value[1:-1]), token)


def _writable(text: str, token: Token) -> str:
    if _UNWRITABLE.search(text):
        raise GrammarError(_NOT_TEXT, _at(token))
    return text


def _number(token: Token) -> int | float:
    if len(token) > 100:
        raise GrammarError("the number is too long", _at(token))
    return int(token) if token.type == "INTEGER" else float(token)


def _function(binders: list[s.Name], body: s.Term) -> s.Term:
    return reduce(lambda term, name: s.Lambda(name.at, name.name, term), reversed(binders), body)


def _arrows(hypotheses: list[s.Binding], result: s.Term) -> s.Term:
    for name, argument, _ in reversed(hypotheses):
        assert argument is not None
        result = s.FunctionType(name.at, name.name, argument, result)
    return result


def _anonymous(argument: s.Term) -> s.Binding:
    return s.Binding(s.Name(argument.at, "_"), argument, None)


def _variable(name: s.Name) -> s.Pattern:
    if name.name == "_":
        return s.POperator(name.at, "_", [])
    return s.PAs(name.at, name.name, s.POperator(name.at, "_", []))


def _judgements(judgements: list[s.Judgement]) -> Part:
    return lambda module: module.judgements.extend(judgements)


def _items(self: object, *items: Any) -> list[Any]:
    return list(items)


def _flattened(self: object, *lists: list[Any]) -> list[Any]:
    return [item for items in lists for item in items]


def _parts(self: object, *parts: Part | None) -> Part:
    def add(module: s.ModuleText) -> None:
        for part in filter(None, parts):
            part(module)

    return add


@v_args(inline=True)
class _Builder(Transformer[Token, Any]):
    """A method for each rule of ``gf.lark``. A `Part` adds what it has read to its module."""

    terms = cases = _items
    bindings = _flattened
    body = content = _parts

    def module(self, incomplete: Token | None, module: s.ModuleText, body: Part) -> s.ModuleText:
        module.complete = incomplete is None and module.kind != "interface"
        body(module)
        return module

    def heading(self, kind: Token, name: Token, of: s.Included | None = None) -> s.ModuleText:
        return s.ModuleText(kind.value, _name(name), True, of)

    def parents(self, *parents: s.Included) -> Part:
        return lambda module: module.parents.extend(parents)

    def included(self, name: Token) -> s.Included:
        return s.Included(_name(name))

    def included_only(self, name: Token, names: list[s.Name]) -> s.Included:
        return s.Included(_name(name), frozenset(each.name for each in names), only=True)

    def included_except(self, name: Token, names: list[s.Name]) -> s.Included:
        return s.Included(_name(name), frozenset(each.name for each in names))

    def functor(self, functor: s.Included, *instances: s.Open) -> Part:
        def add(module: s.ModuleText) -> None:
            module.functor, module.instances = functor, list(instances)

        return add

    def opens(self, *opens: s.Open) -> Part:
        return lambda module: module.opens.extend(opens)

    def plain_open(self, name: Token) -> s.Open:
        return s.Open(_name(name))

    def alias(self, alias: Token, name: Token) -> s.Open:
        return s.Open(_name(name), _name(alias).name)

    def about(self, keyword: Token, *assignments: tuple[list[s.Name], s.Term]) -> Part:
        return _parts(self, *(self._define(keyword.value, n, None, t) for n, t in assignments))

    def _define(
        self, keyword: str, names: list[s.Name], type_: s.Term | None, body: s.Term | None
    ) -> Part:
        return _judgements([s.Judgement(n.at, keyword, n.name, type_, body) for n in names])

    def cat(self, name: Token, context: list[s.Binding]) -> Part:
        if context:
            raise beyond_scope(f"{name} is a dependent type", _at(name))
        return self._define("cat", [_name(name)], None, None)

    def list_cat(self, name: Token, context: list[s.Binding], size: Token | None) -> Part:
        self.cat(name, context)
        item, items = _name(name), _name(name, "List")
        if size and not 0 <= _number(size) <= 100:
            raise GrammarError("a list's least length must be from 0 to 100", _at(size))
        base = _arrows([_anonymous(item)] * int(size or 0), items)
        cons = _arrows([_anonymous(item), _anonymous(items)], items)
        return _parts(
            self,
            self._define("cat", [items], None, None),
            self._define("data", [_name(name, "Base")], base, None),
            self._define("data", [_name(name, "Cons")], cons, None),
        )

    def fun(self, names: list[s.Name], type_: s.Term) -> Part:
        return self._define("fun", names, type_, None)

    def data(self, names: list[s.Name], type_: s.Term) -> Part:
        return self._define("data", names, type_, None)

    def data_list(self, *names: Token) -> None:
        """Marks functions as constructors, which matters only to ``def`` rules."""

    def equation(self, name: Token, *rest: object) -> None:
        raise beyond_scope(f"{name} has a def rule", _at(name))

    def param(self, token: Token, *constructors: s.Binding) -> Part:
        name = _name(token)
        listed = s.Record(name.at, list(constructors)) if constructors else None
        members = [s.Judgement(c.at, "constructor", c.name, name) for c, _, _ in constructors]
        return _judgements([s.Judgement(name.at, "param", name.name, None, listed), *members])

    def constructor(self, name: Token, arguments: list[s.Binding]) -> s.Binding:
        return s.Binding(_name(name), s.Record(_at(name), arguments), None)

    def hypotheses(self, *items: s.Term | list[s.Binding]) -> list[s.Binding]:
        return _flattened(self, *(i if isinstance(i, list) else [_anonymous(i)] for i in items))

    def oper(self, names: list[s.Name], type_: s.Term, body: s.Term | None) -> Part:
        return self._define("oper", names, type_, body)

    def untyped_oper(self, assignment: tuple[list[s.Name], s.Term]) -> Part:
        return self._define("oper", assignment[0], None, assignment[1])

    def lin(self, assignment: tuple[list[s.Name], s.Term]) -> Part:
        return self._define("lin", assignment[0], None, assignment[1])

    def assignment(self, names: list[s.Name], body: s.Term) -> tuple[list[s.Name], s.Term]:
        return names, body

    def assignment_with_arguments(self, name: Token, *rest: Any) -> tuple[list[s.Name], s.Term]:
        return [_named(name)], _function(self.names(*rest[:-1]), rest[-1])

    def flag(self, name: Token, value: Token) -> Part:
        flag = _name(name), _text(value) if value.type == "STRING" else _name(value).name
        return lambda module: module.flags.append(flag)

    def names(self, *names: Token | s.Name) -> list[s.Name]:
        return [_named(name) for name in names]

    binders = labels = names

    def list_name(self, name: Token) -> s.Name:
        return _name(name, "List")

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
        return _function(binders, body)

    def table_function(self, binders: list[s.Name], body: s.Term) -> s.Term:
        for name in reversed(binders):
            body = s.Table(name.at, None, [(_variable(name), body)])
        return body

    def function_type(self, argument: s.Term, result: s.Term) -> s.Term:
        return _arrows([_anonymous(argument)], result)

    def dependent_type(self, hypotheses: list[s.Binding], result: s.Term) -> s.Term:
        return _arrows(hypotheses, result)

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
        return s.Table(_at(keyword), key_type, cases)

    def listed_table(self, keyword: Token, key_type: s.Term, cells: list[s.Term]) -> s.Term:
        return s.ListedTable(_at(keyword), key_type, cells)

    def apply(self, function: s.Term, argument: s.Term) -> s.Term:
        if isinstance(function, s.Apply):
            return s.Apply(function.at, function.function, [*function.arguments, argument])
        return s.Apply(function.at, function, [argument])

    def case_of(self, keyword: Token, key: s.Term, cases: Cases) -> s.Term:
        return s.Select(_at(keyword), self.table(keyword, None, cases), key)

    def case(self, pattern: s.Pattern, body: s.Term) -> tuple[s.Pattern, s.Term]:
        return pattern, body

    def variants(self, keyword: Token, options: list[s.Term]) -> s.Term:
        return s.Variants(_at(keyword), options)

    def pre(self, keyword: Token, cases: Cases) -> s.Term:
        def prefixes(pattern: s.Pattern) -> s.Term:
            named = isinstance(pattern, s.PName | s.PMacro)
            return pattern.name if named else self.pattern_term(pattern)  # type: ignore[attr-defined]

        return s.Pre(_at(keyword), cases[-1][1], [(form, prefixes(p)) for p, form in cases[:-1]])

    def old_pre(self, keyword: Token, default: Token, *rest: s.Term) -> s.Term:
        form = self.string(default) if default.type == "STRING" else _name(default)
        return s.Pre(_at(keyword), form, list(zip(rest[::2], rest[1::2], strict=True)))

    def strs(self, keyword: Token, parts: list[s.Term]) -> s.Term:
        return s.Joined(_at(keyword), "strs", parts)

    def pattern_term(self, pattern: s.Pattern) -> s.Term:
        return s.Quoted(pattern.at, pattern)

    def pattern_type(self, subject: s.Term) -> s.Term:
        return s.PatternType(subject.at, subject)

    def locked_type(self, keyword: Token, category: Token, term: s.Term) -> s.Term:
        return self.locked(category, term)

    def locked(self, category: Token, term: s.Term) -> s.Term:
        return s.Locked(_at(category), _name(category).name, term)

    def project(self, record: s.Term, label: Token) -> s.Term:
        return s.Project(record.at, record, _name(label).name)

    def bound_variable(self, record: s.Term, number: Token) -> s.Term:
        raise beyond_scope(f"${number} belongs to higher-order abstract syntax", _at(number))

    def reference(self, name: Token) -> s.Term:
        return _name(name)

    def string(self, token: Token) -> s.Term:
        return s.Literal(_at(token), _text(token))

    def empty(self, bracket: Token) -> s.Term:
        return s.Literal(_at(bracket), "")

    def list_reference(self, item: Token, *arguments: s.Term) -> s.Term:
        name = _name(item, "List")
        return s.Apply(name.at, name, list(arguments)) if arguments else name

    def number(self, token: Token) -> s.Term:
        return s.Literal(_at(token), _number(token))

    def record(self, brace: Token, fields: list[s.Binding]) -> s.Term:
        return s.Record(_at(brace), fields)

    def tuple_term(self, bracket: Token, *terms: s.Term) -> s.Term:
        fields = [s.Binding(s.Name(t.at, f"p{i}"), None, t) for i, t in enumerate(terms, 1)]
        return s.Record(_at(bracket), fields)

    def typed(self, bracket: Token, term: s.Term, type_: s.Term) -> s.Term:
        return s.Typed(_at(bracket), term, type_)

    def pattern_name(self, name: Token, member: Token | None = None) -> s.Term:
        return _name(name) if member is None else self.project(_name(name), member)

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

    def p_as(self, name: Token, pattern: s.Pattern) -> s.Pattern:
        return s.PAs(_at(name), _name(name).name, pattern)

    def p_any(self, token: Token) -> s.Pattern:
        return s.POperator(_at(token), "_", [])

    def p_character(self, token: Token) -> s.Pattern:
        return s.PCharacter(_at(token), None)

    def p_characters(self, token: Token) -> s.Pattern:
        return s.PCharacter(_at(token), _text(token))

    def p_literal(self, token: Token) -> s.Pattern:
        return s.PLiteral(
            _at(token), _text(token) if token.type == "STRING" else int(_number(token))
        )

    def pattern_field(self, names: list[s.Name], pattern: s.Pattern) -> list[tuple[str, s.Pattern]]:
        return [(name.name, pattern) for name in names]

    def p_record(self, brace: Token, *fields: list[tuple[str, s.Pattern]]) -> s.Pattern:
        return s.PRecord(_at(brace), _flattened(self, *fields))

    def p_tuple(self, bracket: Token, *patterns: s.Pattern) -> s.Pattern:
        return s.PRecord(_at(bracket), [(f"p{i}", p) for i, p in enumerate(patterns, 1)])
