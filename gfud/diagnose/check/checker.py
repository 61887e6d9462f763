"""`Checker`: a grammar and one language, loaded once, and the faults of each state of its rules."""

from __future__ import annotations

import pickle
import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path

from gfud import grammar as grammars
from gfud.bridge.inflection import paradigm_faults
from gfud.compiler.cache import remembered
from gfud.compiler.dictionary import without_entries
from gfud.compiler.sources import Sources, find_grammar
from gfud.config.defaults import default_config, default_files, shipped_files
from gfud.config.drafting.files import with_draft
from gfud.config.loading import load_config
from gfud.config.model import Config
from gfud.config.strays import stray_files
from gfud.diagnose.check.coverage import category_faults, rule_faults
from gfud.diagnose.check.dead_rules import DeadRules
from gfud.diagnose.check.language import Language
from gfud.diagnose.check.missing import missing_functions
from gfud.diagnose.check.names import name_faults
from gfud.diagnose.check.samples import Samples
from gfud.diagnose.check.subject import Subject
from gfud.diagnose.check.words import word_faults
from gfud.diagnose.faults import Fault, Texts
from gfud.errors import ConfigError, GrammarError
from gfud.grammar import Concrete, Grammar
from gfud.parallel import Jobs
from gfud.paths import StrPath, is_shipped

Overlay = dict[Path, str]
"""The text of files that are being edited, and are not to be read from disk."""


