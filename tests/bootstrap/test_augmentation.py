import pytest
from support import assert_valid, built_in, sentence

from gfud import conllu
from gfud.bootstrap.augmentation import Augmenter, attested_forms
from gfud.bootstrap.generation.model import choose_model

FINITE = "Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin"
SMITES = sentence(f"""
    John John PROPN 2 nsubj Number=Sing ; smites smite VERB 0 root {FINITE}
    apples apple NOUN 2 obj Number=Plur ; . . PUNCT 2 punct""")
SMITTEN = sentence("smitten smite VERB 0 root Tense=Past|VerbForm=Part")


def variants(source, change, others=(), lang="Eng", seeds=12):
    bridge = built_in(lang)
    model, forms = choose_model(bridge.grammar, None, None, None), attested_forms(others)
    if isinstance(source, str):
        source = bridge.gf2ud(bridge.parse(source))
    augmenters = (Augmenter(bridge, model, forms, [change], seed) for seed in range(seeds))
    return {v.text: v for augmenter in augmenters for v in augmenter.variants((1, source))}


@pytest.mark.parametrize(
    ("text", "change", "expected"),
    [
        ("the cat sees us.", "polarity", {"the cat doesn't see us.", "the cat does not see us."}),
        ("the cat doesn't see us.", "polarity", {"the cat sees us."}),
        ("the cat sees us.", "question", {"does the cat see us?"}),
        ("does the cat see us?", "question", {"the cat sees us."}),
        ("who sees us?", "question", set()),
        ("the cat sees us.", "voice", {"we are seen by the cat."}),
        ("we are seen by the cat.", "voice", {"the cat sees us."}),
        ("the cat can see us.", "voice", {"we can be seen by the cat."}),
        ("the cat wants to see us.", "voice", set()),
        ("we have a cat.", "voice", set()),
        ("the cat must sleep.", "tense", set()),
        ("the black cat sleeps.", "drop", {"the cat sleeps."}),
    ],
)
def test_a_change(text, change, expected):
    assert set(variants(text, change)) == expected


def test_tenses():
    found = set(variants("she sleeps", "tense", seeds=30))
    assert {"she slept", "she will sleep", "she has slept"} <= found and "she sleeps" not in found


def test_the_grammar_sees_to_another_language():
    assert set(variants("katten ser oss.", "question", lang="Swe")) == {"ser katten oss?"}


def test_an_added_modifier_leaves_the_rest_in_order():
    found = variants("the cat sees us", "add")
    assert len(found) > 5
    for variant in found.values():
        lemmas = iter(word.lemma for word in variant.words)
        assert len(variant.words) > 4 and all(w in lemmas for w in ("the", "cat", "see", "we"))


def test_an_added_modifier_does_not_split_a_compound():
    source = sentence("""
        red red ADJ 2 amod Degree=Pos ; wine wine NOUN 3 compound Number=Sing
        glasses glass NOUN 4 nsubj Number=Plur
        fell fall VERB 0 root Mood=Ind|Tense=Past|VerbForm=Fin""")
    found = variants(source, "add")
    assert found
    assert all("wine glasses" in text for text in found)


def test_a_form_outside_the_lexicon_comes_from_the_treebank_or_is_marked():
    assert set(variants(SMITES, "voice", [SMITTEN])) == {"Apples are smitten by John."}
    [guessed] = variants(SMITES, "voice").values()
    assert [word.lemma for word in guessed.words if word.misc_value("Guessed")] == ["smite"]


def test_the_command_reports_a_bad_sentence_and_goes_on(gfud):
    done = gfud("augment", stdin="1\tbad\n\n" + conllu.encode(SMITES), status=1)
    ids = [variant.sent_id for variant in conllu.loads(done.stdout)]
    assert ids == ["1-tense", "1-polarity", "1-question", "1-voice", "1-add"]
    assert_valid(done.stdout)
