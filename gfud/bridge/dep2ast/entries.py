"""The entries that a word may be: by its form in the PGF, by its lemma in the dictionary."""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator
from dataclasses import dataclass

from gfud.bridge.labeller import Labeller
from gfud.bridge.memo import Memo
from gfud.bridge.morphology import Columns, Morphology, field_words, side_fields
from gfud.config.model import HEAD, Config, Relabel
from gfud.grammar import Concrete, Grammar
from gfud.trees import Ast, Word


@dataclass(slots=True)
class Entry:
    """A lexical function, in one of its forms."""

    function: str
    columns: Columns
    companions: tuple[tuple[str, str], ...]  # the relation and form of its other words
    form: str


class Entries:
    """The lexicon of one language. Without a concrete syntax it is empty."""

    def __init__(
        self,
        grammar: Grammar,
        concrete: Concrete | None,
        config: Config,
        labeller: Labeller,
        morphology: Morphology,
    ) -> None:
        self._grammar = grammar
        self._concrete = concrete
        self._config = config
        self._labeller = labeller
        self._morphology = morphology
        self._side_fields = side_fields(grammar, config)
        self._by_lemma: dict[str, list[str]] = {}
        for rule in config.word_rules:
            if lemma := dict(rule.attributes).get("lemma"):
                named = sorted(rule.names & grammar.functions.keys())
                self._by_lemma.setdefault(lemma.lower(), []).extend(named)
        self._special = {name for rule in config.word_rules for name in rule.names}
        self._special |= {rule.pattern.fun for rule in config.concrete_rules}
        self._entries: Memo[tuple[str, bool], list[Entry]] = Memo()
        self._plain: Memo[str, Entry] = Memo()
        self._holdings: dict[tuple[str, ...], list[tuple[str, str]]] = {}

    def usable(self, function: str) -> bool:
        """Whether the language has the function, and the configuration lets ud2gf use it."""
        linearized = self._concrete is None or self._concrete.linearizes(function)
        return linearized and function not in self._config.disabled

    def is_entry(self, name: str) -> bool:
        """Whether a rule for this name is about words."""
        functions = self._grammar.functions
        return not functions[name].args if name in functions else name != "*"

    def listed(
        self, word: Word, lemma: str, allowed: Container[str], contested: bool
    ) -> Iterator[Entry]:
        """The dictionary's entries with the lemma, of the ``allowed`` categories and functions.

        Inflecting takes time, so the word's form is looked for only to choose between entries
        that inflect differently, or where others have been found too.
        """
        concrete, signatures = self._concrete, self._grammar.functions
        if not (concrete and concrete.live):
            return
        functions = [
            f
            for f in concrete.listed_with(lemma)
            if (signatures[f].value in allowed or f in allowed) and f not in self._config.disabled
        ]
        if not functions:
            return
        parts = list(map(concrete.live.principal_parts, functions))
        contested, form = contested or len(set(parts)) > 1, word.form.lower()
        for function, (own, *_) in zip(functions, parts, strict=True):
            if not (contested or " " in own or function in self._special):
                entry = self._plain.get(function) or self._uninflected(function, own)
                yield Entry(function, entry.columns, entry.companions, form)
                continue
            table = concrete.table(Ast(function))
            fields = self._morphology.fields_for(signatures[function].value, word.feats)
            field = next((f for f in fields if form in table[f].lower().split(" ")), None)
            field = field or next((f for f in table if table[f]), None)
            if field and (found := self._entry(function, field, table[field])):
                yield found

    def _uninflected(self, function: str, lemma: str) -> Entry:
        assert self._concrete
        category = self._grammar.functions[function].value
        side = _side([op for rule in self._labeller.word_rules(function) for op in rule.relabels])
        companions = [
            (side[key].label, other)
            for name, key in self._holding(category, self._concrete.numbers(category), side)
            for other in self._concrete.column(category, name)[function].split()
        ]
        columns = Columns(lemma, self._morphology.tag(function, category), "_", {})
        return self._plain.keep(function, Entry(function, columns, _wanted(companions), lemma))

    def _holding(
        self, category: str, fields: Iterable[str], side: Iterable[str]
    ) -> list[tuple[str, str]]:
        """Those of a category's fields that the side fields name, each with that name."""
        key = (category, *side)
        if key not in self._holdings:
            self._holdings[key] = [(f, n) for f in fields for n in side if n in field_words(f)]
        return self._holdings[key]

    def with_form(self, text: str, whole: bool) -> list[Entry]:
        """The entries with a form. The dictionary has its index of forms only when ``whole``."""
        entries = self._entries.get((text, whole))
        if entries is None:
            assert self._concrete
            concrete = self._concrete.whole if whole else self._concrete
            found = [(name, field, text) for name, field in concrete.lookup(text)]
            for name in self._by_lemma.get(text, ()):
                table = self._concrete.table(Ast(name)) if self.is_entry(name) else {}
                found += [(name, field, form) for field, form in table.items() if form]
            found = [f for f in found if f[0] in self._grammar.functions and self.is_entry(f[0])]
            made = [self._entry(*triple) for triple in sorted(set(found)) if self.usable(triple[0])]
            entries = self._entries.keep((text, whole), [entry for entry in made if entry])
        return entries

    def _entry(self, function: str, field: str, text: str) -> Entry | None:
        assert self._concrete
        category = self._grammar.functions[function].value
        ops = [op for rule in self._labeller.word_rules(function) for op in rule.relabels]
        side = _side(ops)
        if not field_words(field).isdisjoint(self._side_fields.union(side)):
            return None  # "off" alone is not shut_off_V2, nor "to" listen_V2
        words = text.split(" ")
        form = words.pop(self._morphology.head_word(function, text))
        multiword = self._config.multiwords.get(function) or self._config.multiwords.get(category)
        companions = []
        for other in words:
            labels = [op.label for op in ops if other in op.words]
            companions.append(
                (labels[0] if labels else multiword.label if multiword else "", other)
            )
        if side and (table := self._concrete.table(Ast(function))):
            for name, key in self._holding(category, table, side):
                companions += [(side[key].label, other) for other in table[name].split()]
        columns = self._morphology.describe(function, category, field, form, (), True)
        return Entry(function, columns, _wanted(companions), form.lower())


def _side(ops: list[Relabel]) -> dict[str, Relabel]:
    """The fields that hold other words of an entry, such as its particle."""
    return {op.field: op for op in ops if op.field and op.target == HEAD != op.label}


def _wanted(companions: list[tuple[str, str]]) -> tuple[tuple[str, str], ...]:
    return tuple(dict.fromkeys((label.partition(":")[0], w.lower()) for label, w in companions))
