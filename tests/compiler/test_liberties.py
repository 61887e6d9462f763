"""What GF allows in modules beyond its reference manual, and the RGL relies on.

The expected strings are also those of GF 3.12.
"""

import pgf
import pytest

from gfud.errors import GrammarError

A = "abstract A = {cat S ; fun it : S ;}"


def says(concrete, tree="it"):
    return concrete.linearize(pgf.readExpr(tree))


def saying(term, opens):
    return f"concrete C of A = open {opens} in {{lin it = {{s = {term}}} ;}}"


def test_def_rules_play_no_part(language):
    concrete = language(
        """abstract A = {cat S ; data hi : S ; fun twice, same : S -> S ; a, b : S ;
          def same x = x ; twice hi = same hi ; twice _ = a ; a, b = hi ;}""",
        'concrete C of A = {lin hi = {s = "hi"} ; twice x = {s = x.s ++ x.s} ;}',
    )
    assert says(concrete, "twice hi") == "hi hi"


def test_a_type_may_name_a_category_that_was_left_out(language):
    concrete = language(
        "abstract Base = {cat S ; N ; fun cow : N ;}",
        "abstract Extra = Base [S] ** {fun Say : N -> S ;}",
        "abstract All = Base, Extra ;",
        'concrete BaseC of Base = {lincat S, N = {s : Str} ; lin cow = {s = "cow"} ;}',
        'concrete ExtraC of Extra = BaseC [S, N] ** {lin Say n = {s = "a" ++ n.s} ;}',
        "concrete AllC of All = BaseC, ExtraC ;",
    )
    assert says(concrete, "Say cow") == "a cow"


def test_a_concrete_syntax_extends_a_resource(language):
    resource = 'resource R = {oper word : Str = "yes" ;}'
    assert says(language(A, resource, "concrete C of A = R ** {lin it = {s = word} ;}")) == "yes"


def test_what_an_instance_extends_overrides_its_interface(language):
    concrete = language(
        A,
        'interface Diff = {oper particle : Str = "default" ;}',
        'interface Res = Diff ** {oper phrase : Str = particle ++ "!" ;}',
        'instance DiffX of Diff - [particle] = {oper particle : Str = "own" ;}',
        "instance ResX of Res = DiffX ** {}",
        saying("phrase", "ResX"),
    )
    assert says(concrete) == "own !"


def test_an_instance_may_open_an_interface_that_it_does_not_use(language):
    modules = (
        A,
        "interface Diff = {oper word : Str ;}",
        "interface Res = Diff ** {oper other : Str ;}",
        'instance DiffX of Diff = open Res in {oper word = "yes" ;}',
    )
    assert says(language(*modules, saying("word", "DiffX"))) == "yes"
    with pytest.raises(GrammarError, match=r"other has no definition in Res; .* `incomplete`"):
        language(*modules, saying("other", "Res"))


def test_an_instance_of_a_functor_takes_nothing_from_its_interface(language):
    concrete = language(
        A,
        "interface Syntax = {oper to : Str ;}",
        'instance SyntaxX of Syntax = {oper to = "to" ;}',
        "interface Words = {oper to, home : Str ;}",
        'incomplete resource WordsI = open Syntax in {oper home : Str = to ++ "home" ;}',
        "instance WordsX of Words = WordsI with (Syntax = SyntaxX) ;",
        saying("home", "WordsX"),
    )
    assert says(concrete) == "to home"


def test_a_type_needs_no_signature(language):
    resource = """resource R = {oper Word = Str ; Noun = {s : Word} ;
      cow : Noun = {s = "cow"} ;}"""
    assert says(language(A, resource, saying("cow.s", "R"))) == "cow"


def test_a_category_without_a_lincat_still_names_a_type(language):
    concrete = language(
        A,
        "abstract Cat = {cat Name ;}",
        "concrete CatC of Cat = {}",
        r"resource R = open CatC in {oper name : Str -> Name = \s -> lin Name {s = s} ;}",
        saying('(name "Eve").s', "R"),
    )
    assert says(concrete) == "Eve"


def test_the_common_modules_give_way_to_any_other(language):
    modules = 'resource Own = {oper w = "own" ;}', 'resource ParamX = {oper w = "common" ;}'
    assert says(language(A, *modules, saying("w", "Own, ParamX"))) == "own"


def test_unused_declarations_may_be_sloppy(language):
    resource = """resource R = {param Later ; Stress = First | Last | First ;
      oper word : overload {word : Str -> Str} ;
      mark : Stress => Str = table {First => "1" ; Last => "2"} ;}"""
    assert says(language(A, resource, saying("mark ! Last", "R"))) == "2"


