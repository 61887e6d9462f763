"""An ordered, streaming map over worker processes, on this machine or on a Dask cluster."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from itertools import chain, islice
from typing import Any, NamedTuple, Protocol, TypeVar

from gfud.errors import SetupError
from gfud.notices import Notice, gathered, tell

Item = TypeVar("Item")
Result = TypeVar("Result")

Jobs = int | str
"""A number of processes on this machine, or the address of a Dask scheduler."""

_WARM_UP = 4  # items
_AHEAD = 4  # batches for each worker


class Batch(NamedTuple):
    """Items or results, and the error that came after the last of them."""

    values: list[Any]
    error: Exception | None = None
    notices: tuple[Notice, ...] = ()


class Pool(Protocol):
    """Workers that all have the same work."""

    @property
    def size(self) -> int:
        """How many workers there are now."""

    def submit(self, items: list[Any]) -> Any:
        """Queue some items, and return a ticket for them."""

    def result(self, ticket: Any) -> Batch:
        """Wait for the results."""

    def close(self) -> None:
        """Stop at once, whatever is unfinished."""


def ordered_map(
    work: Callable[[Item], Result], items: Iterable[Item], jobs: Jobs = 1, batch_size: int = 64
) -> Iterator[Result]:
    """Yield ``work(item)`` for each item, in order, holding only a few batches in memory.

    As with `map`, an error in ``work`` or in ``items`` is raised after all earlier results. With
    several jobs, ``work``, the items and the results must pickle. ``work`` is sent once to each
    worker, so it may hold a grammar or a model.
    """
    remaining = iter(items)
    if jobs == 1:
        yield from map(work, remaining)
        return
    if isinstance(jobs, int):
        # The first items build what is built lazily, so that forked workers share it.
        yield from map(work, islice(remaining, min(_WARM_UP, batch_size)))
    batches = _batches(remaining, batch_size)
    first = next(batches)
    if isinstance(jobs, int) and not first.values and not first.error:
        return
    with closing(_pool(work, jobs)) as pool:
        pending: deque[Any] = deque()
        for batch in chain([first], batches):
            if batch.values:
                pending.append(pool.submit(batch.values))
            while len(pending) > _AHEAD * pool.size:
                yield from _values(pool.result(pending.popleft()))
        while pending:
            yield from _values(pool.result(pending.popleft()))
    if batch.error:
        raise batch.error


def collect(values: Iterable[Any]) -> Batch:
    """The values up to the first error."""
    found = []
    try:
        for value in values:
            found.append(value)
    except Exception as error:
        return Batch(found, error)
    return Batch(found)


def worked(work: Callable[[Any], Any], items: Iterable[Any]) -> Batch:
    """What a worker sends back for a batch. Its notices are given again where it arrives."""
    with gathered() as notices:
        batch = collect(map(work, items))
    return batch._replace(notices=tuple(notices.values()))


def _batches(items: Iterator[Any], largest: int) -> Iterator[Batch]:
    """Batches grow from one item, so that a short input is shared too. The last is not full."""
    size = 1
    while True:
        batch = collect(islice(items, size))
        yield batch
        if len(batch.values) < size:
            return
        size = min(largest, size + 1 + size // 4)


def _values(batch: Batch) -> Iterator[Any]:
    for notice in batch.notices:
        tell(*notice)
    yield from batch.values
    if batch.error:
        raise batch.error


def _pool(work: Callable[[Any], Any], jobs: Jobs) -> Pool:
    if isinstance(jobs, int):
        from gfud.parallel.processes import Processes

        return Processes(work, jobs)
    check_cluster_support()
    from gfud.parallel.cluster import Cluster

    return Cluster(work, jobs)


def check_cluster_support() -> None:
    """Raise `SetupError` unless Dask is installed."""
    try:
        import distributed  # noqa: F401
    except ImportError:
        raise SetupError("--scheduler needs Dask: pip install 'gfud[cluster]'") from None
