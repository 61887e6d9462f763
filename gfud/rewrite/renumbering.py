"""Removing and inserting words, with all that refers to their ids kept true."""

from __future__ import annotations

from collections.abc import Sequence

from gfud.errors import InputError
from gfud.trees import EmptyNode, MultiwordToken, Sentence, Word
from gfud.trees.sentence import MAX_WORDS


def remove_words(sentence: Sentence, removed: Sequence[Word]) -> None:
    """Take out words on which no others depend. They get id 0."""
    gone = {word.id for word in removed}
    glued = {word.id for word in sentence.words if word.misc_value("SpaceAfter") == "No"}
    kept: list[Word] = []
    for word in sentence.words:
        if word.id not in gone:
            kept.append(word)
        elif kept and word.id not in glued and kept[-1].id in glued:
            kept[-1].set_misc("SpaceAfter", None)  # "yes, sir" without its comma
    renumber(sentence, kept)
    for word in removed:
        word.id = 0


def insert_word(sentence: Sentence, new: Word, head: Word, after: bool) -> None:
    """Put a word of id 0 next to its head."""
    if len(sentence.words) >= MAX_WORDS:
        raise InputError(f"the rules grow the sentence past {MAX_WORDS:,} words", sentence.position)
    at = head.id - 1 + after
    new.head = head.id
    renumber(sentence, [*sentence.words[:at], new, *sentence.words[at:]])


def renumber(sentence: Sentence, words: list[Word]) -> None:
    """Make these the sentence's words. Their heads must be among them."""
    ids = {word.id: number for number, word in enumerate(words, 1)} | {0: 0}
    names = {str(old): str(new) for old, new in ids.items()}
    nodes: list[EmptyNode] = []
    for node in sentence.empty_nodes:
        after = max(new for old, new in ids.items() if old <= node.after)
        number = 1 + sum(other.after == after for other in nodes)
        names[f"{node.after}.{node.number}"] = f"{after}.{number}"
        nodes.append(EmptyNode(after, number, node.columns))

    def enhanced(deps: str) -> str:
        arcs = (arc.partition(":") for arc in deps.split("|"))
        return "|".join(f"{names[head]}:{label}" for head, _, label in arcs if head in names) or "_"

    sentence.empty_nodes[:] = [
        node._replace(columns=(*node.columns[:7], enhanced(node.columns[7]), *node.columns[8:]))
        for node in nodes
    ]
    sentence.multiwords[:] = [
        MultiwordToken(ids[token.first], ids[token.last], *token[2:])
        for token in sentence.multiwords
        if all(old in ids for old in range(token.first, token.last + 1))
        and ids[token.last] - ids[token.first] == token.last - token.first
    ]
    for number, word in enumerate(words, 1):
        word.id, word.deps = number, enhanced(word.deps)
        word.head = word.head and ids[word.head]
        if word.extra and not sentence.columns:  # CoNLL-X's projective head
            word.extra = (names.get(word.extra[0], str(word.head or 0)), *word.extra[1:])
    sentence.words[:] = words
    if sentence.meta("text") is not None:
        sentence.set_meta("text", sentence.spelled())
