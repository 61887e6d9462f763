"""GF trees, one a line, as ``pgf`` and the GF shell print them."""

from __future__ import annotations

import math
import re
import sys
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple, TextIO, TypeAlias

from gfud.errors import InputError, OnError, Position, stop
from gfud.formats.decoding import name_of, read_lines
from gfud.paths import StrPath
from gfud.trees import META, Ast
from gfud.trees.ast import MAX_DEPTH, applied

_MAX_ARGUMENTS = 1000
_QUOTED = re.compile(r""""(?:[^"\\]|\\\^\\|\\\s+\\|\\(?!\^\\|\s+\\).)*"|'(?:[^'\\]|\\.)+'""")
# An open quote takes the rest of the line, which is then not searched again for each later one.
_TOKEN = re.compile(
    rf"""[^\W\d][\w']*|[()]|{_QUOTED.pattern}|["'].*"""
    r"|:\s*[\w'\[\]]+\s*>|-?[0-9]+(?:\.[0-9]+(?:[eE][-+]?[0-9]+)?)?|\?[0-9]*|--.*|\S"
)
_WORD = re.compile(r"""\(([A-Za-z][\w']*)|([A-Za-z][\w']*)|"[^"\\]*\"""")
# The shell writes "Lang: TREE" in treebanks, and the time after each command.
_SHELL_PREFIX = re.compile(r"\s*\w+\s*:\s")
_SKIPPED = re.compile(
    r"--.*|#.*|[0-9]+ msec|[* ]*|See you\.|linking \.\.\. OK|- (?:compiling|parsing) .*"
    r"|This is GF version .*|Built on .* with .*|(?:Git info|Flags|License|Languages):.*"
)
_ONLY_TREE = re.compile(r"[A-Z]\w* \(")
# A prompt stands before a command in a copied session, but before its output in a piped one.
_PROMPT = re.compile(r"\s*(?:\w*>(?: |$))+")
_COMMAND = re.compile(
    r"(?:[!?eilpq]|ai|cc|gr|gt|ma|p[gst]|[rw]f|s[ep]|ut|v[dpt]|import|parse|linearize|quit"
    r"|(?:generate|put|read|write|print|visualize)_(?:random|trees?|string|file|grammar|parse))"
    r"(?:\s|$)"
)
# GF WordNet marks a tree as checked (:), unchecked (*) or to be improved (^).
_WORDNET_TREE = re.compile(r"\s*abs[:*^#]\s")
_WORDNET_TEXT = re.compile(r"\s*\w+[:*^#](?:\s|$)")
# GF reads and shows strings as Haskell does.
_CONTROLS = (
    "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN "
    "EM SUB ESC FS GS RS US SP"
)
_ESCAPED = {
    **{name: chr(code) for code, name in enumerate(_CONTROLS.split())},
    **{f"^{chr(64 + code)}": chr(code) for code in range(32)},
    **dict(zip("abfnrtv", "\a\b\f\n\r\t\v", strict=True)),
    "DEL": "\x7f",
    "&": "",
}
_NAMED = "|".join(map(re.escape, sorted(_ESCAPED, key=len, reverse=True)))
_ESCAPE = re.compile(rf"\\([0-9]+|[xX][0-9a-fA-F]+|[oO][0-7]+|{_NAMED}|\s+\\|.)")

AnyAst: TypeAlias = Any
"""An `Ast`, its text, or a ``pgf.Expr``, whose type cannot be imported here."""


class Line(NamedTuple):
    """One tree's text, not yet checked."""

    position: Position
    text: str


def load(path: StrPath, *, encoding: str | None = None, on_error: OnError = stop) -> Iterator[Ast]:
    """Stream a file's trees."""
    return _decode_all(read_tree_lines(path, encoding), on_error)


def loads(text: str, *, on_error: OnError = stop) -> list[Ast]:
    """The trees in a string."""
    return list(_decode_all(tree_lines(text.split("\n"), "<string>"), on_error))


