r"""
What the LR tableaux of all groups have in common
"""

from __future__ import annotations

from typing import Any

from sage.combinat.combinatorial_map import combinatorial_map
from sage.combinat.partition import Partition
from sage.combinat.tableau import SemistandardTableau, SemistandardTableaux
from sage.rings.integer import Integer
from sage.structure.element import Element

from ..algorithms.data import Columns, LRData, transposed
from ..display.cells import CellsFigure, tableaux_figure
from ..display.picture import check_drawn_size
from ..reading.tableaux import equal_columns
from . import links
from .classcall import behind_classcall
from .data_element import DataElement
from .sage_objects import to_integers, to_partition, to_shape


class LRTableau(DataElement):
    r"""
    An element of Kwon's crystal to which no `e_i` with `i \ge 1` applies, as the sequence of its `n` columns.

    EXAMPLES::

        sage: from sage_so3 import OrthogonalLRTableau
        sage: L = OrthogonalLRTableau([[1, 2], [], [1]])
        sage: len(L), L[0]
        (3, (1, 2))
    """

    @behind_classcall
    def __init__(self, parent: Any, data: LRData) -> None:
        Element.__init__(self, parent)
        self._data = data

    def _key(self) -> tuple[Any, ...]:
        return "LR tableau", self._group.n, self._data.columns, self._group.tableau_family, self._data.sign

    def _signed_columns(self) -> tuple[Columns, int]:
        return self._data.columns, self._data.sign

    def _figure(self) -> CellsFigure:
        columns, gl_shape, shape, _ = self._data
        check_drawn_size(sum(gl_shape))
        return tableaux_figure(None, columns, self._group.column_tops(columns, shape), self._data.sign)

    def shape(self) -> Any:
        r"""
        Return the shape `\mu`, which labels a representation of the group.

        EXAMPLES::

            sage: from sage_so3 import OrthogonalLRTableau
            sage: [OrthogonalLRTableau([[1], [1], [1]], group=name).shape() for name in ('SO(3)', 'O(3)')]
            [[], [1, 1, 1]]
        """
        return to_shape(self._data.shape, self._group)

    def __hash__(self) -> int:
        return hash(self._data.columns)

    def _equals_sequence(self, other: list[Any] | tuple[Any, ...]) -> bool:
        return self._data.sign > 0 and equal_columns(other, self._data.columns)

    def _repr_(self) -> str:
        return "-" * (self._data.sign < 0) + repr([list(column) for column in self._data.columns])

    def __len__(self) -> int:
        return len(self._data.columns)

    def __getitem__(self, index: Any) -> Any:
        return self._data.columns[index]

    def columns(self) -> Columns:
        r"""
        Return the columns from left to right, each from top to bottom.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: VacillatingTableau([1, 2, 0, -2, 1, 2, -2], n=5).to_tableau_pair()[1].columns()
            ((1, 2), (), (1,), (1,), (1, 2, 3))
        """
        return self._data.columns

    @combinatorial_map(name="GL shape")
    def gl_shape(self) -> Partition:
        r"""
        Return the partition `\lambda`, whose column `i` has a cell for each letter `i`.

        EXAMPLES::

            sage: from sage_so3 import OrthogonalLRTableau
            sage: OrthogonalLRTableau([[1, 5], [1, 4], [1, 2, 3]]).gl_shape()
            [5, 1, 1]
        """
        return to_partition(self._data.gl_shape)

    @combinatorial_map(name="to semistandard tableau")
    def to_semistandard_tableau(self) -> SemistandardTableau:
        r"""
        Return the tableau `P(L)` of shape `\lambda`.

        Its column `v` holds `x` if the `x`-th column from the right here holds `v`.

        EXAMPLES::

            sage: from sage_so3 import OrthogonalLRTableau
            sage: OrthogonalLRTableau([[1, 2, 3, 4], [1, 2], [1, 2, 3]]).to_semistandard_tableau()
            [[1, 1, 1, 3], [2, 2, 3], [3, 3]]
        """
        columns: list[list[Integer]] = [[] for _ in range(max(self._data.gl_shape, default=0))]
        for entry, column in zip(
            to_integers(range(1, len(self._data.columns) + 1)), self._data.columns[::-1], strict=True
        ):
            for letter in column:
                columns[letter - 1].append(entry)
        tableaux = SemistandardTableaux()
        return tableaux.element_class(tableaux, transposed(columns), check=False)

    def to_crystal_element(self, rank: Any = None, *, standard_labels: bool = False) -> Any:
        r"""
        Return this tableau as an element of its :class:`~sage_so3.crystals.kwon.KwonCrystal`.

        INPUT:

        - ``rank`` -- the bound on the letters (default: the least that works, but at least 2)

        - ``standard_labels`` -- whether the crystal has the indices of Sage (default: ``False``)

        EXAMPLES:

        Only `e_0` applies to an LR tableau::

            sage: from sage_so3 import OrthogonalLRTableau
            sage: b = OrthogonalLRTableau([[1, 2, 3, 4], [1, 2], [1, 2, 3]]).to_crystal_element()
            sage: [b.epsilon(i) for i in b.index_set()]
            [3, 0, 0, 0]
            sage: b.to_highest_weight()[0]
            [[1, 2], [], [1]]
        """
        least = max(2, *self._data.gl_shape, 0)
        rank = least if rank is None else rank
        return links.crystal(self._data.shape, rank, group=self._group, standard_labels=standard_labels)(self)

    def _test_crystal_definition(self, **options: Any) -> None:
        """Check the shape against the definition by the crystal."""
        self._tester(**options).assertIn(self._data.shape, self._group.component_shapes(self._data.columns))
