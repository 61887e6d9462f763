"""``gfud lexicon``."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import chain
from pathlib import Path

import click

from gfud.cli.bridging import Settings, bridge_options
from gfud.cli.streams import CORPUS, Run, files_argument


@click.command("lexicon")
@files_argument
@click.option(
    "--min-count", type=click.IntRange(1), default=1, help="Leave out rarer lemmas. Default: 1."
)
@CORPUS
@bridge_options
def command(
    run: Run, settings: Settings, files: tuple[str, ...], min_count: int, corpus: str | None
) -> None:
    """Make GF lexicon modules from a treebank or a plain text, so that its words inflect.

    -o names the new abstract syntax, as in -o lex/Words.gf, or just its folder; the default is
    Words.gf. Its concrete syntax and configuration are written beside it. Use it with --grammar.
    """
    from gfud.lexicon.treebank import write_lexicon
    from gfud.trees import Sentence

    if run.output_path == "-":
        raise click.UsageError("a lexicon is several files; give -o a folder or NAME.gf")
    target = Path(run.output_path or ".")
    target = target if target.suffix == ".gf" else target / "Words.gf"
    bridge = settings.bridge()
    sentences: Iterable[Sentence] = run.sentences(files) if files or not corpus else ()
    if corpus:
        from gfud.bootstrap.self_training import parsed_by_grammar

        wide = settings.widest()
        reader = bridge if wide == settings else wide.bridge()
        sentences = chain(
            sentences, parsed_by_grammar(reader, wide.grammar, run.corpus(corpus), run.jobs)
        )
        click.echo("warning: the words of a corpus are guesses; read the entries", err=True)
    entries = write_lexicon(bridge, sentences, target, min_count, run.jobs)
    click.echo(f"wrote {len(entries):,} entries; use them with --grammar {target}", err=True)
