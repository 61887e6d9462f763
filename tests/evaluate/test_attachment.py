import io
import json
from random import Random

import pytest
from support import sentence
from udtools import udeval

from gfud.errors import InputError
from gfud.evaluate.scores import score
from gfud.formats import conllu

GOLD = sentence(
    "My my PRON 2 nmod:poss ; cat cat NOUN 3 nsubj ; ate eat VERB 0 root ; . . PUNCT 3 punct"
)
SYSTEM = sentence("My I PRON 2 nmod ; cat cat NOUN 3 obj ; ate eat VERB 0 root ; . . SYM 2 punct")


def test_punctuation_counts_and_subtypes_do_not():
    scores = score([GOLD, GOLD], [SYSTEM, GOLD])
    assert [scores[m] for m in ("UAS", "LAS", "UPOS", "Lemmas", "LEM")] == [
        87.5,
        75,
        87.5,
        87.5,
        50,
    ]


def test_punctuation_can_be_left_out():
    summary = score([GOLD], [SYSTEM], punctuation=False).summary()
    assert [summary[m] for m in ("words", "UAS", "LAS", "UEM", "LEM")] == [3, 100, 66.67, 100, 0]


def test_scores_by_label_and_by_length():
    summary = score([GOLD, GOLD], [SYSTEM, GOLD]).summary()
    nsubj = {"gold": 2, "system": 1, "precision": 100, "recall": 50, "F1": 66.67}
    assert summary["by_label"]["nsubj"] == nsubj
    assert summary["by_length"]["1-10"]["F1"] == 75
    assert {k: row["system"] for k, row in summary["by_distance"].items()} == {
        "1": 5,
        "2": 1,
        "root": 2,
    }


def test_only_the_first_alternative_is_scored():
    first, second = GOLD.copy(), SYSTEM.copy()
    first.set_meta("parse_rank", "1")
    second.set_meta("parse_rank", "2")
    assert score([GOLD], [first, second])["LAS"] == 100


@pytest.mark.parametrize(
    ("gold", "system", "message"),
    [
        ([GOLD], [sentence("My my PRON 0 root")], "word 2 of sentence 1 is missing, but 'cat'"),
        ([GOLD], [GOLD, GOLD], "gold trees end before sentence 2"),
        ([GOLD, GOLD], [GOLD], "system's trees end before sentence 2"),
        ([], [], "no sentences"),
    ],
)
def test_files_that_do_not_match_are_refused(gold, system, message):
    with pytest.raises(InputError, match=message):
        score(gold, system)


def random_tree(random, size):
    order, rows = random.sample(range(1, size + 1), size), {}
    for i, word in enumerate(order):
        head = random.choice(order[:i]) if i else 0
        label = random.choice(["nsubj", "nsubj:pass", "det", "punct"]) if i else "root"
        feats = random.choice(["_", "Case=Nom", "Case=Nom|Typo=Yes"])
        rows[word] = (
            f"w {random.choice('ab_')} {random.choice(['NOUN', 'X'])} {head} {label} {feats}"
        )
    tree = sentence("\n".join(rows[word] for word in sorted(rows)))
    for word in tree.words:
        word.xpos = random.choice("ab")
        word.deps = random.choice(["", "0:dep|"]) * bool(word.head) + f"{word.head}:{word.deprel}"
    return tree


@pytest.mark.parametrize("seed", range(3))
def test_the_figures_are_those_of_udeval(seed):
    random = Random(seed)
    sizes = [random.randint(1, 6) for _ in range(100)]
    gold, system = ([random_tree(random, size) for size in sizes] for _ in range(2))
    read = [
        udeval.load_conllu(io.StringIO(conllu.dumps(trees)), "-", {}) for trees in (gold, system)
    ]
    official, ours = udeval.evaluate(*read), score(gold, system)
    for measure in ("UAS", "LAS", "CLAS", "UPOS", "XPOS", "UFeats", "Lemmas", "ELAS"):
        assert ours[measure] == pytest.approx(100 * official[measure].f1), measure


def test_the_command_writes_text_or_json_and_names_both_places_of_a_mismatch(gfud, tmp_path):
    (tmp_path / "gold").write_text(conllu.dumps([GOLD]))
    system = conllu.dumps([SYSTEM])
    rows = [
        line.split()
        for line in gfud("eval", "gold", "--by", "label", stdin=system).stdout.splitlines()
    ]
    assert ["LAS", "50.00"] in rows and ["obj", "0", "1", "0.00", "0.00", "0.00"] in rows
    assert (
        json.loads(gfud("eval", "gold", "--json", "--no-punct", stdin=system).stdout)["UAS"] == 100
    )
    done = gfud("eval", "gold", stdin=system.replace("cat", "dog"), status=1)
    assert done.stderr.startswith(
        "<stdin>:1: word 2 of sentence 1 is 'dog', but 'cat' in the gold tree at gold:1"
    )
