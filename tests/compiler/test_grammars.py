"""Whole grammars, as the runtime sees them."""

import math
import random
from itertools import product

import pgf
import pytest

SHOP = """abstract Shop = {
  flags startcat = S ;
  cat S ; NP ; N ; [NP]{2} ;
  fun
    Sold : NP -> S ; The, Some : N -> NP ; And : [NP] -> NP ;
    Named : String -> NP ; Count : Int -> N -> NP ;
    Egg, Pear, Rye : N ;
}"""
SHOP_ENG = r"""concrete ShopEng of Shop = {
  flags language = en_GB ;
  param Number = Sg | Pl ; Case = Nom | Gen ; Form = F Number Case | Stem ;
  lincat
    NP = {s : Str ; n : Number} ;
    N = {stem : Str ; s : Form => Str ; by : {n : Number ; c : Case} => Str} ;
    [NP] = {init, last : Str} ;
  lindef NP = \x -> {s = "some" ++ x ; n = Pl} ;
  linref [NP] = \list -> list.init ++ "&" ++ list.last ;
  lin
    Sold np = {s = np.s ++ case np.n of {Sg => "is" ; Pl => "are"} ++ "sold"} ;
    The n = {s = "the" ++ n.s ! F Sg Nom ; n = Sg} ;
    Some n = {s = "some" ++ n.s ! F Pl Nom ; n = Pl} ;
    And list = {s = list.init ++ "and" ++ list.last ; n = Pl} ;
    BaseNP a b = {init = a.s ; last = b.s} ;
    ConsNP a list = list ** {init = a.s ++ "," ++ list.init} ;
    Named name = name ** {n = Sg} ;
    Count k n = {s = k.s ++ n.s ! F Pl Nom ; n = Pl} ;
    Egg = noun "egg" ;
    Pear = noun "pear" ;
  oper noun : Str -> N = \w -> lin N {
    stem = w + "-" ; by = \\_ => [] ;
    s = table {F Sg Nom => w ; F Pl Nom => w + "s" ; _ => w + "'s"}
  } ;
  printname fun Egg = "an" ++ "egg" ;
}"""


@pytest.fixture
def shop(language):
    return language(SHOP, SHOP_ENG)


@pytest.mark.parametrize(
    ("tree", "text"),
    [
        ("Sold (The Egg)", "the egg is sold"),
        ("Sold (Count 3 Pear)", "3 pears are sold"),
        ('Sold (Named "Brie")', "Brie is sold"),
        (
            "Sold (And (ConsNP (The Egg) (BaseNP (Some Egg) (The Pear))))",
            "the egg , some eggs and the pear are sold",
        ),
    ],
)
def test_linearize_and_parse_back(shop, tree, text):
    assert shop.linearize(pgf.readExpr(tree)) == text
    assert tree in [str(parsed) for _, parsed in shop.parse(text)]


def test_parsing_respects_agreement(shop):
    with pytest.raises(pgf.ParseError):
        next(shop.parse("the egg are sold"))


def test_fields_have_the_names_and_the_order_of_gf(shop):
    assert list(shop.tabularLinearize(pgf.readExpr("Egg"))) == [
        *("s (F Sg Nom)", "s (F Sg Gen)", "s (F Pl Nom)", "s (F Pl Gen)", "s Stem"),
        *("by {c = Nom; n = Sg}", "by {c = Nom; n = Pl}"),
        *("by {c = Gen; n = Sg}", "by {c = Gen; n = Pl}", "stem"),
    ]


def test_brackets_and_morphology(shop):
    (phrase,) = shop.bracketedLinearize(pgf.readExpr("Some Pear"))
    word, noun = phrase.children
    assert (word, noun.fun, noun.ann, noun.children) == ("some", "Pear", "s (F Pl Nom)", ["pears"])
    assert [analysis[:2] for analysis in shop.lookupMorpho("eggs")] == [("Egg", "s (F Pl Nom)")]


def test_lindef_linref_printname_and_flags(shop):
    assert shop.linearize(pgf.readExpr("Sold ?")) == "some ? are sold"
    assert shop.linearize(pgf.readExpr("BaseNP (The Egg) (The Pear)")) == "the egg & the pear"
    assert shop.printName("Egg") == "an egg"
    assert shop.languageCode == "en_GB"


def test_a_missing_lin_is_a_warning(language):
    warnings = []
    shop = language(SHOP, SHOP_ENG.replace("Pear =", "Paer ="), on_warning=warnings.append)
    assert not shop.hasLinearization("Pear")
    assert [warning.cause for warning in warnings] == [
        "ShopEng has no lincat for S",
        "ShopEng has no lin for Pear, Rye",
        "Shop has no Paer; did you mean Pear?",
    ]


def test_the_abstract_syntax_alone(write, load):
    grammar = load(write(SHOP))
    assert (str(grammar.startCat), grammar.languages) == ("S", {})
    assert str(grammar.functionType("ConsNP")) == "NP -> ListNP -> ListNP"


