"""The module system: which definition a name means, after inheritance and instantiation."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain

from gfud.compiler import syntax as s
from gfud.compiler.signatures import LITERAL_CATEGORIES, Signature, signature
from gfud.errors import GrammarError, Position

_RESOURCE = {"param", "constructor", "oper"}
_ATTRIBUTES = {"lindef", "linref", "printname"}
_KEYWORDS = {
    "abstract": {"cat", "fun", "data"},
    "concrete": {"lincat", "lin"} | _ATTRIBUTES | _RESOURCE,
}
_YIELDING = "CommonX", "ConstructX", "ExtendFunctor", "MarkHTMLX", "ParamX", "TenseX", "TextX"
"""GF lets any other definition of a name win over one from a module whose name starts so."""


@dataclass(eq=False, slots=True)
class Definition:
    """A judgement, and the module in which its names are looked up."""

    judgement: s.Judgement
    module: Module


@dataclass(eq=False)
class Module:
    """A module with all that it inherits."""

    name: str
    kind: str
    complete: bool
    at: Position
    abstract: Module | None = None
    signatures: dict[str, Signature] = field(default_factory=dict)
    """The functions that a concrete syntax can linearize: its abstract's and its functor's."""
    parents: list[Module] = field(default_factory=list)
    opens: list[tuple[str | None, Module]] = field(default_factory=list)
    flags: dict[str, s.Name] = field(default_factory=dict)
    definitions: dict[str, Definition] = field(default_factory=dict)
    """By name; a ``lindef``, ``linref`` or ``printname`` is under that keyword and its name."""

    yields: bool = False
    defaults: dict[str, Definition] = field(default_factory=dict)
    """``{s : Str}`` for each category without a lincat, which others can use by its name."""
    interface: Module | None = None
    """That of an instance."""
    strays: list[s.Judgement] = field(default_factory=list)
    """Its lins and lincats for names that its abstract syntax lacks, which GF leaves out."""

    _looked_up: dict[str, Definition | None] = field(default_factory=dict)

    def defined(self, *keywords: str) -> dict[str, Definition]:
        """The definitions under some keywords, by name."""
        chosen = (d for d in self.definitions.values() if d.judgement.keyword in keywords)
        return {definition.judgement.name: definition for definition in chosen}

    @cached_property
    def lineage(self) -> list[Module]:
        """This module and its ancestors."""
        ancestors = [ancestor for parent in self.parents for ancestor in parent.lineage]
        return [self, *reversed(dict.fromkeys(reversed(ancestors)))]

    @cached_property
    def visible(self) -> list[Module]:
        """Where unqualified names are looked up, in GF's order.

        The last module opened comes first. A resource's own names come before that, but a
        concrete syntax's come last, which is what lets ``lincat NP = NP`` mean an opened type.
        """
        modules = self.lineage + [module for alias, module in self.opens if alias is None]
        return ([] if self.kind == "concrete" else [self]) + modules[::-1]

    @cached_property
    def qualifiers(self) -> dict[str, Module]:
        """The modules that may stand before a dot."""
        opens = [*(self.interface.opens if self.interface else ()), *self.opens]
        modules = self.lineage + [module for _, module in opens]
        return {m.name: m for m in modules} | {alias: m for alias, m in opens if alias}

    def define(self, name: str, definition: Definition | None) -> None:
        """Add a definition, or take one back, after linking."""
        self._looked_up.pop(name, None)
        if definition:
            self.definitions[name] = definition
        else:
            del self.definitions[name]

    def member(self, name: str) -> Definition | None:
        """What a name means after this module's name and a dot."""
        return self.definitions.get(name) or self.defaults.get(name)

    def lookup(self, name: str) -> Definition | None:
        """What an unqualified name means here."""
        if name not in self._looked_up:
            self._looked_up[name] = self._lookup(name)
        return self._looked_up[name]

    def _lookup(self, name: str) -> Definition | None:
        if self.kind != "concrete" and name in self.definitions:
            return self.definitions[name]
        found = [m.definitions[name] for m in self.visible if name in m.definitions]
        found = found or [m.defaults[name] for m in self.visible if name in m.defaults]
        if not found and self.interface:  # GF makes the instance open these again
            opened = (m for alias, m in self.interface.opens[::-1] if m.complete and not alias)
            return next(filter(None, (module.member(name) for module in opened)), None)
        return min(found, key=lambda each: each.module.name.startswith(_YIELDING), default=None)

    @cached_property
    def categories(self) -> list[str]:
        """The categories of an abstract syntax, sorted.

        They include the literal ones, and any that was left out but that a function's type names.
        """
        types = set(self.functions.values())
        named = {c for each in types for c in chain(each.arguments, [each.category], *each.bound)}
        return sorted({*self.defined("cat"), *LITERAL_CATEGORIES, *named})

    @cached_property
    def functions(self) -> dict[str, Signature]:
        """The functions of an abstract syntax, sorted."""
        around = [*self.lineage, *(opened for each in self.lineage for _, opened in each.opens)]
        known = {*LITERAL_CATEGORIES, *(name for each in around for name in each.own_categories)}
        signatures = {}
        for name, definition in sorted(self.defined("fun", "data").items()):
            home = definition.module
            inherited = home is not self
            signatures[name] = (
                home.functions[name] if inherited else signature(definition.judgement, known)
            )
        return signatures

    @cached_property
    def own_categories(self) -> list[str]:
        return list(self.defined("cat"))


