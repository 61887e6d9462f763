"""Trees of UD v1, and of spaCy's English models, as UD v2 has them."""

from __future__ import annotations

from gfud.config.model import Config
from gfud.rewrite.shipped import shipped_rules
from gfud.trees import Sentence

V1_ONLY = frozenset(
    ["dobj", "nsubjpass", "csubjpass", "auxpass", "mwe", "name", "foreign", "remnant", "neg"]
)
"""The relations that v2 no longer has."""
_V2_ONLY = frozenset(["obj", "obl", "fixed", "flat", "orphan", "clf"])
SPACY_ONLY = frozenset(
    [
        *("prep", "pobj", "pcomp", "attr", "acomp", "agent", "dative", "oprd", "poss", "prt"),
        *("relcl", "npadvmod", "quantmod", "preconj", "predet", "intj", "meta"),
    ]
)
"""The relations of spaCy's English models that UD has never had."""
_SPACY_MARKS = {".": "PunctType", ",": "PunctType", "CC": "ConjType"}
"""Penn tags, each with a feature that spaCy gives it and English UD does not."""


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


def is_spacy(sentence: Sentence) -> bool:
    """Whether a tree has a label or a feature of spaCy's English alone, and no label of v2."""
    words = sentence.words
    if any(word.deprel in _V2_ONLY or ":" in word.deprel for word in words):
        return False
    return any(w.deprel in SPACY_ONLY or _SPACY_MARKS.get(w.xpos) in w.feats for w in words)


def labels_in(config: Config) -> set[str]:
    """The labels that a configuration gives to arguments and words."""
    labellings = [rule for rules in config.labellings.values() for rule in rules]
    labels = {
        slot.label for rules in (labellings, config.readings) for r in rules for slot in r.slots
    }
    return labels | {relabel.label for rule in config.concrete_rules for relabel in rule.relabels}


def is_for_v2(config: Config) -> bool:
    """Whether a configuration's labels and tags are UD's, with none of v1 among them."""
    labels = labels_in(config)
    return (
        config.guidelines != "none"
        and V1_ONLY.isdisjoint(labels)
        and "pobj" not in labels
        and all(rule.upos != "CONJ" for rule in config.category_rules)
    )


def as_v2(sentence: Sentence) -> Sentence:
    """A copy in v2, with the same words, if the tree is of v1 or of spaCy; else the sentence."""
    files: tuple[str, ...] = ()
    if is_spacy(sentence):
        files = ("spacy.rules",)
    elif is_v1(sentence):
        files = ("v1.labels", "v1.rules")
    # spaCy's models of other languages have UD's labels, but for this one.
    if not (files or any(word.deprel == "ROOT" for word in sentence.words)):
        return sentence
    if sentence.tree_fault():
        return sentence
    upgraded = sentence.copy()
    for word in upgraded.words:
        word.deprel = "root" if word.deprel == "ROOT" else word.deprel
    shipped_rules(*(f"ud/{name}" for name in files)).apply(upgraded)
    return upgraded
