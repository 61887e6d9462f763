from random import Random

import pytest
from support import sentence

from gfud.parser.training import train
from gfud.trees import MultiwordToken

NOUNS = ["cat", "dog", "bird", "farmer", "girl", "horse"]
VERBS = ["see", "like", "follow", "hear"]


def toy_tree(random):
    """A tree such as that of "The cats don't see a dog in the park." """
    rows = []

    def add(name, form, lemma, upos, head, label, feats="_"):
        rows.append((name, form, lemma, upos, head, label, feats))

    def noun_phrase(name, head, label, nouns=NOUNS):
        noun, plural = random.choice(nouns), random.random() < 0.5
        article = "the" if plural else random.choice(["the", "a"])
        add(None, article, article, "DET", name, "det")
        if random.random() < 0.3:
            adjective = random.choice(["old", "small", "black"])
            add(None, adjective, adjective, "ADJ", name, "amod")
        number = "Number=Plur" if plural else "Number=Sing"
        add(name, noun + "s" * plural, noun, "NOUN", head, label, number)
        return plural

    plural = noun_phrase("subject", "verb", "nsubj")
    negation = len(rows) + 1 if plural and random.random() < 0.4 else None
    if negation:
        add(None, "do", "do", "AUX", "verb", "aux")
        add(None, "n't", "not", "PART", "verb", "advmod")
    verb = random.choice(VERBS)
    add("verb", verb + "s" * (not plural), verb, "VERB", None, "root", "VerbForm=Fin")
    noun_phrase("object", "verb", "obj")
    if random.random() < 0.6:
        preposition, head, label = random.choice([("in", "verb", "obl"), ("of", "object", "nmod")])
        add(None, preposition, preposition, "ADP", "place", "case")
        noun_phrase("place", head, label, ["park", "garden"])
    add(None, ".", ".", "PUNCT", "verb", "punct")
    ids = {row[0]: i for i, row in enumerate(rows, 1)} | {None: 0}
    tree = sentence("\n".join(f"{r[1]} {r[2]} {r[3]} {ids[r[4]]} {r[5]} {r[6]}" for r in rows))
    tree.words[0].form = tree.words[0].form.capitalize()
    tree.words[-2].misc = "SpaceAfter=No"
    if negation:
        tree.multiwords.append(MultiwordToken(negation, negation + 1, "don't"))
    return tree


@pytest.fixture(scope="session")
def toy_trees():
    """Trees to train on. Only the preposition tells where a phrase attaches."""
    random = Random(1)
    return [toy_tree(random) for _ in range(80)]


@pytest.fixture(scope="session")
def other_toy_trees():
    random = Random(2)
    return [toy_tree(random) for _ in range(20)]


@pytest.fixture(scope="session")
def toy_model(toy_trees):
    return train(toy_trees)


@pytest.fixture(scope="session")
def toy_model_file(toy_model, tmp_path_factory):
    path = tmp_path_factory.mktemp("models") / "toy.model"
    toy_model.save(path)
    return path
