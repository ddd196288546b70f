r"""
Algorithm 2: from the enlarged tableau to a pair
"""

from __future__ import annotations

from ..data import Columns, Rows, nonempty_rows
from ..observer import Detail, Observer
from .four_cases import classify


def shrink(enlarged: Rows, m: int, observer: Observer | None = None) -> tuple[Rows, Columns]:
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

    lines = tuple((*numbers, *"x" * count) for numbers, count in zip(unmarked, crosses, strict=True))[::-1]
    if observer:
        text = (
            f"Algorithm 2 deletes the entries above {size} to get Q. A second tableau counts along each row, with "
            "an x for each deleted cell"
        )
        observer(Detail("cross out", text, (nonempty_rows(rows), lines), ("Q", "")))

    # Mark elements for the tail.
    marked = []
    for column in range(3):
        if crosses[column] % 2:
            marked.append((unmarked[column] or unmarked[column + 1]).pop())
            crosses[column] -= 1
        marked += [unmarked[column + 1].pop() for _ in range(crosses[column])]

    if observer:
        ends = zip(lines, reversed(unmarked), strict=True)
        cells = tuple(
            (0, i, j) for i, (line, kept) in enumerate(ends) for j in range(len(kept), len(line)) if line[j] != "x"
        )
        text = (
            "Algorithm 2 goes up the rows. If a row has an odd number of x's, one marks the last free number of "
            "that row, or else of the row above. Each other x marks the last free number of the row above"
        )
        observer(Detail("mark", text, (lines,), marked=cells))

    # Shift the marked cells to the leftmost column.
    left, middle, right = tuple(sorted(unmarked[0] + marked)), tuple(unmarked[1]), tuple(unmarked[2])
    columns: Columns = (left, middle, right)
    if observer:
        text = (
            "Algorithm 2 turns rows 3, 2, 1 into columns from left to right, and moves the marked numbers to the "
            "left one"
        )
        observer(Detail("shift", text, columns=columns))
    if len(middle) % 2 and m:
        columns = _fix_parity(columns, m)
        if observer:
            [entry] = set(middle) ^ set(columns[1])
            text = (
                f"The middle column is odd, so Algorithm 2 moves {entry} between the left two columns: the least "
                "entry that leaves an LR tableau"
            )
            observer(Detail("fix parity", text, columns=columns))
    return nonempty_rows(rows), columns


def _fix_parity(columns: Columns, m: int) -> Columns:
    """Move the smallest entry that can change between the two columns and leave an LR tableau."""
    left, middle = set(columns[0]), set(columns[1])
    candidates = (
        (tuple(sorted(left ^ {entry})), tuple(sorted(middle ^ {entry})), columns[2]) for entry in sorted(left ^ middle)
    )
    return next(moved for moved in candidates if (found := classify(moved)) and found[1] == m)