def link(text: s.ModuleText, modules: dict[str, Module]) -> Module:
    """Make a module from its text, given the modules that it imports.

    As in GF, what comes from a functor or an interface is copied and read anew in the module
    that completes it, while what comes from a complete module keeps its meaning.
    """

    def imported(name: s.Name, *kinds: str) -> Module:
        if name.name not in modules:
            raise GrammarError(f"unknown module {name.name}", name.at)
        found = modules[name.name]
        if kinds and found.kind not in kinds:
            cause = f"{found.name} is of the kind {found.kind}, where {kinds[0]} is needed"
            raise GrammarError(cause, name.at)
        return found

    module = Module(text.name.name, text.kind, text.complete, text.name.at, yields=text.yields)
    family = ("abstract",) if text.kind == "abstract" else ()
    module.opens = [(alias, imported(name)) for name, alias in text.opens]
    for judgement in text.judgements:
        _declare(module, judgement)
    if text.functor:
        instances = {alias: imported(name) for name, alias in text.instances}
        _instantiate(module, imported(text.functor.module, *family), text.functor, instances)
    module.flags |= {flag.name: s.Name(flag.at, value) for flag, value in text.flags}
    if text.of and text.kind == "concrete":
        module.abstract = imported(text.of.module, "abstract")
        module.signatures |= module.abstract.functions
    parents = [(imported(each.module, *family), each) for each in text.parents]
    if text.of and text.kind == "instance":
        module.interface = imported(text.of.module, "interface", "resource", "abstract", "instance")
    if module.interface and text.of and not text.functor:  # GF does one or the other
        _inherit(module, module.interface, text.of)
        for parent, included in parents:  # these have implemented a part of the interface
            for key in filter(included.admits, parent.definitions):
                module.definitions.pop(key, None)
    if text.complete or text.kind != "concrete":  # GF leaves a functor's parents to its users
        for parent, included in parents:
            _inherit(module, parent, included)
    if module.abstract and module.complete:
        _fit_to_abstract(module, module.abstract)
    return module


def _fit_to_abstract(module: Module, abstract: Module) -> None:
    at = module.at
    categories = dict.fromkeys(abstract.categories)
    for keyword, known in ("lin", module.signatures), ("lincat", categories):
        for name, definition in module.defined(keyword).items():
            if name not in known and definition.module is module:
                module.strays.append(module.definitions.pop(name).judgement)
    default = s.Record(at, [s.Binding(s.Name(at, "s"), s.Name(at, "Str"), None)])
    for name in categories:
        if name not in LITERAL_CATEGORIES and not module.member(name):
            judgement = s.Judgement(at, "lincat", name, None, default)
            module.defaults[name] = Definition(judgement, module)