def test_functions_without_a_probability_share_the_rest(write, load):
    grammar = load(write(SHOP), probabilities={"Pear": 0.8})
    ranked = {str(tree): math.exp(-cost) for cost, tree in grammar.generateAll(pgf.readType("N"))}
    assert ranked == pytest.approx({"Pear": 0.8, "Egg": 0.1, "Rye": 0.1})


def test_quoted_names_and_any_script(language):
    words = language(
        "abstract A = {cat S ; fun 'дом-1', häst, l'eau : S ;}",
        """concrete C of A = {
          lin 'дом-1' = {s = "дом"} ; häst = {s = "🐎"} ; l'eau = {s = "水"} ;}""",
    )
    assert words.linearize(pgf.Expr("дом-1", [])) == "дом"
    assert [words.lookupMorpho(word)[0][0] for word in ("🐎", "水")] == ["häst", "l'eau"]


def test_case_can_be_ignored_in_parsing(language):
    names = ["anna", "Bo", "cia", "Dag", "eva"]
    lins = " ".join(f'{name} = {{s = "{name}"}} ;' for name in names)
    words = language(
        f"abstract A = {{cat S ; fun {', '.join(names)} : S ;}}",
        f"concrete C of A = {{flags case_sensitive = off ; lin {lins}}}",
    )
    assert [str(next(words.parse(name.swapcase()))[1]) for name in names] == names


def test_parameters_that_are_never_inspected_cost_nothing(write, load, tmp_path):
    fields = ", ".join(f"p{n}" for n in range(4))
    path = write(
        "abstract A = {cat S ; X ; fun F : X -> X -> X -> X -> X -> X -> S ;}",
        f"""concrete C of A = {{param P = P1 | P2 | P3 | P4 ;
        lincat X = {{s : Str ; {fields} : P}} ;
        lin F a b c d e f = {{s = a.s ++ case f.p2 of {{P1 => b.s ; _ => c.s}}}} ;}}""",
    )
    assert load(path).languages["C"].hasLinearization("F")
    assert (tmp_path / "test.pgf").stat().st_size < 5000  # of 256 ** 6 combinations


@pytest.mark.parametrize("seed", range(20))
def test_random_functions_against_direct_evaluation(language, seed):
    """Each term is made twice: as GF source, and as a Python function of the known arguments."""
    rng = random.Random(seed)

    def branching(make, depth):
        (key, key_of), cells = parameter(depth - 1), [make(depth - 1) for _ in range(3)]
        table = f"table P [{' ; '.join(source for source, _ in cells)}]"
        cases = " ; ".join(f"P{n} => {source}" for n, (source, _) in enumerate(cells))
        source = rng.choice([f"({table} ! {key})", f"(case {key} of {{{cases}}})"])
        return source, lambda args: cells[key_of(args)][1](args)

    def parameter(depth):
        x, label, constant = rng.choice("ab"), rng.choice("pq"), rng.randrange(3)
        if depth > 0 and rng.random() < 0.4:
            return branching(parameter, depth)
        if rng.random() < 0.8:
            return f"{x}.{label}", lambda args: args[x][label]
        return f"P{constant}", lambda args: constant

    def string(depth):
        if depth > 0 and rng.random() < 0.5:
            return branching(string, depth)
        if depth > 0:
            (one, first), (other, second) = string(depth - 1), string(depth - 1)
            return f"({one} ++ {other})", lambda args: first(args) + second(args)
        x, word, (key, key_of) = rng.choice("ab"), rng.choice(["", "u", "v"]), parameter(1)
        if rng.random() < 0.5:
            return f'"{word}"', lambda args: word.split()
        return f"({x}.s ! {key})", lambda args: [f"{args[x]['name']}/{key_of(args)}"]

    words = [{"name": f"w{p}{q}", "p": p, "q": q} for p, q in product(range(3), repeat=2)]
    (text, text_of), (result, result_of) = string(3), parameter(3)
    lins = " ".join('{name} = word "{name}" P{p} P{q} ;'.format(**word) for word in words)
    concrete = language(
        f"""abstract A = {{cat S ; X ; Y ; fun Top : Y -> S ; F : X -> X -> Y ;
        {", ".join(word["name"] for word in words)} : X ;}}""",
        rf"""concrete C of A = {{param P = P0 | P1 | P2 ;
        lincat X = {{s : P => Str ; p, q : P}} ; Y = {{s : Str ; p : P}} ;
        oper word : Str -> P -> P -> X = \w, p, q ->
          lin X {{s = table P [w + "/0" ; w + "/1" ; w + "/2"] ; p = p ; q = q}} ;
        lin Top y = {{s = y.s ++ table P ["0" ; "1" ; "2"] ! y.p}} ;
        F a b = {{s = {text} ; p = {result}}} ; {lins}}}""",
    )
    for a, b in product(words, repeat=2):
        expected = " ".join([*text_of({"a": a, "b": b}), str(result_of({"a": a, "b": b}))])
        tree = pgf.readExpr(f"Top (F {a['name']} {b['name']})")
        assert list(concrete.linearizeAll(tree)) == [expected]
