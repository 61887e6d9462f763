"""`check`: all the faults of a configuration, in one run."""

from __future__ import annotations

import glob
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from gfud import grammar as grammars
from gfud.compiler import compile_grammar
from gfud.compiler.sources import find_grammar
from gfud.config.defaults import default_config, default_files, shipped_files
from gfud.config.loading import load_config
from gfud.config.model import Config
from gfud.diagnose.check.coverage import category_faults, rule_faults
from gfud.diagnose.check.dead_rules import DeadRules
from gfud.diagnose.check.names import name_faults
from gfud.diagnose.check.samples import Samples
from gfud.diagnose.check.subject import Subject
from gfud.diagnose.check.words import word_faults
from gfud.diagnose.faults import Fault, Texts
from gfud.errors import ConfigError, GrammarError, SetupError
from gfud.formats.decoding import name_of, read_text
from gfud.grammar import Concrete, Grammar
from gfud.paths import StrPath, shipped


class Report(NamedTuple):
    """The faults in order of their places, and what was checked, if the grammar could be read."""

    faults: list[Fault]
    subject: Subject | None = None


def check(
    grammar: StrPath | None = None,
    lang: str | None = None,
    config: Sequence[StrPath] = (),
    cat: str | None = None,
    *,
    overlay: dict[Path, str] | None = None,
) -> Report:
    """Check what a `Bridge` with these arguments would use.

    ``overlay`` gives the text of files that are being edited and are not to be read from disk.
    """
    path, texts = Path(grammar or grammars.builtin_grammar()), Texts(overlay)
    try:
        loaded, concrete = grammars.load(path, lang)
    except GrammarError as error:
        fault = texts.of_error(error, "error", "grammar", str(path))
        return Report([fault, *check_syntax(config, overlay)])
    start = loaded.category(cat) if cat else loaded.start
    language = concrete.name if concrete else None
    files = config or default_files(path, loaded, language) or _shipped(path, loaded, language)
    rules, faults = _read(files, loaded, concrete, texts, overlay)
    rules.roots = rules.roots or [path.with_name(f"{loaded.name}.labels")]
    subject = Subject(loaded, concrete, rules, start, texts)
    for fault in faults:
        if fault.severity == "error":  # its rule is left out, which is not to be reported again
            statement = texts.statement(fault.position)
            first = (statement.text if statement else fault.source_line).split()[:2]
            hints = re.findall(r"did you mean (\S+)\?", fault.cause)
            subject.excused.update(name.strip("(") for name in (*first, *hints))
    if path.suffix == ".gf" and path.resolve().parent != shipped("grammars").resolve():
        source = path.with_name(f"{language}.gf") if language else path
        subject.sources = [(s.file, s.text) for s in find_grammar([source])[0].values()]
        warnings: list[GrammarError] = []
        compile_grammar([source], on_warning=warnings.append)
        faults += [texts.of_error(w, "warning", "grammar", str(source)) for w in warnings]
    faults += name_faults(rules, texts)
    faults += DeadRules(subject).faults()
    faults += rule_faults(subject)
    faults += category_faults(subject)
    faults += word_faults(subject, Samples(subject))
    return Report(in_order(faults), subject)


def check_files(
    files: Sequence[str],
    grammar: str | None,
    lang: str | None,
    config: Sequence[str],
    cat: str | None,
    syntax_only: bool,
) -> Report:
    """What the command does: ``config`` is taken as it is, ``files`` with their companions."""
    if "-" in files:
        overlay = {Path(name_of("-")): read_text("-", error=ConfigError)}
        given = [*config, *(name_of(file) for file in files)]
        if syntax_only:
            return Report(check_syntax(given, overlay))
        return check(grammar, lang, given, cat, overlay=overlay)
    if syntax_only:
        path = Path(grammar or grammars.builtin_grammar())
        folder = path.parent if grammar else shipped("configs")
        named = [*config, *files] or sorted(
            map(str, folder.glob(f"{glob.escape(path.stem)}*.labels"))
        )
        if not named:
            raise SetupError("no configuration beside the grammar; name its files")
        return Report(check_syntax(named))
    if config or not files:
        return check(grammar, lang, [*config, *files], cat)
    reports = [check(*arguments, cat) for arguments in _companions(files, grammar, lang)]
    return Report(in_order(f for report in reports for f in report.faults), reports[-1].subject)


def summary(faults: Sequence[Fault]) -> str:
    """How many errors and warnings there are."""
    counts = sorted(Counter(fault.severity for fault in faults).items())
    return ", ".join(f"{n} {severity}{'s' * (n > 1)}" for severity, n in counts) or "no faults"


def check_syntax(files: Sequence[StrPath], overlay: dict[Path, str] | None = None) -> list[Fault]:
    """The faults that show without a grammar."""
    return in_order(_read(files, None, None, Texts(overlay), overlay)[1]) if files else []


def in_order(faults: Iterable[Fault]) -> list[Fault]:
    """By place, and each once: the rules of a loop often share a fault."""
    return sorted(dict.fromkeys(faults), key=lambda fault: fault.position)


def _companions(
    files: Sequence[str], grammar: str | None, lang: str | None
) -> Iterator[tuple[str | None, str | None, Sequence[StrPath]]]:
    """The arguments of `check` for files that are named by themselves, once for each language.

    ``G.labels`` and ``GEng.labels`` go together, and with the grammar ``G`` beside them.
    """
    paths = [Path(file) for file in files]
    shortest = min(paths, key=lambda path: len(path.stem))
    stem = re.sub(r"(?<=.)[A-Z][a-z]{2}$", "", shortest.stem)
    if not any(shortest.with_name(stem + end).is_file() for end in (".labels", ".gf", ".pgf")):
        stem = shortest.stem
    shared = shortest.with_stem(stem)
    beside = (shared.with_suffix(ending) for ending in (".gf", ".pgf"))
    grammar = grammar or next((str(path) for path in beside if path.is_file()), None)
    own = [path for path in paths if path != shared]
    if not all(re.fullmatch(rf"{re.escape(stem)}[A-Z][a-z]{{2}}", path.stem) for path in own):
        yield grammar, lang, files
        return
    if not own:  # the shared file, with the language's own if there is one
        suffix = "Any" if lang == "any" else grammars.language_suffix(lang or "Eng")[-3:]
        named = shared.with_stem(stem + suffix)
        yield grammar, lang, [shared, named] if named.is_file() else [shared]
    for path in own:
        language = lang or path.stem[-3:].replace("Any", "any")
        yield grammar, language, [shared, path] if shared.is_file() else [path]


def _shipped(path: Path, grammar: Grammar, language: str | None) -> list[Path]:
    """The shipped files, if they suit the grammar; else none, so that all rules are missing."""
    try:
        default_config(path, grammar, language)
    except ConfigError as error:
        if error.position and error.position.file == str(path):
            return []
    return shipped_files(grammar, language)


def _read(
    files: Sequence[StrPath],
    grammar: Grammar | None,
    concrete: Concrete | None,
    texts: Texts,
    overlay: dict[Path, str] | None,
) -> tuple[Config, list[Fault]]:
    errors: list[ConfigError] = []
    config = load_config(files, grammar, concrete=concrete, on_fault=errors.append, overlay=overlay)
    file = str(files[0]) if files else ""
    faults = [texts.of_error(error, "error", "rule", file) for error in errors]
    for warning in config.warnings:
        kind = "never-fires" if "never fire" in warning.cause else "rule"
        faults.append(texts.of_error(warning, "warning", kind, file))
    return config, faults
