"""Drafted rules, on two invented languages in a library that is laid out like the RGL."""

import re
import warnings

import pytest
from support import arcs, assert_valid, sentence

from gfud import Bridge, conllu
from gfud.bootstrap.generation.pieces import mended

CATEGORIES = """Text Phr Utt PConj Voc Interj S QS RS SC Imp Cl RCl ClSlash Temp Tense Ant Pol VP
    VPSlash Comp NP CN Pron Det Quant Num Card Predet AP Adv AdV AdA AdN IP IAdv IComp RP Conj Subj
    Prep N PN A V V2 V3 VV VS VQ VA V2V V2S V2A"""
ABSTRACT = [
    "abstract Common = {}",
    f"abstract Cat = Common ** {{cat {' ; '.join(CATEGORIES.split())} ;}}",
    """abstract Grammar = Cat ** {fun
      PhrUtt : PConj -> Utt -> Voc -> Phr ; NoPConj : PConj ; NoVoc : Voc ;
      UttS : S -> Utt ; UttVP : VP -> Utt ; UttNP : NP -> Utt ;
      UseCl : Temp -> Pol -> Cl -> S ; TTAnt : Tense -> Ant -> Temp ;
      TPres, TPast : Tense ; ASimul, AAnter : Ant ; PPos, PNeg : Pol ; PredVP : NP -> VP -> Cl ;
      UseV : V -> VP ; UseComp : Comp -> VP ; CompAP : AP -> Comp ; PositA : A -> AP ;
      SlashV2a : V2 -> VPSlash ; ComplSlash : VPSlash -> NP -> VP ;
      ComplVS : VS -> S -> VP ; ComplVV : VV -> VP -> VP ; PrepNP : Prep -> NP -> Adv ;
      DetCN : Det -> CN -> NP ; DetQuant : Quant -> Num -> Det ; UseN : N -> CN ;
      UsePron : Pron -> NP ; DefArt : Quant ; NumSg, NumPl : Num ; he_Pron, they_Pron : Pron ;
      with_Prep : Prep ; want_VV : VV ;}""",
    # It has no sleep_V, which most of the drafts' trees name.
    """abstract Lexicon = Cat ** {fun
      man_N, dog_N, egg_N : N ; big_A : A ; swim_V : V ; see_V2 : V2 ; say_VS : VS ;}""",
    "abstract Lang = Grammar, Lexicon ** {flags startcat = Phr ;}",
]
CONCRETE = [
    """resource Res@ = {
      param Number = Sg | Pl ; VForm = VInf | VPres Number | VPast | VPastPart ;
        Time = Now | Then ; Done = No | Yes ;
      oper Verb : Type = {s : VForm => Str} ;
        verb : Str -> Verb = \\w -> {s = table {VInf => w + "ir" ; VPres Sg => w + "a" ;
          VPres Pl => w + "an" ; VPast => w + "et" ; VPastPart => w + "ud"}} ;
        noun : Str -> {s : Number => Str} = \\w -> {s = table {Sg => w ; Pl => w + "i"}} ;
        order : Str -> Str -> Str = \\head, rest -> ORDER ;}""",
    """concrete Cat@ of Cat = open Res@ in {lincat
      N, CN = {s : Number => Str} ; V, V2, VV, VS, VPSlash = Verb ; VP = Verb ** {rest : Str} ;
      NP, Pron, Det, Num = {s : Str ; n : Number} ; Cl = {s : Time => Done => Done => Str} ;
      Tense = {s : Str ; t : Time} ; Ant, Pol = {s : Str ; d : Done} ;
      Temp = {s : Str ; t : Time ; d : Done} ;}""",
    r"""concrete Grammar@ of Grammar = Cat@ ** open Res@, Predef in {lin
      PhrUtt c u v = {s = c.s ++ u.s ++ v.s} ; NoPConj, NoVoc = {s = []} ;
      UttS s = s ; UttNP np = np ; UttVP vp = {s = "zu" ++ order (vp.s ! VInf) vp.rest} ;
      UseCl t p cl = {s = t.s ++ p.s ++ cl.s ! t.t ! t.d ! p.d} ;
      TTAnt t a = {s = t.s ++ a.s ; t = t.t ; d = a.d} ;
      TPres = {s = [] ; t = Now} ; TPast = {s = [] ; t = Then} ;
      ASimul, PPos = {s = [] ; d = No} ; AAnter, PNeg = {s = [] ; d = Yes} ;
      PredVP np vp = {s = \\t, done, denied =>
        let form : VForm = case t of {Now => VPres np.n ; Then => VPast} ;
            verbs : Str = case done of {
              No => vp.s ! form ; Yes => order ((verb "hav").s ! form) (vp.s ! VPastPart)}
        in np.s ++ SUBJECT ++ case denied of {No => [] ; Yes => "nik"} ++ order verbs vp.rest} ;
      UseV v = v ** {rest = []} ; UseComp c = verb "es" ** {rest = c.s} ;
      CompAP ap = ap ; PositA a = a ; SlashV2a v = v ;
      ComplSlash v np = v ** {rest = order OBJECT np.s} ;
      ComplVS v s = v ** {rest = order "ke" s.s} ;
      ComplVV v vp = v ** {rest = "zu" ++ order (vp.s ! VInf) vp.rest} ;
      PrepNP p np = {s = order p.s np.s} ;
      DetCN d cn = {s = d.s ++ cn.s ! d.n ; n = d.n} ; DetQuant q n = {s = q.s ++ n.s ; n = n.n} ;
      UseN n = n ; UsePron p = p ; DefArt = {s = ARTICLE} ;
      NumSg = {s = [] ; n = Sg} ; NumPl = {s = [] ; n = Pl} ;
      he_Pron = {s = "il" ; n = Sg} ; they_Pron = {s = "lor" ; n = Pl} ;
      with_Prep = {s = "kun"} ; want_VV = verb "vol" ;}""",
    """concrete Lexicon@ of Lexicon = Cat@ ** open Res@ in {lin
      man_N = noun "vir" ; dog_N = noun "kan" ; egg_N = noun "ov" ; big_A = {s = "gran"} ;
      swim_V = verb "nat" ; see_V2 = verb "mir" ; say_VS = verb "dik" ;}""",
    "concrete Lang@ of Lang = Grammar@, Lexicon@ ;",
]
WO = "\u095b"  # NFC, in which rules are read, makes two characters of it
LANGUAGES = {
    "Ina": {
        "ORDER": "head ++ rest",
        "SUBJECT": "[]",
        "OBJECT": "[]",
        "ARTICLE": """pre {"o" => "l'" ++ BIND ; _ => "le"}""",
    },
    "Nep": {"ORDER": "rest ++ head", "SUBJECT": '"ga"', "OBJECT": f'"{WO}"', "ARTICLE": "[]"},
}
HE, SWIM = "(UsePron he_Pron)", "(UseV swim_V)"
SWIMS = f"(UseCl (TTAnt TPres ASimul) PPos (PredVP {HE} {SWIM}))"


