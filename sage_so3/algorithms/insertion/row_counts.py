r"""
Plain RSK in constant time for each letter, on a tableau stored by how often each row holds each entry
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable
from itertools import zip_longest


class RowCounts:
    r"""
    A semistandard tableau over ``n`` letters, given by the masks of its columns.

    The letter `x` is bit `n - x`, so a lower bit is a larger entry. Rows are counted from 1.

    EXAMPLES:

    The word 2, 3, 1 over three letters has the columns `\{1, 2\}` and `\{3\}`::

        sage: from sage_so3.algorithms.insertion.row_counts import RowCounts
        sage: P = RowCounts([], 3r)
        sage: [P.insert(bit) for bit in (2r, 1r, 4r)], P.masks()
        ([1, 1, 2], [6, 1])
    """

    def __init__(self, masks: Iterable[int], n: int) -> None:
        self._counts: list[dict[int, int]] = [defaultdict(int) for _ in range(n)]
        self._present = [0] * n  # for each row, the bits whose count is positive
        for mask, times in Counter(masks).items():
            for row in range(mask.bit_count()):
                bit = 1 << mask.bit_length() - 1
                self._counts[row][bit] += times
                self._present[row] |= bit
                mask ^= bit

    def masks(self) -> list[int]:
        r"""
        Return the columns from left to right.

        EXAMPLES::

            sage: from sage_so3.algorithms.insertion.row_counts import RowCounts
            sage: RowCounts([6r, 6r, 1r], 3r).masks()
            [6, 6, 1]
        """
        rows = [sorted(Counter(counts).elements(), reverse=True) for counts in self._counts if counts]
        return list(map(sum, zip_longest(*rows, fillvalue=0)))

    def insert(self, bit: int) -> int:
        r"""
        Row-insert an entry, and return the row that grows.

        EXAMPLES::

            sage: from sage_so3.algorithms.insertion.row_counts import RowCounts
            sage: RowCounts([3r], 3r).insert(4r)
            3
        """
        present, row = self._present, 0
        while True:
            counts = self._counts[row]
            counts[bit] += 1
            present[row] |= bit
            larger = present[row] & (bit - 1)
            if not larger:
                return row + 1
            bit = 1 << larger.bit_length() - 1
            counts[bit] -= 1
            if not counts[bit]:
                present[row] ^= bit
            row += 1

    def eject(self, row: int) -> int:
        r"""
        Undo the insertion that ended in ``row``, and return the entry.

        EXAMPLES::

            sage: from sage_so3.algorithms.insertion.row_counts import RowCounts
            sage: P = RowCounts([7r], 3r)
            sage: P.eject(3r), P.masks()
            (4, [3])
        """
        present, bit = self._present, 0
        for index in range(row - 1, -1, -1):
            counts, smaller = self._counts[index], present[index]
            if bit:
                smaller &= -2 * bit
                counts[bit] += 1
                present[index] |= bit
            bit = smaller & -smaller
            counts[bit] -= 1
            if not counts[bit]:
                present[index] ^= bit
        return bit
