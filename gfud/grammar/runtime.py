"""Calls into pgf that might abort or never end, made in a child process."""

from __future__ import annotations

import hashlib
import os
import pickle
import signal
import threading
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext, suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

import pgf

from gfud.errors import GrammarError, Position
from gfud.paths import cache_dir

Result = TypeVar("Result")

_MAX_CHILD_MEMORY = 4 << 30
_READ_SECONDS = 120
_redirecting = threading.RLock()


class RuntimeFailure(Exception):
    """pgf crashed, ran out of memory or was stopped."""


def read_pgf(path: Path, trusted: bool = False, content: bytes | None = None) -> tuple[Any, bytes]:
    """Load a PGF file, or the ``content`` that it had on another machine. Also gives its bytes.

    pgf aborts on a damaged file, so a child tries each new one first.
    """
    at, in_place = Position(os.fspath(path)), content is None and path.is_file()
    try:
        if content is None:
            content = path.read_bytes()
        if content.startswith(b"\x1f\x8b"):
            content, in_place = zlib.decompress(content, wbits=31), False
    except OSError as fault:
        raise GrammarError((fault.strerror or "cannot be read").lower(), at) from None
    except zlib.error:
        raise GrammarError("the gzip file is cut short or damaged", at) from None
    with nullcontext(os.fspath(path)) if in_place else _as_file(content) as file:
        if not trusted:
            _vet(file, content, at)
        return pgf.readPGF(file), content


@contextmanager
def _as_file(content: bytes) -> Iterator[str]:
    import tempfile

    with tempfile.NamedTemporaryFile(suffix=".pgf") as file:
        file.write(content)
        file.flush()
        yield file.name


@contextmanager
def silenced() -> Iterator[None]:
    """Drop what pgf prints to standard output, as it does on parsing with ``CAPIT``."""
    with _redirecting, open(os.devnull, "wb") as null:
        flush, kept = _c_flush(), os.dup(1)
        try:
            os.dup2(null.fileno(), 1)
            yield
        finally:
            flush(None)
            os.dup2(kept, 1)
            os.close(kept)


@cache
def _c_flush() -> Any:
    import ctypes

    return ctypes.CDLL(None).fflush


def cache_file(kind: str, content: bytes, name: str = "") -> Path | None:
    """Where to keep something that is known of a PGF."""
    folder = cache_dir(kind)
    return folder and folder / f"{name}{len(content)}-{hashlib.sha1(content).hexdigest()}"


def in_child(call: Callable[[], Result], seconds: float) -> Result:
    """The result of ``call``, which must pickle; `RuntimeFailure` if it dies or is too slow."""
    reader, writer = os.pipe()
    child = os.fork()
    if not child:
        try:
            _confine(seconds)
            with os.fdopen(writer, "wb") as out:
                pickle.dump(call(), out)
        finally:
            os._exit(0)
    os.close(writer)
    try:
        with os.fdopen(reader, "rb") as stream:
            result: Result = pickle.load(stream)
            return result
    except (EOFError, pickle.UnpicklingError):
        raise RuntimeFailure from None
    finally:
        os.kill(child, signal.SIGKILL)
        os.waitpid(child, 0)


def _confine(seconds: float) -> None:
    import faulthandler
    import resource

    faulthandler.disable()
    for stream in (1, 2):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    with suppress(ValueError, OSError):  # a lower limit may be in force already
        resource.setrlimit(resource.RLIMIT_DATA, (_MAX_CHILD_MEMORY, _MAX_CHILD_MEMORY))
    # The limit is on CPU time, so that a busy machine gives the same results.
    signal.signal(signal.SIGPROF, signal.SIG_DFL)
    signal.setitimer(signal.ITIMER_PROF, seconds)


def _vet(file: str, content: bytes, at: Position) -> None:
    if not content.startswith(b"\0\2\0"):
        cause = "not a PGF file of version 2; make one with `gfud compile` or `gf -make`"
        raise GrammarError(cause, at)
    receipt = cache_file("vetted", content)
    if receipt and receipt.exists():
        return
    try:
        in_child(lambda: bool(pgf.readPGF(file).abstractName), _READ_SECONDS)
    except RuntimeFailure:
        raise GrammarError("the PGF file is cut short or damaged; compile it again", at) from None
    if receipt:
        with suppress(OSError):
            receipt.touch()
