"""Bracketed constituency trees, as in the Penn Treebank: ``(S (NP-SBJ (PRP We)) (VP (VBP go)))``.

Reading is in two steps, `blocks` and `decode`, so that worker processes can do the second.
"""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from gfud.errors import InputError, Position
from gfud.formats.conllu import Block
from gfud.formats.decoding import name_of, read_lines
from gfud.paths import StrPath
from gfud.trees.sentence import MAX_WORDS

_MAX_PHRASES = 10 * MAX_WORDS
_TOKEN = re.compile(r"\(\s*([^\s()]*)|\)|[^\s()]+")
_COMMENTS = ("#", "%%", ";;", "*x*", "<")
_TOPS = ("(", "(ROOT", "(TOP", "(S1", "(VROOT")
_PHRASES = re.compile(r"S|SBARQ?|SINV|SQ|(?:WH)?(?:N|V|P|A|D|C|I|T|Q|ADJ|ADV)P|ROOT")
_LABEL = re.compile(r"(-[^-]+-|.[^-=|]*)(?:\|[^-=]+)?(.*)")
_ESCAPES = {"-LRB-": "(", "-RRB-": ")", "-LSB-": "[", "-RSB-": "]", "-LCB-": "{", "-RCB-": "}"}
_ESCAPES |= {"\\/": "/", "\\*": "*"}
_ESCAPE = re.compile("|".join(map(re.escape, _ESCAPES)))


@dataclass(slots=True, eq=False)
class Constituent:
    """A phrase, or a tagged word if it has a form. ``NP-SBJ-1`` is category, function and index."""

    category: str
    functions: tuple[str, ...] = ()
    index: str = ""
    form: str = ""
    children: list[Constituent] = field(default_factory=list)

    def bottom_up(self) -> list[Constituent]:
        """All nodes, each after its children, and the words from left to right."""
        order, stack = [], [self]
        while stack:
            order.append(stack.pop())
            stack += order[-1].children
        return order[::-1]


def loads(text: str) -> list[Constituent]:
    """The trees in a string."""
    return [decode(block) for block in blocks(text.splitlines(), "<string>")]


def read_blocks(path: StrPath, encoding: str | None = None) -> Iterator[Block]:
    """Stream a file's trees undecoded."""
    return blocks(read_lines(path, encoding), name_of(path))


def blocks(lines: Iterable[str], file: str) -> Iterator[Block]:
    """Cut lines into trees. One that is never closed ends where the next evidently starts."""
    held: list[str] = []
    start, opening, depth = Position(file), "", 0
    rest, ahead = iter(lines), deque[str]()
    closes = False  # whether the held tree is known to be closed further on
    number = 0
    while (line := ahead.popleft() if ahead else next(rest, None)) is not None:
        number += 1
        if held and line.startswith("(") and not closes:
            again, spaced = _opening(line) == opening, not held[-1].strip()
            if again or spaced:
                evident = (again and (spaced or opening in _TOPS)) or _is_laid_out(held, line)
                closes = not evident and _closes(depth + _balance(line), ahead, rest)
                if not closes:
                    yield Block(start, held)
                    held, depth = [], 0
        column = 0
        while held or (line.strip() and not line.lstrip().startswith(_COMMENTS)):
            if not held:
                start, opening = Position(file, number, column + 1), _opening(line)
            end, depth = _tree_end(line, depth)
            if len(held) <= _MAX_PHRASES:
                held.append(line[:end])
            if depth > 0:
                break
            yield Block(start, held)
            held, depth, line, column, closes = [], 0, line[end:], column + end, False
    if held:
        yield Block(start, held)


def _is_laid_out(held: list[str], line: str) -> bool:
    """Whether the trees are indented, or one a line. Else a phrase too may start at the margin."""
    if len(held) == 1:
        return ")" in held[0] and not _balance(line)
    return any(other[:1].isspace() and other.strip() for other in held[1:])


def _closes(depth: int, ahead: deque[str], rest: Iterator[str]) -> bool:
    """Whether the next lines close so many brackets. Those read to find out go ``ahead``."""
    known, size = iter([*ahead]), 0
    while depth > 0 and size <= _MAX_PHRASES:
        if (line := next(known, None)) is None:
            if (line := next(rest, None)) is None:
                break
            ahead.append(line)
        depth, size = depth + _balance(line), size + max(line.count("("), 1)
    return depth <= 0


def _balance(line: str) -> int:
    return line.count("(") - line.count(")")


def _opening(line: str) -> str:
    token = _TOKEN.search(line)
    return token[0].strip() if token else ""


def _tree_end(line: str, depth: int) -> tuple[int, int]:
    """Where the next tree starts in this line, and the depth there."""
    opened = False
    if line.count(")") < depth:
        return len(line), depth + _balance(line)
    for bracket in re.finditer(r"[()]", line):
        if bracket[0] == "(" and opened and depth <= 0:
            return bracket.start(), 0
        depth += 1 if bracket[0] == "(" else -1
        opened = True
    return len(line), depth


def decode(block: Block) -> Constituent:
    """One tree, or an `InputError` at its first fault."""
    text = "\n".join(block.lines)

    def fault(cause: str, at: int) -> InputError:
        file, line, column = block.position
        newlines = text.count("\n", 0, at)
        column = at - text.rfind("\n", 0, at) + (0 if newlines else column - 1)
        return InputError(cause, Position(file, line + newlines, column))

    top = Constituent("")
    stack = [(top, 0)]
    lowest: list[Constituent] = []
    untagged = False
    for count, token in enumerate(_TOKEN.finditer(text)):
        node = stack[-1][0]
        if count > 3 * _MAX_PHRASES:
            raise fault(f"the tree has more than {_MAX_PHRASES:,} nodes", 0)
        if token[1] is not None:
            node.children.append(_labelled(token[1]))
            stack.append((node.children[-1], token.start()))
        elif node is top:
            cause = "this ) closes nothing" if token[0] == ")" else "expected a tree in brackets"
            raise fault(cause, token.start())
        elif token[0] == ")":
            if not node.children:
                cause = "these brackets hold no word; write ( and ) as -LRB- and -RRB-"
                raise fault(cause, stack[-1][1])
            if all(child.category == "_" for child in node.children):
                lowest.append(node)
            elif any(child.category == "_" for child in node.children):
                untagged = True
            stack.pop()
        else:
            form = _ESCAPE.sub(lambda escape: _ESCAPES[escape[0]], token[0])
            node.children.append(Constituent("_", form=form))
    if len(stack) > 1:
        raise fault("this ( is never closed", stack[1][1])
    _tag(lowest, untagged)
    return top.children[0]


def _tag(lowest: list[Constituent], untagged: bool) -> None:
    """Make tagged words of ``(NN cat)`` and ``(NNP New York)``, but not of ``(NP the cat)``."""
    phrases = {node for node in lowest if _PHRASES.fullmatch(node.category)}
    untagged = untagged or any(len(node.children) > 1 for node in phrases)
    for node in lowest:
        if not (untagged and (node in phrases or len(node.children) > 1)):
            node.form, node.children = " ".join(child.form for child in node.children), []


def _labelled(label: str) -> Constituent:
    if label.isalpha() or not (parts := _LABEL.fullmatch(label)):
        return Constituent(label or "ROOT")
    tags = re.findall(r"-([^-=]+)", parts[2])
    index = next((tag for tag in tags if tag.isdigit()), "")
    return Constituent(parts[1], tuple(tag for tag in tags if not tag.isdigit()), index)
