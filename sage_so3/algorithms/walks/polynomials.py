r"""
Generating polynomials of the descents of walks, by the transfer matrix on a shape and a last letter
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from itertools import accumulate
from math import isqrt, log2

from sage.rings.integer import Integer

from ... import limits
from ...progress import tracked
from ..data import Shape
from .descents import START
from .packing import unpacked, width_for
from .step_sets import StepSet
from .table import shapes_by_step


def check_size(steps: StepSet, powers: Sequence[int], target: Shape | None) -> None:
    r"""
    Refuse the work of :func:`descent_sum` if it would need too much memory.

    EXAMPLES::

        sage: from sage_so3 import RiordanPaths
        sage: RiordanPaths(2000).major_index_polynomial()
        Traceback (most recent call last):
        ...
        ValueError: the size in bytes of the polynomials for SO(3) and the length 2000 is ...
    """
    length = len(powers)
    letters = min(steps.n, 2 * isqrt(2 * length) + 2)
    shapes = shapes_by_step(steps, length, target)[::-1]
    width = length * log2(letters) / 8 + 1
    size = max(
        count * (100 + degree * width) for count, degree in zip(shapes, accumulate(powers, initial=1), strict=True)
    )
    what = f"the size in bytes of the polynomials for {steps.name} and the length {length}"
    limits.check("MAX_TABLE_BYTES", size * letters / (1 if steps.may_pause else 2), what)


def descent_sum(
    steps: StepSet, powers: Sequence[int], forced: Sequence[bool | None], target: Shape | None, count: int
) -> list[int]:
    r"""
    Return the coefficients of the sum over walks in which a descent at `p` gives the factor ``x^powers[p]``.

    ``forced[p]`` says whether `p` must be a descent, or is ``None``. There are ``count`` such walks to ``target``.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.polynomials import descent_sum
        sage: from sage_so3.groups import group_named
        sage: descent_sum(group_named("SO(5)")._steps, [1r] * 6, [None] * 6, (), 15r)[:5]
        [1, 3, 7, 3, 1]
    """
    width, length = width_for(count), len(powers)
    layer: dict[Shape, dict[int, Integer]] = {START[0]: {START[1]: Integer(1)}} if count else {}
    for position in tracked(range(length), length, "steps"):
        following: dict[Shape, dict[int, Integer]] = defaultdict(dict)
        while layer:
            shape, values = layer.popitem()
            moves = steps.moves_towards(shape, length - position, target)
            descending = [{last for last in values if steps.descends(last, shape, letter)} for letter, _ in moves]
            # The sets of last letters that descend are nested, or nearly, so their sums share most terms.
            summed: set[int] = set()
            total, down = sum(values.values()), Integer(0)
            for lasts, (letter, reached) in sorted(zip(descending, moves, strict=True), key=lambda item: len(item[0])):
                if not summed <= lasts:
                    summed, down = set(), Integer(0)
                down, summed = sum(map(values.__getitem__, lasts - summed), down), lasts
                value = 0 if forced[position] else total - down if lasts else total
                if lasts and forced[position] is not False:
                    value += down << 8 * width * powers[position]
                if value:
                    following[reached][letter] = value
        layer = following
    return unpacked(sum(sum(values.values()) for values in layer.values()), width)
