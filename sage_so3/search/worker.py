r"""
The part of an exhaustive search that runs in a worker

Importing this module starts Sage, which Sage 9.5 needs before a spawned worker
can unpickle anything. So a job travels as bytes, and is opened here.
"""

from __future__ import annotations

import os
import pickle
import traceback
import uuid
from collections.abc import Callable, Iterable
from functools import lru_cache
from time import monotonic
from typing import Any, NamedTuple

from ..base.ranked_set import RankedSet
from .sending import dumps_as_defined

# A worker hands its range back after this long, so that none stays busy once the search is over.
_LONGEST_SECONDS = 1.0
# With the process id, this tells the searching process from its forks and from other machines.
_INTERPRETER = uuid.uuid4().hex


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
        self.object = object

    def __str__(self) -> str:
        return f"the predicate raised {self.args[1]!r} on {self.object!r}"


class Outcome(NamedTuple):
    r"""
    How many objects passed, in what time, and whether the next one then failed or raised ``error``.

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
    error: BaseException | None = None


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
            if not predicate(x):
                return Outcome(passed, 0, True, x)
        except Exception as error:
            return Outcome(passed, 0, True, x, error)
        passed += 1
        if monotonic() - began >= seconds:
            break
    return Outcome(passed, monotonic() - began if began else 0)


class Job(NamedTuple):
    r"""
    The predicate and the set as bytes, with the names of the searching process and of this search.

    EXAMPLES:

    A worker keeps the last job open, so no two searches have the same one::

        sage: from sage_so3.search.worker import pack_job
        sage: pack_job(bool, None) == pack_job(bool, None)
        False
    """

    process: tuple[str, int]
    search: str
    pickled: bytes


def pack_job(predicate: Callable[[Any], Any], objects: RankedSet | None) -> Job:
    r"""
    Return what a worker needs besides its ranks; without ``objects``, each range brings its own.

    EXAMPLES:

    Its size does not depend on the size of the set::

        sage: from sage_so3 import RiordanPaths
        sage: from sage_so3.search.worker import pack_job
        sage: len(pack_job(bool, RiordanPaths(100)).pickled) < 200
        True
    """
    return Job((_INTERPRETER, os.getpid()), uuid.uuid4().hex, dumps_as_defined((predicate, objects), "the predicate"))


@lru_cache(maxsize=1)
def _unpack(job: Job) -> Any:
    return pickle.loads(job.pickled)


def run_range(job: Job, start: int, stop: int, listed: bytes | None = None) -> Outcome | None:
    r"""
    Test the objects of ranks ``start`` to ``stop - 1``; return ``None`` in the process that packed ``job``.

    For a job without a set, ``listed`` is the pickled list of these objects.

    EXAMPLES::

        sage: from concurrent.futures import ProcessPoolExecutor
        sage: from sage_so3 import RiordanPaths
        sage: from sage_so3.search.worker import pack_job, run_range
        sage: job = pack_job(lambda V: V.height() < 3, RiordanPaths(6))
        sage: with ProcessPoolExecutor(int(1)) as pool:
        ....:     pool.submit(run_range, job, 10, 15).result().passed
        4
    """
    if job.process == (_INTERPRETER, os.getpid()):
        return None
    predicate, objects = _unpack(job)
    in_range = objects.iterator_range(start, stop) if listed is None else pickle.loads(listed)
    # The searching process has the culprit itself, or finds it by its rank.
    outcome = scan(predicate, in_range, _LONGEST_SECONDS)._replace(culprit=None)
    return outcome if outcome.error is None else outcome._replace(error=_portable(outcome.error))


def _portable(error: BaseException) -> BaseException:
    """Return ``error``, or a stand-in if it does not survive pickling, with its traceback as a note."""
    trace = "".join(traceback.format_exception(error))
    try:
        copy: BaseException = pickle.loads(pickle.dumps(error))
    except Exception:
        copy = RuntimeError(repr(error))
    copy.__dict__["__notes__"] = [f"In the worker:\n{trace}"]
    return copy
