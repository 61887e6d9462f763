"""Finding the rules and the word that a user asks about, and saying why a test fails."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from gfud.config.conditions import Condition, describe, passes, value_of
from gfud.config.model import CategoryRule, ConcreteRule, Config, Labelling, Reading, WordRule
from gfud.config.rewrite.model import RewriteRule
from gfud.diagnose.faults import Texts, short_path
from gfud.errors import InputError, Position, SetupError, did_you_mean
from gfud.grammar import Grammar
from gfud.trees import Sentence, Word

AnyRule = Labelling | Reading | ConcreteRule | CategoryRule | WordRule | RewriteRule


class Selection:
    """The rules that a function, a helper, a category or ``FILE:LINE`` names.

    ``name`` is empty for a line; ``rules`` may be empty for a function that needs none.
    """

    def __init__(self, wanted: str, grammar: Grammar, config: Config) -> None:
        rules = [*_all_rules(config)]
        if line := re.fullmatch(r"(.+?):(\d{1,9})(?::\d+)?", wanted):
            self.name = ""
            self.rules = _at_line(line[1], int(line[2]), rules, config)
            return
        self.name = wanted
        self.rules = [rule for rule in rules if wanted in _names(rule)]
        if not self.rules and wanted not in grammar.functions:
            known = {*grammar.functions, *(name for rule in rules for name in _names(rule))}
            raise SetupError(f"no function or rule is named {wanted}{did_you_mean(wanted, known)}")


def _all_rules(config: Config) -> Iterator[AnyRule]:
    for labellings in config.labellings.values():
        yield from labellings
    yield from config.readings
    yield from config.concrete_rules
    yield from config.category_rules
    yield from config.word_rules
    yield from config.prepares + config.rewrites


def _names(rule: AnyRule) -> set[str]:
    if isinstance(rule, Labelling | ConcreteRule):
        return {rule.pattern.fun}
    if isinstance(rule, Reading):
        return {rule.name, *(node.fun for node in rule.tree.subtrees() if node.value is None)}
    if isinstance(rule, CategoryRule):
        return {rule.name}
    return set(rule.names) if isinstance(rule, WordRule) else set()


def _at_line(file: str, line: int, rules: list[AnyRule], config: Config) -> list[AnyRule]:
    parts = Path(file).parts
    paths = [path for path in config.files if path == Path(file).resolve()]
    paths = paths or [path for path in config.files if path.parts[-len(parts) :] == parts]
    if len(paths) != 1:
        names = ", ".join(short_path(str(path)) for path in config.files)
        raise SetupError(f"{file} is not one file of the configuration, which has {names}")
    statement = Texts().statement(Position(str(paths[0]), line))
    first = statement.position.line if statement else line
    found = [
        rule
        for rule in rules
        if rule.position
        and rule.position.line == first
        and Path(rule.position.file).resolve() == paths[0]
    ]
    if not found:
        cause = "no rule is in force here"
        if statement:
            cause += ": it is a setting, another rule replaces it, or it does not fit the grammar"
        raise SetupError(cause, Position(file, line))
    return found


def words_named(sentence: Sentence, wanted: str | None) -> list[Word]:
    """The word with this id, or those with this form or else this lemma; all if none is named."""
    if wanted is None:
        return sentence.words
    for column in ("id", "form", "lemma"):
        if found := [
            w for w in sentence.words if str(getattr(w, column)).lower() == wanted.lower()
        ]:
            return found
    hint = did_you_mean(wanted, [word.form for word in sentence.words])
    raise InputError(f"the sentence has no word {wanted}{hint}")


def shown(word: Word) -> str:
    """A word with its id."""
    return f'{word.id} "{word.form}"'


def failure(condition: Condition, word: Word, dependents: Sequence[Sequence[Word]]) -> str:
    """Which hard test of a condition a word fails; empty if it passes all."""
    for test in condition:
        if not test.soft and not passes(test, word, dependents):
            if test.attribute == "has":
                fact = f"it has {'a' if test.negated else 'no'} {describe(test.dependent)}"
            elif value := value_of(word, test.attribute):
                fact = f"its {test.attribute} is {value}"
            else:
                fact = f"it has no {test.attribute}"
            return f"{shown(word)} fails {test}: {fact}"
    return ""
