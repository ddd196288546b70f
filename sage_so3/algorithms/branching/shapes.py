r"""
The GL shapes in which a shape can occur
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy

from ..data import Shape


def contains(outer: Shape, inner: Shape) -> bool:
    """Return whether the diagram of ``outer`` covers that of ``inner``, whose sign does not matter."""
    return len(inner) <= len(outer) and all(abs(part) <= whole for part, whole in zip(inner, outer, strict=False))


def partitions_around(inner: Shape, size: int, rows: int, widest: int | None = None) -> Iterator[Shape]:
    r"""
    Iterate in Sage's order over the partitions of ``size`` with at most ``rows`` rows that contain ``inner``.

    If ``widest`` is given, no row is longer.
    Sage's ``Partitions`` with these conditions takes fifty times as long for each.
    """
    least = [*map(abs, inner), *[0] * (rows + 1 - len(inner))]
    largest = size if widest is None else widest
    if not sum(least) <= size <= rows * largest or least[0] > largest:
        return
    parts: list[int] = []
    left, reserved = size, sum(least)  # `reserved` is what the open rows need
    while True:
        while left:  # each row takes all that it can
            reserved -= least[len(parts)]
            largest = min(largest, left - reserved)
            parts.append(largest)
            left -= largest
        yield tuple(parts)
        while True:  # back to the last row that can hand a cell down
            if not parts:
                return
            largest = parts.pop() - 1
            left += largest + 1
            reserved += least[len(parts)]
            if largest >= least[len(parts)] and largest * (rows - len(parts)) >= left:
                break


def partitions_inside(outer: Shape) -> float:
    """Return how many partitions ``outer`` contains, or a lower bound once they are more than `10^{12}`."""
    by_first_row = numpy.ones(1)
    for part in reversed(outer):
        grown = numpy.zeros(part + 1)
        grown[: len(by_first_row)] = by_first_row
        by_first_row = grown.cumsum()
        if by_first_row[-1] > 10**12:
            break
    return float(by_first_row.sum())
