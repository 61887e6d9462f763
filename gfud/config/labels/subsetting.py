"""Fitting the shipped rules to a grammar that has only some of the names in them."""

from __future__ import annotations

from collections.abc import Iterable

from gfud.config.labels.lowering import Parsed
from gfud.config.labels.syntax import Atom, Group, Hole, Item, Setting, WrittenRule
from gfud.config.model import WordRule
from gfud.grammar import Grammar


class _Absent(Exception):
    """The rule needs a name that the grammar lacks."""


def fitted(parsed: Parsed, grammar: Grammar) -> Parsed | None:
    """The statement without the names that the grammar lacks, or None if it needs them."""

    def present(names: Iterable[str]) -> tuple[str, ...]:
        kept = tuple(n for n in names if n in grammar.functions or n in grammar.categories)
        if names and not kept:
            raise _Absent
        return kept

    def fit(item: Item) -> Item:
        if isinstance(item, Group):
            return Group(tuple(map(fit, item.items)))
        if isinstance(item, Hole) and item.category:
            present([item.category])
        if isinstance(item, Atom) and not _is_label_or_tag(item.names[0]):
            return item._replace(names=present(item.names))
        return item

    try:
        if isinstance(parsed, WordRule):
            for category, _ in parsed.enclosing:
                present([category])
            return parsed._replace(names=frozenset(present(parsed.names)))
        if isinstance(parsed, Setting) and parsed.keyword in ("disable", "multiword"):
            return parsed._replace(names=present(parsed.names))
        if isinstance(parsed, Setting) and parsed.keyword == "compound":
            return parsed._replace(names=tuple(n for n in parsed.names if n in grammar.functions))
        if isinstance(parsed, WrittenRule) and not (parsed.keyword == "" and _is_helper(parsed)):
            first, *rest = parsed.items
            if isinstance(first, Atom):
                present(first.names[:1])
            return parsed._replace(items=(fit(first), *map(fit, rest)))
    except _Absent:
        return None
    return parsed


def _is_label_or_tag(name: str) -> bool:
    return name == "_" or ((name.islower() or name.isupper()) and "_" not in name)


def _is_helper(rule: WrittenRule) -> bool:
    first = rule.items[0]
    return bool(rule.type or rule.definition) or (isinstance(first, Atom) and first.name[-1] == "_")
