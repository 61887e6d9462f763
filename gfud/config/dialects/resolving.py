"""Lowering a draft to the rule model. As in the other tools, no faulty rule stops the rest."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from gfud.config.conditions import Condition, Test
from gfud.config.dialects.draft import Argument, Draft, Labelled
from gfud.config.dialects.guesses import add_guesses, applied
from gfud.config.dialects.words import WordLowerer
from gfud.config.labels.helpers import Helpers
from gfud.config.labels.syntax import Atom, Extras, Group, Item
from gfud.config.model import HEAD, WORD, CategoryRule, Config, Labelling, Reading, Slot
from gfud.config.source import Statement
from gfud.errors import ConfigError
from gfud.grammar import Concrete, Grammar
from gfud.trees import META, Ast


def lower(draft: Draft, grammar: Grammar, concrete: Concrete | None, config: Config) -> None:
    """Add the draft's rules to a configuration, in their order of precedence."""
    words = WordLowerer(draft, grammar, concrete, config)
    words.categories()
    _FunctionLowerer(draft, grammar, config).run()
    words.words()
    add_guesses(grammar, concrete, config)


class _FunctionLowerer:
    def __init__(self, draft: Draft, grammar: Grammar, config: Config) -> None:
        self._draft = draft
        self._grammar = grammar
        self._config = config
        self._helpers = Helpers(grammar, config)
        self._helpers.definitions = draft.definitions
        self._tagged = {rule.name: rule for rule in reversed(config.category_rules)}

    def run(self) -> None:
        draft, config = self._draft, self._config
        for statement, alias, base in draft.aliases:
            with self._warning():
                self._need([config.base(base)], self._grammar.categories, "category", statement)
                config.aliases[alias] = config.base(base)
        for statement, name in draft.disabled:
            with self._warning():
                if name not in draft.definitions:
                    self._need([name], self._grammar.functions, "function", statement)
                config.disabled.add(name)
        self._declare()
        for rule in sorted(draft.labelled, key=lambda rule: rule.alternative):
            with self._warning():
                if rule.function in draft.definitions:
                    self._helper(rule)
                else:
                    self._function(rule)
        self._strings()
        if draft.closed:
            functions = self._grammar.constructors.items()
            config.spelled_out.update(name for name, (args, _) in functions if len(args) == 1)

    @contextmanager
    def _warning(self) -> Iterator[None]:
        try:
            yield
        except ConfigError as fault:
            self._config.warnings.append(fault)

    def _need(self, names: Iterable[str], known: Iterable[str], kind: str, at: Statement) -> None:
        # No "did you mean": such files have many absent names, and such grammars many functions.
        for name in names:
            if name not in known:
                raise at.error_at(name, f"{self._grammar.name} has no {kind} {name}")

    def _declare(self) -> None:
        """Note the helpers' types. A category that only helpers build is an alias."""
        grammar, signatures = self._grammar, self._helpers.signatures
        for statement, name, signature in self._draft.types:
            if name in self._draft.definitions:
                signatures.setdefault(name, signature)
            elif (known := grammar.functions.get(name)) and known != signature:
                warning = statement.error_at(name, f"in {grammar.name}, the type is {known}")
                self._config.warnings.append(warning)
        for name, (args, value) in signatures.items():
            variables, (body,), _ = self._draft.definitions[name]
            top = next(_names(body), "")
            built = grammar.functions.get(top) or signatures.get(top)
            base = dict(zip(variables, args, strict=False)).get(top) or (built and built.value)
            if value not in grammar.categories and base and base != value:
                self._config.aliases.setdefault(value, self._config.base(base))

    def _helper(self, rule: Labelled) -> None:
        name, statement, config = rule.function, rule.statement, self._config
        functions, definitions = self._grammar.functions, self._draft.definitions
        if name not in self._helpers.signatures:
            raise statement.error_at(name, f"the helper function {name} has no type")
        args, value = self._helpers.signatures[name]
        categories = [c for c in (*args, value) if c not in self._tagged]
        self._need(map(config.base, categories), self._grammar.categories, "category", statement)
        reached = [name]
        for helper in reached:
            variables, (body,), at = definitions[helper]
            called = [n for n in _names(body) if n not in variables and not n.isdecimal()]
            self._need([n for n in called if n not in definitions], functions, "function", at)
            reached += [n for n in dict.fromkeys(called) if n in definitions and n not in reached]
        try:
            extras = Extras(condition=rule.condition)
            reading = self._helpers.reading(name, self._slots(rule, args), extras, statement)
        except RecursionError:
            raise statement.error_at(name, f"{name} calls too many helpers in a row") from None
        config.readings.append(reading._replace(name="" if name in functions else name))

    def _function(self, rule: Labelled) -> None:
        name, statement, config = rule.function, rule.statement, self._config
        patterns = [argument.pattern for argument in rule.arguments]
        self._need([name, *filter(None, patterns)], self._grammar.functions, "function", statement)
        args, value = self._grammar.functions[name]
        if args == ("String",):
            if rule.condition:
                tag = next((t.values[0] for t in rule.condition if t.attribute == "upos"), None)
                lowered = CategoryRule(name, tag, rule.condition, statement.position)
                config.category_rules.append(lowered)
            return
        if not args:
            if rule.condition:  # a word that the lexicon does not give as this entry
                slot = Slot(HEAD, WORD, rule.condition)
                config.readings.append(Reading(Ast(name), value, (slot,), statement.position))
            return
        slots = self._slots(rule, args)
        if rule.alternative and name in config.disabled:
            tree = applied(name, len(args))
            config.readings.append(Reading(tree, value, slots, statement.position))
            return
        patterns = (patterns + [None] * len(args))[: len(args)]
        pattern = Ast(name, tuple(Ast(p) if p else META for p in patterns) if any(patterns) else ())
        labelling = Labelling(pattern, slots, statement.position, condition=rule.condition)
        rules = config.labellings.setdefault(name, [])
        special = sum(bool(other.pattern.args) for other in rules)
        if any(other._replace(position=statement.position) == labelling for other in rules):
            raise statement.error_at(name, f"this rule for {name} is repeated")
        if not pattern.args and rule.overrides and rules[special:]:
            cause = f"{name} has a rule at {rules[special].position} too; gf2ud uses this one"
            config.warnings.append(statement.error_at(name, cause))
        rules.insert(special if pattern.args or rule.overrides else len(rules), labelling)

    def _slots(self, rule: Labelled, categories: tuple[str, ...]) -> tuple[Slot, ...]:
        name, arguments = rule.function, rule.arguments
        fitted = (*arguments, *[Argument("dep")] * len(categories))[: len(categories)]
        cause = f"{name} has {len(categories)} arguments, but the rule has {len(arguments)} labels"
        if [argument.label for argument in fitted].count(HEAD) != 1:
            if len(fitted) == len(arguments):
                cause = f"one argument of {name}, and only one, must be the head"
            raise rule.statement.error_at(name, cause)
        if len(fitted) != len(arguments):
            self._config.warnings.append(rule.statement.error_at(name, cause))
        slots = []
        for (label, condition, _), category in zip(fitted, categories, strict=True):
            own: Condition = () if label == HEAD else (Test("label", (label,)),)
            slots.append(Slot(label, category, own + condition + self._named(category)))
        return tuple(slots)

    def _named(self, category: str) -> Condition:
        """The lemmas of an auxiliary category: a word that a rule names is not lost."""
        if category in self._grammar.categories or category not in self._tagged:
            return ()
        rules = [rule for rule in self._config.category_rules if rule.name == category]
        lemmas = [
            next((t.values for t in r.condition if t.attribute == "lemma"), ()) for r in rules
        ]
        return (Test("lemma", tuple(sorted(set().union(*lemmas)))),) if all(lemmas) else ()

    def _strings(self) -> None:
        """The tags of ``String`` are those of each ``String -> C`` with no rule of its own."""
        rules = self._config.category_rules
        strings = [rule for rule in rules if rule.name == "String"]
        gated = {rule.name for rule in rules}
        for name, (args, category) in self._grammar.constructors.items() if strings else ():
            if args == ("String",) and name not in gated:
                inherited = [rule for rule in rules if rule.name == category] + strings
                rules += [rule._replace(name=name) for rule in inherited if not rule.parsed]


def _names(item: Item) -> Iterator[str]:
    if isinstance(item, Atom):
        yield item.name
    elif isinstance(item, Group):
        for part in item.items:
            yield from _names(part)
