r"""
Concatenation of standard tableaux

A closed walk can be followed by any walk. For a classical group the second tableau is then glued to the right of the
first, row by row. [Jag2018]_ proves this for two closed walks of `SO(3)`.
"""

from __future__ import annotations

from itertools import zip_longest
from typing import Any

from sage.combinat.tableau import StandardTableau

from ..base.sage_objects import to_standard_tableau
from ..reading.tableaux import read_standard_rows


def concatenate_tableaux(Q1: Any, Q2: Any) -> StandardTableau:
    r"""
    Return ``Q1`` with the rows of ``Q2`` appended to its rows, raised by the size of ``Q1``.

    For a classical group, but not for `G_2`, this is the `Q` of a closed walk followed by another walk.

    EXAMPLES::

        sage: from sage_so3 import concatenate_tableaux
        sage: concatenate_tableaux([[1], [2], [3]], [[1, 2], [3, 4]]).pp()
          1  4  5
          2  6  7
          3
    """
    left, right = read_standard_rows(Q1, name="Q1"), read_standard_rows(Q2, name="Q2")
    size = sum(map(len, left))
    rows = zip_longest(left, right, fillvalue=())
    return to_standard_tableau(tuple((*start, *(entry + size for entry in end)) for start, end in rows))
