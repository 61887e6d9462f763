"""Attaching punctuation as UD demands: as a leaf, with no gap under its arc, and in no gap.

Marks are settled from left to right, so each ignores the marks after it, which are yet to move.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import takewhile

from gfud.rewrite.tree import Tree
from gfud.trees import Word

_CLOSERS = {"(": ")", "[": "]", "{": "}", "«": "»", "»": "«»", "“": "”", "„": "”“", "”": "”"}
_CLOSERS |= {"‘": "’", "‚": "‘’", '"': '"', "'": "'", "¿": "?", "¡": "!", "「": "」", "（": "）"}
_PENN_QUOTES = {"``": "“", "''": "”", "`": "'"}


def punctuate(mark: Word, tree: Tree) -> None:
    """Attach the mark where UD's guidelines put it, whatever its head was.

    A bracket or quote goes to the top of what it encloses, and any other mark to the phrase that
    it sets off: the lower of the two that meet at it, or one that a like mark has opened.
    """
    if not mark.head:
        return
    _lift_dependents(mark, tree)
    before, after = _neighbours(mark, tree)
    left = list(takewhile(lambda word: word.id < mark.id, before))
    right = list(takewhile(lambda word: word.id > mark.id, after))
    if enclosed := _enclosed(mark, tree):
        head = min(enclosed, key=lambda word: sum(1 for _ in tree.ancestors(word)))
    elif not left or not right:
        head = (left or right)[-1]
    else:
        opened = [
            word
            for word in left
            if word.relation not in ("conj", "root", "flat", "compound")
            and any(w.form == mark.form and w.id < word.id for w in tree.below[word.id][:1])
        ]
        if opened and right[-1].relation != "conj":
            head = opened[-1]
        else:
            head = right[-1] if tree.dominates(left[-1], right[-1]) else left[-1]
    tree.move(mark, head.id)
    settle(mark, tree)


def _enclosed(mark: Word, tree: Tree) -> list[Word]:
    """The words between this mark and its partner, if it has one."""
    opened: list[tuple[str, Word]] = []
    for word in tree.index["label"].get("punct", ()):
        form = _PENN_QUOTES.get(word.form, word.form)
        if opened and form in tuple(opened[-1][0]):
            opener = opened.pop()[1]
            if mark is word or mark is opener:
                return [w for w in tree.words[opener.id : word.id - 1] if not _is_mark(w)]
        elif form in _CLOSERS:
            opened.append((_CLOSERS[form], word))
    return []


def _lift_dependents(mark: Word, tree: Tree) -> None:
    below = tree.below
    for other in (mark, *tree.index["label"].get("punct", ())):
        if below[other.id] and other.head:
            for dependent in below[other.id]:
                tree.move(dependent, other.head)


def settle(mark: Word, tree: Tree) -> None:
    """Leave the mark if it is well attached; else move it as short a way in the tree as will do."""
    if not mark.head:
        return
    _lift_dependents(mark, tree)  # of all marks: the other words must be in their final places
    head = tree.words[mark.head - 1]
    if _fits(mark, head, tree):
        return
    steps = {word.id: n for n, word in enumerate([head, *tree.ancestors(head)])}
    options = []
    for line in _neighbours(mark, tree):
        meet = next((n for n, word in enumerate(line) if word.id in steps), len(line) - 1)
        options += [
            (abs(meet - n) + steps.get(line[meet].id, 0), abs(word.id - mark.id), word.id)
            for n, word in enumerate(line)
        ]
    for *_, new in sorted(options):
        if _fits(mark, tree.words[new - 1], tree):
            tree.move(mark, new)
            return


def _neighbours(mark: Word, tree: Tree) -> Iterator[list[Word]]:
    """On each side, the nearest word that is no mark, and then its ancestors."""
    for side in (tree.words[: mark.id - 1][::-1], tree.words[mark.id :]):
        near = next((word for word in side if not _is_mark(word)), None)
        yield [near, *tree.ancestors(near)] if near else []


def _is_mark(word: Word) -> bool:
    return word.relation == "punct" and word.head != 0


def _fits(mark: Word, head: Word, tree: Tree) -> bool:
    low, high = sorted((mark.id, head.id))
    side = 1 if head.id < mark.id else -1
    for word in tree.words[low : high - 1]:
        if word.id > mark.id and _is_mark(word):
            continue
        above = word.head or 0
        inside = low < above < high or above == head.id
        if not inside and ((above - mark.id) * side > 0 or not tree.dominates(head, word)):
            return False
        for lower in tree.below[word.id]:
            if (lower.id - mark.id) * side > 0 and not (lower.id > mark.id and _is_mark(lower)):
                return False
    return True
