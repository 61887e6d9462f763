"""The rules of Kolachina (2019), chapters 1 to 3, in the notation that it prints them in."""

import pytest
from support import arcs, sentence

from gfud import Bridge

ABSTRACT = """
abstract Book = {
  flags startcat = S ;
  cat S ; Cl ; NP ; VP ; VPSlash ; CN ; AP ; Det ; V ; V2 ; VV ; Adv ; Prep ; Pron ; Pol ; Temp ;
    Conj ; ListNP ; ListCN ;
  fun
    PresCl : NP -> VP -> S ;
    UseCl : Temp -> Pol -> Cl -> S ;
    PredVP : NP -> VP -> Cl ;
    ExistNP : NP -> Cl ;
    UseV : V -> VP ;
    ComplV2 : V2 -> NP -> VP ;
    SlashV2a : V2 -> VPSlash ;
    ComplSlash : VPSlash -> NP -> VP ;
    ComplVV : VV -> VP -> VP ;
    PassV2 : V2 -> VP ;
    PassVPSlash : VPSlash -> VP ;
    CompAP, UseAP, UseComp : AP -> VP ;
    AdvVP : VP -> Adv -> VP ;
    GerundAdv : VP -> Adv ;
    PrepNP : Prep -> NP -> Adv ;
    PrepCN : Prep -> CN -> Adv ;
    DetCN : Det -> CN -> NP ;
    AdjCN : AP -> CN -> CN ;
    UsePron : Pron -> NP ;
    BaseNP : NP -> NP -> ListNP ;
    ConsNP : NP -> ListNP -> ListNP ;
    AppendNP : ListNP -> NP -> ListNP ;
    ConjNP : Conj -> ListNP -> NP ;
    BaseCN : CN -> CN -> ListCN ;
    ConsCN : CN -> ListCN -> ListCN ;
    ConjCN : Conj -> ListCN -> CN ;
    PPos, PNeg : Pol ;
    Now, Before : Temp ;
    the_Det : Det ;
    cat_CN, dog_CN, fox_CN : CN ;
    black_AP : AP ;
    sleep_V : V ;
    see_V2, listen_V2, shut_off_V2 : V2 ;
    want_VV, can_VV, must_VV : VV ;
    we_Pron : Pron ;
    today_Adv : Adv ;
    with_Prep, according_to_Prep, in_front_of_Prep : Prep ;
    and_Conj : Conj ;
}
"""

