r"""
The generating polynomials of a set of walks
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing

from .. import limits
from ..algorithms.counting.polynomials import check_size, descent_sum
from ..algorithms.data import Shape
from ..base.ranked_set import RankedSet
from ..progress import one_call


class WalksWithDescents(RankedSet):
    """A set of walks whose descents are summed without listing it."""

    _length: int | None
    _shape: Shape | None

    def _forced(self) -> Sequence[bool | None]:
        """Return for each letter whether the position before it must be a descent; ``None`` leaves that free."""
        return [None] * (self._length or 0)

    def _descent_sum(self, power: Callable[[int], int]) -> list[int]:
        """Return the coefficients of the sum over all walks, in which a descent at p gives ``x^power(p)``."""
        if self._length is None:
            raise ValueError("an infinite set of walks has no such polynomial; fix the length")
        steps = self._group.steps
        if not steps.can_finish((), self._length, self._shape):
            return []
        limits.check("MAX_COUNTED_LENGTH", self._length, "the length to count or rank")
        powers = list(map(power, range(self._length)))
        check_size(steps, powers, self._shape)
        with one_call():
            return descent_sum(steps, powers, self._forced(), self._shape, self.cardinality())

    def major_index_polynomial(self) -> Any:
        r"""
        Return `\sum_w q^{\mathrm{maj}(w)}`, where the major index is the sum of the descents.

        For the closed walks of length `r`, its value at `e^{2 \pi i j / r}` is the number of those that
        ``promotion(j)`` fixes. For `Sp(n)` it must first be divided by `q^{r/2}`.

        EXAMPLES:

        A half turn fixes seven walks::

            sage: from sage_so3 import RiordanPaths
            sage: f = RiordanPaths(6).major_index_polynomial(); f
            q^12 + q^10 + q^9 + 2*q^8 + q^7 + 3*q^6 + q^5 + 2*q^4 + q^3 + q^2 + 1
            sage: f(-1), sum(V.promotion().promotion().promotion() == V for V in RiordanPaths(6))
            (7, 7)
        """
        return PolynomialRing(ZZ, "q")(self._descent_sum(lambda position: position))

    def descent_polynomial(self) -> Any:
        r"""
        Return `\sum_w t^{\mathrm{des}(w)}`, where des is the number of descents.

        EXAMPLES:

        The closed walks of `Sp(2)` are Dyck paths, whose peaks give the Narayana numbers::

            sage: from sage_so3 import HighestWeightWords
            sage: HighestWeightWords('Sp(2)', 8, []).descent_polynomial()
            t^4 + 6*t^3 + 6*t^2 + t
        """
        return PolynomialRing(ZZ, "t")(self._descent_sum(lambda position: 1))

    def euler_mahonian_polynomial(self) -> Any:
        r"""
        Return `\sum_w t^{\mathrm{des}(w)} q^{\mathrm{maj}(w)}`, for the number and the sum of the descents.

        EXAMPLES::

            sage: from sage_so3 import RiordanPaths
            sage: [V.descents() for V in RiordanPaths(4)], RiordanPaths(4).euler_mahonian_polynomial()
            ([[], [1, 3], [2]], t^2*q^4 + t*q^2 + 1)
        """
        base = self._length or 1
        terms = enumerate(self._descent_sum(lambda position: base * position + 1))
        return PolynomialRing(ZZ, "t, q")({divmod(power, base)[::-1]: count for power, count in terms if count})
