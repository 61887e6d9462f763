"""``gfud lexicon``."""

from __future__ import annotations

from pathlib import Path

import click

from gfud.cli.bridging import Settings, bridge_options
from gfud.cli.streams import Run, files_argument


@click.command("lexicon")
@files_argument
@click.option(
    "--min-count", type=click.IntRange(1), default=1, help="Leave out rarer lemmas. Default: 1."
)
@bridge_options
def command(run: Run, settings: Settings, files: tuple[str, ...], min_count: int) -> None:
    """Make GF lexicon modules from a treebank, so that its words inflect.

    -o names the new abstract syntax, as in -o lex/Words.gf, or just its folder; the default is
    Words.gf. Its concrete syntax and configuration are written beside it. Use it with --grammar.
    """
    from gfud.lexicon.treebank import write_lexicon

    if run.output_path == "-":
        raise click.UsageError("a lexicon is several files; give -o a folder or NAME.gf")
    target = Path(run.output_path or ".")
    target = target if target.suffix == ".gf" else target / "Words.gf"
    entries = write_lexicon(settings.bridge(), run.sentences(files), target, min_count, run.jobs)
    click.echo(f"wrote {len(entries):,} entries; use them with --grammar {target}", err=True)
