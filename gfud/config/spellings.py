"""Rules are read in NFC, but a grammar keeps its own spelling of Devanagari or Arabic marks."""

from __future__ import annotations

from collections import defaultdict
from unicodedata import combining, is_normalized, normalize

from gfud.config.model import Config
from gfud.grammar import Concrete


def add_spellings(config: Config, concrete: Concrete) -> None:
    """Let each rule that names a word also name it as the language spells it."""
    named = [op.words for rule in config.concrete_rules for op in rule.relabels]
    named += [rule.forms for rule in config.word_rules]
    if not any(map(combining, set("".join(frozenset().union(*named))))):
        return
    spellings: dict[str, set[str]] = defaultdict(set)
    for symbols in concrete.tables.sequences:
        for symbol in symbols:
            if type(symbol) is str and not is_normalized("NFC", symbol):
                for word in symbol.split():
                    spellings[normalize("NFC", word)].add(word)

    def spelled(words: frozenset[str]) -> frozenset[str]:
        return words.union(*(spellings.get(word, ()) for word in words))

    config.concrete_rules[:] = [
        rule._replace(relabels=tuple(op._replace(words=spelled(op.words)) for op in rule.relabels))
        for rule in config.concrete_rules
    ]
    config.word_rules[:] = [rule._replace(forms=spelled(rule.forms)) for rule in config.word_rules]
