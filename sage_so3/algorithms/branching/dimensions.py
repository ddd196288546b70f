r"""
Weyl's dimension formula, fast enough for rank 1000
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import zip_longest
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
    """Return the dimension for the type ``letter``, ``'C'`` or ``'D'``, and twice a highest weight."""
    rank = len(doubled_weight)
    rho = [2 * (rank - place - (letter == "D")) for place in range(rank)]
    shifted = [abs(part + shift) for part, shift in zip(doubled_weight, rho, strict=True)]
    exponents = _root_values(letter, shifted, shifted[0]) - _root_values(letter, rho, shifted[0])
    powers = [(value, exponent) for value, exponent in enumerate(exponents.tolist()) if exponent]
    above: int = prod(value**exponent for value, exponent in powers if exponent > 0)
    below: int = prod(value**-exponent for value, exponent in powers if exponent < 0)
    return above // below


def classical_dimension(letter: str, k: int, shape: Sequence[int]) -> int:
    """Return the dimension for the type B, C or D of rank ``k``; this suits few rows, of any length."""
    rho = [2 * (k - i) - {"B": 1, "C": 0, "D": 2}[letter] for i in range(k)]  # doubled, to stay an integer
    shifted = [2 * abs(part) + shift for part, shift in zip_longest(shape, rho, fillvalue=0)]

    def product(values: list[int]) -> int:  # over the positive roots that see a nonempty row
        long = prod(prod(values[i] ** 2 - other**2 for other in values[i + 1 :]) for i in range(len(shape)))
        return long if letter == "D" else long * prod(values[: len(shape)])

    return product(shifted) // product(rho)
