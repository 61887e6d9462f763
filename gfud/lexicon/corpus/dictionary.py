"""The words that are known beforehand: those of some trees, and a grammar's entries."""

from __future__ import annotations

from bisect import bisect_left
from collections import Counter
from collections.abc import Collection, Iterable, Sequence

from gfud.bridge.facade import Bridge
from gfud.formats.conllu import encode_feats
from gfud.formats.word_list import Entry
from gfud.pipeline.analyser import Analyser
from gfud.trees import Sentence

INFLECTED = ("NOUN", "VERB", "ADJ")
_MOST_TRIED = 400  # made-up lemmas for each paradigm
_FEW = 1000  # entries; more than these show the paradigms well enough


class Dictionary:
    """``entries`` counts each reading in the trees; one that only the grammar has counts 0."""

    def __init__(self, trees: Sequence[Sentence]) -> None:
        self.entries = Counter(
            Entry(word.form, word.lemma, word.upos, encode_feats(word.feats))
            for tree in trees
            for word in tree.words
            if word.deprel not in ("fixed", "goeswith")
        )
        self.examples: list[tuple[Entry, str]] = []
        """Forms, with their genders, that show how words inflect but may be no words."""
        self.genders: dict[str, str] = {}
        """The number of each noun's gender, in the grammar's own order."""

    def add_grammar(self, bridge: Bridge, forms: Collection[str]) -> None:
        """Add the entries that may have some of the forms, and examples of the paradigms."""
        concrete = bridge.concrete
        if concrete is None:
            return
        analyser, ordered = Analyser(bridge), sorted(forms)
        lemmas: dict[str, set[str]] = {tag: set() for tag in INFLECTED}
        for function, (arguments, _) in sorted(bridge.grammar.functions.items()):
            if arguments or not concrete.linearizes(function):
                continue
            if concrete.live and function in concrete.listed:
                parts = concrete.live.principal_parts(function)
                if not any(_begins_some(_stem(part), ordered) for part in parts):
                    continue
            for entry in analyser.of_entry(function):
                self.entries[entry] += 0
                lemmas.get(entry.upos, set()).add(entry.lemma)
                if entry.upos == "NOUN" and entry.lemma not in self.genders:
                    row = concrete.row(function)
                    self.genders[entry.lemma] = str(row.variant) if row else ""
        for tag, known in lemmas.items() if sum(map(len, lemmas.values())) < _FEW else ():
            for lemma in _like(known, ordered):
                variant, entries = analyser.of_string(lemma, tag)
                self.examples += [(entry, str(variant)) for entry in entries]


def _stem(part: str) -> str:
    plain = part.lower().replace("#", "")
    return plain[: max(3, len(plain) - 3)]


def _begins_some(stem: str, ordered: Sequence[str]) -> bool:
    at = bisect_left(ordered, stem)
    return at < len(ordered) and ordered[at].startswith(stem)


def _like(lemmas: Iterable[str], forms: Iterable[str]) -> list[str]:
    """Forms that end as some lemma does, and otherwise as differently as they can."""
    endings = {lemma[-2:] for lemma in lemmas}
    fitting = {f[-5:]: f for f in forms if f[-2:] in endings and f.isalpha() and len(f) > 3}
    return [fitting[ending] for ending in sorted(fitting)][:: len(fitting) // _MOST_TRIED + 1]
