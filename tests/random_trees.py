"""Seeded random dependency trees."""

from gfud.trees import Sentence, Word


def random_tree(rng, size, labels="abc"):
    words = [Word(i + 1, "w", "w", rng.choice(["NOUN", "VERB"])) for i in range(size)]
    order = rng.sample(words, size)
    order[0].head, order[0].deprel = 0, "root"
    for at, word in enumerate(order[1:], 1):
        word.head, word.deprel = rng.choice(order[:at]).id, rng.choice(labels)
    return Sentence(words)
