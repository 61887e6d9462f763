from pathlib import Path

import pytest
from support import assert_valid, built_in, sentence

from gfud import conllu, gft
from gfud.bridge.translation import translate
from gfud.compiler import compile_grammar
from gfud.evaluate.roundtrip import round_trip
from gfud.grammar.runtime import pgf

ROOT = Path(__file__).parents[2]
CAT = "(DetCN (DetQuant DefArt NumSg) (UseN cat_N))"
NOW = "(TTAnt TPres ASimul) PPos"
RUNS = f"(UseRCl {NOW} (RelVP IdRP (UseV run_V)))"
N231 = "(num (pot2as3 (pot2plus (pot0 n2) (pot1plus n3 pot01))))"

PHRASES = {
    "kaksisataakolmekymmentäyksi": f"NumNumeral {N231}",
    "kahdessasadassakolmessakymmenessäyhdessä": (
        f"PrepNP in_Prep (DetNP (DetQuant IndefArt (NumCard (NumNumeral {N231}))))"
    ),
    "sata": "NumNumeral (num (pot2as3 (pot2 pot01)))",
    "kaksituhatta": "NumNumeral (num (pot3 (pot1as2 (pot0as1 (pot0 n2)))))",
    "kahdestoista": "OrdNumeral (num (pot2as3 (pot1as2 (pot1to19 n2))))",
    "23.": "OrdDigits (IIDig D_2 (IDig D_3))",
    "heidän kädessään": (
        "PrepNP in_Prep (DetCN (DetQuant (PossPron they_Pron) NumSg) (UseN hand_N))"
    ),
    "kissa, joka juoksee": f"RelNP {CAT} {RUNS}",
    "minulla täytyy olla kissa": (
        f"UseCl {NOW} (PredVP (UsePron i_Pron) "
        f"(ComplVV must_VV (ComplSlash (SlashV2a have_V2) {CAT})))"
    ),
    "minut nähdään": f"UseCl {NOW} (PredVP (UsePron i_Pron) (PassV2 see_V2))",
    "enkö minä koskaan nuku": (
        f"UseQCl {NOW} (QuestCl (PredVP (UsePron i_Pron) (AdVVP never_AdV (UseV sleep_V))))"
    ),
}


@pytest.mark.parametrize("text", PHRASES)
def test_phrases(text):
    assert built_in("fi").concrete.linearize(gft.decode(PHRASES[text])) == text


def test_a_comma_in_the_tree_is_not_doubled():
    tree = gft.decode(f"RelNP {CAT} (PrePunctRS comma_Punct {RUNS})")
    assert built_in("fi").concrete.linearize(tree) == "kissa, joka juoksee"


def test_the_ending_of_an_unknown_word_is_no_auxiliary():
    (word,) = built_in("fi").gf2ud('PrepNP into_Prep (MassNP (UseN (StrN "valo")))').words
    assert (word.form, word.lemma, word.feats["Case"]) == ("valoon", "valo", "Ill")


FIELDS = {
    "N": ["s Free Sg Gen", "s Free Sg Par", "s Free Sg Ill", "s Free Pl Par", "s Free Pl Ine"],
    "A": ["s Compar Sg Nom", "s Compar Sg Gen", "s Superl Sg Nom", "adv"],
    "V": ["s (Fin Pres Sg1)", "s (Fin Past Sg3)", "s (FinPass Pres)", "s (PastPart Sg)"],
    "PN": ["s Sg Gen", "s Sg Ine"],
}
PARADIGMS = {
    'mkN "katto"': "katon kattoa kattoon kattoja katoissa",
    'mkN "kenkä"': "kengän kenkää kenkään kenkiä kengissä",
    'mkN "poika"': "pojan poikaa poikaan poikia pojissa",
    'mkN "vesi"': "veden vettä veteen vesiä vesissä",
    'mkN "osoite"': "osoitteen osoitetta osoitteeseen osoitteita osoitteissa",
    'mkN "nainen"': "naisen naista naiseen naisia naisissa",
    'mkN "rakkaus"': "rakkauden rakkautta rakkauteen rakkauksia rakkauksissa",
    'mkN "työ"': "työn työtä työhön töitä töissä",
    'mkN "auto#tie"': "autotien autotietä autotiehen autoteitä autoteissä",
    'mkN "vaalit"': "vaalien vaaleja vaaleihin vaaleja vaaleissa",
    'mkN "olo#suhteet"': "olosuhteiden olosuhteita olosuhteisiin olosuhteita olosuhteissa",
    'mkN "kuusi" "kuusen"': "kuusen kuusta kuuseen kuusia kuusissa",
    'mkN "omena" "omenan" "omenoita"': "omenan omenaa omenaan omenoita omenoissa",
    'mkA "vanha"': "vanhempi vanhemman vanhin vanhasti",
    'mkA "kaunis"': "kauniimpi kauniimman kaunein kauniisti",
    'mkA "hyvä"': "parempi paremman paras hyvin",
    'mkV "antaa"': "annan antoi annetaan antanut",
    'mkV "kieltää"': "kiellän kielsi kielletään kieltänyt",
    'mkV "syödä"': "syön söi syödään syönyt",
    'mkV "tehdä"': "teen teki tehdään tehnyt",
    'mkV "ajatella"': "ajattelen ajatteli ajatellaan ajatellut",
    'mkV "tavata"': "tapaan tapasi tavataan tavannut",
    'mkV "valita"': "valitsen valitsi valitaan valinnut",
    'mkV "soutaa" "soudan" "sousi"': "soudan sousi soudetaan soutanut",
    'mkPN "Helsinki"': "Helsingin Helsingissä",
    'mkPN "Broadway"': "Broadwayn Broadwayssa",
    'mkPN "Boston"': "Bostonin Bostonissa",
}


