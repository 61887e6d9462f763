"""GF source text to `syntax`, by the grammar in ``gf.lark``."""

from __future__ import annotations

import re
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from typing import Any

from lark import Lark, Token, UnexpectedCharacters, UnexpectedToken, v_args

from gfud.compiler import syntax as s
from gfud.compiler.sources import Source
from gfud.compiler.term_building import (
    FILE,
    UNWRITABLE,
    TermBuilder,
    anonymous,
    arrows,
    as_name,
    flattened,
    lambdas,
    name_of,
    not_text,
    number_of,
    position_of,
    text_of,
)
from gfud.errors import GrammarError, Position
from gfud.paths import cache_dir

_TERMINALS = {"NAME": "a name", "STRING": "a string", "INTEGER": "a number", "FLOAT": "a number"}
# For GF a comment goes on past `--}` if a later `-}` can end it.
_LONG_COMMENT = re.compile(r'"(?:[^"\\\n]|\\.)*"|--.*|\{-(?:[^-]|-[^}])*-+\}')
Part = Callable[[s.ModuleText], None]


def parse(source: Source) -> s.ModuleText:
    """The module that a source file holds."""
    try:
        return _parse(source)
    except GrammarError:
        if "--}" in source.text:
            with suppress(GrammarError):
                return _parse(source._replace(text=_LONG_COMMENT.sub(_blanked, source.text)))
        raise


def _blanked(found: re.Match[str]) -> str:
    return re.sub(".", " ", found[0]) if found[0].startswith("{-") else found[0]


def _parse(source: Source) -> s.ModuleText:
    FILE.set(source.file)
    try:
        module: Any = _parser().parse(source.text)
    except UnexpectedCharacters as error:
        if error.char == '"':
            cause = "the string is not closed on its line, or has an unknown escape"
        else:
            cause = not_text() if UNWRITABLE.match(error.char) else f"unexpected {error.char!r}"
        raise GrammarError(cause, Position(source.file, error.line, error.column)) from None
    except UnexpectedToken as error:
        raise GrammarError(_unexpected(error), position_of(error.token)) from None
    assert isinstance(module, s.ModuleText)
    return module


