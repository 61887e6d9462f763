"""What all commands share: input files, whole output, bad items and progress."""

from __future__ import annotations

import io
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial, wraps
from typing import TYPE_CHECKING, Any, TextIO, TypeVar

import click

from gfud.errors import InputError
from gfud.notices import gathered

if TYPE_CHECKING:
    from gfud.formats.conllu import Block
    from gfud.lexicon.corpus.text import Text
    from gfud.parallel import Jobs
    from gfud.trees import Sentence

Item = TypeVar("Item")
Result = TypeVar("Result")

FILE = click.Path(exists=True, dir_okay=False, allow_dash=True)
CORPUS = click.option("--corpus", type=FILE, metavar="TEXT", help="A plain text in the language.")
files_argument = click.argument("files", nargs=-1, type=FILE)


class Run:
    """One run of a command, set up by `run_options`."""

    def __init__(self, output: str | None, encoding: str | None, strict: bool, jobs: Jobs) -> None:
        self.output_path = output
        self.encoding = encoding
        self.strict = strict
        self.jobs = jobs
        self.faults = 0

    def report(self, error: InputError) -> None:
        """Tell of a bad item and go on, or stop under ``--strict``."""
        if self.strict:
            raise error
        self.faults += 1
        click.echo(str(error), err=True)

    def blocks(self, files: Sequence[str]) -> Iterator[Block]:
        """The undecoded sentences of the files, or of standard input."""
        from gfud.formats import conllu

        for file in files or ["-"]:
            yield from conllu.read_blocks(file, self.encoding)

    def sentences(self, files: Sequence[str], trees: bool = True) -> Iterator[Sentence]:
        """The good sentences of the files, or of standard input; the bad ones are reported."""
        from gfud.formats import conllu

        for file in files or ["-"]:
            yield from conllu.load(file, encoding=self.encoding, trees=trees, on_error=self.report)

    def corpus(self, file: str) -> Text:
        """The plain text in a file."""
        from gfud.lexicon.corpus.text import Text

        return Text.load(file, self.encoding)

    def map(
        self, work: Callable[[Item], Result], items: Iterable[Item], unit: str = "sentences"
    ) -> Iterator[Result | InputError]:
        """``work`` on each item, in order, on ``--jobs`` processes, with progress.

        An item whose work raises `InputError` is reported, and the error takes its place.
        """
        from gfud.parallel import ordered_map

        for result in progress(ordered_map(partial(_attempt, work), items, self.jobs), unit):
            if isinstance(result, InputError):
                self.report(result)
            yield result

    def write_each(
        self, work: Callable[[Item], str], items: Iterable[Item], unit: str = "sentences"
    ) -> None:
        """Write the text that ``work`` makes of each good item."""
        from gfud.formats.columns import joined

        with self.output() as out:
            for text in joined(t for t in self.map(work, items, unit) if isinstance(t, str)):
                out.write(text)

    @contextmanager
    def output(self) -> Iterator[TextIO]:
        """Standard output, or the ``-o`` file, which appears only when the block ends well."""
        if self.output_path in (None, "-"):
            yield sys.stdout
            sys.stdout.flush()
            return
        from gfud.paths import written_whole

        assert self.output_path is not None
        with (
            written_whole(self.output_path) as raw,
            io.TextIOWrapper(raw, "utf-8", "backslashreplace") as text,
        ):
            yield text


def run_options(*, jobs: bool = False) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """Give a command ``-o``, ``--encoding``, ``--strict`` and perhaps ``--jobs``.

    The command gets them as its first argument, a `Run`, and exits with 1 if input was bad.
    """
    options = [
        click.option("-o", "--output", metavar="FILE", help="Write FILE, whole or not at all."),
        click.option("--encoding", metavar="NAME", help="For the files that are not Unicode."),
        click.option("--strict", is_flag=True, help="Stop at the first bad input."),
    ]
    if jobs:
        count = click.IntRange(1, 256)
        options.append(click.option("-j", "--jobs", type=count, default=1, help="Processes."))
        options.append(click.option("--scheduler", metavar="ADDRESS", help="Run on Dask instead."))

    def decorate(function: Callable[..., None]) -> Callable[..., None]:
        @wraps(function)
        def command(
            output: str | None,
            encoding: str | None,
            strict: bool,
            jobs: int = 1,
            scheduler: str | None = None,
            **rest: Any,
        ) -> None:
            from gfud.formats.decoding import legacy_encoding
            from gfud.parallel import check_cluster_support

            if scheduler is not None:
                if jobs > 1 or not scheduler.strip():
                    raise click.UsageError("give either --jobs N or --scheduler HOST:PORT")
                check_cluster_support()
            run = Run(output, encoding, strict, scheduler or jobs)
            with legacy_encoding(encoding), gathered() as notices:
                function(run, **rest)
            for notice in notices.values():
                place = f"{notice.position}: " if notice.position else ""
                click.echo(f"{place}warning: {notice}", err=True)
            if run.faults:
                raise click.exceptions.Exit(1)

        decorated: Callable[..., None] = command
        for option in reversed(options):
            decorated = option(decorated)
        return decorated

    return decorate


def progress(items: Iterable[Item], unit: str, total: int | None = None) -> Iterable[Item]:
    """The items, counted on standard error if that is a terminal."""
    if not sys.stderr.isatty():
        return items
    from tqdm import tqdm

    return tqdm(items, unit=f" {unit}", total=total, delay=1, leave=False)


def _attempt(work: Callable[[Item], Result], item: Item) -> Result | InputError:
    try:
        return work(item)
    except InputError as error:
        return error
