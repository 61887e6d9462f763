"""Reading configuration files into one `Config`, and ordering its rules by precedence."""

from __future__ import annotations

import glob
import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import chain
from pathlib import Path

from gfud.config.dialects import contrib, detection, gf_ud, vd
from gfud.config.dialects.draft import Draft
from gfud.config.dialects.resolving import lower
from gfud.config.labels.joined import joined_rule
from gfud.config.labels.lowering import Lowerer, Parsed
from gfud.config.labels.reheading import rehead
from gfud.config.labels.statement_cache import StatementCache
from gfud.config.labels.subsetting import fitted
from gfud.config.labels.syntax import parse_statement
from gfud.config.model import CategoryRule, ConcreteRule, Config, Labelling, Paradigm, WordRule
from gfud.config.rewrite.reading import parse_rewrite
from gfud.config.source import MAX_NESTING, Source, Statement
from gfud.config.spellings import add_spellings
from gfud.errors import ConfigError, Position
from gfud.grammar import Concrete, Grammar
from gfud.paths import StrPath, is_shipped

BUILT_IN = "Gfud"
"""The name of the built-in grammar."""
_READERS = {
    detection.GF_UD: gf_ud.read_line,
    detection.VD: vd.read_line,
    detection.CONTRIB: contrib.read_line,
}

OnFault = Callable[[ConfigError], None]
"""Hears of a faulty statement; if it returns, the statement is left out."""


def _stop(fault: ConfigError) -> None:
    raise fault


class _Files(Source):
    """Reads files in any notation. Those of other tools give no statements, but fill a draft."""

    def __init__(self, paths: Sequence[StrPath], overlay: dict[Path, str] | None) -> None:
        super().__init__(overlay)
        self.draft = Draft()
        self.drafted: list[str] = []
        self._paths = [Path(path) for path in paths]
        self._including = 0

    def statements(self, path: StrPath, depth: int = 0) -> Iterator[Statement]:
        resolved = Path(path).resolve()
        if resolved in self.files or is_shipped(resolved):
            return super().statements(path, depth)
        if resolved.suffix in (".gf", ".pgf"):
            cause = "this is a grammar, not a configuration; give it with --grammar"
            raise ConfigError(cause, Position(str(path)))
        lines = self.lines(path)
        companions = chain([detection.GF_UD] * self._including, self._companions(resolved))
        notation = detection.settled(detection.notation_of(lines), companions)
        if notation == detection.OWN:
            return super().statements(path, depth)
        self.files.append(resolved)
        self.draft.depths[str(path)] = self._including
        known = len(self.draft.warnings)
        self.draft.read(_READERS[notation], lines, str(path))
        if self.draft.warnings[known:]:
            self.warnings += _hash_comment(lines, str(path), notation)
        included = self._included_by_draft(depth)
        self.finished.append(str(path))
        self.drafted.append(str(path))
        return iter(included)

    def _included_by_draft(self, depth: int) -> list[Statement]:
        """Read the files of ``#include``, after the rules that may overrule theirs."""
        includes, self.draft.includes = self.draft.includes, []
        statements: list[Statement] = []
        self._including += 1
        for statement, name in includes:
            path = Path(statement.position.file).parent / name
            found = [file for file in (path, Path(f"{path}.labels")) if os.path.isfile(file)]
            if found and depth < MAX_NESTING:
                statements += self.statements(found[0], depth + 1)
            else:  # so much would be lost that this is no matter for a warning
                cause = f"includes nest more than {MAX_NESTING} deep" if found else "no such file"
                (self.on_fault or _stop)(statement.error_at(name, cause))
        self._including -= 1
        return statements

    def _companions(self, path: Path) -> Iterator[str]:
        """The notations of the files given with this one, and of its languages' beside it."""
        beside = sorted(
            path.parent.glob(f"{glob.escape(path.stem)}[A-Z]*{glob.escape(path.suffix)}")
        )
        for other in (*self._paths, *beside):
            with suppress(ConfigError, OSError):  # its faults show when it is read itself
                yield detection.notation_of(self.lines(other))


def _hash_comment(lines: list[str], file: str, notation: str) -> Iterator[ConfigError]:
    """A warning if only what may be meant as a comment makes a file of ours another tool's."""
    hashed = [number for number, line in enumerate(lines) if line.lstrip().startswith("#")]
    others = [line for line in lines if not line.lstrip().startswith("#")]
    if 0 < len(hashed) < len(lines) / 4 and detection.notation_of(others) == detection.OWN:
        for at in [n for n in hashed if detection.notation_of([lines[n]]) == notation][:1]:
            cause = f"this line marks the file as {notation}'s; in gfud's, a comment starts with --"
            yield Statement(Position(file, at + 1), lines[at]).error(cause)


