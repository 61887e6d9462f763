"""`Assistant`: the answers to an editor's questions about the rules of one language."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from pathlib import Path

from gfud.bridge.ast2dep import Ast2Dep
from gfud.bridge.morphology import field_words
from gfud.compiler.sources import Sources
from gfud.config.keywords import ACTIONS, KEYWORDS, TESTS
from gfud.config.source import Statement, included_file
from gfud.diagnose.check.checker import Checker, Overlay
from gfud.diagnose.check.subject import Subject
from gfud.editing.completion import Completions, complete
from gfud.editing.context import context
from gfud.editing.definitions import definitions, remark, sources_of
from gfud.editing.examples import Examples
from gfud.editing.glossary import LABELS, TAGS
from gfud.editing.names import Defined, defined
from gfud.editing.tokens import Token, token_at
from gfud.errors import GfudError, Position
from gfud.formats import probs
from gfud.render import terminal
from gfud.render.figures import DependencyFigure, Plate
from gfud.trees import Ast
from gfud.trees.inventory import FEATURES

_LISTED = 8


class Assistant:
    """Lines and columns count from 0. Without a checker, there is no grammar to know of.

    ``subject`` is the latest state of the rules that could be read; its user keeps it up to date.
    """

    def __init__(self, checker: Checker | None = None) -> None:
        self.checker = checker
        self.subject: Subject | None = None
        self._examples: Examples | None = None
        self._converter: tuple[Subject, Ast2Dep] | None = None

    def complete(self, file: Path, overlay: Overlay, line: int, column: int) -> Completions:
        """What can stand at the cursor. The overlay must have the file."""
        lines = _lines(file, overlay, line)
        typed = lines[line][:column]
        # Finding the configuration's own names means reading all its files.
        needed = {"own", "variables"}.intersection(context(lines, line, len(typed), ()).wanted)
        own = self._own(file, overlay) if needed else []
        return complete(self.subject, own, file, lines, line, len(typed))

    def hover(
        self, file: Path, overlay: Overlay, line: int, column: int
    ) -> tuple[Token, str] | None:
        """The token at the cursor, and Markdown about it."""
        lines = _lines(file, overlay, line)
        token = token_at(lines[line], column)
        if token is None:
            return None
        name, subject = token.text, self.subject
        if token.kind == "field":
            about = context(lines, line, token.start + 1, ()).about
            parts = [*self._field(name[1:], about)]
        elif token.kind == "feature":
            values = sorted(FEATURES.get(name.partition("[")[0], ()))
            parts = [f"`{name}`: in UD, one of {', '.join(values)}"] if values else []
        elif subject and token.kind in ("function", "name") and name in subject.grammar.functions:
            parts = [*self._function(name, subject)]
        elif subject and token.kind != "value" and name in subject.grammar.categories:
            parts = [*self._category(name, subject)]
        elif gloss := (TAGS | LABELS).get(name.partition(":")[0]) if token.kind in _GLOSSED else "":
            parts = [f"`{name}`: {gloss}"]
        elif token.kind == "keyword" and (use := (KEYWORDS | ACTIONS | TESTS).get(name)):
            parts = [_block(use, "gfud")]
        else:
            parts = [_block(d.text, "gfud") for d in self._defining(token, file, overlay, line)]
        return (token, "\n\n".join(parts)) if parts else None

    def definition(self, file: Path, overlay: Overlay, line: int, column: int) -> list[Position]:
        """Where the name at the cursor comes from: GF source, a macro, a variable or a file."""
        text = _lines(file, overlay, line)[line]
        token = token_at(text, column)
        if token is None:
            return []
        if token.kind == "string":
            found = included_file(Statement(Position(str(file)), text[: token.end]))
            return [Position(str(found), 1, 1)] if found else []
        own = [found.position for found in self._defining(token, file, overlay, line)]
        is_name = token.kind in ("function", "name", "tag")
        return own or (definitions(token.text, self._sources) if is_name else [])

    @cached_property
    def _sources(self) -> Sources:
        return sources_of(self.checker) if self.checker else {}

    def _own(self, file: Path, overlay: Overlay) -> list[Defined]:
        return defined([file, *(self.checker.roots if self.checker else ())], overlay)

    def _defining(self, token: Token, file: Path, overlay: Overlay, line: int) -> list[Defined]:
        name, is_variable = token.text.strip("${}"), token.kind == "variable"
        if not is_variable and token.kind not in ("function", "name"):
            return []
        found = [d for d in self._own(file, overlay) if d.name == name]
        found = [d for d in found if (d.kind == "variable") == is_variable]
        above = [d for d in found if d.position.file == str(file) and d.position.line <= line + 1]
        return above[-1:] or found[-1:] if is_variable else found

    def _function(self, name: str, subject: Subject) -> Iterator[str]:
        said = next((remark(at, self._sources) for at in definitions(name, self._sources)), "")
        yield _block(f"{name} : {subject.grammar.functions[name]}" + f"  -- {said}" * bool(said))
        if subject.concrete and not subject.concrete.linearizes(name):
            yield f"{subject.concrete.name} has no linearization of it."
            return
        with suppress(GfudError):
            if self._examples is None:
                assert self.checker
                chances = probs.load(self.checker.probs) if self.checker.probs else {}
                self._examples = Examples(subject, chances)
            if self._converter is None or self._converter[0] is not subject:
                self._converter = (
                    subject,
                    Ast2Dep(subject.grammar, subject.concrete, subject.config),
                )
            if example := self._examples.example(name, self._converter[1]):
                tree, sentence = example
                plate = Plate((DependencyFigure(sentence),))
                drawn = "".join(terminal.document([plate])).rstrip()
                yield _block(f"{sentence.text}\n\n{drawn}\n\n{tree}")

    def _category(self, name: str, subject: Subject) -> Iterator[str]:
        yield _block(f"cat {name}")
        makers = sorted(subject.grammar.by_category[name], key=subject.grammar.is_lexical)
        if makers:
            yield f"Functions: {_some(makers)}"
        if fields := subject.language.vocabulary.fields.get(name):
            yield f"Fields: {_some(fields)}"

    def _field(self, word: str, about: Sequence[str]) -> Iterator[str]:
        """The fields that have a word in their name, each with an entry's form."""
        subject = self.subject
        if subject is None or subject.concrete is None:
            return
        fields = subject.language.vocabulary.fields
        named = [c for c in map(subject.category_of, about) if c in subject.entries]
        rows: list[str] = []
        for category in named or subject.entries:
            entries = [
                e for e in subject.entries[category] if e not in subject.grammar.constructors
            ]
            for field in (f for f in fields.get(category, ()) if word in field_words(f)):
                if len(rows) < _LISTED:
                    forms = (subject.concrete.table(Ast(e)).get(field) for e in entries[:30])
                    rows.append(f"{category} .{field}  {next(filter(None, forms), '')}".rstrip())
        if rows:
            yield _block("\n".join(rows))


_GLOSSED = ("head", "label", "tag")


def _lines(file: Path, overlay: Overlay, line: int) -> list[str]:
    """The file's lines; a cursor past its end is on an empty one."""
    lines = re.split(r"\r\n?|\n", overlay[file])
    return lines + [""] * (line + 1 - len(lines))


def _block(text: str, language: str = "text") -> str:
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", text))])
    return f"{fence}{language}\n{text}\n{fence}"


def _some(names: Sequence[str]) -> str:
    more = f" and {len(names) - _LISTED:,} more" * (len(names) > _LISTED)
    return ", ".join(f"`{name}`" for name in names[:_LISTED]) + more
