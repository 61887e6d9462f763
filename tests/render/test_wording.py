"""The marks on a sentence and on what came back."""

import random
from collections import Counter

import pytest
from support import sentence

from gfud.evaluate.roundtrip import Trip
from gfud.render import wording
from gfud.trees import Ast
from gfud.trees.sentence import MultiwordToken


def flat(text):
    rows = (f"{w} {w.lower().rstrip('s')} X {min(i, 1)} dep" for i, w in enumerate(text.split()))
    return sentence("\n".join(rows))


def shown(sent, back):
    sides = flat(sent), flat(back)
    marks = wording.compared(
        Trip(sides[0], Ast("?"), sides[1], (), Counter(), [], [], [], frozenset())
    )
    return [
        " ".join("/".join([word.form, *own.get(word.id, ())]) for word in side.words)
        for side, own in zip(sides, marks, strict=True)
    ]


@pytest.mark.parametrize(
    "expected",
    [
        ["Cats sleep , dogs bark ,", "cats sleep , dogs bark ,"],
        ["cats/changed sleep", "cat/changed sleep"],
        ["the/lost cats sleep", "cats sleep now/added"],
        ["today/moved the cats sleep", "the cats sleep today/moved"],
    ],
)
def test_each_difference_has_its_kind(expected):
    texts = (" ".join(word.split("/")[0] for word in side.split()) for side in expected)
    assert shown(*texts) == expected


def test_the_words_without_a_mark_are_the_same_on_both_sides():
    rng = random.Random(0)
    for _ in range(200):
        texts = (" ".join(rng.choices(["a", "as", "b", ","], k=rng.randint(1, 8))) for _ in "ab")
        sent, back = ([w for w in side.split() if "/" not in w] for side in shown(*texts))
        assert sent == back


def test_a_mark_on_a_part_of_a_token_and_text_that_stays_text():
    tree = flat("<i> do n't")
    tree.multiwords.append(MultiwordToken(2, 3, "don't", "_"))
    assert wording.words(tree, {}) == "&lt;i&gt; don&#x27;t"
    assert wording.words(tree, {3: {"lost": '"'}}).endswith(
        'do<mark class="lost" title="&quot;">n&#x27;t</mark>'
    )
