import re
from importlib import import_module
from pathlib import Path

import pytest
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.token import Error

from gfud.editing.lexer import GfudLexer
from gfud.editing.tokens import tokens
from gfud.paths import shipped


@pytest.mark.parametrize(
    ("line", "kinds"),
    [
        ("PredVP nsubj:pass head -- it is seen", "function label head comment"),
        ('word cat_N {"--"} .Pl => NOUN', "keyword function string field operator tag"),
        (
            "$C [Case=Nom|Acc, before] cost 0.5",
            "variable feature operator value keyword keyword number",
        ),
        ('compound "#"', "keyword string"),
        ("rewrite w=compound => prune w", "keyword name operator label operator keyword name"),
        ("Number[psor]=Sing", "feature operator value"),
    ],
)
def test_the_kinds_of_token(line, kinds):
    assert " ".join(token.kind for token in tokens(line)) == kinds


def test_pygments_keeps_the_text_of_every_shipped_file():
    files = [file for file in shipped("configs").rglob("*") if file.suffix in (".labels", ".rules")]
    assert files
    for text in (file.read_text("utf-8") for file in files):
        pieces = list(GfudLexer(stripnl=False).get_tokens(text))
        assert "".join(piece for _, piece in pieces) == text
        assert all(kind is not Error for kind, _ in pieces)


def test_the_entry_point_names_a_lexer_that_pygments_can_use():
    project = (Path(__file__).parents[2] / "pyproject.toml").read_text()
    module, name = re.search(r'"pygments.lexers"\]\ngfud = "(.*):(.*)"', project).groups()
    html = highlight("N NOUN", getattr(import_module(module), name)(), HtmlFormatter())
    assert '<span class="nf">N</span> <span class="kt">NOUN</span>' in html
