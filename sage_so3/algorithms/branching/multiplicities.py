r"""
The numbers of LR tableaux of one `GL(n)` shape
"""

from __future__ import annotations

from ...limits import MAX_BRANCHING_WIDTH
from ..data import Shape, three_rows
from ..paper.strips import second_row_gains
from ..walks.labels import shape_of_label
from .littlewood import orthogonal_multiplicities


def multiplicities(gl_shape: Shape, n: int) -> dict[Shape, int]:
    r"""
    Return the number of LR tableaux for each orthogonal shape that has any, smallest shape first.

    EXAMPLES::

        sage: from sage_so3.algorithms.branching.multiplicities import multiplicities
        sage: multiplicities((2, 1), 3), multiplicities((2, 1), 4)
        ({(1,): 1, (2,): 1}, {(1,): 1, (2, 1): 1})
    """
    if gl_shape and gl_shape[0] > MAX_BRANCHING_WIDTH:
        raise ValueError(
            f"the first row {gl_shape[0]} is above the limit of {MAX_BRANCHING_WIDTH} "
            "for branching to every shape at once"
        )
    if n == 3:
        rows = three_rows(gl_shape)
        counts = (len(second_row_gains(rows, m)) for m in range(rows[0] - rows[2] + 1))
        return {(m,) if m else (): count for m, count in enumerate(counts) if count}
    by_shape = {shape_of_label(label, n): count for label, count in orthogonal_multiplicities(gl_shape, n).items()}
    return {shape: by_shape[shape] for shape in sorted(by_shape, key=lambda shape: (sum(shape), shape))}
