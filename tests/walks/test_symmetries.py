"""The cactus action, path tableaux, chord diagrams and dual equivalence."""

from itertools import combinations, combinations_with_replacement, pairwise

import pytest
from sage.combinat.path_tableaux.path_tableau import CylindricalDiagram, PathTableau
from sage.combinat.perfect_matching import PerfectMatchings
from sage.misc.sage_unittest import TestSuite as Laws

from sage_so3 import HighestWeightWord, HighestWeightWords

WITH_A_RULE = ["SO(2)", "SO(3)", "O(3)", "SO(4)", "SO(5)", "O(5)", "SO(6)", "SO(7)", "Sp(2)", "Sp(4)", "Sp(6)"]


def some(group, length, shape=None, count=12):
    walks = HighestWeightWords(group, length, shape)
    return [] if walks.is_empty() else [walks.random_element() for _ in range(count)]


@pytest.mark.parametrize("group", [*WITH_A_RULE, "G2"])
def test_the_relations_of_the_cactus_group(group):
    intervals = list(combinations_with_replacement(range(1, 7), 2))
    for walk in some(group, 6, count=6):
        images = {interval: walk.cactus(*interval) for interval in intervals}
        for (p, q), image in images.items():
            assert image.cactus(p, q) == walk
            chains = [HighestWeightWord(x.letters(), group).partitions() for x in (walk, image)]
            assert (chains[0][:p], chains[0][q:]) == (chains[1][:p], chains[1][q:])
            for k, m in intervals:
                if q < k:
                    assert image.cactus(k, m) == images[k, m].cactus(p, q)
                elif p <= k and m <= q:
                    assert images[k, m].cactus(p, q) == image.cactus(p + q - m, p + q - k)


@pytest.mark.parametrize("group", WITH_A_RULE)
def test_the_local_rule_gives_the_same_action(group):
    for walk in HighestWeightWords(group, 5):
        assert walk.to_path_tableau().evacuation().to_highest_weight_word() == walk.cactus(1, 5)
    for walk in some(group, 9, count=3):
        for p, q in ((2, 9), (3, 6), (5, 6), (4, 4)):
            assert walk.to_path_tableau().cactus(p, q + 1) == walk.cactus(p, q).to_path_tableau()
    for walk in some(group, 10, []):
        assert walk.to_path_tableau().promotion() == walk.promotion().to_path_tableau()


@pytest.mark.parametrize("group", ["O(3)", "SO(4)", "SO(5)", "Sp(4)"])
def test_sages_laws_for_path_tableaux(group):
    for length in (0, 1, 4):
        path = some(group, length)[0].to_path_tableau()
        assert isinstance(path, PathTableau)
        assert len(CylindricalDiagram(path)) == length + 1
        Laws(path).run(raise_on_failure=True)
    Laws(path.parent()).run(raise_on_failure=True)
    assert HighestWeightWord(path) == path.to_highest_weight_word()
    assert len({path, path.cactus(1, 5).cactus(1, 5)}) == 1


@pytest.mark.parametrize("group", [*WITH_A_RULE, "G2"])
def test_powers_of_promotion(group):
    for walk in [*HighestWeightWords(group, 6, []), *some(group, 15, [], 3), *some(group, 20, [], 3)]:
        orbit = [walk]
        for _ in range(walk.length()):
            orbit.append(orbit[-1].promotion())
        assert orbit == [walk.promotion(times) for times in range(len(orbit))]
        assert walk.promotion(-2 - 10**30 * walk.length()) == orbit[-3]


def moved(diagram, image):
    return sorted(tuple(sorted(map(image, chord))) for chord in diagram.chords())


@pytest.mark.parametrize("group", ["SO(3)", "SO(5)", "SO(7)", "Sp(2)", "Sp(4)", "Sp(6)"])
def test_promotion_rotates_and_reversal_reflects(group):
    for walk in [*(w for r in range(9) for w in HighestWeightWords(group, r, [])), *some(group, 40, [])]:
        diagram, r = walk.chord_diagram(), walk.length()
        assert walk.promotion().chord_diagram().chords() == moved(diagram, lambda x, r=r: (x - 2) % r + 1)
        assert walk.reverse().chord_diagram().chords() == moved(diagram, lambda x, r=r: r + 1 - x)
        assert walk.parent().from_chord_diagram(diagram) == walk.parent().from_chord_diagram(diagram.chords()) == walk