def overloaded(term: s.Term | None) -> list[s.Term]:
    """The arguments of ``overload``: any modules that it extends, then the alternatives."""
    match term:
        case s.Apply(function=s.Name(name="overload"), arguments=[*_, s.Record()]):
            return term.arguments
    return []


def _declare(module: Module, judgement: s.Judgement) -> None:
    keyword, name = judgement.keyword, judgement.name
    if keyword not in _KEYWORDS.get(module.kind, _RESOURCE):
        if keyword == "oper":  # in an abstract syntax, a function with a def rule
            if judgement.type:
                _declare(module, replace(judgement, keyword="fun", body=None))
            return
        cause = f"{keyword} {name} does not belong in a module of the kind {module.kind}"
        raise GrammarError(cause, judgement.at)
    if overloaded(judgement.type):  # only documents the alternatives
        if judgement.body is None:
            return
        judgement = replace(judgement, type=None)
    key = f"{keyword} {name}" if keyword in _ATTRIBUTES else name
    if earlier := module.definitions.get(key):
        merged = _merged(earlier.judgement, judgement)
        if merged is None:
            cause = f"{name} is already defined on line {earlier.judgement.at.line}"
            raise GrammarError(cause, judgement.at)
        judgement = merged
    module.definitions[key] = Definition(judgement, module)


def _merged(one: s.Judgement, other: s.Judgement) -> s.Judgement | None:
    """One judgement from two that agree, such as a type and a definition."""
    pairs = (one.type, other.type), (one.body, other.body)
    if one.keyword != other.keyword or any(a and b and a != b for a, b in pairs):
        return None
    at = one.at if one.body else other.at
    return s.Judgement(at, one.keyword, one.name, one.type or other.type, one.body or other.body)


def _instantiate(
    module: Module, functor: Module, included: s.Included, instances: dict[str | None, Module]
) -> None:
    module.flags |= functor.flags
    module.signatures |= functor.signatures
    module.opens += instances.items()
    for alias, opened in functor.opens:
        if opened.name not in instances:
            module.opens.append((alias, opened))
        elif alias:
            module.opens.append((alias, instances[opened.name]))
    module.opens += [(None, instance) for instance in instances.values()]
    for key, definition in functor.definitions.items():
        if included.admits(definition.judgement.name):  # even over the module's own, as in GF
            module.definitions[key] = _adopted(definition, module)


def _adopted(definition: Definition, module: Module) -> Definition:
    return definition if definition.module.complete else Definition(definition.judgement, module)


def _inherit(module: Module, parent: Module, included: s.Included) -> None:
    if parent.complete:
        module.parents.append(parent)
    module.defaults |= {name: d for name, d in parent.defaults.items() if included.admits(name)}
    for key, inherited in parent.definitions.items():
        name = inherited.judgement.name
        if not included.admits(name):
            continue
        present = module.definitions.get(key)
        if present and inherited.module.yields and not present.module.yields:
            continue
        if present is None or (present.module.yields and not inherited.module.yields):
            module.definitions[key] = _adopted(inherited, module)
        elif present is inherited or len(overloaded(present.judgement.body)) > 1:
            continue
        elif inherited.judgement.keyword in _KEYWORDS["abstract"] and module.kind != "abstract":
            continue  # an abstract syntax as an interface: a lincat or an oper implements a cat
        elif merged := _merged(present.judgement, inherited.judgement):
            if present.module is module:
                complete = inherited.module.complete
                module.definitions[key] = inherited if complete else Definition(merged, module)
        else:
            cause = (
                f"{name} is also defined at {inherited.judgement.at}, and {module.name} inherits "
                f"that; to leave it out, write {parent.name} - [{name}]"
            )
            raise GrammarError(cause, present.judgement.at)
