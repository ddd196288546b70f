r"""
The branching from `GL(7)` to `G_2`, by Kostant's formula

In the coordinates of the simple roots, let `v_1, \ldots, v_7` be the steps and
`\delta = (6, \ldots, 0)`. The multiplicity is

.. MATH::

    m(\lambda, \mu) = \sum_{w \in S_7} \mathrm{sign}(w)\, P\Big(\sum_i (\lambda_i +
    \delta_i) v_{w(i)} - \sum_i \delta_i v_i - \mu\Big),

where `P` counts the ways to write a vector as a sum of the positive roots of `GL(7)` that `G_2` lacks.
"""

from __future__ import annotations

from functools import cache, lru_cache
from itertools import combinations, permutations
from typing import Any

import numpy

from ... import limits
from ..data import Shape
from .step_set import CHANGE, two_rows

_SPARE_ROOTS = (*((1, 0), (1, 1), (2, 1)) * 3, (0, 1), (2, 0), (2, 2), (3, 1), (3, 2), (4, 2))
_DIGIT = 48  # bits, so that 5040 digits add up within 64
_BYTES_PER_ENTRY = 100


def _in_roots(first: Any, second: Any) -> tuple[Any, Any]:
    """Return the weight with these two rows in the coordinates of the simple roots."""
    return 2 * first + second, first + second


@cache
def _weyl_group() -> tuple[Any, Any]:
    """Return the signs of the permutations, and the two coordinates of the permuted steps."""
    images = numpy.array(list(permutations(range(7))))
    inversions = sum(images[:, i] > images[:, j] for i, j in combinations(range(7), 2))
    steps = numpy.array(_in_roots(*numpy.array(list(CHANGE.values())).T))
    return 1 - inversions % 2 * 2, steps[:, images]


@lru_cache(maxsize=3)
def _partition_function(height: int) -> list[Any]:
    """Return the digits of P(x, y) at the place (x + 1, y + 1), after a row and a column of zeros, for y <= height."""
    table = numpy.zeros((2 * height + 2, height + 2), dtype=object)
    table[1, 1] = 1
    for x, y in _SPARE_ROOTS:
        if x:
            for row in range(x, len(table)):
                table[row, y:] += table[row - x, : height + 2 - y]
        else:
            table = table.cumsum(axis=1)
    shifts = range(0, table.max().bit_length(), _DIGIT)
    return [(table >> shift & (1 << _DIGIT) - 1).astype(numpy.int64) for shift in shifts]


@lru_cache(maxsize=512)
def _terms(lengths: Shape) -> tuple[Any, Any, Any, int]:
    """Return the signs and the places of the terms for mu = 0 that are not 0, and the height of a table for them."""
    needed = lengths[0] + lengths[1] - lengths[5] - lengths[6]
    grain = max(32, 1 << needed.bit_length() >> 3)  # so that a growing shape needs few tables
    height = needed - needed % grain + grain
    what = "the size in bytes of the table with which this GL shape is branched to G2"
    limits.check("MAX_TABLE_BYTES", 2 * height**2 * _BYTES_PER_ENTRY, what)
    signs, steps = _weyl_group()
    shift = numpy.arange(6, -1, -1)
    x, y = steps @ (shift + lengths) - (steps[:, 0] @ shift)[:, None] + 1
    kept = (x > 0) & (y > 0)
    return signs[kept], x[kept], y[kept], height


def _reduced(gl_shape: Shape) -> Shape:
    """Return seven row lengths without the full columns, since G2 does not see the determinant."""
    lengths = (*gl_shape, *[0] * 7)[:7]
    return tuple([length - lengths[6] for length in lengths])


@lru_cache(maxsize=2**14)
def multiplicity(gl_shape: Shape, shape: Shape) -> int:
    r"""Return the multiplicity `m(\lambda, \mu)`, for a GL shape of at most seven rows."""
    signs, x, y, height = _terms(_reduced(gl_shape))
    across, up = _in_roots(*two_rows(shape))
    places = numpy.maximum(x - across, 0) * (height + 2) + numpy.maximum(y - up, 0)
    return sum(int(digits.take(places) @ signs) << _DIGIT * i for i, digits in enumerate(_partition_function(height)))


def possible_shapes(gl_shape: Shape) -> list[Shape]:
    """Return the shapes below the highest weight of a GL shape, among them all that it holds."""
    _, x, y, _ = _terms(_reduced(gl_shape))
    across, up = int(x[0]) - 1, int(y[0]) - 1
    rows = (
        (first, second) for first in range(up + 1) for second in range(min(first, up - first, across - 2 * first) + 1)
    )
    return [tuple(filter(None, shape)) for shape in rows]
