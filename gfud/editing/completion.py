"""The names that can complete what is being typed."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from gfud.bridge.morphology import field_words
from gfud.config import keywords
from gfud.config.conditions import COLUMNS
from gfud.config.model import HEAD, Config
from gfud.diagnose.check.names import uses
from gfud.diagnose.check.subject import Subject
from gfud.editing.context import Context, context
from gfud.editing.glossary import LABELS, TAGS
from gfud.editing.names import Defined
from gfud.paths import shipped
from gfud.trees.inventory import FEATURES, OTHER_FEATURES

MOST = 200
"""How many candidates are offered. With more typed, others come into view."""


class Candidate(NamedTuple):
    """A name, its kind as in `gfud.editing.tokens`, and a few words about it."""

    name: str
    kind: str
    detail: str = ""


class Completions(NamedTuple):
    """The candidates, the best first, to stand in the line from column ``start`` to the cursor."""

    start: int
    candidates: list[Candidate]


def complete(
    subject: Subject | None,
    own: Sequence[Defined],
    file: Path,
    lines: Sequence[str],
    line: int,
    column: int,
) -> Completions:
    """What can stand at a cursor; lines and columns count from 0. ``subject`` has the grammar."""
    at = context(lines, line, column, _Lexical(subject))
    lists, typed = _Lists(subject, own, file, at), at.prefix.lower()
    found: dict[str, tuple[int, Candidate]] = {}
    for candidate in (candidate for name in at.wanted for candidate in getattr(lists, name)()):
        place = candidate.name.lower().find(typed)
        if place == 0 or (place > 0 and len(typed) > 2):
            rank = bool(place) + (not candidate.name.startswith(at.prefix))
            found.setdefault(candidate.name, (rank, candidate))
    ranked = sorted(found.values(), key=lambda pair: pair[0])
    return Completions(column - len(at.prefix), [candidate for _, candidate in ranked[:MOST]])


class _Lexical:
    """The categories and the entries: the names after which a tag comes."""

    def __init__(self, subject: Subject | None) -> None:
        self._grammar = subject.grammar if subject else None

    def __contains__(self, name: object) -> bool:
        grammar = self._grammar
        if grammar is None or not isinstance(name, str):
            return False
        if name in grammar.functions:
            return grammar.is_lexical(name)
        return name in grammar.categories or name.startswith("$")


class _Lists:
    """A method for each name in `Context.wanted`."""

    def __init__(
        self, subject: Subject | None, own: Sequence[Defined], file: Path, at: Context
    ) -> None:
        self._subject, self._own, self._file, self._about = subject, own, file, at.about
        self._config = subject.config if subject else Config()

    def keywords(self) -> Iterator[Candidate]:
        if self._subject is None and self._file.suffix == ".rules":
            names = ("rewrite", "include", "let", "for", "macro", "end", "format")
            yield from (Candidate(name, "keyword", keywords.KEYWORDS[name]) for name in names)
            yield from (Candidate(name, "keyword") for name in (HEAD, *keywords.DECLARATIONS))
        else:
            yield from _of(keywords.KEYWORDS.items(), "keyword")

    def actions(self) -> Iterator[Candidate]:
        return _of(keywords.ACTIONS.items(), "keyword")

    def tests(self) -> Iterator[Candidate]:
        return _of(keywords.TESTS.items(), "keyword")

    def functions(self) -> Iterator[Candidate]:
        if self._subject:
            grammar = self._subject.grammar
            # Those with arguments first: a lexicon has thousands of others, and few rules.
            for name in (*sorted(grammar.constructors), *sorted(grammar.functions)):
                yield Candidate(name, "function", str(grammar.functions[name]))

    def categories(self) -> Iterator[Candidate]:
        names = [*self._subject.grammar.categories, *self._config.aliases] if self._subject else []
        return (Candidate(name, "category", "category") for name in sorted(names))

    def own(self) -> Iterator[Candidate]:
        return (Candidate(d.name, "function", d.text) for d in self._own if d.kind != "variable")

    def variables(self) -> Iterator[Candidate]:
        return (Candidate(d.name, "variable", d.text) for d in self._own if d.kind == "variable")

    def head(self) -> Iterator[Candidate]:
        return _of([(HEAD, LABELS[HEAD]), ("_", LABELS["_"])], "head")

    def labels(self) -> Iterator[Candidate]:
        """UD's, and the subtypes that the configuration has."""
        for name in sorted({*LABELS, *self._used("label")} - {HEAD, "_"}):
            yield Candidate(name, "label", LABELS.get(name.partition(":")[0], ""))

    def tags(self) -> Iterator[Candidate]:
        return _of(TAGS.items(), "tag")

    def columns(self) -> Iterator[Candidate]:
        return (Candidate(name, "feature", "column") for name in COLUMNS)

    def features(self) -> Iterator[Candidate]:
        used = {use.attribute for use in uses(self._config) if use.attribute[:1].isupper()}
        for name in (*sorted(FEATURES), *sorted(used), *sorted(OTHER_FEATURES)):
            yield Candidate(name, "feature", " ".join(sorted(FEATURES.get(name, ()))))

    def values(self) -> Iterator[Candidate]:
        [name] = self._about
        values = {*FEATURES.get(name, ()), *self._used(name)} - {"_"}
        return (Candidate(value, "value", name) for value in sorted(values))

    def fields(self) -> Iterator[Candidate]:
        """The words in the names of fields, each with the first field that has it."""
        fields = self._subject.language.vocabulary.fields if self._subject else {}
        found: dict[str, Candidate] = {}
        for category in self._categories() or fields:
            for field in fields.get(category, ()):
                for word in re.findall(r"[\w']+", field):
                    if word not in found and word in field_words(field):
                        found[word] = Candidate(word, "field", f"{category}: {field}")
        return iter(found.values())

    def words(self) -> Iterator[Candidate]:
        """The words without a function of their own that a rule can be about."""
        if subject := self._subject:
            tokens, constructors = subject.language.vocabulary.tokens, subject.grammar.constructors
            named = [name for name in self._about if name in tokens]
            near = [f for c in self._categories() for f in subject.grammar.by_category[c]]
            for name in (*named, *(f for f in near or constructors if f in constructors)):
                words = sorted(word for word in tokens.get(name, ()) if '"' not in word)
                yield from (Candidate(word, "string", f"from {name}") for word in words)

    def opers(self) -> Iterator[Candidate]:
        concrete = self._subject.concrete if self._subject else None
        for name, source in concrete.live.sources.items() if concrete and concrete.live else ():
            pattern = r"[\w']+" if name.startswith("Paradigms") else r"mk[A-Z][\w']*"
            for oper in re.findall(rf"^(?:oper)? {{1,4}}({pattern}) +[:=] ", source.text, re.M):
                yield Candidate(oper, "function", name)

    def files(self) -> Iterator[Candidate]:
        suffix = self._file.suffix
        for folder, detail in ((self._file.parent, ""), (shipped("configs"), "shipped")):
            for file in sorted([*folder.glob(f"*{suffix}"), *folder.glob(f"*/*{suffix}")]):
                if file != self._file:
                    yield Candidate(file.relative_to(folder).as_posix(), "file", detail)

    def _used(self, attribute: str) -> set[str]:
        return {use.value for use in uses(self._config) if use.attribute == attribute} - {""}

    def _categories(self) -> list[str]:
        """Those that the rule is about: for a function, also all that can head its arguments."""
        subject, categories = self._subject, list[str]()
        for name in self._about if subject else ():
            assert subject
            if name in subject.grammar.constructors and not subject.grammar.is_lexical(name):
                spines = (
                    f for arg in subject.grammar.functions[name].args for f in subject.spine(arg)
                )
                categories += sorted(set(map(subject.category_of, spines)))
            if subject.category_of(name) in subject.grammar.categories:
                categories.append(subject.category_of(name))
        return categories


def _of(pairs: Iterable[tuple[str, str]], kind: str) -> Iterator[Candidate]:
    return (Candidate(name, kind, detail) for name, detail in pairs)
