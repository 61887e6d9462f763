"""CoNLL-U (https://universaldependencies.org/format.html), CoNLL-U Plus, and CoNLL-X.

Reading is in two steps, `blocks` and `decode`, so that worker processes can do the second.
The reader is ours rather than the ``conllu`` package's because every fault needs its line.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any, NamedTuple, TextIO, TypeAlias

from gfud.errors import InputError, OnError, Position, stop
from gfud.formats import columns as tables
from gfud.formats import foreign, spreadsheets
from gfud.formats.decoding import name_of, read_lines
from gfud.paths import StrPath
from gfud.trees import EmptyNode, MultiwordToken, Sentence, Word
from gfud.trees.sentence import COLUMNS, MAX_WORDS

_MAX_BLOCK_LINES = 4 * MAX_WORDS
_COMPOUND_ID = re.compile(r"([0-9]{1,9})([-.])([0-9]{1,9})")
_ROW = re.compile(r'\s*"?[0-9]+(?:[-.][0-9]+)?"?(?:\t|(?: +\S+){7}|(?:[,;][^,;]*){7})')
_TAKEN = (
    "a Sentence, a conllu.TokenList, a string of CoNLL-U, a spaCy Doc or Span, a Stanza sentence "
    "or a Udapi tree"
)

AnySentence: TypeAlias = Any
"""A `Sentence`, its CoNLL-U, or another library's sentence, whose types cannot be imported."""
AnySentences: TypeAlias = Any
"""An iterable of those, or one of them, which may then hold any number of sentences."""


class Block(NamedTuple):
    """The lines of one sentence, not yet checked, and the columns that its file declares."""

    position: Position
    lines: list[str]
    columns: tables.Columns = COLUMNS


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
    stream.writelines(tables.joined(map(encode, as_sentences(sentences, trees=False))))


def dumps(sentences: AnySentences) -> str:
    """Sentences as a string."""
    return "".join(tables.joined(map(encode, as_sentences(sentences, trees=False))))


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
    return _decode_all((_foreign_block(position, lines) for lines in found), trees, on_error)


def _foreign_block(position: Position, lines: list[str]) -> Block:
    """The rows have CoNLL-U's cells first, and then those that a comment may declare."""
    declared = tables.declared_by(lines[0]) if lines else None
    if not declared or declared == COLUMNS:
        return Block(position, lines)
    rows = [line.split("\t") for line in lines if not line.startswith("#")]
    columns, theirs = tables.to_theirs(rows, declared)
    return Block(position, [line for line in lines[1:] if line.startswith("#")] + theirs, columns)


def _blocks_of(text: str, name: str) -> Iterator[Block]:
    return blocks(re.split(r"\r\n?|\n", text.removeprefix("\ufeff")), name)


def read_blocks(path: StrPath, encoding: str | None = None) -> Iterator[Block]:
    """Stream a file's sentences undecoded."""
    return blocks(read_lines(path, encoding), name_of(path))


def blocks(lines: Iterable[str], file: str) -> Iterator[Block]:
    """Group lines into sentences. Comments with no words under them join the next sentence."""
    held: list[str] = []
    start, has_words = 0, False
    columns: tables.Columns = COLUMNS
    for number, line in enumerate(lines, 1):
        row = line[:1].isdigit()
        blank = not row and spreadsheets.is_empty(line) and not _is_row(line, columns)
        declared = None if row or blank else tables.declared_by(line)
        # A new word 1 or sent_id starts a sentence too: `cat` of files without a last blank line.
        if has_words and (
            blank
            or declared
            or line.startswith("# sent_id")
            or (_restarts(line, held[-1]) and columns[0] == "ID")
        ):
            yield Block(Position(file, start), held, columns)
            held, has_words = [], False
        if declared:  # `encode` writes it anew, unless it is a mere comment in CoNLL-U
            columns = COLUMNS if declared == COLUMNS else declared
            blank = columns != COLUMNS or not line.startswith("#")
        if blank and not held:
            continue
        if not held:
            start = number
        if len(held) <= _MAX_BLOCK_LINES:
            held.append("" if blank else line)
        if not (has_words or blank):
            has_words = row or not spreadsheets.is_comment(line) or _is_row(line, columns)
    if has_words:
        yield Block(Position(file, start), held, columns)


