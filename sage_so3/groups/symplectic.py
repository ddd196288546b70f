r"""
The symplectic groups `Sp(2k)`
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from sys import maxsize
from typing import TYPE_CHECKING

from ..algorithms.branching.sundaram_tableaux import sundaram_table
from ..algorithms.data import LRData, Rows, Shape, Word
from ..algorithms.insertion.crystal_rule import CrystalRule
from ..algorithms.insertion.fillings import columns_of_filling, filling_of_columns
from ..algorithms.insertion.patterns import SymplecticPattern
from ..algorithms.insertion.sundaram import sundaram_pair, sundaram_walk
from ..algorithms.narration.sundaram import sundaram_details
from ..algorithms.steps import Observer
from ..algorithms.walks.chords import Chords
from ..algorithms.walks.labels import Labels
from ..algorithms.walks.local_rule import local_rule
from ..algorithms.walks.raising import classical_crystal
from ..algorithms.walks.rows import final_shape
from ..algorithms.walks.step_sets import RowSteps
from ..algorithms.words.berele import BereleModel
from ..algorithms.words.matrices import RowModel
from .branching import ClassicalBranching
from .counting import SymplecticCounting
from .group import Algorithm, Group
from .tableaux import ColumnTableaux, Tableaux

if TYPE_CHECKING:
    from ..base.lr_set import LRTableaux
    from ..base.walk_set import Walks


class _SundaramTableaux(ColumnTableaux):
    """List and rank the LR tableaux through a table of Sundaram's."""

    _derived = Tableaux._derived

    def _listed(self, gl_shape: Shape, shape: Shape, start: int) -> Iterator[LRData]:
        table = sundaram_table(gl_shape, shape, self._n // 2)
        for index in range(start, table.size):
            yield LRData(columns_of_filling(table.unrank(index), shape, self._n), gl_shape, shape)

    def _rank(self, tableau: LRData) -> int:
        return sundaram_table(tableau.gl_shape, tableau.shape, self._n // 2).rank(filling_of_columns(tableau.columns))

    def _closed_label(self, lengths: Shape) -> Shape:
        for row in range(1, self._n, 2):
            if lengths[row - 1] != lengths[row]:
                raise ValueError(
                    f"the columns must have even lengths, but row {row} has length {lengths[row - 1]} "
                    f"and row {row + 1} length {lengths[row]}"
                )
        return ()


class Symplectic(Group):
    r"""
    The group `Sp(2k)`, whose shapes have at most `k` rows.

    EXAMPLES:

    The second exterior power holds the invariant form::

        sage: from sage_so3 import branching_multiplicities
        sage: branching_multiplicities([1, 1], group="Sp(4)")
        {[]: 1, [1, 1]: 1}
    """

    _family, _prefix, _dimensions, _cartan_letter = "Sp(2k)", "Sp", range(2, maxsize, 2), "C"

    def __init__(self, n: int) -> None:
        super().__init__(n)
        self._steps = RowSteps(self.name, n)
        self._counting = SymplecticCounting(self._steps)
        self._raising = classical_crystal("C", n // 2)
        self._local_rule = partial(local_rule, self._steps)
        self._chords = Chords(self._steps)
        self._crystal_rule = rule = CrystalRule(SymplecticPattern, Labels(n))
        self._branching = ClassicalBranching(self._steps, rule.labels, is_symplectic=True)
        self._tableaux = _SundaramTableaux(rule)
        self._models = {"crystal": RowModel(self._steps, self._raising), "berele": BereleModel(self._steps)}
        crystal = Algorithm(rule._forward, rule._backward)
        sundaram = Algorithm(self._sundaram_pair, self._sundaram_walk)._in_quadratic_time("sundaram")
        self._algorithms = {None: crystal, "crystal": crystal, "sundaram": sundaram}

    def _sundaram_pair(self, word: Word, observer: Observer | None) -> tuple[Rows, LRData]:
        (rows, filling), shape = sundaram_pair(word, observer), final_shape(word)
        self._narrate(observer, word, from_walk=True)
        return rows, LRData(columns_of_filling(filling, shape, self.n), tuple(map(len, rows)), shape)

    def _sundaram_walk(self, rows: Rows, tableau: LRData, observer: Observer | None) -> Word:
        word = sundaram_walk(rows, filling_of_columns(tableau.columns), tableau.shape, observer)
        self._narrate(observer, word, from_walk=False)
        return word

    @staticmethod
    def _narrate(observer: Observer | None, word: Word, from_walk: bool) -> None:
        if observer:
            for detail in sundaram_details(word, from_walk):
                observer(detail)

    def _walk_class(self) -> type[Walks]:
        from ..symplectic_tableau import SymplecticOscillatingTableaux

        return SymplecticOscillatingTableaux

    def _lr_class(self) -> type[LRTableaux]:
        from ..symplectic_lr_tableau import SymplecticLRTableaux

        return SymplecticLRTableaux
