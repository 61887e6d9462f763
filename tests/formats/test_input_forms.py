"""Files as people have them give the clean file's result."""

import gzip
import lzma
import pickle
import unicodedata

import pytest
import toy
from support import arcs, built_in, sentence

from gfud import Bridge
from gfud.errors import ConfigError, InputError
from gfud.evaluate.roundtrip import round_trip
from gfud.formats import conllu, gft
from gfud.formats.decoding import legacy_encoding, read_text
from gfud.rewrite.versions import as_v2

TEXT = "kött och räkor\n\nså\n"
FORMS = {
    "mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "bare utf-16": lambda text: text.encode("utf-16-be"),
    "utf-32": lambda text: text.encode("utf-32"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "no last line end": lambda text: text.rstrip().encode(),
    "decomposed": lambda text: unicodedata.normalize("NFD", text).encode(),
}
TREE = "DetCN the_Det 'kött_CN'"


@pytest.mark.parametrize("encoding", [None, "cp1252"])
@pytest.mark.parametrize("form", FORMS)
def test_unicode_is_known_by_its_content(tmp_path, form, encoding):
    for pack in (bytes, gzip.compress):
        (tmp_path / "f").write_bytes(pack(FORMS[form](TEXT)))
        assert read_text(tmp_path / "f", encoding) == TEXT


@pytest.mark.parametrize(
    ("encoding", "text"), [("cp1252", "kött €\n"), ("gbk", "猫\n"), ("iso2022_jp", "猫\n")]
)
@pytest.mark.parametrize("start", ["", "x\n" * 100_000], ids=["early", "late"])
def test_legacy_encodings(tmp_path, encoding, text, start):
    (tmp_path / "f").write_bytes((start + text).encode(encoding))
    assert read_text(tmp_path / "f", encoding) == start + text


@pytest.mark.parametrize("encoding", ["cp1252", "gbk", "utf-16"])
def test_the_option_leaves_unicode_configurations_alone(tmp_path, encoding):
    (tmp_path / "f").write_text(TEXT, "utf-8")
    with legacy_encoding(encoding):
        assert read_text(tmp_path / "f", error=ConfigError) == TEXT


def test_colours_are_dropped_and_other_archives_named(tmp_path):
    (tmp_path / "f").write_text("a \x1b[01;31m\x1b[Kcat\x1b[m\x1b[K\n")
    assert read_text(tmp_path / "f") == "a cat\n"
    (tmp_path / "f").write_bytes(lzma.compress(b"cat"))
    with pytest.raises(InputError, match="packed with xz"):
        read_text(tmp_path / "f")


def test_the_option_is_named_only_where_there_is_one(tmp_path):
    (tmp_path / "f").write_bytes(TEXT.encode("latin-1"))
    with pytest.raises(ConfigError, match="text; save it as UTF-8"):
        read_text(tmp_path / "f", error=ConfigError)
    with legacy_encoding(None), pytest.raises(ConfigError, match="--encoding"):
        read_text(tmp_path / "f", error=ConfigError)


@pytest.mark.parametrize("name", ["Toy.labels", "ToyEng.gf", "Toy.probs", "gfud.yaml", "trees"])
def test_the_option_mends_any_file_that_it_is_named_for(gfud, tmp_path, name):
    toy.write_toy(tmp_path, "rewrite w[form=kött] => set w lemma=räka")
    (tmp_path / "Toy.probs").write_text("kött_CN 0.5\n", "utf-8")
    (tmp_path / "gfud.yaml").write_text("grammar: Toy.gf  # kött\n", "utf-8")
    (tmp_path / "trees").write_text(TREE, "utf-8")
    text = (tmp_path / name).read_text("utf-8").replace("""'кот_CN' = noun "кот" ;""", "")
    (tmp_path / name).write_text(text, "cp1252")
    message = gfud("gf2ud", "trees", status=1 if name == "trees" else 2).stderr
    assert name in message and "--encoding" in message
    assert "\tkött\träka\t" in gfud("gf2ud", "trees", "--encoding", "cp1252").stdout


@pytest.mark.parametrize("form", FORMS)
def test_grammars_and_configurations(tmp_path, form):
    path = toy.write_toy(tmp_path, "rewrite w[form=kött] => set w lemma=räka")
    for file in tmp_path.iterdir():
        file.write_bytes(FORMS[form](file.read_text("utf-8")))
    word = Bridge(path).gf2ud(TREE).words[1]
    assert (word.form, word.lemma) == ("kött", "räka")


def test_a_packed_pgf_and_a_bridge_that_outlives_its_files(tmp_path):
    packed = tmp_path / "Toy.pgf.gz"
    packed.write_bytes(gzip.compress(toy.toy(tmp_path).grammar.content))
    (tmp_path / "Toy.probs").write_text("cat_CN 0.5\n")
    pickled = pickle.dumps(Bridge(packed))
    for file in tmp_path.iterdir():
        file.unlink()
    bridge = pickle.loads(pickled)
    assert bridge.probabilities == {"cat_CN": 0.5} and bridge.gf2ud(TREE).text == "the kött"


def test_features_as_people_type_them():
    assert conllu.decode_feats("Case=Nom | Number = Sing|") == {"Case": "Nom", "Number": "Sing"}


def test_a_session_of_the_gf_shell():
    session = """
         *  *  *
This is GF version 3.12.0.
License: see help -license.

Languages: ToyEng
Toy> gr -number=2
F x
0 msec
Toy> G y
Toy> Toy: H z
ToyEng: there is cat 2
Toy> See you.
"""
    assert list(map(str, gft.loads(session))) == ["F x", "G y", "H z"]


V2 = (
    "we we PRON 2 nsubj Case=Nom ; see see VERB 0 root Tense=Pres|VerbForm=Fin ; "
    "cats cat NOUN 2 obj Number=Plur ; and and CCONJ 5 cc ; dogs dog NOUN 3 conj Number=Plur ; "
    "with with ADP 7 case ; us we PRON 2 obl"
)
V1 = V2.replace("obj", "dobj").replace("CCONJ 5", "CONJ 3").replace("obl", "nmod")


def test_a_tree_of_ud_v1_counts_as_that_of_v2():
    assert as_v2(sentence(V1)) == sentence(V2)
    old, new = (round_trip(built_in("Eng"), sentence(rows)) for rows in (V1, V2))
    assert (old.tree, old.counts) == (new.tree, new.counts)


def test_a_users_configuration_gets_the_version_that_it_is_written_for(tmp_path):
    rows = "see see VERB 0 root ; us we PRON 1 dobj"
    for rules in ("", "ComplV2 head dobj"):
        bridge = toy.toy(tmp_path, rules, cat="VP")
        assert arcs(bridge.dep2ast.upgraded(sentence(rows))).endswith("/dobj" if rules else "/obj")
        assert str(bridge.ud2gf(sentence(rows)).tree) == "ComplV2 see_V2 (UsePron we_Pron)"


@pytest.mark.parametrize("call", ["frames F", "project F F --align links --em none"])
def test_other_commands_read_v1_as_v2(gfud, tmp_path, call):
    (tmp_path / "links").write_text(" ".join(f"{i}-{i}" for i in range(7)))
    (tmp_path / "v1").write_text(conllu.encode(sentence(V1)))
    (tmp_path / "v2").write_text(conllu.encode(sentence(V2)))
    old, new = (gfud(*call.replace("F", f, 1).replace("F", "v2").split()) for f in ("v1", "v2"))
    assert old.stdout == new.stdout and "obj" in old.stdout


def test_what_udpipe_writes_goes_through_ud2gf(gfud, data, tmp_path):
    udpipe = pytest.importorskip("ufal.udpipe")
    gold = [s for s in conllu.load(data / "ud/en_ewt-ud-dev.conllu") if 4 < len(s.words) < 12]
    reader, training = udpipe.InputFormat.newConlluInputFormat(), udpipe.Sentences()
    reader.setText(conllu.dumps(gold[:100]))
    while reader.nextSentence(tree := udpipe.Sentence()):
        training.push_back(tree)
    options = ("epochs=2;dimension=16;batch_size=2", "iterations=2", "iterations=2;hidden_layer=20")
    model = udpipe.Trainer.train("morphodita_parsito", training, udpipe.Sentences(), *options)
    path = tmp_path / "model"
    path.write_bytes(model.encode(errors="surrogateescape") if isinstance(model, str) else model)
    model = udpipe.Model.load(str(path))
    pipeline = udpipe.Pipeline(model, "tokenizer=ranges", "", "", "conllu")
    output = pipeline.process("\n\n".join(f"  {s.text}\t{s.text} \r\n" for s in gold[100:120]))
    assert "# newdoc" in output and "SpacesAfter" in output and "TokenRange" in output
    trees = gft.loads(gfud("ud2gf", stdin=output).stdout)
    assert len(trees) == output.count("# sent_id") >= 20
    assert all(map(built_in("Eng").grammar.infers, trees))
