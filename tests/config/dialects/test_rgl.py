"""The RGL's configurations, on a small grammar with the RGL's names for functions and fields."""

import shutil

import pytest
from support import arcs, assert_valid, sentence

from gfud import Bridge
from gfud.bridge.morphology import field_words
from gfud.compiler import compile_grammar
from gfud.errors import ConfigError
from gfud.formats import conllu
from gfud.paths import shipped

MODULES = {
    "Cat": """abstract Cat = {
      cat Phr ; Utt ; S ; Cl ; NP ; VP ; VPSlash ; CN ; AP ; Adv ; Det ; Pol ; PN ; N ; A ; V ; V2 ;
        VS ; VV ; Prep ; Subj ; Card ;
    }""",
    "Pond": """abstract Pond = Cat ** {
      flags startcat = S ;
      fun
        UseS : Pol -> Cl -> S ; PPos, PNeg : Pol ; PredVP : NP -> VP -> Cl ; UseV : V -> VP ;
        SlashV2a : V2 -> VPSlash ; ComplSlash : VPSlash -> NP -> VP ; AdvVP : VP -> Adv -> VP ;
        PrepNP : Prep -> NP -> Adv ; DetCN : Det -> CN -> NP ; UseN : N -> CN ; UsePN : PN -> NP ;
        CountNP : Det -> NP -> NP ; hungry_VP : VP ;
        every_Det : Det ; duck_N : N ; swim_V : V ; listen_V2 : V2 ; with_Prep : Prep ;
        here_Adv : Adv ; because_Subj : Subj ;
    }""",
    "CatEng": """concrete CatEng of Cat = {
      param Number = Sg | Pl ; VForm = VInf | VPres ;
      lincat N = {s : Number => Str} ; V, VP = {s : VForm => Str} ; Cl = {s : VForm => Str} ;
        V2, VPSlash = {s : VForm => Str ; c2 : Str} ; Pol = {s : Str ; f : VForm} ;
        Utt, Adv, Subj = {s : Str} ;
    }""",
    "PondEng": """concrete PondEng of Pond = CatEng ** {
      oper verb : Str -> {s : VForm => Str} = \\w -> {s = table {VInf => w ; VPres => w + "s"}} ;
      lin
        UseS p cl = {s = p.s ++ cl.s ! p.f} ;
        PPos = {s = [] ; f = VPres} ; PNeg = {s = [] ; f = VInf} ;
        PredVP np vp = {
          s = \\\\f => np.s ++ case f of {VInf => "doesn't" ; VPres => []} ++ vp.s ! f} ;
        UseV v = v ; SlashV2a v = v ; ComplSlash v np = {s = \\\\f => v.s ! f ++ v.c2 ++ np.s} ;
        AdvVP vp adv = {s = \\\\f => vp.s ! f ++ adv.s} ; PrepNP p np = {s = p.s ++ np.s} ;
        DetCN d cn = {s = d.s ++ cn.s} ; UseN n = {s = n.s ! Sg} ; UsePN pn = pn ;
        CountNP d np = {s = d.s ++ "of" ++ np.s} ;
        hungry_VP = {s = table {VInf => "be" ++ "hungry" ; VPres => "is" ++ "hungry"}} ;
        every_Det = {s = "each"} ; duck_N = {s = table {Sg => "duck" ; Pl => "ducks"}} ;
        swim_V = verb "swim" ; listen_V2 = verb "listen" ** {c2 = "to"} ; with_Prep = {s = "with"} ;
        here_Adv = {s = "here"} ; because_Subj = {s = "because"} ;
    }""",
    "PondZul": "concrete PondZul of Pond = PondEng ;",
    # As much of the RGL's API as the functor uses
    "Syntax": "interface Syntax = {}",
    "SyntaxEng": """instance SyntaxEng of Syntax = open CatEng in {
      oper
        here_Adv : Adv = lin Adv {s = "here"} ; because_Subj : Subj = lin Subj {s = "because"} ;
        mkVP : VP -> Adv -> VP = \\vp, adv -> lin VP {s = \\\\f => vp.s ! f ++ adv.s} ;
        mkNP, mkCN : {s : Str} -> Adv -> {s : Str} = \\phrase, adv -> {s = phrase.s ++ adv.s} ;
        mkUtt : {s : Str} -> Utt = \\phrase -> lin Utt {s = phrase.s} ;
    }""",
    "Symbol": "interface Symbol = {}",
    "SymbolEng": """instance SymbolEng of Symbol = {
      oper MkSymb, SymbPN, SymbNum : {s : Str} -> {s : Str} = \\word -> word ;
    }""",
    "FallbackEng": """concrete FallbackEng of Fallback = CatEng ** FallbackI with
      (Syntax = SyntaxEng), (Symbol = SymbolEng) ;""",
    "Wide": "abstract Wide = Pond, Fallback ** {flags startcat = Cl ;}",
    "WideEng": "concrete WideEng of Wide = PondEng, FallbackEng ;",
}
DUCK = "(DetCN every_Det (UseN duck_N))"


