"""Generalized oscillating tableaux, against filtered walks, characters and Okada's results."""

import pytest
from helpers import gl_shapes, needs_full_sage
from sage.combinat.tableau import SemistandardTableaux

from sage_so3 import GeneralizedOscillatingTableaux, HighestWeightWords

GROUPS = ["O(1)", "O(2)", "SO(2)", "SO(3)", "O(3)", "O(4)", "SO(4)", "SO(5)", "Sp(2)", "Sp(4)", "SO(6)"]


@pytest.mark.parametrize("group", GROUPS)
@pytest.mark.parametrize("powers", ["symmetric", "exterior"])
@pytest.mark.parametrize(("content", "inside"), [((2, 0, 3), {1, 3, 4}), ((1, 2, 2), {2, 4}), ((), set())])
def test_they_are_the_walks_with_the_right_descents(group, powers, content, inside):
    walks = GeneralizedOscillatingTableaux(group, content, powers=powers)
    wanted = inside if powers == "exterior" else set()
    expected = [w for w in HighestWeightWords(group, sum(content)) if inside & set(w.descents()) == wanted]
    assert [T.to_highest_weight_word() for T in walks] == expected
    assert walks.cardinality() == len({T.to_tableau_pair() for T in walks}) == len(expected)
    for rank, T in enumerate(walks):
        Q, L = T.to_tableau_pair()
        assert [Q.entries().count(i + 1) for i in range(len(content))] == list(content)
        assert (Q.shape().conjugate() if powers == "exterior" else Q.shape()) == L.gl_shape()
        assert walks.from_tableau_pair(Q, L) == walks[rank] == walks(list(T)) == T
        assert walks.rank(T) == rank
        assert GeneralizedOscillatingTableaux(group, content, T.shape(), powers)(T.partitions()) == T


@needs_full_sage
@pytest.mark.parametrize("group", ["B1", "B2", "C2", "C3", "D3"])
@pytest.mark.parametrize("powers", ["symmetric", "exterior"])
def test_they_count_multiplicities(group, powers):
    from sage.combinat.root_system.weyl_characters import WeylCharacterRing

    ring = WeylCharacterRing(group)
    V = ring([1, 0, 0][: ring.rank()])
    product = ring.prod(getattr(V, f"{powers}_power")(degree) for degree in (3, 2, 2))
    for weight, multiplicity in product:
        shape = list(map(int, weight.to_vector()))
        assert GeneralizedOscillatingTableaux(group, (3, 2, 2), shape, powers).cardinality() == multiplicity
    assert GeneralizedOscillatingTableaux(group, (3, 2, 2), None, powers).cardinality() == sum(product.coefficients())


@pytest.mark.parametrize(
    ("group", "shape", "lines", "odd"),
    [
        ("Sp(4)", [2], "columns", {2}),
        ("O(4)", [1, 1], "rows", {2}),
        ("SO(5)", [1], "rows", {1, 4}),
        ("SO(3)", [], "rows", {0, 3}),
    ],
)
@pytest.mark.parametrize("content", [(2, 2, 2), (3, 1, 2, 1), (1, 3, 2, 2)])
def test_forgetting_l_leaves_the_tableaux_with_so_many_odd_lines(group, shape, lines, odd, content):
    walks = GeneralizedOscillatingTableaux(group, content, shape)
    expected = [
        Q
        for outer in gl_shapes(sum(content), walks.group().n)
        if sum(part % 2 for part in (outer if lines == "rows" else outer.conjugate())) in odd
        for Q in SemistandardTableaux(outer, list(content))
    ]
    assert sorted(map(list, (T.to_semistandard_tableau() for T in walks))) == sorted(map(list, expected))


def test_a_set_that_is_small_among_the_walks_is_quick():
    walks = GeneralizedOscillatingTableaux("SO(3)", [40, 40, 40], [])
    # Three even spins up to 40 couple to 0 if they are the sides of a triangle.
    spins = range(0, 41, 2)
    triangles = sum(abs(a - b) <= c <= a + b for a in spins for b in spins for c in spins)
    assert walks.cardinality() == sum(1 for _ in walks) == triangles
    assert walks.random_element() in walks


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda walks: GeneralizedOscillatingTableaux("SO(3)", [2, -1]), "position 2"),
        (lambda walks: GeneralizedOscillatingTableaux("SO(3)", [2], powers="wedge"), "symmetric"),
        (lambda walks: walks([[1], [1, 1, 1]]), "content"),
        (lambda walks: walks([[], [], [2], [0], [1]]), "block 2"),
        (lambda walks: walks.from_tableau_pair([[1, 2, 2, 2]], [[], [], [1, 2, 3, 4]]), "content"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(ValueError, match=message):
        call(GeneralizedOscillatingTableaux("SO(3)", [2, 2]))
