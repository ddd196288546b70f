"""Kostant's formula against Littlewood's rule, against dimensions, and the choice between the two."""

from fractions import Fraction
from itertools import combinations
from math import prod

import pytest
from helpers import gl_shapes, needs_full_sage
from sage.combinat.partition import Partition

from sage_so3 import (
    HighestWeightWords,
    OrthogonalLRTableaux,
    SymplecticLRTableaux,
    branching_multiplicities,
    frobenius_character,
    limits,
    tensor_power_multiplicities,
)
from sage_so3.algorithms.branching import littlewood
from sage_so3.algorithms.branching.multiplicities import Restriction
from sage_so3.algorithms.walks import descents
from sage_so3.groups import group_named

GROUPS = [
    "O(1)",
    "O(2)",
    "SO(2)",
    "Sp(2)",
    "SO(3)",
    "O(3)",
    "O(4)",
    "SO(4)",
    "Sp(4)",
    "SO(5)",
    "O(5)",
    "Sp(6)",
    "SO(6)",
]
RESTRICTIONS = [Restriction(n, False) for n in range(3, 8)] + [Restriction(n, True) for n in (4, 6)]


def gl_dimension(shape, n):
    rows = [*map(int, shape), *[0] * n]
    return prod(Fraction(rows[i] - rows[j] + j - i, j - i) for i, j in combinations(range(n), 2))


def dimension(shape, name):
    """Weyl's formula; a label of O(2k) with k rows holds two weights."""
    n, shape = int(name[name.index("(") + 1 : -1]), [int(part) for part in shape if part]
    k, is_symplectic = n // 2, name.startswith("Sp")
    if len(shape) > k:
        shape = shape[: n - len(shape)]
    rho = [Fraction(n, 2) - i - (not is_symplectic) for i in range(k)]
    shifted = [x + part for x, part in zip(rho, [*shape, *[0] * k], strict=False)]
    value = prod(
        (shifted[i] ** 2 - shifted[j] ** 2) / (rho[i] ** 2 - rho[j] ** 2) for i, j in combinations(range(k), 2)
    )
    if is_symplectic or n % 2:
        return value * prod(x / y for x, y in zip(shifted, rho, strict=True))
    return value * (2 if name.startswith("O") and len(shape) == k else 1)


@pytest.mark.parametrize("branching", RESTRICTIONS, ids=repr)
def test_the_two_methods_agree(branching):
    for size in range(2, 9):
        shapes = [tuple(map(int, shape)) for shape in gl_shapes(size, branching.n) if len(shape) > 1]
        expected = [branching.by_littlewood(shape) for shape in shapes]
        assert [branching.by_kostant(shape) for shape in shapes] == expected
        for label in set().union(*expected) if size < 7 else ():
            assert branching._in_each_by_kostant(shapes, [label]) == [counts.get(label, 0) for counts in expected]


@pytest.mark.parametrize("branching", RESTRICTIONS, ids=repr)
def test_the_two_methods_agree_on_a_wide_shape(branching):
    shape = (17, 11, 6, 2)[: branching.n - 1]
    assert branching.by_kostant(shape) == branching.by_littlewood(shape)


@pytest.mark.parametrize(
    ("shape", "group"),
    [
        ([40, 30, 20, 10], "SO(5)"),
        ([41, 30, 20, 10, 3], "O(5)"),
        ([30, 25, 20, 15, 10, 5], "SO(7)"),
        ([30, 25, 20, 15, 10, 5], "Sp(6)"),
        ([200, 100, 30], "O(4)"),
        ([100, 61, 30], "SO(4)"),
        ([60, 25], "O(14)"),
        ([3, 3, 2, 2, 2, 1, 1, 1, 1, 1, 1], "O(13)"),
        ([3, 3, 2, 2, 2, 1, 1, 1, 1, 1, 1], "Sp(12)"),
    ],
)
def test_dimensions_add_up_where_one_method_alone_reaches(shape, group):
    counts = branching_multiplicities(shape, group=group)
    assert sum(int(count) * dimension(mu, group) for mu, count in counts.items()) == gl_dimension(
        shape, group_named(group).n
    )


def test_a_reflection_tells_labels_from_their_associates():
    # The trace of a reflection on a label of O(4) with one row m is m + 1; it is 0 with two full rows.
    counts = branching_multiplicities([200, 100, 30], n=4)
    signs = {0: 1, 1: 1, 3: -1, 4: -1}
    trace = sum(signs.get(len(mu), 0) * (mu[0] + 1 if 0 < len(mu) < 4 else 1) * count for mu, count in counts.items())

    def complete(m):  # of the eigenvalues 1, 1, 1, -1
        return sum((-1) ** j * (m - j + 1) * (m - j + 2) // 2 for j in range(m + 1))

    (a, b, c), (d, e, f), (g, h, i) = [
        [complete(part - r + s) for s in range(3)] for r, part in enumerate([200, 100, 30])
    ]
    assert trace == a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g)


def test_counts_stay_exact_past_machine_integers(monkeypatch):
    formula, shape = Restriction(5, False)._formulas(4)[0], (12, 9, 5, 2)
    expected = formula.coefficients(shape)
    assert formula._is_small([shape])
    assert not formula._is_small([(4000, 3000, 2000, 1000)])
    monkeypatch.setattr(type(formula), "_is_small", lambda *_: False)
    assert formula.coefficients(shape) == expected
    assert formula._divided({(0, 0): 2**70}, (1, 1), is_small=False)[0, 0] == 2**70


