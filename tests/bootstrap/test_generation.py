import io
import json
from collections import Counter
from random import Random

import pytest
from support import assert_valid, built_in
from toy import toy

from gfud import Bridge, conllu, gft
from gfud.bootstrap.generation.estimation import estimate_model, estimate_probs
from gfud.bootstrap.generation.model import TreeModel, choose_model
from gfud.bootstrap.generation.sampler import Sampler
from gfud.bootstrap.generation.treebank import Bounds, Generator
from gfud.errors import SetupError
from gfud.formats import probs
from gfud.grammar.linearizer import Linearizer

PAIRS = "Pair : X -> X -> S ; a, b : X ;"
MODALS = ("can", "may", "must", "shall", "should")


def grammar(folder, functions, lins=None, labels="Pair head conj"):
    """A grammar in which each function strings its arguments together, or is its own name."""
    rules = {}
    for judgement in filter(str.strip, functions.split(";")):
        names, type_ = judgement.split(":")
        args = [f"x{i}" for i in range(type_.count("->"))]
        for name in map(str.strip, names.split(",")):
            text = " ++ ".join(f"{arg}.s" for arg in args) or f'"{name}"'
            rules[name] = f"{name} {' '.join(args)} = {{s = {text}}} ;"
    kept = " ".join(rule for name, rule in rules.items() if lins is None or name in lins)
    folder.mkdir(exist_ok=True)
    abstract = f"abstract G = {{ flags startcat = S ; cat S ; X ; fun {functions} }}"
    (folder / "G.gf").write_text(abstract)
    (folder / "GEng.gf").write_text(f"concrete GEng of G = {{ lin {kept} }}")
    (folder / "G.labels").write_text(f"{labels}\nX NOUN\n")
    return Bridge(folder / "G.gf")


def draws(bridge, model, n, category="S"):
    sampler, random = Sampler([bridge], model), Random(1)
    return [tree for _ in range(n) for tree in sampler.sample(category, random, 40, 400)]


def uniform(bridge):
    return TreeModel.context_free(bridge.grammar, {})


def shipped(bridge):
    return choose_model(bridge.grammar, None, None, None)


def test_probabilities_are_smoothed_shares_of_a_category(tmp_path):
    found = estimate_probs(grammar(tmp_path, PAIRS).grammar, gft.loads("Pair a a\nPair a ?"))
    assert found == {"Pair": 1, "a": 3.5 / 4, "b": 0.5 / 4}


def test_trees_come_as_often_as_their_probability(tmp_path):
    bridge = grammar(tmp_path, "Pair : X -> X -> S ; a, b, c, d : X ;")
    model = TreeModel.context_free(bridge.grammar, {"a": 0.5, "d": 0})
    counts = Counter(map(str, draws(bridge, model, 8000)))
    chance = {"a": 0.5, "b": 0.25, "c": 0.25}
    expected = {f"Pair {x} {y}": 8000 * chance[x] * chance[y] for x in chance for y in chance}
    assert counts == pytest.approx(expected, rel=0.15)


@pytest.mark.parametrize(
    "treebank", [["Pair a b"], ["Pair a a", "Pair b b"]], ids=["position", "sibling"]
)
def test_the_conditional_model_learns_what_a_context_free_one_cannot(tmp_path, treebank):
    bridge = grammar(tmp_path, PAIRS)
    model = estimate_model(bridge.grammar, gft.loads("\n".join(treebank * 200)))
    assert sum(str(tree) in treebank for tree in draws(bridge, model, 500)) > 485


def test_a_model_outlives_changes_to_the_grammar(tmp_path):
    labels = "Pair head conj"
    old = grammar(tmp_path / "old", PAIRS + "Mod : X -> X -> X ; c : X ;", labels=labels)
    trees = gft.loads("Pair (Mod a c) b\nPair b c\n" * 200)
    new = grammar(tmp_path / "new", PAIRS + "d : X ;")
    counts = Counter(map(str, draws(new, estimate_model(old.grammar, trees), 2000)))
    assert counts["Pair a b"] == pytest.approx(1000, rel=0.35)  # Mod is passed through
    assert 0 < sum(n for tree, n in counts.items() if "d" in tree) < 100
    assert not any("Mod" in tree or "c" in tree for tree in counts)


def test_a_model_has_no_text_and_no_backups_and_survives_its_file(tmp_path):
    bridge = built_in("Eng")
    tree = 'BackupNP (UsePN (StrPN "Zanzibar")) (ConsBackup (AdvBackup here_Adv) NilBackup)'
    model = estimate_model(bridge.grammar, [gft.decode(tree)])
    text, again = io.StringIO(), io.StringIO()
    model.dump(text)
    (tmp_path / "m").write_text(text.getvalue())
    TreeModel.load(tmp_path / "m").dump(again)
    assert again.getvalue() == text.getvalue() and "Zanzibar" not in text.getvalue()
    assert {c: case.counts for c, case in model.categories.items()} == {
        "NP": {"UsePN": 1},
        "PN": {"StrPN": 1},
    }


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"format": "gfud model"}, "not a model"),
        ({"version": 2}, "reads version 1"),
        ({"categories": {"X": [{"a": -1}]}}, "damaged"),
        ({"categories": {"X": [{"b": 1}]}}, "damaged"),
        ({"categories": {"X": [{"a": 1}, "uncle", {}]}}, "damaged"),
    ],
)
def test_a_bad_model_is_refused(tmp_path, change, message):
    good = {"format": "gfud tree model", "version": 1, "types": {"a": ["X"]}, "categories": {}}
    (tmp_path / "m").write_text(json.dumps(good | change))
    with pytest.raises(SetupError, match=message):
        TreeModel.load(tmp_path / "m")


