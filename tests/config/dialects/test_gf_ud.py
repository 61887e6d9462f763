"""gf-ud's annotations, and what its users have reported of it."""

import pytest
from support import arcs, sentence

from gfud.config.warnings import summary
from gfud.errors import ConfigError

CAT = "(Spec the_Det (Noun cat_N))"
SLEEPS = "the the DET 2 det ; cat cat NOUN 3 nsubj ; sleeps sleep VERB 0 root"


def tree(bridge, rows):
    return str(bridge.ud2gf(sentence(rows)).tree)


def warnings(bridge):
    return [(w.position.line, w.cause) for w in bridge.config.warnings]


@pytest.mark.parametrize(
    ("ast", "expected"),
    [
        (f"Pred PPos {CAT} (Be tired_A)", "the/2/det cat/4/nsubj is/4/cop tired/0/root"),
        (
            f"Pred PNeg {CAT} (Intr sleep_V)",
            "the/2/det cat/5/nsubj does/5/aux not/5/advmod sleep/0/root",
        ),
        (f"Trans see_V2 {CAT}", "see/0/root the/3/det cat/1/obj"),
        (f"Trans wait_V2 {CAT}", "wait/0/root for/4/case the/4/det cat/1/obl"),
        ("Mod (Intr sleep_V) today_Adv", "sleep/0/root today/1/advmod"),
        (
            f"Mod (Intr sleep_V) (PP next_to_Prep {CAT})",
            "sleep/0/root next/5/case to/2/fixed the/5/det cat/1/obl",
        ),
        (
            f"Front today_Adv (Pred PPos {CAT} (Intr sleep_V))",
            "today/5/advmod ,/1/punct the/4/det cat/5/nsubj sleeps/0/root",
        ),
    ],
)
def test_arcs(farm, ast, expected):
    bridge = farm()
    assert arcs(bridge.gf2ud(ast)) == expected
    assert warnings(bridge) == []


def test_lemmas_tags_and_features(farm):
    bridge = farm()
    ast = f"Pred PNeg (Count ten_Card (Noun cat_N)) (Mod (Be tired_A) (PP next_to_Prep {CAT}))"
    assert [(w.lemma, w.upos, w.feats) for w in bridge.gf2ud(ast).words[:8]] == [
        ("10", "NUM", {}),
        ("cat", "NOUN", {"Number": "Plur"}),
        ("do", "AUX", {"Tense": "Pres"}),
        ("not", "PART", {"Polarity": "Neg"}),
        ("be", "AUX", {}),
        ("tired", "ADJ", {}),
        ("next", "ADP", {}),
        ("to", "ADP", {}),
    ]


@pytest.mark.parametrize(
    "ast",
    [
        f"Say (Pred PPos {CAT} (Be tired_A))",
        f"Say (Pred PNeg {CAT} (Trans see_V2 {CAT}))",
        f"Say (Pred PPos {CAT} (Trans wait_V2 {CAT}))",
        f"Say (Pred PPos {CAT} (Mod (Intr sleep_V) (PP next_to_Prep {CAT})))",
    ],
)
def test_trees_come_back(farm, ast):
    bridge = farm()
    analysis = bridge.ud2gf(bridge.gf2ud(ast))
    assert (str(analysis.tree), analysis.uninterpreted) == (ast, ())


def test_change_by_features_and_a_multiword_with_its_head_last(farm):
    bridge = farm("#change nsubj > nsubj:pl features Number=Plur\n#multiword Prep head-last flat")
    ast = f"Pred PPos (Count ten_Card (Noun cat_N)) (Mod (Intr sleep_V) (PP next_to_Prep {CAT}))"
    assert arcs(bridge.gf2ud(ast)).startswith(
        "10/2/nummod cats/3/nsubj:pl sleeps/0/root next/5/flat to/7/case"
    )


def test_a_negation_is_not_swallowed_when_no_helper_reads_it(farm):
    rows = "the the DET 2 det ; cat cat NOUN 5 nsubj ; does do AUX 5 aux ; not not PART 5 advmod"
    analysis = farm("#disable Deny").ud2gf(sentence(rows + " ; sleep sleep VERB 0 root"))
    assert analysis.uninterpreted == (3, 4)


def test_a_rule_that_takes_no_word_does_not_loop(farm):
    bridge = farm("#fun Again head\n#auxfun Same vp : VP -> VP = vp ; head")
    assert tree(bridge, SLEEPS) == f"Say (Pred PPos {CAT} (Intr sleep_V))"


def test_the_start_category_is_respected(farm):
    rows = "the the DET 2 det ; cat cat NOUN 0 root"
    assert tree(farm(), rows) == f"Name {CAT}"
    assert tree(farm(cat="NP"), rows) == CAT[1:-1]


