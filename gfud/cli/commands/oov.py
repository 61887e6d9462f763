"""``gfud oov``."""

from __future__ import annotations

from functools import partial

import click

from gfud.cli.streams import FILE, Run, files_argument, run_options

STRATEGY = click.Choice(["consensus", "similar", "similar-suffix", "suffix"])
similarity_option = click.option(
    "--similarity",
    type=click.Path(exists=True, dir_okay=False),
    help="A file from gfud thesaurus, or word2vec text vectors.",
)


@click.group("oov")
def command() -> None:
    """Replace unknown words before another parser runs, and restore them after."""


@command.command("replace")
@files_argument
@click.option(
    "--train",
    type=FILE,
    required=True,
    multiple=True,
    help="The CoNLL-U that the parser was trained on.",
)
@click.option(
    "--strategy", type=STRATEGY, default="consensus", help="How to choose; default consensus."
)
@similarity_option
@run_options(jobs=True)
def replace(
    run: Run, files: tuple[str, ...], train: tuple[str, ...], strategy: str, similarity: str | None
) -> None:
    """Put known words in place of the unknown ones in CoNLL-U."""
    from gfud.parser.oov.replacement import Replacer, replace_block, vocabulary_of

    replacer = Replacer(vocabulary_of(run.sentences(train, trees=False)), strategy, similarity)
    run.write_each(partial(replace_block, replacer), run.blocks(files))


@command.command("restore")
@click.argument("original", type=FILE)
@click.argument("parsed", type=FILE, default="-")
@run_options(jobs=True)
def restore(run: Run, original: str, parsed: str) -> None:
    """Put the words of ORIGINAL back into PARSED (or standard input)."""
    from gfud.parser.oov.replacement import restore_block, with_originals

    if original == parsed == "-":
        raise click.UsageError("only one of ORIGINAL and PARSED can be standard input")
    # Bad originals are left out here, as they were by replace.
    originals = run.sentences([original], trees=False)
    run.write_each(restore_block, with_originals(originals, run.blocks([parsed])))
