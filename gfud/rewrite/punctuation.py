"""Attaching punctuation as UD demands: as a leaf, with no gap under its arc, and in no gap.

Marks are settled from left to right, so each ignores the marks after it, which are yet to move.
"""

from __future__ import annotations

from gfud.rewrite.tree import Tree
from gfud.trees import Word


def settle(mark: Word, tree: Tree) -> None:
    """Leave the mark if it is well attached; else move it as short a way in the tree as will do."""
    if not mark.head:
        return
    for other in (mark, *tree.index["label"].get("punct", ())):  # their words must be in place
        for dependent in tree.below[other.id] if other.head else ():
            tree.move(dependent, other.head)
    head = tree.words[mark.head - 1]
    if _fits(mark, head, tree):
        return
    steps = {word.id: n for n, word in enumerate([head, *tree.ancestors(head)])}
    options = []
    for side in (tree.words[: mark.id - 1][::-1], tree.words[mark.id :]):
        if neighbour := next((word for word in side if not _is_mark(word)), None):
            line = [neighbour, *tree.ancestors(neighbour)]
            meet = next((n for n, word in enumerate(line) if word.id in steps), len(line) - 1)
            options += [
                (abs(meet - n) + steps.get(line[meet].id, 0), abs(word.id - mark.id), word.id)
                for n, word in enumerate(line)
                if not _is_mark(word) and word is not mark
            ]
    for *_, new in sorted(options):
        if _fits(mark, tree.words[new - 1], tree):
            tree.move(mark, new)
            return


def _is_mark(word: Word) -> bool:
    return word.deprel.startswith("punct") and word.head != 0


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
