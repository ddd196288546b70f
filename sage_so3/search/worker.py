r"""
The part of an exhaustive search that runs in a worker

Importing this module starts Sage, which Sage 9.5 needs before a spawned worker
can unpickle anything. So a job travels as bytes, and is opened here.
"""

from __future__ import annotations

import os
import pickle
import threading
import traceback
import uuid
from collections.abc import Awaitable, Callable, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import lru_cache
from time import monotonic
from typing import Any, NamedTuple

from ..reading.numbers import brief

THREAD_REFUSAL = (
    "workers that are threads of this process are refused, because PARI crashes Sage "
    "when it is called from a second thread; use a ProcessPoolExecutor"
)
# A range should be long enough to hide the cost of sending it, and short enough to stop promptly.
SECONDS_PER_RANGE = 0.25
# A worker hands its range back after this long, so that none stays busy once the search is over.
_LONGEST_SECONDS = 1.0
# With the process id, this tells the searching process from its forks and from other machines.
INTERPRETER = uuid.uuid4().hex
# Dask may run several tasks of one process at once. Sage's caches and GAP bear only one thread, always the same.
_ONE_THREAD = ThreadPoolExecutor(1)

#: The searching process, a name for the search, and the predicate and the set as a pickle.
Job = tuple[tuple[str, int], str, bytes]


class PredicateError(RuntimeError):
    r"""
    The predicate of a search raised; ``object`` is what it was called on.

    EXAMPLES::

        sage: from sage_so3 import RiordanPaths, find_counterexample
        sage: try:
        ....:     find_counterexample(lambda V: 1 / V.number_of_peaks(), RiordanPaths(4))
        ....: except RuntimeError as error:
        ....:     print(error.object, type(error.__cause__).__name__)
        [1, 0, 0, -1] ZeroDivisionError
    """

    def __init__(self, object: Any, error: BaseException) -> None:
        super().__init__(object, error)
        self.object, self.__cause__ = object, error

    def __str__(self) -> str:
        return f"the predicate raised {self.args[1]!r} on {self.object!r}"


class Outcome(NamedTuple):
    r"""
    How many objects passed, in what time, and whether the next one, the ``culprit``, failed or caused ``error``.

    EXAMPLES::

        sage: from sage_so3.search.worker import scan
        sage: outcome = scan(lambda x: x < 3, range(10), 60)
        sage: outcome.passed, outcome.culprit, outcome.error
        (3, 3, None)
    """

    passed: int
    seconds: float
    failed: bool = False
    culprit: Any = None
    error: Any = None


def _fault(answer: Any) -> str | None:
    """Return what is wrong with an answer that is true whatever the object."""
    if isinstance(answer, (list, tuple)) and answer and all(isinstance(item, bool) for item in answer):
        return "several truth values; put all(...) around them"
    if hasattr(type(answer), "__bool__") or hasattr(type(answer), "__len__"):
        return None
    if isinstance(answer, (Iterator, Awaitable)):
        return "a generator or the like, which is always true; put all(...) around it"
    return "a function or a method, which is always true; call it" if callable(answer) else None


def scan(predicate: Callable[[Any], Any], objects: Iterable[Any], seconds: float) -> Outcome:
    r"""
    Test ``objects`` until one fails, they run out, or ``seconds`` have passed.

    EXAMPLES:

    However short the time, one object is tested::

        sage: from sage_so3.search.worker import scan
        sage: scan(lambda x: True, NN, 0).passed
        1
    """
    passed, began = 0, None
    for x in objects:
        began = began or monotonic()  # finding the first object is not counted
        try:
            if not (answer := predicate(x)):
                return Outcome(passed, 0, True, x)
        except Exception as error:
            return Outcome(passed, 0, True, x, PredicateError(x, error))
        if answer is not True and (fault := _fault(answer)):
            return Outcome(passed, 0, True, x, TypeError(f"on {brief(x)} the predicate returned {fault}"))
        passed += 1
        if monotonic() - began >= seconds:
            break
    return Outcome(passed, monotonic() - began if began else 0)


@lru_cache(maxsize=1)
def _unpack(job: Job) -> Any:
    return pickle.loads(job[2])


def _scan_range(job: Job, start: int, stop: int, listed: Sequence[bytes] | None) -> Outcome:
    predicate, objects = _unpack(job)
    in_range = objects.iterator_range(start, stop) if listed is None else map(pickle.loads, listed)
    outcome = scan(predicate, in_range, _LONGEST_SECONDS)
    # The searching process has the culprit, and repeats its error. An exception need not survive pickling.
    return outcome._replace(culprit=None, error=outcome.error and "".join(traceback.format_exception(outcome.error)))


def run_range(job: Job, start: int, stop: int, listed: Sequence[bytes] | None = None) -> Outcome | None:
    r"""
    Test the objects of ranks ``start`` to ``stop - 1``; return ``None`` in the process that made ``job``.

    For a job without a set, ``listed`` has the pickles of these objects.

    EXAMPLES::

        sage: from sage_so3 import RiordanPaths
        sage: from sage_so3.search.sending import dumps_as_defined
        sage: from sage_so3.search.worker import run_range
        sage: pickled = dumps_as_defined((lambda V: V.height() < 3, RiordanPaths(6)), "the predicate")
        sage: run_range((("elsewhere", 0), "a search", pickled), 10, 15).passed
        4
    """
    if job[0] == (INTERPRETER, os.getpid()):
        return None
    if threading.current_thread() is threading.main_thread():
        return _scan_range(job, start, stop, listed)
    return _ONE_THREAD.submit(_scan_range, job, start, stop, listed).result()