def test_word_order_tells_rules_with_the_same_labels_apart(farm):
    bridge = farm(cat="NP")
    after = "Section section NOUN 0 root ; 10 10 NUM 1 nummod"
    before = "10 10 NUM 2 nummod ; sections section NOUN 0 root"
    assert tree(bridge, after) == "Label (Noun section_N) ten_Card"
    assert tree(bridge, before) == "Count ten_Card (Noun section_N)"


@pytest.mark.parametrize("lemma", ["some", "any", "the"])
def test_determiners_are_told_apart_by_lemma(farm, lemma):
    helpers = "".join(
        f"#auxfun Spec_{w} d cn : Article -> CN -> NP = Spec {w}_Det cn ; det[LEMMA={w}] head\n"
        for w in ("the", "any", "some")
    )
    bridge = farm(helpers + "#auxcat Article DET\n#disable Spec", cat="NP")
    rows = f"{lemma.title()} {lemma} DET 2 det ; cat cat NOUN 0 root"
    assert tree(bridge, rows) == f"Spec {lemma}_Det (Noun cat_N)"


@pytest.mark.parametrize(
    ("condition", "fits"),
    [
        (r"FORM=\,", True),
        ("FORM=,", True),
        (r"LEMMA=\,|POS=PUNCT", True),
        ("XPOS=Mid|MISC-Kind=Pause", True),
        ("FORM=;", False),
        ("POS=SYM", False),
        ("XPOS=End", False),
        ("MISC-Kind=Stop", False),
    ],
)
def test_conditions(farm, condition, fits):
    helper = "#auxfun Pause a c s : Adv -> Comma -> S -> S = Front a s ; advmod punct[%s] head"
    rows = "today today ADV 5 advmod ; , , PUNCT 5 punct ; the the DET 4 det"
    text = sentence(rows + " ; cat cat NOUN 5 nsubj ; sleeps sleep VERB 0 root")
    text.words[1].xpos, text.words[1].misc = "Mid", "Kind=Pause"
    bridge = farm(helper % condition)
    assert warnings(bridge) == []
    assert bridge.ud2gf(text).uninterpreted == (() if fits else (2,))


def test_backups_go_by_gf_uds_names_and_only_where_the_grammar_has_them(farm):
    rows = SLEEPS + " ; some some DET 5 det ; cat cat NOUN 3 vocative"
    clause = f"Pred PPos {CAT} (Intr sleep_V)"
    backup = "ConsBackup (NPBackup (Spec some_Det (Noun cat_N))) BaseBackup"
    assert tree(farm(backups=True), rows) == f"Say (AddBackupS ({backup}) ({clause}))"
    assert tree(farm(), rows) == f"Say ({clause})"


def test_an_unknown_word_gives_a_well_typed_tree(farm):
    bridge = farm()
    analysis = bridge.ud2gf(sentence(SLEEPS.replace("cat", "yak")))
    assert str(analysis.tree) == "Say (Pred PPos (Spec the_Det (Noun ?)) (Intr sleep_V))"
    assert analysis.uninterpreted == (2,)
    assert bridge.grammar.infers(analysis.tree)


def test_an_unknown_word_alone_gets_no_backup(farm):
    bridge = farm("#cat NP PRON", backups=True)
    analysis = bridge.ud2gf(sentence(SLEEPS + " ; thou thou PRON 3 vocative"))
    assert str(analysis.tree) == f"Say (Pred PPos {CAT} (Intr sleep_V))"
    assert analysis.uninterpreted == (4,)


def test_a_word_is_found_under_a_neighbouring_tag(farm):
    assert tree(farm(), SLEEPS.replace("NOUN", "PROPN")) == f"Say (Pred PPos {CAT} (Intr sleep_V))"


def test_an_adverbial_may_have_any_adverbial_label(farm):
    expected = f"Say (Pred PPos {CAT} (Mod (Intr sleep_V) today_Adv))"
    assert tree(farm("#disable Front"), SLEEPS + " ; today today ADV 3 obl") == expected


def test_a_conjunction_is_taken_from_where_ud_v2_has_it(farm):
    bridge = farm("#fun And head cc conj\n#cat Conj CCONJ", cat="N")
    rows = "cat cat NOUN 0 root ; and and CCONJ 3 cc ; section section NOUN 1 conj"
    assert tree(bridge, rows) == "And cat_N and_Conj section_N"


def test_a_compound_lemma_is_found(farm):
    assert tree(farm(cat="N"), "talonovi talo#ovi NOUN 0 root") == "CompoundN barn_N door_N"
    assert tree(farm(cat="N"), "sections sec#tion NOUN 0 root") == "section_N"


