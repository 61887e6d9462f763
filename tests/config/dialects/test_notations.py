"""The notations of vd and of gf-contrib's ud2gf, and how a file's notation is known."""

import pytest
from support import arcs, sentence

from gfud import Bridge
from gfud.config.loading import load_config
from gfud.errors import ConfigError

CAT = "(Spec the_Det (Noun cat_N))"
BARE = "Pred empty nsubj head\nFront advmod head\nSpec det head\nGone head obj\n"
BARE += "N NOUN\nA ADJ\nV VERB\nDet DET\n"
VD = """Be,Gone {"is""be"} AUX cop head
Pred {"*"} aux head
Pred {"not"} PART neg head
* {","} PUNCT punct advmod
@N Sg Number=Plur
@"is" Pres
"""
TYPED = """# Farm
-+ clauses
Pred_ : NP -> VP -> S ; nsubj head Tense=Pres
Pred_ np vp = Pred PPos np vp
Deny_ : Do_ -> Neg_ -> NP -> VP -> S ; aux neg nsubj head
Deny_ _ _ np vp = Pred PNeg np vp
Intr : V -> VP ;
Say ;
Noun : N -> CN ;
Spec ; det head
cat Marked_ = NP
Mark_ : For_ -> NP -> Marked_ ; case head
Mark_ p np = np
Wait_ : V2 -> Marked_ -> VP ; head nmod
Wait_ v np = Trans v np
cat_N : N ; lemma=kitten
* NPBackup : NP -> Backup ;
N NOUN PROPN
V VERB
V2 VERB
Det DET
"""
TYPED_WORDS = "Do_ AUX lemma=do\nNeg_ PART lemma=not\nFor_ ADP lemma=for\n"


def test_vd(farm):
    bridge = farm(functions=BARE, words=VD)
    result = bridge.gf2ud(f"Front today_Adv (Pred PNeg {CAT} (Be tired_A))")
    assert arcs(result) == (
        "today/8/advmod ,/1/punct the/4/det cat/8/nsubj does/8/aux not/8/neg be/8/cop tired/0/root"
    )
    assert [word.upos for word in result.words[5:7]] == ["PART", "AUX"]
    assert [w.cause for w in bridge.config.warnings] == ["Farm has no function Gone"] * 2


def test_vds_tags_are_features_only_if_they_look_so(farm):
    bridge = farm(functions=BARE, words=VD)
    words = bridge.gf2ud(f"Pred PPos {CAT} (Be tired_A)").words
    assert [(w.xpos, w.feats) for w in words[1:3]] == [("Sg", {}), ("Pres", {})]
    assert bridge.gf2ud("Count ten_Card (Noun cat_N)").words[1].feats == {"Number": "Plur"}


def test_vds_files_run_backwards(farm):
    bridge = farm(functions=BARE, words=VD)
    ast = f"Say (Pred PPos {CAT} (Be tired_A))"
    assert str(bridge.ud2gf(bridge.gf2ud(ast)).tree) == ast


@pytest.mark.parametrize(
    ("rows", "ast"),
    [
        (
            "the the DET 2 det ; kitten kitten NOUN 3 nsubj ; sleeps sleep VERB 0 root Tense=Pres",
            f"Say (Pred PPos {CAT} (Intr sleep_V))",
        ),
        (
            "the the DET 2 det ; Cat cat PROPN 5 nsubj ; does do AUX 5 aux ; not not PART 5 neg ; "
            "wait wait VERB 0 root ; for for ADP 8 case ; the the DET 8 det ; cat cat NOUN 5 nmod",
            f"Say (Pred PNeg {CAT} (Trans wait_V2 {CAT}))",
        ),
    ],
)
def test_gf_contrib(farm, rows, ast):
    bridge = farm(functions=TYPED, words=TYPED_WORDS)
    analysis = bridge.ud2gf(sentence(rows))
    assert (str(analysis.tree), analysis.uninterpreted, bridge.config.warnings) == (ast, (), [])


def test_our_notation_includes_theirs_and_builds_on_it(farm, tmp_path):
    farm()
    (tmp_path / "more.labels").write_text(
        'include "Farm.labels"\ninclude "FarmEng.labels"\nTrans head iobj\n'
        "read Be <head> + cop[lemma=seem]\nTired_ : Cop -> VP ; head\nTired_ c = Be tired_A\n"
    )
    bridge = Bridge(tmp_path / "Farm.pgf", config=tmp_path / "more.labels", cat="VP")
    assert arcs(bridge.gf2ud(f"Trans see_V2 {CAT}")) == "see/0/root the/3/det cat/1/iobj"
    for rows in ("seem seem AUX 2 cop ; tired tired ADJ 0 root", "is be AUX 0 root"):
        analysis = bridge.ud2gf(sentence(rows))
        assert (str(analysis.tree), analysis.uninterpreted) == ("Be tired_A", ())


def test_bare_lines_are_read_strictly_unless_something_shows_them_to_be_anothers(farm):
    bare = "Spec det head\nGone head obj\n"
    with pytest.raises(ConfigError, match=r"Farm\.labels:2:1: unknown function or category Gone"):
        farm(functions=bare, words="")
    for words in ("#auxcat Cop AUX", '* {"not"} neg head', "Intr : V -> VP ;"):
        assert farm(functions=bare, words=words).config.warnings[0].position.line == 2


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_files_as_windows_writes_them(farm, tmp_path, encoding):
    ast = f"Pred PNeg {CAT} (Trans wait_V2 {CAT})"
    expected = farm().gf2ud(ast).words
    for file in tmp_path.glob("*.labels"):
        file.write_bytes(file.read_text().replace("\n", "\r\n").encode(encoding))
    assert Bridge(tmp_path / "Farm.pgf").gf2ud(ast).words == expected


def test_syntax_is_checked_without_a_grammar(tmp_path):
    (tmp_path / "a.labels").write_text("#guidelines none\n#fun F head obj\n#change a b\n")
    config = load_config([tmp_path / "a.labels"], None)
    assert (config.guidelines, [w.position.line for w in config.warnings]) == ("none", [3])


def test_vds_undecided_label_does_not_hide_the_notation(farm):
    bridge = farm(functions="Trans head *\nSpec det head\nN NOUN\n", words="")
    converted = bridge.gf2ud("Trans see_V2 (Spec the_Det (Noun cat_N))")
    assert arcs(converted) == "see/0/root the/3/det cat/1/dep"


@pytest.mark.parametrize(
    ("plain", "label"),
    [("Spec mod head\nTrans head:rel=obj arg", "det"), ("Spec amod head", "amod")],
)
def test_udlabels_are_preferred_to_labels_that_are_not_ud(farm, tmp_path, plain, label):
    (tmp_path / "Farm.udlabels").write_text("Spec det head\nPred empty nsubj head\n")
    (tmp_path / "FarmEng.udlabels").write_text("@N Sg Pl\n")
    words = farm(functions=plain, words="").gf2ud("Spec the_Det (Noun cat_N)").words
    assert (words[0].deprel, words[1].xpos == "Sg") == (label, label == "det")
