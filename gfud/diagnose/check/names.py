"""Labels, tags and features that UD lacks.

A name that a rewrite rule gives to other rules, or takes from them, is the configuration's own
and never reaches a treebank, so it may be anything.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from difflib import get_close_matches
from typing import NamedTuple

from gfud.config.conditions import Condition
from gfud.config.model import HEAD, Config, Slot
from gfud.config.rewrite.model import RewriteRule, Term
from gfud.diagnose.faults import Fault, Texts
from gfud.errors import Position, did_you_mean
from gfud.trees.inventory import FEATURES, LABELS, OTHER_FEATURES, RENAMED, TAGS


class _Use(NamedTuple):
    attribute: str
    value: str  # empty if any
    writes: bool
    position: Position | None
    stage: str = ""  # prepare or rewrite


def name_faults(config: Config, texts: Texts, misspelt_only: bool = False) -> Iterator[Fault]:
    """A warning for each name that is neither UD's nor the configuration's own."""
    if config.guidelines != "UD2":
        return
    used = list(uses(config))
    written, read = ({_key(u) for u in used if u.writes == side} for side in (True, False))
    staged = [use for use in used if use.stage]
    own = {_key(u) for u in staged if _key(u) in (read if u.writes else written)}
    features = {*FEATURES, *OTHER_FEATURES}
    features |= {name for name, _ in written} & {name for name, _ in read} & {u[0] for u in staged}
    for use in used:
        name, value = _key(use)
        if use.position is None or (name, value) in own:
            continue
        if use.stage and not use.writes and (value in RENAMED or name in RENAMED):
            continue  # a rule that converts version 1
        if misspelt_only and name in ("label", "upos"):
            known = LABELS if name == "label" else TAGS
            if value in RENAMED or not get_close_matches(value, known, cutoff=0.85):
                continue
        if name == "label" and value not in (*LABELS, HEAD, "_", ""):
            cause = f"UD has no label {value}{_hint(value, [*LABELS, HEAD])}"
            yield texts.fault(use.position, "label", cause, [use.value])
        elif name == "upos" and value not in (*TAGS, "_", ""):
            cause = f"UD has no tag {value}{_hint(value, TAGS)}"
            yield texts.fault(use.position, "tag", cause, [value])
        elif name in FEATURES:
            for part in sorted(set(value.split(",")) - {*FEATURES[name], "_", ""}):
                known = FEATURES[name]
                hint = did_you_mean(part, known) or f"; it has {', '.join(sorted(known))}"
                cause = f"UD's {name} has no value {part}{hint}"
                yield texts.fault(use.position, "feature", cause, ["=" + part, part, name])
        # A language may add features, so only one that is nearly a known one is suspect.
        elif (
            name[0].isupper()
            and name not in features
            and (name in RENAMED or get_close_matches(name.title(), features, cutoff=0.75))
        ):
            cause = f"UD has no feature {name}{_hint(name, features)}"
            yield texts.fault(use.position, "feature", cause, [name])


def _hint(name: str, known: Iterable[str]) -> str:
    if name in RENAMED:
        return f" since version 2, which has {RENAMED[name]}"
    return did_you_mean(name, known)


def _key(use: _Use) -> tuple[str, str]:
    value = use.value.partition(":")[0] if use.attribute == "label" else use.value
    return use.attribute.partition("[")[0], value


def uses(config: Config) -> Iterator[_Use]:
    """Each label, tag and feature that a rule tests or writes."""
    for labellings in config.labellings.values():
        for labelling in labellings:
            at = labelling.position
            yield from (_Use("label", slot.label, True, at) for slot in labelling.slots)
            for condition in (labelling.condition, *labelling.dropped):
                yield from _tested(condition, at)
            yield from _in_slots(labelling.slots, at)
    for reading in config.readings:
        yield from _tested(reading.condition, reading.position)
        yield from _in_slots(reading.slots, reading.position)
    for concrete in config.concrete_rules:
        for op in concrete.relabels:
            label = op.target if op.label == HEAD else op.label
            yield _Use("label", label, True, concrete.position)
    for multiword in config.multiwords.values():
        yield _Use("label", multiword.label, True, multiword.position)
    for category in config.category_rules:
        yield _Use("upos", category.upos or "", True, category.position)
        yield from _tested(category.condition, category.position)
    for word in config.word_rules:
        yield from (_Use(name, value, True, word.position) for name, value in word.attributes)
    for stage, rules in (("prepare", config.prepares), ("rewrite", config.rewrites)):
        for rule in rules:
            yield from (use._replace(stage=stage) for use in _in_rewrite(rule))


def _in_slots(slots: Iterable[Slot], at: Position | None) -> Iterator[_Use]:
    for slot in slots:
        for condition in (slot.condition, *slot.dropped):
            yield from _tested(condition, at)


def _tested(condition: Condition, at: Position | None) -> Iterator[_Use]:
    for test in condition:
        yield from _tested(test.dependent, at)
        for value in () if test.regex else test.values or [""]:
            yield _Use(test.attribute, value, False, at)


def _in_rewrite(rule: RewriteRule) -> Iterator[_Use]:
    at = rule.position
    for pattern in (rule.query.pattern, *rule.query.exceptions):
        for _, condition in pattern.nodes:
            yield from _tested(condition, at)
        for term in (t for link in pattern.links for t in (link.left, link.right)):
            if not term.is_word:
                yield _Use(term.part, "", False, at)
    for action in rule.actions:
        value = action.value if isinstance(action.value, str) else ""
        yield from _tested(action.taking or (), at)
        if isinstance(action.value, Term) and action.value.part:
            yield _Use(action.value.part, "", False, at)
        if action.verb in ("set", "promote"):
            yield _Use(action.attribute or "label", value, True, at)
