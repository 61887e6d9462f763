import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gfud import Ast, InputError, gft
from gfud.formats import probs

TREES = st.recursive(
    st.one_of(
        st.text(min_size=1).filter(lambda name: name != "?").map(Ast),
        st.text().map(Ast.literal),
        st.integers().map(Ast.literal),
        st.floats(-1e30, 1e30, allow_subnormal=False).map(Ast.literal),
    ),
    lambda trees: st.lists(trees, max_size=3).map(lambda args: Ast("F", tuple(args))),
)


@settings(derandomize=True, database=None, deadline=None)
@given(TREES)
def test_a_printed_tree_reads_back(tree):
    assert gft.decode(str(tree)) == tree


def test_trees_as_the_gf_shell_prints_them():
    session = (
        'Lang> gr | l -treebank\nLang: F (G "\\229") ?1\nLangEng: å b\n\n4 msec\n-- note\n(F x) y'
    )
    assert list(map(str, gft.loads(session))) == ['F (G "å") ?', "F x y"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("F (G x", "1:7: a closing parenthesis is missing"),
        ("F x)", "1:4: this parenthesis closes nothing"),
        ('F "x', "1:3: this quote is never closed"),
        ("<F x : C", "1:6: unexpected ':'"),
        ("(F x : C>", "1:6: this category closes nothing"),
        ('"\\x110000"', "1:1: .* is not a character"),
        ("F ()", "1:4: expected a tree"),
        ("F \\x -> x", "1:3: unexpected"),
    ],
)
def test_errors_have_their_column(text, message):
    with pytest.raises(InputError, match=message):
        gft.decode(text)


@pytest.mark.parametrize(
    ("written", "value"),
    [
        (r"caf\xe9", "café"),
        (r"caf\o351\&1", "café1"),
        (r"\SOH\SO\&H\DEL", "\x01\x0eH\x7f"),
        (r"\^A\^\\a\v", "\x01\x1c\a\v"),
        (r"one \  \line\  \ ", "one line "),
        (r"\1114111\\n\"", '\U0010ffff\\n"'),
    ],
)
def test_strings_have_haskells_escapes(written, value):
    assert gft.decode(f'F "{written}" x') == Ast("F", (Ast.literal(value), Ast("x")))


def test_a_tree_may_be_given_with_its_category():
    assert str(*gft.loads("<F <x:A> (G <H y : ListB >) : C>")) == "F x (G (H y))"


def test_a_treebank_in_the_layout_of_gf_wordnet():
    text = "abs: F x\neng: It is so\nswe:\nkey: 1 x 0-n\n\nabs* F y\neng* (no\n\nabs^ F z\nbul: да"
    assert list(map(str, gft.loads(text))) == ["F x", "F y", "F z"]


def test_probabilities_are_read_as_gf_reads_them():
    with pytest.warns(UserWarning) as said:
        found = probs.loads("a 0.9 -- common\nb\t1.0e-2 17\nalone\nit's 0\na 0.5--less")
    assert found == {"a": 0.5, "b": 0.01, "it's": 0}
    assert [str(warning.message)[:11] for warning in said] == ["<string>:3:", "<string>:5:"]


def test_the_quick_way_reads_nothing_otherwise_than_the_full_one():
    pieces = ["f", "g'", " ", " ", " (h", ")", "(", '"a"', '"a b"', '")"', "1", "?", "--", "å", "_"]
    rng, quick = random.Random(1), 0
    for _ in range(30_000):
        text = "".join(rng.choices(pieces, k=rng.randint(1, 9)))
        if tree := gft._as_printed(text):
            quick += 1
            assert tree == gft._in_full(text, None), text
    assert quick > 500