def dump(trees: Iterable[AnyAst], stream: TextIO) -> None:
    """Write trees to a stream."""
    stream.writelines(f"{tree if isinstance(tree, str) else as_ast(tree)}\n" for tree in trees)


def as_ast(tree: AnyAst) -> Ast:
    """A tree of any kind as an `Ast`."""
    if isinstance(tree, Ast):
        return tree
    if isinstance(tree, str):
        return decode(tree)
    if "pgf" in sys.modules and isinstance(tree, sys.modules["pgf"].Expr):
        return _unpacked(tree)
    raise TypeError(f"expected an Ast, its text or a pgf.Expr, not {type(tree).__name__}")


def _unpacked(expression: Any) -> Ast:
    """Node by node, since pgf prints unusual names inconsistently; with no recursion."""
    nodes, stack = [], [expression]
    while stack:
        node = stack.pop().unpack()
        if isinstance(node, tuple):
            if len(node) != 2 or not isinstance(node[0], str | None):
                raise InputError("the tree has a lambda or a variable, which gfud does not take")
            stack += node[1]
        nodes.append(node)
    built: list[Ast] = []
    for node in reversed(nodes):
        if isinstance(node, tuple):
            args = [built.pop() for _ in node[1]]
            built.append(Ast(node[0] or META.fun, tuple(reversed(args))))
        else:
            built.append(Ast.literal(node))
    return built[0]


def read_tree_lines(path: StrPath, encoding: str | None = None) -> Iterator[Line]:
    """Stream a file's trees undecoded."""
    return tree_lines(read_lines(path, encoding), name_of(path))


def tree_lines(lines: Iterable[str], file: str) -> Iterator[Line]:
    """The lines that hold trees: not blank lines, comments, or the GF shell's own.

    After ``Lang: TREE`` the shell's ``l -treebank`` prints ``LangEng: text``, which is skipped.
    So are the lines under ``abs: TREE`` in GF WordNet's treebanks, such as ``eng: text``.
    """
    abstract, wordnet = None, False
    for number, text in enumerate(lines, 1):
        if not wordnet and _ONLY_TREE.match(text):
            yield Line(Position(file, number), text)
            continue
        if text.startswith("1\t") and text.count("\t") == 9:
            raise InputError(
                "this is CoNLL-U, not GF trees; ud2gf reads it", Position(file, number)
            )
        if ">" in text and (prompt := _PROMPT.match(text)):
            if _COMMAND.match(text, prompt.end()):
                continue
            text = " " * prompt.end() + text[prompt.end() :]
        if _SKIPPED.fullmatch(text.strip()):
            continue
        if prefix := _WORDNET_TREE.match(text):
            text, wordnet = " " * prefix.end() + text[prefix.end() :], True
        elif wordnet and _WORDNET_TEXT.match(text):
            continue
        elif prefix := _SHELL_PREFIX.match(text):
            name = prefix[0].strip().rstrip(": ")
            abstract = abstract or name
            if name != abstract and name.startswith(abstract):
                continue
            text = " " * prefix.end() + text[prefix.end() :]
        yield Line(Position(file, number), text)


def decode(text: str, position: Position | None = None) -> Ast:
    """One tree, or an `InputError` at the column of its first fault."""
    return _as_printed(text) or _in_full(text, position)


class _Words(dict[str, Ast | str | None]):
    """What stands between spaces: a leaf, the name after "(", or None for anything else."""

    def __missing__(self, token: str) -> Ast | str | None:
        if len(self) > 20_000:
            self.clear()
        found = _WORD.fullmatch(token)
        meaning = found and (found[1] or (Ast(token) if found[2] else Ast.literal(token[1:-1])))
        return self.setdefault(token, meaning)


_words = _Words()


