r"""
Drawing partitions in proportion to their numbers of standard tableaux

The *coordinates* of a partition `\lambda`, padded to `p` parts, are `\ell_i = \lambda_i + p - i`. It has
`|\lambda|! \prod_{i<j} (\ell_i - \ell_j) / \prod_i \ell_i!` standard tableaux.
Such a weight is a product of rational factors
that are at most 1, so coins that compare random integers can accept a proposal with just that probability.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from fractions import Fraction
from itertools import combinations
from math import isqrt, log2, log10, perm, prod
from random import Random
from typing import TypeVar

from ... import limits
from ...progress import tracked

_Result = TypeVar("_Result")
_PATIENCE = 30  # times the limit on the mean, which is only estimated
_REMEDY = "raise sage_so3.limits.MAX_SAMPLING_TRIALS to allow it"


class RefusedError(Exception):
    r"""
    The end of a trial that has failed.

    EXAMPLES::

        sage: from sage_so3.algorithms.random_walks.coordinates import RefusedError, require
        sage: try:
        ....:     require(1 > 2)
        ....: except RefusedError:
        ....:     print("again")
        again
    """


def require(condition: bool) -> None:
    r"""
    End the present trial unless ``condition`` holds.

    EXAMPLES::

        sage: from sage_so3.algorithms.random_walks.coordinates import require
        sage: require(1 < 2)
    """
    if not condition:
        raise RefusedError


def check_trials(log_mean: float, cause: str) -> None:
    r"""
    Refuse to draw a walk if that takes too many trials, about ``2^log_mean`` of them.

    EXAMPLES::

        sage: from sage_so3 import HighestWeightWords
        sage: HighestWeightWords('Sp(4)', 10^4, [2000]).random_element()
        Traceback (most recent call last):
        ...
        ValueError: the set is too large for a table, and the shape is so wide that a draw takes about 10^175 trials,
        above the limit of 1000000; raise sage_so3.limits.MAX_SAMPLING_TRIALS to allow it
    """
    if log_mean > log2(limits.MAX_SAMPLING_TRIALS):
        raise ValueError(
            f"the set is too large for a table, and the {cause} that a draw takes about 10^{log_mean * log10(2):.0f} "
            f"trials, above the limit of {limits.MAX_SAMPLING_TRIALS}; {_REMEDY}"
        )


def first_success(trial: Callable[[], _Result]) -> _Result:
    r"""
    Repeat ``trial`` until it returns, but not for ever.

    EXAMPLES::

        sage: from sage_so3.algorithms.random_walks.coordinates import first_success, require
        sage: numbers = iter(range(9))
        sage: first_success(lambda: require(next(numbers) > 2) or next(numbers))
        4
    """
    most = _PATIENCE * limits.MAX_SAMPLING_TRIALS
    for _ in tracked(range(most), None, "trials", 100):
        try:
            return trial()
        except RefusedError:
            continue
    raise ValueError(f"{most} trials have drawn no walk; {_REMEDY}")


class Coordinates:
    r"""
    Trials for coordinates of sum ``total``, with the weight `\prod_{(i,j)} (\ell_i - \ell_j) / \prod_i \ell_i!`.

    The product runs over ``pairs``. The ``places`` say about how far apart the coordinates lie, and affect
    only the speed. A trial gets some coordinates from ``_append_drawn``, and gives the others to ``_append``.

    EXAMPLES::

        sage: from random import Random
        sage: from sage_so3.algorithms.random_walks.coordinates import Coordinates
        sage: trials = Coordinates(10000r, [1r, 2r], [(0r, 1r)], Random(1r))
        sage: 4700 < trials._draw(0r) < 5400
        True
    """

    def __init__(self, total: int, places: Sequence[int], pairs: list[tuple[int, int]], generator: Random) -> None:
        spread = sum((a - b) ** 2 for a, b in combinations(places, 2))
        unit = isqrt(len(pairs) * total // spread) + 1 if pairs else 0
        self._gaps = {(i, j): (places[j] - places[i]) * unit for i, j in pairs}
        rates = [Fraction(1)] * len(places)
        for (i, j), gap in self._gaps.items():
            rates[i] *= Fraction(gap + 1, gap)
            rates[j] /= Fraction(gap + 1, gap)
        scale = (total + 1) / sum(rates, Fraction(0))
        self._rates, self._random = [rate * scale for rate in rates], generator

    def _coin(self, part: int, whole: int) -> bool:
        return self._random.randrange(whole) < part

    def _poisson(self, i: int, x: int, start: int, factor: int = 1) -> bool:
        """Toss a coin for ``factor`` times the ratio of rate^x / x! to its value at ``start``."""
        rate, steps = self._rates[i], abs(x - start)
        power, falling = rate.numerator**steps, rate.denominator**steps * perm(max(x, start), steps)
        return self._coin(factor * power, falling) if x >= start else self._coin(factor * falling, power)

    def _draw(self, i: int, parity: int | None = None) -> int:
        """Return x in proportion to rate^x / x!; with a ``parity`` this may refuse, at a rate that suits both."""
        mode, bit = int(self._rates[i]), self._random.getrandbits
        width = isqrt(2 * mode) + 2  # the weight has halved at this distance, and is log-concave
        while True:
            block = 0
            while bit(1):
                block += 1
            offset = block * width + self._random.randrange(width)
            x = mode + offset if bit(1) else mode - 1 - offset
            is_nearer = parity is None or (x % 2 == 0 if x & ~1 >= mode else x % 2 == 1)  # of x and its neighbour x ^ 1
            if x >= 0 and is_nearer and self._poisson(i, x, mode, 1 << block):
                break
        if parity is None or (x - parity) % 2 == 0:
            return x
        require(self._poisson(i, x ^ 1, x))
        return x ^ 1

    def _judge_last(self, known: Sequence[int], is_drawn: bool) -> None:
        """Toss the coins that the last of the ``known`` coordinates decides."""
        j, x = len(known) - 1, known[-1]
        require(x >= 0)
        for i, other in enumerate(known):
            if gap := self._gaps.get((i, j)):
                found = other - x
                require(found > 0)
                up, down = (gap + 1) ** abs(gap - found), gap ** abs(gap - found)
                require(self._coin(found * up, gap * down) if found < gap else self._coin(found * down, gap * up))
        require(is_drawn or self._poisson(j, x, int(self._rates[j])))

    def _append_drawn(self, known: list[int], parity: int | None = None) -> None:
        known.append(self._draw(len(known), parity))
        self._judge_last(known, True)

    def _append(self, known: list[int], computed: int) -> None:
        known.append(computed)
        self._judge_last(known, False)


def parts_of(coordinates: Sequence[int]) -> list[int]:
    r"""
    Return the parts of the partition that has these coordinates, zeros included.

    EXAMPLES::

        sage: from sage_so3.algorithms.random_walks.coordinates import parts_of
        sage: parts_of([4, 3, 0])
        [2, 2, 0]
    """
    return [x - below for below, x in enumerate(reversed(coordinates))][::-1]


def removal_word(coordinates: Sequence[int], generator: Random) -> list[int]:
    r"""
    Return the rows of the entries of a uniform standard tableau, from the largest entry down.

    EXAMPLES::

        sage: from random import Random
        sage: from sage_so3.algorithms.random_walks.coordinates import removal_word
        sage: sorted({tuple(removal_word([3r, 1r], Random(int(seed)))) for seed in range(20)})
        [(1, 2, 1), (2, 1, 1)]
    """
    now, size, word = list(coordinates), sum(parts_of(coordinates)), []
    product = prod(a - b for a, b in combinations(now, 2))
    for left in tracked(range(size, 0, -1), size, "steps", 5000):
        ticket = generator.randrange(left * product)
        for row, x in enumerate(now):
            after = before = 1
            for y in now:
                if y != x:
                    after *= x - y - 1
                    before *= x - y
            smaller = product * after // before
            ticket -= x * smaller
            if ticket < 0:
                now[row], product = x - 1, smaller
                word.append(row + 1)
                break
    return word
