"""GF grammars at run time: the only code that imports pgf."""

from gfud.grammar.abstract import LITERALS, Grammar, Nodes, Signature
from gfud.grammar.concrete import Concrete
from gfud.grammar.loading import builtin_grammar, language_suffix, load, located, probs_beside
from gfud.grammar.tokens import Token

__all__ = [
    "LITERALS",
    "Concrete",
    "Grammar",
    "Nodes",
    "Signature",
    "Token",
    "builtin_grammar",
    "language_suffix",
    "load",
    "located",
    "probs_beside",
]
