"""``gfud init``."""

from __future__ import annotations

from pathlib import Path

import click


@click.command("init")
@click.argument("folder", metavar="DIR", type=click.Path(file_okay=False, path_type=Path))
def command(folder: Path) -> None:
    """Start a project: the built-in grammar, its configurations and a gfud.yaml, to edit."""
    from gfud.config.scaffold import create_project

    files = create_project(folder)
    click.echo(f"wrote {len(files)} files; gfud uses them when run in {folder}", err=True)
