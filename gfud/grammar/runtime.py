"""Calls into pgf that might abort or never end, made in a child process."""

from __future__ import annotations

import hashlib
import os
import pickle
import signal
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

import pgf

from gfud.errors import GrammarError, Position
from gfud.paths import cache_dir

Result = TypeVar("Result")

_MAX_CHILD_MEMORY = 4 << 30
_READ_SECONDS = 120


class RuntimeFailure(Exception):
    """pgf crashed, ran out of memory or was stopped."""


def read_pgf(path: Path, trusted: bool = False) -> Any:
    """Load a PGF file. pgf aborts on a damaged one, so a child tries each new file first."""
    if not trusted:
        _vet(path)
    return pgf.readPGF(os.fspath(path))


def cache_file(kind: str, path: Path, name: str = "") -> Path | None:
    """Where to keep something that is known of the PGF file as it is now."""
    folder = cache_dir(kind)
    try:
        content = path.read_bytes()
    except OSError:
        return None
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
    os.dup2(os.open(os.devnull, os.O_WRONLY), 2)
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    with suppress(ValueError, OSError):  # a lower limit may be in force already
        resource.setrlimit(resource.RLIMIT_DATA, (_MAX_CHILD_MEMORY, _MAX_CHILD_MEMORY))
    # The limit is on CPU time, so that a busy machine gives the same results.
    signal.signal(signal.SIGPROF, signal.SIG_DFL)
    signal.setitimer(signal.ITIMER_PROF, seconds)


def _vet(path: Path) -> None:
    at = Position(os.fspath(path))
    try:
        with open(path, "rb") as stream:
            version = stream.read(4)
    except OSError as fault:
        raise GrammarError((fault.strerror or "cannot be read").lower(), at) from None
    if version[:3] != b"\0\2\0":
        cause = "not a PGF file of version 2; make one with `gfud compile` or `gf -make`"
        raise GrammarError(cause, at)
    receipt = cache_file("vetted", path)
    if receipt and receipt.exists():
        return
    try:
        in_child(lambda: bool(pgf.readPGF(os.fspath(path)).abstractName), _READ_SECONDS)
    except RuntimeFailure:
        raise GrammarError("the PGF file is cut short or damaged; compile it again", at) from None
    if receipt:
        with suppress(OSError):
            receipt.touch()
