"""The compiler's steps in order: parse, link, check, generate PMCFG, encode.

Each module's rules are kept in the cache, so that an edit redoes only what it touches.
"""

from __future__ import annotations

import gc
import marshal
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager
from functools import partial

from gfud.compiler import binary, store
from gfud.compiler.layout import Layout
from gfud.compiler.linking import Linker, Share, warn_of_gaps
from gfud.compiler.modules import Module
from gfud.compiler.pmcfg import Fragment, Generator
from gfud.compiler.program import Program, Warn
from gfud.compiler.progress import Step, progress
from gfud.compiler.reading import read_modules
from gfud.compiler.sources import Sources, last
from gfud.errors import GrammarError, Position, did_you_mean
from gfud.paths import cache_dir

MAX_ENTRIES = 2000
"""A language of the RGL has about a hundred."""


class Build:
    """Compiles the parts of a PGF."""

    def __init__(self, on_warning: Warn | None = None) -> None:
        self._on_warning = on_warning
        self._warned: set[str] = set()
        self._doubts = 0
        self._borrowed: set[str] = set()
        self._folder = cache_dir("modules")
        if self._folder:
            store.evict(self._folder, MAX_ENTRIES)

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
            program.check_resources(name for name, each in sources.items() if not each.borrowed)
            warn_of_gaps(module, self._warn)
            linker, keys = Linker(program, module), _keys(sources)
            shares, fragments = linker.shares(), []
            total = sum(len(share.jobs) for share in shares)
            with progress(f"Compiling {module.name}", total, "rules") as step:
                for share in shares:
                    key = store.key_of(*sorted(map(keys.__getitem__, share.modules)), *share.types)
                    make = partial(_generate, program, module, linker.grammar.layouts, share, step)
                    fragments.append(self._fragment(key, make))
            return binary.concrete_syntax(module, linker.link(fragments))

    def _fragment(self, key: str, make: Callable[[], Fragment]) -> Fragment:
        """Rules from the cache, or made now. Those that give a warning are made anew each time."""
        file = self._folder and self._folder / f"{key}.rules"
        if file and (data := store.sealed(file)):
            return Fragment(*marshal.loads(data))
        doubts, fragment = self._doubts, make()
        if file and doubts == self._doubts:
            store.seal(file, marshal.dumps(tuple(fragment)))
        return fragment

    def _warn(self, warning: GrammarError) -> None:
        if warning.position and warning.position.file in self._borrowed:
            return
        self._doubts += 1
        if self._on_warning and str(warning) not in self._warned:
            self._warned.add(str(warning))
            self._on_warning(warning)

    def _compiling(self, sources: Sources) -> AbstractContextManager[Program]:
        self._borrowed = {source.file for source in sources.values() if source.borrowed}
        return compiling(sources, self._warn)


@contextmanager
def compiling(sources: Sources, warn: Warn) -> Iterator[Program]:
    """The linked modules, with room to work on them. An error gets its line of source."""
    # Millions of small objects live to the end, so collecting cycles on the way is wasted.
    collecting, depth = gc.isenabled(), sys.getrecursionlimit()
    gc.disable()
    sys.setrecursionlimit(max(depth, 4000))
    try:
        yield Program(read_modules(sources), warn)
    except GrammarError as error:
        raise _with_source_line(error, sources) from None
    except RecursionError:
        at = Position(last(sources).file)
        raise GrammarError("the grammar is nested too deeply", at) from None
    finally:
        sys.setrecursionlimit(depth)
        if collecting:
            gc.enable()


def _generate(
    program: Program, concrete: Module, layouts: dict[str, Layout], share: Share, step: Step
) -> Fragment:
    generator = Generator(program, concrete, layouts)
    for job in share.jobs:
        step(job[1])
        generator.add(job)
    return generator.fragment()


def _keys(sources: Sources) -> dict[str, str]:
    """For each module, a hash of its text and of all that it depends on."""
    keys: dict[str, str] = {}
    for name, source in sources.items():
        imported = map(keys.__getitem__, source.imports)
        keys[name] = store.key_of(store.hashed(source.text), str(source.borrowed), *imported)
    return keys


def _with_source_line(error: GrammarError, sources: Sources) -> GrammarError:
    at = error.position
    for source in sources.values():
        if at and at.line and at.file == source.file:
            line = source.text.split("\n")[at.line - 1]
            return GrammarError(error.cause, at, line.encode(errors="replace").decode())
    return error
