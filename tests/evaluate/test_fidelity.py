from collections import Counter
from random import Random

import pytest
import sacrebleu
from support import sentence

from gfud import Sentence, Word
from gfud.evaluate import fidelity

SENT = sentence(
    "Then then ADV 4 advmod ; geese goose NOUN 4 nsubj Number=Plur ; "
    "had have AUX 4 aux Tense=Past ; grown grow VERB 0 root VerbForm=Part ; . . PUNCT 4 punct"
)
BACK = sentence(
    "goose goose NOUN 2 nsubj Number=Sing ; growed grow VERB 0 root VerbForm=Part ; "
    "then then ADV 2 advmod ; . . PUNCT 2 punct"
)


def test_forms_and_features_are_counted_without_punctuation():
    counts = fidelity.counted(SENT, BACK)
    assert fidelity.f1(counts, "forms") == pytest.approx(100 * 2 * 1 / (4 + 3))
    assert fidelity.f1(counts, "features") == pytest.approx(100 * 2 * 1 / (3 + 2))


def test_each_lost_form_and_each_move_has_its_cause():
    pairs = fidelity.aligned(SENT, BACK)
    assert [(d.word.form, d.cause) for d in fidelity.lost_forms(SENT, BACK, pairs, {2})] == [
        ("geese", "NOUN Number=Plur becomes Sing"),
        ("had", "AUX as aux is lost"),
        ("grown", "VERB string gets another form"),
    ]
    [moved] = fidelity.order_changes(SENT, pairs)
    assert (moved.word.form, moved.cause) == ("Then", "advmod moves after its VERB")


@pytest.mark.parametrize("seed", range(5))
def test_bleu_is_sacrebleus(seed):
    random = Random(seed)
    texts = [[random.choices("abc", k=random.randint(1, 12)) for _ in range(40)] for _ in range(2)]
    counts = Counter()
    for pair in zip(*texts, strict=True):
        sent, back = (Sentence([Word(i, form) for i, form in enumerate(t, 1)]) for t in pair)
        counts.update(fidelity.counted(sent, back))
    references, returned = ([" ".join(text) for text in side] for side in texts)
    oracle = sacrebleu.corpus_bleu(returned, [references], tokenize="none", smooth_method="none")
    assert fidelity.bleu(counts) == pytest.approx(oracle.score)
