import pytest
from support import arcs, sentence

from gfud.errors import SetupError
from gfud.formats import conllu
from gfud.parser.oov.replacement import Known, Replacer, ReplacingModel
from gfud.parser.settings import TrainingSettings
from gfud.parser.training import train

TAGS = {"marine": "ADJ", "exotic": "ADJ", "automatic": "ADJ", "park": "NOUN", "the": "DET"}
KNOWN = {word: Known(word, tag) for word, tag in TAGS.items()}
THESAURUS = """# gfud thesaurus 1
aquatic\tunseen\t9\tmarine\t8\texotic\t7
wug\tpark\t5\tmarine\t5
glorp\tsleeps\t5
"""


@pytest.fixture
def source(tmp_path):
    (tmp_path / "similar").write_text(THESAURUS)
    return tmp_path / "similar"


@pytest.mark.parametrize(
    ("strategy", "substitute"),
    [("similar", "marine"), ("similar-suffix", "exotic"), ("consensus", "exotic")],
)
def test_each_strategy_chooses_among_the_known_similar_words(source, strategy, substitute):
    assert Replacer(KNOWN, strategy, source).substitute("aquatic") == substitute


def test_suffixes_need_no_source_and_capitals_are_kept():
    forms = ["aquatic", "Aquatic", "AQUATIC", "Park", "xyz"]
    substitutes = map(Replacer(KNOWN, "suffix").substitute, forms)
    assert list(substitutes) == ["automatic", "Automatic", "AUTOMATIC", "Park", "xyz"]


def test_consensus_leaves_names_and_words_whose_neighbours_disagree(source):
    replacer = Replacer(KNOWN, "consensus", source)
    assert [replacer.substitute(form) for form in ("wug", "Aquatic")] == ["wug", "Aquatic"]


@pytest.mark.parametrize("header", ["3 2\n", ""])
def test_vectors_are_compared_by_cosine(tmp_path, header):
    (tmp_path / "v").write_text(f"{header}park 9 9 \nmarine 0.1 0 \naquatic 2 0.5 \n")
    assert Replacer(KNOWN, "similar", tmp_path / "v").substitute("aquatic") == "marine"


@pytest.mark.parametrize(
    "row", ["Aquatic \tmarine\t0.5", "aquatic;marine;0.5;;", '"aquatic","marine","1"']
)
def test_a_thesaurus_may_have_been_through_a_spreadsheet(tmp_path, row):
    (tmp_path / "t").write_text(f"# gfud thesaurus 1\n{row}\n")
    assert Replacer(KNOWN, "similar", tmp_path / "t").substitute("aquatic") == "marine"


def test_a_vector_may_be_a_phrases(tmp_path):
    (tmp_path / "v").write_text("sea lion 2 0.5\npark 9 9\nmarine 0.1 0\n")
    assert Replacer(KNOWN, "similar", tmp_path / "v").substitute("sea lion") == "marine"


@pytest.mark.parametrize("row", [b"short 1", b"long 1 2 3", b" 1.5 2", b"a nan 1", b"caf\xc3 1 2"])
def test_an_odd_row_of_vectors_is_left_out(tmp_path, row):
    (tmp_path / "v").write_bytes(row + b"\npark 9 9\nmarine 0.1 0\naquatic 2 0.5\n")
    with pytest.warns(UserWarning, match="v:1.* this row is left out"):
        assert Replacer(KNOWN, "similar", tmp_path / "v").substitute("aquatic") == "marine"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a 1 2\nb 1\n", "v:2: expected a word and 2 numbers"),
        ("a 1 2\nb nan 1\n", "v:2: expected a word and 2 numbers"),
        ("just some text\n", "v:1: expected a thesaurus or word2vec text"),
        ("# gfud thesaurus 2\n", "v:1: the thesaurus has a newer format"),
        ("# gfud thesaurus 1\na\tb\n", "v:2: expected a word, then words and scores"),
        ("", "v: the file is empty"),
    ],
)
def test_a_bad_source_is_reported_with_its_line(tmp_path, text, message):
    (tmp_path / "v").write_text(text)
    with pytest.raises(SetupError, match=message):
        Replacer(KNOWN, "similar", tmp_path / "v")


def test_replacing_and_restoring_around_another_parser(gfud, tmp_path, source):
    original = sentence("aquatic aquatic ADJ _ _ ; park park NOUN _ _")
    original.set_meta("text", "aquatic park")
    (tmp_path / "in").write_text(conllu.encode(original))
    (tmp_path / "train").write_text(conllu.encode(sentence("marine marine ADJ 0 root")))
    done = gfud("oov", "replace", "in", "--train", "train", "--similarity", source)
    [parsed] = conllu.loads(done.stdout, trees=False)
    assert parsed.text == parsed.spelled() == "marine park"
    for tree in (parsed, original):
        tree.words[0].head, tree.words[1].head = 2, 0
    assert gfud("oov", "restore", "in", stdin=conllu.encode(parsed)).stdout == conllu.encode(
        original
    )
    assert "the parses end before sentence 1" in gfud("oov", "restore", "in", status=1).stderr


@pytest.fixture(scope="module")
def model():
    trees = [
        sentence("Kim Kim PROPN 2 nsubj ; sleeps sleep VERB 0 root"),
        sentence("Kim Kim PROPN 2 compound ; park park NOUN 0 root"),
        sentence("Kim Kim PROPN 2 compound ; corp corp NOUN 0 root"),
    ]
    return train(trees * 5, TrainingSettings(kind="bigram"))


def test_a_substitute_changes_the_tag_only_before_tagging(model, source):
    words = sentence("Kim _ _ _ _ ; glorp _ _ _ _")
    before = ReplacingModel.around(model, "similar", source).parse(words)
    after = ReplacingModel.around(model, "similar", source, after_tagging=True).parse(words)
    assert arcs(before) == "Kim/2/nsubj glorp/0/root"
    assert (before.words[1].upos, before.words[1].lemma) == ("VERB", "glorp")
    assert (after.words[1].upos, after.words[1].form) == ("NOUN", "glorp")


def test_parse_takes_the_strategy_as_an_option(gfud, tmp_path, model, source):
    model.save(tmp_path / "model")
    call = ("parse", "-m", "model", "--lines", "--oov", "similar")
    [tree] = conllu.loads(gfud(*call, "--similarity", source, "-j", 2, stdin="Kim glorp").stdout)
    assert (tree.text, arcs(tree)) == ("Kim glorp", "Kim/2/nsubj glorp/0/root")
    assert "--similarity" in gfud(*call, status=2).stderr
