"""Word alignments in the Pharaoh format: a line a sentence pair, of links ``source-target``.

Words are counted from 0. The mark of a possible link (``1?2``, ``1p2``) and a trailing score or
type (``1-2:0.8``, ``1-2-P``) are read and ignored.
"""

from __future__ import annotations

import re
from collections.abc import Iterable

from gfud.errors import InputError, Position

Links = frozenset[tuple[int, int]]
"""Pairs of a source word's and a target word's position."""

_LINK = re.compile(r"([0-9]{1,9})[-?p]([0-9]{1,9})(?:[-:/][\w.+-]+)?")


def decode(line: str, sources: int, targets: int, position: Position) -> Links:
    """One line's links, between sentences of these lengths."""
    links = set()
    for item in re.finditer(r"\S+", line):
        link = _LINK.fullmatch(item[0])
        if link and (pair := (int(link[1]), int(link[2])))[0] < sources and pair[1] < targets:
            links.add(pair)
            continue
        cause = f"expected a link such as 0-1, not {item[0][:20]!r}"
        if link:
            cause = (
                f"link {item[0]} is out of range: the source has {sources} words and the target "
                f"{targets}; links are SOURCE-TARGET in every file, and count from 0"
            )
        raise InputError(cause, position._replace(column=item.start() + 1))
    return frozenset(links)


def encode(links: Iterable[tuple[int, int]]) -> str:
    """One line, without its end."""
    return " ".join(f"{source}-{target}" for source, target in sorted(links))
