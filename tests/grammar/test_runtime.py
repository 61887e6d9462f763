"""What would abort, crash or mislead pgf gets an error or the right result."""

import pickle
import tracemalloc

import pytest
from support import built_in
from toy import toy, write_toy

from gfud import Ast, Bridge, InputError, SetupError, gft
from gfud.compiler import compile_grammar
from gfud.grammar import runtime


@pytest.fixture
def compiled(tmp_path):
    write_toy(tmp_path)
    return compile_grammar([tmp_path / "ToyEng.gf"])


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda pgf: b"", "not a PGF"),
        (lambda pgf: b"abstract Toy = {}", "not a PGF"),
        (lambda pgf: pgf[:4], "cut short"),
        (lambda pgf: pgf[: len(pgf) // 2], "cut short"),
        (lambda pgf: pgf[:4] + b"\xff" * 200, "damaged"),
    ],
)
def test_a_file_that_is_no_pgf(gfud, tmp_path, compiled, damage, message):
    (tmp_path / "Toy.pgf").write_bytes(damage(compiled))
    assert message in gfud("gf2ud", "--grammar", "Toy.pgf", status=2).stderr


@pytest.mark.parametrize(
    ("tree", "message"),
    [
        ("DetCN the_Det", "DetCN : Det -> CN -> NP takes 2 arguments, not 1"),
        ("DetCN the_Det cat_CN cat_CN", "takes 2 arguments, not 3"),
        ("DetCN cat_CN the_Det", "DetCN needs Det, but cat_CN gives CN"),
        ("DetCN the_Det cat_N", "unknown function cat_N; did you mean cat_CN?"),
        ('CNIntNP cat_CN "5"', "needs Int"),
        ("?", "just ?"),
    ],
)
def test_ill_typed_trees(tmp_path, tree, message):
    with pytest.raises(InputError) as error:
        toy(tmp_path).gf2ud(tree)
    assert message in str(error.value)


def test_deep_trees(tmp_path):
    def nested(depth):
        tree = Ast("cat_CN")
        for _ in range(depth - 1):
            tree = Ast("AdjCN", (Ast("big_AP"), tree))
        return tree

    bridge = toy(tmp_path)
    assert len(bridge.gf2ud(str(nested(4000))).words) == 4000
    for tree in (nested(20_000), str(nested(20_000))):
        with pytest.raises(InputError, match="more than 4,000 deep"):
            bridge.gf2ud(tree)


@pytest.mark.parametrize("name", ["kött_CN", "o'clock_CN", "кот_CN"])
def test_unusual_names_are_printed_so_that_pgf_reads_them(tmp_path, name):
    bridge = toy(tmp_path)
    tree = Ast("DetCN", (Ast("the_Det"), Ast(name)))
    assert bridge.grammar.infers(tree)
    assert gft.decode(str(tree)) == tree
    assert bridge.gf2ud(f"DetCN the_Det {name}").text == f"the {name[:-3]}"


def test_linearizing_does_not_leak(tmp_path):
    bridge = toy(tmp_path)
    tree = gft.decode("PredVP (DetCN the_Det (AdjCN big_AP cat_CN)) (UseV sleep_V)")
    bridge.gf2ud(tree)
    tracemalloc.start()
    for _ in range(1000):
        bridge.gf2ud(tree)
    held = tracemalloc.take_snapshot().statistics("filename")
    tracemalloc.stop()
    assert (
        sum(stat.count for stat in held if stat.traceback[0].filename.endswith("concrete.py")) < 500
    )


def test_a_tree_that_sends_pgf_astray_is_linearized_all_the_same(tmp_path):
    """For each value of the second argument, pgf does the first one again."""
    (tmp_path / "G.gf").write_text(
        "abstract G = {cat S ; W ; fun f : S -> W -> S ; s : S ; w : W ;}"
    )
    (tmp_path / "GEng.gf").write_text("""concrete GEng of G = {
        param P = A | B | C | D | E ;
        lincat W = {s : Str ; p : P} ;
        lin
          f x y = {s = x.s ++ case y.p of {A => "a" ; B => "b" ; C => "c" ; D => "d" ; E => "e"}} ;
          s = {s = "s"} ;
          w = {s = [] ; p = C} ;
        }""")
    (tmp_path / "G.labels").write_text("f head dep")
    tree = Ast("s")
    for _ in range(200):
        tree = Ast("f", (tree, Ast("w")))
    bridge = Bridge(tmp_path / "G.gf")
    assert bridge.gf2ud(tree).text == "s" + " c" * 200
    assert "_own_linearizer" in vars(bridge.concrete)


def test_an_endless_call_is_stopped():
    with pytest.raises(runtime.RuntimeFailure):
        runtime.in_child(lambda: any(iter(int, 1)), 0.05)


def test_words_with_bound_or_context_dependent_forms_are_found():
    lookup = built_in("en").concrete.lookup
    assert ("cat_N", "s Pl") in lookup("cats")
    assert "IndefArt" in dict(lookup("a"))


@pytest.mark.parametrize("lang", [None, "Eng", "en", "eng", "ToyEng"])
def test_names_of_a_language(tmp_path, compiled, lang):
    (tmp_path / "Toy.pgf").write_bytes(compiled)
    for file in ("Toy.pgf", "Toy.gf", "ToyEng.gf"):
        assert Bridge(tmp_path / file, lang).concrete.name == "ToyEng"


def test_unknown_language_and_category(tmp_path):
    with pytest.raises(SetupError, match=r"no language Swe \(it has ToyEng"):
        toy(tmp_path, lang="Swe")
    with pytest.raises(SetupError, match="no category Np; did you mean NP"):
        toy(tmp_path, cat="Np")


def test_a_bridge_pickles(tmp_path):
    assert pickle.loads(pickle.dumps(toy(tmp_path))).gf2ud("cat_CN").text == "cat"
