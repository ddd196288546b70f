r"""
The bijection for every group, by crystal operators

A pair `(Q, L)` gives, by inverse RSK, a word, and so an element of the crystal
with each of the letters `1, \ldots, r` once. Raising its restrictions to highest
weight gives the chain of labels. Both directions take linear time for fixed `n`.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import chain, pairwise
from typing import NamedTuple

from ...progress import tracked
from ..data import Columns, Rows, Shape, Word, conjugate, nonempty_rows, rows_by_entry, transposed
from ..steps import InsertionStep, Observer
from ..walks.steps import final_shape
from .column_runs import HighestWeightTableau
from .row_counts import RowCounts
from .signature import columns_of_masks, is_semistandard, masks_of_columns


def _counted(steps: Sequence[int]) -> Iterator[int]:
    return tracked(steps, len(steps), "steps", 500)


def _watched(move: Callable[[int], int], tableau: HighestWeightTableau, seen: list[list[int]]) -> Callable[[int], int]:
    """Return ``move``; if ``seen`` has been started, it also notes there what the tableau has become."""

    def noting(argument: int) -> int:
        result = move(argument)
        seen.append(tableau.masks())
        return result

    return noting if seen else move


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

    def pair_of_walk(self, steps: Word, observer: Observer | None = None) -> tuple[Rows, Columns]:
        r"""
        Return the rows of `Q` and the columns of `L` for a walk on labels.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: group_named("O(4)").crystal_rule.pair_of_walk((1, 2, 3, 1, -3, -2))
            (((1, 4), (2, 5), (3, 6)), ((1, 2), (), (1, 2), (1, 2)))
        """
        n = self.n
        highest = self.tableau(masks_of_columns(self.highest(final_shape(steps))), n)
        seen = [highest.masks()] if observer else []
        word = list(map(_watched(highest.release, highest, seen), _counted(steps[::-1])))
        if observer:
            self._report(observer, word[::-1], seen[::-1])
        insertion = RowCounts([], n)
        rows: list[list[int]] = [[] for _ in range(n)]
        for entry, bit in enumerate(_counted(word[::-1]), 1):
            rows[insertion.insert(bit) - 1].append(entry)
        return nonempty_rows(rows), columns_of_masks(insertion.masks(), n)

    def walk_of_pair(self, rows: Rows, columns: Columns, observer: Observer | None = None) -> Word:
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
        highest = self.tableau([], self.n)
        seen = [highest.masks()] if observer else []
        steps = tuple(map(_watched(highest.absorb, highest, seen), _counted(word[::-1])))
        if observer:
            self._report(observer, word[::-1], seen)
        return steps

    def _report(self, observer: Observer, bits: list[int], seen: list[list[int]]) -> None:
        """Tell the word u, and what each of its entries did to the tableau; ``seen`` has the tableaux in order."""
        n = self.n
        word = tuple(n + 1 - bit.bit_length() for bit in bits)
        tableaux = [transposed([[x for x in range(1, n + 1) if mask >> n - x & 1] for mask in masks]) for masks in seen]
        observer(InsertionStep("word", word=word))
        for number, (entry, (before, after)) in enumerate(zip(word, pairwise(tableaux), strict=True), 1):
            lost = Counter(chain([entry], *before)) - Counter(chain(*after))
            cancelled = tuple(sorted(lost.elements()))
            observer(InsertionStep("insert", nonempty_rows(after), number=number, entry=entry, cancelled=cancelled))
