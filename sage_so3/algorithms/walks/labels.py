r"""
The partitions that label representations of `O(n)` and `SO(n)`

An `O(n)` label has at most `n` cells in its first two columns. For
`n = 2k + 1`, an `SO(n)` label has at most `k` rows, and stands for an `O(n)`
label and its associate.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

from ..data import Shape, Word


def is_orthogonal_label(shape: Shape, n: int) -> bool:
    """Return whether the first two columns of ``shape`` hold at most ``n`` cells."""
    return 2 * len(shape) - shape.count(1) <= n


def associate(label: Shape, n: int) -> Shape:
    """Return the `O(n)` label of the product of ``label`` with the determinant."""
    height = n - len(label)
    return label[:height] + (1,) * (height - len(label))


def special_label(label: Shape, n: int) -> Shape:
    """Return the one of ``label`` and its associate that has fewer rows."""
    return label[: n - len(label)]


@dataclass(frozen=True)
class Labels:
    r"""
    The passage from the shapes of a group to the labels on which the bijection works.

    For `O(n)` and `Sp(n)` nothing changes. A subclass overrides all four public methods.
    """

    n: int
    #: What an explanation says of this passage.
    note: ClassVar[str] = ""

    def of_shape(self, shape: Shape) -> list[Shape]:
        """Return the irreducible representations of `O(n)` whose restriction contains ``shape``."""
        return [shape]

    def of_size(self, shape: Shape, size: int) -> list[Shape]:
        """Return the labels of ``shape`` whose size has the parity of ``size``."""
        return [label for label in self.of_shape(shape) if (size - sum(label)) % 2 == 0]

    def shapes(self, label: Shape) -> list[Shape]:
        """Return the shapes in the restriction of ``label``."""
        return [label]

    def to_labels(self, word: Word) -> Word:
        """Return the steps that a walk takes on the labels."""
        return word

    def from_labels(self, steps: Word, shape: Shape) -> Word:
        """Undo :meth:`to_labels`; ``shape`` tells the last sign, where shapes have one."""
        return steps


class OddLabels(Labels):
    """The shapes of `SO(2k+1)`, each of which is the restriction of a label and of its associate."""

    note = (
        "The bijection works on the shapes of O(n). A shape of SO(n) stands for the two of them that restrict to it: "
        "itself, and its associate, whose first column has n - h cells in place of h. Each letter 0 changes "
        "between the two."
    )

    def of_shape(self, shape: Shape) -> list[Shape]:
        return [shape, associate(shape, self.n)]

    def shapes(self, label: Shape) -> list[Shape]:
        return [special_label(label, self.n)]

    def to_labels(self, word: Word) -> Word:
        n = self.n
        middle = n // 2 + 1
        rows = [0] * middle
        twisted = False
        steps = []
        for letter in word:
            if letter == 0:
                steps.append(-middle if twisted else middle)
                twisted = not twisted
                continue
            row, sign = abs(letter), (1 if letter > 0 else -1)
            in_first_column = rows[row] == (0 if letter > 0 else 1)
            rows[row] += sign
            # The first column of the associate shrinks when that of the shape grows.
            steps.append(-sign * (n + 1 - row) if twisted and in_first_column else letter)
        return tuple(steps)

    def from_labels(self, steps: Word, shape: Shape) -> Word:
        n = self.n
        middle = n // 2 + 1
        letter_of = {middle: 0, -middle: 0}
        for row in range(1, middle):
            letter_of[row] = letter_of[row - n - 1] = row
            letter_of[-row] = letter_of[n + 1 - row] = -row
        return tuple(map(letter_of.__getitem__, steps))
