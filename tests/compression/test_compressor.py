from itertools import combinations, pairwise

import numpy as np
import pytest
from support import sentence

from gfud.compression.compressor import Compressor, best_path, kept_words, spelled
from gfud.compression.features import Templates
from gfud.formats import conllu
from gfud.trees import MultiwordToken


def example(adjective, noun, verb, place):
    return sentence(f"""
        the the DET 3 det ; {adjective} _ ADJ 3 amod ; {noun} _ NOUN 4 nsubj ; {verb} _ VERB 0 root
        in in ADP 6 case ; {place} _ PROPN 4 obl ; . . PUNCT 4 punct""")


LONG = [example("old", "cat", "sleeps", "Rome"), example("tall", "man", "works", "Oslo")]
SHORT = "The cat sleeps.\nthe man works .\n"
NEW = example("red", "bus", "stops", "Bath")


def test_the_best_path_is_that_of_brute_force():
    rng = np.random.default_rng(1)
    for words in rng.integers(1, 8, 60).tolist():
        scores = rng.normal(size=(words + 2, words + 2))

        def total(kept, scores=scores):
            return sum(scores[step] for step in pairwise([0, *kept, len(scores) - 1]))

        best = [max(combinations(range(1, words + 1), n), key=total) for n in range(1, words + 1)]
        assert best_path(scores) == list(max(best, key=total))
        for length in range(1, words + 3):
            assert best_path(scores, length) == list(best[min(length, words) - 1])


def test_the_slots_of_a_compression_add_up_to_its_score():
    templates = Templates()
    candidates, weights = templates.candidates(NEW), np.random.default_rng(1).random(templates.size)
    along = sum(candidates.scores(weights)[step] for step in pairwise([0, 1, 3, 4, 8]))
    assert weights[candidates.slots([1, 3, 4])].sum() == pytest.approx(along)


def test_a_repeated_word_is_taken_from_the_longer_run():
    words = sentence("\n".join(f"{w} _ X _ _" for w in ["the", "cat", "saw", "the", "dog", "go"]))
    assert kept_words(words, "The dog go") == [4, 5, 6]
    assert kept_words(words, "dog cat") == kept_words(words, "do") == kept_words(words, "") == []


def test_multiword_tokens_and_spacing_survive():
    words = sentence(
        "Ve _ X _ _ ; a _ X _ _ ; el _ X _ _ ; mar _ X _ _ ; ya _ X _ _ ; . _ PUNCT _ _"
    )
    words.multiwords.append(MultiwordToken(2, 3, "al"))
    words.words[4].misc = "SpaceAfter=No"
    assert kept_words(words, "Ve al mar.") == [1, 2, 3, 4, 6]
    assert spelled(words, [1, 2, 3, 4, 6]) == "Ve al mar."
    assert spelled(words, [3, 4]) == "el mar"


def test_training_carries_over_and_a_length_is_kept():
    compressor = Compressor.train((long, [1, 3, 4, 7]) for long in LONG)
    assert compressor.compress(NEW) == "the bus stops ."
    assert [len(compressor.kept(NEW, length)) for length in (1, 6, 99)] == [1, 6, 7]


def test_the_command_trains_and_compresses_line_by_line(gfud, tmp_path):
    (tmp_path / "short").write_text(SHORT + "A bus left.\n")
    text = conllu.dumps([*LONG, NEW])
    done = gfud("compress", "--train", "short", "-o", "model", stdin=text, status=1)
    assert done.stderr.startswith("<stdin>:17: compression 3 is not this sentence")
    done = gfud("compress", "-m", "model", stdin="1\tbad\n\n" + conllu.encode(NEW), status=1)
    assert done.stdout == "\nthe bus stops .\n"
    assert "not a parser" in gfud("parse", "-m", "model", status=2).stderr
