r"""
What the LR tableaux of all groups have in common
"""

from __future__ import annotations

from typing import Any

from sage.combinat.combinatorial_map import combinatorial_map
from sage.combinat.partition import Partition
from sage.structure.element import Element

from ..algorithms.data import LRData
from ..base.data_element import DataElement
from ..base.sage_objects import to_partition, to_shape
from ..display.cells import Block, CellsFigure
from ..display.picture import check_drawn_size


class LRTableau(DataElement):
    r"""
    One of the `c_\lambda^\mu` copies of `V(\mu)` in the representation `\lambda` of `GL(n)`.

    EXAMPLES::

        sage: from sage_so3 import LRTableaux
        sage: L = LRTableaux('SO(3)')([[1, 2], [], [1]])
        sage: L.gl_shape(), L.shape()
        ([2, 1], [2])
    """

    def __init__(self, parent: Any, data: LRData) -> None:
        Element.__init__(self, parent)
        self._data = data

    def _blocks(self, before: LRTableau | None = None) -> list[Block]:
        """Return the cells to draw; those that the tableau ``before`` lacks are marked."""
        raise NotImplementedError

    def _figure(self) -> CellsFigure:
        check_drawn_size(sum(self._data.gl_shape))
        return CellsFigure(self._blocks())

    def shape(self) -> Any:
        r"""
        Return the shape `\mu`, which names a representation of the group.

        EXAMPLES::

            sage: from sage_so3 import LRTableaux
            sage: [LRTableaux(name)([[1], [1], [1]]).shape() for name in ('SO(3)', 'O(3)')]
            [[], [1, 1, 1]]
        """
        return to_shape(self._data.shape, self._group)

    @combinatorial_map(name="GL shape")
    def gl_shape(self) -> Partition:
        r"""
        Return the partition `\lambda`; for a classical group its column `i` has a cell for each letter `i`.

        EXAMPLES::

            sage: from sage_so3 import LRTableaux
            sage: LRTableaux('SO(3)')([[1, 5], [1, 4], [1, 2, 3]]).gl_shape()
            [5, 1, 1]
        """
        return to_partition(self._data.gl_shape)


def data_of(tableau: LRTableau) -> LRData:
    """Return the columns and the two shapes of ``tableau``, as the algorithms take them."""
    return tableau._data


def blocks_of(tableau: LRTableau, before: LRTableau | None = None) -> list[Block]:
    """Return the cells that draw ``tableau``; those that the tableau ``before`` lacks are marked."""
    return tableau._blocks(before)
