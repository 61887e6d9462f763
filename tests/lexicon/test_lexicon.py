import pytest
from support import sentence

from gfud import Bridge, conllu

PAST = "Mood=Ind|Tense=Past|VerbForm=Fin"
ENGLISH = [
    f"seraphim seraph NOUN 2 nsubj Number=Plur ; begat beget VERB 0 root {PAST} ; "
    "wallabies wallaby NOUN 2 obj Number=Plur",
    f"cats cat NOUN 2 nsubj Number=Plur ; yapped yap VERB 0 root {PAST}",
]
SWEDISH = [
    "bjälklaget bjälklag NOUN 2 nsubj Case=Nom|Definite=Def|Gender=Neut|Number=Sing ; "
    "knarrade knarra VERB 0 root Mood=Ind|Tense=Past|VerbForm=Fin|Voice=Act"
]
FINNISH = [
    "koulukuuppa koulu#kuuppa NOUN 2 nsubj Case=Nom|Number=Sing ; "
    "lakosi laota VERB 0 root Mood=Ind|Number=Sing|Person=3|Tense=Past|VerbForm=Fin|Voice=Act"
]


def treebank(rows):
    return conllu.dumps(map(sentence, rows))


@pytest.mark.parametrize(("lang", "rows"), [("en", ENGLISH), ("sv", SWEDISH), ("fi", FINNISH)])
def test_a_treebanks_words_come_back_inflected(gfud, tmp_path, lang, rows):
    gfud("lexicon", "--lang", lang, "-o", "lex", stdin=treebank(rows))
    bridge = Bridge(tmp_path / "lex" / "Words.gf")
    for original in map(sentence, rows):
        tree = bridge.ud2gf(original).tree
        assert "Str" not in str(tree)
        assert [(w.form, w.lemma) for w in bridge.gf2ud(tree).words] == [
            (w.form, w.lemma) for w in original.words
        ]


def test_entries_are_new_words_with_their_valencies_and_principal_parts(gfud, tmp_path):
    gfud("lexicon", "-o", "Mine.gf", stdin=treebank(ENGLISH))
    entries = [line.strip() for line in (tmp_path / "MineEng.gf").open() if line.endswith(";\n")]
    assert entries == [
        'beget_V2 = mkV2 (mkV "beget" "begat" "begat") ;',
        'seraph_N = mkN "seraph" "seraphim" ;',
        'wallaby_N = mkN "wallaby" ;',
        'yap_V = mkV "yap" ;',
    ]


def test_a_form_that_no_paradigm_gives_is_set_alone(gfud, tmp_path):
    present = "Mood=Ind|Tense=Pres|VerbForm=Fin|Voice="
    verbs = ["målas måla", "ritas rita", "lagas laga", "zzz brodera"]
    rows = [f"{verb} VERB 0 root {present}Pass ; vi vi PRON 1 nsubj:pass" for verb in verbs]
    gfud("lexicon", "--lang", "sv", stdin=treebank(rows))
    forms = Bridge(tmp_path / "Words.gf").concrete.lookup
    assert forms("zzz") == [("brodera_V2", "s (VF Pres Pass)")]
    assert forms("broderar") == [("brodera_V2", "s (VF Pres Act)")]


def test_an_edited_lexicon_is_not_overwritten(gfud, tmp_path):
    (tmp_path / "WordsEng.gf").write_text("mine")
    assert "exists already" in gfud("lexicon", stdin=treebank(ENGLISH), status=2).stderr
    assert [file.name for file in tmp_path.iterdir()] == ["WordsEng.gf"]


def test_words_that_are_all_known_make_an_empty_lexicon(gfud):
    rows = ["geese goose NOUN 0 root Number=Plur"]
    assert "wrote 0 entries" in gfud("lexicon", stdin=treebank(rows)).stderr
    assert "goose_N" in gfud("ud2gf", "-g", "Words.gf", stdin=treebank(rows)).stdout
