"""Which configuration and probabilities a grammar gets when the user names none."""

from __future__ import annotations

from pathlib import Path

from gfud.compiler.library import library_of
from gfud.config.dialects.detection import OWN, notation_of
from gfud.config.drafting.files import with_draft
from gfud.config.loading import BUILT_IN, load_config
from gfud.config.model import HEAD, Config
from gfud.errors import ConfigError, Position, SetupError
from gfud.formats.decoding import read_lines
from gfud.grammar import Concrete, Grammar
from gfud.paths import shipped
from gfud.trees.inventory import LABELS, RENAMED

SUFFIXES = (".labels", ".udlabels")

_NO_LABELS = (HEAD, "_", "empty")
_RGL = "Lang"
_ANY = "Any"
# Functions that the built-in grammar has, and neither the RGL nor its extensions
_OWN_FUNCTIONS = frozenset(["BareAdv", "PrePunctNP", "RunOnUtt", "VerblessS"])
_ENOUGH = 40  # with so many of the shipped rules, a grammar may add any number of functions


def default_files(path: Path, grammar: Grammar, language: str | None) -> list[Path]:
    """``G.labels`` and ``GEng.labels`` beside the grammar; ``GAny.labels`` for other languages."""
    if path.suffix == ".gf" and library_of(path):  # the RGL's own are for drawing trees in GF
        return []
    for stem in dict.fromkeys((grammar.name, path.stem)):
        names = [language, stem + language.removeprefix(grammar.name)] if language else []
        if files := _pair(path.parent, stem, names):
            return files
    return []


def shipped_files(grammar: Grammar, language: str | None) -> list[Path]:
    """The built-in grammar's files for a grammar that stems from it, else the RGL's."""
    folder, stem = shipped("configs"), BUILT_IN
    if grammar.name != BUILT_IN and _OWN_FUNCTIONS.isdisjoint(grammar.functions):
        folder, stem = folder / "rgl", _RGL
    return _pair(folder, stem, [stem + language[-3:]] if language else [])


def drafted_files(path: Path, concrete: Concrete | None) -> list[Path]:
    """The default files, with a draft in the place of the language's own."""
    if concrete is None:
        raise SetupError("--draft needs a language of the grammar, not --lang any")
    files = default_files(path, concrete.grammar, concrete.name)
    files = files or shipped_files(concrete.grammar, concrete.name)
    return with_draft(files, path, concrete, always=True)


def default_config(path: Path, grammar: Grammar, language: str | None) -> Config:
    """The files beside the grammar, else the shipped ones, less the rules that do not fit it.

    A language that has no file gets a draft.
    """
    concrete = Concrete(grammar, language) if language else None
    if files := default_files(path, grammar, language):
        return load_config(with_draft(files, path, concrete), grammar, concrete=concrete)
    misfits: list[ConfigError] = []
    files = with_draft(shipped_files(grammar, language), path, concrete)
    config = load_config(files, grammar, concrete=concrete, on_fault=misfits.append)
    needy = [name for name, signature in grammar.functions.items() if len(signature.args) > 1]
    if sum(name in config.labellings for name in needy) < min(len(needy) / 2, _ENOUGH):
        cause = (
            f"no configuration: write {grammar.name}.labels beside the grammar, or give --config"
        )
        raise ConfigError(cause, Position(str(path)))
    if path.parent == shipped("grammars") and misfits:
        raise misfits[0]
    return config


def _pair(folder: Path, stem: str, languages: list[str]) -> list[Path]:
    """The shared file and the language's. GF WordNet has UD's labels in ``.udlabels`` files."""
    pairs = []
    for suffix in SUFFIXES:
        concrete = [folder / f"{name}{suffix}" for name in (*languages, stem + _ANY)]
        files = [folder / f"{stem}{suffix}", *[file for file in concrete if file.is_file()][:1]]
        pairs.append([file for file in files if file.is_file()])
    plain, ud = pairs
    return ud if ud and not (plain and _is_ud(plain[0])) else plain


def _is_ud(path: Path) -> bool:
    """False of a list of bare rules in which under half of the labels are UD's."""
    lines = list(read_lines(path, error=ConfigError))
    if notation_of(lines) == OWN:
        return True
    rules = [line.partition("--")[0].removeprefix("#fun").split() for line in lines]
    labels = [word.partition(":")[0] for rule in rules if HEAD in rule[1:] for word in rule[1:]]
    known = [label in LABELS or label in RENAMED for label in labels if label not in _NO_LABELS]
    return 2 * sum(known) >= len(known)
