"""Measure the public API beside its peers in Sage, in one run, and print the ratios.

Work and peer take turns, and the best time of each counts. A first call is
measured in a new process, after Sage and this package have been imported.
"""

from __future__ import annotations

import gc
import platform
import random
import subprocess
import sys
import tracemalloc
from collections.abc import Callable, Iterable, Iterator
from time import perf_counter
from typing import Any, NamedTuple

from sage.all import RSK, DyckWords, RSK_inverse, WeylCharacterRing, crystals, set_random_seed
from sage.version import version

ROUNDS = 15
FIRST_CALL_ROUNDS = 3
Work = Callable[[], object]


class Row(NamedTuple):
    """One comparison; ``target`` is the least ratio of peer to work that is wanted."""

    name: str
    peer_name: str
    work: float
    peer: float
    target: float | None
    unit: str = "s"

    def __str__(self) -> str:
        ratio = self.peer / self.work
        verdict = f"{'met' if ratio >= self.target else 'MISSED'} ({describe(self.target)})" if self.target else ""
        amounts = " ".join(f"{amount:9.3g} {self.unit:2}" for amount in (self.work, self.peer))
        return f"{self.name:48} {self.peer_name:24} {amounts} {describe(ratio):>14}  {verdict}"


def describe(ratio: float) -> str:
    """Return the ratio of peer to work in words."""
    factor = max(ratio, 1 / ratio)
    return f"{factor:.{int(factor < 100)}f}x {'less' if ratio >= 1 else 'more'}"


def seconds(work: Work) -> float:
    """Return the time of one call, with the collector running as it does for users."""
    began = perf_counter()
    result = work()
    spent = perf_counter() - began
    del result
    return spent


def race(work: Work, peer: Work, rounds: int = ROUNDS) -> tuple[float, float]:
    """Return the best times of two calls that take turns."""
    times = [(seconds(work), seconds(peer)) for _ in range(rounds)]
    return min(first for first, _ in times), min(second for _, second in times)


def peak_megabytes(work: Work) -> float:
    """Return the most memory that a call holds at once."""
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def each(function: Callable[[Any], object], inputs: Iterable[Any]) -> Work:
    """Return a call that applies ``function`` to all ``inputs``."""
    listed = list(inputs)
    return lambda: [function(x) for x in listed]


def random_walk(length: int, n: int) -> Any:
    """Return a vacillating tableau that takes each allowed step at random."""
    k = n // 2
    rows, word = [length, *[0] * (k + 1)], []
    while len(word) < length:
        letter = random.randint(-k, k)
        row = abs(letter)
        if rows[row] < rows[row - 1] if letter > 0 else rows[row or k] > rows[(row or k) + 1]:
            rows[row] += (letter > 0) - (letter < 0)
            word.append(letter)
    return so3.VacillatingTableau(word, n)


def against_rsk(tableaux: list[Any], letters: int, targets: tuple[float, float]) -> Iterator[Row]:
    """Compare both directions with RSK, for n = 3 with its inverse on the way back."""
    length, count = len(tableaux[0]), len(tableaux)
    words = [[random.randint(1, letters) for _ in range(length)] for _ in tableaux]
    pairs = [V.to_tableau_pair() for V in tableaux]
    forward = "RSK", each(RSK, words)
    backward = ("RSK_inverse", each(lambda pair: RSK_inverse(*pair), map(RSK, words))) if letters == 3 else forward
    for method, inputs, (peer_name, peer), target in (
        (so3.VacillatingTableau.to_tableau_pair, tableaux, forward, targets[0]),
        (so3.TableauPair.to_vacillating_tableau, pairs, backward, targets[1]),
    ):
        work_time, peer_time = race(each(method, inputs), peer)
        name = f"{method.__name__}, n = {letters}, length {length}"
        yield Row(name, peer_name, work_time / count, peer_time / count, target)


