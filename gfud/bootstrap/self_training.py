"""``train --corpus`` and ``lexicon --corpus``: trees for a plain text, with none to go by."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from gfud.bootstrap.generation.model import choose_model
from gfud.bootstrap.generation.treebank import Generator
from gfud.bridge.facade import Bridge
from gfud.errors import InputError, SetupError
from gfud.learning.progress import Progress, silently
from gfud.lexicon.corpus import tag_text
from gfud.lexicon.corpus.text import Text
from gfud.parallel import Jobs
from gfud.parser.settings import TrainingSettings
from gfud.parser.training import train
from gfud.paths import StrPath
from gfud.trees import Sentence

_FIRST = TrainingSettings(tagger=False, epochs=3)


def with_text(
    sentences: Iterable[Sentence],
    text: Text,
    settings: TrainingSettings,
    progress: Progress = silently,
) -> list[Sentence]:
    """The trees, and after them the text's: tagged as they are, and parsed by a parser of them."""
    trees = [sentence for sentence in sentences if sentence.words]
    if settings.delex:
        raise SetupError("a model with --delex has no use for the words of --corpus")
    for tree in trees:
        if any(word.upos == "_" for word in tree.words):
            raise InputError("--corpus needs trees whose words all have UPOS", tree.position)
    first = train(trees, replace(_FIRST, seed=settings.seed), progress=progress)
    return [*trees, *first.parse_all(tag_text(text, trees).sentences)]


def parsed_by_grammar(
    bridge: Bridge, grammar: StrPath | None, text: Text, jobs: Jobs = 1
) -> Sequence[Sentence]:
    """The text's trees, by the bridge's words and a parser of its generated sentences."""
    model = choose_model(bridge.grammar, grammar, None, None, prose=True)
    tagged, trees = Generator([bridge], model).tagged(text, jobs)
    return list(train(trees, replace(_FIRST, delex=True)).parse_all(tagged.sentences))
