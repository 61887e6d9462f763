"""The open files, the projects that they belong to, and the checks that follow each edit.

Everything runs in one thread, as pgf needs. A check goes in short steps, between which the client's
messages are answered, and an edit makes it start anew.
"""

from __future__ import annotations

import asyncio
import logging
from pathlib import Path
from unicodedata import normalize

from lsprotocol import types
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path

from gfud.diagnose.check.checker import Overlay
from gfud.diagnose.check.checking import in_order
from gfud.diagnose.faults import Fault, Texts, short_path
from gfud.editing.assistant import Assistant
from gfud.errors import GfudError
from gfud.lsp.positions import Lines
from gfud.lsp.projects import Project, Setup, setup_of

PAUSE = 0.15
"""The seconds without a key before a check starts."""
_BREATH = 0.001
_OTHERS = (".gf", ".pgf", ".yaml", ".probs")
_SEVERITIES = {"error": types.DiagnosticSeverity.Error, "warning": types.DiagnosticSeverity.Warning}


class Workspace:
    """``given`` has the options of the command."""

    def __init__(self, server: LanguageServer, given: Setup) -> None:
        self._server = server
        self._given = given
        self._projects: dict[Setup, Project] = {}
        self._owners: dict[Path, Project] = {}
        self._unplaced: list[Fault] = []  # why a file has no project
        self._published: set[str] = set()
        self._task: asyncio.Task[None] | None = None

    @property
    def overlay(self) -> Overlay:
        """The text of each open file, as it would be read from disk."""
        documents = self._server.workspace.text_documents
        return {
            file: normalize("NFC", documents[uri].source).removeprefix("\ufeff")
            for file, uri in self._uris.items()
        }

    @property
    def _uris(self) -> dict[Path, str]:
        files = ((file_of(uri), uri) for uri in self._server.workspace.text_documents)
        return {file: uri for file, uri in files if file.suffix not in _OTHERS}

    def uri(self, file: Path) -> str:
        """A file's address; that by which the client has it open, if it does."""
        return self._uris.get(file) or file.as_uri()

    def lines(self, file: Path) -> Lines:
        """A file's lines, open or not."""
        workspace, uri = self._server.workspace, self._uris.get(file)
        text = workspace.text_documents[uri].source if uri else None
        return Lines(file, text, workspace.position_codec)

    def assistant(self, file: Path) -> Assistant:
        """What knows the file's grammar, if there is one."""
        try:
            project = self._owners.get(file) or self._project(file, self.overlay)
        except (GfudError, OSError):  # the check says why
            return Assistant()
        return project.prepared(self.overlay)

    def changed(self, uri: str | None = None) -> None:
        """Check all that is open, soon; first the project of the file that has changed."""
        if self._task:
            self._task.cancel()
        self._task = asyncio.get_running_loop().create_task(self._check(uri))
        self._task.add_done_callback(self._ended)

    def _project(self, file: Path, overlay: Overlay) -> Project:
        setup = setup_of(file, self._given, overlay)
        self._owners[file] = self._projects.setdefault(setup, Project(setup))
        return self._owners[file]

    async def _check(self, uri: str | None) -> None:
        await asyncio.sleep(PAUSE)
        overlay, first = self.overlay, uri and file_of(uri)
        self._owners, self._unplaced = {}, []
        for file in sorted(overlay, key=lambda file: file != first):
            try:
                self._project(file, overlay)
            except GfudError as error:
                self._unplaced.append(Texts().of_error(error, "error", "rule", str(file)))
        self._projects = {project.setup: project for project in self._owners.values()}
        if not self._projects:
            self._publish()
        for project in [*self._projects.values()]:
            for news in project.check(overlay):
                if news:
                    self._publish()
                await asyncio.sleep(_BREATH)

    def _ended(self, task: asyncio.Task[None]) -> None:
        if not task.cancelled() and (error := task.exception()):
            logging.getLogger(__name__).error("the check failed", exc_info=error)
            message = f"gfud could not check the rules: {error!r}"
            self._server.window_show_message(
                types.ShowMessageParams(types.MessageType.Error, message)
            )

    def _publish(self) -> None:
        opened = self._uris
        by_file: dict[Path, list[Fault]] = {file: [] for file in opened}
        groups = [
            (p.faults, [f for f in opened if self._owners.get(f) is p])
            for p in self._projects.values()
        ]
        groups.append((self._unplaced, [file for file in opened if file not in self._owners]))
        for faults, files in groups:
            for fault in faults:
                file = Path(fault.position.file).resolve()
                there = file in opened or (file.is_file() and file.suffix != ".pgf")
                if there:
                    by_file.setdefault(file, []).append(fault)
                # What stops the check, or has no file to be seen in, is shown where the user is.
                if not there or (fault.severity == "error" and file.suffix in _OTHERS):
                    at = fault.position._replace(file=short_path(fault.position.file))
                    for own in files:
                        moved = fault._replace(
                            position=at._replace(file=str(own), line=1, column=1)
                        )
                        by_file[own].append(moved._replace(cause=f"{at}: {fault.cause}"))
        lists = {self.uri(file): self._diagnostics(file, found) for file, found in by_file.items()}
        for uri in (*lists, *self._published.difference(lists)):
            document = self._server.workspace.text_documents.get(uri)
            version = document.version if document else None
            params = types.PublishDiagnosticsParams(uri, lists.get(uri, []), version)
            self._server.text_document_publish_diagnostics(params)
        self._published = set(lists)

    def _diagnostics(self, file: Path, faults: list[Fault]) -> list[types.Diagnostic]:
        lines = self.lines(file)
        return [
            types.Diagnostic(
                range=lines.around(fault.position),
                message=fault.cause,
                severity=_SEVERITIES[fault.severity],
                code=fault.kind,
                source="gfud",
            )
            for fault in in_order(faults)
        ]


def file_of(uri: str) -> Path:
    """The file at an address. A buffer that was never saved counts as one in the working folder."""
    return Path(to_fs_path(uri) or uri.replace("/", "_")).resolve()
