"""What a workbench holds: its files, its treebank, and the drafts that the page has asked about.

The page sends its unsaved texts with every question, so two pages never disturb each other.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any
from unicodedata import normalize

from gfud.diagnose.check.checking import in_order
from gfud.diagnose.faults import Fault
from gfud.editing.assistant import Assistant
from gfud.editing.tokens import for_javascript
from gfud.errors import GfudError, Position
from gfud.formats import either, gft
from gfud.grammar.loading import languages
from gfud.trees import Ast, Sentence
from gfud.workbench import files
from gfud.workbench.coverage import MAX_LISTED, Coverage
from gfud.workbench.edited import EditedRules, Setup
from gfud.workbench.translations import Target
from gfud.workbench.view import view

Texts = Mapping[int, str]
"""The unsaved texts, by the index of their file."""

SLICE = 0.05
"""The seconds of work on the treebank that one request does; an edit waits no longer."""
_EXAMPLE = "PredVP (DetCN (DetQuant DefArt NumSg) (UseN cat_N)) (UseV sleep_V)"


class Session:
    """The answers to the page's questions, as plain data. Not for several threads at once."""

    def __init__(self, setup: Setup, items: Sequence[Sentence | Ast] = ()) -> None:
        self._setup = setup
        self.items = items
        self._saved = EditedRules(setup, {})
        self._latest: tuple[Texts, EditedRules] = ({}, self._saved)
        self._typed = lru_cache(16)(self._decode)
        read = self._saved.bridge.config.files if self._saved.bridge else []
        faulty = [Path(fault.position.file) for fault in self._saved.faults]
        paths = dict.fromkeys(path.resolve() for path in (*setup.roots, *read, *faulty))
        self.files = [files.File(path) for path in paths if path.is_file()]
        self._own = setup.concrete.name if setup.concrete else ""
        names = languages(setup.path, setup.grammar)
        self._targets = {name: None if name == self._own else Target(setup, name) for name in names}
        self._coverage: Coverage | None = None
        self._assistant = Assistant(setup)

    def opening(self) -> dict[str, Any]:
        """What a page starts from. The files are read anew."""
        self._reread()
        setup = self._setup
        return {
            "title": setup.concrete.name if setup.concrete else setup.grammar.name,
            "files": [file.described() for file in self.files],
            "first": next(
                i for i, file in enumerate(self.files) if file.path == setup.roots[-1].resolve()
            ),
            "items": len(self.items),
            "patterns": for_javascript(),
            "example": _EXAMPLE if setup.grammar.infers(gft.decode(_EXAMPLE)) else "",
        }

    def view(self, texts: Texts, chosen: int | str, width: int | None = None) -> dict[str, Any]:
        """The rules' faults, and their result on an item of the treebank or on a typed one.

        The pictures of sentences are broken into rows of ``width`` pixels.
        """
        draft = self._draft(texts)
        answer: dict[str, Any] = {
            "faults": self._faults(draft.faults),
            "usable": bool(draft.bridge),
        }
        try:
            item = self.items[chosen] if isinstance(chosen, int) else self._typed(chosen)
            if draft.bridge and item is not None:
                tree, shown = view(draft.bridge, item, self._locate, width)
                own = shown.pop("said") | {"language": self._own, "own": True}
                shown["texts"] = [
                    target.said(tree, draft.bridge, draft.overlay) if target else own
                    for target in self._targets.values()
                ]
                answer["view"] = shown
        except GfudError as error:
            answer["error"] = error.cause
        return answer

    def check(self, texts: Texts) -> dict[str, Any]:
        """The faults again, with those that take longer to find than a picture takes to draw."""
        return {"faults": self._faults(self._draft(texts).findings)}

    def complete(self, texts: Texts, index: int, line: int, column: int) -> dict[str, Any]:
        """The names that can stand at a cursor, by the rules as they were last read."""
        self._assistant.subject = self._latest[1].subject or self._assistant.subject
        file = self.files[index].path
        start, candidates = self._assistant.complete(file, self._overlay(texts), line, column)
        return {"start": start, "candidates": [candidate._asdict() for candidate in candidates]}

    def coverage(self, texts: Texts) -> dict[str, Any]:
        """Work on through the treebank for a moment, and compare with the saved rules so far."""
        draft = self._draft(texts)
        rules = self._saved if self._saved.bridge else draft, draft
        if self._coverage is None or self._coverage.rules != rules:
            self._coverage = Coverage(self.items, *rules)
        self._coverage.advance(SLICE)
        return self._coverage.described()

    def save(self, texts: Texts, versions: Sequence[str]) -> list[str]:
        """Write the texts, unless a file is no longer at its version. Returns the new versions."""
        files.save(self.files, texts, versions)
        self._reread()
        return [self.files[i].version if i in texts else old for i, old in enumerate(versions)]

    def _reread(self) -> None:
        fresh = [files.File(file.path) for file in self.files]
        if [file.version for file in fresh] != [file.version for file in self.files]:
            self.files = fresh
            self._saved = EditedRules(self._setup, {})
            self._latest = ({}, self._saved)
        for target in filter(None, self._targets.values()):  # their files may have no tab
            target.forget()

    def _draft(self, texts: Texts) -> EditedRules:
        if not texts:
            return self._saved
        if texts != self._latest[0]:
            self._latest = (texts, EditedRules(self._setup, self._overlay(texts)))
        return self._latest[1]

    def _overlay(self, texts: Texts) -> dict[Path, str]:
        # NFC, as the file would be read after saving
        edited = {self.files[i].path: normalize("NFC", text) for i, text in texts.items()}
        return {file.path: file.text for file in self.files} | edited

    def _decode(self, text: str) -> Sentence | Ast | None:
        """CoNLL-U, an AST, or else a text to parse."""
        setup = self._setup
        item = next(either.split(normalize("NFC", text).splitlines(), "<typed>"), None)
        if not isinstance(item, gft.Line):
            return either.decode(item) if item else None
        first = item.text.replace("(", " ").split()[:1]
        is_tree = bool(first) and first[0] in setup.grammar.functions
        if setup.plain_text and setup.model and not is_tree:
            sentences = setup.model.tokenise(" ".join(text.split()), by_line=True)
            return next(setup.model.parse_all(sentences))
        if setup.concrete is None or is_tree:
            return gft.decode(item.text + " " + " ".join(text.splitlines()[item.position.line :]))
        return setup.concrete.parse(item.text, setup.category or setup.grammar.start)

    def _faults(self, faults: list[Fault]) -> list[dict[str, Any]]:
        """The errors first. A rule in a loop has its fault once for each turn, but is told once."""
        ordered = sorted(in_order(faults), key=lambda fault: fault.severity)[:MAX_LISTED]
        return [{"kind": f.severity, "cause": f.cause, **self._locate(f.position)} for f in ordered]

    def _locate(self, at: Position) -> dict[str, Any]:
        path = _resolved(at.file)
        index = next((i for i, file in enumerate(self.files) if file.path == path), None)
        return {"file": index, "name": Path(at.file).name, "line": at.line, "column": at.column}


@lru_cache(256)
def _resolved(file: str) -> Path:
    return Path(file).resolve()
