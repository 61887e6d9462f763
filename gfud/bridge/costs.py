"""How dep2ast ranks trees: by words left uninterpreted, then by features, then by probability."""

from __future__ import annotations

import math
from collections.abc import Mapping

LOST = 10_000_000
"""A word left uninterpreted."""
FEATURE = 1000
"""A feature explained earns this; a failed soft test, and ``cost 1`` in a rule, cost as much."""
UNKNOWN_WORD = 600
OUT_OF_ORDER = 500
"""Attaching a dependent after one that stands farther from the head."""
SUBTYPE = 100
"""A label that matches only by its subtype."""

_NAT = 20
_RAREST = 1e-4


def function_cost(function: str, probabilities: Mapping[str, float]) -> int:
    """Always positive, so that cycles never pay, and without probabilities small trees win."""
    if not probabilities:
        return 2 * _NAT
    return 1 + round(-_NAT * math.log(max(probabilities.get(function, 0), _RAREST)))
