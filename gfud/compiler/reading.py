"""A source's syntax, parsed once: the parser is slow, and even loading it takes a while."""

from __future__ import annotations

import pickle
from contextlib import suppress

from gfud.compiler import store
from gfud.compiler.dictionary import declarations, is_dictionary, without_entries
from gfud.compiler.progress import progress
from gfud.compiler.sources import Source, Sources, last
from gfud.compiler.syntax import Judgement, ModuleText, Name
from gfud.errors import Position
from gfud.paths import cache_dir

_parsed: dict[tuple[str, str], ModuleText] = {}


def read_modules(sources: Sources) -> list[ModuleText]:
    """The modules in some sources. The parts of a PGF share them, and so do its paradigms."""
    if len(_parsed) > 500:
        _parsed.clear()
    texts = []
    with progress(f"Reading {last(sources).header.name}", len(sources), "modules") as step:
        for name, source in sources.items():
            step(name)
            key = source.file, source.text
            texts.append(_parsed.get(key) or _parsed.setdefault(key, _read(source)))
    return texts


def _read(source: Source) -> ModuleText:
    folder = cache_dir("modules")
    file = folder and folder / f"{store.key_of(source.file, store.hashed(source.text))}.syntax"
    if file and (data := store.sealed(file)):
        kept: ModuleText = pickle.loads(data)
        return kept
    text = _parse(source)
    if file:
        with suppress(RecursionError):
            store.seal(file, pickle.dumps(text))
    return text


def _parse(source: Source) -> ModuleText:
    from gfud.compiler.parsing import parse

    if not is_dictionary(source):
        return parse(source)
    # Its thousands of declarations are all alike, and need no parser.
    abstract = source.header.kind == "abstract"
    module = parse(without_entries({"": source}, declared=True)[""] if abstract else source)
    module.yields = True
    for name, category, line in declarations(source) if abstract else ():
        at = Position(source.file, line)
        module.judgements.append(Judgement(at, "fun", name, Name(at, category)))
    return module
