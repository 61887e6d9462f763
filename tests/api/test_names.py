"""The public API, as docs/api.md lists it. What is pinned here must keep working."""

import inspect
import subprocess
import sys

import pytest

import gfud

SIGNATURES = {
    "Bridge": "grammar lang config cat *probs *delex *backups",
    "Bridge.gf2ud": "self tree kind",
    "Bridge.ud2gf": "self sentence k",
    "Bridge.parse": "self text",
    "Bridge.translate": "self sentence to",
    "Bridge.roundtrip": "self sentences top *on_error",
    "Bridge.bootstrap": "self n seed *model *delex *with_ast *jobs",
    "score": "gold system *punct *train *baseline",
    "Model.train": "sentences *dev *guide *guide_trees",
    "Model.save": "self path",
    "Model.parse_all": "self sentences",
    "Sentence.to_tokenlist": "self",
    "Model.load": "path",
    "Model.parse": "self sentence",
    "Model.parse_text": "self text",
    "Ast": "fun args value",
    "Ast.literal": "value",
    "Ast.subtrees": "self",
    "Sentence": "words comments",
    "Sentence.meta": "self key",
    "Sentence.set_meta": "self key value",
    "Sentence.copy": "self",
    "Word": "id form lemma upos xpos feats head deprel deps misc",
    "Analysis": "tree category words uninterpreted alternatives",
    "conllu.load": "path *encoding *trees *on_error",
    "conllu.loads": "text *trees *on_error",
    "conllu.dump": "sentences stream",
    "conllu.dumps": "sentences",
    "gft.load": "path *encoding *on_error",
    "gft.loads": "text *on_error",
    "gft.dump": "trees stream",
}


def test_the_names():
    errors = {"GfudError", "InputError", "SetupError"}
    assert set(gfud.__all__) == {name.split(".")[0] for name in SIGNATURES} | errors | {
        "GfudWarning"
    }
    assert all(issubclass(getattr(gfud, name), gfud.GfudError) for name in errors)


@pytest.mark.parametrize(("name", "expected"), SIGNATURES.items())
def test_the_parameters(name, expected):
    member = gfud
    for part in name.split("."):
        member = getattr(member, part)
    parameters = inspect.signature(member).parameters.values()
    found = ["*" * (p.kind is p.KEYWORD_ONLY) + p.name for p in parameters]
    assert found[: len(expected.split())] == expected.split()


@pytest.mark.parametrize(
    ("args", "unwanted"),
    [(["--help"], {"lark", "numpy", "pgf", "yaml"}), (["gf2ud"], {"networkx", "numba", "numpy"})],
)
def test_a_command_imports_only_what_it_uses(tmp_path, args, unwanted):
    command = [sys.executable, "-X", "importtime", "-m", "gfud", *args]
    done = subprocess.run(command, input="cat_N", capture_output=True, text=True, cwd=tmp_path)
    assert done.returncode == 0
    assert not unwanted & {line.split("|")[-1].strip() for line in done.stderr.splitlines()}
