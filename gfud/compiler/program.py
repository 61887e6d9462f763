"""A set of linked modules, whose definitions are checked and evaluated when first needed."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import partial

from gfud.compiler import predef
from gfud.compiler import syntax as s
from gfud.compiler import types as t
from gfud.compiler.budget import limited
from gfud.compiler.checking import Checker
from gfud.compiler.modules import Definition, Module, link, overloaded
from gfud.compiler.scope import MAX_VALUES, Meaning, Scope
from gfud.compiler.signatures import LITERAL_CATEGORIES, Signature
from gfud.compiler.sources import USE_GF
from gfud.compiler.values import Value, construct, curried
from gfud.errors import GrammarError

Warn = Callable[[GrammarError], None]


class Program:
    """Some modules, each given after those that it imports."""

    def __init__(self, texts: Iterable[s.ModuleText], warn: Warn) -> None:
        self.warn = warn
        self.modules: dict[str, Module] = {}
        for text in texts:
            self.modules[text.name.name] = link(text, self.modules)
        self._checker = Checker(warn)
        self._meanings: dict[Definition, Meaning] = {}
        self._pending: dict[Definition, None] = {}

    def check_resources(self, names: Iterable[str]) -> None:
        """Check the operations and parameters of some modules, so that unused ones are right."""
        for module in map(self.modules.__getitem__, names):
            if module.complete:
                for name, definition in module.defined("param", "oper").items():
                    judgement = definition.judgement
                    if definition.module is module and (judgement.body or judgement.type):
                        self.meaning(definition)
                        if (winner := module.lookup(name)) and winner is not definition:
                            cause = f"{name} here means {winner.module.name}.{name}, not this one"
                            self.warn(GrammarError(cause, judgement.at))

    def lincat(self, concrete: Module, category: str) -> t.Type:
        """The linearization type of a category."""
        definition = concrete.definitions.get(category)
        if category in LITERAL_CATEGORIES or not definition:
            return t.DEFAULT_LINCAT
        if definition.judgement.keyword != "lincat":
            cause = f"{category} is a category, so {concrete.name} can define it only by lincat"
            raise GrammarError(cause, definition.judgement.at)
        type_: t.Type = self.meaning(definition).value
        return type_

    def lin_type(self, concrete: Module, signature: Signature) -> t.Type:
        """The type of a lin. An argument has a field ``$0``, ``$1``, ... for each variable."""
        arguments = []
        for category, bound in zip(signature.arguments, signature.bound, strict=True):
            type_ = self.lincat(concrete, category)
            if bound and isinstance(type_, t.RecordType):
                variables = {f"${number}": t.STR for number in range(len(bound))}
                type_ = t.RecordType.of(type_.labels | variables, type_.locks)
            arguments.append(type_)
        category = signature.category
        return t.arrows(arguments, t.locked(self.lincat(concrete, category), category))

    def lin(self, definition: Definition) -> tuple[Value, t.Type]:
        """The value and type of a lin. Not remembered, as a lexicon's tables would fill memory."""
        judgement, module = definition.judgement, definition.module
        if judgement.name not in module.signatures:
            cause = f"{module.name} has no abstract function {judgement.name}"
            raise GrammarError(cause, judgement.at)
        signature = module.signatures[judgement.name]
        type_ = self.lin_type(module, signature)
        return self.evaluate(definition, type_), type_

    def evaluate(self, definition: Definition, type_: t.Type) -> Value:
        """The value of a definition's body, which must have a type."""
        body = definition.judgement.body
        assert body is not None
        return self._checker.run(self._checker.check(body, type_, self._scope(definition)), body.at)

    def meaning(self, definition: Definition) -> Meaning:
        """The type and value of a definition."""
        if meaning := self._meanings.get(definition):
            return meaning
        judgement = definition.judgement
        if definition in self._pending:
            pending = list(self._pending)
            names = [each.judgement.name for each in pending[pending.index(definition) :]]
            cycle = " -> ".join([*names, judgement.name])
            raise GrammarError(f"GF has no recursion, but this is a cycle: {cycle}", judgement.at)
        self._pending[definition] = None
        try:
            with limited(judgement):
                meaning = self._meanings[definition] = self._define(definition)
        finally:
            del self._pending[definition]
        return meaning

    def _scope(self, definition: Definition) -> Scope:
        return Scope(definition.module, self.modules["Predef"], self.meaning)

    def _of_value(self, value: Value, type_: t.Type) -> Meaning:
        in_types = t.is_kind(type_) or type(value) is int
        return Meaning(self._checker.constant(value), type_, value if in_types else None, value)

    def _built_in(self, function: Callable[..., Value], type_: t.Type) -> Meaning:
        arity, result = 0, type_
        while isinstance(result, t.FunctionType):
            arity, result = arity + 1, result.result
        return self._function(function, arity, type_)

    def _function(self, function: Callable[..., Value], arity: int, type_: t.Type) -> Meaning:
        meaning = self._of_value(curried(arity, function), type_)
        meaning.uncurried, meaning.arity = self._checker.constant(function), arity
        return meaning

    def _evaluated(self, term: s.Term, type_: t.Type | None, scope: Scope) -> Meaning:
        if isinstance(term, s.Lambda) and type(type_) is t.FunctionType and not t.is_kind(type_):
            return self._function(*self._checker.uncurried(term, type_, scope), type_)
        code, inferred = self._checker.infer(term, type_, scope)
        if t.is_kind(inferred):  # `oper Word = Str` needs no signature
            return self._of_value(scope.denote(term), inferred)
        return self._of_value(self._checker.run(code, term.at), type_ or inferred)

    def _define(self, definition: Definition) -> Meaning:
        judgement, module, scope = definition.judgement, definition.module, self._scope(definition)
        keyword, name, body = judgement.keyword, judgement.name, judgement.body
        if keyword == "constructor":
            return self._constructor(definition)
        if body is None:
            cause = f"{keyword} {name} has no definition in {module.name}"
            cause += "" if module.complete else "; a module that opens it is `incomplete`"
            raise GrammarError(cause, judgement.at)
        if keyword == "param":
            return self._of_value(_param_type(name, body, scope, self.warn), t.TYPE)
        if keyword == "lincat":
            lincat = scope.type(body)
            meaning = self._of_value(t.locked(lincat, name), t.TYPE)
            meaning.value = lincat
            return meaning
        if keyword == "lin":
            return self._of_value(*self.lin(definition))
        if parts := overloaded(body):
            return Meaning("None", t.ERROR, alternatives=tuple(self._overloads(name, parts, scope)))
        type_ = scope.type(judgement.type) if judgement.type else None
        if type_ and module is scope.predef:
            if name in predef.CONSTANTS:
                return self._of_value(predef.CONSTANTS[name], type_)
            booleans = self.meaning(module.definitions["PBool"]).value
            return self._built_in(predef.operation(name, booleans), type_)
        return self._evaluated(body, type_, scope)

    def _constructor(self, definition: Definition) -> Meaning:
        judgement = definition.judgement
        assert isinstance(judgement.type, s.Name)
        owner = definition.module.definitions.get(judgement.type.name)
        type_ = self.meaning(owner).value if owner else None
        if not isinstance(type_, t.ParamType) or judgement.name not in type_.constructors:
            raise GrammarError(f"{judgement.name} is inherited without its type", judgement.at)
        constructor = type_.constructors[judgement.name]
        function = partial(construct, constructor)
        meaning = self._built_in(function, t.arrows(constructor.arguments, type_))
        meaning.constructor = constructor
        return meaning

    def _overloads(self, name: str, parts: list[s.Term], scope: Scope) -> Iterator[Meaning]:
        *modules, record = parts
        assert isinstance(record, s.Record)
        if not record.fields and not modules:
            raise GrammarError(f"{name} has no alternatives", record.at)
        for label, written, body in record.fields:
            if written is None or body is None:
                raise GrammarError("an alternative needs both a type and a definition", label.at)
            yield self._evaluated(body, scope.type(written), scope)
        for module in modules:
            inherited = scope.find(s.Project(module.at, module, name))
            if inherited is None:
                raise GrammarError(f"expected a module that defines {name}", module.at)
            yield from inherited.alternatives or [inherited]


def _param_type(name: str, listed: s.Term, scope: Scope, warn: Warn) -> t.ParamType:
    assert isinstance(listed, s.Record)
    type_ = t.ParamType(name)
    for constructor, arguments, _ in listed.fields:
        assert isinstance(arguments, s.Record)
        if constructor.name in type_.constructors:
            warn(GrammarError(f"{constructor.name} is listed twice", constructor.at))
            continue
        type_.add(constructor.name, [scope.parameter_type(a) for _, a, _ in arguments.fields if a])
    if type_.size > MAX_VALUES:
        raise GrammarError(
            f"{name} has {type_.size:,} values, too many for gfud; {USE_GF}", listed.at
        )
    return type_
