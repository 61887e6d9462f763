"""Every cost by which dep2ast ranks trees: words left uninterpreted, features, probability.

The unit is the feature, as in a rule's ``cost 1``. The search adds whole numbers, so `cost`
gives each in thousandths.
"""

from __future__ import annotations

import math
from collections.abc import Mapping


def cost(features: float) -> int:
    """So many features, as the search counts them."""
    return round(1000 * features)


def in_features(counted: int) -> float:
    """The inverse of `cost`."""
    return counted / 1000


LOST = cost(10_000)
"""A word left uninterpreted."""
FEATURE = cost(1)
"""A feature explained earns this, and a failed soft test costs it."""

# A word and its entry
UNKNOWN_WORD = cost(0.6)
OTHER_LEMMA = cost(2)
"""The entry has the word's form, but another lemma."""
BY_FORM = cost(0.5)
"""In its place, where a string would be the worse guess."""
OTHER_FORM = cost(0.1)
"""The entry has the word's lemma, but not its form."""
CLASH = cost(0.2)
"""A feature in which the entry's form and the word differ."""
COMPOUND = cost(0.2)
"""A word made from the entries of its parts."""
SMALLER_CLASS = cost(0.1)
"""Each rank down, among the categories that a ``?`` may have."""

# Rules
MISSING_WORD = cost(1.5)
"""A function word that a concrete rule names, and the sentence lacks."""
UNNAMED_WORD = cost(0.5)
"""A word taken for ``{*}``."""
ALTERNATIVE = cost(0.05)
"""A labelling that follows another with the same pattern."""
MARKED = cost(0.005)
"""A function without words that is not the plain one of its category."""
READING = cost(0.001)
"""Each rule applied, so that no cycle is free."""

# Dependents
OUT_OF_ORDER = cost(0.5)
"""Attaching a dependent after one that stands farther from the head."""
SUBTYPE = cost(0.1)
"""A label that matches only by its subtype."""
NOT_IN_A_ROW = cost(0.1)
"""Two sockets take dependents with one relation, and skip one between them."""
INNER_AUXILIARY = cost(0.001)
"""Each auxiliary taken before a dependent that follows the head: can [sleep here] wins."""
FALLBACK = cost(1.5)
"""A modifier that costs this much does not hold up those beyond it."""

_NAT = cost(0.02)
_RAREST = 1e-4


def function_cost(function: str, probabilities: Mapping[str, float]) -> int:
    """Always positive, so that cycles never pay, and without probabilities small trees win."""
    if not probabilities:
        return 2 * _NAT
    return 1 + round(-_NAT * math.log(max(probabilities.get(function, 0), _RAREST)))
