"""``--wide``: modules that add ``grammars/rgl/FallbackWide.gf`` to a grammar on the RGL.

They are written to a folder of the cache, and from there on are a grammar like any other.
"""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path

from gfud.compiler.cache import remembered
from gfud.compiler.sources import (
    Sources,
    find_grammar,
    last,
    narrowed,
    search_path_of,
    source_of,
    sources_of,
)
from gfud.compiler.store import hashed
from gfud.compiler.types import shown_name
from gfud.errors import GrammarError, Position
from gfud.paths import cache_dir, shipped, written_whole

PREFIX, _ADDED = "Wide", "FallbackWide"
_MARK = "-- Made by gfud --wide from "
_OPEN = re.compile(r"^open (.*)", re.MULTILINE)


def origin(path: Path) -> Path | None:
    """The file that `widen` made this one from, if it did."""
    if path.name.startswith(PREFIX) and path.suffix == ".gf":
        with suppress(OSError, ValueError), open(path, encoding="utf-8") as lines:
            if (first := lines.readline()).startswith(_MARK):
                return Path(json.loads(first.removeprefix(_MARK)))
    return None


def widen(path: Path, beside: Path | None) -> Path:
    """The wide counterpart of an abstract or concrete syntax's file.

    ``beside`` is the folder of the grammar's own ``.labels`` and ``.probs`` files, if it has any.
    """
    path, beside = path.absolute(), beside and beside.absolute()
    abstract, concretes = find_grammar([path])
    sources, name = concretes[0] if concretes else abstract, last(abstract).header.name
    if not {"Cat", "Common"} <= abstract.keys():
        cause = f"--wide is for grammars that extend the RGL's categories, and {name} does not"
        raise GrammarError(cause, Position(str(path)))
    cache = cache_dir("wide")
    if cache is None:
        raise GrammarError("--wide needs a folder to write in; set GFUD_CACHE to one")
    folder = cache / f"{path.stem}-{hashed(f'{path} {beside}')[:16]}"
    folder.mkdir(exist_ok=True)
    beside = beside or folder / "nowhere"
    ours = str(shipped("grammars") / "rgl")
    start = f"--# -path={':'.join([*search_path_of(sources), ours])}\n"
    code = _language(sources, path) if concretes else "Any"
    taken = set(_names(abstract))
    added = _importing(folder, start, _ADDED)
    core = set(_names(narrowed(added, "Grammar"), "fun", "data"))
    new = [each for each in _names(added) if each not in taken and each not in core]
    parents = [(_ADDED, _ADDED + code, new)]
    irregular = _irregular(folder, start, code) if concretes else None
    lenders = [each for each in irregular[2] if each not in {*taken, *new}] if irregular else []
    parents += [(*irregular[:2], lenders)] if irregular else []

    def write(module: str, heading: str, side: int, end: str) -> Path:
        inherited = (f", {p[side]} [{', '.join(map(shown_name, p[2]))}]" for p in parents if p[2])
        text = f"{_MARK}{json.dumps(str(path))}\n{start}{heading}{''.join(inherited)} {end}\n"
        return _write(folder / f"{module}.gf", text)

    wide, concrete = PREFIX + name, last(sources).header.name
    file = write(wide, f"abstract {wide} = {name}", 0, "** {flags startcat = Phr ;}")
    _configure(folder / f"{wide}.labels", ["Lang", "Wide"], [beside / f"{name}.labels"], lenders)
    _configure(
        folder / (f"{PREFIX}{concrete}.labels" if concretes else f"{wide}Any.labels"),
        [f"Lang{code}" if _labels(f"Lang{code}").is_file() else "LangAny"],
        [beside / f"{stem}.labels" for stem in [concrete] * len(concretes) + [f"{name}Any"]],
    )
    if (probs := beside / f"{name}.probs").is_file():
        _write(folder / f"{wide}.probs", probs.read_text("utf-8", "surrogateescape"))
    else:
        (folder / f"{wide}.probs").unlink(missing_ok=True)
    if not concretes:
        return file
    _write(folder / f"{_ADDED}{code}.gf", _fitted(folder, start, code))
    return write(PREFIX + concrete, f"concrete {PREFIX}{concrete} of {wide} = {concrete}", 1, ";")