CONCRETE = r"""
concrete BookEng of Book = open Prelude in {
  param Form = Inf | Fin | Part ;
  lincat
    Cl = {s : Bool => Bool => Str} ;
    Temp, Pol = {s : Str ; on : Bool} ;
    V, VP = {s : Form => Str} ;
    V2, VPSlash = {s : Form => Str ; c2 : Str} ;
    VV = {s : Str ; modal : Bool} ;
    ListNP, ListCN = {first, last : Str} ;
  oper
    verb : Str -> Str -> {s : Form => Str} = \w, part ->
      {s = table {Inf => w ; Fin => w + "s" ; Part => part}} ;
    be : Str -> {s : Form => Str} = \rest ->
      {s = table {Inf => "be" ++ rest ; Fin => "is" ++ rest ; Part => "been" ++ rest}} ;
  lin
    PresCl np vp = ss (np.s ++ vp.s ! Fin) ;
    UseCl t p cl = ss (t.s ++ p.s ++ cl.s ! t.on ! p.on) ;
    PredVP np vp = {s = table {
      False => table {False => np.s ++ vp.s ! Fin ; True => np.s ++ "does" ++ "not" ++ vp.s ! Inf} ;
      True => \\no => np.s ++ "had" ++ if_then_Str no "not" [] ++ vp.s ! Part}} ;
    ExistNP np = {s = \\_, _ => "there" ++ "is" ++ np.s} ;
    UseV, SlashV2a, UsePron = \x -> x ;
    ComplV2, ComplSlash = \v, np -> {s = \\f => v.s ! f ++ v.c2 ++ np.s} ;
    ComplVV v vp = {s = \\_ => v.s ++ if_then_Str v.modal [] "to" ++ vp.s ! Inf} ;
    PassV2, PassVPSlash = \v -> be (v.s ! Part) ;
    CompAP, UseAP, UseComp = \ap -> be ap.s ;
    AdvVP vp adv = {s = \\f => vp.s ! f ++ adv.s} ;
    GerundAdv vp = ss (vp.s ! Part) ;
    PrepNP, PrepCN, DetCN, AdjCN = cc2 ;
    BaseNP, BaseCN = \x, y -> {first = x.s ; last = y.s} ;
    ConsNP, ConsCN = \x, xs -> {first = x.s ++ xs.first ; last = xs.last} ;
    AppendNP xs x = {first = xs.first ++ xs.last ; last = x.s} ;
    ConjNP, ConjCN = \c, xs -> ss (xs.first ++ c.s ++ xs.last) ;
    PPos, Now = {s = [] ; on = False} ;
    PNeg, Before = {s = [] ; on = True} ;
    the_Det = ss "the" ;
    cat_CN = ss "cat" ; dog_CN = ss "dog" ; fox_CN = ss "fox" ;
    black_AP = ss "black" ;
    sleep_V = verb "sleep" "slept" ;
    see_V2 = verb "see" "seen" ** {c2 = []} ;
    listen_V2 = verb "listen" "listened" ** {c2 = "to"} ;
    shut_off_V2 = {s = table {Fin => "shuts" ++ "off" ; _ => "shut" ++ "off"} ; c2 = []} ;
    want_VV = {s = "wants" ; modal = False} ;
    can_VV = {s = "can" ; modal = True} ;
    must_VV = {s = "must" ; modal = True} ;
    we_Pron = ss "us" ;
    today_Adv = ss "today" ;
    with_Prep = ss "with" ;
    according_to_Prep = ss ("according" ++ "to") ;
    in_front_of_Prep = ss ("in" ++ "front" ++ "of") ;
    and_Conj = ss "and" ;
}
"""

# Figures 1.4 and 1.6, and what the examples need besides
BASE = """
PresCl   nsubj  head    -- NP -> VP -> S
ComplV2  head   obj     -- V2 -> NP -> VP
DetCN    det    head    -- Det -> CN -> NP
AdvVP    head  advmod  -- VP -> Adv -> VP
AdjCN    amod  head    -- AP -> CN -> CN
Det\tDET
AP\tADJ
CN\tNOUN
V2\tVERB
Pron\tPRON
Adv\tADV

V VERB
VV VERB|AUX
Prep ADP
Conj CCONJ
UseCl _ _ head
PredVP nsubj head
ComplSlash head dobj
ComplVV head xcomp
PrepNP case head
PrepCN case head
"""
CAT, US, SLEEP = "(DetCN the_Det cat_CN)", "(UsePron we_Pron)", "(UseV sleep_V)"
MODIFIERS = """
AdvVP ? (GerundAdv ?) head advcl -- GerundAdv : VP -> Adv
AdvVP ? (PrepNP ? ?) head obl   -- PrepNP : Prep -> NP -> Adv
AdvVP ? (PrepCN ? ?) head obl   -- PrepCN : Prep -> CN -> Adv
AdvVP                head advmod -- AdvVP : VP -> Adv -> VP
"""
PASSIVES = "(PredVP ? PassV2) nsubjpass head\n(PredVP ? PassVPSlash) nsubjpass head"
TENSES = '(UseCl ? PNeg ?) head {"not"} neg head\n(UseCl tense ? ?) head {*} aux head'
MODALS = """
(ComplVV can_VV ?) head {*} aux head; xcomp {*} head head
(ComplVV must_VV ?) head {*} aux head; xcomp {*} head head
"""
LISTS = "BaseNP\thead\tconj\nConsNP\thead\tconj\nAppendNP\thead\tconj\nConjNP\tcc\thead"


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    folder = tmp_path_factory.mktemp("book")
    (folder / "Book.gf").write_text(ABSTRACT)
    (folder / "BookEng.gf").write_text(CONCRETE)

    def bridge(rules, cat=None):
        (folder / "Book.labels").write_text(rules + "\n" + BASE, "utf-8")
        made = Bridge(folder / "Book.gf", cat=cat)
        assert made.config.warnings == []
        return made

    return bridge


