r"""
The bijection for every group, by crystal operators

A pair `(Q, L)` gives, by inverse RSK, a word, and so an element of the crystal
with each of the letters `1, \ldots, r` once. Raising its restrictions to highest
weight gives the chain of labels. Both directions take linear time for fixed `n`.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...progress import tracked
from ..data import Columns, Rows, Shape, Word, conjugate, nonempty_rows, rows_by_entry
from ..walks.steps import final_shape
from .column_runs import HighestWeightTableau
from .row_counts import RowCounts
from .signature import columns_of_masks, is_semistandard, masks_of_columns


def _counted(steps: Sequence[int]) -> Iterator[int]:
    return tracked(steps, len(steps), "steps", 10**4)


class CrystalRule(NamedTuple):
    r"""
    The rule for ``n`` columns, with the index 0 of ``tableau``.

    EXAMPLES::

        sage: from sage_so3.algorithms.insertion.crystal_rule import CrystalRule
        sage: from sage_so3.algorithms.insertion.orthogonal import OrthogonalTableau
        sage: rule = CrystalRule(OrthogonalTableau, 2r)
        sage: rule.walk_of_pair(*rule.pair_of_walk((1, 2, -2)))
        (1, 2, -2)
    """

    tableau: type[HighestWeightTableau]
    n: int

    def highest(self, label: Shape) -> Columns:
        r"""
        Return the highest weight element `H(\nu)` for the label `\nu`.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: group_named("O(4)").crystal_rule.highest((2, 1))
            ((1, 2), (), (1,), ())
        """
        return self.tableau.chosen_columns(label, self.n)

    def component_label(self, columns: Columns) -> Shape | None:
        r"""
        Return the `\nu` for which ``columns`` lie in the component of `H(\nu)`, or ``None``.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: rule = group_named("O(3)").crystal_rule
            sage: rule.component_label(((2,), (), (3, 4, 5))), rule.component_label(((), (), (5,)))
            ((1, 1), None)
        """
        masks = self.tableau.raised_masks(masks_of_columns(columns), self.n)
        label = conjugate([mask.bit_count() for mask in masks])
        return label if masks == masks_of_columns(self.highest(label)) else None

    def lr_label(self, columns: Columns) -> Shape | None:
        r"""
        Return the label of an LR tableau in linear time, or ``None`` if ``columns`` are none.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: group_named("O(4)").crystal_rule.lr_label(((1, 2), (), (1, 2), (1, 2)))
            (2,)
            sage: group_named("O(3)").crystal_rule.lr_label(((5,), (), (2, 3, 4))) is None
            True
        """
        return self.component_label(columns) if is_semistandard(masks_of_columns(columns)) else None

    def pair_of_walk(self, steps: Word) -> tuple[Rows, Columns]:
        r"""
        Return the rows of `Q` and the columns of `L` for a walk on labels.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: group_named("O(4)").crystal_rule.pair_of_walk((1, 2, 3, 1, -3, -2))
            (((1, 4), (2, 5), (3, 6)), ((1, 2), (), (1, 2), (1, 2)))
        """
        n = self.n
        highest = self.tableau(masks_of_columns(self.highest(final_shape(steps))), n)
        word = [highest.release(step) for step in _counted(steps[::-1])]
        insertion = RowCounts([], n)
        rows: list[list[int]] = [[] for _ in range(n)]
        for entry, bit in enumerate(_counted(word[::-1]), 1):
            rows[insertion.insert(bit) - 1].append(entry)
        return nonempty_rows(rows), columns_of_masks(insertion.masks(), n)

    def walk_of_pair(self, rows: Rows, columns: Columns) -> Word:
        r"""
        Return the walk on labels for the rows of `Q` and the columns of `L`.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: Q, L = ((1, 4), (2, 5), (3, 6)), ((1, 2), (), (1, 2), (1, 2))
            sage: group_named("O(4)").crystal_rule.walk_of_pair(Q, L)
            (1, 2, 3, 1, -3, -2)
        """
        insertion = RowCounts(masks_of_columns(columns), self.n)
        word = [insertion.eject(row) for row in _counted(rows_by_entry(rows)[::-1])]
        return tuple(map(self.tableau([], self.n).absorb, _counted(word[::-1])))
