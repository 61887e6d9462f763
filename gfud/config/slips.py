"""Ordinary slips, told apart from the faults that they cause.

Each is looked for only in a statement that is faulty, or whose meaning it has changed.
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from gfud.config.keywords import KEYWORDS
from gfud.config.statement import STRING, Statement
from gfud.errors import ConfigError

_OTHER_COMMENT = re.compile(rf"{STRING}|(?<!\S)(#|//|/\*|\{{-|%)")
_BARRED_FEATURES = re.compile(rf"{STRING}|=[\w,]+\s*(\|)\s*[A-Z]\w*(?:\[\w+\])?!?=")
_BARRED_VALUES = re.compile(rf"{STRING}|(\w+)=(\w+(?:\|\w+)+|\w+(?:,[A-Z][a-z]+\b(?!=))+)")
_UNFINISHED = (",", ";", "=", "=>", "->", "→", "|", "+", ":")


def other_comment(*statements: Statement) -> ConfigError | None:
    """The first comment that is written as in another language."""
    for statement in statements:
        for number, mark in _marks(statement, _OTHER_COMMENT):
            cause = f"a comment starts with --, not {mark[1]}"
            return statement.error(cause, number, mark.start(1) + 1)
    return None


def barred_features(statement: Statement) -> ConfigError | None:
    """Features, or the values of one, written as in the FEATS column of CoNLL-U."""
    for number, mark in _marks(statement, _BARRED_FEATURES):
        cause = "features are separated by spaces or commas, not by | as in CoNLL-U"
        return statement.error(cause, number, mark.start(1) + 1)
    written = statement.text.find("=>")
    for number, mark in _marks(statement, _BARRED_VALUES) if written >= 0 else ():
        before = sum(len(line) + 1 for line in statement.text.split("\n")[: number - 1])
        if before + mark.start() > written and "[" not in statement.text[written:]:
            both = ",".join(sorted(re.split("[|,]", mark[2])))
            cause = f'a rule gives {mark[1]} one value; for several, write {mark[1]}="{both}"'
            return statement.error(cause, number, mark.start(2) + 1)
    return None


def halves(statement: Statement) -> Iterator[tuple[Statement, Statement]]:
    """The statement cut before each line that could have been meant to start a new one."""
    lines = statement.text.split("\n")
    for at, line in enumerate(lines[1:], 1):
        above = "\n".join(lines[:at]).rstrip()
        if len(line.split()) > 1 and not above.endswith(_UNFINISHED):
            position = statement.position._replace(line=statement.position.line + at)
            yield statement._replace(text=above), Statement(position, line)


def joined(statement: Statement, line: Statement) -> ConfigError:
    """The fault of a line that is a part of the statement only because it is indented."""
    return line.error(
        f"this line is indented, so it continues line {statement.position.line}; "
        "to start a new rule, indent it no more than that one"
    )


def joined_keyword(statement: Statement) -> ConfigError | None:
    """`joined`, for a line that starts with a keyword or has the look of a labelling."""
    for _, line in halves(statement):
        first, *rest = line.text.split()
        if first in KEYWORDS or (first[0].isupper() and first.isidentifier() and "head" in rest):
            return joined(statement, line)
    return None


def _marks(statement: Statement, pattern: re.Pattern[str]) -> Iterator[tuple[int, re.Match[str]]]:
    """The matches outside strings, each after the number of its line."""
    for number, line in enumerate(statement.text.split("\n"), 1):
        yield from ((number, match) for match in pattern.finditer(line) if match[1])
