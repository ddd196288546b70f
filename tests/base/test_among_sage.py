"""What our sets, elements and maps inherit from Sage, and what Sage's constructions do with them."""

from itertools import islice

import pytest
from helpers import gl_shapes
from sage.categories.cartesian_product import cartesian_product
from sage.combinat.partition import Partitions
from sage.sets.family import Family

from sage_so3 import (
    KwonAmbientCrystal,
    KwonCrystal,
    OrthogonalLRTableau,
    OrthogonalLRTableaux,
    OrthogonalOscillatingTableau,
    OrthogonalOscillatingTableaux,
    OrthogonalSundaramBijection,
    RiordanPaths,
    TableauPairs,
    VacillatingTableau,
    VacillatingTableaux,
    branching_multiplicities,
)
from sage_so3.algorithms.branching.shapes import partitions_around

SMALL, WHOLE = OrthogonalSundaramBijection(4, []), OrthogonalSundaramBijection()


def test_images_and_preimages():
    pairs, paths = TableauPairs(4, []), RiordanPaths(4)
    assert SMALL.image() is pairs is WHOLE.image(paths) is (SMALL * ~SMALL * SMALL).image()
    assert (~SMALL).image() is paths is WHOLE.inverse_image(pairs) is (~WHOLE * SMALL).image()
    assert [SMALL.inverse_image(tuple(pair)) for pair in pairs] == paths.list()
    assert list(SMALL.image(paths[:2])) == pairs[:2]
    assert list(SMALL.inverse_image({pairs[1]})) == [paths[1]]
    with pytest.raises(ValueError, match="length is 2"):
        SMALL.image(RiordanPaths(2))


def test_maps_compose_through_inclusions():
    for V in RiordanPaths(4):
        assert (~WHOLE * SMALL)(V) == V
        assert (WHOLE * (~SMALL * SMALL))(V) == (WHOLE * ~WHOLE * SMALL)(V) == V.to_tableau_pair()
    with pytest.raises(TypeError):
        ~SMALL * WHOLE


def test_a_set_coerces_exactly_into_those_that_contain_it():
    families = [
        [VacillatingTableaux(r, mu, n) for r in (None, 3, 4) for mu in (None, [], [1]) for n in (3, 5)],
        [OrthogonalOscillatingTableaux(r, None, n) for r in (None, 3) for n in (3, 4)],
        [TableauPairs(r, mu) for r in (None, 3, 4) for mu in (None, [1])],
        [OrthogonalLRTableaux(la, mu) for la in (None, [2, 1], [4, 2]) for mu in (None, [2])],
        [OrthogonalLRTableaux(size=6)],
    ]
    sets = [P for family in families for P in family if not P.is_empty()]
    for P in sets:
        sample = list(islice(P, 60))
        for larger in sets:
            assert larger.has_coerce_map_from(P) == all(x in larger for x in sample), (P, larger)
    assert KwonAmbientCrystal([1], 3).has_coerce_map_from(KwonCrystal([1], 3))


def test_subsets_by_size():
    assert RiordanPaths().subset(4) is RiordanPaths(4)
    assert TableauPairs(None, [1], 5).subset(size=3) is TableauPairs(3, [1], 5)
    assert OrthogonalOscillatingTableaux(n=4).subset(3) is OrthogonalOscillatingTableaux(3, n=4)
    everything = OrthogonalLRTableaux(n=4)
    assert [L for size in range(5) for L in everything.subset(size)][:15] == everything[:15]
    assert everything.subset() is everything
    with pytest.raises(ValueError, match="size 4, not 5"):
        RiordanPaths(4).subset(5)


def test_too_many_rows_are_the_zero_representation():
    assert sum(OrthogonalLRTableaux(la, [2]).cardinality() * la.dimension() for la in Partitions(4)) == 6
    for n in (1, 3, 4):
        tall = [1] * (n + 1)
        assert branching_multiplicities(tall, n) == {}
        assert OrthogonalLRTableaux(tall, n=n).list() == KwonCrystal([], 2, n).lr_tableaux(tall) == []
    with pytest.raises(ValueError, match="allows at most 1"):
        OrthogonalLRTableaux([2, 2], [1, 1])


def test_constructors_take_back_what_methods_put_out():
    for L in OrthogonalLRTableaux()[:300]:
        assert OrthogonalLRTableau(L.to_skew_tableau()) == L == OrthogonalLRTableau(L.to_crystal_element())
        assert L.parent().from_skew_tableau(list(L.to_skew_tableau())) == L
    for L in (L for n in (1, 3, 4, 5) for L in OrthogonalLRTableaux(n=n)[:60]):
        P = L.to_semistandard_tableau()
        assert L.parent()(P) == L.parent().from_semistandard_tableau(list(P)) == L
    for V in VacillatingTableaux(5):
        assert VacillatingTableaux().from_heights(V.heights()) == V == VacillatingTableau(V.letters())
        assert 0 in V or VacillatingTableaux().from_dyck_word(V.to_dyck_word()) == V
    with pytest.raises(ValueError, match="position 2 changes the height"):
        RiordanPaths().from_heights([0, 1, 3])
    with pytest.raises(ValueError, match="row 3 is not in its place"):
        OrthogonalLRTableaux().from_skew_tableau([[None, None, 1], [None, None, 2], [None], [None], [None], [3]])


def test_arguments_behave_alike():
    assert OrthogonalLRTableaux([4, 2], shape=[2]) is OrthogonalLRTableaux([4, 2], [2])
    assert RiordanPaths(4, shape=[]) is RiordanPaths(4)
    assert KwonCrystal(shape=[1], rank=3) is KwonCrystal([1], 3)
    assert KwonAmbientCrystal(shape=[1], rank=3) is KwonAmbientCrystal([1], 3)
    assert OrthogonalOscillatingTableaux(4, []) is OrthogonalOscillatingTableaux(4, [], n=3)
    V = VacillatingTableau([1, 2, 0], n=5)
    T = V.to_oscillating_tableau()
    assert (VacillatingTableau(V), OrthogonalOscillatingTableau(T)) == (V, T)
    assert OrthogonalOscillatingTableau([[], [1]]).dimension() == 3


def test_sages_constructions():
    P = RiordanPaths(4)
    assert list(P.map(SMALL)) == list(Family(P, SMALL)) == TableauPairs(4, []).list()
    assert [x[1] for x in cartesian_product([RiordanPaths(2), P])] == P.list()


def test_gl_shapes_around_a_shape_come_in_sages_order():
    for inner, size, rows in (
        (inner, s, r) for inner in ((), (3,), (2, 2), (3, 2, 1)) for s in range(12) for r in (3, 4)
    ):
        expected = [tuple(la) for la in gl_shapes(size, rows) if la.contains(inner)]
        assert list(partitions_around(inner, size, rows)) == expected
