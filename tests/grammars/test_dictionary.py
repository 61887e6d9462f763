"""The dictionary's entries, and their use in valencies that they do not have."""

import runpy
from pathlib import Path

import pytest
from support import built_in, sentence

from gfud import conllu
from gfud.bridge.translation import marked_text, translate
from gfud.compiler.dictionary import key
from gfud.trees import Ast

BENCHMARK = Path(__file__).parents[2] / "benchmarks" / "dictionary.py"
PAST = "Mood=Ind|Tense=Past|VerbForm=Fin"
THEY = "they they PRON 2 nsubj Case=Nom|Number=Plur|Person=3|PronType=Prs"


def has_lemma(concrete, name):
    """Whether the entry is found under one of its forms, the first if it has no others before."""
    forms = (form for form in concrete.table(Ast(name)).values() if key(form))
    return any(name in concrete.listed_with(form) for form in forms)


@pytest.mark.parametrize("lang", ["en", "sv", "fi"])
def test_every_entry_compiles_and_has_its_lemma(lang):
    concrete = built_in(lang).concrete
    assert len(concrete.listed) > 9000
    assert concrete.listed == built_in("en").concrete.listed
    assert [name for name in sorted(concrete.listed) if not has_lemma(concrete, name)] == []


@pytest.mark.parametrize(
    ("lang", "files"),
    [
        ("en", ["en_ewt-ud-train"]),
        ("sv", ["sv_talbanken-ud-dev"]),
        ("fi", ["fi_tdt-ud-dev", "fi_ood-ud-test"]),
    ],
)
def test_entries_have_the_attested_forms(data, lang, files):
    sentences = (s for name in files for s in conllu.load(data / "ud" / f"{name}.conllu"))
    check = runpy.run_path(str(BENCHMARK))["checked"](built_in(lang), sentences)
    assert check.forms > 1500
    assert check.share >= 99.4, check.lacking


@pytest.mark.parametrize(
    ("noun", "english", "swedish", "finnish"),
    [
        ("goose_N", "the geese", "gässen", "hanhet"),
        ("crisis_N", "the crises", "kriserna", "kriisit"),
        ("people_N", "the people", "människorna", "ihmiset"),
        ("civil_war_N", "the civil wars", "inbördeskrigen", "sisällissodat"),
    ],
)
def test_plurals(noun, english, swedish, finnish):
    tree = f"DetCN (DetQuant DefArt NumPl) (UseN {noun})"
    texts = [built_in(lang).gf2ud(tree).text for lang in ("en", "sv", "fi")]
    assert texts == [english, swedish, finnish]


@pytest.mark.parametrize(
    ("rows", "functions", "swedish"),
    [
        (f"{THEY} ; destroyed destroy VERB 0 root {PAST}", "V2AsV destroy_V2", "de förstörde"),
        (f"{THEY} ; depended depend VERB 0 root {PAST}", "V2AsV depend_on_V2", "de berodde"),
        (
            f"{THEY} ; jumped jump VERB 0 root {PAST} ; Paris Paris PROPN 2 obj Number=Sing",
            "VAsV2 jump_V",
            "de hoppade Paris",
        ),
        (
            "climate climate NOUN 2 compound Number=Sing ; change change NOUN 0 root Number=Sing",
            "UseN climate_change_N",
            "klimatförändring",
        ),
    ],
)
def test_a_known_word_comes_back_and_translates(rows, functions, swedish):
    english, source = built_in("en"), sentence(rows)
    tree = english.ud2gf(source).tree
    assert functions in str(tree)
    assert english.gf2ud(tree).text.lower() == source.text.lower()
    assert marked_text(translate(english, built_in("sv"), source)).lower() == swedish.lower()
