"""Timing a call beside its peer, and printing the ratio."""

from __future__ import annotations

import resource
import tracemalloc
from collections.abc import Callable, Iterable
from pathlib import Path
from time import perf_counter
from typing import Any, NamedTuple

ROUNDS = 9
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
        return f"{self.name:58} {self.peer_name:24} {amounts} {describe(ratio):>14}  {verdict}"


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


def process_megabytes() -> float:
    """Return the most memory that this process has held, which includes that of GMP and of Sage itself."""
    status = Path("/proc/self/status")
    if status.exists():  # on Linux, ru_maxrss starts from that of the parent
        return int(status.read_text().partition("VmHWM:")[2].split()[0]) / 1e3
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6


def each(function: Callable[[Any], object], inputs: Iterable[Any]) -> Work:
    """Return a call that applies ``function`` to all ``inputs``."""
    listed = list(inputs)
    return lambda: [function(x) for x in listed]