def test_a_variable_does_not_hide_a_pattern_macro(language):
    resource = r"""resource R = {oper vowel : pattern Str = #("a" | "e") ;
      stem : Str -> Str = \vowel -> case vowel of {x + #vowel => x ; _ => vowel} ;}"""
    assert says(language(A, resource, saying('stem "rosa"', "R"))) == "ros"


def test_an_inherited_lin_gets_the_first_value_of_a_parameter_that_it_lacks(language):
    warnings = []
    concrete = language(
        "abstract Cat = {cat S ; N ;}",
        "abstract Words = Cat [S] ** {fun cow : N ;}",
        "abstract All = Cat, Words ** {fun Say : N -> S ;}",
        """concrete CatC of Cat = {param Number = Sg | Pl ;
          lincat S = {s : Str} ; N = {s : Str ; n : Number} ;}""",
        'concrete WordsC of Words = CatC [S] ** {lin cow = {s = "cow"} ;}',
        """concrete AllC of All = CatC, WordsC ** {
          lin Say n = {s = n.s ++ case n.n of {Sg => "is" ; Pl => "are"}} ;}""",
        on_warning=warnings.append,
    )
    assert says(concrete, "Say cow") == "cow is"
    assert "what is missing gets a default" in warnings[0].cause


def test_dependent_types_reach_the_runtime(write, load):
    grammar = load(
        write(
            """abstract A = {cat S ; Kind ; Thing Kind ; [Thing Kind] ;
              fun lamp : Kind ; the : (k : Kind) -> Thing k ;
                Dim : Thing lamp -> S ; See : ({k} : Kind) -> let T = Thing k in T -> S ;
              oper same : Kind -> Kind = \\k -> k ;}""",
            """concrete C of A = {lin lamp = {s = "lamp"} ; the k = {s = "the" ++ k.s} ;
              Dim it = {s = "dim" ++ it.s} ; See k it = {s = "see" ++ it.s} ;}""",
        )
    )
    assert says(grammar.languages["C"], "Dim (the lamp)") == "dim the lamp"
    assert [str(grammar.functionType(name)) for name in ("Dim", "See", "BaseThing")] == [
        "Thing lamp -> S",
        "({k} : Kind) -> Thing k -> S",
        "(x_0 : Kind) -> ListThing x_0",
    ]


def test_an_argument_may_bind_variables(language):
    concrete = language(
        "abstract A = {cat S ; Ind ; fun All : (Ind -> Ind -> S) -> S ; Runs : Ind -> S ;}",
        """concrete C of A = {lin Runs x = {s = x.s ++ "runs"} ;
          All body = {s = "for all" ++ body.$0 ++ "and" ++ body.$1 ++ body.s} ;}""",
    )
    assert says(concrete, r"All (\x, y -> Runs y)") == "for all x and y [y] runs"


def test_a_tuple_longer_than_the_first_constant_one_never_matches(language):
    def said(first):
        cases = f'{first} => "first" ; <True, True> => "second" ; _ => "last"'
        return says(language(A, saying(f"case <True, True> of {{{cases}}}", "Prelude")))

    assert (said("<False>"), said("<False, _>")) == ("last", "second")


def test_a_comment_may_hold_a_brace_that_was_commented_out(language):
    text = 'concrete C of A = {{- old = {\n --} ;\n -} lin it = {s = "yes"} ;}'
    assert says(language(A, text)) == "yes"


def test_a_lin_chooses_among_overloads_by_its_whole_type(language):
    concrete = language(
        "abstract Cat = {cat N ; V ; Short ; Long ;}",
        "abstract A = {cat S ; Verb ; fun Say : Verb -> S ; run : Verb ;}",
        "concrete CatC of Cat = {lincat N, V, Short, Long = {s : Str} ;}",
        r"""resource R = open CatC in {oper say = overload {
          say : N -> Long = \n -> lin Long {s = "the" ++ n.s} ;
          say : V -> Short = \v -> lin Short v ;
          say : V -> Long = \v -> lin Long {s = "to" ++ v.s} ;} ;}""",
        """concrete C of A = open CatC, R in {lincat S = Long ; Verb = V ;
          lin Say = say ; run = lin V {s = "run"} ;}""",
    )
    assert says(concrete, "Say run") == "to run"


def test_what_an_instance_opens_wins_over_what_its_interface_does(language):
    concrete = language(
        A,
        "abstract Common = {cat Adv ;}",
        "concrete CommonX of Common = {lincat Adv = {s : Str} ;}",
        "interface Words = open Common in {oper here : Adv ;}",
        'instance WordsX of Words = open CommonX in {oper here = lin Adv {s = "here"} ;}',
        saying("here.s", "WordsX"),
    )
    assert says(concrete) == "here"