def load_config(
    paths: Sequence[StrPath],
    grammar: Grammar | None,
    *,
    concrete: Concrete | None = None,
    on_fault: OnFault = _stop,
    overlay: dict[Path, str] | None = None,
) -> Config:
    """The rules of some files. Without a grammar, only their syntax is checked.

    Other tools' files name fields by number: those are the fields of ``concrete``, by default of
    the language that a file is named after. Of a shipped file, a grammar other than the built-in
    one gets the rules that fit it.
    """
    config, source = Config(), _Files(paths, overlay)
    source.on_fault = on_fault
    statements: list[tuple[Parsed, Statement]] = []
    cache = StatementCache(paths)
    for path in paths:
        for statement in source.statements(path):
            try:
                if statement.keyword in ("rewrite", "prepare"):
                    rules = config.rewrites if statement.keyword == "rewrite" else config.prepares
                    rules.append(cache.parsed(parse_rewrite, statement))
                else:
                    statements.append((cache.parsed(parse_statement, statement), statement))
            except ConfigError as fault:
                on_fault(joined_rule(statement, grammar) or fault)
    config.roots, config.files = [Path(path) for path in paths], source.files
    if not overlay:
        cache.store()
    config.guidelines = source.draft.guidelines
    config.rewrites[:0] = source.draft.rewrites
    config.warnings += source.draft.warnings + source.warnings
    if grammar and source.drafted:
        lower(source.draft, grammar, concrete or _named_language(grammar, source.drafted), config)
    if grammar:
        optional = {f for f in source.finished if grammar.name != BUILT_IN and is_shipped(f)}
        _lower(statements, grammar, config, optional, on_fault)
        _order(config, source.finished, source.drafted)
        rehead(config)
        if concrete:
            add_spellings(config, concrete)
    distinct = {(w.position or Position(""), w.cause): w for w in config.warnings}
    config.warnings = [distinct[key] for key in sorted(distinct)]
    return config


def _named_language(grammar: Grammar, files: list[str]) -> Concrete | None:
    stems = {Path(file).stem for file in files}
    names = [name for name in grammar.languages if name in stems] or grammar.languages
    return Concrete(grammar, names[0]) if len(names) == 1 else None


def _lower(
    statements: list[tuple[Parsed, Statement]],
    grammar: Grammar,
    config: Config,
    optional: set[str],
    on_fault: OnFault,
) -> None:
    """Add the statements' rules. Those in the ``optional`` files may fail to fit the grammar."""
    fitting = [
        (fitted(parsed, grammar) if statement.position.file in optional else parsed, statement)
        for parsed, statement in statements
    ]
    statements = [(parsed, statement) for parsed, statement in fitting if parsed is not None]
    lowerer = Lowerer(grammar, config)
    for step in (lowerer.declare, lowerer.lower):
        sound = []
        for parsed, statement in statements:
            try:
                step(parsed, statement)
                sound.append((parsed, statement))
            except ConfigError as fault:
                if statement.position.file not in optional:
                    on_fault(joined_rule(statement, grammar) or fault)
        statements = sound
    for _, statement in statements:
        # These take any names, or any GF, so the next rule becomes a part of them without a fault.
        if "\n" in statement.text and statement.keyword in ("word", "paradigm"):
            config.warnings += filter(None, [joined_rule(statement, grammar)])


def _order(config: Config, files: list[str], drafted: list[str]) -> None:
    """Within a file the first rule wins; a later file wins over an earlier or an included one.

    The ``drafted`` files of other tools count as one, whose rules are in order already.
    """
    ranks = {file: -rank for rank, file in enumerate(files)}
    for file in drafted:
        ranks[file] = ranks[drafted[-1]]

    def rank(rule: Labelling | ConcreteRule | CategoryRule | WordRule | Paradigm) -> int:
        return ranks.get(rule.position.file, 0) if rule.position else 1

    config.concrete_rules.sort(key=rank)
    config.category_rules.sort(key=rank)
    config.word_rules.sort(key=rank)
    config.paradigms.sort(key=rank)
    for function, labellings in config.labellings.items():
        kept: list[Labelling] = []
        for rule in sorted(labellings, key=rank):
            if any(_replaces(other, rule) and rank(other) < rank(rule) for other in kept):
                continue
            local = [o for o in kept if not o.pattern.args and (o.head < 0) == (rule.head < 0)]
            if rule.pattern.args and (own := [o for o in local if rank(o) == rank(rule)]):
                line = own[0].position and own[0].position.line
                cause = f"this rule can never fire: the one on line {line} comes first"
                config.warnings.append(ConfigError(cause, rule.position))
                continue
            kept.append(rule)
        # So that a language's own local rule does not hide the shared non-local ones
        config.labellings[function] = sorted(kept, key=lambda rule: not rule.pattern.args)


def _replaces(later: Labelling, earlier: Labelling) -> bool:
    return later.pattern == earlier.pattern and all(
        a.label == b.label for a, b in zip(later.slots, earlier.slots, strict=True)
    )