def _restarts(line: str, previous: str) -> bool:
    return line.startswith(("1\t", "1-")) and not previous.startswith(("0.", "1-", "#", '"#'))


def _is_row(line: str, columns: tables.Columns) -> bool:
    """Whether a line that looks like a comment is a row that starts with the word "#"."""
    return columns[0] == "FORM" and line.count("\t") == len(columns) - 1 > 0 and line[-1] != "\t"


def starts_table(line: str) -> bool:
    """Whether a file with this line before any other but comments is for this reader."""
    if tables.declared_by(line):
        return True
    # A damaged first row still has its tabs. The GF shell prints "3 msec".
    is_row = bool(_ROW.match(line)) or line.strip().count("\t") == 9
    return is_row and not spreadsheets.is_comment(line)


def decode(block: Block, trees: bool = True) -> Sentence:
    """One sentence, or an `InputError` at the line of its first fault."""
    file, start, _ = block.position
    sentence = Sentence([], position=block.position)
    word_lines = []
    lines, columns = block.lines, block.columns
    if columns != COLUMNS:
        sentence.columns = columns
    text = "\n".join(lines)
    if '\t"' in text or '"#' in text or "\t\n" in text or "\t" not in text:
        lines = spreadsheets.restored(lines, len(columns))
    for number, line in enumerate(lines, start):
        line = line.strip(" ")
        if line.startswith("#") and not _is_row(line, columns):
            sentence.comments.append(line)
        elif line:
            try:
                if _add_row(sentence, _cells(line, columns)):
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
        rest = t.rest or ("_",) * 6
        cells = (f"{t.first}-{t.last}", t.form, *rest[:3], t.feats, *rest[3:6], t.misc, *rest[6:])
        before.setdefault(t.first, []).append("\t".join(cells))
    rows = []
    for w in sentence.words:
        if w.id in before:
            rows += before[w.id]
        feats = _as_written(w) if w.written_feats else encode_feats(w.feats)
        last = _last_cells(w, sentence) if w.extra else f"{w.deps}\t{w.misc}"
        rows.append(
            f"{w.id}\t{w.form}\t{w.lemma}\t{w.upos}\t{w.xpos}\t{feats}\t"
            f"{'_' if w.head is None else w.head}\t{w.deprel}\t{last}"
        )
    rows += before.get(len(sentence.words) + 1, ())
    declaration = ""
    if sentence.columns:
        columns, rows = tables.to_theirs([row.split("\t") for row in rows], sentence.columns)
        declaration = tables.declaration(columns)
    return declaration + "\n".join([*sentence.comments, *rows]) + "\n\n"


def _last_cells(word: Word, sentence: Sentence) -> str:
    if sentence.columns:
        return "\t".join((word.deps, word.misc, *word.extra))
    projective = len(word.extra) == 2 and word.deps == word.misc == "_"
    return "\t".join(word.extra if projective else (word.deps, word.misc))


def _as_written(word: Word) -> str:
    """FEATS as it was read. Changed, it is sorted, unless its items have no names but places."""
    old, items = _split_feats(word.written_feats), word.written_feats.split("|")
    if old == word.feats:
        return word.written_feats
    if all(old.values()) or not any(name in word.feats for name in old if not old[name]):
        return encode_feats(word.feats)
    kept = []
    for item in items:
        name = item.partition("=")[0].strip()
        if old.get(name) == word.feats.get(name):
            kept.append(item)
        elif name in word.feats:
            kept.append(encode_feats({name: word.feats[name]}))
    added = {name: value for name, value in word.feats.items() if name not in old}
    return "|".join([*kept, encode_feats(added)] if added else kept)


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


