"""What a language still lacks, by how much text it would cover: functions, and words."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path

from gfud.bootstrap.generation.model import choose_model
from gfud.config.drafting.lexicon import tokens_of
from gfud.diagnose.check.subject import Subject
from gfud.diagnose.faults import Fault
from gfud.errors import Position
from gfud.grammar import Concrete
from gfud.trees import Ast

_SHOWN = 20
_WORD = re.compile(r"[^\W\d_]+")


def missing_functions(subject: Subject, path: Path, at: Position) -> Iterator[Fault]:
    """The functions without a linearization, by their share of the nodes in the tree model."""
    concrete, functions = subject.concrete, subject.grammar.functions
    if concrete is None or all(map(concrete.linearizes, functions)):
        return
    cases = choose_model(subject.grammar, path, None, None).categories.values()
    counts = Counter({f: n for case in cases for f, n in case.counts.items() if f in functions})
    lacking = [name for name in functions if not concrete.linearizes(name)]
    if shares := {f: counts[f] / counts.total() for f in lacking if counts[f]}:
        cause = (
            f"{concrete.name} has no lin for {len(lacking):,} functions, which are "
            f"{sum(shares.values()):.0%} of those in a text's trees. Most used first:"
        )
        yield subject.texts.fault(at, "missing", cause + _listed(shares))


def missing_words(concrete: Concrete, lines: Iterable[str]) -> str:
    """How much of a text the lexicon has, and the commonest words that it lacks."""
    counts = Counter(word.lower() for line in lines for word in _WORD.findall(line))
    known = _forms(concrete)
    shares = {word: n / counts.total() for word, n in counts.items() if word not in known}
    if not shares:
        return f"{concrete.name} has all the words of the corpus"
    lack = f"{concrete.name} lacks {sum(shares.values()):.0%} of the corpus's words"
    return f"{lack}. Commonest first:{_listed(shares)}"


def _forms(concrete: Concrete) -> set[str]:
    """The words in the language's rules, and all forms of its dictionary's entries."""
    texts = [token for symbols in concrete.tables.sequences for token in tokens_of(symbols)]
    texts += [form for entry in concrete.listed for form in concrete.table(Ast(entry)).values()]
    return {word for text in set(texts) for word in _WORD.findall(text.lower())}


def _listed(shares: dict[str, float]) -> str:
    first = sorted(shares, key=lambda name: (-shares[name], name))[:_SHOWN]
    return "".join(f"\n  {shares[name]:5.1%}  {name}" for name in first)
