r"""
Checking, counting and ranking Sundaram's symplectic LR tableaux

Such a tableau is a classical LR filling of `\lambda/\mu` in which `2i - 1` occurs
as often as `2i`, and `2i + 1` only in the first `k + i` rows. It is given by the
entries in each row.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from itertools import accumulate

from ... import limits
from ...progress import tracked
from ..data import Rows, Shape
from .shapes import contains

# The content so far, and where the inner cells, the 1s, the 2s, ... end in the last row.
_State = tuple[Shape, Shape]
_TABLE = "the size of the table that lists these LR tableaux"


def filling_fault(filling: Rows, k: int) -> str | None:
    """Return why the rows of a semistandard skew tableau are no Sundaram tableau, if they are none."""
    content: Counter[int] = Counter()
    for row, entries in enumerate(filling, 1):
        for entry in reversed(entries):
            content[entry] += 1
            if entry > 1 and content[entry] > content[entry - 1]:
                return f"the entry {entry} in row {row} breaks the lattice word"
            if entry % 2 and row > k + entry // 2:
                return f"the entry {entry} in row {row} may occur only down to row {k + entry // 2}"
    for odd in range(1, len(content) + 1, 2):
        if content[odd] != content[odd + 1]:
            return f"the entry {odd} occurs {content[odd]} times, but {odd + 1} occurs {content[odd + 1]} times"
    return None


def _unpaired(content: Shape) -> int:
    """Return how many odd entries still lack their even partners."""
    return sum(content[::2]) - sum(content[1::2])


class SundaramTable:
    """The Sundaram tableaux for two shapes and `Sp(2k)`, as the paths through a table of partial fillings."""

    def __init__(self, gl_shape: Shape, shape: Shape, k: int) -> None:
        self._k, self._work = k, 0
        self._start: _State = ((), (max(gl_shape, default=0),))
        # For each row and state: the numbers of 1s, 2s, ... that may follow, each with the next state.
        self._moves: list[dict[_State, list[tuple[Shape, _State]]]] = []
        states: list[_State] = [self._start] if contains(gl_shape, shape) else []
        left = sum(gl_shape) - sum(shape)
        for row, length in enumerate(gl_shape, 1):
            inner, below = (shape[row - 1 :] or (0,))[0], (gl_shape[row:] or (0,))[0]
            left -= length - inner
            self._moves.append(
                {
                    state: list(self._rows(state, row, (inner, length, below), left))
                    for state in tracked(states, len(states), "fillings", 100)
                }
            )
            states = list(dict.fromkeys(state for moves in self._moves[-1].values() for _, state in moves))
        self._completions = [dict.fromkeys(states, 1)]
        for level in reversed(self._moves):
            later = self._completions[0]
            self._completions.insert(0, {state: sum(later[x] for _, x in moves) for state, moves in level.items()})
        #: The number of tableaux.
        self.size = self._completions[0].get(self._start, 0)

    def _rows(self, state: _State, row: int, lengths: Shape, left: int) -> Iterator[tuple[Shape, _State]]:
        """Iterate over the fillings of a row after which the ``left`` cells can still pair off the entries."""
        (content, above), (inner, length, below) = state, lengths
        content += (0,)
        partial: list[tuple[Shape, int]] = [((), inner)]
        for letter, used in enumerate(content, 1):
            most = content[letter - 2] - used if letter > 1 else length
            if letter % 2 and (row > self._k + letter // 2 or not left):
                most = 0
            limit = min(length, above[min(letter, len(above)) - 1])
            grown = []
            for counts, end in partial:
                least = length - end if letter == len(content) else most if not left else 0
                grown += [((*counts, count), end + count) for count in range(least, min(most, limit - end) + 1)]
                limits.check("MAX_SUNDARAM_ROWS", self._work + len(grown), _TABLE, "counting needs none")
            self._work += len(grown)
            partial = grown
        for counts, _ in partial:
            total = tuple([used + count for used, count in zip(content, counts, strict=True) if used + count])
            if _unpaired(total) <= left:
                ends = tuple([min(end, below) for end in accumulate(counts[: len(total)], initial=inner)])
                yield counts, (total, ends)

    def unrank(self, index: int) -> Rows:
        """Return the tableau of rank ``index``."""
        state, filling = self._start, []
        for level, later in zip(self._moves, self._completions[1:], strict=True):
            for counts, following in level[state]:
                if index < later[following]:
                    filling.append(_entries(counts))
                    state = following
                    break
                index -= later[following]
        return tuple(filling)

    def rank(self, filling: Rows) -> int:
        """Return the rank of a tableau."""
        state, index = self._start, 0
        for level, later, entries in zip(self._moves, self._completions[1:], filling, strict=True):
            wanted = Counter(entries)
            for counts, following in level[state]:
                if all(wanted[letter] == count for letter, count in enumerate(counts, 1)):
                    state = following
                    break
                index += later[following]
        return index


def _entries(counts: Shape) -> tuple[int, ...]:
    """Return the row that has so many ones, twos, and so on."""
    return tuple(letter for letter, count in enumerate(counts, 1) for _ in range(count))


#: The last few tables, since ``rank`` and ``unrank`` ask for the same one many times.
sundaram_table = lru_cache(maxsize=2)(SundaramTable)
