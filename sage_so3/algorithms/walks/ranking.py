r"""
Counting, ranking and unranking walks without listing them

The order is by length, and then lexicographic.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from math import log2

from ...limits import MAX_COUNTED_LENGTH
from ...progress import tracked
from ..data import Shape, Word
from .rules import WalkRule
from .steps import size_of

#: The number of ways to finish from a shape in some steps; the steps must not increase from call to call.
Counter = Callable[[Shape, int], int]


@dataclass(frozen=True)
class Ranking:
    r"""
    The order of the walks of ``rule``; ``counter`` makes a counter for a length and a target.

    EXAMPLES:

    A table and trinomial coefficients count the same paths::

        sage: from functools import partial
        sage: from sage_so3.algorithms.walks import ranking, rules, table, trinomials
        sage: rule = rules.VacillatingRule(3)
        sage: counters = partial(table.table_counter, rule), trinomials.path_counter
        sage: [ranking.Ranking(rule, counter).count(8, ()) for counter in counters]
        [91, 91]
    """

    rule: WalkRule
    counter: Callable[[int, Shape | None], Counter]

    def _counter(self, length: int, target: Shape | None) -> Counter:
        if length > MAX_COUNTED_LENGTH:
            raise ValueError(
                f"the length {length} is above the limit of {MAX_COUNTED_LENGTH} "
                "for cardinality, rank, unrank and random_element"
            )
        return self.counter(length, target) if self.rule.can_finish((), length, target) else lambda shape, steps: 0

    def count(self, length: int, target: Shape | None) -> int:
        r"""
        Return the number of walks of ``length`` steps to ``target``.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: [group_named("O(2)").ranking.count(r, ()) for r in range(0, 10, 2)]
            [1, 1, 3, 10, 35]
        """
        return self._counter(length, target)((), length)

    def counts_below(self, length: int, target: Shape | None) -> list[int]:
        r"""
        Return the number of walks to ``target`` for each length below ``length``.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: group_named("SO(3)").ranking.counts_below(6, None)
            [1, 1, 3, 7, 19, 51]
        """
        counts = [0] * length
        for longest in range(max(length - 2, 0), length):  # one counter serves one parity
            count = self._counter(longest, target)
            for steps in range(longest, -1, -2):
                counts[steps] = count((), steps)
        return counts

    def locate(self, target: Shape | None, index: int) -> tuple[int, int]:
        r"""
        Return the length of the walk that has rank ``index`` among all lengths, and its rank there.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: group_named("SO(3)").ranking.locate((), 4r)
            (4, 1)
        """
        # There are at most n**r walks of length r.
        bound = (
            max(size_of(target or ()), int(index.bit_length() / log2(self.rule.n)) if self.rule.n > 1 else index) + 2
        )
        while True:
            bound = min(bound, MAX_COUNTED_LENGTH + 1)
            remaining = index
            for length, count in enumerate(self.counts_below(bound, target)):
                if remaining < count:
                    return length, remaining
                remaining -= count
            if bound > MAX_COUNTED_LENGTH:
                raise ValueError(f"that rank needs a length above the limit of {MAX_COUNTED_LENGTH} for unrank")
            bound += 2 + bound // 4

    def rank(self, word: Word, target: Shape | None) -> int:
        r"""
        Return how many walks of the same length to ``target`` come before ``word``.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: group_named("SO(3)").ranking.rank((1, 1, -1, -1), ())
            2
        """
        count = self._counter(len(word), target)
        rank = 0
        shape: Shape = ()
        for position, chosen in enumerate(tracked(word, len(word), "steps", 500), 1):
            for letter, reached in self.rule.moves(shape):
                if letter == chosen:
                    shape = reached
                    break
                rank += count(reached, len(word) - position)
        return rank

    def unrank(self, length: int, target: Shape | None, index: int) -> Word:
        r"""
        Return the walk of ``length`` steps to ``target`` that has rank ``index``.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: group_named("SO(3)").ranking.unrank(4, (), 2)
            (1, 1, -1, -1)
        """
        count = self._counter(length, target)
        word = []
        shape: Shape = ()
        for steps in tracked(range(length - 1, -1, -1), length, "steps", 500):
            for letter, reached in self.rule.moves(shape):
                completions = count(reached, steps)
                if index < completions:
                    word.append(letter)
                    shape = reached
                    break
                index -= completions
        return tuple(word)
