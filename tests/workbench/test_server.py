"""The server's answers, through Flask's test client: no socket is opened but in the last test."""

import re
import socket

import pytest
from support import sentence
from toy import LABELS

from gfud import Model, SetupError, conllu, gft
from gfud.workbench.edited import Setup
from gfud.workbench.server import HOST, create_app, listen
from gfud.workbench.session import Session

BASE = "http://127.0.0.1:8642"


class Bench:
    def __init__(self, grammar=None, items=()):
        self.session = Session(Setup(grammar), items)
        self.client = create_app(self.session, 8642).test_client()
        self.opening = self.ask("open")
        self.text = self.opening["files"][0]["text"]
        self.versions = [file["version"] for file in self.opening["files"]]

    def ask(self, route, status=200, headers=None, **question):
        response = self.client.post(f"/api/{route}", json=question, base_url=BASE, headers=headers)
        assert response.status_code == status, response.json
        return response.json

    def coverage(self, text):
        while not (answer := self.ask("coverage", texts={0: text}))["finished"]:
            pass
        return answer


@pytest.fixture
def bench(project):
    return Bench(project / "Toy.gf", list(conllu.load(project / "bank.conllu")))


def test_a_word_has_its_node_and_its_rule(bench):
    view = bench.ask("view", chosen=0)["view"]
    black = view["panels"][0]["words"]["2"]
    assert view["nodes"][black["node"]]["name"] == "black_AP : AP"
    assert bench.text.split("\n")[black["rules"][0]["line"] - 1] == "AdjCN   amod head"
    assert [t["text"] for t in view["texts"]] == ["the black cat sleeps", "the bleck cat sleeps"]


@pytest.mark.parametrize(
    "typed",
    [
        "we sleep",
        "UseCl PPos\n  (PredVP (UsePron we_Pron) (UseV sleep_V))",
        "1 we we PRON _ _ 2 nsubj _ _\n2 sleep sleep VERB _ _ 0 root _ _",
    ],
)
def test_typed_input_is_told_by_content(bench, typed):
    view = bench.ask("view", chosen=typed)["view"]
    assert view["tree"] == "UseCl PPos (PredVP (UsePron we_Pron) (UseV sleep_V))"


@pytest.mark.parametrize(
    ("typed", "cause"),
    [("UseV", "takes 1 argument"), ("we we", "cannot parse"), ("1\tx", "10 columns")],
)
def test_bad_input_gets_its_cause(bench, typed, cause):
    assert cause in bench.ask("view", chosen=typed)["error"]


def test_faulty_rules_are_located_and_the_rest_apply(bench):
    answer = bench.ask("view", texts={0: "\nPredVPP x head\nUseV [\n" + bench.text}, chosen=1)
    assert sorted((fault["file"], fault["line"]) for fault in answer["faults"]) == [(0, 2), (0, 3)]
    assert answer["view"]["lost"] == []


def test_it_opens_on_broken_rules(project):
    (project / "Toy.labels").write_text("for x in a, b\n")
    assert "has no end" in Bench(project / "Toy.gf").ask("view", chosen="")["faults"][0]["cause"]


def test_coverage_tells_what_an_edit_changed(bench):
    answer = bench.coverage("disable AdjCN\n" + bench.text)
    assert (answer["saved"]["interpreted"], answer["now"]["interpreted"]) == (92.31, 76.92)
    assert [(r["index"], r["trend"]) for r in answer["changed"]["rows"]] == [
        (0, "worse"),
        (3, "worse"),
    ]
    assert [row["index"] for row in answer["lossy"]["rows"]] == [0, 2, 3]
    assert bench.coverage("-- a comment\n" + bench.text)["changed"]["count"] == 0


def test_the_coverage_of_asts_is_their_labelled_words(project):
    bench = Bench(project / "Toy.gf", gft.loads("CompAP big_AP\nUseV cat_CN"))
    answer = bench.coverage('CompAP head {"are"} cop head\n' + bench.text)
    assert (answer["saved"]["interpreted"], answer["now"]["interpreted"]) == (50, 100)
    assert [(row["index"], row["trend"]) for row in answer["changed"]["rows"]] == [(0, "better")]


def test_only_save_writes_and_it_keeps_line_ends(project):
    path = project / "Toy.labels"
    path.write_bytes(b"PredVP nsubj head\r\n")
    bench, texts = Bench(project / "Toy.gf"), {0: "-- å\nPredVP nsubj head\n"}
    before = {file: file.read_bytes() for file in project.iterdir()}
    bench.ask("view", texts=texts, chosen="cat_CN")
    assert {file: file.read_bytes() for file in project.iterdir()} == before
    versions = bench.ask("save", texts=texts, versions=bench.versions)["versions"]
    before[path] = "-- å\r\nPredVP nsubj head\r\n".encode()
    assert {file: file.read_bytes() for file in project.iterdir()} == before
    bench.ask("save", texts={0: ""}, versions=versions)
    assert path.read_bytes() == b""


