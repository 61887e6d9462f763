"""The types of abstract syntax, as far as a concrete syntax sees them: as categories."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from gfud.compiler import syntax as s
from gfud.errors import GrammarError, did_you_mean

LITERAL_CATEGORIES = ("String", "Int", "Float")


class Signature(NamedTuple):
    """The type of an abstract function, without the trees that its categories depend on."""

    arguments: tuple[str, ...]
    category: str
    bound: tuple[tuple[str, ...], ...]
    """For each argument, the categories of the variables that it binds."""


class Form(NamedTuple):
    """``(x : A) -> B -> C x``: some hypotheses, a category, and the trees that it depends on."""

    hypotheses: list[s.FunctionType]
    category: s.Name
    indices: list[s.Term]


def form_of(type_: s.Term) -> Form:
    hypotheses = []
    while isinstance(type_, s.FunctionType | s.Let):
        if isinstance(type_, s.Let):
            type_ = _expanded(type_, {})
        else:
            hypotheses.append(type_)
            type_ = type_.result
    indices: list[s.Term] = []
    while isinstance(type_, s.Apply):
        indices[:0] = type_.arguments
        type_ = type_.function
    match type_:
        case s.Name():
            return Form(hypotheses, type_, indices)
        case s.Project(record=s.Name(), label=name):
            return Form(hypotheses, s.Name(type_.at, name), indices)
    raise GrammarError("an abstract type must be made of categories", type_.at)


def _expanded(term: s.Term, names: dict[str, s.Term]) -> s.Term:
    """A type without its ``let``s."""
    match term:
        case s.Name(name=name):
            return names.get(name, term)
        case s.Let(bindings=bindings, body=body):
            for bound, _, value in bindings:
                names = names | {bound.name: _expanded(value or bound, names)}
            return _expanded(body, names)
        case s.Apply(function=function, arguments=arguments):
            return s.Apply(
                term.at, _expanded(function, names), [_expanded(a, names) for a in arguments]
            )
        case s.FunctionType(argument=argument, result=result):
            return replace(
                term, argument=_expanded(argument, names), result=_expanded(result, names)
            )
    return term


def signature(function: s.Judgement, categories: set[str]) -> Signature:
    """The signature of a ``fun`` or ``data`` judgement."""

    def known(form: Form) -> str:
        if (name := form.category.name) in categories:
            return name
        cause = f"unknown category {name}{did_you_mean(name, categories)}"
        raise GrammarError(cause, form.category.at)

    assert function.type is not None
    form = form_of(function.type)
    arguments = [form_of(each.argument) for each in form.hypotheses]
    bound = [tuple(known(form_of(h.argument)) for h in each.hypotheses) for each in arguments]
    found = Signature(tuple(map(known, arguments)), known(form), tuple(bound))
    if found.category in LITERAL_CATEGORIES:
        raise GrammarError(f"a function cannot build the literal {found.category}", function.at)
    return found
