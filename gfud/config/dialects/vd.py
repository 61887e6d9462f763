"""The files that GF's ``vd`` command takes with ``-abslabels`` and ``-cnclabels``."""

from __future__ import annotations

import re

from gfud.config.dialects.draft import (
    Attributes,
    Draft,
    Field,
    Syncategorem,
    checked_label,
    features,
    read_bare,
)
from gfud.config.model import HEAD
from gfud.config.notation import unquote
from gfud.config.source import Statement

_WORDS = re.compile(r"([^{]+)\{(.*)\}\s*(?:(\S+)\s+)?(\S+)\s+(\S+)")
_WORD = re.compile(r'"(?:[^"\\]|\\.)*"|[^\s,"]+')


def read_line(statement: Statement, draft: Draft) -> None:
    """Add one line to the draft."""
    text = statement.text.strip()
    if text.startswith("@"):
        _tags(statement, draft)
    elif "{" in text:
        _words(statement, draft)
    else:
        read_bare(statement, draft, overrides=True)


def _words(statement: Statement, draft: Draft) -> None:
    """``UseComp,ProgrVP {"is","are"} AUX cop head``; the tag may be left out."""
    if not (found := _WORDS.fullmatch(statement.text.strip())):
        raise statement.error('expected FUNCTIONS {"word", ...} TAG LABEL TARGET')
    names, words, tag, label, target = found.groups("")
    forms = frozenset(map(unquote, _WORD.findall(words)))
    if not forms:
        raise statement.error("the braces hold no word")
    rule = Syncategorem(
        statement,
        tuple(name for name in re.split(r"[\s,]+", names) if name not in ("", "*")),
        checked_label(label, statement),
        target,
        frozenset() if "*" in forms else forms,
        upos=tag,
        # Taken in by ud2gf, a "not" or a "will" would be lost to the tree.
        reversible=label == "cop" or target != HEAD,
    )
    draft.syncategorems.append(rule)


def _tags(statement: Statement, draft: Draft) -> None:
    """``@N Sg Pl`` has a tag for each field of a category, and ``@"is" Pres`` for a word."""
    name, *tags = statement.text.split()
    if not (name[1:] and tags):
        raise statement.error("expected @CATEGORY TAG...")
    if name.startswith('@"'):
        draft.words.append((statement, unquote(name[1:]), _attributes(tags[0], statement)))
    else:
        for number, tag in enumerate(tags):
            draft.fields.append(Field(statement, name[1:], number, _attributes(tag, statement)))


def _attributes(tag: str, statement: Statement) -> Attributes:
    """A tag such as ``Sg`` is no UD feature, so it goes in the XPOS column."""
    return features(tag, statement) if "=" in tag or tag == "_" else (("xpos", tag),)
