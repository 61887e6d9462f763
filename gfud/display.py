"""How trees draw themselves in a notebook, though they lie below the code that draws."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

draw: Callable[[Any], str]
"""A `Sentence` or an `Ast` as SVG. The top of the package sets this."""
