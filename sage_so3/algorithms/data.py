r"""
The plain data that the algorithms exchange
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, TypeVar

_Entry = TypeVar("_Entry")

#: A partition without trailing zeros; for `SO(2k)`, part `k` may be negative.
Shape = tuple[int, ...]
#: A walk on partitions: ``i`` adds a cell to row ``i``, ``-i`` removes one, ``0`` stays.
Word = tuple[int, ...]
#: The nonempty rows of a standard tableau, top to bottom.
Rows = tuple[tuple[int, ...], ...]
#: The columns of a crystal element, left to right, each increasing.
Columns = tuple[tuple[int, ...], ...]
#: Three row lengths, or the cells that three rows gain, zeros included.
Triple = tuple[int, int, int]


class LRData(NamedTuple):
    r"""
    An LR tableau with its shapes `\lambda` and `\mu`.

    For `SO(3)`, ``strip`` may hold what Algorithm 1 makes of it. Where
    the tableaux have no columns, ``number`` tells them apart.

    EXAMPLES::

        sage: from sage_so3 import VacillatingTableau
        sage: VacillatingTableau("UH").to_tableau_pair()[1]._data
        LRData(columns=((1,), (), (1,)), gl_shape=(1, 1), shape=(1,), strip=(0, 0, 1), number=0)
    """

    columns: Columns
    gl_shape: Shape
    shape: Shape
    strip: Triple | None = None
    number: int = 0

    @property
    def sign(self) -> int:
        r"""
        The number -1 if the shape ends in a negative part, else 1.

        EXAMPLES::

            sage: from sage_so3.algorithms.data import LRData
            sage: LRData(((1,), ()), (1,), (-1,)).sign
            -1
        """
        return -1 if self.shape and self.shape[-1] < 0 else 1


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


def transposed(lines: Sequence[Sequence[_Entry]]) -> list[list[_Entry]]:
    r"""
    Return the rows of columns, or the columns of rows, whose lengths decrease weakly.

    EXAMPLES::

        sage: from sage_so3.algorithms.data import transposed
        sage: transposed([[1, 2, 4], [3]])
        [[1, 3], [2], [4]]
    """
    crossing: list[list[_Entry]] = [[] for _ in range(max(map(len, lines), default=0))]
    for line in lines:
        for other, entry in zip(crossing, line, strict=False):
            other.append(entry)
    return crossing