def the(noun, number="NumSg"):
    return f"(DetCN (DetQuant DefArt {number}) (UseN {noun}))"


def clause(predicate, subject=HE, tense="TPres ASimul", polarity="PPos"):
    return f"(UseCl (TTAnt {tense}) {polarity} (PredVP {subject} {predicate}))"


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    root = tmp_path_factory.mktemp("library")
    folders = {"prelude": [], "abstract": ABSTRACT}
    for code, words in LANGUAGES.items():
        words = {**words, "@": code}
        folders[code] = [re.sub("|".join(words), lambda m, w=words: w[m[0]], t) for t in CONCRETE]
    for folder, modules in folders.items():
        (root / "src" / folder).mkdir(parents=True)
        for text in modules:
            (root / "src" / folder / f"{text.split()[1]}.gf").write_text(text)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("GFUD_CACHE", str(root / "cache"))
        patch.delenv("GF_LIB_PATH", raising=False)
        yield {code: root / "src" / code / f"Lang{code}.gf" for code in LANGUAGES}


@pytest.fixture(scope="module")
def bridges(library):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return {code: Bridge(file) for code, file in library.items()}


def tagged(tree):
    return " ".join(f"{word.form}/{word.upos}/{word.deprel}" for word in tree.words)


@pytest.mark.parametrize(
    ("tree", "expected"),
    [
        (clause(SWIM, polarity="PNeg"), "nik/PART/advmod nata/VERB/root"),
        (clause("(UseComp (CompAP (PositA big_A)))"), "esa/AUX/cop gran/ADJ/root"),
        (clause(SWIM, tense="TPast AAnter"), "havet/AUX/aux natud/VERB/root"),
        (clause(f"(ComplVV want_VV {SWIM})"), "vola/VERB/root zu/PART/mark natir/VERB/xcomp"),
        (clause(SWIM, the("dog_N")), "le/DET/det kan/NOUN/nsubj nata/VERB/root"),
        (clause(f"(ComplVS say_VS {SWIMS})"), "ke/SCONJ/mark il/PRON/nsubj nata/VERB/ccomp"),
    ],
)
def test_function_words_are_found_by_minimal_pairs(bridges, tree, expected):
    assert tagged(bridges["Ina"].gf2ud(tree)).endswith(expected)


