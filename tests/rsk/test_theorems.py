"""The paper's theorems, and the structure around them."""

from functools import reduce

import pytest
from helpers import has_one_parity, raised_by_sage, standard_tableaux
from sage.combinat.cyclic_sieving_phenomenon import CyclicSievingCheck
from sage.combinat.dyck_word import DyckWords
from sage.combinat.set_partition import SetPartition, SetPartitions
from sage.rings.integer_ring import ZZ

from sage_so3 import RiordanPaths, VacillatingTableau, VacillatingTableaux, concatenate_tableaux


def splits(Q):
    """Iterate over the ways to write Q as a concatenation of two nonempty standard tableaux."""
    for size in range(1, Q.size()):
        right = [[entry - size for entry in row if entry > size] for row in Q]
        columns_increase = all(
            len(upper) >= len(lower) and all(map(int.__lt__, map(int, upper), map(int, lower)))
            for upper, lower in zip(right, right[1:], strict=False)  # noqa: RUF007
        )
        if columns_increase:
            yield Q.restrict(size), list(filter(None, right))


@pytest.mark.parametrize("length", range(11))
def test_concatenation_theorem(length):
    for V in RiordanPaths(length):
        Q, factors = V.to_standard_tableau(), V.factors()
        assert reduce(VacillatingTableau.concatenate, factors, VacillatingTableau([])) == V
        assert reduce(concatenate_tableaux, [W.to_standard_tableau() for W in factors], []) == Q
        cuts = [left.size() for left, right in splits(Q) if has_one_parity(left) and has_one_parity(right)]
        assert cuts == V.returns_to_zero()[:-1]


@pytest.mark.parametrize("semilength", range(7))
def test_corollary_on_dyck_paths(semilength):
    def is_two_odd_rows(Q):
        return [len(row) % 2 for row in Q] == [1, 1]

    expected = {
        Q
        for Q in filter(has_one_parity, standard_tableaux(2 * semilength, 2))
        if not any(is_two_odd_rows(left) and is_two_odd_rows(right) for left, right in splits(Q))
    }
    assert {RiordanPaths().from_dyck_word(D).to_standard_tableau() for D in DyckWords(semilength)} == expected


@pytest.mark.parametrize("r", range(2, 12))
def test_lemmas_on_how_a_path_ends(r):
    for V in RiordanPaths(r):
        Q = V.to_standard_tableau()
        assert (V[-3:] == [1, 0, -1]) == ([row[-1] for row in Q] == [r - 2, r - 1, r])
        for m in range(1, r + 1):
            cells = [Q.cells_containing(entry)[0] for entry in range(r - m + 1, r + 1)]
            columns = [column for _, column in cells]
            is_strip = columns == sorted(set(columns)) and sum(row == 0 for row, _ in cells) <= 1
            assert (V[-m:] == [-1] * m) == is_strip


@pytest.mark.parametrize("length", range(12))
def test_rubeys_conjecture(length):
    for V in RiordanPaths(length):
        assert not 0 < length < 9 or V.reverse() == raised_by_sage([-letter for letter in V][::-1], ["B", 1])
        assert V.reverse().to_standard_tableau() == V.to_standard_tableau().evacuation()


@pytest.mark.parametrize(("k", "length"), [(1, 2), (1, 7), (2, 6), (2, 7), (3, 5), (3, 7), (5, 4)])
def test_evacuation_and_promotion_against_sages_crystals(k, length):
    for V in VacillatingTableaux(length, n=2 * k + 1):
        T = V.to_oscillating_tableau()
        assert V.evacuation() == raised_by_sage([-letter for letter in V][::-1], ["B", k])
        assert (V.evacuation().evacuation(), V.evacuation().shape()) == (V, V.shape())
        assert T.evacuation() == V.evacuation().to_oscillating_tableau()
        if not V.shape():
            assert V.promotion() == [*raised_by_sage(V[1:], ["B", k]), -1]
            assert T.promotion() == V.promotion().to_oscillating_tableau()


@pytest.mark.parametrize("r", range(10))
def test_promotion_rotates_noncrossing_partitions(r):
    partitions = {V.to_noncrossing_partition(): V for V in RiordanPaths(r)}
    assert set(partitions) == {p for p in SetPartitions(r) if all(len(b) > 1 for b in p) and p.is_noncrossing()}
    for partition, V in partitions.items():
        assert RiordanPaths(r).from_noncrossing_partition(partition) == V
        assert V.promotion() == partitions[SetPartition([[x - 1 or r for x in block] for block in partition])]


@pytest.mark.parametrize(("n", "r"), [*((3, r) for r in range(2, 12)), (5, 8), (5, 9), (7, 8), (7, 9)])
def test_cyclic_sieving(n, r):
    closed, q = VacillatingTableaux(r, [], n).list(), ZZ["q"].gen()
    assert CyclicSievingCheck(closed, VacillatingTableau.promotion, sum(q ** V.major_index() for V in closed), ZZ(r))


@pytest.mark.parametrize("semilength", range(7))
def test_statistics_agree_with_those_of_dyck_words(semilength):
    names = "heights height peaks number_of_peaks valleys number_of_valleys returns_to_zero number_of_touch_points area"
    for D in DyckWords(semilength):
        V = RiordanPaths().from_dyck_word(D)
        assert V.to_dyck_word() == D
        assert [getattr(V, name)() for name in names.split()] == [getattr(D, name)() for name in names.split()]
