"""Lowering the labels of a rule, with their conditions, to slots."""

from __future__ import annotations

from collections.abc import Sequence

from gfud.config.conditions import Condition, Test
from gfud.config.labels.syntax import FLAG, Atom, Hole, Item
from gfud.config.model import HEAD, WORD, Slot
from gfud.config.source import Statement
from gfud.errors import did_you_mean

_NEXT = Test(FLAG, ("next",))


def checked(condition: Condition, statement: Statement) -> Condition:
    """The condition, if it has no stray bare word."""
    for test in condition:
        checked(test.dependent, statement)
        if test.attribute == FLAG:
            word = test.values[0]
            hint = did_you_mean(word, ["before", "after", "next"])
            raise statement.error_at(word, f"expected a tag or {word}=VALUE{hint}")
    return condition


def slot(hole: Hole, category: str, statement: Statement) -> Slot:
    """The slot for one labelled argument."""
    condition = checked(tuple(test for test in hole.condition if test != _NEXT), statement)
    label = "dep"
    if condition and condition[0] == Test("label", condition[0].values):
        label = condition[0].values[0]
    return Slot(
        label,
        hole.category or category,
        condition[1:] if label == HEAD else condition,
        tuple(checked(dropped, statement) for dropped in hole.dropped),
        _NEXT in hole.condition,
    )


def dropped_slots(conditions: Sequence[Condition], statement: Statement) -> tuple[Slot, ...]:
    """Slots for the words after ``+``."""
    return tuple(slot(Hole(condition, None, ()), WORD, statement) for condition in conditions)


def labelled_slots(
    name: str, items: Sequence[Item], categories: Sequence[str], statement: Statement
) -> tuple[Slot, ...]:
    """Slots from one label an argument. ``cc.lemma=and`` after them is a condition on ``cc``."""
    holes = []
    for item in items:
        if isinstance(item, Atom):
            holes.append(Hole((Test("label", item.names), *item.condition), None, ()))
        elif isinstance(item, Hole):
            holes.append(item)
        elif not isinstance(item, Test):
            raise statement.error(f"expected a label for each argument of {name}")
    if len(holes) != len(categories):
        cause = f"{name} has {len(categories)} arguments, but the rule has {len(holes)} labels"
        raise statement.error_at(name, cause)
    slots = [slot(*pair, statement) for pair in zip(holes, categories, strict=True)]
    labels = [slot.label for slot in slots]
    for test in items:
        if isinstance(test, Test):
            label, _, attribute = test.attribute.rpartition(".")
            if label == "misc":
                label, attribute = "", test.attribute
            if (label := label or HEAD) not in labels:
                hint = did_you_mean(label, labels)
                raise statement.error_at(label, f"no argument has the label {label}{hint}")
            at = labels.index(label)
            condition = (*slots[at].condition, test._replace(attribute=attribute))
            slots[at] = slots[at]._replace(condition=condition)
    return one_head(tuple(slots), statement)


def one_head(slots: tuple[Slot, ...], statement: Statement) -> tuple[Slot, ...]:
    """The slots, unless several are the head."""
    if sum(slot.label == HEAD for slot in slots) > 1:
        raise statement.error("only one argument can be the head")
    return slots
