"""Lowering parsed statements to the rule model, with their names checked against a grammar."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from gfud.config.conditions import Test
from gfud.config.labels.helpers import Definition, Helpers
from gfud.config.labels.paradigms import add_paradigm
from gfud.config.labels.slots import checked, labelled_slots
from gfud.config.labels.syntax import Atom, Group, Item, Part, Setting, WrittenRule
from gfud.config.model import WORD, CategoryRule, ConcreteRule, Config, Labelling, Relabel, WordRule
from gfud.config.notation import unquote
from gfud.config.source import Statement
from gfud.errors import ConfigError, did_you_mean
from gfud.grammar import Grammar, Signature
from gfud.trees import META, Ast

Parsed = WrittenRule | Setting | WordRule


class Lowerer:
    """Adds statements to a configuration: first `declare` on all of them, then `lower`."""

    def __init__(self, grammar: Grammar, config: Config) -> None:
        self._grammar = grammar
        self._config = config
        self._helpers = Helpers(grammar, config)
        self._typed: set[str] = set()  # the categories that helpers' types name
        # The names that category rules may be about; other tools' files have been lowered already.
        self._tagged = {rule.name for rule in config.category_rules}

    def declare(self, parsed: Parsed, statement: Statement) -> None:
        """Note what the statement defines, so that rules may come in any order."""
        if isinstance(parsed, Setting) and parsed.keyword == "cat":
            base = self._config.base(parsed.value)
            self._known(base, self._grammar.categories, "category", statement)
            self._config.aliases[parsed.names[0]] = base
        if (
            not isinstance(parsed, WrittenRule)
            or parsed.keyword
            or not isinstance(parsed.items[0], Atom)
        ):
            return
        name = parsed.items[0].name
        if parsed.type:
            signature = Signature(parsed.type[:-1], parsed.type[-1])
            known = self._grammar.functions.get(name) or self._helpers.signatures.get(name)
            if known and known != signature:
                raise statement.error_at(name, f"{name} already has the type {known}")
            if not known:
                self._helpers.signatures[name] = signature
            self._typed.update(parsed.type)
        if parsed.definition:
            variables = [item.name for item in parsed.items[1:] if isinstance(item, Atom)]
            if len(variables) != len(parsed.items) - 1:
                raise statement.error("expected variables between the helper's name and =")
            if name in self._grammar.functions or name in self._helpers.definitions:
                raise statement.error_at(name, f"{name} is already defined")
            definition = Definition((*variables, *parsed.binder), parsed.definition, statement)
            self._helpers.definitions[name] = definition
        elif not parsed.type and _looks_like_category_rule(parsed):
            self._tagged.add(parsed.items[0].names[0])

    def lower(self, parsed: Parsed, statement: Statement) -> None:
        """Add the statement's rules."""
        config = self._config
        if isinstance(parsed, WordRule):
            for name in parsed.names:
                self._function_or_category(name, statement)
            for category, _ in parsed.enclosing:
                self._known(category, self._grammar.categories, "category", statement)
            config.word_rules.append(parsed)
        elif isinstance(parsed, Setting):
            self._setting(parsed, statement)
        elif parsed.keyword == "read":
            reading = self._helpers.read(parsed, statement)
            self._categories([reading.category, *(s.category for s in reading.slots)], statement)
            config.readings.append(reading)
            config.spelled_out.add(reading.tree.fun)
        elif parsed.type or parsed.definition:
            self._typed_rule(parsed, statement)
        elif any(_part(item) for item in parsed.items):
            config.concrete_rules.append(self._concrete_rule(parsed, statement))
        elif self._is_category_rule(parsed):
            config.category_rules.append(self._category_rule(parsed, statement))
        else:
            pattern, labels = self._pattern_and_labels(parsed.items, statement)
            for alternative in (labels, *parsed.segments):
                self._labelling(pattern, alternative, parsed, statement)

    def _setting(self, setting: Setting, statement: Statement) -> None:
        config, grammar = self._config, self._grammar
        for name in setting.names if setting.keyword in ("disable", "multiword") else ():
            if name not in self._helpers.signatures:
                self._function_or_category(name, statement)
            if setting.keyword == "multiword":
                config.multiwords[name] = setting.value
            elif name in grammar.functions or name not in grammar.categories:
                config.disabled.add(name)
            else:
                config.disabled.update(grammar.by_category[name])
        if setting.keyword == "token":
            config.splits[setting.names[0]] = setting.value
        elif setting.keyword == "paradigm":
            add_paradigm(setting.value, grammar, config, statement)
        elif setting.keyword == "compound":
            config.compound_mark, config.unmarked_compounds = setting.value, not setting.value
            for name in setting.names:
                self._known(name, grammar.functions, "function", statement)
                args, value = grammar.functions[name]
                if args != (value, value):
                    raise statement.error_at(name, f"{name} does not join two words of a category")
                config.compound_function = name

    def _typed_rule(self, rule: WrittenRule, statement: Statement) -> None:
        if not isinstance(first := rule.items[0], Atom) or (rule.items[1:] and not rule.definition):
            raise statement.error("expected a helper function's name, then : or =")
        self._categories(rule.type or (), statement)
        if rule.definition:
            self._helpers.body(first.name)
        for labels in rule.segments:
            self._labelling(Ast(first.name), labels, rule, statement)

    def _labelling(
        self, pattern: Ast, labels: Sequence[Item], rule: WrittenRule, statement: Statement
    ) -> None:
        name, extras = pattern.fun, rule.extras
        if name in self._helpers.signatures:
            slots = labelled_slots(name, labels, self._helpers.signatures[name].args, statement)
            self._config.readings.append(self._helpers.reading(name, slots, extras, statement))
            return
        slots = labelled_slots(name, labels, self._grammar.functions[name].args, statement)
        labelling = Labelling(
            pattern,
            slots,
            statement.position,
            tuple(checked(dropped, statement) for dropped in extras.dropped),
            checked(extras.condition, statement),
            extras.cost,
        )
        self._config.labellings.setdefault(name, []).append(labelling)

    def _pattern_and_labels(
        self, items: Sequence[Item], statement: Statement
    ) -> tuple[Ast, Sequence[Item]]:
        first, *rest = items
        if isinstance(first, Atom) and first.name in self._helpers.signatures:
            return Ast(first.name), rest
        if isinstance(first, Atom):
            self._function_or_category(first.name, statement)
            arity = len(self._grammar.functions[first.name].args)
            # As the thesis prints them, a pattern's arguments need no parentheses around them.
            placed = [item for item in rest if not isinstance(item, Test)]
            if any(item == "?" or isinstance(item, Group) for item in rest) or (
                len(placed) == 2 * arity
                and any(isinstance(i, Atom) and i.name in self._grammar.functions for i in rest)
            ):
                return self._pattern(items[: arity + 1], None, statement), rest[arity:]
        return self._pattern([first], None, statement), rest

    def _pattern(self, items: Sequence[Item], wanted: str | None, statement: Statement) -> Ast:
        first, *rest = items
        if isinstance(first, Group):
            return self._pattern([*first.items, *rest], wanted, statement)
        if wanted and not rest and (first == "?" or self._is_variable(first)):
            return META
        if not isinstance(first, Atom):
            raise statement.error("expected the name of a function")
        name = first.name
        for alternative in first.names if len(first.names) > 1 else [name]:
            self._known(alternative, self._grammar.functions, "function", statement)
        if len(first.names) > 1:
            if rest or not wanted:
                raise statement.error_at(name, "only an argument of a pattern can be F|G")
            return Ast("|".join(first.names))
        categories = self._grammar.functions[name].args
        if rest and len(rest) != len(categories):
            cause = f"{name} has {len(categories)} arguments, but the pattern has {len(rest)}"
            raise statement.error_at(name, cause)
        args = [self._pattern([i], c, statement) for i, c in zip(rest, categories, strict=False)]
        return Ast(name, tuple(args) if any(arg != META for arg in args) else ())

    def _is_variable(self, item: Item) -> bool:
        """``tense`` in ``(UseCl tense ? ?)``; not a misspelt ``can_V``."""
        if not isinstance(item, Atom) or item.name in self._grammar.functions:
            return False
        return item.name == "_" or (item.name.islower() and "_" not in item.name)

    def _concrete_rule(self, rule: WrittenRule, statement: Statement) -> ConcreteRule:
        at = next(i for i, item in enumerate(rule.items) if _part(item))
        subject, first = rule.items[: at - 1], rule.items[at - 1 :]
        if at < 2:
            raise statement.error("expected FUNCTION SOURCE WORDS LABEL TARGET")
        if subject == ("*",):
            pattern = Ast("*")
        elif len(subject) == 1 and isinstance(subject[0], Atom):
            pattern = Ast(self._function_or_category(subject[0].name, statement))
        else:
            pattern = self._pattern(subject, None, statement)
        relabels = []
        for items in (first, *rule.segments):
            names = [item.name for item in items if isinstance(item, Atom)]
            if len(items) != 4 or len(names) != 3 or not (part := _part(items[1])):
                raise statement.error('a relabelling has four parts, as in head {"is"} cop head')
            relabels.append(Relabel(names[0], part.words, part.field, names[1], names[2]))
        return ConcreteRule(pattern, tuple(relabels), statement.position)

    def _is_category_rule(self, rule: WrittenRule) -> bool:
        if rule.keyword == "parse" or not isinstance(first := rule.items[0], Atom):
            return rule.keyword == "parse"
        name = first.names[0]
        if name in self._grammar.functions:
            lexical = self._grammar.is_lexical(name) or name in self._grammar.categories
            return lexical and _looks_like_category_rule(rule)
        if first.name in self._helpers.signatures:
            return False
        return name in self._grammar.categories or _looks_like_category_rule(rule)

    def _category_rule(self, rule: WrittenRule, statement: Statement) -> CategoryRule:
        first, *rest = rule.items
        if not isinstance(first, Atom) or rule.segments or rule.extras.dropped:
            raise statement.error("expected a category and its tag, as in N NOUN")
        name, upos = first.names[0], None
        if not (name.endswith(("_", "-")) or name in self._typed or name in self._config.aliases):
            self._function_or_category(name, statement)
        if rule.keyword == "parse":
            self._known(name, self._grammar.categories, "category", statement)
        condition = [*first.condition, *rule.extras.condition]
        for item in rest:
            if isinstance(item, Test):
                condition.append(item)
            elif isinstance(item, Atom) and upos is None:
                upos = item.names[0]
                condition += [Test("upos", item.names), *item.condition]
            else:
                raise statement.error_at(name, f"the category {name} takes a tag and conditions")
        if not condition:
            raise statement.error_at(name, f"the category {name} needs a tag, as in N NOUN")
        tests = checked(tuple(condition), statement)
        parsed = rule.keyword == "parse"
        return CategoryRule(name, upos, tests, statement.position, rule.extras.cost, parsed)

    def _categories(self, names: Iterable[str], statement: Statement) -> None:
        known = {WORD, *self._grammar.categories, *self._config.aliases, *self._tagged}
        for name in names:
            self._known(name, known, "category", statement)

    def _function_or_category(self, name: str, statement: Statement) -> str:
        if name not in self._grammar.functions and name not in self._grammar.categories:
            known = [*self._grammar.functions, *self._grammar.categories, *self._helpers.signatures]
            raise _unknown(name, known, "function or category", statement)
        return name

    def _known(self, name: str, known: Iterable[str], kind: str, statement: Statement) -> None:
        if name not in known:
            raise _unknown(name, known, kind, statement)


def _unknown(name: str, known: Iterable[str], kind: str, statement: Statement) -> ConfigError:
    return statement.error_at(name, f"unknown {kind} {name}{did_you_mean(name, known)}")


def _part(item: Item) -> Part | None:
    """The words of a relabelling. The thesis's BNF has them in parentheses."""
    if isinstance(item, Group) and len(item.items) == 1:
        (word,) = item.items
        if isinstance(word, str) and word.startswith('"'):
            return Part(frozenset([unquote(word)]))
    return item if isinstance(item, Part) else None


def _looks_like_category_rule(rule: WrittenRule) -> bool:
    """A name, then at most one tag, and conditions."""
    first, *rest = rule.items
    tags = [item for item in rest if not isinstance(item, Test)]
    if not tags:
        return bool(rest) or (isinstance(first, Atom) and bool(first.condition))
    return len(tags) == 1 and isinstance(tags[0], Atom) and tags[0].names[0][0].isupper()
