"""Type checking of patterns, which turns them into matchers."""

from __future__ import annotations

from gfud.compiler import patterns as p
from gfud.compiler import syntax as s
from gfud.compiler import types as t
from gfud.compiler.scope import Scope
from gfud.errors import GrammarError, did_you_mean

Variables = dict[str, t.Type]


def subject_type(pattern: s.Pattern, scope: Scope) -> t.Type | None:
    """The type of what a pattern matches, if the pattern shows it."""
    match pattern:
        case s.PName(name=name):
            constructor = _constructor(name, scope)
            return constructor.type if constructor else None
        case s.PMacro(name=name):
            return _macro(name, scope)[1]
        case s.PAs(pattern=inner):
            return subject_type(inner, scope)
        case s.PLiteral(value=int()):
            return t.INT
        case s.PRecord(fields=fields):
            types = {label: ty for label, inner in fields if (ty := subject_type(inner, scope))}
            return t.RecordType.of(types) if len(types) == len(fields) else None
        case s.POperator(operator="_" | "-" | "|", operands=operands):
            return next(filter(None, (subject_type(inner, scope) for inner in operands)), None)
    return t.STR


def beyond_first(patterns: list[s.Pattern], scope: Scope) -> list[s.Pattern]:
    """The tuples and records that have more fields than the first one without variables.

    GF takes a table's type from that one, so these never match.
    """
    records = [pattern for pattern in patterns if isinstance(pattern, s.PRecord)]
    if len({len(record.fields) for record in records}) < 2:
        return []
    first = next(filter(None, (subject_type(pattern, scope) for pattern in patterns)), None)
    if not isinstance(first, t.RecordType):
        return []
    return [each for each in records if any(name not in first.labels for name, _ in each.fields)]


def check_pattern(pattern: s.Pattern, type_: t.Type, scope: Scope, bound: Variables) -> p.Matcher:
    """The matcher for a pattern on a type; its variables are added to ``bound``."""

    def expect(matched: t.Type) -> None:
        if not t.fits(type_, matched):
            raise GrammarError(f"the pattern is for {matched}, not for {type_}", pattern.at)

    match pattern:
        case s.PName(name=name, arguments=arguments):
            constructor = _constructor(name, scope)
            if constructor is None:
                if arguments or not isinstance(name, s.Name):
                    written = (
                        name.label if isinstance(name, s.Project) else getattr(name, "name", "")
                    )
                    hint = did_you_mean(written, getattr(type_, "constructors", ()))
                    raise GrammarError(f"unknown constructor {written}{hint}", pattern.at)
                bound[name.name] = type_
                return p.Named(name.name, p.Matcher())
            expect(constructor.type)
            if len(arguments) != len(constructor.arguments):
                counts = f"{len(constructor.arguments)} arguments, not {len(arguments)}"
                raise GrammarError(f"{constructor.name} takes {counts}", pattern.at)
            pairs = zip(arguments, constructor.arguments, strict=True)
            return p.Constructed(
                constructor, [check_pattern(*pair, scope, bound) for pair in pairs]
            )
        case s.PMacro(name=name):
            matcher, matched = _macro(name, scope)
            expect(matched)
            return matcher
        case s.PAs(variable=variable, pattern=inner):
            bound[variable] = type_
            return p.Named(variable, check_pattern(inner, type_, scope, bound))
        case s.PLiteral(value=int(number)):
            expect(t.INT)
            return p.Number(number)
        case s.PRecord(fields=fields):
            if not isinstance(type_, t.RecordType):
                raise GrammarError(f"the pattern is for a record, not for {type_}", pattern.at)
            for label, inner in fields:
                if label not in type_.labels:
                    raise GrammarError(f"there is no field {label} in {type_}", inner.at)
            return p.Fields(
                [(n, check_pattern(q, type_.labels[n], scope, bound)) for n, q in fields]
            )
        case s.POperator(operator="_"):
            return p.Matcher()
        case s.POperator(operator="-", operands=[inner]):
            return p.Not(check_pattern(inner, type_, scope, {}))
        case s.POperator(operator="|", operands=options):
            each: list[Variables] = [{} for _ in options]
            matchers = [
                check_pattern(o, type_, scope, b) for o, b in zip(options, each, strict=True)
            ]
            if any(variables != each[0] for variables in each):
                odd = min(n for v in each for n in v if any(w.get(n) != v[n] for w in each))
                hint = did_you_mean(odd, getattr(type_, "constructors", ()))
                cause = f"the variable {odd} must be bound alike on all sides of |{hint}"
                raise GrammarError(cause, pattern.at)
            bound |= each[0]
            return p.either(matchers)
    expect(t.STR)
    match pattern:
        case s.PLiteral(value=str(text)):
            return p.OneOf([text])
        case s.PCharacter(among=among):
            return p.Character() if among is None else p.OneOf(among)
        case s.POperator(operator="*", operands=[inner]):
            return p.Repeated(check_pattern(inner, t.STR, scope, {}))
    assert isinstance(pattern, s.POperator)
    return p.Glued(*(check_pattern(inner, t.STR, scope, bound) for inner in pattern.operands))


def _constructor(name: s.Term, scope: Scope) -> t.Constructor | None:
    definition = scope.definition(name)
    if definition is None or definition.judgement.keyword != "constructor":
        return None
    return scope.meaning_of(definition).constructor


def _macro(name: s.Term, scope: Scope) -> tuple[p.Matcher, t.Type]:
    definition = scope.definition(name)  # a variable does not hide it
    meaning = scope.meaning_of(definition) if definition else scope.find(name)
    if meaning and isinstance(meaning.value, p.Matcher) and isinstance(meaning.type, t.PatternType):
        return meaning.value, meaning.type.subject
    raise GrammarError("after # comes the name of an oper of a type like `pattern Str`", name.at)
