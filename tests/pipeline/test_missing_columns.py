import warnings

import pytest
from support import built_in, sentence

from gfud import Bridge, GfudWarning, conllu
from gfud.notices import gathered
from gfud.pipeline.analyser import Analyser
from gfud.pipeline.completion import Completer
from gfud.pipeline.vocabulary import Vocabulary

NO_FEATURES = "the the DET 2 det ; dogs dog NOUN 3 nsubj ; slept sleep VERB 0 root"
NO_LEMMAS = (
    "the _ DET 2 det Definite=Def|PronType=Art ; cats _ NOUN 3 nsubj Number=Plur"
    " ; chased _ VERB 0 root Mood=Ind|Tense=Past|VerbForm=Fin ; wombats _ NOUN 3 obj Number=Plur"
)


def said(notices):
    return [str(notice) for notice in notices.values()]


@pytest.mark.parametrize(
    ("lang", "rows", "columns"),
    [
        ("en", NO_FEATURES, "FEATS"),
        ("en", NO_LEMMAS, "LEMMA"),
        ("en", "we _ PRON 3 nsubj ; have _ AUX 3 aux ; slept _ VERB 0 root", "LEMMA, FEATS"),
        ("en", "the _ _ 2 det ; dogs _ _ 3 nsubj ; slept _ _ 0 root", "LEMMA, UPOS, FEATS"),
        ("sv", "flickorna _ NOUN 2 nsubj ; sov _ VERB 0 root", "LEMMA, FEATS"),
        ("fi", "koirat koira NOUN 2 nsubj ; nukkuivat nukkua VERB 0 root", "FEATS"),
    ],
)
def test_a_sentence_comes_back_without_some_columns(lang, rows, columns):
    bridge, tree = built_in(lang), sentence(rows)
    with gathered() as notices:
        assert bridge.gf2ud(bridge.ud2gf(tree).tree).text.lower() == tree.text
        assert bridge.roundtrip([tree])["round_trip"] == 100
    assert said(notices) == [f"missing columns were guessed by the tagger: {columns}"]
    assert tree == sentence(rows)


@pytest.mark.parametrize(("xpos", "tense"), [("VBD", "Past"), ("VBP", "Pres")])
def test_xpos_tells_what_the_form_does_not(xpos, tense):
    tree = sentence("they _ _ 2 nsubj ; hit _ _ 0 root ; it _ _ 2 obj")
    for word, tag in zip(tree, ["PRP", xpos, "PRP"], strict=True):
        word.xpos = tag
    with pytest.warns(GfudWarning):
        assert built_in("en").normalised(tree).words[1].feats["Tense"] == tense


@pytest.mark.parametrize("rows", [NO_FEATURES, NO_LEMMAS])
def test_without_a_model_the_grammar_fills_the_columns(rows):
    bridge = built_in("en")
    with gathered() as notices:
        filled = Completer(bridge, Vocabulary(bridge.config), lambda: None).completed(
            sentence(rows)
        )
    assert bridge.gf2ud(bridge.ud2gf(filled).tree).text.lower() == filled.text
    assert "guessed by the grammar" in said(notices)[0]


def test_what_cannot_be_filled_is_said_too():
    with pytest.warns(GfudWarning, match="could not be filled without a --model: FEATS"):
        Bridge(lang="any").ud2gf(sentence(NO_FEATURES))


def test_a_whole_tree_is_left_alone():
    tree = sentence("oh oh INTJ 2 discourse ; well well INTJ 0 root")
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert built_in("en").normalised(tree) is tree


def test_the_analyser_reads_entries_and_paradigms():
    analyser = Analyser(built_in("en"))
    assert {entry.feats for entry in analyser.of_lemma("mice", "mouse", "NOUN")} == {"Number=Plur"}
    assert analyser.of_lemma("quokkas", "quokka", "NOUN")[0].feats == "Number=Plur"
    assert not analyser.of_lemma("quokkas", "quokk", "NOUN")


@pytest.mark.parametrize("jobs", [1, 2])
def test_each_warning_is_said_once_with_all_its_names(gfud, jobs):
    whole = sentence("dogs dog NOUN 2 nsubj Number=Plur ; sleep sleep VERB 0 root Tense=Pres")
    odd = [
        sentence(f"dogs dog {tag} 2 {label} Number=Plur ; sleep sleep VERB 0 root Tense=Pres")
        for tag, label in [("NOUN", "SBJ"), ("NNS", "nsubj:odd"), ("NOUN", "sb")]
    ]
    trees = [whole] * 5 + [odd[0], sentence(NO_FEATURES)] * 9 + odd
    assert gfud("ud2gf", "--jobs", jobs, stdin=conllu.dumps(trees)).stderr.splitlines() == [
        "<stdin>:16: warning: the configuration does not know these labels: SBJ, sb",
        "<stdin>:19: warning: missing columns were guessed by the tagger: FEATS",
        "<stdin>:82: warning: the configuration does not know these tags: NNS",
    ]


def test_a_label_that_the_configuration_prepares_is_known(tmp_path):
    rules = ["prepare w=SBJ => label w nsubj", 'include "Gfud.labels"', 'include "GfudEng.labels"']
    (tmp_path / "mine.labels").write_text("\n".join(["format 1", *rules]))
    tree = sentence("dogs dog NOUN 2 SBJ Number=Plur ; sleep sleep VERB 0 root Tense=Pres")
    with gathered() as notices:
        assert not Bridge(config=tmp_path / "mine.labels").ud2gf(tree).uninterpreted
    assert not notices
