"""Finding a grammar's source files. Reads only their headers, so that a cache hit is cheap."""

from __future__ import annotations

import os
import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from glob import escape, glob
from pathlib import Path
from typing import NamedTuple, NoReturn

from gfud.compiler import library as rgl
from gfud.errors import GrammarError, Position, did_you_mean
from gfud.formats.decoding import legacy, marked_encoding
from gfud.paths import StrPath, is_shipped, shipped

USE_GF = "compile the grammar with GF (gf -make) and pass the .pgf file"

_HEADINGS = {
    **{kind: ["name"] for kind in ("abstract", "resource", "interface")},
    **{kind: ["name", "of", "name"] for kind in ("concrete", "instance")},
}
_CONNECTIVES = ("of", "open", "in", "with")
_TOKEN = re.compile(r"\s+|--.*|\{-[\s\S]*?-\}|([^\W\d][\w']*|'(?:[^'\\\n]|\\.)+')|(.)")
_PATH = re.compile(r"--#[ \t]*--?path[= ][ \t]*(.*)")
_CODING = re.compile(rb"--#[ \t]*--?coding[= ][ \t]*([\w-]+)")
_CODING_FLAG = re.compile(rb"coding\s*=\s*\"?([\w-]+)")
_ACCENTED = re.compile(r"[^\W\d_][\u0300-\u036f]+")


class Header(NamedTuple):
    """What the start of a source file says."""

    kind: str
    """``abstract``, ``concrete``, ``resource``, ``interface`` or ``instance``."""
    name: str
    abstract: str | None
    """The abstract syntax of a concrete one."""
    complete: bool
    """False for a functor or an interface, which cannot be compiled by itself."""


class Source(NamedTuple):
    """A source file, with the modules that it names and where it names them."""

    file: str
    text: str
    header: Header
    imports: dict[str, Position]
    borrowed: bool = False
    """Whether it is the RGL's and not the user's concern: no warnings, no check of unused parts."""
    cut: bool = False
    """Whether it has been cut down to the present tense."""


Sources = dict[str, Source]
"""A module and all that it depends on, by name; a module comes after those that it imports."""


def module_header(path: StrPath) -> Header:
    """The kind and name of the module in a GF source file, without parsing its body."""
    return read_source(path).header


def unquoted(name: str) -> str:
    """An identifier without the single quotes that GF allows around it."""
    return re.sub(r"\\(.)", r"\1", name[1:-1]) if name[0] == "'" else name


def read_source(path: StrPath) -> Source:
    """Read a source file and its header."""
    file = os.fspath(path)
    try:
        with open(file, "rb") as stream:
            text = _decode(stream.read(), file)
    except OSError as error:
        raise GrammarError((error.strerror or str(error)).lower(), Position(file)) from None
    return source_of(file, text)


def source_of(file: str, text: str) -> Source:
    """The source that a file with this text would be."""
    names = list(_header_names(text, file))
    incomplete = bool(names) and names[0][0] == "incomplete"
    words = [name for name, _ in names[incomplete:]]
    kind = words[0] if words else ""
    heading = words[1 : 4 if kind in ("concrete", "instance") else 2]
    shape = [word if word in _CONNECTIVES else "name" for word in heading]
    if shape != _HEADINGS.get(kind):
        cause = "expected a GF module, such as `abstract A = {...}` or `concrete C of A = {...}`"
        raise GrammarError(cause, names[0][1] if names else Position(file, 1))
    abstract = words[3] if kind == "concrete" else None
    header = Header(kind, words[1], abstract, not incomplete and kind != "interface")
    imports = {n: at for n, at in names[incomplete + 2 :] if n not in _CONNECTIVES}
    return Source(file, text, header, imports)


