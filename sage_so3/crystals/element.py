r"""
What the elements of the crystals of columns have in common
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from sage.categories.highest_weight_crystals import HighestWeightCrystals

from .. import limits
from ..algorithms.data import Columns
from ..base.data_element import DataElement
from ..reading.numbers import read_integer


class ColumnCrystalElement(DataElement):
    """An element of a crystal of columns."""

    _columns: Columns
    # Sage's category of crystals supplies or demands these.
    index_set: Callable[..., Any]
    f: Callable[..., Any]

    def _index(self, i: Any) -> int:
        """Return the paper's name for the index ``i`` of this crystal."""
        parent = self.parent()
        if parent._has_standard_labels:
            return parent._rank - read_integer(i, "the index i", 1, parent._rank)
        return read_integer(i, "the index i", 0, parent._rank - 1)

    def _is_highlighted(self) -> bool:
        return False

    def to_highest_weight(self, index_set: Any = None) -> list[Any]:
        r"""
        Return the highest weight element above this one, and the indices of the `e_i` that lead there.

        EXAMPLES::

            sage: from sage_so3 import OneColumnCrystal
            sage: OneColumnCrystal(4)([1, 3]).to_highest_weight()
            [[], [2, 0]]
        """
        return self._follow("e", index_set)

    def to_lowest_weight(self, index_set: Any = None) -> list[Any]:
        r"""
        Return the lowest weight element below this one, and the indices of the `f_i` that lead there.

        EXAMPLES::

            sage: from sage_so3 import OneColumnCrystal
            sage: OneColumnCrystal(4)([2, 4]).to_lowest_weight()
            [[1, 2, 3, 4], [2, 0]]
        """
        return self._follow("f", index_set)

    def _follow(self, operator: str, index_set: Any) -> list[Any]:
        """Apply the operator ``'e'`` or ``'f'`` until it fails; return the end and the indices used."""
        # Sage's versions recurse once for each arrow, and overflow the stack from about rank 30.
        if index_set is None:
            self._check_distance(operator)
        indices = list(self.index_set() if index_set is None else index_set)
        element, used, place = self, [], 0
        while place < len(indices):
            if (moved := getattr(element, operator)(indices[place])) is None:
                place += 1
                continue
            element = moved
            used.append(indices[place])
            # An arrow changes only its neighbours in the Dynkin diagram, which are at most two places away.
            place = max(place - 2, 0) if index_set is None else 0
        return [element, used]

    def _check_distance(self, operator: str) -> None:
        """Refuse to follow too many arrows."""
        rank, count = self.parent()._rank, len(self._columns)
        depth = sum(map(sum, self._columns))
        arrows = depth if operator == "e" else count * rank * (rank + 1) // 2 - depth
        limits.check(
            "MAX_CRYSTAL_ARROWS", arrows * count, "the number of arrows to the end, times that of the columns,"
        )

    def lusztig_involution(self) -> ColumnCrystalElement:
        r"""
        Return the image under the involution that turns each component upside down.

        EXAMPLES::

            sage: from sage_so3 import OneColumnCrystal
            sage: OneColumnCrystal(3, standard_labels=True)([]).lusztig_involution()
            [2, 3]
        """
        # Sage's version builds the Weyl group to find out whether the two indices of the fork change places.
        parent = self.parent()
        indices = self.to_highest_weight()[1][::-1]
        if parent.cartan_type().type() == "D" and parent._rank % 2:
            fork = parent.index_set()[-2:] if parent._has_standard_labels else (0, 1)
            indices = [sum(fork) - i if i in fork else i for i in indices]
        return self.to_lowest_weight()[0].e_string(indices)

    def string_parameters(self, word: Any = None) -> list[Any]:
        r"""
        Return how often each `e_i` applies in turn, for the `i` of a reduced word, by default of the long element.

        EXAMPLES::

            sage: from sage_so3 import OneColumnCrystal
            sage: OneColumnCrystal(4)([1, 3]).string_parameters([1, 2, 0])
            [0, 1, 1]
        """
        if word is None:
            read_integer(self.parent()._rank, "the rank for the long word", limit="MAX_WEYL_GROUP_RANK")
        return HighestWeightCrystals.ElementMethods.string_parameters(self, word)


def entries_of_mask(mask: int) -> tuple[int, ...]:
    """Return the column that holds `v` if bit `v` of ``mask`` is set."""
    return tuple(entry for entry, bit in enumerate(reversed(bin(mask))) if bit == "1")
