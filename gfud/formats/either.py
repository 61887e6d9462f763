"""Files that hold either CoNLL-U or GF trees, told apart by their content."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import chain

from gfud.formats import conllu, gft, spreadsheets
from gfud.formats.decoding import name_of, read_lines
from gfud.paths import StrPath
from gfud.trees import Ast, Sentence

Undecoded = conllu.Block | gft.Line


def read(path: StrPath, encoding: str | None = None) -> Iterator[Undecoded]:
    """Stream a file's sentences or trees undecoded."""
    return split(read_lines(path, encoding), name_of(path))


def split(lines: Iterable[str], file: str) -> Iterator[Undecoded]:
    """The first line that is not blank or a comment decides, unless one names columns."""
    rest, seen, rows = iter(lines), [], False
    for line in rest:
        seen.append(line)
        rows = conllu.starts_table(line)
        if rows or not (spreadsheets.is_empty(line) or spreadsheets.is_comment(line)):
            break
    return (conllu.blocks if rows else gft.tree_lines)(chain(seen, rest), file)


def decode(item: Undecoded) -> Sentence | Ast:
    """A tree, or a sentence. That may lack heads, but if it has them all they must form a tree."""
    if isinstance(item, gft.Line):
        return gft.decode(item.text, item.position)
    sentence = conllu.decode(item, trees=False)
    if all(word.head is not None for word in sentence.words) and sentence.tree_fault():
        return conllu.decode(item)  # for the error, with its line
    return sentence
