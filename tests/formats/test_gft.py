import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gfud import Ast, InputError, gft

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
        ("F ()", "1:4: expected a tree"),
        ("F \\x -> x", "1:3: unexpected"),
    ],
)
def test_errors_have_their_column(text, message):
    with pytest.raises(InputError, match=message):
        gft.decode(text)
