"""What a configuration leaves out: functions without a rule or a head, and categories."""

from __future__ import annotations

from collections.abc import Iterator

import networkx as nx

from gfud.bridge.dep2ast.readings import Readings
from gfud.config.model import WORD
from gfud.diagnose.check.subject import Subject
from gfud.diagnose.faults import Fault
from gfud.errors import Position
from gfud.grammar import LITERALS


def unruled(subject: Subject) -> list[str]:
    """The functions with words in several arguments, and no labelling for all their trees."""
    grammar, labellings = subject.grammar, subject.config.labellings
    worded = _worded(subject)
    return [
        name
        for name in subject.functions
        if len(args := grammar.functions[name].args) > 1
        and any(arg in worded for arg in args)
        and all(rule.pattern.args for rule in labellings.get(name, ()))
        and name not in subject.backups
        and name not in subject.excused
    ]


def untagged(subject: Subject) -> dict[str, list[str]]:
    """By category, the entries that no rule gives a tag."""
    config = subject.config
    named = {rule.name for rule in config.category_rules} | subject.excused
    named |= {n for r in config.word_rules if "upos" in dict(r.attributes) for n in r.names}
    named |= {
        rule.pattern.fun
        for rule in config.concrete_rules
        if rule.pattern.fun in subject.grammar.functions
    }
    return {
        category: bare
        for category, entries in subject.entries.items()
        if category not in named
        and category in subject.relevant
        and (bare := [e for e in entries if e not in named and e not in subject.backups])
    }


def rule_faults(subject: Subject) -> Iterator[Fault]:
    """Functions without a rule, categories without a tag, and rules that lack a head."""
    grammar, config = subject.grammar, subject.config
    for name in unruled(subject):
        lack = "only non-local rules" if config.labellings.get(name) else "no rule"
        cause = f"{name} : {grammar.functions[name]} has {lack}, so its arguments are dep"
        yield subject.missing(name, "no-rule", cause, declared=True)
    for category, entries in untagged(subject).items():
        cause = f"{category} has no tag, so words such as {entries[0]} are X, and ud2gf finds none"
        yield subject.missing(category, "no-tag", cause, declared=True)
    dependents = {
        category
        for name, (args, _) in grammar.functions.items()
        if name not in subject.backups
        for i, category in enumerate(args)
        if subject.heads(name) != {i} or any(r.head < 0 for r in config.labellings.get(name, ()))
    }
    heads = {
        args[i] for name, (args, _) in grammar.functions.items() for i in subject.heads(name)
    } | {subject.start}
    worded = _worded(subject)
    for name, rules in config.labellings.items():
        args, category = grammar.functions[name]
        for rule in rules:
            if rule.head >= 0 or not rule.position or worded.isdisjoint(args):
                continue
            if subject.is_borrowed(rule.position) or all(s.label == "_" for s in rule.slots):
                continue
            if category not in dependents:
                cause = f"no argument of {name} is the head, and a {category} is never a dependent"
                yield subject.texts.fault(rule.position, "head", cause, severity="error")
            elif category in heads and len(args) > 1 and all(r.head < 0 for r in rules):
                cause = f"no argument of {name} is the head, but a {category} can head a phrase"
                yield subject.texts.fault(rule.position, "head", cause)


def _worded(subject: Subject) -> set[str]:
    """The categories whose trees can have words. Without a language, those that have a tag."""
    grammar = subject.grammar
    worded = {*LITERALS, *subject.entries}
    worded |= {subject.category_of(rule.name) for rule in subject.config.category_rules}
    for name in subject.functions:
        if subject.vocabulary.tokens.get(name):
            worded.add(subject.category_of(name))
    if subject.concrete is None and not subject.config.category_rules:
        return set(grammar.categories)
    graph = subject.graph(subject.functions)
    return worded.union(*(nx.ancestors(graph, category) for category in worded & set(graph)))


def category_faults(subject: Subject) -> Iterator[Fault]:
    """Categories that ud2gf cannot build, and those that lead to no tree of the start category."""
    grammar, config, start = subject.grammar, subject.config, subject.start
    if start not in grammar.categories:
        return
    readings = Readings(grammar, subject.concrete, config).all
    places: dict[str, Position | None] = {}  # the first rule that builds each category
    for rule in config.category_rules:
        places.setdefault(subject.category_of(rule.name), rule.position)
    built = {WORD, *places}
    built |= {
        subject.category_of(n)
        for r in config.word_rules
        if "upos" in dict(r.attributes)
        for n in r.names
    }
    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_edges_from(
        (start, alias) for alias in (start, *config.aliases) if config.base(alias) == start
    )
    for reading in readings:
        places[reading.category] = places.get(reading.category) or reading.position
        graph.add_edges_from((reading.category, slot.category) for slot in reading.slots)
    while (
        more := {r.category for r in readings if all(slot.category in built for slot in r.slots)}
        - built
    ):
        built |= more

    # What is reported already explains what follows from it.
    missing = [*unruled(subject), *(subject.excused & grammar.functions.keys())]
    whole = subject.graph([name for name in subject.functions if name not in subject.backups])
    explained = {*untagged(subject), *subject.excused, *map(subject.category_of, missing)}
    explained |= {subject.category_of(name) for name in config.disabled}
    if subject.concrete:  # the language has yet to get the functions that build these
        lacking = (f for f in grammar.functions if not subject.concrete.linearizes(f))
        explained |= {grammar.functions[name].value for name in lacking}
    for reading in readings:
        for slot in reading.slots:
            category = slot.category
            if category in built or category in explained or subject.is_borrowed(reading.position):
                continue
            # Without a language, no word is known; and a cycle has no first cause but itself.
            below = nx.descendants(graph, category) - built
            if (subject.concrete or category not in grammar.categories) and not (
                below & explained or any(not graph.succ[other] for other in below)
            ):
                assert reading.position
                explained.add(category)
                cause = f"ud2gf can never use this rule: no tag and no rule gives a {category}"
                yield subject.texts.fault(reading.position, "unreachable", cause, [category])

    reached = {start, *nx.descendants(graph, start)}
    off = [name for name in (*missing, *config.disabled) if name in grammar.functions]
    for arg in {arg for name in off for arg in grammar.functions[name].args}:
        reached |= {arg, *nx.descendants(whole, arg)}
    for parsed in [rule.name for rule in config.category_rules if rule.parsed]:
        reached |= nx.descendants(whole, parsed)
    for above in nx.ancestors(whole, start):  # as Text is above Phr; --cat can ask for it
        reached |= {above, *(nx.descendants(graph, above) if above in graph else ())}
    every = subject.graph(list(grammar.functions))
    for category, position in places.items():
        if category in reached or "+" in category or subject.is_borrowed(position):
            continue
        if (
            category in every
            and nx.has_path(every, start, category)
            and not nx.has_path(whole, start, category)
        ):
            continue  # the language lacks the functions that lead there
        assert position
        cause = f"no rule leads from {category} to the start category {start}"
        yield subject.texts.fault(position, "unreachable", cause, [category])
    is_own = not subject.is_borrowed(Position(str(config.roots[0])))
    ruled = {category for category, position in places.items() if position}
    for category in sorted(grammar.categories - subject.relevant - ruled):
        if is_own and category not in subject.excused and grammar.by_category[category]:
            cause = f"no function leads from {category} to the start category {start}"
            yield subject.missing(category, "unreachable", cause, declared=True)
