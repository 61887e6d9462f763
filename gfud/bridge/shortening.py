"""Leaving optional phrases out of an AST, for compression and for augmentation.

A node gives way only to a descendant of its own category, so the tree stays well-typed, and the
grammar sees to agreement, articles and word order in what is left. The configuration's labels
tell what is optional, so nothing here knows the functions of any one grammar.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Container, Iterator
from typing import NamedTuple

from gfud.bridge.ast2dep import Conversion
from gfud.bridge.facade import Bridge
from gfud.trees import Ast, Word

_TIERS = (
    "obl nmod appos",
    "amod advmod acl",
    "advcl conj",
    "acl:relcl",
    "parataxis discourse vocative dislocated list dep",
)
"""The labels of optional phrases, from the most telling to the least. Backups come as ``dep``."""
_TIER_OF = {label: tier for tier, labels in enumerate(_TIERS) for label in labels.split()}
_ASIDE = 3
"""The tier of a phrase that is set off by punctuation, or stands before its clause."""
_BACKUP, _SEPARATOR = -1, -2
SEPARATORS = frozenset((",", ";", ":", "-", "--", "–", "—"))


class _Cut(NamedTuple):
    """Putting ``heir`` in the place of ``node`` removes ``words``. Lesser cuts are undone first."""

    rank: tuple[int, int]
    node: int
    heir: int
    words: frozenset[int]


def shorten(bridge: Bridge, tree: Ast, length: int | None = None, keep: Container[str] = ()) -> Ast:
    """The tree with at most ``length`` words, by default half, or else as few as it can have.

    All optional phrases are cut, and the most telling put back while they fit: quadratic in the
    number of such phrases. Backups never come back. Negations stay, and the lemmas in ``keep``.
    """
    conversion = bridge.ast2dep.convert(tree, category=bridge.category)
    size = len(conversion.origins)
    found = sorted(_cuts(conversion, keep))
    cuts = [cut for cut in found if cut.rank[0] != _SEPARATOR]
    cut_by = Counter(word for cut in cuts for word in cut.words)
    room = (length or (size + 1) // 2) - (size - len(cut_by))

    def gain(cut: _Cut) -> int:
        return sum(cut_by[word] == 1 for word in cut.words)

    while undone := next((c for c in cuts if c.rank[0] != _BACKUP and 0 < gain(c) <= room), None):
        room -= gain(undone)
        cut_by.subtract(undone.words)
        cuts.remove(undone)
    # Of the two commas around an aside, one often belongs to its head.
    beside = {
        word + step
        for cut in cuts
        if cut.rank[0] >= _ASIDE
        for word in cut.words
        for step in (-1, 1)
    }
    cuts += [cut for cut in found if cut.rank[0] == _SEPARATOR and cut.words <= beside]
    heirs = {cut.node: cut.heir for cut in cuts}
    nodes = conversion.decorated.nodes
    shortened: list[Ast] = []
    for at, (node, children) in enumerate(zip(nodes.trees, nodes.children, strict=True)):
        args = tuple(shortened[child] for child in children)
        shortened.append(shortened[heirs[at]] if at in heirs else node._replace(args=args))
    return shortened[-1]


def _cuts(conversion: Conversion, keep: Container[str]) -> Iterator[_Cut]:
    nodes, labels = conversion.decorated.nodes, conversion.decorated.labels
    words = [word for word, _ in conversion.origins]
    below: list[set[int]] = [set() for _ in nodes.trees]
    for i, (_, token) in enumerate(conversion.origins):
        below[conversion.arcs.tokens[token].node].add(i)
    for node, children in enumerate(nodes.children):
        below[node].update(*(below[child] for child in children))
        heir = node
        while nodes.children[heir] and labels[heir].head >= 0:
            heir = nodes.children[heir][labels[heir].head]
            if nodes.categories[heir] == nodes.categories[node]:
                removed = sorted(below[node] - below[heir])
                if rank := removed and _rank(
                    [words[i] for i in removed], words[: removed[0]][-1:], keep
                ):
                    yield _Cut(rank, node, heir, frozenset(removed))
                break


def _rank(phrase: list[Word], before: list[Word], keep: Container[str]) -> tuple[int, int] | None:
    """The tier and place of an optional phrase, a backup or a separator; else None."""
    if all(word.relation == "punct" and word.form in SEPARATORS for word in phrase):
        return _SEPARATOR, phrase[0].id
    ids = {word.id for word in phrase}
    tops = [
        word for word in phrase if word.head not in ids and word.relation not in ("punct", "cc")
    ]
    tiers = [_TIER_OF.get(word.deprel, _TIER_OF.get(word.relation, -1)) for word in tops]
    if not tops or -1 in tiers or any(word.deprel in ("nmod:poss", "obl:arg") for word in tops):
        return None
    if any(word.lemma in keep or is_negative(word) for word in tops):
        return None
    top = tops[0]
    if top.relation == "dep":
        return _BACKUP, top.id
    fronted = top.relation in ("obl", "advcl") and top.id < (top.head or 0)
    aside = fronted or any(w.form in SEPARATORS or w.form == "(" for w in (*before, phrase[0]))
    return max(*tiers, _ASIDE * aside), phrase[0].id


def is_negative(word: Word) -> bool:
    return "Neg" in (word.feats.get("Polarity"), word.feats.get("PronType"))
