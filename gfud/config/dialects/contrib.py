"""The typed notation of gf-contrib's ud2gf (Ranta and Kolachina 2017)."""

from __future__ import annotations

from collections.abc import Sequence

from gfud.config.conditions import Condition, Test
from gfud.config.dialects.draft import (
    Argument,
    Draft,
    Labelled,
    Tagged,
    checked_label,
    read_bare,
    signature,
)
from gfud.config.model import HEAD
from gfud.config.source import Statement


def read_line(statement: Statement, draft: Draft) -> None:
    """Add one line to the draft."""
    name, *fields = statement.text.split()
    draft.closed = True
    if name.startswith("-") or name in ("#", "*"):
        return  # a comment, the grammar's name, or a backup function, which its type gives away
    if name == "cat" and len(fields) == 3 and fields[1] == "=":
        draft.aliases.append((statement, fields[0], fields[2]))
    elif fields[:1] in ([":"], [";"]):
        _function(name, fields, statement, draft)
    elif "=" in fields:
        at = fields.index("=")
        draft.define(name, fields[:at], " ".join(fields[at + 1 :]), statement)
    elif (tagged := _constrained(fields))[0] and all(map(str.isupper, tagged[0])):
        draft.tagged.append(Tagged(statement, name, *tagged, auxiliary=True))
    else:
        read_bare(statement, draft, overrides=False)


def _function(name: str, fields: list[str], statement: Statement, draft: Draft) -> None:
    """``F : TYPE ; LABELS CONSTRAINTS``. The grammar's own functions need no type."""
    end = fields.index(";") if ";" in fields else len(fields)
    labels, condition = _constrained(fields[end + 1 :])
    lexical = False
    if fields[0] == ":":
        declared = signature(" ".join(fields[1:end]), statement)
        draft.types.append((statement, name, declared))
        lexical = not declared.args
    arguments = [Argument(checked_label(label, statement)) for label in labels]
    if not (arguments or lexical):
        arguments = [Argument(HEAD)]
    draft.labelled.append(Labelled(statement, name, tuple(arguments), condition))


def _constrained(fields: Sequence[str]) -> tuple[tuple[str, ...], Condition]:
    """The bare names, and the constraints such as ``lemma=be`` and ``Tense=Pres``."""
    tests = []
    for name, _, value in (field.partition("=") for field in fields if _is_test(field)):
        attribute = "upos" if name == "udtag" else name
        tests.append(Test(attribute, (value.lower() if name == "lemma" else value,)))
    return tuple(field for field in fields if not _is_test(field)), tuple(tests)


def _is_test(field: str) -> bool:
    return all(field.partition("="))
