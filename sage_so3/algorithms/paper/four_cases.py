r"""
The paper's explicit description of the LR tableaux for `n = 3`

Line `j` of an LR tableau holds `1, \ldots, \lambda_j`. The right column starts
line 1 and the middle column line 2. What is left of both, and line 3, lies in
the left column; only in Case 3 does line 1 pass through the middle column.
So `\lambda` and the lengths `b` and `c` of those two columns fix the tableau.
"""

from __future__ import annotations

from ..data import Columns, Triple, conjugate, letter_counts, three_rows


def columns_with_lengths(shape: Triple, b: int, c: int) -> Columns:
    r"""
    Return the columns for the shape `\lambda` whose middle and right one have lengths ``b`` and ``c``.

    EXAMPLES::

        sage: from sage_so3.algorithms.paper.four_cases import columns_with_lengths
        sage: columns_with_lengths((4, 3, 2), 2, 3)
        ((1, 2, 3, 4), (1, 2), (1, 2, 3))
        sage: columns_with_lengths((5, 1, 1), 2, 3)
        ((1, 5), (1, 4), (1, 2, 3))
    """
    first, second, third = shape
    line = tuple(range(1, first + 1))
    if b > second:
        return line[:third] + line[c + 1 :], line[:second] + line[c : c + 1], line[:c]
    return line[:third] + line[b:second] + line[c:], line[:b], line[:c]


def case_and_tail(shape: Triple, b: int, c: int) -> tuple[int, int] | None:
    r"""
    Return the case and the tail length of :func:`columns_with_lengths`, or ``None`` if no case fits.

    EXAMPLES::

        sage: from sage_so3.algorithms.paper.four_cases import case_and_tail
        sage: case_and_tail((4, 3, 2), 2, 3), case_and_tail((5, 1, 1), 2, 3)
        ((2, 2), (3, 2))
        sage: case_and_tail((4, 3, 2), 3, 3) is None
        True
    """
    first, second, third = shape
    if not second <= c <= first:
        return None
    if b % 2:
        return (4, 0) if (b, c) == (second, first) and c % 2 and third % 2 else None
    residuum = third % 2
    tail = (first - c) + (second - b) + residuum
    if b == second + 1:
        return (3, tail) if c % 2 and residuum and tail else None
    if not third <= b <= second:
        return None
    if c % 2 == 0:
        return 1, tail
    return (2, tail) if first < c + tail else None


def classify(columns: Columns) -> tuple[int, int] | None:
    r"""
    Return the case and the tail length of three columns, or ``None`` if they are no LR tableau.

    EXAMPLES::

        sage: from sage_so3.algorithms.paper.four_cases import classify
        sage: classify(((3, 4), (1, 2), (1, 2)))
        (1, 2)
        sage: classify(((1, 2), (3, 4), (1, 2))) is None
        True
    """
    counts = letter_counts(columns)
    if counts != sorted(counts, reverse=True):
        return None
    shape, b, c = three_rows(conjugate(counts)), len(columns[1]), len(columns[2])
    return case_and_tail(shape, b, c) if columns == columns_with_lengths(shape, b, c) else None
