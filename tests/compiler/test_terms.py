"""What terms evaluate to. The expected strings are also those of GF 3.12."""

import pgf
import pytest

ABSTRACT = "abstract A = {cat S ; fun it : S ;}"
RESOURCE = r"""resource R = open Prelude in {
  param Number = Sg | Pl ; Case = Nom | Gen ; Form = Short | Long Number Case ;
  oper
    vowel : pattern Str = #("a" | "e" | "i" | "o" | "u") ;
    vowels : Strs = strs {"a" ; "e"} ;
    Noun : Type = {s : Number => Str} ;
    noun = overload {
      noun : Str -> Noun = \w -> {s = table {Sg => w ; Pl => w + "s"}} ;
      noun : (sg, pl : Str) -> Noun = \sg, pl -> {s = table Number [sg ; pl]} ;
      noun : Str -> Noun -> Noun = \w, n -> {s = \\number => w + n.s ! number} ;
    } ;
    Pair : Type -> Type = \T -> {first, second : T} ;
    twice : (T : Type) -> T -> Pair T = \T, x -> {first, second = x} ;
}"""


@pytest.fixture
def strings(language):
    def evaluate(term):
        concrete = f"concrete C of A = open R, Prelude, Predef in {{lin it = {{s = {term}}} ;}}"
        return list(language(ABSTRACT, RESOURCE, concrete).linearizeAll(pgf.readExpr("it")))

    return evaluate


def test_all_strings_of_a_record_can_be_changed_and_the_first_taken(strings):
    """GF declares these two, but does not compute them."""
    loud = r'mapStr Noun (\w -> w ++ "!") (noun "cow")'
    assert strings(f"({loud}).s ! Pl ++ toStr Noun ({loud})") == ["cows ! cow !"]


EXAMPLES = [
    (r'"a" ++ [] ++ "" ++ ["b c"]', "a b c"),
    (r'"a b" + "c d"', "a bc d"),
    (r'"say" ++ "\"\228\\\""', 'say "ä\\"'),
    (r'"a" {- "b" -} ++ "--" ++ "{-c-}"', "a -- {-c-}"),
    (r'let a = "x" ; b : Str = a + a in (b ++ c) where {c = a}', "xx x"),
    (r'let f : Str -> Str -> Str = \a, _ -> a in f "one" "two"', "one"),
    (r'({a = "1" ; b = "2"} ** {b = "3"}).b', "3"),
    (r'let wide = {a = "1" ; b = "2"} ; narrow : {a : Str} = wide in ({b = "3"} ** narrow).b', "3"),
    (r'<"a", "b">.p2', "b"),
    (r'case Long Pl Gen of {Short => "s" ; Long Sg _ => "sg" ; Long _ (Nom | Gen) => "pl"}', "pl"),
    (r'case <Pl, Nom> of {<Sg, _> | <_, Gen> => "one" ; _ => "other"}', "other"),
    (r'case {n = Pl ; c = Gen} of {{c = -Gen} => "no" ; {n = Pl} => "yes" ; _ => "no"}', "yes"),
    (r'table Form ["0" ; "1" ; "2" ; "3" ; "4"] ! Long Pl Nom', "3"),
    (r'table (Number * Case) ["0" ; "1" ; "2" ; "3"] ! <Sg, Gen>', "1"),
    (r'let t : Number => Str = (noun "a").s ** {Pl => "b"} in t ! Sg ++ t ! Pl', "a b"),
    (r'table (Ints 2) {0 => "none" ; _ => "some"} ! 2', "some"),
    (r'case "baby" of {_ + #vowel + "y" => "no" ; stem + "y" => stem + "ies"}', "babies"),
    (r'case "banana" of {a + "n" + b => a ++ b}', "ba ana"),
    (r'case "abc" of {a + ("abc" | "b") + c => a ++ "," ++ c}', "a , c"),
    (r'case "stop" of {a + c@? => a + c + c}', "stopp"),
    (r'case "strum" of {c@((-#vowel | "")*) + ["uo"] + _ => c}', "str"),
    (r'case "aab" of {"a"* + "b" => "yes" ; _ => "no"}', "yes"),
    (r'case "a.c" of {"a" + "." + "c" => "dot" ; _ => "no"}', "dot"),
    (r'case "ice" ++ "lolly" of {a + "y" => a + "ies"}', "ice lollies"),
    (r'(noun "cat").s ! Pl ++ (noun "ox" "oxen").s ! Pl', "cats oxen"),
    (r'(noun "tom" (noun "cat")).s ! Pl', "tomcats"),
    (r'(twice Str "x").second ++ if_then_else Str (notB True) "a" "b"', "x b"),
    (r'pre {"a" | "e" => "an" ; _ => "a"} ++ "egg"', "an egg"),
    (r'pre {#vowel => "an" ; _ => "a"} ++ "pear"', "a pear"),
    (r'pre {"a" ; "an" / vowels} ++ "apple"', "an apple"),
    (r'"d" + pre {vowels => "’" ; _ => "e"} ++ "eau"', "d’ eau"),
    (r'pre {vowels => "an" ; _ => "a"} + "egg"', "anegg"),
    (
        r'CAPIT ++ "a" ++ BIND ++ "b" ++ SOFT_BIND ++ "," ++ SOFT_SPACE ++ ALL_CAPIT ++ "cd"',
        "Ab, CD",
    ),
    (r'take 2 "house" ++ drop 2 "house" ++ tk 1 "house" ++ dp 9 "house"', "ho use hous house"),
    (r'toUpper "maß" ++ toUpperFirst "örn" ++ init "ab" ++ last "ab"', "MAß Örn a b"),
    (r'case lessInt (length "abc") (plus 1 3) of {PTrue => "less" ; PFalse => "no"}', "less"),
    (r'case <occur "an" "ant", occurs "xy" "ant"> of {<PTrue, PFalse> => "ok" ; _ => "no"}', "ok"),
    (r'let unused : Str = error "never" in (table {Sg => "fine" ; Pl => unused}) ! Sg', "fine"),
]


@pytest.mark.parametrize(("term", "string"), EXAMPLES)
def test_term(strings, term, string):
    assert strings(term) == [string]


def test_parameters_are_shown_read_and_compared(strings):
    assert strings('show Form (Long Sg Gen) ++ (noun "a").s ! read Number "Pl"') == [
        "Long Sg Gen as"
    ]
    assert strings('case eqVal Number Sg Pl of {PTrue => "same" ; PFalse => "not"}') == ["not"]


def test_variants_come_in_order_and_each_place_chooses(strings):
    assert strings('"a" | "b" | variants {"c" ; "a"}') == ["a", "b", "c"]
    assert strings('let v = "a" | "b" in v ++ v') == ["a a", "a b", "b a", "b b"]


def test_an_argument_with_variants_is_chosen_once(strings):
    assert strings(r'let f : Str -> Str = \v -> v ++ v in f ("a" | "b")') == ["a a", "b b"]
    noun = '(noun ("a" | "b")).s ! Pl ++ (twice Str ("c" | "d")).first'
    assert strings(noun) == ["as c", "as d", "bs c", "bs d"]


def test_a_form_that_does_not_exist_gives_no_string(strings):
    assert not any(strings('"a" ++ nonExist + "s"'))
