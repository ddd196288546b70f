r"""
Counting paths for `n = 3` with a few numbers instead of a table

Let `T(l, j)` be the coefficient of `x^j` in `(x^{-1} + 1 + x)^l`. By the
Clebsch-Gordan rule, `T(l, |h - m|) - T(l, h + m + 1)` paths of `l` steps lead
from height `h` to height `m`, and `\sum_{|j| \le h} T(l, j)` lead anywhere.
Ranking asks for neighbouring values one after the other, and each follows
from the last two by a recurrence.
"""

from __future__ import annotations

from collections.abc import Callable
from itertools import pairwise

from ..data import Shape


class _TrinomialCursor:
    """A position (l, j) in the trinomial triangle that moves sideways and towards the apex."""

    def __init__(self, power: int) -> None:
        self._power = self._offset = power
        self._here, self._right = 1, 0  # T(l, j) and T(l, j + 1)
        self._central: int = 3**power  # the sum of T(l, i) over |i| <= j

    def _read(self, power: int, offset: int) -> tuple[int, int]:
        """Return T(power, offset) and the central sum up to it."""
        if offset > power:
            return 0, 3**power
        row, j, here, right, central = self._power, self._offset, self._here, self._right, self._central
        while j < offset:
            here, right = right, ((row - j) * here - (j + 1) * right) // (row + j + 2)
            central += 2 * here
            j += 1
        while j > offset:
            central -= 2 * here
            here, right = ((row + j + 1) * right + j * here) // (row - j + 1), here
            j -= 1
        while row > power:
            p, q = (row - j) * here, (row + j + 1) * right
            here, right = (2 * q - p) // (3 * row), (2 * p - q) // (3 * row)
            central = (central + 2 * (here - right)) // 3
            row -= 1
        self._power, self._offset, self._here, self._right, self._central = row, j, here, right, central
        return here, central


def path_counter(length: int, target: Shape | None) -> Callable[[Shape, int], int]:
    r"""
    Return a function that counts the paths from a shape to ``target`` in a number of steps.

    The number of steps must start at no more than ``length``, and must never
    increase from one call to the next.
    """
    direct, reflected = _TrinomialCursor(length), _TrinomialCursor(length)

    def count(shape: Shape, steps: int) -> int:
        height = sum(shape)
        if target is None:
            return direct._read(steps, height)[1]
        end = sum(target)
        return direct._read(steps, abs(height - end))[0] - reflected._read(steps, height + end + 1)[0]

    return count


def paths_by_height(length: int) -> list[int]:
    """Return the number of paths of ``length`` steps to each height."""
    cursor = _TrinomialCursor(length)
    row = [cursor._read(length, offset)[0] for offset in range(length + 1, -1, -1)]
    return [inner - outer for outer, inner in pairwise(row)][::-1]
