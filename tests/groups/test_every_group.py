"""What holds for every group, against Sage's crystals, characters and tableaux."""

import random
from collections import Counter
from itertools import product

import pytest
from helpers import gl_shapes, needs_full_sage
from sage.combinat.composition import Composition
from sage.combinat.crystals.letters import CrystalOfLetters
from sage.combinat.crystals.tensor_product import TensorProductOfCrystals
from sage.combinat.cyclic_sieving_phenomenon import CyclicSievingCheck
from sage.combinat.root_system.cartan_type import CartanType
from sage.combinat.tableau import StandardTableaux
from sage.misc.sage_unittest import TestSuite as SageSuite
from sage.rings.integer_ring import ZZ

from sage_so3 import (
    HighestWeightWord,
    HighestWeightWords,
    KwonCrystal,
    OrthogonalLRTableau,
    OrthogonalLRTableaux,
    OrthogonalOscillatingTableau,
    OrthogonalSundaramBijection,
    SundaramBijection,
    SymplecticLRTableau,
    SymplecticLRTableaux,
    TableauPair,
    TableauPairs,
    branching_multiplicities,
    concatenate_tableaux,
    frobenius_character,
)

# The longest walks that are all listed.
LENGTHS = {"Sp(2)": 11, "Sp(4)": 8, "Sp(6)": 8, "Sp(8)": 7, "SO(2)": 9, "SO(4)": 7, "SO(6)": 7, "SO(8)": 7}
NEW = list(LENGTHS)
LENGTHS |= {"O(3)": 7, "O(5)": 6}
WITH_TYPE = ["SO(3)", "SO(5)", *(name for name in NEW if name != "SO(2)")]


def dimension(name):
    return int(name[name.index("(") + 1 : -1])


def lr_tableaux(name, *shapes):
    if name.startswith("Sp"):
        return SymplecticLRTableaux(*shapes, n=dimension(name))
    return OrthogonalLRTableaux(*shapes, group=name)


