"""Concrete rules that make another argument the head (Kolachina 2019, 2.6.2).

``(ComplVV can_VV ?) head {*} aux head ; xcomp {*} head head`` says what the labelling
``(ComplVV can_VV ?) aux head`` does. As a labelling it also runs backwards.
"""

from __future__ import annotations

from gfud.config.conditions import Test
from gfud.config.model import HEAD, ConcreteRule, Config, Labelling, Slot


def rehead(config: Config) -> None:
    """Turn such rules into labellings, which come before the function's others."""
    for at, rule in reversed([*enumerate(config.concrete_rules)]):
        whole = [op for op in rule.relabels if not (op.words or op.field) and op.target == HEAD]
        raised = next((op for op in whole if op.label == HEAD != op.source), None)
        lowered = next((op for op in whole if op.source == HEAD != op.label), None)
        if raised and (base := _with_label(config, rule, raised.source)):
            label = lowered.label if lowered else "dep"
            new = {HEAD: label, raised.source: HEAD}
            slots = tuple(_slot(new[s.label], s) if s.label in new else s for s in base.slots)
            rules = config.labellings[rule.pattern.fun]
            place = 0 if rule.pattern.args else sum(bool(other.pattern.args) for other in rules)
            rules.insert(place, Labelling(rule.pattern, slots, rule.position))
            rest = tuple(op for op in rule.relabels if op not in (raised, lowered))
            config.concrete_rules[at : at + 1] = [rule._replace(relabels=rest)] if rest else []


def _slot(label: str, old: Slot) -> Slot:
    return Slot(label, old.category, () if label == HEAD else (Test("label", (label,)),))


def _with_label(config: Config, rule: ConcreteRule, label: str) -> Labelling | None:
    for labelling in config.labellings.get(rule.pattern.fun, ()):
        if labelling.head >= 0 and any(slot.label == label for slot in labelling.slots):
            return labelling
    return None
