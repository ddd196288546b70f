r"""
Handing ranges of a search to an executor
"""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future
from contextlib import contextmanager
from itertools import islice
from typing import Any, NamedTuple

from ..base.ranked_set import RankedSet
from ..reading.numbers import brief
from .sending import dumps_as_defined
from .worker import Outcome, pack_job, run_range

# A range should be long enough to hide the cost of sending it, and short enough to stop promptly.
SECONDS_PER_RANGE = 0.25
_CLEANUP_SECONDS = 2  # a broken pool that takes longer to clean up is stuck
_MOST_OBJECTS_SENT = 10**4
_GUARD_HINT = (
    '; unless workers are forked they import your script, so start the search under if __name__ == "__main__":'
)
THREAD_REFUSAL = (
    "workers that are threads of this process are refused, because PARI crashes Sage "
    "when it is called from a second thread; use a ProcessPoolExecutor"
)


def _next_size(outcome: Outcome) -> int:
    """Return a size of range that should take the intended time, growing at most fourfold."""
    return max(1, int(outcome.passed * min(4, SECONDS_PER_RANGE / max(outcome.seconds, 1e-9))))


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
        hint = ""
        if isinstance(error, BrokenExecutor):
            _release_broken_pool(executor)
            hint = "" if checked else _GUARD_HINT
        raise RuntimeError(
            f"the search is incomplete from rank {brief(checked)} on: a worker was lost or failed with {error!r}{hint}"
        ) from error


class _Range(NamedTuple):
    """Consecutive ranks, with their objects unless a worker can find them."""

    ranks: range
    objects: list[Any] | None

    def _after(self, passed: int) -> _Range:
        return _Range(self.ranks[passed:], None if self.objects is None else self.objects[passed:])


def _cutter(objects: Iterable[Any]) -> Callable[[int, int], _Range]:
    """Return a function that gives the next range from its start and its size; it is empty at the end."""
    if isinstance(objects, RankedSet):
        total = int(objects.cardinality())
        return lambda start, size: _Range(range(start, min(start + size, total)), None)
    remaining = iter(objects)

    def cut(start: int, size: int) -> _Range:
        listed = list(islice(remaining, min(size, _MOST_OBJECTS_SENT)))
        return _Range(range(start, start + len(listed)), listed)

    return cut


def outcomes_on(executor: Executor, predicate: Callable[[Any], Any], objects: Any) -> Generator[Outcome, None, None]:
    r"""
    Yield the outcomes of consecutive ranges in order, with a bounded number of them under way.

    EXAMPLES::

        sage: from concurrent.futures import ProcessPoolExecutor
        sage: from sage_so3.search.executors import outcomes_on
        sage: with ProcessPoolExecutor(int(1)) as pool:
        ....:     sum(outcome.passed for outcome in outcomes_on(pool, bool, Partitions(6)))
        11
    """
    job = pack_job(predicate, objects if isinstance(objects, RankedSet) else None)
    cut = _cutter(objects)
    under_way = 2 * _workers(executor)
    pending: deque[tuple[_Range, Future[Outcome | None]]] = deque()
    checked, sent, size = 0, 0, 1

    def submitted(part: _Range) -> tuple[_Range, Future[Outcome | None]]:
        listed = () if part.objects is None else (dumps_as_defined(part.objects, "an object"),)
        with _reporting_loss(executor, checked):
            return part, executor.submit(run_range, job, part.ranks.start, part.ranks.stop, *listed)

    try:
        while True:
            while len(pending) < under_way and (part := cut(sent, size)).ranks:
                pending.append(submitted(part))
                sent = part.ranks.stop
            if not pending:
                return
            part, future = pending.popleft()
            with _reporting_loss(executor, checked):
                outcome = future.result()
            if outcome is None:
                raise TypeError(THREAD_REFUSAL)
            rest = part._after(outcome.passed)  # what a worker handed back when its time was up
            if outcome.failed:
                yield outcome._replace(culprit=rest.objects[0] if rest.objects else objects[rest.ranks.start])
                return
            yield outcome
            checked += outcome.passed
            size = _next_size(outcome)
            if rest.ranks:
                pending.appendleft(submitted(rest))
    finally:
        # A process pool runs its last ranges out instead, two for each worker at most:
        # in Python 3.11.2 a cancelled task can make its shutdown hang (CPython gh-94440).
        if _dask_client(executor):
            for _, future in pending:
                future.cancel()
