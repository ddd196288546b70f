r"""
Algorithm 2: from the enlarged tableau to a pair
"""

from __future__ import annotations

from ..data import Columns, Rows, nonempty_rows
from .four_cases import classify


def shrink(enlarged: Rows, m: int) -> tuple[Rows, Columns]:
    r"""
    Return the pair `(Q, L)` that the ``m`` largest entries of ``enlarged`` encode.

    EXAMPLES:

    The paper's running example::

        sage: from sage_so3.algorithms.paper.shrink import shrink
        sage: shrink(((1, 2, 6, 9, 11), (3, 5, 8), (4, 7, 10)), 2)
        (((1, 2, 6, 9), (3, 5, 8), (4, 7)), ((1, 2, 3, 4), (1, 2), (1, 2, 3)))
    """
    # Delete the m largest entries to obtain Q; the cells of L in their places are x's.
    size = sum(map(len, enlarged)) - m
    padded = (*enlarged, (), (), ())[:3]
    rows = [[entry for entry in row if entry <= size] for row in padded]

    # Rotate L: rows 3, 2, 1 become the columns from left to right.
    unmarked = [list(range(1, len(rows[row]) + 1)) for row in (2, 1, 0)]
    crosses = [len(padded[row]) - len(rows[row]) for row in (2, 1, 0)]

    # Mark elements for the tail.
    marked = []
    for column in range(3):
        if crosses[column] % 2:
            marked.append((unmarked[column] or unmarked[column + 1]).pop())
            crosses[column] -= 1
        marked += [unmarked[column + 1].pop() for _ in range(crosses[column])]

    # Shift the marked cells to the leftmost column.
    left, middle, right = tuple(sorted(unmarked[0] + marked)), tuple(unmarked[1]), tuple(unmarked[2])
    columns: Columns = (left, middle, right)
    if len(middle) % 2 and m:
        columns = _fix_parity(columns, m)
    return nonempty_rows(rows), columns


def _fix_parity(columns: Columns, m: int) -> Columns:
    """Move the smallest entry that can change between the two columns and leave an LR tableau."""
    left, middle = set(columns[0]), set(columns[1])
    candidates = (
        (tuple(sorted(left ^ {entry})), tuple(sorted(middle ^ {entry})), columns[2]) for entry in sorted(left ^ middle)
    )
    return next(moved for moved in candidates if (found := classify(moved)) and found[1] == m)
