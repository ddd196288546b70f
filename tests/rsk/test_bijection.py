"""The bijection for n = 3, and the morphism."""

import sys
from copy import copy

import pytest
from helpers import gl_shapes, has_one_parity, random_path, run_python, standard_tableaux
from sage.categories.morphism import Morphism
from sage.combinat.tableau import StandardTableau, StandardTableaux
from sage.misc.sage_unittest import TestSuite as SageTestSuite

from sage_so3 import (
    KwonCrystal,
    OrthogonalSundaramBijection,
    RiordanPaths,
    TableauPair,
    TableauPairs,
    VacillatingTableau,
    VacillatingTableaux,
    explain,
)
from sage_so3.algorithms.paper import automaton, strips


@pytest.mark.parametrize("length", range(11))
def test_bijective_onto_all_pairs_and_descent_preserving(length):
    image = []
    for V in VacillatingTableaux(length):
        Q, L = V.to_tableau_pair()
        assert isinstance(Q, StandardTableau)
        assert Q.standard_descents() == V.descents()
        assert (Q.shape(), V.shape()) == (L.gl_shape(), L.orthogonal_shape())
        image.append((Q, L))
    expected = {
        (Q, L)
        for shape in gl_shapes(length)
        for m in range(length + 1)
        for L in KwonCrystal(m, max(length, 2)).lr_tableaux(shape)
        for Q in StandardTableaux(shape)
    }
    assert len(image) == len(expected)
    assert set(image) == expected


@pytest.mark.parametrize("length", range(1, 11))
def test_deleting_the_last_step_deletes_the_largest_entry(length):
    for V in VacillatingTableaux(length):
        rows = [[entry for entry in row if entry < length] for row in V.to_standard_tableau()]
        assert [list(row) for row in VacillatingTableau(V[:-1]).to_standard_tableau()] == list(filter(None, rows))


def check_all_routes(V):
    pair = V.to_tableau_pair()
    assert [V.to_tableau_pair(name) for name in ("paper", "arcs", "crystal")] == [pair] * 3
    assert [pair.to_vacillating_tableau(name) for name in (None, "paper", "crystal")] == [V] * 3
    assert V.arc_diagram().to_standard_tableau() == pair[0]
    assert TableauPairs().from_enlarged_tableau(pair.to_enlarged_tableau(), V.shape()) == pair


@pytest.mark.parametrize("length", range(11))
def test_all_routes_agree(length):
    for V in VacillatingTableaux(length):
        check_all_routes(V)


@pytest.mark.parametrize("seed", range(12))
def test_all_routes_agree_on_long_paths(seed):
    check_all_routes(VacillatingTableau(random_path(300 + seed, seed)))
    check_all_routes(VacillatingTableaux(200 + seed, seed % 4).random_element())


def test_the_papers_algorithms_do_not_use_the_fast_path(monkeypatch):
    V = VacillatingTableau(random_path(41, 1))
    pair = V.to_tableau_pair()

    def broken(*arguments):
        raise AssertionError("the fast path was used")

    for function in (automaton.read_path, automaton.write_path, strips.columns_of_strip):
        monkeypatch.setattr(function, "__code__", broken.__code__)
    # Every LR tableau computes its strip, so this one is made wrong rather than made to fail.
    monkeypatch.setattr(strips.strip_of_columns, "__code__", (lambda *arguments: (9, 9, 9)).__code__)
    pair = TableauPair(pair[0], pair[1].columns())
    assert V.to_tableau_pair("paper") == V.to_tableau_pair("arcs") == explain(V).result() == pair
    assert pair.to_vacillating_tableau("paper") == explain(pair).result() == V
    with pytest.raises(AssertionError):
        V.to_tableau_pair()


@pytest.mark.parametrize("length", range(11))
@pytest.mark.parametrize("algorithm", [None, "paper", "crystal"])
def test_tableaux_of_one_parity_are_the_riordan_paths(length, algorithm):
    tableaux = list(filter(has_one_parity, standard_tableaux(length)))
    paths = [RiordanPaths(length).from_standard_tableau(Q, algorithm) for Q in tableaux]
    assert sorted(paths) == RiordanPaths(length).list()
    assert [V.to_standard_tableau() for V in paths] == tableaux


def test_explain_reports_every_connect_and_separate_in_both_directions():
    seen = set()
    for V in RiordanPaths(10):
        forward = {(step.pair, change) for step in explain(V.to_tableau_pair()).steps() for change in step.changes}
        backward = {(step.pair, change) for step in explain(V).steps() for change in step.changes}
        assert backward == {(pair, ("undo " + name, left, right)) for pair, (name, left, right) in forward}
        seen |= {name for _, (name, _, _) in forward}
    assert seen == {"connect", "separate"}


@pytest.mark.skipif(sys.platform != "linux", reason="reads the peak memory from /proc")
def test_a_million_steps_fit_into_a_gigabyte():
    program = """
from sage_so3 import VacillatingTableau
V = VacillatingTableau("UUHDHUDHUD" * 10**5)
pair = V.to_tableau_pair()
print(pair.to_vacillating_tableau() == V, pair.descents() == V.descents())
print([line.split()[1] for line in open("/proc/self/status") if "VmHWM" in line][0])
"""
    verdict, kilobytes = run_python("-c", program, text=True).stdout.splitlines()
    assert verdict == "True True"
    assert int(kilobytes) < 10**6


@pytest.mark.parametrize(
    "arguments", [(), (0,), (1, []), (5, [2]), (None, [1]), (4, None, 4), (5, [1, 1], 5), (3, [1], 1)]
)
def test_the_morphism(arguments):
    phi = OrthogonalSundaramBijection(*arguments)
    assert isinstance(phi, Morphism)
    assert phi.codomain() is TableauPairs(*arguments) is (~phi).domain()
    assert ~~phi == phi == copy(phi) == OrthogonalSundaramBijection(*arguments) != ~phi
    assert phi.inverse() == phi.section() == ~phi
    assert hash(~~phi) == hash(phi)
    for V in phi.domain().some_elements():
        pair = phi(V)
        assert pair == V.to_tableau_pair()
        assert pair.parent() is phi.codomain()
        assert (~phi)(*pair) == (~phi)(tuple(pair)) == (~phi * phi)(V) == V
        assert (~phi)(pair).parent() is phi.domain()
    for morphism in (phi, ~phi):
        SageTestSuite(morphism).run(raise_on_failure=True)


def test_the_morphism_refuses_other_lengths_and_shapes():
    phi = OrthogonalSundaramBijection(4, [])
    with pytest.raises(ValueError, match="length is 2, but the length 4"):
        phi(VacillatingTableau("UD"))
    with pytest.raises(ValueError, match=r"shape is \[2\], but the shape \[\]"):
        (~phi)(VacillatingTableau("UUUD").to_tableau_pair())
    with pytest.raises(TypeError, match="convert it with to_highest_weight_word"):
        phi(TableauPair([], [[], [], []]))
