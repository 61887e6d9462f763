"""Finding a grammar and one of its languages, in a PGF file or in GF source."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path

from gfud.compiler import module_header, widening
from gfud.compiler.cache import pgf_of
from gfud.compiler.dictionary import without_entries
from gfud.compiler.library import library_of
from gfud.compiler.sources import find_grammar
from gfud.errors import GrammarError, Position, did_you_mean
from gfud.grammar.abstract import Grammar, GrammarSource
from gfud.grammar.concrete import Concrete
from gfud.paths import StrPath, shipped

# ISO 639-1 codes, and the suffixes that GF's grammars use
_SUFFIXES = dict(
    pair.split(":")
    for pair in """af:Afr am:Amh ar:Ara bg:Bul ca:Cat cs:Cze da:Dan de:Ger el:Gre en:Eng es:Spa
    et:Est eu:Eus fa:Pes fi:Fin fr:Fre he:Heb hi:Hin hr:Hrv hu:Hun hy:Hye ia:Ina is:Ice it:Ita
    ja:Jpn ko:Kor la:Lat lt:Lit lv:Lav mk:Mkd mn:Mon ms:May mt:Mlt nb:Nor ne:Nep nl:Dut nn:Nno
    no:Nor pa:Pnb pl:Pol pt:Por ro:Ron ru:Rus sd:Snd sk:Slo sl:Slv so:Som sq:Sqi sv:Swe sw:Swa
    ta:Tam te:Tel th:Tha tr:Tur uk:Ukr ur:Urd zh:Chi zu:Zul""".split()  # noqa: SIM905
)


def builtin_grammar() -> Path:
    """The source of the built-in grammar's abstract syntax."""
    return shipped("grammars") / "Gfud.gf"


def language_suffix(lang: str) -> str:
    """``Eng`` for ``en``; any other name as it is."""
    return _SUFFIXES.get(lang.lower(), lang)


def probs_beside(path: Path, abstract: str) -> Path | None:
    """``G.probs`` beside a grammar, if there is one."""
    files = (path.parent / f"{stem}.probs" for stem in (abstract, path.stem))
    return next((file for file in files if file.is_file()), None)


def located(path: StrPath | None, lang: str | None = None) -> Path:
    """The file to `load`, with its configuration beside it: by default the built-in grammar.

    What `widened` gave is made anew, since its language may be another, or have been edited.
    """
    path = Path(path or builtin_grammar())
    return widened(path, lang) if widening.origin(path) else path


def load(
    path: StrPath, lang: str | None = None, probs: StrPath | None = None
) -> tuple[Grammar, Concrete | None]:
    """A grammar, with the concrete syntax that ``lang`` names; with none for ``any``.

    The default is the concrete syntax that ``path`` is, or English, or the only one. Of a
    grammar in source, just that language is compiled, with the probabilities that guide parsing.
    """
    path = Path(path)
    if not path.name.endswith((".gf", ".gf.gz")):
        grammar = Grammar(path)
        name = _choose(grammar.languages, lang, path)
    else:
        header = module_header(path)
        abstract = header.abstract or header.name
        name, source = _source(path, lang)
        modules, concretes = find_grammar([source])
        probs = probs or probs_beside(path, abstract)
        compiled = pgf_of(modules, [without_entries(sources) for sources in concretes], probs)
        kept = GrammarSource(modules, concretes[0], probs) if concretes else None
        grammar = Grammar(compiled, trusted=True, source=kept)
    return grammar, Concrete(grammar, name) if name else None


def widened(path: StrPath | None, lang: str | None = None) -> Path:
    """The source of a grammar on the RGL with what ``--wide`` adds, to use in its place."""
    if path is None or not os.fspath(path).endswith(".gf"):
        raise GrammarError("--wide needs the .gf source of a grammar on the RGL; give it with -g")
    path = widening.origin(Path(path)) or Path(path)
    lang = lang and lang.removeprefix(widening.PREFIX)
    return widening.widen(_source(path, lang)[1], None if library_of(path) else path.parent)


def has_rgl_syntax(path: StrPath | None, lang: str | None = None) -> bool:
    """Whether a grammar is in source, and extends the RGL's ``Grammar``."""
    if path is None or not os.fspath(path).endswith(".gf") or widening.origin(Path(path)):
        return False
    return {"Cat", "Common", "Grammar"} <= find_grammar([_source(Path(path), lang)[1]])[0].keys()


def _source(path: Path, lang: str | None) -> tuple[str | None, Path]:
    """The name and the file of the language meant; for ``any``, the file given."""
    header = module_header(path)
    if header.kind == "concrete" and (lang is None or _matching([header.name], lang)):
        return header.name, path
    sources = _concretes_beside(path, header.abstract or header.name)
    name = _choose(sources, lang, path)
    return name, sources[name] if name else path


def languages(path: Path, grammar: Grammar) -> list[str]:
    """All that `load` can give for a path, though of GF source it compiles one at a time."""
    if original := widening.origin(path):
        names = _concretes_beside(original, grammar.name.removeprefix(widening.PREFIX))
        return sorted({*grammar.languages, *(widening.PREFIX + name for name in names)})
    beside = _concretes_beside(path, grammar.name) if path.suffix == ".gf" else {}
    return sorted({*grammar.languages, *beside})


def _concretes_beside(path: Path, abstract: str) -> dict[str, Path]:
    found = {}
    files = sorted(path.parent.glob("*.gf"))
    if library := library_of(path):
        files[:0] = Path(library.root).glob(f"[a-z]*/{abstract}???.gf")  # a folder a language
    for file in files:
        try:
            header = module_header(file)
        except GrammarError:
            if file.stem.startswith(abstract):  # its fault shows if it is the one asked for
                found[file.stem] = file
            continue
        if header.kind == "concrete" and header.complete and header.abstract == abstract:
            found[header.name] = file
    return found


def _matching(names: Iterable[str], lang: str) -> list[str]:
    suffix = language_suffix(lang)
    return [name for name in names if name == lang] or [
        name for name in names if name.endswith((suffix, suffix.capitalize()))
    ]


def _choose(languages: Iterable[str], lang: str | None, path: Path) -> str | None:
    names = sorted(languages)
    if lang == "any" or (lang is None and not names):
        return None
    found = names if lang is None and len(names) == 1 else _matching(names, lang or "Eng")
    if found:
        return min(found, key=len)
    problem = f"no language {lang}" if lang else "no English; choose a language with --lang"
    hint = did_you_mean(lang or "", [name[-3:] for name in names])
    cause = f"the grammar has {problem} (it has {', '.join([*names, 'and any'])}){hint}"
    raise GrammarError(cause, Position(os.fspath(path)))
