"""A shape, a group or a word is the same however it is written; and easy questions need no long work."""

import numpy
import pytest
from sage.categories.sets_cat import EmptySetError
from sage.combinat.partition import Partition
from sage.combinat.perfect_matching import PerfectMatching
from sage.combinat.root_system.root_system import RootSystem
from sage.misc.latex import latex

import sage_so3 as so3
from sage_so3 import HighestWeightWord as H
from sage_so3 import HighestWeightWords as W
from sage_so3.crystals.base import ColumnCrystal


@pytest.mark.parametrize("group", ["SO(5)", "SO(4)", "Sp(4)", "O(4)"])
def test_dictionaries_find_every_spelling(group):
    for counts in (so3.tensor_power_multiplicities(2, group), so3.branching_multiplicities([2, 2], group)):
        assert counts == dict(counts.items())
        assert repr(counts) == repr(dict(counts.items()))
        assert latex(counts).count(" : ") == len(counts)
        assert [counts[empty] for empty in ((), [], (0, 0), Partition([]))] == [1] * 4
        assert (counts.get([7], 0), [7] in counts, "x" in counts, [1, 2] in counts) == (0, False, False, False)
    counts = so3.tensor_power_multiplicities(2, group).copy()
    assert counts.get((1, 1), 0) == counts[Partition([1, 1])] == counts[[1, 1, 0]] == 1
    size = len(counts)
    counts[2,] += 1
    assert (len(counts), counts.pop([2]), len(counts)) == (size, 2, size - 1)


def test_a_weight_of_the_group_is_a_shape():
    for word, group in (([1, 2, 1], "B2"), ([1, -2], "D2"), ([1, 1], "C1"), ([1, 0, 1], "B1"), ([1, -1], "C3")):
        walk = H(word, group)
        assert W(group, 3, walk.to_crystal_element().weight()) is W(group, 3, walk.shape())
    assert W("B2", 2, 2 * RootSystem("B2").weight_lattice().fundamental_weight(2)) is W("B2", 2, [1, 1])
    for foreign in ("E7", "C2", "B3"):
        with pytest.raises(ValueError, match="is a weight of type"):
            W("B2", 2, RootSystem(foreign).ambient_space().zero())
        with pytest.raises(ValueError, match="is a weight of type"):
            so3.branching_multiplicities(RootSystem(foreign).ambient_space().zero())
    with pytest.raises(TypeError, match="must be an integer, not 1/2"):
        W("B2", 2, RootSystem("B2").ambient_space().fundamental_weight(2))


def test_signs_are_kept():
    phi = so3.SundaramBijection("SO(4)", 2, [1, -1])
    Q, L = pair = phi([1, -2])
    assert phi.codomain()(Q, L.columns()) == pair
    assert (~phi)((Q, L.columns())) == [1, -2]
    for shape, tableau in (
        ([1, 1], L),
        ([1, 1], L.to_crystal_element()),
        ([1, -1], H([1, 2], "D2").to_tableau_pair()[1]),
    ):
        with pytest.raises(ValueError, match="differ in sign"):
            so3.KwonCrystal(shape, 2, group="SO(4)")(tableau)


@pytest.mark.parametrize(
    ("function", "arguments", "group"),
    [
        (so3.VacillatingTableaux, (4, []), "SO(5)"),
        (so3.VacillatingTableau, ([1, 2],), "SO(5)"),
        (so3.OrthogonalOscillatingTableaux, (4, []), "O(5)"),
        (so3.OrthogonalOscillatingTableau, ([1, 2],), "O(4)"),
        (so3.SymplecticOscillatingTableaux, (4, []), "Sp(4)"),
        (so3.SymplecticOscillatingTableau, ([1, 2],), "Sp(4)"),
        (so3.EvenOrthogonalWords, (4, []), "SO(4)"),
        (so3.EvenOrthogonalWord, ([1, 2],), "SO(4)"),
        (so3.OrthogonalLRTableaux, ([2], []), "SO(4)"),
        (so3.SymplecticLRTableaux, ([2], []), "Sp(4)"),
        (so3.TableauPairs, (4, []), "Sp(4)"),
        (so3.OrthogonalSundaramBijection, (4, []), "SO(4)"),
        (so3.KwonCrystal, ([1], 2), "Sp(4)"),
    ],
)
def test_a_group_stands_wherever_n_does(function, arguments, group):
    assert function(*arguments, group) == function(*arguments, group=group) == function(*arguments, n=group)
    assert str(function(*arguments, group).group()) == group


def test_functions_take_a_group_in_place_of_n():
    assert so3.frobenius_character(4, [], "Sp(4)") == so3.frobenius_character(4, [], group="C2")
    assert (
        so3.explain([1, 2, -2, 1], "Sp(4)") == so3.explain([1, 2, -2, 1], ["C", 2]) == so3.explain(H("1 2 -2 1", "C2"))
    )
    with pytest.raises(ValueError, match=r"for Sp\(n\), not for SO\(4\)"):
        so3.SymplecticOscillatingTableaux(4, group="SO(4)")
    with pytest.raises(ValueError, match=r"they are one for Sp\(4\)"):
        so3.TableauPair([[1, 3], [2, 5], [4], [6]], [[1, 2], [1], [1, 2], [1]])


