"""CoNLL-U (https://universaldependencies.org/format.html), and CoNLL-X, which has its shape.

Reading is in two steps, `blocks` and `decode`, so that worker processes can do the second.
The reader is ours rather than the ``conllu`` package's because every fault needs its line.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any, NamedTuple, TextIO, TypeAlias

from gfud.errors import InputError, OnError, Position, stop
from gfud.formats import foreign
from gfud.formats.decoding import name_of, read_lines
from gfud.paths import StrPath
from gfud.trees import EmptyNode, MultiwordToken, Sentence, Word
from gfud.trees.sentence import MAX_WORDS

_MAX_BLOCK_LINES = 4 * MAX_WORDS
_COMPOUND_ID = re.compile(r"([0-9]{1,9})([-.])([0-9]{1,9})")
_TAKEN = (
    "a Sentence, a conllu.TokenList, a string of CoNLL-U, a spaCy Doc or Span, a Stanza sentence "
    "or a Udapi tree"
)

AnySentence: TypeAlias = Any
"""A `Sentence`, its CoNLL-U, or another library's sentence, whose types cannot be imported."""
AnySentences: TypeAlias = Any
"""An iterable of those, or one of them, which may then hold any number of sentences."""


class Block(NamedTuple):
    """The lines of one sentence, not yet checked."""

    position: Position
    lines: list[str]


def load(
    path: StrPath, *, encoding: str | None = None, trees: bool = True, on_error: OnError = stop
) -> Iterator[Sentence]:
    """Stream a file's sentences. With ``trees``, the heads of each must form a tree."""
    return _decode_all(read_blocks(path, encoding), trees, on_error)


def loads(text: str, *, trees: bool = True, on_error: OnError = stop) -> list[Sentence]:
    """The sentences in a string."""
    return list(_decode_all(_blocks_of(text, "<string>"), trees, on_error))


def dump(sentences: AnySentences, stream: TextIO) -> None:
    """Write sentences to a stream."""
    stream.writelines(map(encode, as_sentences(sentences, trees=False)))


def dumps(sentences: AnySentences) -> str:
    """Sentences as a string."""
    return "".join(map(encode, as_sentences(sentences, trees=False)))


def as_sentence(item: AnySentence, trees: bool = True) -> Sentence:
    """One sentence of any kind as a `Sentence`, which itself passes unchecked."""
    if isinstance(item, Sentence):
        return item
    kind = type(item).__name__
    found = _sentences_in(item, "", trees, stop)
    if found is None:
        raise TypeError(f"expected {_TAKEN}, not {kind}")
    if len(sentences := list(found)) != 1:
        raise InputError(f"expected one sentence, but this {kind} has {len(sentences)}")
    return sentences[0]


def as_sentences(
    items: AnySentences, trees: bool = True, on_error: OnError = stop
) -> Iterator[Sentence]:
    """Stream sentences of any kind as `Sentence` objects."""
    if (found := _sentences_in(items, "", trees, on_error)) is not None:
        yield from found
        return
    for number, item in enumerate(items if isinstance(items, Iterable) else [items], 1):
        if (found := _sentences_in(item, f" {number}", trees, on_error)) is None:
            raise TypeError(f"expected sentences, each {_TAKEN}, not {type(item).__name__}")
        yield from found


def _sentences_in(
    item: object, number: str, trees: bool, on_error: OnError
) -> Iterable[Sentence] | None:
    if isinstance(item, Sentence):
        return (item,)
    if isinstance(item, str):
        return _decode_all(_blocks_of(item, f"<string{number}>"), trees, on_error)
    if (found := foreign.sentences_in(item)) is None:
        return None
    position = Position(f"<{type(item).__name__}{number}>", 1)
    return _decode_all((Block(position, lines) for lines in found), trees, on_error)


def _blocks_of(text: str, name: str) -> Iterator[Block]:
    return blocks(re.split(r"\r\n?|\n", text.removeprefix("\ufeff")), name)


def read_blocks(path: StrPath, encoding: str | None = None) -> Iterator[Block]:
    """Stream a file's sentences undecoded."""
    return blocks(read_lines(path, encoding), name_of(path))


def blocks(lines: Iterable[str], file: str) -> Iterator[Block]:
    """Group lines into sentences. Comments with no words under them join the next sentence."""
    held: list[str] = []
    start, has_words = 0, False
    for number, line in enumerate(lines, 1):
        blank = not line or line.isspace()
        # A new word 1 or sent_id starts a sentence too: `cat` of files without a last blank line.
        if has_words and (blank or line.startswith("# sent_id") or _restarts(line, held[-1])):
            yield Block(Position(file, start), held)
            held, has_words = [], False
        if blank and not held:
            continue
        if not held:
            start = number
        if len(held) <= _MAX_BLOCK_LINES:
            held.append("" if blank else line)
        has_words = has_words or not (blank or line.lstrip().startswith("#"))
    if has_words:
        yield Block(Position(file, start), held)


def _restarts(line: str, previous: str) -> bool:
    return line.startswith(("1\t", "1-")) and not previous.startswith(("0.", "1-", "#"))