def accepted(convert, candidates):
    found = {}
    for candidate in candidates:
        try:
            found[tuple(candidate)] = convert(candidate)
        except ValueError as error:
            assert "cross" in str(error) or "of no walk" in str(error)
    return found


@pytest.mark.parametrize("group", ["SO(3)", "SO(5)", "SO(7)"])
def test_all_other_diagrams_are_refused(group):
    walks = HighestWeightWords(group, 6, [])
    candidates = combinations_with_replacement(combinations(range(1, 7), 2), 6)
    regular = [chords for chords in candidates if sorted(sum(chords, ())) == sorted([*range(1, 7)] * 2)]
    assert accepted(walks.from_chord_diagram, regular) == {tuple(walk.chord_diagram()): walk for walk in walks}


@pytest.mark.parametrize("group", ["O(1)", "O(2)", "O(3)", "O(4)", "Sp(4)"])
def test_perfect_matchings(group):
    walks = HighestWeightWords(group, 8, [])
    expected = {tuple(walk.to_perfect_matching()): walk for walk in walks}
    assert accepted(walks.from_perfect_matching, PerfectMatchings(8)) == expected


@pytest.mark.parametrize("group", ["O(1)", "O(2)", "O(3)", "SO(3)", "SO(4)", "O(4)", "SO(5)", "Sp(4)", "G2"])
def test_dual_equivalence_is_that_of_sages_tableaux(group):
    graphs = {}
    for walk in HighestWeightWords(group, 5):
        Q, L = walk.to_tableau_pair()
        if Q.shape() not in graphs:
            graphs[Q.shape()] = Q.shape().dual_equivalence_graph()
        partners = {i: a if b == Q else b for a, b, i in graphs[Q.shape()].edges_incident(Q, sort=False)}
        for i in (2, 3, 4):
            assert walk.dual_equivalence(i).to_tableau_pair() == (partners.get(i, Q), L)


@pytest.mark.parametrize("group", ["O(2)", "O(4)", "Sp(4)"])
def test_dual_equivalence_changes_one_shape_next_to_i(group):
    for walk in some(group, 30):
        for i in range(2, 30):
            changed = [j for j, (x, y) in enumerate(zip(walk, walk.dual_equivalence(i), strict=True)) if x != y]
            assert changed in ([[i - 1], [i]] if len({i - 1, i} & set(walk.descents())) == 1 else [[]])
        assert all(abs(x.size() - y.size()) == 1 for x, y in pairwise(walk.dual_equivalence(9)))


OPEN, EVEN = HighestWeightWord([1, 1, 0], "SO(3)"), HighestWeightWord([1, -1], "O(4)")


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: OPEN.cactus(0, 2), "position p"),
        (lambda: OPEN.cactus(2, 1), "position q"),
        (lambda: OPEN.cactus(2, 4), "position q"),
        (lambda: OPEN.dual_equivalence(1), "position i"),
        (lambda: OPEN.dual_equivalence(3), "position i"),
        (lambda: OPEN.promotion(0), "needs the empty shape"),
        (OPEN.chord_diagram, "needs the empty shape"),
        (lambda: OPEN.to_path_tableau().local_rule(3), "index"),
        (lambda: OPEN.to_path_tableau().parent()([[1], [2]]).to_highest_weight_word(), "empty"),
        (lambda: EVEN.cactus(1, 2), r"use SO\(4\)"),
        (EVEN.to_path_tableau, r"use SO\(4\)"),
        (EVEN.chord_diagram, r"only for SO\(2k\+1\) and Sp\(2k\)"),
        (lambda: OPEN.parent().from_chord_diagram([(1, 1)]), "chord 1"),
        (lambda: OPEN.parent().from_chord_diagram([(1, 10**9)] * 2), "point 2"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(ValueError, match=message):
        call()
