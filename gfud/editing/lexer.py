"""A Pygments lexer for ``.labels`` and ``.rules`` files. Pygments finds it by its entry point."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from pygments.lexer import Lexer
from pygments.token import Comment, Keyword, Literal, Name, Number, Operator, String, Text

from gfud.editing.tokens import tokens

_TYPES = {
    "comment": Comment.Single,
    "feature": Name.Attribute,
    "field": Name.Decorator,
    "function": Name.Function,
    "head": Keyword.Constant,
    "keyword": Keyword,
    "label": Name.Tag,
    "name": Name,
    "number": Number,
    "operator": Operator,
    "string": String.Double,
    "tag": Keyword.Type,
    "value": Literal.String.Symbol,
    "variable": Name.Variable,
}


class GfudLexer(Lexer):
    """gfud's configurations, rewrite rules and head tables."""

    name = "gfud"
    aliases = ("gfud", "gfud-labels", "gfud-rules")
    filenames = ("*.labels",)
    alias_filenames = ("*.rules",)  # many other tools have such files
    mimetypes = ("text/x-gfud",)

    def get_tokens_unprocessed(self, text: str) -> Iterator[tuple[int, Any, str]]:
        """Each piece of the text, after its offset and its type."""
        at = 0
        for token in tokens(text):
            if token.start > at:
                yield at, Text, text[at : token.start]
            yield token.start, _TYPES[token.kind], token.text
            at = token.end
        if at < len(text):
            yield at, Text, text[at:]