def decode(block: Block, trees: bool = True) -> Sentence:
    """One sentence, or an `InputError` at the line of its first fault."""
    file, start, _ = block.position
    sentence = Sentence([], position=block.position)
    word_lines = []
    for number, line in enumerate(block.lines, start):
        line = line.strip(" ")
        if line.startswith("#"):
            sentence.comments.append(line)
        elif line:
            try:
                if _add_row(sentence, _columns(line)):
                    word_lines.append(number)
            except ValueError as fault:
                raise InputError(str(fault), Position(file, number)) from None
    size = len(sentence.words)
    if size > MAX_WORDS:
        raise InputError(f"the sentence has more than {MAX_WORDS:,} words", block.position)
    if len(block.lines) > _MAX_BLOCK_LINES:
        raise InputError(f"the sentence has more than {_MAX_BLOCK_LINES:,} lines", block.position)
    if not size:
        raise InputError("the sentence has no words", block.position)
    if sentence.multiwords and sentence.multiwords[-1].last > size:
        raise InputError("a multiword token ends past the last word", block.position)
    if trees and (tree_fault := sentence.tree_fault()):
        word, cause = tree_fault
        raise InputError(cause, Position(file, word_lines[word.id - 1]))
    return sentence


def encode(sentence: Sentence) -> str:
    """One sentence, with its closing blank line."""
    before: dict[int, list[str]] = {}
    for node in sentence.empty_nodes:
        row = "\t".join((f"{node.after}.{node.number}", *node.columns))
        before.setdefault(node.after + 1, []).append(row)
    for t in sentence.multiwords:
        row = f"{t.first}-{t.last}\t{t.form}\t_\t_\t_\t{t.feats}\t_\t_\t_\t{t.misc}"
        before.setdefault(t.first, []).append(row)
    lines = [*sentence.comments]
    for w in sentence.words:
        if w.id in before:
            lines += before[w.id]
        lines.append(
            f"{w.id}\t{w.form}\t{w.lemma}\t{w.upos}\t{w.xpos}\t{encode_feats(w.feats)}\t"
            f"{'_' if w.head is None else w.head}\t{w.deprel}\t{w.deps}\t{w.misc}"
        )
    lines += before.get(len(sentence.words) + 1, ())
    return "\n".join(lines) + "\n\n"


def decode_feats(column: str) -> dict[str, str]:
    """The FEATS column. An item without ``=``, as CoNLL-X has them, gets an empty value."""
    return _split_feats(column).copy()


def encode_feats(feats: dict[str, str]) -> str:
    """The FEATS column, in UD's order."""
    return _join_feats(tuple(feats.items())) if feats else "_"


@lru_cache(maxsize=8192)
def _split_feats(column: str) -> dict[str, str]:
    items = (item.partition("=") for item in column.split("|"))
    pairs = ((name.strip(), value.strip()) for name, _, value in items)
    return {name: value for name, value in pairs if name not in ("", "_")}


@lru_cache(maxsize=8192)
def _join_feats(feats: tuple[tuple[str, str], ...]) -> str:
    return "|".join(sorted((f"{k}={v}" if v else k for k, v in feats), key=str.lower))


def _columns(line: str) -> list[str]:
    columns = line.split("\t")
    if len(columns) == 10 and "" not in columns and " \t" not in line and "\t " not in line:
        return columns
    if len(columns) < 10 and len(spaced := line.split()) == 10:
        return spaced
    if len(columns) == 1 and not line[0].isdigit():
        raise ValueError(
            "this is not a row of CoNLL-U; for GF trees use gf2ud, and for plain text parse --text"
        )
    if len(columns) == 1:
        raise ValueError(
            "expected 10 columns separated by tabs, but the line has no tab; if this is CoNLL-U, "
            "put tabs back in place of the spaces"
        )
    while len(columns) > 10 and not columns[-1].strip():
        columns.pop()
    if len(columns) not in (8, 10):  # CoNLL-X files often stop after DEPREL
        raise ValueError(f"expected 10 columns separated by tabs, found {len(columns)}")
    return [column.strip(" ") or "_" for column in columns] + ["_"] * (10 - len(columns))


def _add_row(sentence: Sentence, columns: list[str]) -> bool:
    """Add a word (then True), a multiword token or an empty node."""
    id_, form, lemma, upos, xpos, feats, head, deprel, deps, misc = columns
    expected = len(sentence.words) + 1
    if id_ == str(expected):
        if head != "_" and not (head.isascii() and head.isdigit() and len(head) < 10):
            raise ValueError(f"the head must be a word's id or 0, not {head[:20]!r}")
        if deps.isdigit():  # CoNLL-X has the projective head and label here
            deps = misc = "_"
        parent = None if head == "_" else int(head)
        sentence.words.append(
            Word(expected, form, lemma, upos, xpos, decode_feats(feats), parent, deprel, deps, misc)
        )
        return True
    if compound := _COMPOUND_ID.fullmatch(id_):
        first, kind, last = int(compound[1]), compound[2], int(compound[3])
        taken = sentence.multiwords[-1].last if sentence.multiwords else 0
        if kind == "-" and taken < first == expected <= last:
            sentence.multiwords.append(MultiwordToken(first, last, form, misc, feats))
            return False
        if kind == "." and first == expected - 1:
            sentence.empty_nodes.append(EmptyNode(first, last, tuple(columns[1:])))
            return False
    raise ValueError(f"expected word id {expected}, found {id_[:20]!r}")


def _decode_all(undecoded: Iterable[Block], trees: bool, on_error: OnError) -> Iterator[Sentence]:
    for block in undecoded:
        try:
            sentence = decode(block, trees)
        except InputError as error:
            on_error(error)
        else:
            yield sentence
