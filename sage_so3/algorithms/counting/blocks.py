r"""
Walks in blocks, inside which no position is a descent, or every position

The walks that agree in their shape and their last letter have the same futures, so they are counted together.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from itertools import chain
from math import log2

from ... import limits
from ...progress import tracked
from ..data import Shape, Word
from ..walks.descents import START, State, successors
from ..walks.step_sets import StepSet
from .table import BITS_PER_BYTE

# What CPython spends on one state, without the digits of its count.
_BYTES_PER_STATE = 250


def forced_descents(content: Sequence[int], is_exterior: bool) -> list[bool | None]:
    """Return for each letter whether the position before it must be a descent; ``None`` leaves that free."""
    return [forced for length in content if length for forced in (None, *[is_exterior] * (length - 1))]


class BlockTable:
    """The numbers of completions of the walks to ``target`` whose descents are ``forced``, in lexicographic order."""

    def __init__(self, steps: StepSet, forced: tuple[bool | None, ...], target: Shape | None) -> None:
        self._steps, self._forced = steps, forced
        self._options: dict[bool | None, dict[State, list[State]]] = {None: {}, False: {}, True: {}}
        length = len(forced)
        self._layers: list[dict[State, int]] = [{START: 1} if steps.can_finish((), length, target) else {}]
        held = 0
        for position in tracked(range(length), length, "steps", 20):
            reached = set(chain.from_iterable(self._following(position, old) for old in self._layers[-1]))
            left = length - position - 1
            kept = {shape for shape in {shape for shape, _ in reached} if steps.can_finish(shape, left, target)}
            layer = {state: 1 for state in reached if state[0] in kept}
            self._layers.append(layer)
            # How the layers grow depends on the blocks; expect the later ones to be a quarter of this one on average.
            held += len(layer)
            states = held + len(layer) * (length - position) // 4
            size = states * (_BYTES_PER_STATE + length / 2 * log2(steps.n) / BITS_PER_BYTE)
            limits.check("MAX_TABLE_BYTES", size, "the estimated size in bytes of the table for these blocks")
        for position in tracked(range(length - 1, -1, -1), length, "steps", 20):
            later, layer = self._layers[position + 1], self._layers[position]
            for state in layer:
                layer[state] = sum(filter(None, map(later.get, self._following(position, state))))
        #: The number of walks.
        self.size = self._layers[0].get(START, 0)

    def _following(self, position: int, state: State) -> list[State]:
        """Return the states that may follow ``state`` at ``position``, by increasing letter."""
        forced = self._forced[position]
        known = self._options[forced]
        if state not in known:
            known[state] = [
                new for is_down, new in successors(self._steps, state, 1, None) if forced in (None, is_down)
            ]
        return known[state]

    def rank(self, word: Word) -> int:
        """Return the place of a walk in the order, from 0."""
        rank, state = 0, START
        for position, letter in enumerate(word):
            for following in self._following(position, state):
                if following[1] == letter:
                    break
                rank += self._layers[position + 1].get(following, 0)
            state = following
        return rank

    def unrank(self, rank: int) -> Word:
        """Return the walk that has this place in the order."""
        word, state = [], START
        for position, later in enumerate(self._layers[1:]):
            for following in self._following(position, state):
                completions = later.get(following, 0)
                if rank < completions:
                    break
                rank -= completions
            state = following
            word.append(state[1])
        return tuple(word)


#: The last few tables, which can be large.
block_table = lru_cache(maxsize=4)(BlockTable)


def counts_with_descents(steps: StepSet, forced: Sequence[bool | None]) -> dict[Shape, int]:
    """Return the number of walks to each shape whose descents are ``forced``."""
    layer = Counter([START])
    for wanted in tracked(forced, len(forced), "steps"):
        following: Counter[State] = Counter()
        for state, count in layer.items():
            following.update(
                {new: count for is_down, new in successors(steps, state, 1, None) if wanted in (None, is_down)}
            )
        layer = following
        limits.check(
            "MAX_TABLE_BYTES", len(layer) * _BYTES_PER_STATE, "the size in bytes of the counts for these blocks"
        )
    totals: Counter[Shape] = Counter()
    for (shape, _), count in layer.items():
        totals[shape] += count
    return totals
