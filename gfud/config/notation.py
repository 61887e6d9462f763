"""Parsing statements with Lark, with errors that point into the user's file."""

from __future__ import annotations

import hashlib
import io
import re
from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import lark
from lark import Lark, Token, Transformer, UnexpectedInput, UnexpectedToken
from lark.exceptions import VisitError

from gfud.config import slips
from gfud.config.conditions import COLUMNS, Condition, Test
from gfud.config.source import Statement
from gfud.errors import ConfigError, did_you_mean
from gfud.paths import cache_dir, written_whole


class StatementReader(Transformer[Token, Any]):
    """Turns one statement's parse tree into rules. A notation adds its own methods to these."""

    def __init__(self, statement: Statement) -> None:
        super().__init__(visit_tokens=False)
        self.statement = statement

    def error(self, token: Token, cause: str) -> ConfigError:
        """An error at one of the statement's tokens."""
        return self.statement.error(cause, token.line or 1, token.column or 0)

    def condition(self, tests: list[Test]) -> Condition:
        return tuple(tests)

    def dependent(self, parts: list[Condition]) -> Condition:
        return tuple(test for part in parts for test in part)

    def labels(self, names: list[Token]) -> Condition:
        return () if names == ["*"] else (Test("label", tuple(map(str, names))),)

    def test(self, parts: tuple[Test, ...]) -> Test:
        return parts[0]._replace(soft=len(parts) > 1)

    def values(self, tokens: list[Token]) -> list[Token]:
        return tokens

    def comparison(self, parts: tuple[Token, Token, list[Token]]) -> Test:
        name, operator, tokens = parts
        column = name.rpartition(".")[2]  # cc.lemma is the lemma of the argument labelled cc
        if column[0].islower() and column not in COLUMNS and not name.startswith("misc."):
            hint = did_you_mean(name, [*COLUMNS, "Number", "Case", "Tense"])
            raise self.error(name, f"unknown attribute {name}{hint}")
        regex = operator.endswith("~")
        values = tuple(unquote(token, regex) for token in tokens if token.type != "STAR")
        if regex:
            for token, pattern in zip(tokens, values, strict=False):
                try:
                    re.compile(pattern)
                except (re.error, OverflowError) as fault:
                    raise self.error(token, f"bad regular expression: {fault}") from None
        elif column in ("form", "lemma"):
            values = tuple(value.lower() for value in values)
        return Test(str(name), values, operator.startswith("!"), regex)

    def flag(self, names: list[Token]) -> Test:
        if names in (["before"], ["after"]):
            return Test("side", (str(names[0]),))
        for name in names:
            if not name.isupper():
                hint = did_you_mean(name, ["before", "after"])
                raise self.error(name, f"expected before, after, a tag or {name}=VALUE{hint}")
        return Test("upos", tuple(map(str, names)))

    def relative(self, parts: tuple[Token, Condition]) -> Test:
        name, dependent = parts
        if name not in ("has", "no"):
            raise self.error(name, f"expected has(...) or no(...), not {name}(...)")
        return Test("has", negated=name == "no", dependent=dependent)


def parse(notation: str, reader: StatementReader, start: str = "start") -> Any:
    """Parse the reader's statement by ``NOTATION.lark``, and read it."""
    statement = reader.statement
    parser = _parser(notation, start)
    try:
        return reader.transform(parser.parse(statement.text))
    except UnexpectedInput as fault:
        slip = slips.other_comment(statement) or slips.barred_features(statement)
        slip = slip or slips.joined_keyword(statement)
        raise slip or _syntax_error(parser, statement, fault) from None
    except (VisitError, RecursionError) as fault:
        cause = fault.orig_exc if isinstance(fault, VisitError) else fault
        if isinstance(cause, RecursionError):
            raise statement.error("the rule is nested too deeply") from None
        raise cause from None


def unquote(token: str, regex: bool = False) -> str:
    """A name or a string as its text. A regular expression keeps its backslashes."""
    if not token.startswith('"'):
        return str(token)
    return token[1:-1] if regex else re.sub(r"\\(.)", r"\1", token[1:-1])


@cache
def _parser(notation: str, start: str) -> Lark:
    here = Path(__file__).parent
    grammar = "".join((here / f"{n}.lark").read_text("utf-8") for n in (notation, "conditions"))
    key = hashlib.sha256(f"{lark.__version__} {start} {grammar}".encode()).hexdigest()[:24]
    folder = cache_dir("lark")
    if folder:
        with suppress(Exception):  # whatever is wrong with a cached table, build it anew
            return Lark.load(io.BytesIO((folder / key).read_bytes()))
    parser = Lark(grammar, parser="lalr", start=start, maybe_placeholders=True)
    if folder:
        with suppress(OSError), written_whole(folder / key) as stream:
            parser.save(stream)
    return parser


def _syntax_error(parser: Lark, statement: Statement, fault: UnexpectedInput) -> ConfigError:
    # A GF term can be any text, so Lark takes for one whatever is no other token.
    if not isinstance(fault, UnexpectedToken) or fault.token.type == "GF_TERM":
        character = statement.text[fault.pos_in_stream or 0]
        cause = "this quote is never closed" if character == '"' else f"unexpected {character!r}"
        return statement.error(cause, fault.line, fault.column)
    expected = _listed(sorted({_shown(parser, name) for name in fault.accepts or fault.expected}))
    if fault.token.type == "$END":
        lines = statement.text.split("\n")
        cause = f"the rule ends too early; expected {expected}"
        return statement.error(cause, len(lines), len(lines[-1]) + 1)
    cause = f"unexpected {fault.token.value!r}; expected {expected}"
    if fault.line > 1:
        cause += " (an indented line continues the rule above it)"
    return statement.error(cause, fault.line, fault.column)


def _shown(parser: Lark, terminal: str) -> str:
    if terminal == "$END":
        return "the end of the rule"
    pattern = parser.get_terminal(terminal).pattern
    if pattern.type == "str":
        return repr(pattern.value)
    noun = terminal.lower().strip("_").replace("_", " ")
    return f"{'an' if noun[0] in 'aeiou' else 'a'} {noun}"


def _listed(names: Sequence[str]) -> str:
    return " or ".join(filter(None, (", ".join(names[:-1]), *names[-1:])))
