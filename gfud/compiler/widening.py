"""``--wide``: modules that add ``grammars/rgl/FallbackWide.gf`` to a grammar on the RGL.

They are written to a folder of the cache, and from there on are a grammar like any other.
"""

from __future__ import annotations

import json
import os
import re
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from gfud.compiler.cache import remembered
from gfud.compiler.sources import (
    Sources,
    find_grammar,
    last,
    search_path_of,
    source_of,
    sources_of,
)
from gfud.compiler.store import hashed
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


def widen(path: Path, beside: Path) -> Path:
    """The wide counterpart of an abstract or concrete syntax's file.

    ``beside`` is the folder of the grammar's own ``.labels`` and ``.probs`` files.
    """
    path, beside = path.absolute(), beside.absolute()
    abstract, concretes = find_grammar([path])
    sources, name = concretes[0] if concretes else abstract, last(abstract).header.name
    if not {"Cat", "Common"} <= abstract.keys():
        cause = f"--wide is for grammars that extend the RGL's categories, and {name} does not"
        raise GrammarError(cause, Position(str(path)))
    cache = cache_dir("wide")
    if cache is None:
        raise GrammarError("--wide needs a folder to write in; set GFUD_CACHE to one")
    folder = cache / f"{name}-{hashed(os.path.realpath(last(abstract).file))[:16]}"
    folder.mkdir(exist_ok=True)
    ours = shipped("grammars") / "rgl"
    start = f"--# -path={':'.join([*search_path_of(sources), str(ours)])}\n"
    added = sources_of(source_of(str(folder / "A.gf"), f"{start}abstract A = {_ADDED} ;"))
    names = f"[{_new_names(abstract, added)}]"

    def write(module: str, made_from: str, body: str) -> Path:
        text = f"{_MARK}{json.dumps(os.path.abspath(made_from))}\n{start}{body}\n"
        return _write(folder / f"{module}.gf", text)

    wide = PREFIX + name
    heading = f"abstract {wide} = {name}, {_ADDED} {names} ** {{flags startcat = Phr ;}}"
    file = write(wide, last(abstract).file, heading)
    _configure(folder / f"{wide}.labels", ["Lang", "Wide"], beside / f"{name}.labels")
    _configure(folder / f"{wide}Any.labels", ["LangAny", "WideAny"], beside / f"{name}Any.labels")
    if (probs := beside / f"{name}.probs").is_file():
        _write(folder / f"{wide}.probs", probs.read_text("utf-8", "surrogateescape"))
    else:
        (folder / f"{wide}.probs").unlink(missing_ok=True)
    if not concretes:
        return file
    concrete, code = last(sources).header.name, _language(sources, path)
    _write(folder / f"{_ADDED}{code}.gf", _fitted(folder, start, code))
    own = beside / f"{concrete}.labels"
    shipped_ = [f"{stem}{code if _has_labels(stem + code) else 'Any'}" for stem in ("Lang", "Wide")]
    _configure(folder / f"{PREFIX}{concrete}.labels", shipped_, own, beside / f"{name}Any.labels")
    heading = f"concrete {PREFIX}{concrete} of {wide} = {concrete}, {_ADDED}{code} {names} ;"
    return write(PREFIX + concrete, str(path), heading)


def _language(sources: Sources, path: Path) -> str:
    """The code that the modules of a grammar's language end in."""
    codes = [name[3:] for name, each in sources.items() if each.header.abstract == "Cat"]
    own = last(sources).header.name[-3:]
    if not (codes := [code for code in codes if len(code) == 3]):
        cause = "--wide needs a language of the RGL, but the grammar has no module such as CatEng"
        raise GrammarError(cause, Position(str(path)))
    return own if own in codes else codes[-1]


def _new_names(abstract: Sources, added: Sources) -> str:
    """What is to be added: the grammar keeps its own meaning of any name."""

    def listed() -> bytes:
        from gfud.compiler.build import compiling

        with compiling(abstract, lambda _: None) as program:
            taken = program.modules[last(abstract).header.name].definitions
        with compiling(added, lambda _: None) as program:
            module, core = program.modules[_ADDED], program.modules["Grammar"]
        functions = module.functions.keys() - core.functions.keys()
        return ", ".join(sorted({*module.own_categories, *functions} - taken.keys())).encode()

    return remembered("names", abstract, _texts(added), listed).decode()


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


def _has_labels(stem: str) -> bool:
    return (shipped("configs") / "rgl" / f"{stem}.labels").is_file()


def _configure(file: Path, stems: list[str], *own: Path) -> None:
    """Write a configuration: the shipped files, then the first of the grammar's own that exists."""
    files = [shipped("configs") / "rgl" / f"{stem}.labels" for stem in stems if _has_labels(stem)]
    files += [each for each in own if each.is_file()][:1]
    lines = (f"include {json.dumps(str(each), ensure_ascii=False)}\n" for each in files)
    _write(file, "format 1\n" + "".join(lines))


def _texts(sources: Sources) -> str:
    return " ".join(hashed(source.text) for source in sources.values())


def _write(file: Path, text: str) -> Path:
    data = text.encode(errors="surrogateescape")
    if not file.is_file() or file.read_bytes() != data:
        with written_whole(file) as stream:
            stream.write(data)
    return file
