r"""
What Sage's crystals cannot do with a relabelled Cartan type

The category hands these methods on to tensor products and direct sums.
"""

from __future__ import annotations

from typing import Any

from sage.categories.category_singleton import Category_singleton
from sage.categories.classical_crystals import ClassicalCrystals
from sage.categories.tensor import TensorProductsCategory
from sage.combinat.root_system.cartan_type import CartanType

from ..reading.numbers import brief


class RelabelledCrystals(Category_singleton):
    r"""The classical crystals of type `C` or `D` in which Sage's index `j` is called `\ell - j`."""

    def super_categories(self) -> list[Any]:
        """Return the categories directly above this one."""
        return [ClassicalCrystals()]

    class TensorProducts(TensorProductsCategory):
        """The tensor products of relabelled crystals."""

        def extra_super_categories(self) -> list[Any]:
            r"""
            Say that such a tensor product is relabelled too.

            EXAMPLES::

                sage: from sage_so3 import OneColumnCrystal
                sage: OneColumnCrystal(2).category().TensorProducts().extra_super_categories()
                [Category of relabelled crystals]
            """
            return [self.base_category()]

    class ParentMethods:
        """The methods of a relabelled crystal."""

        def character(self: Any, R: Any = None) -> Any:
            r"""
            Return the character in the Weyl character ring ``R``, by default that with Sage's labels.

            This needs a Sage that has ``WeylCharacterRing``.

            EXAMPLES:

            The columns of even and of odd length are the two half-spin representations::

                sage: from sage_so3 import OneColumnCrystal
                sage: OneColumnCrystal(4).character()
                D4(1/2,1/2,1/2,-1/2) + D4(1/2,1/2,1/2,1/2)
            """
            from sage.combinat.root_system.weyl_characters import WeylCharacterRing

            letter, rank = self.cartan_type().type(), self.cartan_type().rank()
            R = WeylCharacterRing([letter, rank]) if R is None else R
            if getattr(R, "cartan_type", lambda: None)() != CartanType([letter, rank]):
                raise ValueError(f"R must be a Weyl character ring of type {letter}{rank}, not {brief(R)}")
            weights = (b.weight().to_vector() for b in self.highest_weight_vectors())
            return R.sum_of_monomials(map(R.space().from_vector, weights))

        def metapost(self: Any, *arguments: Any, **options: Any) -> None:
            r"""
            Say that this is not implemented; Sage has it only for rank 2 and its own labels.

            EXAMPLES::

                sage: from sage_so3 import OneColumnCrystal
                sage: OneColumnCrystal(2).metapost("crystal.mp")
                Traceback (most recent call last):
                ...
                NotImplementedError: metapost is not implemented for a relabelled Cartan type
            """
            raise NotImplementedError("metapost is not implemented for a relabelled Cartan type")

    class ElementMethods:
        """The methods of an element of a relabelled crystal."""

        def lusztig_involution(self: Any) -> Any:
            r"""
            Return the image under the involution that turns each component upside down.

            EXAMPLES:

            In even rank it takes a column to its complement::

                sage: from sage_so3 import OneColumnCrystal
                sage: OneColumnCrystal(4)([1, 3]).lusztig_involution()
                [2, 4]
            """
            cartan_type = self.parent().cartan_type()
            indices = self.to_highest_weight()[1][::-1]
            if cartan_type.type() == "D" and cartan_type.rank() % 2:
                indices = [1 - i if i < 2 else i for i in indices]
            return self.to_lowest_weight()[0].e_string(indices)
