r"""
The groups `SO(2k+1)`, and `O(2k+1)`, whose walks are the same under other names
"""

from __future__ import annotations

from functools import partial
from random import Random
from sys import maxsize
from typing import TYPE_CHECKING

from ..algorithms.data import Shape, Word
from ..algorithms.walks.chords import DoubledChords
from ..algorithms.walks.counting import Counter, Counting
from ..algorithms.walks.labels import OddLabels, special_label
from ..algorithms.walks.local_rule import local_rule
from ..algorithms.walks.raising import classical_crystal
from ..algorithms.walks.step_sets import StepSet, VacillatingSteps
from ..algorithms.words.berele import SundaramModel
from ..algorithms.words.matrices import PaddedModel
from .counting import OddCounting
from .orthogonal import Orthogonal

if TYPE_CHECKING:
    from ..base.walk_set import Walks


class OddSpecialOrthogonal(Orthogonal):
    r"""
    The group `SO(2k+1)`, whose shapes have at most `k` rows.

    EXAMPLES::

        sage: from sage_so3 import branching_multiplicities
        sage: branching_multiplicities([1, 1, 1], group="SO(5)")
        {[1, 1]: 1}
    """

    _family, _prefix, _dimensions, _cartan_letter = "SO(2k+1)", "SO", range(3, maxsize, 2), "B"
    _steps_class, _labels_class = VacillatingSteps, OddLabels
    _counting_class: type[Counting] = OddCounting

    def __init__(self, n: int) -> None:
        super().__init__(n)
        self._raising = classical_crystal("B", n // 2)
        self._local_rule = partial(local_rule, self._steps)
        self._chords = DoubledChords(self._steps)
        self._models = {"crystal": PaddedModel(self._steps, self._raising), "berele": SundaramModel(self._steps)}

    def _walk_class(self) -> type[Walks]:
        from ..vacillating_tableau import VacillatingTableaux

        return VacillatingTableaux


class _ThroughSpecial(Counting):
    """Count the walks of O(2k+1) as those of SO(2k+1)."""

    def __init__(self, steps: StepSet, special: Counting) -> None:
        super().__init__(steps)
        self._special, self._labels = special, OddLabels(steps.n)

    def _shape(self, label: Shape | None) -> Shape | None:
        return None if label is None else special_label(label, self.steps.n)

    def _bytes(self, length: int, target: Shape | None) -> float:
        return self._special._bytes(length, self._shape(target))

    def _counter(self, length: int, target: Shape | None) -> Counter:
        count, n = self._special._counter(length, self._shape(target)), self.steps.n
        return lambda shape, steps: count(special_label(shape, n), steps)

    def count(self, length: int, target: Shape | None) -> int:
        return self._special.count(length, self._shape(target)) if self.steps.can_finish((), length, target) else 0

    def counts_below(self, length: int, target: Shape | None) -> list[int]:
        counts = enumerate(self._special.counts_below(length, self._shape(target)))
        return [count * self.steps.can_finish((), steps, target) for steps, count in counts]

    def by_shape(self, length: int) -> dict[Shape, int]:
        return {
            self._labels._of_size(shape, length)[0]: count for shape, count in self._special.by_shape(length).items()
        }

    def _random_walk(self, length: int, target: Shape | None, generator: Random) -> Word:
        return self._labels.to_labels(self._special._random_walk(length, self._shape(target), generator))


class OddOrthogonal(Orthogonal):
    r"""
    The group `O(2k+1)` for `k \ge 1`, which leaves counting and raising to `SO(2k+1)`.

    EXAMPLES::

        sage: from sage_so3 import HighestWeightWords
        sage: HighestWeightWords("O(3)", 9, [1, 1, 1]).cardinality(), HighestWeightWords("SO(3)", 9, []).cardinality()
        (232, 232)
    """

    _family, _dimensions = "O(2k+1)", range(3, maxsize, 2)

    def __init__(self, n: int) -> None:
        from . import group_named

        super().__init__(n)
        self._pair_group = group_named(f"SO({n})")
        self._counting = _ThroughSpecial(self._steps, self._pair_group._counting)
        self._local_rule = self._local_rule_on_labels

    def _local_rule_on_labels(self, *labels: Shape) -> Shape:
        shape = local_rule(self._pair_group._steps, *(special_label(label, self.n) for label in labels))
        return OddLabels(self.n)._of_size(shape, sum(labels[1]))[0]

    def _to_pair_group(self, word: Word) -> Word:
        return OddLabels(self.n).from_labels(word, ())

    def _from_pair_group(self, word: Word) -> Word:
        return OddLabels(self.n).to_labels(word)
