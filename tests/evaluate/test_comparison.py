import json
from itertools import product

import pytest
from support import sentence

from gfud.evaluate.comparison import compare, mcnemar
from gfud.formats import conllu

GOLD = sentence("The the DET 2 det ; wug wug NOUN 3 nsubj ; sleeps sleep VERB 0 root")
WRONG = sentence("The the DET 3 det ; wug wug ADJ 3 obj ; sleeps sleep VERB 0 root")
TRAINING = sentence("the the DET 2 det ; cat cat NOUN 3 nsubj ; sleeps sleep VERB 0 root")


def test_unknown_words_are_scored_apart():
    found = compare([GOLD], [WRONG], training=[TRAINING])
    assert found["all"]["UPOS"] == {"system": 66.67}
    assert found["unknown"] == {
        "words": 1,
        "UAS": {"system": 100},
        "LAS": {"system": 0},
        "UPOS": {"system": 0},
    }


def test_two_systems_are_compared_word_by_word():
    found = compare([GOLD] * 3, [GOLD] * 3, baseline=[WRONG] * 3)["all"]["LAS"]
    assert found == {
        "system": 100,
        "baseline": 33.33,
        "wins": 6,
        "losses": 0,
        "p": pytest.approx(1 / 32),
    }


@pytest.mark.parametrize(("wins", "losses"), [(0, 0), (1, 0), (3, 3), (2, 7), (9, 1)])
def test_the_p_value_is_the_share_of_coin_tosses_as_uneven(wins, losses):
    tosses = list(product((1, -1), repeat=wins + losses))
    uneven = sum(abs(sum(toss)) >= abs(wins - losses) for toss in tosses)
    assert mcnemar(wins, losses) == pytest.approx(uneven / len(tosses))


def test_eval_adds_the_comparison_to_its_report(gfud, tmp_path):
    for name, tree in (("gold", GOLD), ("wrong", WRONG), ("train", TRAINING)):
        (tmp_path / name).write_text(conllu.encode(tree))
    call = ("eval", "gold", "gold", "--baseline", "wrong", "--train", "train")
    last = gfud(*call).stdout.splitlines()[-1]
    assert last.split() == ["unknown", "UPOS", "1", "100.00", "0.00", "1", "0", "1"]
    figures = json.loads(gfud(*call, "--json").stdout)
    assert (figures["UAS"], figures["all"]["UAS"]["baseline"]) == (100, 66.67)