def test_names_as_people_write_them():
    group = W("Sp(4)").group()
    names = ["Sp_{4}", "$Sp(4)$", "Sp\u2084", "\ufeffSp(4)", latex(group), r"\mathrm{Sp}\left(4\right)", "C_{2}"]
    assert {W(name).group() for name in [*names, so3.KwonCrystal([1], 3, group=group)]} == {group}
    assert str(W(so3.KwonCrystal([1], 3, n=5)).group()) == "SO(5)"
    for name in ("SO(3 1)", "SO_{3}1", "SO3\u2081", "SO(3\u00b2)", "B 1 2"):
        with pytest.raises(ValueError, match="there is no group"):
            W(name)


@pytest.mark.parametrize(
    "text",
    [
        *(f"[1, 2, -2, -1]{mark}" for mark in ",;."),
        "$(1, 2, -2, -1)$.",
        "$(1, 2, -2, -1).$",
        "(0),(1),(1,1),(1),(0)",
        "(0,0),(1,0),(1,1),(1,0),(0,0).",
        "1 2 2' 1'",
        "(1, 2, 2\u2032, 1\u2019)",
        r"1 2 2^\prime 1^{\prime}",
        r"1 2 {\bar 2} {\overline{1}}",
        "1 2 2\u03041\u0304",
        "'1 2 -2 -1'",
        "1,2\n-2,-1",
    ],
)
def test_text_as_people_paste_it(text):
    assert H(text, "SO(4)") == [1, 2, -2, -1]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ("1,0\n1,0\n-1,0", "decimal commas"),
        ("1,0; 1,0; -1,0", "decimal commas"),
        ("1 \bar{1}", "raw string"),
        ("1 -1'", "cannot read"),
        ("1 1\u03040\u0304", "letter -10"),
        (PerfectMatching([(1, 2)]), "from_perfect_matching"),
        (numpy.array([True]), "must be an integer"),
    ],
)
def test_doubtful_words_are_refused(data, message):
    with pytest.raises((TypeError, ValueError), match=message):
        H(data)


def test_crystals_answer_without_iterating(monkeypatch):
    for crystal in (so3.KwonCrystal([1], 3), so3.KwonAmbientCrystal([1], 3), so3.TwoColumnCrystal(2)):
        assert list(crystal.lowest_weight_vectors()) == [b for b in crystal if b.is_lowest_weight()]
    for m, rank in ((0, 2), (2, 5), (3, 30), (7, 7)):
        assert so3.KwonAmbientCrystal(m, rank).cardinality() == ColumnCrystal._count(so3.KwonAmbientCrystal(m, rank))
    monkeypatch.setattr("sage_so3.crystals.tensor.descendants", None)
    assert len(so3.KwonCrystal([1], 12).lowest_weight_vectors()) == 2


def test_large_sets_of_lr_tableaux_know_where_they_start():
    assert so3.SymplecticLRTableaux(size=101, shape=[], n=10).is_empty()
    assert so3.OrthogonalLRTableaux(size=1001, shape=[], n=4).is_empty()
    assert so3.SymplecticLRTableaux(size=40, shape=[], n=10).first().gl_shape() == [20, 20]
    assert so3.SymplecticLRTableaux(size=203, shape=[2, 1], n=10).first().gl_shape() == [102, 101]
    assert so3.OrthogonalLRTableaux(size=203, shape=[], n=101).first().gl_shape() == [103] + [1] * 100
    with pytest.raises(ValueError, match="MAX_COUNTED_LENGTH"):
        W("O(1)")[10**6]


def test_slices_of_a_chain():
    walk = H([1, 2, 1, -2, 2, -1, 1], "Sp(4)")
    shapes = walk.partitions()
    assert list(reversed(walk)) == shapes[::-1]
    bounds = (None, -9, -3, 0, 2, 5, 20)
    for index in (slice(a, b, step) for a in bounds for b in bounds for step in (None, 3, -1, -2)):
        assert walk[index] == shapes[index]


def test_errors_that_say_something():
    with pytest.raises(ValueError, match="path of type A"):
        so3.TwoColumnCrystal(2).dual_equivalence_graph()
    with pytest.raises(EmptySetError, match="no element in Riordan paths of length 1"):
        so3.RiordanPaths(1).an_element()
    phi = so3.SundaramBijection("SO(3)", 4)
    assert all((~(phi * ~phi * phi))(phi(V)) == V == (~phi * phi).inverse()(V) for V in phi.domain())
    with pytest.raises(ValueError, match="not known to be a bijection"):
        ~(~so3.SundaramBijection("SO(3)") * phi)
