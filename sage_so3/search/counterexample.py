r"""
Exhaustive search for a counterexample, on one core or many
"""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Generator, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future, ThreadPoolExecutor
from contextlib import closing, contextmanager
from typing import Any

from ..reading.numbers import brief
from .worker import Outcome, PredicateError, Searchable, pack_job, run_range, scan

# A range should be long enough to hide the cost of sending it, and short enough to stop promptly.
_SECONDS_PER_RANGE = 0.25
_QUIET_SECONDS = 2  # shorter searches show no progress bar
_CLEANUP_SECONDS = 2  # a broken pool that takes longer to clean up is stuck
_THREAD_REFUSAL = (
    "workers that are threads of this process are refused, because PARI crashes Sage "
    "when it is called from a second thread; use a ProcessPoolExecutor"
)


def find_counterexample(
    predicate: Callable[[Any], Any], objects: Searchable, executor: Executor | None = None
) -> Any | None:
    r"""
    Return the first of ``objects`` on which ``predicate`` is false, or ``None``.

    The search takes constant memory, and shows a progress bar in a terminal or
    a notebook once it has run for two seconds.

    INPUT:

    - ``predicate`` -- a function of one object; a lambda is fine

    - ``objects`` -- a finite set or a crystal of this package; a worker reaches
      its range in a crystal by iterating from the start, so a large crystal
      gains little from an executor

    - ``executor`` -- (optional) a :class:`concurrent.futures.Executor` whose
      workers are processes, such as a ``ProcessPoolExecutor`` or Dask's
      ``client.get_executor()``. Workers receive ranges of ranks, and need this
      package installed. The result is the same as without it.

    If ``predicate`` raises, a :class:`~sage_so3.PredicateError`
    names the object. If a worker is lost and the executor does not retry, a
    :class:`RuntimeError` names the first rank that was not searched.

    .. WARNING::

        PARI crashes the process when it is called from a second thread, so a
        thread pool is refused. Dask runs tasks in threads even in worker
        processes, so under Dask the predicate must not call PARI, as
        ``factor`` and ``is_prime`` do.

    EXAMPLES:

    Evacuation of a path is evacuation of its tableau for the empty shape, but not for others::

        sage: from sage_so3 import RiordanPaths, VacillatingTableaux, find_counterexample
        sage: commutes = lambda V: (V.evacuation().to_standard_tableau()
        ....:                       == V.to_standard_tableau().evacuation())
        sage: find_counterexample(commutes, RiordanPaths(8)) is None
        True
        sage: find_counterexample(commutes, VacillatingTableaux(4))
        [1, -1, 1, 0]
    """
    if not callable(predicate):
        raise TypeError(f"the predicate must be a function, not {brief(predicate)}")
    if not isinstance(objects, Searchable):
        raise TypeError(f"the objects must be a set of sage_so3, such as RiordanPaths(10), not {brief(objects)}")
    if not objects.is_finite():
        raise ValueError(f"the set is infinite, so the search might never end: {objects}")
    if isinstance(executor, ThreadPoolExecutor):
        raise TypeError(_THREAD_REFUSAL)
    if executor is not None and not isinstance(executor, Executor):
        raise TypeError(
            f"the executor must be a concurrent.futures.Executor, not {brief(executor)}; "
            "for a Dask client pass client.get_executor()"
        )

    from tqdm.auto import tqdm  # only when needed: it may load the notebook widgets

    total = int(objects.cardinality())
    outcomes = _here(predicate, objects) if executor is None else _on(executor, predicate, objects, total)
    with (
        tqdm(
            total=total if total < 10**300 else None,  # tqdm computes with floats
            unit=" objects",
            unit_scale=True,
            delay=_QUIET_SECONDS,
            leave=False,
            disable=None,  # unless someone is watching
        ) as progress,
        closing(outcomes),
    ):
        for outcome in outcomes:
            if outcome.error is not None:
                raise PredicateError(objects(outcome.culprit), outcome.error) from outcome.error
            if outcome.culprit is not None:
                return objects(outcome.culprit)
            progress.update(outcome.passed)
    return None


def _next_size(outcome: Outcome) -> int:
    """Return a size of range that should take the intended time, growing at most fourfold."""
    return max(1, int(outcome.passed * min(4, _SECONDS_PER_RANGE / max(outcome.seconds, 1e-9))))


def _here(predicate: Callable[[Any], Any], objects: Searchable) -> Generator[Outcome, None, None]:
    remaining = iter(objects)
    while True:
        outcome = scan(predicate, remaining, _SECONDS_PER_RANGE)
        if not outcome.passed and outcome.culprit is None:
            return
        yield outcome


def _dask_client(executor: Executor) -> Any | None:
    return getattr(executor, "_client", None)


def _workers(executor: Executor) -> int:
    """Return how many tasks ``executor`` runs at once, which the standard interface does not tell."""
    if client := _dask_client(executor):
        return max(sum(client.nthreads().values()), 1)
    return getattr(executor, "_max_workers", None) or os.cpu_count() or 1


def _release_broken_pool(executor: Executor) -> None:
    """
    Let a ``ProcessPoolExecutor`` that has lost a worker shut down.

    In Python 3.11.2, which Debian's Sage runs on, it goes on writing a large
    task into a pipe that no worker reads (CPython gh-94777).
    """
    if (manager := getattr(executor, "_executor_manager_thread", None)) is not None:
        manager.join(_CLEANUP_SECONDS)
        if manager.is_alive():
            manager.call_queue._reader.close()


@contextmanager
def _reporting_loss(executor: Executor, checked: int) -> Iterator[None]:
    """Turn a failure of ``executor`` into an error that says how far the search has come."""
    try:
        yield
    except Exception as error:
        if isinstance(error, BrokenExecutor):
            _release_broken_pool(executor)
        raise RuntimeError(
            f"the search is incomplete from rank {brief(checked)} on: a worker was lost or failed with {error!r}"
        ) from error


def _on(
    executor: Executor, predicate: Callable[[Any], Any], objects: Searchable, total: int
) -> Generator[Outcome, None, None]:
    """Yield the outcomes of consecutive ranges in order, with a bounded number of them under way."""
    job = pack_job(predicate, objects)
    under_way = 2 * _workers(executor)
    pending: deque[tuple[range, Future[Outcome | None]]] = deque()
    checked, sent, size = 0, 0, 1
    rest = range(0)  # what a worker handed back when its time was up
    try:
        while checked < total:
            with _reporting_loss(executor, checked):
                if rest:
                    pending.appendleft((rest, executor.submit(run_range, job, rest.start, rest.stop)))
                while sent < total and len(pending) < under_way:
                    ranks = range(sent, min(sent + size, total))
                    pending.append((ranks, executor.submit(run_range, job, ranks.start, ranks.stop)))
                    sent = ranks.stop
                ranks, future = pending.popleft()
                outcome = future.result()
            if outcome is None:
                raise TypeError(_THREAD_REFUSAL)
            yield outcome
            checked += outcome.passed
            size, rest = _next_size(outcome), ranks[outcome.passed :]
    finally:
        # A process pool runs its last ranges out instead, two for each worker at most:
        # in Python 3.11.2 a cancelled task can make its shutdown hang (CPython gh-94440).
        if _dask_client(executor):
            for _, future in pending:
                future.cancel()
