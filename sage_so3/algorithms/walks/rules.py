r"""
The steps that a walk may take
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import zip_longest
from typing import ClassVar

from ..data import Shape, Word
from .labels import is_orthogonal_label
from .steps import after_step


@dataclass(frozen=True)
class WalkRule:
    r"""
    Walks that add or remove one cell at a time, on partitions with at most ``n // 2`` rows.

    The other rules differ from this one in a few steps.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.rules import WalkRule
        sage: WalkRule(4).moves((1, 1))
        [(-2, (1,)), (1, (2, 1))]
    """

    n: int
    #: Whether the letter 0 occurs. Without it, the size of a shape has the parity of the length.
    may_pause: ClassVar[bool] = False

    def allows(self, shape: Shape) -> bool:
        r"""
        Return whether a walk may visit ``shape``.

        EXAMPLES::

            sage: from sage_so3.algorithms.walks.rules import OrthogonalRule, VacillatingRule
            sage: VacillatingRule(3).allows((1, 1)), OrthogonalRule(3).allows((1, 1))
            (False, True)
        """
        return len(shape) <= self.n // 2

    def moves(self, shape: Shape) -> list[tuple[int, Shape]]:
        r"""
        Return the steps from ``shape`` in increasing order, each with its result.

        EXAMPLES:

        A vacillating tableau may pause only while its last row is in use::

            sage: from sage_so3.algorithms.walks.rules import VacillatingRule
            sage: [letter for letter, _ in VacillatingRule(5).moves((2,))]
            [-1, 1, 2]
            sage: [letter for letter, _ in VacillatingRule(5).moves((2, 2))]
            [-2, 0, 1]
        """
        parts = (*shape, 0)
        corners = [row for row in range(1, len(parts)) if parts[row - 1] > parts[row]]
        moves = [(-row, after_step(shape, -row)) for row in reversed(corners)]
        if self.may_pause and len(shape) == self.n // 2:
            moves.append((0, shape))
        for row in (0, *corners):
            larger = after_step(shape, row + 1)
            if self.allows(larger):
                moves.append((row + 1, larger))
        return moves

    def can_finish(self, shape: Shape, steps: int, target: Shape | None) -> bool:
        r"""
        Return whether exactly ``steps`` steps can lead from ``shape`` to ``target``.

        A ``target`` of ``None`` stands for any shape.

        EXAMPLES:

        An odd loop needs a letter 0, and so has to fill every row first::

            sage: from sage_so3.algorithms.walks.rules import VacillatingRule
            sage: [r for r in range(9) if VacillatingRule(5).can_finish((), r, ())]
            [0, 2, 4, 5, 6, 7, 8]
        """
        if target is None:
            return True
        spare = steps - sum(abs(a - b) for a, b in zip_longest(shape, target, fillvalue=0))
        if spare % 2 == 0:
            return spare >= 0
        return self.may_pause and spare > 2 * (self.n // 2 - max(len(shape), len(target)))

    def moves_towards(self, shape: Shape, steps: int, target: Shape | None) -> list[tuple[int, Shape]]:
        r"""
        Return the moves that begin a walk of ``steps`` steps from ``shape`` to ``target``.

        EXAMPLES::

            sage: from sage_so3.algorithms.walks.rules import VacillatingRule
            sage: VacillatingRule(3).moves_towards((1,), 2, ())
            [(0, (1,))]
        """
        return [move for move in self.moves(shape) if self.can_finish(move[1], steps - 1, target)]

    def is_descent_when_undone(self, letter: int, part: int) -> bool:
        r"""
        Return whether ``letter``, which leaves its row at the length ``part``, is a descent before ``-letter``.

        EXAMPLES:

        For the orthogonal groups a step that starts a row is none::

            sage: from sage_so3.algorithms.walks.rules import VacillatingRule, WalkRule
            sage: VacillatingRule(5).is_descent_when_undone(2, 1), WalkRule(4).is_descent_when_undone(2, 1)
            (False, True)
        """
        return letter > 0 and part >= self._least_part_of_a_descent

    _least_part_of_a_descent: ClassVar[int] = 1

    def check(self, word: Word) -> None:
        r"""
        Raise a :class:`ValueError` that names the first forbidden step of ``word``, if any.

        EXAMPLES::

            sage: from sage_so3.algorithms.walks.rules import VacillatingRule
            sage: VacillatingRule(5).check((1, 2, -1))
            Traceback (most recent call last):
            ...
            ValueError: the letter -1 at position 3 makes row 1 shorter than row 2
        """
        k, may_pause = self.n // 2, self.may_pause
        rows = [len(word) + 1] + [0] * (k + 1)  # the outer two never change
        for position, letter in enumerate(word, 1):
            if 0 < letter <= k and rows[letter] < rows[letter - 1]:
                rows[letter] += 1
            elif 0 < -letter <= k and rows[-letter] > rows[1 - letter]:
                rows[-letter] -= 1
            elif letter or not (may_pause and rows[k]):
                raise ValueError(self._fault(letter, position, rows))

    def _fault(self, letter: int, position: int, rows: list[int]) -> str:
        """Say why ``letter`` cannot follow; ``rows`` has the row lengths between two sentinels."""
        k, row = len(rows) - 2, abs(letter)
        if row > k:
            shown = letter if row < 10**9 else "of ten digits or more"
            return (
                f"the letter {shown} at position {position} is out of range: "
                f"for n = {self.n} the letters run from {-k} to {k}"
            )
        if letter == 0 and not self.may_pause:
            return f"the step at position {position} must add or remove a cell"
        if letter == 0:
            cause = "is a flat step at height 0" if k == 1 else f"comes while row {k} is empty"
        elif letter > 0:
            cause = f"makes row {row} longer than row {row - 1}"
        elif rows[row]:
            cause = f"makes row {row} shorter than row {row + 1}"
        else:
            cause = "steps below height 0" if k == 1 else f"takes the length of row {row} below 0"
        return f"the letter {letter} at position {position} {cause}"


class VacillatingRule(WalkRule):
    r"""
    The steps of a vacillating tableau, for odd ``n``.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.rules import VacillatingRule
        sage: VacillatingRule(3).moves((1,))
        [(-1, ()), (0, (1,)), (1, (2,))]
    """

    may_pause = True
    _least_part_of_a_descent = 2


class OrthogonalRule(WalkRule):
    r"""
    The steps between the labels of `O(n)`.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.rules import OrthogonalRule
        sage: OrthogonalRule(3).moves((1,))
        [(-1, ()), (1, (2,)), (2, (1, 1))]
    """

    _least_part_of_a_descent = 2

    def allows(self, shape: Shape) -> bool:
        r"""
        Return whether the first two columns of ``shape`` hold at most ``n`` cells.

        EXAMPLES::

            sage: from sage_so3.algorithms.walks.rules import OrthogonalRule
            sage: [OrthogonalRule(n).allows((2, 2)) for n in (3, 4)]
            [False, True]
        """
        return is_orthogonal_label(shape, self.n)

    def check(self, word: Word) -> None:
        r"""
        Raise a :class:`ValueError` that names the first forbidden step of ``word``, if any.

        EXAMPLES::

            sage: from sage_so3.algorithms.walks.rules import OrthogonalRule
            sage: OrthogonalRule(2).check((1, 2, 1))
            Traceback (most recent call last):
            ...
            ValueError: the step at position 3 puts more than n = 2 cells into the first two columns
        """
        n, front = self.n, 0
        rows = [len(word) + 1] + [0] * (n + 1)
        for position, letter in enumerate(word, 1):
            if 0 < letter <= n + 1 and rows[letter] < rows[letter - 1]:
                rows[letter] += 1
                front += rows[letter] <= 2
            elif 0 < -letter <= n and rows[-letter] > rows[1 - letter]:
                front -= rows[-letter] <= 2
                rows[-letter] -= 1
            else:
                raise ValueError(self._fault(letter, position, rows))
            if front > n:
                raise ValueError(
                    f"the step at position {position} puts more than n = {n} cells into the first two columns"
                )