# fmt: off
BOTH_WAYS = [
    ("", f"PresCl (DetCN the_Det (AdjCN black_AP cat_CN)) (AdvVP (ComplV2 see_V2 {US}) today_Adv)",
     "the/3/det black/3/amod cat/4/nsubj sees/0/root us/4/obj today/4/advmod"),
    ('CompAP head {"is"} cop head -- English', f"PresCl {CAT} (CompAP black_AP)",
     "the/2/det cat/4/nsubj is/4/cop black/0/root"),
    ('UseComp head {"am", "is", "was",\n  "are", "were", "be", "been", "being"} cop head',
     "UseComp black_AP", "be/2/cop black/0/root"),
    ('UseAP head {"is","are","am"} cop head', f"PresCl {US} (UseAP black_AP)",
     "us/3/nsubj is/3/cop black/0/root"),
    ('UseAP head ("is", "are") cop head', f"PresCl {US} (UseAP black_AP)",
     "us/3/nsubj is/3/cop black/0/root"),
    (MODIFIERS, f"AdvVP {SLEEP} (GerundAdv {SLEEP})", "sleep/0/root slept/1/advcl"),
    (MODIFIERS, f"AdvVP {SLEEP} (PrepNP with_Prep {US})", "sleep/0/root with/3/case us/1/obl"),
    (MODIFIERS, f"AdvVP {SLEEP} (PrepCN with_Prep cat_CN)", "sleep/0/root with/3/case cat/1/obl"),
    (MODIFIERS, f"AdvVP {SLEEP} today_Adv", "sleep/0/root today/1/advmod"),
    (PASSIVES + '\nPassV2 head {"is"} auxpass head',
     f"PredVP {US} (AdvVP (PassV2 see_V2) today_Adv)",
     "us/3/nsubjpass is/3/auxpass seen/0/root today/3/advmod"),
    (PASSIVES + '\nPassVPSlash head {"is"} auxpass head',
     f"PredVP {US} (PassVPSlash (SlashV2a see_V2))",
     "us/3/nsubjpass is/3/auxpass seen/0/root"),
    (PASSIVES, f"PredVP {US} {SLEEP}", "us/2/nsubj sleeps/0/root"),
    ("ComplSlash  head .c2      case  dobj", f"ComplSlash (SlashV2a listen_V2) {US}",
     "listen/0/root to/3/case us/1/dobj"),
    ('ComplVV     head {"to"}    mark  xcomp', f"ComplVV want_VV {SLEEP}",
     "wants/0/root to/3/mark sleep/1/xcomp"),
    ('shut_off_V2      head {"off"} compound head', f"ComplV2 shut_off_V2 {US}",
     "shut/0/root off/1/compound us/1/obj"),
    ('according_to_Prep head {"to"} mwe head', f"PrepNP according_to_Prep {US}",
     "according/3/case to/1/mwe us/0/root"),
    ('in_front_of_Prep head {"front", "of"} mwe head', f"PrepNP in_front_of_Prep {US}",
     "in/4/case front/1/mwe of/1/mwe us/0/root"),
    ("(ComplVV can_VV ?)  aux head\n(ComplVV must_VV ?) aux head", f"ComplVV must_VV {SLEEP}",
     "must/2/aux sleep/0/root"),
    (MODALS, f"PresCl {US} (ComplVV can_VV {SLEEP})", "us/3/nsubj can/3/aux sleep/0/root"),
    (MODALS + 'ComplVV head {"to"} mark xcomp', f"ComplVV want_VV (ComplVV must_VV {SLEEP})",
     "wants/0/root to/4/mark must/4/aux sleep/1/xcomp"),
    (TENSES, f"UseCl Before PNeg (PredVP {US} {SLEEP})",
     "us/4/nsubj had/4/aux not/4/neg slept/0/root"),
    (TENSES, f"UseCl Before PPos (PredVP {US} {SLEEP})", "us/3/nsubj had/3/aux slept/0/root"),
    ('ExistNP head {"there"} expl head ; head {*} cop head', f"ExistNP {CAT}",
     "there/4/expl is/4/cop the/4/det cat/0/root"),
    (LISTS, f"ConjNP and_Conj (ConsNP {US} (BaseNP {US} {US}))",
     "us/0/root us/1/conj and/1/cc us/2/conj"),
    (LISTS, f"ConjNP and_Conj (AppendNP (BaseNP {US} {US}) {US})",
     "us/0/root us/1/conj and/1/cc us/1/conj"),
]
# fmt: on


