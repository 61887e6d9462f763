from pathlib import Path

import pgf
import pytest
from support import arcs, built_in, sentence

from gfud import conllu, gft
from gfud.compiler import compile_grammar

GRAMMARS = Path(__file__).parents[2] / "grammars"


def load(source, folder):
    search_path = [GRAMMARS / name for name in ("abstract", "common", "swedish", "prelude")]
    compiled = folder / "Swedish.pgf"
    compiled.write_bytes(compile_grammar([source], search_path=search_path))
    return pgf.readPGF(str(compiled))


@pytest.fixture(scope="module")
def grammar(tmp_path_factory):
    return load(GRAMMARS / "GfudSwe.gf", tmp_path_factory.mktemp("swedish"))


def the(cn, num="NumSg"):
    return f"(DetCN (DetQuant DefArt {num}) ({cn}))"


def s(np, vp, tense="TPres", ant="ASimul", pol="PPos"):
    return f"(UseCl (TTAnt {tense} {ant}) {pol} (PredVP {np} ({vp})))"


SHE, WE, IT = "(UsePron she_Pron)", "(UsePron we_Pron)", "(UsePron it_Pron)"
NOW = "(TTAnt TPres ASimul)"
HOUSE = the("UseN house_N")
BIG_HOUSE = "AdjCN (PositA big_A) (UseN house_N)"
SLEEP = "UseV sleep_V"
LISTENS = f"(SlashVP {SHE} (SlashV2a listen_V2))"

SENTENCES = {
    # Definiteness, gender and agreement
    "huset": HOUSE,
    "det stora huset": the(BIG_HOUSE),
    "de stora husen": the(BIG_HOUSE, "NumPl"),
    "de två husen": the(
        "UseN house_N", "(NumCard (NumNumeral (num (pot2as3 (pot1as2 (pot0as1 (pot0 n2)))))))"
    ),
    "ett stort hus": f"DetCN (DetQuant IndefArt NumSg) ({BIG_HOUSE})",
    "vårt stora hus": f"DetCN (DetQuant (PossPron we_Pron) NumSg) ({BIG_HOUSE})",
    "detta stora hus": f"DetCN (DetQuant this_Quant NumSg) ({BIG_HOUSE})",
    "husets dörrar": f"DetCN (DetQuant (GenNP {HOUSE}) NumPl) (UseN door_N)",
    "det lilla barnet": the("AdjCN (PositA small_A) (UseN child_N)"),
    "det största huset": "DetCN (DetQuantOrd DefArt NumSg (OrdSuperl big_A)) (UseN house_N)",
    "huset är rött": s(HOUSE, "UseComp (CompAP (PositA red_A))"),
    "hon målar huset rött": s(SHE, f"ComplSlash (SlashV2A paint_V2A (PositA red_A)) {HOUSE}"),
    "arbetsdagen": the("UseN (CompoundN work_N day_N)"),
    # Verb-second and subordinate order
    "hon sover inte": s(SHE, SLEEP, pol="PNeg"),
    "idag sover hon inte": f"AdvS today_Adv {s(SHE, SLEEP, pol='PNeg')}",
    "om hon inte har sovit": f"SubjS if_Subj {s(SHE, SLEEP, ant='AAnter', pol='PNeg')}",
    "hon kommer inte att sova": s(SHE, SLEEP, "TFut", pol="PNeg"),
    "hon skulle ha sovit": s(SHE, SLEEP, "TCond", "AAnter"),
    "att hon alltid kan sova": f"EmbedS {s(SHE, f'ComplVV can_VV (AdVVP always_AdV ({SLEEP}))')}",
    "idag sover hon och vi sjunger": (
        f"AdvS today_Adv (ConjS and_Conj (BaseS {s(SHE, SLEEP)} {s(WE, 'UseV sing_V')}))"
    ),
    "hon hade sovit och sjungit": (
        s(SHE, f"ConjVP and_Conj (BaseVP ({SLEEP}) (UseV sing_V))", "TPast", "AAnter")
    ),
    "hon säger idag att vi sover": s(SHE, f"AdvVP (ComplVS say_VS {s(WE, SLEEP)}) today_Adv"),
    # Passives, particles and reflexives
    "huset har byggts": s(HOUSE, "PassV2 build_V2", ant="AAnter"),
    "det läses av oss": s(IT, f"PassAgentVPSlash (SlashV2a read_V2) {WE}"),
    "det blev avstängt": s(IT, "GetPassVPSlash (SlashV2a shut_off_V2)", "TPast"),
    "hon stänger inte av det": s(SHE, f"ComplSlash (SlashV2a shut_off_V2) {IT}", pol="PNeg"),
    "vi tvättar oss inte": s(WE, "ReflVP (SlashV2a wash_V2)", pol="PNeg"),
    "tvätta er inte": "UttImpPl PNeg (ImpVP (ReflVP (SlashV2a wash_V2)))",
    "det finns vin": f"UseCl {NOW} PPos (ExistNP (MassNP (UseN wine_N)))",
    # Questions and relatives
    "vad lyssnar hon på": f"UttQS (UseQCl {NOW} PPos (QuestSlash whatSg_IP {LISTENS}))",
    "vem som inte sover": f"EmbedQS (UseQCl {NOW} PNeg (QuestVP whoSg_IP ({SLEEP})))",
    "barnet som hon lyssnar på": (
        the(f"RelCN (UseN child_N) (UseRCl {NOW} PPos (RelSlash IdRP {LISTENS}))")
    ),
    "barnet på vilket hon lyssnar": (
        the(f"RelCN (UseN child_N) (UseRCl {NOW} PPos (RelSlash which_RP {LISTENS}))")
    ),
    # Numbers, and words outside the lexicon
    "ettusen tvåhundratrettioen": (
        "num (pot3plus (pot1as2 (pot0as1 pot01)) (pot2plus (pot0 n2) (pot1plus n3 pot01)))"
    ),
    "grupperna granskades": s(
        the('UseN (StrN "grupp")', "NumPl"), 'PassV2 (StrV2 "granska")', "TPast"
    ),
}


