"""An AST in the grammar's other languages, each by its own rules as they are being edited."""

from __future__ import annotations

from pathlib import Path

from gfud.bridge.facade import Bridge
from gfud.bridge.translation import UNTRANSLATED, translated
from gfud.errors import GfudError
from gfud.render import wording
from gfud.trees import Ast
from gfud.workbench.edited import EditedRules, Setup


class Target:
    """One other language. Its rules are read anew only when one of its own files has changed."""

    def __init__(self, setup: Setup, name: str) -> None:
        self.name = name
        self._setup: Setup | None = None
        self._rules: EditedRules | None = None
        self._texts: dict[Path, str] = {}
        self._failure = ""
        try:
            self._setup = Setup(setup.path, name, probs=setup.probs)
        except GfudError as error:
            self._failure = f"{error.position}: {error.cause}"

    def forget(self) -> None:
        """Read the files again, when next asked."""
        self._rules = None

    def said(self, tree: Ast, source: Bridge, overlay: dict[Path, str]) -> dict[str, str]:
        """The text, plain and with its untranslated words marked, or why there is none."""
        try:
            sentence = translated(tree, source, self._bridge(overlay))
        except GfudError as error:
            return {"language": self.name, "error": error.cause}
        strings = [word.id for word in sentence.words if word.misc_value(UNTRANSLATED)]
        html = wording.words(sentence, wording.marked("string", strings))
        return {"language": self.name, "text": sentence.text, "html": html}

    def _bridge(self, overlay: dict[Path, str]) -> Bridge:
        if self._setup is None:
            raise GfudError(self._failure)
        if not (self._rules and self._rules.bridge and self._own(overlay) == self._texts):
            self._rules = EditedRules(self._setup, overlay)
            self._texts = self._own(overlay)
        if self._rules.bridge is None:
            raise GfudError(f"its rules cannot be read: {self._rules.faults[0].cause}")
        return self._rules.bridge

    def _own(self, overlay: dict[Path, str]) -> dict[Path, str]:
        files = self._rules.bridge.config.files if self._rules and self._rules.bridge else []
        return {file: overlay[file] for file in files if file in overlay}
