r"""
Insertion for `Sp(2k)`, whose index 0 puts the letter 1 on top of two neighbouring columns
"""

from __future__ import annotations

from collections.abc import Sequence

from ..data import Columns, Rows, Shape, transposed
from .column_runs import HighestWeightTableau
from .signature import columns_of_masks, lowering_bit, masks_of_columns, pair_bits, raising_bit


class SymplecticTableau(HighestWeightTableau):
    r"""
    A semistandard tableau whose first column holds at most `a` entries up to `2a`, for every `a`.

    EXAMPLES::

        sage: from sage_so3.algorithms.insertion.symplectic import SymplecticTableau
        sage: P = SymplecticTableau([0b01r], 2r)
        sage: P.release(P.absorb(0b10r)), P.masks()
        (2, [1])
    """

    def absorb(self, bit: int) -> int:
        r"""
        Insert an entry, and cancel `2a - 1` and `2a` for the least `a` that has too many entries up to `2a`.

        EXAMPLES::

            sage: from sage_so3.algorithms.insertion.symplectic import SymplecticTableau
            sage: P = SymplecticTableau([], 2r)
            sage: [P.absorb(bit) for bit in (0b01r, 0b01r, 0b10r)]
            [1, 1, -1]
        """
        old, loose, is_first = self._raise_leftwards(bit)
        if is_first and (pair := pair_bits(loose, self._n)[1]):
            self._replace(old, 0)
            return -self._fill_rightwards(loose ^ pair)
        self._replace(old, loose)
        return loose.bit_count()

    def _restore(self, first: int) -> int:
        return self._lower_rightwards(0, first | pair_bits(first, self._n)[0], sorted(self._runs, reverse=True))

    def _take_strip(self) -> list[int]:
        """Apply e_0 while it applies, then the other e_i; return the rows that lose a cell, from the top."""
        first = before = self._pop_first()
        while pair := pair_bits(first, self._n)[1]:
            first ^= pair
        rows = []
        while moved := raising_bit(first, max(self._runs, default=0)):
            first |= moved
            rows.append(self._fill_rightwards(self._pop_first() ^ moved))
        self._replace(0, first)
        return sorted([*rows, *range(first.bit_count() + 1, before.bit_count() + 1)])

    def _add_strip(self, rows: Sequence[int]) -> None:
        """Undo :meth:`_take_strip`."""
        first = self._pop_first()
        height = first.bit_count()
        for row in rows:
            if row <= height:  # a lower cell is in the first column, and f_0 makes it
                second = self._open_leftwards(row)
                moved = lowering_bit(first, second)
                first ^= moved
                self._replace(0, second | moved)
        for _ in range(len(rows) // 2):
            first |= pair_bits(first, self._n)[0]
        self._replace(0, first)


def filling_of_columns(columns: Columns) -> Rows:
    r"""
    Return the entries in each row of the Sundaram tableau of a symplectic LR tableau, in linear time.

    Each time that `e_0` has applied as often as it can, the shape has lost a
    vertical strip. Its cells get the entries `1, 2, \ldots` from the top.

    EXAMPLES::

        sage: from sage_so3.algorithms.insertion.symplectic import filling_of_columns
        sage: filling_of_columns(((1, 2, 3), (1, 2)))
        ((1, 1), (2, 2))
    """
    masks = masks_of_columns(columns)
    tableau = SymplecticTableau(masks, len(columns))
    filling: list[list[int]] = [[] for _ in range(masks[0].bit_count() if masks else 0)]
    while strip := tableau._take_strip():
        for entry, row in enumerate(strip, 1):
            filling[row - 1].append(entry)
    return tuple(tuple(reversed(row)) for row in filling)


def columns_of_filling(filling: Rows, shape: Shape, n: int) -> Columns:
    r"""
    Return the symplectic LR tableau of a Sundaram tableau, by operators `f_i` from `H(\mu)`, in linear time.

    EXAMPLES::

        sage: from sage_so3.algorithms.insertion.symplectic import columns_of_filling
        sage: columns_of_filling(((1, 1), (2, 2)), (1,), 2r)
        ((1, 2, 3), (1, 2))
    """
    rows_of_entry: list[list[int]] = [[] for _ in filling]  # each from right to left
    for row, entries in enumerate(filling, 1):
        for entry in entries:
            rows_of_entry[entry - 1].append(row)
    tableau = SymplecticTableau(masks_of_columns(SymplecticTableau.chosen_columns(shape, n)), n)
    for strip in reversed(transposed(rows_of_entry)):
        tableau._add_strip(strip)
    return columns_of_masks(tableau.masks(), n)
