r"""
The symplectic groups `Sp(2k)`
"""

from __future__ import annotations

from collections.abc import Iterator
from math import inf

from ..algorithms.branching.sundaram_tableaux import sundaram_table
from ..algorithms.data import Columns, LRData, Rows, Shape, Word
from ..algorithms.insertion.sundaram import sundaram_pair, sundaram_walk
from ..algorithms.insertion.symplectic import SymplecticTableau, columns_of_filling, filling_of_columns
from ..algorithms.steps import Observer
from ..algorithms.walks.rules import WalkRule
from ..algorithms.walks.steps import final_shape
from .group import Group


class Symplectic(Group):
    r"""
    The group `Sp(2k)`, whose labels have at most `k` rows.

    EXAMPLES:

    The second exterior power holds the invariant form::

        sage: from sage_so3 import branching_multiplicities
        sage: branching_multiplicities([1, 1], group="Sp(4)")
        {[]: 1, [1, 1]: 1}
    """

    prefix = tableau_family = "Sp"
    cartan_letter = "C"
    walk_kind = "symplectic oscillating"
    tableau_kind = "symplectic"
    columns_per_factor = 2
    _rule_class = WalkRule
    _tableau_class = SymplecticTableau
    _is_symplectic = True
    _features = frozenset({"raising", "sundaram"})

    def _slow_pair(self, word: Word, algorithm: str, observer: Observer | None) -> tuple[Rows, Columns]:
        rows, filling = sundaram_pair(word, observer)
        return rows, columns_of_filling(filling, final_shape(word), self.n)

    def _slow_word(self, rows: Rows, tableau: LRData, algorithm: str, observer: Observer | None) -> Word:
        return sundaram_walk(rows, filling_of_columns(tableau.columns), tableau.shape, observer)

    def _closed_label(self, lengths: Shape) -> Shape:
        for row in range(1, self.n, 2):
            if lengths[row - 1] != lengths[row]:
                raise ValueError(
                    f"the columns must have even lengths, but row {row} has length {lengths[row - 1]} "
                    f"and row {row + 1} length {lengths[row]}"
                )
        return ()

    def _most_passed(self, gl_shape: Shape) -> float:
        return inf

    def _lr_tableaux(self, gl_shape: Shape, shape: Shape, start: int) -> Iterator[Columns]:
        table = sundaram_table(gl_shape, shape, self.n // 2)
        return (columns_of_filling(table.unrank(index), shape, self.n) for index in range(start, table.size))

    def _tableaux_of_label(self, gl_shape: Shape, label: Shape) -> Iterator[Columns]:
        return self._lr_tableaux(gl_shape, label, 0)

    def _lr_rank(self, tableau: LRData) -> int:
        return sundaram_table(tableau.gl_shape, tableau.shape, self.n // 2).rank(filling_of_columns(tableau.columns))
