r"""
The groups `SO(2k+1)`, and `O(2k+1)`, whose walks are the same under other names
"""

from __future__ import annotations

from functools import partial
from random import Random
from sys import maxsize

from ..algorithms.counting.ranking import Counter, Counting
from ..algorithms.data import Shape, Word
from ..algorithms.walks.chords import DoubledChords
from ..algorithms.walks.labels import OddLabels, special_label
from ..algorithms.walks.local_rule import local_rule
from ..algorithms.walks.raising import classical_crystal
from ..algorithms.walks.step_sets import StepSet, VacillatingSteps
from ..algorithms.words.berele import SundaramModel
from ..algorithms.words.matrices import PaddedModel
from .counting import OddCounting
from .orthogonal import Orthogonal


class OddSpecialOrthogonal(Orthogonal):
    """The group `SO(2k+1)`, whose shapes have at most `k` rows."""

    family, prefix, _dimensions, _cartan_letter = "SO(2k+1)", "SO", range(3, maxsize, 2), "B"
    _steps_class, _labels_class = VacillatingSteps, OddLabels
    _counting_class: type[Counting] = OddCounting

    def __init__(self, n: int) -> None:
        super().__init__(n)
        self.raising = classical_crystal("B", n // 2)
        self.local_rule = partial(local_rule, self.steps)
        self.chords = DoubledChords(self.steps)
        self.models = {"crystal": PaddedModel(self.steps, self.raising), "berele": SundaramModel(self.steps)}

    def _last_label(self, parts: list[int]) -> int:
        return 2 * parts[-1]


class _ThroughSpecial(Counting):
    """Count the walks of O(2k+1) as those of SO(2k+1)."""

    def __init__(self, steps: StepSet, special: Counting) -> None:
        super().__init__(steps)
        self._special, self._labels = special, OddLabels(steps.n)

    def _shape(self, label: Shape | None) -> Shape | None:
        """Return the shape of SO(n) to which ``label`` restricts."""
        return None if label is None else special_label(label, self.steps.n)

    def bytes_needed(self, length: int, target: Shape | None) -> float:
        return self._special.bytes_needed(length, self._shape(target))

    def counter(self, length: int, target: Shape | None) -> Counter:
        count, n = self._special.counter(length, self._shape(target)), self.steps.n
        return lambda shape, steps: count(special_label(shape, n), steps)

    def count(self, length: int, target: Shape | None) -> int:
        return self._special.count(length, self._shape(target)) if self.steps.can_finish((), length, target) else 0

    def counts_below(self, length: int, target: Shape | None) -> list[int]:
        counts = enumerate(self._special.counts_below(length, self._shape(target)))
        return [count if self.steps.can_finish((), steps, target) else 0 for steps, count in counts]

    def by_shape(self, length: int) -> dict[Shape, int]:
        return {
            self._labels.of_size(shape, length)[0]: count for shape, count in self._special.by_shape(length).items()
        }

    def random_walk(self, length: int, target: Shape | None, generator: Random) -> Word:
        return self._labels.to_labels(self._special.random_walk(length, self._shape(target), generator))


class OddOrthogonal(Orthogonal):
    r"""The group `O(2k+1)` for `k \ge 1`, which leaves counting and raising to `SO(2k+1)`."""

    family, _dimensions = "O(2k+1)", range(3, maxsize, 2)

    def __init__(self, n: int) -> None:
        from . import group_named

        super().__init__(n)
        self.pair_group = group_named(f"SO({n})")
        self.counting = _ThroughSpecial(self.steps, self.pair_group.counting)
        self.local_rule = self._local_rule_on_labels

    def _local_rule_on_labels(self, *labels: Shape) -> Shape:
        shape = local_rule(self.pair_group.steps, *(special_label(label, self.n) for label in labels))
        return OddLabels(self.n).of_size(shape, sum(labels[1]))[0]

    def to_pair_group(self, word: Word) -> Word:
        return OddLabels(self.n).from_labels(word, ())

    def from_pair_group(self, word: Word) -> Word:
        return OddLabels(self.n).to_labels(word)
