"""Reading configuration files into one `Config`, and ordering its rules by precedence."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path

from gfud.config.lowering import Lowerer, Parsed
from gfud.config.model import CategoryRule, ConcreteRule, Config, Labelling, WordRule
from gfud.config.rewrite_rules import parse_rewrite
from gfud.config.source import Source, Statement
from gfud.config.syntax import parse_statement
from gfud.errors import ConfigError
from gfud.grammar import Grammar
from gfud.paths import StrPath

OnFault = Callable[[ConfigError], None]
"""Hears of a faulty statement; if it returns, the statement is left out."""


def _stop(fault: ConfigError) -> None:
    raise fault


def load_config(
    paths: Sequence[StrPath],
    grammar: Grammar | None,
    *,
    on_fault: OnFault = _stop,
    overlay: dict[Path, str] | None = None,
) -> Config:
    """The rules of some files. Without a grammar, only their syntax is checked."""
    config, source = Config(), Source(overlay)
    statements: list[tuple[Parsed, Statement]] = []
    for path in paths:
        for statement in source.statements(path):
            try:
                if statement.keyword in ("rewrite", "prepare"):
                    rules = config.rewrites if statement.keyword == "rewrite" else config.prepares
                    rules.append(parse_rewrite(statement))
                else:
                    statements.append((parse_statement(statement), statement))
            except ConfigError as fault:
                on_fault(fault)
    config.files = source.files
    if grammar:
        lowerer = Lowerer(grammar, config)
        for step in (lowerer.declare, lowerer.lower):
            sound = []
            for parsed, statement in statements:
                try:
                    step(parsed, statement)
                    sound.append((parsed, statement))
                except ConfigError as fault:
                    on_fault(fault)
            statements = sound
        _order(config, source.finished)
    return config


def _order(config: Config, files: list[str]) -> None:
    """Within a file the first rule wins; a later file wins over an earlier or an included one."""
    ranks = {file: -rank for rank, file in enumerate(files)}

    def rank(rule: Labelling | ConcreteRule | CategoryRule | WordRule) -> int:
        return ranks.get(rule.position.file, 0) if rule.position else 1

    config.concrete_rules.sort(key=rank)
    config.category_rules.sort(key=rank)
    config.word_rules.sort(key=rank)
    for function, labellings in config.labellings.items():
        kept: list[Labelling] = []
        for rule in sorted(labellings, key=rank):
            if any(_replaces(other, rule) and rank(other) < rank(rule) for other in kept):
                continue
            local = [o for o in kept if not o.pattern.args and (o.head < 0) == (rule.head < 0)]
            if rule.pattern.args and (own := [o for o in local if rank(o) == rank(rule)]):
                cause = f"this rule can never fire: the one at {own[0].position} comes first"
                config.warnings.append(ConfigError(cause, rule.position))
                continue
            kept.append(rule)
        # So that a language's own local rule does not hide the shared non-local ones
        config.labellings[function] = sorted(kept, key=lambda rule: not rule.pattern.args)


def _replaces(later: Labelling, earlier: Labelling) -> bool:
    return later.pattern == earlier.pattern and all(
        a.label == b.label for a, b in zip(later.slots, earlier.slots, strict=True)
    )
