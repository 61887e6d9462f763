"""``gfud show``."""

from __future__ import annotations

import os
from functools import partial

import click

from gfud.cli.bridging import Settings, bridge_options
from gfud.cli.streams import Run, files_argument
from gfud.errors import InputError

_ENDINGS = {".svg": "svg", ".html": "html", ".htm": "html", ".tex": "latex"}


@click.command("show")
@files_argument
@click.option(
    "-f",
    "--format",
    "format_",
    type=click.Choice(["text", "svg", "html", "latex"]),
    help="Default: by the ending of the -o file, else text.",
)
@click.option("--both", is_flag=True, help="Convert by the grammar, and draw both trees.")
@bridge_options
def command(
    run: Run, settings: Settings, files: tuple[str, ...], format_: str | None, both: bool
) -> None:
    """Draw dependency trees (CoNLL-U) or GF trees (one a line).

    Only --both uses a grammar. It also labels the edges of the GF trees.
    """
    from gfud.formats import either
    from gfud.render.show import FORMATS, plate_of

    ending = os.path.splitext(run.output_path or "")[1].lower()
    document = FORMATS[format_ or _ENDINGS.get(ending, "text")]
    items = (item for file in files or ["-"] for item in either.read(file, run.encoding))
    plates = run.map(partial(plate_of, settings.bridge() if both else None), items, "trees")
    with run.output() as out:
        out.writelines(document(plate for plate in plates if not isinstance(plate, InputError)))
