"""SO(2k): worked examples, and the sign of the last row."""

from collections import Counter

import pytest
from helpers import digits

from sage_so3 import HighestWeightWord, HighestWeightWords, OrthogonalLRTableau, OrthogonalLRTableaux, TableauPair


@pytest.mark.parametrize(
    ("k", "word", "descents", "steps", "label", "Q", "L"),
    [
        (1, "1 -1 -1 1 1", "1", "1 2 -2 2 -2", "1", "1345/2", "1/1234"),
        (2, "1 2 -2 -1", "123", "1 2 3 4", "1111", "1/2/3/4", "1/1/1/1"),
        (2, "1 -2 2 -1", "13", "1 2 -2 -1", "", "13/24", "//12/12"),
        (2, "1 2 -2 -2 1", "12", "1 2 3 -3 1", "21", "145/2/3", "13//1/12"),
        (3, "1 2 3 -3 -2 1 2 -3 3", "123467", "1 2 3 4 5 1 -5 -4 4", "2111", "169/27/38/4/5", "12//1/12/1/123"),
    ],
)
def test_worked_examples(k, word, descents, steps, label, Q, L):
    W = HighestWeightWord(word, f"SO({2 * k})")
    T, pair = W.to_oscillating_tableau(), W.to_tableau_pair()
    assert [W.descents()] == [T.descents()] == digits(descents)
    assert (T, list(T.shape())) == (HighestWeightWord(steps, f"O({2 * k})"), list(map(int, label)))
    assert (list(map(list, pair[0])), list(map(list, pair[1]))) == (digits(Q), digits(L))
    assert pair.to_oscillating_tableau() == T


def test_more_worked_examples():
    for name, counts in (("SO(4)", [1, 4, 25, 196, 1764]), ("SO(6)", [1, 3, 16, 126, 1296])):
        assert [HighestWeightWords(name, r, []).cardinality() for r in range(2, 11, 2)] == counts
    majors = Counter(W.major_index() for W in HighestWeightWords("SO(4)", 6, []))
    assert [majors[i] for i in range(13)] == [1, 0, 1, 1, 2, 1, 4, 2, 4, 3, 3, 1, 2]
    assert HighestWeightWord("1 2 -2 -1", "SO(4)").promotion() == [1, -2, 2, -1]
    assert HighestWeightWord("1 1 -1 -1", "SO(2)").promotion() == [1, -1, -1, 1]


@pytest.mark.parametrize("k", [1, 2, 3])
def test_the_tableau_carries_the_sign(k):
    group, shape = f"SO({2 * k})", (*[1] * (k - 1), -1)
    for W in HighestWeightWords(group, k + 2, shape):
        Q, L = W.to_tableau_pair()
        assert W.shape() == L.shape() == shape
        assert OrthogonalLRTableau(L.columns(), group=group, sign=-1) == L
        assert OrthogonalLRTableau(L.to_crystal_element()) == L
        assert OrthogonalLRTableaux(None, shape, group=group)(L.columns()) == L
        positive = TableauPair(Q, L.columns(), group=group)
        assert positive != (Q, L)
        assert positive.to_highest_weight_word().shape() == (1,) * k
        assert str(positive.picture()) != str(TableauPair(Q, L).picture())
        assert W.evacuation().shape() == (*shape[:-1], 1 if k % 2 else -1)
        assert W.evacuation() in W.evacuation().parent()
        assert HighestWeightWord(W.partitions(), group) == HighestWeightWord(str(W.partitions()), group) == W
