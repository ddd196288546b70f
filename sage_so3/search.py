r"""
Exhaustive search for a counterexample, on one core or many
"""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Generator
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from contextlib import closing
from typing import Any

from .reading import brief
from .search_worker import Outcome, PredicateError, Searchable, pack_job, run_range, scan

# A range should be long enough to hide the cost of sending it, and short enough to stop promptly.
_SECONDS_PER_RANGE = 0.25
_QUIET_SECONDS = 2  # shorter searches show no progress bar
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

    - ``objects`` -- a finite set or a crystal of this package

    - ``executor`` -- (optional) a :class:`concurrent.futures.Executor` whose
      workers are processes, such as a ``ProcessPoolExecutor`` or Dask's
      ``client.get_executor()``. Workers receive ranges of ranks, and need this
      package installed. The result is the same as without it.

    If ``predicate`` raises, a :class:`~sage_so3.search_worker.PredicateError`
    names the object. If a worker is lost and the executor does not retry, a
    :class:`RuntimeError` names the ranks that were not searched.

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


def _workers(executor: Executor) -> int:
    """Return how many tasks ``executor`` runs at once, which the standard interface does not tell."""
    if client := getattr(executor, "_client", None):  # Dask
        return max(sum(client.nthreads().values()), 1)
    return getattr(executor, "_max_workers", None) or os.cpu_count() or 1


def _on(
    executor: Executor, predicate: Callable[[Any], Any], objects: Searchable, total: int
) -> Generator[Outcome, None, None]:
    """Yield the outcomes of consecutive ranges in order, with a bounded number of them under way."""
    job = pack_job(predicate, objects)
    under_way = 2 * _workers(executor)
    pending: deque[tuple[range, Future[Outcome | None]]] = deque()
    start, size = 0, 1
    try:
        while pending or start < total:
            while start < total and len(pending) < under_way:
                ranks = range(start, min(start + size, total))
                pending.append((ranks, executor.submit(run_range, job, ranks.start, ranks.stop)))
                start = ranks.stop
            ranks, future = pending.popleft()
            try:
                outcome = future.result()
            except Exception as error:
                raise RuntimeError(
                    f"the search is incomplete: the worker for the ranks {brief(ranks.start)} to "
                    f"{brief(ranks.stop - 1)} was lost or failed with {error!r}"
                ) from error
            if outcome is None:
                raise TypeError(_THREAD_REFUSAL)
            yield outcome
            size = _next_size(outcome)
            if rest := ranks[outcome.passed :]:  # the worker handed the range back after its time was up
                pending.appendleft((rest, executor.submit(run_range, job, rest.start, rest.stop)))
    finally:
        for _, future in pending:
            future.cancel()
