import random
import sys
from itertools import islice, product

import numpy as np
import pytest
from random_trees import random_tree
from support import arcs, assert_valid, sentence

from gfud.errors import InputError, SetupError
from gfud.formats import conllu
from gfud.parser.decoders.kbest_spanning import spanning_trees
from gfud.projection.aligner import make_aligner
from gfud.projection.arc_types import ArcTypes
from gfud.projection.bitext import Pair
from gfud.projection.graph import arc_weight, link_weights, project_arcs
from gfud.projection.projector import ProjectionSettings, nonprojective, project
from gfud.projection.selection import select
from gfud.projection.symmetrisation import grow_diag_final_and
from gfud.trees import Sentence, Word

ENGLISH = "the the DET 2 det ; cat cat NOUN 3 nsubj ; sees see VERB 0 root ; mice mouse NOUN 3 obj"
LATIN = "feles feles NOUN _ _ ; mures mus NOUN _ _ ; videt video VERB _ _"
LINKS, PROJECTED = "1-0 2-2 3-1", "feles/3/nsubj mures/3/obj videt/0/root"


@pytest.fixture
def files(tmp_path):
    def write(sources, targets, *alignments):
        texts = [conllu.dumps(map(sentence, side)) for side in (sources, targets)]
        texts += ["".join(line + "\n" for line in lines) for lines in alignments]
        paths = [tmp_path / name for name in ("source", "target", "forward", "reverse")]
        for path, text in zip(paths, texts, strict=False):
            path.write_text(text)
        return paths[0], paths[1], paths[2 : len(texts)]

    return write


def test_k_best_trees_equal_brute_force():
    rng = np.random.default_rng(1)
    for _ in range(60):
        size = int(rng.integers(1, 6))
        scores = rng.integers(0, rng.choice([3, 100]), (size + 1, size + 1)).astype(float)
        scores[rng.random(scores.shape) < 0.2] = -np.inf
        every = {}
        for heads in product(range(size + 1), repeat=size):
            tree = Sentence([Word(i, "w", head=head) for i, head in enumerate(heads, 1)])
            score = scores[heads, range(1, size + 1)].sum()
            if score > -np.inf and not tree.tree_fault():
                every[heads] = score
        found = [(tuple(heads[1:]), score) for score, heads in islice(spanning_trees(scores), 25)]
        assert [score for _, score in found] == sorted(every.values(), reverse=True)[:25]
        assert len(dict(found)) == len(found) and dict(found).items() <= every.items()


def test_the_worked_scores_of_the_thesis():
    """Wróblewska 2014, figure 5.21: Chyba under the root weighs 10, and jest under Chyba 24."""
    assert (arc_weight(3, 1, 1), arc_weight(3, 3, 1), arc_weight(0, 3, 1)) == (10, 24, 3)
    source = sentence("I I X 2 SUBJ ; think think X 0 PRED ; is be X 2 OBJ")
    target = sentence("Chyba chyba X _ _ ; jest być X _ _ ; w w X _ _")
    links = frozenset({(1, 0), (2, 1)})
    graph = project_arcs(Pair(source, target, (links, links)))
    assert (graph.weights[0, 1], graph.weights[1, 2], graph.label(1, 2)) == (10, 24, "OBJ")
    assert (graph.weights[0, 3], graph.weights[1, 3]) == (1, 3)


def test_weights_equal_projection_through_the_complete_graph():
    rng = random.Random(4)
    for _ in range(100):
        source, target = (random_tree(rng, rng.randint(1, 5), "ab") for _ in range(2))
        m, n = len(source.words), len(target.words)
        links = [frozenset((rng.randrange(m), rng.randrange(n)) for _ in range(4)) for _ in "fr"]
        edge = link_weights(links)
        edge[-1, -1] = 1
        graph = project_arcs(Pair(source, target, tuple(links)))
        for h, d in product(range(n + 1), range(1, n + 1)):
            rows = [
                (edge[u.id - 1, d - 1], edge[u.head - 1, h - 1], u.deprel) for u in source.words
            ]
            best = max(arc_weight(*row[:2], rows.count(row)) for row in rows)
            assert h == d or graph.weights[h, d] == best


def test_grow_diag_final_and():
    forward, reverse = {(0, 0), (1, 1), (4, 4), (0, 3)}, {(0, 0), (1, 2), (4, 6)}
    joined = grow_diag_final_and(frozenset(forward), frozenset(reverse))
    assert joined == {(0, 0), (1, 1), (1, 2), (0, 3), (4, 4)}


def test_em_selection_by_hand():
    # One word has only type 0; the other has type 0 of weight 1 and type 1 of weight 3.
    batch = np.array([0, 0, 1]), np.array([5.0, 1, 3]), np.array([0, 1, 1])
    assert select([batch], 2, 1) == pytest.approx([5 / 8, 3 / 8])
    assert select([batch], 2, 2) == pytest.approx([19 / 28, 9 / 28])


