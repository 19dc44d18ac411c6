"""Shares the rows out among worker processes."""

import gc
import os
import threading
from collections.abc import Generator, Sequence
from concurrent.futures import ProcessPoolExecutor

from couplewise.batch.answers import Answer, Answerer, Job, Settings
from couplewise.batch.processes import SPAWNING, bind_to_parent

# Starting a worker costs about as much as so many selections, or a tenth as many reports.
ROWS_PER_WORKER = 30
ROWS_PER_TASK = 10
MOST_WORKERS = 61  # Windows allows no more
# One list uses every core, so a server's other lists wait their turn.
_TURN = threading.Lock()
_OWN_ANSWERER: list[Answerer] = []  # in a worker


def answers(
    jobs: Sequence[Job], settings: Settings, workers: int | None = None
) -> Generator[Answer, None, None]:
    """In the order of the jobs. Closing the generator stops the workers."""
    effort = len(jobs) * (10 if settings.with_reports else 1)
    count = min(workers or min(_cores(), effort // ROWS_PER_WORKER), len(jobs), MOST_WORKERS)
    if count < 2:
        yield from map(Answerer(settings).answer, jobs)
        return
    with _TURN:
        pool = ProcessPoolExecutor(count, SPAWNING, _start, (settings,))
        try:
            size = 1 if settings.with_reports else ROWS_PER_TASK
            yield from pool.map(_answer, jobs, chunksize=size)
        finally:
            pool.shutdown(cancel_futures=True)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _start(settings: Settings) -> None:
    bind_to_parent()
    _OWN_ANSWERER.append(Answerer(settings))
    # The knowledge stays for good, so the collector need not walk through it again.
    gc.freeze()


def _answer(job: Job) -> Answer:
    return _OWN_ANSWERER[0].answer(job)
