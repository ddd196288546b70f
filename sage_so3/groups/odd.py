r"""
The groups `SO(2k+1)`, and `O(2k+1)`, whose walks are the same under other labels
"""

from __future__ import annotations

from random import Random

from ..algorithms.data import Shape, Word
from ..algorithms.walks.labels import associate, oscillating_word, special_label, vacillating_word
from ..algorithms.walks.ranking import Counter
from ..algorithms.walks.rules import VacillatingRule
from .group import Group
from .orthogonal import Orthogonal, OrthogonalCrystalGroup


class OddSpecialOrthogonal(OrthogonalCrystalGroup):
    r"""
    The group `SO(2k+1)`; each of its shapes stands for a label of `O(n)` and its associate.

    EXAMPLES::

        sage: from sage_so3 import branching_multiplicities
        sage: branching_multiplicities([1, 1, 1], group="SO(5)")
        {[1, 1]: 1}
    """

    prefix = "SO"
    cartan_letter = "B"
    walk_kind = "vacillating"
    _rule_class = VacillatingRule
    _features = frozenset({"raising", "vacillating"})
    _is_called_by_n = True

    def __init__(self, n: int) -> None:
        Group.__init__(self, n)
        self.oscillating = OddOrthogonal(self)

    def _labels(self, shape: Shape) -> list[Shape]:
        return [shape, associate(shape, self.n)]

    def _shapes(self, label: Shape) -> list[Shape]:
        return [special_label(label, self.n)]

    def _to_oscillating(self, word: Word) -> Word:
        return oscillating_word(word, self.n)

    def _from_oscillating(self, steps: Word, shape: Shape) -> Word:
        return vacillating_word(steps, self.n)


class OddOrthogonal(Orthogonal):
    r"""
    The group `O(2k+1)` for `k \ge 1`, which leaves counting and raising to `SO(2k+1)`.

    EXAMPLES::

        sage: from sage_so3 import HighestWeightWords
        sage: HighestWeightWords("O(3)", 9, [1, 1, 1]).cardinality(), HighestWeightWords("SO(3)", 9, []).cardinality()
        (232, 232)
    """

    _features = frozenset({"raising", "vacillating"})

    def __init__(self, special: Group) -> None:
        Group.__init__(self, special.n)
        self.pair_group = special

    def _counter(self, length: int, target: Shape | None) -> Counter:
        n = self.n
        count = self.pair_group._counter(length, None if target is None else special_label(target, n))
        return lambda shape, steps: count(special_label(shape, n), steps)

    def _walks_by_shape(self, length: int) -> dict[Shape, int]:
        special = self.pair_group
        counts = special._walks_by_shape(length).items()
        return {special._labels_of_size(shape, length)[0]: count for shape, count in counts}

    def _random_word(self, length: int, target: Shape | None, generator: Random) -> Word:
        special, shape = self.pair_group, None if target is None else special_label(target, self.n)
        return special.to_oscillating(special._random_word(length, shape, generator))
