"""``gfud lsp``."""

from __future__ import annotations

import os
from typing import Any

import click

from gfud.cli.bridging import grammar_options
from gfud.errors import SetupError


@click.command("lsp")
@grammar_options
@click.option("--stdio", is_flag=True, hidden=True, expose_value=False)  # some clients add it
def command(config: tuple[str, ...], **options: Any) -> None:
    """Serve an editor with faults, completion, hover texts and colours for .labels and .rules.

    The editor starts this command, and speaks the Language Server Protocol to it on standard input
    and output. Without options, each file finds its grammar as `gfud check FILE` does.
    """
    from importlib.util import find_spec

    if not find_spec("pygls"):
        raise SetupError('gfud lsp needs the extra lsp: pip install ".[lsp]" in the source')
    from gfud.lsp.projects import Setup
    from gfud.lsp.server import serve

    serve(Setup(config=tuple(map(os.path.abspath, config)), **options))
