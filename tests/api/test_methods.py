"""Each method gives what its command gives."""

import json
import pickle

import pytest
from support import built_in

from gfud import Bridge, InputError, Model, Sentence, Word, conllu, score

CATS = "DetCN (DetQuant DefArt NumPl) (UseN cat_N)"


def test_bootstrap(gfud, treebank):
    printed = gfud("bootstrap", "-n", 30, "--seed", 3, "--max-length", 12).stdout
    assert conllu.dumps(treebank) == printed


def test_bootstrap_warns_when_the_grammar_has_too_few_sentences():
    with pytest.warns(UserWarning, match="found only"):
        assert 0 < len(Bridge(cat="Pron").bootstrap(500)) < 500


def test_translate_takes_a_language_or_a_bridge(gfud, treebank):
    english = built_in("en")
    printed = gfud("translate", "--to", "sv", stdin=conllu.dumps(treebank)).stdout
    for to in ("sv", built_in("sv")):
        assert conllu.dumps(english.translate(s, to) for s in treebank) == printed
    with pytest.raises(TypeError, match="a language"):
        english.translate(treebank[0], None)


def test_roundtrip(gfud, treebank):
    printed = gfud("roundtrip", "--json", stdin=conllu.dumps(treebank)).stdout
    assert built_in("en").roundtrip(treebank) == json.loads(printed)


def test_roundtrip_can_go_on_after_a_bad_sentence(treebank):
    errors, bad = [], ["1\tcat\n", Sentence([Word(1, "cat")])]
    assert built_in("en").roundtrip([*bad, treebank[0]], on_error=errors.append)["sentences"] == 1
    assert len(errors) == 2


def test_train_save_and_score(gfud, tmp_path, treebank, model):
    (tmp_path / "gold").write_text(conllu.dumps(treebank), "utf-8")
    gfud("train", "gold", "--epochs", 2, "--order", 1, "-o", "command.model")
    model.save(tmp_path / "api.model")
    assert (tmp_path / "api.model").read_bytes() == (tmp_path / "command.model").read_bytes()
    parsed = list(Model.load(tmp_path / "api.model").parse_all(treebank))
    printed = gfud("eval", "gold", "--json", "--train", "gold", stdin=conllu.dumps(parsed)).stdout
    assert score(treebank, parsed, train=treebank) == json.loads(printed)


def test_unparsed_sentences_get_no_score():
    with pytest.raises(InputError, match="no head"):
        score(*[Sentence([Word(1, "cat")])] * 2)


def test_copies_are_of_the_public_classes(model, treebank):
    bridge = Bridge(cat="NP")
    cats = bridge.gf2ud(CATS)
    assert bridge.translate(cats, "sv").text == "katterna"
    assert pickle.loads(pickle.dumps(bridge)).translate(cats, "fi").text == "kissat"
    copy = pickle.loads(pickle.dumps(model))
    assert type(copy) is Model
    assert copy.parse(treebank[0]) == model.parse(treebank[0])
