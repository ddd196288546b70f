r"""
Algorithm 1: from a pair to the enlarged tableau
"""

from __future__ import annotations

from collections import Counter

from ..data import Columns, Rows, nonempty_rows
from ..observer import Detail, Observer


def enlarge(rows: Rows, columns: Columns, m: int, observer: Observer | None = None) -> Rows:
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

    def report(kind: str, text: str, before: list[int]) -> None:
        if observer:
            lines = tuple((*range(1, size + 1), *"x" * count) for size, count in zip(numbers, crosses, strict=True))
            new = tuple((0, row, numbers[row] + x) for row in range(3) for x in range(before[row], crosses[row]))
            observer(Detail(kind, "Algorithm 1 " + text, (lines,), marked=new))

    for from_right, column in enumerate(reversed(columns)):
        for letter in column:
            row = occurrences[letter]
            occurrences[letter] += 1
            numbers[row] += 1
            if row != from_right:
                crosses[row + 1] += 1

    moved = "puts the i-th copy of each entry of L, from the right, into row i. For each copy that was not in column i"
    report("rotate", moved + " from the right, the next row gets an x", [0, 0, 0])

    # Add x's to row 3 until there are m.
    before = crosses.copy()
    crosses[2] += m - sum(crosses)
    report("fill row 3", f"fills row 3 up, so that the number of x's is {m}", before)

    # Adjust parity: of the two rows whose parity is not that of the total, the lower gives a cell.
    total = sum(numbers) + m
    wrong = [row for row in range(3) if (numbers[row] + crosses[row]) % 2 != total % 2]
    if wrong:
        upper, lower = wrong
        crosses[lower] -= 1
        before = crosses.copy()
        crosses[upper] += 1
        report(
            "adjust parity",
            f"moves an x from row {lower + 1} to row {upper + 1}, so that all rows have one parity",
            before,
        )

    # Fill the places of the x's from left to right, that is from the bottom row up.
    enlarged = [list(row) for row in (*rows, (), (), ())[:3]]
    entry = sum(numbers) + 1
    for row in (2, 1, 0):
        enlarged[row] += range(entry, entry + crosses[row])
        entry += crosses[row]
    return nonempty_rows(enlarged)
