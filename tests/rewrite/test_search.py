import json
import random
from itertools import permutations

import pytest
from random_trees import random_tree
from support import sentence

from gfud.config.rewrite.reading import load_rewrites, parse_query
from gfud.errors import InputError
from gfud.formats import conllu
from gfud.rewrite import Matcher, Rewriter, budget
from gfud.rewrite.gate import Gate

CAT = sentence(
    "the the DET 3 det ; old old ADJ 3 amod Number=Sing ; cat cat NOUN 4 nsubj Number=Sing ; "
    "sees see VERB 0 root Number=Sing ; mice mouse NOUN 4 obj Number=Plur"
)
TEXT = conllu.encode(CAT) + conllu.encode(sentence("go go VERB 0 root"))


@pytest.mark.parametrize(
    ("pattern", "found"),
    [
        ("w[NOUN, no(det)]", ["mice"]),
        ("w[has(*[has(*[has(*)])])]", []),
        ("v > n, v.Number == n.Number", ["cat old", "sees cat"]),
        ("v > n, v.Number != n.Number", ["sees mice"]),
        ("w, n=nsubj, n.first == w", ["the cat"]),
        ("w=obj, v > w, v.last == w", ["mice sees"]),
        ("[VERB] >> w[ADJ]", ["old"]),
        ("w[NOUN] unless w > _=det", ["mice"]),
        ("w[NOUN] unless w=obj unless [ADV] < w", ["cat"]),
        ('w[form~"(?i)S.*"]', ["sees"]),
    ],
)
def test_patterns(pattern, found):
    matches = Matcher(parse_query(pattern)).find(CAT)
    assert [" ".join(word.form for word in match.values()) for match in matches] == found


def test_matches_equal_brute_force():
    def above(a, b):
        return b.head and (b.head == a.id or above(a, words[b.head - 1]))

    def later(a, b):
        return a.head == b.head and a.id < b.id

    relations = {
        ">": lambda a, b: b.head == a.id,
        ">>": above,
        "<": lambda a, b: a.id + 1 == b.id,
        "<<": lambda a, b: a.id < b.id,
        "~~": later,
        "~": lambda a, b: later(a, b) and not any(later(a, c) and later(c, b) for c in words),
    }

    def true(links, bound):
        return all(bool(relations[r](bound[a], bound[b])) != (no == "!") for a, no, r, b in links)

    def link(names):
        a, b = rng.sample(names, 2)
        return a, rng.choice(["", "", "!"]), rng.choice([*relations]), b

    rng = random.Random(3)
    for _ in range(500):
        tree = random_tree(rng, rng.randint(3, 7), ["a", "a:x", "b"])
        words, main, other = tree.words, [link("xyz"), link("xyz")], [link("xu"), link("yzu")]
        text = ["{} {}{} {}".format(*parts) for parts in main + other]
        pattern = "x, y=a, z[NOUN], {}, {} unless {}, {}".format(*text)
        good = {
            (x.id, y.id, z.id)
            for x, y, z in permutations(words, 3)
            if y.relation == "a" and z.upos == "NOUN" and true(main, b := {"x": x, "y": y, "z": z})
            if not any(true(other, {**b, "u": u}) for u in words if u not in (x, y, z))
        }
        found = [tuple(m[n].id for n in "xyz") for m in Matcher(parse_query(pattern)).find(tree)]
        assert set(found) <= good, pattern
        assert [ids[0] for ids in found] == sorted({ids[0] for ids in good}), pattern


def test_grep(gfud):
    assert gfud("grep", "w=obj", stdin=TEXT).stdout == conllu.encode(CAT)
    assert gfud("grep", "-vc", "w=obj", stdin=TEXT).stdout == "1\n"
    shown = gfud("grep", "v > _=obj", "--format", "text", stdin=TEXT).stdout
    assert shown == "<stdin>:1: the old cat [v:sees] mice\n"
    row = json.loads(gfud("grep", "o=obj", "--format", "jsonl", stdin=TEXT).stdout)
    assert row["words"] == {"o": {"id": 5, "form": "mice"}}
    assert gfud("grep", "w", "--tally", "w.upos", stdin=TEXT).stdout.startswith(
        "2\tNOUN\n2\tVERB\n"
    )
    assert "<pattern>:1:4" in gfud("grep", "w >", stdin=TEXT, status=2).stderr


def test_rewrite_goes_on_after_a_bad_sentence(gfud, tmp_path):
    (tmp_path / "my.rules").write_text("rewrite w=obj => label w obl -- a comment\n")
    cycle = conllu.encode(sentence("a a X 1 dep"))
    done = gfud(
        *("rewrite", "--config", "my.rules", "-e", "w=obl => set w Case=Acc", "--trace", "-j", 2),
        stdin=cycle + TEXT,
        status=1,
    )
    assert done.stderr.startswith("<stdin>:1: the heads form a cycle")
    assert "# rewrite = my.rules:1 w=5:mice" in done.stdout
    assert "Case=Acc|Number=Plur\t4\tobl" in done.stdout


def test_a_search_that_would_not_end_is_stopped_and_names_its_rule(monkeypatch):
    monkeypatch.setattr(budget, "MAX_STEPS", 10_000)
    chain = sentence(" ; ".join(f"w w X {i} dep" for i in range(60)))
    pattern = "a >> b, b >> c, c >> d, d >> e, e >> f, f << a"
    with pytest.raises(InputError, match="the pattern takes over 10,000 steps"):
        list(Matcher(parse_query(pattern)).find(chain))
    with pytest.raises(InputError, match=r"the rule at .*:1 \(rewrite a >> b, b >> c"):
        Rewriter(load_rewrites([], [f"{pattern} => delete f"])).apply(chain)
    assert len(list(Matcher(parse_query("a >> b, b >> c")).find(chain))) == 58


def test_the_gate_stops_no_word_that_meets_a_condition():
    texts = ["w[NOUN, Number=Sing]", "w[Number!=Sing]", "w=det|amod[lemma=the]", "w[Number=*]"]
    texts += ["w[form=CAT|mice, lemma!=cat]", "w[upos!=NOUN, Number=Plur?]"]
    conditions = [dict(parse_query(text).pattern.nodes)["w"] for text in texts]
    gate = Gate()
    bits = [gate.bit(condition) for condition in conditions]
    passed = [
        [word.form for word, own in zip(CAT.words, gate.met(CAT.words), strict=True) if own & bit]
        for bit in bits
    ]
    assert passed == [
        ["cat"],
        ["the", "mice"],
        ["the"],
        ["old", "cat", "sees", "mice"],
        ["cat", "mice"],  # the search itself tests what a word is not
        ["the", "old", "sees"],
    ]


def test_a_typed_accent_matches_however_it_is_encoded():
    tree, pattern = sentence("café café NOUN 0 root"), 'w[form="cafe\u0301"]'
    assert len(list(Matcher(parse_query(pattern)).find(tree))) == 1
    Rewriter(load_rewrites([], [f"{pattern} => set w Foreign=Yes"])).apply(tree)
    assert tree.words[0].feats == {"Foreign": "Yes"}
