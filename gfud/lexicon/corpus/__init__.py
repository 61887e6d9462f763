"""The lemmas, tags and features of a plain text, from some trees and perhaps a grammar.

The trees are usually generated. `text` cuts the text into words. `states` has what the trees tell
of word order, and `dictionary` the words that are known. `readings` lists what each form could be,
by `endings` and `spelling`. `inference` chooses among the readings.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from gfud.bridge.facade import Bridge
from gfud.lexicon.corpus.dictionary import Dictionary
from gfud.lexicon.corpus.inference import Inference
from gfud.lexicon.corpus.readings import Readings
from gfud.lexicon.corpus.states import States
from gfud.lexicon.corpus.text import Text
from gfud.trees import Sentence


class Tagged(NamedTuple):
    """A text's sentences, without trees. ``numbers`` has each word's among the ``states``."""

    sentences: list[Sentence]
    numbers: list[list[int]]
    states: States


def tag_text(text: Text, trees: Sequence[Sentence], bridge: Bridge | None = None) -> Tagged:
    """The text, divided and tagged as the trees are. A bridge adds its entries and paradigms."""
    sentences = text.sentences(trees)
    dictionary = Dictionary(trees)
    if bridge:
        dictionary.add_grammar(bridge, {w.form.lower() for s in sentences for w in s.words})
    states = States(trees, dictionary.genders)
    readings = Readings(sentences, states, dictionary)
    chosen = iter(Inference(readings, states).best_readings())
    numbers: list[list[int]] = []
    for sentence in sentences:
        numbers.append([readings.describe(word, next(chosen)) for word in sentence.words])
    return Tagged(sentences, numbers, states)
