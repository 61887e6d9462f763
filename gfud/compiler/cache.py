"""Compiled grammars, kept under the hash of their sources and of the compiler.

An entry is a whole PGF, or the part of one for an abstract or a concrete syntax. It is written
whole and then sealed by a file with its checksum, so that no process trusts what a killed
process or a full disk left behind. The seal doubles as a lock, which the system drops with its
holder: of several processes that start together, one compiles and the others wait.
"""

from __future__ import annotations

import fcntl
import hashlib
import os
import time
import zlib
from collections.abc import Callable, Iterable, Sequence
from contextlib import ExitStack, suppress
from functools import cache, lru_cache, partial
from pathlib import Path

from gfud.compiler.sources import Sources, find_grammar
from gfud.errors import GrammarError
from gfud.formats.decoding import read_text
from gfud.paths import StrPath, cache_dir, written_whole

MAX_BYTES = 256 << 20
MAX_ENTRIES = 200
GRACE = 600
"""For how many seconds an entry is safe from eviction, so that its user can still open it."""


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
    keys = [_key(sources) for sources in (abstract, *concretes)]
    if probs:
        keys[0] = _digest([keys[0].encode(), read_text(probs, error=GrammarError).encode()])
    folder = cache_dir("grammars")

    def assemble() -> bytes:
        from gfud.compiler.binary import whole
        from gfud.compiler.build import Build
        from gfud.formats.probs import load as load_probs

        build = Build(on_warning)
        # A little is kept back, so that words added since the estimate can still be parsed.
        chances = {f: 0.999 * p for f, p in load_probs(probs).items()} if probs else {}
        makers = [partial(build.abstract, abstract, chances)]
        makers += [partial(build.concrete, sources) for sources in concretes]
        parts = [_entry(folder, f"{k}.part", make)[0] for k, make in zip(keys, makers, strict=True)]
        return whole(parts[0], parts[1:])

    data, path = _entry(folder, f"{_digest(key.encode() for key in keys)}.pgf", assemble)
    return path or _transient(data)


def remembered(kind: str, sources: Sources, question: str, make: Callable[[], bytes]) -> bytes:
    """What ``make`` gives, which must depend only on the sources and the question."""
    name = _digest([_key(sources).encode(), question.encode(errors="surrogatepass")])
    return _entry(cache_dir("grammars"), f"{name}.{kind}", make)[0]


def _digest(chunks: Iterable[bytes]) -> str:
    digest = hashlib.sha256()
    for chunk in chunks:
        digest.update(b"%d:" % len(chunk))
        digest.update(chunk)
    return digest.hexdigest()[:32]


@cache
def _compiler() -> bytes:
    files = sorted(Path(__file__).parent.iterdir())
    return _digest(file.read_bytes() for file in files if file.suffix in (".py", ".lark")).encode()


def _key(sources: Sources) -> str:
    return _digest([_compiler(), *(_hashed(source.text) for source in sources.values())])


@lru_cache(maxsize=500)
def _hashed(text: str) -> bytes:
    return hashlib.sha256(text.encode(errors="surrogatepass")).digest()


def _seal(data: bytes) -> bytes:
    return b"%d %08x\n" % (len(data), zlib.crc32(data))


def _sealed(path: Path) -> bytes | None:
    """The content of an entry that is intact, which then counts as just used."""
    with suppress(OSError):
        data = path.read_bytes()
        if _seal(data) == Path(f"{path}.seal").read_bytes():
            with suppress(OSError):
                os.utime(path)
            return data
    return None


def _entry(folder: Path | None, name: str, make: Callable[[], bytes]) -> tuple[bytes, Path | None]:
    """The content of an entry, made if need be, and its file unless it cannot be written."""
    if folder is None:
        return make(), None
    path = folder / name
    if (data := _sealed(path)) is not None:
        return data, path
    with ExitStack() as stack:
        with suppress(OSError):  # without a lock, the work is merely done twice
            fcntl.flock(stack.enter_context(open(f"{path}.seal", "ab")), fcntl.LOCK_EX)
        if (data := _sealed(path)) is not None:
            return data, path
        try:
            data = make()
        finally:
            _evict(folder)
        try:
            with written_whole(path) as stream:
                stream.write(data)
            Path(f"{path}.seal").write_bytes(_seal(data))
        except OSError:
            return data, None
        return data, path


def _evict(folder: Path) -> None:
    """Remove the entries used longest ago that are over the limits, and old debris."""
    files = {}
    with suppress(OSError):
        for path in folder.iterdir():
            with suppress(OSError):
                files[path.name] = path.stat()
    old = time.time() - GRACE
    size = count = 0
    for name, status in sorted(files.items(), key=lambda file: -file[1].st_mtime):
        if name.endswith(".seal"):
            unwanted = name.removesuffix(".seal") not in files
        elif f"{name}.seal" in files:
            size, count = size + status.st_size, count + 1
            unwanted = size > MAX_BYTES or count > MAX_ENTRIES
        else:
            unwanted = True
        if unwanted and status.st_mtime < old:
            for path in (folder / name, folder / f"{name}.seal"):
                with suppress(OSError):
                    path.unlink()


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
