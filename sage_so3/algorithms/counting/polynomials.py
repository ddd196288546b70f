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
from ..walks.descents import START
from ..walks.step_sets import StepSet
from .interrupts import interrupts_between_operations
from .packing import unpacked, width_for
from .table import bits_of_counts, shapes_by_step

# What CPython spends on one integer in a dictionary, without its digits.
_BYTES_PER_POLYNOMIAL = 100


def check_size(steps: StepSet, powers: Sequence[int], target: Shape | None) -> None:
    """Refuse the work of :func:`descent_sum` if it would need too much memory."""
    length = len(powers)
    letters = min(steps.n, 2 * isqrt(2 * length) + 2)
    shapes = shapes_by_step(steps, length, target)[::-1]
    width = min(length * log2(letters), bits_of_counts(steps, length, target)) / 8 + 1
    degrees = list(accumulate(powers, initial=1))
    if target is not None:  # a descent has a step beside it that does not lengthen row 1 for good
        degrees = [min(degree, 1 + 2 * (length - abs(sum(target[:1]))) * max(powers, default=0)) for degree in degrees]
    size = max(count * (_BYTES_PER_POLYNOMIAL + degree * width) for count, degree in zip(shapes, degrees, strict=True))
    what = f"the size in bytes of the polynomials for {steps.name} and the length {length}"
    limits.check("MAX_TABLE_BYTES", size * letters / (1 if steps.may_pause else 2), what)


@interrupts_between_operations()
def descent_sum(
    steps: StepSet, powers: Sequence[int], forced: Sequence[bool | None], target: Shape | None, count: int
) -> list[int]:
    r"""
    Return the coefficients of the sum over walks in which a descent at `p` gives the factor ``x^powers[p]``.

    ``forced[p]`` says whether `p` must be a descent, or is ``None``. There are ``count`` such walks to ``target``.
    """
    width, length = width_for(count), len(powers)
    layer: dict[Shape, dict[int, Integer]] = {START[0]: {START[1]: Integer(1)}} if count else {}
    for position in tracked(range(length), length, "steps"):
        following: dict[Shape, dict[int, Integer]] = defaultdict(dict)
        while layer:
            shape, values = layer.popitem()
            moves = steps.moves_towards(shape, length - position, target)
            descending = [{last for last in values if steps.descends(last, shape, letter)} for letter, _ in moves]
            # `down` sums the walks whose last letter descends before the next. The sets of those last letters
            # mostly contain each other, so take them by size, and add only the new ones to the sum.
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
