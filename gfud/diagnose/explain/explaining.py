"""`explain`: the steps of one conversion, or why a rule did not apply in it."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence

from gfud.bridge.facade import Bridge
from gfud.diagnose.explain.layout import section
from gfud.diagnose.explain.selection import Selection
from gfud.diagnose.explain.sentence_steps import SentenceSteps
from gfud.diagnose.explain.tree_steps import TreeSteps
from gfud.errors import InputError, Position, SetupError
from gfud.formats import conllu, either, gft
from gfud.trees import Ast, Sentence

Item = conllu.Block | gft.Line
_FILE_NAME = re.compile(r"\S+\.(?:conllu?|gft|txt)")
_TREE = re.compile(r"\s*\(?\s*([\w']+)")


def explain(
    bridge: Bridge, item: Ast | Sentence, why: str | None = None, at: str | None = None
) -> str:
    """The steps of gf2ud on a tree, or of ud2gf on a sentence.

    With ``why`` (a function, a helper, a category or ``FILE:LINE``), what became of those rules
    instead, ``at`` one word (an id, a form or a lemma) or anywhere.
    """
    asked = Selection(why, bridge.grammar, bridge.config) if why else None
    steps = (
        SentenceSteps(bridge, bridge.normalised(item), asked, at)
        if isinstance(item, Sentence)
        else TreeSteps(bridge, item, asked, at)
    )
    if asked is None:
        return steps.steps()
    return section(f"{why} at {at}" if at else f"{why}", dict.fromkeys(steps.answers()))


def explain_item(bridge: Bridge, text: bool, why: str | None, at: str | None, item: Item) -> str:
    """`explain` for one item of the input. A line that is no tree is parsed by the grammar."""
    position = item.position
    try:
        if isinstance(item, conllu.Block):
            return explain(bridge, conllu.decode(item), why, at) + "\n"
        line = item[1]
        first = _TREE.match(line)
        is_tree = first and (first[1] in bridge.grammar.functions or re.search(r"\w_\w", line))
        tree = gft.decode(line, position) if is_tree and not text else bridge.parse(line)
        return explain(bridge, tree, why, at) + "\n"
    except InputError as error:
        raise error if error.position else InputError(error.cause, position) from None


def items(arguments: Sequence[str], encoding: str | None, sent_id: str | None) -> Iterator[Item]:
    """The sentences and trees in files, in standard input, or in the arguments themselves."""
    found = _items(arguments, encoding)
    if sent_id is None:
        yield from found
        return
    comment = re.compile(rf"#\s*sent_id\s*=\s*{re.escape(sent_id)}\s*")
    for number, item in enumerate(found, 1):
        lines = item.lines if isinstance(item, conllu.Block) else []
        named = [line for line in lines if line.startswith("#") and "sent_id" in line]
        if any(map(comment.fullmatch, named)) if named else str(number) == sent_id:
            yield item
            return
    raise InputError(f"no sentence has the id {sent_id}")


def _items(arguments: Sequence[str], encoding: str | None) -> Iterator[Item]:
    files = [argument for argument in arguments if argument == "-" or os.path.exists(argument)]
    if len(files) < len(arguments):
        if files or _FILE_NAME.fullmatch(arguments[0]):
            raise SetupError("no such file", Position(min(set(arguments) - set(files))))
        yield gft.Line(Position("<argument>", 1), " ".join(" ".join(arguments).split()))
        return
    for file in files or ["-"]:
        yield from either.read(file, encoding)
