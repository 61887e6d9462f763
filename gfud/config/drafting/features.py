"""``word`` rules from the names of a language's fields, by ``configs/drafting/fields.yaml``."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from gfud.config.drafting.lexicon import Lexicon, Table, values_of
from gfud.grammar import Concrete

_SELDOM = 0.15  # a feature that changes the form of fewer entries is left out
_PART = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+")

Meanings = dict[str, dict[str, str]]
"""The attributes that each value in a field's name gives, in order of precedence."""


def feature_rules(concrete: Concrete, lexicon: Lexicon, plan: Mapping[str, Any]) -> Iterator[str]:
    """The rules of each class of words. Categories that have a rule in common share its line."""
    fields = concrete.tables.fields
    for kind in plan["classes"]:
        names = [row for key in kind["names"] for row in plan["names"][key].items()]
        categories = [c for c in kind["categories"] if lexicon.functions(c)]
        users: dict[tuple[int, str], list[str]] = defaultdict(list)
        given: set[str] = set()
        for category in categories:
            meanings = _meanings(fields.get(category, ()), names)
            tables = lexicon.tables(category)
            if len(tables) < int(kind.get("sample", 0)):  # so few may all be irregular
                tables = lexicon.tables(categories[0])
            meanings = _contrasting(meanings, tables, plan["unmarked"])
            given.update(name for attributes in meanings.values() for name in attributes)
            lemma = _citation(fields.get(category, ()), meanings, kind.get("lemma", ""))
            for value, attributes in meanings.items():
                users[_rank(value, names), f".{value} => {_written(attributes)}"].append(category)
            if lemma:
                users[len(names), f"=> lemma={lemma}"].append(category)
        for (_, rule), owners in sorted(users.items(), key=lambda item: item[0][0]):
            yield f"word {', '.join(owners)} {rule}"
        # Where an entry has only stems, the phrase around it has the forms.
        if categories and kind.get("needs") and kind["needs"] not in given:
            for phrase in kind["phrases"]:
                meanings = _meanings(fields.get(phrase, ()), names)
                for value, attributes in meanings.items():
                    rule = f"in {phrase} .{value} => {_written(attributes)}"
                    yield f"word {', '.join(categories)} {rule}"


def _parts(value: str) -> str:
    """``V Pres Sg 1`` for ``VPresSg1``."""
    return " ".join(_PART.findall(value))


def _matches(pattern: str, value: str) -> bool:
    return bool(re.search(rf"\b(?:{pattern})\b", _parts(value), re.IGNORECASE))


def _rank(value: str, names: Sequence[tuple[str, str]]) -> int:
    return next(at for at, (pattern, _) in enumerate(names) if _matches(pattern, value))


def _meanings(fields: Iterable[str], names: Sequence[tuple[str, str]]) -> Meanings:
    meanings: Meanings = {}
    for value in dict.fromkeys(value for field in fields for value in values_of(field)):
        for pattern, attributes in names:
            for attribute in attributes.split() if _matches(pattern, value) else ():
                name, _, setting = attribute.rpartition("=")
                meanings.setdefault(value, {}).setdefault(name or "upos", setting)
    return dict(sorted(meanings.items(), key=lambda item: _rank(item[0], names)))


def _attributes(field: str, meanings: Meanings) -> dict[str, str]:
    values = set(values_of(field))
    found: dict[str, str] = {}
    for value, attributes in meanings.items():
        if value in values:
            found = attributes | found
    return found


def _contrasting(
    meanings: Meanings, tables: Sequence[Table], unmarked: Sequence[Mapping[str, str]]
) -> Meanings:
    """Without the features that never show in a form, and the values that go without saying."""
    fields = {field: _attributes(field, meanings) for field in (tables[0] if tables else ())}
    idle = set()
    for name in {name for attributes in fields.values() for name in attributes}:
        rivals: dict[tuple[str, ...], list[str]] = defaultdict(list)
        for field, attributes in fields.items():
            if attributes.get(name, "_") != "_":
                others = (v for v in values_of(field) if name not in meanings.get(v, ()))
                rivals[tuple(others)].append(field)
        groups = [group for group in rivals.values() if len({fields[f][name] for f in group}) > 1]
        shown = sum(any(len({t.get(f) for f in g} - {""}) > 1 for g in groups) for t in tables)
        settings = {attributes[name] for attributes in fields.values() if name in attributes}
        if groups and shown < _SELDOM * len(tables):
            idle |= {(name, setting) for setting in settings}
        for rule in unmarked:
            if rule["feature"] == name and settings <= {rule["value"], *rule["beside"].split()}:
                idle.add((name, rule["value"]))
    kept = {v: {n: s for n, s in own.items() if (n, s) not in idle} for v, own in meanings.items()}
    return {value: attributes for value, attributes in kept.items() if attributes}


def _citation(fields: Sequence[str], meanings: Meanings, wanted: str) -> str:
    """The first field with an attribute, as ``.s .VInf``; nothing if that is the first of all."""
    name, _, setting = wanted.partition("=")
    found = [
        field for field in fields if wanted and _attributes(field, meanings).get(name) == setting
    ]
    return " ".join(f".{v}" for v in values_of(found[0])) if found and found[0] != fields[0] else ""


def _written(attributes: Mapping[str, str]) -> str:
    return " ".join(s if name == "upos" else f"{name}={s}" for name, s in attributes.items())
