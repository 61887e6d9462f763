"""Dependency trees, with all that CoNLL-U says of them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from gfud import display
from gfud.errors import Position

if TYPE_CHECKING:
    from conllu import TokenList

MAX_WORDS = 2000
"""The longest sentence that gfud takes."""
COLUMNS = ("ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC")


@dataclass(slots=True)
class Word:
    """A syntactic word. An unknown column is ``_``, an unknown head None, the root's head 0."""

    id: int
    form: str
    lemma: str = "_"
    upos: str = "_"
    xpos: str = "_"
    feats: dict[str, str] = field(default_factory=dict)
    head: int | None = None
    deprel: str = "_"
    deps: str = "_"
    misc: str = "_"
    extra: tuple[str, ...] = field(default=(), repr=False)
    """The cells that CoNLL-U has no column for: of CoNLL-U Plus, or CoNLL-X's last two."""
    written_feats: str = field(default="", repr=False, compare=False)
    """FEATS as the file had it, if that is not how UD would write ``feats``."""

    def copy(self) -> Word:
        """A word that can be changed without changing this one."""
        return Word(
            self.id,
            self.form,
            self.lemma,
            self.upos,
            self.xpos,
            {**self.feats},
            self.head,
            self.deprel,
            self.deps,
            self.misc,
            self.extra,
            self.written_feats,
        )

    @property
    def relation(self) -> str:
        """The label without its subtype."""
        return self.deprel.partition(":")[0]

    def misc_value(self, name: str) -> str | None:
        """The value of one attribute of the MISC column."""
        for item in self.misc.split("|"):
            key, _, value = item.partition("=")
            if key == name:
                return value
        return None

    def set_misc(self, name: str, value: str | None) -> None:
        """Set one attribute of the MISC column, or remove it with None."""
        items = [i for i in self.misc.split("|") if i != "_" and i.partition("=")[0] != name]
        if value is not None:
            items.append(f"{name}={value}")
        self.misc = "|".join(items) or "_"


class MultiwordToken(NamedTuple):
    """One token that holds the words ``first`` to ``last``, as "hadn't" holds two."""

    first: int
    last: int
    form: str
    misc: str = "_"
    feats: str = "_"
    rest: tuple[str, ...] = ()
    """The row's other cells in order, if any is filled."""


class EmptyNode(NamedTuple):
    """Node ``after.number`` of the enhanced graph, with its other columns as they came."""

    after: int
    number: int
    columns: tuple[str, ...]


@dataclass(slots=True)
class Sentence:
    """Words in order, so that ``words[i].id == i + 1``. Comments keep their ``#``."""

    words: list[Word]
    comments: list[str] = field(default_factory=list)
    multiwords: list[MultiwordToken] = field(default_factory=list)
    empty_nodes: list[EmptyNode] = field(default_factory=list)
    position: Position | None = field(default=None, compare=False)
    columns: tuple[str, ...] = field(default=(), repr=False)
    """The columns of its file, if they are not CoNLL-U's."""

    def __len__(self) -> int:
        return len(self.words)

    def __iter__(self) -> Iterator[Word]:
        return iter(self.words)

    def __bool__(self) -> bool:
        """Even without words: ``if sentence`` asks whether there is one."""
        return True

    def to_tokenlist(self) -> TokenList:
        """The sentence as the ``conllu`` package has it."""
        from conllu import TokenList, parse

        # By default that package drops the comments that have no "=".
        keep = {"__fallback__": lambda key, value: (key, value)}
        found = parse(display.encode(self), metadata_parsers=keep)
        return found[0] if found else TokenList()

    def meta(self, key: str) -> str | None:
        """The value of the comment ``# key = value``."""
        for comment in self.comments:
            name, equals, value = comment[1:].partition("=")
            if equals and name.strip() == key:
                return value.strip()
        return None

    def set_meta(self, key: str, value: str) -> None:
        """Set the comment ``# key = value``, in its old place if it has one."""
        line = f"# {key} = {' '.join(value.splitlines())}"
        for i, comment in enumerate(self.comments):
            if comment[1:].partition("=")[0].strip() == key:
                self.comments[i] = line
                return
        self.comments.append(line)

    @property
    def sent_id(self) -> str | None:
        """The ``sent_id`` comment."""
        return self.meta("sent_id")

    @property
    def text(self) -> str:
        """The ``text`` comment, or else what the tokens spell."""
        return self.meta("text") or self.spelled()

    def tokens(self) -> Iterator[Word | MultiwordToken]:
        """The surface tokens: multiword tokens in place of their words."""
        starts = {token.first: token for token in self.multiwords}
        covered = 0
        for word in self.words:
            if word.id in starts:
                covered = starts[word.id].last
                yield starts[word.id]
            elif word.id > covered:
                yield word

    def spelled(self) -> str:
        """The tokens joined as ``SpaceAfter`` says."""
        tokens = self.tokens() if self.multiwords else self.words
        forms = [t.form if "SpaceAfter=No" in t.misc else t.form + " " for t in tokens]
        return "".join(forms).rstrip(" ")

    def dependents(self) -> list[list[Word]]:
        """The dependents of each id, in order; item 0 holds the root."""
        below: list[list[Word]] = [[] for _ in range(len(self.words) + 1)]
        for word in self.words:
            if word.head is not None:
                below[word.head].append(word)
        return below

    def tree_fault(self) -> tuple[Word, str] | None:
        """Why the heads do not form a tree with one root, and at which word; None if they do."""
        root = None
        for word in self.words:
            if word.head is None:
                return word, f"word {word.id} has no head; parse the sentence first"
            if not 0 <= word.head <= len(self.words):
                return word, f"head {word.head} is out of range 0-{len(self.words)}"
            if word.head == 0:
                if root:
                    return word, f"several roots: words {root.id} and {word.id}"
                root = word
        visitor = [0] * (len(self.words) + 1)
        for word in self.words:
            at = word.id
            while at and not visitor[at]:
                visitor[at] = word.id
                at = self.words[at - 1].head or 0
            if at and visitor[at] == word.id:
                return self.words[at - 1], f"the heads form a cycle through word {at}"
        return None

    def _repr_svg_(self) -> str:
        return display.draw(self)

    def copy(self) -> Sentence:
        """A sentence that can be changed without changing this one."""
        words = [word.copy() for word in self.words]
        rest = [*self.comments], [*self.multiwords], [*self.empty_nodes]
        return Sentence(words, *rest, self.position, self.columns)


def capitalised(text: str) -> str:
    """With a capital first letter. `str.capitalize` would lower the others."""
    return text[:1].upper() + text[1:]
