"""``gfud ud2gf``."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from gfud.cli import positional
from gfud.cli.bridging import Settings, Text, bridge_options, text_options
from gfud.cli.streams import Run
from gfud.errors import InputError

if TYPE_CHECKING:
    from gfud.bridge.facade import Bridge


@click.command("ud2gf")
@positional.arguments
@click.option(
    "-f",
    "--format",
    "format_",
    type=click.Choice(["gft", "jsonl"]),
    default="gft",
    help="One tree a line, or one JSON object a line.",
)
@click.option("-k", type=click.IntRange(1, 1000), default=1, metavar="N", help="The N best trees.")
@click.option("--delex", is_flag=True, help="Give all words as strings, without the lexicon.")
@click.option("--no-backups", is_flag=True, help="Leave uninterpreted words out of the trees.")
@click.option("--new-words", metavar="FILE.gf", help="Name unknown words, and declare them there.")
@click.option("--stats", is_flag=True, help="Sum up the coverage on standard error.")
@text_options
@bridge_options
def command(
    run: Run,
    settings: Settings,
    arguments: tuple[str, ...],
    format_: str,
    k: int,
    delex: bool,
    no_backups: bool,
    new_words: str | None,
    stats: bool,
    text: Text,
) -> None:
    """Convert CoNLL-U or text to GF trees. Line i of the output is about sentence i.

    Of the alternatives that `gfud parse -k` writes for a sentence, the one that is interpreted
    best is kept.

    As in gf-ud, `gfud ud2gf PATH LANG CAT OPTION...` converts standard input by PATH.pgf and its
    labels. The options are ud, at, tc, lin, sum, stat, msg and no-backups.
    """
    from gfud.bridge.jobs import Coverage, bad_sentence, grouped_parses, ud2gf_blocks

    if call := positional.call_or_files(arguments):
        if any(text):
            raise click.UsageError("--text, --lines and --model need -g, not PATH LANG CAT")
        return positional.ud2gf(run, call, k, delex, not no_backups)
    bridge = settings.bridge(delex=delex, backups=not no_backups, model=text.model)
    parses, coverage = grouped_parses(text.blocks(run, bridge, arguments)), Coverage()
    if new_words:
        results = _with_new_words(run, bridge, Path(new_words), format_, k, parses)
    else:
        results = run.map(partial(ud2gf_blocks, bridge, format_, k), parses)
    with run.output() as out:
        for result in results:
            line, counts = (
                bad_sentence(format_, result) if isinstance(result, InputError) else result
            )
            out.write(line)
            coverage.add(counts)
    if coverage.left_out and not stats and format_ == "gft":
        count = f"{coverage.left_out:,} {'word is' if coverage.left_out == 1 else 'words are'}"
        click.echo(f"warning: {count} in no tree; --format jsonl says which", err=True)
    if stats:
        click.echo(coverage.report(), err=True)


def _with_new_words(
    run: Run, bridge: Bridge, target: Path, format_: str, k: int, parses: Iterable[Any]
) -> Iterator[Any]:
    from gfud.bridge.jobs import best_parse, ud2gf_line
    from gfud.lexicon.new_words import NewWords

    if target.suffix != ".gf":
        raise click.UsageError("--new-words takes the name of a module, such as Words.gf")
    words = NewWords(bridge, target)
    for result in run.map(partial(best_parse, bridge.for_new_words(), k), parses):
        if isinstance(result, InputError):
            yield result
        else:
            sentence, analysis, ranked = result
            yield ud2gf_line(format_, sentence, words.named(sentence, analysis), ranked)
    for warning in words.write(run.jobs):
        click.echo(f"{target}: warning: {warning}", err=True)
