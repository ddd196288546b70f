r"""
The part of an exhaustive search that runs in a worker

Importing this module starts Sage, which Sage 9.5 needs before a spawned worker
can unpickle anything. So a job travels as bytes, and is opened here.
"""

from __future__ import annotations

import io
import os
import pickle
import traceback
import uuid
from collections.abc import Callable, Iterable
from functools import lru_cache
from itertools import islice
from time import monotonic
from typing import Any, NamedTuple, TypeAlias

from sage.misc.lazy_import import LazyImport

from ..base.ranked_set import RankedSet
from ..crystals.base import ColumnCrystal

Searchable: TypeAlias = RankedSet | ColumnCrystal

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
    How many objects passed, in what time, and which one then failed or raised ``error``.

    EXAMPLES::

        sage: from sage_so3.search.worker import scan
        sage: outcome = scan(lambda x: x < 3, range(10), 60)
        sage: outcome.passed, outcome.culprit, outcome.error
        (3, 3, None)
    """

    passed: int
    seconds: float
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
                return Outcome(passed, 0, x)
        except Exception as error:
            return Outcome(passed, 0, x, error)
        passed += 1
        if monotonic() - began >= seconds:
            break
    return Outcome(passed, monotonic() - began if began else 0)


def _same(value: Any) -> Any:
    return value


def _dumps(value: Any) -> bytes:
    import cloudpickle

    class _Pickler(cloudpickle.Pickler):
        def reducer_override(self, obj: Any) -> Any:
            # Many names at the Sage prompt are lazy imports, which cloudpickle refuses.
            if type(obj) is LazyImport:
                return _same, (obj._get_object(),)
            return super().reducer_override(obj)

    stream = io.BytesIO()
    _Pickler(stream).dump(value)
    return stream.getvalue()


def pack_job(predicate: Callable[[Any], Any], objects: Searchable) -> tuple[str, int, bytes]:
    r"""
    Return what a worker needs besides its ranks.

    EXAMPLES:

    Its size does not depend on the size of the set::

        sage: from sage_so3 import RiordanPaths
        sage: from sage_so3.search.worker import pack_job
        sage: len(pack_job(bool, RiordanPaths(100))[2]) < 200
        True
    """
    try:
        return _INTERPRETER, os.getpid(), _dumps((predicate, objects))
    except Exception as error:
        raise TypeError(f"the predicate cannot be sent to a worker process: {error}") from error


_unpack = lru_cache(maxsize=1)(pickle.loads)


def run_range(job: tuple[str, int, bytes], start: int, stop: int) -> Outcome | None:
    r"""
    Test the objects of ranks ``start`` to ``stop - 1``; return ``None`` in the process that packed ``job``.

    EXAMPLES::

        sage: from concurrent.futures import ProcessPoolExecutor
        sage: from sage_so3 import RiordanPaths
        sage: from sage_so3.search.worker import pack_job, run_range
        sage: job = pack_job(lambda V: V.height() < 3, RiordanPaths(6))
        sage: with ProcessPoolExecutor(int(1)) as pool:
        ....:     pool.submit(run_range, job, 10, 15).result().culprit
        [1, 1, 1, -1, -1, -1]
    """
    if job[:2] == (_INTERPRETER, os.getpid()):
        return None
    predicate, objects = _unpack(job[2])
    # A crystal cannot jump to a rank, and Sage's iterator_range would list it.
    in_range = objects.iterator_range(start, stop) if isinstance(objects, RankedSet) else islice(objects, start, stop)
    outcome = scan(predicate, in_range, _LONGEST_SECONDS)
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