def test_another_editors_change_is_not_overwritten(bench, project):
    (project / "Toy.labels").write_text("-- theirs\n")
    bench.ask("open")  # in a second page
    answer = bench.ask("save", 409, texts={0: "-- mine\n"}, versions=bench.versions)
    assert "changed on disk" in answer["error"]
    assert (project / "Toy.labels").read_text() == "-- theirs\n"


def test_shipped_files_are_never_written(monkeypatch):
    monkeypatch.setattr("gfud.workbench.files.written_whole", None)
    bench = Bench()
    assert all("gfud init" in file["locked"] for file in bench.opening["files"])
    assert "gfud init" in bench.ask("save", 409, texts={0: ""}, versions=bench.versions)["error"]
    assert len(bench.ask("view", chosen=bench.opening["example"])["view"]["texts"]) == 3


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "example.test:8642"},
        {"Host": "127.0.0.1:1"},
        {"Origin": "http://example.test"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
    ],
)
def test_other_hosts_and_origins_are_refused(bench, project, headers):
    bench.ask("save", 403, headers, texts={0: ""}, versions=bench.versions)
    assert (project / "Toy.labels").read_text() == bench.text


@pytest.mark.parametrize(
    "texts", [{"../x": ""}, {"1": ""}, {"0": 1}, {"0": "\ud800"}, {"0": "\0"}, []]
)
def test_malformed_requests_are_refused(bench, texts):
    bench.ask("save", 400, texts=texts, versions=bench.versions)


def test_a_form_is_no_request(bench):
    assert bench.client.post("/api/open", data="{}", base_url=BASE).status_code == 415


def test_it_listens_on_loopback_and_says_when_the_port_is_taken(bench):
    with socket.create_server((HOST, 0)) as taken, pytest.raises(SetupError, match="in use"):
        listen(bench.session, taken.getsockname()[1])
    with listen(bench.session, 0) as server:
        assert server.socket.getsockname()[0] == "127.0.0.1"


def test_another_language_is_said_by_its_own_rules_as_they_are_edited(project):
    (project / "Toy.labels").write_text(LABELS)
    (project / "ToySco.labels").write_text('rewrite w[form=cat] => set w form="baudrons"\n')
    bench, tree = Bench(project / "Toy.gf"), "AdjCN black_AP cat_CN"
    shared = bench.text + 'rewrite w[form=bleck] => set w form="blaik"'
    for texts, said in [({}, "bleck baudrons"), ({0: shared}, "blaik baudrons")]:
        view = bench.ask("view", texts=texts, chosen=tree)["view"]
        assert [text["text"] for text in view["texts"]] == ["black cat", said]


def test_strings_inflect_and_are_marked_in_every_language():
    tree = 'DetCN (DetQuant DefArt NumPl) (UseN (StrN "glorby"))'
    view = Bench().ask("view", chosen=tree)["view"]
    assert view["marks"] == {"string": 1}
    assert view["texts"][0]["text"] == "the glorbies"
    assert all('<mark class="string"' in text["html"] for text in view["texts"])


def test_a_paradigm_that_does_not_compile_is_left_out():
    bench = Bench()
    texts = {1: "paradigm StrN w = mkNoun w\n" + bench.opening["files"][1]["text"]}
    answer = bench.ask("view", texts=texts, chosen='UseN (StrN "glorb")')
    assert "the paradigm does not compile" in answer["faults"][0]["cause"]
    assert answer["view"]["text"] == "glorb"


def test_a_long_sentence_is_broken_at_the_width_of_the_pane(project):
    long = sentence("cat cat NOUN 0 root" + " ; black black ADJ 1 amod" * 20)
    view = Bench(project / "Toy.gf", [long]).ask("view", chosen=0, width=400)["view"]
    assert int(re.search(r'width="(\d+)"', view["panels"][0]["svg"])[1]) <= 400


@pytest.mark.parametrize("cursor", [{"file": 9}, {"line": -1}, {"column": "1"}, {"line": None}])
def test_a_cursor_must_be_in_an_open_file(bench, cursor):
    bench.ask("complete", 400, **{"file": 0, "line": 0, "column": 0} | cursor)


def test_typed_text_goes_to_the_trained_parser_if_asked():
    setup = Setup()
    setup.model, setup.plain_text = Model.load("en"), True
    answer = Session(setup).view({}, "Researchers found a cave.")["view"]
    assert answer["returns"] and "researcher_N" in answer["tree"]
