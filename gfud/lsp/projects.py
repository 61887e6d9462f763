"""Which grammar, language and other files an open file is to be checked with."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from gfud.config.folder_options import FILE, read_project
from gfud.config.source import included_files
from gfud.diagnose.check.checker import Checker, Overlay
from gfud.diagnose.check.checking import RULES, are_rules, check_rules, check_syntax, companions
from gfud.diagnose.faults import Fault, Texts
from gfud.editing.assistant import Assistant
from gfud.errors import GfudError, Position
from gfud.grammar.loading import widened

_LEVELS = 2  # how many folders above a file another may be that includes it


class Setup(NamedTuple):
    """The options of the bridge. A lone file of rewrite rules has only itself as ``config``."""

    grammar: str | None = None
    lang: str | None = None
    config: tuple[str, ...] = ()
    cat: str | None = None
    probs: str | None = None
    wide: bool = False


def setup_of(file: Path, given: Setup, overlay: Overlay) -> Setup:
    """What ``gfud check FILE`` would use in the file's folder; ``given`` has the options."""
    options = {} if given.grammar else read_project(file.parent)
    known = given._replace(**{key: options[key] for key in Setup._fields if key in options})
    known = known._replace(**{key: value for key, value in given._asdict().items() if value})
    for root in map(Path, known.config):
        if file in _reached(root, overlay):
            return known
    root = _root(file, overlay)
    if root.suffix == RULES:
        return Setup(config=(str(root),))
    # A language's file says which language it is for; only other files take the default one.
    grammar, lang, files = next(companions([str(root)], known.grammar, None))
    if lang is None:
        grammar, lang, files = next(companions([str(root)], known.grammar, known.lang))
    return known._replace(grammar=grammar, lang=lang, config=tuple(map(str, files)))


def _root(file: Path, overlay: Overlay) -> Path:
    """A configuration that includes the file and has a grammar, or else the file itself."""
    if file.suffix != RULES and _has_grammar(file):
        return file
    for folder in file.parents[: _LEVELS + 1]:
        others = [other for other in sorted(folder.glob("*.labels")) if other != file]
        for other in sorted(others, key=lambda other: not _has_grammar(other)):
            if file in _reached(other, overlay):
                return other
        if (folder / FILE).exists():
            break
    return file


def _has_grammar(file: Path) -> bool:
    return next(companions([str(file)], None, None))[0] is not None


def _reached(root: Path, overlay: Overlay) -> list[Path]:
    with suppress(GfudError, OSError):
        return included_files(root, overlay)
    return []


class Project:
    """One setup's grammar, kept loaded until one of its files changes on disk."""

    def __init__(self, setup: Setup) -> None:
        self.setup = setup
        self.assistant = Assistant()
        self.faults: list[Fault] = []
        """Those of the latest check that ended, or as far as a later one has come."""
        self._of_the_whole: list[Fault] = []
        self._failure: GfudError | None = None
        self._stamps: dict[str, int] | None = None

    def check(self, overlay: Overlay) -> Iterator[bool]:
        """Bring `faults` up to date, in short steps. A step says whether there is news."""
        files = self.setup.config
        try:
            if are_rules(files):
                self.faults = check_rules(files, overlay)
            elif checker := self._checker():
                yield from self._check(checker, overlay)
            else:
                assert self._failure
                fault = Texts(overlay).of_error(self._failure, "error", "grammar", files[-1])
                self.faults = [fault, *check_syntax(files, overlay)]
        except GfudError as error:  # a file that is no text, or macros past their limits
            self.faults = [Texts(overlay).of_error(error, "error", "rule", files[-1])]
        except OSError as error:
            cause = f"{error.filename}: {(error.strerror or str(error)).lower()}"
            self.faults = [Fault(Position(str(error.filename), 1, 1), "error", "rule", cause)]
        yield True

    def prepared(self, overlay: Overlay) -> Assistant:
        """The assistant, with the rules read at least once if they can be."""
        if self._stamps is None:
            next(self.check(overlay))
        return self.assistant

    def _check(self, checker: Checker, overlay: Overlay) -> Iterator[bool]:
        subject, faults = checker.read(overlay)
        self.assistant.subject = subject
        yield False
        faults += checker.of_each_rule(subject)
        self.faults = faults + self._of_the_whole  # those stand until they are known to be gone
        yield True
        found: list[Fault] = []
        for step in checker.of_the_whole(subject):
            found += step
            yield False
        self._of_the_whole, self.faults = found, faults + found

    def _checker(self) -> Checker | None:
        # A grammar that failed is tried each time: the fault may be in a file that it lacked.
        if self._stamps and not self._failure and self._stamps == _stamps(self._stamps):
            return self.assistant.checker
        self._stamps, self._failure = {}, None
        try:
            grammar, lang, config, cat, probs, wide = self.setup
            checker = Checker(widened(grammar, lang) if wide else grammar, lang, config, cat, probs)
        except GfudError as error:
            self._failure = error  # the assistant keeps what it knew of the grammar
            return None
        self.assistant, self._of_the_whole = Assistant(checker), []
        sources = [source.file for modules in checker.sources for source in modules.values()]
        self._stamps = _stamps(dict.fromkeys([str(checker.path), *sources], 0))
        return checker


def _stamps(files: dict[str, int]) -> dict[str, int]:
    return {file: os.stat(file).st_mtime_ns if os.path.exists(file) else 0 for file in files}
