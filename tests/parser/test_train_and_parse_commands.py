import json

from support import arcs, assert_valid

from gfud.formats import conllu

KEPT = """\
# newdoc
# sent_id = kept
# note = <b>as is</b>
1\tThe\tthe\tDET\tDT\t_\t_\t_\t2:det\tGloss=x
2\tcats\tcat\tNOUN\tNNS\tNumber=Plur\t_\t_\t_\t_
3-4\tdon't\t_\t_\t_\t_\t_\t_\t_\t_
3\tdo\tdo\tAUX\t_\t_\t_\t_\t_\t_
4\tn't\tnot\tPART\t_\t_\t_\t_\t_\t_
5\tsee\tsee\tVERB\t_\tVerbForm=Fin\t_\t_\t_\t_
5.1\tsee\tsee\tVERB\t_\t_\t_\t_\t5:conj\t_
6\t.\t.\tPUNCT\t_\t_\t_\t_\t_\t_

"""


def test_train_parse_and_eval(gfud, tmp_path, toy_trees, other_toy_trees):
    for name, trees in {"a": toy_trees[:40], "b": toy_trees[40:], "test": other_toy_trees}.items():
        (tmp_path / name).write_text(conllu.dumps(trees))
    gfud("train", "a", "b", "--dev", "test", "--order", "2", "-o", "model")
    parsed = gfud("parse", "--model", "model", "--retag", "--jobs", "2", "test").stdout
    scores = json.loads(gfud("eval", "test", "--json", stdin=parsed).stdout)
    assert (scores["LAS"], scores["UPOS"], scores["Lemmas"]) == (100, 100, 100)


def test_all_but_the_old_tree_is_kept_and_a_bad_sentence_is_reported(gfud, toy_model_file):
    done = gfud("parse", "--model", toy_model_file, stdin=KEPT + "1\tbad\n\n" + KEPT, status=1)
    assert done.stderr.startswith("<stdin>:13: expected 10 columns")
    trees = conllu.loads(done.stdout)
    assert arcs(trees[0]).startswith("The/2/det cats/5/nsubj")
    for word in trees[0].words + trees[1].words:
        word.head, word.deprel = None, "_"
    rows = [row for row in KEPT.replace("2:det", "_").splitlines(True) if not row.startswith("5.1")]
    assert conllu.dumps(trees) == "".join(rows) * 2
    assert done.stderr.count("warning: the input's DEPS and empty nodes") == 1


def test_text_becomes_valid_ud(gfud, toy_model_file):
    text = "The cats don't see a dog. A girl likes\nthe birds in the park.\n"
    parsed = gfud("parse", "--model", toy_model_file, "--text", stdin=text).stdout
    assert_valid(parsed)
    assert [tree.text for tree in conllu.loads(parsed)] == [
        "The cats don't see a dog.",
        "A girl likes the birds in the park.",
    ]


def test_alternatives_share_their_id_and_are_ranked(gfud, toy_model_file):
    trees = conllu.loads(gfud("parse", "--model", toy_model_file, "-k", "3", stdin=KEPT).stdout)
    assert [(t.sent_id, t.meta("parse_rank")) for t in trees] == [("kept", rank) for rank in "123"]


def test_wrong_calls_are_refused_before_any_work(gfud, tmp_path):
    assert "-o MODEL" in gfud("train", status=2).stderr
    assert "cannot write" in gfud("train", "-o", "no/such/model", status=2).stderr
    assert "no trees" in gfud("train", "-o", "model", status=1).stderr
    assert not (tmp_path / "model").exists()


def test_training_for_plain_text(gfud, tmp_path, toy_trees):
    (tmp_path / "real").write_text(conllu.dumps(toy_trees[:20]))
    (tmp_path / "more").write_text(conllu.dumps(toy_trees[20:]))
    (tmp_path / "words").write_text("geese\tgoose\tNOUN\tNumber=Plur\n\nodd line\n")
    options = ["--predicted-tags", "--compact", "--extra", "more", "--words", "words"]
    done = gfud("train", "real", *options, "-o", "model", status=1)
    assert done.stderr.startswith("words:3: expected FORM, LEMMA, UPOS and FEATS")
    parsed = gfud("parse", "-m", "model", "--text", stdin="The geese see a dog.").stdout
    geese = conllu.loads(parsed)[0].words[1]
    assert (geese.lemma, geese.upos, geese.deprel) == ("goose", "NOUN", "nsubj")
