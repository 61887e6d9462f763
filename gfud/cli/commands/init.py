"""``gfud init``."""

from __future__ import annotations

from pathlib import Path

import click


@click.command("init")
@click.argument("folder", metavar="DIR", type=click.Path(file_okay=False, path_type=Path))
@click.option("-l", "--lang", metavar="L", help="The project's language; default Eng.")
@click.option("--from", "model", metavar="L", help="Start a new --lang as a copy of this one.")
def command(folder: Path, lang: str | None, model: str | None) -> None:
    """Start a project: the built-in grammar, its configurations and a gfud.yaml, to edit."""
    from gfud.config.scaffold import create_project

    files = create_project(folder, lang, model)
    click.echo(f"wrote {len(files)} files; gfud uses them when run in {folder}", err=True)
