"""``gfud serve``."""

from __future__ import annotations

from collections.abc import Iterable

import click

from gfud.cli.bridging import Settings, Text, bridge_options, text_options
from gfud.cli.streams import Run, files_argument
from gfud.errors import InputError, SetupError


@click.command("serve")
@files_argument
@click.option("--port", type=click.IntRange(0, 65535), help="Default: 8642, or any free one.")
@click.option("--open", "browse", is_flag=True, help="Open the page in a browser.")
@text_options
@bridge_options
def command(
    run: Run, settings: Settings, files: tuple[str, ...], port: int | None, browse: bool, text: Text
) -> None:
    """Edit a configuration in the browser, and see what it does to the trees in FILES."""
    import gc
    from importlib.util import find_spec

    if not find_spec("flask"):
        raise SetupError('gfud serve needs the extra serve: pip install ".[serve]" in the source')
    from gfud.formats import either
    from gfud.workbench.edited import Setup
    from gfud.workbench.server import HOST, listen
    from gfud.workbench.session import Session

    setup, run.jobs = Setup(**settings._asdict()), 1
    if any(text):
        setup.model = text.loaded(setup.concrete.name if setup.concrete else "any")
        setup.plain_text = text.plain
    undecoded: Iterable[either.Undecoded]
    if setup.model and text.plain and files:
        undecoded = text.blocks(run, setup.model, files)
    else:
        undecoded = (item for file in files for item in either.read(file, run.encoding))
    items = [item for item in run.map(either.decode, undecoded) if not isinstance(item, InputError)]
    session = Session(setup, items)
    gc.freeze()  # or each full collection would walk the treebank while an edit waits
    server = listen(session, port)
    address = f"http://{HOST}:{server.port}/"
    click.echo(f"The workbench is at {address} (Ctrl-C stops it)", err=True)
    if all(file.shipped for file in session.files):
        click.echo(
            "These rules are gfud's own. To save edits, run `gfud init DIR` first.", err=True
        )
    if browse:
        click.launch(address)
    server.serve_forever()


for _option in command.params:  # of the shared options, these mean nothing here
    if isinstance(_option, click.Option) and _option.name in ("output", "jobs", "scheduler"):
        _option.hidden = True
