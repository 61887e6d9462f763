import io

import pgf
import pytest

from gfud.errors import GrammarError
from gfud.formats import probs

ABSTRACT = "abstract A = {cat S ; fun a, b : S ;}"


def test_compile_with_a_search_path_and_probabilities(gfud, write, tmp_path):
    write(ABSTRACT, folder="abstract")
    write('concrete C of A = {lincat S = Str ; lin b = "bee" ;}')
    (tmp_path / "A.probs").write_text("b 0.9\n")
    done = gfud("compile", "C.gf", "--path", "abstract", "--probs", "A.probs")
    assert done.stderr == "C.gf:1:10: warning: C has no lin for a\n"
    grammar = pgf.readPGF(str(tmp_path / "A.pgf"))
    _, likeliest = next(grammar.generateAll(grammar.startCat))
    assert grammar.languages["C"].linearize(likeliest) == "bee"


def test_a_mistake_leaves_the_output_as_it_was(gfud, write, tmp_path):
    write(ABSTRACT, "concrete C of A = {lincat S = Str ;\n  lin a, b = oops ;}")
    (tmp_path / "G.pgf").write_text("old")
    done = gfud("compile", "C.gf", "-o", "G.pgf", status=2)
    assert (
        done.stderr == "C.gf:2:14: unknown name oops\n    lin a, b = oops ;}\n" + " " * 15 + "^\n"
    )
    assert (tmp_path / "G.pgf").read_text() == "old"


def test_probabilities_are_written_and_read_back_exactly():
    probabilities, text = {"UseN": 1 / 3, "l'eau_N": 1e-9, "ice cream_N": 0.0}, io.StringIO()
    probs.dump(probabilities, text)
    assert probs.loads(f"-- a comment\n\n{text.getvalue()}") == probabilities


@pytest.mark.parametrize("line", ["b 0,5", "b 1.5", "b nan", "b c 0.5"])
def test_a_bad_probability_is_reported_with_its_line(line):
    with pytest.raises(GrammarError, match="<string>:2: "):
        probs.loads(f"a 0.1\n{line}")