def test_arcs_share_a_type_when_their_traits_agree():
    types = ArcTypes(project_arcs(Pair(sentence(ENGLISH), sentence(LATIN), (frozenset(),))))
    by_tags, by_rivals = types.of(("h.upos", "d.upos")), types.of(("d.upos", "rivals"))
    assert by_tags[3, 1] == by_tags[3, 2] != by_tags[1, 3]
    assert by_rivals[1, 3] != by_rivals[2, 3]


@pytest.mark.parametrize("em", ["none", "selection", "contextual"])
def test_one_pair(files, em):
    (tree,) = project(*files([ENGLISH], [LATIN], [LINKS]), ProjectionSettings(em))
    assert arcs(tree) == PROJECTED


@pytest.mark.parametrize("em", ["selection", "contextual"])
def test_em_gives_an_unaligned_pair_the_tree_of_its_like(files, em):
    paths = files([ENGLISH] * 31, [LATIN] * 31, [LINKS] * 30 + [""])
    *_, last = project(*paths, ProjectionSettings(em, configs=["none"]))
    assert [word.head for word in last.words] == [3, 3, 0]


def test_the_targets_trees_are_not_read(files):
    parsed = "feles feles NOUN 0 root ; mures mus NOUN 1 x ; videt video VERB 9 y"
    assert arcs(*project(*files([ENGLISH], [parsed], [LINKS]))) == PROJECTED


def test_filters(files):
    crossed = sentence("a a X 3 x ; b b X 0 root ; c c X 2 x")
    assert nonprojective(crossed) == 1
    paths = files([ENGLISH] * 2, [LATIN] * 2, [LINKS, ""])
    kept = project(*paths, ProjectionSettings("none", configs=["none"], max_dep=10))
    assert [tree is not None for tree in kept] == [True, False]
    paths = files(["a a X 3 x ; b b X 0 root ; c c X 2 x"], [LATIN], ["0-0 1-1 2-2"])
    assert [
        *project(*paths, ProjectionSettings("none", configs=["none"], max_nonprojective=30))
    ] == [None]


@pytest.mark.parametrize(
    ("counts", "message"),
    [
        ((2, 1, 2), r"source:6: sentence 2 has no counterpart: .*target ends"),
        ((2, 2, 1), r"source:6: .*forward ends"),
        ((1, 1, 2), r"forward:2: .*source ends"),
    ],
)
def test_files_of_unequal_length(files, counts, message):
    sides = ([item] * n for item, n in zip((ENGLISH, LATIN, LINKS), counts, strict=True))
    with pytest.raises(InputError, match=message):
        list(project(*files(*sides)))


def test_the_command_reports_a_link_out_of_range_and_goes_on(gfud, files):
    files([ENGLISH] * 2, [LATIN] * 2, [LINKS, "0-0 1-3"], [LINKS] * 2)
    done = gfud("project", "source", "target", "--align", "forward", "reverse", "-j", 2, status=1)
    assert done.stderr.startswith("forward:2:5: link 1-3 is out of range")
    assert arcs(*conllu.loads(done.stdout)) == PROJECTED


def test_saved_links_keep_the_lines_of_bad_pairs(files, tmp_path):
    pytest.importorskip("eflomal")
    faults, settings = [], ProjectionSettings(save_align=str(tmp_path / "links"))
    paths = files(["a a X 1 dep", ENGLISH], [LATIN] * 2)
    assert len([*project(*paths, settings, on_error=faults.append)]) == len(faults) == 1
    lines = (tmp_path / "links.rev").read_text().splitlines()
    assert len(lines) == 2 and not lines[0]


def test_a_large_corpus_is_sampled_but_all_of_it_gets_trees(files, monkeypatch):
    monkeypatch.setattr("gfud.projection.projector.SAMPLE", 4)
    trees = project(*files([ENGLISH] * 10, [LATIN] * 10, [LINKS] * 10))
    assert [*map(arcs, trees)] == [PROJECTED] * 10


def test_without_eflomal(monkeypatch):
    monkeypatch.setitem(sys.modules, "eflomal", None)
    with pytest.raises(SetupError, match=r"gfud\[align\]"):
        make_aligner()


def test_swedish_from_english(data, tmp_path):
    pytest.importorskip("eflomal")
    paths = [tmp_path / "en", tmp_path / "sv"]
    for path in paths:
        gold = list(islice(conllu.load(data / f"ud/{path.name}_pud-ud-test.conllu"), 150))
        path.write_text(conllu.dumps(gold), "utf-8")
    trees = list(project(*paths))
    pairs = [
        p for s, t in zip(gold, trees, strict=True) for p in zip(s.words, t.words, strict=True)
    ]
    assert sum(a.head == b.head for a, b in pairs) > 0.75 * len(pairs)
    assert_valid(conllu.dumps(trees), "sv")
