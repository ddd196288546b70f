r"""
The full orthogonal groups `O(n)`, and the parts that `SO(n)` shares with them
"""

from __future__ import annotations

from sys import maxsize
from typing import TYPE_CHECKING

from ..algorithms.insertion.crystal_rule import CrystalRule
from ..algorithms.insertion.patterns import OrthogonalPattern
from ..algorithms.walks.counting import Counting
from ..algorithms.walks.labels import Labels
from ..algorithms.walks.step_sets import OrthogonalSteps, StepSet
from ..algorithms.words.berele import OrthogonalModel
from .branching import ClassicalBranching
from .counting import OrthogonalCounting
from .group import Algorithm, Group
from .tableaux import ColumnTableaux

if TYPE_CHECKING:
    from ..base.lr_set import LRTableaux
    from ..base.walk_set import Walks


class Orthogonal(Group):
    r"""
    The group `O(n)`, whose shapes have at most `n` cells in their first two columns.

    EXAMPLES::

        sage: from sage_so3 import branching_multiplicities
        sage: branching_multiplicities([1, 1, 1], group="O(4)")
        {[1, 1, 1]: 1}
    """

    _family, _prefix, _dimensions = "O(2k)", "O", range(1, maxsize)
    _steps_class: type[StepSet] = OrthogonalSteps
    _labels_class: type[Labels] = Labels
    _counting_class: type[Counting] = OrthogonalCounting

    def __init__(self, n: int) -> None:
        super().__init__(n)
        self._steps = self._steps_class(self.name, n)
        self._counting = self._counting_class(self._steps)
        self._crystal_rule = rule = CrystalRule(OrthogonalPattern, self._labels_class(n))
        self._branching = ClassicalBranching(self._steps, rule.labels)
        self._tableaux = ColumnTableaux(rule)
        self._models = {"berele": OrthogonalModel(self._steps)}
        self._algorithms = dict.fromkeys((None, "crystal"), Algorithm(rule._forward, rule._backward))

    def _walk_class(self) -> type[Walks]:
        from ..oscillating_tableau import OrthogonalOscillatingTableaux

        return OrthogonalOscillatingTableaux

    def _lr_class(self) -> type[LRTableaux]:
        from ..lr_tableau import OrthogonalLRTableaux

        return OrthogonalLRTableaux
