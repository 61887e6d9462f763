import json
import random

import networkx
import numpy
import pytest
from support import sentence

from gfud import conllu
from gfud.evaluate.statistics import Shape, Statistics, cosine

CAT = sentence("the the DET 2 det ; cat cat NOUN 3 nsubj Number=Sing ; sleeps sleep VERB 0 root")
MAN = sentence("a a DET 2 det ; man man NOUN 3 nsubj ; came come VERB 0 root ; alone a ADJ 2 acl")


def test_the_tables():
    tables = Statistics([CAT, MAN]).tables
    assert tables["upos"] == {"DET": 2, "NOUN": 2, "VERB": 2, "ADJ": 1}
    assert tables["feature"] == {"Number=Sing": 1}
    assert tables["subtree"] == {
        "nsubj(NOUN) VERB": 2,
        "det(DET) NOUN": 1,
        "det(DET) NOUN acl(ADJ)": 1,
    }
    assert (tables["length"], tables["depth"]) == ({"3": 1, "4": 1}, {"3": 2})
    assert tables["nonprojective"] == {"acl": 1}


def test_depth_and_projectivity_against_networkx():
    rng = random.Random(1)
    for _ in range(300):
        order = rng.sample(range(1, (size := rng.randint(1, 9)) + 1), size)
        heads = {word: rng.choice(order[:i] or [0]) for i, word in enumerate(order)}
        graph = networkx.DiGraph((head, word) for word, head in heads.items())
        shape = Shape(sentence("\n".join(f"w w X {heads[i]} dep" for i in sorted(heads))))
        assert shape.depth == networkx.dag_longest_path_length(graph)
        assert {word.id for word in shape.nonprojective} == {
            word
            for head, word in graph.edges
            if set(range(min(head, word) + 1, max(head, word))) - networkx.descendants(graph, head)
        }


def test_cosine_against_numpy():
    for a, b in numpy.random.default_rng(1).integers(0, 4, (50, 2, 12)):
        sparse = ({str(i): int(n) for i, n in enumerate(row) if n} for row in (a, b))
        assert cosine(*sparse) == pytest.approx(a @ b / numpy.sqrt((a @ a) * (b @ b)))
    assert (cosine({}, {}), cosine({"a": 1}, {})) == (1, 0)


def test_stats_joins_columns_and_goes_on_after_a_bad_sentence(gfud):
    text = "1\tbroken\n\n" + conllu.dumps([CAT, MAN])
    done = gfud("stats", "--by", "upos+label", "--top", 1, "--json", stdin=text, status=1)
    summary = json.loads(done.stdout)
    assert (summary["words"], summary["nonprojective_sentences"]) == (7, 1)
    assert summary["tables"] == {
        "upos+label": {
            "distinct": 4,
            "rows": [{"value": "DET det", "count": 2, "percent": 28.57, "example": "<stdin>:3"}],
        }
    }


def test_compare_tells_what_one_lacks(gfud, tmp_path):
    (tmp_path / "cat").write_text(conllu.encode(CAT))
    done = gfud("compare", "cat", "--json", stdin=conllu.encode(MAN))
    labels = json.loads(done.stdout)["tables"]["label"]
    assert labels["cosine"] == 0.866
    assert labels["only_first"] == {"distinct": 0, "percent": 0, "rows": []}
    assert [row["value"] for row in labels["only_second"]["rows"]] == ["acl"]
    assert "second treebank has no sentences" in gfud("compare", "cat", status=1).stderr


def test_an_unknown_table(gfud):
    assert "did you mean label?" in gfud("stats", "--by", "lable", status=2).stderr
