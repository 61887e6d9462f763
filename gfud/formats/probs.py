"""GF's ``.probs`` files: on each line a function or a category, and its probability."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Mapping
from typing import TextIO

from gfud.errors import GrammarError, InputError, Position, warn
from gfud.formats import gft
from gfud.formats.decoding import name_of, read_lines
from gfud.paths import StrPath
from gfud.trees import Ast

_LINE = re.compile(r"\s*('(?:[^'\\]|\\.)+'(?!\S)|\S+)(?:\s+(\S+))?")


def load(path: StrPath, *, encoding: str | None = None) -> dict[str, float]:
    """The probabilities in a file. Any bad line raises `GrammarError`."""
    return _decode(read_lines(path, encoding, GrammarError), name_of(path))


def loads(text: str) -> dict[str, float]:
    """The probabilities in a string."""
    return _decode(text.split("\n"), "<string>")


def dump(probabilities: Mapping[str, float], stream: TextIO) -> None:
    """Write probabilities in the order given, exactly."""
    for name, probability in probabilities.items():
        # GF takes a name up to the first blank, and does not know quotes here.
        written = name if name.split() == [name] and name[0] not in "'#-" else str(Ast(name))
        stream.write(f"{written}\t{float(probability)!r}\n")


def _decode(lines: Iterable[str], file: str) -> dict[str, float]:
    """As GF reads them: a line's first two words count, and of two lines for a name the later."""
    probabilities: dict[str, float] = {}
    for number, line in enumerate(lines, 1):
        if not (found := _LINE.match(line)) or line.lstrip().startswith(("--", "#")):
            continue
        at, (name, figure) = Position(file, number), found.groups()
        if figure is None:
            warn(f"{name[:40]} has no probability, and is left out", at)
            continue
        try:
            probability = float(figure.partition("--")[0])
            name = gft.decode(name).fun if name[0] == "'" == name[-1] else name
        except (ValueError, InputError):
            probability = math.nan
        if not 0 <= probability <= 1:
            raise GrammarError("expected a name and a probability from 0 to 1", at, line)
        if probabilities.get(name, probability) != probability:
            warn(f"{name} already has another probability; this one counts", at)
        probabilities[name] = probability
    return probabilities
