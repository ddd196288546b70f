"""Determinants against the table, and the polynomials against listing."""

from collections import Counter

import pytest
from sage.rings.integer_ring import ZZ

from sage_so3 import GeneralizedOscillatingTableaux, HighestWeightWords, TableauPairs, tensor_power_multiplicities
from sage_so3.algorithms.counting.ranking import Counting
from sage_so3.groups import group_named

FAMILIES = [f"{name}({n})" for n in (2, 4, 6, 8, 10) for name in ("Sp", "SO", "O")] + ["SO(5)", "SO(7)", "SO(11)"]


@pytest.mark.parametrize("name", FAMILIES)
def test_the_determinants_agree_with_the_table(name):
    group = group_named(name)
    table = Counting(group.steps)
    for target in [None, *table.by_shape(5), *table.by_shape(6)]:
        assert group.counting._by_formula(range(13), target) == table.counts_below(13, target), target
    wide = (41, 3)[: group.steps.rank]
    assert group.n > 5 or group.counting._by_formula(range(58, 61), wide) == table.counts_below(61, wide)[58:]


def test_known_values():
    closed = [HighestWeightWords(group, 10**4, []).cardinality() % (10**9 + 7) for group in ("SO(5)", "Sp(6)", "SO(7)")]
    assert closed == [767104966, 311647242, 150272129]
    assert [HighestWeightWords(group, 10).cardinality() for group in ("Sp(4)", "SO(4)", "O(4)")] == [
        19404,
        63504,
        40150,
    ]
    catalan = [ZZ(2 * m).binomial(m) / (m + 1) for m in (500, 501, 502)]
    assert TableauPairs(1000, [], group="Sp(4)").cardinality() == catalan[0] * catalan[2] - catalan[1] ** 2
    assert HighestWeightWords("SO(2)", 3000, (-700,)).cardinality() == ZZ(3000).binomial(1150)
    assert (
        HighestWeightWords("O(5)", 1001, [1] * 5).cardinality() == HighestWeightWords("SO(5)", 1001, []).cardinality()
    )


def test_the_way_is_chosen_from_the_sizes():
    prefers = {
        (name, length, shape): group_named(name).counting._prefers_formula(range(length, length + 1), shape)
        for name, length, shape in (("Sp(4)", 300, ()), ("Sp(60)", 20, ()), ("SO(5)", 400, None))
    }
    assert list(prefers.values()) == [True, False, True]
    with pytest.raises(ValueError, match="the table or the determinant"):
        HighestWeightWords("Sp(200)", 1000, []).cardinality()
    with pytest.raises(ValueError, match="table for Sp"):
        HighestWeightWords("Sp(4)", 2000, [])[5]
    assert tensor_power_multiplicities(3000, "O(2)")[[3000]] == 1


def polynomials_by_listing(walks):
    ring = ZZ["t, q"]
    both = ring(dict(Counter((len(walk.descents()), sum(walk.descents())) for walk in walks)))
    return both, both(1, ZZ["q"].gen()), both(ZZ["t"].gen(), 1)


def polynomials(walks):
    return walks.euler_mahonian_polynomial(), walks.major_index_polynomial(), walks.descent_polynomial()


@pytest.mark.parametrize(
    "group", ["O(1)", "O(2)", "SO(2)", "SO(3)", "O(3)", "SO(4)", "O(4)", "Sp(4)", "SO(5)", "SO(6)", "G2"]
)
def test_the_polynomials_agree_with_listing(group):
    for length, shape in ((0, None), (1, []), (5, None), (6, []), (7, [1])):
        walks = HighestWeightWords(group, length, shape)
        assert polynomials(walks) == polynomials_by_listing(walks)
    for powers in ("symmetric", "exterior"):
        blocks = GeneralizedOscillatingTableaux(group, [2, 1, 3], powers=powers)
        assert polynomials(blocks) == polynomials_by_listing([T.to_highest_weight_word() for T in blocks])


def test_known_polynomials():
    walks = HighestWeightWords("SO(5)", 6, [])
    assert walks.major_index_polynomial().list() == [1, 0, 1, 1, 2, 1, 3, 1, 2, 1, 1, 0, 1]
    assert [f.parent().variable_names() for f in polynomials(walks)] == [("t", "q"), ("q",), ("t",)]
    # The values at the roots of unity of the orders 1, 2, 3, 4, 6 and 12.
    f, q = HighestWeightWords("SO(5)", 12, []).major_index_polynomial(), ZZ["q"].gen()
    cyclotomic = [q - 1, q + 1, q**2 + q + 1, q**2 + 1, q**2 - q + 1, q**4 - q**2 + 1]
    assert [f % modulus for modulus in cyclotomic] == [10263, 311, 21, 13, 5, 1]
    with pytest.raises(ValueError, match="fix the length"):
        HighestWeightWords("SO(5)").descent_polynomial()
