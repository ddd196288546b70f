"""Exhaustive searches: alone, on process pools, and on a Dask cluster on loopback."""

import importlib
import multiprocessing
import os
import runpy
import sys
import threading
import time
import tracemalloc
from concurrent.futures import BrokenExecutor, Executor, ProcessPoolExecutor, ThreadPoolExecutor
from pathlib import Path

import pytest
from distributed import Client, LocalCluster
from helpers import needs_full_sage, run_python, standard_tableaux
from sage.categories.cartesian_product import cartesian_product
from sage.combinat.crystals.tensor_product import CrystalOfTableaux
from sage.combinat.partition import Partitions
from sage.combinat.permutation import Permutations
from sage.combinat.subset import Subsets
from sage.combinat.tableau import Tableaux
from sage.misc.lazy_import import LazyImport

from sage_so3 import (
    HighestWeightWords,
    KwonCrystal,
    OrthogonalLRTableaux,
    OrthogonalOscillatingTableaux,
    RiordanPaths,
    TableauPairs,
    VacillatingTableaux,
    find_counterexample,
    frobenius_character,
    progress,
    search_worker,
)


@pytest.fixture(scope="module", params=["alone", "fork", "forkserver", "spawn", "dask"])
def executor(request):
    if request.param == "alone":
        yield None
    elif request.param == "dask":
        cluster = LocalCluster(n_workers=2, threads_per_worker=2, host="127.0.0.1", dashboard_address="127.0.0.1:0")
        with cluster, Client(cluster) as client:
            yield client.get_executor()
    else:
        with ProcessPoolExecutor(2, multiprocessing.get_context(request.param)) as pool:
            yield pool


