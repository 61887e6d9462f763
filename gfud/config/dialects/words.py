"""Lowering what a draft says of words: their categories, features and places in the tree."""

from __future__ import annotations

from collections.abc import Iterable

from gfud.config.conditions import Condition, Test
from gfud.config.dialects.draft import Attributes, Draft, Syncategorem, Tagged
from gfud.config.model import HEAD, CategoryRule, ConcreteRule, Config, Relabel, WordRule
from gfud.config.source import Statement
from gfud.config.warnings import Cause, lapse
from gfud.grammar import Concrete, Grammar
from gfud.trees import Ast

_SECONDARY = 0.01


class WordLowerer:
    """Run `categories` before the functions' rules are lowered, and `words` after."""

    def __init__(
        self, draft: Draft, grammar: Grammar, concrete: Concrete | None, config: Config
    ) -> None:
        self._draft = draft
        self._grammar = grammar
        self._concrete = concrete
        self._config = config
        self._tags: dict[str, str] = {}
        self._fields: dict[str, list[str]] = {}

    def categories(self) -> None:
        """Add the category rules."""
        grammar, rules = self._grammar, self._config.category_rules
        primary = {rule.tags for rule in self._draft.tagged if rule.primary}
        first: dict[str, Tagged] = {}
        for rule in self._draft.tagged:
            name, statement = rule.category, rule.statement
            real = name in grammar.categories
            if not (real or rule.auxiliary):
                self._warn(
                    statement, name, f"{grammar.name} has no category {name}", Cause.CATEGORY
                )
            elif first.setdefault(name, rule) is not rule and not rule.auxiliary:
                earlier = first[name].statement.position
                if not self._draft.overrules(earlier, statement.position):
                    cause = f"{name} has a tag at {earlier}, and that one counts"
                    same = first[name].tags == rule.tags
                    self._warn(statement, name, cause, Cause.OVERRULED, kept=same)
            else:
                self._tags.setdefault(name, rule.tags[0])
                condition = (Test("upos", rule.tags), *rule.condition, *self._lemma_test(name))
                cost = _SECONDARY * (rule.tags in primary and not rule.primary)
                lowered = CategoryRule(name, rule.tags[0], condition, statement.position, cost)
                rules.append(lowered)
                if real and rule.tags == ("NUM",) and self._is_phrasal(name):
                    rules.append(lowered._replace(parsed=True))

    def words(self) -> None:
        """Add the word rules and the concrete rules."""
        draft, config = self._draft, self._config
        for rule in sorted(draft.syncategorems, key=lambda r: (not r.functions, not r.forms)):
            self._syncategorem(rule)
        for statement, form, attributes in draft.words:
            self._word_rule(statement, (), [form], "", attributes)
        for statement, category, number, attributes, label, target in draft.fields:
            fields = self._fields_of(category, statement)
            if fields and number >= len(fields):
                cause = f"{category} has no field {number}: its last is {len(fields) - 1}"
                self._warn(statement, category, cause, Cause.FIELD)
            elif fields:
                self._word_rule(statement, [category], (), fields[number], attributes)
                if label:
                    op = Relabel(HEAD, frozenset(), fields[number], label, target)
                    self._relabel([category], op, statement, reversible=True)
        for statement, category, multiword in draft.multiwords:
            for field in self._fields_of(category, statement):
                config.multiwords.setdefault(category, multiword)
                self._word_rule(statement, [category], (), field, (), self._tags.get(category, ""))

    def _lemma_test(self, category: str) -> Condition:
        """An auxiliary category has just the lemmas that are given to it."""
        lemmas = {r.lemma.lower() for r in self._draft.syncategorems if r.category == category}
        if not lemmas or category in self._grammar.categories:
            return ()
        return (Test("lemma", tuple(sorted(lemmas))),)

    def _is_phrasal(self, category: str) -> bool:
        return not all(map(self._grammar.is_lexical, self._grammar.by_category[category]))

    def _syncategorem(self, rule: Syncategorem) -> None:
        grammar, statement = self._grammar, rule.statement
        forms = set(rule.forms)
        if rule.lemma:
            lemmas = {form: dict(given).get("lemma") for _, form, given in self._draft.words[::-1]}
            lemmas.setdefault(rule.lemma, rule.lemma)
            forms = {form for form, lemma in lemmas.items() if lemma == rule.lemma}
            if not forms:
                return
        functions = [name for name in rule.functions if name in grammar.functions]
        if absent := [name for name in rule.functions if name not in functions]:
            cause = f"{grammar.name} has no function {', '.join(absent)}"
            self._warn(statement, absent[0], cause, Cause.FUNCTION, kept=bool(functions))
        if rule.lemma:  # of an entry, #lemma only says that the word is in the auxiliary category
            functions = [name for name in functions if grammar.functions[name].args]
        if rule.functions and not functions:
            return
        if forms and (tag := rule.upos or self._tags.get(rule.category, "")):
            self._word_rule(statement, functions, forms, "", (), tag)
        op = Relabel(HEAD, frozenset(forms), None, rule.label, rule.target)
        self._relabel(functions or ["*"], op, statement, rule.reversible)

    def _relabel(
        self, subjects: list[str], op: Relabel, statement: Statement, reversible: bool
    ) -> None:
        """The target is any dependent of the head with that label, else the head itself."""

        def add(subject: str, *ops: Relabel) -> None:
            rule = ConcreteRule(Ast(subject), ops, statement.position, reversible)
            self._config.concrete_rules.append(rule)

        if HEAD in (op.target, op.label):
            for subject in subjects:
                add(subject, op)
            return
        takers = {}
        for function, rules in self._config.labellings.items():
            places = {i for r in rules for i, s in enumerate(r.slots) if s.label == op.target}
            if places:
                # Under another labelling of the function, the same argument has another label.
                labels = dict.fromkeys(rule.slots[i].label for rule in rules for i in places)
                takers[function] = [op._replace(target=label) for label in labels if label != HEAD]
        near = [subject for subject in subjects if subject in takers]
        for function in near if near == subjects else takers:
            add(function, *takers[function])
        add("*", op._replace(target=HEAD))

    def _word_rule(
        self,
        statement: Statement,
        names: Iterable[str],
        forms: Iterable[str],
        field: str,
        attributes: Attributes,
        tag: str = "",
    ) -> None:
        attributes += (("upos", tag),) if tag else ()
        fields = frozenset([field] if field else [])
        if attributes:
            rule = WordRule(
                frozenset(names), frozenset(forms), fields, (), attributes, statement.position
            )
            self._config.word_rules.append(rule)

    def _fields_of(self, category: str, statement: Statement) -> list[str]:
        """The names of a category's fields, by number; none if it has no words to show them."""
        grammar, concrete = self._grammar, self._concrete
        if category not in self._fields:
            if category not in grammar.categories:
                cause = f"{grammar.name} has no category {category}"
                self._warn(statement, category, cause, Cause.CATEGORY)
            self._fields[category] = []
            for function in grammar.by_category.get(category, ()):
                if concrete and grammar.is_lexical(function) and concrete.linearizes(function):
                    args = (Ast.literal("x"),) * len(grammar.functions[function].args)
                    self._fields[category] = list(concrete.table(Ast(function, args)))
                    break
        return self._fields[category]

    def _warn(self, at: Statement, name: str, cause: str, kind: Cause, kept: bool = False) -> None:
        self._config.warnings.append(lapse(at, name, cause, kind, kept))