def _as_printed(text: str) -> Ast | None:
    """A quick way for what programs print: names, parentheses and strings of one word."""
    tokens = f"({text.lstrip()})".replace(")", " )").split()
    outer: list[tuple[str, list[Ast]]] = []
    terms: list[Ast] = []
    for token in tokens if len(tokens) < _MAX_ARGUMENTS else ():
        if token == ")":
            if not outer:
                return None
            args = tuple(terms)
            function, terms = outer.pop()
            terms.append(applied((function, args, None)))
        elif type(meaning := _words[token]) is Ast and outer:
            terms.append(meaning)
        elif type(meaning) is str and (outer or not terms):
            outer.append((meaning, terms))
            terms = []
        else:
            return None
    return terms[0] if terms and not outer else None


def _in_full(text: str, position: Position | None) -> Ast:
    outer: list[tuple[str, list[Ast]]] = []
    terms: list[Ast] = []
    index = 0
    try:
        for index, token in enumerate(_TOKEN.findall(text)):  # noqa: B007
            first = token[0]
            if first.isalpha() or first == "_":
                terms.append(Ast(token))
            elif first in "(<":
                outer.append((first, terms))
                terms = []
                if len(outer) >= MAX_DEPTH:
                    raise ValueError(f"the tree is more than {MAX_DEPTH:,} deep")
            elif first == ")" or (first == ":" and token[1:]):  # the grammar knows the category
                if not outer or outer[-1][0] != ("(" if first == ")" else "<"):
                    kind = "parenthesis" if first == ")" else "category"
                    raise ValueError(f"this {kind} closes nothing")
                tree = _apply(terms)
                terms = outer.pop()[1]
                terms.append(tree)
            elif not token.startswith("--"):
                terms.append(_atom(token))
        index = -1
        if outer:
            missing = "a closing parenthesis" if outer[-1][0] == "(" else "the end of <tree : Cat>"
            raise ValueError(f"{missing} is missing")
        return _apply(terms)
    except ValueError as fault:
        starts = [match.start() for match in _TOKEN.finditer(text)] + [len(text)]
        at = (position or Position("<string>", 1))._replace(column=starts[index] + 1)
        raise InputError(str(fault), at, text) from None


def _apply(terms: list[Ast]) -> Ast:
    if not terms:
        raise ValueError("expected a tree")
    head = terms[0]
    if len(terms) == 1:
        return head
    if head.value is not None or head.fun == "?":
        raise ValueError(f"{head.label()} is no function and takes no arguments")
    if len(head.args) + len(terms) > _MAX_ARGUMENTS + 1:
        raise ValueError(f"{head.label()} has more than {_MAX_ARGUMENTS:,} arguments")
    return Ast(head.fun, (*head.args, *terms[1:]))


def _atom(token: str) -> Ast:
    first = token[0]
    if first == "?":
        return META
    if first in "\"'":
        if not _QUOTED.fullmatch(token):
            raise ValueError("this quote is never closed")
        content = _ESCAPE.sub(_unescape, token[1:-1])
        return Ast.literal(content) if first == '"' else Ast(content)
    if token[-1] not in "0123456789":
        raise ValueError(f"unexpected {token!r} in a GF tree")
    if len(token) > 400 or ("." in token and math.isinf(float(token))):
        raise ValueError("the number is too large")
    return Ast.literal(float(token) if "." in token else int(token))


def _unescape(match: re.Match[str]) -> str:
    code = match[1]
    base = 10 if code[0] in "0123456789" else {"x": 16, "o": 8}.get(code[0].lower())
    if base and (digits := code[base != 10 :]):  # Haskell shows "å" as "\229"
        number = int(digits.lstrip("0")[:9] or "0", base)
        if 0xD800 <= number < 0xE000 or number > sys.maxunicode:
            raise ValueError(f"\\{code[:10]} is not a character")
        return chr(number)
    return "" if code[0].isspace() and code[1:] else _ESCAPED.get(code, code)


def _decode_all(lines: Iterable[Line], on_error: OnError) -> Iterator[Ast]:
    for position, text in lines:
        try:
            tree = decode(text, position)
        except InputError as error:
            on_error(error)
        else:
            yield tree