@pytest.fixture(scope="module")
def pond(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pond")
    for name, text in MODULES.items():
        (folder / f"{name}.gf").write_text(text)
    for name in ("Fallback.gf", "FallbackI.gf"):
        shutil.copy(shipped("grammars") / "rgl" / name, folder)
    sources = [folder / "PondEng.gf", folder / "PondZul.gf"]
    (folder / "pond.pgf").write_bytes(compile_grammar(sources))
    return folder


@pytest.fixture(scope="module")
def english(pond):
    return Bridge(pond / "pond.pgf", "Eng")


@pytest.mark.parametrize(
    ("tree", "expected"),
    [
        (f"PredVP {DUCK} (UseV swim_V)", "each/2/det duck/5/nsubj does/5/aux n't/5/advmod"),
        (
            f"ComplSlash (SlashV2a listen_V2) {DUCK}",
            "listen/0/root to/4/case each/4/det duck/1/obl",
        ),
        (f"AdvVP (UseV swim_V) (PrepNP with_Prep {DUCK})", "swim/0/root with/4/case each/4/det"),
        ("AdvVP hungry_VP here_Adv", "be/2/cop hungry/0/root here/2/advmod"),
        (f"CountNP every_Det {DUCK}", "each/0/root of/4/case each/4/det duck/1/nmod"),
    ],
)
def test_english_is_chosen_for_a_grammar_with_some_of_the_functions(english, tree, expected):
    assert english.config.files[0] == (shipped("configs") / "rgl" / "Lang.labels").resolve()
    assert arcs(english.gf2ud(tree)).startswith(expected)


def test_features_come_from_the_rgls_fields_and_the_result_is_valid(pond, tmp_path):
    (tmp_path / "own.labels").write_text(
        'include "rgl/Lang.labels"\ninclude "rgl/LangEng.labels"\nUseS _ head\n'
    )
    bridge = Bridge(pond / "pond.pgf", "Eng", tmp_path / "own.labels")
    result = bridge.gf2ud(f"UseS PPos (PredVP {DUCK} (UseV swim_V))")
    assert [(w.lemma, w.upos, w.feats.get("Number")) for w in result.words[1:]] == [
        ("duck", "NOUN", "Sing"),
        ("swim", "VERB", "Sing"),
    ]
    result.comments.insert(0, "# sent_id = 1")
    assert_valid(conllu.encode(result))


def test_a_fused_token_keeps_its_spelling(pond, tmp_path):
    (tmp_path / "own.labels").write_text(
        'include "rgl/Lang.labels"\ntoken "with" => "by" "the"\nPrep head {"the"} det head\n'
    )
    result = Bridge(pond / "pond.pgf", "Eng", tmp_path / "own.labels").gf2ud(
        "PrepNP with_Prep (UsePN ?)"
    )
    assert [word.form for word in result.words[:2]] == ["by", "the"]
    assert result.text.startswith("with ")


def test_a_categorys_side_field_is_another_categorys_head(pond, tmp_path):
    (tmp_path / "own.labels").write_text('include "rgl/Lang.labels"\nSubj head .s mark head\n')
    bridge = Bridge(pond / "pond.pgf", "Eng", tmp_path / "own.labels")
    assert arcs(bridge.gf2ud(DUCK)) == "each/2/det duck/0/root"


def test_the_labels_of_a_record_parameter_are_not_fields():
    assert {"n2", "Sg", "P3"} <= (words := field_words("n2 {n = Sg; p = P3}"))
    assert "p" not in words


def test_a_fault_in_the_users_own_file_is_still_one(pond, tmp_path):
    (tmp_path / "own.labels").write_text('include "rgl/Lang.labels"\nAdjCN amod head\n')
    with pytest.raises(ConfigError, match=r"own\.labels:2:1: unknown function or category AdjCN"):
        Bridge(pond / "pond.pgf", "Eng", tmp_path / "own.labels")


def test_another_language_gets_the_abstract_rules(pond):
    tree = f"PredVP {DUCK} (ComplSlash (SlashV2a listen_V2) {DUCK})"
    assert arcs(Bridge(pond / "pond.pgf", "Zul").gf2ud(tree)) == (
        "each/2/det duck/4/nsubj doesn't/4/aux listen/0/root to/7/case each/7/det duck/4/obl"
    )


def test_the_functor_gives_unknown_words_and_backups(pond):
    rows = "Donald Donald PROPN 2 nsubj ; swims swim VERB 0 root ; Huey Huey PROPN 2 dislocated"
    analysis = Bridge(pond / "WideEng.gf").ud2gf(sentence(rows))
    backup = 'ConsBackup (NPBackup (UsePN (StrPN "Huey"))) NilBackup'
    assert (
        str(analysis.tree) == f'PredVP (UsePN (StrPN "Donald")) (BackupVP (UseV swim_V) ({backup}))'
    )
    assert analysis.uninterpreted == (3,)


@pytest.mark.parametrize(
    "language", ["Swe", "Fin", "Ger", "Spa", "Dan", "Dut", "Fre", "Pol", "Hin"]
)
def test_every_languages_file_loads_and_keeps_the_abstract_rules(pond, language):
    files = [shipped("configs") / "rgl" / f"Lang{name}.labels" for name in ("", language)]
    bridge = Bridge(pond / "pond.pgf", "Eng", files)
    found = arcs(bridge.gf2ud(f"AdvVP (UseV swim_V) (PrepNP with_Prep {DUCK})"))
    label = "obl:mod" if language == "Fre" else "obl"
    assert found == f"swim/0/root with/4/case each/4/det duck/1/{label}"
    assert bridge.config.warnings == []
