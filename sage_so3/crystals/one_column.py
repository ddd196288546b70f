r"""
The crystal of one-column tableaux
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from sage.rings.integer import Integer
from sage.rings.rational_field import QQ
from sage.structure.element import Element

from ..display.cells import CellsFigure, tableaux_figure
from ..display.picture import check_drawn_size
from ..groups import group_named
from ..reading.numbers import read_flag, read_integers
from ..reading.tableaux import read_columns
from .base import ColumnCrystal, ColumnCrystalElement, read_crystal_rank


class OneColumn(ColumnCrystalElement):
    r"""
    A strictly increasing column, as an element of :class:`OneColumnCrystal`.

    EXAMPLES::

        sage: from sage_so3 import OneColumnCrystal
        sage: column = OneColumnCrystal(5)([3, 5])
        sage: list(column), column.f(0)
        ([3, 5], [1, 2, 3, 5])
    """

    def __init__(self, parent: OneColumnCrystal, entries: frozenset[int]) -> None:
        Element.__init__(self, parent)
        self._entries = entries
        self._column = tuple(sorted(entries))
        self._columns = (self._column,)

    def __reduce__(self) -> tuple[Any, ...]:
        return self.parent(), (self._column,)

    def _key(self) -> tuple[Any, ...]:
        return "column", self.parent()._rank, self._column, self.parent()._has_standard_labels

    def __hash__(self) -> int:
        return hash(self._column)

    def _equals_sequence(self, other: list[Any] | tuple[Any, ...]) -> bool:
        return read_integers(other, "the column") == self._column

    def _repr_(self) -> str:
        return repr(list(self._column))

    def _figure(self) -> CellsFigure:
        check_drawn_size(len(self._column))
        return tableaux_figure(columns=(self._column,))

    def __len__(self) -> int:
        return len(self._column)

    def __iter__(self) -> Iterator[int]:
        return iter(self._column)

    def _sign(self, i: Any) -> int:
        """Return 1 if f_i applies, -1 if e_i does, else 0."""
        i, entries = self._index(i), self._entries
        return (i in entries) - (i + 1 in entries) if i else 1 - (1 in entries) - (2 in entries)

    def _toggled(self, i: Any) -> OneColumn:
        smaller = max(self._index(i), 1)
        return type(self)(self.parent(), self._entries ^ {smaller, smaller + 1})

    def f(self, i: Any) -> OneColumn | None:
        r"""
        Return the column with `i` raised to `i + 1`, or for `i = 0` with 1 and 2 added; else ``None``.

        EXAMPLES::

            sage: from sage_so3 import OneColumnCrystal
            sage: [OneColumnCrystal(5)([3, 4]).f(i) for i in range(5)]
            [[1, 2, 3, 4], None, None, None, [3, 5]]
        """
        return self._toggled(i) if self._sign(i) == 1 else None

    def e(self, i: Any) -> OneColumn | None:
        r"""
        Return the column that `f_i` takes to this one, or ``None``.

        EXAMPLES::

            sage: from sage_so3 import OneColumnCrystal
            sage: [OneColumnCrystal(4)([1, 2, 4]).e(i) for i in range(4)]
            [[4], None, None, [1, 2, 3]]
        """
        return self._toggled(i) if self._sign(i) == -1 else None

    def phi(self, i: Any) -> Integer:
        r"""
        Return how often `f_i` applies, which is at most once.

        EXAMPLES::

            sage: from sage_so3 import OneColumnCrystal
            sage: [OneColumnCrystal(4)([3]).phi(i) for i in range(4)]
            [1, 0, 0, 1]
        """
        return Integer(self._sign(i) == 1)

    def epsilon(self, i: Any) -> Integer:
        r"""
        Return how often `e_i` applies, which is at most once.

        EXAMPLES::

            sage: from sage_so3 import OneColumnCrystal
            sage: [OneColumnCrystal(4)([3]).epsilon(i) for i in range(4)]
            [0, 0, 1, 0]
        """
        return Integer(self._sign(i) == -1)

    def weight(self) -> Any:
        r"""
        Return the weight: coordinate `j`, from 0, is `-1/2` if `\ell - j` is an entry, else `1/2`.

        EXAMPLES::

            sage: from sage_so3 import OneColumnCrystal
            sage: OneColumnCrystal(3)([1]).weight()
            (1/2, 1/2, -1/2)
        """
        parent, half = self.parent(), QQ((1, 2))
        signs = {j: -half if parent._rank - j in self._entries else half for j in range(parent._rank)}
        return parent.weight_lattice_realization()._from_dict(signs)


class OneColumnCrystal(ColumnCrystal):
    r"""
    The crystal of strictly increasing columns with entries up to ``rank``.

    Call it as ``OneColumnCrystal(rank, *, standard_labels=False)``.

    It is the sum of the two half-spin crystals of type `D`.

    INPUT:

    - ``rank`` -- an integer, at least 2

    - ``standard_labels`` -- whether to use Sage's own Cartan type, in which
      the index `i` of the paper is called ``rank - i`` (default: ``False``)

    EXAMPLES::

        sage: from sage_so3 import OneColumnCrystal
        sage: C = OneColumnCrystal(4); C
        Crystal of columns with entries up to 4
        sage: C.cardinality(), C.highest_weight_vectors()
        (16, ([], [1]))
        sage: C([]).f_string([0, 2, 1, 3, 2, 0])
        [1, 2, 3, 4]

    TESTS::

        sage: TestSuite(C).run()
    """

    Element = OneColumn

    @staticmethod
    def __classcall_private__(cls: type, rank: Any, *, standard_labels: Any = False) -> Any:
        return ColumnCrystal.__classcall__(cls, read_crystal_rank(rank), read_flag(standard_labels, "standard_labels"))

    def __init__(self, rank: int, standard_labels: bool) -> None:
        ColumnCrystal.__init__(self, "D", rank, group_named("O(1)"), standard_labels)
        self.module_generators = (self._element(()), self._element((1,)))

    def __reduce__(self) -> tuple[Any, ...]:
        return self._constructor(OneColumnCrystal), (self._rank,)

    def _repr_(self) -> str:
        return self._named("Crystal of columns")

    def _element(self, column: tuple[int, ...]) -> OneColumn:
        return self.element_class(self, frozenset(column))

    def _element_constructor_(self, entries: Any) -> OneColumn:
        if isinstance(entries, ColumnCrystalElement):
            self._check_same_rank(entries)
        columns = read_columns([entries])
        self._check_entries(columns)
        return self._element(columns[0])
