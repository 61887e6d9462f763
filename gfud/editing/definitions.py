"""Where a grammar's source declares a name, and where the language linearizes it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from gfud.compiler.dictionary import is_dictionary, without_entries
from gfud.compiler.reading import read_modules
from gfud.compiler.sources import Source, Sources, find_grammar
from gfud.diagnose.check.checker import Checker
from gfud.errors import GrammarError, Position

_KEYWORDS = ("fun", "data", "cat", "lin", "lincat", "oper")


def sources_of(checker: Checker) -> Sources:
    """The grammar's modules, the abstract ones first. Those of a PGF are sought beside it."""
    abstract, concrete = checker.sources
    names = [checker.concrete.name] if checker.concrete else []
    for name in () if abstract else (*names, checker.grammar.name):
        if (path := checker.path.with_name(f"{name}.gf")).is_file():
            with suppress(GrammarError):
                abstract, concretes = find_grammar([path])
                return abstract | (concretes[0] if concretes else {})
    return abstract | concrete


def definitions(name: str, sources: Sources) -> list[Position]:
    """The judgements about a function, a category or an oper. ``BaseNP`` leads to ``[NP]``."""
    word = re.compile(rf"(?<![\w']){re.escape(name)}(?![\w'])")
    listed = re.sub(r"^(?:Base|Cons|List)(\w+)$", r"[\1]", name)
    found = [
        position
        for module, source in sources.items()
        if (name in source.text and word.search(source.text)) or listed in source.text
        for position in _judgements(name, word, module, source)
    ]
    return list(dict.fromkeys(found))


def _judgements(
    name: str, word: re.Pattern[str], module: str, source: Source
) -> Iterator[Position]:
    if is_dictionary(source):  # its entries are a line each, and too many to parse
        lines = source.text.split("\n")
        source = without_entries({module: source}, declared=True)[module]
        for number, (line, kept) in enumerate(zip(lines, source.text.split("\n"), strict=False), 1):
            if not kept and (found := word.search(re.split("[:=]", line)[0])):
                yield Position(source.file, number, found.start() + 1)
    with suppress(GrammarError):
        for judgement in read_modules({module: source})[0].judgements:
            if judgement.name == name and judgement.keyword in _KEYWORDS:
                yield judgement.at


def remark(position: Position, sources: Sources) -> str:
    """The comment at the end of a declaration's line, which often has an example."""
    for source in sources.values():
        if Path(source.file) == Path(position.file) and source.header.kind == "abstract":
            return source.text.split("\n")[position.line - 1].partition("--")[2].strip()
    return ""
