import pytest
from support import sentence

from gfud.formats.word_list import Entry
from gfud.parser.joint import jointly_tagged
from gfud.parser.tagging.lemmatiser import Lemmatiser
from gfud.parser.tagging.tagger import Tagger
from gfud.parser.tagging.word_list import WordList
from gfud.trees import Sentence, Word

ENTRIES = [
    Entry("hylla", "hylla", "NOUN", "Number=Sing"),
    Entry("hyllor", "hylla", "NOUN", "Number=Plur"),
    Entry("flicka", "flicka", "NOUN", "Number=Sing"),
    Entry("flickor", "flicka", "NOUN", "Number=Plur"),
    Entry("hylla", "hylla", "VERB", "VerbForm=Inf"),
    Entry("gick", "gå", "VERB", "Tense=Past"),
    Entry("gå", "gå", "VERB", "VerbForm=Inf"),
    Entry("sveriges", "Sverige", "PROPN", "Case=Gen"),
]


def untagged(text, xpos=""):
    words = [Word(i, form) for i, form in enumerate(text.split(), 1)]
    for word, tag in zip(words, xpos.split(), strict=False):
        word.xpos = tag
    return Sentence(words)


def test_a_word_list_gives_back_its_entries_and_shares_their_endings():
    words = WordList(**WordList.of(ENTRIES).state())
    assert {found for entry in ENTRIES for found in words.match(entry.form).entries} == {*ENTRIES}
    assert words.state()["stems"]["hyll"] == words.state()["stems"]["flick"]


@pytest.mark.parametrize(
    ("form", "head", "lemmas", "tail"),
    [
        ("Hyllor", "", ["hylla"], ""),
        ("bokhyllor", "bok", ["hylla"], ""),
        ("flickors", "", ["flicka"], "s"),
        ("angå", "", [], ""),
    ],
)
def test_a_word_list_matches_compounds_and_clitics(form, head, lemmas, tail):
    match = WordList.of(ENTRIES).match(form)
    assert (match.head, [entry.lemma for entry in match.entries], match.tail) == (
        head,
        lemmas,
        tail,
    )


def test_the_lemmatiser_takes_a_compound_s_last_part_from_the_list():
    lemmatiser = Lemmatiser.train([sentence("bilar bil NOUN 0 root")], words=WordList.of(ENTRIES))
    assert lemmatiser.lemma(Word(1, "Bokhyllor", upos="NOUN")) == "bokhylla"


def test_xpos_tells_the_tags_unless_it_is_of_another_tag_set():
    trees = []
    for xpos, tense in [("VBD", "Past")] * 5 + [("VBP", "Pres")]:
        trees.append(sentence(f"we we PRON 2 nsubj ; hit hit VERB 0 root Tense={tense}"))
        trees[-1].words[0].xpos, trees[-1].words[1].xpos = "PRP", xpos
    tagger = Tagger.train(trees, 1)
    for xpos, tense in [("", "Past"), ("PRP VBP", "Pres"), ("Pp VBP", "Past")]:
        tagger.tag(tagged := untagged("we hit", xpos))
        assert tagged.words[1].feats == {"Tense": tense}


class Unsure:
    """A tagger that takes every word for a noun, and doubts the second and the third."""

    def tag(self, sentence, add_features):
        for word in sentence.words:
            word.upos = "NOUN" if word.upos == "_" else word.upos

    def doubts(self, sentence, margin):
        return [(0.1, 1, "VERB"), (0.2, 2, "VERB")]

    def feature_doubts(self, sentence, margin):
        return []


@pytest.mark.parametrize(("gain", "tags"), [(5, "NOUN VERB NOUN"), (0.01, "NOUN NOUN NOUN")])
def test_the_parser_overrules_the_tagger_where_it_gains_enough(gain, tags):
    def fit(tagged):
        return gain * ([word.upos for word in tagged].count("VERB") == 1)

    found = jointly_tagged(untagged("goats love walks"), Unsure(), lambda word: word.form, fit)
    assert " ".join(word.upos for word in found) == tags
