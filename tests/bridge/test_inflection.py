"""Paradigms at run time, classes, and dictionaries."""

import pickle

import pytest
from support import built_in, sentence

from gfud import Ast, Bridge, SetupError
from gfud.compiler import compile_grammar

FILES = {
    "Farm.gf": """abstract Farm = Words ** {
      flags startcat = NP ;
      cat NP ; Class ;
      fun One, Many : N -> NP ; Pair : NP -> NP -> NP ; StrN : String -> N ;
          In : N -> Class -> N ; neuter, bare : Class ; ox_N : N ; }""",
    "FarmEng.gf": """concrete FarmEng of Farm = WordsEng ** open Prelude, ParadigmsEng in {
      lincat NP = SS ; Class = {} ;
      lin One n = ss (case n.g of {Common => "en" ; Neuter => "ett"} ++ n.s ! Sg) ;
          Many n = ss (n.s ! Pl) ; Pair = cc2 ; In n _ = n ; neuter, bare = {} ;
          StrN w = {s = table {Sg => w.s ; Pl => w.s ++ BIND ++ "s"} ; g = Common} ;
          ox_N = mkN "ox" "oxen" ; }""",
    "Words.gf": """-- gfud: dictionary
      abstract Words = { cat N ;
      fun goose_N, man_N, ox_N : N ;
      }""",
    "WordsEng.gf": """-- gfud: dictionary
      concrete WordsEng of Words = open ParadigmsEng in { lincat N = Noun ;
      lin goose_N = mkN "goose" "geese" ;
      lin man_N = neut (mkN "man" "men") ;
      lin ox_N = mkN "ox" "oxes" ;
      }""",
    "ParadigmsEng.gf": """resource ParadigmsEng = {
      param Number = Sg | Pl ; Gender = Common | Neuter ;
      oper Noun = {s : Number => Str ; g : Gender} ;
        noun : Str -> Str -> Noun = \\a, b -> {s = table {Sg => a ; Pl => b} ; g = Common} ;
        neut : Noun -> Noun = \\n -> n ** {g = Neuter} ;
        mkN = overload {
          mkN : Str -> Noun = \\w -> case w of {
            x + "y" => noun w (x + "ies") ; _ + "q" => Predef.error "no" ; _ => noun w (w + "s")} ;
          mkN : Str -> Str -> Noun = noun } ; }""",
    "Farm.labels": """format 1
N NOUN
One head[Number=Sing] + det
Many head[Number=Plur]
Pair head conj
In head _
disable In
word N .Sg => Number=Sing
word N .Pl => Number=Plur
compound ""
paradigm StrN w = mkN w
paradigm In (StrN w) neuter = neut (mkN w) if [Gender=Neut]
paradigm In (StrN w) bare = mkN w w
""",
}


def write(folder, changes=()):
    for name, text in FILES.items():
        for old, new in changes:
            text = text.replace(old, new)
        (folder / name).write_text(text, "utf-8")
    return folder / "Farm.gf"


@pytest.fixture(scope="module")
def farm(tmp_path_factory):
    return Bridge(write(tmp_path_factory.mktemp("farm")))


@pytest.mark.parametrize(
    ("tree", "text"),
    [
        ('Many (StrN "pony")', "ponies"),
        ('Many (In (StrN "sheep") bare)', "sheep"),
        ('One (In (StrN "hus") neuter)', "ett hus"),
        ("Many goose_N", "geese"),
        ('Many (StrN "goose")', "geese"),  # as the entry
        ('Many (StrN "snow-goose")', "snow-geese"),
        ('Many (StrN "milkman")', "milkmen"),
        ('One (StrN "milkman")', "ett milkman"),  # the gender goes with the forms
        ('Many (StrN "wild pony")', "wild ponies"),
        ('Many (StrN "faq")', "faqs"),  # the paradigm refuses it
        (f'Many (StrN "{"y" * 100}")', "y" * 100 + "s"),
        ("Many ox_N", "oxen"),  # the dictionary gives way
        ('Pair (Many (StrN "pony")) ?', "ponies ?"),
    ],
)
def test_a_word_inflects(farm, tree, text):
    assert farm.gf2ud(tree).text == text
    assert pickle.loads(pickle.dumps(farm)).gf2ud(tree).text == text