def _decode(data: bytes, file: str) -> str:
    # Not `read_lines`: GF takes comments in any bytes, and a file may declare its own encoding.
    if data.startswith(b"\x1f\x8b"):
        raise GrammarError("this is a gzip file; unpack GF source first", Position(file))
    if marked := marked_encoding(data):
        text = data.decode(marked, "gfud").removeprefix("\ufeff")
    else:
        declared, coding = _CODING.search(data), "utf-8"
        if not declared and not _is_utf8(data):
            declared, coding = _CODING_FLAG.search(data), legacy() or coding
        coding = declared[1].decode() if declared else coding
        try:
            text = data.decode(coding, "surrogateescape")
        except (LookupError, UnicodeError):
            raise GrammarError(f"cannot read the file as {coding}", Position(file)) from None
    # Input is read in NFC. Other scripts stay as they are: their paradigms match on the marks.
    if not unicodedata.is_normalized("NFC", text):
        text = _ACCENTED.sub(lambda letter: unicodedata.normalize("NFC", letter[0]), text)
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _is_utf8(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeDecodeError:
        return False
    return True


def _header_names(text: str, file: str) -> Iterator[tuple[str, Position]]:
    """The keywords and module names before the body: no aliases, no lists of inherited names."""
    depth, alias = 0, False
    line, start = 1, 0
    for token in _TOKEN.finditer(text):
        name, mark = token.groups()
        if mark == "{":
            return
        if mark:
            depth += (mark == "[") - (mark == "]")
            alias = mark == "("
        elif name and not depth and not alias:
            yield unquoted(name), Position(file, line, token.start() - start + 1)
        elif "\n" in token[0]:
            line += token[0].count("\n")
            start = token.start() + token[0].rindex("\n") + 1


def find_sources(path: StrPath, search_path: Sequence[StrPath] = ()) -> Sources:
    """The module in a file, last, and all the modules that it depends on.

    A module is looked for beside the file, on the file's ``--# -path``, on ``search_path``,
    in the same places for the files that import it, among the shipped grammars, on
    ``$GF_LIB_PATH`` and in the RGL, and at last in the shipped prelude.
    """
    return sources_of(read_source(path), search_path)


def sources_of(root: Source, search_path: Sequence[StrPath] = ()) -> Sources:
    """`find_sources`, for a file that has been read."""
    if root.header.name == "Predef":
        raise GrammarError("Predef is the name of a built-in module", Position(root.file, 1))
    folders = [*_folders(root), *(os.fspath(folder) for folder in search_path)]
    grammars = os.fspath(shipped("grammars"))
    prelude = os.path.join(grammars, "prelude")
    found = {"Predef": read_source(os.path.join(prelude, "Predef.gf"))}
    library = rgl.find_library([*folders, *rgl.library_path()])
    listed = [os.path.join(top, part) for top in rgl.library_path() for part in [*_path(root), ""]]

    def places(name: str, near: list[str]) -> Iterator[str]:
        yield from (*near, grammars, *listed)
        yield from library.places(name) if library else ()
        yield prelude

    def visit(source: Source, importers: list[str], inherited: list[str]) -> None:
        near = list(dict.fromkeys([*inherited, *_folders(source)]))
        chain = [*importers, source.header.name]
        if len(chain) > 200:
            raise GrammarError("the imports are nested too deeply", Position(source.file))
        for name, at in source.imports.items():
            if name in chain:
                cycle = " -> ".join([*chain[chain.index(name) :], name])
                raise GrammarError(f"a cycle of imports: {cycle}", at)
            if name not in found:
                imported = _find(name, places(name, near))
                visit(imported or _not_found(name, at, places(name, near), library), chain, near)
        found[source.header.name] = source

    visit(root, [], folders)
    return _with_library(found, library) if library else found


def _with_library(sources: Sources, library: rgl.Library) -> Sources:
    """Mark the RGL's modules, and leave out their other tenses if the grammar asks for that."""
    home = os.path.dirname(os.path.realpath(last(sources).file))
    theirs = [
        source
        for source in sources.values()
        if library.holds(source.file) and os.path.dirname(os.path.realpath(source.file)) != home
    ]
    present = (
        rgl.wants_present(_path(last(sources)))
        and not library.holds(last(sources).file)
        and library.has_present(source.file for source in theirs)
    )
    for source in theirs:
        text = rgl.present_only(source.text) if present else source.text
        sources[source.header.name] = source._replace(text=text, borrowed=True, cut=present)
    return sources


def search_path_of(sources: Sources) -> list[str]:
    """A ``--# -path`` with which a file anywhere finds these same modules."""
    root = last(sources)
    files = [source.file for source in reversed(sources.values())]
    folders = [*_folders(root), *(os.path.dirname(f) for f in files if not is_shipped(Path(f)))]
    present = any(source.cut for source in sources.values())
    whole = dict.fromkeys(os.path.realpath(f) for f in folders if os.path.isdir(f or "."))
    return ["present" if present else "alltenses", *whole]


def _path(source: Source) -> list[str]:
    return [part.strip() for line in _PATH.findall(source.text) for part in re.split("[:;]", line)]


def _folders(source: Source) -> list[str]:
    folders = [home := os.path.dirname(source.file)]
    for part in _path(source):
        folder = os.path.join(home, part)
        if folder.endswith("/*"):
            folders += [folder[:-1], *sorted(glob(escape(folder[:-1]) + "*/"))]
        else:
            folders.append(folder)
    return folders


def _find(name: str, folders: Iterable[str]) -> Source | None:
    for folder in folders:
        file = os.path.join(folder, name + ".gf")
        if os.path.isfile(file):
            tidy = os.path.normpath(file)  # not the same file if ".." follows a symbolic link
            source = read_source(tidy if os.path.realpath(tidy) == os.path.realpath(file) else file)
            if source.header.name != name:
                cause = f"the module must be named {name}, like its file, not {source.header.name}"
                raise GrammarError(cause, Position(source.file, 1))
            return source
    return None


def _not_found(
    name: str, at: Position, folders: Iterable[str], library: rgl.Library | None
) -> NoReturn:
    present = list(dict.fromkeys(os.path.normpath(f) for f in folders if os.path.isdir(f or ".")))
    shown = [library.root if library and library.holds(f) else f for f in present[:-1]]
    readable = [folder for folder in present if os.access(folder, os.R_OK)]
    known = [f[:-3] for folder in readable for f in os.listdir(folder) if f.endswith(".gf")]
    hint = rgl.advice(name, present, library) or did_you_mean(name, known)
    raise GrammarError(f"cannot find {name}.gf in {', '.join(dict.fromkeys(shown))}{hint}", at)


def last(sources: Sources) -> Source:
    """The module whose sources these are."""
    return next(reversed(sources.values()))


def narrowed(sources: Sources, name: str) -> Sources:
    """The sources of one module among them."""
    needed = {name}
    for module in reversed(sources):
        if module in needed:
            needed.update(sources[module].imports)
    return {module: source for module, source in sources.items() if module in needed}


def find_grammar(
    paths: Sequence[StrPath], search_path: Sequence[StrPath] = ()
) -> tuple[Sources, list[Sources]]:
    """The sources of the abstract syntax, and of each concrete syntax in the order of a PGF."""
    abstract: Sources = {}
    concretes: dict[str, Sources] = {}
    for path in paths:
        sources = find_sources(path, search_path)
        header, at = last(sources).header, Position(os.fspath(path), 1)
        if header.kind not in ("abstract", "concrete") or not header.complete:
            cause = f"{header.name} is not an abstract syntax or a complete concrete syntax"
            raise GrammarError(cause, at)
        own = narrowed(sources, header.abstract or header.name)
        if last(own).header.kind != "abstract":
            raise GrammarError(f"{header.abstract} is not an abstract syntax", at)
        abstract = abstract or own
        if _texts(own) != _texts(abstract):
            files = f"{last(own).file} and {last(abstract).file}"
            raise GrammarError(f"a PGF has one abstract syntax, but {files} differ", at)
        if header.abstract and _texts(concretes.setdefault(header.name, sources)) != _texts(
            sources
        ):
            raise GrammarError(f"there are two concrete syntaxes named {header.name}", at)
    if not abstract:
        raise GrammarError("no GF source file was given")
    return abstract, [concretes[name] for name in sorted(concretes)]


def _texts(sources: Sources) -> dict[str, str]:
    return {name: source.text for name, source in sources.items()}
