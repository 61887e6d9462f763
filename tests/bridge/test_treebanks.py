"""treebanks/ holds ASTs with the UD trees that the guidelines give them."""

from pathlib import Path

import pytest
from support import assert_valid, built_in

from gfud import conllu, gft

TREEBANKS = Path(__file__).parents[2] / "treebanks"
FILES = sorted(TREEBANKS.glob("*.conllu"))


def language(path):
    return path.stem.split("-")[0]


def filled(word, expected):
    """The columns that the treebank gives for a word; it may leave XPOS and features open."""
    feats = {name: word.feats.get(name) for name in expected.feats}
    xpos = word.xpos if expected.xpos != "_" else "_"
    return word.form, word.lemma, word.upos, xpos, feats, word.head, word.deprel


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_gf2ud_gives_the_expected_trees(path):
    bridge = built_in(language(path))
    for expected in conllu.load(path):
        actual = bridge.gf2ud(expected.meta("ast"))
        assert actual.text == expected.text, expected.sent_id
        assert [filled(*pair) for pair in zip(actual.words, expected.words, strict=True)] == [
            filled(word, word) for word in expected.words
        ], expected.sent_id


@pytest.mark.parametrize("lang", ["en", "sv", "fi"])
def test_all_trees_come_out_as_valid_ud(gfud, lang):
    trees = {sentence.meta("ast") for path in FILES for sentence in conllu.load(path)}
    trees = sorted(tree for tree in trees if "Backup" not in tree)
    output = gfud("gf2ud", "--lang", lang, stdin="\n".join(trees)).stdout
    assert_valid(output, lang)
    assert [s.text for s in conllu.loads(output) if any(w.deprel == "dep" for w in s.words)] == []


def test_every_function_occurs():
    used = {
        node.fun
        for path in FILES
        for sentence in conllu.load(path)
        for node in gft.decode(sentence.meta("ast")).subtrees()
    }
    bridge = built_in("en")
    words = {*bridge.concrete.listed, *bridge.grammar.by_category["Class"]}
    classing = {f for f, (args, _) in bridge.grammar.functions.items() if "Class" in args}
    assert sorted(bridge.grammar.functions.keys() - used - words - classing) == []


@pytest.mark.parametrize("lang", ["en", "sv", "fi"])
@pytest.mark.parametrize(
    ("tree", "tag"),
    [
        ('UsePN (StrPN "Matti")', "PROPN"),
        ('UsePron (StrPron "joku")', "PRON"),
        ('UttVP (ComplSlash (SlashV2a (StrV2 "lonksua")) (UsePron it_Pron))', "VERB"),
    ],
)
def test_a_string_has_its_own_tag_in_every_language(lang, tree, tag):
    assert [word.upos for word in built_in(lang).gf2ud(tree) if not word.head] == [tag]
