"""The steps of docs/proofs that the tests of their theorems do not reach."""

from itertools import combinations, product

import pytest
from helpers import raised_by_sage
from sage.combinat.crystals.tensor_product import TensorProductOfCrystals
from sage.combinat.rsk import RSK

from sage_so3 import HighestWeightWord, HighestWeightWords, KwonAmbientCrystal, OneColumnCrystal, insert_word


def star(word):
    return [-x for x in reversed(word)]


@pytest.mark.parametrize(("group", "n", "length"), [("O(2)", 2, 6), ("O(3)", 3, 5), ("O(3)", 3, 6), ("Sp(4)", 4, 6)])
def test_lemma_6_on_the_words_that_absorb_to_nothing(group, n, length):
    alphabet = [1, -1, 2, -2] if group == "Sp(4)" else [1, 2, 3]
    for word in product(range(1, n + 1), repeat=length):
        tableau = RSK(list(word))[0]
        is_highest = all(set(row) == {i} for i, row in enumerate(tableau, 1))
        parts = tableau.shape().conjugate() if group == "Sp(4)" else tableau.shape()
        odd = sum(part % 2 for part in parts)
        shape = insert_word([alphabet[x - 1] for x in word], group, "berele").shape()
        assert (shape == []) == (is_highest and odd == 0)
        assert group == "Sp(4)" or (shape == [1] * n) == (is_highest and odd == n)


@pytest.mark.parametrize("m", range(5))
def test_the_first_two_columns_form_the_components_of_theorem_25(m):
    columns = OneColumnCrystal(5)
    pairs = TensorProductOfCrystals(columns, columns)
    tops = [(range(1, m + 1), [])] if m else [([], []), ([1], [1])]
    generators = [pairs(columns(list(A)), columns(B)) for A, B in tops]
    expected = {tuple(tuple(column) for column in b.value) for top in generators for b in top.subcrystal()}
    subsets = [column for size in range(6) for column in combinations(range(1, 6), size)]
    crystal = KwonAmbientCrystal(m, 5)
    assert {pair for pair in product(subsets, repeat=2) if (*pair, ()) in crystal} == expected


@pytest.mark.parametrize(("group", "length"), [("B1", 7), ("B2", 6), ("C2", 6), ("D3", 6), ("G2", 6)])
def test_theorem_23_gives_the_powers_of_promotion(group, length):
    for walk in HighestWeightWords(group, length, []):
        word = list(walk.letters())
        for c in range(1, length):
            walk = HighestWeightWord([*raised_by_sage(list(walk.letters()[1:]), group), -1], group)
            assert list(walk.letters()) == raised_by_sage(word[c:], group) + star(raised_by_sage(star(word[:c]), group))


@pytest.mark.parametrize("k", [2, 3])
def test_doubling_commutes_with_raising(k):
    def doubled(word):
        return [y for x in word for y in ((x, x) if x else (-k, k))]

    for word in product(range(-k, k + 1), repeat=3):
        assert doubled(raised_by_sage(word, ["B", k])) == raised_by_sage(doubled(word), ["C", k])


@pytest.mark.parametrize("group", ["O(3)", "O(4)", "Sp(4)"])
def test_dual_equivalence_reads_three_steps(group):
    def columns(walk):
        chain = walk.partitions()
        return tuple(chain[j + 1][x - 1] if x > 0 else -chain[j][-x - 1] for j, x in enumerate(walk.letters()))

    rule = {}
    for walk, i in product(HighestWeightWords(group, 6), range(2, 6)):
        old, new = columns(walk)[i - 2 : i + 1], columns(walk.dual_equivalence(i))[i - 2 : i + 1]
        assert rule.setdefault(old, new) == new
