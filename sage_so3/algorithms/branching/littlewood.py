r"""
Branching multiplicities from `GL(n)` to `O(n)` and `Sp(n)`, without listing LR tableaux

Littlewood's rule writes `s_\lambda` in universal orthogonal characters, with the
coefficients of `\sum_\delta s_{\lambda/\delta}` over all `\delta` with even rows. The
modification rule then turns each universal character into 0 or a character
of `O(n)` with a sign. For `Sp(n)`, `\delta` has even columns instead.
The light passagemath set has no skew Schur functions,
so the fillings are counted here.
"""

from __future__ import annotations

from collections import defaultdict
from itertools import pairwise
from math import exp, log

from ... import limits
from ...progress import tracked
from ..data import Shape, conjugate
from ..walks.labels import is_orthogonal_label
from .shapes import partitions_inside

# The content so far, and where the inner cells, the 1s, the 2s, ... end in the last row.
_State = tuple[Shape, Shape]
# A least-squares fit to the fillings counted for random shapes with up to 40 rows, for even rows and even columns:
# a constant, and the powers of the number of partitions inside and of the number of rows.
_FIT = {True: (-1.62, 0.705, 1.425), False: (-0.33, 0.635, 1.766)}
#: On those shapes the estimate was within this factor.
FIT_ERROR = 15


def estimated_fillings(shape: Shape, even_rows: bool) -> float:
    """Return about how many partial fillings Littlewood's rule goes through; this only serves to refuse in time."""
    # Columns of even length leave no choice in the part of row 1 that juts out.
    free = shape if even_rows else shape[1:]
    if not free:
        return 1
    gaps = sum(log(part - following + 1) for part, following in pairwise((*free, 0)))
    inside = log(partitions_inside(free[1:]))
    constant, power, row_power = _FIT[even_rows]
    exponent = gaps + constant + power * inside + row_power * log(len(shape))
    return exp(min(exponent, 100))


def _row_fillings(state: _State, length: int, next_length: int, even_rows: bool, held: int) -> list[Shape]:
    """Return the fillings of the next row, while ``held`` others are in memory."""
    content, above = (*state[0], 0), state[1]
    rows: list[Shape] = [(length,)]
    inner = 0 if even_rows or len(content) % 2 else above[0]  # even columns make this row repeat the last
    for letter in range(len(content), 0, -1):
        if letter > 1:  # keep the reading word a lattice word, and the columns strict
            room, limit = content[letter - 2] - content[letter - 1], above[letter - 2]
            starts = [range(max(row[0] - room, inner), min(row[0], limit) + 1) for row in rows]
        elif even_rows:
            starts = [range(0, row[0] + 1, 2) for row in rows]
        elif len(content) % 2:  # the next row has as many inner cells
            starts = [range(min(row[0], next_length) + 1) for row in rows]
        else:
            starts = [range(inner, min(row[0], inner) + 1) for row in rows]
        # The estimate can be too low, so the memory has a guard of its own.
        limits.check("MAX_BRANCHING_FILLINGS", held + sum(map(len, starts)), "the number of partial fillings")
        rows = [(end, *row) for row, ends in zip(rows, starts, strict=True) for end in ends]
    return rows


def _universal_multiplicities(shape: Shape, even_rows: bool) -> dict[Shape, int]:
    """Count by content the classical LR fillings of ``shape`` minus even rows or columns, row by row."""
    states: dict[_State, int] = {((), ()): 1}
    for length, next_length in pairwise((*shape, 0)):
        following: dict[_State, int] = defaultdict(int)
        for state, count in tracked(states.items(), len(states), "fillings", 100):
            rows = _row_fillings(state, length, next_length, even_rows, len(following))
            content = (*state[0], 0)
            for row in rows:
                grown = tuple([old + row[i + 1] - row[i] for i, old in enumerate(content)])
                following[grown, tuple([min(end, next_length) for end in row[:-1]])] += count
        states = following
    totals: dict[Shape, int] = defaultdict(int)
    for (content, _), count in states.items():
        totals[tuple(part for part in content if part)] += count
    return totals


def _modified(shape: Shape, n: int) -> tuple[int, Shape]:
    """Return the sign, perhaps 0, and the O(n) label of a universal character."""
    if is_orthogonal_label(shape, n):
        return 1, shape
    # The modification rule is the shifted action of the Weyl group of type D on the columns.
    shifted = [n - 2 * height + 2 * i for i, height in enumerate(conjugate(shape))]
    dominant = sorted(map(abs, shifted))
    if len(set(dominant)) < len(dominant):
        return 0, ()
    negative = [value for value in shifted if value < 0]
    inversions = sum(abs(later) < -value for i, value in enumerate(negative) for later in shifted[i + 1 :])
    if len(negative) % 2:
        dominant[0] = -dominant[0]
    return -1 if inversions % 2 else 1, conjugate([(n + 2 * i - value) // 2 for i, value in enumerate(dominant)])


def orthogonal_multiplicities(gl_shape: Shape, n: int) -> dict[Shape, int]:
    """Return the nonzero multiplicities of the `O(n)` labels in ``gl_shape``."""
    totals: dict[Shape, int] = defaultdict(int)
    for shape, count in _universal_multiplicities(gl_shape, even_rows=True).items():
        sign, label = _modified(shape, n)
        totals[label] += sign * count
    return {label: count for label, count in totals.items() if count}


def _modified_symplectic(shape: Shape, n: int) -> tuple[int, Shape]:
    """Return the sign, perhaps 0, and the Sp(n) label of a universal character."""
    if 2 * len(shape) <= n:
        return 1, shape
    # Here it is the Weyl group of type C that acts on the columns.
    shifted = [n // 2 + i - height for i, height in enumerate(conjugate(shape), 1)]
    dominant = sorted(map(abs, shifted))
    if not dominant[0] or len(set(dominant)) < len(dominant):
        return 0, ()
    negative = [value for value in shifted if value < 0]
    inversions = sum(abs(later) < -value for i, value in enumerate(negative) for later in shifted[i + 1 :])
    heights = [n // 2 + i - value for i, value in enumerate(dominant, 1)]
    return -1 if (inversions + len(negative)) % 2 else 1, conjugate(heights)


def symplectic_multiplicities(gl_shape: Shape, n: int) -> dict[Shape, int]:
    """Return the nonzero multiplicities of the `Sp(n)` labels in ``gl_shape``."""
    totals: dict[Shape, int] = defaultdict(int)
    for shape, count in _universal_multiplicities(gl_shape, even_rows=False).items():
        sign, label = _modified_symplectic(shape, n)
        totals[label] += sign * count
    return {label: count for label, count in totals.items() if count}
