"""What loading a configuration leaves on disk for the next command."""

from __future__ import annotations

import hashlib
import io
import os
import pickle
import time
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from gfud.config.model import Config
from gfud.formats.decoding import legacy
from gfud.grammar import Grammar
from gfud.paths import StrPath, cache_dir, written_whole

_MAX_FILES = 64
_WORTH_STORING = 5000  # bytes of configuration


def stored_config(
    path: Path,
    files: Sequence[StrPath],
    grammar: Grammar,
    language: str | None,
    load: Callable[[], Config],
) -> Config:
    """What ``load`` gave last time, if the grammar at ``path`` and all that it read are the same.

    A new file beside one of them counts as a change, since it may be the one to read now.
    """
    asked = (os.getcwd(), str(path), [*map(str, files)], language, legacy())
    name = repr((*asked, bool(grammar.source), grammar.digest))
    known = restore("configurations", name)
    with suppress(OSError):
        if known and known[0] == _fingerprint(path, known[1].files):
            return known[1]  # type: ignore[no-any-return]
    started = time.time()  # a file that changes while it is read is not to be trusted
    config = load()
    with suppress(OSError):
        statuses = [file.stat() for file in config.files if file.is_file()]
        settled = len(statuses) == len(config.files) and all(s.st_mtime < started for s in statuses)
        if settled and sum(status.st_size for status in statuses) > _WORTH_STORING:
            store("configurations", name, (_fingerprint(path, config.files), config))
    return config


def store(kind: str, name: str, value: object) -> None:
    """Keep a value, in place of the one of its kind that was written longest ago."""
    if folder := cache_dir(kind):
        with suppress(OSError, RecursionError):
            with written_whole(folder / _file_name(name)) as stream:
                _Pickler(content := io.BytesIO()).dump(value)
                stream.write(_sealed(content.getvalue()))
            for old in sorted(folder.iterdir(), key=os.path.getmtime)[:-_MAX_FILES]:
                old.unlink()


def restore(kind: str, name: str) -> Any:
    """What `store` kept; None if it is gone or damaged, or another gfud wrote it."""
    if folder := cache_dir(kind):
        with suppress(OSError):
            data = (folder / _file_name(name)).read_bytes()
            content = data[hashlib.sha256().digest_size :]
            if data == _sealed(content):
                return pickle.loads(content)
    return None


class _Pickler(pickle.Pickler):
    def reducer_override(self, value: object) -> Any:
        # The parser's tokens become plain strings, so that reading them does not load the parser.
        return (str, (str(value),)) if isinstance(value, str) else NotImplemented


def _fingerprint(grammar: Path, files: Iterable[Path]) -> bytes:
    digest, folders = hashlib.sha256(), {grammar.resolve().parent}
    for file in files:
        if not file.is_file():
            raise FileNotFoundError(file)
        digest.update(hashlib.sha256(file.read_bytes()).digest())
        folders.add(file.parent)
    for folder in sorted(folders):
        names = sorted(name for name in os.listdir(folder) if name.endswith(("labels", "rules")))
        digest.update(repr(names).encode())
    return digest.digest()


def _file_name(name: str) -> str:
    return hashlib.sha256(name.encode(errors="surrogatepass")).hexdigest()[:32]


def _sealed(content: bytes) -> bytes:
    return hashlib.sha256(_code() + content).digest() + content


@cache
def _code() -> bytes:
    """The checksum of the code that reads configurations, and of the classes that it makes."""
    package = Path(__file__).parents[1]
    files = [f for f in (package / "config").rglob("*") if f.suffix in (".py", ".lark")]
    files += [package / "errors.py", package / "trees" / "ast.py"]
    return hashlib.sha256(b"".join(file.read_bytes() for file in sorted(files))).digest()
