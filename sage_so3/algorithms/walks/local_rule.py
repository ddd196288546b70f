r"""
The local rule of the cactus action on three consecutive shapes, after van Leeuwen [vL1998]_
"""

from __future__ import annotations

from itertools import zip_longest

from ..data import Shape
from .step_sets import StepSet


def local_rule(steps: StepSet, before: Shape, shape: Shape, after: Shape) -> Shape:
    r"""
    Return the shape that takes the place of ``shape``, for `Sp(n)` or `SO(n)`.

    It is the dominant weight in the orbit of ``before + after - shape``, unless
    that needs a step 0 that is not allowed.
    """
    weight = [a + c - b for a, b, c in zip_longest(before, shape, after, fillvalue=0)]
    parts = sorted(filter(None, map(abs, weight)), reverse=True)
    if len(parts) < steps.rank:
        return shape if tuple(parts) in (before, after) else tuple(parts)
    if steps.has_signs and sum(x < 0 for x in weight) % 2:
        parts[-1] *= -1
    return tuple(parts)