@pytest.mark.parametrize(("rules", "tree", "expected"), BOTH_WAYS)
def test_a_rule_gives_the_arcs_that_the_thesis_describes(book, rules, tree, expected):
    assert arcs(book(rules).gf2ud(tree)) == expected


@pytest.mark.parametrize(("rules", "tree", "expected"), BOTH_WAYS)
def test_the_same_rule_interprets_those_arcs(book, rules, tree, expected):
    forth = book(rules)
    category = forth.grammar.functions[tree.split()[0]].value
    analysis = book(rules, category).ud2gf(forth.gf2ud(tree))
    assert analysis.uninterpreted == ()
    if "Before" not in tree:  # {*} does not say which tense brings the auxiliary
        assert arcs(forth.gf2ud(analysis.tree)) == expected


@pytest.mark.parametrize(
    "rules",
    [
        "UseAP_ : Cop_ -> AP -> VP ; cop head\nUseAP_ cop ap = UseAP ap\nCop_ VERB lemma=be",
        # Table 1.1
        "Cop_\tVERB\tlemma=be\nCop_\tVERB\tlemma=vara\nCop_\tVERB\tlemma=olla\n"
        "UseAP_\tCop_ → AP → VP\tcop head\nUseAP_\tλ cop,ap → UseAP ap",
    ],
)
def test_a_helper_function_takes_in_the_copula(book, rules):
    words = "the the DET 2 det ; cat cat NOUN 4 nsubj ; is be VERB 4 cop ; black black ADJ 0 root"
    analysis = book(rules).ud2gf(sentence(words))
    assert (str(analysis.tree), analysis.uninterpreted) == (f"PresCl {CAT} (UseAP black_AP)", ())


TABLE_1_4 = """
cat\tCN[and] = CN
and[Conj2CN]\tCN → CN[and] → CN\thead conj
and[ConjCN]\tListCN → CN[and] → CN\thead conj
and[Conj2CN]\tλ init,last → ConjCN and_Conj (BaseCN init last)
and[ConjCN]\tλ init,last → ConjCN and_Conj (ConsCN last init)
ENand[CN]\tConj → CN → CN[and]\tcc head cc.lemma=and
SVand[CN]\tConj → CN → CN[and]\tcc head cc.lemma=och
FIand[CN]\tConj → CN → CN[and]\tcc head cc.lemma=ja
ENand[CN]\tλ conj,last → last
SVand[CN]\tλ conj,last → last
FIand[CN]\tλ conj,last → last
BaseCN head conj
"""


@pytest.mark.parametrize(
    ("words", "tree"),
    [
        ("and and CCONJ 3 cc ; dog dog NOUN 1 conj", "BaseCN cat_CN dog_CN"),
        (
            "dog dog NOUN 1 conj ; and and CCONJ 4 cc ; fox fox NOUN 1 conj",
            "ConsCN fox_CN (BaseCN cat_CN dog_CN)",
        ),
    ],
)
def test_category_aliases_read_the_coordination_of_ud_2(book, words, tree):
    analysis = book(TABLE_1_4, "CN").ud2gf(sentence(f"cat cat NOUN 0 root ; {words}"))
    assert (str(analysis.tree), analysis.uninterpreted) == (f"ConjCN and_Conj ({tree})", ())
