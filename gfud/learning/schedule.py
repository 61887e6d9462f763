"""The order in which a learner sees its examples."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from random import Random
from typing import TypeVar

Example = TypeVar("Example")


def passes(
    examples: Sequence[Example], epochs: int, seed: int, extra: int = 0
) -> Iterator[list[Example]]:
    """The examples of each epoch, shuffled.

    The last ``extra`` are of a poorer kind, such as generated sentences. They are shared out among
    the epochs, so each is seen once while the others are seen in all.
    """
    random, own = Random(seed), list(examples[: len(examples) - extra])
    for epoch in range(epochs):
        random.shuffle(own)
        order = [*own, *examples[len(own) + epoch :: epochs]]
        if extra:
            random.shuffle(order)
        yield order
