"""``gfud show``."""

from __future__ import annotations

import os
from collections.abc import Iterable
from functools import partial

import click

from gfud.cli.bridging import Settings, Text, bridge_options, text_options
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
@text_options
@bridge_options
def command(
    run: Run,
    settings: Settings,
    files: tuple[str, ...],
    format_: str | None,
    both: bool,
    text: Text,
) -> None:
    """Draw dependency trees (CoNLL-U or text) or GF trees (one a line).

    Only --both uses a grammar. It also labels the edges of the GF trees.
    """
    from gfud.formats import either
    from gfud.render.show import FORMATS, plate_of

    ending = os.path.splitext(run.output_path or "")[1].lower()
    document = FORMATS[format_ or _ENDINGS.get(ending, "text")]
    bridge = settings.bridge(model=text.model) if both else None
    items: Iterable[either.Undecoded]
    if text.plain:
        items = text.blocks(run, bridge or text.loaded(settings.lang), files)
    else:
        items = (item for file in files or ["-"] for item in either.read(file, run.encoding))
    plates = run.map(partial(plate_of, bridge), items, "trees")
    with run.output() as out:
        out.writelines(document(plate for plate in plates if not isinstance(plate, InputError)))