@pytest.mark.parametrize(
    "objects",
    [
        RiordanPaths(0),
        RiordanPaths(1),
        RiordanPaths(11),
        TableauPairs(6, n=5),
        OrthogonalOscillatingTableaux(6, n=4),
        OrthogonalLRTableaux([9, 4, 1]),
        KwonCrystal([1], 3),
    ],
    ids=str,
)
def test_the_first_counterexample_is_found(executor, objects):
    listed = objects.list()
    assert find_counterexample(lambda x: True, objects, executor) is None
    for start in {0, len(listed) // 3, len(listed) - 1} if listed else ():
        bad = set(listed[start::7])
        found = find_counterexample(lambda x, bad=bad: x not in bad, objects, executor)
        assert found == listed[start]
        assert found.parent() is objects


def test_an_earlier_counterexample_wins_over_a_quicker_one(executor):
    first = RiordanPaths(8).first()
    assert find_counterexample(lambda V: first == V and time.sleep(0.5), RiordanPaths(8), executor) == first


def test_the_search_stops_at_a_counterexample_in_a_huge_set(executor):
    objects = RiordanPaths(80)
    culprit = objects[5000]
    assert find_counterexample(lambda V: culprit != V, objects, executor) == culprit


def test_an_exception_names_its_object(executor):
    class Awkward(Exception):
        def __init__(self, first, second):
            super().__init__(threading.Lock())

    def awkward(V):
        raise Awkward(1, 2)

    with pytest.raises(RuntimeError, match=r"ZeroDivisionError.* on \[1, 0, 0, -1\]") as caught:
        find_counterexample(lambda V: 1 / int(V.number_of_peaks()), RiordanPaths(4), executor)
    assert caught.value.object == [1, 0, 0, -1]
    assert isinstance(caught.value.__cause__, ZeroDivisionError)
    with pytest.raises(RuntimeError, match=r"Awkward.* on \[1, -1\]"):
        find_counterexample(awkward, RiordanPaths(2), executor)


def test_a_lambda_from_the_prompt_may_hold_a_lazy_import(executor):
    prompt = {"__name__": "__main__", "Composition": LazyImport("sage.combinat.composition", "Composition")}
    predicate = eval("lambda V: V.descent_composition() != Composition([2, 2])", prompt)
    assert find_counterexample(predicate, RiordanPaths(4), executor) == [1, 1, -1, -1]


def test_a_lost_worker_is_an_error():
    with ProcessPoolExecutor(2) as pool:
        with pytest.raises(RuntimeError, match=r"incomplete.*lost"):
            find_counterexample(lambda V: V.height() < 4 or os._exit(1), RiordanPaths(10), pool)
        # Now the pool fails in submit, as it does when a worker dies between two results.
        with pytest.raises(RuntimeError, match=r"incomplete.* rank 0 .*lost"):
            find_counterexample(bool, RiordanPaths(10), pool)


def test_a_pool_shuts_down_after_a_search_that_ends_early():
    # Cancelling a task makes the shutdown hang now and then in Python 3.11.2, which Debian's Sage runs on.
    for _ in range(30):
        pool = ProcessPoolExecutor(2, multiprocessing.get_context("fork"))
        recording = Recording(pool)
        found = find_counterexample(lambda V: V.height() < 3, RiordanPaths(10), recording)
        assert shuts_down(pool)
        assert found.height() == 3
        assert not any(task.cancelled() for _, task in recording.tasks)


def test_a_pool_shuts_down_after_losing_the_worker_of_a_large_predicate():
    table = bytes(10**6)  # more than a pipe holds
    pool = ProcessPoolExecutor(2, multiprocessing.get_context("fork"))
    with pytest.raises(RuntimeError, match=r"incomplete.*lost"):
        find_counterexample(lambda V: table[0] or time.sleep(0.2) or os._exit(1), RiordanPaths(10), pool)
    assert shuts_down(pool)


def shuts_down(pool):
    """Shut the pool down in a thread, so that a deadlock is a failure of one test."""
    thread = threading.Thread(target=pool.shutdown, daemon=True)
    thread.start()
    thread.join(60)
    return not thread.is_alive()


@pytest.mark.parametrize("executor", ["dask"], indirect=True)
def test_a_lost_dask_worker_is_retried(executor, tmp_path):
    def dies_once(V, flag=str(tmp_path / "died")):
        if V.height() == 4 and not os.path.exists(flag):
            Path(flag).touch()
            os._exit(1)
        return V.height() < 5

    assert not (tmp_path / "died").exists()
    assert find_counterexample(dies_once, RiordanPaths(10), executor) == [1] * 5 + [-1] * 5
    assert (tmp_path / "died").exists()


class Recording(Executor):
    """Pass tasks on to another executor, and remember them."""

    def __init__(self, inner):
        self.inner, self.tasks = inner, []

    def submit(self, function, *arguments):
        self.tasks.append((arguments, self.inner.submit(function, *arguments)))
        return self.tasks[-1][1]


def test_workers_get_ranges_and_every_object_is_tested_once(monkeypatch):
    monkeypatch.setattr(search_worker, "_LONGEST_SECONDS", 1e-4)  # forked workers then hand ranges back
    with ProcessPoolExecutor(2, multiprocessing.get_context("fork")) as pool:
        recording = Recording(pool)
        assert find_counterexample(bool, RiordanPaths(12), recording) is None
    tested = [rank for (_, start, _), task in recording.tasks for rank in range(start, start + task.result().passed)]
    assert sorted(tested) == list(range(4213))
    assert any(task.result().passed < stop - start for (_, start, stop), task in recording.tasks)
    assert max(len(repr(arguments)) for arguments, _ in recording.tasks) < 1000


def test_ctrl_c_stops_the_search(executor):
    def interrupted(V):
        raise KeyboardInterrupt

    class Interrupted(Recording):
        def submit(self, function, *arguments):
            return interrupted(None) if len(self.tasks) == 20 else super().submit(function, *arguments)

    with pytest.raises(KeyboardInterrupt):
        find_counterexample(bool if executor else interrupted, RiordanPaths(60), executor and Interrupted(executor))
    assert find_counterexample(bool, RiordanPaths(6), executor) is None  # the workers are free again


def test_memory_does_not_grow_with_the_set():
    find_counterexample(bool, RiordanPaths(2))
    tracemalloc.start()
    try:
        find_counterexample(bool, RiordanPaths(15))
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < 10**6  # the 83097 paths would take twenty times that


@pytest.mark.parametrize("is_terminal", [True, False])
def test_the_progress_bar_shows_only_to_a_watcher(is_terminal, capsys, monkeypatch):
    monkeypatch.setattr(progress, "QUIET_SECONDS", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: is_terminal, raising=False)
    find_counterexample(bool, RiordanPaths(8))
    assert ("objects" in capsys.readouterr().err) == is_terminal


def test_what_cannot_be_searched_is_refused():
    with ThreadPoolExecutor(1) as threads:
        for disguise in (threads, Recording(threads)):
            with pytest.raises(TypeError, match="PARI"):
                find_counterexample(bool, RiordanPaths(4), disguise)
    with pytest.raises(ValueError, match="infinite"):
        find_counterexample(bool, VacillatingTableaux())
    for arguments in ((None, RiordanPaths(4)), (bool, 12), (bool, RiordanPaths(4), 4)):
        with pytest.raises(TypeError, match="must be"):
            find_counterexample(*arguments)
    lock = threading.Lock()
    with ProcessPoolExecutor(1) as pool, pytest.raises(TypeError, match="cannot be sent"):
        find_counterexample(lambda V: lock, RiordanPaths(4), pool)


def test_the_evacuation_of_the_script_is_sages():
    script = runpy.run_path(str(Path(__file__).parents[2] / "scripts" / "check_evacuation.py"))
    for Q in (Q for size in range(9) for Q in standard_tableaux(size, 8)):
        assert script["evacuation"](Q) == list(Q.evacuation())
    assert find_counterexample(script["reversal_is_evacuation"], VacillatingTableaux(8, [], n=5)) is None


WRAPPERS = {
    "cached_function": "@cached_function\ndef bound(n): return {}",
    "cached with a key": "@cached_function(key=tuple)\ndef inner(x): return {}\ndef bound(n): return inner([n])",
    "recursive": "@cached_function\ndef bound(n): return bound(n - 1) if n else {}",
    "set_cache": "@cached_function\ndef bound(n): return 0\nbound.set_cache({}, 8)",
    "functools.cache": "@functools.cache\ndef bound(n): return {}",
    "both": "@functools.lru_cache(4)\ndef inner(n): return {}\nbound = cached_function(lambda n: inner(n))",
    "partial": "@cached_function\ndef inner(a, n): return {}\nbound = functools.partial(inner, 1)",
    "class": "class Bound:\n    @functools.cache\n    def at(self, n): return {}\nbound = Bound().at",
}


@pytest.fixture
def define():
    """Return a function that runs code as if it were typed at the prompt."""
    scope = vars(sys.modules["__main__"])
    before = set(scope)

    def define(code):
        exec("import functools\nfrom sage.misc.cachefunc import cached_function, cached_method\n" + code, scope)
        return eval("lambda V: V.area() < bound(8)", scope)

    yield define
    for name in set(scope) - before:
        del scope[name]


@pytest.mark.parametrize("code", WRAPPERS.values(), ids=WRAPPERS)
def test_workers_run_what_is_defined_now(executor, define, code):
    assert find_counterexample(define(code.format(1000)), RiordanPaths(8), executor) is None
    assert find_counterexample(define(code.format(5)), RiordanPaths(8), executor) == [1, 1, 1, -1, 1, -1, -1, -1]


@pytest.mark.parametrize(
    "code",
    [
        "class Named:\n    __reduce__ = lambda self: 'bound'\n    __call__ = lambda self, n: 5\nbound = Named()",
        "from sage.misc.cachefunc import weak_cached_function\n@weak_cached_function\ndef bound(n): return 5",
        "class Bounds:\n    @cached_method\n    def bound(self, n): return 5\nbound = lambda n: Bounds().bound(n)",
    ],
)
def test_what_would_go_by_name_is_refused_with_that_name(define, code):
    with ProcessPoolExecutor(1) as pool, pytest.raises(TypeError, match=r"cannot be sent.*'bound'"):
        find_counterexample(define(code), RiordanPaths(8), pool)


def test_workers_follow_a_module_that_was_edited(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(str(tmp_path))
    (tmp_path / "conjecture.py").write_text("BOUND = 1000\ndef holds(V): return V.area() < BOUND\n")
    module = importlib.import_module("conjecture")
    with ProcessPoolExecutor(1, multiprocessing.get_context("fork")) as pool:
        assert find_counterexample(module.holds, RiordanPaths(8), pool) is None
        module.BOUND = 5
        for predicate in (module.holds, lambda V: module.holds(V)):
            assert find_counterexample(predicate, RiordanPaths(8), pool).area() == 5


def test_any_finite_collection_can_be_searched(executor):
    assert find_counterexample(lambda la: len(la) < 5, Partitions(30), executor) == [26, 1, 1, 1, 1]
    product = cartesian_product([RiordanPaths(4), RiordanPaths(5)])
    assert find_counterexample(lambda x: x[0].height() < 2, product, executor) == product(("UUDD", "UDUHD"))
    assert find_counterexample(lambda x: x != 30001, (x for x in range(10**5)), executor) == 30001
    assert find_counterexample(bool, [3, 0, 1], executor) == 0
    assert find_counterexample(bool, {1, 2}, executor) is None
    with pytest.raises(ValueError, match="position 2 is None"):
        find_counterexample(bool, [1, None], executor)
    with pytest.raises(ValueError, match="infinite"):
        find_counterexample(bool, Partitions(), executor)


def test_a_script_without_the_guard_is_told_of_it(tmp_path):
    (tmp_path / "script.py").write_text(
        "import multiprocessing, concurrent.futures as futures, sage_so3\n"
        "with futures.ProcessPoolExecutor(1, multiprocessing.get_context('spawn')) as pool:\n"
        "    sage_so3.find_counterexample(bool, sage_so3.RiordanPaths(4), pool)\n"
    )
    assert 'if __name__ == "__main__":' in run_python(str(tmp_path / "script.py"), text=True).stderr.splitlines()[-1]


def test_an_object_is_tested_as_it_was_drawn(executor):
    def reused():
        x = [0]
        for x[0] in range(1000):
            yield x

    assert find_counterexample(lambda x: x[0] != 7, reused(), executor) == [7]


def test_objects_arrive_with_their_parents(executor):
    paths = RiordanPaths(6).list()
    assert find_counterexample(lambda v: v.parent().rank(v) < 5, paths, executor) == [1, 0, 0, 0, 0, -1]
    found = find_counterexample(lambda x: x[1].parent().rank(x[1]) < 5, enumerate(paths), executor)
    assert found == (5, paths[5])
    assert found[1].parent() is RiordanPaths(6)
    assert find_counterexample(lambda v, last=paths[-1]: v in last.parent(), RiordanPaths(2), executor) == [1, -1]


@pytest.mark.parametrize(
    "objects",
    [
        Permutations(3),
        Subsets(3),
        CrystalOfTableaux("B2", shape=[1, 1]),
        [V.to_crystal_element() for V in RiordanPaths(5)],
    ],
    ids=lambda x: type(x).__name__,
)
def test_sages_objects_can_be_sent_and_mentioned(executor, objects):
    last = list(objects)[-1]
    assert find_counterexample(lambda x: True, objects, executor) is None
    assert find_counterexample(lambda x: x != last, objects, executor) == last


def test_a_worker_in_another_state_is_found_out():
    def is_french(_):
        return Tableaux.options.convention() == "French"

    with ProcessPoolExecutor(1, multiprocessing.get_context("fork")) as pool:
        assert find_counterexample(is_french, [1], pool) == 1
        Tableaux.options.convention = "French"
        try:
            with pytest.raises(RuntimeError, match="disagree on 1: the predicate was false there, but was true here"):
                find_counterexample(is_french, [1], pool)
            with pytest.raises(RuntimeError, match=r"(?s)raised there.*In the worker.*ZeroDivisionError"):
                find_counterexample(lambda x: 1 / is_french(x), [1], pool)
        finally:
            Tableaux.options._reset()


@pytest.mark.parametrize(
    ("predicate", "message"),
    [
        (lambda v: v.to_standard_tableau().is_rectangular, "call it"),
        (lambda v: v.shape().conjugate, "call it"),
        (lambda v: (x == 7 for x in v), "put all"),
        (lambda v: map(bool, v), "put all"),
        (lambda v: [x == 7 for x in v], "put all"),
    ],
)
def test_an_answer_that_is_always_true_is_refused(executor, predicate, message):
    with pytest.raises(TypeError, match=message):
        find_counterexample(predicate, RiordanPaths(6), executor)


def test_what_fails_after_the_counterexample_does_not_matter(executor):
    def failing():
        yield from range(10)
        raise KeyError("late")

    assert find_counterexample(lambda x: x != 9, failing(), executor) == 9
    assert find_counterexample(bool, [1, 0, threading.Lock()], executor) == 0
    with pytest.raises(KeyError, match="late"):
        find_counterexample(lambda x: True, failing(), executor)
    too_many = VacillatingTableaux(600, n=5)
    assert find_counterexample(lambda v: v[-1] != -1, too_many, executor) == too_many.first()


@needs_full_sage
def test_predicates_may_use_sages_caches_and_gap(executor):
    def predicate(walk):
        from sage.groups.perm_gps.permgroup import PermutationGroup

        character = frobenius_character(4, walk.shape(), group="Sp(4)")
        return character != 0 and PermutationGroup([(1, 2), (1, 2, 3, 4)]).center().order() == 1

    assert find_counterexample(predicate, HighestWeightWords("Sp(4)", 4), executor) is None


def test_bars_leave_multiprocessing_alone_and_workers_draw_none():
    program = """
import multiprocessing, sys
from concurrent.futures import ProcessPoolExecutor
from sage_so3 import RiordanPaths, find_counterexample, progress
progress.QUIET_SECONDS, sys.stderr.isatty = 0, lambda: True
RiordanPaths(9).list()
multiprocessing.set_start_method("fork")
print("cut", file=sys.stderr, flush=True)
with ProcessPoolExecutor(1) as pool:
    pool.submit(RiordanPaths(9).list).result()
"""
    result = run_python("-c", program, text=True)
    assert [result.returncode, *("objects" in part for part in result.stderr.split("cut"))] == [0, True, False]


def test_an_interrupted_search_says_how_many_objects_passed():
    def interrupted_at_seven(x):
        if x == 7:
            raise KeyboardInterrupt
        return True

    for objects, passed in ((range(20), 7), ([7], 0)):
        with pytest.raises(KeyboardInterrupt, match=f"the first {passed} objects had passed"):
            find_counterexample(interrupted_at_seven, objects)


def test_a_broken_pool_is_told_apart_from_a_missing_guard():
    with ProcessPoolExecutor(1) as pool:
        with pytest.raises(BrokenExecutor):
            pool.submit(os._exit, 1).result()
        with pytest.raises(RuntimeError, match="start a new pool") as caught:
            find_counterexample(bool, [1], pool)
    assert "__main__" not in str(caught.value)
