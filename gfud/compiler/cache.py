"""Compiled grammars: whole PGFs, and their parts for an abstract or a concrete syntax."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from gfud.compiler.dictionary import without_entries
from gfud.compiler.sources import Sources, find_grammar
from gfud.compiler.store import entry, evict, hashed, key_of
from gfud.errors import GrammarError
from gfud.formats.decoding import read_text
from gfud.paths import StrPath, cache_dir, shipped

MAX_ENTRIES = 200


def cached_pgf(
    paths: Sequence[StrPath],
    *,
    search_path: Sequence[StrPath] = (),
    probs: StrPath | None = None,
    on_warning: Callable[[GrammarError], None] | None = None,
) -> Path:
    """A PGF file for the same arguments as `compile_grammar` takes; compiles only what changed.

    ``probs`` is a ``.probs`` file. The result belongs to the cache: read or copy it soon. Only what
    is compiled gives warnings.
    """
    return pgf_of(*find_grammar(paths, search_path), probs, on_warning)


def pgf_of(
    abstract: Sources,
    concretes: Sequence[Sources],
    probs: StrPath | None = None,
    on_warning: Callable[[GrammarError], None] | None = None,
) -> Path:
    """`cached_pgf`, for sources that have been read."""
    ready = shipped("precompiled") / _precompiled_name(concretes, probs)
    if on_warning is None and ready.is_file():
        return ready
    keys = [_key(sources) for sources in (abstract, *concretes)]
    if probs:
        keys[0] = key_of(keys[0], read_text(probs, error=GrammarError))
    folder = cache_dir("grammars")

    def assemble() -> bytes:
        from gfud.compiler.binary import whole
        from gfud.compiler.build import Build
        from gfud.formats.probs import load as load_probs

        if folder:
            evict(folder, MAX_ENTRIES)
        build = Build(on_warning)
        # A little is kept back, so that words added since the estimate can still be parsed.
        # Nor does pgf parse what has probability 0.
        chances = {f: 0.999 * p or 1e-30 for f, p in load_probs(probs).items()} if probs else {}
        makers = [partial(build.abstract, abstract, chances)]
        makers += [partial(build.concrete, sources) for sources in concretes]
        parts = [entry(folder, f"{k}.part", make)[0] for k, make in zip(keys, makers, strict=True)]
        return whole(parts[0], parts[1:])

    data, path = entry(folder, f"{key_of(*keys)}.pgf", assemble)
    return path or _transient(data)


def precompile(language: Path, probs: Path, folder: Path) -> None:
    """Write what `pgf_of` takes from the package's ``precompiled`` folder, for one language."""
    abstract, concretes = find_grammar([language])
    concretes = [without_entries(sources) for sources in concretes]
    folder.mkdir(parents=True, exist_ok=True)
    content = pgf_of(abstract, concretes, probs).read_bytes()
    (folder / _precompiled_name(concretes, probs)).write_bytes(content)


def _precompiled_name(concretes: Sequence[Sources], probs: StrPath | None) -> str:
    """By the sources alone: the file ships with its compiler, and suits any Python."""
    texts = [source.text for sources in concretes for source in sources.values()]
    texts.append(read_text(probs, error=GrammarError) if probs else "")
    return f"{hashed(' '.join(map(hashed, texts)))[:32]}.pgf"


def remembered(kind: str, sources: Sources, question: str, make: Callable[[], bytes]) -> bytes:
    """What ``make`` gives, which must depend only on the sources and the question."""
    return entry(cache_dir("grammars"), f"{key_of(_key(sources), question)}.{kind}", make)[0]


def _key(sources: Sources) -> str:
    return key_of(*(hashed(source.text) for source in sources.values()))


def _transient(data: bytes) -> Path:
    """A file without a name in any folder, which lasts as long as this process."""
    if hasattr(os, "memfd_create"):
        descriptor = os.memfd_create("gfud.pgf")
        path = Path(f"/proc/{os.getpid()}/fd/{descriptor}")
    else:
        import atexit
        import tempfile

        descriptor, name = tempfile.mkstemp(".pgf")
        path = Path(name)
        atexit.register(path.unlink, missing_ok=True)
    with open(descriptor, "wb", closefd=False) as stream:
        stream.write(data)
    return path
