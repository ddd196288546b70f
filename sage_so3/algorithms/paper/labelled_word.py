r"""
The labelled words on which Algorithms 3 and 4 work
"""

from __future__ import annotations

from collections.abc import Iterable
from itertools import accumulate
from typing import Any

from ..observer import Observer, Step


class LabelledWord:
    r"""A word in `\{1, 0, -1\}` with increasing labels, addressed by index from 0."""

    def __init__(self, labels: Iterable[int], letters: Iterable[int], observer: Observer | None = None) -> None:
        self.labels = list(labels)
        self.letters = list(letters)
        self._observer = observer
        self._heights: list[int] = []  # computed on demand

    def level(self, index: int) -> int:
        """Return the lower end of a step in the word as it stands, even if that does not end at 0."""
        if not self._heights:
            self._heights = list(accumulate(self.letters, initial=0))
        return self._heights[index] - (self.letters[index] == -1)

    def is_at(self, index: int, letter: int, level: int) -> bool:
        """Return whether there is a position ``index``, with the given letter and level."""
        return 0 <= index < len(self.letters) and self.letters[index] == letter and self.level(index) == level

    def is_in_third_row_position(self, index: int) -> bool:
        """Return whether a position is a 0 above level 1, or ends an odd run of zeros on level 1."""
        if self.letters[index] != 0:
            return False
        if self.level(index) != 1:
            return self.level(index) > 1
        if self.is_at(index + 1, 0, level=1):
            return False
        before = index
        while self.letters[before] == 0:
            before -= 1
        return (index - before) % 2 == 1

    def down_step_left_of(self, index: int) -> int:
        """Return the index of the nearest -1 to the left of ``index``."""
        return next(i for i in range(index - 1, -1, -1) if self.letters[i] == -1)

    def insert(self, index: int, label: int, letter: int) -> None:
        """Insert a new position before ``index``."""
        self.labels.insert(index, label)
        self.letters.insert(index, letter)
        self._heights = []

    def delete(self, index: int) -> int:
        """Delete a position, and return its label."""
        del self.letters[index]
        self._heights = []
        return self.labels.pop(index)

    def change(self, index: int, letter: int) -> None:
        """Change the letter of a position, and with it the levels to its right."""
        self.letters[index] = letter
        self._heights = []

    def change_pair(self, index: int, left: int, right: int) -> None:
        """Change two neighbours into letters of the same sum, which leaves all other levels alone."""
        self.letters[index : index + 2] = left, right
        if self._heights:
            self._heights[index + 1] = self._heights[index] + left

    def report(self, kind: str, **details: Any) -> None:
        """Tell the observer, if there is one, how the word stands after a step."""
        if self._observer:
            self._observer(Step(kind, letters=tuple(self.letters), labels=tuple(self.labels), **details))