@pytest.mark.parametrize(("sentence", "tree"), SENTENCES.items(), ids=list(SENTENCES))
def test_linearization(grammar, sentence, tree):
    expr, _ = grammar.inferExpr(pgf.readExpr(tree))
    assert grammar.languages["GfudSwe"].linearize(expr) == sentence


def test_every_function_has_a_linearization(grammar):
    swedish = grammar.languages["GfudSwe"]
    assert [fun for fun in grammar.functions if not swedish.hasLinearization(fun)] == []


PRINCIPAL_PARTS = {
    "N": ["Sg Def Nom", "Pl Indef Nom", "Pl Def Gen"],
    "A": ["s (Posit (Strong (GSg Neutr)))", "s (Posit Weak)", "s Compar"],
    "V": ["s (VF Pres Act)", "s (VF Past Act)", "s (VF Sup Pass)", "s (PastPart Weak)"],
}
PARADIGMS = {
    'mkN "flicka"': "flickan flickor flickornas",
    'mkN "fågel"': "fågeln fåglar fåglarnas",
    'mkN "lärare"': "läraren lärare lärarnas",
    'mkN "museum"': "museet museer museernas",
    'mkN "ansökan"': "ansökan ansökningar ansökningarnas",
    'mkN "grannland"': "grannlandet grannländer grannländernas",
    'mkN "täcke" neutrum': "täcket täcken täckenas",
    'mkN "tång" "tänger"': "tången tänger tängernas",
    'mkA "enkel"': "enkelt enkla enklare",
    'mkA "ny"': "nytt nya nyare",
    'mkA "långsam"': "långsamt långsamma långsammare",
    'mkA "tung"': "tungt tunga tyngre",
    'mkV "prata"': "pratar pratade pratats pratade",
    'mkV "anta"': "antar antog antagits antagna",
    'mkV "bestämma"': "bestämmer bestämde bestämts bestämda",
    'mkV "beskriva"': "beskriver beskrev beskrivits beskrivna",
    'mkV "tro"': "tror trodde trotts trodda",
    'mkV "lyckas"': "lyckas lyckades lyckats lyckade",
    'mkV "viska" "viskar"': "viskar viskade viskats viskade",
    'mkV "kyssa" "kysser"': "kysser kysste kyssts kyssta",
    'mkV "nypa" "nöp" "nupit"': "nyper nöp nupits nupna",
}


@pytest.fixture(scope="module")
def tables(tmp_path_factory):
    folder = tmp_path_factory.mktemp("paradigms")
    names = {entry: f"w{i}" for i, entry in enumerate(PARADIGMS)}
    funs = " ".join(f"fun {name} : {entry[2]} ;" for entry, name in names.items())
    lins = " ".join(f"lin {name} = {entry} ;" for entry, name in names.items())
    (folder / "Words.gf").write_text(f"abstract Words = Cat ** {{{funs}}}", encoding="utf-8")
    (folder / "WordsSwe.gf").write_text(
        f"concrete WordsSwe of Words = CatSwe ** open ParadigmsSwe in {{{lins}}}", encoding="utf-8"
    )
    swedish = load(folder / "WordsSwe.gf", folder).languages["WordsSwe"]
    return {entry: swedish.tabularLinearize(pgf.readExpr(name)) for entry, name in names.items()}


