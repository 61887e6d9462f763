"""Between GF abstract syntax trees and Universal Dependencies.

The public API is the names in ``__all__``; docs/api.md describes them. They are imported on
first use, so that the command starts fast.
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

from gfud import display as _display

if TYPE_CHECKING:
    from gfud.api.bridge import Bridge
    from gfud.api.model import Model
    from gfud.api.scoring import score
    from gfud.bridge.dep2ast import Analysis
    from gfud.errors import GfudError, InputError, SetupError
    from gfud.formats import conllu, gft
    from gfud.notices import GfudWarning
    from gfud.trees import Ast, Sentence, Word

__version__ = "0.1.0"
__all__ = [
    "Analysis",
    "Ast",
    "Bridge",
    "GfudError",
    "GfudWarning",
    "InputError",
    "Model",
    "Sentence",
    "SetupError",
    "Word",
    "conllu",
    "gft",
    "score",
]

_HOMES = {
    "Analysis": "gfud.bridge.dep2ast",
    "Bridge": "gfud.api.bridge",
    "Model": "gfud.api.model",
    "GfudWarning": "gfud.notices",
    "score": "gfud.api.scoring",
    **dict.fromkeys(("GfudError", "InputError", "SetupError"), "gfud.errors"),
    **dict.fromkeys(("Ast", "Sentence", "Word"), "gfud.trees"),
}


def _draw(tree: Sentence | Ast) -> str:
    from gfud.render.svg import picture

    return picture(tree)


def _encode(sentence: Sentence) -> str:
    from gfud.formats.conllu import encode

    return encode(sentence)


_display.draw, _display.encode = _draw, _encode


def __getattr__(name: str) -> Any:
    if name in _HOMES:
        return getattr(import_module(_HOMES[name]), name)
    if name in __all__:
        return import_module(f"gfud.formats.{name}")
    raise AttributeError(f"module 'gfud' has no attribute {name!r}")
