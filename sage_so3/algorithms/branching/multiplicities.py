r"""
Branching multiplicities, by whichever method is estimated to be faster

Littlewood's rule suits narrow shapes in any dimension, and Kostant's formula wide
shapes with few rows. Costs are counted in partial fillings of the former.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from math import factorial, inf, prod
from typing import NamedTuple

from ... import limits
from ...progress import tracked
from ..data import Shape
from ..walks.labels import associate, special_label
from .kostant import KostantFormula
from .littlewood import estimated_fillings, orthogonal_multiplicities, symplectic_multiplicities
from .shapes import contains

# Up to this size Littlewood's rule is over sooner than the estimates would be.
_SMALL_SIZE = 12
# Littlewood's cost is a rough estimate, so Kostant's formula has to win clearly, and a refusal more clearly still.
_MARGIN = 3
_REFUSAL_MARGIN = 15


class Restriction(NamedTuple):
    r"""
    The restriction from `GL(n)` to `O(n)`, or to `Sp(n)`.

    EXAMPLES:

    A determinant changes a label of `O(n)` into its associate::

        sage: from sage_so3.algorithms.branching.multiplicities import Restriction
        sage: [Restriction(3r, False).of_shape(shape) for shape in [(1r,), (2r, 1r, 1r)]]
        [{(1,): 1}, {(1, 1): 1}]
    """

    n: int
    is_symplectic: bool

    def _reduced(self, gl_shape: Shape) -> tuple[Shape, bool]:
        """Return the shape without its full columns, and whether they turn labels into their associates."""
        power = gl_shape[-1] if len(gl_shape) == self.n else 0
        return tuple(part - power for part in gl_shape if part > power), power % 2 == 1 and not self.is_symplectic

    def _formulas(self, rows: int) -> list[KostantFormula]:
        """Return the formula for the connected group, and that for the reflections where it is needed."""
        n = min(self.n, 2 * rows)  # from twice the number of rows on, the dimension does not matter
        if n < 3:
            return []
        if self.is_symplectic or n % 2:
            return [KostantFormula(n, n // 2, () if self.is_symplectic else (1, 2))]
        reflections = [KostantFormula(n, n // 2 - 1, (2, 2))] if n < 2 * rows else []
        return [KostantFormula(n, n // 2, (2,)), *reflections]

    def _kostant_cost(self, gl_shapes: Sequence[Shape], shape: Shape = ()) -> float:
        formulas = self._formulas(max(map(len, gl_shapes)))
        return sum(formula.cost(gl_shapes, shape) for formula in formulas) if formulas else inf

    def _costs(self, reduced: Shape) -> tuple[float, float]:
        """Return the costs of Littlewood's rule and of Kostant's formula; one that is out of reach is infinite."""
        if sum(reduced) <= _SMALL_SIZE:
            return 5 * sum(reduced), inf
        littlewood, kostant = estimated_fillings(reduced, not self.is_symplectic), self._kostant_cost([reduced])
        if kostant <= limits.MAX_KOSTANT_COST:
            k = min(self.n // 2, len(reduced))
            shapes = prod(part + k - i for i, part in enumerate(reduced[:k])) / max(factorial(k) // 2, 1) / 2
            kostant = kostant + shapes if shapes <= limits.MAX_BRANCHING_SHAPES else inf
        return (
            littlewood if littlewood <= _REFUSAL_MARGIN * limits.MAX_BRANCHING_FILLINGS else inf,
            kostant if kostant <= limits.MAX_KOSTANT_COST else inf,
        )

    def cost(self, gl_shape: Shape) -> float:
        r"""
        Return the estimated cost of :meth:`of_shape`, which is infinite if that is refused at once.

        EXAMPLES::

            sage: from sage_so3.algorithms.branching.multiplicities import Restriction
            sage: [Restriction(7r, False).cost(shape) < 10^7 for shape in [(90r, 50r, 30r), (9000r, 5000r, 3000r)]]
            [True, False]
        """
        return min(self._costs(self._reduced(gl_shape)[0]))

    def by_littlewood(self, gl_shape: Shape) -> dict[Shape, int]:
        r"""
        Return the nonzero multiplicities by Littlewood's rule.

        EXAMPLES::

            sage: from sage_so3.algorithms.branching.multiplicities import Restriction
            sage: sorted(Restriction(4r, False).by_littlewood((2r, 1r, 1r)))
            [(1, 1), (2, 1, 1)]
        """
        return (symplectic_multiplicities if self.is_symplectic else orthogonal_multiplicities)(gl_shape, self.n)

    def by_kostant(self, gl_shape: Shape) -> dict[Shape, int]:
        r"""
        Return the nonzero multiplicities by Kostant's formula, for `n \ge 3` and at least two rows.

        EXAMPLES::

            sage: from sage_so3.algorithms.branching.multiplicities import Restriction
            sage: sorted(Restriction(4r, False).by_kostant((2r, 1r, 1r)))
            [(1, 1), (2, 1, 1)]
        """
        connected, *reflections = self._formulas(len(gl_shape))
        n, size, counts = connected.n, sum(gl_shape), connected.coefficients(gl_shape)
        if n % 2:  # a label and its associate differ in parity
            return {associate(mu, n) if (size - sum(mu)) % 2 else mu: count for mu, count in counts.items()}
        if reflections:
            differences = reflections[0].coefficients(gl_shape)
            for mu in [mu for mu in counts if 2 * len(mu) < n]:
                counts[associate(mu, n)] = (counts[mu] - differences.get(mu, 0)) // 2
                counts[mu] -= counts[associate(mu, n)]
        return {label: count for label, count in counts.items() if count}

    def of_shape(self, gl_shape: Shape) -> dict[Shape, int]:
        r"""
        Return the nonzero multiplicities of the labels.

        EXAMPLES::

            sage: from sage_so3.algorithms.branching.multiplicities import Restriction
            sage: sum(Restriction(5r, False).of_shape((40r, 30r, 20r, 10r)).values())
            305147
        """
        reduced, is_twisted = self._reduced(gl_shape)
        counts = self._of_reduced(reduced)
        return {associate(label, self.n): count for label, count in counts.items()} if is_twisted else counts

    def _of_reduced(self, reduced: Shape) -> dict[Shape, int]:
        littlewood, kostant = self._costs(reduced)
        if littlewood == kostant == inf:
            raise ValueError(
                "branching this shape is estimated above the limits of both methods; raise "
                "sage_so3.limits.MAX_BRANCHING_FILLINGS, or MAX_KOSTANT_COST and MAX_BRANCHING_SHAPES, to allow it"
            )
        if littlewood <= _MARGIN * kostant:
            try:
                return self.by_littlewood(reduced)
            except ValueError:  # the estimate was too low
                if kostant == inf:
                    raise
        return self.by_kostant(reduced)

    def _in_each_by_kostant(self, gl_shapes: Sequence[Shape], labels: Sequence[Shape]) -> list[int]:
        connected, *reflections = self._formulas(max(map(len, gl_shapes)))
        mu = special_label(labels[0], self.n)
        sums = connected.coefficient_in_each(gl_shapes, mu)
        if not reflections or len(labels) == 2 or 2 * len(mu) == self.n:
            return sums
        differences, sign = reflections[0].coefficient_in_each(gl_shapes, mu), 1 if labels[0] == mu else -1
        return [(total + sign * difference) // 2 for total, difference in zip(sums, differences, strict=True)]

    def in_each(self, gl_shapes: Sequence[Shape], labels: Sequence[Shape]) -> list[int]:
        r"""
        Return, for GL shapes of one size, the sum of the multiplicities of ``labels``.

        These are a label of the parity of that size, perhaps with its associate.

        EXAMPLES:

        One count is in reach where the whole branching is not::

            sage: from sage_so3.algorithms.branching.multiplicities import Restriction
            sage: Restriction(7r, False).in_each([(9000r, 5000r, 3000r)], [(8990r, 4990r, 2990r)])
            [111]
        """
        labels = [label for label in labels if any(self._may_hold(shape, label) for shape in gl_shapes)]
        possible = [shape for shape in gl_shapes if any(self._may_hold(shape, label) for label in labels)]
        counts = dict(zip(possible, self._in_each(possible, labels), strict=True)) if possible else {}
        return [counts.get(shape, 0) for shape in gl_shapes]

    def _may_hold(self, gl_shape: Shape, label: Shape) -> bool:
        """Return whether the cells of ``label`` can make the rows of ``gl_shape`` even, or for Sp(n) its columns."""
        odd = sum(gl_shape[::2]) - sum(gl_shape[1::2]) if self.is_symplectic else sum(part % 2 for part in gl_shape)
        return odd <= sum(label) and contains(gl_shape, label)

    def _total_cost(self, gl_shapes: Sequence[Shape], enough: float) -> float:
        """Add up the costs of the whole branchings, until they pass ``enough``."""
        total = 0.0
        for gl_shape in gl_shapes:
            if (total := total + self.cost(gl_shape)) > enough:
                break
        return total

    def _in_each(self, gl_shapes: Sequence[Shape], labels: Sequence[Shape]) -> list[int]:
        # The whole branching of one shape is kept, as it tends to be asked for one label after another.
        limit, margin = (limits.MAX_KOSTANT_COST, 20) if len(gl_shapes) == 1 else (limits.MAX_SCHUR_COST, _MARGIN)
        kostant = self._kostant_cost(gl_shapes, special_label(labels[0], self.n))
        bound = min(margin * kostant, limit)
        if kostant > limit or self._total_cost(gl_shapes, bound) <= bound:
            try:
                return [sum(counts.get(label, 0) for label in labels) for counts in self.of_each(gl_shapes)]
            except ValueError:  # an estimate was too low
                if kostant > limit:
                    raise
        return self._in_each_by_kostant(gl_shapes, labels)

    def of_each(self, gl_shapes: Sequence[Shape]) -> Iterator[dict[Shape, int]]:
        r"""
        Iterate over the whole branchings of ``gl_shapes``, unless they cost too much together.

        EXAMPLES::

            sage: from sage_so3.algorithms.branching.multiplicities import Restriction
            sage: list(Restriction(4r, True).of_each([(2r,), (1r, 1r)]))
            [{(2,): 1}, {(): 1, (1, 1): 1}]
        """
        if len(gl_shapes) > 1:
            cost = self._total_cost(gl_shapes, limits.MAX_SCHUR_COST)
            limits.check("MAX_SCHUR_COST", cost, f"the estimated cost of branching {len(gl_shapes)} shapes")
        return (_remembered(self, shape) for shape in tracked(gl_shapes, len(gl_shapes), "shapes"))


_remembered = lru_cache(maxsize=16)(Restriction.of_shape)
