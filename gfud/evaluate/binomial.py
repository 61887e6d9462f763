"""The binomial distribution, for tests of significance."""

from __future__ import annotations

from math import exp, lgamma, log


def binomial_tail(p: float, m: int, n: int) -> float:
    """The probability of m or more successes in n trials of probability p."""
    if m <= 0 or p >= 1:
        return 1.0
    ways, hit, miss = lgamma(n + 1), log(p), log(1 - p)
    return sum(
        exp(ways - lgamma(i + 1) - lgamma(n - i + 1) + i * hit + (n - i) * miss)
        for i in range(m, n + 1)
    )