def _importing(folder: Path, start: str, module: str) -> Sources:
    """The sources of a module that a file in the folder would find."""
    importer = source_of(str(folder / "Importer.gf"), f"{start}resource Importer = {module} ;")
    return dict(list(sources_of(importer).items())[:-1])


def _language(sources: Sources, path: Path) -> str:
    """The code that the modules of a grammar's language end in."""
    codes = [name[3:] for name, each in sources.items() if each.header.abstract == "Cat"]
    own = last(sources).header.name[-3:]
    if not (codes := [code for code in codes if len(code) == 3]):
        cause = "--wide needs a language of the RGL, but the grammar has no module such as CatEng"
        raise GrammarError(cause, Position(str(path)))
    return own if own in codes else codes[-1]


def _names(abstract: Sources, *keywords: str) -> list[str]:
    """What an abstract syntax declares, or only what it does by some keywords."""

    def listed() -> bytes:
        from gfud.compiler.build import compiling

        with compiling(abstract, lambda _: None) as program:
            module = program.modules[last(abstract).header.name]
            return json.dumps(sorted(module.defined(*keywords or ("cat", "fun", "data")))).encode()

    return list(json.loads(remembered("names", abstract, repr(keywords), listed)))


def _irregular(folder: Path, start: str, code: str) -> tuple[str, str, list[str]] | None:
    """A language's irregular words, if they compile: their two modules, and their names."""

    def compiles() -> bytes:
        from gfud.compiler.build import Build

        with suppress(GrammarError):
            return Build().concrete(sources)[:1]
        return b""

    with suppress(GrammarError):
        sources = _importing(folder, start, f"Irreg{code}")
        if (abstract := last(sources).header.abstract) and remembered(
            "sound", sources, "", compiles
        ):
            return abstract, f"Irreg{code}", _names(narrowed(sources, abstract), "fun", "data")
    return None


def _fitted(folder: Path, start: str, code: str) -> str:
    """The text of a language's concrete syntax of what is added."""
    offered = shipped("grammars") / "rgl" / "wide"
    files = [f for f in (offered / "Any.choices", offered / f"{code}.choices") if f.is_file()]
    text = "".join(file.read_text("utf-8") for file in files)

    def heading(opens: list[str]) -> str:
        opening = f"open {', '.join(opens)} in " if opens else ""
        return f"{start}concrete {_ADDED}{code} of {_ADDED} = Grammar{code} ** {opening}{{\n"

    def shell(opens: list[str]) -> Sources:
        return sources_of(source_of(str(folder / "Shell.gf"), heading(opens) + "}"))

    def fit() -> bytes:
        from gfud.compiler.build import compiling
        from gfud.compiler.choices import chosen, read_choices

        sound = []
        for each in opens:  # a language's Extend may be out of date
            with suppress(GrammarError), compiling(shell([each]), lambda _: None):
                sound.append(each)
        kept = chosen(shell(sound), read_choices(files))
        return (heading(sound) + "".join(f"{choice.text}\n" for choice in kept) + "}\n").encode()

    opens = [each.replace("???", code) for each in _OPEN.findall(text)]
    try:
        sources = shell(opens)
    except GrammarError:
        opens = [each for each in opens if _is_found(shell, each)]
        sources = shell(opens)
    return remembered("wide", sources, text, fit).decode()


def _is_found(shell: Callable[[list[str]], Sources], module: str) -> bool:
    try:
        return bool(shell([module]))
    except GrammarError:
        return False


def _labels(stem: str) -> Path:
    return shipped("configs") / "rgl" / f"{stem}.labels"


def _configure(file: Path, stems: list[str], own: list[Path], lenders: Sequence[str] = ()) -> None:
    """Write a configuration: the shipped files, then the first of the grammar's own that exists.

    ``lenders`` only lend their forms to strings, since other languages do not have them.
    """
    files = [*map(_labels, stems), *[each for each in own if each.is_file()][:1]]
    lines = [f"include {json.dumps(str(each), ensure_ascii=False)}\n" for each in files]
    lines += [f"disable {', '.join(map(shown_name, lenders))}\n"] if lenders else []
    _write(file, "format 1\n" + "".join(lines))


def _write(file: Path, text: str) -> Path:
    data = text.encode(errors="surrogateescape")
    if not file.is_file() or file.read_bytes() != data:
        with written_whole(file) as stream:
            stream.write(data)
    return file
