"""What a workbench holds: its files, its treebank, and the drafts that the page has asked about.

The page sends its unsaved texts with every question, so two pages never disturb each other.
"""

from __future__ import annotations

import time
from collections import Counter
from collections.abc import Mapping, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any
from unicodedata import normalize

from gfud.errors import GfudError, InputError, Position, SetupError
from gfud.evaluate.roundtrip import Scores
from gfud.formats import either, gft
from gfud.grammar import Concrete
from gfud.grammar.loading import languages, load
from gfud.trees import Ast, Sentence
from gfud.workbench import files
from gfud.workbench.edited import EditedRules, Outcome, Setup
from gfud.workbench.view import view

Texts = Mapping[int, str]
"""The unsaved texts, by the index of their file."""

SLICE = 0.05
"""The seconds of work on the treebank that one request does; an edit waits no longer."""
MAX_LISTED = 200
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
        faulty = [Path(f.position.file) for f in self._saved.faults if f.position]
        paths = dict.fromkeys(path.resolve() for path in (*setup.roots, *read, *faulty))
        self.files = [files.File(path) for path in paths if path.is_file()]
        self._languages = {
            name: self._language(name) for name in languages(setup.path, setup.grammar)
        }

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
            "example": _EXAMPLE if setup.grammar.infers(gft.decode(_EXAMPLE)) else "",
        }

    def view(self, texts: Texts, chosen: int | str) -> dict[str, Any]:
        """The rules' faults, and their result on an item of the treebank or on a typed one."""
        draft = self._draft(texts)
        faults = [("error", f) for f in draft.faults] + [("warning", w) for w in draft.warnings]
        answer: dict[str, Any] = {
            "faults": [
                {"kind": kind, "cause": cause, **self._locate(at or Position(""))}
                # A rule in a loop has its fault once for each turn.
                for kind, cause, at in dict.fromkeys((k, f.cause, f.position) for k, f in faults)
            ][:MAX_LISTED],
            "usable": draft.bridge is not None,
        }
        try:
            item = self.items[chosen] if isinstance(chosen, int) else self._typed(chosen)
            if draft.bridge and item is not None:
                tree, answer["view"] = view(draft.bridge, item, self._locate)
                answer["view"]["texts"] = [self._text(name, tree) for name in self._languages]
        except GfudError as error:
            answer["error"] = error.cause
        return answer

    def coverage(self, texts: Texts) -> dict[str, Any]:
        """Work on through the treebank for a moment, and compare with the saved rules so far."""
        draft, end = self._draft(texts), time.monotonic() + SLICE
        saved = self._saved if self._saved.bridge else draft
        pairs: list[tuple[Outcome, Outcome]] = []
        worked = False
        for index, item in enumerate(self.items if draft.bridge else ()):
            if index not in draft.outcomes or index not in saved.outcomes:
                if worked and time.monotonic() > end:
                    break
                worked = True
            pairs.append((saved.outcome(index, item), draft.outcome(index, item)))
        changed = [i for i, (old, new) in enumerate(pairs) if old.digest != new.digest]
        trends = {i: _trend(*pairs[i]) for i in changed}
        changed.sort(key=lambda i: ("worse", "better", "other").index(trends[i]))
        lossy = [i for i, (_, new) in enumerate(pairs) if _is_lossy(new)]
        return {
            "done": len(pairs),
            "finished": len(pairs) == len(self.items) or not draft.bridge,
            "saved": _measures([old for old, _ in pairs]),
            "now": _measures([new for _, new in pairs]),
            "changed": self._listed(changed, trends),
            "lossy": self._listed(lossy, {}),
        }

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

    def _draft(self, texts: Texts) -> EditedRules:
        if not texts:
            return self._saved
        if texts != self._latest[0]:
            # NFC, as the file would be read after saving
            overlay = {file.path: file.text for file in self.files}
            overlay |= {self.files[i].path: normalize("NFC", text) for i, text in texts.items()}
            self._latest = (texts, EditedRules(self._setup, overlay))
        return self._latest[1]

    def _decode(self, text: str) -> Sentence | Ast | None:
        """CoNLL-U, an AST, or else a text for the grammar to parse."""
        setup = self._setup
        item = next(either.split(normalize("NFC", text).splitlines(), "<typed>"), None)
        if not isinstance(item, gft.Line):
            return either.decode(item) if item else None
        first = item.text.replace("(", " ").split()[:1]
        if setup.concrete is None or (first and first[0] in setup.grammar.functions):
            return gft.decode(item.text + " " + " ".join(text.splitlines()[item.position.line :]))
        return setup.concrete.parse(item.text, setup.category or setup.grammar.start)

    def _language(self, name: str) -> Concrete | str:
        """A language of the grammar, or why it cannot be had."""
        setup = self._setup
        if name in setup.grammar.languages:
            return Concrete(setup.grammar, name)
        try:
            return load(setup.path, name, setup.probs)[1] or "it has no concrete syntax"
        except SetupError as error:
            return f"{error.position}: {error.cause}"

    def _text(self, name: str, tree: Ast) -> dict[str, str]:
        concrete = self._languages[name]
        if isinstance(concrete, str):
            return {"language": name, "error": concrete}
        try:
            return {"language": name, "text": concrete.linearize(tree)}
        except InputError as error:
            return {"language": name, "error": error.cause}

    def _locate(self, at: Position) -> dict[str, Any]:
        path = _resolved(at.file)
        index = next((i for i, file in enumerate(self.files) if file.path == path), None)
        return {"file": index, "name": Path(at.file).name, "line": at.line, "column": at.column}

    def _listed(self, indices: list[int], trends: Mapping[int, str]) -> dict[str, Any]:
        rows = [
            {"index": i, "text": _caption(self.items[i]), "trend": trends.get(i, "")}
            for i in indices[:MAX_LISTED]
        ]
        return {"count": len(indices), "rows": rows}


@lru_cache(256)
def _resolved(file: str) -> Path:
    return Path(file).resolve()


def _caption(item: Sentence | Ast) -> str:
    return (item.text if isinstance(item, Sentence) else str(item))[:200]


def _is_lossy(outcome: Outcome) -> bool:
    counts = outcome.counts
    return counts["interpreted"] < counts["words"] or bool(counts["refused"])


def _trend(old: Outcome, new: Outcome) -> str:
    return "other" if new.merit == old.merit else "better" if new.merit > old.merit else "worse"


def _measures(outcomes: list[Outcome]) -> dict[str, float | None]:
    keys = ("words", "interpreted", "sent", "returned", "matched")
    counts = Counter({key: sum([outcome.counts[key] for outcome in outcomes]) for key in keys})
    summary = Scores(counts).summary(0)
    round_trip = summary["round_trip"] if counts["sent"] else None
    return {"interpreted": summary["interpreted"], "round_trip": round_trip}
