"""Running a configuration backwards: all its rules as readings, which is what dep2ast searches.

A labelling gives one reading for each way in which the function's concrete rules can show in a
sentence. ``ComplVS head ccomp`` with ``ComplVS head {"that"} mark ccomp`` takes a clause with
"that" or, at a cost, one without it.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import product

from gfud.bridge.backups import Backups
from gfud.bridge.dep2ast import costs
from gfud.bridge.morphology import CONTENT_TAGS, field_words
from gfud.config.conditions import Condition, Test
from gfud.config.model import (
    HEAD,
    HOLE,
    WORD,
    ConcreteRule,
    Config,
    Labelling,
    Reading,
    Relabel,
    Slot,
)
from gfud.grammar import LITERALS, Concrete, Grammar
from gfud.trees import META, Ast

# Where no rule and no probability chooses among functions without words, the RGL's plain ones win.
_UNMARKED = ("ASimul", "NumSg", "PPos", "TPres")
_MAX_OPTIONAL = 4
_OPEN_CLASS = 50  # of so many tagged entries, none is taken to be silent
_GOVERNS = "governs "


class Readings:
    """``all`` has the readings; their patterns may name a function by one of its ``synonyms``."""

    def __init__(self, grammar: Grammar, concrete: Concrete | None, config: Config) -> None:
        self.synonyms: dict[str, list[str]] = {}
        self._grammar = grammar
        self._concrete = concrete
        self._config = config
        self._aliases: dict[tuple[str, tuple[Condition, ...]], Reading] = {}
        self._concrete_rules: dict[str, list[ConcreteRule]] = {}
        self._governed: dict[str, list[str]] = {}
        for rule in config.concrete_rules:
            if rule.reversible:
                self._concrete_rules.setdefault(rule.pattern.fun, []).append(rule)
        self._find_governors()
        self._named = _named_helpers(grammar, config)
        readings = [r for r in config.readings if r.name not in config.disabled]
        flat = [self._flattened(reading) for reading in (*self._derived(), *readings)]
        self.all = [reading for reading in flat if self._linearizable(reading)]
        self.all += self._aliases.values()

    def _linearizable(self, reading: Reading) -> bool:
        functions = (t.fun for t in reading.tree.subtrees() if t.fun in self._grammar.functions)
        return self._concrete is None or all(map(self._concrete.linearizes, functions))

    def _derived(self) -> Iterator[Reading]:
        grammar, config = self._grammar, self._config
        skipped = config.disabled | Backups(grammar).functions
        tagged = {rule.name for rule in config.category_rules}
        lexicons = {c for c in tagged if len(grammar.by_category.get(c, ())) > _OPEN_CLASS}
        for name, (args, category) in grammar.functions.items():
            if category in lexicons and not args and name not in config.labellings:
                continue
            rules = config.labellings.get(name, [])
            if name in skipped or args == ("String",):
                continue
            if not rules and name not in config.spelled_out:
                if len(args) == 1:
                    rules = [Labelling(Ast(name), (Slot(HEAD, args[0]),))]
                elif not args and self._is_silent(name, category in tagged):
                    marked = costs.in_features(costs.MARKED * (name not in _UNMARKED))
                    rules = [Labelling(Ast(name), (), cost=marked)]
            for i, rule in enumerate(rules):
                yield from self._variants(rule, rules[:i])
            if not rules and len(args) > 1 and (feature := self._feature_bundle(name, tagged)):
                yield feature

    def _is_silent(self, function: str, tagged: bool) -> bool:
        """Whether the function has no word, as NumSg and TPast have none."""
        if self._concrete is None:
            return not tagged
        listed = function in self._concrete.listed
        return not (listed or any(self._concrete.table(Ast(function)).values()))

    def _feature_bundle(self, function: str, tagged: set[str]) -> Reading | None:
        """A function such as TTAnt, all of whose arguments are silent, needs no rule."""
        grammar = self._grammar
        args, category = grammar.functions[function]
        for arg in args:
            siblings = grammar.by_category[arg]
            if arg in tagged or arg in LITERALS or function in self._config.spelled_out:
                return None
            if not all(
                not grammar.functions[f].args and self._is_silent(f, False) for f in siblings
            ):
                return None
        slots = tuple(Slot("_", arg, (Test("label", ("_",)),)) for arg in args)
        return Reading(_applied(function, len(args)), category, slots, name=function)

    def _variants(self, rule: Labelling, earlier: Sequence[Labelling]) -> Iterator[Reading]:
        name = rule.pattern.fun
        rivals = [other for other in earlier if (other.head < 0) == (rule.head < 0)]
        base = Reading(
            _applied(name, len(rule.slots)),
            self._grammar.functions[name].value,
            rule.slots + tuple(map(_dropped, rule.dropped)),
            rule.position,
            rule.condition,
            rule.cost,
            name,
            (rule.pattern,) if rule.pattern.args else (),
            tuple(o.pattern for o in rivals if o.pattern.args and o.pattern != rule.pattern),
        )
        if any(other.pattern == rule.pattern for other in rivals):
            base = _dearer(base, costs.ALTERNATIVE)
        # A rule that names its own function words is taken at its word.
        if rule.dropped or any(slot.dropped for slot in rule.slots) or not rule.slots:
            yield base
            return
        concrete = self._concrete_rules.get(name, [])
        places = {HEAD, *(slot.label.partition(":")[0] for slot in rule.slots)}
        local = [op for c in concrete if not c.pattern.args for op in c.relabels]
        local = [op for op in local if op.label == HEAD or op.target.partition(":")[0] in places]
        special = [c for c in concrete if c.pattern.args and any(op.words for op in c.relabels)]
        bases = [base._replace(forbids=base.forbids + tuple(c.pattern for c in special))]
        for c in special:
            narrowed = base._replace(requires=(*base.requires, c.pattern))
            bases.append(_with_words(narrowed, [op for op in c.relabels if op.words]))
        optional = [op for op in local if op.words and op.label != HEAD][:_MAX_OPTIONAL]
        reversing = [op for op in local if op.words and op.label == HEAD][:1]
        # {*} takes any word with its label, and does not miss one.
        unnamed = [op for op in local if not (op.words or op.field or op.label in (HEAD, "dep"))]
        for op in unnamed[:2]:
            bases += [_with_words(_dearer(b, costs.UNNAMED_WORD), [op]) for b in bases]
        for reading, present in product(bases, product((True, False), repeat=len(optional))):
            taken = [op for op, there in zip(optional, present, strict=True) if there]
            reading = _with_words(reading, [*reversing, *taken])
            reading = _dearer(reading, costs.MISSING_WORD * present.count(False))
            yield from self._governing(reading, [op for op in local if op.field])

    def _governing(self, reading: Reading, ops: Sequence[Relabel]) -> Iterator[Reading]:
        """With ``head .c2 case obj``, listen_V2 needs "to" under the object, and see_V2 nothing."""
        function, arity = reading.tree.fun, len(reading.tree.args)
        labels = [slot.label for slot in reading.slots[:arity]]

        def pattern(op: Relabel, word: str) -> Ast:
            args = [Ast(_GOVERNS + word) if label == op.source else META for label in labels]
            return Ast(function, tuple(args))

        ops = [op for op in ops if op.source in labels and op.target != HEAD]
        words = {word: op for op in ops for word in self._governed.get(op.field or "", ())}
        yield reading._replace(
            forbids=reading.forbids + tuple(pattern(op, word) for word, op in words.items())
        )
        for word, op in words.items():
            narrowed = reading._replace(requires=(*reading.requires, pattern(op, word)))
            yield _with_words(narrowed, [op._replace(words=frozenset([word]))])

    def _find_governors(self) -> None:
        ops = [op for rules in self._concrete_rules.values() for r in rules for op in r.relabels]
        fields = {op.field for op in ops if op.field and op.target != HEAD}
        if not (fields and self._concrete):
            return
        for function, field, text in self._held(self._concrete, fields):
            if text and text != f"[{function}]":
                word = text.split()[0].lower()
                self.synonyms.setdefault(function, []).append(_GOVERNS + word)
                if word not in self._governed.setdefault(field, []):
                    self._governed[field].append(word)
        for words in self._governed.values():
            words.sort()

    def _held(self, concrete: Concrete, fields: set[str]) -> Iterator[tuple[str, str, str]]:
        """Each entry that has one of the fields, with the field and its text."""
        grammar, listed = self._grammar, concrete.listed
        for category, functions in grammar.by_category.items():
            for function in [f for f in functions if f not in listed]:
                if grammar.functions[function].args:
                    continue
                table = concrete.table(Ast(function))
                held = {f: text for name, text in table.items() for f in fields & field_words(name)}
                if table and not held:
                    break  # the whole category lacks these fields
                yield from ((function, field, text) for field, text in sorted(held.items()))
            names = concrete.numbers(category) if listed else {}
            for field, name in {f: n for n in names for f in fields & field_words(n)}.items():
                yield from ((f, field, text) for f, text in concrete.column(category, name).items())

    def _flattened(self, reading: Reading) -> Reading:
        """Without ``Slot.dropped``: an argument with function words becomes a category alias."""
        slots: list[Slot] = []
        extra: list[Slot] = []
        for slot in reading.slots:
            slot = slot._replace(condition=slot.condition + self._named.get(slot.category, ()))
            if slot.label == HEAD:
                extra += map(_dropped, slot.dropped)
            elif slot.dropped:
                key = (slot.category, slot.dropped)
                if key not in self._aliases:
                    parts = (Slot(HEAD, slot.category), *map(_dropped, slot.dropped))
                    alias = f"{slot.category}+{len(self._aliases) + 1}"
                    self._aliases[key] = Reading(Ast(HOLE, value=0), alias, parts, reading.position)
                slot = slot._replace(category=self._aliases[key].category)
            slots.append(slot._replace(dropped=()))
        return reading._replace(slots=(*slots, *extra))


def _named_helpers(grammar: Grammar, config: Config) -> dict[str, Condition]:
    """The lemmas of helper categories such as ``Cop_ VERB lemma=be``.

    A slot must name a content word to drop it without loss, so it repeats its category's test.
    """
    named: dict[str, Condition] = {}
    for name in {rule.name for rule in config.category_rules if rule.upos in CONTENT_TAGS}:
        if name not in grammar.categories and name not in grammar.functions:
            lemmas = [
                next((t.values for t in rule.condition if t == Test("lemma", t.values)), ())
                for rule in config.category_rules
                if rule.name == name
            ]
            if all(lemmas):
                named[name] = (Test("lemma", tuple(sorted(set().union(*lemmas)))),)
    return named


def _dearer(reading: Reading, extra: int) -> Reading:
    return reading._replace(cost=reading.cost + costs.in_features(extra))


def _applied(function: str, arity: int) -> Ast:
    return Ast(function, tuple(Ast(HOLE, value=i) for i in range(arity)))


def _dropped(condition: Condition) -> Slot:
    labelled = condition and condition[0].attribute == "label"
    label = condition[0].values[0] if labelled else "dep"
    return Slot(label, WORD, condition[1:] if label == HEAD else condition)


def _with_words(reading: Reading, ops: Sequence[Relabel]) -> Reading:
    """The reading, also taking in a word for each relabelling."""
    slots = list(reading.slots)
    for op in ops:
        form = Test("form", tuple(sorted(word.lower() for word in op.words)))
        labels = [slot.label.partition(":")[0] for slot in slots]
        if op.label == HEAD and HEAD in labels:
            old = slots[labels.index(HEAD)]
            condition = (Test("label", (op.target,)), *old.condition)
            slots[labels.index(HEAD)] = old._replace(label=op.target, condition=condition)
            slots.append(Slot(HEAD, WORD, (form,)))
            continue
        word = (Test("label", (op.label,)), form)[: 1 + bool(op.words)]
        if (target := op.target.partition(":")[0]) != HEAD and target in labels:
            at = labels.index(target)
            slots[at] = slots[at]._replace(dropped=(*slots[at].dropped, word))
        else:
            slots.append(_dropped(word))
    return reading._replace(slots=tuple(slots))
