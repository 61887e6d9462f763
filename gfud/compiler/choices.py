"""A concrete syntax written by trial: of the judgements offered for a name, the first that works.

The languages of the RGL share their functions but not their types, and each lacks some functions,
so no one functor fits them all. ``grammars/rgl/wide/Any.choices`` explains the format.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from gfud.compiler import syntax as s
from gfud.compiler import types as t
from gfud.compiler.build import compiling
from gfud.compiler.layout import Layout
from gfud.compiler.linking import Linker
from gfud.compiler.modules import Definition
from gfud.compiler.parsing import parse
from gfud.compiler.pmcfg import Generator, blaming
from gfud.compiler.program import Program
from gfud.compiler.progress import progress
from gfud.compiler.sources import Sources, last
from gfud.errors import GrammarError

_JUDGEMENT = re.compile(r"^(lincat|oper|lin) (\S+).*(?:\n +\S.*)*", re.MULTILINE)
_NEEDS = re.compile(r"-- if (\S+)$")
_TRIED = "<choices>"


class Choice(NamedTuple):
    keyword: str
    name: str
    text: str


def read_choices(files: Iterable[Path]) -> list[Choice]:
    """The judgements in some files, in the order of trying. A later file's come first."""
    by_name: dict[tuple[str, str], list[Choice]] = {}
    for file in files:
        earlier = dict.fromkeys(by_name, 0)
        for found in _JUDGEMENT.finditer(file.read_text("utf-8")):
            key = found[1], found[2]
            by_name.setdefault(key, []).insert(earlier.get(key, 0), Choice(*key, found[0]))
            earlier[key] = earlier.get(key, 0) + 1
    choices = [choice for each in by_name.values() for choice in each]
    return sorted(choices, key=lambda choice: choice.keyword == "lin")  # lins need all lincats


def chosen(sources: Sources, choices: list[Choice]) -> list[Choice]:
    """Those to keep as the body of the last module, an empty concrete syntax."""

    def warn(warning: GrammarError) -> None:
        if warning.position and warning.position.file == _TRIED:
            raise warning  # such as a field that this language's type lacks

    body = "\n".join(choice.text for choice in choices)
    offered = parse(last(sources)._replace(file=_TRIED, text=f"resource R = {{{body}\n}}"))
    kept, generator = [], None
    with compiling(sources, warn) as program:
        module = program.modules[last(sources).header.name]
        with progress(f"Fitting {module.name}", len(choices), "rules") as step:
            for choice, judgement in zip(choices, offered.judgements, strict=True):
                step(choice.name)
                needed = _NEEDS.findall(choice.text)
                if choice.name in module.definitions or not module.definitions.keys() >= {*needed}:
                    continue
                if choice.keyword == "lin" and generator is None:
                    generator = Generator(program, module, Linker(program, module).grammar.layouts)
                module.define(choice.name, definition := Definition(judgement, module))
                if _works(program, definition, generator or Generator(program, module, {})):
                    kept.append(choice)
                else:
                    module.define(choice.name, None)
    return kept


def _works(program: Program, definition: Definition, generator: Generator) -> bool:
    judgement = definition.judgement
    try:
        if judgement.keyword == "lin":
            return bool(generator.add(("lin", judgement.name))[1])
        meaning = program.meaning(definition)
        if (layouts := _layouts(meaning.type, judgement)) is None:
            return True
        with blaming(judgement):
            return bool(generator.rule(meaning.value, layouts[:-1], layouts[-1])[1])
    except GrammarError:
        return False


def _layouts(type_: t.Type, judgement: s.Judgement) -> list[Layout] | None:
    """Those of an operation's arguments and result, so that it can be tried like a lin."""
    types = []
    while isinstance(type_, t.FunctionType):
        types.append(type_.argument)
        type_ = type_.result
    if t.TYPE in (*types, type_):
        return None
    return [Layout(str(each), each, 0, judgement.at) for each in (*types, type_)]
