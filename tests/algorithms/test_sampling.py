"""The sampler for long paths."""

from collections import Counter
from math import comb, sqrt
from random import Random

import pytest
from sage.categories.sets_cat import EmptySetError
from sage.misc.prandom import randrange
from sage.misc.randstate import seed

from sage_so3 import HighestWeightWords, RiordanPaths, TableauPairs, VacillatingTableau, VacillatingTableaux
from sage_so3.algorithms.walks.sampling import _random_down_steps, random_path


def is_plausible(observed, expected):
    """The chi-squared test, with a bound four standard deviations above the mean."""
    freedom = len(expected) - 1
    statistic = sum((observed[x] - mean) ** 2 / mean for x, mean in expected.items())
    return set(observed) <= set(expected) and statistic <= freedom + 4 * sqrt(2 * freedom) + 1e-9


@pytest.mark.parametrize(("length", "height"), [(0, 0), (3, 3), (7, 0), (6, 1), (6, 3), (0, None), (5, None)])
def test_short_paths_are_uniform(length, height):
    words, generator = [V.letters() for V in VacillatingTableaux(length, height)], Random(length)
    observed = Counter(random_path(length, height, generator) for _ in range(30 * len(words)))
    assert is_plausible(observed, dict.fromkeys(words, 30))


def test_the_chi_squared_test_sees_a_bias():
    assert not is_plausible(Counter({"a": 90, "b": 30}), {"a": 60, "b": 60})


def test_paths_of_several_blocks_end_at_the_right_heights():
    generator, total = Random(1), VacillatingTableaux(40).cardinality()
    observed = Counter(min(sum(random_path(40, None, generator)), 14) for _ in range(2000))
    expected = Counter()
    for height in range(41):
        expected[min(height, 14)] += float(2000 * VacillatingTableaux(40, height).cardinality() / total)
    assert is_plausible(observed, expected)


def test_the_number_of_down_steps_has_the_multinomial_weights():
    generator, weights = Random(2), [comb(30, d) * comb(30 - d, d + 4) for d in range(14)]
    observed = Counter(max(5, min(_random_down_steps(30, 4, generator), 11)) for _ in range(5000))
    expected = Counter()
    for downs, weight in enumerate(weights):
        expected[max(5, min(downs, 11))] += 5000 * weight / sum(weights)
    assert is_plausible(observed, expected)


@pytest.mark.parametrize("height", [None, 0, 1, 300, 30_000, 30_001])
def test_long_paths_are_valid_and_obey_the_seed(height):
    paths = VacillatingTableaux(30_001, height)
    with seed(5):
        V = paths.random_element()
    with seed(5):
        assert paths.random_element() == V
    assert VacillatingTableau(list(V)) in paths
    assert {type(letter) for letter in V.letters()} == {int}
    assert height == 30_001 or paths.random_element() != V


def test_every_set_for_dimension_three_has_the_sampler():
    for elements in (RiordanPaths(20_001), TableauPairs(20_001, [3]), HighestWeightWords("O(3)", 20_002, [1, 1])):
        assert elements.random_element() in elements
    for empty in (VacillatingTableaux(30_000, 30_001), TableauPairs(30_001, [], group="O(3)")):
        with pytest.raises(EmptySetError):
            empty.random_element()
    with pytest.raises(ValueError, match="limit of 20000"):
        VacillatingTableaux(30_000, n=5).random_element()


def test_up_to_the_limit_of_counting_a_seed_picks_a_rank():
    paths = RiordanPaths(20_000)
    with seed(3):
        rank = randrange(paths.cardinality())
    with seed(3):
        assert paths.random_element() == paths.unrank(rank)
