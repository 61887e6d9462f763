"""``gfud oov``."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

import click

from gfud.cli.streams import FILE, Run, files_argument, run_options

if TYPE_CHECKING:
    from gfud.formats.conllu import Block
    from gfud.parser.oov.replacement import Replacer
    from gfud.trees import Sentence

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
    from gfud.parser.oov.replacement import Replacer, vocabulary_of

    replacer = Replacer(vocabulary_of(run.sentences(train, trees=False)), strategy, similarity)
    run.write_each(partial(_replaced, replacer), run.blocks(files))


@command.command("restore")
@click.argument("original", type=FILE)
@click.argument("parsed", type=FILE, default="-")
@run_options(jobs=True)
def restore(run: Run, original: str, parsed: str) -> None:
    """Put the words of ORIGINAL back into PARSED (or standard input)."""
    from gfud.parser.oov.replacement import with_originals

    if original == parsed == "-":
        raise click.UsageError("only one of ORIGINAL and PARSED can be standard input")
    # Bad originals are left out here, as they were by replace.
    originals = run.sentences([original], trees=False)
    run.write_each(_restored, with_originals(originals, run.blocks([parsed])))


def _replaced(replacer: Replacer, block: Block) -> str:
    from gfud.formats import conllu

    return conllu.encode(replacer.replace(conllu.decode(block, trees=False)))


def _restored(pair: tuple[Sentence, Block]) -> str:
    from gfud.formats import conllu
    from gfud.parser.oov import replacement

    return conllu.encode(replacement.restore(pair[0], conllu.decode(pair[1], trees=False)))
