import json
from io import StringIO

import pytest
from support import arcs, assert_valid, built_in

from gfud import Model, SetupError, conllu
from gfud.paths import shipped

TEXT = "The old farmer saw two horses. She didn't buy\nthem.\n"


@pytest.mark.parametrize(
    ("lang", "text", "expected"),
    [
        ("en", "Researchers found a cave.", "Researchers/2/nsubj found/0/root a/4/det cave/2/obj"),
        ("sv", "Forskarna fann en grotta.", "Forskarna/2/nsubj fann/0/root en/4/det grotta/2/obj"),
        ("fi", "Tutkijat löysivät luolan.", "Tutkijat/2/nsubj löysivät/0/root luolan/2/obj"),
    ],
)
def test_each_language_has_a_model(gfud, lang, text, expected):
    parsed = gfud("parse", "--lang", lang, "--text", stdin=text).stdout
    assert arcs(conllu.loads(parsed)[0]) == expected + " ./2/punct"
    assert parsed == conllu.dumps(Model.load(lang).parse_text(text))


def test_the_models_are_small():
    assert sum(file.stat().st_size for file in shipped("models").glob("*.model")) <= 15e6


def test_the_commands_take_text(gfud):
    done = gfud("ud2gf", "--text", stdin=TEXT)
    assert [line.count("farmer_N") for line in done.stdout.splitlines()] == [1, 0]
    assert done.stderr == ""
    assert len(gfud("ud2gf", "--lines", stdin=TEXT).stdout.splitlines()) == 2
    swedish = gfud("translate", "--text", "--to", "sv", "-f", "text", stdin="We saw two horses.")
    assert swedish.stdout.lower() == "vi såg två hästar.\n"
    report = json.loads(gfud("roundtrip", "--text", "--json", "--jobs", 2, stdin=TEXT).stdout)
    assert (report["sentences"], report["forms_back"]) == (2, 100)
    assert "nsubj" in gfud("show", "--text", "--lang", "fi", stdin="Koira nukkuu.").stdout
    assert "farmer_N" in gfud("show", "--text", "--both", stdin=TEXT).stdout


def test_another_model_can_be_named(gfud, tmp_path):
    tree = built_in("en").gf2ud(built_in("en").parse("cats sleep"))
    tree.words[0].deprel = "vocative"
    Model.train([tree]).save(tmp_path / "odd.model")
    assert "vocative" in gfud("show", "--text", "-m", "odd.model", stdin="cats sleep").stdout
    assert "odd.modl" in gfud("ud2gf", "--text", "-m", "odd.modl", status=2).stderr


def test_a_language_without_a_model_is_told_what_there_is(gfud):
    assert "models for en, fi, sv, but not for de" in gfud("parse", "-l", "de", status=2).stderr
    assert "--model" in gfud("ud2gf", "--text", "--lang", "any", status=2).stderr
    with pytest.raises(SetupError, match="not for de"):
        Model.load("de")


def test_a_bridge_parses_text():
    bridge = built_in("sv")
    [tree] = bridge.parse_text("Hon såg hästarna.")
    assert bridge.translate(tree, "en").text.lower() == "she saw the horses."


def test_the_grammar_s_own_parser_tells_of_its_guesses(gfud):
    done = gfud("gf2ud", "--text", stdin="the quokka sleeps\nthe quokka sees us\n")
    [warning] = done.stderr.splitlines()
    assert "ud2gf --text" in warning and warning.endswith(": quokka")


def test_accuracy_and_validity_from_raw_text(data):
    from udtools import udeval

    gold = list(conllu.load(data / "ud/en_ewt-ud-dev.conllu"))[::8]
    parsed = conllu.dumps(Model.load("en").parse_text([s.text for s in gold], by_line=True))
    files = [udeval.load_conllu(StringIO(text), "", {}) for text in (conllu.dumps(gold), parsed)]
    assert udeval.evaluate(*files)["LAS"].f1 > 0.81
    assert_valid(parsed)
