import json

import pytest
from support import assert_valid, sentence
from toy import write_toy

from gfud import Bridge, conllu

CLAUSE = "UseCl PPos (PredVP (DetCN the_Det cat_CN) (UseV sleep_V))"
SLEEPS = "the the DET 2 det ; cat cat NOUN 3 nsubj ; sleeps sleep VERB 0 root"
TOY = ("--grammar", "Toy.gf")


def text(*rows):
    return conllu.dumps(map(sentence, rows))


@pytest.fixture(autouse=True)
def grammar(tmp_path):
    write_toy(tmp_path)


def test_gf2ud_reports_a_bad_tree_and_converts_the_rest(gfud, tmp_path):
    (tmp_path / "t.gft").write_text(f"{CLAUSE}\nUseV\n\ncat_CN\n")
    done = gfud("gf2ud", *TOY, "t.gft", status=1)
    assert done.stderr == "t.gft:2: UseV : V -> VP takes 1 argument, not 0\n"
    assert [(s.sent_id, s.text) for s in conllu.loads(done.stdout)] == [
        ("1", "the cat sleeps"),
        ("3", "cat"),
    ]


def test_strict_stops_and_leaves_the_output_file_as_it_was(gfud, tmp_path):
    (tmp_path / "out").write_text("old")
    gfud("gf2ud", *TOY, "--strict", "-o", "out", stdin="cat_CN\nUseV\n", status=1)
    assert (tmp_path / "out").read_text() == "old"
    assert not list(tmp_path.glob(".out*"))


def test_gf2ud_parses_text(gfud):
    done = gfud("gf2ud", "--text", stdin="The black cat sees us today.\nthe zebra sleeps\n")
    first, second = conllu.loads(done.stdout)
    assert [w.head for w in first.words] == [3, 3, 4, 0, 4, 4, 4]
    assert [w.deprel for w in second.words] == ["det", "nsubj", "root"]
    assert_valid(done.stdout)
    assert (
        "<stdin>:1: ToyEng cannot parse"
        in gfud("gf2ud", *TOY, "--text", stdin="sleeps sleeps", status=1).stderr
    )


@pytest.mark.parametrize("jobs", [1, 2])
def test_ud2gf_keeps_lines_aligned(gfud, jobs):
    cycle = "a a X 2 dep ; b b X 1 dep"
    done = gfud(
        "ud2gf", *TOY, "--stats", "--jobs", jobs, stdin=text(SLEEPS, cycle, SLEEPS), status=1
    )
    assert done.stdout == f"{CLAUSE}\n?\n{CLAUSE}\n"
    assert done.stderr.startswith("<stdin>:5: the heads form a cycle")
    assert "interpreted words   6 (100.0%)" in done.stderr


def test_ud2gf_as_json(gfud):
    stdin = "# sent_id = s1\n" + text(f"{SLEEPS} ; ! ! PUNCT 3 punct")
    assert json.loads(gfud("ud2gf", *TOY, "--format", "jsonl", "-k", 2, stdin=stdin).stdout) == {
        "sent_id": "s1",
        "text": "the cat sleeps !",
        "tree": CLAUSE,
        "category": "S",
        "words": 4,
        "interpreted": 3,
        "uninterpreted": [4],
        "alternatives": [CLAUSE.replace("PPos", "PNeg")],
    }


def test_of_a_parsers_alternatives_the_best_interpreted_is_kept(gfud):
    parses = [SLEEPS.replace("det", "obj"), SLEEPS, SLEEPS.replace("nsubj", "obl")]
    ranked = "".join(f"# parse_rank = {i}\n{text(rows)}" for i, rows in enumerate(parses, 1))
    assert gfud("ud2gf", *TOY, stdin=ranked * 2).stdout == f"{CLAUSE}\n" * 2


def test_roundtrip_scores_and_losses(gfud):
    stdin = text(SLEEPS, f"{SLEEPS} ; soon soon INTJ 3 discourse ; ! ! PUNCT 3 punct")
    report = json.loads(gfud("roundtrip", *TOY, "--json", stdin=stdin).stdout)
    assert report["well_typed"] == 100
    assert report["interpreted"] == 75
    assert report["round_trip"] == round(100 * 12 / 13, 2)
    assert report["word_for_word"] == 50
    assert report["losses"][0]["construction"] == "VERB -discourse-> INTJ"


def test_translate_marks_backups_and_untranslated_words(gfud):
    stdin = text(
        "the the DET 2 det ; cat cat NOUN 3 nsubj Number=Sing ; "
        "sees see VERB 0 root Mood=Ind|Tense=Pres|VerbForm=Fin ; "
        "us we PRON 3 obj Case=Acc ; glumly glumly ADV 3 advmod ; John John PROPN 3 orphan"
    )
    done = gfud("translate", "--lang", "en", "--to", "sv", "--format", "text", stdin=stdin)
    assert done.stdout == "katten ser oss *glumly [John]\n"
    (swedish,) = conllu.loads(gfud("translate", "--to", "sv", stdin=stdin).stdout)
    assert [w.form for w in swedish.words if w.misc_value("Untranslated")] == ["glumly"]


