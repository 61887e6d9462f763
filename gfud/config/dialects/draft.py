"""What the other tools' files say, before its names are looked up in a grammar."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from gfud.config.conditions import Condition
from gfud.config.model import Multiword
from gfud.config.rewrite.model import RewriteRule
from gfud.config.source import Statement
from gfud.config.warnings import Cause, Lapse, as_lapse, lapse
from gfud.errors import ConfigError, InputError, Position
from gfud.formats import gft
from gfud.grammar import Signature
from gfud.trees import Ast

Attributes = tuple[tuple[str, str], ...]

_LABEL = re.compile(r"[\w:.-]+")
_CODE = frozenset([":", "=", ";"])  # of GF source that is left among the rules
_MAX_DEPTH = 100


class Argument(NamedTuple):
    """An argument's label, what its word must be, and the function that must build it, if any."""

    label: str
    condition: Condition = ()
    pattern: str | None = None


class Definition(NamedTuple):
    """The right-hand side of a helper function, over its variables."""

    variables: tuple[str, ...]
    body: Ast
    statement: Statement


class Labelled(NamedTuple):
    """The labels of a function or a helper. An ``alternative`` is for ud2gf alone."""

    statement: Statement
    function: str
    arguments: tuple[Argument, ...]
    condition: Condition = ()
    alternative: bool = False
    overrides: bool = False  # of two rules for one function, the later is gf2ud's


class Tagged(NamedTuple):
    """The tags of a category's words. An ``auxiliary`` category is not the grammar's."""

    statement: Statement
    category: str
    tags: tuple[str, ...]
    condition: Condition = ()
    auxiliary: bool = False
    primary: bool = False


class Syncategorem(NamedTuple):
    """Words that some functions produce; with no functions, any does.

    They are named by their ``forms``, or by a ``lemma`` with its auxiliary ``category``.
    """

    statement: Statement
    functions: tuple[str, ...]
    label: str
    target: str
    forms: frozenset[str] = frozenset()
    lemma: str = ""
    category: str = ""
    upos: str = ""
    reversible: bool = False


class Field(NamedTuple):
    """A field of a category, by its number. With a label, it holds a word of its own."""

    statement: Statement
    category: str
    number: int
    attributes: Attributes
    label: str = ""
    target: str = ""


@dataclass
class Draft:
    """The rules of all such files in one configuration, since they refer to each other."""

    labelled: list[Labelled] = field(default_factory=list)
    tagged: list[Tagged] = field(default_factory=list)
    syncategorems: list[Syncategorem] = field(default_factory=list)
    fields: list[Field] = field(default_factory=list)
    words: list[tuple[Statement, str, Attributes]] = field(default_factory=list)
    types: list[tuple[Statement, str, Signature]] = field(default_factory=list)
    definitions: dict[str, Definition] = field(default_factory=dict)
    aliases: list[tuple[Statement, str, str]] = field(default_factory=list)
    multiwords: list[tuple[Statement, str, Multiword]] = field(default_factory=list)
    disabled: list[tuple[Statement, str]] = field(default_factory=list)
    rewrites: list[RewriteRule] = field(default_factory=list)
    warnings: list[ConfigError] = field(default_factory=list)
    includes: list[tuple[Statement, str]] = field(default_factory=list)  # those not yet read
    depths: dict[str, int] = field(default_factory=dict)  # of each file, below those named
    guidelines: str = "UD2"
    closed: bool = False  # a function of one argument is not used unless it has a rule

    def read(self, reader: Reader, lines: Iterable[str], file: str) -> None:
        """Add a file. A line that its reader cannot use gives a warning and is left out."""
        for number, line in enumerate(lines, 1):
            if (text := line.partition("--")[0].rstrip()).strip():
                statement = Statement(Position(file, number), text)
                try:
                    reader(statement, self)
                except Lapse as warning:
                    self.warnings.append(warning)
                except ConfigError as fault:
                    self.warnings.append(as_lapse(fault, statement, Cause.NOTATION))

    def overrules(self, winner: Position | None, loser: Position | None) -> bool:
        """Whether one rule replaces another on purpose, since that is in an included file."""
        return bool(winner and loser and self.depths[winner.file] < self.depths[loser.file])

    def define(self, name: str, variables: Sequence[str], body: str, statement: Statement) -> bool:
        """Add a helper function's definition, which is in GF's notation, unless it is overruled."""
        if earlier := self.definitions.get(name):
            if self.overrules(earlier.statement.position, statement.position):
                return False
            cause = f"{name} is defined at {earlier.statement.position}, and that one counts"
            raise lapse(statement, name, cause, Cause.OVERRULED)
        try:
            tree = gft.decode(body)
        except InputError as fault:
            raise statement.error_at(name, f"in the definition of {name}: {fault.cause}") from None
        if tree.depth() > _MAX_DEPTH:
            raise statement.error_at(name, f"the definition of {name} is nested too deeply")
        self.definitions[name] = Definition(tuple(variables), tree, statement)
        return True


Reader = Callable[[Statement, Draft], None]


def checked_label(text: str, statement: Statement) -> str:
    """The text, if it can be a label. Ours match their subtypes, as gf-ud's ``nsubj:*`` does."""
    text = "dep" if text == "*" else text.removesuffix(":*")
    if not _LABEL.fullmatch(text):
        raise statement.error_at(text, f"expected a label, not {text or 'nothing'}")
    return text


def signature(text: str, statement: Statement) -> Signature:
    """A type such as ``Cop -> AP -> VP``."""
    *args, value = categories = [part.strip() for part in text.split("->")]
    if not all(re.fullmatch(r"[\w']+", category) for category in categories):
        raise statement.error("expected a type, such as Cop -> AP -> VP")
    return Signature(tuple(args), value)


def features(text: str, statement: Statement) -> Attributes:
    """The pairs in ``Number=Sing|Person=3``, or none for ``_``."""
    pairs = [part.partition("=") for part in text.split("|") if part not in ("", "_")]
    for name, _, value in pairs:
        if not (name and value):
            raise statement.error_at(name, f"expected FEATURE=VALUE, not {name}")
    return tuple((name, value) for name, _, value in pairs)


def read_bare(statement: Statement, draft: Draft, overrides: bool) -> None:
    """A line without a keyword: ``PredVP nsubj head``, or ``N NOUN``."""
    name, *rest = statement.text.split()
    if not rest or not re.fullmatch(r"[\w']+", name) or not _CODE.isdisjoint(rest):
        raise lapse(statement, "", "this line is no rule", Cause.TEXT, kept=True)
    if len(rest) == 1 and rest != ["head"]:
        draft.tagged.append(Tagged(statement, name, (rest[0],)))
        return
    labels = ["_" if label == "empty" else checked_label(label, statement) for label in rest]
    arguments = tuple(map(Argument, labels))
    draft.labelled.append(Labelled(statement, name, arguments, overrides=overrides))