def category(entry):
    return entry.split()[0].removeprefix("mk")


@pytest.fixture(scope="module")
def tables(tmp_path_factory):
    folder = tmp_path_factory.mktemp("finnish")
    funs = " ".join(f"fun w{i} : {category(e)} ;" for i, e in enumerate(PARADIGMS))
    lins = " ".join(f"lin w{i} = {e} ;" for i, e in enumerate(PARADIGMS))
    (folder / "W.gf").write_text(f"abstract W = Cat ** {{{funs}}}", encoding="utf-8")
    (folder / "WFin.gf").write_text(
        f"concrete WFin of W = CatFin ** open ParadigmsFin in {{{lins}}}", encoding="utf-8"
    )
    path = [ROOT / "grammars" / name for name in ("abstract", "finnish", "prelude")]
    (folder / "W.pgf").write_bytes(compile_grammar([folder / "WFin.gf"], search_path=path))
    finnish = pgf.readPGF(str(folder / "W.pgf")).languages["WFin"]
    return {e: finnish.tabularLinearize(pgf.readExpr(f"w{i}")) for i, e in enumerate(PARADIGMS)}


@pytest.mark.parametrize("entry", PARADIGMS)
def test_paradigms(tables, entry):
    assert " ".join(tables[entry][field] for field in FIELDS[category(entry)]) == PARADIGMS[entry]


FINITE = "Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin|Voice=Act"
EI = "Number=Sing|Person=3|Polarity=Neg|VerbForm=Fin|Voice=Act"
TRANSLATIONS = {
    "I have a cat": f"""
        minulla minä PRON 0 root Case=Ade|Number=Sing|Person=1|PronType=Prs
        on olla AUX 1 cop:own {FINITE}
        kissa kissa NOUN 1 nsubj:cop Case=Nom|Number=Sing""",
    "the house was built": """
        talo talo NOUN 2 obj Case=Nom|Number=Sing
        rakennettiin rakentaa VERB 0 root Mood=Ind|Tense=Past|VerbForm=Fin|Voice=Pass""",
    "the man didn't drink water": f"""
        mies mies NOUN 3 nsubj Case=Nom|Number=Sing
        ei ei AUX 3 aux {EI}
        juonut juoda VERB 0 root Case=Nom|Number=Sing|PartForm=Past|VerbForm=Part|Voice=Act
        vettä vesi NOUN 3 obj Case=Par|Number=Sing""",
    "nobody sleeps in my house": f"""
        kukaan kukaan PRON 3 nsubj Case=Nom|Number=Sing|PronType=Ind
        ei ei AUX 3 aux {EI}
        nuku nukkua VERB 0 root Connegative=Yes|Mood=Ind|Tense=Pres|VerbForm=Fin
        talossani talo NOUN 3 obl Case=Ine|Number=Sing|Number[psor]=Sing|Person[psor]=1""",
}


@pytest.mark.parametrize("english", TRANSLATIONS)
def test_a_finnish_tree_means_what_its_english_says(english):
    source = sentence(TRANSLATIONS[english])
    tree = round_trip(built_in("fi"), source).tree
    assert built_in("en").concrete.linearize(tree) == english
    assert built_in("fi").concrete.linearize(tree) == " ".join(w.form for w in source.words)


