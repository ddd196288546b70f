"""Our crystals in Sage's constructions, and the methods that they inherit."""

from itertools import islice

import pytest
from helpers import needs_full_sage
from sage.categories.classical_crystals import ClassicalCrystals
from sage.combinat.crystals.crystals import CrystalBacktracker
from sage.combinat.crystals.spins import CrystalOfSpinsPlus
from sage.combinat.crystals.tensor_product import TensorProductOfCrystals
from sage.combinat.root_system.cartan_type import CartanType
from sage.misc.sage_unittest import TestSuite as SageSuite

from sage_so3 import KwonAmbientCrystal, KwonCrystal, OneColumnCrystal, TwoColumnCrystal

MAKERS = [
    lambda **labels: OneColumnCrystal(2, **labels),
    lambda **labels: OneColumnCrystal(5, **labels),
    lambda **labels: KwonCrystal([1], 3, **labels),
    lambda **labels: KwonCrystal([2, 1], 4, n=4, **labels),
    lambda **labels: TwoColumnCrystal(3, **labels),
    lambda **labels: KwonCrystal([1], 1, group="Sp(6)", **labels),
    lambda **labels: KwonCrystal([2, 1], 3, group="Sp(4)", **labels),
    lambda **labels: KwonCrystal([1, -1], 3, group="SO(4)", **labels),
    lambda **labels: KwonAmbientCrystal([2], 4, **labels),
]
CRYSTALS = [make(standard_labels=labels) for make in MAKERS for labels in (False, True)]


@pytest.mark.parametrize("B", CRYSTALS, ids=str)
def test_what_we_override_agrees_with_sage(B):
    listed = list(CrystalBacktracker(B))
    assert list(iter(B)) == listed == B.list() == list(B.tuple())
    assert B.cardinality() == len(listed) == B.q_dimension()(1)
    assert B.highest_weight_vectors() == tuple(b for b in listed if b.is_highest_weight())
    for part in (slice(3), slice(1, None, 3), slice(None, None, -2), slice(-3, -1), slice(3, 1)):
        assert B[part] == listed[part]
    assert (B[-1], B.last(), B.next(listed[-1]), B.next(listed[1])) == (listed[-1], listed[-1], None, listed[2])
    for place, b in list(enumerate(listed))[::37]:
        assert B.rank(b) == place
        assert b.to_highest_weight() == b.to_highest_weight(B.index_set())
        assert b.to_lowest_weight() == b.to_lowest_weight(B.index_set())
    with pytest.raises((TypeError, ValueError)):
        B.rank(5)


@pytest.mark.parametrize("make", MAKERS)
def test_standard_labels_only_rename_the_indices(make):
    ours, sages = make(), make(standard_labels=True)
    rank = len(ours.index_set())
    assert sages.cartan_type() is CartanType([ours.cartan_type().type(), rank])
    for b in ours:
        assert sages(b).weight().to_vector() == b.weight().to_vector()
        assert [b.f(i) for i in range(rank)] == [(c := sages(b).f(rank - i)) and ours(c) for i in range(rank)]
        assert ours(sages(b).lusztig_involution()) == b.lusztig_involution()
    SageSuite(sages).run(raise_on_failure=True, max_runs=100)


@needs_full_sage
def test_the_involution_is_sages():
    for B in (OneColumnCrystal(4, standard_labels=True), KwonCrystal([1], 3, standard_labels=True)):
        for b in B:
            assert b.lusztig_involution() == ClassicalCrystals.ElementMethods.lusztig_involution(b)


@needs_full_sage
@pytest.mark.parametrize("labels", [False, True])
def test_characters_of_products_and_sums(labels):
    C = OneColumnCrystal(4, standard_labels=labels)
    assert TensorProductOfCrystals(C, C).character() == C.character() ** 2
    assert C.direct_sum(C).character() == 2 * C.character()


@needs_full_sage
def test_standard_labels_mix_with_sages_crystals():
    C, S = OneColumnCrystal(4, standard_labels=True), CrystalOfSpinsPlus(["D", 4])
    assert TensorProductOfCrystals(C, S).character() == C.character() * S.character()
    assert {S.crystal_morphism([C([])])(s) for s in S} == {b for b in C if len(b) % 2 == 0}


def test_a_huge_crystal_answers_or_refuses():
    B = KwonCrystal([2], 1000)
    assert B[0:3] == list(islice(B, 3))
    assert B.rank(B[2]) == 2
    for call in (B.list, B.tuple, B.last, B.digraph, B.q_dimension, B.random_element, B[0].to_lowest_weight):
        with pytest.raises(ValueError, match="limit"):
            call()
    with pytest.raises(ValueError, match="limit"):
        B[5:]
