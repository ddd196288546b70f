r"""
The walks of `SO(2k)`, whose last row may be negative, and their passage to `O(2k)`

Without the signs of row `k`, a walk is *folded*. An *excursion* of the folded
walk starts row `k` and ends when that is empty again. A walk of `SO(2k)` chooses
a sign for each excursion, and one of `O(2k)` chooses whether a label becomes its
associate. A positive excursion stands for that change.
"""

from __future__ import annotations

from ..data import Shape, Word
from .labels import Labels, associate, special_label
from .rows import after_step
from .step_sets import RowSteps


class SignedSteps(RowSteps):
    r"""The steps between the weights `\mu_1 \ge \dots \ge \mu_{k-1} \ge |\mu_k|`."""

    has_signs = True
    _least_part_of_a_descent = 2

    def moves(self, shape: Shape) -> list[tuple[int, Shape]]:
        k = self.n // 2
        top = min(len(shape) + 1, k)
        rows = [abs(sum(shape[:1])) + 2, *shape, 0, 0]
        letters = (letter for letter in range(-top, top + 1) if letter and _may_step(rows, letter, k))
        return [(letter, after_step(shape, letter)) for letter in letters]

    def _descends_when_undone(self, letter: int, part: int) -> bool:
        if 2 * abs(letter) != self.n:
            return RowSteps._descends_when_undone(self, letter, part)
        return part > 0 if letter > 0 else part < -1

    def check(self, word: Word) -> None:
        k = self.n // 2
        rows = [len(word) + 1] + [0] * (k + 1)
        for position, letter in enumerate(word, 1):
            if 0 < abs(letter) <= k and _may_step(rows, letter, k):
                rows[abs(letter)] += 1 if letter > 0 else -1
            elif letter == -k:
                raise ValueError(
                    f"the letter {letter} at position {position} makes row {k}, "
                    f"without its sign, longer than row {k - 1}"
                )
            else:
                raise ValueError(self._fault(letter, position, rows))


def _may_step(rows: list[int], letter: int, k: int) -> bool:
    """Return whether the weight in ``rows``, which start with a sentinel, stays dominant."""
    row = abs(letter)
    part = rows[row] + (1 if letter > 0 else -1)
    return abs(part) <= rows[row - 1] and (row == k or part >= abs(rows[row + 1]))


class SignedLabels(Labels):
    """The shapes of `SO(2k)`: a label with `k` rows splits in two, and any other merges with its associate."""

    note = (
        "The bijection works on the shapes of O(2k). A shape of SO(2k) stands for those that restrict to it: itself "
        "without its sign, and its associate, whose first column has 2k - h cells in place of h. The walk changes "
        "between the two whenever row k goes from 1 to 0; the last sign stays with L."
    )

    def of_shape(self, shape: Shape) -> list[Shape]:
        return [tuple(map(abs, shape))] if 2 * len(shape) == self.n else [shape, associate(shape, self.n)]

    def shapes(self, label: Shape) -> list[Shape]:
        return [label, (*label[:-1], -label[-1])] if 2 * len(label) == self.n else [special_label(label, self.n)]

    def to_labels(self, word: Word) -> Word:
        n = self.n
        k = n // 2
        rows = [0] * (k + 1)
        twisted = False
        steps = []
        for letter in word:
            row = abs(letter)
            old = rows[row]
            new = rows[row] = old + (1 if letter > 0 else -1)
            if row == k and old == 1 and new == 0:
                twisted = not twisted
            sign = 1 if abs(new) > abs(old) else -1
            # The first column of the associate shrinks when that of the shape grows.
            steps.append(-sign * (n + 1 - row) if twisted and not (old and new) else sign * row)
        return tuple(steps)

    def from_labels(self, steps: Word, shape: Shape) -> Word:
        n = self.n
        k = n // 2
        word = [step if abs(step) <= k else step - n - 1 if step > 0 else step + n + 1 for step in steps]
        excursion: list[int] = []  # the places of its letters k and -k
        height = 0
        for place, letter in enumerate(word):
            if abs(letter) != k:
                continue
            excursion.append(place)
            height += 1 if letter > 0 else -1
            if not height:
                # The label is an associate before or after exactly if that step is in row k + 1.
                if abs(steps[excursion[0]]) == abs(steps[place]):
                    _negate(word, excursion)
                excursion = []
        if min(shape, default=0) < 0:
            _negate(word, excursion)
        return tuple(word)


def _negate(word: list[int], places: list[int]) -> None:
    for place in places:
        word[place] = -word[place]