def test_single_counts():
    assert OrthogonalLRTableaux([40, 30, 20, 10], [10, 4], n=5).cardinality() == 264
    for group, tableaux in [("O(4)", OrthogonalLRTableaux), ("SO(4)", OrthogonalLRTableaux)]:
        counts = branching_multiplicities([90, 61, 30, 1], group=group)
        for mu in list(counts)[:6]:
            assert tableaux([90, 61, 30, 1], mu, group=group).cardinality() == counts[mu]
    # Far from the walls the count depends on the skew shape alone.
    far = OrthogonalLRTableaux([9000, 5000, 3000], [8990, 4990, 2990], n=7).cardinality()
    assert far == Restriction(7, False).by_littlewood((30, 20, 10))[20, 10]
    assert SymplecticLRTableaux([9000, 5000], [8000, 4000], n=4).cardinality() == 1


def test_a_shape_too_large_for_both_is_refused_before_any_work(monkeypatch):
    monkeypatch.setattr(littlewood, "_row_fillings", None)
    for shape, n in [([9000, 5000, 3000], 7), (range(40, 0, -2), 41), ([10**5, 10**4], 5)]:
        with pytest.raises(ValueError, match="MAX_BRANCHING_FILLINGS"):
            branching_multiplicities(list(shape), n=n)


def test_kostant_steps_in_when_littlewood_passes_its_limit(monkeypatch):
    shape = (6, 4, 3, 2, 1, 1)
    expected = branching_multiplicities(shape, n=7)
    monkeypatch.setattr(limits, "MAX_BRANCHING_FILLINGS", 100)
    assert branching_multiplicities(shape, n=7) == expected


@needs_full_sage
@pytest.mark.parametrize("group", GROUPS)
def test_the_schur_expansion_is_the_sum_over_descents(group):
    for length in range(7):
        for shape in [None, *tensor_power_multiplicities(length, group=group)]:
            schur = frobenius_character(length, shape, group=group, basis="s")
            fundamental = frobenius_character(length, shape, group=group)
            assert fundamental.parent()(schur) == fundamental


@pytest.mark.parametrize(
    ("group", "length", "shape"),
    [("SO(3)", 100, []), ("SO(5)", 30, [4, 2]), ("Sp(4)", 30, []), ("O(4)", 25, [3, 1, 1]), ("SO(4)", 24, [3, -1])],
)
def test_long_schur_expansions_count_the_walks(group, length, shape):
    character = frobenius_character(length, shape, group=group, basis="s")
    walks = HighestWeightWords(group, length, shape).cardinality()
    assert sum(count * Partition(gl_shape).dimension() for gl_shape, count in character) == walks


def test_the_basis_is_checked_and_an_empty_sum_is_zero():
    assert frobenius_character(3, [], group="Sp(4)", basis="s") == 0
    for basis in ("S", None, ["s"]):
        with pytest.raises(ValueError, match="the basis must be 'F' or 's'"):
            frobenius_character(3, [], basis=basis)
    with pytest.raises(ValueError, match=r"GL shapes of size 200.*MAX_SCHUR_SHAPES"):
        frobenius_character(200, [], n=5, basis="s")
    with pytest.raises(ValueError, match="above the limit of 10000000"):
        frobenius_character(40, [], n=30, basis="s")


@pytest.mark.parametrize(("group", "length", "shape"), [("SO(3)", 30, []), ("SO(3)", 200, None), ("Sp(4)", 26, [])])
def test_the_basis_f_is_refused_from_an_estimate(monkeypatch, group, length, shape):
    monkeypatch.setattr(descents, "tracked", None)  # the table itself cannot start
    with pytest.raises(ValueError, match=r"descent sets.*basis='s'"):
        frobenius_character(length, shape, group=group)


@pytest.mark.parametrize(("group", "length", "shape"), [("SO(3)", 22, ()), ("SO(5)", 13, None), ("O(4)", 16, (2,))])
def test_the_estimate_is_within_its_margin(monkeypatch, group, length, shape):
    rule = group_named(group).steps
    estimate = descents._estimated_terms(rule, length, shape)
    monkeypatch.setattr(descents, "_SAMPLE_SIZE", 10**12)
    assert 0.85 < estimate / descents._estimated_terms(rule, length, shape) < descents._ESTIMATE_MARGIN


@pytest.mark.parametrize("group", GROUPS)
def test_tensor_powers(group):
    n = group_named(group).n
    for length in range(6):
        shapes = [walk.shape() for walk in HighestWeightWords(group, length)]
        assert tensor_power_multiplicities(length, group=group) == {mu: shapes.count(mu) for mu in shapes}
    counts = tensor_power_multiplicities(25, group=group)
    assert sum(int(count) * dimension(mu, group) for mu, count in counts.items()) == n**25


def test_tensor_powers_have_limits():
    with pytest.raises(ValueError, match="limit of 20000"):
        tensor_power_multiplicities(10**6)
    with pytest.raises(ValueError, match="MAX_TABLE_BYTES"):
        tensor_power_multiplicities(2000, n=5)
