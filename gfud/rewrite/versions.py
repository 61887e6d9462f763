"""Trees of UD v1 as UD v2 has them."""

from __future__ import annotations

from functools import cache

from gfud.config.model import Config
from gfud.config.rewrite.reading import parse_rewrite
from gfud.config.source import Source
from gfud.paths import shipped
from gfud.rewrite.rewriter import Rewriter
from gfud.trees import Sentence

V1_ONLY = frozenset(
    ["dobj", "nsubjpass", "csubjpass", "auxpass", "mwe", "name", "foreign", "remnant", "neg"]
)
"""The relations that v2 no longer has."""
_V2_ONLY = frozenset(["obj", "obl", "fixed", "flat", "orphan", "clf"])


def is_v1(sentence: Sentence) -> bool:
    """Whether a tree has a label or tag of v1 alone, or else a verb's ``nmod`` and none of v2."""
    words = sentence.words
    relations = {word.relation for word in words}
    if not V1_ONLY.isdisjoint(relations) or any(word.upos == "CONJ" for word in words):
        return True
    return _V2_ONLY.isdisjoint(relations) and any(
        word.deprel == "nmod" and word.head and words[word.head - 1].upos == "VERB"
        for word in words
    )


def is_for_v2(config: Config) -> bool:
    """Whether a configuration's labels and tags are UD's, with none of v1 among them."""
    labellings = [rule for rules in config.labellings.values() for rule in rules]
    labels = {
        slot.label for rules in (labellings, config.readings) for r in rules for slot in r.slots
    }
    labels |= {relabel.label for rule in config.concrete_rules for relabel in rule.relabels}
    return (
        config.guidelines != "none"
        and V1_ONLY.isdisjoint(labels)
        and all(rule.upos != "CONJ" for rule in config.category_rules)
    )


def as_v2(sentence: Sentence) -> Sentence:
    """A copy in v2 if the tree is of v1, with the same words; else the sentence itself."""
    if not is_v1(sentence) or sentence.tree_fault():
        return sentence
    upgraded = sentence.copy()
    _upgrader().apply(upgraded)
    return upgraded


@cache
def _upgrader() -> Rewriter:
    source, folder = Source(), shipped("configs") / "ud"
    files = (source.statements(folder / name) for name in ("v1.labels", "v1.rules"))
    return Rewriter(parse_rewrite(statement) for file in files for statement in file)
