"""``--wide``, on a library of a few functions that is laid out like the RGL."""

import pytest

from gfud import Bridge
from gfud.errors import GrammarError

CATEGORIES = """Text Phr Utt PConj Voc Interj S QS RS SC Imp Cl RCl ClSlash Temp Ant Pol VP VPSlash
    Comp NP CN Pron Det Quant Card Predet AP Adv AdV AdA AdN IP IAdv IComp RP Conj Subj Prep N PN A
    V V2 V3 VV VS VQ VA V2V V2S V2A""".split()  # noqa: SIM905
SENTENCE = """1\tgarden\tgarden\tNOUN\t_\tNumber=Sing\t2\tcompound\t_\t_
2\tponies\tpony\tNOUN\t_\tNumber=Plur\t0\troot\t_\t_
3\t!\t!\tPUNCT\t_\t_\t2\tpunct\t_\t_

"""
TREE = 'PunctPhr (Say (UttCN (UseN (CompoundN (StrN "garden") (StrN "pony"))))) exclMark_Punct'


@pytest.fixture(autouse=True)
def rgl(write, tmp_path, monkeypatch):
    monkeypatch.setenv("GFUD_CACHE", str(tmp_path / "cache"))
    monkeypatch.delenv("GF_LIB_PATH", raising=False)
    (tmp_path / "src" / "prelude").mkdir(parents=True)
    write(
        "abstract Common = {}",
        f"abstract Cat = Common ** {{cat {' ; '.join(CATEGORIES)} ;}}",
        "abstract Grammar = Cat ** {fun Say : Utt -> Phr ; UttCN : CN -> Utt ; UseN : N -> CN ;}",
        "abstract Lexicon = Cat ** {fun house_N : N ;}",
        "abstract Extend = Cat ** {fun CompoundN : N -> N -> N ;}",
        "abstract Lang = Grammar, Lexicon ;",
        folder="src/abstract",
    )
    for code, folder, plural, compound in [
        ("Eng", "english", 'case w of {x + "y" => x + "ies" ; _ => w + "s"}', "variants {}"),
        ("Dut", "dutch", 'w + "en"', r"\a, b -> {s = \\n => a.s ! Sg ++ Predef.BIND ++ b.s ! n}"),
    ]:
        modules = [
            "resource ResL = {param Number = Sg | Pl ;}",
            """concrete CatL of Cat = open ResL in {
              lincat N, CN = {s : Number => Str} ; Phr, Utt = {s : Str} ;}""",
            """concrete GrammarL of Grammar = CatL ** open ResL in {
              lin Say utt = utt ; UttCN cn = {s = cn.s ! Pl} ; UseN n = n ;}""",
            rf"""resource ParadigmsL = open CatL, ResL in {{
              oper mkN : Str -> N = \w -> lin N {{s = table {{Sg => w ; Pl => {plural}}}}} ;}}""",
            'concrete LexiconL of Lexicon = CatL ** open ParadigmsL in {lin house_N = mkN "hus" ;}',
            f"concrete ExtendL of Extend = CatL ** open ResL in {{lin CompoundN = {compound} ;}}",
            "concrete LangL of Lang = GrammarL, LexiconL ;",
        ]
        named = (text.replace("L ", f"{code} ").replace("L,", f"{code},") for text in modules)
        write(*named, folder=f"src/{folder}")
    (tmp_path / "src/english/Lang.labels").write_text("The library's own labels are not read.")
    return tmp_path / "src"


def test_real_text_becomes_a_tree_and_inflects_by_the_languages_paradigms(gfud, rgl):
    options = "-g", rgl / "english/LangEng.gf", "--wide"
    assert gfud("ud2gf", *options, stdin=SENTENCE).stdout == f"{TREE}\n"
    assert "# text = garden ponies!\n" in gfud("gf2ud", *options, stdin=TREE).stdout


def test_a_language_takes_what_its_extend_defines(rgl):
    english = Bridge(rgl / "english/LangEng.gf", wide=True)
    assert english.translate(SENTENCE, "nl").text == "gardenponyen!"


def test_a_broken_or_missing_extend_is_done_without(write, rgl):
    write("concrete ExtendDut of Extend = CatDut ** {lincat N = Str ;}", folder="src/dutch")
    for _ in range(2):
        dutch = Bridge(rgl / "abstract/Lang.gf", "nl", wide=True)
        assert dutch.gf2ud(TREE).text == "garden ponyen!"
        (rgl / "dutch/ExtendDut.gf").unlink(missing_ok=True)


def test_a_grammar_keeps_its_own_functions_and_rules(write, rgl, tmp_path, monkeypatch):
    monkeypatch.setenv("GF_LIB_PATH", str(rgl))
    path = write(
        "abstract Mine = Lang ** {fun CompoundN : N -> N -> N ;}",
        r"""concrete MineDut of Mine = LangDut ** open ResDut in {
          lin CompoundN a b = {s = \\n => b.s ! n ++ a.s ! Sg} ;}""",
    )
    (tmp_path / "Mine.labels").write_text("format 1\nCompoundN nmod head\n")
    words = Bridge(path, wide=True).gf2ud(TREE).words
    assert [(w.form, w.deprel) for w in words] == [
        ("ponyen", "root"),
        ("garden", "nmod"),
        ("!", "punct"),
    ]


def test_other_grammars_are_refused(write):
    with pytest.raises(GrammarError, match=r"needs the \.gf source of a grammar on the RGL"):
        Bridge(wide=True)
    with pytest.raises(GrammarError, match="extend the RGL's categories, and A does not"):
        Bridge(write("abstract A = {cat S ;}", "concrete AEng of A = {}"), wide=True)


def test_irregular_words_lend_their_forms_but_stay_out_of_trees(write, rgl):
    write(
        "abstract IrregEngAbs = Cat ** {fun pony_N : N ;}",
        """concrete IrregEng of IrregEngAbs = CatEng ** open ResEng in {
          lin pony_N = {s = table {Sg => "pony" ; Pl => "ponyfolk"}} ;}""",
        folder="src/english",
    )
    english = Bridge(rgl / "english/LangEng.gf", wide=True)
    assert str(english.ud2gf(SENTENCE).tree) == TREE
    assert english.gf2ud(TREE).text == "garden ponyfolk!"
    assert english.translate(SENTENCE, "nl").text == "gardenponyen!"  # which lacks those entries
