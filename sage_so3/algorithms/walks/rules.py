r"""
The steps that a walk may take
"""

from __future__ import annotations

from itertools import zip_longest
from typing import NamedTuple

from ..data import Shape, Word
from .labels import is_orthogonal_label
from .steps import after_step, shapes_along


class WalkRule(NamedTuple):
    r"""
    The steps allowed in a vacillating or an oscillating tableau of dimension ``n``.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.rules import WalkRule
        sage: WalkRule(3, vacillating=True).moves((1,))
        [(-1, ()), (0, (1,)), (1, (2,))]
        sage: WalkRule(3, vacillating=False).moves((1,))
        [(-1, ()), (1, (2,)), (2, (1, 1))]
    """

    n: int
    vacillating: bool

    def allows(self, shape: Shape) -> bool:
        r"""
        Return whether a walk may visit ``shape``.

        EXAMPLES::

            sage: from sage_so3.algorithms.walks.rules import WalkRule
            sage: WalkRule(3, True).allows((1, 1)), WalkRule(3, False).allows((1, 1))
            (False, True)
        """
        if self.vacillating:
            return len(shape) <= self.n // 2
        return is_orthogonal_label(shape, self.n)

    def moves(self, shape: Shape) -> list[tuple[int, Shape]]:
        r"""
        Return the steps from ``shape`` in increasing order, each with its result.

        EXAMPLES:

        A vacillating tableau may pause only while its last row is in use::

            sage: from sage_so3.algorithms.walks.rules import WalkRule
            sage: [letter for letter, _ in WalkRule(5, True).moves((2,))]
            [-1, 1, 2]
            sage: [letter for letter, _ in WalkRule(5, True).moves((2, 2))]
            [-2, 0, 1]
        """
        parts = (*shape, 0)
        corners = [row for row in range(1, len(parts)) if parts[row - 1] > parts[row]]
        moves = [(-row, after_step(shape, -row)) for row in reversed(corners)]
        if self.vacillating and len(shape) == self.n // 2:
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

            sage: from sage_so3.algorithms.walks.rules import WalkRule
            sage: [r for r in range(9) if WalkRule(5, True).can_finish((), r, ())]
            [0, 2, 4, 5, 6, 7, 8]
        """
        if target is None:
            return True
        spare = steps - sum(abs(a - b) for a, b in zip_longest(shape, target, fillvalue=0))
        if spare % 2 == 0:
            return spare >= 0
        return self.vacillating and spare > 2 * (self.n // 2 - max(len(shape), len(target)))

    def moves_towards(self, shape: Shape, steps: int, target: Shape | None) -> list[tuple[int, Shape]]:
        r"""
        Return the moves that begin a walk of ``steps`` steps from ``shape`` to ``target``.

        EXAMPLES::

            sage: from sage_so3.algorithms.walks.rules import WalkRule
            sage: WalkRule(3, True).moves_towards((1,), 2, ())
            [(0, (1,))]
        """
        return [move for move in self.moves(shape) if self.can_finish(move[1], steps - 1, target)]

    def check(self, word: Word) -> None:
        r"""
        Raise a :class:`ValueError` that names the first forbidden step of ``word``, if any.

        EXAMPLES::

            sage: from sage_so3.algorithms.walks.rules import WalkRule
            sage: WalkRule(5, True).check((1, 2, -1))
            Traceback (most recent call last):
            ...
            ValueError: the letter -1 at position 3 makes row 1 shorter than row 2
        """
        if self.vacillating:
            self._check_vacillating(word)
            return
        # Oscillating words are read off chains of partitions, so each step is well formed.
        for position, shape in enumerate(shapes_along(word)):
            if position and word[position - 1] == 0:
                raise ValueError(f"the step at position {position} must add or remove a cell")
            if not self.allows(shape):
                raise ValueError(
                    f"the step at position {position} puts more than n = {self.n} cells into the first two columns"
                )

    def _check_vacillating(self, word: Word) -> None:
        k = self.n // 2
        rows = [len(word) + 1] + [0] * (k + 1)  # the outer two never change
        for position, letter in enumerate(word, 1):
            if 0 < letter <= k and rows[letter] < rows[letter - 1]:
                rows[letter] += 1
            elif 0 < -letter <= k and rows[-letter] > rows[1 - letter]:
                rows[-letter] -= 1
            elif letter or not rows[k]:
                raise ValueError(self._fault(letter, position, rows))

    def _fault(self, letter: int, position: int, rows: list[int]) -> str:
        k, row = self.n // 2, abs(letter)
        if row > k:
            shown = letter if row < 10**9 else "of ten digits or more"
            return (
                f"the letter {shown} at position {position} is out of range: "
                f"for n = {self.n} the letters run from {-k} to {k}"
            )
        if letter == 0:
            cause = "is a flat step at height 0" if k == 1 else f"comes while row {k} is empty"
        elif letter > 0:
            cause = f"makes row {row} longer than row {row - 1}"
        elif rows[row]:
            cause = f"makes row {row} shorter than row {row + 1}"
        else:
            cause = "steps below height 0" if k == 1 else f"takes the length of row {row} below 0"
        return f"the letter {letter} at position {position} {cause}"
