"""Step 1 of the proof for G2: the walks in which every position is a descent decompose V(kappa) x an exterior power.

Both sides depend only on min(a, 4) and min(b, 2), so these cases are all. The
right side is Brauer and Klimyk's formula.
"""

from collections import Counter
from itertools import combinations, product

import pytest

from sage_so3 import HighestWeightWords

WEIGHTS = [(1, 0), (-1, 1), (2, -1), (0, 0), (-2, 1), (1, -1), (-1, 0)]


def decomposition(a, b, degree):
    counts = Counter()
    for subset in combinations(WEIGHTS, degree):
        x, y, sign = a + 1 + sum(w[0] for w in subset), b + 1 + sum(w[1] for w in subset), 1
        while min(x, y) < 0:
            x, y, sign = (-x, y + x, -sign) if x < 0 else (x + 3 * y, -y, -sign)
        if x and y:
            counts[tuple(part for part in (x + y - 2, y - 1) if part)] += sign
    return {shape: count for shape, count in counts.items() if count}


@pytest.mark.parametrize(("a", "b"), list(product(range(7), range(5))))
def test_descending_walks_count_multiplicities(a, b):
    steps = HighestWeightWords("G2").group().steps
    ends = steps.moves(tuple(part for part in (a + b, b) if part))
    for degree in range(1, 9):
        assert Counter(shape for _, shape in ends) == decomposition(a, b, degree)
        ends = [move for x, shape in ends for move in steps.moves(shape) if steps.descends(x, shape, move[0])]
