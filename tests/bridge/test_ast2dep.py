import pytest
from support import arcs, built_in
from toy import toy

from gfud import Ast, InputError, conllu

CAT = "(DetCN the_Det cat_CN)"
WE = "(UsePron we_Pron)"
THESIS = (
    "UseCl (TTAnt TPres ASimul) PPos (PredVP (DetCN (DetQuant DefArt NumSg) "
    "(AdjCN (PositA black_A) (UseN cat_N))) "
    "(AdvVP (ComplSlash (SlashV2a see_V2) (UsePron we_Pron)) today_Adv))"
)


def test_the_black_cat_sees_us_today():
    bridge = built_in("en")
    sentence = bridge.gf2ud(THESIS)
    assert arcs(sentence) == (
        "the/3/det black/3/amod cat/4/nsubj sees/0/root us/4/obj today/4/advmod"
    )
    assert str(bridge.ud2gf(sentence).tree) == f"PhrUtt NoPConj (UttS ({THESIS})) NoVoc"


@pytest.mark.parametrize(
    ("rules", "tree", "expected"),
    [
        ("", f"PredVP {WE} (CompAP big_AP)", "we/3/nsubj are/3/dep big/0/root"),
        (
            'CompAP head {"is", "are"} cop head',
            f"PredVP {WE} (CompAP big_AP)",
            "we/3/nsubj are/3/cop big/0/root",
        ),
        (
            'CompAP head {"am",\n             "are"} cop head',
            f"PredVP {WE} (CompAP big_AP)",
            "we/3/nsubj are/3/cop big/0/root",
        ),
        (
            "ComplV2  head .c2      case  obj",
            f"ComplV2 listen_V2 {CAT}",
            "listen/0/root to/4/case the/4/det cat/1/obj",
        ),
        (
            'ComplVV head {"to"} mark xcomp',
            "ComplVV want_VV (UseV sleep_V)",
            "want/0/root to/3/mark sleep/1/xcomp",
        ),
        (
            'ExistNP head {"there"} expl head ; head {*} cop head',
            f"ExistNP {CAT}",
            "there/4/expl is/4/cop the/4/det cat/0/root",
        ),
        (
            'ExistNP head {"is"} head nsubj ; head {"there"} expl head',
            f"ExistNP {CAT}",
            "there/2/expl is/0/root the/4/det cat/2/nsubj",
        ),
        (
            'shut_off_V2 head {"off"} compound head',
            f"ComplV2 shut_off_V2 {WE}",
            "shut/0/root we/1/obj off/1/compound",
        ),
        (
            'in_front_of_Prep head {"front", "of"} mwe head',
            f"PrepNP in_front_of_Prep {WE}",
            "in/4/case front/1/mwe of/1/mwe we/0/root",
        ),
        (
            "multiword Prep fixed last",
            f"PrepNP in_front_of_Prep {WE}",
            "in/3/fixed front/3/fixed of/4/case we/0/root",
        ),
        (
            "AdvVP ? (PrepNP ? ?) head obl",
            f"AdvVP (AdvVP (UseV sleep_V) (PrepNP with_Prep {WE})) today_Adv",
            "sleep/0/root with/3/case we/1/obl today/1/advmod",
        ),
        (  # a pattern looks down the head spine
            "(PredVP ? PassV2) nsubjpass head\nPassV2 head {*} auxpass head",
            f"PredVP {WE} (AdvVP (PassV2 see_V2) today_Adv)",
            "we/3/nsubjpass are/3/auxpass seen/0/root today/3/advmod",
        ),
        (  # but not into dependents
            "(PredVP ? PassV2) nsubjpass head",
            f"PredVP {WE} (ComplVV want_VV (PassV2 see_V2))",
            "we/2/nsubj want/0/root to/2/dep are/5/dep seen/2/xcomp",
        ),
        (
            '(UseCl PNeg ?) head {"n\'t"} neg head\n(UseCl polarity ?) head {*} aux head',
            f"UseCl PNeg (PredVP {WE} (UseV sleep_V))",
            "we/4/nsubj did/4/aux n't/4/neg sleep/0/root",
        ),
        ("", "PredVP (UsePron dropped_Pron) (UseV sleep_V)", "sleep/0/root"),
        ("", "DetCN zero_Det (AdjCN big_AP cat_CN)", "big/2/amod cats/0/root"),
        ("", "PrepNP with_Prep (UsePron dropped_Pron)", "with/0/root"),
        ("", "AdvVP (UseV sleep_V) slowly_Adv", "sleep/0/root slowly/1/advmod slowly/2/dep"),
        ("", "CNIntNP level_CN 5", "level/0/root 5/1/nummod"),
        ("", "PredVP ? (UseV sleep_V)", "?/2/nsubj sleeps/0/root"),
        (
            "rewrite h > c=cc, h > k=conj, c << k => attach c to k",
            f"ConjNP and_Conj (BaseNP {WE} {WE})",
            "we/0/root and/3/cc we/1/conj",
        ),
        (
            'BaseNP conj conj\nConsNP head {","} punct conj',
            f"ConjNP and_Conj (ConsNP {WE} (BaseNP {WE} {WE}))",
            "we/0/root ,/3/punct we/1/conj and/1/cc we/1/conj",
        ),
    ],
)
def test_rules(tmp_path, rules, tree, expected):
    assert arcs(toy(tmp_path, rules).gf2ud(tree)) == expected


