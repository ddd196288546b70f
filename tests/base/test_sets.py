"""The enumerated sets: Sage's own test suite, counting, ranks, membership and equality."""

from collections import Counter
from copy import copy, deepcopy
from itertools import islice, product
from math import comb

import numpy
import pytest
from helpers import walks
from sage.categories.finite_enumerated_sets import FiniteEnumeratedSets
from sage.categories.infinite_enumerated_sets import InfiniteEnumeratedSets
from sage.categories.sets_cat import EmptySetError
from sage.combinat.crystals.letters import CrystalOfLetters
from sage.combinat.crystals.tensor_product import TensorProductOfCrystals
from sage.combinat.partition import Partition
from sage.misc.randstate import set_random_seed
from sage.misc.sage_unittest import TestSuite as SageTestSuite
from sage.rings.integer import Integer

from sage_so3 import (
    KwonAmbientCrystal,
    KwonCrystal,
    OneColumnCrystal,
    OrthogonalLRTableaux,
    OrthogonalOscillatingTableaux,
    RiordanPaths,
    TableauPairs,
    VacillatingTableau,
    VacillatingTableaux,
)

SMALL = [
    *(RiordanPaths(length) for length in (0, 1, 8)),
    VacillatingTableaux(8),
    VacillatingTableaux(2, [5]),
    VacillatingTableaux(9, [3]),
    VacillatingTableaux(6, n=5),
    VacillatingTableaux(8, [1], n=7),
    VacillatingTableaux(4, [1], n=7),
    *(OrthogonalOscillatingTableaux(6, n=n) for n in (1, 2, 3, 4, 1000)),
    OrthogonalOscillatingTableaux(0, n=2),
    OrthogonalOscillatingTableaux(7, [1, 1, 1], n=3),
    OrthogonalOscillatingTableaux(7, [2], n=3),
    OrthogonalOscillatingTableaux(8, [2, 1, 1], n=4),
    OrthogonalLRTableaux([]),
    OrthogonalLRTableaux([2], [1]),
    OrthogonalLRTableaux([12, 7, 2]),
    OrthogonalLRTableaux([12, 7, 2], 5),
    OrthogonalLRTableaux([5, 3, 1], n=4),
    OrthogonalLRTableaux([6, 4, 2], [2], n=5),
    *(TableauPairs(length, shape) for length, shape in ((0, None), (1, []), (6, None), (7, [2]))),
    TableauPairs(5, n=4),
    TableauPairs(5, [1], n=1),
]
LARGE = [RiordanPaths(100), TableauPairs(70), VacillatingTableaux(50, n=5), OrthogonalLRTableaux([900, 400, 7])]
INFINITE = [
    RiordanPaths(),
    VacillatingTableaux(),
    VacillatingTableaux(shape=[3, 1], n=5),
    OrthogonalOscillatingTableaux(n=1),
    OrthogonalOscillatingTableaux(shape=[1, 1], n=3),
    OrthogonalOscillatingTableaux(shape=[1], n=4),
    OrthogonalLRTableaux(),
    OrthogonalLRTableaux(None, [1, 1], n=4),
    TableauPairs(),
    TableauPairs(shape=[2], n=2),
]
CRYSTALS = [OneColumnCrystal(3), KwonCrystal(1, 2), KwonAmbientCrystal(1, 2), KwonCrystal([1], 3, n=2)]


@pytest.mark.parametrize("P", SMALL + LARGE + INFINITE, ids=str)
def test_sages_test_suite_with_nothing_skipped(P, capsys):
    assert P in (InfiniteEnumeratedSets() if P in INFINITE else FiniteEnumeratedSets())
    SageTestSuite(P).run(verbose=True, raise_on_failure=True)
    for element in islice(P, 3):
        SageTestSuite(element).run(verbose=True, raise_on_failure=True)
    report = capsys.readouterr().out
    assert "_test_rank" in report
    assert "skip" not in report
    assert "fail" not in report


