"""Features, MIRA and the sequence model, each against a plain computation."""

from itertools import product

import numpy as np
import pytest

from gfud.learning.chain import Chain, Items
from gfud.learning.features import Features, expand
from gfud.learning.mira import Constraint, Mira


def slots(*numbers):
    return np.array(numbers, np.uint32)


def test_templates_expand_and_those_with_unknown_atoms_go():
    table = "h.tag d.word @dir; h.tag d.tag @dir,guide,dist\nh.* d.*"
    assert expand(table, ["tag", "f0", "f1"], ["dir", "dist"]) == [
        "h.tag d.tag @dir",
        "h.tag d.tag @dist",
        "h.f0 d.f0",
        "h.f1 d.f1",
    ]


def test_a_slot_depends_on_the_atoms_of_its_template_alone():
    features = Features(["w.word", "w-1.word w.tag"], 1 << 20, ["word", "tag"])
    the, cat, dog, det, noun, edge = np.random.default_rng(0).integers(1 << 32, size=6)
    atoms = np.array([[the, det], [cat, noun], [the, det], [dog, noun], [edge, edge]], np.uint32)
    words, pairs = features.word_slots(atoms, 0, 4).T
    assert words[0] == words[2] and len(set(words)) == 3
    assert pairs[1] == pairs[3] and len(set(pairs)) == 3


@pytest.mark.parametrize("roles", ["hd", "hdsg"])
def test_a_score_is_the_sum_of_the_weights_in_the_slots(roles):
    random = np.random.default_rng(0)
    templates = [" ".join(f"{role}.a" for role in roles), "h+1.b d.a @far", "d-2.b"]
    features = Features(templates, 1 << 10, "ab", roles, ["far"])
    shares = features.shares(random.integers(1 << 32, size=(40, 2), dtype=np.uint32))
    members = random.integers(40, size=(100, len(roles)), dtype=np.int32)
    contexts = random.integers([1, 900], size=(100, 2), dtype=np.uint16)
    weights = random.normal(size=1 << 10).astype(np.float32)
    expected = weights[features.slots(shares, members, contexts)].sum(axis=1)
    assert features.scores(weights, shares, members, contexts) == pytest.approx(expected, abs=1e-5)


def test_an_update_is_the_least_change_that_meets_the_margin():
    mira = Mira(4)
    mira.update([Constraint(slots(0, 0, 1), slots(1, 2), 5)])
    assert mira.weights.tolist() == [2, 0, -1, 0]
    mira.update([Constraint(slots(0), slots(2), 1)])
    assert mira.weights.tolist() == [2, 0, -1, 0]


def test_several_constraints_are_met_together():
    mira = Mira(3)
    mira.update([Constraint(slots(0), slots(1), 3), Constraint(slots(0), slots(2), 3)])
    assert mira.weights == pytest.approx([2, -1, -1], abs=0.02)


def test_a_constraint_that_another_makes_needless_leaves_no_trace():
    mira = Mira(3)
    mira.update([Constraint(slots(0), slots(1), 1), Constraint(slots(0), slots(2), 8)])
    assert mira.weights == pytest.approx([4, 0, -4], abs=0.02)


def test_the_average_is_over_all_examples_and_frozen_weights_stay():
    random, mira, history = np.random.default_rng(0), Mira(8, caution=0.1), []
    mira.freeze(np.arange(8) == 3)
    for _ in range(30):
        right, wrong = random.integers(8, size=(2, 3), dtype=np.uint32)
        mira.update([Constraint(right, wrong, 1)] if random.random() < 0.7 else [])
        history.append(mira.weights.copy())
    assert mira.averaged() == pytest.approx(np.mean(history, axis=0), abs=2e-3)
    assert mira.weights[3] == 0


@pytest.mark.parametrize("seed", range(10))
def test_the_sequence_model_equals_brute_force_within_its_beam(seed):
    random = np.random.default_rng(seed)
    allowed = np.array([[1, 1, 1, 1], [0, 1, 0, 1]])
    chain = Chain([["a"], ["b"], ["a", "c"], ["d"]], allowed, 64)
    chain.weights[:] = random.normal(size=len(chain.weights))
    groups = random.integers(2, size=5, dtype=np.int32)
    linked = np.array([False, True, True, False, True])
    items = Items(random.integers(64, size=(5, 3), dtype=np.uint32), groups, linked)

    def total(classes):
        used = chain.slots_of(items, np.array(classes, np.int32), np.ones(5, np.bool_))
        return chain.weights[used].sum() if allowed[groups, classes].all() else -np.inf

    best = max(product(range(4), repeat=5), key=total)
    assert tuple(chain.classify(items)) == best
    lost = [
        [total(best) - total((*best[:i], c, *best[i + 1 :])) for c in range(4)] for i in range(5)
    ]
    assert chain.regrets(items, np.array(best)) == pytest.approx(np.array(lost), abs=1e-4)
