"""Writing a lexicon as GF modules that extend a grammar, with a configuration to match."""

from __future__ import annotations

import os
import re
from collections import Counter
from io import StringIO
from itertools import count
from pathlib import Path
from typing import NamedTuple

from gfud.bridge.facade import Bridge
from gfud.errors import Position, SetupError
from gfud.formats import probs
from gfud.lexicon.attested import Lexeme
from gfud.paths import is_shipped, shipped, written_whole
from gfud.trees import Ast

_ADVICE = "To keep changes from being overwritten, delete this line."
_MARK = re.compile(rf"-- Made by gfud \w+\. {_ADVICE}".encode())


class Entry(NamedTuple):
    """A lexical function. Verbs of several categories share one ``expression``, of type V."""

    name: str
    category: str
    lexeme: Lexeme
    expression: str


class Modules:
    """The files of a lexicon that extends a bridge's grammar. ``target`` is its abstract syntax.

    gfud finds its own modules wherever it is installed; ``for_gf`` puts them on the path too.
    """

    def __init__(self, bridge: Bridge, target: Path, for_gf: bool = False) -> None:
        self._bridge, self._target, self._for_gf = bridge, target, for_gf
        concrete, name = bridge.concrete, target.stem
        self._sources = concrete.live.sources if concrete and concrete.live else {}
        self._language = ""
        if concrete:
            own = concrete.name.removeprefix(bridge.grammar.name)
            self._language = own if own != concrete.name else own[-3:]
        self._taken = set(bridge.grammar.functions)
        modules = {bridge.grammar.name, *self._sources}
        if (
            not re.fullmatch(r"[A-Za-z]\w*", name, re.ASCII)
            or {name, name + self._language} & modules
        ):
            raise SetupError(f"{name} cannot name the lexicon's module; choose another name")
        ends = (".gf", f"{self._language}.gf", f"{self._language}.labels") if concrete else (".gf",)
        self._files = [target.with_name(name + end) for end in ends]
        for file in self._files:
            if file.exists() and not _MARK.search(file.read_bytes()):
                cause = "exists already, and is not a generated lexicon"
                raise SetupError(cause, Position(str(file)))

    def name(self, lemma: str, category: str) -> str:
        """A new function's name: ``urn_N``, or ``urn_2_N`` if that is taken."""
        stem = re.sub(r"\W", "_", lemma)
        names = (f"{stem}{f'_{n}' * (n > 1)}_{category}" for n in count(1))
        self._taken.add(name := next(name for name in names if name not in self._taken))
        return name

    def write(self, entries: list[Entry]) -> None:
        """Write the abstract syntax, the concrete one, a configuration and probabilities."""
        bridge, home = self._bridge, self._target.parent
        folders = dict.fromkeys(Path(source.file).parent for source in self._sources.values())
        path = [_relative(f, home) for f in folders if not is_shipped(f)]
        path += [str(f.resolve()) for f in folders if is_shipped(f) and self._for_gf]
        mark = f"-- Made by gfud {'ud2gf' if self._for_gf else 'lexicon'}. {_ADVICE}\n"
        heading = (
            f"--# -path={':'.join(dict.fromkeys(['.', *path]))}\n{mark}\n" if path else f"{mark}\n"
        )
        includes = [
            f.resolve().relative_to(shipped("configs").resolve())
            if is_shipped(f)
            else _relative(f, home)
            for f in bridge.config.roots
        ]
        texts = [heading + self._abstract(entries)]
        if bridge.concrete:
            texts.append(heading + self._concrete(bridge.concrete.name, entries))
            texts.append(mark + "format 1\n" + "".join(f'include "{file}"\n' for file in includes))
        contents = dict(zip(self._files, texts, strict=True))
        if bridge.probabilities:
            contents[self._target.with_suffix(".probs")] = _probabilities(bridge, entries)
        home.mkdir(parents=True, exist_ok=True)
        for file, text in contents.items():
            with written_whole(file) as stream:
                stream.write(text.encode())

    def _abstract(self, entries: list[Entry]) -> str:
        grammar = self._bridge.grammar
        start = f"  flags startcat = {grammar.start} ;\n" * (grammar.start in grammar.categories)
        lines = "".join(f"    {Ast(entry.name)} : {entry.category} ;\n" for entry in entries)
        body = start + (f"\n  fun\n{lines}" if entries else "")
        return f"abstract {self._target.stem} = {grammar.name} ** {{\n{body}}}\n"

    def _concrete(self, base: str, entries: list[Entry]) -> str:
        lines = []
        for entry in entries:
            expression = entry.expression
            if entry.category != entry.lexeme.category:
                # An overloaded oper cannot work out the type of a record with fields replaced.
                verb = f"<{expression} : V>" if "**" in expression else f"({expression})"
                expression = f"mk{entry.category} {verb}"
            lines.append(f"    {Ast(entry.name)} = {expression} ;\n")
        name, opened = self._target.stem, ", ".join(self._opened())
        body = f"  lin\n{''.join(lines)}" if lines else ""
        opening = f"\n  open {opened} in" if opened else ""
        return f"concrete {name}{self._language} of {name} = {base} **{opening} {{\n{body}}}\n"

    def _opened(self) -> list[str]:
        usual = [f"Res{self._language}", f"Paradigms{self._language}"]
        if not self._sources:
            return usual[1:]
        if usual[1] in self._sources:
            return [name for name in usual if name in self._sources]
        kinds = ("resource", "instance")
        headers = (source.header for source in self._sources.values())
        return [h.name for h in headers if h.kind in kinds and h.complete and h.name != "Predef"]


def _probabilities(bridge: Bridge, entries: list[Entry]) -> str:
    """The new words take the share that strings had in their category, by their counts."""
    chances = dict(bridge.probabilities)
    totals: Counter[str] = Counter()
    for entry in entries:
        totals[entry.category] += entry.lexeme.count or 1
    shares = dict.fromkeys(totals, 0.0)
    for function, (args, category) in bridge.grammar.functions.items():
        if args == ("String",) and category in totals and function in chances:
            shares[category] += 0.9 * chances[function]
            chances[function] *= 0.1
    for entry in entries:
        share = (
            (shares[entry.category] or 0.001) * (entry.lexeme.count or 1) / totals[entry.category]
        )
        chances[entry.name] = float(f"{share:.4g}")
    probs.dump(chances, text := StringIO())
    return text.getvalue()


def _relative(path: Path, folder: Path) -> str:
    return os.path.relpath(path.resolve(), folder.resolve())
