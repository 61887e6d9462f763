"""Writing a lexicon as GF modules that extend a grammar, with a configuration to match."""

from __future__ import annotations

import os
import re
from collections import Counter
from collections.abc import Iterable, Mapping
from io import StringIO
from pathlib import Path
from typing import NamedTuple

from gfud.bridge.facade import Bridge
from gfud.bridge.morphology import Morphology
from gfud.compiler.sources import find_sources
from gfud.errors import InputError, Position, SetupError
from gfud.formats import probs
from gfud.lexicon.attested import Lexeme, collecting
from gfud.lexicon.fitting import Paradigms, fit
from gfud.lexicon.frames import verb_categories
from gfud.paths import is_shipped, shipped, written_whole
from gfud.trees import Ast, Sentence

_MARK = "-- Made by gfud lexicon. To keep changes from being overwritten, delete this line.\n"


class Entry(NamedTuple):
    """A lexical function. Verbs of several categories share one ``expression``, of type V."""

    name: str
    category: str
    lexeme: Lexeme
    expression: str


def write_lexicon(
    bridge: Bridge, source: Path, sentences: Iterable[Sentence], target: Path, min_count: int = 1
) -> list[Entry]:
    """Write ``target``, which extends the abstract syntax in ``source``, and its companions."""
    name, base, concrete = target.stem, bridge.grammar.name, bridge.concrete
    if concrete is None or source.suffix != ".gf":
        raise SetupError("a lexicon needs a language of a grammar in source, with its paradigms")
    language = concrete.name.removeprefix(base)
    sources = find_sources(source.with_name(f"{concrete.name}.gf"))
    if not re.fullmatch(r"[A-Za-z]\w*", name, re.ASCII) or {name, name + language} & {*sources}:
        raise SetupError(f"{name} cannot name the lexicon's module; choose another name")
    if missing := [
        m + language for m in ("Cat", "Res", "Paradigms") if m + language not in sources
    ]:
        raise SetupError(f"{concrete.name} has no module {missing[0]}, which a lexicon is built on")
    files = [
        target.with_name(name + end) for end in (".gf", f"{language}.gf", f"{language}.labels")
    ]
    for file in files:
        if file.exists() and _MARK.encode() not in file.read_bytes():
            raise SetupError("exists already, and is not a generated lexicon", Position(str(file)))
    folders = list(dict.fromkeys(Path(s.file).parent for s in sources.values()))
    entries = _entries(bridge, Paradigms(language, folders), sentences, min_count)
    if not entries:
        raise InputError("the treebank has no new noun, name, adjective or verb with a lemma")
    own = [_relative(f, target.parent) for f in folders if not is_shipped(f)]
    heading = f"--# -path={':'.join(['.', *own])}\n{_MARK}\n" if own else f"{_MARK}\n"
    includes = [
        f.resolve().relative_to(shipped("configs").resolve())
        if is_shipped(f)
        else _relative(f, target.parent)
        for f in bridge.config.roots
    ]
    texts = [
        heading + _abstract(name, base, bridge.start, entries),
        heading + _concrete(name, base, language, entries),
        _MARK + "format 1\n" + "".join(f'include "{file}"\n' for file in includes),
    ]
    contents = dict(zip(files, texts, strict=True))
    if bridge.probabilities:
        contents[target.with_suffix(".probs")] = _probabilities(bridge, entries)
    target.parent.mkdir(parents=True, exist_ok=True)
    for file, text in contents.items():
        with written_whole(file) as stream:
            stream.write(text.encode())
    return entries


def _entries(
    bridge: Bridge, paradigms: Paradigms, sentences: Iterable[Sentence], min_count: int
) -> list[Entry]:
    grammar, concrete = bridge.grammar, bridge.concrete
    assert concrete
    morphology = Morphology(grammar, concrete, bridge.config)

    def is_known(lemma: str, category: str) -> bool:
        return any(
            grammar.functions[function].value == category
            and morphology.describe(function, category, field, lemma, (), True).lemma == lemma
            for function, field in concrete.lookup(lemma)
        )

    def features_of(category: str, field: str) -> Mapping[str, str]:
        return morphology.describe("?", category, field, "", (), True).feats

    lexemes: dict[tuple[str, str], Lexeme] = {}
    valencies = verb_categories(collecting(sentences, lexemes))
    wanted = [lexemes[key] for key in sorted(lexemes) if lexemes[key].count >= min_count]
    taken, entries = set(grammar.functions), []
    for lexeme, expression in fit(wanted, paradigms, features_of).items():
        for category in valencies[lexeme.lemma] if lexeme.category == "V" else [lexeme.category]:
            if not is_known(lexeme.lemma, category):
                stem = re.sub(r"\W", "_", lexeme.lemma)
                names = (f"{stem}{f'_{n}' * (n > 1)}_{category}" for n in range(1, len(taken) + 2))
                taken.add(name := next(name for name in names if name not in taken))
                entries.append(Entry(name, category, lexeme, expression))
    return entries


def _abstract(name: str, base: str, start: str, entries: list[Entry]) -> str:
    lines = "".join(f"    {Ast(entry.name)} : {entry.category} ;\n" for entry in entries)
    return f"abstract {name} = {base} ** {{\n  flags startcat = {start} ;\n\n  fun\n{lines}}}\n"


def _concrete(name: str, base: str, language: str, entries: list[Entry]) -> str:
    lines = []
    for entry in entries:
        expression = entry.expression
        if entry.category != entry.lexeme.category:
            # An overloaded oper cannot work out the type of a record with fields replaced.
            verb = f"<{expression} : V>" if "**" in expression else f"({expression})"
            expression = f"mk{entry.category} {verb}"
        lines.append(f"    {Ast(entry.name)} = {expression} ;\n")
    return (
        f"concrete {name}{language} of {name} = {base}{language} **\n"
        f"  open Res{language}, Paradigms{language} in {{\n  lin\n{''.join(lines)}}}\n"
    )


def _probabilities(bridge: Bridge, entries: list[Entry]) -> str:
    """The new words take the share that strings had in their category, by their counts."""
    chances = dict(bridge.probabilities)
    totals: Counter[str] = Counter()
    for entry in entries:
        totals[entry.category] += entry.lexeme.count
    shares = dict.fromkeys(totals, 0.0)
    for function, (args, category) in bridge.grammar.functions.items():
        if args == ("String",) and category in totals and function in chances:
            shares[category] += 0.9 * chances[function]
            chances[function] *= 0.1
    for entry in entries:
        share = (shares[entry.category] or 0.001) * entry.lexeme.count / totals[entry.category]
        chances[entry.name] = float(f"{share:.4g}")
    probs.dump(chances, text := StringIO())
    return text.getvalue()


def _relative(path: Path, folder: Path) -> str:
    return os.path.relpath(path.resolve(), folder.resolve())
