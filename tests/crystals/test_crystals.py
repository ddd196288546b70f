"""The crystals against Sage's spin crystals, and against their definitions."""

from itertools import combinations, product

import pytest
from helpers import gl_shapes, needs_full_sage
from sage.categories.classical_crystals import ClassicalCrystals
from sage.combinat.crystals.spins import CrystalOfSpinsMinus, CrystalOfSpinsPlus
from sage.combinat.crystals.tensor_product import TensorProductOfCrystals
from sage.combinat.skew_tableau import SkewTableau
from sage.misc.sage_unittest import TestSuite as SageTestSuite

from sage_so3 import KwonAmbientCrystal, KwonCrystal, OneColumnCrystal, OrthogonalLRTableau, OrthogonalLRTableaux
from sage_so3.algorithms.paper import four_cases

CRYSTALS = [
    *map(OneColumnCrystal, (2, 3, 4, 5)),
    *(KwonAmbientCrystal(m, rank) for m, rank in ((0, 2), (0, 3), (1, 3), (2, 2), (2, 4))),
    *(KwonCrystal(m, rank) for m, rank in ((0, 2), (0, 3), (1, 3), (3, 4))),
    KwonCrystal([1], 3, n=1),
    KwonCrystal([1, 1], 3, n=2),
    KwonCrystal([2, 1, 1], 3, n=4),
    KwonCrystal([2, 1], 3, n=5),
]


def spin(column, rank):
    crystal = (CrystalOfSpinsMinus if len(column) % 2 else CrystalOfSpinsPlus)(["D", rank])
    return crystal([-1 if rank - j in column else 1 for j in range(rank)])


def all_columns(rank):
    return [column for size in range(rank + 1) for column in combinations(range(1, rank + 1), size)]


@pytest.mark.parametrize("crystal", CRYSTALS, ids=str)
def test_sages_test_suite(crystal):
    assert crystal in ClassicalCrystals()
    SageTestSuite(crystal).run(raise_on_failure=True)
    assert crystal.digraph().num_verts() == crystal.cardinality() == len(set(crystal))
    for b in crystal:
        assert b.lusztig_involution().lusztig_involution() == b
    for b in crystal.highest_weight_vectors():
        assert b.lusztig_involution().is_lowest_weight()


@pytest.mark.parametrize("rank", [3, 4, 5, 6])
def test_one_column_crystal_is_the_sum_of_the_spin_crystals(rank):
    crystal = OneColumnCrystal(rank)
    assert sorted(map(tuple, crystal)) == sorted(all_columns(rank))
    for b in crystal:
        s = spin(b, rank)
        assert b.weight().to_vector() == s.weight().to_vector()
        for i, name in product(range(rank), "ef"):
            moved = getattr(b, name)(i)
            assert (None if moved is None else spin(moved, rank)) == getattr(s, name)(rank - i)
            assert (b.epsilon(i), b.phi(i)) == (s.epsilon(rank - i), s.phi(rank - i))


@pytest.mark.parametrize("crystal", [KwonAmbientCrystal(1, 4), KwonCrystal([2, 1], 4, n=4)], ids=str)
def test_operators_are_those_of_a_tensor_product_of_spin_crystals(crystal):
    def spins(b):
        factors = [spin(column, 4) for column in b.columns()]
        return TensorProductOfCrystals(*(factor.parent() for factor in factors))(*factors)

    for b in crystal:
        s = spins(b)
        assert b.weight().to_vector() == s.weight().to_vector()
        for i in range(4):
            assert (None if b.f(i) is None else spins(b.f(i))) == s.f(4 - i)
            assert (b.epsilon(i), b.phi(i)) == (s.epsilon(4 - i), s.phi(4 - i))


def test_sages_option_for_kashiwaras_convention_changes_nothing():
    TensorProductOfCrystals.options.convention = "Kashiwara"
    try:
        assert KwonCrystal(1, 7)([[1], [], []]).f(0).columns() == ((1,), (), (1, 2))
    finally:
        TensorProductOfCrystals.options._reset()


def in_ambient_crystal(left, middle, m):
    """Apply the definition, with Sage deciding what is semistandard."""

    def fits(a):
        stacks = [[None] * a + list(left), list(middle)]
        rows = [[stack[i] for stack in stacks if i < len(stack)] for i in range(len(stacks[0]))]
        return a >= 0 and len(stacks[0]) >= len(middle) and SkewTableau(rows).is_semistandard()

    a = len(middle) - (len(left) - m)
    return len(left) >= m and a % 2 == 0 and (len(middle) % 2 == 0 or m == 0) and fits(a) and not fits(a - 2)