def random_walk(name, length, seed):
    generator, n = random.Random(seed), dimension(name)
    word = []
    while len(word) < length:
        try:
            word = [*HighestWeightWord([*word, generator.randint(-n // 2, n // 2)], name).letters()]
        except ValueError:
            continue
    return HighestWeightWord(word, name)


@pytest.mark.parametrize("name", LENGTHS)
def test_the_bijection_is_onto_all_pairs_and_keeps_descents(name):
    phi, earlier = SundaramBijection(name), {}
    for length in range(LENGTHS[name] + 1):
        pairs = {}
        for W in HighestWeightWords(name, length):
            Q, L = pairs[W.letters()] = phi(W)
            assert (Q.standard_descents(), L.shape()) == (W.descents(), W.shape())
            assert (~phi)((Q, L)) == W
            assert not length or earlier[W.letters()[:-1]][0] == Q.restrict(length - 1)
        shapes = gl_shapes(length, dimension(name))
        expected = [(Q, L) for la in shapes for L in lr_tableaux(name, la) for Q in StandardTableaux(la)]
        assert Counter(map(tuple, pairs.values())) == Counter(expected)
        earlier = pairs


@pytest.mark.parametrize("name", ["Sp(2)", "Sp(6)", "Sp(12)", "SO(2)", "SO(6)", "SO(12)"])
def test_long_walks(name):
    for seed in range(4):
        W = random_walk(name, 150, seed)
        Q, L = W.to_tableau_pair()
        assert Q.standard_descents() == W.descents()
        assert lr_tableaux(name, None, W.shape())(L.columns()) == L
        assert TableauPair(Q, L).to_highest_weight_word() == W


@pytest.mark.parametrize("name", WITH_TYPE)
def test_the_words_are_sages_highest_weight_vectors(name):
    letters = CrystalOfLetters(HighestWeightWords(name).group().cartan_type())
    for length in range(1, 6):
        vectors = TensorProductOfCrystals(*[letters] * length).highest_weight_vectors()
        walks = HighestWeightWords(name, length)
        assert Counter(W.to_crystal_element() for W in walks) == Counter(vectors)
        assert {HighestWeightWord(b) for b in vectors} == set(walks)


@pytest.mark.parametrize("name", WITH_TYPE)
def test_evacuation_and_promotion_are_sages_raising(name):
    def raised(b):
        return HighestWeightWord(b.to_highest_weight()[0]).letters()

    letters = CrystalOfLetters(HighestWeightWords(name).group().cartan_type())
    for W in [*HighestWeightWords(name, 5), *(random_walk(name, 14, seed) for seed in range(10))]:
        b = W.to_crystal_element()
        assert W.evacuation().letters() == raised(b.parent()(*(letters(-x) for x in W.letters())))
        assert W.evacuation().evacuation() == W
    for W in HighestWeightWords(name, 6, []):
        rest = TensorProductOfCrystals(*[letters] * 5)(*list(W.to_crystal_element())[:-1])
        assert W.promotion().letters() == (*raised(rest), -1)


@pytest.mark.parametrize("letter", "BCD")
def test_evacuation_in_a_rank_far_above_the_rows(letter):
    letters = CrystalOfLetters([letter, 7])
    for W in HighestWeightWords("Sp(4)", 5):
        b = TensorProductOfCrystals(*[letters] * 5)(*(letters(-x) for x in W.letters()))
        assert HighestWeightWord(W.letters(), [letter, 7]).evacuation() == HighestWeightWord(b.to_highest_weight()[0])


@pytest.mark.parametrize("name", [*NEW, "SO(3)", "SO(5)"])
def test_symmetries_of_closed_walks(name):
    q = ZZ["q"].gen()
    for length in range(2, 9, 2):
        walks = HighestWeightWords(name, length, [])
        for W in walks:
            Q = W.to_standard_tableau()
            assert W.evacuation().partitions() == W.partitions()[::-1]
            assert W.reverse().to_standard_tableau() == Q.evacuation()
            assert W.promotion().promotion_inverse() == W == walks.from_standard_tableau(Q)
        shift = length // 2 if name.startswith("Sp") else 0
        assert CyclicSievingCheck(
            walks.list(), lambda W: W.promotion(), sum(q ** (W.major_index() - shift) for W in walks), ZZ(length)
        )
    for V, W in product(HighestWeightWords(name, 4, []), HighestWeightWords(name, 4)):
        joined = V.concatenate(W)
        assert joined.to_standard_tableau() == concatenate_tableaux(V.to_standard_tableau(), W.to_standard_tableau())
        assert joined.factors() == V.factors() + W.factors()


@needs_full_sage
@pytest.mark.parametrize(
    ("name", "size"), [("Sp(4)", 9), ("Sp(6)", 6), ("Sp(8)", 5), ("SO(4)", 7), ("SO(6)", 5), ("SO(8)", 4)]
)
def test_counts_against_sages_branching(name, size):
    from sage.combinat.root_system.weyl_characters import WeylCharacterRing

    n = dimension(name)
    A, H = WeylCharacterRing(["A", n - 1]), WeylCharacterRing(HighestWeightWords(name).group().cartan_type())
    for la in (la for cells in range(size + 1) for la in gl_shapes(cells, n)):
        branched = A(*la, *[0] * (n - len(la))).branch(H, rule="symmetric")
        counts = branching_multiplicities(la, group=name)
        assert H.sum(count * H(*mu, *[0] * (n // 2 - len(mu))) for mu, count in counts.items()) == branched


@pytest.mark.parametrize("name", LENGTHS)
def test_sets_count_rank_and_sample(name):
    n = dimension(name)
    la = [5, 4, 3, 2, 1][:n]
    shape = HighestWeightWords(name, 6)[7].shape()
    for P in (HighestWeightWords(name, 6), TableauPairs(6, shape, group=name), lr_tableaux(name, la)):
        listed = list(iter(P))
        assert len(set(listed)) == len(listed) == P.cardinality()
        assert [P.rank(x) for x in listed] == list(range(len(listed)))
        assert [P[i] for i in range(len(listed))] == listed
        SageSuite(P).run(raise_on_failure=True)
    for P in (
        HighestWeightWords(name),
        HighestWeightWords(name, None, shape),
        lr_tableaux(name),
        lr_tableaux(name, None, shape),
    ):
        assert [P.rank(x) for x in P[:25]] == list(range(25))
        SageSuite(P).run(raise_on_failure=True)
    assert HighestWeightWords(name, 30, []).random_element().length() == 30
    SageSuite(SundaramBijection(name, 4)).run(raise_on_failure=True)


@pytest.mark.parametrize("name", LENGTHS)
def test_the_character_counts_descents(name):
    for shape in (None, *{W.shape() for W in HighestWeightWords(name, 5)}):
        walks = HighestWeightWords(name, 5, shape)
        expected = Counter(Composition(from_subset=(W.descents(), 5)) for W in walks)
        assert dict(frobenius_character(5, shape, group=name)) == expected


@pytest.mark.parametrize("name", ["Sp(2)", "Sp(4)", "Sp(6)", "SO(2)", "SO(4)", "O(3)"])
def test_the_lr_tableaux_are_those_of_the_crystal(name):
    for shape in {W.shape() for length in range(4) for W in HighestWeightWords(name, length)}:
        T = KwonCrystal(shape, 3, group=name)
        found = [b.to_lr_tableau() for b in T if not b.epsilon(1) and not b.epsilon(2)]
        shapes = {L.gl_shape() for L in found}
        assert sorted(found) == sorted(L for la in shapes for L in T.lr_tableaux(la))
        assert all(L.shape() == shape and L.to_crystal_element(3) in T for L in found)


@pytest.mark.parametrize(
    ("name", "spellings"),
    [
        ("SO(5)", ["so(5)", " S O ( 5 ) ", "SO5", "B2", "b_2", ["B", 2], ("B", ZZ(2)), CartanType("B2"), ["B2"]]),
        ("Sp(2)", ["SP(2)", "C1", CartanType(["C", 1]), "['C', 1]"]),
        ("SO(4)", ["D2", CartanType(["D", 2]), CartanType("D2").root_system()]),
        ("Sp(6)", [CartanType("B3").dual()]),
    ],
)
def test_every_spelling_of_a_group(name, spellings):
    group = HighestWeightWords(name).group()
    assert str(group) == name
    assert {HighestWeightWords(spelling).group() for spelling in [*spellings, group]} == {group}


@pytest.mark.parametrize(
    "group",
    [
        "F4",
        "A3",
        ["A", 3],
        ["C", 2, 1],
        CartanType(["C", 2, 1]),
        CartanType("B2xB2"),
        "Sp(3)",
        "SO(1)",
        "O(0)",
        "B0",
        "",
        "B2+1",
        "GL(3)",
    ],
    ids=str,
)
def test_other_groups_are_refused_with_the_list(group):
    with pytest.raises(ValueError, match=r"the groups are O\(n\).*SO\(n\).*Sp\(n\)"):
        HighestWeightWords(group)


def test_objects_of_different_groups_differ():
    walks = [HighestWeightWord([1, -1, 1], name) for name in ("Sp(4)", "SO(4)", "O(4)")]
    tableaux = [HighestWeightWord([1], W.group()).to_tableau_pair()[1] for W in walks]
    for objects in (walks, tableaux, [W.to_tableau_pair() for W in walks], [L.to_crystal_element() for L in tableaux]):
        assert len(set(objects)) == 3
        assert [x in y.parent() for x in objects for y in objects].count(True) == 3
    assert SundaramBijection("O(4)", 3) == OrthogonalSundaramBijection(3, n=4) != SundaramBijection("SO(4)", 3)


def test_the_labels_of_an_odd_orthogonal_group():
    assert branching_multiplicities([2, 1, 1], group="O(5)") == {
        la: 1 for la in gl_shapes(2) + gl_shapes(4) if la in ([1, 1], [2, 1, 1])
    }
    T = OrthogonalOscillatingTableau([1, 2, 3], 5)
    pair = SundaramBijection("O(5)")(T)
    assert (pair.shape(), T.to_tableau_pair().shape()) == ([1, 1, 1], [1, 1])
    assert pair == T.to_tableau_pair()
    assert pair.to_vacillating_tableau() == T.to_vacillating_tableau()


SP, SO = HighestWeightWord([1, 2], "Sp(4)"), HighestWeightWord([1, -2], "SO(4)")


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: HighestWeightWord([1, 2, 3], "Sp(4)"), "letter 3 at position 3 is out of range"),
        (lambda: HighestWeightWord([1, 0], "Sp(2)"), "position 2 must add or remove"),
        (lambda: HighestWeightWord([1, -2], "Sp(4)"), "position 2 takes the length of row 2 below 0"),
        (lambda: HighestWeightWord([1, -2, -1], "SO(4)"), "position 3 makes row 1 shorter than row 2"),
        (lambda: HighestWeightWord([1, 1, 3], "O(4)"), "position 3 makes row 3 longer than row 2"),
        (lambda: HighestWeightWord(SP, "SO(4)"), "is no highest weight word"),
        (lambda: HighestWeightWord(SP.to_crystal_element(), "SO(4)"), r"of type \['C', 2\]"),
        (lambda: HighestWeightWord(SP.to_crystal_element().f(2)), "not of highest weight"),
        (lambda: HighestWeightWords("SO(6)", 2, [1, -1]), "position 2 is negative"),
        (lambda: HighestWeightWords("SO(4)", 2, [1, -2]), "position 2 is larger"),
        (lambda: HighestWeightWords("Sp(4)", 3, [1, 1, 1]), r"Sp\(4\) allows at most 2"),
        (lambda: HighestWeightWords("Sp(2000)"), "limit of 1000"),
        (lambda: HighestWeightWords(4), "must be a name"),
        (lambda: TableauPairs(2, n=3, group="SO(3)"), "not both"),
        (lambda: TableauPairs(group="O(4)")(SP.to_tableau_pair()), r"for Sp\(4\), but O\(4\)"),
        (lambda: OrthogonalLRTableaux(group="Sp(4)"), r"orthogonal LR tableau is defined only for .*, not for Sp\(4\)"),
        (lambda: OrthogonalLRTableau([[1], [], [], []], group="SO(4)", sign=-1), "cannot take the sign"),
        (lambda: SymplecticLRTableau([[1], [], []]), "even number of columns"),
        (lambda: SP.to_tableau_pair("paper"), r"only for SO\(3\), not for Sp\(4\)"),
        (lambda: SO.to_tableau_pair("sundaram"), r"only for Sp\(2k\)"),
        (lambda: SO.to_tableau_pair().to_vacillating_tableau(), "not for SO.4.; use to_highest_weight_word"),
        (lambda: SO.to_tableau_pair()[1].case(), r"only for SO\(3\)"),
        (lambda: SP.concatenate(SP), "needs the empty shape"),
        (lambda: SP.parent().from_standard_tableau([[1, 2]]), "columns must have even lengths"),
        *[
            (getattr(W, name), "needs the empty shape")
            for W in (SP, SO)
            for name in ("reverse", "promotion", "promotion_inverse")
        ],
        (HighestWeightWord([1, -1], "O(4)").promotion_inverse, r"Sp\(2k\).*, not for O\(4\)"),
        (HighestWeightWord([1], "SO(2)").to_crystal_element, "no Cartan type"),
        (HighestWeightWord([1], "O(3)").to_crystal_element, "no Cartan type"),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "",
)
def test_errors_name_the_cause(call, message):
    with pytest.raises((ValueError, TypeError), match=message):
        call()
