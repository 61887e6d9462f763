import random
from math import comb

import pytest
from support import sentence

from gfud.evaluate.binomial import binomial_tail
from gfud.formats import conllu
from gfud.lexicon.frames import learn_frames, verb_categories


def clause(verb, *slots):
    """ "it VERB" with a dependent for each slot; a slot that is no label is a preposition."""
    rows = ["it it PRON 2 nsubj", f"{verb} {verb} VERB 0 root"]
    for slot in slots:
        if slot in ("ccomp", "xcomp"):
            rows.append(f"is be AUX 2 {slot}")
        elif slot in ("obj", "iobj"):
            rows.append(f"us we PRON 2 {slot}")
        else:
            rows += [f"{slot} {slot} ADP {len(rows) + 2} case", "us we PRON 2 obl"]
    return sentence("\n".join(rows))


TREES = [
    *[clause("sleep")] * 8,
    *[clause("sleep", "in")] * 2,
    *[clause("rely", "on")] * 4,
    clause("rely", "on", "in"),
    *[clause("see", "obj", place) for place in ("in", "at", "near", "by", "on")],
    *[clause("give", "iobj", "obj")] * 5,
    *[clause("give", "obj")] * 3,
    *[clause("say", "ccomp")] * 4,
    clause("say", "ccomp", "in"),
    clause("want", "xcomp"),
]


def test_a_selected_preposition_is_kept_and_a_chance_one_is_not():
    frames = learn_frames(TREES)
    assert frames["rely"] == {("obl:on",): 5}
    assert frames["sleep"] == {(): 10}


def test_a_frame_never_seen_alone_inherits_the_counts_of_longer_ones():
    assert learn_frames(TREES)["see"] == {("obj",): 5}


def test_categories_come_commonest_first():
    assert verb_categories(TREES) == {
        "give": ["V3", "V2"],
        "rely": ["V"],
        "say": ["VS"],
        "see": ["V2"],
        "sleep": ["V"],
        "want": ["VV"],
    }


def test_a_passive_subject_is_an_object():
    passive = sentence("it it PRON 3 nsubj:pass ; was be AUX 3 aux:pass ; eaten eat VERB 0 root")
    assert verb_categories([passive]) == {"eat": ["V2"]}


def test_a_verb_keeps_its_core_slots_when_nothing_passes_the_test():
    assert learn_frames([clause("see", "obj", "in")], threshold=0) == {"see": {("obj",): 1}}


def test_the_tail_is_the_sum_of_binomial_terms():
    rng = random.Random(1)
    for _ in range(100):
        n, p = rng.randint(1, 60), rng.uniform(0.001, 0.999)
        m = rng.randint(0, n)
        exact = sum(comb(n, i) * p**i * (1 - p) ** (n - i) for i in range(m, n + 1))
        assert binomial_tail(p, m, n) == pytest.approx(exact)


def test_the_command_writes_a_line_for_each_frame(gfud):
    lines = gfud("frames", stdin=conllu.dumps(TREES)).stdout.splitlines()
    assert lines[:3] == ["give\tiobj obj\t5\tV3", "give\tobj\t3\tV2", "rely\tobl:on\t5\tV"]
    assert gfud("frames").stdout == ""