@pytest.mark.parametrize("topic", ["constructions", "marked"])
def test_the_treebank_comes_back_word_for_word(topic):
    bridge = built_in("fi")
    expected = list(conllu.load(ROOT / "treebanks" / f"fi-{topic}.conllu"))
    back = [round_trip(bridge, bridge.gf2ud(s.meta("ast"))).back.text for s in expected]
    assert back == [s.text for s in expected]


WORDS = {
    "ungraded": "skoden skode NOUN Case=Gen|Number=Sing",
    "eStem": "Tuomen Tuomi PROPN Case=Gen|Number=Sing",
    "kseStem": "Herkuleksen Herkules PROPN Case=Gen|Number=Sing",
    "frontHarmony": "Clairellä Claire PROPN Case=Ade|Number=Sing",
    "backAbbreviation": "BMW:lla BMW PROPN Case=Ade|Number=Sing",
    "itaPlural": "kuherteluita kuhertelu NOUN Case=Par|Number=Plur",
    "pluralOnly": "Hirvaskoskilla Hirvaskosket PROPN Case=Ade|Number=Plur",
    "invariant": "kg kg NOUN Abbr=Yes|Case=Par|Number=Sing",
    "genitiveCompound": "kissanruoassa kissa#ruoka NOUN Case=Ine|Number=Sing",
    "pluralGenitiveCompound": "lastenlaiva lapsi#laiva NOUN Case=Nom|Number=Sing",
    "hyphenCompound": "jazz-laivalla jazz#laiva NOUN Case=Ade|Number=Sing",
    "linked": "-laivalla laiva NOUN Case=Ade|Number=Sing",
    "truncated": "kala- kala NOUN Case=Nom|Number=Sing",
}


def alone(word):
    form, lemma, upos, feats = word.split()
    return round_trip(built_in("fi"), sentence(f"{form} {lemma} {upos} 0 root {feats}"))


@pytest.mark.parametrize("name", WORDS)
def test_a_class_keeps_how_a_word_inflects(name):
    trip = alone(WORDS[name])
    assert f"{name}_Class" in str(trip.tree)
    assert trip.back.text == trip.sentence.text


@pytest.mark.parametrize(
    "word",
    [
        "kissalaivassa kissa#laiva NOUN Case=Ine|Number=Sing",
        "ihmislaivat ihminen#laiva NOUN Case=Nom|Number=Plur",
        "Skype-laivaan Skype#laiva NOUN Case=Ill|Number=Sing",
        "WWF:ään WWF PROPN Case=Ill|Number=Sing",
        "VTK:hon VTK PROPN Case=Ill|Number=Sing",
        "Uudessa-Ulmissa Uusi-Ulm PROPN Case=Ine|Number=Sing",
        "Virtasilla Virtanen PROPN Case=Ade|Number=Plur",
        "muille muu PRON Case=All|Number=Plur|PronType=Ind",
        "kahdellatoista kaksi#toista NUM Case=Ade|Number=Sing|NumType=Card",
        "#kissa #kissa INTJ _",
    ],
)
def test_words_that_need_no_class(word):
    trip = alone(word)
    assert "_Class" not in str(trip.tree)
    assert trip.back.text == trip.sentence.text


@pytest.mark.parametrize("lemma", ["x", "-", "7", "Ø", "a#", "R&B", "東京", "O'Neill", "t.ex."])
def test_any_string_inflects(lemma):
    for phrase in (
        f'UsePN (StrPN "{lemma}")',
        f'DetCN (DetQuant ReflPossPron NumPl) (UseN (StrN "{lemma}"))',
        f'AdjAsNP (UseComparA (StrA "{lemma}"))',
        f'GerundNP (UseV (StrV "{lemma}"))',
    ):
        assert built_in("fi").gf2ud(f"PrepNP into_Prep ({phrase})").text.startswith(lemma[0])


def test_english_senses_decide_the_case():
    english, finnish = built_in("en"), built_in("fi")
    sources = conllu.load(ROOT / "treebanks" / "en-senses.conllu")
    texts = [translate(english, finnish, english.gf2ud(s.meta("ast"))).text for s in sources]
    assert texts[:3] == [
        "mies laulaa vuonna 1984",
        "mies ui kesällä",
        "mies tulee 4. toukokuuta 1984",
    ]
    assert texts[-2:] == ["osa kaupungista", "mies näkee kissansa"]


def test_real_sentences_come_back_as_valid_ud(data):
    sentences = list(conllu.load(data / "ud" / "fi_tdt-ud-dev.conllu"))[::10]
    trips = [round_trip(built_in("fi"), source) for source in sentences]
    for number, trip in enumerate(trips):
        trip.back.comments.insert(0, f"# sent_id = {number}")
    assert_valid(conllu.dumps(trip.back for trip in trips), "fi")
