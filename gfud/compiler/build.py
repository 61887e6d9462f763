"""The compiler's steps in order: parse, link, check, generate PMCFG, encode."""

from __future__ import annotations

import gc
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from gfud.compiler import binary, pmcfg
from gfud.compiler.dictionary import declarations, is_dictionary, without_entries
from gfud.compiler.parsing import parse
from gfud.compiler.program import Program, Warn
from gfud.compiler.sources import Source, Sources, last
from gfud.compiler.syntax import Judgement, ModuleText, Name
from gfud.errors import GrammarError, Position, did_you_mean

_parsed: dict[tuple[str, str], ModuleText] = {}


def parsed(source: Source) -> ModuleText:
    """The module in a source. The parts of a PGF share files, and so do its run-time paradigms."""
    key = source.file, source.text
    if key not in _parsed:
        if len(_parsed) > 500:
            _parsed.clear()
        _parsed[key] = _dictionary(source) if is_dictionary(source) else parse(source)
    return _parsed[key]


def _dictionary(source: Source) -> ModuleText:
    """Its thousands of declarations are all alike, and need no parser."""
    abstract = source.header.kind == "abstract"
    module = parse(without_entries({"": source}, declared=True)[""] if abstract else source)
    module.yields = True
    for name, category, line in declarations(source) if abstract else ():
        at = Position(source.file, line)
        module.judgements.append(Judgement(at, "fun", name, Name(at, category)))
    return module


class Build:
    """Compiles the parts of a PGF."""

    def __init__(self, on_warning: Warn | None = None) -> None:
        self._on_warning = on_warning
        self._warned: set[str] = set()

    def abstract(self, sources: Sources, probabilities: Mapping[str, float]) -> bytes:
        """The part for an abstract syntax."""
        with self._compiling(sources) as program:
            module = program.modules[last(sources).header.name]
            start = module.flags.get("startcat")
            if start and start.name not in module.categories:
                hint = did_you_mean(start.name, module.categories)
                self._warn(GrammarError(f"unknown category {start.name}{hint}", start.at))
            for name, probability in probabilities.items():
                if not 0 <= probability <= 1:
                    raise GrammarError(f"the probability of {name} is not from 0 to 1")
            if unknown := sorted(set(probabilities) - {*module.functions, *module.categories}):
                count = f"{len(unknown):,} of the names with a probability"
                self._warn(GrammarError(f"{module.name} lacks {count}, such as {unknown[0]}"))
            return binary.abstract_syntax(module, probabilities)

    def concrete(self, sources: Sources) -> bytes:
        """The part for a concrete syntax."""
        with self._compiling(sources) as program:
            module = program.modules[last(sources).header.name]
            program.check_resources()
            grammar = pmcfg.generate(program, module, parsed(last(sources)).name.at)
            return binary.concrete_syntax(module, grammar)

    def _warn(self, warning: GrammarError) -> None:
        if self._on_warning and str(warning) not in self._warned:
            self._warned.add(str(warning))
            self._on_warning(warning)

    @contextmanager
    def _compiling(self, sources: Sources) -> Iterator[Program]:
        # Millions of small objects live to the end, so collecting cycles on the way is wasted.
        collecting, depth = gc.isenabled(), sys.getrecursionlimit()
        gc.disable()
        sys.setrecursionlimit(max(depth, 4000))
        try:
            yield Program([parsed(source) for source in sources.values()], self._warn)
        except GrammarError as error:
            raise _with_source_line(error, sources) from None
        except RecursionError:
            raise GrammarError(
                "the grammar is nested too deeply", Position(last(sources).file)
            ) from None
        finally:
            sys.setrecursionlimit(depth)
            if collecting:
                gc.enable()


def _with_source_line(error: GrammarError, sources: Sources) -> GrammarError:
    at = error.position
    for source in sources.values():
        if at and at.line and at.file == source.file:
            line = source.text.split("\n")[at.line - 1]
            return GrammarError(error.cause, at, line.encode(errors="replace").decode())
    return error