@pytest.mark.parametrize(("entry", "forms"), PARADIGMS.items(), ids=list(PARADIGMS))
def test_paradigm(tables, entry, forms):
    cells = [(field, form) for field, form in tables[entry].items() if form]
    parts = PRINCIPAL_PARTS[entry[2]]
    assert [w for part in parts for field, w in cells if field.endswith(part)] == forms.split()


PRESENT = "Mood=Ind|Tense=Pres|VerbForm=Fin"
READINGS = {
    "a fronted adverb": (
        f"idag idag ADV 2 advmod ; sover sova VERB 0 root {PRESENT} ; hon hon PRON 2 nsubj",
        f"AdvS today_Adv {s(SHE, SLEEP)}",
    ),
    "a question by word order": (
        f"sover sova VERB 0 root {PRESENT} ; hon hon PRON 1 nsubj",
        f"QuestCl (PredVP {SHE} ({SLEEP}))",
    ),
    "the future with kommer att": (
        f"hon hon PRON 4 nsubj ; kommer komma AUX 4 aux {PRESENT} ; att att PART 4 mark\n"
        "sova sova VERB 0 root VerbForm=Inf",
        s(SHE, SLEEP, "TFut"),
    ),
    "a supine without its auxiliary": (
        "om om SCONJ 3 mark ; hon hon PRON 3 nsubj ; sovit sova VERB 0 root VerbForm=Sup",
        s(SHE, SLEEP, ant="BareAnter"),
    ),
    "the s-passive": (
        f"det den PRON 2 nsubj:pass ; läses läsa VERB 0 root {PRESENT}|Voice=Pass",
        s(IT, "PassVPSlash (SlashV2a read_V2)"),
    ),
    "a deponent": (
        f"hon hon PRON 2 nsubj ; kivas kivas VERB 0 root {PRESENT}|Voice=Pass",
        s(SHE, 'UseV (StrV "kivas")'),
    ),
    "a definite plural": (
        "husen hus NOUN 0 root Definite=Def|Gender=Neut|Number=Plur",
        the("UseN house_N", "NumPl"),
    ),
    "a definite noun without the free article": (
        "stora stor ADJ 2 amod Definite=Def ; huset hus NOUN 0 root Definite=Def|Number=Sing",
        f"DetCN (DetQuant SuffixedArt NumSg) ({BIG_HOUSE})",
    ),
    "till in its commonest sense": (
        "till till ADP 2 case ; huset hus NOUN 0 root Definite=Def|Number=Sing",
        f"PrepNP to_Prep {HOUSE}",
    ),
}


@pytest.mark.parametrize(("rows", "tree"), READINGS.values(), ids=list(READINGS))
def test_ud2gf(rows, tree):
    assert tree in str(built_in("sv").ud2gf(sentence(rows)).tree)


@pytest.mark.parametrize(
    "rows",
    [
        f"hon hon PRON 2 nsubj ; läser läsa VERB 0 root {PRESENT} ; alltid alltid ADV 2 advmod\n"
        "boken bok NOUN 2 obj Definite=Def|Number=Sing",
        f"hon hon PRON 2 nsubj ; sover sova VERB 0 root {PRESENT} ; ju ju ADV 2 advmod\n"
        "inte inte PART 2 advmod Polarity=Neg",
        f"vi vi PRON 2 nsubj ; sover sova VERB 0 root {PRESENT}\n"
        f"säger säga VERB 2 parataxis {PRESENT} ; hon hon PRON 3 nsubj",
        f"här här ADV 0 root ; är vara AUX 1 cop {PRESENT} ; hon hon PRON 1 nsubj",
    ],
)
def test_word_order_survives_the_round_trip(rows):
    bridge, before = built_in("sv"), sentence(rows)
    assert arcs(bridge.gf2ud(bridge.ud2gf(before).tree)) == arcs(before)


def test_an_ending_is_not_taken_for_the_word_that_it_looks_like():
    (noun,) = built_in("sv").gf2ud('DetCN (DetQuant IndefArt NumPl) (UseN (StrN "grupp"))').words
    assert (noun.form, noun.feats.get("PronType")) == ("grupper", None)


def test_a_group_genitive_leaves_its_last_word_in_place():
    owner = "(AdjAsNP (ComparA young_A (UsePN john_PN)))"
    tree = built_in("sv").gf2ud(f"DetCN (DetQuant (GenNP {owner}) NumSg) (UseN house_N)")
    assert arcs(tree) == "yngre/4/nmod:poss än/3/case Johns/1/obl hus/0/root"