def test_init_gives_a_project_whose_edits_take_effect(gfud, tmp_path):
    gfud("init", ".")
    assert Bridge(tmp_path / "Gfud.pgf").grammar.languages == ["GfudEng", "GfudFin", "GfudSwe"]
    with (tmp_path / "GfudEng.labels").open("a") as labels:
        labels.write("\nword cat_N => Animacy=Anim\n")
    assert "Animacy=Anim" in gfud("gf2ud", stdin="cat_N").stdout
    assert "exists already" in gfud("init", ".", status=2).stderr


@pytest.mark.parametrize(
    ("args", "stdin", "status", "message"),
    [
        (["gf2ud"], text(SLEEPS), 1, "<stdin>:1: this is CoNLL-U, not GF trees"),
        (["gf2ud"], "the cat sleeps", 1, "for sentences, use --text"),
        (["ud2gf"], CLAUSE, 1, "for GF trees use gf2ud"),
        (["ud2gf", "--config", "Toy.gf"], "", 2, "Toy.gf: this is a grammar"),
        (["check", "--syntax-only"], "((((", 2, "1 error"),
        (["check", "-"], "PredVp nsubj head", 2, "1 error"),
    ],
)
def test_input_of_the_wrong_kind_gets_one_message(gfud, args, stdin, status, message):
    (line,) = gfud(
        *args, *TOY[: 2 * ("--syntax-only" not in args)], stdin=stdin, status=status
    ).stderr.splitlines()
    assert message in line


def test_a_compounds_mark_stays_out_of_translations(gfud):
    stdin = text("kuuppanauris kuuppa#nauris NOUN 0 root Case=Nom|Number=Sing")
    done = gfud("translate", "--lang", "fi", "--to", "en", "--format", "text", stdin=stdin)
    assert done.stdout == "the *kuuppanauris\n"


def test_a_project_file_holds_options_and_the_command_line_wins(gfud, tmp_path):
    (tmp_path / "gfud.yaml").write_text("grammar: Toy.gf\ncat: Cl\nconfig: [Toy.labels]\njobs: 2")
    assert gfud("ud2gf", stdin=text(SLEEPS)).stdout.startswith("PredVP")
    assert gfud("ud2gf", "--cat", "S", stdin=text(SLEEPS)).stdout.startswith("UseCl")
    (tmp_path / "gfud.yaml").write_text("lang: Eng\ngramar: Toy.gf\n")
    message = "gfud.yaml:2:1: unknown setting gramar; did you mean grammar?"
    assert message in gfud("ud2gf", status=2).stderr


def test_words_in_no_tree_get_a_warning(gfud):
    stdin = text("sleep sleep VERB 0 root Mood=Imp ; John John PROPN 1 orphan Number=Sing")
    assert gfud("ud2gf", stdin=stdin).stderr == ""  # it is in a backup
    assert "1 word is in no tree" in gfud("ud2gf", "--no-backups", stdin=stdin).stderr


@pytest.mark.parametrize(
    ("lang", "tree", "expected"),
    [
        ("sv", "PredVP (UsePron she_Pron) (UseV sleep_V)", "hon sover"),
        ("sv", "QuestVP whoSg_IP (UseV sleep_V)", "vem sover"),
        ("en", "UttVP (ProgrVP (UseV (V2AsV control_V2)))", "to be controlling"),
    ],
)
def test_phrases_by_themselves(gfud, lang, tree, expected):
    assert f"# text = {expected}\n" in gfud("gf2ud", "-l", lang, stdin=tree).stdout


def test_words_without_labels_get_a_warning(gfud):
    stdin = text("cats cat NOUN 2 _ Number=Plur ; sleep sleep VERB 0 root Tense=Pres")
    assert "no DEPREL" in gfud("ud2gf", stdin=stdin).stderr


def test_a_function_that_the_language_lacks_gets_a_warning(gfud, tmp_path):
    (tmp_path / "G.gf").write_text("abstract G = {cat S ; W ; fun Say : W -> S ; a, b : W ;}")
    (tmp_path / "GEng.gf").write_text('concrete GEng of G = {lin Say w = w ; a = {s = "a"} ;}')
    (tmp_path / "G.labels").write_text("W NOUN")
    done = gfud("gf2ud", "-g", "G.gf", stdin="Say b\nSay a\nSay b\n")
    assert "# text = [b]" in done.stdout and done.stderr.count("the language lacks: b") == 1
