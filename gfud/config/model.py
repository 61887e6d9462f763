"""The rule model: what every notation is lowered to, and what drives both directions."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from gfud.config.conditions import Condition
from gfud.config.rewrite.model import RewriteRule
from gfud.errors import ConfigError, Position
from gfud.trees import Ast
from gfud.trees.ast import applied

HEAD = "head"
WORD = "Word_"
"""The helper category that every word has, for the words that a rule takes in and leaves out."""
HOLE = "$"
"""In a reading's tree, ``Ast(HOLE, value=i)`` stands for what fills slot i."""


def substitute(tree: Ast, fillers: Sequence[Ast]) -> Ast:
    """A reading's tree with its holes filled."""
    if tree.fun == HOLE:
        assert isinstance(tree.value, int)
        return fillers[tree.value]
    if not tree.args:
        return tree
    return applied((tree.fun, tuple([substitute(arg, fillers) for arg in tree.args]), None))


class Slot(NamedTuple):
    """An argument's place in a dependency tree: the head, or a dependent with a label."""

    label: str
    category: str
    condition: Condition = ()  # a dependent's starts with the test of its label
    dropped: tuple[Condition, ...] = ()  # dependents of this word that the function supplies
    adjacent: bool = False  # only when all dependents nearer the head are taken


class Labelling(NamedTuple):
    """An abstract rule. It is local if the pattern has no arguments, and ``?`` matches any tree.

    With no head slot, the arguments depend on the head of the function above.
    """

    pattern: Ast
    slots: tuple[Slot, ...]
    position: Position | None = None
    dropped: tuple[Condition, ...] = ()
    condition: Condition = ()
    cost: float = 0

    @property
    def head(self) -> int:
        """The index of the head argument, or -1."""
        labels = [slot.label for slot in self.slots]
        return labels.index(HEAD) if HEAD in labels else -1


class Reading(NamedTuple):
    """A helper function with its definition: a way for ud2gf to build a tree from a word.

    ``condition`` is on that word. The slots that the tree does not use are dropped.
    """

    tree: Ast
    category: str
    slots: tuple[Slot, ...]
    position: Position | None = None
    condition: Condition = ()
    cost: float = 0
    name: str = ""
    # Set where a reading is derived from a labelling: patterns of the function's arguments
    requires: tuple[Ast, ...] = ()
    forbids: tuple[Ast, ...] = ()


class Macro(NamedTuple):
    """A function that `closures` can expand. Its body has a hole for each argument."""

    arity: int
    body: Ast


class Relabel(NamedTuple):
    """Give ``label`` to words on the spine of the ``source`` argument, under ``target``.

    It takes the words named, or those of ``field``, or else all that have no label yet. With
    the label ``head`` the word becomes the head, and the former head gets ``target`` as label.
    """

    source: str
    words: frozenset[str]
    field: str | None
    label: str
    target: str


class ConcreteRule(NamedTuple):
    """Relabellings for a function, for the words of a category, or for ``*``: any function."""

    pattern: Ast
    relabels: tuple[Relabel, ...]
    position: Position | None = None
    reversible: bool = True  # whether ud2gf lets the function take these words in


class CategoryRule(NamedTuple):
    """Which words can be of a category, or be one lexical function. gf2ud writes ``upos``."""

    name: str
    upos: str | None
    condition: Condition
    position: Position | None = None
    cost: float = 0
    parsed: bool = False  # the tree comes from parsing the word, as for numerals


class WordRule(NamedTuple):
    """Columns for the words of some functions or categories, with some forms, in some fields.

    ``field`` has words that the field's name must all contain. ``attributes`` has ``lemma``,
    ``upos``, ``xpos`` and features; ``lemma_field`` takes the lemma from a field of the entry.
    """

    names: frozenset[str]
    forms: frozenset[str]
    field: frozenset[str]
    enclosing: tuple[tuple[str, frozenset[str]], ...]
    attributes: tuple[tuple[str, str], ...]
    position: Position | None = None
    lemma_field: frozenset[str] | None = None


class Multiword(NamedTuple):
    """How the words of an entry such as "in front of" hang together."""

    label: str
    head_last: bool = False
    position: Position | None = None


class Paradigm(NamedTuple):
    """The GF term by which a string inflects: that of ``function``, where it stands in ``pattern``.

    The pattern has a `HOLE` for the string. One with more than the function names a *class*.
    """

    function: str
    pattern: Ast
    term: str
    condition: Condition
    position: Position | None = None

    @property
    def call(self) -> str:
        """The term as it was written, without the binder of its variable."""
        return self.term.partition(" -> ")[2]


class Recipe(NamedTuple):
    """A call worth trying for a new entry: a GF term with the lemma and other principal parts.

    ``parts`` has, for each variable but the lemma's, the words in the name of its field.
    """

    category: str
    variables: tuple[str, ...]
    parts: tuple[frozenset[str], ...]
    call: str
    position: Position | None = None


@dataclass
class Config:
    """A whole configuration. Lists are in order of precedence; rewrites in order of running."""

    labellings: dict[str, list[Labelling]] = field(default_factory=dict)
    concrete_rules: list[ConcreteRule] = field(default_factory=list)
    category_rules: list[CategoryRule] = field(default_factory=list)
    word_rules: list[WordRule] = field(default_factory=list)
    readings: list[Reading] = field(default_factory=list)
    macros: dict[str, Macro] = field(default_factory=dict)
    aliases: dict[str, str] = field(default_factory=dict)
    disabled: set[str] = field(default_factory=set)  # functions that ud2gf does not use by itself
    spelled_out: set[str] = field(default_factory=set)  # functions that `read` rules are about
    multiwords: dict[str, Multiword] = field(default_factory=dict)
    splits: dict[str, tuple[str, ...]] = field(default_factory=dict)
    compound_mark: str = ""
    compound_function: str | None = None
    unmarked_compounds: bool = False
    paradigms: list[Paradigm] = field(default_factory=list)
    recipes: list[Recipe] = field(default_factory=list)
    prepares: list[RewriteRule] = field(default_factory=list)
    rewrites: list[RewriteRule] = field(default_factory=list)
    guidelines: str = "UD2"  # gf-ud's files say "none" if their labels and tags are not UD's
    roots: list[Path] = field(
        default_factory=list
    )  # the files named; `files` has all that were read
    files: list[Path] = field(default_factory=list)
    warnings: list[ConfigError] = field(default_factory=list)

    def is_shared(self, position: Position | None, abstract: str) -> bool:
        """Whether a rule is in the file for all languages, and so may name any one's words."""
        if position is None or Path(position.file).stem != abstract:
            return False
        own = (file for file in self.files if file.stem.startswith(abstract))
        return len(self.roots) > 1 or any(file.stem != abstract for file in own)

    def base(self, category: str) -> str:
        """The category that an alias stands for."""
        return self.aliases.get(category, category)
