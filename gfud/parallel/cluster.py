"""Workers on a Dask cluster. They need gfud installed, but none of the user's files."""

from __future__ import annotations

import logging
import pickle
import threading
import time
import uuid
import warnings
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from importlib.metadata import version
from typing import Any

import distributed

from gfud.errors import SetupError
from gfud.parallel import Batch, worked

CONNECT_SECONDS = 10
PATIENCE = 600
"""For how many seconds the cluster may be without a worker."""
_POLL_SECONDS = 5

_one_at_a_time = threading.Lock()  # neither a Bridge nor pgf is safe in several threads


class Cluster:
    """A `Pool`. The scheduler runs again whatever a dead worker had, so results do not change."""

    def __init__(self, work: Callable[[Any], Any], address: str) -> None:
        self._address = address
        self._name = f"gfud-{uuid.uuid4().hex}"
        self._size, self._counted = 0, -float("inf")
        with ExitStack() as stack:
            stack.enter_context(_quiet())
            with self._failing("cannot reach a Dask scheduler"):
                self._client: Any = distributed.Client(  # type: ignore[no-untyped-call]
                    address, timeout=CONNECT_SECONDS, set_as_default=False
                )
            stack.callback(self._leave)
            # A plugin, unlike scattered data, also reaches the workers that join later.
            with self._failing("cannot send the work; is gfud installed on every machine?"):
                self._client.register_plugin(_Work(pickle.dumps(work)), name=self._name)
            self._stack = stack.pop_all()

    @property
    def size(self) -> int:
        return max(1, self._workers())

    def submit(self, items: list[Any]) -> Any:
        # As bytes, since Dask would search lists for tasks and keys.
        with self._failing("the cluster failed"):
            return self._client.submit(_run, self._name, pickle.dumps(items), pure=False)

    def result(self, ticket: Any) -> Batch:
        deserted = 0
        with self._failing("the cluster failed"):
            while True:
                with suppress(distributed.TimeoutError):
                    batch: Batch = pickle.loads(ticket.result(_POLL_SECONDS))
                    return batch
                deserted = 0 if self._workers() else deserted + _POLL_SECONDS
                if deserted == _POLL_SECONDS:
                    logging.getLogger("gfud").warning("%s: waiting for a worker", self._address)
                if deserted >= PATIENCE:
                    raise SetupError(f"{self._address}: no worker came in {PATIENCE} s")

    def close(self) -> None:
        self._stack.close()

    def _workers(self) -> int:
        if time.monotonic() - self._counted > 1:
            with self._failing("the cluster failed"):
                self._size = len(self._client.nthreads())
            self._counted = time.monotonic()
        return self._size

    def _leave(self) -> None:
        with suppress(Exception):  # the scheduler may be gone
            if self._client.status == "running":
                self._client.unregister_worker_plugin(self._name)
        with suppress(Exception):
            self._client.close(timeout=CONNECT_SECONDS)

    @contextmanager
    def _failing(self, what: str) -> Iterator[None]:
        try:
            yield
        except SetupError:
            raise
        except distributed.KilledWorker:
            cause = "several workers died on the same input; they may need more memory"
            raise SetupError(f"{self._address}: {cause}") from None
        except Exception as fault:  # Dask passes on errors of any class, from any machine
            detail = str(fault).strip().partition("\n")[0][:200] or type(fault).__name__
            raise SetupError(f"{self._address}: {what} ({detail})") from None


class _Work(distributed.WorkerPlugin):
    """The work, which each worker gets once and unpacks for its first batch."""

    def __init__(self, packed: bytes) -> None:
        self._version = version("gfud")
        self._packed = packed
        self._work: Callable[[Any], Any] | None = None

    def unpacked(self) -> Callable[[Any], Any]:
        if self._work is None:
            if (here := version("gfud")) != self._version:
                raise SetupError(f"a worker has gfud {here}, but this is {self._version}")
            self._work, self._packed = pickle.loads(self._packed), b""
        return self._work


def _run(name: str, items: bytes) -> bytes:
    plugin: Any = distributed.get_worker().plugins[name]
    with _one_at_a_time:
        return pickle.dumps(worked(plugin.unpacked(), pickle.loads(items)))


@contextmanager
def _quiet() -> Iterator[None]:
    """Dask's client logs tracebacks of the faults that it recovers from, or that we report."""
    loggers = [logging.getLogger(name) for name in ("distributed", "distributed.client")]
    levels = [logger.level for logger in loggers]
    for logger in loggers:
        logger.setLevel(logging.CRITICAL + 1)
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="distributed")
            yield
    finally:
        for logger, level in zip(loggers, levels, strict=True):
            logger.setLevel(level)
