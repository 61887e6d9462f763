"""``gfud string2gf2ud``."""

from __future__ import annotations

import click

from gfud.cli import positional
from gfud.cli.bridging import Settings, bridge_options
from gfud.cli.streams import Run


@click.command("string2gf2ud")
@click.argument("arguments", nargs=-1, metavar=positional.USAGE)
@bridge_options
def command(run: Run, _settings: Settings, arguments: tuple[str, ...]) -> None:
    """gf-ud's name for gf2ud --text."""
    positional.gf2ud(run, positional.parse_call(arguments), text=True)
