r"""
The counting and sampling of the classical groups: determinants and rejection where a table is too large

In the determinants, rows and columns run from the last row of a shape to the first.
"""

from __future__ import annotations

from random import Random

from .. import limits
from ..algorithms.data import Shape, Word
from ..algorithms.random_walks.to_any_shape import walk_to_any_shape
from ..algorithms.random_walks.to_label import walk_to_label
from ..algorithms.walks.counting import Counting
from ..algorithms.walks.determinants import Entry, Series
from ..algorithms.walks.labels import OddLabels, special_label
from ..algorithms.walks.signed import SignedLabels

#: A combination of series, each with its factor in quarters.
Formula = list[tuple[int, Series]]
_ONE, _HALF, _QUARTER = 4, 2, 1
_SECONDS_PER_TABLE_BYTE = 6e-9


def _weyl(k: int, shape: Shape, sign: int, shift: int, growth: int = 0) -> Series:
    """Return the series of the walks to ``shape`` that Weyl's character formula gives."""
    parts = [*[0] * (k - len(shape)), *map(abs, reversed(shape))]
    return Series(k, lambda i, j: [(1, parts[i] + i - j), (sign, parts[i] + i + j + shift)], growth)


def _even_totals(k: int) -> tuple[Series, Series]:
    """Return the series of all walks of SO(2k), for odd k and for even k."""

    def alternative(i: int, j: int) -> Entry:
        return [(1, i - j)] if i < k - 1 else [(1, 0), *((-2, m) for m in range(k - 1 - j))]

    return Series(k, lambda i, j: [(1, i - j if i < k - 1 else 0)], growth=2, divided=1), Series(k, alternative)


