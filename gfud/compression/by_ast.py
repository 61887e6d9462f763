"""Sentence compression without training: the sentence's AST, shortened and linearized."""

from __future__ import annotations

from gfud.bridge.facade import Bridge
from gfud.bridge.morphology import CONTENT_TAGS
from gfud.bridge.shortening import SEPARATORS, is_negative, shorten
from gfud.errors import InputError, SetupError
from gfud.trees import Sentence, Word
from gfud.trees.sentence import capitalised


def compress(bridge: Bridge, sentence: Sentence, length: int | None = None) -> str:
    """The text of the sentence's shortened AST.

    The grammar can only guess at the forms of words outside its lexicon, so a content word that
    shortening leaves unchanged is spelled as the sentence has it.
    """
    if bridge.concrete is None:
        raise SetupError("compression needs a language of the grammar, not --lang any")
    try:
        tree = bridge.ud2gf(sentence).tree
        # The grammar need not know which of its words are negative.
        negations = {word.lemma for word in sentence.words if is_negative(word)}
        whole, short = bridge.gf2ud(tree), bridge.gf2ud(shorten(bridge, tree, length, negations))
    except InputError as error:
        raise InputError(error.cause, error.position or sentence.position) from None
    spellings = {(word.lemma, word.form): _spelling(word, sentence) for word in whole.words}
    for word in short.words:
        word.form = spellings.get((word.lemma, word.form), word.form)
    # What a mark set off may be gone.
    text = short.spelled().lstrip(" " + "".join(SEPARATORS))
    return capitalised(text) if sentence.text[:1].isupper() else text


def _spelling(word: Word, sentence: Sentence) -> str:
    """The form of the sentence's word that is most like a word from the grammar."""

    def likeness(own: Word) -> tuple[bool, bool, int]:
        agreeing = len(own.feats.items() & word.feats.items())
        return own.form == word.form, own.form.lower() == word.form.lower(), agreeing

    alike = [own for own in sentence.words if own.lemma.lower() == word.lemma.lower()]
    return max(alike, key=likeness).form if alike and word.upos in CONTENT_TAGS else word.form
