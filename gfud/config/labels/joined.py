"""Finding the rule that has become a part of the one above it, by being indented."""

from __future__ import annotations

from gfud.config import slips
from gfud.config.keywords import KEYWORDS
from gfud.config.labels.lowering import Lowerer
from gfud.config.labels.syntax import parse_statement
from gfud.config.model import Config
from gfud.config.rewrite.reading import parse_rewrite
from gfud.config.statement import Statement
from gfud.errors import ConfigError
from gfud.grammar import Grammar


def joined_rule(statement: Statement, grammar: Grammar | None) -> ConfigError | None:
    """The fault of the first line that is a sound rule by itself, as is what stands above it."""
    for above, line in slips.halves(statement) if grammar else ():
        assert grammar
        name = line.keyword.lstrip("(")
        known = name in (*KEYWORDS, "*") or name in grammar.categories
        if (known or name in grammar.functions) and all(
            _is_sound(half, grammar) for half in (line, above)
        ):
            return slips.joined(statement, line)
    return None


def _is_sound(statement: Statement, grammar: Grammar) -> bool:
    try:
        if statement.keyword in ("rewrite", "prepare"):
            parse_rewrite(statement)
        else:
            parsed, lowerer = parse_statement(statement), Lowerer(grammar, Config())
            lowerer.declare(parsed, statement)
            lowerer.lower(parsed, statement)
    except ConfigError:
        return False
    return True
