"""Mistakes are reported with their file, line and cause."""

import random
import re
from contextlib import suppress

import pytest

from gfud.compiler import budget, compile_grammar
from gfud.errors import GrammarError
from gfud.paths import shipped

ABSTRACT = "abstract A = {cat S ; N ; fun Say : N -> S ; Dog : N ;}"
START = "concrete C of A = {param Number = Sg | Pl ; lincat N = {s : Number => Str ; n : Number} ;"


def fault(path):
    with pytest.raises(GrammarError) as caught:
        compile_grammar([path])
    return caught.value


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("lin Say n = {s = n.s ! Plu} ;", "unknown name Plu; did you mean Pl?"),
        ("oper unused : Str = nothing ;", "unknown name nothing"),
        ("lin Say n = {s = Predef.tak 1} ;", "Predef has no tak; did you mean take?"),
        (r'lin Dog = {s = \\_ => "dog"} ;', "missing field n : Number"),
        (r'lin Dog = {s = \\_ => "dog" ; n = "Sg"} ;', "expected Number, found Str"),
        ("lin Say n = n ;", "in the field s: expected Str, found Number => Str"),
        ("lin Say n = {s = n.g} ;", "there is no field g in {s : Number => Str ; n : Number}"),
        ('lin Dog = {s = table {Sg => "dog"} ; n = Sg} ;', "no case for Pl"),
        ('oper unused = case <Sg, Sg> of {<Sg, _> | <_, Sg> => "x"} ;', "{p1 = Pl; p2 = Pl}"),
        ('lin Say n = {s = case n.n of {Pl => "x"}} ;', "no case for Sg"),
        ('lin Say n = {s = case "a" of {_ + "y" => "x"}} ;', 'no case for "a"'),
        ('lin Say n = {s = n.s ! Sg + "s"} ;', "gluing at run time"),
        ('lin Say n = {s = case n.s ! Sg of {"a" => "b" ; _ => "c"}} ;', "matching at run time"),
        ("lin Say n = {s = Predef.tk 1 (n.s ! Sg)} ;", "Predef.tk needs a string that is known"),
        ('lin Say n = {s = Predef.error ("no" ++ "way")} ;', "no way (in lin Say)"),
        ('lin Say n m = {s = "x"} ;', "is `m` one too many?"),
        ('lin Say = {s = "x"} ;', "n : Number} -> S, found {s : Str}"),
        (
            'lin Say n = {s = table Number ["x"] ! n.n} ;',
            "Number has 2 values, but the table has 1",
        ),
        ('lin Say n = {s = case n.n of {"a" => "x"}} ;', "the pattern is for Str, not for Number"),
        ("oper a : Str = b ; b : Str = a ;", "a cycle: a -> b -> a"),
        ("param P = Q P ;", "a cycle: P -> P"),
        ('oper a = "x" ; a = "y" ;', "a is already defined on line 2"),
        ("oper a : Str ;", "oper a has no definition"),
        (r"oper f = overload {f : Str -> Str = \x -> x} ; g = f Sg ;", "no alternative of f has"),
        ("lincat S = Str -> Str ;", "a lincat is made of Str, parameters"),
        ("cat X ;", "cat X does not belong"),
        ('oper a = "x" b = "y" ;', "unexpected `=`; expected `;`"),
        ('oper a = "x ;', "the string is not closed"),
        ("oper a = " + "Predef.tk 1 (" * 300 + '"x"' + ")" * 300 + " ;", "nested too deeply"),
        ("oper a = " + "<" * 5000 + '"x"' + ">" * 5000 + " ;", "nested too deeply"),
    ],
    ids=lambda text: text[:40],
)
def test_mistake(write, line, cause):
    path = write(ABSTRACT, f"{START}\n{line}\n}}")
    error = fault(path)
    assert cause in error.cause
    assert (error.position[:2], error.source_line) == ((str(path), 2), line)


