"""What can stand at the cursor, told from the unfinished statement before it."""

from __future__ import annotations

import re
from collections.abc import Container, Sequence
from typing import NamedTuple

from gfud.config.keywords import ACTIONS
from gfud.config.source import written_statements
from gfud.editing.tokens import tokens

_PREFIX = re.compile(r"(?:[\w']+:)*[\w']*$")
_VALUE = re.compile(r"(\w+)(?:\[\w+\])?!?=(?:[\w:]+\|)*$")
_CURSOR = "\0"
_CONDITION = ("tags", "features", "columns", "tests")
_LOOKBACK = 200  # lines


class Context(NamedTuple):
    """``wanted`` names lists of candidates, the likeliest first. ``about`` narrows them down."""

    prefix: str
    wanted: tuple[str, ...]
    about: tuple[str, ...] = ()


def context(lines: Sequence[str], line: int, column: int, lexical: Container[str]) -> Context:
    """The context at a cursor. ``lexical`` has the names that take a tag, not labels."""
    typed = lines[line][:column]
    last = next(reversed([*tokens(typed + _CURSOR)]), None)
    if last and last.kind == "comment":
        return Context("", ())
    above = [*lines[max(line - _LOOKBACK, 0) : line], typed + _CURSOR]
    text = [*written_statements(above, "")][-1].text.removesuffix(_CURSOR).lstrip()
    words = re.findall(r"[\w'$]+|\*", text)
    if last and last.kind == "string" and last.text.endswith(_CURSOR):
        wanted = "files" if words[:1] == ["include"] else "words" if _open(text) == "{" else ""
        return Context(last.text[1:-1], (wanted,) if wanted else (), _subjects(text))
    prefix = _PREFIX.search(typed[-200:])
    assert prefix
    before = _blanked(text[: len(text) - len(prefix[0])])
    return Context(prefix[0], *_wanted(before, lexical))


def _wanted(before: str, lexical: Container[str]) -> tuple[tuple[str, ...], tuple[str, ...]]:
    keyword = (before.split() or [""])[0]
    rewriting, inside = keyword in ("rewrite", "prepare"), _open(before)
    if before.endswith(("$", "${")):
        return ("variables",), ()
    if re.search(r"[\w']\.$", before):  # w.lemma, cc.Number
        return ("columns", "features"), ()
    if before.endswith("."):
        enclosing = re.findall(r"\bin\s+([\w']+)", before.partition("=>")[0])
        inner = enclosing[-1:] if keyword == "word" and "=>" not in before else []
        return ("fields",), (*inner,) or _subjects(before)
    if value := _VALUE.search(before):
        name = value[1]
        if name in ("upos", "label") or name[0].isupper():
            return ({"upos": "tags", "label": "labels"}.get(name, "values"),), (name,)
        return ("labels",) if rewriting and not inside and name.islower() else (), ()
    if inside == "[":
        return _CONDITION, ()
    if not before:
        return ("keywords", "functions", "categories", "own"), ()
    if rewriting:
        return ("labels",) if inside else _in_action(before), ()
    if re.search(r"\s:\s[^;=<>]*$|(?:->|→)\s*$", before.replace("->", "→")):
        return ("categories",), ()
    if inside == "<" or re.search(r"(?:\+\s*|\b(?:has|no)\()(?:[\w:]+\|)*$", before):
        return ("labels", "head"), ()
    return _in_statement(keyword, before, lexical), _subjects(before)


def _in_action(before: str) -> tuple[str, ...]:
    if "=>" not in before:
        return ()
    words = re.split("=>|;", before)[-1].split()
    if not words or words[0] not in ACTIONS:
        return () if words else ("actions",)
    if words[-1] in ("as", "taking") or (words[0] == "label" and len(words) == 2):
        return ("labels",)
    named = words[0] == "copy" or (words[0] in ("set", "unset") and len(words) > 1)
    return ("features", "columns") if named and "from" not in words else ()


def _in_statement(keyword: str, before: str, lexical: Container[str]) -> tuple[str, ...]:
    if keyword == "word":
        return ("features", "tags", "columns") if "=>" in before else ("categories", "functions")
    if keyword == "multiword":
        listing = before.rstrip().endswith((",", keyword))
        return ("categories", "functions") if listing else ("labels",)
    if keyword in ("parse", "cat"):
        return ("tags",) if keyword == "parse" and before.split()[1:] else ("categories",)
    if keyword == "paradigm":
        return ("opers",) if " = " in before else ("functions", "categories")
    if keyword in ("format", "include", "token", "end", "macro"):
        return ()
    if keyword in ("read", "disable", "compound") or _open(before) == "(":
        return ("functions", "own", "categories")
    if keyword in ("for", "let", "|"):
        return ("categories", "functions", "labels", "tags")
    if re.search(r"\s=\s[^;]*$", before):  # a helper's definition
        return ("functions", "own")
    if keyword in lexical and "head" not in before.split():
        return ("tags", "head", "features", "columns")
    return ("head", "labels")


def _subjects(text: str) -> tuple[str, ...]:
    """The functions or categories that a rule is about."""
    if text.split()[:1] == ["word"]:
        listed = re.split(r"[.{]|=>|\bin\b", text.removeprefix("word"))[0]
        return tuple(re.findall(r"[\w']+", listed))
    return tuple(re.findall(r"[\w']+", text)[:1])


def _blanked(text: str) -> str:
    """Without what strings hold, and with arrows that are no brackets."""
    return re.sub(r'"(?:[^"\\]|\\.)*"?', '""', text)


def _open(text: str) -> str:
    """The innermost bracket that is not closed. In a rewrite rule, ``<`` is none."""
    pairs = {")": "(", "]": "[", "}": "{"}
    if text.split()[:1] not in (["rewrite"], ["prepare"]):
        pairs[">"] = "<"
    stack = [""]
    for character in re.sub("[-=]>", "", _blanked(text)):
        if character in pairs.values():
            stack.append(character)
        elif pairs.get(character) == stack[-1]:
            stack.pop()
    return stack[-1]
