"""Sentence compression without training: leave optional phrases out of the AST.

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
from gfud.errors import InputError, SetupError
from gfud.trees import Ast, Sentence, Word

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
_SEPARATORS = frozenset((",", ";", ":", "-", "--", "–", "—"))
_CONTENT_TAGS = frozenset(("ADJ", "ADV", "NOUN", "NUM", "PROPN", "VERB"))


class _Cut(NamedTuple):
    """Putting ``heir`` in the place of ``node`` removes ``words``. Lesser cuts are undone first."""

    rank: tuple[int, int]
    node: int
    heir: int
    words: frozenset[int]


def compress(bridge: Bridge, sentence: Sentence, length: int | None = None) -> str:
    """The text of the sentence's pruned AST.

    The grammar can only guess at the forms of words outside its lexicon, so a content word that
    pruning leaves unchanged is spelled as the sentence has it.
    """
    if bridge.concrete is None:
        raise SetupError("compression needs a language of the grammar, not --lang any")
    try:
        tree = bridge.ud2gf(sentence).tree
        # The grammar need not know which of its words are negative.
        negations = {word.lemma for word in sentence.words if _is_negative(word)}
        whole, short = bridge.gf2ud(tree), bridge.gf2ud(prune(bridge, tree, length, negations))
    except InputError as error:
        raise InputError(error.cause, error.position or sentence.position) from None
    spellings = {(word.lemma, word.form): _spelling(word, sentence) for word in whole.words}
    for word in short.words:
        word.form = spellings.get((word.lemma, word.form), word.form)
    # What a mark set off may be gone.
    text = short.spelled().lstrip(" " + "".join(_SEPARATORS))
    return text[:1].upper() + text[1:] if sentence.text[:1].isupper() else text


def prune(bridge: Bridge, tree: Ast, length: int | None = None, keep: Container[str] = ()) -> Ast:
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
    pruned: list[Ast] = []
    for at, (node, children) in enumerate(zip(nodes.trees, nodes.children, strict=True)):
        args = tuple(pruned[child] for child in children)
        pruned.append(pruned[heirs[at]] if at in heirs else node._replace(args=args))
    return pruned[-1]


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
    if all(word.relation == "punct" and word.form in _SEPARATORS for word in phrase):
        return _SEPARATOR, phrase[0].id
    ids = {word.id for word in phrase}
    tops = [
        word for word in phrase if word.head not in ids and word.relation not in ("punct", "cc")
    ]
    tiers = [_TIER_OF.get(word.deprel, _TIER_OF.get(word.relation, -1)) for word in tops]
    if not tops or -1 in tiers or any(word.deprel in ("nmod:poss", "obl:arg") for word in tops):
        return None
    if any(word.lemma in keep or _is_negative(word) for word in tops):
        return None
    top = tops[0]
    if top.relation == "dep":
        return _BACKUP, top.id
    fronted = top.relation in ("obl", "advcl") and top.id < (top.head or 0)
    aside = fronted or any(w.form in _SEPARATORS or w.form == "(" for w in (*before, phrase[0]))
    return max(*tiers, _ASIDE * aside), phrase[0].id


def _is_negative(word: Word) -> bool:
    return "Neg" in (word.feats.get("Polarity"), word.feats.get("PronType"))


def _spelling(word: Word, sentence: Sentence) -> str:
    """The form of the sentence's word that is most like a word from the grammar."""

    def likeness(own: Word) -> tuple[bool, bool, int]:
        agreeing = len(own.feats.items() & word.feats.items())
        return own.form == word.form, own.form.lower() == word.form.lower(), agreeing

    alike = [own for own in sentence.words if own.lemma.lower() == word.lemma.lower()]
    return max(alike, key=likeness).form if alike and word.upos in _CONTENT_TAGS else word.form
