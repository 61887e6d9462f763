"""String patterns against brute force."""

import random
from itertools import product

import pytest

from gfud.compiler import patterns as p


def naive(pattern, text):
    """The variables of the first match, trying every split from the left; or None."""
    kind, *parts = pattern
    if kind == "+":
        for cut in range(len(text) + 1):
            left, right = naive(parts[0], text[:cut]), naive(parts[1], text[cut:])
            if left is not None and right is not None:
                return left | right
        return None
    if kind == "@":
        inner = naive(parts[1], text)
        return None if inner is None else inner | {parts[0]: text}
    matches = {
        "_": lambda: True,
        "?": lambda: len(text) == 1,
        "=": lambda: text == parts[0],
        "-": lambda: naive(parts[0], text) is None,
        "|": lambda: any(naive(part, text) is not None for part in parts),
        "*": lambda: (
            not text
            or any(
                naive(parts[0], text[:cut]) is not None and naive(pattern, text[cut:]) is not None
                for cut in range(1, len(text) + 1)
            )
        ),
    }
    return {} if matches[kind]() else None


def random_pattern(rng, depth, binding=True):
    kind = rng.choice("+++@@|*-==?_" if depth else "==?_")
    if kind == "@" and binding:
        inner, matcher = random_pattern(rng, depth - 1)
        name = f"x{rng.random()}"
        return ("@", name, inner), p.Named(name, matcher)
    if kind in "+|*-":
        count = 2 if kind in "+|" else 1
        made = [random_pattern(rng, depth - 1, binding and kind == "+") for _ in range(count)]
        make = {"+": p.Glued, "|": lambda *both: p.either(list(both)), "*": p.Repeated, "-": p.Not}
        return (kind, *(each for each, _ in made)), make[kind](*(each for _, each in made))
    if kind == "=":
        text = rng.choice(["", "a", ".", "a.", ".a", "aa"])
        return ("=", text), p.OneOf([text])
    return (("?",), p.Character()) if kind == "?" else (("_",), p.Matcher())


@pytest.mark.parametrize("seed", range(5))
def test_matching_and_splitting_agree_with_brute_force(seed):
    rng = random.Random(seed)
    texts = ["".join(letters) for n in range(5) for letters in product("a.", repeat=n)]
    for _ in range(200):
        pattern, matcher = random_pattern(rng, 3)
        for text in texts:
            bound = {}
            assert (bound if matcher.match(text, bound) else None) == naive(pattern, text), pattern
