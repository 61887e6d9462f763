"""What the actions of a rewrite rule do. Each leaves a tree."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from gfud.config.conditions import holds, value_of
from gfud.config.rewrite.model import Action, Term, Value
from gfud.rewrite.punctuation import punctuate, settle
from gfud.rewrite.renumbering import insert_word, remove_words
from gfud.rewrite.search import Binding
from gfud.rewrite.tree import Tree
from gfud.trees import Word


def keeps_tree(moves: Sequence[Action], binding: Binding, tree: Tree) -> bool:
    """Whether these actions, one after another, make no cycle and leave a root."""
    heads: dict[int, int] = {}

    def head(at: int) -> int:
        return heads[at] if at in heads else tree.words[at - 1].head or 0

    for action in moves:
        if action.name not in binding or (action.other and action.other not in binding):
            continue  # a word that is yet to be inserted
        word = binding[action.name].id
        other = binding[action.other].id if action.other else head(word)
        if action.verb == "delete":
            if len(tree.words) == 1:
                return False
        elif not other:
            return False
        elif action.verb != "prune":
            at = other
            while at and at != word:
                at = head(at)
            if at:
                return False
            if action.verb == "promote":
                heads |= {w.id: word for w in _taken(action, other, tree) if head(w.id) == other}
                heads[word], heads[other] = head(other), word
            else:
                heads[word] = other
    return True


def performer(action: Action) -> Callable[[Binding, Tree], None]:
    """What does an action. Most set a feature, or copy one, and these have a short way."""
    verb, name, _, attribute, value, _ = action
    if verb == "set" and _is_feature(attribute):
        if not isinstance(value, Term):
            return partial(_set_feature, name, attribute, value)
        if _is_feature(value.part):
            return partial(_copy_feature, name, attribute, *value)
    return partial(_perform, action)


def _is_feature(attribute: str) -> bool:
    return attribute[:1].isupper()


def _set_feature(name: str, feature: str, value: str | None, binding: Binding, tree: Tree) -> None:
    word = binding[name]
    if word.id:
        tree.set_feature(word, feature, value)


def _copy_feature(
    name: str, feature: str, source: str, theirs: str, binding: Binding, tree: Tree
) -> None:
    word, value = binding[name], binding[source].feats.get(theirs)
    if value is not None and word.id:
        tree.set_feature(word, feature, value)


def _perform(action: Action, binding: Binding, tree: Tree) -> None:
    """Do one action, unless an earlier one has removed its words or made it impossible."""
    verb, word = action.verb, binding[action.name]
    if verb == "insert":
        binding[action.other] = new = Word(0, str(action.value), deprel="dep")
        if word.id:
            insert_word(tree.sentence, new, word, action.attribute == "after")
            tree.refresh()
    elif not word.id:
        return
    elif verb == "set":
        value = _text(action.value, binding)
        if value is not None or action.value is None:
            tree.set(word, action.attribute, value)
    elif verb == "settle":
        settle(word, tree)
    elif verb == "punctuate":
        punctuate(word, tree)
    elif verb in ("prune", "delete"):
        _remove(word, verb == "prune", tree)
    elif action.other or word.head:
        other = binding[action.other] if action.other else tree.words[(word.head or 0) - 1]
        if not other.id or other is word or tree.dominates(word, other):
            return
        if verb == "attach":
            tree.move(word, other.id)
        else:
            _promote(word, other, _text(action.value, binding) or word.deprel, action, tree)


def _text(value: Value, binding: Binding) -> str | None:
    return value_of(binding[value.name], value.part) if isinstance(value, Term) else value


def _taken(action: Action, over: int, tree: Tree) -> list[Word]:
    if action.taking is None:
        return []
    return [word for word in tree.below[over] if holds(action.taking, word, tree.below)]


def _promote(word: Word, over: Word, label: str, action: Action, tree: Tree) -> None:
    for taken in _taken(action, over.id, tree):
        if taken is not word:
            tree.move(taken, word.id)
    tree.move(word, over.head)
    tree.set(word, "label", over.deprel)
    tree.move(over, word.id)
    tree.set(over, "label", label)


def _remove(word: Word, with_subtree: bool, tree: Tree) -> None:
    orphans, head = tree.below[word.id][:], word.head
    if not head and (with_subtree or not orphans):
        if head == 0 or len(tree.words) == 1:
            return
    elif not with_subtree:
        if not head:
            heir = min(orphans, key=lambda orphan: orphan.relation == "punct")
            heir.head, heir.deprel, head = head, word.deprel, heir.id
            orphans = [orphan for orphan in orphans if orphan is not heir]
        for orphan in orphans:
            orphan.head = head
    remove_words(tree.sentence, [word, *(tree.descendants(word) if with_subtree else ())])
    tree.refresh()
