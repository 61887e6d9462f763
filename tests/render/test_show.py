import random
import re
import shutil
import subprocess
from itertools import combinations
from pathlib import Path
from xml.etree import ElementTree

import pytest
from support import sentence

from gfud import Ast, conllu, gft
from gfud.render import layout
from gfud.render.figures import AstFigure, DependencyFigure, Plate
from gfud.render.show import FORMATS

CAT = (
    "PredVP (DetCN (DetQuant DefArt NumSg) (AdjCN (PositA black_A) (UseN cat_N))) "
    "(AdvVP (ComplSlash (SlashV2a see_V2) (UsePron we_Pron)) today_Adv)"
)


def shown(format_, *figures):
    return "".join(FORMATS[format_]([Plate(figures)]))


def texts(svg):
    """The text elements, from left to right."""
    found = ElementTree.fromstring(svg).iterfind(".//{*}text")
    return [text.text for text in sorted(found, key=lambda text: float(text.get("x")))]


def test_a_crossing_arc_in_the_terminal(gfud, samples):
    assert gfud("show", stdin=conllu.encode(samples["crossing"])).stdout.splitlines() == [
        "# crossing  A hearing is scheduled on the issue today .",
        "   ╭─── A          DET    det",
        " ╭─┼─── hearing    NOUN   nsubj:pass",
        " ├─│─── is         AUX    aux:pass",
        "─┼─│─── scheduled  VERB   root",
        " │ │ ╭─ on         ADP    case",
        " │ │ ├─ the        DET    det",
        " │ ╰─┴─ issue      NOUN   nmod",
        " ├───── today      NOUN   obl:unmarked",
        " ╰───── .          PUNCT  punct",
        "",
    ]


def test_an_ast_needs_no_grammar(gfud):
    printed = gfud("show", stdin='# mine\nF (G "a b" 1) ?\n3 msec\n').stdout
    assert printed == 'F\n├─ G\n│  ├─ "a b"\n│  ╰─ 1\n╰─ ?\n\n'


def test_both_trees_of_a_sentence(gfud):
    tree = sentence("we we PRON 2 nsubj ; sleep sleep VERB 0 root ; er er X 2 reparandum")
    printed = gfud("show", "--both", stdin=conllu.encode(tree)).stdout
    assert "reparandum  (uninterpreted)" in printed
    assert "UsePron  nsubj" in printed


def test_bad_items_are_reported_and_the_rest_drawn(gfud, tmp_path, samples):
    cycle = conllu.encode(sentence("a a X 2 dep ; b b X 1 dep"))
    (tmp_path / "a").write_text(cycle + conllu.encode(samples["short"]))
    (tmp_path / "b").write_text("F (x\nG y\n")
    done = gfud("show", "a", "b", "-o", "out.svg", status=1)
    assert re.findall(r"^\w:\d+", done.stderr, re.MULTILINE) == ["a:1", "b:1"]
    assert {"black", "G"} < set(texts((tmp_path / "out.svg").read_text()))


@pytest.mark.parametrize("format_", FORMATS)
def test_an_unparsed_sentence_is_its_words(format_):
    assert "kitten" in shown(format_, DependencyFigure(sentence("a a DET _ _ ; kitten k X _ _")))


@pytest.mark.parametrize("format_", FORMATS)
def test_a_tree_deeper_than_pythons_stack(format_):
    tree = gft.decode("Wrap (" * 1100 + "x" + ")" * 1100)
    assert shown(format_, AstFigure(tree)).count("Wrap") == 1100


def test_markup_stays_text_in_svg(samples):
    found = texts(shown("svg", DependencyFigure(samples["hostile"])))
    for text in ("<b>&", r"\input{x}", "</svg><script>alert(1)</script>", r"\x1b[2J"):
        assert found.count(text) == 3  # as form, tag and label


def test_control_characters_do_not_reach_the_terminal(samples):
    printed = shown("text", DependencyFigure(samples["hostile"]), AstFigure(Ast.literal("\x1b")))
    assert "\x1b" not in printed
    assert r"\input{x}" in printed


def test_commands_stay_text_in_latex(gfud, samples):
    tree = samples["hostile"]
    printed = gfud("show", "-f", "latex", stdin=conllu.encode(tree)).stdout
    assert r"{\textless{}b\textgreater{}\symbol{38}}" in printed
    assert r"{\textbackslash{}input\{x\}}" in printed
    assert r"\input" not in printed
    assert "^^" not in printed


def test_latex_compiles_and_prints_the_words(samples, tmp_path):
    if not all(map(shutil.which, ("pdflatex", "pdftotext"))):
        pytest.skip("needs pdflatex with tikz-dependency and forest, and pdftotext")
    tree = Ast("F", (Ast.literal("a,b=[c]&%"), Ast("x_N")))
    figures = [DependencyFigure(samples[name], [2]) for name in ("hostile", "crossing")]
    (tmp_path / "a.tex").write_text(
        shown("latex", *figures, AstFigure(tree, {0: "<b>", 1: "head"}))
    )
    for command in ("pdflatex -halt-on-error -interaction=batchmode a.tex", "pdftotext a.pdf"):
        subprocess.run(command.split(), cwd=tmp_path, capture_output=True, check=True, timeout=300)
    printed = (tmp_path / "a.txt").read_text().replace(" ", "")
    assert [t for t in ("<b>&", r"\input{x}", "a,b=[c]&%", "x_N") if t not in printed] == []


def test_hebrew_runs_from_the_right(samples):
    tree = samples["hebrew"]
    forms = [word.form for word in tree.words]
    assert [text for text in texts(tree._repr_svg_()) if text in forms] == forms[::-1]
    assert r"\depedge[edge height=7ex]{4}{6}{nsubj}" in shown("latex", DependencyFigure(tree))


def test_trees_draw_themselves_in_a_notebook():
    assert sorted(texts(gft.decode("UseN cat_N")._repr_svg_())) == ["UseN", "cat_N"]
    assert sorted(texts(sentence("hi hi INTJ 0 root")._repr_svg_())) == ["INTJ", "hi", "root"]


def test_the_nodes_of_a_row_keep_their_order_and_distance():
    rng = random.Random(1)

    def grown(depth):
        return Ast("f", tuple(grown(depth - 1) for _ in range(rng.randint(0, 3) if depth else 0)))

    for _ in range(100):
        children = [below for _, below in AstFigure(grown(5)).nodes()]
        widths = [rng.uniform(1, 80) for _ in children]
        centres, depths, width = layout.tidy(children, widths)
        edges = [(x - w / 2 + 1e-6, x + w / 2 - 1e-6) for x, w in zip(centres, widths, strict=True)]
        assert all(left > 0 and right < width for left, right in edges)
        for a, b in combinations(range(len(widths)), 2):
            assert depths[a] != depths[b] or edges[a][1] < edges[b][0]


def test_the_readmes_picture_is_what_gfud_draws(gfud):
    stored = Path(__file__).parents[2] / "docs/images/black-cat.svg"
    drawn = gfud("show", "--both", "--format", "svg", stdin=CAT).stdout
    assert stored.read_text("utf-8") == drawn, f"echo '{CAT}' | gfud show --both -o {stored}"