@lru_cache(maxsize=8192)
def _read_feats(column: str) -> tuple[dict[str, str], str]:
    """The features, and the column unless that is how UD writes them."""
    feats = _split_feats(column)
    return feats, "" if encode_feats(feats) == column else column


def _cells(line: str, columns: tables.Columns) -> list[str]:
    """A row's ten cells of CoNLL-U, and then any others."""
    cells = line.split("\t")
    if len(cells) != len(columns) or "" in cells or " \t" in line or "\t " in line:
        cells = _mended(line, cells, columns)
    return cells if columns is COLUMNS else tables.to_ours(cells, columns)


def _mended(line: str, cells: list[str], columns: tables.Columns) -> list[str]:
    width = len(columns)
    if len(cells) < width and len(spaced := line.split()) == width:
        return spaced
    if len(cells) == 1 and not line[0].isdigit():
        raise ValueError(
            "this is not a row of CoNLL-U; for GF trees use gf2ud, and for plain text --text"
        )
    if len(cells) == 1:
        raise ValueError(
            f"expected {width} columns separated by tabs, but the line has no tab; if this is "
            "CoNLL-U, put tabs back in place of the spaces"
        )
    cells = [cell.strip(" ") for cell in cells]
    if len(cells) > width == len(filled := [cell for cell in cells if cell]):
        return filled  # doubled tabs: every column is there without the empty cells
    while len(cells) > width and not cells[-1]:
        cells.pop()
    # CoNLL-X files often stop after DEPREL.
    if len(cells) != width and not (len(cells) == 8 and columns == COLUMNS):
        cause = f"expected {width} columns separated by tabs, found {len(cells)}"
        if len(cells) > width and "" in cells:
            cause += f"; column {cells.index('') + 1} is empty, so is a tab doubled?"
        elif len(cells) > width and columns == COLUMNS:
            cause += f"; name other columns in a first line, {tables.DECLARATION} ID FORM ..."
        raise ValueError(cause)
    return [cell or "_" for cell in cells] + ["_"] * (width - len(cells))


def _add_row(sentence: Sentence, cells: list[str]) -> bool:
    """Add a word (then True), a multiword token or an empty node."""
    extra: tuple[str, ...] = ()
    id_, form, lemma, upos, xpos, feats, head, deprel, deps, misc = cells[:10]
    if sentence.columns:
        extra = tuple(cells[10:])
    expected = len(sentence.words) + 1
    if id_ == str(expected) or (sentence.columns and "ID" not in sentence.columns):
        if head != "_" and not (head.isascii() and head.isdigit() and len(head) < 10):
            raise ValueError(f"the head must be a word's id or 0, not {head[:20]!r}")
        if deps.isdigit() and not sentence.columns:  # CoNLL-X's projective head and label
            extra, deps, misc = (deps, misc), "_", "_"
        parent = None if head == "_" else int(head)
        pairs, written = _read_feats(feats)
        word = Word(expected, form, lemma, upos, xpos, {**pairs}, parent, deprel, deps, misc)
        if extra or written:
            word.extra, word.written_feats = extra, written
        sentence.words.append(word)
        return True
    if compound := _COMPOUND_ID.fullmatch(id_):
        first, kind, last = int(compound[1]), compound[2], int(compound[3])
        taken = sentence.multiwords[-1].last if sentence.multiwords else 0
        if kind == "-" and taken < first == expected <= last:
            rest = (lemma, upos, xpos, head, deprel, deps, *extra)
            filled = rest if {*rest} != {"_"} else ()
            sentence.multiwords.append(MultiwordToken(first, last, form, misc, feats, filled))
            return False
        if kind == "." and first == expected - 1:
            sentence.empty_nodes.append(EmptyNode(first, last, tuple(cells[1:])))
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
