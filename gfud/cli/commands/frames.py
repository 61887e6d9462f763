"""``gfud frames``."""

from __future__ import annotations

import click

from gfud.cli.streams import Run, files_argument, run_options


@click.command("frames")
@files_argument
@click.option(
    "--threshold",
    type=click.FloatRange(0, 1),
    default=0.05,
    metavar="P",
    help="Accept a frame if chance explains it with at most this probability; default 0.05.",
)
@run_options()
def command(run: Run, files: tuple[str, ...], threshold: float) -> None:
    """Learn verbs' subcategorisation frames from CoNLL-U trees.

    Each line has a lemma, a frame (- if it is empty), its count and its GF category.
    """
    from gfud.lexicon.frames import category, learn_frames

    learned = learn_frames(run.sentences(files), threshold)
    with run.output() as out:
        for lemma, frames in learned.items():
            for frame, count in frames.items():
                out.write(f"{lemma}\t{' '.join(frame) or '-'}\t{count}\t{category(frame)}\n")