def test_an_inflected_string_is_one_word_with_its_lemma(farm):
    [word] = farm.gf2ud('Many (StrN "wild pony")').words
    assert (word.form, word.lemma, word.feats) == ("wild ponies", "wild pony", {"Number": "Plur"})


@pytest.mark.parametrize(
    ("rows", "tree"),
    [
        ("ponies pony NOUN 0 root Number=Plur", 'Many (StrN "pony")'),
        ("sheep sheep NOUN 0 root Number=Plur", 'Many (In (StrN "sheep") bare)'),
        ("geese goose NOUN 0 root Number=Plur", "Many goose_N"),
        ("geese _ NOUN 0 root Number=Plur", "Many goose_N"),
        (
            "ett en DET 2 det ; hus hus NOUN 0 root Gender=Neut|Number=Sing",
            'One (In (StrN "hus") neuter)',
        ),
        (  # its last part already has the gender
            "ett en DET 2 det ; milkman milkman NOUN 0 root Gender=Neut|Number=Sing",
            'One (StrN "milkman")',
        ),
    ],
)
def test_a_class_is_kept_only_where_it_is_needed(farm, rows, tree):
    assert str(farm.ud2gf(sentence(rows)).tree) == tree


def test_the_dictionary_is_compiled_in_for_parsing(farm):
    assert str(farm.parse("ett man geese")) == "Pair (One man_N) (Many goose_N)"


def test_without_the_source_strings_take_their_own_endings(tmp_path):
    write(tmp_path)
    (tmp_path / "Farm.pgf").write_bytes(compile_grammar([tmp_path / "FarmEng.gf"]))
    compiled = Bridge(tmp_path / "Farm.pgf")
    assert compiled.gf2ud('Pair (Many (StrN "pony")) (Many goose_N)').text == "ponys geese"
    assert "source" in compiled.config.warnings[0].cause


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("= mkN w w", "= mkNN w", r"Farm.labels:13.*unknown name mkNN; did you mean mkN"),
        ("= mkN w w", "= w", "Farm.labels:13.*does not compile"),
        ("= mkN w w", "= mkN (w", "Farm.labels:13.*does not compile"),
        ("(StrN w) bare", "(StrN w) bar", "Farm.labels:13:22: unknown function or category bar"),
        ("(StrN w) bare", "(StrN w)", "Farm.labels:13.*takes 2 arguments"),
        ("paradigm StrN w", "paradigm ox_N", "Farm.labels:11.*one string function"),
        ("paradigm StrN w", "paradigm N (w .Pl)", "Farm.labels:11.*expected variables"),
        ('neut (mkN "man"', 'neutr (mkN "man"', "WordsEng.gf:4: unknown name neutr"),
    ],
)
def test_a_faulty_call_is_reported_where_it_stands(tmp_path, old, new, message):
    with pytest.raises(SetupError, match=message):
        Bridge(write(tmp_path, [(old, new)])).gf2ud("Many man_N")


@pytest.mark.parametrize(
    ("lang", "lemma", "plural"),
    [("en", "primary", "primaries"), ("sv", "ekorre", "ekorrarna"), ("fi", "kuuppa", "kuupat")],
)
def test_the_built_in_grammars_strings_inflect(lang, lemma, plural):
    tree = f'DetCN (DetQuant DefArt NumPl) (UseN (StrN "{lemma}"))'
    assert built_in(lang).gf2ud(tree).words[-1].form == plural


def test_entries_made_at_run_time_are_those_of_the_compiled_grammar(farm):
    concrete = farm.concrete
    assert concrete.listed == {"goose_N", "man_N"}
    for entry in map(Ast, concrete.listed):
        assert dict(concrete.table(entry)) == concrete.whole.table(entry)
        assert concrete.row(entry.fun).variant == concrete.whole.row(entry.fun).variant
