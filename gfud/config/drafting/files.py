"""When a language gets a draft, and the file in the cache that holds it."""

from __future__ import annotations

import json
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from gfud.compiler import widening
from gfud.compiler.store import hashed
from gfud.config.source import included_files
from gfud.errors import ConfigError, SetupError
from gfud.grammar import Concrete
from gfud.paths import cache_dir, is_shipped, shipped, written_whole

NOTICE = "uses rules that were drafted from its grammar; gfud check --suggest writes them out"
_FOLDER = "drafts"
_KEPT = 100
# The files that a draft can build on, and those that it then ends with
_BASES = {"Lang.labels": "LangAny.labels", "Gfud.labels": "GfudAny.labels"}
_WIDE = "Wide.labels"


def plan_files() -> list[Path]:
    """The files that say how to draft."""
    return sorted((shipped("configs") / "drafting").glob("*.yaml"))


def is_draft(file: str | Path) -> bool:
    """Whether a file is a draft in the cache."""
    return Path(file).name.startswith("Draft") and Path(file).parent.parent.name == _FOLDER


def with_draft(
    roots: Sequence[Path], path: Path, concrete: Concrete | None, always: bool = False
) -> list[Path]:
    """The default files of the grammar at ``path``, after a draft if the language has no file.

    With ``always`` the draft takes the place of the language's file.
    """
    try:
        read = {root: included_files(root) for root in roots} if concrete else {}
    except (ConfigError, OSError):  # its fault shows when it is loaded
        return list(roots)
    files = [file for each in read.values() for file in each]
    base = next((file for file in files if _is_base(file)), None)
    if concrete is None or base is None:
        return _undrafted(roots, always)
    made = {root.resolve() for root in roots} if widening.origin(path) else set()
    own = {file for file in files if file.stem.endswith(concrete.name[-3:])} - made
    if own and not always:
        return list(roots)
    first = [base, *(file for file in files if file.name == _WIDE and is_shipped(file))]
    last = base.with_name(_BASES[base.name])
    last = last if last.is_file() else shipped("configs") / last.name
    if file := _written(concrete, first, last):
        return [file, *(root for root in roots if own.isdisjoint(read[root]))]
    return _undrafted(roots, always)


def _is_base(file: Path) -> bool:
    """A shipped file, or the copy that ``gfud init`` makes."""
    return file.name in _BASES and (is_shipped(file) or file.stem == "Gfud")


def _undrafted(roots: Sequence[Path], wanted: bool) -> list[Path]:
    if wanted:
        raise SetupError("rules can be drafted only for a language with the RGL's functions")
    return list(roots)


def _written(concrete: Concrete, first: list[Path], last: Path) -> Path | None:
    sources = [*plan_files(), *sorted(Path(__file__).parent.glob("*.py"))]
    texts = [file.read_text("utf-8") for file in sources]
    key = hashed(repr([concrete.grammar.digest, concrete.name, first, last, *map(hashed, texts)]))
    folder = cache_dir(_FOLDER)
    if folder is None:
        raise SetupError("drafting rules needs a folder to write in; set GFUD_CACHE to one")
    file = folder / key[:32] / f"Draft{concrete.name[-3:]}.labels"
    if not file.is_file():
        from gfud.config.drafting.draft import draft

        rules = draft(concrete, sources[0].parent)
        heading = f"-- {concrete.name}: drafted by gfud from the grammar alone, and not reviewed.\n"
        text = f"{heading}format 1\n{''.join(map(_include, first))}\n{rules}\n{_include(last)}"
        _evict(folder)
        file.parent.mkdir(exist_ok=True)
        with written_whole(file) as stream:
            stream.write(text.encode(errors="surrogateescape") if rules else b"")
    return file if file.stat().st_size else None


def _include(file: Path) -> str:
    name = file.resolve().relative_to(shipped("configs").resolve()) if is_shipped(file) else file
    return f"include {json.dumps(str(name), ensure_ascii=False)}\n"


def _evict(folder: Path) -> None:
    with suppress(OSError):
        for old in sorted(folder.glob("*/*"), key=lambda file: file.stat().st_mtime)[:-_KEPT]:
            old.unlink()
            old.parent.rmdir()
