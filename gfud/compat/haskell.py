"""Values as Haskell shows them, which is how gf-ud prints its figures."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from decimal import Decimal


def show_double(number: float) -> str:
    """``0.5``, but ``5.0e-2``."""
    if math.isnan(number):
        return "NaN"
    if not 0 < number < 0.1:
        return repr(float(number))
    first, *rest = Decimal(repr(number)).as_tuple().digits
    return f"{first}.{''.join(map(str, rest)) or 0}e{Decimal(repr(number)).adjusted()}"


def show_strings(texts: Iterable[str]) -> str:
    r"""``["p\229","ADP"]``."""

    def escape(found: re.Match[str]) -> str:
        character = found[1]
        if character in '"\\':
            return "\\" + found[0]
        return f"\\{ord(character)}" + (f"\\&{found[2]}" if found[2] else "")

    shown = (re.sub(r'(["\\]|[^ -~])([0-9]?)', escape, text) for text in texts)
    return "[" + ",".join(f'"{text}"' for text in shown) + "]"