class Checker:
    """The arguments are those of `Bridge`. A grammar that cannot be used raises `GrammarError`."""

    def __init__(
        self,
        grammar: StrPath | None = None,
        lang: str | None = None,
        config: Sequence[StrPath] = (),
        cat: str | None = None,
        probs: StrPath | None = None,
    ) -> None:
        self.path = grammars.located(grammar, lang)
        self.grammar, self.concrete = grammars.load(self.path, lang, probs)
        self.category = self.grammar.category(cat) if cat else None
        self.probs = probs or grammars.probs_beside(self.path, self.grammar.name)
        self.language = Language(self.grammar, self.concrete)
        self._name = self.concrete.name if self.concrete else None
        self._named = bool(config)
        self.roots = [Path(file) for file in config] or with_draft(
            default_files(self.path, self.grammar, self._name) or self._shipped(),
            self.path,
            self.concrete,
        )

    def read(self, overlay: Overlay | None = None) -> tuple[Subject, list[Fault]]:
        """The rules, less the faulty ones, and the faults of those."""
        texts, concrete = Texts(overlay), self.concrete
        config, faults = read_rules(self.roots, self.grammar, concrete, texts, overlay)
        config.roots = config.roots or [self.path.with_name(f"{self.grammar.name}.labels")]
        start = self.category or self.grammar.start
        subject = Subject(self.grammar, concrete, config, start, texts, self.language)
        subject.sources, subject.language_file = self._declarations, self._language_file(config)
        for fault in faults:
            if fault.severity == "error":  # its rule is left out, which is not to be reported again
                statement = texts.statement(fault.position)
                lines = (statement.text if statement else fault.source_line).split("\n")
                hints = re.findall(r"did you mean (\S+)\?", fault.cause)
                first = [name for line in lines for name in line.split()[:2]]
                subject.excused.update(name.strip("(") for name in (*first, *hints))
        for paradigm, error in paradigm_faults(concrete, config).items():
            config.paradigms = [other for other in config.paradigms if other != paradigm]
            call = paradigm.call.split()[:1]
            names = [*re.findall(r"unknown name (\w+)", error.cause), *call]
            assert error.position
            faults.append(texts.fault(error.position, "paradigm", error.cause, names, "error"))
        return subject, faults

    def of_each_rule(self, subject: Subject) -> list[Fault]:
        """The faults that rules have by themselves, or beside others. These are soon found."""
        return [*name_faults(subject.config, subject.texts), *DeadRules(subject).faults()]

    def of_the_whole(self, subject: Subject, jobs: Jobs = 1) -> Iterator[list[Fault]]:
        """What is missing, in short steps: an editor stops asking when a key is pressed."""
        texts, file = subject.texts, str(self.path)
        warnings = self._warnings
        at = next((w.position for w in warnings if " has no lin for " in w.cause), None)
        if ranked := list(missing_functions(subject, self.path, at)) if at else []:
            warnings = [w for w in warnings if not re.search(" has no lin(cat)? for ", w.cause)]
        yield [*ranked, *(texts.of_error(each, "warning", "grammar", file) for each in warnings)]
        used = {*subject.config.files, *(root.resolve() for root in self.roots)}
        for stray in stray_files(self.path, self.grammar):
            if stray.position and Path(stray.position.file).resolve() not in used:
                yield [texts.of_error(stray, "warning", "ignored", file)]
        yield list(rule_faults(subject))
        try:
            yield list(category_faults(subject))
            samples = Samples(subject)
            yield from ([] for _ in samples.converting(jobs))
            yield from ([fault] for fault in word_faults(subject, samples))
        except GrammarError as error:  # in an entry of a dictionary
            yield [texts.of_error(error, "error", "grammar", file)]

    @cached_property
    def sources(self) -> tuple[Sources, Sources]:
        """The modules of the abstract syntax and of the language; none for a PGF."""
        if source := self.grammar.source:
            return source.abstract, source.concrete
        return find_grammar([self.path])[0] if self.path.suffix == ".gf" else {}, {}

    @cached_property
    def _declarations(self) -> list[tuple[str, str]]:
        own = () if is_shipped(self.path) else self.sources[0].values()
        return [(source.file, source.text) for source in own]

    @cached_property
    def _warnings(self) -> list[GrammarError]:
        """The compiler's. A dictionary's entries would take long, so only their names are read."""
        abstract, concrete = self.sources
        if not abstract or is_shipped(self.path):
            return []

        def compiled() -> bytes:
            from gfud.compiler.build import Build

            warnings: list[GrammarError] = []
            build = Build(warnings.append)
            build.abstract(without_entries(abstract, declared=True), {})
            if concrete:
                build.concrete(without_entries(concrete, declared=True))
            return pickle.dumps(warnings)

        sources = concrete or abstract
        files = repr([source.file for source in sources.values()])
        return list(pickle.loads(remembered("warnings", sources, files, compiled)))

    def _language_file(self, config: Config) -> Path:
        """Where the rules of this language alone belong, even if the file is yet to be written."""
        roots, shared = config.roots, self.grammar.name
        suffix = (self._name or "").removeprefix(shared)
        own = [root for root in roots if suffix and root.stem.endswith(suffix[-3:])]
        stem = next((r for r in roots if r.stem in (shared, self.path.stem)), None)
        if own or not suffix or not stem or is_shipped(stem):
            return (own or roots)[-1]
        if self._named and roots[-1] != stem and not roots[-1].stem.endswith("Any"):
            return roots[-1]
        return stem.with_stem(stem.stem + suffix)

    def _shipped(self) -> list[Path]:
        """The shipped files, if they suit the grammar; else none, so that all rules are missing."""
        try:
            if not is_shipped(self.path):
                default_config(self.path, self.grammar, self._name)
        except ConfigError as error:
            if error.position and error.position.file == str(self.path):
                return []
        return shipped_files(self.grammar, self._name)


def read_rules(
    files: Sequence[StrPath],
    grammar: Grammar | None,
    concrete: Concrete | None,
    texts: Texts,
    overlay: Overlay | None,
) -> tuple[Config, list[Fault]]:
    """A configuration, and what its loading has to say. Without a grammar, only of the syntax."""
    errors: list[ConfigError] = []
    config = load_config(files, grammar, concrete=concrete, on_fault=errors.append, overlay=overlay)
    file = str(files[0]) if files else ""
    faults = [texts.of_error(error, "error", "rule", file) for error in errors]
    for warning in config.warnings:
        kind = "never-fires" if "never fire" in warning.cause else "rule"
        faults.append(texts.of_error(warning, "warning", kind, file))
    return config, faults
