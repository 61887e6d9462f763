"""The grammar as a morphological analyser: its entries and paradigms, read from form to tags."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from gfud.bridge.facade import Bridge
from gfud.bridge.inflection import Inflector
from gfud.bridge.memo import Memo
from gfud.bridge.morphology import Morphology, field_words, side_fields
from gfud.formats.conllu import encode_feats
from gfud.formats.word_list import Entry
from gfud.grammar.tokens import Forms
from gfud.trees import Ast


class Analyser:
    """Gives the readings of forms, with the lemmas and tags that gf2ud would write for them."""

    def __init__(self, bridge: Bridge) -> None:
        assert bridge.concrete
        self._concrete, self._functions = bridge.concrete, bridge.grammar.functions
        self._morphology = Morphology(bridge.grammar, bridge.concrete, bridge.config)
        self._inflector = Inflector(bridge.concrete, bridge.config, self._morphology)
        self._side = side_fields(bridge.grammar, bridge.config)
        self._mark = bridge.config.compound_mark
        self._found: Memo[tuple[str, str, str], list[Entry]] = Memo()

    def entries(self) -> Iterator[Entry]:
        """Every form of every entry of one word."""
        for function, (arguments, _) in self._functions.items():
            if not arguments and self._concrete.linearizes(function):
                yield from self.of_entry(function)

    def of_entry(self, function: str) -> Iterator[Entry]:
        """The forms of one entry."""
        for field, form in self._concrete.table(Ast(function)).items():
            yield from self._entry(function, field, form)

    def of_string(self, lemma: str, upos: str) -> tuple[int, list[Entry]]:
        """The variant and the forms that the first paradigm for a tag gives a lemma."""
        for function, paradigms in self._inflector.paradigms.items():
            category, numbers = self._inflector.forms(function)
            plain = [paradigm for paradigm in paradigms if paradigm.pattern.fun == function]
            if plain and self._morphology.tag(function, category) == upos:
                if not (row := self._inflector.row(plain[0], lemma)):
                    break
                forms = Forms(numbers, row.fields).items()
                entries = (e for field, form in forms for e in self._entry(function, field, form))
                return row.variant, [e._replace(lemma=lemma) for e in entries if e.upos == upos]
        return 0, []

    def of_form(self, form: str) -> list[Entry]:
        """The readings that the lexicon has for a form, short of the dictionary's."""
        return [
            entry
            for text in dict.fromkeys((form, form.lower()))
            for function, field in self._concrete.lookup(text)
            if function in self._functions and not self._functions[function].args
            for entry in self._entry(function, field, text)
        ]

    def of_lemma(self, form: str, lemma: str, upos: str) -> list[Entry]:
        """The readings of a form as a word with this lemma and tag: an entry, or else a string."""
        key = (form.lower(), lemma, upos)
        if key not in self._found:
            self._found.keep(key, self.listed(*key) or list(self._inflected(*key)))
        return self._found[key]

    def listed(self, form: str, lemma: str, upos: str) -> list[Entry]:
        """`of_lemma`, but for entries alone."""
        plain, found = self._plain(lemma), self.of_form(form)
        for function in self._concrete.listed_with(lemma):
            for field, text in self._concrete.table(Ast(function)).items():
                if text.lower() == form.lower():
                    found += self._entry(function, field, text)
        return [e for e in found if e.upos == upos and self._plain(e.lemma) == plain]

    def _inflected(self, form: str, lemma: str, upos: str) -> Iterator[Entry]:
        for function, paradigms in self._inflector.paradigms.items():
            category, numbers = self._inflector.forms(function)
            if self._morphology.tag(function, category) != upos:
                continue
            for paradigm in paradigms:
                row = self._inflector.row(paradigm, lemma)
                table: Mapping[str, str] = Forms(numbers, row.fields) if row else {}
                for field in (field for field, text in table.items() if text.lower() == form):
                    columns = self._morphology.describe(function, category, field, "", (), True)
                    if columns.upos == upos:
                        yield Entry(form, lemma, upos, encode_feats(columns.feats))

    def _entry(self, function: str, field: str, form: str) -> Iterator[Entry]:
        if not form or " " in form or not self._side.isdisjoint(field_words(field)):
            return
        category = self._functions[function].value
        columns = self._morphology.describe(function, category, field, form, (), True)
        lemma = columns.lemma or form
        # Outside its main table an entry may keep endings and particles, which are no forms of it.
        main = next(iter(self._concrete.numbers(category))).partition(" ")[0]
        named = any(rule.field and "lemma" in dict(rule.attributes) for rule in columns.rules)
        if columns.upos and (field.partition(" ")[0] == main or named):
            yield Entry(form, lemma, columns.upos, encode_feats(columns.feats))

    def _plain(self, lemma: str) -> str:
        return (lemma.replace(self._mark, "") if self._mark else lemma).lower()
