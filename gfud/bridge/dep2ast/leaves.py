"""Lexical annotation (Kolachina 2019, 3.3): the trees that one word can be."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from operator import itemgetter, or_
from typing import NamedTuple

from gfud.bridge.backups import NEW_WORD
from gfud.bridge.dep2ast import costs
from gfud.bridge.dep2ast.compounds import joined, respelled, stems_of
from gfud.bridge.dep2ast.entries import Entries, Entry
from gfud.bridge.dep2ast.search.facts import Mask
from gfud.bridge.dep2ast.search.items import Leaf
from gfud.bridge.dep2ast.search.rules import ChartRules, Penalties, penalty, tested
from gfud.bridge.memo import Memo
from gfud.bridge.morphology import CONTENT_TAGS, Morphology
from gfud.config.model import WORD, CategoryRule, Config
from gfud.grammar import LITERALS, Concrete, Grammar
from gfud.trees import META, Ast, Word
from gfud.trees.ast import applied

_NUMERAL_PARTS = ("compound", "flat", "nummod")

_Open = tuple[dict[str, int], list[str], list[tuple[str, int, int]]]


class Phrase(NamedTuple):
    """A dependent, with the words of its subtree unless they are many."""

    word: Word
    words: Sequence[Word] | None


class _Gate(NamedTuple):
    rule: CategoryRule
    mask: Mask
    penalties: Penalties


class Leaves:
    """Looks words up by form and lemma. Other words go into ``String -> C`` functions."""

    def __init__(
        self,
        grammar: Grammar,
        concrete: Concrete | None,
        config: Config,
        rules: ChartRules,
        morphology: Morphology,
        probabilities: Mapping[str, float],
        delex: bool,
        new_words: bool = False,
    ) -> None:
        self._grammar = grammar
        self._concrete = concrete
        self._config = config
        self._rules = rules
        self._probabilities = probabilities
        self._morphology = morphology
        self._entries = Entries(grammar, concrete, config, rules.labeller, morphology)
        self._gates = [
            _Gate(rule, rules.facts.mask(rule.condition), rules.penalties(rule.condition))
            for rule in config.category_rules
        ]
        self.relevant = reduce(or_, (tested(*gate[1:]) for gate in self._gates), 0)
        """The facts that category rules look at."""
        self._gated = {rule.name for rule in config.category_rules if not rule.parsed}
        self._strings = {
            name: category
            for name, (args, category) in grammar.constructors.items()
            if args == ("String",) and self._entries.usable(name)
        }
        self._closed = set(self._strings.values()) if delex else set()
        self._delex = delex
        self._new_words = new_words
        lexical = [r for r in config.concrete_rules if self._entries.is_entry(r.pattern.fun)]
        ops = [op for rule in lexical for op in rule.relabels]
        self._part_forms = {word.lower() for op in ops for word in op.words}
        self._part_labels = {op.label for op in ops if not op.words}
        self._part_labels |= {multiword.label for multiword in config.multiwords.values()}
        self._open: Memo[int, _Open] = Memo(5000)
        self._parses: Memo[tuple[str, str], Ast | None] = Memo()
        self._any_word = Leaf(rules.state(WORD, META), 0, 0, META)

    def is_part(self, dependent: Word, facts: int) -> bool:
        """Whether a dependent may belong to the entry or numeral of a word with these facts."""
        relation = dependent.relation
        return (
            dependent.deprel in self._part_labels
            or relation in self._part_labels
            or dependent.form.lower() in self._part_forms
            or (relation in _NUMERAL_PARTS and bool(self._opened(facts)[1]))
        )

    def leaves(self, word: Word, facts: int, dependents: Sequence[Phrase] = ()) -> list[Leaf]:
        """The word's trees, best first. ``dependents`` matter only if one of them `is_part`."""
        allowed, parsed, generic = self._opened(facts)
        lemma = word.lemma if word.lemma != "_" or word.form == "_" else word.form
        lemma = respelled(lemma, word.form, self._config.compound_mark)
        found = list(self._known(word, lemma, allowed, dependents, facts))
        for category in () if self._delex else parsed:
            found += self._numerals(word, category, dependents)
        string = (Ast("String", (), lemma),)
        for name, state, cost in generic:
            if name in self._strings:
                found.append(Leaf(state, cost, 0, applied((name, string, None))))
            elif name not in LITERALS:
                found.append(Leaf(state, cost, 0, META))
            elif literal := _literal(name, word.form):
                found.append(Leaf(state, cost, 0, literal))
        if not found or (self._new_words and word.upos in CONTENT_TAGS):
            found += self._unknown(lemma, allowed, bool(found))
        return [*found, self._any_word]

    def knows(self, word: Word, facts: int) -> bool:
        """Whether the word has a tree other than a string or a metavariable in its place."""
        leaves = self.leaves(word, facts)[:-1]
        return any(leaf.cost < costs.LOST and leaf.tree.fun not in self._strings for leaf in leaves)

    def _unknown(self, lemma: str, allowed: dict[str, int], known: bool) -> Iterator[Leaf]:
        """A new word, or else a metavariable, so that the rest of the tree survives."""
        categories = [name for name in allowed if name in self._grammar.categories]
        # It is likeliest to be of the largest class: a noun, not the name of a language.
        categories.sort(key=lambda name: -len(self._grammar.by_category[name]))
        for rank, name in enumerate(categories):
            state, cost = self._rules.state(name, META), costs.SMALLER_CLASS * rank
            if not self._new_words:
                yield Leaf(state, cost + costs.LOST, 0, META)
            elif name not in LITERALS and not (known and self._strings):
                tree = Ast(NEW_WORD, (Ast.literal(lemma), Ast(name)))
                yield Leaf(state, cost + allowed[name] + costs.UNKNOWN_WORD, 0, tree)

    def _opened(self, facts: int) -> _Open:
        facts &= self.relevant
        return self._open.get(facts) or self._open.keep(facts, self._opens(facts))

    def _opens(self, facts: int) -> _Open:
        """What the category rules allow: names with costs, categories to parse, open classes."""
        allowed: dict[str, int] = {}
        parsed = []
        for rule, (care, want), penalties in self._gates:
            if facts & care == want and rule.parsed:
                parsed.append(rule.name)
            elif facts & care == want:
                cost = costs.cost(rule.cost) + penalty(penalties, facts)
                allowed[rule.name] = min(cost, allowed.get(rule.name, cost))
        generic = []
        for name, category in self._strings.items():
            if (gate := name if name in self._gated else category) in allowed:
                state = self._rules.state(category, Ast(name, (META,)))
                generic.append((name, state, allowed[gate] + costs.UNKNOWN_WORD))
        for name, cost in allowed.items():
            real = name in self._grammar.categories or name in self._grammar.functions
            if name in LITERALS or not real:
                generic.append((name, self._rules.state(name, META), cost))
        return allowed, parsed, generic

    def _known(
        self,
        word: Word,
        lemma: str,
        allowed: dict[str, int],
        dependents: Sequence[Phrase] = (),
        facts: int = 0,
    ) -> Iterator[Leaf]:
        if self._concrete is None:
            return
        mark = self._config.compound_mark
        plain = lemma.replace(mark, "") if mark else lemma
        texts = [word.form, word.form.lower(), lemma, plain, plain.lower(), plain.capitalize()]
        parts = [d.word for d in dependents if self.is_part(d.word, facts)]
        for chosen in [parts[:i] for i in range(2, 5)] + [[p] for p in parts[:4]] if parts else ():
            text = " ".join(w.form for w in sorted([word, *chosen], key=lambda w: w.id))
            texts += [text, text.lower()]
        guessing = word.lemma == "_"
        entries = [
            entry
            for text in dict.fromkeys(texts)
            for entry in self._entries.with_form(text, guessing)
        ]
        entries += self._entries.listed(word, plain, allowed, bool(entries))
        lower = plain.lower()
        best: dict[tuple[str, int], int] = {}
        for entry in entries:
            cost = self._fit(entry, word, lower, allowed)
            taken = _companions(entry, dependents) if entry.companions else 0
            if cost is not None and taken is not None:
                key = (entry.function, taken)
                best[key] = min(cost, best.get(key, cost))
        stems = stems_of(word.lemma, word.form, mark)
        if stems[1:] and all(cost >= costs.BY_FORM for cost in best.values()):
            yield from self._compounds(word, stems, allowed)
        likely = self._probabilities.get
        listed = self._concrete.listed  # an entry of the user's own wins over the dictionary's
        ranked = [(cost, f in listed, -likely(f, 0), f, taken) for (f, taken), cost in best.items()]
        for cost, _, _, name, taken in sorted(ranked, key=itemgetter(0, 1, 2)):
            state = self._rules.entry_state(name, self._grammar.functions[name].value)
            yield Leaf(state, cost, taken, Ast(name))

    def _fit(self, entry: Entry, word: Word, lemma: str, allowed: dict[str, int]) -> int | None:
        """What it costs to take the word for the entry, if it can be."""
        category = self._grammar.functions[entry.function].value
        columns, gated = entry.columns, entry.function in self._gated
        cost = allowed.get(entry.function if gated else category)
        if not gated and columns.upos != self._morphology.tag("", category):
            # A word rule gives this form a tag of its own: "well" is good_A only as an adverb.
            cost = (cost or 0) if columns.upos == word.upos else None
        if cost is None or category in self._closed:
            return None
        same_form, mark = entry.form == word.form.lower(), self._config.compound_mark
        clashes = [f for f, value in columns.feats.items() if word.feats.get(f, value) != value]
        own_lemma = (columns.lemma or entry.form).lower()
        if (own_lemma.replace(mark, "") if mark else own_lemma) != lemma:
            if not same_form:
                return None
            # A string that inflects gives the form back too, and "leaves" may be "leave".
            likely = entry.form == own_lemma and not clashes if self._config.paradigms else True
            cost += 0 if word.lemma == "_" else costs.BY_FORM if likely else costs.OTHER_LEMMA
        if not same_form:
            return cost + costs.OTHER_FORM
        return cost + costs.CLASH * min(len(clashes), 2)

    def _compounds(self, word: Word, stems: list[str], allowed: dict[str, int]) -> Iterator[Leaf]:
        """``talo#ovi`` from the entries of its parts."""
        assert self._concrete
        start = ("".join(stems[:-1]) + stems[-1][:1]).lower()
        if self._config.paradigms and not word.form.lower().startswith(start):
            return  # a part has a form of its own, as in oravanpyörä, which only a class can keep
        for category, cost in allowed.items():
            trees = []
            for stem in stems[:10]:
                leaves = self._known(Word(word.id, stem, stem, word.upos), stem, {category: 0})
                fitting = [leaf.tree for leaf in leaves if leaf.cost < costs.BY_FORM]
                trees += [t for t in fitting if self._grammar.category_of(t) == category][:1]
            named = self._config.compound_function
            if len(trees) == len(stems) and (tree := joined(trees, stems, named, self._concrete)):
                yield Leaf(self._rules.state(category, tree), cost + costs.COMPOUND, 0, tree)

    def _numerals(self, word: Word, category: str, dependents: Sequence[Phrase]) -> Iterator[Leaf]:
        """The parse of the word alone, and of the word with the other words of its numeral."""
        parts = {
            1 << i: phrase.words
            for i, phrase in enumerate(dependents)
            if phrase.words and phrase.word.relation in _NUMERAL_PARTS
        }
        for chosen in ({}, parts) if parts else ({},):
            words = sorted([word, *(w for ws in chosen.values() for w in ws)], key=lambda w: w.id)
            text = " ".join(w.form for w in words).replace(" - ", "-").lower()
            if self._concrete is None or len(text) > 100:
                continue
            if (text, category) not in self._parses:
                self._parses.keep((text, category), self._concrete.parse_word(text, category))
            if tree := self._parses[text, category]:
                yield Leaf(self._rules.state(category, tree), 0, sum(chosen), tree)


def _companions(entry: Entry, dependents: Sequence[Phrase]) -> int | None:
    """The dependents that are the entry's other words, or None if one is missing."""
    taken = 0
    for relation, form in entry.companions:
        for i, (word, words) in enumerate(dependents):
            if words == [word] and word.form.lower() == form and relation in ("", word.relation):
                taken |= 1 << i
                break
        else:
            return None
    return taken


def _literal(category: str, form: str) -> Ast | None:
    if category == "String":
        return Ast.literal(form)
    whole, point, fraction = form.partition(".")
    if not (form.isascii() and len(form) < 10 and (whole + fraction).isdigit()):
        return None
    if category == "Int":
        return None if point else Ast.literal(int(form))
    return Ast.literal(float(form)) if point else None
