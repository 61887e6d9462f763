import pickle
from itertools import islice

import pytest
from support import arcs, sentence

from gfud.errors import InputError, SetupError
from gfud.evaluate.scores import score
from gfud.formats import conllu
from gfud.parser.model import Model
from gfud.parser.settings import TrainingSettings
from gfud.parser.training import train
from gfud.trees import Sentence, Word

CROSSING = sentence(
    "A a DET 2 det ; talk talk NOUN 3 nsubj ; began begin VERB 0 root ; "
    "on on ADP 5 case ; cats cat NOUN 2 nmod"
)


def untagged(text):
    return Sentence([Word(i, form) for i, form in enumerate(text.split(), 1)])


def las(model, trees):
    return score(trees, model.parse_all(trees))["LAS"]


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"order": 1, "decoder": "projective"},
        {"order": 1},
        {"order": 2},
        {"labelling": "joint"},
        {"labelling": "two-stage", "morphology": False},
        {"k_best": 3, "epochs": 2},
        {"cost_augmented": False, "cutoff": 2},
        {"jackknife": 2},
    ],
    ids=str,
)
def test_each_kind_of_model_learns_and_survives_saving(
    options, toy_trees, other_toy_trees, tmp_path
):
    model = train(toy_trees, TrainingSettings(tagger=False, **options))
    model.save(tmp_path / "model")
    loaded = Model.load(tmp_path / "model")
    assert las(loaded, other_toy_trees) == 100
    odd = sentence("see see VERB _ _ ; of of ADP _ _ ; a a DET _ _ ; cats cat NOUN _ _")
    assert loaded.parse_k_best(odd, 5) == model.parse_k_best(odd, 5)


@pytest.mark.parametrize("order", [1, 2, 3])
def test_only_the_non_projective_decoders_give_crossing_arcs(order):
    def learned(decoder):
        return train([CROSSING] * 3, TrainingSettings(order=order, decoder=decoder)).parse(CROSSING)

    assert learned("non-projective") == CROSSING
    assert learned("projective") != CROSSING


def test_the_seed_decides_the_bytes_of_the_model(toy_trees, toy_model_file, tmp_path):
    for seed in (1, 2):
        train(toy_trees, TrainingSettings(seed=seed)).save(tmp_path / "model")
        assert ((tmp_path / "model").read_bytes() == toy_model_file.read_bytes()) == (seed == 1)


def test_training_stops_when_the_development_set_gains_no_more(toy_trees, other_toy_trees):
    steps = []
    settings = TrainingSettings(epochs=50, tagger=False)
    train(
        toy_trees,
        settings,
        development=other_toy_trees,
        progress=lambda items, step: steps.append(step) or items,
    )
    assert "parser, epoch 3" in steps and "parser, epoch 6" not in steps


def test_a_delexicalised_model_ignores_words_and_features_that_it_never_saw(toy_trees):
    model = train(toy_trees, TrainingSettings(delex=True))
    rows = (
        "en x DET _ _ ; katt x NOUN _ _ {0} ; ser x VERB _ _ ; en x DET _ _ ; hund x NOUN _ _ {0}"
    )
    plain = sentence(rows.format("Number=Sing"))
    assert arcs(model.parse(plain)) == "en/2/det katt/3/nsubj ser/0/root en/5/det hund/3/obj"
    other = sentence(rows.replace("katt", "ko").format("Gender=Com|Number=Sing"))
    assert (model.parser.atoms.of(other) == model.parser.atoms.of(plain)).all()
    with pytest.raises(InputError, match="no tags"):
        model.parse(untagged("en katt"))
    with pytest.raises(SetupError, match="plain text"):
        model.tokenise("en katt")


def test_missing_tags_and_lemmas_are_filled_in_even_for_new_words(toy_model):
    words = toy_model.parse(untagged("The goats see a cat .")).words
    assert [w.upos for w in words] == ["DET", "NOUN", "VERB", "DET", "NOUN", "PUNCT"]
    assert [w.lemma for w in words] == ["the", "goat", "see", "a", "cat", "."]
    assert words[1].feats == {"Number": "Plur"}


def test_given_tags_are_kept_unless_retagging(toy_model):
    given = untagged("The cats see a dog .")
    given.words[1].upos, given.words[1].lemma, given.words[4].upos = "PROPN", "Cats", "ADJ"
    before = given.copy()
    words = toy_model.parse(given).words
    assert (words[1].upos, words[1].lemma, words[2].upos, words[4].upos) == (
        "PROPN",
        "Cats",
        "VERB",
        "ADJ",
    )
    assert toy_model.parse(given, retag=True).words[1].lemma == "cat"
    assert given == before


