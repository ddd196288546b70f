r"""
Counting, ranking and drawing walks without listing them

The order is by length, and then lexicographic.
"""

from __future__ import annotations

from collections.abc import Callable
from math import log2
from random import Random

from ... import limits
from ...progress import tracked
from ..data import Shape, Word
from ..walks.rows import size_of
from ..walks.step_sets import StepSet
from .table import counts_by_shape, layer_bytes, table_bytes, table_counter

#: The number of ways to finish from a shape in some steps; the steps must not increase from call to call.
Counter = Callable[[Shape, int], int]


class Counting:
    r"""
    The part of a group that counts its walks, by default with a table of their completions.

    A ``target`` is a shape, or ``None`` for every shape. A faster subclass overrides
    ``counter`` with ``bytes_needed``, or ``count``, or ``by_shape``, or ``random_walk``.
    """

    def __init__(self, steps: StepSet) -> None:
        self.steps = steps

    def bytes_needed(self, length: int, target: Shape | None) -> float:
        """Return the memory that :meth:`counter` needs."""
        return table_bytes(self.steps, length, target)

    def counter(self, length: int, target: Shape | None) -> Counter:
        """Return the counter of completions for a set of walks that is not empty."""
        return table_counter(self.steps, length, target)

    def can_rank(self, length: int, target: Shape | None) -> bool:
        """Return whether the length and the table are within the limits."""
        return length <= limits.MAX_COUNTED_LENGTH and self.bytes_needed(length, target) <= limits.MAX_TABLE_BYTES

    def _check(self, length: int, target: Shape | None) -> None:
        """Refuse a length or a table above the limits."""
        limits.check("MAX_COUNTED_LENGTH", length, "the length to count or rank")
        what = f"the size in bytes of the table for {self.steps.name} and the length {length}"
        limits.check("MAX_TABLE_BYTES", self.bytes_needed(length, target), what, "iterating needs none")

    def _checked_counter(self, length: int, target: Shape | None) -> Counter:
        if not self.steps.can_finish((), length, target):
            return lambda shape, steps: 0
        self._check(length, target)
        return self.counter(length, target)

    def random_walk(self, length: int, target: Shape | None, generator: Random) -> Word:
        """Return a uniform walk of a nonempty set that is too large to rank, or refuse."""
        return self.unrank(length, target, generator.randrange(self.count(length, target)))

    def by_shape(self, length: int) -> dict[Shape, int]:
        """Return the number of walks of ``length`` steps to each shape; some numbers may be 0."""
        what = f"the size in bytes of the multiplicities for {self.steps.name} and the length {length}"
        limits.check("MAX_TABLE_BYTES", layer_bytes(self.steps, length), what)
        return counts_by_shape(self.steps, length)

    def count(self, length: int, target: Shape | None) -> int:
        """Return the number of walks of ``length`` steps to ``target``."""
        return self._checked_counter(length, target)((), length)

    def counts_below(self, length: int, target: Shape | None) -> list[int]:
        """Return the number of walks to ``target`` for each length below ``length``."""
        limits.check("MAX_COUNTED_LENGTH", length - 1, "the length to count or rank")
        counts = [0] * length
        for longest in range(max(length - 2, 0), length):  # a counter knows only the lengths of its own parity
            count = self._checked_counter(longest, target)
            for steps in range(longest, -1, -2):
                counts[steps] = count((), steps)
        return counts

    def locate(self, target: Shape | None, index: int) -> tuple[int, int]:
        """Return the length of the walk that has rank ``index`` among all lengths, and its rank there."""
        # There are at most n**r walks of length r.
        shortest = int(index.bit_length() / log2(self.steps.n)) if self.steps.n > 1 else index
        bound = max(size_of(target or ()), shortest) + 2
        limits.check("MAX_COUNTED_LENGTH", bound - 4, "the length that this rank needs")
        while True:
            remaining = index
            for length, count in enumerate(self.counts_below(min(bound, limits.MAX_COUNTED_LENGTH + 1), target)):
                if remaining < count:
                    return length, remaining
                remaining -= count
            limits.check("MAX_COUNTED_LENGTH", bound, "the length that this rank needs")
            bound += 2 + bound // 4

    def rank(self, word: Word, target: Shape | None) -> int:
        """Return how many walks of the same length to ``target`` come before ``word``."""
        count = self._checked_counter(len(word), target)
        rank = 0
        shape: Shape = ()
        for position, chosen in enumerate(tracked(word, len(word), "steps", 500), 1):
            for letter, reached in self.steps.moves(shape):
                if letter == chosen:
                    shape = reached
                    break
                rank += count(reached, len(word) - position)
        return rank

    def unrank(self, length: int, target: Shape | None, index: int) -> Word:
        """Return the walk of ``length`` steps to ``target`` that has rank ``index``."""
        count = self._checked_counter(length, target)
        word = []
        shape: Shape = ()
        for steps in tracked(range(length - 1, -1, -1), length, "steps", 500):
            for letter, reached in self.steps.moves(shape):
                completions = count(reached, steps)
                if index < completions:
                    word.append(letter)
                    shape = reached
                    break
                index -= completions
        return tuple(word)
