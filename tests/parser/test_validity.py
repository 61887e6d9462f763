from random import Random

import numpy as np
import pytest
from support import arcs, assert_valid, sentence

from gfud.formats import conllu
from gfud.learning.chain import Chain, Items
from gfud.parser.validity import are_valid, mended


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        (
            "cats _ NOUN 4 nsubj ; will _ AUX 4 aux ; soon _ ADV 2 advmod ; go _ VERB 0 root",
            "cats/4/nsubj will/4/aux soon/4/advmod go/0/root",
        ),
        (
            "we _ PRON 2 nsubj ; left _ VERB 0 root ; today _ NOUN 2 advmod",
            "we/2/nsubj left/0/root today/2/obl",
        ),
        (
            "old _ ADJ 3 amod ; , _ PUNCT 4 punct ; cats _ NOUN 4 nsubj ; sleep _ VERB 0 root",
            "old/3/amod ,/3/punct cats/4/nsubj sleep/0/root",
        ),
    ],
)
def test_a_tree_is_mended(rows, expected):
    assert [arcs(tree) for tree in mended([sentence(rows), sentence(rows)])] == [expected]


def test_only_a_treebank_that_keeps_ud_s_rules_has_its_parses_mended(toy_trees):
    assert are_valid(toy_trees)
    assert not are_valid([sentence("saw see VERB 0 root ; it it PRON 1 dobj")])
    assert not are_valid([sentence("left leave VERB 0 root ; today today NOUN 1 advmod")])


def test_word_salad_is_parsed_to_valid_ud(toy_model, toy_trees):
    random, forms = Random(1), [word.form for tree in toy_trees for word in tree]
    lines = [" ".join(random.choices(forms, k=12)) for _ in range(60)]
    assert_valid(conllu.dumps(toy_model.parse_text(lines, by_line=True)))


def test_of_two_subjects_the_surer_one_stays():
    chain = Chain([["nsubj"], ["obj"]], np.ones((1, 2)), 16)
    chain.weights[[0, 4, 8]] = 1, 3, 2  # three items, which all prefer the first class
    slots, groups = np.array([[0], [4], [8]], np.uint32), np.zeros(3, np.int32)
    chain._transitions[:] = 12
    items = Items(slots, groups, np.array([False, True, False]))
    assert chain.classify(items).tolist() == [0, 0, 0]
    assert chain.classify(items, [np.array([True, False])]).tolist() == [1, 0, 0]
