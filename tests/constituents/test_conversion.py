import pytest
from support import arcs, assert_valid

from gfud.constituents.conversion import Converter
from gfud.errors import ConfigError, InputError
from gfud.formats import brackets, conllu

EXAMPLES = {
    "trace of an object": (
        "( (SBARQ (WHNP-1 (WP What)) (SQ (VBD did) (NP-SBJ (PRP she)) (VP (VB buy) (NP (-NONE- "
        "*T*-1)))) (. ?)) )",
        "What/4/obj did/4/aux she/4/nsubj buy/0/root ?/4/punct",
    ),
    "trace in a lower clause": (
        "( (S (NP-SBJ (NP (DT The) (NN man)) (SBAR (WHNP-1 (WP who)) (S (NP-SBJ (PRP we)) (VP "
        "(VBP think) (SBAR (-NONE- 0) (S (NP-SBJ (-NONE- *T*-1)) (VP (VBD left)))))))) (VP (VBZ"
        " is) (ADJP-PRD (JJ tall))) (. .)) )",
        "The/2/det man/8/nsubj who/6/nsubj we/5/nsubj think/2/acl:relcl left/5/ccomp is/8/cop "
        "tall/0/root ./8/punct",
    ),
    "passive, purpose and money": (
        "( (S (NP-SBJ-1 (NNS Prices)) (VP (VBD were) (VP (VBN raised) (NP (-NONE- *-1)) (PP (IN"
        " by) (NP-LGS (NNS banks))) (S-PRP (NP-SBJ (-NONE- *)) (VP (TO to) (VP (VB earn) (NP "
        "(QP ($ $) (CD 5) (CD million)) (-NONE- *U*))))))) (. .)) )",
        "Prices/3/nsubj:pass were/3/aux:pass raised/0/root by/5/case banks/3/obl:agent "
        "to/7/mark earn/3/advcl $/7/obj 5/10/compound million/8/nummod ./3/punct",
    ),
    "quotation": (
        "( (SINV (`` ``) (S-TPC-1 (NP-SBJ (PRP It)) (VP (VBZ works))) (, ,) ('' '') (VP (VBD "
        "said) (S (-NONE- *T*-1))) (NP-SBJ (NNP Mr.) (NNP John) (NNP Lee)) (. .)) )",
        "``/3/punct It/3/nsubj works/6/ccomp ,/3/punct ''/3/punct said/0/root Mr./8/nmod:desc "
        "John/6/nsubj Lee/8/flat ./6/punct",
    ),
    "extraposed subject": (
        "( (S (NP-SBJ (NP (PRP It)) (S (-NONE- *EXP*-1))) (VP (VBZ is) (ADJP-PRD (JJ hard)) "
        "(S-1 (NP-SBJ (-NONE- *)) (VP (TO to) (VP (VB say)))))) )",
        "It/3/expl is/3/cop hard/0/root to/5/mark say/3/csubj",
    ),
    "extraposed relative clause": (
        "( (S (NP-SBJ (NP (DT A) (NN man)) (SBAR (-NONE- *ICH*-2))) (VP (VBD came) (SBAR-2 "
        "(WHNP-1 (WP who)) (S (NP-SBJ (-NONE- *T*-1)) (VP (VBD sang)))))) )",
        "A/2/det man/3/nsubj came/0/root who/5/nsubj sang/2/acl:relcl",
    ),
    "flat coordination, small clause": (
        "( (S (NP-SBJ (NNS Cats) (, ,) (NNS dogs) (CC and) (NNS mice)) (VP (VBP want) (S "
        "(NP-SBJ (PRP us)) (VP (TO to) (VP (VB go)))))) )",
        "Cats/6/nsubj ,/3/punct dogs/1/conj and/5/cc mice/1/conj want/0/root us/6/obj to/9/mark"
        " go/6/xcomp",
    ),
    "inverted copula": (
        "(ROOT (SQ (VBZ Is) (NP-SBJ (PRP it)) (ADJP-PRD (JJ red)) (. ?)))",
        "Is/3/cop it/3/nsubj red/0/root ?/3/punct",
    ),
    "wh copula": (
        "(ROOT (SBARQ (WHNP (WP What)) (SQ (VBZ is) (NP-SBJ (DT the) (NN point))) (. ?)))",
        "What/0/root is/1/cop the/4/det point/1/nsubj ?/1/punct",
    ),
    "existential": (
        "(ROOT (S (INTJ (UH Well)) (, ,) (NP-SBJ (EX there)) (VP (VBZ is) (NP-PRD (DT no) (NN "
        "time))) (. .)))",
        "Well/4/discourse ,/1/punct there/4/expl is/0/root no/6/det time/4/nsubj ./4/punct",
    ),
    "clause as predicate": (
        "(ROOT (S (NP-SBJ (DT The) (NN point)) (VP (VBZ is) (SBAR-PRD (IN that) (S (NP-SBJ (PRP"
        " we)) (VP (VBD won)))))))",
        "The/2/det point/6/nsubj:outer is/6/cop that/6/mark we/6/nsubj won/0/root",
    ),
    "stranded preposition": (
        "(ROOT (S (NP-SBJ (NP (DT the) (NN house)) (SBAR (WHNP (WDT that)) (S (NP-SBJ (PRP I)) "
        "(VP (VBD lived) (PP (IN in)))))) (VP (VBZ is) (ADJP-PRD (ADJP (JJR bigger)) (PP (IN "
        "than) (NP (PRP yours)))))))",
        "the/2/det house/8/nsubj that/5/obl I/5/nsubj lived/2/acl:relcl in/3/case is/8/cop "
        "bigger/0/root than/10/case yours/8/obl",
    ),
}


