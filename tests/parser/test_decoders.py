"""Each decoder against brute force or networkx, on seeded random scores."""

from functools import cache
from itertools import islice, product

import networkx as nx
import numpy as np
import pytest

from gfud.parser.decoders.approximate import rearrange
from gfud.parser.decoders.chu_liu_edmonds import chu_liu_edmonds
from gfud.parser.decoders.eisner import eisner
from gfud.parser.decoders.graph import DEPENDENT, HEAD, Graph
from gfud.parser.decoders.kbest import ranked
from gfud.parser.decoders.second_order import second_order_eisner


def is_tree(heads):
    for word in range(1, len(heads)):
        for _ in heads:
            word = word and heads[word]
        if word:
            return False
    return list(heads).count(0) == 1


def is_projective(heads):
    spans = [sorted(arc) for arc in enumerate(heads)][1:]
    return not any(a < c < b < d for a, b in spans for c, d in spans)


@cache
def all_trees(n, projective=False):
    trees = ((-1, *heads) for heads in product(range(n + 1), repeat=n))
    return [t for t in trees if is_tree(t) and (not projective or is_projective(t))]


def arc_total(scores, heads):
    return sum(scores[heads[d], d] for d in range(1, len(heads)))


def parts(heads):
    """(head, dependent, sibling, grandparent) of each part, from the definition."""
    closing, missing = len(heads), len(heads) + 1
    for d in range(1, len(heads)):
        h = heads[d]
        side = [s for s in range(1, len(heads)) if heads[s] == h and (s < h) == (d < h)]
        side.sort(key=lambda s, h=h: abs(s - h))
        g, rank = heads[h] if h else missing, side.index(d)
        yield h, d, side[rank - 1] if rank else missing, g
        if d == side[-1]:
            yield h, d, closing, g


class Problem:
    """Random scores of arcs and parts, on a graph that may lack arcs."""

    def __init__(self, seed, grandparents, density):
        random = np.random.default_rng(seed)
        self.n = n = 1 + seed % 5
        self.allowed = random.random((n + 1, n + 1)) < density
        self.arcs = random.normal(size=(n + 1, n + 1)).astype(np.float32)
        table = random.normal(size=(n + 3,) * 3 + (n + 3 if grandparents else 1,))
        self.table = np.broadcast_to(table.astype(np.float32), (n + 3,) * 4)
        self.graph = graph = Graph.of(self.allowed, grandparents)
        arc_scores = self.arcs[graph.arcs[HEAD], graph.arcs[DEPENDENT]]
        self.arguments = graph, arc_scores, self.table[tuple(graph.members()[0].T)]

    def trees(self, projective=False):
        fitting = (t for t in all_trees(self.n, projective))
        return [t for t in fitting if all(self.allowed[t[d], d] for d in range(1, len(t)))]

    def total(self, heads):
        return arc_total(self.arcs, heads) + sum(self.table[part] for part in parts(heads))


@pytest.mark.parametrize(("decode", "projective"), [(eisner, True), (chu_liu_edmonds, False)])
def test_first_order_decoders_equal_brute_force(decode, projective):
    for seed in range(100):
        random, n = np.random.default_rng(seed), 1 + seed % 5
        scores = random.normal(size=(n + 1, n + 1))
        scores[0] += seed % 3  # tempt it with several roots
        if seed % 2:
            scores = scores.round()  # ties
        if seed % 4 == 0:
            scores[random.random(scores.shape) < 0.3] = -np.inf
        trees, heads = all_trees(n, projective), tuple(decode(scores))
        assert heads in trees
        assert arc_total(scores, heads) == pytest.approx(max(arc_total(scores, t) for t in trees))


def test_chu_liu_edmonds_equals_networkx():
    for seed in range(12):
        n = 8 + 2 * seed
        scores = np.random.default_rng(seed).normal(size=(n + 1, n + 1))
        scores += scores.T + np.random.default_rng(seed + 100).normal(0, 0.2, scores.shape)
        graph = nx.DiGraph()
        for h, d in product(range(n + 1), range(1, n + 1)):
            if h != d:
                graph.add_edge(h, d, weight=1000 + scores[h, d] - 100 * (h == 0))
        expected = sum(scores[arc] for arc in nx.maximum_spanning_arborescence(graph).edges)
        heads = chu_liu_edmonds(scores)
        assert is_tree(heads)
        assert arc_total(scores, heads) == pytest.approx(expected)


@pytest.mark.parametrize("grandparents", [False, True])
@pytest.mark.parametrize("density", [1, 0.6])
def test_second_order_eisner_equals_brute_force(grandparents, density):
    for seed in range(60):
        problem = Problem(seed, grandparents, density)
        heads, trees = second_order_eisner(*problem.arguments), problem.trees(projective=True)
        assert (None if heads is None else tuple(heads)) == max(
            trees, key=problem.total, default=None
        )


def test_second_order_eisner_without_part_scores_is_eisner():
    for n in range(10, 40, 3):
        scores = np.random.default_rng(n).normal(size=(n + 1, n + 1)).astype(np.float32)
        graph = Graph.of(np.ones_like(scores))
        arcs = scores[graph.arcs[HEAD], graph.arcs[DEPENDENT]]
        heads = second_order_eisner(graph, arcs, np.zeros(graph.parts, np.float32))
        assert heads.tolist() == eisner(scores).tolist()


def test_the_parts_of_a_tree_are_those_of_the_definition():
    graph = Graph.of(np.ones((5, 5)), grandparents=True)
    members = graph.members()[0]
    for tree in all_trees(4):
        found = members[graph.parts_of(np.array(tree, np.int32))]
        assert sorted(map(tuple, found.tolist())) == sorted(parts(tree))


@pytest.mark.parametrize("grandparents", [False, True])
def test_rearranging_ends_where_no_one_change_helps(grandparents):
    crossing = 0
    for seed in range(80):
        problem = Problem(seed, grandparents, 0.9)
        if (start := second_order_eisner(*problem.arguments)) is None:
            continue
        heads = rearrange(*problem.arguments, start)
        assert tuple(heads) in problem.trees()
        neighbours = [t for t in problem.trees() if (heads != t).sum() == 1]
        for other in [start, *neighbours]:
            assert problem.total(other) <= problem.total(heads) + 1e-3
        crossing += not is_projective(heads)
    assert crossing >= 5


@pytest.mark.parametrize("seed", range(10))
def test_ranked_trees_equal_brute_force(seed):
    problem = Problem(seed, True, 0.9)
    graph, arc_scores, part_scores = problem.arguments

    def search(forbidden):
        scores = np.where(forbidden, np.float32(-np.inf), arc_scores)
        heads = second_order_eisner(graph, scores, part_scores)
        return None if heads is None else (problem.total(heads), graph.arcs_of(heads))

    found = islice(ranked(search, graph.arcs[DEPENDENT], range(1, problem.n + 1)), 20)
    expected = sorted(problem.trees(projective=True), key=problem.total, reverse=True)[:20]
    assert [(-1, *graph.arcs[HEAD, arcs]) for _, arcs in found] == expected
