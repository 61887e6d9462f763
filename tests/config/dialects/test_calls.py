"""gf-ud's way of calling: PATH LANG CAT OPTION..."""

import pytest

CLAUSE = "Pred PPos (Spec the_Det (Noun cat_N)) (Intr sleep_V)"
CONLLU = """# sent_id = farm-7
1\tthe\tthe\tDET\t_\t_\t2\tdet\t_\t_
2\tcat\tcat\tNOUN\t_\t_\t3\tnsubj\t_\t_
3\tsleeps\tsleep\tVERB\t_\t_\t0\troot\t_\t_
4\tthe\tthe\tDET\t_\t_\t5\tdet\t_\t_
5\tyak\tyak\tNOUN\t_\t_\t3\tvocative\t_\t_

"""
CALL = ("Farm", "Eng", "Utt")


@pytest.fixture(autouse=True)
def files(farm):
    farm(backups=True)


def test_trees_and_strings(gfud):
    out = gfud("gf2ud", *CALL, "ud", stdin=f"Say ({CLAUSE})\n").stdout
    assert out.startswith("# sent_id = gfud1000001\n# text = the cat sleeps\n1\tthe\tthe\tDET")
    assert gfud("string2gf2ud", *CALL, stdin="the cat sleeps\n").stdout == out
    assert gfud("gf2ud", "Farm.pgf", "Eng", "Utt", stdin=CLAUSE).stdout == out


def test_the_sentence_keeps_its_id(gfud):
    out = gfud("ud2gf", *CALL, "ud", "at", "no-backups", stdin=CONLLU).stdout
    assert out == f"{CONLLU}Say ({CLAUSE})\n\n"


def test_linearization_summary_and_statistics(gfud):
    out = gfud("ud2gf", *CALL, "lin", "sum", "stat", stdin=CONLLU).stdout
    lines = [line for line in out.split("\n") if line and line[0] != "#"]
    assert lines[0].startswith("LIN: the cat sleeps [ the ")
    assert lines[1:] == [
        "SUMMARY LIN: the cat sleeps",
        "total word nodes:\t5",
        "interpreted word nodes:\t3 (60%)",
        "unknown word nodes (tokens):\t1 (20%)",
        "total sentences:\t1",
        "completely interpreted sentences:\t0 (0%)",
        "type-correct sentences:\t1 (100%)",
    ]


def test_a_bad_sentence_keeps_its_place(gfud):
    done = gfud("ud2gf", *CALL, "at", "-j", 2, stdin="1\tx\n\n" + CONLLU, status=1)
    assert done.stdout.startswith("?\n\nSay (AddBackupS (ConsBackup")


def test_check_annotations(gfud, farm):
    farm("#fun Gone head obj")
    assert "FarmEng.labels:1:6: warning: Farm has no function Gone" in (
        gfud("check-annotations", *CALL).stdout
    )


@pytest.mark.parametrize(
    ("call", "status", "message"),
    [
        (("Frm", "Eng", "Utt"), 2, "no grammar Frm.pgf"),
        (("Farm", "Swe", "Utt"), 2, "no language Swe"),
        (("Farm", "Eng", "Ut"), 2, "did you mean Utt?"),
        ((*CALL, "stats"), 2, "no option stats; did you mean stat?"),
        ((*CALL, "at", "bt0"), 0, "bt0 shows nothing here"),
        (("gone.conllu",), 2, "does not exist"),
    ],
)
def test_wrong_calls(gfud, call, status, message):
    assert message in gfud("ud2gf", *call, status=status).stderr
