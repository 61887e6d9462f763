import numpy as np
import pytest
from support import arcs, sentence

from gfud.errors import SetupError
from gfud.evaluate.scores import score
from gfud.formats import conllu
from gfud.parser.bigram.tag_patterns import PatternCounts, pattern_arcs
from gfud.parser.decoders.components import connect_components
from gfud.parser.model import Model
from gfud.parser.settings import TrainingSettings
from gfud.parser.training import train

BIGRAM = TrainingSettings(kind="bigram", tagger=False)
TREES = [
    sentence("the the DET 2 det ; cat cat NOUN 3 nsubj ; sleeps sleep VERB 0 root"),
    sentence("we we PRON 2 nsubj ; see see VERB 0 root ; a a DET 4 det ; cat cat NOUN 2 obj"),
    sentence("go go VERB 0 root ; ! ! PUNCT 1 punct"),
] * 3


def test_counts_carry_over_to_a_new_sentence():
    words = "a a DET ; dog dog NOUN ; bit bite VERB ; the the DET ; man man NOUN ; . . PUNCT"
    parsed = train(TREES, BIGRAM).parse(sentence(words.replace(" ;", " _ _ ;") + " _ _"))
    assert arcs(parsed) == "a/2/det dog/3/nsubj bit/0/root the/5/det man/3/obj ./3/punct"


def test_one_word_is_enough_to_train_on_and_to_parse():
    stop = sentence(". . PUNCT 0 root")
    model = train([stop], BIGRAM)
    assert model.parse(stop) == stop
    assert not model.parse(TREES[1]).tree_fault()


def test_the_options_of_the_mst_parser_are_refused():
    with pytest.raises(SetupError, match="no use for --k-best"):
        train(TREES, TrainingSettings(kind="bigram", k_best=3))
    with pytest.raises(SetupError, match="no use for"):
        train(TREES, BIGRAM, guide=train(TREES, BIGRAM))


def test_a_pattern_needs_a_convincing_winner():
    counts, tags = PatternCounts(), np.array([0, 7, 8, 9])
    for heads in [[0, 2, 3, 0]] * 5 + [[0, 2, 0, 2]] * 4:
        counts.add(tags, heads)
    assert set(pattern_arcs(counts.patterns(), np.array([0, 5, 7, 8, 9]))) == {(3, 2)}
    assert set(pattern_arcs(counts.patterns(), tags)) == {(2, 1), (3, 2)}


def slow_search(scores):
    """Each round, try every arc and take the best that leaves all components contiguous trees."""
    words = range(1, len(scores))
    heads = dict.fromkeys(words, 0)

    def line(word):
        return [word, *line(heads[word])] if word else []

    def allowed(h, d):
        between = range(min(h, d) + 1, max(h, d))
        spanned = all(h in line(w) or d in line(w) for w in between)
        return not heads[d] and d not in line(h) and spanned

    for _ in words[1:]:
        _, h, d = max((scores[h, d], h, d) for h in words for d in words if allowed(h, d))
        heads[d] = h
    return list(heads.values())


def test_the_component_search_agrees_with_trying_every_arc():
    rng = np.random.default_rng(1)
    for size in rng.integers(2, 10, 100):
        scores = rng.random((size, size))
        assert connect_components(scores)[1:].tolist() == slow_search(scores)


def test_train_and_parse_take_the_kind(gfud, tmp_path):
    text = conllu.dumps(TREES)
    gfud("train", "--kind", "bigram", "--delex", "-o", "model", stdin=text)
    assert Model.load(tmp_path / "model").parser.kind == "bigram"
    assert gfud("parse", "-m", "model", stdin=text).stdout == text


def test_a_thousand_sentences_give_a_usable_parser(data):
    trees = list(conllu.load(data / "ud/en_ewt-ud-dev.conllu"))
    model = train(trees[::2], BIGRAM)
    assert score(trees[1::8], map(model.parse, trees[1::8]))["UAS"] > 66
