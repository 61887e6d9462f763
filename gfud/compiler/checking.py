"""Type checking of terms, which turns them into Python expressions over `values`.

Checking is bidirectional (Pierce and Turner, "Local type inference", 2000): an expected type is
passed down where one is known. Each term is visited once. A grammar's own text gets into the
code only through `repr`; variables and constants have generated names.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import count
from typing import Any

from gfud.compiler import patterns, values
from gfud.compiler import syntax as s
from gfud.compiler import types as t
from gfud.compiler.budget import spend
from gfud.compiler.overloading import resolve
from gfud.compiler.pattern_checking import Variables, beyond_first, check_pattern, subject_type
from gfud.compiler.scope import Meaning, Scope, refuse_repeated_labels
from gfud.errors import GrammarError, Position, did_you_mean

Checked = tuple[str, t.Type]
"""The code of a term, and its type."""

_OPERATIONS = (
    *(values.apply, values.concat, values.extend, values.glue, values.pre),
    *(values.listed_table, values.select, values.strs, values.variants),
    *(values.Table, values.Variants, values.curried, patterns.prefixes, spend),
)


class _Uninferable(GrammarError):
    """The term can be checked against a type, but does not show one itself."""


class Checker:
    """Checks terms, and runs their code among the constants that it refers to."""

    def __init__(self, warn: Callable[[GrammarError], None]) -> None:
        self.warn = warn
        self._constants: dict[str, Any] = {f.__name__: f for f in _OPERATIONS}
        self._constants["__builtins__"] = {}
        self._numbers = count()

    def constant(self, value: object) -> str:
        """Code for a value."""
        name = self._fresh()
        self._constants[name] = value
        return name

    def _fresh(self) -> str:
        return f"v{next(self._numbers)}"

    def run(self, code: str, at: Position) -> values.Value:
        """The value of a checked term."""
        try:
            function = eval(f"lambda: {code}", self._constants)
        except (SyntaxError, MemoryError):  # how Python's parser says that it is out of depth
            raise GrammarError("the definition is nested too deeply", at) from None
        return function()

    def uncurried(self, term: s.Term, type_: t.Type, scope: Scope) -> tuple[values.Value, int]:
        """A function that takes its arguments all at once, which is faster, and their number."""
        variables, at = [], term.at
        while isinstance(term, s.Lambda) and isinstance(type_, t.FunctionType):
            variable, type_, scope = self._bind(term, type_, scope)
            variables.append(variable)
            term = term.body
        name, listed = self._fresh(), ", ".join(variables)
        plain = " and ".join(f"{variable}.__class__ is not Variants" for variable in variables)
        each = f"apply(curried({len(variables)}, {name}), {listed})"
        code = (
            f"lambda {listed}: spend(1) or {self.check(term, type_, scope)} if {plain} else {each}"
        )
        self._constants[name] = self.run(code, at)
        return self._constants[name], len(variables)

    def check(self, term: s.Term, expected: t.Type, scope: Scope) -> str:
        """The code of a term that must have a type."""
        return self.infer(term, expected, scope)[0]

    def infer(self, term: s.Term, expected: t.Type | None, scope: Scope) -> Checked:
        """The code and type of a term, which must fit the expected type if one is given."""
        if expected and t.is_kind(expected):
            denotation = scope.type(term) if expected is t.TYPE else scope.denote(term)
            return self.constant(denotation), expected
        code, type_ = _RULES[type(term)](self, term, expected, scope)
        if expected and not t.fits(type_, expected):
            raise GrammarError(t.misfit(type_, expected), term.at)
        return code, type_

    def _type(self, term: s.Term, expected: t.Type | None, scope: Scope) -> Checked:
        return self.infer(term, t.TYPE, scope)

    def _name(self, term: s.Term, expected: t.Type | None, scope: Scope) -> Checked:
        meaning = scope.find(term)
        assert meaning is not None
        if meaning.alternatives:
            meaning = resolve(term, meaning.alternatives, [], expected)[0]
        return meaning.code, meaning.type

    def _literal(self, term: s.Literal, expected: t.Type | None, scope: Scope) -> Checked:
        if isinstance(term.value, str):
            return repr(values.tokens(term.value)), t.STR
        return self.constant(term.value), t.INT if isinstance(term.value, int) else t.FLOAT

    def _apply(self, term: s.Apply, expected: t.Type | None, scope: Scope) -> Checked:
        meaning = scope.find(term.function)
        if meaning and meaning.alternatives:
            inferred = [self.infer(argument, None, scope) for argument in term.arguments]
            types = [type_ for _, type_ in inferred]
            meaning, type_ = resolve(term.function, meaning.alternatives, types, expected)
            return _application(meaning.code, meaning, [code for code, _ in inferred]), type_
        function, type_ = self.infer(term.function, None, scope)
        whole, codes = type_, []
        for argument in term.arguments:
            if not isinstance(type_, t.FunctionType):
                raise GrammarError(f"one argument too many for a term of type {whole}", argument.at)
            codes.append(self.check(argument, type_.argument, scope))
            type_ = t.result_of(type_, scope.type(argument)) if type_.variable else type_.result
        if t.is_kind(type_):
            return self.constant(scope.denote(term)), type_
        return _application(function, meaning, codes), type_

    def _lambda(self, term: s.Lambda, expected: t.Type | None, scope: Scope) -> Checked:
        if expected is None:
            raise _Uninferable("cannot tell the type of this function; write it out", term.at)
        if not isinstance(expected, t.FunctionType):
            cause = f"expected {expected}, found a function; is `{term.variable}` one too many?"
            raise GrammarError(cause, term.at)
        variable, result, inner = self._bind(term, expected, scope)
        return f"(lambda {variable}: {self.check(term.body, result, inner)})", expected

    def _bind(
        self, term: s.Lambda, type_: t.FunctionType, scope: Scope
    ) -> tuple[str, t.Type, Scope]:
        """The code of a function's variable, and the type and scope of its body."""
        atom = t.Atom(term.variable)
        in_types = t.is_kind(type_.argument) or type_.argument is t.INT
        variable = Meaning(self._fresh(), type_.argument, atom if in_types else None)
        return variable.code, t.result_of(type_, atom), scope.having({term.variable: variable})

    def _let(self, term: s.Let, expected: t.Type | None, scope: Scope) -> Checked:
        steps = []
        for name, written, value in term.bindings:
            assert value is not None
            declared = scope.type(written) if written else None
            code, type_ = self.infer(value, declared, scope)
            variable = Meaning(self._fresh(), declared or type_)
            if t.is_kind(variable.type):
                variable.denotation = scope.denote(value)
            steps.append(f"{variable.code} := {code}, ")
            scope = scope.having({name.name: variable})
        body, type_ = self.infer(term.body, expected, scope)
        return f"({''.join(steps)}{body},)[-1]", type_

    def _record(self, term: s.Record, expected: t.Type | None, scope: Scope) -> Checked:
        if term.fields and not any(field.value for field in term.fields):
            return self._type(term, expected, scope)
        hints = expected.labels if isinstance(expected, t.RecordType) else {}
        codes, types = self._fields(term, hints, scope, all_needed=not hints)
        return codes, t.RecordType.of(types)

    def _fields(
        self, term: s.Record, hints: dict[str, t.Type], scope: Scope, all_needed: bool
    ) -> tuple[str, dict[str, t.Type]]:
        refuse_repeated_labels(term.fields)
        codes, types = [], {}
        for name, written, value in term.fields:
            label = name.name
            if value is None:
                raise GrammarError(f"the field {label} has no value", name.at)
            if not all_needed and label not in hints:  # GF drops it unchecked
                if not label.startswith(t.LOCK):
                    hint = did_you_mean(label, hints)
                    self.warn(GrammarError(f"the type has no field {label}{hint}", name.at))
                continue
            wanted = scope.type(written) if written else hints.get(label)
            code, type_ = self.infer(value, wanted, scope)
            codes.append(f"{label!r}: {code}")
            types[label] = wanted or type_
        return f"{{{', '.join(codes)}}}", types

    def _project(self, term: s.Project, expected: t.Type | None, scope: Scope) -> Checked:
        if scope.find(term):
            return self._name(term, expected, scope)
        code, type_ = self.infer(term.record, None, scope)
        if not isinstance(type_, t.RecordType):
            raise GrammarError(f"expected a record with .{term.label}, found {type_}", term.at)
        if term.label.startswith(t.LOCK):
            return "{}", t.UNIT
        if term.label not in type_.labels:
            cause = f"there is no field {term.label} in {t.unlocked(type_)}"
            raise GrammarError(cause + did_you_mean(term.label, type_.labels), term.at)
        return f"{code}[{term.label!r}]", type_.labels[term.label]

    def _extend(self, term: s.Extend, expected: t.Type | None, scope: Scope) -> Checked:
        hints = expected.labels if isinstance(expected, t.RecordType) else {}
        added: t.Type
        if hints and isinstance(term.right, s.Record):
            right, types = self._fields(term.right, hints, scope, all_needed=False)
            added = t.RecordType.of(types)
        else:
            right, added = self.infer(term.right, None, scope)
        if added is t.TYPE:
            return self._type(term, expected, scope)
        if not isinstance(added, t.RecordType):
            raise GrammarError(f"expected a record after **, found {added}", term.right.at)
        rest = {label: type_ for label, type_ in hints.items() if label not in added.labels}
        if hints and not rest:
            return right, added
        left, base = self.infer(term.left, t.RecordType.of(rest) if rest else None, scope)
        if base is t.TYPE:
            return self._type(term, expected, scope)
        if not isinstance(base, t.RecordType):
            raise GrammarError(f"expected a record before **, found {base}", term.left.at)
        kept = tuple(label for label in base.labels if label not in added.labels)
        code = _call("extend", left, repr(kept), right, repr(tuple(added.labels)))
        return code, t.RecordType.of(base.labels | added.labels, base.locks | added.locks)

    def _table(self, term: s.Table, expected: t.Type | None, scope: Scope) -> Checked:
        key, cell = None, None
        if isinstance(expected, t.TableType):
            key, cell = expected.key, expected.cell
        elif expected:
            raise GrammarError(f"expected {expected}, found a table", term.at)
        key = key or self._key_type(term, scope)
        variable, (pattern, body), variables = self._fresh(), term.cases[0], Variables()
        if len(term.cases) == 1 and patterns.takes_all(
            check_pattern(pattern, key, scope, variables)
        ):
            inner = scope.having(dict.fromkeys(variables, Meaning(variable, key)))
            code, found = self.infer(body, cell, inner)
            cell = cell or found
        else:
            code, cell = self._cases(term, variable, key, cell, scope)
        return f"Table(lambda {variable}: {code})", t.TableType(key, cell)

    def _key_type(self, term: s.Table, scope: Scope) -> t.Type:
        if term.key_type:
            return scope.type(term.key_type)
        for pattern, _ in term.cases:
            if type_ := subject_type(pattern, scope):
                return type_
        raise _Uninferable("cannot tell what this table is over; write out its type", term.at)

    def _cases(
        self, term: s.Table, key: str, key_type: t.Type, expected: t.Type | None, scope: Scope
    ) -> Checked:
        """The cell of a table for the value of the code ``key``."""
        number, bound = self._fresh(), self._fresh()
        matchers, bodies = [], []
        for pattern, body in term.cases:
            variables: Variables = {}
            matchers.append(check_pattern(pattern, key_type, scope, variables))
            inner = {name: Meaning(f"{bound}[{name!r}]", ty) for name, ty in variables.items()}
            bodies.append((body, scope.having(inner) if inner else scope))
            if isinstance(pattern, s.PName) and isinstance(matchers[-1], patterns.Named):
                self._suspect_variable(term, pattern, matchers[-1].name, key_type)
        codes, type_ = self._alike(bodies, expected)
        cases = patterns.Cases(term.at, matchers)
        if missing := cases.missing(key_type):
            raise GrammarError(f"the table has no case for {missing}", term.at)
        choose = f"lambda {number}, {bound}: {_choice(number, codes)}"
        return _call(self.constant(cases.run), key, choose), type_

    def _suspect_variable(self, table: s.Table, pattern: s.Pattern, name: str, key: t.Type) -> None:
        if pattern is not table.cases[-1][0]:
            hint = did_you_mean(name, getattr(key, "constructors", ()))
            cause = f"{name} is a variable, so the cases after it are never reached{hint}"
            self.warn(GrammarError(cause, pattern.at))

    def _alike(
        self, terms: Sequence[tuple[s.Term, Scope]], type_: t.Type | None
    ) -> tuple[list[str], t.Type]:
        """Terms of one type: the one given, or that of the first term that shows one."""
        codes: dict[int, str] = {}
        doubt = None
        for index, (term, scope) in enumerate(terms):
            try:
                codes[index], found = self.infer(term, type_, scope)
            except _Uninferable as error:
                if type_:
                    raise
                doubt = doubt or error
            else:
                type_ = type_ or (None if found is t.ERROR else found)
        if doubt and not type_:
            raise doubt
        type_ = type_ or t.ERROR
        return [
            codes.get(i) or self.check(term, type_, s) for i, (term, s) in enumerate(terms)
        ], type_

    def _listed_table(self, term: s.ListedTable, expected: t.Type | None, scope: Scope) -> Checked:
        key = scope.parameter_type(term.key_type)
        if key.size != len(term.cells):
            cause = f"{key} has {key.size} values, but the table has {len(term.cells)}"
            raise GrammarError(cause, term.at)
        wanted = expected.cell if isinstance(expected, t.TableType) else None
        codes, cell = self._alike([(cell, scope) for cell in term.cells], wanted)
        code = _call("listed_table", self.constant(key), f"[{', '.join(codes)}]")
        return code, t.TableType(key, cell)

    def _select(self, term: s.Select, expected: t.Type | None, scope: Scope) -> Checked:
        if isinstance(term.table, s.Table):
            written = scope.type(term.table.key_type) if term.table.key_type else None
            key, key_type = self.infer(term.key, written, scope)
            if not written and (checked := self._as_in_gf(term, key, key_type, expected, scope)):
                return checked
            return self._cases(term.table, key, written or key_type, expected, scope)
        try:
            table, type_ = self.infer(term.table, None, scope)
        except _Uninferable:
            if expected is None:
                raise
            key, key_type = self.infer(term.key, None, scope)
            table = self.check(term.table, t.TableType(key_type, expected), scope)
            return _call("select", table, key), expected
        if not isinstance(type_, t.TableType):
            raise GrammarError(f"expected a table before !, found {type_}", term.at)
        key = self.check(term.key, type_.key, scope)
        plain = isinstance(type_.key, t.ParamType)
        return f"{table}[{key}]" if plain else _call("select", table, key), type_.cell

    def _as_in_gf(
        self, term: s.Select, key: str, key_type: t.Type, expected: t.Type | None, scope: Scope
    ) -> Checked | None:
        """A ``case`` without the patterns that GF never matches, if it is whole without them."""
        assert isinstance(term.table, s.Table)
        cases = term.table.cases
        if isinstance(term.key, s.Typed) or not (
            dead := beyond_first([p for p, _ in cases], scope)
        ):
            return None
        table = s.Table(term.table.at, None, [case for case in cases if case[0] not in dead])
        try:
            checked = self._cases(table, key, key_type, expected, scope)
        except GrammarError:
            return None
        cause = (
            "as in GF, this case is never reached: it is longer than the first without variables"
        )
        self.warn(GrammarError(cause, dead[0].at))
        return checked

    def _joined(self, term: s.Joined, expected: t.Type | None, scope: Scope) -> Checked:
        parts = [self.check(part, t.STR, scope) for part in term.parts]
        if term.operator == "++":
            return _call("concat", *parts), t.STR
        at = self.constant(term.at)
        if term.operator == "strs":
            return _call("strs", at, *parts), t.STRS
        return _call("glue", at, *parts), t.STR

    def _variants(self, term: s.Variants, expected: t.Type | None, scope: Scope) -> Checked:
        codes, type_ = self._alike([(option, scope) for option in term.options], expected)
        return _call("variants", *codes), type_

    def _pre(self, term: s.Pre, expected: t.Type | None, scope: Scope) -> Checked:
        codes = [self.check(term.default, t.STR, scope)]
        for form, condition in term.alternatives:
            code, type_ = self.infer(condition, None, scope)
            if type_ == t.PatternType(t.STR):
                code = _call("prefixes", self.constant(condition.at), code)
            elif type_ is not t.STRS:
                raise GrammarError(f"expected a list of prefixes, found {type_}", condition.at)
            codes += [self.check(form, t.STR, scope), code]
        return _call("pre", *codes), t.STR

    def _typed(self, term: s.Typed, expected: t.Type | None, scope: Scope) -> Checked:
        type_ = scope.type(term.type)
        return self.check(term.term, type_, scope), type_

    def _locked(self, term: s.Locked, expected: t.Type | None, scope: Scope) -> Checked:
        code, type_ = self.infer(term.term, expected, scope)
        if type_ is t.TYPE:
            return self._type(term, expected, scope)
        return code, t.locked(type_, term.category)

    def _quoted(self, term: s.Quoted, expected: t.Type | None, scope: Scope) -> Checked:
        wanted = expected.subject if isinstance(expected, t.PatternType) else None
        type_ = wanted or subject_type(term.pattern, scope) or t.STR
        return self.constant(check_pattern(term.pattern, type_, scope, {})), t.PatternType(type_)


