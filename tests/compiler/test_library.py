"""Grammars on a library laid out like the RGL: finding its modules, and keeping their rules."""

import io
import sys

import pgf
import pytest

from gfud.compiler import compile_grammar, pmcfg, progress
from gfud.errors import GrammarError

SHOP = "abstract Shop = {cat Order ; fun tea : Order ;}"
SHOP_DAN = """concrete ShopDan of Shop = open SyntaxDan in {
  lincat Order = Str ; lin tea = tenses ++ "te" ;}"""
MORE = "abstract More = Grammar ** {cat Adv ; fun bird : N ; now : Adv ;}"
MORE_DAN = """concrete MoreDan of More = GrammarDan ** open ResDan in {
  lin bird = {s = "fugl" ; g = Utr} ; now = {s = "nu"} ; lincat Adv = {s : Str} ;}"""


@pytest.fixture(autouse=True)
def rgl(write, tmp_path, monkeypatch):
    monkeypatch.setenv("GFUD_CACHE", str(tmp_path / "cache"))
    monkeypatch.delenv("GF_LIB_PATH", raising=False)
    (tmp_path / "rgl" / "src").mkdir(parents=True)
    write('resource Prelude = {oper own : Str = "library" ;}', folder="rgl/src/prelude")
    write(
        "abstract Grammar = {cat S ; N ; fun One : N -> S ; house : N ;}", folder="rgl/src/abstract"
    )
    write(
        """resource SyntaxDan = ResDan ** {oper tenses : Str = "nu"
          ++ "før" --# notpresent
          ; unused : Str = broken ;}""",
        folder="rgl/src/api",
    )
    write(
        "resource ResDan = {param Gender = Utr | Neutr ;}",
        """concrete GrammarDan of Grammar = open ResDan in {
          lincat S = Str ; N = {s : Str ; g : Gender} ;
          lin One n = case n.g of {Utr => "en" ; Neutr => "et"} ++ n.s ;
            house = {s = "hus" ; g = Neutr ; spare = "x"} ;}""",
        folder="rgl/src/danish",
    )
    return tmp_path / "rgl"


def says(concrete, tree):
    return concrete.linearize(pgf.readExpr(tree))


def fault(path):
    with pytest.raises(GrammarError) as caught:
        compile_grammar([path])
    return caught.value.cause


@pytest.mark.parametrize("folder", ["", "src"])
def test_the_variable_names_a_checkout_or_its_sources(language, rgl, monkeypatch, folder):
    monkeypatch.setenv("GF_LIB_PATH", f"/nowhere:{rgl / folder}")
    assert says(language(SHOP, SHOP_DAN), "tea") == "nu før te"


def test_a_path_into_the_checkout_is_enough(language, rgl):
    assert says(language(SHOP, SHOP_DAN, search_path=[rgl]), "tea") == "nu før te"
    assert says(language(SHOP, f"--# -path=rgl/src/api\n{SHOP_DAN}"), "tea") == "nu før te"


def test_a_module_of_the_library_finds_its_sibling_folders(load, rgl):
    danish = load(rgl / "src/danish/GrammarDan.gf").languages["GrammarDan"]
    assert says(danish, "One house") == "et hus"


@pytest.mark.parametrize(
    ("path", "table", "text"),
    [
        (".:alltenses:prelude", "y", "nu før te"),
        (".:present:prelude", "y", "nu te"),
        ("alltenses:present", "y", "nu før te"),
        (".:present", "n", "nu før te"),
    ],
)
def test_present_leaves_out_the_other_tenses(language, rgl, monkeypatch, path, table, text):
    monkeypatch.setenv("GF_LIB_PATH", str(rgl))
    (rgl / "languages.csv").write_text(f"Code,Directory,Present\nDan,danish,{table}\n")
    assert says(language(SHOP, f"--# -path={path}\n{SHOP_DAN}"), "tea") == text


def test_the_library_has_its_own_prelude(language, rgl):
    concrete = "concrete C of Shop = open Prelude in {lincat Order = Str ; lin tea = own ;}"
    assert says(language(SHOP, concrete, search_path=[rgl]), "tea") == "library"


def test_a_star_in_a_path_stands_for_the_folders_below(write, language):
    write(SHOP, folder="parts")
    write('resource SyntaxDan = {oper tenses = "snart" ;}', folder="parts/danish")
    assert says(language(f"--# -path=parts/*\n{SHOP_DAN}"), "tea") == "snart te"


@pytest.mark.parametrize("module", ["SyntaxDan", "Formal"])
def test_without_the_library_the_message_says_what_to_do(write, module):
    path = write(SHOP, SHOP_DAN.replace("SyntaxDan", module))
    assert "Resource Grammar Library, set GF_LIB_PATH to a checkout" in fault(path)


def test_an_installed_library_is_told_from_a_checkout(write, tmp_path, monkeypatch):
    (tmp_path / "lib" / "alltenses").mkdir(parents=True)
    (tmp_path / "lib" / "alltenses" / "SyntaxDan.gfo").touch()
    monkeypatch.setenv("GF_LIB_PATH", str(tmp_path / "lib"))
    cause = fault(write(SHOP, SHOP_DAN))
    assert f"only GF reads the compiled {tmp_path}/lib/alltenses/SyntaxDan.gfo" in cause
    assert "set GF_LIB_PATH to a checkout" in cause


def test_only_the_folder_being_compiled_gives_warnings(write, rgl):
    warnings = []
    compile_grammar([write(MORE, MORE_DAN)], search_path=[rgl], on_warning=warnings.append)
    assert not warnings
    for _ in range(2):  # the cache does not swallow them
        compile_grammar([rgl / "src/danish/GrammarDan.gf"], on_warning=warnings.append)
    assert [warning.cause for warning in warnings] == ["the type has no field spare"] * 2


def test_an_edit_recompiles_only_the_modules_that_it_touches(write, language, rgl, monkeypatch):
    language(MORE, MORE_DAN, search_path=[rgl])
    done, add = [], pmcfg.Generator.add
    monkeypatch.setattr(pmcfg.Generator, "add", lambda *call: (done.append(call[1]), add(*call)))
    danish = language(MORE_DAN.replace("fugl", "ugle"), search_path=[rgl])
    assert [says(danish, "One bird"), says(danish, "One house")] == ["en ugle", "et hus"]
    assert {name for _, name in done} == {"Adv", "bird", "now"}

    write("resource ResDan = {param Gender = Neutr | Utr ;}", folder="rgl/src/danish")
    assert says(language(MORE_DAN, search_path=[rgl]), "One bird") == "en fugl"
    assert ("lin", "One") in done


def test_a_terminal_shows_progress(write, rgl, monkeypatch):
    terminal = io.StringIO()
    terminal.isatty = lambda: True
    monkeypatch.setattr(sys, "stderr", terminal)
    monkeypatch.setattr(progress, "DELAY", 0)
    compile_grammar([write(MORE, MORE_DAN)], search_path=[rgl])
    assert "Reading MoreDan: 0/6 modules" in terminal.getvalue()
    assert "Compiling MoreDan: 0/10 rules" in terminal.getvalue()