def test_a_string_gives_way_to_words_that_behave_alike():
    bridge = built_in("Eng")

    def words(function, category):
        model = estimate_model(bridge.grammar, [gft.decode(f'{function} "x"')])
        return {tree.fun for tree in draws(bridge, model, 100, category)}

    assert "can_VV" in words("StrAux", "VV") <= {f"{v}_VV" for v in MODALS}
    assert "want_VV" in words("StrVV", "VV") and "can_VV" not in words("StrVV", "VV")
    assert words("StrForeign", "PN") == {"StrForeign"}  # no name of the lexicon is an X


def test_functions_without_a_linearization_are_avoided(tmp_path):
    bridge = grammar(tmp_path, PAIRS + "c : X ;", lins=("Pair", "a", "b"))
    texts = [s.text for s in Generator([bridge], uniform(bridge)).sentences(100)]
    assert sorted(texts) == ["a a", "a b", "b a", "b b"]


def test_a_grammar_whose_trees_never_end_by_themselves(tmp_path):
    functions = PAIRS + "F, G, H, I, J, K : X -> X -> X -> X ;"
    bridge = grammar(tmp_path, functions)
    generator = Generator([bridge], uniform(bridge), bounds=Bounds(max_length=20))
    lengths = [len(s.words) for s in generator.sentences(50)]
    assert len(lengths) == 50 and max(lengths) <= 20


@pytest.mark.parametrize(
    ("functions", "bounds", "message"),
    [
        ("Pair : X -> X -> S ; F : X -> X ;", Bounds(), "no tree of S"),
        (PAIRS, Bounds(max_depth=1), "at least 2 deep"),
        (PAIRS, Bounds(min_length=3), "no sentence of 3 to 50 words"),
    ],
)
def test_a_grammar_without_a_sentence(tmp_path, functions, bounds, message):
    bridge = grammar(tmp_path, functions)
    with pytest.raises(SetupError, match=message):
        list(Generator([bridge], uniform(bridge), bounds=bounds).texts(5))


def test_the_shipped_model_serves_an_unrelated_grammar(tmp_path):
    bridge = toy(tmp_path, backups=True)
    generator = Generator([bridge], shipped(bridge), bounds=Bounds(8, 4, 9), with_ast=True)
    sentences = list(generator.sentences(100))
    assert len({s.text for s in sentences}) == 100
    for sentence in sentences:
        assert 4 <= len(sentence.words) <= 9
        assert gft.decode(sentence.meta("ast")).depth() <= 8
        assert "Backup" not in sentence.meta("ast")


@pytest.mark.parametrize("lang", ["en", "sv", "fi"])
def test_generated_treebanks_are_valid(lang):
    bridge = Bridge(lang=lang)
    assert_valid(conllu.dumps(Generator([bridge], shipped(bridge)).sentences(300)), lang)


@pytest.mark.parametrize("lang", ["en", "sv", "fi"])
def test_the_linearizer_agrees_with_pgf(lang):
    bridge = Bridge(lang=lang)
    pgf = bridge.concrete.whole
    ours = Linearizer(pgf.name, pgf.tables)
    for tree in draws(bridge, shipped(bridge), 200, "Phr"):
        nodes = bridge.grammar.check(tree)
        expected = pgf.tokens(nodes, {"Cl", "NP"})
        assert ours(nodes, {"Cl", "NP"}) == expected, str(tree)
        assert bridge.concrete.tokens(nodes, {"Cl", "NP"}) == expected, str(tree)


def test_the_output_depends_on_the_seed_alone(gfud):
    one = gfud("bootstrap", "-n", 150, "--seed", 7).stdout
    assert gfud("bootstrap", "-n", 150, "--seed", 7, "--jobs", 2).stdout == one
    assert one.startswith(gfud("bootstrap", "-n", 20, "--seed", 7).stdout)
    assert not one.startswith(gfud("bootstrap", "-n", 20, "--seed", 8).stdout)


def test_parallel_delexicalised_treebanks(gfud, tmp_path):
    done = gfud("bootstrap", "-n", 40, "--delex", "--with-ast", "--parallel", "sv", "sv.conllu")
    english, swedish = conllu.loads(done.stdout), list(conllu.load(tmp_path / "sv.conllu"))

    def skeleton(sentence):
        return sentence.sent_id, [node.fun for node in gft.decode(sentence.meta("ast")).subtrees()]

    assert len(english) == 40 and list(map(skeleton, english)) == list(map(skeleton, swedish))
    assert {w.form + w.lemma for s in english + swedish for w in s.words} == {"__"}
    assert_valid(done.stdout)


def test_probs_takes_trees_and_treebanks_alike(gfud, tmp_path):
    trees = "PhrUtt NoPConj (UttNP (MassNP (UseN water_N))) NoVoc\n"
    from_trees = gfud("probs", stdin=trees).stdout
    assert gfud("probs", stdin=gfud("gf2ud", stdin=trees).stdout).stdout == from_trees
    found = probs.loads(from_trees)
    assert found["water_N"] == pytest.approx(3 * found["cat_N"], rel=1e-4)
    done = gfud("probs", stdin=trees + "UseN\n", status=1)
    assert done.stdout == from_trees and ":2: UseN" in done.stderr
    assert "no trees" in gfud("probs", status=1).stderr


def test_bootstrap_obeys_probs_and_tells_when_it_runs_out(gfud, tmp_path):
    grammar(tmp_path, PAIRS)
    (tmp_path / "p.probs").write_text("a 1\n")
    done = gfud("bootstrap", "-g", "G.gf", "--probs", "p.probs")
    assert [s.text for s in conllu.loads(done.stdout)] == ["a a"]
    assert "only 1 different" in done.stderr
