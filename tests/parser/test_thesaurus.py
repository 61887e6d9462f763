import random
from collections import Counter, defaultdict
from math import log2

import numpy as np

from gfud.learning import counts
from gfud.parser.oov import thesaurus
from gfud.parser.oov.thesaurus import build_thesaurus

TEXT = ["The cat sleeps.", "The dog sleeps.", "A cat eats.", "A dog eats!", "A wug eats."]


def test_words_that_share_neighbours_are_similar():
    entries = dict(build_thesaurus(TEXT))
    assert entries["cat"] == [("dog", 4), ("wug", 2)]
    assert entries["sleeps"] == [("eats", 3)]


def test_similarity_is_the_overlap_of_salient_contexts():
    rng = random.Random(1)
    lines = [rng.choices("abcdefghijklmnop", range(1, 17), k=rng.randint(1, 9)) for _ in range(99)]
    pairs, totals = Counter(), Counter()
    for line in lines:
        totals.update([*line, ""])
        for left, word, right in zip(["", *line], line, [*line[1:], ""], strict=False):
            pairs.update([(word, left, "<"), (word, right, ">")])
    salient = defaultdict(set)
    for (word, other, side), n in pairs.items():
        if n * log2(n * totals.total() / (totals[word] * totals[other])) > 0:
            salient[word].add((other, side))
    shared = {(a, b): len(salient[a] & salient[b]) for a in salient for b in salient if a != b}
    found = {(a, b): n for a, similar in build_thesaurus(map(" ".join, lines)) for b, n in similar}
    assert found == {pair: n for pair, n in shared.items() if n >= 2}


def test_only_the_most_salient_contexts_count(monkeypatch):
    monkeypatch.setattr(thesaurus, "_SALIENT", 3)
    assert max(n for _, similar in build_thesaurus(TEXT) for _, n in similar) <= 3


def test_bounds_on_memory_lose_the_rare_words_first():
    rare = [f"{a}{b} {b}{a}" for a in "pqrstuv" for b in "wxyz"]
    entries = dict(build_thesaurus(TEXT[:4] * 5 + rare, most_words=8, most_pairs=30))
    assert entries["cat"] == [("dog", 4)]


def test_counts_are_exact_across_buffers(monkeypatch):
    monkeypatch.setattr(counts, "_BUFFER", 50)
    batches = np.random.default_rng(1).integers(0, 300, (40, 30))
    counter = counts.Counts()
    for batch in batches:
        counter.add(batch)
    assert dict(zip(*counter.totals(), strict=True)) == Counter(batches.flat)


def test_the_command_writes_a_versioned_table(gfud):
    lines = gfud("thesaurus", stdin="\n".join(TEXT)).stdout.splitlines()
    assert lines[0] == "# gfud thesaurus 1"
    assert "cat\tdog\t4\twug\t2" in lines
    assert gfud("thesaurus").stdout == "# gfud thesaurus 1\n"
