"""The lemma, tags and features of a token, by category rules and ``word`` rules."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from functools import lru_cache
from itertools import product

from gfud.bridge.memo import Memo
from gfud.config.model import ConcreteRule, Config, WordRule
from gfud.grammar import Concrete, Grammar
from gfud.grammar.tokens import Enclosing
from gfud.trees import Ast

CONTENT_TAGS = ("ADJ", "ADV", "NOUN", "NUM", "PROPN", "VERB")

# The tag of a word that no rule describes, by its label
_TAGS = {
    "advmod": "ADV",
    "aux": "AUX",
    "auxpass": "AUX",
    "case": "ADP",
    "cc": "CCONJ",
    "compound:prt": "ADP",
    "cop": "AUX",
    "det": "DET",
    "expl": "PRON",
    "mark": "SCONJ",
    "neg": "PART",
    "punct": "PUNCT",
}


@dataclass(slots=True)
class Columns:
    """What is known of a token. Without a lemma, the form is the lemma."""

    lemma: str | None
    upos: str | None
    xpos: str
    feats: dict[str, str]
    rules: tuple[WordRule, ...] = ()

    def agrees(self, other: Columns) -> bool:
        """Whether the columns are the same, whichever rules gave them."""
        return replace(self, rules=other.rules) == other

    def with_lemma(self, lemma: str | None) -> Columns:
        """The same, but for the lemma."""
        return Columns(lemma, self.upos, self.xpos, self.feats, self.rules)


def default_tag(label: str) -> str:
    """The tag of a word of which only the label is known."""
    return _TAGS.get(label) or _TAGS.get(label.partition(":")[0], "X")


@lru_cache(maxsize=10_000)
def field_words(field: str) -> frozenset[str]:
    """The words in a field's name: ``s (Fin Now)`` has s, Fin and Now, and the whole name."""
    unlabelled = re.sub(r"\w+ = ", "", field)  # the p of {n = Sg; p = P3} is no field
    return frozenset([field, *re.findall(r"[\w']+", unlabelled)])


def shared_features(one: Mapping[str, str], other: Mapping[str, str]) -> int:
    """How many features the two have in common, or -1 if they contradict each other."""
    shared = 0
    for name, value in one.items():
        if name in other:
            if other[name] != value:
                return -1
            shared += 1
    return shared


def side_fields(grammar: Grammar, config: Config) -> frozenset[str]:
    """The fields that hold no entry's head. What a category's rule names is that category's own."""
    return frozenset(
        op.field
        for rule in config.concrete_rules
        if rule.pattern.fun in grammar.functions or rule.pattern.fun == "*"
        for op in rule.relabels
        if op.field
    )


