"""Check Rubey's evacuation conjecture, and its analogue in other dimensions, on all cores.

For each closed walk, the standard tableau of the reversed walk must be the
evacuation of the standard tableau of the walk.
"""

from __future__ import annotations

import argparse
import sys
from bisect import bisect
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from itertools import count
from time import monotonic
from typing import Any

from sage_so3 import OrthogonalOscillatingTableaux, VacillatingTableaux, find_counterexample


def evacuation(tableau: Sequence[Sequence[int]]) -> list[tuple[int, ...]]:
    """Return the insertion tableau of the reversed, complemented row word; Sage's method is far slower."""
    top = sum(map(len, tableau)) + 1
    rows: list[list[int]] = []
    for source in tableau:
        for entry in reversed(source):
            letter = top - entry
            for row in rows:
                place = bisect(row, letter)
                if place == len(row):
                    row.append(letter)
                    break
                row[place], letter = letter, row[place]
            else:
                rows.append([letter])
    return list(map(tuple, rows))


def reversal_is_evacuation(walk: Any) -> bool:
    """Return whether the conjecture holds for ``walk``."""
    return list(walk.reverse().to_standard_tableau()) == evacuation(walk.to_standard_tableau())


def main() -> int:
    """Check one length after another, and return the exit status."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("-n", type=int, default=3, help="the dimension (default: 3)")
    bound = parser.add_mutually_exclusive_group(required=True)
    bound.add_argument("--length", type=int, help="check every length up to this one")
    bound.add_argument("--minutes", type=float, help="check every length that should fit into this time")
    arguments = parser.parse_args()
    n = arguments.n
    kind = VacillatingTableaux if n % 2 and n > 1 else OrthogonalOscillatingTableaux

    began, checked = monotonic(), 0
    with ProcessPoolExecutor() as pool:
        for length in count() if arguments.length is None else range(arguments.length + 1):
            walks = kind(length, [], n=n)
            size = int(walks.cardinality())
            spent = monotonic() - began
            # The first seconds go to starting up, and say nothing about the time for each walk.
            expected = spent + size * spent / checked if spent > 2 else spent
            if arguments.minutes is not None and expected > 60 * arguments.minutes:
                print(f"length {length} has {size} walks, too many for the time given")
                break
            found = find_counterexample(reversal_is_evacuation, walks, pool)
            if found is not None:
                print(f"counterexample for n = {n}: {found}")
                return 1
            checked += size
            print(
                f"n = {n}, length {length}: true for all {size} walks ({monotonic() - began:.0f} s so far)", flush=True
            )
    print(f"n = {n}: true for all {checked} walks checked")
    return 0


if __name__ == "__main__":
    sys.exit(main())
