import json
import pickle
import subprocess
import sys
import zipfile

import pytest

from gfud.errors import SetupError
from gfud.formats import conllu
from gfud.parser.model import Model


def rewritten(source, target, change):
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target, "w") as new:
        header = json.loads(old.read("model.json"))
        change(header)
        new.writestr("model.json", json.dumps(header))
        for name in old.namelist()[1:]:
            new.writestr(name, old.read(name))
    return target


@pytest.mark.parametrize(
    "content", [b"", b"1\tcats\n", pickle.dumps({}), b"PK\x05\x06" + bytes(18)]
)
def test_a_foreign_file_is_refused(tmp_path, content):
    (tmp_path / "m").write_bytes(content)
    with pytest.raises(SetupError, match="m: this is not a gfud model"):
        Model.load(tmp_path / "m")


@pytest.mark.parametrize("share", [0.001, 0.3, 0.9])
def test_a_cut_or_damaged_file_is_refused(toy_model_file, tmp_path, share):
    whole = toy_model_file.read_bytes()
    at = max(int(len(whole) * share), 100)
    for content in (whole[:at], whole[:at] + bytes([whole[at] ^ 1]) + whole[at + 1 :]):
        (tmp_path / "m").write_bytes(content)
        with pytest.raises(SetupError, match="cut short or damaged"):
            Model.load(tmp_path / "m")


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda h: h.update(version=99), "version 99.*upgrade"),
        (lambda h: h.update(kind="neural"), "unknown kind, neural"),
        (lambda h: h["state"].pop("parser"), "damaged"),
        (lambda h: h["state"]["parser"]["scorer"].update(size=1 << 28), "damaged"),
        (lambda h: h["state"]["parser"]["pruner"]["weights"].update(length=1000), "damaged"),
        (lambda h: h["state"]["tagger"].update(size=1 << 28), "damaged"),
    ],
)
def test_contents_that_do_not_fit_are_refused(toy_model_file, tmp_path, change, message):
    with pytest.raises(SetupError, match=message):
        Model.load(rewritten(toy_model_file, tmp_path / "m", change))


def test_kernels_are_cached_outside_the_installation(tmp_path):
    (tmp_path / "sample.py").write_text(
        "from gfud.learning.kernels import compiled, kernel\n"
        "@kernel\ndef double(x):\n    return 2 * x\n"
        "print(double(2), sum(compiled(double.__wrapped__).stats.cache_hits.values()))\n"
    )

    def run():
        command, env = [sys.executable, tmp_path / "sample.py"], {"GFUD_CACHE": str(tmp_path / "c")}
        return subprocess.run(command, env=env, capture_output=True, text=True).stdout

    assert (run(), run()) == ("4 0\n", "4 1\n")
    assert list((tmp_path / "c/kernels").rglob("*.nbc"))


def test_one_sentence_is_parsed_without_numba_and_as_with_it(toy_model, toy_model_file):
    text = "The old cats don't see a dog in the park."
    script = (
        "import sys; from gfud import Model, conllu\n"
        f"print(conllu.dumps(Model.load(sys.argv[1]).parse_text({text!r})), 'numba' in sys.modules)"
    )
    done = subprocess.run([sys.executable, "-c", script, toy_model_file], capture_output=True)
    assert done.stderr == b""
    assert done.stdout.decode() == conllu.dumps(toy_model.parse_text(text)) + " False\n"


def test_a_compact_model_is_smaller_and_parses_alike(
    toy_model, toy_model_file, toy_trees, tmp_path
):
    toy_model.compacted().save(tmp_path / "small")
    assert (tmp_path / "small").stat().st_size < toy_model_file.stat().st_size / 2
    small = Model.load(tmp_path / "small")
    assert list(small.parse_all(toy_trees, True)) == list(toy_model.parse_all(toy_trees, True))
