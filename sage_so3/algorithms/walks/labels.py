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
    r"""
    Return whether the first two columns of ``shape`` hold at most ``n`` cells.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.labels import is_orthogonal_label
        sage: is_orthogonal_label((5, 1), 3), is_orthogonal_label((2, 2), 3)
        (True, False)
    """
    return 2 * len(shape) - shape.count(1) <= n


def associate(label: Shape, n: int) -> Shape:
    r"""
    Return the `O(n)` label of the product of ``label`` with the determinant.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.labels import associate
        sage: associate((3,), 4), associate((3, 1, 1), 4), associate((3, 1), 4)
        ((3, 1, 1), (3,), (3, 1))
    """
    height = n - len(label)
    return label[:height] + (1,) * (height - len(label))


def special_label(label: Shape, n: int) -> Shape:
    r"""
    Return the one of ``label`` and its associate that has fewer rows.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.labels import special_label
        sage: special_label((4, 1), 3), special_label((4,), 3)
        ((4,), (4,))
    """
    return label[: n - len(label)]


@dataclass(frozen=True)
class Labels:
    r"""
    The passage from the shapes of a group to the labels on which the bijection works.

    For `O(n)` and `Sp(n)` nothing changes. A subclass overrides all four public methods.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.labels import Labels
        sage: Labels(4r).shapes((2, 1, 1))
        [(2, 1, 1)]
    """

    n: int
    #: What an explanation says of this passage.
    note: ClassVar[str] = ""

    def of_shape(self, shape: Shape) -> list[Shape]:
        r"""
        Return the irreducible representations of `O(n)` whose restriction contains ``shape``.

        EXAMPLES::

            sage: from sage_so3.algorithms.walks.labels import OddLabels
            sage: OddLabels(3r).of_shape((2,))
            [(2,), (2, 1)]
        """
        return [shape]

    def _of_size(self, shape: Shape, size: int) -> list[Shape]:
        return [label for label in self.of_shape(shape) if (size - sum(label)) % 2 == 0]

    def shapes(self, label: Shape) -> list[Shape]:
        r"""
        Return the shapes in the restriction of ``label``.

        EXAMPLES::

            sage: from sage_so3.algorithms.walks.signed import SignedLabels
            sage: SignedLabels(4r).shapes((2, 1))
            [(2, 1), (2, -1)]
        """
        return [label]

    def to_labels(self, word: Word) -> Word:
        r"""
        Return the steps that a walk takes on the labels.

        EXAMPLES:

        A letter 0 passes between a shape and its associate::

            sage: from sage_so3.algorithms.walks.labels import OddLabels
            sage: OddLabels(3r).to_labels((1, 0, -1, 1, 0))
            (1, 2, 3, -3, -2)
        """
        return word

    def from_labels(self, steps: Word, shape: Shape) -> Word:
        r"""
        Undo :meth:`to_labels`; ``shape`` tells the last sign, where shapes have one.

        EXAMPLES::

            sage: from sage_so3.algorithms.walks.signed import SignedLabels
            sage: SignedLabels(4r).from_labels((1, 2, 3, -3, 1), (2, -1))
            (1, 2, -2, -2, 1)
        """
        return steps


class OddLabels(Labels):
    r"""
    The shapes of `SO(2k+1)`, each of which is the restriction of a label and of its associate.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.labels import OddLabels
        sage: OddLabels(5r).shapes((1, 1, 1))
        [(1, 1)]
    """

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
