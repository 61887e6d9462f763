"""A concrete syntax kept alive, so that its paradigms can be called on words met at run time."""

from __future__ import annotations

import pickle
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

from gfud.compiler import syntax as s
from gfud.compiler import types as t
from gfud.compiler.budget import limited
from gfud.compiler.cache import remembered
from gfud.compiler.dictionary import without_entries
from gfud.compiler.layout import Layout
from gfud.compiler.modules import Definition, Module
from gfud.compiler.program import Program
from gfud.compiler.reading import read_modules
from gfud.compiler.sources import Header, Source, Sources, last
from gfud.compiler.values import (
    NON_EXISTENT,
    Failure,
    Symbol,
    Value,
    Variants,
    apply,
    index_of,
    select,
    tokens,
)
from gfud.errors import GrammarError, Position

Symbols = tuple[Any, ...]
_Path = tuple[Any, ...]
"""The labels and the tables' keys that lead to one leaf of a value."""


_NO_VARIANT = Failure("no variant")
_UNKNOWN = Failure("the string is not given")  # spreads to all that depends on it


class Call(NamedTuple):
    """A GF function from ``arity`` strings to a word of a category.

    Its names are those of ``module``; by default, those of all the language's modules.
    """

    term: str
    arity: int
    category: str
    module: str = ""


class Inflected(dict[int, Symbols]):
    """What a call gave: the symbols of each field by its number, worked out when asked for.

    ``variant`` numbers its inherent parameters, as the concrete categories of a PGF do.
    """

    __slots__ = ("_judgement", "_paths", "_value", "failed", "variant")

    def __init__(self, value: Value, paths: list[_Path], variant: int, of: s.Judgement) -> None:
        self._value, self._paths, self._judgement = value, paths, of
        self.variant = variant
        self.failed = False
        """Whether a field that was asked for has a fault, for which GF would refuse the word."""

    def __missing__(self, field: int) -> Symbols:
        with limited(self._judgement):
            string = _leaf(self._value, self._paths[field])
            symbols = self[field] = _symbols(string)
        self.failed = self.failed or (type(string) is Failure and string is not _NO_VARIANT)
        return symbols


class _Shape(NamedTuple):
    fields: list[_Path]
    parameters: list[tuple[_Path, t.Type, int]]  # each with its stride


