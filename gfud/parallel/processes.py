"""Worker processes on this machine.

The standard library's pools cannot stop a running batch, outlive a killed parent, and drop the
other workers' batches when one worker dies. A pipe to each worker has none of these faults.
"""

from __future__ import annotations

import gc
import multiprocessing
import signal
import sys
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from itertools import count
from multiprocessing.connection import Connection, wait
from typing import Any, cast

from gfud.errors import SetupError
from gfud.parallel import Batch, worked

_DIED = "a worker process died; if memory ran out, lower --jobs"
_HELD = (signal.SIGINT, signal.SIGHUP, signal.SIGTERM)  # until a worker has its own handlers


class Processes:
    """A `Pool`. A worker is sent a batch only when it is idle, so no pipe blocks both ways."""

    def __init__(self, work: Callable[[Any], Any], size: int) -> None:
        self.size = size
        self._work = work
        chosen = multiprocessing.get_start_method(allow_none=True)
        self._context: Any = multiprocessing.get_context(
            chosen or ("fork" if sys.platform == "linux" else "spawn")
        )
        self._workers: dict[Connection, Any] = {}
        self._idle: list[Connection] = []
        self._busy: dict[Any, int] = {}
        self._queued: deque[tuple[int, list[Any]]] = deque()
        self._done: dict[int, Batch] = {}
        self._tickets = count()

    def submit(self, items: list[Any]) -> int:
        ticket = next(self._tickets)
        self._queued.append((ticket, items))
        self._exchange(0)
        return ticket

    def result(self, ticket: int) -> Batch:
        self._exchange(0)
        while ticket not in self._done:
            self._exchange(None)
        return self._done.pop(ticket)

    def close(self) -> None:
        for pipe, process in self._workers.items():
            process.terminate()
            pipe.close()
        for process in self._workers.values():
            process.join(1)
            process.kill()  # it may be deep in C code, where no handler runs
            process.join()

    def _exchange(self, timeout: float | None) -> None:
        """Take in what is finished, and give the idle workers more."""
        pipe: Any
        for pipe in wait(list(self._busy), timeout):
            ticket = self._busy.pop(pipe)
            try:
                self._done[ticket] = pipe.recv()
                self._idle.append(pipe)
            except (EOFError, OSError):
                self._done[ticket] = Batch([], SetupError(_DIED))
                self._queued.clear()  # all of these come later
        while self._queued and len(self._busy) < self.size:
            pipe = self._idle.pop() if self._idle else self._start()
            self._busy[pipe], items = self._queued.popleft()
            with suppress(OSError):  # a dead worker shows when its pipe is read
                pipe.send(items)

    def _start(self) -> Connection:
        ours, theirs = self._context.Pipe()
        inherited = [ours, *self._workers] if self._context.get_start_method() == "fork" else []
        arguments = (self._work, theirs, inherited, gc.get_threshold())
        process = self._context.Process(target=_serve, args=arguments, daemon=True)
        mask = signal.pthread_sigmask(signal.SIG_BLOCK, _HELD)
        try:
            process.start()
            self._workers[ours] = process
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)
            theirs.close()
        return cast(Connection, ours)


def _serve(
    work: Callable[[Any], Any],
    pipe: Connection,
    inherited: list[Connection],
    threshold: tuple[int, ...],
) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent reports Ctrl-C, once
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))  # so that our own children are ended
    signal.signal(signal.SIGHUP, signal.SIG_IGN)
    signal.pthread_sigmask(signal.SIG_UNBLOCK, _HELD)
    for other in inherited:
        other.close()  # or the parent's death would not close it
    gc.freeze()  # the collector would copy the pages that are shared with the parent
    gc.set_threshold(*threshold)
    with suppress(EOFError, OSError, MemoryError):
        while True:
            pipe.send(worked(work, pipe.recv()))