def test_features_come_from_the_names_of_own_and_enclosing_fields(tmp_path):
    rules = """
    word CN .Pl => Number=Plur
    word V .Inf in Cl .Pos => Tense=Pres VerbForm=Fin
    word V .Inf => VerbForm=Inf xpos=VB
    word {"did"} => lemma=do AUX Tense=Past
    * head {"did"} aux head ; head {"n't"} advmod head
    """
    bridge = toy(tmp_path, rules)
    clause = "(PredVP (DetCN zero_Det cat_CN) (UseV sleep_V))"
    cats, sleep = bridge.gf2ud(f"UseCl PPos {clause}").words
    assert (cats.lemma, cats.upos, cats.feats) == ("cat", "NOUN", {"Number": "Plur"})
    assert sleep.feats == {"Tense": "Pres", "VerbForm": "Fin"}
    _, did, _, sleep = bridge.gf2ud(f"UseCl PNeg {clause}").words
    assert (did.lemma, did.upos, did.feats) == ("do", "AUX", {"Tense": "Past"})
    assert (sleep.xpos, sleep.feats) == ("VB", {"VerbForm": "Inf"})


def test_bound_tokens_make_one_word_unless_a_rule_names_them(tmp_path):
    tree = f"UseCl PNeg (PredVP {WE} (UseV sleep_V))"
    assert [w.form for w in toy(tmp_path).gf2ud(tree).words] == ["we", "didn't", "sleep"]
    sentence = toy(tmp_path, '* head {"n\'t"} advmod head').gf2ud(tree)
    assert "2-3\tdidn't\t" in conllu.encode(sentence)
    assert sentence.text == "we didn't sleep"


def test_a_token_rule_splits_a_token(tmp_path):
    sentence = toy(tmp_path, 'token "today" => "to" "day"\nAdv head {"to"} case head').gf2ud(
        "today_Adv"
    )
    assert (arcs(sentence), sentence.text) == ("to/2/case day/0/root", "today")


def test_punctuation_is_unspaced_but_no_multiword_token():
    sentence = built_in("en").gf2ud("PunctNP (UsePN john_PN) comma_Punct")
    assert [(w.form, w.misc) for w in sentence.words] == [("John", "SpaceAfter=No"), (",", "_")]
    assert not sentence.multiwords


def test_collapsed_and_abstract_trees(tmp_path):
    bridge = toy(tmp_path, 'CompAP head {"is"} cop head')
    tree = f"PredVP {CAT} (CompAP black_AP)"
    assert arcs(bridge.gf2ud(tree, "collapsed")) == "the/2/det cat/3/nsubj black/0/root"
    assert arcs(bridge.gf2ud(tree, "abstract")) == "the_Det/2/det cat_CN/3/nsubj black_AP/0/root"


@pytest.mark.parametrize("text", ["a\tb", "two\nlines", 'q"uote\\', " ", "", "_", "#", "\0"])
def test_any_string_stays_one_word(text):
    literal = str(Ast.literal(text))
    written = conllu.encode(built_in("en").gf2ud(f"UsePN (StrPN {literal})"))
    assert len(conllu.loads(written)[0].words) == 1
    assert "\0" not in written


def test_a_tree_without_words_is_an_error(tmp_path):
    with pytest.raises(InputError, match="no words"):
        toy(tmp_path).gf2ud("UsePron dropped_Pron")