class Calls:
    """Checks and evaluates only what the calls need, so that a start takes milliseconds."""

    def __init__(self, sources: Sources) -> None:
        self._sources = without_entries(sources, declared=True)
        self._with_lins = False
        self._terms: dict[Call, s.Term] = {}
        self._functions: dict[Call, tuple[Value, s.Judgement]] = {}
        self._shapes: dict[str, _Shape] = {}

    def faults(self, calls: Sequence[Call]) -> dict[Call, str]:
        """Why each of the calls that do not compile fails. The cache keeps the answer."""

        def check() -> bytes:
            faults = {}
            for call in calls:
                try:
                    self._function(call)
                except GrammarError as error:
                    faults[call] = error.cause
            sound = {call: self._terms[call] for call in calls if call not in faults}
            return pickle.dumps((sound, faults))

        terms, faults = pickle.loads(remembered("calls", self._sources, repr(calls), check))
        self._terms |= terms
        return dict(faults)

    def inflect(self, call: Call, strings: Sequence[str]) -> Inflected | None:
        """The word, or None if the paradigm refuses it. A faulty call raises `GrammarError`."""
        function, judgement = self._functions.get(call) or self._function(call)
        shape = self._shapes.get(call.category) or self._shape(call.category)
        with limited(judgement):
            value = apply(function, *map(tokens, strings))
            variant = 0
            for path, type_, stride in shape.parameters:
                leaf = _leaf(value, path)
                if type(leaf) is Failure or type(index := index_of(type_, leaf)) is Failure:
                    return None
                variant += index * stride
        if type(value) is Failure:
            return None
        return Inflected(value, shape.fields, variant, judgement)

    def certain(self, call: Call, strings: Sequence[str | None], field: int) -> Symbols | None:
        """A field, if it does not depend on the strings that are None."""
        function, judgement = self._functions.get(call) or self._function(call)
        path = (self._shapes.get(call.category) or self._shape(call.category)).fields[field]
        with limited(judgement):
            value = apply(
                function, *[_UNKNOWN if text is None else tokens(text) for text in strings]
            )
            string = _leaf(value, path)
        parts = string if type(string) is tuple else (string,)
        return None if any(part is _UNKNOWN for part in parts) else _symbols(string)

    @cached_property
    def _program(self) -> Program:
        def pickled() -> bytes:
            texts = read_modules(self._sources)
            return pickle.dumps(texts if self._with_lins else [*map(_without_lins, texts)])

        question = repr([self._with_lins, *(source.file for source in self._sources.values())])
        texts = pickle.loads(remembered("parsed", self._sources, question, pickled))
        return Program(texts, _ignore)

    @cached_property
    def _top(self) -> Module:
        return self._program.modules[last(self._sources).header.name]

    @cached_property
    def _everything(self) -> Module:
        """A module that opens all others. ``Paradigms...`` has the last word, as in the RGL."""
        modules = [m for m in self._program.modules.values() if m.complete and m.kind != "abstract"]
        modules.sort(key=lambda m: (m.name.startswith("Paradigms"), m is self._top))
        return Module(
            self._top.name, "resource", True, self._top.at, opens=[(None, m) for m in modules]
        )

    def _function(self, call: Call) -> tuple[Value, s.Judgement]:
        try:
            return self._checked(call)
        except GrammarError:
            if self._with_lins:
                raise
        # Most of a grammar is its lins, and few calls name one: they are loaded only then.
        self._with_lins, self._functions, self._shapes = True, {}, {}
        for made in ("_program", "_top", "_everything"):
            vars(self).pop(made, None)
        return self._checked(call)

    def _checked(self, call: Call) -> tuple[Value, s.Judgement]:
        if call not in self._terms:
            self._terms[call] = _parsed(call.term)
        program, term = self._program, self._terms[call]
        judgement = s.Judgement(Position(""), "paradigm", call.term, None, term)
        module = program.modules[call.module] if call.module else self._everything
        result = t.locked(program.lincat(self._top, call.category), call.category)
        with limited(judgement):
            type_ = t.arrows([t.STR] * call.arity, result)
            function = program.evaluate(Definition(judgement, module), type_)
        return self._functions.setdefault(call, (function, judgement))

    def _shape(self, category: str) -> _Shape:
        type_ = self._program.lincat(self._top, category)
        leaves = _paths(type_, ())
        inherent = [(path, leaf) for path, leaf in leaves if leaf is not t.STR]
        strides = [p.stride for p in Layout(category, type_, 0, Position("")).parameters]
        shape = self._shapes[category] = _Shape(
            [path for path, leaf in leaves if leaf is t.STR],
            [(*leaf, stride) for leaf, stride in zip(inherent, strides, strict=True)],
        )
        return shape


def _without_lins(text: s.ModuleText) -> s.ModuleText:
    return replace(text, judgements=[j for j in text.judgements if j.keyword not in ("lin", "fun")])


def _ignore(warning: GrammarError) -> None:
    """Compiling the grammar gave its warnings."""


def _parsed(term: str) -> s.Term:
    from gfud.compiler.parsing import parse

    text = f"resource Call = {{oper call = ({term}\n) ;}}"
    body = parse(Source("", text, Header("resource", "Call", None, True), {})).judgements[0].body
    assert body is not None
    return body


def _paths(type_: t.Type, path: _Path) -> list[tuple[_Path, t.Type]]:
    """The leaves of a linearization type, in the order of `Layout`."""
    if isinstance(type_, t.RecordType):
        return [leaf for label, inner in type_.fields for leaf in _paths(inner, (*path, label))]
    if isinstance(type_, t.TableType):
        return [leaf for key in type_.key.values for leaf in _paths(type_.cell, (*path, key))]
    return [(path, type_)]


def _first(value: Value) -> Value:
    while type(value) is Variants:
        value = value.options[0] if value.options else _NO_VARIANT
    return value


def _leaf(value: Value, path: _Path) -> Value:
    for key in path:
        value = _first(value)
        value = value[key] if type(key) in (str, t.Param) else select(value, key)
    return _first(value)


def _symbols(string: Value) -> Symbols:
    if type(string) is str:
        return (string,) if string else ()
    if type(string) is not tuple:
        return NON_EXISTENT
    parts = [(item,) if type(item) is Symbol else _symbols(_first(item)) for item in string]
    return tuple([symbol for part in parts for symbol in part])