class DeterminantCounting(Counting):
    r"""
    Count by the ``_formula`` of a subclass, unless the table is estimated to be quicker.

    EXAMPLES::

        sage: from sage_so3 import HighestWeightWords
        sage: HighestWeightWords('SO(5)', 10^4, []).cardinality() % (10^9 + 7)
        767104966
    """

    def _formula(self, target: Shape | None) -> Formula:
        raise NotImplementedError

    def _by_formula(self, lengths: range, target: Shape | None) -> list[int]:
        totals = [0] * len(lengths)
        for factor, series in self._formula(target):
            totals = [x + factor * int(y) for x, y in zip(totals, series.coefficients(lengths), strict=True)]
        return [total // _ONE for total in totals]

    def _prefers_formula(self, lengths: range, target: Shape | None) -> bool:
        limits.check("MAX_COUNTED_LENGTH", lengths[-1], "the length to count or rank")
        table = self._bytes(lengths[-1], target)
        if table < 20_000:  # quicker than the estimate below
            return False
        seconds, held = map(sum, zip(*(series._cost(lengths) for _, series in self._formula(target)), strict=True))
        if table > limits.MAX_TABLE_BYTES:
            what = f"the size in bytes of the table or the determinant for {self.steps.name} and this length and shape"
            limits.check("MAX_TABLE_BYTES", min(table, held), what, "iterating needs neither")
            return True
        return seconds < table * _SECONDS_PER_TABLE_BYTE and held <= limits.MAX_TABLE_BYTES

    def count(self, length: int, target: Shape | None) -> int:
        lengths = range(length, length + 1)
        if self.steps.can_finish((), length, target) and self._prefers_formula(lengths, target):
            return self._by_formula(lengths, target)[0]
        return super().count(length, target)

    def counts_below(self, length: int, target: Shape | None) -> list[int]:
        is_reached = any(self.steps.can_finish((), steps, target) for steps in range(length)[-2:])
        if is_reached and self._prefers_formula(range(length), target):
            return self._by_formula(range(length), target)
        return super().counts_below(length, target)


class SymplecticCounting(DeterminantCounting):
    r"""
    The numbers and the random walks of `Sp(2k)`.

    EXAMPLES::

        sage: from sage_so3.groups import group_named
        sage: group_named("Sp(4)")._counting._by_formula(range(7), ())
        [1, 0, 1, 0, 3, 0, 14]
    """

    def _formula(self, target: Shape | None) -> Formula:
        k = self.steps.rank
        return [
            (_ONE, Series(k, lambda i, j: [(1, i - j), (1, i - j + 1)]) if target is None else _weyl(k, target, -1, 2))
        ]

    def _random_walk(self, length: int, target: Shape | None, generator: Random) -> Word:
        if target is None:
            return walk_to_any_shape("C", self.steps.rank, length, generator)
        return walk_to_label([target], length, self.steps.n, True, generator)


class OddCounting(DeterminantCounting):
    r"""
    The numbers and the random walks of `SO(2k+1)`.

    EXAMPLES::

        sage: from sage_so3.groups import group_named
        sage: group_named("SO(5)")._counting._by_formula(range(7), ())
        [1, 0, 1, 0, 3, 1, 15]
    """

    def _formula(self, target: Shape | None) -> Formula:
        k = self.steps.rank
        return [(_ONE, Series(k, lambda i, j: [(1, i - j)], 1) if target is None else _weyl(k, target, -1, 1, 1))]

    def _random_walk(self, length: int, target: Shape | None, generator: Random) -> Word:
        if target is None:
            return walk_to_any_shape("B", self.steps.rank, length, generator)
        labels = OddLabels(self.steps.n)
        steps = walk_to_label(labels._of_size(target, length), length, self.steps.n, False, generator)
        return labels.from_labels(steps, target)


class SignedCounting(DeterminantCounting):
    r"""
    The numbers and the random walks of `SO(2k)`.

    EXAMPLES::

        sage: from sage_so3.groups import group_named
        sage: group_named("SO(4)")._counting._by_formula(range(7), ())
        [1, 0, 1, 0, 4, 0, 25]
    """

    def _formula(self, target: Shape | None) -> Formula:
        k = self.steps.rank
        return [(_ONE, _even_totals(k)[1 - k % 2])] if target is None else [(_HALF, _weyl(k, target, 1, 0))]

    def _random_walk(self, length: int, target: Shape | None, generator: Random) -> Word:
        k, labels = self.steps.rank, SignedLabels(self.steps.n)
        if target is not None:
            return labels.from_labels(walk_to_label(labels.of_shape(target), length, 2 * k, False, generator), target)
        while True:  # each round returns with a chance of at least 1/2
            word = walk_to_any_shape("D", k, length, generator)
            if generator.getrandbits(1):
                return word
            if word.count(k) != word.count(-k):
                return tuple([-letter if abs(letter) == k else letter for letter in word])


class OrthogonalCounting(DeterminantCounting):
    r"""
    The numbers and the random walks of `O(2k)`, and of `O(1)`, which has one walk of each length.

    EXAMPLES::

        sage: from sage_so3.groups import group_named
        sage: group_named("O(4)")._counting._by_formula(range(7), ())
        [1, 0, 1, 0, 3, 0, 15]
    """

    def _prefers_formula(self, lengths: range, target: Shape | None) -> bool:
        return self.steps.n > 1 and super()._prefers_formula(lengths, target)

    def _formula(self, target: Shape | None) -> Formula:
        k = self.steps.rank
        if target is None:
            return [(_HALF, series) for series in _even_totals(k)]
        shape = special_label(target, 2 * k)
        if len(shape) == k:
            return [(_HALF, _weyl(k, shape, 1, 0))]
        return [(_QUARTER, _weyl(k, shape, 1, 0)), (_HALF if shape == target else -_HALF, _weyl(k - 1, shape, -1, 2))]

    def _random_walk(self, length: int, target: Shape | None, generator: Random) -> Word:
        n = self.steps.n
        if target is None and n > 1:
            return SignedLabels(n).to_labels(walk_to_any_shape("D", n // 2, length, generator))
        return walk_to_label([(1,) * (length % 2) if target is None else target], length, n, False, generator)
