"""An ordered, streaming map over worker processes."""

from __future__ import annotations

import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import Any, TypeVar

from gfud.errors import SetupError

Item = TypeVar("Item")
Result = TypeVar("Result")

_work: Callable[[Any], Any]


def ordered_map(
    work: Callable[[Item], Result], items: Iterable[Item], jobs: int = 1, batch_size: int = 64
) -> Iterator[Result]:
    """Yield ``work(item)`` for each item, in order, holding only a few batches in memory.

    With several jobs, ``work``, the items and the results must pickle. ``work`` is sent once to
    each process, so it may hold a grammar or a model.
    """
    if jobs == 1:
        yield from map(work, items)
        return
    from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor

    pending: deque[Future[list[Result]]] = deque()
    remaining = iter(items)
    pool = ProcessPoolExecutor(jobs, initializer=_install, initargs=(work,))
    try:
        while batch := list(islice(remaining, batch_size)):
            pending.append(pool.submit(_run, batch))
            if len(pending) > 4 * jobs:
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()
    except BrokenExecutor:
        raise SetupError("a worker process died; if memory ran out, lower --jobs") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _install(work: Callable[[Any], Any]) -> None:
    global _work
    _work = work
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent reports Ctrl-C, once


def _run(batch: list[Any]) -> list[Any]:
    return [_work(item) for item in batch]
