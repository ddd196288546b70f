r"""
Weyl's dimension formula, fast enough for rank 1000
"""

from __future__ import annotations

from collections.abc import Sequence
from math import prod

import numpy
import numpy.typing


def _root_values(letter: str, coordinates: Sequence[int], top: int) -> numpy.typing.NDArray[numpy.int64]:
    """Return how many positive roots take each value up to ``2 * top`` on distinct nonnegative coordinates."""
    present = numpy.zeros(top + 1)
    present[list(coordinates)] = 1
    counts = numpy.zeros(2 * top + 1)
    counts[1 : top + 1] = numpy.correlate(present, present, "full")[top + 1 :]  # e_i - e_j
    sums = numpy.convolve(present, present)
    sums[::2] += present if letter == "C" else -present  # each e_i + e_j is there twice, and 2 e_i once
    return (counts + sums / 2).astype(numpy.int64)


def weyl_dimension(letter: str, doubled_weight: Sequence[int]) -> int:
    r"""
    Return the dimension for the type ``letter``, ``'C'`` or ``'D'``, and twice a highest weight.

    EXAMPLES::

        sage: from sage_so3.algorithms.branching.dimensions import weyl_dimension
        sage: weyl_dimension("D", [1r, 1r, -1r]), weyl_dimension("C", [2r, 2r])
        (4, 5)
    """
    rank = len(doubled_weight)
    rho = [2 * (rank - place - (letter == "D")) for place in range(rank)]
    shifted = [abs(part + shift) for part, shift in zip(doubled_weight, rho, strict=True)]
    exponents = _root_values(letter, shifted, shifted[0]) - _root_values(letter, rho, shifted[0])
    powers = [(value, exponent) for value, exponent in enumerate(exponents.tolist()) if exponent]
    above: int = prod(value**exponent for value, exponent in powers if exponent > 0)
    below: int = prod(value**-exponent for value, exponent in powers if exponent < 0)
    return above // below
