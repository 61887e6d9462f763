"""Real sentences come back. The lexicon has taken nothing from these files."""

import pytest
from support import built_in

from gfud import conllu

MEASURES = ("forms_back", "features_back", "bleu", "in_lexicon", "well_typed")
FLOORS = {"en": (99, 90, 94, 85, 100), "sv": (98, 97, 93, 74, 100), "fi": (97, 97, 90, 79, 100)}


@pytest.mark.parametrize("lang", FLOORS)
def test_every_other_sentence_of_pud(data, lang):
    sentences = list(conllu.load(data / "ud" / f"{lang}_pud-ud-test.conllu"))[::2]
    scores = built_in(lang).roundtrip(sentences)
    floors = dict(zip(MEASURES, FLOORS[lang], strict=True))
    assert {name: scores[name] for name in floors if scores[name] < floors[name]} == {}