@cache
def _parser() -> Lark:
    folder = cache_dir("parser")  # making the tables takes longer than reading most modules
    return Lark.open(
        "gf.lark",
        __file__,
        start="module",
        parser="lalr",
        lexer="basic",
        transformer=_Builder(),
        cache=str(folder / "gf.lalr") if folder else False,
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


def _judgements(judgements: list[s.Judgement]) -> Part:
    return lambda module: module.judgements.extend(judgements)


def _parts(self: object, *parts: Part | None) -> Part:
    def add(module: s.ModuleText) -> None:
        for part in filter(None, parts):
            part(module)

    return add


@v_args(inline=True)
class _Builder(TermBuilder):
    """The rules for modules and judgements. A `Part` adds what it has read to its module."""

    body = content = _parts

    def module(self, incomplete: Token | None, module: s.ModuleText, body: Part) -> s.ModuleText:
        module.complete = incomplete is None and module.kind != "interface"
        body(module)
        return module

    def heading(self, kind: Token, name: Token, of: s.Included | None = None) -> s.ModuleText:
        return s.ModuleText(kind.value, name_of(name), True, of)

    def parents(self, *parents: s.Included) -> Part:
        return lambda module: module.parents.extend(parents)

    def included(self, name: Token) -> s.Included:
        return s.Included(name_of(name))

    def included_only(self, name: Token, names: list[s.Name]) -> s.Included:
        return s.Included(name_of(name), frozenset(each.name for each in names), only=True)

    def included_except(self, name: Token, names: list[s.Name]) -> s.Included:
        return s.Included(name_of(name), frozenset(each.name for each in names))

    def functor(self, functor: s.Included, *instances: s.Open) -> Part:
        def add(module: s.ModuleText) -> None:
            module.functor, module.instances = functor, list(instances)

        return add

    def opens(self, *opens: s.Open) -> Part:
        return lambda module: module.opens.extend(opens)

    def plain_open(self, name: Token) -> s.Open:
        return s.Open(name_of(name))

    def alias(self, alias: Token, name: Token) -> s.Open:
        return s.Open(name_of(name), name_of(alias).name)

    def about(self, keyword: Token, *assignments: tuple[list[s.Name], s.Term]) -> Part:
        return _parts(self, *(self._define(keyword.value, n, None, t) for n, t in assignments))

    def _define(
        self, keyword: str, names: list[s.Name], type_: s.Term | None, body: s.Term | None
    ) -> Part:
        return _judgements([s.Judgement(n.at, keyword, n.name, type_, body) for n in names])

    def cat(self, name: Token, context: list[s.Binding]) -> Part:
        return self._category(name_of(name), context)

    def _category(self, name: s.Name, context: list[s.Binding]) -> Part:
        return self._define("cat", [name], arrows(context, name) if context else None, None)

    def list_cat(self, name: Token, context: list[s.Binding], size: Token | None) -> Part:
        if size and not 0 <= number_of(size) <= 100:
            raise GrammarError("a list's least length must be from 0 to 100", position_of(size))
        context = [
            each._replace(name=s.Name(each.name.at, f"x_{n}")) if each.name.name == "_" else each
            for n, each in enumerate(context)
        ]
        indices: list[s.Term] = [s.Name(each.name.at, each.name.name) for each in context]
        item, items = (
            s.Apply(category.at, category, indices) if indices else category
            for category in (name_of(name), name_of(name, "List"))
        )
        base = arrows(context + [anonymous(item)] * int(size or 0), items)
        cons = arrows([*context, anonymous(item), anonymous(items)], items)
        return _parts(
            self,
            self._category(name_of(name, "List"), context),
            self._define("data", [name_of(name, "Base")], base, None),
            self._define("data", [name_of(name, "Cons")], cons, None),
        )

    def fun(self, names: list[s.Name], type_: s.Term) -> Part:
        return self._define("fun", names, type_, None)

    def data(self, names: list[s.Name], type_: s.Term) -> Part:
        return self._define("data", names, type_, None)

    def data_list(self, *names: Token) -> None:
        """Marks functions as constructors, which matters only to ``def`` rules."""

    def equation(self, *parts: object) -> None:
        """A ``def`` rule computes with trees, which linearization and parsing never do."""

    def param(self, token: Token, *constructors: s.Binding) -> Part:
        name = name_of(token)
        listed = s.Record(name.at, list(constructors)) if constructors else None
        members = [s.Judgement(c.at, "constructor", c.name, name) for c, _, _ in constructors]
        return _judgements([s.Judgement(name.at, "param", name.name, None, listed), *members])

    def constructor(self, name: Token, arguments: list[s.Binding]) -> s.Binding:
        return s.Binding(name_of(name), s.Record(position_of(name), arguments), None)

    def hypotheses(self, *items: s.Term | list[s.Binding]) -> list[s.Binding]:
        return flattened(self, *(i if isinstance(i, list) else [anonymous(i)] for i in items))

    def oper(self, names: list[s.Name], type_: s.Term, body: s.Term | None) -> Part:
        return self._define("oper", names, type_, body)

    def untyped_oper(self, assignment: tuple[list[s.Name], s.Term]) -> Part:
        return self._define("oper", assignment[0], None, assignment[1])

    def lin(self, assignment: tuple[list[s.Name], s.Term]) -> Part:
        return self._define("lin", assignment[0], None, assignment[1])

    def assignment(self, names: list[s.Name], body: s.Term) -> tuple[list[s.Name], s.Term]:
        return names, body

    def assignment_with_arguments(self, name: Token, *rest: Any) -> tuple[list[s.Name], s.Term]:
        return [as_name(name)], lambdas(self.names(*rest[:-1]), rest[-1])

    def flag(self, name: Token, value: Token) -> Part:
        flag = name_of(name), text_of(value) if value.type == "STRING" else name_of(value).name
        return lambda module: module.flags.append(flag)