def test_features_come_from_the_names_of_fields(bridges):
    _, noun, verb = bridges["Ina"].gf2ud(clause(SWIM, the("dog_N", "NumPl"))).words
    assert (noun.lemma, noun.feats) == ("kan", {"Number": "Plur"})
    assert verb.lemma == "natir"
    assert verb.feats == {"Mood": "Ind", "Number": "Plur", "Tense": "Pres", "VerbForm": "Fin"}


def test_an_auxiliary_has_its_tense_and_is_no_form_of_the_copula(bridges):
    tree = clause("(UseComp (CompAP (PositA big_A)))", tense="TPast AAnter", polarity="PNeg")
    _, negation, auxiliary, copula, _ = bridges["Ina"].gf2ud(tree).words
    assert negation.feats == {"Polarity": "Neg"}
    assert (auxiliary.deprel, auxiliary.feats["Tense"]) == ("aux", "Past")
    assert (copula.deprel, copula.lemma) == ("cop", "esir")
    assert auxiliary.lemma != copula.lemma


def test_an_elided_article_is_a_word_of_its_own(bridges):
    result = bridges["Ina"].gf2ud(the("egg_N"))
    assert (result.text, tagged(result)) == ("l'ov", "l'/DET/det ov/NOUN/root")
    assert not result.multiwords


def test_the_marks_of_subject_and_object_are_no_auxiliaries(bridges):
    tree = clause(f"(ComplSlash (SlashV2a see_V2) {the('dog_N')})", the("man_N"))
    expected = f"vir/5/nsubj ga/1/case kan/5/obj {WO}/3/case mira/0/root"
    assert arcs(bridges["Nep"].gf2ud(tree)) == expected


def test_a_draft_is_announced_once(gfud, library):
    done = gfud("gf2ud", "-g", library["Ina"], stdin=f"{clause(SWIM)}\n" * 3)
    assert done.stderr.count("drafted from its grammar") == 1


def test_what_check_suggests_is_a_configuration_that_does_the_same(gfud, library, tmp_path):
    grammar, trees = ("-g", library["Ina"]), clause(SWIM, tense="TPast AAnter", polarity="PNeg")
    (tmp_path / "own.labels").write_text(gfud("check", "--suggest", *grammar).stdout)
    own = gfud("gf2ud", *grammar, "--config", "own.labels", stdin=trees)
    assert own.stdout == gfud("gf2ud", *grammar, stdin=trees).stdout
    assert "drafted" not in own.stderr


def test_bootstrap_is_wide_unless_told_not_to_be(gfud, library):
    options = "bootstrap", "-g", library["Ina"], "-n", 15, "-j", 1, "--with-ast"
    wide, narrow = gfud(*options), gfud(*options, "--no-wide")
    assert "Punct" in wide.stdout
    assert "Punct" not in narrow.stdout
    assert "\tdep\t" not in narrow.stdout
    assert "are dep" not in narrow.stderr
    assert_valid(narrow.stdout, "ud")
    assert "either" in gfud(*options, "--wide", "--no-wide", status=2).stderr


def test_bootstrap_warns_of_words_without_a_label(gfud, library, tmp_path):
    (tmp_path / "bare.labels").write_text('include "rgl/Lang.labels"\n')
    options = "-g", library["Nep"], "--no-wide", "--config", "bare.labels", "-n", 30, "-j", 1
    warning = gfud("bootstrap", *options).stderr
    assert re.search(r"% of the words of LangNep are dep.*\bga\b", warning)


def test_a_draft_can_take_the_place_of_a_languages_file(gfud):
    tree = clause("(UseComp (CompAP (PositA big_A)))", tense="TPres AAnter", polarity="PNeg")
    done = gfud("gf2ud", "-l", "sv", "--draft", stdin=tree)
    expected = "han/PRON/nsubj har/AUX/aux inte/PART/advmod varit/AUX/cop stor/ADJ/root"
    assert tagged(next(iter(conllu.loads(done.stdout)))) == expected


def test_generated_sentences_have_a_word_in_pieces_as_one():
    rows = """il il PRON 2 nsubj ; nat natir VERB 0 root Typo=Yes
        era _ X 2 goeswith ; . . PUNCT 2 punct"""
    whole = mended(sentence(rows))
    assert arcs(whole) == "il/2/nsubj natera/0/root ./2/punct"
    assert (whole.words[1].lemma, whole.words[1].feats, whole.text) == ("natir", {}, "il natera .")
