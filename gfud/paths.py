"""Where gfud keeps things: shipped files, the cache, and files written whole."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

StrPath = str | os.PathLike[str]


def shipped(folder: str) -> Path:
    """``grammars``, ``configs`` or ``models``: in the package if installed, else beside it."""
    package = Path(__file__).parent
    return package / folder if (package / folder).is_dir() else package.parent / folder


def is_shipped(path: StrPath) -> bool:
    """Whether a file is one of gfud's own grammars and configurations."""
    resolved = Path(path).resolve()
    return any(resolved.is_relative_to(shipped(f).resolve()) for f in ("grammars", "configs"))


def cache_dir(kind: str) -> Path | None:
    """A writable folder for cached work of one kind, or None where there is none."""
    root = os.environ.get("GFUD_CACHE") or os.path.join(
        os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"), "gfud"
    )
    with suppress(OSError):
        folder = Path(root, kind)
        folder.mkdir(parents=True, exist_ok=True)
        if os.access(folder, os.W_OK):
            return folder
    with suppress(OSError):
        import tempfile

        private = Path(tempfile.gettempdir(), f"gfud-{os.getuid()}")
        private.mkdir(mode=0o700, exist_ok=True)
        # The name can be guessed, so trust the folder only if it is ours alone.
        status = private.lstat()
        if status.st_uid == os.getuid() and not status.st_mode & 0o077:
            (private / kind).mkdir(exist_ok=True)
            return private / kind
    return None


@contextmanager
def written_whole(path: StrPath) -> Iterator[BinaryIO]:
    """Open ``path`` so that it appears complete or is left as it was."""
    if os.path.exists(path) and not os.path.isfile(path):  # a pipe or a device cannot be replaced
        with open(path, "wb") as device:
            yield device
        return
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".{target.name[:100]}.{os.urandom(4).hex()}.part")
    try:
        with open(draft, "xb") as stream:
            yield stream
        if target.exists():
            draft.chmod(target.stat().st_mode)
        draft.replace(target)
    except OSError as error:
        if error.filename in (None, str(draft)):
            error.filename = os.fspath(path)
        raise
    finally:
        with suppress(OSError):
            draft.unlink()