class Morphology:
    """Describes tokens. A *main* token is the head word of a lexical function."""

    def __init__(self, grammar: Grammar, concrete: Concrete | None, config: Config) -> None:
        self.watched = frozenset(c for rule in config.word_rules for c, _ in rule.enclosing)
        self._grammar = grammar
        self._concrete = concrete
        self._config = config
        self._forms = frozenset(form for rule in config.word_rules for form in rule.forms)
        self._rules: dict[str, list[tuple[int, WordRule]]] = {}
        self._tags: dict[str, str] = {}
        self._cache: Memo[tuple[str, str, str, Enclosing, bool], Columns] = Memo()
        self._variants: Memo[str, list[Mapping[str, str]]] = Memo()
        self._fields: Memo[tuple[object, ...], list[str]] = Memo()
        self._by_rules: Memo[tuple[object, ...], tuple[Columns, frozenset[str] | None]] = Memo()
        self._feats: dict[str, dict[str, dict[str, str]]] = {}
        self._candidates: dict[tuple[str, str], list[WordRule]] = {}
        self._lemmas: Memo[tuple[object, ...], str | None] = Memo()
        self._ops: dict[str, list[ConcreteRule]] = {}
        for rank, rule in enumerate(config.word_rules):
            for name in rule.names or [""]:
                self._rules.setdefault(name, []).append((rank, rule))
        for category_rule in config.category_rules:
            if category_rule.upos:
                self._tags.setdefault(category_rule.name, category_rule.upos)
        for concrete_rule in config.concrete_rules:
            self._ops.setdefault(concrete_rule.pattern.fun, []).append(concrete_rule)

    def tag(self, function: str, category: str) -> str | None:
        """The tag that a category rule gives the function's word."""
        return self._tags.get(function) or self._tags.get(category)

    def describe(
        self, function: str, category: str, field: str, text: str, enclosing: Enclosing, main: bool
    ) -> Columns:
        """The columns of one token of a function."""
        variants = self._variants.get(function) if main and self._concrete else ()
        if variants is None:
            assert self._concrete
            variants = self._variants.keep(function, self._concrete.variants(function))
        if variants and (own := self._of_variant(function, category, field, text, enclosing)):
            return own
        if text not in self._forms:
            text = lower if (lower := text.lower()) in self._forms else ""
        key = (function if function != "?" else category, field, text, enclosing, main)
        columns = self._cache.get(key)
        if columns is None:
            columns = self._describe(function, category, field, text, enclosing, main)
            self._cache.keep(key, columns)
        return columns

    def _of_variant(
        self, function: str, category: str, field: str, text: str, enclosing: Enclosing
    ) -> Columns | None:
        """With the lemma of a variant that has the form: of several, the one most like it."""
        lower = text.lower()
        named = text if text in self._forms else lower
        described = [
            self._describe(function, category, field, named, enclosing, True, table)
            for table in self._variants[function]
            if lower in table.get(field, "").lower().split(" ")
        ]
        return max(
            described,
            key=lambda c: SequenceMatcher(None, c.lemma or "", text).ratio(),
            default=None,
        )

    def fields_for(self, category: str, feats: Mapping[str, str]) -> list[str]:
        """The fields that can hold a word with these features; those that share most come first."""
        key = (category, *feats.items())
        fields = self._fields.get(key)
        if fields is None:
            assert self._concrete
            if category not in self._feats:
                self._feats[category] = {
                    field: self.describe("?", category, field, "", (), True).feats
                    for field in self._concrete.numbers(category)
                }
            shared = {f: shared_features(own, feats) for f, own in self._feats[category].items()}
            least = min(max([0, *shared.values()]), 1)
            fields = sorted((f for f in shared if shared[f] >= least), key=lambda f: -shared[f])
            self._fields.keep(key, fields)
        return fields

    def head_word(self, function: str, text: str) -> int:
        """Which of the words in one of an entry's fields is its head."""
        if " " not in text:
            return 0
        words = text.split(" ")
        names = (function, self._grammar.functions[function].value)
        rules = [rule for name in names for rule in self._ops.get(name, ())]
        named = {word for rule in rules for op in rule.relabels for word in op.words}
        free = [i for i, word in enumerate(words) if word not in named] or [0]
        multiword = next(filter(None, map(self._config.multiwords.get, names)), None)
        return free[-1 if multiword and multiword.head_last else 0]

    def _describe(
        self,
        function: str,
        category: str,
        field: str,
        text: str,
        enclosing: Enclosing,
        main: bool,
        variant: Mapping[str, str] | None = None,
    ) -> Columns:
        owner = function if function in self._rules or function in self._tags else ""
        key = (owner, category, field, text, enclosing, main)
        columns, lemma_field = self._by_rules.get(key) or self._by_rules.keep(
            key, self._ruled(*key)
        )
        if lemma_field is not None:
            return columns.with_lemma(self._lemma(function, variant, lemma_field))
        if columns.lemma is None and main:
            lemma = self._lemma(function, variant, frozenset(["lemma"]), frozenset())
            return columns.with_lemma(lemma)
        return columns.with_lemma(None) if columns.lemma == "*" else columns

    def _ruled(
        self, function: str, category: str, field: str, text: str, enclosing: Enclosing, main: bool
    ) -> tuple[Columns, frozenset[str] | None]:
        """What the rules say, which most entries of a category share, and the lemma's field."""
        if (function, category) not in self._candidates:
            named = {
                r: rule for n in (function, category, "") for r, rule in self._rules.get(n, ())
            }
            self._candidates[function, category] = [named[rank] for rank in sorted(named)]
        candidates = self._candidates[function, category]
        rules = tuple([rule for rule in candidates if _applies(rule, field, text, enclosing, main)])
        given: dict[str, str] = {}
        lemma_field = None
        for rule in rules:
            if "lemma" not in given and lemma_field is None:
                lemma_field = rule.lemma_field
            for name, value in rule.attributes:
                given.setdefault(name, value)
        lemma = given.pop("lemma", None)
        upos = given.pop("upos", None) or (self.tag(function, category) if main else None)
        xpos = given.pop("xpos", "_")
        feats = {name: value for name, value in given.items() if value != "_"}
        return Columns(lemma, upos, xpos, feats, rules), lemma_field

    def _lemma(
        self, function: str, variant: Mapping[str, str] | None, *fields: frozenset[str]
    ) -> str | None:
        """The entry's word in the first of the fields that it has."""
        if variant:
            return self._word_in(function, fields, variant)
        key = (function, fields)
        if key not in self._lemmas:
            self._lemmas.keep(key, self._word_in(function, fields))
        return self._lemmas[key]

    def _word_in(
        self,
        function: str,
        fields: tuple[frozenset[str], ...],
        variant: Mapping[str, str] | None = None,
    ) -> str | None:
        signature = self._grammar.functions.get(function)
        if self._concrete and signature and not signature.args:
            table = variant or self._concrete.table(Ast(function))
            for words, field in product(fields, table):
                if words <= field_words(field) and (text := table[field]):
                    return text.split(" ")[self.head_word(function, text)]
        return None


def _applies(rule: WordRule, field: str, text: str, enclosing: Enclosing, main: bool) -> bool:
    if rule.forms:
        # A bare set of forms describes syncategorematic words, not their homographs.
        if text not in rule.forms or (main and not rule.names):
            return False
    elif not (main or (rule.names and rule.field)):
        return False
    if not rule.field <= field_words(field):
        return False
    nearest = dict(reversed(enclosing))
    return all(
        category in nearest and words <= field_words(nearest[category])
        for category, words in rule.enclosing
    )
