r"""
The steps of `G_2`

The weight `a \omega_1 + b \omega_2`, with `\omega_1` the short fundamental weight, has the shape `[a + b, b]`.
The letters 1 and 2 add a cell to that row, and 3 moves a cell from row 2 to row 1.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import pairwise

from ..data import Shape, Word
from ..walks.step_sets import StepSet

#: In increasing order.
LETTERS = (1, 2, 3, 0, -3, -2, -1)
#: What each letter adds to the two rows.
CHANGE = dict(zip(LETTERS, ((1, 0), (0, 1), (1, -1), (0, 0), (-1, 1), (0, -1), (-1, 0)), strict=True))
#: For each index, the strings along which the lowering operator moves the letters.
STRINGS = (((1, 2), (3, 0, -3), (-2, -1)), ((2, 3), (-3, -2)))


def two_rows(shape: Shape) -> tuple[int, int]:
    """Return both row lengths of a shape."""
    first, second, *_ = *shape, 0, 0
    return first, second


def _allows(first: int, second: int, letter: int) -> bool:
    """Return whether ``letter`` may follow the shape with these two rows."""
    x, y = CHANGE[letter]
    return first + x >= second + y >= 0 if letter else first > second


class G2Steps(StepSet):
    """Any step that leads to a partition, and the step 0 where the two rows differ."""

    may_pause = True

    @property
    def rank(self) -> int:
        return 2

    def after(self, shape: Shape, letter: int) -> Shape:
        (first, second), (x, y) = two_rows(shape), CHANGE[letter]
        return tuple(filter(None, (first + x, second + y)))

    def weight(self, letters: Iterable[int]) -> list[int]:
        counts = Counter(letters)
        return [sum(count * CHANGE[letter][row] for letter, count in counts.items()) for row in (0, 1)]

    def moves(self, shape: Shape) -> list[tuple[int, Shape]]:
        first, second = two_rows(shape)
        return [(letter, self.after(shape, letter)) for letter in range(-3, 4) if _allows(first, second, letter)]

    def word_of_chain(self, shapes: Sequence[Shape]) -> Word:
        if not shapes or shapes[0]:
            raise ValueError("the chain must start with the empty partition")
        word = []
        for position, (shape, following) in enumerate(pairwise(shapes), 1):
            letters = [letter for letter, reached in self.moves(shape) if reached == following]
            if not letters:
                raise ValueError(f"no step of G2 leads from {list(shape)} to {list(following)}, at position {position}")
            word += letters
        return tuple(word)

    def can_finish(self, shape: Shape, steps: int, target: Shape | None) -> bool:
        if target is None:
            return True
        (first, second), (x, y) = two_rows(shape), two_rows(target)
        if shape == target and steps == 1:
            return first > second
        return steps >= max(abs(x - first), abs(y - second), abs(x + y - first - second))

    def descends(self, letter: int, shape: Shape, following: int) -> bool:
        first, second = two_rows(shape)
        # Two steps that leave the origin, or the wall a = 0 at a right angle, and come back are no descent.
        if following == -letter and (shape == (1,) if letter == 1 else letter == 3 and first - second == 2):
            return False
        return LETTERS.index(letter) < LETTERS.index(following)

    def check(self, word: Word) -> None:
        first = second = 0
        for position, letter in enumerate(word, 1):
            if letter not in CHANGE:
                shown = letter if abs(letter) < 10**9 else "of ten digits or more"
                raise ValueError(
                    f"the letter {shown} at position {position} is out of range: for G2 the letters run from -3 to 3"
                )
            if not _allows(first, second, letter):
                cause = "leads to no partition" if letter else "needs a first row that is longer than the second"
                shape = [part for part in (first, second) if part]
                raise ValueError(f"the letter {letter} at position {position}, after the shape {shape}, {cause}")
            first, second = first + CHANGE[letter][0], second + CHANGE[letter][1]
