"""gf-ud's ``conll2tree``, ``check-treebank`` and ``conll2pdf``."""

from __future__ import annotations

import shutil
import subprocess
from collections.abc import Iterator
from pathlib import Path

from gfud.compat.scoring import word_rows
from gfud.errors import InputError, Position, SetupError
from gfud.formats import conllu
from gfud.trees.inventory import LABELS, TAGS


def indented(block: conllu.Block) -> str:
    """A sentence's rows, each under its head's."""
    sentence = conllu.decode(block)
    rows, below, lines = word_rows(sentence), sentence.dependents(), []
    stack = [(below[0][0], 0)]
    while stack:
        word, depth = stack.pop()
        lines.append(f"{'    ' * depth}{rows[word.id - 1]}\n")
        stack += [(dependent, depth + 1) for dependent in reversed(below[word.id])]
    return "".join(lines) + "\n"


def faults(block: conllu.Block) -> Iterator[str]:
    """What keeps a sentence from being a tree with UD's tags and labels."""
    try:
        sentence = conllu.decode(block, trees=False)
        for word in sentence:
            at = f"{block.position}: word {word.id}"
            if word.upos not in TAGS and word.upos != "_":
                yield f"{at}: invalid UD Pos tag: {word.upos}"
            if word.relation not in LABELS and word.deprel != "_":
                yield f"{at}: invalid UD label: {word.relation}"
            if (word.head == 0) != (word.deprel == "root"):
                yield f"{at}: root iff 0 does not hold"
        conllu.decode(block)
    except InputError as error:
        yield str(error)


def typeset(source: Path) -> Path:
    """Run pdflatex on a file, and give the PDF beside it."""
    at = Position(str(source))
    if not (program := shutil.which("pdflatex")):
        raise SetupError("this is written, but there is no pdflatex to make a PDF of it", at)
    command = [program, "-interaction=batchmode", "-halt-on-error", source.name]
    if subprocess.run(command, cwd=source.parent, capture_output=True).returncode:
        log = source.with_suffix(".log")
        raise SetupError(f"pdflatex failed; it needs tikz-dependency and forest. See {log}", at)
    return source.with_suffix(".pdf")
