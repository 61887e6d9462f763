"""The rule files that gfud applies by itself."""

from __future__ import annotations

from functools import cache

from gfud.paths import shipped
from gfud.rewrite.rewriter import Rewriter


@cache
def shipped_rules(*names: str) -> Rewriter:
    """The rules of some files in ``configs``, read once."""
    from gfud.config.rewrite.reading import parse_rewrite  # lark is slow to import
    from gfud.config.source import Source

    source = Source()
    files = (source.statements(shipped("configs") / name) for name in names)
    return Rewriter(parse_rewrite(statement) for file in files for statement in file)
