r"""
The plain data that the algorithms exchange
"""

from __future__ import annotations

from collections.abc import Sequence

#: A partition, without trailing zeros.
Shape = tuple[int, ...]
#: A walk on partitions: ``i`` adds a cell to row ``i``, ``-i`` removes one, ``0`` stays.
Word = tuple[int, ...]
#: The nonempty rows of a standard tableau, top to bottom.
Rows = tuple[tuple[int, ...], ...]
#: The columns of a crystal element, left to right, each increasing.
Columns = tuple[tuple[int, ...], ...]
#: Three row lengths, or the cells that three rows gain, zeros included.
Triple = tuple[int, int, int]


def conjugate(shape: Sequence[int]) -> Shape:
    r"""
    Return the conjugate partition, in time linear in the rows and columns.

    EXAMPLES::

        sage: from sage_so3.algorithms.data import conjugate
        sage: conjugate((4, 3, 0))
        (2, 2, 2, 1)
    """
    heights: list[int] = []
    for height in range(len(shape), 0, -1):
        heights += [height] * (shape[height - 1] - len(heights))
    return tuple(heights)


def three_rows(shape: Sequence[int]) -> Triple:
    r"""
    Return ``shape`` padded with zeros to three parts.

    EXAMPLES::

        sage: from sage_so3.algorithms.data import three_rows
        sage: three_rows((4,))
        (4, 0, 0)
    """
    first, second, third = (*shape, 0, 0, 0)[:3]
    return first, second, third


def letter_counts(columns: Columns) -> list[int]:
    r"""
    Return how often each of the letters `1, 2, \ldots` occurs in ``columns``.

    EXAMPLES::

        sage: from sage_so3.algorithms.data import letter_counts
        sage: letter_counts(((1, 4), (), (1, 2)))
        [2, 1, 0, 1]
    """
    counts = [0] * max((column[-1] for column in columns if column), default=0)
    for column in columns:
        for letter in column:
            counts[letter - 1] += 1
    return counts


def rows_by_entry(rows: Rows) -> list[int]:
    r"""
    Return the row of each entry of a standard tableau; the top row is 1.

    EXAMPLES::

        sage: from sage_so3.algorithms.data import rows_by_entry
        sage: rows_by_entry(((1, 3), (2, 5), (4,)))
        [1, 2, 1, 3, 2]
    """
    row_of = [1] * (sum(map(len, rows)) + 1)
    for index, row in enumerate(rows[1:], 2):
        for entry in row:
            row_of[entry] = index
    del row_of[0]
    return row_of


def nonempty_rows(rows: Sequence[Sequence[int]]) -> Rows:
    r"""
    Return the nonempty ones of ``rows`` as tuples.

    EXAMPLES::

        sage: from sage_so3.algorithms.data import nonempty_rows
        sage: nonempty_rows([[1, 3], [2], []])
        ((1, 3), (2,))
    """
    return tuple([tuple(row) for row in rows if row])
