from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import sentence

from gfud.formats import conllu
from gfud.parser.tagging.tokeniser import Tokeniser
from gfud.trees import MultiwordToken


def words(sentences):
    return [" ".join(word.form for word in s.words) for s in sentences]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "A cat sees a dog. The girls hear\na bird.",
            ["A cat sees a dog .", "The girls hear a bird ."],
        ),
        ("the cats\n\nthe dogs", ["the cats", "the dogs"]),
        ("The cats don't see a dog.", ["The cats do n't see a dog ."]),
        ("\n  \n", []),
    ],
)
def test_text_is_divided_as_in_training(toy_model, text, expected):
    assert words(toy_model.tokenise(text)) == expected


def test_each_line_can_be_a_sentence(toy_model):
    found = toy_model.tokenise("A cat. A dog\n\nthe birds", by_line=True)
    assert words(found) == ["A cat . A dog", "the birds"]


def test_without_examples_the_rule_decides():
    tokeniser = Tokeniser.train([sentence("cats cat NOUN 2 nsubj ; sleep sleep VERB 0 root")], 1)
    text = "Pay 3.50 (in B2), see http://a.org/x?y=1. Isn't it so... maybe?"
    assert words(tokeniser.sentences(text.split())) == [
        "Pay 3.50 ( in B2 ) , see http://a.org/x?y=1 .",
        "Isn't it so ... maybe ?",
    ]


def test_multiword_tokens_are_learned_and_clitics_spread_to_new_words():
    trees = []
    for token, first, second in [("zum", "zu", "dem"), *((f"{n}'s", n, "'s") for n in "abc")]:
        trees.append(sentence(f"{first} _ X 0 root ; {second} _ X 1 dep"))
        trees[-1].multiwords.append(MultiwordToken(1, 2, token))
    [found] = Tokeniser.train(trees, 1).sentences(["Zum", "Mary's"], split=False)
    assert words([found]) == ["Zu dem Mary 's"]
    assert found.spelled() == "Zum Mary's"


def test_a_script_without_spaces_is_learned():
    tree = sentence("小猫 _ NOUN 2 nsubj ; 睡觉 _ VERB 0 root ; 。 _ PUNCT 2 punct")
    for word in tree.words:
        word.misc = "SpaceAfter=No"
    found = Tokeniser.train([tree] * 4, 1).sentences(["小猫睡觉。小猫睡觉。"])
    assert words(found) == ["小猫 睡觉 。"] * 2


@pytest.mark.parametrize("space", ["", " "])
def test_a_chinese_stop_ends_a_sentence_whether_or_not_a_space_follows(space):
    tree = sentence("小猫 _ NOUN 2 nsubj ; 睡觉 _ VERB 0 root ; 。 _ PUNCT 2 punct")
    for word in tree.words[:-1]:
        word.misc = "SpaceAfter=No"
    texts = ["小猫睡觉。", "「小猫睡觉！」", "小猫睡觉?", "ねこがねる｡", "小猫３．５。"]
    found = Tokeniser.train([tree] * 4, 1).sentences(space.join(texts).split())
    assert [s.spelled() for s in found] == texts


def test_words_that_hold_spaces_are_learned():
    trees = []
    for verb, thing in product(["đọc", "mua"], ["sách", "báo", "tạp~chí"]):
        rows = f"học~sinh _ NOUN 2 nsubj ; {verb} _ VERB 0 root ; {thing} _ NOUN 2 obj"
        trees.append(sentence(rows + " ; . . PUNCT 2 punct"))
        for word in trees[-1].words:
            word.form = word.form.replace("~", " ")
    tokeniser = Tokeniser.train(trees, 1)
    [found] = tokeniser.sentences(["học", "sinh", "đọc", "tạp", "chí", "."])
    assert [word.form for word in found] == ["học sinh", "đọc", "tạp chí", "."]
    [cut] = tokeniser.sentences(["mua", "học"])
    assert [word.form for word in cut] == ["mua", "học"]


def test_endless_text_is_cut_into_sentences_that_can_be_parsed(toy_model):
    lengths = [len(s.words) for s in toy_model.tokenise("cat " * 9000, by_line=True)]
    assert sum(lengths) == 9000 and max(lengths) == 500


@settings(derandomize=True, deadline=None, database=None)
@given(st.text() | st.text("aZ1 .'#_\t\n\u0301\u00a0İ"))
def test_any_text_comes_out_whole_as_readable_conllu(toy_model, text):
    trees = conllu.loads(conllu.dumps(toy_model.parse_text(text)))
    assert "".join(token.form for tree in trees for token in tree.tokens()) == "".join(text.split())
