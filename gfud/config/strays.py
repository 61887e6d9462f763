"""Files beside a grammar that look like its configuration, and that nothing reads."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from difflib import get_close_matches
from pathlib import Path

from gfud.config.source import included_files
from gfud.errors import ConfigError, GfudError, Position
from gfud.grammar import Grammar
from gfud.grammar.loading import language_suffix, languages
from gfud.paths import is_shipped

_ENDINGS = (".labels", ".label", ".lables")


def stray_files(path: Path, grammar: Grammar) -> Iterator[ConfigError]:
    """A warning for each file that is nearly named after a language that has no file."""
    stems = dict.fromkeys((grammar.name, path.stem))
    files = [] if is_shipped(path) else _configurations(path.parent)
    if not any(file.stem not in stems or file.suffix != ".labels" for file in files):
        return
    suffixes = [name.removeprefix(grammar.name) for name in languages(path, grammar)]
    read = {f"{stem}{suffix}.labels" for stem in stems for suffix in ("", "Any", *suffixes)}
    read |= {f"{name}.labels" for name in languages(path, grammar)}
    present = {file.name for file in files}
    lacking = [s for s in ("", *suffixes) if present.isdisjoint(f"{t}{s}.labels" for t in stems)]
    for file in files:
        meant = None if file.name in read else _meant(file.stem, grammar.name, lacking)
        if meant is not None and not _is_used(file, files):
            cause = (
                f"this file is ignored, since its name matches no language of {grammar.name}; "
                f"did you mean {grammar.name}{meant}.labels?"
            )
            yield ConfigError(cause, Position(str(file)))


def _configurations(folder: Path) -> list[Path]:
    with suppress(OSError):
        return sorted(file for file in folder.iterdir() if file.suffix.lower() in _ENDINGS)
    return []


def _meant(stem: str, abstract: str, suffixes: list[str]) -> str | None:
    """The suffix that a file's name comes near: ``Swe`` for G_sv, GSwedish, gswe or Swe."""
    rest = re.sub(rf"^{re.escape(abstract)}[-_. ]?", "", stem, flags=re.IGNORECASE)
    for suffix in suffixes:
        if suffix.lower() in (rest.lower(), language_suffix(rest).lower()):
            return suffix
    if rest == stem:
        return None
    folded = {suffix.lower(): suffix for suffix in suffixes if suffix}
    near = get_close_matches(rest.lower()[:3], folded, n=1)
    return folded[near[0]] if near else None


def _is_used(file: Path, others: list[Path]) -> bool:
    """Whether it belongs to a grammar of its own name, or another file includes it."""
    if file.suffix == ".labels" and any(file.with_suffix(e).is_file() for e in (".gf", ".pgf")):
        return True
    with suppress(GfudError, OSError):
        return any(file.resolve() in included_files(other) for other in others if other != file)
    return False
