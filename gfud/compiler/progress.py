"""What a terminal shows while the compiler takes its time."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

DELAY = 1.0
"""The seconds before anything is shown."""

Step = Callable[[str], None]
"""Told of each module or function as its turn comes."""


@contextmanager
def progress(title: str, total: int, unit: str) -> Iterator[Step]:
    """A bar on standard error, unless that is a file or a pipe."""
    if not (sys.stderr and sys.stderr.isatty()):
        yield lambda _: None
        return
    from tqdm import tqdm

    layout = "{desc}: {n_fmt}/{total_fmt} {unit} |{bar:20}| {elapsed}{postfix}"
    with tqdm(
        desc=title, total=total, unit=unit, bar_format=layout, delay=DELAY, leave=False, miniters=1
    ) as bar:

        def step(name: str) -> None:
            bar.set_postfix_str(name, refresh=False)
            bar.update()

        yield step
