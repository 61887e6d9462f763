"""gf-ud's calls on treebanks, with the output that its users' scripts read."""

import os

import pytest
from support import sentence

from gfud.compat.haskell import show_double, show_strings
from gfud.formats import conllu

CATS = "små liten ADJ 2 amod ; katter katt NOUN 3 nsubj ; sover sova VERB 0 root"
GOLD = conllu.dumps([sentence(CATS), sentence("sov sova VERB 0 root")])
TESTED = GOLD.replace("nsubj", "nsubj:pass")


@pytest.fixture
def files(tmp_path):
    (tmp_path / "gold").write_text(GOLD, "utf-8")
    (tmp_path / "tested").write_text(TESTED, "utf-8")
    return "gold", "tested"


@pytest.mark.parametrize(
    ("call", "score", "right", "perfect"),
    [
        ("micro LAS", "0.75", 3, 1),
        ("macro LAS", "0.8333333333333333", 3, 1),
        ("micro UAS", "1.0", 4, 2),
    ],
)
def test_eval(gfud, files, call, score, right, perfect):
    assert gfud("eval", *call.split(), *files).stdout == (
        f"evaluating {call} gold tested\nUDScore {{udScore = {score}, udMatching = 2, "
        f"udTotalLength = 4, udSamesLength = {right}, udPerfectMatch = {perfect}}}\n"
    )


def test_eval_takes_the_best_of_several_trees_and_tells_of_other_words(gfud, files):
    tested = TESTED.split("\n\n")[0] + "\n\n" + GOLD.replace("sov\t", "vila\t")
    done = gfud("eval", "micro", "LAS", "gold", "-", stdin=tested)
    assert "udScore = 1.0, udMatching = 1," in done.stdout
    assert done.stderr.startswith("gold:5: warning: ")


def test_eval_by_units_marks_the_rows_that_differ(gfud, files):
    lines = gfud("eval", "micro", "LAS", *files, "units").stdout.splitlines()
    assert [line.split()[1] for line in lines if "|" in line] == ["katter"]


def test_statistics(gfud):
    assert gfud("statistics", "POS", "LEMMA", stdin=GOLD).stdout.splitlines() == [
        '(["TOTAL SENTENCES"],2)',
        '(["TOTAL WORDS"],4)',
        '(["sova","VERB"],2)',
        '(["katt","NOUN"],1)',
        '(["liten","ADJ"],1)',
    ]
    assert gfud("statistics", "SUBTREETYPE", stdin=GOLD).stdout.splitlines() == [
        '(["ADJ(amod) -> NOUN(head) -> NOUN(head)"],1)',
        '(["NOUN(nsubj) -> VERB(head) -> VERB(head)"],1)',
    ]


def test_two_treebanks_compared(gfud, files):
    assert float(gfud("cosine-similarity", *files, "DEPREL").stdout) == pytest.approx(5 / 6)
    assert gfud("not-covered", *files, "DEPREL").stdout == '["nsubj"]\n'


def test_values_are_shown_as_in_haskell():
    assert list(map(show_double, [0, 0.05, 0.0125, 0.1])) == ["0.0", "5.0e-2", "1.25e-2", "0.1"]
    assert show_strings(["små", 'å1"2']) == r'["sm\229","\229\&1\"2"]'


def test_check_treebank(gfud):
    assert gfud("check-treebank", stdin=GOLD).stdout == "# treebank OK\n"
    faulty = GOLD.replace("ADJ", "JJ").replace("3\tnsubj", "1\tsubj")
    assert gfud("check-treebank", stdin=faulty, status=1).stdout.splitlines() == [
        "<stdin>:1: word 1: invalid UD Pos tag: JJ",
        "<stdin>:1: word 2: invalid UD label: subj",
        "<stdin>:1: the heads form a cycle through word 1",
    ]


def test_pictures(gfud):
    lines = gfud("conll2tree", stdin=GOLD).stdout.splitlines()
    assert [line.split("\t")[0] for line in lines] == ["3", "    2", "        1", "", "1", ""]
    assert gfud("conll2svg", stdin=GOLD).stdout.count("<svg") == 2
    assert gfud("conll2latex", stdin=GOLD).stdout == gfud("show", "-f", "latex", stdin=GOLD).stdout


def test_conll2pdf_runs_pdflatex_if_there_is_one(gfud, tmp_path):
    done = gfud("conll2pdf", stdin=GOLD, env={"PATH": str(tmp_path)}, status=2)
    assert done.stderr.startswith("_ud_tmp.tex: this is written, but there is no pdflatex")
    (tmp_path / "pdflatex").write_text('#!/bin/sh\ncp "$3" _ud_tmp.pdf\n')
    (tmp_path / "pdflatex").chmod(0o755)
    gfud("conll2pdf", stdin=GOLD, env={"PATH": f"{tmp_path}:{os.environ['PATH']}"})
    assert "katter" in (tmp_path / "_ud_tmp.pdf").read_text("utf-8")


@pytest.mark.parametrize(
    ("call", "answer"), [("pattern-match -f x", "use gfud grep"), ("sample 5", "has nothing")]
)
def test_the_other_calls_get_an_answer(gfud, call, answer):
    assert answer in gfud(*call.split(), status=2).stderr
