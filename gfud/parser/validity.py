"""Holding a parser's trees to UD's universal constraints, by ``configs/ud/parsed.rules``."""

from __future__ import annotations

from collections.abc import Sequence

from gfud.rewrite.shipped import shipped_rules
from gfud.trees import Sentence
from gfud.trees.inventory import LABELS, TAGS

_RULES = "ud/parsed.rules"
_MOST_ROUNDS = 4
_SAMPLE = 500  # trees
_TOLERATED = 0.03


def are_valid(trees: Sequence[Sentence]) -> bool:
    """Whether a treebank is in UD v2 and has little to mend, as then its parser's trees should."""
    sample = trees[:: len(trees) // _SAMPLE + 1]
    if any(w.relation not in LABELS or w.upos not in TAGS for tree in sample for w in tree.words):
        return False
    return sum(mended([tree.copy()]) != [tree] for tree in sample) <= _TOLERATED * len(sample)


def mended(parses: Sequence[Sentence]) -> list[Sentence]:
    """Mend a sentence's parses in place, and give those that still differ."""
    distinct: list[Sentence] = []
    for parse in parses:
        for _ in range(_MOST_ROUNDS):  # a word may be moved to where another rule forbids it
            before = _arcs(parse)
            shipped_rules(_RULES).apply(parse)
            if _arcs(parse) == before:
                break
        if parse not in distinct:
            distinct.append(parse)
    return distinct


def _arcs(parse: Sentence) -> list[tuple[int | None, str]]:
    return [(word.head, word.deprel) for word in parse.words]
