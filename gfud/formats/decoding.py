"""Users' files to lines of text: the one place that knows encodings and compression."""

from __future__ import annotations

import codecs
import io
import os
import re
import sys
import unicodedata
import zlib
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from contextvars import ContextVar
from typing import IO, Any

from gfud.errors import GfudError, InputError, Position, SetupError
from gfud.paths import StrPath

MAX_LINE = 1_000_000
"""The longest line that gfud reads, in characters."""

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
# Undecodable bytes become a lone surrogate, so that the error can name their line.
codecs.register_error("gfud", lambda error: ("\udc00", getattr(error, "end", 0)))
_NOT_TEXT = re.compile("[\0\ud800-\udfff]")
_PACKED = {b"PK\3\4": "zip", b"\xfd7zXZ": "xz", b"BZh91AY": "bzip2", b"\x28\xb5\x2f\xfd": "zstd"}
_COLOUR = re.compile(r"\x1b\[[0-9;]*[mK]")  # as `grep --color=always` leaves
_legacy: ContextVar[str | None] = ContextVar("legacy")


@contextmanager
def legacy_encoding(encoding: str | None) -> Iterator[None]:
    """Within the block, ``--encoding`` is on offer, and holds for every file that is not Unicode.

    Configurations and grammars name further files, so no argument could reach them all.
    """
    if encoding:
        _check(encoding)
    token = _legacy.set(encoding)
    try:
        yield
    finally:
        _legacy.reset(token)


def legacy() -> str | None:
    """The encoding that `legacy_encoding` has set."""
    return _legacy.get(None)


def remedy(offered: bool = False) -> str:
    """What to do about a file that cannot be decoded. Names ``--encoding`` only if that helps."""
    if offered or _legacy.get(False) is not False:
        return "name the file's encoding with --encoding (cp1252, latin-1, ...) or save it as UTF-8"
    return "save it as UTF-8"


def name_of(path: StrPath) -> str:
    """How messages name a file; ``-`` is standard input."""
    return "<stdin>" if path == "-" else os.fspath(path)


def read_lines(
    path: StrPath,
    encoding: str | None = None,
    error: type[GfudError] = InputError,
    on_bad_line: Callable[[GfudError], None] | None = None,
) -> Iterator[str]:
    """The lines of a file, or of standard input for ``-``, in NFC and without line ends.

    Gzip, byte-order marks, UTF-16 and UTF-8 are recognised by content; ``encoding`` is for all
    else. A file that is not text in its encoding raises ``error``; with ``on_bad_line``, that is
    told of each such line, which is then blank.
    """
    name, number = name_of(path), 0
    # Text in GBK, say, can pass for UTF-8, so such an encoding is taken at its word.
    certain = bool(encoding and not _is_code_page(encoding))
    encoding = encoding or legacy()
    with ExitStack() as stack:
        try:
            stream = _open(path, encoding, certain, stack)
            while line := stream.readline(MAX_LINE + 1):
                number += 1
                line = line.removesuffix("\n")
                if len(line) > MAX_LINE:
                    cause = f"the line is longer than {MAX_LINE:,} characters"
                    raise error(cause, Position(name, number))
                if not line.isascii() or "\0" in line:
                    used = stream.encoding
                    if encoding and stream.errors == "surrogateescape" and _NOT_TEXT.search(line):
                        used = encoding
                        line = line.encode(errors="surrogateescape").decode(used, "gfud")
                    if bad := _NOT_TEXT.search(line):
                        cause = f"this is not {used.upper()} text; {remedy(error is InputError)}"
                        if bad[0] == "\0":
                            cause = "this is not text: it has a zero byte"
                        undecoded = error(cause, Position(name, number, bad.start() + 1))
                        if on_bad_line is None or bad[0] == "\0":
                            raise undecoded
                        on_bad_line(undecoded)
                        line = ""
                    # Concatenated files have byte-order marks in the middle too.
                    line = unicodedata.normalize("NFC", line.lstrip("\ufeff"))
                yield _COLOUR.sub("", line) if "\x1b" in line else line
        except _Packed as packed:
            raise error(f"the file is packed with {packed}; unpack it", Position(name)) from None
        except UnicodeError:
            raise error(f"this is not {encoding} text", Position(name, number + 1)) from None
        except (EOFError, zlib.error, OSError) as fault:
            if isinstance(fault, OSError) and fault.strerror:
                raise SetupError(fault.strerror.lower(), Position(name)) from None
            raise error("the gzip file is cut short or damaged", Position(name, number)) from None


def read_text(
    path: StrPath, encoding: str | None = None, error: type[GfudError] = InputError
) -> str:
    """A whole file, decoded as by `read_lines`, with every line ended by a line feed."""
    return "".join(line + "\n" for line in read_lines(path, encoding, error))


class _Packed(Exception):
    """A kind of archive that gfud does not read."""


def _open(
    path: StrPath, encoding: str | None, certain: bool, stack: ExitStack
) -> io.TextIOWrapper[Any]:
    raw: Any = sys.stdin.buffer if path == "-" else stack.enter_context(open(path, "rb"))  # noqa: SIM115
    if not hasattr(raw, "peek"):
        raw = io.BufferedReader(raw)
    if raw.peek(2)[:2] == b"\x1f\x8b":
        import gzip

        raw = stack.enter_context(gzip.GzipFile(fileobj=raw))
    start = raw.peek(256)
    for mark, kind in _PACKED.items():
        if start.startswith(mark):
            raise _Packed(kind)
    if found := marked_encoding(start):
        stream = io.TextIOWrapper(raw, found, errors="gfud")
    elif encoding and (certain or not _starts_as_utf8(start)):
        stream = io.TextIOWrapper(raw, encoding, errors="gfud")
    else:  # the bytes are kept, since a later line may need the legacy encoding
        stream = io.TextIOWrapper(raw, "utf-8", errors="surrogateescape")
    stack.callback(_release, stream)
    return stream


def _release(stream: io.TextIOWrapper[IO[bytes]]) -> None:
    if not stream.closed:
        stream.detach()  # or the wrapper would close standard input


def marked_encoding(start: bytes) -> str | None:
    """The form of Unicode that a file's first bytes show, by a byte-order mark or by zeros."""
    for mark, marked in _MARKS:
        if start.startswith(mark):
            return marked
    start = start[:256]
    # Without a mark, UTF-16 shows by the zero half of every ASCII character.
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 8 and not min(even, odd):
        return "utf-16-be" if even else "utf-16-le"
    return None


def _check(encoding: str) -> None:
    try:
        b"a\0\0\0".decode(encoding, "gfud")
    except (LookupError, ValueError):
        raise SetupError(f"unknown encoding {encoding}") from None


def _is_code_page(encoding: str) -> bool:
    """Whether an encoding is ASCII with one more character for each further byte."""
    _check(encoding)
    decoder = codecs.getincrementaldecoder(encoding)
    characters = [decoder("replace").decode(bytes([byte])) for byte in range(256)]
    return all(characters) and "".join(characters[:128]) == bytes(range(128)).decode()


def _starts_as_utf8(start: bytes) -> bool:
    with suppress(UnicodeError):
        codecs.getincrementaldecoder("utf-8")().decode(start)
        return True
    return False