_RULES: dict[type, Callable[[Checker, Any, t.Type | None, Scope], Checked]] = {
    s.Name: Checker._name,
    s.Literal: Checker._literal,
    s.Apply: Checker._apply,
    s.Lambda: Checker._lambda,
    s.Let: Checker._let,
    s.Record: Checker._record,
    s.Project: Checker._project,
    s.Extend: Checker._extend,
    s.Table: Checker._table,
    s.ListedTable: Checker._listed_table,
    s.Select: Checker._select,
    s.Joined: Checker._joined,
    s.Variants: Checker._variants,
    s.Pre: Checker._pre,
    s.Typed: Checker._typed,
    s.Locked: Checker._locked,
    s.Quoted: Checker._quoted,
    s.FunctionType: Checker._type,
    s.TableType: Checker._type,
    s.PatternType: Checker._type,
}


def _call(function: str, *arguments: str) -> str:
    return f"{function}({', '.join(arguments)})"


def _application(function: str, meaning: Meaning | None, arguments: list[str]) -> str:
    if meaning and 0 < meaning.arity <= len(arguments):
        function = _call(meaning.uncurried, *arguments[: meaning.arity])
        arguments = arguments[meaning.arity :]
    return _call("apply", function, *arguments) if arguments else function


def _choice(number: str, codes: list[str], first: int = 0) -> str:
    """Code that picks one of several by its number, in a binary search."""
    if len(codes) == 1:
        return codes[0]
    half = len(codes) // 2
    low, high = _choice(number, codes[:half], first), _choice(number, codes[half:], first + half)
    return f"({low} if {number} < {first + half} else {high})"
