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
from functools import partial
from itertools import count
from time import perf_counter
from typing import Any, NamedTuple

from sage.all import RSK, ZZ, DyckWords, RSK_inverse, SymmetricFunctions, WeylCharacterRing, crystals, set_random_seed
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


def random_walk(length: int, group: str) -> Any:
    """Return a walk for SO(2k+1) or Sp(2k) that takes each allowed step at random."""
    k, is_odd = divmod(int(group[3:-1]), 2)
    rows, word = [length, *[0] * (k + 1)], []
    while len(word) < length:
        letter = random.randint(-k, k)
        row = abs(letter)
        if not (letter or is_odd):
            continue
        if rows[row] < rows[row - 1] if letter > 0 else rows[row or k] > rows[(row or k) + 1]:
            rows[row] += (letter > 0) - (letter < 0)
            word.append(letter)
    return so3.HighestWeightWord(word, group)


def against_rsk(tableaux: list[Any], targets: tuple[float, float]) -> Iterator[Row]:
    """Compare both directions with RSK, for n = 3 with its inverse on the way back."""
    length, number, group = int(tableaux[0].length()), len(tableaux), tableaux[0].group()
    letters = int(group.dimension())
    words = [[random.randint(1, letters) for _ in range(length)] for _ in tableaux]
    pairs = [V.to_tableau_pair() for V in tableaux]
    forward = "RSK", each(RSK, words)
    backward = ("RSK_inverse", each(lambda pair: RSK_inverse(*pair), map(RSK, words))) if letters == 3 else forward
    for method, inputs, (peer_name, peer), target in (
        (type(tableaux[0]).to_tableau_pair, tableaux, forward, targets[0]),
        (so3.TableauPair.to_highest_weight_word, pairs, backward, targets[1]),
    ):
        work_time, peer_time = race(each(method, inputs), peer)
        name = f"{method.__name__}, {group}, length {length}"
        yield Row(name, peer_name, work_time / number, peer_time / number, target)


def against_itself() -> Iterator[Row]:
    """Compare ten times the length, and the paper's algorithms."""
    walks = [random_walk(length, "SO(3)") for length in (10**6, 10**5, 1000)]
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


def sizes_people_ask_for() -> Iterator[Row]:
    """Compare characters and branching with one RSK at length 10^4, and the Schur basis with Sage's conversion."""
    word = [random.randint(1, 5) for _ in range(10**4)]
    character, branching = partial(so3.frobenius_character, basis="s"), so3.branching_multiplicities
    schur = SymmetricFunctions(ZZ).s()
    converted = seconds(lambda: schur(so3.frobenius_character(11, []).to_symmetric_function()))
    yield Row("basis='s', length 11", "to_symmetric_function", seconds(lambda: character(11, [])), converted, 1000)
    wide, wider = (40, 30, 20, 10), (30, 25, 20, 15, 10, 5)
    # A count keeps the branching of its GL shape, so each round takes a new shape, one cell wider.
    counted = (so3.OrthogonalLRTableaux((40 + shift, *wide[1:]), [10, 4], n=5) for shift in count())
    for name, work, times in (
        ("basis='s', length 100, SO(3)", lambda: character(100, []), 50),
        ("basis='s', length 30, SO(5)", lambda: character(30, [], group="SO(5)"), 50),
        ("basis='s', length 30, Sp(4)", lambda: character(30, [], group="Sp(4)"), 50),
        ("branching [40, 30, 20, 10], SO(5)", lambda: branching(wide, n=5), 1),
        ("one multiplicity of that shape", lambda: next(counted).cardinality(), 1),
        ("branching [30, 25, ..., 5], SO(7)", lambda: branching(wider, n=7), 20),
        ("branching [30, 25, ..., 5], Sp(6)", lambda: branching(wider, group="Sp(6)"), 20),
        ("branching [200, 100, 30], O(4)", lambda: branching([200, 100, 30], n=4), 20),
    ):
        yield Row(name, "RSK, length 10^4", *race(work, lambda: RSK(word), 5), 1 / times)


def random_paths() -> Iterator[Row]:
    """Compare the sampler with the bijection and with itself; it starts again at random, so means count."""

    def mean_time(paths: Any, draws: int) -> float:
        return sum(seconds(paths.random_element) for _ in range(draws)) / draws

    for height in (None, 0, 1000):
        long, short = (so3.VacillatingTableaux(length, height) for length in (10**6, 10**5))
        name, work = f"random_element, length 10^6, m = {height}", mean_time(long, 60)
        peer = min(seconds(long.random_element().to_tableau_pair) for _ in range(3))
        yield Row(name, "to_tableau_pair", work, peer, 1 / 30)
        yield Row(name, "length 10^5", work, mean_time(short, 300), 1 / 15)
        yield Row(f"{name}, memory", "1 GB", peak_megabytes(long.random_element), 1000, 1, "MB")


def per_element(name: str, ours: Any, peer_name: str, theirs: Any, target: float) -> Row:
    """Compare the time that iteration takes for each element."""
    size, peer_size = int(ours.cardinality()), int(theirs.cardinality())
    # A smaller set is listed several times in a row, so that both sides meet the same noise.
    repeats = max(1, round(size / peer_size))
    work, peer = race(lambda: list(iter(ours)), lambda: [list(iter(theirs)) for _ in range(repeats)], 5)
    return Row(f"{name}, per element", peer_name, work / size, peer / peer_size / repeats, target)


def first_call(name: str, index: int) -> float:
    """Return the best time of a call in new processes."""
    command = [sys.executable, __file__, name, str(index)]
    return min(float(subprocess.check_output(command)) for _ in range(FIRST_CALL_ROUNDS))


def rows() -> Iterator[Row]:
    """Measure one row after another."""
    for length, number in ((14, 300), (10**4, 3)):
        paths = so3.VacillatingTableaux(length)
        yield from against_rsk([paths.random_element() for _ in range(number)], (10, 5))
    yield from against_itself()
    yield per_element("RiordanPaths(16)", so3.RiordanPaths(16), "DyckWords(12)", DyckWords(12), 3)
    tableaux = crystals.Tableaux(["D", 5], shape=[3, 1, 1])
    yield per_element("KwonCrystal([2], 6)", so3.KwonCrystal([2], 6), "crystals.Tableaux", tableaux, 1)
    for name, (peer_name, call, peer_call, first_target, warm_target) in FIRST_CALLS.items():
        yield Row(f"{name}, first call", peer_name, first_call(name, 1), first_call(name, 2), first_target)
        if warm_target is not None:
            yield Row(f"{name}, warm", peer_name, *race(call, peer_call), warm_target)
    for group in ("SO(5)", "Sp(4)"):
        yield from against_rsk([random_walk(10**4, group)], (1, 1))
    walk = random_walk(10**6, "Sp(4)")
    peak = peak_megabytes(lambda: walk.to_tableau_pair().to_highest_weight_word())
    yield Row("both directions, Sp(4), length 10^6, memory", "1 GB", peak, 1000, 1, "MB")
    yield from sizes_people_ask_for()
    yield from random_paths()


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
