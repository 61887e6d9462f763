"""The messages for ordinary slips."""

import pytest
from toy import LABELS, write_toy

from gfud import Bridge
from gfud.config.rewrite.reading import load_rewrites
from gfud.diagnose.check.checking import check
from gfud.errors import ConfigError

COMMENT = "a comment starts with --, not "
BAR = "features are separated by spaces or commas, not by |"
JOINED = "this line is indented, so it continues line 1"


@pytest.fixture(scope="module")
def toy(tmp_path_factory):
    return write_toy(tmp_path_factory.mktemp("toy"))


@pytest.fixture
def load(toy, tmp_path):
    def run(rules):
        (tmp_path / "mine.labels").write_text(rules + "\nformat 1\n")
        return Bridge(toy, config=tmp_path / "mine.labels").config

    return run


@pytest.mark.parametrize(
    ("rules", "line", "column", "cause"),
    [
        ("# the cat's rules", 1, 1, COMMENT + "#"),
        ("PredVP nsubj head  # cats sleep", 1, 20, COMMENT + "#"),
        ("PredVP nsubj head  // cats sleep", 1, 20, COMMENT + "//"),
        ("{- cats -}", 1, 1, COMMENT + "{-"),
        ('word {"#"} => SYM # a hash', 1, 19, COMMENT + "#"),
        ("rewrite w=dobj => label w obj # v1", 1, 31, COMMENT + "#"),
        ("format 1 # version", 1, 10, COMMENT + "#"),
        ('include "ud/v1.labels" # old', 1, 24, COMMENT + "#"),
        ("for C in CN\n  $C NOUN\nend # nouns", 3, 5, COMMENT + "#"),
        ("word CN .Pl => Number=Plur|Case=Nom", 1, 27, BAR),
        ("CN NOUN [Number=Plur|Case=Nom]", 1, 21, BAR),
        ("CN NOUN Number=Plur|Number[psor]=Sing", 1, 20, BAR),
        ("rewrite w=obj => set w Case=Acc|Number=Sing", 1, 32, BAR),
        ("word CN => Case=Nom|Acc", 1, 17, 'for several, write Case="Acc,Nom"'),
        ("PredVP nsubj head\n  AdjCN amod head", 2, 3, JOINED),
        ("CN NOUN\n AP ADJ", 2, 2, JOINED),
        ("PredVP nsubj head\n\n\tword CN .Pl => Number=Plur", 3, 2, JOINED),
        ("rewrite w=dobj => label w obj\n  UseV head", 2, 3, JOINED),
        ("format 1\n  CN NOUN", 2, 3, JOINED),
        # Lines that are meant to continue keep their own faults.
        ("PredVP nsubj\n  head obj", 1, 1, "the rule has 3 labels"),
        ("read UseCl PPso\n  (ExistNP <head>)", 1, 12, "did you mean PPos?"),
    ],
)
def test_a_slip_is_named_at_its_place(load, rules, line, column, cause):
    with pytest.raises(ConfigError) as raised:
        load(rules)
    assert cause in raised.value.cause
    assert raised.value.position[1:] == (line, column)


@pytest.mark.parametrize(
    ("rules", "line", "cause"),
    [
        ("word CN .Pl => Number=Plur\n  AP ADJ", 2, JOINED),
        ("let tags = NOUN\n  PredVP nsubj head", 2, JOINED),
        (
            "word CN .Plural => Number=Plur",
            1,
            "no field of CN has Plural in its name; did you mean Pl?",
        ),
        ("word V .Pl => Number=Plur", 1, "no field of V has Pl in its name"),
        ("word V => lemma=.Infin", 1, "did you mean Inf?"),
        ("ComplV2 head .c22 case obj", 1, "no field has c22 in its name; did you mean c2?"),
    ],
)
def test_a_slip_that_leaves_a_rule_readable_is_a_warning(load, rules, line, cause):
    [warning] = load(rules).warnings
    assert cause in warning.cause
    assert warning.position.line == line


def test_what_only_looks_like_a_slip_is_none(load):
    config = load(
        'let hash = #\nword {"$hash"} => SYM\nCN NOUN [Case=Nom|Acc]\n'
        "word CN .Pl =>\n  NOUN Number=Plur\n  Case=Nom Person=3\ndisable UseV,\n  Idle AdvVP"
    )
    assert config.warnings == []
    assert config.word_rules[0].forms == {"#"}


def test_a_file_of_rewrite_rules_has_the_same_comments(tmp_path):
    (tmp_path / "a.rules").write_text("# objects\nrewrite w=dobj => label w obj\n")
    with pytest.raises(ConfigError, match=COMMENT):
        load_rewrites([tmp_path / "a.rules"])


@pytest.mark.parametrize(
    "name", ["ToyEn.labels", "Toy_en.labels", "toyeng.labels", "ToyEnglish.labels", "ToyEng.label"]
)
def test_a_file_that_is_nearly_named_after_a_language(tmp_path, name):
    toy = write_toy(tmp_path)
    (tmp_path / name).write_text("word CN .Pl => Number=Plur\n")
    [warning] = Bridge(toy).config.warnings
    assert warning.position.file == str(tmp_path / name)
    assert warning.cause.endswith("matches no language of Toy; did you mean ToyEng.labels?")
    assert [f.position.file for f in check(toy).faults if f.kind == "ignored"] == [
        str(tmp_path / name)
    ]


def test_other_files_beside_a_grammar_are_left_alone(tmp_path):
    toy = write_toy(tmp_path, 'include "ToyEndings.labels"')
    for name in ("ToyEndings", "ToySwe", "notes"):
        (tmp_path / f"{name}.labels").write_text("word CN .Pl => Number=Plur\n")
    assert Bridge(toy).config.warnings == []


def test_a_comment_that_makes_a_file_look_like_another_tools(toy, tmp_path):
    (tmp_path / "mine.labels").write_text("# Nouns" + LABELS)
    first = Bridge(toy, config=tmp_path / "mine.labels").config.warnings[0]
    assert first.position.line == 1
    assert first.cause.endswith("as gf-contrib's; in gfud's, a comment starts with --")
