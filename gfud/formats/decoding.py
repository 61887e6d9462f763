"""Users' files to lines of text: the one place that knows encodings and compression."""

from __future__ import annotations

import codecs
import io
import os
import re
import sys
import unicodedata
import zlib
from collections.abc import Iterator
from contextlib import ExitStack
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
_NOT_TEXT = re.compile("[\0\udc00]")


def name_of(path: StrPath) -> str:
    """How messages name a file; ``-`` is standard input."""
    return "<stdin>" if path == "-" else os.fspath(path)


def read_lines(
    path: StrPath, encoding: str | None = None, error: type[GfudError] = InputError
) -> Iterator[str]:
    """The lines of a file, or of standard input for ``-``, in NFC and without line ends.

    Gzip, byte-order marks and UTF-16 are recognised by content. A file that is not text in
    its encoding raises ``error``.
    """
    name, number = name_of(path), 0
    with ExitStack() as stack:
        try:
            stream = _open(path, encoding, stack)
            while line := stream.readline(MAX_LINE + 1):
                number += 1
                line = line.removesuffix("\n")
                if len(line) > MAX_LINE:
                    cause = f"the line is longer than {MAX_LINE:,} characters"
                    raise error(cause, Position(name, number))
                if not line.isascii() or "\0" in line:
                    if bad := _NOT_TEXT.search(line):
                        cause = (
                            f"this is not {stream.encoding.upper()} text; name the file's "
                            "encoding with --encoding (cp1252, latin-1, ...) or save it as UTF-8"
                        )
                        raise error(cause, Position(name, number, bad.start() + 1))
                    # Concatenated files have byte-order marks in the middle too.
                    line = unicodedata.normalize("NFC", line.lstrip("\ufeff"))
                yield line
        except (EOFError, zlib.error, OSError) as fault:
            if isinstance(fault, OSError) and fault.strerror:
                raise SetupError(fault.strerror.lower(), Position(name)) from None
            raise error("the gzip file is cut short or damaged", Position(name, number)) from None


def read_text(
    path: StrPath, encoding: str | None = None, error: type[GfudError] = InputError
) -> str:
    """A whole file, decoded as by `read_lines`, with every line ended by a line feed."""
    return "".join(line + "\n" for line in read_lines(path, encoding, error))


def _open(path: StrPath, encoding: str | None, stack: ExitStack) -> io.TextIOWrapper[Any]:
    raw: Any = sys.stdin.buffer if path == "-" else stack.enter_context(open(path, "rb"))  # noqa: SIM115
    if not hasattr(raw, "peek"):
        raw = io.BufferedReader(raw)
    if raw.peek(2)[:2] == b"\x1f\x8b":
        import gzip

        raw = stack.enter_context(gzip.GzipFile(fileobj=raw))
    try:
        stream = io.TextIOWrapper(raw, _detect(raw.peek(256)[:256], encoding), errors="gfud")
    except LookupError:
        raise SetupError(f"unknown encoding {encoding}") from None
    stack.callback(_release, stream)
    return stream


def _release(stream: io.TextIOWrapper[IO[bytes]]) -> None:
    if not stream.closed:
        stream.detach()  # or the wrapper would close standard input


def _detect(start: bytes, encoding: str | None) -> str:
    for mark, marked in _MARKS:
        if start.startswith(mark):
            return marked
    if encoding:
        return encoding
    # Without a mark, UTF-16 shows by the zero half of every ASCII character.
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 8 and not min(even, odd):
        return "utf-16-be" if even else "utf-16-le"
    return "utf-8"
