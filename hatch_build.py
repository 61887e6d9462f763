"""Compiles the built-in grammar into the wheel, so that a first run does not have to."""

import os
import sys
import tempfile
from pathlib import Path
from typing import Any
from unittest.mock import patch

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class Precompile(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._scratch = tempfile.TemporaryDirectory()
        if version == "editable":  # its grammar is about to be edited
            return
        folder, cache = (Path(self._scratch.name, name) for name in ("precompiled", "cache"))
        with (
            patch.object(sys, "path", [self.root, *sys.path]),
            patch.dict(os.environ, GFUD_CACHE=str(cache)),
        ):
            from gfud.compiler.cache import precompile

            grammars = Path(self.root, "grammars")
            for language in sorted(grammars.glob("Gfud?*.gf")):
                precompile(language, grammars / "Gfud.probs", folder)
        build_data["force_include"][str(folder)] = "gfud/precompiled"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._scratch.cleanup()
