"""What the checks look at: a grammar, one language, a configuration, and facts about them."""

from __future__ import annotations

import glob
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

import networkx as nx

from gfud.bridge.backups import Backups
from gfud.bridge.morphology import Morphology
from gfud.config.drafting.files import is_draft
from gfud.config.loading import BUILT_IN
from gfud.config.model import Config
from gfud.diagnose.check.language import Language
from gfud.diagnose.faults import Fault, Texts
from gfud.errors import Position
from gfud.grammar import Concrete, Grammar
from gfud.grammar.vocabulary import Vocabulary
from gfud.paths import shipped


@dataclass
class Subject:
    """``sources`` has the name and text of each file of the abstract syntax, if it is in source."""

    grammar: Grammar
    concrete: Concrete | None
    config: Config
    start: str
    texts: Texts
    language: Language
    language_file: Path = Path()
    sources: Sequence[tuple[str, str]] = ()
    excused: set[str] = field(default_factory=set)  # the names in rules that had errors

    @cached_property
    def vocabulary(self) -> Vocabulary:
        """The language's tokens and fields; none without a language."""
        config = self.config
        words = [word for rule in config.word_rules for word in rule.forms]
        words += [w for rule in config.concrete_rules for op in rule.relabels for w in op.words]
        self.language.seek(word for word in words if word not in self._split)
        return self.language.vocabulary

    @cached_property
    def _split(self) -> set[str]:
        return {part for parts in self.config.splits.values() for part in parts}

    @cached_property
    def morphology(self) -> Morphology:
        """The category rules and word rules, ready to describe tokens."""
        return Morphology(self.grammar, self.concrete, self.config)

    @cached_property
    def backups(self) -> set[str]:
        """The backup functions, which need no rules."""
        return Backups(self.grammar).functions

    @cached_property
    def functions(self) -> list[str]:
        """The functions that the language has; of a dictionary, a sample."""
        return self.language.functions

    @cached_property
    def entries(self) -> dict[str, list[str]]:
        """By category, the lexical functions that have words."""
        entries: dict[str, list[str]] = {}
        for name in self.functions:
            args, category = self.grammar.functions[name]
            if args == ("String",) or (not args and self.vocabulary.tokens.get(name)):
                entries.setdefault(category, []).append(name)
        return entries

    @cached_property
    def relevant(self) -> set[str]:
        """The categories in trees of the start category, and in larger ones such as texts."""
        graph = self.graph(self.grammar.functions.keys() - self.backups)
        if self.start not in graph:
            return set(graph)
        tops = {self.start, *nx.ancestors(graph, self.start)}
        below = (nx.descendants(graph, top) for top in tops)
        return tops.union(map(self.category_of, self.backups), *below)

    def graph(self, functions: Iterable[str]) -> nx.DiGraph[str]:
        """An edge from each category to those of the arguments of these functions."""
        graph: nx.DiGraph[str] = nx.DiGraph()
        graph.add_nodes_from(self.grammar.categories)
        for args, category in dict.fromkeys(map(self.grammar.functions.__getitem__, functions)):
            graph.add_edges_from((category, arg) for arg in args)
        return graph

    def category_of(self, name: str) -> str:
        """A function's category; a category itself."""
        return self.grammar.functions[name].value if name in self.grammar.functions else name

    def heads(self, function: str) -> set[int]:
        """The arguments that can be the function's head."""
        rules = self.config.labellings.get(function, [])
        heads = {rule.head for rule in rules if rule.head >= 0}
        args, category = self.grammar.functions[function]
        if function in self.backups and category in args:
            return {args.index(category)}
        local = any(not rule.pattern.args and (rule.head >= 0 or len(args) > 1) for rule in rules)
        return heads if local or not args else heads | {0}

    def spine(self, category: str) -> set[str]:
        """The functions that can stand on the head spine of a tree of the category."""
        below = {category, *nx.descendants(self._spines, category)}
        return {name for c in below for name in self.grammar.by_category[c]}

    @cached_property
    def _spines(self) -> nx.DiGraph[str]:
        graph: nx.DiGraph[str] = nx.DiGraph()
        graph.add_nodes_from(self.grammar.categories)
        for name, (args, category) in self.grammar.constructors.items():
            graph.add_edges_from((category, args[i]) for i in self.heads(name))
        return graph

    def is_borrowed(self, position: Position | None) -> bool:
        """Whether a rule is drafted, or shipped for many grammars, and need not fit this one."""
        if position is None or is_draft(position.file):
            return True
        inside = Path(position.file).resolve().is_relative_to(shipped("configs").resolve())
        return inside and self.grammar.name != BUILT_IN

    def missing(self, name: str, kind: str, cause: str, declared: bool = False) -> Fault:
        """A warning of a rule that is not there: at the end of the file where it belongs.

        One that all languages need is shown where the name is ``declared``, if that is known.
        """
        declared = declared and not self._is_by_language(name)
        word = rf"(?<![\w'])({re.escape(name)})(?![\w'])"
        after = r"\s*(?:,[\w\s,']*)?:" if name in self.grammar.functions else r"\s*[;}]"
        for file, text in self.sources if declared else ():
            for number, line in enumerate(text.split("\n"), 1):
                code = line.partition("--")[0]
                found = re.search(word + after, code)
                if found and not code[: found.start()].rstrip().endswith((":", ">", "=")):
                    at = Position(file, number, found.start() + 1)
                    return Fault(at, "warning", kind, cause, line)
        home = self.config.roots[0] if declared else self.language_file
        if home not in self.config.roots and not home.exists():
            cause += "; this file is yet to be written"
        return Fault(self.texts.end(str(home)), "warning", kind, cause)

    def _is_by_language(self, name: str) -> bool:
        """Whether other languages have their rule for the name in files of their own."""
        file, stem = self.language_file, self.config.roots[0].stem
        others = file.parent.glob(f"{glob.escape(stem)}[A-Z]*{file.suffix}")
        return file != self.config.roots[0] and any(
            name in self.texts.keywords(str(other)) for other in others if other != file
        )
