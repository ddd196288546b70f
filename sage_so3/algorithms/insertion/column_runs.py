r"""
A semistandard tableau stored as runs of equal columns

A string of crystal operators hands one entry from column to column. Inside a
run it changes nothing, so it crosses the run in one move. There are at most
`n(n+1)/2` runs, whatever the size of the tableau. That these sweeps compute
the operators is checked by computation, not proved.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

from ..data import Columns, Shape
from .signature import lowering_bit, raising_bit


class ColumnRuns:
    r"""
    A semistandard tableau over ``n`` letters, given by the masks of its columns.

    An entry is passed around as its bit: the letter `x` is bit `n - x`.
    Rows are counted from 1.

    EXAMPLES:

    Three columns, in two runs::

        sage: from sage_so3.algorithms.insertion.column_runs import ColumnRuns
        sage: ColumnRuns([0b110r, 0b110r, 0b001r], 3r)._runs
        {1: 1, 6: 2}
    """

    def __init__(self, masks: Iterable[int], n: int) -> None:
        # Columns decrease from left to right, so their multiset is the tableau.
        self._runs = dict(Counter(masks))
        self._n = n

    def masks(self) -> list[int]:
        r"""
        Return the columns from left to right.

        EXAMPLES::

            sage: from sage_so3.algorithms.insertion.column_runs import ColumnRuns
            sage: P = ColumnRuns([0b010r, 0b001r], 3r)
            sage: _ = P.eject(1r)
            sage: [bin(mask) for mask in P.masks()]
            ['0b10']
        """
        return [mask for mask in sorted(self._runs, reverse=True) for _ in range(self._runs[mask])]

    def eject(self, row: int) -> int:
        r"""
        Undo the insertion that ended in ``row``, and return the entry.

        EXAMPLES::

            sage: from sage_so3.algorithms.insertion.column_runs import ColumnRuns
            sage: P = ColumnRuns([0b111r], 3r)
            sage: [P.eject(row) for row in (3, 2, 1)]
            [4, 2, 1]
        """
        columns = sorted(self._runs, reverse=True)
        shorter = _first_shorter(columns, row)
        corner = columns[shorter - 1]
        return self._lower_rightwards(corner, corner, columns[shorter:])

    def _replace(self, old: int, new: int) -> None:
        """Exchange one column for another; 0 is the empty column, which is not stored."""
        if old == new:
            return
        runs = self._runs
        if old:
            if runs[old] == 1:
                del runs[old]
            else:
                runs[old] -= 1
        if new:
            runs[new] = runs.get(new, 0) + 1

    def _pop_first(self) -> int:
        first = max(self._runs, default=0)
        self._replace(first, 0)
        return first

    # In the sweeps, `loose` is the column being changed, and `old` what is still stored for it.

    def _raise_leftwards(self, bit: int) -> tuple[int, int, bool]:
        """Sweep the e's in from the far right; return old, loose and whether they passed every run."""
        old, loose = 0, bit
        for previous in sorted(self._runs):
            moved = raising_bit(previous, loose)
            if not moved:
                return old, loose, False
            if loose ^ moved != old:
                self._replace(old, loose ^ moved)
            old, loose = previous, previous | moved
        return old, loose, True

    def _lower_rightwards(self, old: int, loose: int, columns: list[int]) -> int:
        """Sweep the f's through ``columns``; return the entry that leaves on the right."""
        for following in (*columns, 0):
            moved = lowering_bit(loose, following)
            if loose ^ moved != old:
                self._replace(old, loose ^ moved)
            old, loose = following, following | moved
        return loose

    def _open_leftwards(self, row: int) -> int:
        """Sweep the f's that give ``row`` a cell of the first column; take that column out, and return it."""
        columns = sorted(self._runs, reverse=True)
        shorter = _first_shorter(columns, row)
        old = loose = columns[shorter] if shorter < len(columns) else 0
        for previous in reversed(columns[:shorter]):
            moved = lowering_bit(previous, loose)
            self._replace(old, loose | moved)
            old, loose = previous, previous ^ moved
        self._replace(old, 0)
        return loose

    def _fill_rightwards(self, loose: int) -> int:
        """Sweep the e's away from the first column, which lacks a cell; return the row that shrinks."""
        old = 0
        for following in sorted(self._runs, reverse=True):
            moved = raising_bit(loose, following)
            if not moved:
                break
            self._replace(old, loose | moved)
            old, loose = following, following ^ moved
        self._replace(old, loose)
        return loose.bit_count() + 1


def _first_shorter(columns: list[int], row: int) -> int:
    """Return the index of the first column that does not reach ``row``."""
    for index, column in enumerate(columns):
        if column.bit_count() < row:
            return index
    return len(columns)


class HighestWeightTableau(ColumnRuns):
    r"""
    The tableau `P(h)` of a highest weight element; a subclass says what the index 0 does.

    EXAMPLES:

    Two entries 1 are too many for the first two columns, and cancel::

        sage: from sage_so3.algorithms.insertion.orthogonal import OrthogonalTableau
        sage: P = OrthogonalTableau([], 3r)
        sage: [P.absorb(bit) for bit in (0b100r, 0b100r)], P.masks()
        ([1, -1], [])
    """

    @staticmethod
    def chosen_columns(label: Shape, n: int) -> Columns:
        r"""
        Return the highest weight element `H(\nu)` that is chosen for the label `\nu`.

        EXAMPLES::

            sage: from sage_so3.algorithms.insertion.column_runs import HighestWeightTableau
            sage: HighestWeightTableau.chosen_columns((2, 1), 6)
            ((1, 2), (), (1,), (), (), ())
        """
        columns = [column for part in label for column in (tuple(range(1, part + 1)), ())]
        return (*columns, *[()] * (n - len(columns)))

    def absorb(self, bit: int) -> int:
        r"""
        Insert an entry and raise to highest weight; return the step that the shape takes.

        EXAMPLES::

            sage: from sage_so3.algorithms.insertion.orthogonal import OrthogonalTableau
            sage: P = OrthogonalTableau([], 3r)
            sage: [P.absorb(bit) for bit in (0b001r, 0b010r, 0b010r)]
            [1, 2, 1]
        """
        raise NotImplementedError

    def release(self, step: int) -> int:
        r"""
        Undo the :meth:`absorb` that made ``step``, and return the entry.

        EXAMPLES::

            sage: from sage_so3.algorithms.insertion.orthogonal import OrthogonalTableau
            sage: P = OrthogonalTableau([], 3r)
            sage: [P.release(step) for step in (-1, 1)]
            [4, 4]
        """
        return self.eject(step) if step > 0 else self._restore(self._open_leftwards(-step))

    def _restore(self, first: int) -> int:
        """Apply f_0 to the loose first column and those stored, sweep on, and return the entry that leaves."""
        raise NotImplementedError

    @classmethod
    def raised_masks(cls, masks: Iterable[int], n: int) -> list[int]:
        r"""
        Return the masks of the highest weight element above any element.

        EXAMPLES::

            sage: from sage_so3.algorithms.insertion.orthogonal import OrthogonalTableau
            sage: OrthogonalTableau.raised_masks([0b100r, 0r, 0b101r, 0b100r], 3r)
            [5]
        """
        highest = cls([], n)
        for mask in masks:  # the column word, each column from the bottom up
            while mask:
                highest.absorb(mask & -mask)
                mask &= mask - 1
        return highest.masks()
