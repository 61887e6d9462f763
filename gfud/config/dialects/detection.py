"""Telling a configuration file's notation from its content."""

from __future__ import annotations

import re
from collections.abc import Iterable

OWN, GF_UD, VD, CONTRIB = "gfud", "gf-ud", "vd", "gf-contrib"
PLAIN = "plain"
"""Only lines of bare names, such as ``PredVP nsubj head``, which all notations but one share."""
LISTED = "listed"
"""Such lines too, but written for gf-ud or for vd."""
TYPED = "typed"
"""Typed functions and their definitions, which gf-contrib's notation shares with ours."""

_NAME = r"[\w']+"
_OWN_KEYWORDS = "format|include|read|word|let|for|macro|rewrite|prepare|multiword|disable|parse"
# In order: the first of these that any line matches decides.
_MARKS = [
    (OWN, r"format\s+\d+$"),
    (
        GF_UD,
        r"#(?:fun|cat|word|lemma|morpho|discont|multiword|change|altfun|disable|auxcat|auxfun"
        r"|guidelines|include)\s",
    ),
    (OWN, rf"(?:{_OWN_KEYWORDS})\s+[^\s:;]"),
    (VD, rf"(?:\*|{_NAME}(?:\s*,\s*{_NAME})*)\s*\{{.*\}}(?:\s+[\w:]+){{2,3}}$|@\S+\s"),
    (CONTRIB, rf"#\s+{_NAME}$|-\+|\*\s+{_NAME}\s+:\s|{_NAME}\s+;\s|.*\s;(?:\s+\w+=\S+)*$"),
    (TYPED, rf"{_NAME}\s+:\s.*;|(?:{_NAME}\s+)+=\s|{_NAME}(?:\s+[A-Z]+)+\s+\w+="),
]
_BARE = re.compile(r"[\w':\s]*")
# Labels that only other tools have: vd's for no word and for an undecided one, and wildcards
_FOREIGN = re.compile(r"(?<=\s)(?:empty|\*|\w+:\*|\w+(?::\w+)+=\w+)(?!\S)")
_LARGE = 50


def notation_of(lines: Iterable[str]) -> str:
    """A file's notation, or what it may be if its lines alone do not settle that."""
    rules = [text for line in lines if (text := line.partition("--")[0].strip())]
    for notation, mark in _MARKS:
        if any(map(re.compile(mark).match, rules)):
            return notation
    if not all(_BARE.fullmatch(_FOREIGN.sub("", rule)) for rule in rules):
        return OWN
    # A long list of bare rules comes from another tool.
    return LISTED if len(rules) >= _LARGE or any(map(_FOREIGN.search, rules)) else PLAIN


def settled(notation: str, companions: Iterable[str]) -> str:
    """The notation of a file, given those of the files that are used with it."""
    shared = {PLAIN: (GF_UD, VD, CONTRIB), TYPED: (CONTRIB,), LISTED: (GF_UD,)}.get(notation)
    if shared is None:
        return notation
    default = VD if notation == LISTED else OWN
    return next((other for other in companions if other in shared), default)
