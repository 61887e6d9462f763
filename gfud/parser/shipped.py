"""The files of the models that come with gfud, by language."""

from __future__ import annotations

from pathlib import Path

from gfud.errors import SetupError
from gfud.grammar.loading import language_suffix
from gfud.paths import shipped


def shipped_file(language: str) -> Path | None:
    """The file of a language's model. ``en``, ``Eng`` and ``GfudEng`` all name English."""
    for file in _files():
        suffix = language_suffix(file.stem)
        if language.lower() in (file.stem, suffix.lower()) or language.endswith(suffix):
            return file
    return None


def no_model(language: str) -> SetupError:
    """The error for a language that has no shipped model."""
    known = ", ".join(file.stem for file in _files())
    return SetupError(
        f"gfud has models for {known}, but not for {language}; "
        "make one with gfud train, and give it as --model"
    )


def _files() -> list[Path]:
    return sorted(shipped("models").glob("*.model"))
