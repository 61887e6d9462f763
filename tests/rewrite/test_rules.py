import pickle
import random

import pytest
from random_trees import random_tree
from support import arcs, assert_valid, sentence

from gfud.config.rewrite.reading import load_rewrites, parse_rewrite
from gfud.config.source import Source
from gfud.errors import ConfigError
from gfud.formats import conllu
from gfud.rewrite import Rewriter
from gfud.rewrite.starts import Starts

LIST = "a a X 0 root ; and and CCONJ 1 cc ; b b X 1 conj ; or or CCONJ 1 cc ; c c X 1 conj"
SAT = "sat sit VERB 0 root ; on on ADP 1 obl ; the the DET 4 det ; mat mat NOUN 2 obj Case=Acc"


def rewritten(tree, *rules):
    tree = sentence(tree) if isinstance(tree, str) else tree
    Rewriter(load_rewrites([], rules)).apply(tree)
    return tree


def test_cc_moves_to_the_next_conjunct_and_back():
    tree = rewritten(LIST, "h > c=cc, h > k=conj, c << k => attach c to k")
    assert arcs(tree) == "a/0/root and/3/cc b/1/conj or/5/cc c/1/conj"
    assert rewritten(tree, "h > _=conj > c=cc => attach c to h") == sentence(LIST)


def test_a_multiword_token_follows_a_new_form():
    [tree] = conllu.loads(
        "1-2\tit's\t_\t_\t_\t_\t_\t_\t_\t_\n"
        "1\tit\tit\tPRON\t_\t_\t0\troot\t_\t_\n"
        "2\t's\tbe\tAUX\t_\t_\t1\tcop\t_\t_\n\n"
    )
    assert rewritten(tree, 'w=cop => set w form="s"').spelled() == "its"


def test_a_chain_is_flattened():
    chain = "a a X 0 root ; b b X 1 flat ; c c X 2 flat ; d d X 3 flat:name"
    tree = rewritten(chain, "a > _=flat > c=flat => attach c to a")
    assert arcs(tree) == "a/0/root b/1/flat c/1/flat d/1/flat:name"


def test_promotion_swaps_a_word_with_its_head():
    tree = rewritten(SAT, "[ADP] > n[NOUN] => promote n as case")
    assert arcs(tree) == "sat/0/root on/4/case the/4/det mat/1/obl"


def test_a_promoted_word_takes_the_dependents_named():
    rows = "it it PRON 2 nsubj ; is be AUX 0 root ; red red ADJ 2 xcomp ; ! ! PUNCT 2 punct"
    tree = rewritten(rows, "v > a=xcomp => promote a over v as cop taking nsubj")
    assert arcs(tree) == "it/3/nsubj is/3/cop red/0/root !/2/punct"


def test_actions_build_on_what_a_promotion_took():
    rows = "in in ADP 2 case ; view view NOUN 0 root ; this this PRON 2 nmod"
    tree = rewritten(rows, "n > p=case, n > w=nmod => promote w as fixed taking * ; attach n to p")
    assert arcs(tree) == "in/3/case view/1/fixed this/0/root"


def test_punctuation_goes_to_the_phrase_it_sets_off():
    rows = (
        "Bob b PROPN 6 nsubj ; , , PUNCT 6 punct ; boss b NOUN 1 appos ; , , PUNCT 6 punct ; "
        "once o ADV 6 advmod ; said s VERB 0 root ; “ “ PUNCT 6 punct ; go g VERB 6 ccomp ; "
        "on o ADV 8 advmod ; ” ” PUNCT 9 punct ; . . PUNCT 9 punct"
    )
    tree = rewritten(rows, "p=punct => punctuate p")
    assert [word.head for word in tree.words if word.deprel == "punct"] == [3, 3, 8, 8, 6]


def test_later_rules_see_new_labels_and_tags():
    tree = rewritten(SAT, "w=det => label w x ; set w upos=X", "w=x[X] => set w lemma=y A=b")
    assert (tree.words[2].lemma, tree.words[2].feats) == ("y", {"A": "b"})


def test_values_are_copied_only_where_there_are_any():
    tree = rewritten(SAT, "n > d=det => set d Number=Sing ; copy Case, Number from n to d")
    assert tree.words[2].feats == {"Case": "Acc", "Number": "Sing"}
    tree = rewritten(tree, 'n > d=det => unset d Case ; set d misc.Of=n.form misc.Q="a.b"')
    assert (tree.words[2].feats, tree.words[2].misc) == ({"Number": "Sing"}, "Of=mat|Q=a.b")


def test_a_rule_fires_for_each_choice_of_the_words_it_changes():
    tree = rewritten(LIST, "h > k=conj => set h Has=Yes ; set k Is=Yes")
    assert [word.form for word in tree.words if "Is" in word.feats] == ["b", "c"]


def test_a_match_that_would_make_a_cycle_changes_nothing():
    assert rewritten(SAT, "p[ADP] >> d=det => label p x ; attach p to d") == sentence(SAT)


def test_prune_delete_and_insert():
    assert arcs(rewritten(SAT, "w=obj => prune w")) == "sat/0/root on/1/obl"
    assert arcs(rewritten(SAT, "w[ADP] => delete w")) == "sat/0/root the/3/det mat/1/obj"
    assert arcs(rewritten(SAT, "w => delete w")) == "mat/0/root"
    tree = rewritten(SAT, 'v[VERB, no(nsubj)] => insert s "it" before v as nsubj')
    assert arcs(tree) == "it/2/nsubj sat/0/root on/2/obl the/5/det mat/3/obj"


