"""Words that a grammar writes in pieces, as some do with each character or with an ending."""

from __future__ import annotations

from gfud.rewrite.renumbering import renumber
from gfud.trees import Sentence, Word


def mended(sentence: Sentence) -> Sentence:
    """The same sentence, now with each ``goeswith`` word as a part of the word before it."""
    if all(word.deprel != "goeswith" for word in sentence.words):
        return sentence
    inside = {at for token in sentence.multiwords for at in range(token.first, token.last + 1)}
    kept: list[Word] = []
    wholes = {0: 0}
    for word in sentence.words:
        if (
            word.deprel == "goeswith"
            and kept
            and word.head == kept[-1].id
            and word.id not in inside
        ):
            whole = kept[-1]
            bare = whole.lemma == whole.form
            whole.form += word.form
            whole.lemma = whole.form if bare else whole.lemma.replace(" ", "")
            whole.misc = word.misc
            whole.feats.pop("Typo", None)
        else:
            kept.append(word)
        wholes[word.id] = kept[-1].id
    for word in kept:
        word.head = wholes[word.head or 0]
    renumber(sentence, kept)
    return sentence
