"""Files that keep the compiler's work, under the hash of its sources and of the compiler.

An entry is written whole and then sealed by a file with its checksum, so that no process trusts
what a killed process or a full disk left behind. The seal doubles as a lock, which the system
drops with its holder: of several processes that start together, one compiles and the others wait.
"""

from __future__ import annotations

import fcntl
import hashlib
import os
import sys
import time
import zlib
from collections.abc import Callable, Iterable
from contextlib import ExitStack, suppress
from functools import cache, lru_cache
from pathlib import Path

from gfud.paths import written_whole

MAX_BYTES = 256 << 20
GRACE = 600
"""For how many seconds an entry is safe from eviction, so that its user can still open it."""


def key_of(*texts: str) -> str:
    """A name for what this compiler makes of some texts."""
    return _digest([_compiler(), *(text.encode(errors="surrogatepass") for text in texts)])


@lru_cache(maxsize=500)
def hashed(text: str) -> str:
    """A short stand-in for a long text that many keys depend on."""
    return hashlib.sha256(text.encode(errors="surrogatepass")).hexdigest()


def _digest(chunks: Iterable[bytes]) -> str:
    digest = hashlib.sha256()
    for chunk in chunks:
        digest.update(b"%d:" % len(chunk))
        digest.update(chunk)
    return digest.hexdigest()[:32]


@cache
def _compiler() -> bytes:
    files = sorted(Path(__file__).parent.iterdir())
    texts = [file.read_bytes() for file in files if file.suffix in (".py", ".lark")]
    return _digest([sys.version.encode(), *texts]).encode()  # marshal's format may change


def _checksum(data: bytes) -> bytes:
    return b"%d %08x\n" % (len(data), zlib.crc32(data))


def sealed(path: Path) -> bytes | None:
    """The content of an entry that is intact, which then counts as just used."""
    with suppress(OSError):
        data = path.read_bytes()
        if _checksum(data) == Path(f"{path}.seal").read_bytes():
            with suppress(OSError):
                os.utime(path)
            return data
    return None


def seal(path: Path, data: bytes) -> bool:
    """Write an entry, if that can be done."""
    try:
        with written_whole(path) as stream:
            stream.write(data)
        Path(f"{path}.seal").write_bytes(_checksum(data))
    except OSError:
        return False
    return True


def entry(folder: Path | None, name: str, make: Callable[[], bytes]) -> tuple[bytes, Path | None]:
    """The content of an entry, made if need be, and its file unless it cannot be written."""
    if folder is None:
        return make(), None
    path = folder / name
    if (data := sealed(path)) is not None:
        return data, path
    with ExitStack() as stack:
        with suppress(OSError):  # without a lock, the work is merely done twice
            fcntl.flock(stack.enter_context(open(f"{path}.seal", "ab")), fcntl.LOCK_EX)
        if (data := sealed(path)) is not None:
            return data, path
        data = make()
        return data, path if seal(path, data) else None


def evict(folder: Path, most: int) -> None:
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
            unwanted = size > MAX_BYTES or count > most
        else:
            unwanted = True
        if unwanted and status.st_mtime < old:
            for path in (folder / name, folder / f"{name}.seal"):
                with suppress(OSError):
                    path.unlink()
