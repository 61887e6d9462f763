"""The warnings about other tools' files, which come by the hundred, and so are told by cause."""

from __future__ import annotations

from collections.abc import Iterator
from enum import Enum

from gfud.config.model import Config
from gfud.config.source import Statement
from gfud.errors import ConfigError

_FEW = 3  # so many warnings of one cause are given in full
_NAMED = 6


class Cause(Enum):
    """What some warnings have in common."""

    NOTATION = "lines that cannot be read"
    TEXT = "lines that are no rules"
    FUNCTION = "functions that the grammar lacks"
    CATEGORY = "categories that the grammar lacks"
    FIELD = "fields that the category lacks"
    TYPE = "faulty definitions or types"
    HEAD = "rules without exactly one head"
    LABELS = "rules with too many or too few labels"
    OVERRULED = "names with several rules"
    REPEATED = "repeated rules"


class Lapse(ConfigError):
    """A warning about ``name``. ``lost`` is the line of the rule that it costs, if it costs one."""

    kind: Cause
    name: str
    lost: Statement | None


def lapse(statement: Statement, name: str, cause: str, kind: Cause, kept: bool = False) -> Lapse:
    """A warning at a name. Unless it is ``kept``, the statement's rule is left out."""
    error = statement.error_at(name, cause) if name else statement.error(cause)
    return as_lapse(error, None if kept else statement, kind, name)


def as_lapse(error: ConfigError, lost: Statement | None, kind: Cause, name: str = "") -> Lapse:
    """An error as a warning."""
    warning = Lapse(error.cause, error.position, error.source_line)
    warning.kind, warning.name, warning.lost = kind, name, lost
    return warning


def left_out(config: Config) -> int:
    """How many rules the configuration has lost."""
    return len({w.lost for w in config.warnings if isinstance(w, Lapse) and w.lost})


def summary(config: Config) -> Iterator[str]:
    """Lines for a user: how many rules are left out, and then the warnings by cause."""
    groups: dict[Cause | None, list[ConfigError]] = {}
    for warning in config.warnings:
        groups.setdefault(warning.kind if isinstance(warning, Lapse) else None, []).append(warning)
    if lost := left_out(config):
        rules = f"{lost} rules of the configuration are" if lost > 1 else "1 rule is"
        many = any(len(group) > _FEW for group in groups.values())
        yield f"warning: {rules} left out{'; gfud check lists every warning' * many}"
    for kind, group in groups.items():
        if kind is None or len(group) <= _FEW:
            yield from (f"{warning.position}: warning: {warning.cause}" for warning in group)
            continue
        names = [*dict.fromkeys(w.name for w in group if isinstance(w, Lapse) and w.name)]
        listed = ", ".join(names[:_NAMED]) + " ..." * (len(names) > _NAMED)
        yield (
            f"{group[0].position}: warning: {group[0].cause}\n"
            f"  and {len(group) - 1} more on {kind.value}{': ' * bool(names)}{listed}"
        )
