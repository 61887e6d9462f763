"""A new project: the built-in grammar and its configurations, ready to edit."""

from __future__ import annotations

import re
from pathlib import Path

from gfud.compiler import cached_pgf
from gfud.config import folder_options
from gfud.errors import Position, SetupError
from gfud.grammar import builtin_grammar, probs_beside
from gfud.grammar.loading import language_suffix
from gfud.paths import shipped, written_whole

_PROJECT = f"""\
# Options for gfud's commands in this folder and below it. The command line overrides them.
format: {folder_options.FORMAT}
grammar: Gfud.gf  # compiled again whenever a source changes; Gfud.pgf is for other tools
lang: {{lang}}
# config: [Gfud.labels, GfudEng.labels]  # the default: the files named after the grammar
# cat: Phr
# jobs: 2
"""
_FOLDERS = {"Eng": "english", "Swe": "swedish", "Fin": "finnish"}


def create_project(folder: Path, lang: str | None = None, model: str | None = None) -> list[Path]:
    """Write the files, and return them. Nothing is written if one of them exists already.

    With a ``model`` language, ``lang`` is a new one that starts as a copy of that.
    """
    lang, model = language_suffix(lang or "Eng"), model and language_suffix(model)
    _check_languages(lang, model)
    abstract, configs = builtin_grammar(), shipped("configs")
    grammars = abstract.parent
    originals = {
        path.relative_to(grammars): path
        for path in sorted(grammars.rglob("*.*"))
        if path.suffix in (".gf", ".probs", ".model") and grammars / "rgl" not in path.parents
    }
    for path in (
        *sorted(configs.glob(f"{abstract.stem}*.labels")),
        *(
            p
            for f in ("ud", "paradigms", *_FOLDERS.values())
            for p in configs.glob(f"{f}/*.labels")
        ),
    ):
        originals[path.relative_to(configs)] = path
    contents = {name: path.read_bytes() for name, path in originals.items()}
    contents |= _copied(contents, model, lang) if model else {}
    contents[Path(folder_options.FILE)] = _PROJECT.format(lang=lang).encode()
    compiled = Path(abstract.with_suffix(".pgf").name)
    for name in (*contents, compiled):
        if (folder / name).exists():
            raise SetupError("exists already; choose another folder", Position(str(folder / name)))
    contents[compiled] = cached_pgf(
        sorted(grammars.glob(f"{abstract.stem}?*.gf")), probs=probs_beside(abstract, abstract.stem)
    ).read_bytes()
    for name, content in contents.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        with written_whole(folder / name) as stream:
            stream.write(content)
    return [folder / name for name in contents]


def _check_languages(lang: str, model: str | None) -> None:
    known = ", ".join(_FOLDERS)
    if model is None and lang not in _FOLDERS:
        raise SetupError(f"{lang} is new; say which language it starts --from: {known}")
    if model and model not in _FOLDERS:
        raise SetupError(f"--from takes a built-in language, not {model}: {known}")
    if model and (lang in (*_FOLDERS, "Any") or not re.fullmatch("[A-Z][a-z]{2}", lang)):
        raise SetupError("give the new language three letters of its own, as in --lang Dan")


def _copied(contents: dict[Path, bytes], model: str, lang: str) -> dict[Path, bytes]:
    """A language's modules and rules, under another's name."""
    old, new = _FOLDERS[model], lang.lower()

    def renamed(text: str) -> str:
        text = re.sub(rf"(?<=[a-z/]){model}\b", lang, text)
        return re.sub(rf'(?:^|(?<=[":])){old}(?=[/:])', new, text)

    return {
        Path(renamed(name.as_posix())): renamed(content.decode()).encode()
        for name, content in contents.items()
        if name.parts[0] == old or name.stem.endswith(model)
    }
