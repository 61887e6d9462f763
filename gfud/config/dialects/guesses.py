"""What the other notations cannot say, and ud2gf needs to choose between their rules."""

from __future__ import annotations

from collections.abc import Iterator

from gfud.config.conditions import Condition, Test
from gfud.config.model import HEAD, HOLE, WORD, Config, Labelling, Reading, Slot, substitute
from gfud.config.rewrite.model import Action, Link, Pattern, Query, RewriteRule, Term
from gfud.errors import InputError, Position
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
# For a category's tag, the other one that treebanks give to some of its words
_NEAR_TAGS = {
    "VERB": "AUX",
    "AUX": "VERB",
    "NOUN": "PROPN",
    "PROPN": "NOUN",
    "ADP": "SCONJ",
    "SCONJ": "ADP",
    "ADJ": "ADV",
    "ADV": "ADJ",
    "PART": "ADV",
}
_ADVERBIAL = ("advmod", "obl", "nmod", "advcl")
_NEAR_COST = 2
_DROPPED_COST = 0.1
_FEW_ENTRIES = 20


def add_guesses(grammar: Grammar, concrete: Concrete | None, config: Config) -> None:
    """Add them to a configuration that has only such rules."""
    _wordless(grammar, concrete, config)
    _dropped_words(grammar, concrete, config)
    _conjunctions(config)
    _near_tags(grammar, config)
    if concrete:
        _word_order(concrete, config)
        _bundles(grammar, concrete, config)
    _adverbials(grammar, config)
    # The mark would drop out of strings such as "C#", so with those only Finnish has it.
    strings = any(signature.args == ("String",) for signature in grammar.constructors.values())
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


def _dropped_words(grammar: Grammar, concrete: Concrete | None, config: Config) -> None:
    """A word that a helper names and drops needs no entry, nor a tag for its category.

    Such files call a comma a Conj or an Adv, which gf-ud's fallbacks for unknown words allow.
    """
    tagged = {rule.name for rule in config.category_rules}

    def freed(slot: Slot) -> Slot:
        if slot.category not in grammar.categories:
            return slot
        if any(test.attribute in ("lemma", "form") for test in slot.condition):
            return slot._replace(category=WORD)
        entries = grammar.by_category[slot.category]
        if not concrete or slot.category in tagged or len(entries) > _FEW_ENTRIES:
            return slot
        tables = [concrete.table(Ast(f)) for f in entries if not grammar.functions[f].args]
        forms = sorted({form.lower() for table in tables for form in table.values() if form})
        named = (*slot.condition, Test("form", tuple(forms)))
        return slot._replace(category=WORD, condition=named) if forms else slot

    for reading in list(config.readings):
        used = {node.value for node in reading.tree.subtrees() if node.fun == HOLE}
        slots = tuple(slot if i in used else freed(slot) for i, slot in enumerate(reading.slots))
        if slots != reading.slots:
            config.readings.append(reading._replace(slots=slots, cost=_DROPPED_COST))


def _near_tags(grammar: Grammar, config: Config) -> None:
    """A category has one tag in such files, but "can" is AUX and "June" is PROPN."""
    strings = {value for args, value in grammar.constructors.values() if args == ("String",)}
    for rule in list(config.category_rules):
        first, *rest = rule.condition
        named = any(test.attribute == "lemma" for test in rest)
        # Only for words that an entry or the rule names: a string would take any.
        listed = rule.name in grammar.categories and rule.name not in (*strings, *LITERALS)
        if (named or listed) and first.attribute == "upos" and rule.upos in _NEAR_TAGS:
            condition = (Test("upos", (_NEAR_TAGS[rule.upos],)), *rest)
            config.category_rules.append(rule._replace(condition=condition, cost=_NEAR_COST))


def _adverbials(grammar: Grammar, config: Config) -> None:
    """UD labels an Adv by what it is made of, where ``AdvVP head advmod`` has one label for all."""
    for name, rules in config.labellings.items():
        slots = list(rules[-1].slots)
        places = [i for i, s in enumerate(slots) if s.category == "Adv" and s.label in _ADVERBIAL]
        if places and name not in config.disabled:
            for i in places:
                condition = (Test("label", _ADVERBIAL), *slots[i].condition[1:])
                slots[i] = slots[i]._replace(condition=condition)
            tree, value = applied(name, len(slots)), grammar.functions[name].value
            position, condition = rules[-1].position, rules[-1].condition
            config.readings.append(
                Reading(tree, value, tuple(slots), position, condition, _NEAR_COST, name)
            )


def _conjunctions(config: Config) -> None:
    """GF gives a conjunction to the first conjunct, and UD v2 to the one after it.

    Such files cannot move a word, so it is moved for them, unless a helper takes it where it is.
    """
    if any(slot.label == "cc" for reading in config.readings for slot in reading.slots):
        return
    rules = [rule for rules in config.labellings.values() for rule in rules]
    if takers := [rule for rule in rules if any(slot.label == "cc" for slot in rule.slots)]:
        conjunction = (Test("label", ("cc",)), Test("side", ("before",)))
        words = (("h", ()), ("k", (Test("label", ("conj",)),)), ("c", conjunction))
        links = (Link(Term("h"), ">", Term("k")), Link(Term("k"), ">", Term("c")))
        query, move = Query(Pattern(words, links)), Action("attach", "c", "h")
        text = "prepare h > k=conj > c=cc[before] => attach c to h"
        config.prepares.append(
            RewriteRule(query, (move,), takers[0].position or Position(""), text)
        )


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
    trees: list[tuple[Labelling | Reading, Ast]] = [
        (rule, applied(name, len(rule.slots)))
        for name, rules in config.labellings.items()
        for rule in rules
        if name not in config.disabled
    ]
    trees += [(reading, reading.tree) for reading in config.readings]
    sides = {
        (rule.position, rule.slots): dict(_sides(tree, rule.slots, concrete))
        for rule, tree in trees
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