@pytest.mark.parametrize(("m", "rank"), [(m, rank) for rank in (2, 3, 4, 5) for m in range(rank + 1)])
def test_ambient_crystal_is_the_defined_set(m, rank):
    columns = all_columns(rank)
    pairs = [pair for pair in product(columns, repeat=2) if in_ambient_crystal(*pair, m)]
    crystal = KwonAmbientCrystal(m, rank)
    assert sorted(b.columns() for b in crystal) == sorted((*pair, right) for pair in pairs for right in columns)
    assert [pair for pair in product(columns, repeat=2) if (*pair, ()) in crystal] == pairs


def test_sizes_at_rank_4():
    assert [len(list(KwonAmbientCrystal(m, 4))) for m in range(4)] == [1120, 896, 448, 128]
    assert [len(list(KwonCrystal(m, 4))) for m in range(4)] == [224, 448, 320, 112]


@pytest.mark.parametrize(("shape", "rank", "n"), [([], 4, 3), ([1], 4, 3), ([2], 4, 3), ([2, 1], 3, 4), ([1], 4, 2)])
def test_membership_and_lr_tableaux_follow_the_definition(shape, rank, n):
    crystal = KwonCrystal(shape, rank, n)
    members = [columns for columns in product(all_columns(rank), repeat=n) if columns in crystal]
    assert sorted(members) == sorted(b.columns() for b in crystal)
    defined = sorted(b.columns() for b in crystal if not any(b.epsilon(i) for i in range(1, rank)))
    shapes = [la for size in range(n * rank + 1) for la in gl_shapes(size, n) if la.get_part(0) <= rank]
    assert sorted(L.columns() for la in shapes for L in crystal.lr_tableaux(la)) == defined
    assert [columns for columns in sorted(members) if columns in OrthogonalLRTableaux(n=n)] == defined


def test_lr_tableaux_are_derived_without_the_closed_form(monkeypatch):
    monkeypatch.setattr(four_cases.columns_with_lengths, "__code__", (lambda *arguments: 1 / 0).__code__)
    for crystal in (KwonCrystal(2, 5), KwonAmbientCrystal(2, 5)):
        assert [L.columns() for L in crystal.lr_tableaux([5, 1, 1])] == [((1, 5), (1, 4), (1, 2, 3))]


def test_long_paths_to_the_highest_weight_do_not_recurse():
    L = OrthogonalLRTableau([[], list(range(1, 51)), list(range(1, 51))])
    top, indices = L.to_crystal_element().to_highest_weight()
    assert top.columns() == ((), (), ())
    assert len(indices) > 2000


@needs_full_sage
@pytest.mark.parametrize("crystal", CRYSTALS, ids=str)
def test_character_has_the_weights_of_the_elements(crystal):
    weights = sorted(tuple(b.weight().to_vector()) for b in crystal)
    multiplicities = crystal.character().weight_multiplicities()
    assert sorted(tuple(w.to_vector()) for w, count in multiplicities.items() for _ in range(count)) == weights


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: OneColumnCrystal(1), "at least 2.*f_0"),
        (lambda: KwonCrystal(0, 1), "at least 2.*f_0"),
        (lambda: KwonAmbientCrystal(0, -3), "at least 2.*f_0"),
        (lambda: OneColumnCrystal(10**6), "limit of 1000"),
        (lambda: KwonCrystal(2, 20).random_element(), "limit of 1000000"),
        (lambda: KwonCrystal(5, 4), "rank of at least 5"),
        (lambda: KwonCrystal(1, 3).lr_tableaux([4]), "rank of at least 4"),
        (lambda: OneColumnCrystal(3)([4]), "above the rank 3"),
        (lambda: OneColumnCrystal(3)([2, 1]), "position 2"),
        (lambda: OneColumnCrystal(3)([]).f(3), "index i"),
        (lambda: KwonCrystal(1, 3)([[1], []]), "2 columns"),
        (lambda: KwonCrystal(1, 3)([[1, 2], [], []]), r"belong to the shape \[2\]"),
        (lambda: KwonCrystal(1, 3)(KwonCrystal(1, 4).first()), "rank 4"),
        (lambda: KwonAmbientCrystal(1, 3)([[1], [1], []]), "parities"),
        (lambda: OrthogonalLRTableau([[], [], [1, 2, 3, 4]]).to_crystal_element(3), "above the rank 3"),
    ],
)
def test_errors(call, message):
    with pytest.raises(ValueError, match=message):
        call()
