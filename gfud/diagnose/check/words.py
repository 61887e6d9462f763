"""What a language's file leaves out: words without a label, and fields without features."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations
from textwrap import shorten
from typing import NamedTuple

from gfud.bridge.ast2dep import Conversion
from gfud.bridge.morphology import field_words
from gfud.diagnose.check.samples import Samples, unlabelled_tokens
from gfud.diagnose.check.subject import Subject
from gfud.diagnose.faults import Fault
from gfud.trees import Ast

_SHOWN = 8


class Unlabelled(NamedTuple):
    """A token that comes out as ``dep``, in the shortest sample that shows it."""

    function: str
    text: str
    conversion: Conversion
    token: int


class Contrast(NamedTuple):
    """Two fields of an entry that differ in one word of their names, and in their forms."""

    entry: str
    value: str
    form: str
    other_value: str
    other_form: str


def unlabelled(subject: Subject, samples: Samples) -> list[Unlabelled]:
    """The syncategorematic words that no rule labels, each once for a function."""
    telling = samples.telling if subject.concrete else {}
    return [
        Unlabelled(*word, telling[word], unlabelled_tokens(telling[word])[word])
        for word in sorted(telling)
        if word[0] not in subject.excused
    ]


def unmapped(subject: Subject, samples: Samples) -> dict[str, list[Contrast]]:
    """By category, the parameter values that change a word's form and none of its columns."""
    config, concrete = subject.config, subject.concrete
    side = {op.field for rule in config.concrete_rules for op in rule.relabels}
    found: dict[str, list[Contrast]] = {}
    for category, entries in subject.entries.items() if concrete else ():
        assert concrete
        if category not in subject.relevant:
            continue
        names = {category, *entries}
        rules = [rule for rule in config.word_rules if not rule.names or rule.names & names]
        if any(
            not (r.attributes or r.field or r.lemma_field) and category in r.names for r in rules
        ):
            continue  # word VP => _
        named = {word for rule in rules for word in rule.field | (rule.lemma_field or set())}
        fields = [f for f in subject.vocabulary.fields[category] if side.isdisjoint(field_words(f))]
        pairs = [p for p in _minimal_pairs(fields) if named.isdisjoint([p[0][1], p[1][1]])]
        contrasts: dict[str, Contrast] = {}
        for entry in (
            samples.entries(category) if pairs and names.isdisjoint(subject.excused) else ()
        ):
            if subject.grammar.functions[entry].args:
                continue
            table = {
                field: text.split(" ")[subject.morphology.head_word(entry, text)]
                for field, text in concrete.table(Ast(entry)).items()
            }
            for (field, value), (other_field, other) in pairs:
                forms = table.get(field), table.get(other_field)
                if (value in contrasts and other in contrasts) or not (forms[0] and forms[1]):
                    continue
                first, second = (
                    subject.morphology.describe(entry, category, name, form, (), True)
                    for name, form in ((field, forms[0]), (other_field, forms[1]))
                )
                if forms[0] != forms[1] and first.agrees(second):
                    contrasts.setdefault(value, Contrast(entry, value, forms[0], other, forms[1]))
                    contrasts.setdefault(other, Contrast(entry, other, forms[1], value, forms[0]))
        if contrasts:
            found[category] = list(contrasts.values())
    return found


def _minimal_pairs(fields: list[str]) -> Iterator[tuple[tuple[str, str], tuple[str, str]]]:
    """Fields whose names differ in one parameter value, each with its value."""
    groups: dict[frozenset[str], list[tuple[str, str]]] = {}
    for field in fields:
        words = field_words(field) - {field} or {field}
        for word in sorted(words):
            if word[:1].isupper() and word not in ("True", "False"):  # a flag is no feature
                groups.setdefault(frozenset(words - {word}), []).append((field, word))
    for group in groups.values():
        yield from combinations(group, 2)


def word_faults(subject: Subject, samples: Samples) -> Iterator[Fault]:
    """One warning for each function with unlabelled words, and each category with bare fields."""
    by_function: dict[str, list[Unlabelled]] = {}
    for word in unlabelled(subject, samples):
        by_function.setdefault(word.function, []).append(word)
    for function, words in by_function.items():
        quoted = ", ".join(f'"{word.text}"' for word in words[:_SHOWN])
        quoted += f" and {len(words) - _SHOWN} more" * (len(words) > _SHOWN)
        example = shorten(words[0].conversion.sentence.text, 80)
        cause = f"no rule labels {quoted} of {function}, as in: {example}"
        yield subject.missing(function, "unlabelled", cause)
    for category, contrasts in sorted(unmapped(subject, samples).items()):
        values, first = ", ".join(f".{c.value}" for c in contrasts), contrasts[0]
        example = f'"{first.form}" and "{first.other_form}" get the same features'
        yield subject.missing(
            category, "unmapped", f"no rule maps {values} of {category}: {example}"
        )
