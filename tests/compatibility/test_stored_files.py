"""What users stored with release 0.1.0 opens whole. README.md says where the files come from."""

import json
import shutil
import subprocess
from pathlib import Path

import pytest
from support import arcs, built_in

from gfud import Bridge, Model, conllu, gft
from gfud.grammar import Grammar
from gfud.parser.oov.similarity import load_similarity

STORED = Path(__file__).parent / "0.1.0"
BERRIES = STORED / "berries.conllu"
HOUSES = "DetCN (DetQuant DefArt NumPl) (AdjCN (PositA big_A) (UseN house_N))"


def stored(name):
    return (STORED / name).read_text("utf-8")


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    """The folder that init wrote."""
    folder = tmp_path_factory.mktemp("stored")
    subprocess.run(["tar", "-xf", STORED / "init.tar.xz", "-C", folder], check=True)
    return folder / "init"


@pytest.mark.parametrize("kind", ["parser", "bigram"])
def test_a_parser_model_gives_the_same_trees(kind):
    model = Model.load(STORED / f"{kind}.model")
    parsed = model.parse_all(conllu.load(BERRIES), retag=True)
    assert conllu.dumps(parsed) == stored(f"{kind}.conllu")
    [sentence] = model.parse_text("The house is big")
    assert arcs(sentence) == "The/2/det house/4/nsubj is/4/cop big/0/root"


def test_a_compression_model(gfud):
    printed = gfud("compress", "-m", STORED / "compression.model", BERRIES).stdout
    assert printed == stored("compressed.txt")


def test_a_tree_model():
    assert len(built_in("en").bootstrap(5, model=STORED / "trees.model")) == 5


def test_a_thesaurus():
    similar = load_similarity(STORED / "thesaurus.tsv", {"goose", "the"})
    assert similar.get("geese") == ["goose"]


def test_labels_that_include_the_shipped_ones():
    bridge = Bridge(lang="en", config=STORED / "house.labels", cat="NP")
    sentence = bridge.gf2ud(HOUSES)
    assert arcs(sentence) == "the/3/det big/3/amod:attr houses/0/root"
    assert str(bridge.ud2gf(sentence).tree) == HOUSES


def test_rules(gfud):
    printed = gfud("rewrite", "--config", STORED / "house.rules", BERRIES).stdout
    assert printed == stored("rewritten.conllu") != stored("berries.conllu")


def test_an_experiment_file(gfud):
    printed = gfud("experiment", STORED / "experiment.yaml").stdout
    for row in ("| real | 3 | 0 |", "| generated | 0 | 5 |", "| concatenate | 3 | 5 |"):
        assert row in printed


def keys(value):
    """The paths to the keys of a report, with a list's items taken together."""
    if isinstance(value, list):
        return set().union(*map(keys, value))
    if isinstance(value, dict):
        return {(key, *path) for key, inner in value.items() for path in {(), *keys(inner)}}
    return set()


@pytest.mark.parametrize(
    ("report", "call"),
    [
        ("eval.json", "eval B parser.conllu --train B --baseline bigram.conllu --json"),
        ("roundtrip.json", "roundtrip B --json"),
        ("losses.json", "roundtrip lossy.conllu --json"),
        ("stats.json", "stats B --json --top 3"),
        ("compare.json", "compare B parser.conllu --json --top 3"),
        ("ud2gf.jsonl", "ud2gf B -f jsonl"),
    ],
)
def test_a_report_keeps_all_its_keys(gfud, report, call):
    words = call.replace(" B", " berries.conllu").split()
    printed = gfud(*(STORED / word if word.endswith(".conllu") else word for word in words)).stdout
    old, new = (
        [json.loads(part) for part in (text.splitlines() if report.endswith("l") else [text])]
        for text in (stored(report), printed)
    )
    assert keys(old) - keys(new) == set()


@pytest.mark.parametrize("lang", ["en", "sv", "fi"])
def test_stored_asts_convert(lang):
    trees = list(gft.load(STORED / "trees.gft"))
    assert [built_in(lang).gf2ud(tree).tree_fault() for tree in trees] == [None] * 66


def test_no_function_is_removed_or_retyped(project):
    old, new = Grammar(project / "Gfud.pgf").functions, built_in("en").grammar.functions
    assert {name: new.get(name) for name in old} == dict(old)


def test_the_folder_that_lexicon_wrote():
    bridge = Bridge(STORED / "lexicon" / "Words.gf", "en")
    sentence = list(conllu.load(BERRIES))[1]
    tree = bridge.ud2gf(sentence).tree
    assert {"big_A", "badger_N", "steal_V2", "berry_N"} <= {node.fun for node in tree.subtrees()}
    assert bridge.gf2ud(tree).text.lower() == "a big badger stole the berries"


def test_a_gfud_yaml(gfud, tmp_path):
    for name in ("project", "lexicon"):
        shutil.copytree(STORED / name, tmp_path / name)
    tree = "DetCN (DetQuant DefArt NumPl) (UseN goose_N)\n"
    sentence = gfud("gf2ud", stdin=tree, cwd="project").stdout
    assert "# text = the geese\n" in sentence
    assert gfud("ud2gf", stdin=sentence, cwd="project").stdout == tree


@pytest.mark.parametrize(
    ("lang", "text"), [("en", "the big houses"), ("sv", "de stora husen"), ("fi", "isot talot")]
)
def test_the_folder_that_init_wrote(gfud, project, lang, text):
    options = ("--lang", lang, "--cat", "NP")
    sentence = gfud("gf2ud", *options, stdin=HOUSES, cwd=project).stdout
    assert f"# text = {text}\n" in sentence
    tree = gfud("ud2gf", *options, stdin=sentence, cwd=project).stdout
    assert "AdjCN (PositA big_A) (UseN house_N)" in tree
    assert gfud("gf2ud", *options, stdin=tree, cwd=project).stdout == sentence
