"""gf-ud's commands on treebanks, with its arguments and output. ``--help`` does not list them."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from pathlib import Path

import click

from gfud.cli.streams import FILE, Run, files_argument, run_options
from gfud.compat import frequencies, scoring, treebank
from gfud.errors import InputError
from gfud.formats.conllu import load
from gfud.paths import written_whole
from gfud.trees import Sentence

group = click.Group()
_options = click.argument("options", nargs=-1, type=click.Choice(frequencies.OPTIONS))
_PICTURE = Path("_ud_tmp.tex")


def _drawn(run: Run, files: Sequence[str], format_: str) -> Iterator[str]:
    from gfud.render.show import FORMATS, plate_of

    plates = run.map(partial(plate_of, None), run.blocks(files))
    return FORMATS[format_](plate for plate in plates if not isinstance(plate, InputError))


def _write(run: Run, texts: Iterable[str]) -> None:
    with run.output() as out:
        out.writelines(texts)


def _sentences(run: Run, file: str, options: Sequence[str]) -> Iterator[Sentence]:
    return run.sentences([file], trees=any(name in options for name in frequencies.OF_TREES))


@group.command("conll2latex")
@files_argument
@run_options()
def conll2latex(run: Run, files: tuple[str, ...]) -> None:
    """gf-ud's name for show --format latex."""
    _write(run, _drawn(run, files, "latex"))


@group.command("conll2svg")
@files_argument
@run_options()
def conll2svg(run: Run, files: tuple[str, ...]) -> None:
    """gf-ud's name for show --format html: a page of SVG pictures."""
    _write(run, _drawn(run, files, "html"))


@group.command("conll2pdf")
@files_argument
@run_options()
def conll2pdf(run: Run, files: tuple[str, ...]) -> None:
    """Draw sentences in _ud_tmp.pdf, by pdflatex. In a terminal, open that."""
    with written_whole(_PICTURE) as source:
        source.writelines(text.encode() for text in _drawn(run, files, "latex"))
    pdf = treebank.typeset(_PICTURE)
    if run.output_path not in (None, "-"):
        with written_whole(str(run.output_path)) as copy:
            copy.write(pdf.read_bytes())
    elif sys.stdout.isatty():
        click.launch(str(pdf))


@group.command("conll2tree")
@files_argument
@run_options()
def conll2tree(run: Run, files: tuple[str, ...]) -> None:
    """Indent each word's row under its head's."""
    run.write_each(treebank.indented, run.blocks(files))


@group.command("check-treebank")
@files_argument
@run_options()
def check_treebank(run: Run, files: tuple[str, ...]) -> None:
    """Check that the sentences are trees, with UD's tags and labels."""
    with run.output() as out:
        for fault in (fault for block in run.blocks(files) for fault in treebank.faults(block)):
            run.faults += 1
            out.write(fault + "\n")
        out.write("" if run.faults else "# treebank OK\n")


@group.command("statistics")
@_options
@run_options()
def statistics(run: Run, options: tuple[str, ...]) -> None:
    """Count the values in standard input. See also stats."""
    _write(run, frequencies.statistics(_sentences(run, "-", options), options))


def _comparison(name: str, compare: Callable[..., str]) -> None:
    @group.command(name, help=f"{compare.__doc__} See also compare.")
    @click.argument("first", type=FILE)
    @click.argument("second", type=FILE)
    @_options
    @run_options()
    def command(run: Run, first: str, second: str, options: tuple[str, ...]) -> None:
        _write(run, [compare(*(_sentences(run, f, options) for f in (first, second)), options)])


_comparison("cosine-similarity", frequencies.similarity)
_comparison("not-covered", frequencies.not_covered)


@group.command("eval")
@click.argument("average", type=click.Choice(["micro", "macro"]))
@click.argument("measure", type=click.Choice(["LAS", "UAS"]))
@click.argument("gold", type=FILE)
@click.argument("tested", type=FILE)
@click.argument("options", nargs=-1, type=click.Choice(["units"]))
@run_options()
def evaluate(
    run: Run, average: str, measure: str, gold: str, tested: str, options: tuple[str, ...]
) -> None:
    """Score as gf-ud does."""
    wanted, found = (load(file, encoding=run.encoding, trees=False) for file in (gold, tested))
    if options:
        scores = [*scoring.units(wanted, found, measure == "LAS")]
    else:
        scores = [f"{scoring.corpus_score(wanted, found, measure == 'LAS', average == 'macro')}\n"]
    _write(
        run, [" ".join(("evaluating", average, measure, gold, tested, *options)) + "\n", *scores]
    )
