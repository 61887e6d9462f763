"""How trees draw and write themselves, though they lie below the code that does it."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

draw: Callable[[Any], str]
"""A `Sentence` or an `Ast` as SVG. The top of the package sets this."""

encode: Callable[[Any], str]
"""A `Sentence` as CoNLL-U. The top of the package sets this too."""