@pytest.fixture(scope="module")
def penn():
    return Converter()


@pytest.mark.parametrize("name", EXAMPLES)
def test_penn_to_ud(penn, name):
    text, expected = EXAMPLES[name]
    assert arcs(penn.convert(*brackets.loads(text))) == expected


def test_marked_heads(gfud):
    tree = "(S (NP-SB (ART Der) (NN-HD Hund)) (VVFIN-HD bellt))"
    (found,) = conllu.loads(gfud("convert", "--config", "marked", stdin=tree).stdout)
    assert arcs(found) == "Der/2/ART Hund/3/SB bellt/0/root"


def test_a_head_table_of_ones_own(tmp_path):
    (tmp_path / "my").write_text("head S = last V, first *\nhead * = last *\n")
    (tree,) = brackets.loads("(S (X (A a) (B b)) (V v) (V w) (C c))")
    assert arcs(Converter([tmp_path / "my"]).convert(tree)) == "a/2/A b/4/X v/4/V w/0/root c/4/C"
    (tmp_path / "my").write_text("heads S = last V")
    with pytest.raises(ConfigError, match="did you mean head"):
        Converter([tmp_path / "my"])


def test_layouts_labels_and_escapes():
    one, two = brackets.loads("# note\n(A (B b))(NP-SBJ-1=2\n  (-LRB- -LRB-)\n\n  (CD 1\\/2))")
    assert (one.category, two.category, two.functions, two.index) == ("A", "NP", ("SBJ",), "1")
    assert [(c.category, c.form) for c in two.children] == [("-LRB-", "("), ("CD", "1/2")]


def test_bad_trees_are_reported_and_the_rest_converted(gfud):
    text = "(S (NN a)\n(S (NN b))\n(S (NN c)))\nwords\n(S (-NONE- *))\n(S (NN d))\n"
    done = gfud("convert", stdin=text, status=1)
    assert [(s.sent_id, s.text) for s in conllu.loads(done.stdout)] == [("2", "b"), ("6", "d")]
    assert done.stderr.splitlines() == [
        "<stdin>:1:1: this ( is never closed",
        "<stdin>:3:11: this ) closes nothing",
        "<stdin>:4:1: expected a tree in brackets",
        "<stdin>:5:1: the tree has no words",
    ]


def test_depth_is_no_danger(penn):
    (tree,) = brackets.loads("(S " * 5000 + "(NN a)" + ")" * 5000)
    assert arcs(penn.convert(tree)) == "a/0/root"
    with pytest.raises(InputError, match="more than"):
        brackets.loads("(S " * 100_000)


def test_gum_news(gfud, data):
    text = gfud("convert", data / "gum/news.ptb").stdout
    gold = [w for s in conllu.load(data / "gum/news.conllu") for w in s.words]
    pairs = list(zip(gold, (w for s in conllu.loads(text) for w in s.words), strict=True))
    assert sum((a.head, a.relation) == (b.head, b.relation) for a, b in pairs) > 0.87 * len(pairs)
    assert_valid(text)


def test_trees_need_no_indentation(penn):
    flat = "(S\n(NP (PRP I))\n\n(VP (VBP know)\n(S (NP (PRP it))\n(VP (VBZ works)))))\n"
    one_line = flat.replace("\n", " ")
    found = [arcs(penn.convert(tree)) for tree in brackets.loads(flat + flat + one_line)]
    assert found == ["I/2/nsubj know/0/root it/4/nsubj works/2/ccomp"] * 3


def test_an_unindented_tree_that_is_never_closed_spares_the_next():
    lines = "(S\n(NN a)\n(S\n(NN b))\n(S\n(NN c))".splitlines()
    assert [block.position.line for block in brackets.blocks(lines, "f")] == [1, 3, 5]


@pytest.mark.parametrize(
    ("text", "forms"),
    [
        ("(S (NP the cat) (VP saw (NP a dog)))", ["the", "cat", "saw", "a", "dog"]),
        ("(S (NP the cat) (VP sleeps))", ["the", "cat", "sleeps"]),
        ("(S (NP (NNP New York)) (VP (VBZ sleeps)))", ["New York", "sleeps"]),
    ],
)
def test_untagged_leaves_are_words(penn, text, forms):
    assert [word.form for word in penn.convert(*brackets.loads(text))] == forms
