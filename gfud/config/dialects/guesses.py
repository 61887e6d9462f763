"""What the other notations cannot say, and ud2gf needs to choose between their rules."""

from __future__ import annotations

from collections.abc import Iterator

from gfud.config.conditions import Condition, Test
from gfud.config.helpers import substitute
from gfud.config.model import HEAD, HOLE, Config, Labelling, Reading, Slot
from gfud.errors import InputError
from gfud.grammar import LITERALS, Concrete, Grammar, Signature
from gfud.trees import META, Ast

# The RGL's functions without a word: the features that show them, or None if no feature does
_WORDLESS: dict[str, Condition | None] = {
    "NumSg": (Test("Number", ("Plur",), negated=True),),
    "NumPl": (Test("Number", ("Plur",)),),
    "TPres": (Test("Tense", ("Past",), negated=True),),
    "TPast": (Test("Tense", ("Past",)),),
    **dict.fromkeys(("TFut", "TCond", "TAnt", "AAnter", "PNeg")),
}


def add_guesses(grammar: Grammar, concrete: Concrete | None, config: Config) -> None:
    """Add them to a configuration that has only such rules."""
    _wordless(grammar, concrete, config)
    if concrete:
        _word_order(concrete, config)
        _bundles(grammar, concrete, config)
    # The mark would drop out of strings such as "C#", so with those only Finnish has it.
    strings = any(signature.args == ("String",) for signature in grammar.functions.values())
    if not strings or (concrete and concrete.name.endswith("Fin")):
        config.compound_mark = "#"
        if grammar.functions.get("CompoundN") == Signature(("N", "N"), "N"):
            config.compound_function = "CompoundN"


def _wordless(grammar: Grammar, concrete: Concrete | None, config: Config) -> None:
    """Left to itself, the search would take PNeg as readily as PPos."""
    for name, condition in _WORDLESS.items():
        signature = grammar.functions.get(name)
        if not signature or signature.args or name in config.disabled:
            continue
        if concrete and any(concrete.table(Ast(name)).values()):
            continue
        config.disabled.add(name)
        if condition:
            config.readings.append(Reading(Ast(name), signature.value, (), condition=condition))


def _bundles(grammar: Grammar, concrete: Concrete, config: Config) -> None:
    """``TTAnt aux head`` names a head, but neither argument has a word that could be it."""

    def wordless(category: str) -> bool:
        return category not in LITERALS and all(
            not grammar.functions[name].args and not any(concrete.table(Ast(name)).values())
            for name in grammar.by_category[category]
        )

    for name in [name for name in config.labellings if name not in config.disabled]:
        args, value = grammar.functions[name]
        if all(map(wordless, args)):
            slots = tuple(Slot("_", arg, (Test("label", ("_",)),)) for arg in args)
            config.readings.append(Reading(applied(name, len(args)), value, slots, name=name))


def applied(function: str, arity: int) -> Ast:
    """The tree of a reading that just applies a function."""
    return Ast(function, tuple(Ast(HOLE, value=i) for i in range(arity)))


def _word_order(concrete: Concrete, config: Config) -> None:
    """Where rules put one kind of dependent on different sides, each prefers its own side.

    That is what tells "section 10" from "10 sections".
    """
    labellings = [
        (rule, applied(name, len(rule.slots)))
        for name, rules in config.labellings.items()
        for rule in rules
        if name not in config.disabled
    ]
    sides = {
        (rule.position, rule.slots): dict(_sides(tree, rule.slots, concrete))
        for rule, tree in (*labellings, *((reading, reading.tree) for reading in config.readings))
    }
    seen = {(slots[i].label, side) for (_, slots), own in sides.items() for i, side in own.items()}

    def sided(rule: Labelling | Reading) -> tuple[Slot, ...]:
        slots = list(rule.slots)
        for i, side in sides.get((rule.position, rule.slots), {}).items():
            if (slots[i].label, "before") in seen and (slots[i].label, "after") in seen:
                test = Test("side", (side,), soft=True)
                slots[i] = slots[i]._replace(condition=(*slots[i].condition, test))
        return tuple(slots)

    config.readings[:] = [reading._replace(slots=sided(reading)) for reading in config.readings]
    for rules in config.labellings.values():
        rules[:] = [rule._replace(slots=sided(rule)) for rule in rules]


def _sides(tree: Ast, slots: tuple[Slot, ...], concrete: Concrete) -> Iterator[tuple[int, str]]:
    """For each argument that the language puts on one side of the head, that side."""
    if len(slots) < 2 or tree.fun == HOLE:
        return
    blanks = [Ast(META.fun) for _ in slots]  # equal, but told apart by identity
    try:
        nodes = concrete.grammar.check(substitute(tree, blanks))
        owners = [nodes.trees[token.node] for token in concrete.tokens(nodes)]
    except InputError:
        return
    places = [[at for at, owner in enumerate(owners) if owner is blank] for blank in blanks]
    head = next(place for place, slot in zip(places, slots, strict=True) if slot.label == HEAD)
    for i, place in enumerate(places):
        if head and place and place[-1] < head[0]:
            yield i, "before"
        elif head and place and place[0] > head[-1]:
            yield i, "after"
