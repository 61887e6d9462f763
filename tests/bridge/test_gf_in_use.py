"""What grammars do beyond the textbook: dropped subjects, bound marks, variants and compounds."""

import pytest
from support import arcs, sentence

from gfud import Bridge, InputError
from gfud.compiler import compile_grammar

ABSTRACT = """abstract Quay = {
  flags startcat = S ; cat S ; NP ; Pron ; N ; V ;
  fun Pred : NP -> V -> S ; Weak : Pron -> NP ; The, Bare : N -> NP ; Ask, Aside, Fifth : N -> S ;
    Name : String -> N ; Or, Glued : N -> N -> N ; she_Pron, we_Pron : Pron ; row_V : V ;
    boat_N, house_N, lighthouse_N, pier_N, etc_N : N ;
}"""
CONCRETE = """concrete QuayEng of Quay = open Prelude in {
  param Number = Sg | Pl ; Gender = Fem | Neut ; Weight = Full | Light ;
  lincat S = Str ; NP = {s : Str ; n : Number ; w : Weight} ; Pron = {s : Str ; n : Number} ;
    N = {s : Number => Str ; g : Gender} ; V = Number => Str ;
  oper noun : Str -> Gender -> {s : Number => Str ; g : Gender} =
    \\w, g -> {s = table {Sg => w ; Pl => w + "s"} ; g = g} ;
  lin
    Pred np v = case np.w of {Full => np.s ; Light => []} ++ v ! np.n ;
    Weak p = p ** {w = Light} ; Bare n = {s = n.s ! Pl ; n = Pl ; w = Full} ;
    The n = case n.g of {Fem => {s = "dear" ++ n.s ! Sg ; n = Sg ; w = Full} ; _ => variants {}} ;
    Ask n = "¿" ++ BIND ++ n.s ! Sg ++ SOFT_BIND ++ "?" ;
    Aside n = "(" ++ BIND ++ n.s ! Sg ++ BIND ++ "-" ++ BIND ++ "like" ++ SOFT_BIND ++ ")"
      ++ "so" ++ SOFT_BIND ++ "." ;
    Fifth n = "5" ++ BIND ++ "." ++ n.s ! Pl ++ BIND ++ "'" ;
    Name w = {s = \\\\_ => w.s ; g = Neut} ;
    Or a b = b ** {s = \\\\n => a.s ! n ++ "or" ++ b.s ! n} ;
    Glued a b = b ** {s = \\\\n => a.s ! Sg ++ BIND ++ b.s ! n} ;
    she_Pron = {s = "she" ; n = Sg} ; we_Pron = {s = "we" ; n = Pl} ;
    row_V = table {Sg => "rows" ; Pl => "row"} ;
    boat_N = noun "boat" Neut | noun "skiff" Fem | noun "dinghy" Neut ;
    house_N = noun "house" Neut ; lighthouse_N = noun "lighthouse" Neut ;
    pier_N = noun "pier" Neut ; etc_N = {s = \\\\_ => "etc" ++ BIND ++ "." ; g = Neut} ;
}"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("quay")
    (folder / "Quay.gf").write_text(ABSTRACT, "utf-8")
    (folder / "QuayEng.gf").write_text(CONCRETE, "utf-8")
    (folder / "Quay.labels").write_text("format 1\nPred nsubj head\nN NOUN\nV VERB\n")
    return folder


@pytest.fixture(scope="module")
def quay(folder):
    return Bridge(folder / "QuayEng.gf")


@pytest.mark.parametrize("text", ["row", "rows"])
def test_a_sentence_with_a_dropped_subject_keeps_its_words(quay, text):
    assert arcs(quay.gf2ud(quay.parse(text))) == f"{text}/0/root"


@pytest.mark.parametrize(
    ("tree", "text", "words"),
    [
        ("Ask pier_N", "¿pier?", "¿/2/punct pier/0/root ?/2/punct"),
        ("Ask etc_N", "¿etc.?", "¿/2/punct etc./0/root ?/2/punct"),
        (
            "Aside pier_N",
            "(pier-like) so.",
            "(/2/punct pier-like/0/root )/2/punct so/2/dep ./2/punct",
        ),
        ("Fifth pier_N", "5. piers'", "5./2/dep piers'/0/root"),
    ],
)
def test_bound_punctuation_is_a_word_of_its_own(quay, tree, text, words):
    converted = quay.gf2ud(tree)
    assert (converted.text, arcs(converted), converted.multiwords) == (text, words, [])


def test_each_variant_has_its_own_lemma(quay):
    for determiner in ("The", "Bare"):
        word = quay.gf2ud(f"{determiner} boat_N").words[-1]
        assert word.lemma == word.form.removesuffix("s")
    assert quay.gf2ud("The boat_N").words[-1].lemma == "skiff"


@pytest.mark.parametrize(
    ("form", "lemma", "tree"),
    [
        ("boats", "boat", "boat_N"),
        ("dinghies", "dinghy", "boat_N"),
        ("lighthouses", "light_house", "lighthouse_N"),
        ("lighthouses", "light#house", "lighthouse_N"),
        ("pierhouses", "pier_house", "Glued pier_N house_N"),
        ("piers", "pie", "pier_N"),
        ("sheds", "she#d", 'Name "shed"'),
        ("pier_house", "pier_house", 'Name "pier_house"'),
        ("C#", "C#", 'Name "C#"'),
    ],
)
def test_a_word_is_sought_by_lemma_parts_and_form_before_it_is_a_string(folder, form, lemma, tree):
    bridge = Bridge(folder / "QuayEng.gf", cat="N")
    assert str(bridge.ud2gf(sentence(f"{form} {lemma} NOUN 0 root")).tree) == tree


def test_a_probability_of_zero_does_not_hide_a_word(folder, tmp_path):
    (tmp_path / "zero.probs").write_text("pier_N 0\nBare 0.0\n")
    bridge = Bridge(folder / "QuayEng.gf", probs=tmp_path / "zero.probs")
    assert str(bridge.parse("piers row")) == "Pred (Bare pier_N) row_V"
    (tmp_path / "Q.pgf").write_bytes(
        compile_grammar([folder / "QuayEng.gf"], probabilities={"pier_N": 0})
    )
    with pytest.raises(InputError, match="pier_N has probability 0"):
        Bridge(tmp_path / "Q.pgf", config=folder / "Quay.labels").parse("piers row")


def test_a_number_keeps_its_separators_though_rules_name_them(tmp_path):
    (tmp_path / "Sum.gf").write_text("abstract Sum = {cat S ; D ; fun Big : D -> D -> S ; d : D ;}")
    (tmp_path / "SumEng.gf").write_text(
        """concrete SumEng of Sum = open Prelude in {lincat S, D = Str ;
          lin Big a b = a ++ BIND ++ "," ++ BIND ++ b ++ SOFT_BIND ++ "," ; d = "500" ;}"""
    )
    rules = 'format 1\nBig head flat\nD NUM\n* head {","} punct head\nword {","} => PUNCT\n'
    (tmp_path / "Sum.labels").write_text(rules)
    assert arcs(Bridge(tmp_path / "SumEng.gf").gf2ud("Big d d")) == "500,500/0/root ,/1/punct"
