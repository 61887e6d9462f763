import random
from itertools import product

import pytest
from support import arcs, sentence

from gfud.formats import conllu
from gfud.parser.voting import MAJORITY, vote


def parse(heads, labels=None):
    labels = labels.split() if labels else ["dep" if head else "root" for head in heads]
    rows = zip("abcde", heads, labels, strict=False)
    return sentence("\n".join(f"{w} {w} X {head} {label}" for w, head, label in rows))


def test_each_word_follows_its_own_majority():
    voted = vote([parse([3, 0, 2, 3]), parse([2, 0, 2, 2]), parse([2, 0, 4, 2])])
    assert arcs(voted) == "a/2/dep b/0/root c/2/dep d/2/dep"


def test_a_heavy_parser_outvotes_two_and_the_first_wins_ties():
    parses = [parse([2, 0]), parse([0, 1]), parse([0, 1])]
    assert vote(parses, [3, 1, 1]) == vote(parses, [2, 1, 1]) == parses[0]
    assert vote(parses) == parses[1]


def test_only_the_parsers_that_have_an_arc_choose_its_label():
    parses = [parse([2, 0, 2], "nsubj root obj"), *[parse([3, 0, 2], "det root iobj")] * 2]
    assert arcs(vote(parses, [3, 2, 0.5])) == "a/2/nsubj b/0/root c/2/obj"


def test_abstaining_marks_heads_and_labels_without_a_majority():
    parses = [parse([2, 0, 2], "nsubj root obj"), parse([3, 0, 2], "nsubj root obl")]
    assert [w.misc for w in vote(parses, quorum=MAJORITY).words] == [
        "Check=Head",
        "_",
        "Check=Label",
    ]
    assert [w.misc for w in vote(parses, quorum=0.5).words] == ["_"] * 3


@pytest.mark.parametrize("size", [1, 2, 3, 4])
def test_no_tree_has_more_votes(size):
    rng = random.Random(size)
    trees = [t for t in map(parse, product(range(size + 1), repeat=size)) if not t.tree_fault()]
    for _ in range(30):
        parses, weights = rng.choices(trees, k=4), [rng.randint(1, 5) for _ in range(4)]

        def votes(tree, parses=parses, weights=weights):
            ballots = zip(parses, weights, strict=True)
            return sum(
                x for p, x in ballots for w in tree.words if p.words[w.id - 1].head == w.head
            )

        voted = vote(parses, weights)
        assert voted in trees
        assert votes(voted) == max(map(votes, trees))


def test_the_command_reports_a_sentence_that_differs_and_goes_on(gfud, tmp_path):
    (tmp_path / "a").write_text(conllu.dumps([parse([0]), parse([2, 0])]))
    (tmp_path / "b").write_text(conllu.dumps([parse([0, 1]), parse([0, 1])]))
    (tmp_path / "short").write_text(conllu.dumps([parse([0])]))
    done = gfud("vote", "a", "b", "--weights", "1,2", status=1)
    assert done.stderr == "b:1: word 2 is 'b', but missing at a:1\n"
    assert conllu.loads(done.stdout) == [parse([0, 1])]
    assert "file 2 ends before sentence 2" in gfud("vote", "a", "short", status=1).stderr
    assert "2 parses but 1 weights" in gfud("vote", "a", "b", "--weights", "1", status=2).stderr