def test_a_compound_name_is_flat():
    name = 'CompoundPN (StrPN "Ny") (CompoundPN (StrPN "Carlsberg") (StrPN "Glyptotek"))'
    tree = built_in("sv").gf2ud(f"UsePN ({name})")
    assert arcs(tree) == "Ny/0/root Carlsberg/1/flat:name Glyptotek/1/flat:name"


def test_a_number_after_a_noun_does_not_count_it():
    rows = "huset hus NOUN 0 root Definite=Def|Number=Sing ; 4 4 NUM 1 nummod"
    bridge = built_in("sv")
    assert arcs(bridge.gf2ud(bridge.ud2gf(sentence(rows)).tree)) == "huset/0/root 4/1/nummod"


PAST = "Mood=Ind|Tense=Past|VerbForm=Fin|Voice=Act"
COMMON_PLURAL = "NOUN 0 root Definite=Ind|Gender=Com|Number=Plur"
NEUTER_PLURAL = "NOUN 0 root Definite=Ind|Gender=Neut|Number=Plur"
CLASSES = {
    "orPlural_Class": f"ådror åder {COMMON_PLURAL}",
    "erPlural_Class": f"gelatiner gelatin {NEUTER_PLURAL}",
    "arPlural_Class": f"kajmanpolskar kajmanpolsk {COMMON_PLURAL}",
    "rPlural_Class": f"mör mö {COMMON_PLURAL}",
    "sPlural_Class": f"skinheads skinhead {COMMON_PLURAL}",
    "invariant_Class": f"hertz hertz {COMMON_PLURAL}",
    "pluralOnly_Class": "inälvorna inälvor NOUN 0 root Definite=Def|Gender=Com|Number=Plur",
    "neuter_Class": "fjunet fjun NOUN 0 root Definite=Def|Gender=Neut|Number=Sing",
    "secondConjugation_Class": f"hon hon PRON 2 nsubj ; fräste fräsa VERB 0 root {PAST}",
    "strongConjugation_Class": f"hon hon PRON 2 nsubj ; knep knipa VERB 0 root {PAST}",
    "simplex_Class": "seglat seglad ADJ 0 root Definite=Ind|Degree=Pos|Gender=Neut|Number=Sing",
}


@pytest.mark.parametrize(("name", "rows"), CLASSES.items(), ids=list(CLASSES))
def test_a_class_keeps_the_form(name, rows):
    bridge, before = built_in("sv"), sentence(rows)
    tree = bridge.ud2gf(before).tree
    assert name in str(tree)
    assert arcs(bridge.gf2ud(tree)) == arcs(before)


@pytest.mark.parametrize(
    "tree",
    [s.meta("ast") for s in conllu.load(GRAMMARS.parent / "treebanks" / "sv-marked.conllu")],
    ids=lambda tree: tree[:40],
)
def test_a_marked_phrase_comes_back_word_for_word(tree):
    before = built_in("sv").gf2ud(tree)
    bridge = built_in("sv", cat=built_in("sv").grammar.category_of(gft.decode(tree)))
    assert bridge.gf2ud(bridge.ud2gf(before).tree).text == before.text


def test_an_abbreviation_stays_short_and_keeps_its_lemma():
    bridge = built_in("sv")
    rows = "t.ex. till_exempel ADV 2 advmod Abbr=Yes ; vin vin NOUN 0 root Number=Sing"
    word = bridge.gf2ud(bridge.ud2gf(sentence(rows)).tree).words[0]
    assert (word.form, word.lemma, word.feats) == ("t.ex.", "till_exempel", {"Abbr": "Yes"})


YEAR = '(UsePN (NumPN (StrCard "1984")))'
HABITS = {
    "EU:s hus": 'DetCN (DetQuant (GenNP (UsePN (StrPN "EU"))) NumSg) (UseN house_N)',
    "hon googlade": s(SHE, 'UseV (StrV "google")', "TPast"),
    "hon sov 1984": s(SHE, f"AdvVP ({SLEEP}) (PrepNP in_Prep {YEAR})", "TPast"),
    "idag sover hon": f"AdvS (PunctAdv today_Adv comma_Punct) {s(SHE, SLEEP)}",
    "vi förväntar oss att sova": s(WE, f"ComplVV expect_VV ({SLEEP})"),
    "huset där hon sover": the(
        f"RelCN (UseN house_N) (UseRCl {NOW} PPos (RelIAdv where_IAdv (PredVP {SHE} ({SLEEP}))))"
    ),
}


@pytest.mark.parametrize(("text", "tree"), HABITS.items(), ids=list(HABITS))
def test_gf2ud_writes_as_swedish_does(text, tree):
    assert built_in("sv").gf2ud(tree).text == text
