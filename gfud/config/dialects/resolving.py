"""Lowering a draft to the rule model. As in the other tools, no faulty rule stops the rest."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from gfud.config.conditions import Condition, Test
from gfud.config.dialects.draft import Argument, Draft, Labelled
from gfud.config.dialects.guesses import add_guesses, applied
from gfud.config.dialects.macros import Macros
from gfud.config.dialects.words import WordLowerer
from gfud.config.model import HEAD, WORD, CategoryRule, Config, Labelling, Reading, Slot
from gfud.config.source import Statement
from gfud.config.warnings import Cause, Lapse, lapse
from gfud.grammar import Concrete, Grammar, Signature
from gfud.trees import META, Ast

_LAST_RESORT = 100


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
        self._tagged = {rule.name: rule for rule in reversed(config.category_rules)}
        self._signatures: dict[str, Signature] = {}
        self._macros = Macros(draft.definitions, self._signatures, self._tagged, grammar, config)

    def run(self) -> None:
        draft, config = self._draft, self._config
        for statement, alias, base in draft.aliases:
            with self._warning():
                self._need([config.base(base)], Cause.CATEGORY, statement)
                config.aliases[alias] = config.base(base)
        for statement, name in draft.disabled:
            with self._warning():
                if name not in draft.definitions:
                    self._need([name], Cause.FUNCTION, statement, kept=True)
                self._disable(name)
        self._declare()
        depths = draft.depths
        for rule in sorted(
            draft.labelled,
            key=lambda rule: (rule.alternative, -depths[rule.statement.position.file]),
        ):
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
        except Lapse as warning:
            self._config.warnings.append(warning)

    def _need(self, names: Iterable[str], kind: Cause, at: Statement, kept: bool = False) -> None:
        # No "did you mean": such files have many absent names, and such grammars many functions.
        grammar = self._grammar
        for name in names:
            if name not in (grammar.functions if kind is Cause.FUNCTION else grammar.categories):
                raise lapse(
                    at, name, f"{grammar.name} has no {kind.name.lower()} {name}", kind, kept
                )

    def _disable(self, name: str) -> None:
        """gf-ud names unknown words by itself. Here a string is the last resort that keeps one."""
        args, category = self._grammar.functions.get(name, ((), ""))
        rules = [rule for rule in self._config.category_rules if rule.name == category]
        if args == ("String",) and rules:
            self._config.category_rules += [r._replace(name=name, cost=_LAST_RESORT) for r in rules]
        else:
            self._config.disabled.add(name)

    def _declare(self) -> None:
        """Note the helpers' types, and what those build that the search may use."""
        grammar = self._grammar
        for statement, name, signature in self._draft.types:
            if name in self._draft.definitions:
                self._signatures.setdefault(name, signature)
            elif (known := grammar.functions.get(name)) and known != signature:
                cause = f"in {grammar.name}, the type is {known}"
                self._config.warnings.append(lapse(statement, name, cause, Cause.TYPE, kept=True))
        self._macros.sample(self._signatures)

    def _helper(self, rule: Labelled) -> None:
        name, statement = rule.function, rule.statement
        if name not in self._signatures:
            raise lapse(statement, name, f"the helper function {name} has no type", Cause.TYPE)
        args, value = self._signatures[name]
        unbuilt, labels = self._macros.unbuilt(name), [a.label for a in rule.arguments]
        if name in self._macros.called and (
            unbuilt or len(labels) != len(args) or HEAD not in labels
        ):
            return  # it is there for the others, and its type and labels are placeholders
        self._need(unbuilt, Cause.CATEGORY, statement)
        try:
            tree = self._macros.tree(name)
        except Lapse as warning:
            if warning.lost != statement:  # the fault is in a helper that this one calls
                raise lapse(statement, name, f"in {name}: {warning.cause}", warning.kind) from None
            raise
        own_name = "" if name in self._grammar.functions else name
        slots = self._slots(rule, args)
        reading = Reading(tree, value, slots, statement.position, rule.condition, name=own_name)
        self._config.readings.append(reading)

    def _function(self, rule: Labelled) -> None:
        name, statement, config = rule.function, rule.statement, self._config
        patterns = [argument.pattern for argument in rule.arguments]
        self._need([name, *filter(None, patterns)], Cause.FUNCTION, statement)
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
        for other in rules:
            if other._replace(position=statement.position) == labelling:
                if self._draft.overrules(statement.position, other.position):
                    return
                cause = f"this rule for {name} is repeated"
                raise lapse(statement, name, cause, Cause.REPEATED, kept=True)
        overrides = rule.overrides
        if not pattern.args and rules[special:] and not rule.alternative:
            if self._draft.overrules(statement.position, rules[special].position):
                overrides = True
            elif overrides:
                cause = f"{name} has a rule at {rules[special].position} too; gf2ud uses this one"
                config.warnings.append(lapse(statement, name, cause, Cause.OVERRULED, kept=True))
        rules.insert(special if pattern.args or overrides else len(rules), labelling)

    def _slots(self, rule: Labelled, categories: tuple[str, ...]) -> tuple[Slot, ...]:
        name, arguments = rule.function, rule.arguments
        fitted = (*arguments, *[Argument("dep")] * len(categories))[: len(categories)]
        cause = f"{name} has {len(categories)} arguments, but the rule has {len(arguments)} labels"
        if [argument.label for argument in fitted].count(HEAD) != 1:
            if len(fitted) != len(arguments):
                raise lapse(rule.statement, name, cause, Cause.LABELS)
            cause = f"one argument of {name}, and only one, must be the head"
            raise lapse(rule.statement, name, cause, Cause.HEAD)
        if len(fitted) != len(arguments):
            self._config.warnings.append(
                lapse(rule.statement, name, cause, Cause.LABELS, kept=True)
            )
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
