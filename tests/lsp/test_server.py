"""`gfud lsp` as an editor meets it: pygls's client talks to the real command over stdio."""

import asyncio
import sys
from functools import wraps

import pytest
from lsprotocol import types as lsp
from pygls.lsp.client import LanguageClient
from toy import write_toy

PATIENCE = 60  # seconds


class Editor:
    """Positions are marked by ‸ in the text."""

    def __init__(self, folder):
        self.folder, self.faults, self.version = folder, {}, 0
        self.client = LanguageClient("test", "1")
        self.news = asyncio.Event()

        @self.client.feature(lsp.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)
        def published(params):
            self.faults[params.uri] = list(params.diagnostics)
            self.news.set()

    async def start(self, *options):
        await self.client.start_io(sys.executable, "-m", "gfud", "lsp", *options)
        params = lsp.InitializeParams(lsp.ClientCapabilities(), root_uri=self.folder.as_uri())
        self.able = (await self.client.initialize_async(params)).capabilities
        self.client.initialized(lsp.InitializedParams())

    async def stop(self):
        await self.client.shutdown_async(None)
        self.client.exit(None)
        await self.client.stop()

    def uri(self, name):
        return (self.folder / name).as_uri()

    def open(self, name, text=None):
        text = (self.folder / name).read_text() if text is None else text
        item = lsp.TextDocumentItem(self.uri(name), "gfud", 0, text)
        self.client.text_document_did_open(lsp.DidOpenTextDocumentParams(item))

    def type(self, name, text):
        """Replace the text, and return the arguments that name the cursor."""
        self.version += 1
        document = lsp.VersionedTextDocumentIdentifier(self.version, self.uri(name))
        change = lsp.TextDocumentContentChangeWholeDocument(text.replace("‸", ""))
        self.client.text_document_did_change(lsp.DidChangeTextDocumentParams(document, [change]))
        *above, last = text.partition("‸")[0].split("\n")
        position = lsp.Position(len(above), len(last.encode("utf-16-le")) // 2)
        return {"text_document": lsp.TextDocumentIdentifier(self.uri(name)), "position": position}

    async def until(self, name, test):
        """The file's faults, once they pass a test."""
        while self.uri(name) not in self.faults or not test(self.faults[self.uri(name)]):
            await self.news.wait()
            self.news.clear()
        return self.faults[self.uri(name)]

    async def fault(self, name, words):
        faults = await self.until(name, lambda faults: any(words in f.message for f in faults))
        return next(fault for fault in faults if words in fault.message)

    async def gone(self, name, words):
        await self.until(name, lambda faults: all(words not in f.message for f in faults))

    async def complete(self, name, text):
        params = lsp.CompletionParams(**self.type(name, text))
        return (await self.client.text_document_completion_async(params)).items

    async def hover(self, name, text):
        return await self.client.text_document_hover_async(lsp.HoverParams(**self.type(name, text)))

    async def definition(self, name, text):
        params = lsp.DefinitionParams(**self.type(name, text))
        return await self.client.text_document_definition_async(params)


@pytest.fixture
def editor(tmp_path):
    write_toy(tmp_path)
    (tmp_path / "ToyEng.labels").write_text("word CN .Pl => Number=Plur\n")
    return Editor(tmp_path)


def session(test):
    """Run a test between the start and the end of a server."""

    async def run(editor):
        await editor.start()
        try:
            await asyncio.wait_for(test(editor), PATIENCE)
        finally:
            await editor.stop()

    return wraps(test)(lambda editor: asyncio.run(run(editor)))


def span(found):
    return found.range.start.line, found.range.start.character, found.range.end.character


@session
async def test_faults_come_and_go_as_one_types(editor):
    editor.open("ToyEng.labels")
    missing = await editor.fault("ToyEng.labels", '"there" of ExistNP')
    assert (missing.code, missing.severity) == ("unlabelled", lsp.DiagnosticSeverity.Warning)

    # Columns are in UTF-16 units, of the text as it is typed: here with a combining mark.
    editor.type("ToyEng.labels", 'word {"🐈", "o\u0308"} => Numbr=Sing\nPredVp nsubj head\n')
    assert span(await editor.fault("ToyEng.labels", "did you mean Number?")) == (0, 21, 26)
    error = await editor.fault("ToyEng.labels", "did you mean PredVP?")
    assert (span(error), error.severity) == ((1, 0, 6), lsp.DiagnosticSeverity.Error)

    editor.type("ToyEng.labels", 'ExistNP head {"there"} expl head\n')
    await editor.gone("ToyEng.labels", "PredVP?")
    await editor.gone("ToyEng.labels", '"there" of ExistNP')
    assert (editor.folder / "ToyEng.labels").read_text() == "word CN .Pl => Number=Plur\n"


@session
async def test_completion_hover_definition_and_colours(editor):
    editor.open("ToyEng.labels")
    [item] = await editor.complete("ToyEng.labels", "-- 🐈\nAdjC‸")
    assert (item.label, item.detail, span(item.text_edit)) == ("AdjCN", "AP -> CN -> CN", (1, 0, 4))

    hover = await editor.hover("ToyEng.labels", "Adj‸CN amod head")
    assert "AdjCN : AP -> CN -> CN" in hover.contents.value
    assert "ADJ   amod" in hover.contents.value
    assert await editor.hover("ToyEng.labels", "-- Adj‸CN") is None

    places = await editor.definition("ToyEng.labels", "Adj‸CN amod head")
    assert [place.uri for place in places] == [editor.uri("Toy.gf"), editor.uri("ToyEng.gf")]
    for place, name in zip(places, ("Toy.gf", "ToyEng.gf"), strict=True):
        line, start, end = span(place)
        assert (editor.folder / name).read_text().split("\n")[line][start:end] == "AdjCN"

    document = editor.type("ToyEng.labels", 'AdjCN amod head\nword {"🐈"} => X')["text_document"]
    params = lsp.SemanticTokensParams(document)
    data = (await editor.client.text_document_semantic_tokens_full_async(params)).data
    names = editor.able.semantic_tokens_provider.legend.token_types
    assert [(*data[i : i + 3], names[data[i + 3]]) for i in range(0, len(data), 5)] == [
        *[(0, 0, 5, "function"), (0, 6, 4, "type"), (0, 5, 4, "keyword")],
        *[
            (1, 0, 4, "keyword"),
            (0, 6, 4, "string"),
            (0, 6, 2, "operator"),
            (0, 3, 1, "enumMember"),
        ],
    ]


@session
async def test_an_included_file_is_checked_with_the_file_that_includes_it(editor):
    (editor.folder / "parts").mkdir()
    (editor.folder / "parts/nouns.labels").write_text("")
    (editor.folder / "ToyEng.labels").write_text('let C = CN\ninclude "parts/nouns.labels"\n')
    editor.open("parts/nouns.labels", "word $C .Plur => Number=Plur\n")
    assert span(await editor.fault("parts/nouns.labels", "no field of CN has Plur")) == (0, 9, 13)
    [place] = await editor.definition("parts/nouns.labels", "word $‸C => NOUN")
    assert (place.uri, span(place)) == (editor.uri("ToyEng.labels"), (0, 4, 5))


@session
async def test_a_changed_grammar_is_loaded_anew(editor):
    source = editor.folder / "Toy.gf"
    sound = source.read_text()
    editor.open("ToyEng.labels", "Twice head\n")
    await editor.fault("ToyEng.labels", "unknown function or category Twice")
    for text, words in [("Twice : VP -> Vp ;", "unknown category Vp"), ("Twice : VP -> VP ;", "")]:
        source.write_text(sound.replace("Idle :", f"{text} Idle :"))
        event = lsp.FileEvent(source.as_uri(), lsp.FileChangeType.Changed)
        editor.client.workspace_did_change_watched_files(lsp.DidChangeWatchedFilesParams([event]))
        if words:  # at its own place, and where the user is
            await editor.fault("Toy.gf", words)
            await editor.fault("ToyEng.labels", words)
    await editor.gone("ToyEng.labels", "Vp")
    assert [item.label for item in await editor.complete("ToyEng.labels", "Twi‸")] == ["Twice"]


@session
async def test_rewrite_rules_need_no_grammar(editor):
    editor.open("new.rules", "# objects\nrewrite w=dobj => label w obj\n")
    assert span(await editor.fault("new.rules", "a comment starts with --")) == (0, 0, 1)
    items = await editor.complete("new.rules", "rewrite w=dobj => label w ob‸")
    assert [item.label for item in items] == ["obj", "obl"]
    document = lsp.TextDocumentIdentifier(editor.uri("new.rules"))
    editor.type("new.rules", "oops")
    await editor.fault("new.rules", "unknown statement oops")
    editor.client.text_document_did_close(lsp.DidCloseTextDocumentParams(document))
    await editor.until("new.rules", lambda faults: not faults)


@session
async def test_a_faulty_project_file_is_a_fault_and_the_server_goes_on(editor):
    (editor.folder / "gfud.yaml").write_text("gramar: Toy.gf\n")
    editor.open("ToyEng.labels")
    await editor.fault("ToyEng.labels", "did you mean grammar?")
    assert "Number" in [
        item.label for item in await editor.complete("ToyEng.labels", "word CN => N‸")
    ]
