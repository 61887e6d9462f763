"""The Language Server Protocol's requests, each passed on to `gfud.editing`."""

from __future__ import annotations

import os
import sys
from pathlib import Path

from lsprotocol import types
from pygls.lsp.server import LanguageServer

from gfud import __version__
from gfud.editing.tokens import tokens
from gfud.lsp.projects import Setup
from gfud.lsp.workspace import Workspace, file_of

_COLOURS = {
    "comment": "comment",
    "feature": "property",
    "field": "decorator",
    "function": "function",
    "head": "keyword",
    "keyword": "keyword",
    "label": "type",
    "number": "number",
    "operator": "operator",
    "string": "string",
    "tag": "enumMember",
    "value": "enumMember",
    "variable": "variable",
}
_LEGEND = sorted(set(_COLOURS.values()))
_ICONS = {
    "category": types.CompletionItemKind.Class,
    "feature": types.CompletionItemKind.Property,
    "field": types.CompletionItemKind.Field,
    "file": types.CompletionItemKind.File,
    "function": types.CompletionItemKind.Function,
    "keyword": types.CompletionItemKind.Keyword,
    "string": types.CompletionItemKind.Text,
    "variable": types.CompletionItemKind.Variable,
}


def serve(given: Setup) -> None:
    """Talk to one client over standard input and output, until it leaves."""
    # Whatever else writes to standard output, as pgf may, must not get among the messages.
    with open(os.dup(sys.stdout.fileno()), "wb") as messages:
        os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
        create_server(given).start_io(sys.stdin.buffer, messages)


def create_server(given: Setup) -> LanguageServer:
    """A server whose files are checked with the ``given`` options."""
    # Whole texts: pygls cuts lines at more characters than the protocol does.
    sync = types.TextDocumentSyncKind.Full
    server = LanguageServer("gfud", __version__, text_document_sync_kind=sync)
    workspace = Workspace(server, given)

    def cursor(uri: str, position: types.Position) -> tuple[Path, dict[Path, str], int, int]:
        file = file_of(uri)
        lines = workspace.lines(file)
        overlay = {file: "\n".join(lines.lines)} | workspace.overlay
        return file, overlay, position.line, lines.column(position)

    @server.feature(types.TEXT_DOCUMENT_DID_OPEN)
    def opened(params: types.DidOpenTextDocumentParams) -> None:
        workspace.changed(params.text_document.uri)

    @server.feature(types.TEXT_DOCUMENT_DID_CHANGE)
    def edited(params: types.DidChangeTextDocumentParams) -> None:
        workspace.changed(params.text_document.uri)

    @server.feature(types.TEXT_DOCUMENT_DID_SAVE)
    def saved(params: types.DidSaveTextDocumentParams) -> None:
        workspace.changed(params.text_document.uri)

    @server.feature(types.TEXT_DOCUMENT_DID_CLOSE)
    def closed(params: types.DidCloseTextDocumentParams) -> None:
        workspace.changed()

    @server.feature(types.WORKSPACE_DID_CHANGE_WATCHED_FILES)
    def changed_on_disk(params: types.DidChangeWatchedFilesParams) -> None:
        workspace.changed()

    @server.feature(types.INITIALIZED)
    def watch(params: types.InitializedParams) -> None:
        able = server.client_capabilities.workspace
        watching = able.did_change_watched_files if able else None
        if watching and watching.dynamic_registration:
            watcher = types.FileSystemWatcher("**/*.{gf,pgf,labels,rules,yaml}")
            options = types.DidChangeWatchedFilesRegistrationOptions([watcher])
            wish = types.Registration("files", types.WORKSPACE_DID_CHANGE_WATCHED_FILES, options)
            server.client_register_capability(types.RegistrationParams([wish]))

    @server.feature(
        types.TEXT_DOCUMENT_COMPLETION, types.CompletionOptions(trigger_characters=[*'.=[<$"|'])
    )
    def completion(params: types.CompletionParams) -> types.CompletionList:
        file, _, line, column = at = cursor(params.text_document.uri, params.position)
        start, candidates = workspace.assistant(file).complete(*at)
        span = workspace.lines(file).range(line, start, column)
        items = [
            types.CompletionItem(
                label=name,
                kind=_ICONS.get(kind, types.CompletionItemKind.EnumMember),
                detail=detail or None,
                sort_text=f"{rank:04}",
                text_edit=types.TextEdit(span, name),
            )
            for rank, (name, kind, detail) in enumerate(candidates)
        ]
        return types.CompletionList(is_incomplete=True, items=items)

    @server.feature(types.TEXT_DOCUMENT_HOVER)
    def hover(params: types.HoverParams) -> types.Hover | None:
        file, _, line, _ = at = cursor(params.text_document.uri, params.position)
        if (answer := workspace.assistant(file).hover(*at)) is None:
            return None
        token, text = answer
        span = workspace.lines(file).range(line, token.start, token.end)
        return types.Hover(types.MarkupContent(types.MarkupKind.Markdown, text), span)

    @server.feature(types.TEXT_DOCUMENT_DEFINITION)
    def definition(params: types.DefinitionParams) -> list[types.Location]:
        at = cursor(params.text_document.uri, params.position)
        places = [(Path(p.file).resolve(), p) for p in workspace.assistant(at[0]).definition(*at)]
        return [types.Location(workspace.uri(f), workspace.lines(f).around(p)) for f, p in places]

    @server.feature(
        types.TEXT_DOCUMENT_SEMANTIC_TOKENS_FULL, types.SemanticTokensLegend(_LEGEND, [])
    )
    def colours(params: types.SemanticTokensParams) -> types.SemanticTokens:
        units = server.workspace.position_codec.client_num_units
        data: list[int] = []
        last_line = last_start = 0
        for number, line in enumerate(workspace.lines(file_of(params.text_document.uri)).lines):
            for token in (token for token in tokens(line) if token.kind in _COLOURS):
                start = units(line[: token.start])
                step = start - last_start * (number == last_line)
                colour = _LEGEND.index(_COLOURS[token.kind])
                data += [number - last_line, step, units(token.text), colour, 0]
                last_line, last_start = number, start
        return types.SemanticTokens(data)

    return server