def against_itself() -> Iterator[Row]:
    """Compare ten times the length, and the paper's algorithms."""
    walks = [random_walk(length, 3) for length in (10**6, 10**5, 1000)]
    for name, (long, short, tiny) in (
        ("to_tableau_pair", [V.to_tableau_pair for V in walks]),
        ("to_vacillating_tableau", [V.to_tableau_pair().to_vacillating_tableau for V in walks]),
    ):
        # Ten short calls in a row, so that both sides last as long and meet the same noise.
        work, peer = race(long, lambda f=short: all(f() for _ in range(10)), 7)
        yield Row(f"{name}, length 10^6, time", "length 10^5", work, peer / 10, 1 / 15)
        yield Row(f"{name}, length 10^6, memory", "length 10^5", *map(peak_megabytes, (long, short)), 1 / 15, "MB")
        yield Row(f"{name}, length 1000", "algorithm='paper'", *race(tiny, lambda f=tiny: f("paper"), 5), None)


def branched(shape: list[int], n: int) -> Any:
    """Return Sage's branching from GL(n) to SO(n)."""
    weight = shape + [0] * (n - len(shape))
    return WeylCharacterRing(["A", n - 1])(*weight).branch(WeylCharacterRing(["B", n // 2]), rule="symmetric")


# For each row: the name of the peer, the work, the peer, and the targets for a first and a warm call.
FIRST_CALLS: dict[str, tuple[str, Work, Work, float, float | None]] = {
    "VacillatingTableaux(9), listed": (
        "highest_weight_vectors",
        lambda: so3.VacillatingTableaux(9).list(),
        lambda: crystals.TensorProduct(*[crystals.Letters(["B", 1])] * 9).highest_weight_vectors(),
        5,
        None,
    ),
    "branching [60, 30, 10]": (
        "A2 to B1",
        lambda: so3.branching_multiplicities([60, 30, 10]),
        lambda: branched([60, 30, 10], 3),
        1000,
        50,
    ),
    "branching [8, 6, 4, 2], n = 5": (
        "A4 to B2",
        lambda: so3.branching_multiplicities([8, 6, 4, 2], n=5),
        lambda: branched([8, 6, 4, 2], 5),
        10,
        1,
    ),
}


def first_call(name: str, index: int) -> float:
    """Return the best time of a call in new processes."""
    command = [sys.executable, __file__, name, str(index)]
    return min(float(subprocess.check_output(command)) for _ in range(FIRST_CALL_ROUNDS))


def rows() -> Iterator[Row]:
    """Measure one row after another."""
    for length, count in ((14, 300), (10**4, 3)):
        paths = so3.VacillatingTableaux(length)
        yield from against_rsk([paths.random_element() for _ in range(count)], 3, (10, 5))
    yield from against_itself()
    ours, theirs = so3.RiordanPaths(16), DyckWords(12)
    work, peer = race(lambda: list(iter(ours)), lambda: list(iter(theirs)), 3)
    per_object = work / int(ours.cardinality()), peer / int(theirs.cardinality())
    yield Row("RiordanPaths(16), listed, per object", "DyckWords(12)", *per_object, 3)
    for name, (peer_name, call, peer_call, first_target, warm_target) in FIRST_CALLS.items():
        yield Row(f"{name}, first call", peer_name, first_call(name, 1), first_call(name, 2), first_target)
        if warm_target is not None:
            yield Row(f"{name}, warm", peer_name, *race(call, peer_call), warm_target)
    yield from against_rsk([random_walk(10**4, 5)], 5, (1 / 10, 1 / 10))


if __name__ == "__main__":
    before = set(sys.modules)
    import sage_so3 as so3

    heavy = [name for name in set(sys.modules) - before if any(x in name for x in ("plot", "findstat", "dask"))]
    gc.collect()
    if sys.argv[1:]:
        print(seconds(FIRST_CALLS[sys.argv[1]][int(sys.argv[2])]))
    else:
        random.seed(2018)
        set_random_seed(2018)
        print(f"Sage {version}, Python {platform.python_version()}, {platform.machine()}")
        print(f"{'work':48} {'peer':24} {'work':>12} {'peer':>12} {'ratio':>14}  target")
        for row in rows():
            print(row, flush=True)
        print(f"import sage_so3 adds {len(heavy)} plotting, FindStat or Dask modules", *heavy)