def test_removal_keeps_text_tokens_and_enhanced_arcs_true():
    (tree,) = conllu.loads(
        "# text = Oh, don't\n"
        "1 Oh oh INTJ _ _ 3 discourse 3:discourse SpaceAfter=No\n"
        "2 , , PUNCT _ _ 1 punct 1:punct _\n"
        "3-4 don't _ _ _ _ _ _ _ _\n"
        "3 do do AUX _ _ 0 root 3.1:aux _\n"
        "3.1 go go VERB _ _ _ _ 0:root _\n"
        "4 n't not PART _ _ 3 advmod 3.1:advmod _\n"
    )
    rewritten(tree, "p=punct => prune p")
    assert tree.text == "Oh don't"
    assert [word.deps for word in tree.words] == ["2:discourse", "2.1:aux", "2.1:advmod"]
    assert (tree.multiwords[0][:2], tree.empty_nodes[0][:2]) == ((2, 3), (2, 1))


def test_trace_and_pickling_with_any_keyword():
    rules = map(parse_rewrite, Source().statements_in("\nprepare h > d=det => label d x"))
    rewriter, seen = Rewriter(rules), []
    rewriter.apply(sentence(SAT))
    pickle.loads(pickle.dumps(rewriter)).apply(
        sentence(SAT), lambda rule, words: seen.append((rule.position.line, words["h"].form))
    )
    assert seen == [(2, "mat")]


def test_any_rules_end_and_leave_a_tree():
    rng = random.Random(1)
    actions = ["attach x to y", "attach y to z", "promote x", "promote z over x taking *"]
    actions += ["promote y taking a", "prune y", "delete x", "delete z", "settle y", "label x a"]
    actions += ["punctuate x"]
    for _ in range(300):
        one, other = rng.choices([">", ">>", "<", "<<", "~", "~~", "!>"], k=2)
        steps = rng.sample([*actions, 'insert n "n" after y ; attach z to n'], 3)
        rule = f"x {one} y=a|b {other} z => {' ; '.join(steps)}"
        tree = rewritten(random_tree(rng, rng.randint(1, 7)), rule)
        assert [word.id for word in tree.words] == list(range(1, len(tree.words) + 1)), rule
        assert tree.words and tree.tree_fault() is None, rule


@pytest.mark.parametrize("action", ["settle", "punctuate"])
def test_punctuation_becomes_valid_in_any_tree(action):
    rng, trees = random.Random(2), []
    rewriter = Rewriter(load_rewrites([], [f"p=punct => {action} p"]))
    for number in range(600):
        tree = random_tree(rng, rng.randint(2, 12), ["dep", "dep", "punct"])
        for word in tree.words:
            word.upos = "PUNCT" if word.deprel == "punct" else "X"
            word.form = rng.choice(',,()"') if word.deprel == "punct" else "w"
        tree.set_meta("sent_id", str(number))
        tree.set_meta("text", tree.spelled())
        rewriter.apply(tree)
        trees.append(tree)
    assert_valid(conllu.dumps(trees))


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ("a > b => attach c to a", "1:25: the pattern has no word c; it names a, b"),
        ("a => set a lemme=x", "unknown attribute lemme; did you mean lemma?"),
        ("a > b", "the rule ends too early"),
        ("a.Case > b => prune b", "an attribute is compared with another"),
        ("a, a.Case == b.Case => prune a", "the pattern has no word b"),
        ("a unless a > b => prune b", "the pattern has no word b"),
        ('a => label a "x y"', "CoNLL-U cannot hold this value"),
        ("a => attach a to a", "its own head"),
    ],
)
def test_faults_are_named(rule, message):
    with pytest.raises(ConfigError) as caught:
        load_rewrites([], [rule])
    assert message in str(caught.value)


def test_starting_from_a_neighbour_misses_no_match(monkeypatch):
    rng = random.Random(1)
    patterns = ["w > x=a", "h=a > w", "h > x=a > w", "w[has(a)], h > w", "h=b > w > x=a[NOUN]"]
    patterns += ["w[no(a)]", "w, x=a, w !> x", "h=a > w unless w > x=b"]
    actions = ["label w a", "label w b", "set w upos=NOUN", "set w Seen=Yes", "settle w"]
    actions += ["attach w to r", "attach w to r as a"]
    cases = [
        (random_tree(rng, rng.randint(3, 9)), f"r[VERB], {pattern} => {action}")
        for pattern in patterns
        for action in actions
        for _ in range(12)
    ]
    quick = [rewritten(tree.copy(), rule) for tree, rule in cases]
    monkeypatch.setattr(Starts, "of", lambda self, tree, bits: tree.words[:])
    assert quick == [rewritten(tree.copy(), rule) for tree, rule in cases]
    assert sum(after != tree for after, (tree, _) in zip(quick, cases, strict=True)) > 200


def test_a_word_that_has_just_got_a_dependent_is_tried_too():
    tree = "r r X 0 root ; a a X 1 det ; b b X 2 det ; c c VERB 1 conj ; d d VERB 1 conj"
    tree = rewritten(tree, "w > x=det, w << v[VERB] => attach w to v")
    assert [word.head for word in tree.words] == [0, 4, 2, 5, 1]
