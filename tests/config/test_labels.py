import pytest
from support import arcs
from toy import toy

from gfud import Bridge, SetupError

BIG_CAT = "DetCN the_Det (AdjCN big_AP cat_CN)"


@pytest.mark.parametrize(
    ("rules", "place", "cause"),
    [
        ("PredVp nsubj head", "1:1", "unknown function or category PredVp; did you mean PredVP?"),
        ("\n(PredVP ? PasV2) nsubj head", "2:11", "unknown function PasV2; did you mean PassV2?"),
        ("PredVP head", "1:1", "PredVP has 2 arguments, but the rule has 1 labels"),
        ("PredVP head head", "1:1", "only one argument can be the head"),
        ("Cn NOUN", "1:1", "did you mean CN?"),
        ("PredVP nsubj[lema=x] head", "1:14", "unknown attribute lema; did you mean lemma?"),
        ("PredVP nsubj[befor] head", "1:14", "did you mean before?"),
        ("PredVP nsubj[before head", "1:25", "the rule ends too early"),
        ('CompAP head {"is} cop head', "1:14", "this quote is never closed"),
        ('CompAP head {"is"} cop', "1:1", "a relabelling has four parts"),
        ('AdvVP head advmod[form~"("]', "1:24", "bad regular expression"),
        ("F_ : AP -> VP ; head\nF_ x = UseV x", "2:13", "x is AP, but V is needed"),
        ("F_ : AP -> NP ; head\nF_ x = CompAP x", "2:8", "CompAP is VP, but NP is needed"),
        ("F_ : AP -> VP ; head", "1:1", "the helper function F_ has no definition"),
        ("F_ : VP -> VP ; head\nF_ x = F_ x", "2:8", "F_ is defined in terms of itself"),
        ("F_ x : Ap -> VP = CompAP x", "1:8", "unknown category Ap; did you mean AP?"),
        ("PredVP : NP -> Cl ; head", "1:1", "PredVP already has the type NP -> VP -> Cl"),
        ("read PredVP <nsubj>", "1:6", "takes 2 arguments, not 1"),
        ("word CM .Pl => Number=Plur", "1:6", "unknown function or category CM"),
        ("Idle head cost -1", "1:16", "unexpected"),
        ("for C in NP\n  Base$D head conj\nend", "2:7", "unknown variable $D"),
        ("for C in NP, VP\n  Base$C head conj\nend", "2:3", "BaseVP; did you mean BaseNP?"),
        ("for C in NP\n  Base$C head conj", "1:1", "this for has no end"),
        ("macro m(x)\n  m($x)\nend\nm(1)", "2:3", "nest more than 30 deep"),
        ('include "Toy.labels"', "1:10", "includes itself"),
        ('include "Toy.label"', "1:10", "no such file; did you mean Toy.labels?"),
        ("format 2", "1:1", "this gfud reads format 1"),
    ],
)
def test_an_error_shows_its_place_its_line_and_the_nearest_name(tmp_path, rules, place, cause):
    with pytest.raises(SetupError) as error:
        toy(tmp_path, rules)
    message, line, caret = str(error.value).split("\n")
    assert message.startswith(f"{tmp_path / 'Toy.labels'}:{place}: ")
    assert cause in message
    assert line.strip()
    assert len(caret) == 2 + int(place.split(":")[1])


def test_macros_cannot_blow_up(tmp_path):
    rules = "let a = xxxxxxxxxx\n" + "let a = $a $a $a $a $a $a $a $a\n" * 20
    with pytest.raises(SetupError, match="expands past"):
        toy(tmp_path, rules)


@pytest.mark.parametrize(
    "rules",
    [
        "let label = mod\nDetCN $label head\nAdjCN ${label}2 head",
        "for fun, label in\n | DetCN | mod\n | AdjCN | mod2  -- a comment\n  $fun $label head\nend",
        "macro left(fun, label)\n  $fun $label head\nend\nleft(DetCN, mod)\nleft(AdjCN, mod2)",
        "DetCN : Det -> CN -> NP ; mod head\nAdjCN\n    mod2 head",
    ],
)
def test_macros_and_layout(tmp_path, rules):
    assert arcs(toy(tmp_path, rules).gf2ud(BIG_CAT)) == "the/3/mod big/3/mod2 cat/0/root"


def test_a_file_wins_over_those_that_it_includes_but_keeps_their_non_local_rules(tmp_path):
    toy(tmp_path, "AdjCN big_AP ? size head")
    (tmp_path / "Mine.labels").write_text('include "Toy.labels"\nDetCN art head\nAdjCN mod head')
    bridge = Bridge(tmp_path / "Toy.gf", config=tmp_path / "Mine.labels")
    tree = "DetCN the_Det (AdjCN big_AP (AdjCN black_AP cat_CN))"
    assert arcs(bridge.gf2ud(tree)) == "the/4/art big/4/size black/4/mod cat/0/root"


def test_a_rule_behind_a_general_one_is_reported(tmp_path):
    (warning,) = toy(tmp_path, "AdjCN amod head\nAdjCN big_AP ? size head").config.warnings
    assert warning.position.line == 2
    assert "can never fire" in warning.cause


def test_a_grammar_without_a_configuration_says_so(tmp_path):
    (tmp_path / "G.gf").write_text("abstract G = {cat S ; fun Both : S -> S -> S ;}")
    with pytest.raises(SetupError, match=r"write G\.labels"):
        Bridge(tmp_path / "G.gf")
