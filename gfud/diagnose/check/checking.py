"""`check`: all the faults of a configuration, in one run."""

from __future__ import annotations

import glob
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from gfud import grammar as grammars
from gfud.config.model import Config
from gfud.config.rewrite.heads import Conversion, add_statement
from gfud.config.rewrite.reading import parse_rewrite
from gfud.config.source import Source
from gfud.diagnose.check.checker import Checker, read_rules
from gfud.diagnose.check.names import name_faults
from gfud.diagnose.check.subject import Subject
from gfud.diagnose.faults import Fault, Texts
from gfud.errors import ConfigError, GrammarError, SetupError
from gfud.formats.decoding import name_of, read_text
from gfud.parallel import Jobs
from gfud.paths import StrPath, shipped

RULES = ".rules"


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
    jobs: Jobs = 1,
) -> Report:
    """Check what a `Bridge` with these arguments would use.

    ``overlay`` gives the text of files that are being edited and are not to be read from disk.
    """
    try:
        checker = Checker(grammar, lang, config, cat)
    except GrammarError as error:
        if error.position is None:  # no such --cat
            raise
        fault = Texts(overlay).of_error(error, "error", "grammar", str(grammar))
        return Report([fault, *check_syntax(config, overlay)])
    subject, faults = checker.read(overlay)
    faults += checker.of_each_rule(subject)
    faults += [fault for step in checker.of_the_whole(subject, jobs) for fault in step]
    return Report(in_order(faults), subject)


def check_files(
    files: Sequence[str],
    grammar: str | None,
    lang: str | None,
    config: Sequence[str],
    cat: str | None,
    syntax_only: bool,
    jobs: Jobs = 1,
) -> Report:
    """What the command does: ``config`` is taken as it is, ``files`` with their companions."""
    if "-" in files:
        overlay = {Path(name_of("-")): read_text("-", error=ConfigError)}
        given = [*config, *(name_of(file) for file in files)]
        if syntax_only:
            return Report(check_syntax(given, overlay))
        return check(grammar, lang, given, cat, overlay=overlay, jobs=jobs)
    if syntax_only:
        path = Path(grammar or grammars.builtin_grammar())
        folder = path.parent if grammar else shipped("configs")
        named = [*config, *files] or sorted(
            map(str, folder.glob(f"{glob.escape(path.stem)}*.labels"))
        )
        if not named:
            raise SetupError("no configuration beside the grammar; name its files")
        return Report(check_syntax(named))
    if not config and are_rules(files):
        return Report(check_rules(files))
    if config or not files:
        return check(grammar, lang, [*config, *files], cat, jobs=jobs)
    reports = [check(*arguments, cat, jobs=jobs) for arguments in companions(files, grammar, lang)]
    return Report(in_order(f for report in reports for f in report.faults), reports[-1].subject)


def summary(faults: Sequence[Fault]) -> str:
    """How many errors and warnings there are."""
    counts = sorted(Counter(fault.severity for fault in faults).items())
    return ", ".join(f"{n} {severity}{'s' * (n > 1)}" for severity, n in counts) or "no faults"


def check_syntax(files: Sequence[StrPath], overlay: dict[Path, str] | None = None) -> list[Fault]:
    """The faults that show without a grammar."""
    if are_rules(files):
        return [fault for fault in check_rules(files, overlay) if fault.kind == "rule"]
    return in_order(read_rules(files, None, None, Texts(overlay), overlay)[1]) if files else []


def are_rules(files: Sequence[StrPath]) -> bool:
    """Whether the files are only such as `check_rules` is for."""
    return bool(files) and all(str(file).endswith(RULES) for file in files)


def check_rules(files: Sequence[StrPath], overlay: dict[Path, str] | None = None) -> list[Fault]:
    """The faults of files of rewrite rules, or of a conversion, which need no grammar.

    Such rules may be about any labels and tags, so a name is suspect only if it is nearly UD's.
    """
    source, texts, conversion = Source(overlay), Texts(overlay), Conversion()
    errors: list[ConfigError] = []
    source.on_fault = errors.append
    for statement in (statement for file in files for statement in source.statements(file)):
        try:
            if statement.keyword == "prepare":  # for a configuration to include
                conversion.rules.append(parse_rewrite(statement))
            else:
                add_statement(statement, conversion)
        except ConfigError as error:
            errors.append(error)
    faults = [texts.of_error(error, "error", "rule", str(files[0])) for error in errors]
    faults += [texts.of_error(w, "warning", "rule", str(files[0])) for w in source.warnings]
    config = Config(rewrites=conversion.rules)
    return in_order([*faults, *name_faults(config, texts, misspelt_only=True)])


def in_order(faults: Iterable[Fault]) -> list[Fault]:
    """By place, and each once: the rules of a loop often share a fault."""
    return sorted(dict.fromkeys(faults), key=lambda fault: fault.position)


def companions(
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
