r"""
What the LR tableaux of the classical groups have in common: they are columns in Kwon's crystal
"""

from __future__ import annotations

from typing import Any

from sage.combinat.combinatorial_map import combinatorial_map
from sage.combinat.skew_tableau import SkewTableau
from sage.combinat.tableau import SemistandardTableau, StandardTableau
from sage.rings.integer import Integer

from ..algorithms.data import Columns, LRData, Shape, conjugate, letter_counts, nonempty_rows, transposed
from ..base.sage_objects import to_semistandard_tableau
from ..crystals.kwon import kwon_crystal
from ..display.cells import Block, column_blocks
from ..reading.lr_tableaux import HasColumns, read_lr_columns, read_lr_shapes, read_semistandard_columns
from ..reading.numbers import brief
from ..reading.tableaux import equal_columns
from .tableau import LRTableau
from .tableau_set import LRTableaux


class ColumnLRTableau(LRTableau, HasColumns):
    r"""
    An LR tableau of a classical group: `n` columns in Kwon's crystal to which no `e_i` with `i \ge 1` applies.

    It is the sequence of its columns, and the letter `i` occurs `\lambda'_i` times in it. For `SO(2k)` it prints with a
    minus sign if `\mu_k` is negative.

    EXAMPLES::

        sage: from sage_so3 import LRTableaux
        sage: L = LRTableaux('SO(3)')([[1, 2], [], [1]])
        sage: L, len(L), L[0]
        ([[1, 2], [], [1]], 3, (1, 2))
    """

    def _key(self) -> tuple[Any, ...]:
        return "LR tableau", self._group.n, self._data.columns, self._group.pair_group.name, self._data.sign

    def _signed_columns(self) -> tuple[Columns, int]:
        return self._data.columns, self._data.sign

    def _blocks(self, before: LRTableau | None = None) -> list[Block]:
        columns, shape = self._data.columns, self._data.shape
        tops = self._group.tableaux.column_tops(columns, shape)
        return column_blocks(columns, tops, self._data.sign, before._data.columns if before else None)

    def __hash__(self) -> int:
        return hash(self._data.columns)

    def _equals_sequence(self, other: list[Any] | tuple[Any, ...]) -> bool:
        return self._data.sign > 0 and equal_columns(other, self._data.columns)

    def _repr_(self) -> str:
        sign = "-" if self._data.sign < 0 else ""
        return sign + repr([list(column) for column in self._data.columns])

    def __len__(self) -> int:
        return len(self._data.columns)

    def __getitem__(self, index: Any) -> Any:
        return self._data.columns[index]

    def columns(self) -> Columns:
        r"""
        Return the columns from left to right, each from top to bottom.

        EXAMPLES::

            sage: from sage_so3 import HighestWeightWord
            sage: HighestWeightWord([1, 2, 0, -2, 1, 2, -2], 'SO(5)').to_tableau_pair()[1].columns()
            ((1, 2), (), (1,), (1,), (1, 2, 3))
        """
        return self._data.columns

    @combinatorial_map(name="to semistandard tableau")
    def to_semistandard_tableau(self) -> SemistandardTableau:
        r"""
        Return the tableau `P(L)` of shape `\lambda`.

        Its column `v` holds `x` if the `x`-th column from the right here holds `v`.

        EXAMPLES::

            sage: from sage_so3 import LRTableaux
            sage: LRTableaux('SO(3)')([[1, 2, 3, 4], [1, 2], [1, 2, 3]]).to_semistandard_tableau()
            [[1, 1, 1, 3], [2, 2, 3], [3, 3]]
        """
        columns: list[list[Integer]] = [[] for _ in range(max(self._data.gl_shape, default=0))]
        for entry, column in enumerate(reversed(self._data.columns), 1):
            for letter in column:
                columns[letter - 1].append(Integer(entry))
        return to_semistandard_tableau(nonempty_rows(transposed(columns)))

    def to_crystal_element(self, rank: Any = None, standard_labels: bool = False) -> Any:
        r"""
        Return this tableau as an element of its :class:`~sage_so3.crystals.kwon.KwonCrystal`.

        INPUT:

        - ``rank`` -- the bound on the letters (default: the least that works, but at least 2)

        - ``standard_labels`` -- whether the crystal has the indices of Sage (default: ``False``)

        EXAMPLES:

        Only `e_0` applies to an LR tableau::

            sage: from sage_so3 import LRTableaux
            sage: b = LRTableaux('SO(3)')([[1, 2, 3, 4], [1, 2], [1, 2, 3]]).to_crystal_element()
            sage: [b.epsilon(i) for i in b.index_set()]
            [3, 0, 0, 0]
            sage: b.to_highest_weight()[0]
            [[1, 2], [], [1]]
        """
        least = max(2, *self._data.gl_shape, 0)
        rank = least if rank is None else rank
        return kwon_crystal(self._data.shape, rank, self._group, standard_labels)(self)

    def _test_crystal_definition(self, **options: Any) -> None:
        """Check the shape against the definition by the crystal."""
        self._tester(**options).assertIn(
            self._data.shape, self._group.require_rule("this test").component_shapes(self._data.columns)
        )


class ColumnLRTableaux(LRTableaux):
    r"""
    A set of LR tableaux of a classical group. Columns do not tell the sign for `SO(2k)`, so the shape of the set does.

    EXAMPLES::

        sage: from sage_so3 import LRTableaux
        sage: LRTableaux('SO(4)', shape=[1, -1])([[1], [], [1], []])
        -[[1], [], [1], []]
    """

    def _converted(self, data: Any, wanted: Shape | None) -> Any:
        if isinstance(data, HasColumns):
            self._check_group(data.group(), f"an LR tableau with {len(data.columns())} columns")
            if isinstance(data, LRTableau) and data.group() is self._group:
                return self._checked_element(data._data)
        if isinstance(data, SkewTableau):
            return self._from_skew_tableau(data)
        if isinstance(data, SemistandardTableau) and not isinstance(data, StandardTableau):
            return self._from_columns(read_semistandard_columns(data, self._group.n), None, wanted)
        return self._from_columns(*read_lr_columns(data), wanted)

    def _from_skew_tableau(self, tableau: SkewTableau) -> Any:
        raise NotImplementedError

    def _from_columns(self, columns: Columns, sign: int | None = None, wanted: Shape | None = None) -> Any:
        """Return the element with these columns; without a ``sign``, that of the shape ``wanted`` counts."""
        group = self._group
        if len(columns) != group.n:
            raise ValueError(
                f"an LR tableau with {len(columns)} columns is for n = {len(columns)}, but {group} is expected"
            )
        shapes = read_lr_shapes(columns, group, self._noun)
        shape = wanted if sign is None and wanted in shapes else shapes[-1 if sign == -1 else 0]
        data = LRData(columns, conjugate(letter_counts(columns)), shape or ())
        if sign not in (None, data.sign):
            raise ValueError(
                f"the shape {brief(list(data.shape))} of these columns cannot take the sign {sign} for {group}"
            )
        return self._checked_element(data)

    def from_semistandard_tableau(self, tableau: Any) -> Any:
        r"""
        Return the LR tableau `L` for which ``tableau`` is `P(L)`.

        EXAMPLES:

        The rows alone do not tell the dimension::

            sage: from sage_so3 import LRTableaux
            sage: [LRTableaux(group).from_semistandard_tableau([[1, 1]]) for group in ('O(2)', 'SO(3)')]
            [[[], [1, 2]], [[], [], [1, 2]]]
        """
        return self._from_columns(read_semistandard_columns(tableau, self._group.n), None, self._shape)
