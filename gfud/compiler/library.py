"""The user's copy of the Resource Grammar Library (RGL), as a place to find modules in."""

from __future__ import annotations

import csv
import os
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cached_property

from gfud.paths import StrPath

_SHARED = "prelude", "abstract", "common", "api"
"""The folders that all languages use. They win where two folders have a module."""
_INSTALLED = "alltenses", "present", "prelude"
_OTHER_TENSES = re.compile(r"^.*--# notpresent.*$", re.MULTILINE)
_MODULE = re.compile(
    "(Syntax|Paradigms|Lexicon|Grammar|Lang|Cat|Extend|Extra|Symbolic|Symbol|Constructors|Try|Irreg"
    "|Dict|MorphoDict|Res|Morpho|Numeral|Structural|Noun|Verb|Adjective|Adverb|Sentence|Question"
    "|Relative|Conjunction|Phrase|Text|Idiom|Tense|Construction|Combinators|MakeStructural|All)"
    "([A-Z][a-z][a-z](Abs)?)?|(Common|Param|Tense|Text)X|Common|Coordination|Formal|Precedence"
    "|Maybe|HTML|Latex|PredefAbs|PredefCnc"
)
HOW = "set GF_LIB_PATH to a checkout of its sources (the repository gf-rgl)"


class Library:
    """The ``src`` folder of a checkout: GF's installed library has all its modules side by side."""

    def __init__(self, root: str) -> None:
        self.root = root

    @cached_property
    def folders(self) -> list[str]:
        names = [*_SHARED, *sorted(set(os.listdir(self.root)) - set(_SHARED))]
        return [path for name in names if os.path.isdir(path := os.path.join(self.root, name))]

    def places(self, module: str) -> Iterator[str]:
        """Where to look for a module: first in the folder of the language that its name ends in."""
        cat = f"Cat{module[-3:]}.gf"
        yield from (folder for folder in self.folders if os.path.isfile(os.path.join(folder, cat)))
        yield from self.folders

    def holds(self, file: str) -> bool:
        return os.path.realpath(file).startswith(self.root + os.sep)

    def has_present(self, files: Iterable[str]) -> bool:
        """Whether the languages of some files can be cut down to the present tense."""
        folders = {os.path.basename(os.path.dirname(file)) for file in files}
        table = os.path.join(self.root, os.pardir, "languages.csv")
        with suppress(OSError), open(table, encoding="utf-8", errors="replace") as rows:
            used = (row for row in csv.DictReader(rows) if row.get("Directory") in folders)
            return all(row.get("Present") == "y" for row in used)
        return True


def library_path() -> list[str]:
    """The folders in ``$GF_LIB_PATH``."""
    listed = os.environ.get("GF_LIB_PATH", "").split(os.pathsep)
    return [os.path.expanduser(folder) for folder in listed if folder]


def find_library(folders: Iterable[str]) -> Library | None:
    """The first checkout that one of some folders is, or lies in."""
    for folder in folders:
        for root in _around(os.path.realpath(folder)):
            marks = os.path.join(root, "abstract", "Grammar.gf"), os.path.join(root, "prelude")
            if all(map(os.path.exists, marks)):
                return Library(root)
    return None


def library_of(file: StrPath) -> Library | None:
    """The checkout that a source file is a part of."""
    library = find_library([os.path.dirname(os.path.abspath(file))])
    return library if library and library.holds(os.fspath(file)) else None


def _around(folder: str) -> Iterator[str]:
    if os.path.isdir(folder):
        yield from (folder, os.path.join(folder, "src"))
        yield (folder := os.path.dirname(folder))
        yield os.path.dirname(folder)


def wants_present(path: Iterable[str]) -> bool:
    """Whether a ``--# -path`` asks for the library without its other tenses."""
    names = (os.path.basename(os.path.normpath(part)) for part in path)
    return next((name for name in names if name in ("present", "alltenses")), "") == "present"


def present_only(text: str) -> str:
    """A module without the lines that are marked as being for other tenses."""
    return _OTHER_TENSES.sub("", text) if "--# notpresent" in text else text


def advice(name: str, folders: list[str], library: Library | None) -> str:
    """What to do about a module that was not found, if it seems to be the library's."""
    installed = [os.path.join(root, each) for root in library_path() for each in _INSTALLED]
    for folder in [*folders, *installed]:
        if os.path.isfile(file := os.path.join(folder, f"{name}.gfo")):
            cause = f"; only GF reads the compiled {os.path.normpath(file)}"
            return cause + (f". For the Resource Grammar Library, {HOW}" if not library else "")
    if library or not _MODULE.fullmatch(name):
        return ""
    wrong = f"; {os.pathsep.join(library_path())} is none" if library_path() else ""
    return f"; if it is from the Resource Grammar Library, {HOW}{wrong}"
