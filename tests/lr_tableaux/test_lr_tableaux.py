"""LR tableaux, multiplicities and characters against the crystal and Sage's branching."""

import random
from collections import Counter
from itertools import combinations, product
from math import prod

import pytest
from helpers import gl_shapes, needs_full_sage, walks
from reference import lr_tableaux_by_full_search
from sage.combinat.ncsf_qsym.qsym import QuasiSymmetricFunctions
from sage.combinat.root_system.weyl_characters import WeylCharacterRing
from sage.combinat.sf.sf import SymmetricFunctions
from sage.combinat.tableau import SemistandardTableaux
from sage.rings.integer_ring import ZZ

from sage_so3 import (
    KwonCrystal,
    OrthogonalLRTableau,
    OrthogonalLRTableaux,
    RiordanPaths,
    branching_multiplicities,
    frobenius_character,
)
from sage_so3.groups import group_named


def sage_branching(shape, n):
    """Return the multiplicities by highest weight, without trailing zeros."""
    source, target = WeylCharacterRing(["A", n - 1]), WeylCharacterRing(["B" if n % 2 else "D", n // 2])
    branched = source(*shape, *[0] * (n - len(shape))).branch(target, rule="symmetric")
    return {tuple(int(x) for x in weight.to_vector() if x): count for weight, count in branched}


def listed_multiplicities(shape, n):
    """Count the listed LR tableaux, and check the formulas against them."""
    counts = Counter(L.orthogonal_shape() for L in OrthogonalLRTableaux(shape, n=n))
    assert branching_multiplicities(shape, n) == counts
    return {tuple(mu): count for mu, count in counts.items()}


@pytest.mark.parametrize("size", range(19))
def test_closed_form_equals_the_crystal(size):
    for shape, m in product(gl_shapes(size), range(size + 1)):
        listed = OrthogonalLRTableaux(shape, m).list()
        assert sorted(listed) == KwonCrystal(m, max(size, 2)).lr_tableaux(shape)
        for L in listed:
            read = OrthogonalLRTableau(L.columns())
            assert (read.gl_shape(), sum(read.orthogonal_shape())) == (shape, m)


@pytest.mark.parametrize("n", range(1, 8))
def test_the_pruned_search_finds_what_the_full_one_finds(n):
    expected = lr_tableaux_by_full_search(n, 10)
    listed = [
        L.columns() for size in range(11) for shape in gl_shapes(size, n) for L in OrthogonalLRTableaux(shape, n=n)
    ]
    assert sorted(listed) == sorted(expected)


@pytest.mark.parametrize("seed", range(60))
def test_the_search_reaches_littlewoods_count_on_larger_shapes(seed):
    generator = random.Random(seed)
    n = generator.choice([2, 4, 5, 6, 7, 8, 9])
    shape = sorted((generator.randint(1, 60 // n) for _ in range(n - seed % 2)), reverse=True)
    counts = branching_multiplicities(shape, n)
    for mu in (max(counts, key=counts.get), generator.choice(list(counts))):
        found = list(iter(OrthogonalLRTableaux(shape, mu, n)))
        assert len(found) == len(set(found)) == counts[mu]
        assert OrthogonalLRTableau(found[-1].columns()).orthogonal_shape() == mu


def test_ranks_among_lr_tableaux_of_a_hundred_cells():
    tableaux = OrthogonalLRTableaux([40, 30, 20, 10], [10, 4], n=4)
    assert [tableaux.rank(L) for L in tableaux] == list(range(27))
    assert tableaux.last() == tableaux.list()[26]


def test_the_four_cases_accept_what_the_crystal_accepts():
    columns = [column for size in range(6) for column in combinations(range(1, 6), size)]
    for triple in product(columns, repeat=3):
        assert (triple in OrthogonalLRTableaux()) == bool(group_named("O(3)").tableaux.shapes(triple))


@pytest.mark.parametrize("size", range(13))
def test_cases_residuum_tail_and_skew_tableau(size):
    for L in (L for shape in gl_shapes(size) for L in OrthogonalLRTableaux(shape)):
        left, middle, right = L
        m, b, c = sum(L.orthogonal_shape()), len(middle), len(right)
        a, width, second = b - len(left) + m, L.gl_shape().get_part(0), L.gl_shape().get_part(1)
        conditions = {
            1: b % 2 == c % 2 == 0 and b <= c,
            2: b % 2 == 0 and c % 2 == 1 and b < c and m > 0 and width < c + m,
            3: b % 2 == 0 and c % 2 == 1 and L.residuum() == 1 and second == b - 1 <= c and m > 0 and a > 0,
            4: b % 2 == c % 2 == 1 and m == 0 and L.residuum() == 0,
        }
        assert [case for case, holds in conditions.items() if holds] == [L.case()]
        assert a % 2 == 0
        assert L.residuum() == (L.gl_shape().get_part(2) % 2 if m else 0)
        skew = L.to_skew_tableau()
        assert skew.is_semistandard()
        assert [tuple(row[j] for row in skew if len(row) > j and row[j]) for j in range(3)] == list(L.columns())
        assert L.tail() == tuple(row[0] for row in skew if len(row) == 1)


@needs_full_sage
@pytest.mark.parametrize(("n", "largest"), [(3, 14), (5, 8), (7, 6)])
def test_counts_against_branching_to_type_b(n, largest):
    for shape in (shape for size in range(largest + 1) for shape in gl_shapes(size, n)):
        assert listed_multiplicities(shape, n) == sage_branching(shape, n)


@needs_full_sage
@pytest.mark.parametrize(("shape", "n"), [([30, 14, 5], 3), ([8, 6, 4, 2], 5), ([7, 6, 6, 3, 1], 5)])
def test_larger_counts_against_branching(shape, n):
    assert listed_multiplicities(shape, n) == sage_branching(shape, n)


@needs_full_sage
@pytest.mark.parametrize(("n", "largest"), [(4, 10), (6, 7)])
def test_counts_against_branching_to_type_d(n, largest):
    for shape in (shape for size in range(largest + 1) for shape in gl_shapes(size, n)):
        expected = Counter()
        for nu, count in listed_multiplicities(shape, n).items():
            expected[nu[: n - len(nu)]] += count
            if 2 * len(nu) == n:
                expected[(*nu[:-1], -nu[-1])] += count
        assert sage_branching(shape, n) == expected


def symplectic_dimension(mu, rank):
    rho = range(rank, 0, -1)
    shifted = [part + shift for part, shift in zip([*mu, *[0] * rank], rho, strict=False)]
    top, bottom = (prod(v) * prod(x * x - y * y for x, y in combinations(v, 2)) for v in (shifted, rho))
    return top // bottom


@pytest.mark.parametrize(("n", "largest"), [(2, 9), (4, 8), (6, 6)])
def test_a_reflection_tells_a_shape_from_its_associate(n, largest):
    for shape in (shape for size in range(1, largest + 1) for shape in gl_shapes(size, n)):
        trace = sum((-1) ** T.entries().count(n) for T in SemistandardTableaux(shape, max_entry=n))
        assert trace == sum(
            (1 if 2 * len(nu) < n else -1) * count * symplectic_dimension(nu[: n - len(nu)], n // 2 - 1)
            for nu, count in listed_multiplicities(shape, n).items()
            if 2 * len(nu) != n
        )


def test_dimensions_1_and_2():
    for r in range(9):
        assert listed_multiplicities([r], 1) == {(1,) * (r % 2): 1}
    for second, d in product(range(5), range(7)):
        expected = {(m,): 1 for m in range(d, 0, -2)} | ({} if d % 2 else {(1, 1) * (second % 2): 1})
        assert listed_multiplicities([second + d, second], 2) == expected


@pytest.mark.parametrize(("n", "length"), [(1, 5), (2, 7), (3, 0), (3, 1), (3, 9), (4, 6), (5, 7)])
def test_character_counts_the_descent_sets(n, length):
    for shape in [None, [], *{walk.shape() for walk in walks(length, n=n)}]:
        character = frobenius_character(length, shape, n)
        assert character.parent() is QuasiSymmetricFunctions(ZZ).F()
        assert dict(character) == Counter(walk.descent_composition() for walk in walks(length, shape, n))


@needs_full_sage
@pytest.mark.parametrize(("n", "length"), [*((3, r) for r in range(9)), (5, 6), (7, 5)])
def test_character_is_the_sum_of_schur_functions(n, length):
    s, F = SymmetricFunctions(ZZ).s(), QuasiSymmetricFunctions(ZZ).F()
    branching = {shape: sage_branching(shape, n) for shape in gl_shapes(length, n)}
    for mu in {mu for counts in branching.values() for mu in counts}:
        expected = s.sum(counts.get(mu, 0) * s[shape] for shape, counts in branching.items())
        assert frobenius_character(length, mu, n) == F(expected)


def test_character_of_length_16():
    assert sum(frobenius_character(16, []).coefficients()) == RiordanPaths(16).cardinality()


def test_large_sets_start_at_once():
    assert OrthogonalLRTableaux(None, [20, 15, 10], n=7).first().gl_shape() == [20, 15, 10]
    tableaux = OrthogonalLRTableaux([30, 25, 20, 15, 10, 5], [15, 10, 6], n=7)
    assert tableaux.rank(tableaux[20]) == 20
