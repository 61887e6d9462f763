"""Dictionaries: large lexicon modules, whose entries are compiled only when they are used.

A module is a dictionary if it has the comment `MARK`. It is ordinary GF, and `gfud compile`
compiles it whole. For the bridge, each line ``lin name = call ;`` whose call has only names,
strings and parentheses is set aside, so that the size of a lexicon costs nothing at the start.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from gfud.compiler.sources import Source, Sources, unquoted

MARK = "-- gfud: dictionary\n"

_NAME = r"[^\W\d][\w']*|'[^'\\\n]+'"
_ENTRY = re.compile(
    rf"""^[ \t]*lin[ ]+({_NAME})[ ]*=[ ]*((?:[\w ()']*"[^"\\\n]+")+[\w ()']*);[ ]*(?:--.*)?$""",
    re.MULTILINE,
)
_DECLARATION = re.compile(
    rf"^[ \t]*fun +((?:(?:{_NAME}), *)*(?:{_NAME})) *: *(\w+) *;[ ]*(?:--.*)?$", re.MULTILINE
)
_NOT_LETTERS = re.compile(r"\W")


class Listing(NamedTuple):
    """The entries of a concrete syntax's dictionaries, as plain data."""

    shapes: list[tuple[tuple[str, int, str, str], str, int, int, int]]
    """The `Call` that entries share if they differ only in strings; one's file and line; and
    where the strings of the innermost call, the lemma and its principal parts, start and end.
    """
    entries: dict[str, tuple[int, tuple[str, ...]]]
    """By name, the number of the shape and the strings."""
    by_lemma: dict[str, list[str]]
    """The names, in the order of the file, under the `key` of each word of the lemma."""


def is_dictionary(source: Source) -> bool:
    """Whether the module says that it is one."""
    return MARK in source.text[:2000]


def key(lemma: str) -> str:
    """A lemma without capitals, hyphens and the marks of compounds."""
    return (lemma if lemma.isalpha() else _NOT_LETTERS.sub("", lemma)).lower()


def shaped(call: str) -> tuple[str, tuple[str, ...]]:
    """``mkN "man" "men"`` as the function ``\\w1, w2 -> mkN w1 w2`` and its arguments."""
    parts = call.split('"')
    strings = tuple(parts[1::2])
    parts[1::2] = variables = [f"w'{i}" for i in range(len(strings))]
    return f"\\{', '.join(variables)} -> {''.join(parts).strip()}", strings


def without_entries(sources: Sources, declared: bool = False) -> Sources:
    """The sources with the entries' lines left blank; with ``declared``, their types too."""

    def emptied(source: Source) -> Source:
        if not is_dictionary(source) or (source.header.kind == "abstract" and not declared):
            return source
        lines = _DECLARATION if source.header.kind == "abstract" else _ENTRY
        return source._replace(text=_blanked(lines, source.text))

    return {name: emptied(source) for name, source in sources.items()}


@lru_cache(maxsize=16)
def _blanked(lines: re.Pattern[str], text: str) -> str:
    return lines.sub("", text)


def declarations(source: Source) -> Iterator[tuple[str, str, int]]:
    """The name, category and line of each declaration that `without_entries` can leave out."""
    for line, text in enumerate(source.text.split("\n"), 1):
        if declaration := _DECLARATION.match(text):
            for name in re.findall(_NAME, declaration[1]):
                yield unquoted(name), declaration[2], line


def listed(sources: Sources, functions: Mapping[str, tuple[tuple[str, ...], str]]) -> Listing:
    """The entries that `without_entries` leaves out, given the abstract functions' types."""
    listing = Listing([], {}, {})
    numbers: dict[tuple[str, int, str, str], int] = {}
    for module, source in sources.items():
        if not is_dictionary(source):
            continue
        for line, text in enumerate(source.text.split("\n"), 1):
            if not (entry := _ENTRY.match(text)):
                continue
            name, (shape, strings) = unquoted(entry[1]), shaped(entry[2])
            if name not in functions or functions[name][0]:
                continue
            call = (shape, len(strings), functions[name][1], module)
            if call not in numbers:
                numbers[call] = len(listing.shapes)
                listing.shapes.append((call, source.file, line, *_innermost(entry[2])))
            listing.entries[name] = (numbers[call], strings)
            lemma = strings[listing.shapes[numbers[call]][3]]
            for word in {key(lemma), *map(key, lemma.split())}:
                listing.by_lemma.setdefault(word, []).append(name)
    return listing


def _innermost(call: str) -> tuple[int, int]:
    """Which strings the innermost call has: "go" and "went" in ``partV (mkV "go" "went") "on"``."""
    between = call.split('"')[:-1:2]
    depths = list(accumulate(text.count("(") - text.count(")") for text in between))
    start = end = depths.index(max(depths))
    while (end := end + 1) < len(between) and not between[end].strip():
        pass
    return start, end
