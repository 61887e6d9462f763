import pytest
from support import built_in, sentence

from gfud.bridge.shortening import shorten
from gfud.compression.by_ast import compress
from gfud.formats import conllu

SINGULAR, PRESENT = "Number=Sing", "Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin"
PLURAL_PRESENT = PRESENT.replace("Sing", "Plur")
LONG = sentence(f"""
    The the DET 3 det Definite=Def|PronType=Art ; black black ADJ 3 amod Degree=Pos
    cat cat NOUN 4 nsubj {SINGULAR} ; sleeps sleep VERB 0 root {PRESENT} ; in in ADP 8 case
    an a DET 8 det Definite=Ind|PronType=Art ; old old ADJ 8 amod Degree=Pos
    house house NOUN 4 obl {SINGULAR} ; . . PUNCT 4 punct""")


@pytest.mark.parametrize(
    ("length", "text"),
    [
        (99, "The black cat sleeps in an old house."),
        (8, "The black cat sleeps in a house."),
        (7, "The cat sleeps in a house."),
        (None, "The black cat sleeps."),
        (1, "The cat sleeps."),
    ],
)
def test_phrases_go_until_the_length_is_met_and_the_article_follows(length, text):
    assert compress(built_in("Eng"), LONG, length) == text


def test_the_verb_agrees_with_what_is_left_of_its_subject():
    both = sentence(f"""
        Kim Kim PROPN 4 nsubj {SINGULAR} ; and and CCONJ 3 cc ; Lee Lee PROPN 1 conj {SINGULAR}
        sleep sleep VERB 0 root {PLURAL_PRESENT}""")
    assert compress(built_in("Eng"), both, 2) == "Kim sleeps"


def test_negation_stays_and_an_unknown_word_keeps_its_form():
    never = sentence(f"""
        Kim Kim PROPN 3 nsubj {SINGULAR} ; never never ADV 3 advmod PronType=Neg
        smote smite VERB 0 root {PRESENT.replace("Pres", "Past")} ; here here ADV 3 advmod""")
    assert compress(built_in("Eng"), never, 1) == "Kim never smote"


def test_an_aside_takes_both_its_commas_along():
    aside = sentence(f"""
        Kim Kim PROPN 6 nsubj {SINGULAR} ; , , PUNCT 4 punct ; the the DET 4 det Definite=Def
        king king NOUN 1 appos {SINGULAR} ; , , PUNCT 1 punct
        sleeps sleep VERB 0 root {PRESENT}""")
    assert compress(built_in("Eng"), aside, 3) == "Kim sleeps"


def test_shortened_trees_are_well_typed_and_no_longer_than_they_must_be(data):
    bridge = built_in("Eng")
    for tree in list(conllu.load(data / "ud/en_pud-ud-test.conllu"))[:40]:
        ast = bridge.ud2gf(tree).tree
        least, short = shorten(bridge, ast, 1), shorten(bridge, ast, 12)
        assert bridge.grammar.infers(short)
        assert len(bridge.gf2ud(short).words) <= max(12, len(bridge.gf2ud(least).words))


def test_the_command_shortens_the_ast_when_it_has_no_model(gfud):
    assert gfud("compress", "--length", 4, stdin=conllu.encode(LONG)).stdout == "The cat sleeps.\n"
    assert "--lang any" in gfud("compress", "-l", "any", stdin=conllu.encode(LONG), status=2).stderr
