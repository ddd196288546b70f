r"""
Images, preimages and products of bijections

In passagemath 10.8 the image of a surjective map is its domain, and no Sage
composes two maps through a coercion.
"""

from __future__ import annotations

from functools import reduce
from operator import invert, mul
from typing import Any

from sage.categories.homset import Hom
from sage.categories.map import FormalCompositeMap, Map
from sage.categories.sets_cat import Sets
from sage.sets.finite_enumerated_set import FiniteEnumeratedSet
from sage.structure.parent import Parent

from ..reading.numbers import read_items


class _Composing:
    """A map whose products go through coercions, and know their images."""

    def __mul__(self: Any, right: Any) -> Any:
        if isinstance(right, Map) and right.codomain() is not self.domain():
            inclusion = self.domain().coerce_map_from(right.codomain())
            if inclusion is not None:
                return self * _composite(inclusion.__copy__(), right)
        return Map.__mul__(self, right)

    def _composition_(self, right: Any, homset: Any) -> Any:
        return _composite(self, right)


class BijectiveMap(_Composing):
    """A map that ``~`` inverts."""

    def __invert__(self) -> Any:
        raise NotImplementedError

    def inverse(self) -> Any:
        r"""
        Return the inverse bijection, as ``~`` does.

        EXAMPLES::

            sage: from sage_so3 import SundaramBijection
            sage: phi = SundaramBijection('O(4)', 5)
            sage: identity = phi.inverse() * phi
            sage: all(identity(T) == T for T in phi.domain())
            True
        """
        return ~self

    def _subset_image(self: Any, subset: Any) -> Any:
        if isinstance(subset, Parent) and subset in Sets().Infinite():
            raise NotImplementedError(f"the image of {subset} is not implemented")
        items = read_items(iter(subset) if isinstance(subset, (set, frozenset)) else subset, "the subset", "MAX_LISTED")
        return FiniteEnumeratedSet(list(dict.fromkeys(map(self, items))))

    def image(self: Any, domain_subset: Any = None) -> Any:
        r"""
        Return the codomain, or the image of a subset of the domain.

        EXAMPLES::

            sage: from sage_so3 import RiordanPaths, SundaramBijection
            sage: SundaramBijection('SO(3)', 4, []).image()
            Tableau pairs of length 4 and shape [] for SO(3)
            sage: SundaramBijection('SO(3)').image(RiordanPaths())
            Tableau pairs of shape [] for SO(3)
        """
        return self.codomain() if domain_subset is None else self._subset_image(domain_subset)

    def inverse_image(self, y: Any) -> Any:
        r"""
        Return the element that goes to ``y``, or the preimage if ``y`` is a set.

        EXAMPLES::

            sage: from sage_so3 import SundaramBijection, TableauPairs
            sage: phi = SundaramBijection('SO(3)')
            sage: phi.inverse_image(([[1], [2], [3]], [[1], [1], [1]]))
            [1, 0, -1]
            sage: phi.inverse_image(TableauPairs('SO(3)', 4, []))
            Riordan paths of length 4
        """
        return (~self).image(y) if isinstance(y, (Parent, set, frozenset)) else (~self)(y)


class _Composite(_Composing, FormalCompositeMap):
    """A product of maps that knows its image and its inverse."""

    def image(self, domain_subset: Any = None) -> Any:
        """Return the image, factor by factor."""
        subset = self.domain() if domain_subset is None else domain_subset
        for factor in self:
            if isinstance(factor, BijectiveMap):
                subset = factor.image(subset)
            elif not factor._is_coercion:
                subset = BijectiveMap._subset_image(factor, subset)
        return subset

    def __invert__(self) -> Any:
        for factor in self:
            if not isinstance(factor, BijectiveMap):
                raise ValueError(
                    f"this product has no inverse here: its factor from {factor.domain()} to {factor.codomain()} "
                    "is not known to be a bijection"
                )
        return reduce(mul, map(invert, self))

    def inverse(self) -> Any:
        """Return the inverse, as ``~`` does."""
        return ~self

    section = inverse


def _composite(left: Any, right: Any) -> Any:
    return _Composite(Hom(right.domain(), left.codomain(), Sets()), right, left)