@pytest.mark.parametrize("P", SMALL + INFINITE, ids=str)
def test_ranks_follow_iteration(P):
    elements = list(islice(P, 1200 if P in SMALL else 60))
    assert len(set(elements)) == len(elements)
    assert [P.rank(x) for x in elements] == list(range(len(elements)))
    assert [P.unrank(i) for i in range(len(elements))] == elements
    assert list(P.iterator_range(len(elements) // 3, len(elements))) == elements[len(elements) // 3 :]
    assert all(x.parent() is P for x in elements)
    if P in SMALL:
        assert isinstance(P.cardinality(), Integer)
        assert P.cardinality() == len(elements)
        assert (P[::-3], P[-2:], P.list()) == (elements[::-3], elements[-2:], elements)


@pytest.mark.parametrize("P", SMALL + CRYSTALS, ids=str)
def test_an_index_out_of_range_raises_even_after_listing(P):
    size = len(P.list())
    for index in (size, size + 10**30, -1):
        with pytest.raises(ValueError, match="rank"):
            P.unrank(index)
    with pytest.raises(IndexError):
        P[size]


@pytest.mark.parametrize(("k", "length"), [(1, 0), (1, 1), (1, 7), (2, 5), (3, 4)])
def test_words_are_the_highest_weight_elements_of_a_tensor_power(k, length):
    letters = CrystalOfLetters(["B", k])
    expected = [[]]
    if length:
        power = TensorProductOfCrystals(*[letters] * length)
        expected = [[int(letter.value) for letter in b][::-1] for b in power if b.is_highest_weight()]
    assert [list(V) for V in VacillatingTableaux(length, n=2 * k + 1)] == sorted(expected)


@pytest.mark.parametrize("n", range(1, 8))
def test_each_shape_selects_its_walks(n):
    for length in range(8):
        everything = walks(length, n=n).list()
        for shape in {walk.shape() for r in range(5) for walk in walks(r, n=n)}:
            expected = [walk for walk in everything if walk.shape() == shape]
            assert walks(length, shape, n).list() == expected == list(walks(length, shape, n))


def test_long_counts_against_closed_formulas():
    riordan = [1, 0]
    for r in range(2, 10**4 + 1):
        riordan.append((r - 1) * (2 * riordan[-1] + 3 * riordan[-2]) // (r + 1))
    assert RiordanPaths(10**4).cardinality() == riordan[-1]
    assert RiordanPaths().rank(RiordanPaths(500).first()) == sum(riordan[:500])
    assert VacillatingTableaux(600).cardinality() == sum(comb(600, 2 * j) * comb(2 * j, j) for j in range(301))
    assert OrthogonalOscillatingTableaux(600, [], n=2).cardinality() == comb(600, 300) // 2


@pytest.mark.parametrize("P", [RiordanPaths(10**4), VacillatingTableaux(3000), TableauPairs(3000, [40])], ids=str)
def test_long_ranks(P):
    index = P.cardinality() // 3
    x, following = P[index : index + 2]
    assert (P.rank(x), P.rank(following)) == (index, index + 1)
    assert P.random_element() in P


def test_iteration_is_lazy_and_not_recursive():
    first, second = islice(RiordanPaths(10**5), 2)
    assert (first[-4:], second[-4:]) == ([1, -1, 1, -1], [1, 0, 0, -1])
    assert TableauPairs(5000, n=7).first().length() == 5000
    assert OrthogonalLRTableaux([10**5, 10**4], 10**4).cardinality() == 5001


@pytest.mark.parametrize("P", [RiordanPaths(6), OrthogonalLRTableaux([8, 4]), TableauPairs(4, n=4)], ids=str)
def test_random_elements_are_uniform_and_seeded(P):
    draws = 200 * int(P.cardinality())
    counts = Counter(P.random_element() for _ in range(draws))
    assert set(counts) == set(P)
    assert all(140 < count < 260 for count in counts.values())  # more than four standard deviations
    samples = []
    for _ in range(2):
        set_random_seed(7)
        samples.append([P.random_element() for _ in range(9)])
    assert samples[0] == samples[1]


def test_empty_and_infinite_sets_refuse_what_they_cannot_do():
    for method in (RiordanPaths(1).random_element, RiordanPaths(1).first, RiordanPaths(1).last):
        with pytest.raises(EmptySetError):
            method()
    for method in (RiordanPaths().random_element, RiordanPaths().list, RiordanPaths().last):
        with pytest.raises(NotImplementedError):
            method()
    for call in (RiordanPaths(40).list, RiordanPaths(10**5).cardinality, lambda: RiordanPaths()[10**10**5]):
        with pytest.raises(ValueError, match="limit"):
            call()


def test_membership_agrees_with_listing_and_never_raises():
    junk = [None, 5, 1.5, "", "UD", b"UD", {1: 2}, {1}, object(), [None], [[None]], [1.0, -1.0], ([], []), [], ()]
    junk += [numpy.array([1, -1]), Partition([2]), [10**5000], [[1], [2]], iter([1, -1]), RiordanPaths(2)]
    parents = [P for P in SMALL + CRYSTALS if P.cardinality() < 300]
    candidates = junk + [x for P in SMALL + CRYSTALS + INFINITE for x in islice(P, 4)]
    candidates += [list(word) for length in range(3) for word in product([1, 0, -1], repeat=length)]
    for P in parents:
        listed = P.list()
        for x in candidates:
            assert (x in P) is any(y == x for y in listed), (P, x)
    assert not any(x in P for P in INFINITE for x in junk[:12])


def test_equal_objects_hash_equally_across_parents():
    elements = [x for P in SMALL + CRYSTALS + INFINITE for x in islice(P, 6)]
    for x, y in product(elements, repeat=2):
        assert (x == y) is not (x != y)
        assert x != y or hash(x) == hash(y)
    V = VacillatingTableau("UD")
    pair = V.to_tableau_pair()
    assert V == RiordanPaths(2)[0] == VacillatingTableaux(2)[0] != VacillatingTableau("UD", n=5)
    for x, plain in ((V, (1, -1)), (pair, tuple(pair)), (pair[1], pair[1].columns())):
        assert x == plain
        assert hash(x) == hash(plain)


@pytest.mark.parametrize("P", INFINITE + CRYSTALS, ids=str)
def test_copies_are_equal(P):
    x = P[3]
    assert copy(x) == deepcopy(x) == x
    assert copy(P) is deepcopy(P) is P


def test_objects_are_immutable():
    word = [1, -1]
    V = VacillatingTableau(word)
    word[0] = 5
    V[:].clear()
    V.descents().append(9)
    assert (list(V), V.descents()) == ([1, -1], [])
    for x in (V, V.to_tableau_pair(), V.to_oscillating_tableau()):
        with pytest.raises(TypeError):
            x[0] = 1
