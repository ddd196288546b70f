"""The two facts on adjoint representations in docs/every_group.rst."""

from collections import Counter
from itertools import accumulate, combinations_with_replacement, pairwise, permutations, product

import pytest
import z3
from sage.combinat.composition import Compositions
from sage.combinat.crystals.tensor_product import CrystalOfTableaux
from sage.combinat.partition import Partition
from sage.combinat.tableau import StandardTableau

from sage_so3 import VacillatingTableau, VacillatingTableaux, branching_multiplicities

ORDER = [11, 12, 22, 21]
STEP = {12: 1, 22: 0, 21: -1}


def gl2_walks(length):
    for count in range(length + 1):
        for path, places in product(
            VacillatingTableaux(count), set(permutations([1] * count + [0] * (length - count)))
        ):
            letters = iter(path)
            yield [{1: 12, 0: 22, -1: 21}[next(letters)] if is_step else 11 for is_step in places]


def gl2_descents(walk):
    heights = list(accumulate((STEP.get(x, 0) for x in walk), initial=0))
    rises = [(j, x, y) for j, (x, y) in enumerate(pairwise(walk), 1) if ORDER.index(x) < ORDER.index(y)]
    return [j for j, x, y in rises if (x, y, heights[j - 1]) != (12, 21, 0)]


def gl2_insertion(walk):
    inner, L = VacillatingTableau([STEP[x] for x in walk if x != 11]).to_tableau_pair()
    grown = iter(inner.cells_containing(entry)[0][0] for entry in range(1, inner.size() + 1))
    rows, nu = [[], [], [], []], [0, 0, 0]
    for entry, letter in enumerate(walk, 1):
        row = 0
        if letter != 11:
            i = next(grown)
            row = i if len(rows[i]) == nu[i] else i + 1
            nu[i] += 1
        rows[row].append(entry)
    return StandardTableau([row for row in rows if row]), L


def test_the_insertion_for_gl2():
    assert gl2_insertion([12, 11, 22, 11, 21, 12])[0].to_list() == [[1, 2, 4], [3, 6], [5]]
    walks = list(gl2_walks(6))
    pairs = list(map(gl2_insertion, walks))
    assert [Q.standard_descents() for Q, _ in pairs] == list(map(gl2_descents, walks))
    assert len(set(pairs)) == len(walks)
    # The adjoint representation is that of SO(3) and a trivial one, so Pieri's rule gives the multiplicities.
    for Q, count in Counter(Q for Q, _ in pairs).items():
        padded = [*Q.shape(), 0, 0, 0]
        inside = product(*(range(below, part + 1) for part, below in pairwise(padded[:4])))
        assert count == sum(sum(branching_multiplicities(Partition(nu), "SO(3)").values()) for nu in inside)


ADJOINT = list(CrystalOfTableaux("A2", shape=[2, 1]))
WEIGHT = {b: (b.phi(1) - b.epsilon(1), b.phi(2) - b.epsilon(2)) for b in ADJOINT}


def weight_of(letters):
    return tuple(sum(WEIGHT[b][i] for b in letters) for i in (0, 1))


def sl3_walks(length):
    found = [()]
    for _ in range(length):
        found = [(*w, b) for w in found for b in ADJOINT if all(b.epsilon(i + 1) <= weight_of(w)[i] for i in (0, 1))]
    return found


def copies_in_symmetric_powers(degrees):
    monomials = product(*(combinations_with_replacement(ADJOINT, degree) for degree in degrees))
    character = Counter(weight_of(sum(factors, ())) for factors in monomials)
    # Weyl's denominator has the terms rho - w rho.
    denominator = {(0, 0): 1, (2, -1): -1, (-1, 2): -1, (3, 0): 1, (0, 3): 1, (2, 2): -1}
    return lambda a, b: sum(sign * character[a + x, b + y] for (x, y), sign in denominator.items())


@pytest.mark.parametrize(("most", "answer"), [(3, z3.sat), (4, z3.unsat)])
def test_sl3_has_no_local_descent_rule(most, answer):
    def is_descent(walk, j):
        return z3.Bool(f"{weight_of(walk[: j - 1])} {walk[j - 1]} {walk[j]}")

    solver = z3.Solver()
    for length in range(2, most + 1):
        walks = sl3_walks(length)
        for degrees in Compositions(length):
            inside = set(range(1, length)) - set(accumulate(degrees))
            copies = copies_in_symmetric_powers(degrees)
            for end in set(map(weight_of, walks)):
                kept = [z3.Not(z3.Or([is_descent(w, j) for j in inside])) for w in walks if weight_of(w) == end]
                solver.add(z3.PbEq([(condition, 1) for condition in kept], copies(*end)))
    assert solver.check() == answer
