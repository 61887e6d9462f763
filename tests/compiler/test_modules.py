import pgf
import pytest

from gfud.compiler import Header, compile_grammar, module_header
from gfud.errors import GrammarError

BASE = "abstract Base = {cat S ; fun yes, no : S ;}"
BASE_ENG = 'concrete BaseEng of Base = {lincat S = Str ; lin yes = "yes" ; no = "no" ;}'


def says(concrete, *trees):
    return [concrete.linearize(pgf.readExpr(tree)) for tree in trees]


def test_inheritance_through_a_diamond_and_with_restrictions(language):
    english = language(
        BASE,
        BASE_ENG,
        "abstract Left = Base ** {fun maybe : S ;}",
        "abstract Right = Base [S] ** {fun very : S -> S ;}",
        "abstract All = Left, Right ;",
        'concrete LeftEng of Left = BaseEng ** {lin maybe = yes ++ "or" ++ no ;}',
        'concrete RightEng of Right = BaseEng [S] ** {lin very s = s ++ "indeed" ;}',
        'concrete AllEng of All = LeftEng - [no], RightEng ** {lin no = "nay" ;}',
    )
    assert says(english, "very no", "maybe") == ["nay indeed", "yes or no"]


def test_a_functor_takes_each_instance(write, load):
    write(
        BASE,
        'interface Words = {param Mood ; oper word : Mood -> Str ; good, bad : Mood ; end = "!" ;}',
        """incomplete concrete BaseI of Base = open (W = Words), Words in {
          lincat S = Str ; lin yes = W.word good ++ end ; no = word Words.bad ;}""",
    )
    swedish = write(
        r"""instance WordsSwe of Words = {param Mood = Up | Down ;
          oper word = \m -> case m of {Up => "ja" ; Down => "nej"} ; good = Up ; bad = Down ;}""",
        "concrete BaseSwe of Base = BaseI with (Words = WordsSwe) ;",
    )
    finnish = write(
        r"""instance WordsFin of Words = {param Mood = Flat ;
          oper word = \_ -> "joo" ; good, bad = Flat ;}""",
        'concrete BaseFin of Base = BaseI - [no] with (Words = WordsFin) ** {lin no = "ei" ;}',
    )
    languages = load(swedish, finnish).languages
    assert says(languages["BaseSwe"], "yes", "no") == ["ja !", "nej"]
    assert says(languages["BaseFin"], "yes", "no") == ["joo !", "ei"]


def test_qualified_names_and_the_last_module_opened(language):
    concrete = language(
        BASE,
        'resource One = {oper w = "one" ;}',
        'resource Two = {oper w = "two" ;}',
        'resource Three = {oper w = "three" ;}',
        """concrete C of Base = open One, Two, (T = Three) in {
          lincat S = Str ; lin yes = w ; no = One.w ++ T.w ;}""",
    )
    assert says(concrete, "yes", "no") == ["two", "one three"]


def test_overloading_tells_categories_of_the_same_shape_apart(language):
    concrete = language(
        "abstract Cat = {cat S ; N ; V ;}",
        "abstract A = Cat ** {fun n, v : S ;}",
        "concrete CatC of Cat = {lincat S, N, V = {s : Str} ;}",
        r"""resource R = open CatC in {oper say = overload {
          say : N -> S = \n -> lin S {s = "the" ++ n.s} ;
          say : V -> S = \v -> lin S {s = "to" ++ v.s} ;} ;}""",
        """concrete C of A = CatC ** open R in {
          lin n = say (lin N {s = "run"}) ; v = say (lin V {s = "run"}) ;}""",
    )
    assert says(concrete, "n", "v") == ["the run", "to run"]


def test_modules_are_found_on_both_search_paths_before_the_shipped_ones(write, load, tmp_path):
    write(BASE, folder="abstract")
    write('resource Prelude = {oper own = "mine" ;}', folder="library")
    path = write(
        "--# -path=.:../abstract:alltenses\n"
        "concrete C of Base = open Prelude in {lincat S = Str ; lin yes = own ;}",
        folder="english",
    )
    assert says(load(path, search_path=[tmp_path / "library"]).languages["C"], "yes") == ["mine"]


@pytest.mark.parametrize(
    ("encoding", "start"),
    [("utf-8-sig", ""), ("utf-16", ""), ("latin-1", "--# -coding=latin1\r\n"), ("utf-8", "-- å\r")],
)
def test_encodings_and_line_ends(write, load, encoding, start):
    path = write(BASE, BASE_ENG)
    path.write_bytes((start + BASE_ENG.replace('"yes"', '"så"')).encode(encoding))
    assert says(load(path).languages["BaseEng"], "yes") == ["så"]


def test_an_undeclared_encoding_matters_only_outside_comments(write):
    path = write(BASE, BASE_ENG)
    path.write_bytes(f"-- Åsa\n{BASE_ENG}".encode("latin-1"))
    assert compile_grammar([path])
    path.write_bytes(BASE_ENG.replace('"yes"', '"så"').encode("latin-1"))
    with pytest.raises(GrammarError, match=r"BaseEng.gf:1:\d+: .* save it as UTF-8"):
        compile_grammar([path])


def test_module_header(write):
    assert module_header(write(BASE)) == Header("abstract", "Base", None, True)
    functor = "{- abstract X = { -} -- of\nincomplete concrete I\n of Base = { not parsed"
    assert module_header(write(functor)) == Header("concrete", "I", "Base", False)


@pytest.mark.parametrize("text", ["", "{- open", "\0\2\0\1", "concrete C of open = {}", "abstract"])
def test_a_file_that_is_no_module(tmp_path, text):
    (tmp_path / "C.gf").write_text(text)
    with pytest.raises(GrammarError, match="expected a GF module"):
        compile_grammar([tmp_path / "C.gf"])


def test_concrete_syntaxes_must_share_their_abstract_syntax(write):
    paths = [write(BASE, BASE_ENG), write("abstract B = {}", "concrete C of B = {}")]
    with pytest.raises(GrammarError, match="one abstract syntax"):
        compile_grammar(paths)
