r"""
The full orthogonal groups `O(n)`
"""

from __future__ import annotations

from collections.abc import Iterator

from ..algorithms.branching.lr_search import lr_tableaux_below
from ..algorithms.data import Columns, Shape
from ..algorithms.insertion.orthogonal import OrthogonalTableau
from ..algorithms.walks.rules import OrthogonalRule
from .group import Group


class OrthogonalCrystalGroup(Group):
    r"""
    What `O(n)` and `SO(n)` share: the crystal of type `D`, with the labels of `O(n)`.

    EXAMPLES::

        sage: from sage_so3.groups import group_named
        sage: group_named("SO(5)").crystal_rule == group_named("O(5)").crystal_rule
        True
    """

    tableau_kind = "orthogonal"
    tableau_family = "O"
    _tableau_class = OrthogonalTableau

    def _closed_label(self, lengths: Shape) -> Shape:
        for row, length in enumerate(lengths, 1):
            if (length - lengths[0]) % 2:
                raise ValueError(
                    f"the {self.n} rows must be all even or all odd, "
                    f"but row 1 has length {lengths[0]} and row {row} length {length}"
                )
        return (1,) * self.n * (lengths[0] % 2)

    def _tableaux_of_label(self, gl_shape: Shape, label: Shape) -> Iterator[Columns]:
        return lr_tableaux_below(self.crystal_rule.highest(label), gl_shape)


class Orthogonal(OrthogonalCrystalGroup):
    r"""
    The group `O(n)`, whose labels have at most `n` cells in their first two columns.

    EXAMPLES::

        sage: from sage_so3 import branching_multiplicities
        sage: branching_multiplicities([1, 1, 1], group="O(4)")
        {[1, 1, 1]: 1}
    """

    prefix = "O"
    walk_kind = "oscillating"
    _rule_class = OrthogonalRule
    _is_called_by_n = True

    def _too_many_rows(self, rows: int) -> str:
        return f"has too many rows for n = {self.n}: its first two columns must hold at most n cells"
