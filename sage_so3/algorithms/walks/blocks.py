r"""
Walks in blocks, inside which no position is a descent, or every position

The walks that agree in their shape and their last letter have the same futures, so they are counted together.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import chain
from math import log2

from ... import limits
from ...progress import tracked
from ..data import Shape, Word
from .descents import START, State, successors
from .step_sets import StepSet

_BYTES_PER_STATE = 250  # besides the digits of its count


def forced_descents(content: Sequence[int], is_exterior: bool) -> list[bool | None]:
    r"""
    Return for each letter whether the position before it must be a descent; ``None`` leaves that free.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.blocks import forced_descents
        sage: forced_descents([2r, 0r, 1r], True)
        [None, True, None]
    """
    return [forced for length in content if length for forced in (None, *[is_exterior] * (length - 1))]


class BlockTable:
    r"""
    The numbers of completions of the walks to ``target`` whose descents are ``forced``, in lexicographic order.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.blocks import BlockTable
        sage: from sage_so3.groups import group_named
        sage: table = BlockTable(group_named("SO(3)")._steps, (None, False, None, False), ())
        sage: table.size, list(table._words_from(0r))
        (2, [(1, -1, 1, -1), (1, 1, -1, -1)])
    """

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
            # How the layers grow depends on the blocks, so the size is foreseen from the present one.
            held += len(layer)
            size = (held + len(layer) * (length - position) // 4) * (_BYTES_PER_STATE + length * log2(steps.n) / 15)
            limits.check("MAX_TABLE_BYTES", size, "the estimated size in bytes of the table for these blocks")
        for position in tracked(range(length - 1, -1, -1), length, "steps", 20):
            later, layer = self._layers[position + 1], self._layers[position]
            for state in layer:
                layer[state] = sum(filter(None, map(later.get, self._following(position, state))))
        #: The number of walks.
        self.size = self._layers[0].get(START, 0)

    def _following(self, position: int, state: State) -> list[State]:
        forced = self._forced[position]
        known = self._options[forced]
        if state not in known:
            known[state] = [
                new for is_down, new in successors(self._steps, state, 1, None) if forced in (None, is_down)
            ]
        return known[state]

    def _rank(self, word: Word) -> int:
        rank, state = 0, START
        for position, letter in enumerate(word):
            for state in self._following(position, state):  # noqa: B020
                if state[1] == letter:
                    break
                rank += self._layers[position + 1].get(state, 0)
        return rank

    def _words_from(self, start: int) -> Iterator[Word]:
        path = [(START, 0)]  # each state with the rank at which its walks end
        for rank in range(start, self.size):
            while len(path) > 1 and path[-1][1] <= rank:
                path.pop()
            while (position := len(path) - 1) < len(self._forced):
                state, end = path[-1]
                end = end - self._layers[position][state] if position else 0
                for new in self._following(position, state):
                    end += self._layers[position + 1].get(new, 0)
                    if rank < end:
                        path.append((new, end))
                        break
            yield tuple([state[1] for state, _ in path[1:]])


#: The last few tables, which can be large.
block_table = lru_cache(maxsize=4)(BlockTable)
