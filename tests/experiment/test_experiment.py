import math
import re

import pytest
from support import sentence

from gfud.errors import ConfigError
from gfud.experiment.entropy import Comparison
from gfud.experiment.plan import read_plan


def test_entropies():
    real = sentence("a a VERB 0 root ; b b NOUN 1 obj ; c c NOUN 1 obl:tmod ; d d ADP 3 case")
    generated = sentence("a a VERB 0 root ; b b NOUN 1 obj")
    comparison = Comparison([real], [generated])
    # Half a count for each of three labels: obj has 1.5 of 2.5, obl 0.5, and case a third.
    verb, noun = -math.log2(0.6) - math.log2(0.2), math.log2(3)
    assert comparison.entropies() == pytest.approx((2 / 3, 0, (verb + noun) / 3))
    assert comparison.entropies(per_arc=False) == pytest.approx((1, 0, verb / 2 + noun))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "1: expected settings"),
        ("test: t\ngenerate: 5", "2:1: unknown setting generate; did you mean generated"),
        ("test: nothing", "1:7: no such file"),
        ("test: t\nreal: [5]", "need a treebank"),
        ("test: t\ngenerated: [5, many]", "2:16: generated needs a whole number"),
        ("test: t\ngenerated: 5\nmix: blend", "3:6: mix must be"),
        ("test: t\ngenerated: [5", "3:1: expected"),
        ("format: 2", "format must be 1"),
        ("generated: 5", "name the treebank"),
    ],
)
def test_a_bad_plan(tmp_path, text, message):
    (tmp_path / "t").touch()
    (tmp_path / "plan.yaml").write_text(text)
    with pytest.raises(ConfigError, match=message):
        read_plan(tmp_path / "plan.yaml")


@pytest.mark.parametrize(("written", "meant"), [("TRUE", True), ("False", False)])
def test_a_plan_takes_truth_values_as_yaml_writes_them(tmp_path, written, meant):
    (tmp_path / "t").touch()
    (tmp_path / "plan.yaml").write_text(f"test: t\ngenerated: [5]\ndelex: {written}\n")
    assert read_plan(tmp_path / "plan.yaml").delex is meant


def test_an_experiment(gfud, tmp_path):
    pytest.importorskip("matplotlib")
    gfud("bootstrap", "-n", 40, "--seed", 5, "-o", "train.conllu")
    gfud("bootstrap", "-n", 40, "--seed", 6, "-o", "test.conllu")
    (tmp_path / "plan.yaml").write_text(
        "train: train.conllu\ntest: $HERE/test.conllu\nreal: [3]\ngenerated: [5, 100]\n"
        "mix: [stack, concatenate, augment]\nepochs: 2\n"
    )
    env = {"HERE": str(tmp_path)}
    report = gfud("experiment", "plan.yaml", "--plot", "curves.svg", env=env).stdout
    rows = re.findall(r"\| (\w+) \| (\d+) \| (\d+) \| [\d.]+ \| ([\d.]+) \|", report)
    las = {(name, int(real), int(made)): float(score) for name, real, made, score in rows}
    assert len(las) == 8 and "bits an arc" in report
    assert las["generated", 0, 100] > las["generated", 0, 5] + 5
    assert min(las["stack", 3, 100], las["concatenate", 3, 100]) > las["real", 3, 0] + 5
    assert "stack: real with 100 generated" in (tmp_path / "curves.svg").read_text()
    assert "must end in" in gfud("experiment", "plan.yaml", "--plot", "x", env=env, status=2).stderr


def test_a_parser_learns_real_swedish_from_generated_trees(gfud, tmp_path, data):
    test = data / "ud/sv_talbanken-ud-dev.conllu"
    (tmp_path / "plan.yaml").write_text(f"lang: sv\ntest: {test}\ngenerated: 500\nepochs: 2\n")
    row = gfud("experiment", "plan.yaml").stdout.splitlines()[2]
    assert float(row.split("|")[5]) > 66
