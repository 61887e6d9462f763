"""A new project: the built-in grammar and its configurations, ready to edit."""

from __future__ import annotations

from pathlib import Path

from gfud.compiler import cached_pgf
from gfud.config import folder_options
from gfud.errors import Position, SetupError
from gfud.grammar import builtin_grammar, probs_beside
from gfud.paths import shipped, written_whole

_PROJECT = f"""\
# Options for gfud's commands in this folder and below it. The command line overrides them.
format: {folder_options.FORMAT}
grammar: Gfud.gf  # compiled again whenever a source changes; Gfud.pgf is for other tools
lang: Eng
# config: [Gfud.labels, GfudEng.labels]  # the default: the files named after the grammar
# cat: Phr
# jobs: 2
"""


def create_project(folder: Path) -> list[Path]:
    """Write the files, and return them. Nothing is written if one of them exists already."""
    abstract, configs = builtin_grammar(), shipped("configs")
    grammars = abstract.parent
    originals = {
        path.relative_to(grammars): path
        for path in sorted(grammars.rglob("*.*"))
        if path.suffix in (".gf", ".probs", ".model") and grammars / "rgl" not in path.parents
    }
    for path in (
        *sorted(configs.glob(f"{abstract.stem}*.labels")),
        *(p for folder in ("ud", "paradigms") for p in configs.glob(f"{folder}/*.labels")),
    ):
        originals[path.relative_to(configs)] = path
    compiled = Path(abstract.with_suffix(".pgf").name)
    for name in (*originals, compiled, Path(folder_options.FILE)):
        if (folder / name).exists():
            raise SetupError("exists already; choose another folder", Position(str(folder / name)))
    originals[compiled] = cached_pgf(
        sorted(grammars.glob(f"{abstract.stem}?*.gf")), probs=probs_beside(abstract, abstract.stem)
    )
    contents = {name: path.read_bytes() for name, path in originals.items()}
    contents[Path(folder_options.FILE)] = _PROJECT.encode()
    for name, content in contents.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        with written_whole(folder / name) as stream:
            stream.write(content)
    return [folder / name for name in contents]
