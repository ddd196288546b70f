r"""
Algorithms 1 and 2 in closed form

Algorithm 1 adds a *strip* to `Q`: row `j` gains `x_j` cells. The strips of the
LR tableaux for `\lambda` and `\mu = (m)` are the `x` of sum `m` with
`x_1 \le 1`, `x_2 \le \lambda_1 - \lambda_2` and `x_3 \le \lambda_2 - \lambda_3`
that give all three rows the same parity.
"""

from __future__ import annotations

from ..data import Columns, Triple
from .four_cases import columns_with_lengths


def second_row_gains(shape: Triple, m: int) -> range:
    r"""
    Return the values of `x_2` in the strips of size ``m``, one for each LR tableau.

    EXAMPLES::

        sage: from sage_so3.algorithms.paper.strips import second_row_gains
        sage: [len(second_row_gains((8, 5, 3), m)) for m in range(7)]
        [0, 1, 1, 2, 1, 1, 0]
    """
    first, second, third = shape
    below = m - (m + second + third) % 2
    least = max(0, below - (second - third))
    return range(least + (least + m + first + third) % 2, min(first - second, below) + 1, 2)


def complete_strip(shape: Triple, m: int, second_gain: int) -> Triple:
    r"""
    Return the strip of size ``m`` with the given `x_2`.

    EXAMPLES::

        sage: from sage_so3.algorithms.paper.strips import complete_strip
        sage: complete_strip((4, 3, 2), 2, 0)
        (1, 0, 1)
    """
    first_gain = (m + shape[1] + shape[2]) % 2
    return first_gain, second_gain, m - first_gain - second_gain


def strip_of_columns(shape: Triple, m: int, columns: Columns) -> Triple:
    r"""
    Return the strip of an LR tableau.

    EXAMPLES::

        sage: from sage_so3.algorithms.paper.strips import strip_of_columns
        sage: strip_of_columns((5, 1, 1), 2, ((1, 5), (1, 4), (1, 2, 3)))
        (0, 2, 0)
    """
    c = len(columns[2])
    # Row 2 gains a cell for each letter of line 1 outside the right column, up to parity.
    return complete_strip(shape, m, (shape[0] - c) // 2 * 2 + (shape[1] + c) % 2)


def columns_of_strip(shape: Triple, strip: Triple) -> Columns:
    r"""
    Return the LR tableau of a strip.

    EXAMPLES::

        sage: from sage_so3.algorithms.paper.strips import columns_of_strip
        sage: columns_of_strip((4, 2, 0), (0, 0, 2)), columns_of_strip((4, 2, 0), (0, 2, 0))
        (((1, 2), (), (1, 2, 3, 4)), ((3, 4), (1, 2), (1, 2)))
    """
    first, second, third = shape
    m = sum(strip)
    from_first_line = strip[1] // 2 * 2 + strip[0]
    from_second_line = m - from_first_line - third % 2 if m else 0  # -1 in Case 3
    return columns_with_lengths(shape, second - from_second_line, first - from_first_line)
