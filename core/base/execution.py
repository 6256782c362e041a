"""Running independent jobs on threads or on a Dask cluster, a few at a time."""

from __future__ import annotations

import os
import threading
from collections.abc import Generator, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from dataclasses import dataclass
from functools import partial
from itertools import islice
from typing import Any, Callable

import numpy as np

from .kernel import job_result, with_kernel
from .messages import Cancelled, Feedback, check_range, tr

_POLL_SECONDS = 0.1
_QUEUED = 2  # jobs made ahead, so that no worker waits for the DEM to be read

#: Takes a function that raises when the job should stop.
Job = Callable[[Callable[[], None]], Any]


@dataclass(frozen=True)
class Compute:
    """Where and how tiles are computed. None of it changes a pixel."""

    threads: int | None = None  #: by default, one per processor
    client: Any = None  #: a `dask.distributed.Client`, to use its workers in place of threads
    tile: tuple[int, int] | None = None  #: rows and columns; by default about 256 by 512
    #: Cells times bands times outputs. A series larger than this is taken for a mistake.
    most_values: float = 2e10

    def __post_init__(self) -> None:
        if self.threads is not None:
            check_range("threads", self.threads, 1, 4096)
        for size in self.tile or ():
            check_range("tile", size, 1, 8192)


class _Stop(Feedback):
    def __init__(self) -> None:
        self.event = threading.Event()

    def cancelled(self) -> bool:
        return self.event.is_set()


def results(
    jobs: Iterable[Job], compute: Compute, feedback: Feedback
) -> Generator[Any, None, None]:
    """Each job's result as it finishes. Jobs are drawn only as fast as they are done."""
    stop = _Stop()
    jobs = map(with_kernel, jobs)
    if compute.client is None:
        workers = compute.threads or _processors()
        executor = ThreadPoolExecutor(workers, "slope-radiation", _reserve_heap)
    else:
        workers = sum(compute.client.nthreads().values())
        if not workers:
            feedback.warn(tr("The cluster has no workers, so the run waits until one joins."))
            workers = 1
        executor = ThreadPoolExecutor(workers + _QUEUED, "slope-radiation")
        jobs = (partial(_on_cluster, compute.client, job) for job in jobs)
    waiting: Iterator[Job] = iter(jobs)
    running: set[Future[Any]] = set()
    try:
        while True:
            for job in islice(waiting, workers + _QUEUED - len(running)):
                running.add(executor.submit(job, stop.check_cancel))
                feedback.check_cancel()
            if not running:
                return
            done, running = wait(running, _POLL_SECONDS, FIRST_COMPLETED)
            feedback.check_cancel()
            while done:
                yield job_result(done.pop().result(), feedback)
    finally:
        stop.event.set()
        for future in running:
            future.cancel()
        executor.shutdown(wait=False)


def _on_cluster(client: Any, job: Job, check_cancel: Callable[[], None]) -> Any:
    """Dask's own executor can take a result for an error, if its worker dies just as it arrives."""
    check_cancel()
    task, ended = client.submit(_on_worker, job, pure=False), threading.Event()
    task.add_done_callback(lambda _: ended.set())
    try:
        while not ended.wait(_POLL_SECONDS):
            check_cancel()
    except Cancelled:
        task.cancel()
        raise
    return task.result()


def _on_worker(job: Job) -> Any:
    return job(_WorkerStop().check_cancel)


class _WorkerStop(Feedback):
    """Dask cannot interrupt a task that has begun, but tells its worker that it is unwanted."""

    def __init__(self) -> None:
        from distributed import get_worker

        worker = get_worker()
        self._task = worker.state.tasks.get(worker.get_current_task())

    def cancelled(self) -> bool:
        return self._task is not None and self._task.state == "cancelled"


def _reserve_heap() -> None:
    """Spare a new thread tens of thousands of page faults, a fifth of an unshaded day's time.

    Freeing a large array teaches glibc to keep that much, and numpy asks for huge pages under the
    next ones, where the tiles' arrays then land. Elsewhere this does nothing, and costs nothing.
    """
    np.empty(30 * 2**20, np.uint8)
    _ = [np.empty(28 * 2**20, np.uint8) for _ in range(2)]


def _processors() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