def test_a_helper_may_build_a_category_of_its_own_and_call_another(farm):
    helpers = """#auxfun Marked p np : Prep -> NP -> Goal = np ; case head
        #auxfun See np : NP -> VP = Trans see_V2 np ; head[Never=Yes]
        #auxfun Towards v goal : V -> Goal -> VP = See goal ; head xcomp"""
    rows = "sleep sleep VERB 0 root ; next next ADP 5 case ; to to ADP 2 fixed ; the the DET 5 det"
    bridge = farm(helpers, cat="VP")
    assert tree(bridge, rows + " ; cat cat NOUN 1 xcomp") == f"Trans see_V2 {CAT}"


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("-----------", None),
        ("#guidelines none", None),
        ("TODO: the rest of this", "this line is no rule"),
        ("#macro F x : A -> A = x ; head", "unknown annotation #macro"),
        ("#word", "expected #word FORM LEMMA FEATURES"),
        ("#morpho N two Number=Dual", "expected #morpho CATEGORIES NUMBER FEATURES"),
        ("#morpho N 2 Number=Dual", "N has no field 2: its last is 1"),
        ("#morpho N 1 Plural", "expected FEATURE=VALUE, not Plural"),
        ("#fun Gone head obj", "Farm has no function Gone"),
        ("#cat Gone X", "Farm has no category Gone"),
        ("#cat N PROPN", "N has a tag at"),
        ("#fun Trans head obj", "this rule for Trans is repeated"),
        ("#fun Trans head head", "one argument of Trans, and only one, must be the head"),
        ("#fun Say head punct", "Say has 1 arguments, but the rule has 2 labels"),
        ("#auxfun F a : A -> VP = Gone a ; head", "Farm has no function Gone"),
        ("#auxfun F a : A -> VP = Intr a ; head", "ill-typed: a is A, but V is needed"),
        ("#auxfun F a : A -> VP = (Be a ; head", "a closing parenthesis is missing"),
        ("#auxfun F a : A -> VP = F a ; head", "F is defined in terms of itself"),
        ("#auxfun F a : A -> VP = Be a ; head[Degree]", "expected FEATURE=VALUE"),
    ],
)
def test_a_faulty_line_gives_a_warning_and_the_rest_works(farm, line, cause):
    bridge = farm(line)
    assert [(at, cause in said) for at, said in warnings(bridge)] == ([(1, True)] if cause else [])
    assert tree(bridge, SLEEPS) == f"Say (Pred PPos {CAT} (Intr sleep_V))"


def test_of_repeated_names_the_one_that_gf_ud_takes_counts(farm):
    bridge = farm("#fun Trans head iobj\n#auxfun Be_ a : A -> VP = Be a ; head", cat="VP")
    assert arcs(bridge.gf2ud(f"Trans see_V2 {CAT}")).endswith("cat/1/iobj")
    assert tree(bridge, "tired tired ADJ 0 root") == "Be tired_A"
    assert len(warnings(bridge)) == 2


def test_a_label_with_a_wildcard_takes_its_subtypes(farm, functions):
    bridge = farm("#change obj:* > iobj above det:*", functions.replace("nsubj", "nsubj:*"))
    ast = f"Say (Pred PPos {CAT} (Intr sleep_V))"
    assert warnings(bridge) == []
    assert tree(bridge, SLEEPS) == tree(bridge, SLEEPS.replace("nsubj", "nsubj:pass")) == ast
    assert "cat/3/nsubj " in arcs(bridge.gf2ud(ast))
    assert arcs(bridge.gf2ud(f"Trans see_V2 {CAT}")).endswith("cat/1/iobj")


def test_an_included_file_is_read_once_and_can_be_overruled(farm, functions, tmp_path):
    (tmp_path / "base").mkdir()
    (tmp_path / "base" / "Core.labels").write_text(functions + "#include ../Farm.labels\n")
    own = '#fun Trans head iobj\n#include base/Core.labels\n#include "base/Core"\n#cat N PROPN'
    bridge = farm(functions=own)
    assert warnings(bridge) == []
    converted = bridge.gf2ud(f"Trans see_V2 {CAT}")
    assert arcs(converted) == "see/0/root the/3/det cat/1/iobj"
    assert converted.words[2].upos == "PROPN"


def test_a_missing_included_file_is_an_error(farm):
    with pytest.raises(ConfigError, match=r"FarmEng.labels:1:10: no such file"):
        farm("#include Gone.labels")


def test_warnings_come_by_cause_after_the_number_of_lost_rules(farm):
    lines = [f"#fun Gone{i} head obj" for i in range(9)] + ["#fun Trans head obj", "#cat Gone X"]
    first, functions, repeated, category = summary(farm("\n".join(lines)).config)
    assert first.startswith("warning: 10 rules of the configuration are left out")
    assert "FarmEng.labels:1:6: warning: Farm has no function Gone0\n" in functions
    assert "and 8 more on functions that the grammar lacks: Gone0, Gone1," in functions
    assert repeated.endswith("this rule for Trans is repeated")
    assert category.endswith("Farm has no category Gone")
