"""Rewrite rules run one at a time: where each fires, and why it does not."""

from __future__ import annotations

from collections.abc import Container, Sequence
from typing import NamedTuple

from gfud.config.rewrite.model import Link, Pattern, Query, RewriteRule
from gfud.diagnose.explain.selection import failure, shown
from gfud.diagnose.faults import place
from gfud.rewrite import Matcher, Rewriter
from gfud.trees import Sentence, Word


class Rewriting(NamedTuple):
    """The firings, as rows; and for each rule asked about, what it did or why it did nothing."""

    firings: list[tuple[str, str, str]]
    answers: dict[int, str]  # by the rule's identity


def rewrite(
    rules: Sequence[RewriteRule],
    sentence: Sentence,
    asked: Container[int],
    at: Sequence[Word] | None,
) -> Rewriting:
    """Rewrite the sentence in place. ``at`` are the words asked about, if not all."""
    done = Rewriting([], {})
    ids = None if at is None else set(map(id, at))

    def trace(rule: RewriteRule, binding: dict[str, Word]) -> None:
        words = ", ".join(f"{name}={shown(word)}" for name, word in sorted(binding.items()))
        actions = " ".join(rule.text.rpartition("=>")[2].split())
        done.firings.append((words, actions, place(rule.position)))
        if ids is None or not ids.isdisjoint(map(id, binding.values())):
            done.answers[id(rule)] = f"applied with {words}"

    for rule in rules:
        if id(rule) in asked:
            words = [word for word in sentence.words if ids is None or id(word) in ids]
            done.answers[id(rule)] = _obstacle(rule, sentence, words)
        Rewriter([rule]).apply(sentence, trace)
    return done


def _obstacle(rule: RewriteRule, sentence: Sentence, words: list[Word]) -> str:
    """Grow the pattern a word at a time, from the one that the rule changes, until it fails."""
    pattern, below = rule.query.pattern, sentence.dependents()
    conditions = dict(pattern.nodes)
    focus = next((action.name for action in rule.actions if action.name in conditions), "")
    faults = [failure(conditions[focus], word, below) for word in words]
    fitting = {id(word) for word, fault in zip(words, faults, strict=True) if not fault}
    if not fitting:
        return (
            f"{focus} cannot be it: {faults[0]}" if len(faults) == 1 else f"no word can be {focus}"
        )

    def matches(query: Query) -> bool:
        return any(id(match[focus]) in fitting for match in Matcher(query, focus).find(sentence))

    names, links = {focus}, list(pattern.links)
    taken: list[Link] = []
    while links:
        link = min(links, key=lambda link: len({link.left.name, link.right.name} - names))
        links.remove(link)
        taken.append(link)
        new = sorted({link.left.name, link.right.name} - names)
        names.update(new)
        nodes = tuple(node for node in pattern.nodes if node[0] in names)
        if not matches(Query(Pattern(nodes, tuple(taken)))):
            return f"no words fit {_spelled(link, pattern)}"
    if not matches(Query(pattern)):
        return "no words fit the whole pattern"
    for number, exception in enumerate(rule.query.exceptions, 1):
        if not matches(Query(pattern, rule.query.exceptions[:number])):
            clauses = ", ".join(_spelled(link, exception) for link in exception.links)
            return f"it is ruled out by: unless {clauses}"
    return "it matches, but its actions would break the tree, or an earlier firing took the match"


def _spelled(link: Link, pattern: Pattern) -> str:
    conditions = dict(pattern.nodes)
    sides = []
    for term in (link.left, link.right):
        name = "_" if term.name[0] == "_" else term.name
        tests = ", ".join(map(str, conditions.get(term.name, ())))
        sides.append(f"{name}.{term.part}" if term.part else f"{name}[{tests}]" if tests else name)
    return f"{sides[0]} {'!' * link.negated}{link.relation} {sides[1]}"