def test_a_fault_in_an_operation_names_the_lin_that_reached_it(write):
    resource = write('resource R = {\noper plural : Str -> Str = \\w ->\n w + "s" ;}')
    path = write(ABSTRACT, "concrete C of A = open R in {\nlin Say n = {s = plural n.s} ;}")
    assert str(fault(path)).startswith(f"{resource}:3:2: gluing at run time")
    assert f"(in lin Say, {path}:2:5)" in fault(path).cause


@pytest.mark.parametrize(
    ("modules", "cause"),
    [
        (["abstract B = C ;", "abstract C = A ;", "abstract A = B ;"], "imports: A -> B -> C -> A"),
        (["abstract A = open Prelud in {}"], "cannot find Prelud.gf .* did you mean Prelude"),
        (["abstract A = {cat Noun ; fun f : Nuon ;}"], "unknown category Nuon; did you mean Noun"),
        (["abstract A = {cat N ; Vec N ; fun v : Vec nil ;}"], "unknown function nil"),
        (["resource R = {}"], "R is not an abstract syntax or a complete concrete"),
        ([ABSTRACT, "abstract B = A ** {fun Dog : S ;}"], r"write A - \[Dog\]"),
    ],
)
def test_mistake_among_modules(write, modules, cause):
    error = fault(write(*modules))
    assert re.search(cause, error.cause)
    assert error.position.line == 1


@pytest.mark.parametrize("operator", [" ++ ", " + "])
@pytest.mark.parametrize("part", ['table Number ["a" ; "b"] ! X.n', '("a" | "b")'])
def test_a_blow_up_is_refused_with_the_name_of_the_function(write, monkeypatch, operator, part):
    monkeypatch.setattr(budget, "MAX_STEPS", 20_000)
    names = [f"x{n}" for n in range(40)]
    path = write(
        f"abstract A = {{cat S ; N ; fun Many : {'N -> ' * 40} S ;}}",
        f"{START} lin Many {' '.join(names)} = "
        f"{{s = {operator.join(part.replace('X', x) for x in names)}}} ;}}",
    )
    assert fault(path).cause.startswith("lin Many has too many combinations")


def test_a_huge_lincat_is_refused(write):
    path = write(ABSTRACT, "concrete C of A = {lincat N = {a, b, c, d : Predef.Ints 999} ;}")
    assert fault(path).cause.startswith("lincat N has more than 1,000,000 combinations")


def test_a_misspelt_constructor_is_a_warning(write):
    warnings = []
    path = write(ABSTRACT, START + 'lin Say n = {s = case n.n of {SG => "a" ; Pl => "b"}} ;}')
    compile_grammar([path], on_warning=warnings.append)
    assert "SG is a variable, so the cases after it are never reached; did you mean Sg?" in [
        warning.cause for warning in warnings
    ]


def test_an_oper_that_an_opened_module_hides_is_a_warning(write):
    warnings = []
    path = write(ABSTRACT, 'concrete C of A = open Prelude in {oper last = "z" ;}')
    compile_grammar([path], on_warning=warnings.append)
    assert warnings[0].cause == "last here means Prelude.last, not this one"


def test_any_slip_of_the_pen_compiles_or_is_a_grammar_error(write):
    rng = random.Random(1)
    prelude = (shipped("grammars") / "prelude" / "Prelude.gf").read_text("utf-8")
    body = re.sub("--.*", "", prelude[prelude.index("param Bool") :])
    tokens = re.findall(r'"[^"]*"|\w+|[-=]>|\+\+|\\\\|\S', body)
    compiled = 0
    for _ in range(200):
        changed = list(tokens)
        changed[rng.randrange(len(tokens))] = rng.choice(["", *rng.sample(tokens, 5)])
        text = "concrete C of A = open Predef, (P = Predef) in {" + " ".join(changed)
        with suppress(GrammarError):
            compiled += bool(compile_grammar([write(ABSTRACT, text)]))
    assert 0 < compiled < 100
