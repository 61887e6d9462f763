"""Helpers that pass functions around, to carry a conjunction and its conjunct up together."""

import pytest
from support import sentence

PAIRS = """#auxfun Hold a b k : x -> y -> kont -> r = k a b ; head unused1 unused2
#auxfun Give k held : kont -> box -> r = held k ; head unused1
#auxfun Join first c second : N -> Conj -> N -> N = And first c second ; head unused
#auxfun Last c n : Conj -> N -> Rest = Hold c n ; cc head
#auxfun Two n rest : N -> Rest -> N = Give (Join n) rest ; head conj
#cat Conj CCONJ
#disable And CompoundN
"""
LISTS = """#auxfun Then f g x : b2c -> a2b -> a -> c = f (g x) ; head unused1 unused2
#auxfun Open n : N -> Prefix = CompoundN n ; head
#auxfun Listed n comma : N -> Conj -> Item = n ; head punct[LEMMA=\\,]
#auxfun More prefix n : Prefix -> Item -> Prefix = Then prefix (CompoundN n) ; head conj
#auxfun Close p n rest : Prefix -> Item -> Rest -> N = p (rest (And n)) ; head conj conj
"""
TWO = "cat cat NOUN 0 root ; and and CCONJ 3 cc ; section section NOUN 1 conj"
FOUR = (
    "cat cat NOUN 0 root ; , , PUNCT 3 punct ; talo talo NOUN 1 conj ; , , PUNCT 5 punct ; "
    "ovi ovi NOUN 1 conj ; and and CCONJ 7 cc ; section section NOUN 1 conj"
)


def test_a_pair_is_handed_to_the_word_above(farm):
    bridge = farm(PAIRS, cat="N")
    analysis = bridge.ud2gf(sentence(TWO))
    assert (str(analysis.tree), analysis.uninterpreted) == ("And cat_N and_Conj section_N", ())
    assert bridge.config.warnings == []


def test_a_list_of_any_length_is_composed_of_functions(farm):
    analysis = farm(PAIRS + LISTS, cat="N").ud2gf(sentence(FOUR))
    assert (
        str(analysis.tree) == "CompoundN cat_N (CompoundN barn_N (And door_N and_Conj section_N))"
    )
    assert analysis.uninterpreted == ()


def test_a_word_left_over_inside_a_function_is_counted(farm):
    bridge = farm(PAIRS, cat="N")
    analysis = bridge.ud2gf(sentence(TWO + " ; oh oh INTJ 3 discourse"), k=3)
    assert (str(analysis.tree), analysis.uninterpreted) == ("And cat_N and_Conj section_N", (4,))


def test_a_function_is_never_the_result(farm):
    rows = "and and CCONJ 2 cc ; section section NOUN 0 root"
    assert str(farm(PAIRS, cat="N").ud2gf(sentence(rows)).tree) == "section_N"


@pytest.mark.parametrize(
    ("helper", "cause"),
    [
        ("F n r : N -> Rest -> N = r CompoundN ; head appos", "c is Conj, but N is needed"),
        ("F r : Rest -> N = r ; head", "Hold is given too few arguments"),
        ("F n m : N -> N -> N = n m ; head appos", "n is given too many arguments"),
        ("F n : N -> N = Self Self ; head", "calls too many helpers"),
        ("F n : Nothing -> N = n ; head", "Farm has no category Nothing"),
    ],
)
def test_a_helper_that_cannot_give_a_tree_is_left_out(farm, helper, cause):
    looping = "#auxfun Self f : a -> b = f f ; head\n" * ("Self" in helper)
    bridge = farm(f"#auxfun {helper}\n{looping}{PAIRS}", cat="N")
    assert [(w.position.line, cause in w.cause) for w in bridge.config.warnings] == [(1, True)]
    assert str(bridge.ud2gf(sentence(TWO)).tree) == "And cat_N and_Conj section_N"