def test_the_k_best_trees_differ_and_begin_with_the_best(toy_model, other_toy_trees):
    for tree in other_toy_trees[:5]:
        parses = toy_model.parse_k_best(tree, 8)
        assert parses[0] == toy_model.parse(tree)
        assert len({arcs(parse) for parse in parses}) == 8
        assert not any(parse.tree_fault() for parse in parses)
    assert len(toy_model.parse_k_best(untagged("cats"), 8)) == 1


@pytest.mark.parametrize(
    "text", ["the cats see a dog in the park . " * 56, ". " * 500], ids=["clauses", "stops"]
)
def test_a_very_long_sentence_gets_a_tree_with_one_root(toy_model, text):
    parse = toy_model.parse(untagged(text))
    assert parse.tree_fault() is None
    assert all((word.head == 0) == (word.deprel == "root") for word in parse.words)


def test_labels_outside_ud_are_learned_as_they_are():
    tree = sentence("Cats cat N 2 Sb ; sleep sleep V 0 Pred")
    assert train([tree]).parse(tree) == tree


def test_one_word_is_enough_to_train_on():
    model = train([sentence("Hi hi INTJ 0 root")])
    [parse] = model.parse_text("Hi there")
    assert sorted(word.deprel for word in parse.words) == ["dep", "root"]


def test_a_model_can_be_sent_to_another_process(toy_model, other_toy_trees):
    assert las(pickle.loads(pickle.dumps(toy_model)), other_toy_trees) == 100


def test_a_guide_supplies_what_the_parser_cannot_see(toy_trees, other_toy_trees, toy_model):
    blind = TrainingSettings(delex=True)
    assert las(train(toy_trees, blind), other_toy_trees) < 100
    assert las(train(toy_trees, blind, guide=toy_model), other_toy_trees) == 100


def test_guide_trees_are_then_expected_in_the_input(toy_trees, other_toy_trees, tmp_path):
    train(toy_trees, TrainingSettings(delex=True), guide_trees=toy_trees).save(tmp_path / "model")
    model = Model.load(tmp_path / "model")
    assert las(model, other_toy_trees) == 100
    with pytest.raises(InputError, match="needs that parser's tree"):
        model.parse(sentence("cats cat NOUN _ _"))
    with pytest.raises(InputError, match="guide tree 1 does not have the words"):
        train(toy_trees, guide_trees=other_toy_trees)
    with pytest.raises(InputError, match="3 guide trees for 80"):
        train(toy_trees, guide_trees=toy_trees[:3])


def test_a_shared_subject_gets_two_heads_and_a_label_its_preposition(tmp_path):
    def tree(subject, preposition):
        made = sentence(
            f"{subject} {subject} PRON 2 nsubj ; eat eat VERB 0 root ; and and CCONJ 4 cc ; "
            f"sleep sleep VERB 2 conj ; {preposition} {preposition} ADP 6 case ; it it PRON 4 obl"
        )
        deps = f"2:nsubj|4:nsubj 0:root 4:cc 2:conj:and 6:case 4:obl:{preposition}"
        for word, column in zip(made.words, deps.split(), strict=True):
            word.deps = column
        return made

    train([tree("we", "in"), tree("they", "on")], TrainingSettings(several_heads=True)).save(
        tmp_path / "m"
    )
    wanted, given = tree("you", "under"), tree("you", "under")
    for word in given.words:
        word.deps = "_"
    assert Model.load(tmp_path / "m").parse(given) == wanted
    with pytest.raises(InputError, match="DEPS"):
        train([given], TrainingSettings(several_heads=True))


def test_bad_training_data_and_settings_are_refused():
    with pytest.raises(InputError, match="no trees"):
        train([])
    with pytest.raises(InputError, match="has no head"):
        train([untagged("no tree")])
    with pytest.raises(SetupError, match="order must be one of 1, 2, 3"):
        TrainingSettings(order=4)


def test_accuracy_on_a_real_treebank(data):
    trees = list(islice(conllu.load(data / "ud/sv_talbanken-ud-dev.conllu"), 400))
    model = train(trees[:300], TrainingSettings(several_heads=True))
    assert las(model, trees[300:]) > 74
    own = score(trees[300:], model.parse_all(trees[300:], retag=True))
    assert own["UPOS"] > 87 and own["Lemmas"] > 82 and own["ELAS"] > 55
