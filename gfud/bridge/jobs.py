"""The bridge commands' work on one item, from its text to its text, for worker processes."""

from __future__ import annotations

import json
import time
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Any

from gfud.bridge.facade import Bridge
from gfud.errors import InputError, Position
from gfud.formats import conllu, gft
from gfud.formats.decoding import name_of, read_lines
from gfud.trees import Ast, Sentence

if TYPE_CHECKING:
    from gfud.bridge.dep2ast import Analysis

_RANK = "# parse_rank = "


def numbered_lines(
    files: Sequence[str], encoding: str | None, text: bool
) -> Iterator[tuple[int, gft.Line]]:
    """The trees, or the sentences, of the files or of standard input, numbered from 1."""

    def lines(file: str) -> Iterable[gft.Line]:
        if not text:
            return gft.read_tree_lines(file, encoding)
        rows = enumerate(read_lines(file, encoding), 1)
        return (gft.Line(Position(name_of(file), n), row) for n, row in rows if row.strip())

    return enumerate((line for file in files or ["-"] for line in lines(file)), 1)


def gf2ud_line(
    bridge: Bridge, text: bool, kind: Any, with_ast: bool, numbered: tuple[int, gft.Line]
) -> str:
    """The CoNLL-U of one tree or sentence."""
    number, line = numbered
    tree, _, words = converted(bridge, line, text, kind, bridge.category)
    if with_ast:
        words = words.replace("\n", f"\n# ast = {' '.join(str(tree).splitlines())}\n", 1)
    return f"# sent_id = {number}\n{words}"


def converted(
    bridge: Bridge, line: gft.Line, text: bool, kind: Any, category: str | None
) -> tuple[Ast, str, str]:
    """A line's tree, its text and its CoNLL-U."""
    try:
        tree = bridge.parse(line.text) if text else gft.decode(line.text, line.position)
        sentence = bridge.ast2dep.convert(tree, kind, category).sentence
    except InputError as error:
        hint = " (for sentences, use --text)" if not text and _is_prose(bridge, line.text) else ""
        raise error if error.position else InputError(error.cause + hint, line.position) from None
    return tree, sentence.comments[-1].removeprefix("# text = "), conllu.encode(sentence)


def _is_prose(bridge: Bridge, text: str) -> bool:
    words = text.split()
    return len(words) > 1 and "(" not in text and bridge.grammar.functions.keys().isdisjoint(words)


def grouped_parses(blocks: Iterable[conllu.Block]) -> Iterator[list[conllu.Block]]:
    """Each sentence with its lower-ranked parses, which follow it."""
    group: list[conllu.Block] = []
    for block in blocks:
        ranks = [line for line in block.lines if line.startswith(_RANK)]
        if group and ranks != [f"{_RANK}{len(group) + 1}"]:
            yield group
            group = []
        group.append(block)
        if not ranks:
            yield group
            group = []
    if group:
        yield group


def ud2gf_blocks(
    bridge: Bridge, format_: str, k: int, parses: list[conllu.Block]
) -> tuple[str, Counter[str]]:
    """The output line of one sentence, and its counts for `Coverage`."""
    return ud2gf_line(format_, *best_parse(bridge, k, parses))


def best_parse(
    bridge: Bridge, k: int, parses: list[conllu.Block]
) -> tuple[Sentence, Analysis, bool]:
    """The first parse that is interpreted best, its analysis, and whether there were several."""
    best = None
    for block in parses:
        candidate = conllu.decode(block)
        found = bridge.ud2gf(candidate, k)
        if best is None or found.interpreted > best[1].interpreted:
            best = (candidate, found)
        if not found.uninterpreted:
            break
    assert best
    return *best, len(parses) > 1


def ud2gf_line(
    format_: str, sentence: Sentence, analysis: Analysis, ranked: bool
) -> tuple[str, Counter[str]]:
    """`ud2gf_blocks` for a result of `best_parse`."""
    counts = Counter(
        sentences=1,
        whole=not analysis.uninterpreted,
        words=analysis.words,
        interpreted=analysis.interpreted,
        left_out=0 if analysis.backed_up else len(analysis.uninterpreted),
    )
    if format_ == "gft":
        # As comments, so that the line is still the best tree
        return "\t-- ".join(map(str, (analysis.tree, *analysis.alternatives))) + "\n", counts
    record = {
        "sent_id": sentence.sent_id,
        "text": sentence.text,
        "tree": str(analysis.tree),
        "category": analysis.category,
        "words": analysis.words,
        "interpreted": analysis.interpreted,
        "uninterpreted": analysis.uninterpreted,
        "alternatives": [str(tree) for tree in analysis.alternatives],
    }
    if ranked:
        record["parse_rank"] = int(sentence.meta("parse_rank") or 1)
    return _json_line(record), counts


def bad_sentence(format_: str, error: InputError) -> tuple[str, Counter[str]]:
    """What stands for a bad sentence, so that lines stay aligned."""
    record = dict.fromkeys(("sent_id", "text", "tree", "category")) | {
        "tree": "?",
        "words": 0,
        "interpreted": 0,
        "uninterpreted": [],
        "alternatives": [],
        "error": str(error),
    }
    return "?\n" if format_ == "gft" else _json_line(record), Counter(bad=1)


def _json_line(record: dict[str, Any]) -> str:
    line = json.dumps(record, ensure_ascii=False)
    # Some readers would end the line at these.
    for separator in "\x85\u2028\u2029":
        line = line.replace(separator, f"\\u{ord(separator):04x}")
    return line + "\n"


class Coverage:
    """What ``ud2gf --stats`` reports."""

    def __init__(self) -> None:
        self._counts: Counter[str] = Counter()
        self._start = time.perf_counter()

    def add(self, counts: Counter[str]) -> None:
        """Count one sentence."""
        self._counts.update(counts)

    @property
    def left_out(self) -> int:
        """The uninterpreted words that no backup holds."""
        return self._counts["left_out"]

    def report(self) -> str:
        """The figures, one a line."""
        counts, seconds = self._counts, time.perf_counter() - self._start

        def share(part: str, whole: str) -> str:
            return f"{counts[part]} ({100 * counts[part] / (counts[whole] or 1):.1f}%)"

        rows = {
            "sentences": str(counts["sentences"]),
            "bad sentences": str(counts["bad"]),
            "wholly interpreted": share("whole", "sentences"),
            "words": str(counts["words"]),
            "interpreted words": share("interpreted", "words"),
            "seconds": f"{seconds:.1f} ({counts['words'] / seconds:.0f} words a second)",
        }
        return "\n".join(f"{name:<19} {value}" for name, value in rows.items())
