r"""
Algorithm 1: from a pair to the enlarged tableau
"""

from __future__ import annotations

from collections import Counter

from ..data import Columns, Rows, nonempty_rows


def enlarge(rows: Rows, columns: Columns, m: int) -> Rows:
    r"""
    Return `Q` with ``m`` cells added as the LR tableau directs, so that its rows have one parity.

    EXAMPLES:

    The paper's example of Case 3::

        sage: from sage_so3.algorithms.paper.enlarge import enlarge
        sage: enlarge(((1, 4, 5, 6, 7), (2,), (3,)), ((1, 5), (1, 4), (1, 2, 3)), 2)
        ((1, 4, 5, 6, 7), (2, 8, 9), (3,))
    """
    # Rotate L and shift its cells: the i-th occurrence of a letter from the right lands in row i.
    # Add an x one row below each cell that was not in column i from the right.
    numbers, crosses = [0, 0, 0], [0, 0, 0]
    occurrences: Counter[int] = Counter()
    for from_right, column in enumerate(reversed(columns)):
        for letter in column:
            row = occurrences[letter]
            occurrences[letter] += 1
            numbers[row] += 1
            if row != from_right:
                crosses[row + 1] += 1

    # Add x's to row 3 until there are m.
    crosses[2] += m - sum(crosses)

    # Adjust parity: of the two rows whose parity is not that of the total, the lower gives a cell.
    total = sum(numbers) + m
    wrong = [row for row in range(3) if (numbers[row] + crosses[row]) % 2 != total % 2]
    if wrong:
        upper, lower = wrong
        crosses[lower] -= 1
        crosses[upper] += 1

    # Fill the places of the x's from left to right, that is from the bottom row up.
    enlarged = [list(row) for row in (*rows, (), (), ())[:3]]
    entry = sum(numbers) + 1
    for row in (2, 1, 0):
        enlarged[row] += range(entry, entry + crosses[row])
        entry += crosses[row]
    return nonempty_rows(enlarged)
