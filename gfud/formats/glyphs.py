"""What users' text needs before it is drawn: visible characters, a width and a direction."""

from __future__ import annotations

import html
import re
import unicodedata
from functools import lru_cache

# Characters that would steer a terminal, reorder the text around them, or make XML ill-formed
_UNSAFE = re.compile("[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_EMS = {
    **dict.fromkeys("ijlI.,:;'|!/\\ ", 0.34),
    **dict.fromkeys("frt()[]-", 0.42),
    **dict.fromkeys("mwMW@%", 1.0),
    **dict.fromkeys("#&+<=>^~", 0.84),
}


def visible(text: str) -> str:
    """The text with its control characters spelled out, as ``\\x1b``."""
    return _UNSAFE.sub(lambda match: ascii(match[0])[1:-1], text)


def markup(text: object) -> str:
    """The text as the content of an HTML or XML element or attribute."""
    return html.escape(visible(str(text)))


def cells(text: str) -> int:
    """How many columns a terminal gives the text."""
    return sum(_cells(character) for character in text)


@lru_cache(maxsize=10_000)
def ems(text: str) -> float:
    """The text's width in a wide sans-serif font. The reader's font is unknown, so this errs up."""
    return sum(_ems(character) for character in visible(text))


def is_right_to_left(text: str) -> bool:
    """Whether most of the letters are of a script such as Arabic or Hebrew."""
    kinds = [] if text.isascii() else [unicodedata.bidirectional(c) for c in text]
    return kinds.count("R") + kinds.count("AL") > kinds.count("L")


def _cells(character: str) -> int:
    if unicodedata.category(character) in ("Mn", "Me", "Cf"):
        return 0
    return 2 if unicodedata.east_asian_width(character) in "WF" else 1


def _ems(character: str) -> float:
    base = unicodedata.normalize("NFD", character)[0]
    if base.isascii():
        return _EMS.get(base, 0.79 if base.isupper() else 0.64)
    if (columns := _cells(character)) != 1:
        return 0.65 * columns
    # Up to Arabic, scripts are alphabets of modest width; later ones have broad syllables.
    return 0.85 if base < "\u0700" and not base.isupper() else 1.1
