r"""
Counting walks in any dimension with a table of their completions
"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterator
from functools import lru_cache
from math import log2

from ... import limits
from ...progress import tracked
from ..data import Shape
from .rows import size_of
from .step_sets import StepSet

# What CPython spends on one shape with its neighbours, and on one count besides its digits.
_BYTES_PER_SHAPE = 600
_BYTES_PER_COUNT = 44


def _largest_sizes(length: int, target: Shape | None) -> list[int]:
    """Return, for each number of steps left, the size of the largest shape that matters."""
    if target is None:
        return list(range(length, -1, -1))
    return [min(length - steps, steps + size_of(target)) for steps in range(length + 1)]


def shapes_by_step(steps: StepSet, length: int, target: Shape | None) -> list[int]:
    r"""
    Return about how many shapes matter with 0, 1, ... steps left; numbers past any limit are cut off.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.table import shapes_by_step
        sage: from sage_so3.groups import group_named
        sage: shapes_by_step(group_named("SO(5)")._steps, 6r, ())
        [1, 2, 4, 6, 4, 2, 1]
    """
    # The O(n) labels whose size has a given parity are about as many as the SO(n) labels.
    largest = _largest_sizes(length, target)
    top = max(largest)
    rows = min(steps.rank, top)
    by_rows, up_to = [[1] * (rows + 1)], [1]  # by_rows[s][i] partitions of s have at most i rows
    while len(up_to) <= top and up_to[-1] * _BYTES_PER_SHAPE <= limits.MAX_TABLE_BYTES:
        size, counts = len(up_to), [0]
        for i in range(1, rows + 1):
            counts.append(counts[-1] + (by_rows[size - i][i] if i <= size else 0))
        by_rows.append(counts)
        up_to.append(up_to[-1] + counts[-1])
    return [up_to[min(size, len(up_to) - 1)] for size in largest]


def table_bytes(steps: StepSet, length: int, target: Shape | None) -> float:
    r"""
    Return the estimated size of the table for the walks of ``length`` steps to ``target``.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.table import table_bytes
        sage: from sage_so3.groups import group_named
        sage: [table_bytes(group_named("SO(5)")._steps, r, None) < 10^9 for r in (513r, 514r)]
        [True, False]
    """
    shapes = shapes_by_step(steps, length, target)
    counts = sum(number * (_BYTES_PER_COUNT + left * log2(steps.n) / 7.5) for left, number in enumerate(shapes))
    return max(shapes) * _BYTES_PER_SHAPE + counts


def layer_bytes(steps: StepSet, length: int) -> float:
    r"""
    Return the estimated memory for :func:`counts_by_shape`, which keeps two layers of the table and its result.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.table import layer_bytes
        sage: from sage_so3.groups import group_named
        sage: [layer_bytes(group_named("SO(5)")._steps, r) < 10^9 for r in (1000r, 2000r)]
        [True, False]
    """
    needed = shapes_by_step(steps, length, None)[0] * (
        _BYTES_PER_SHAPE + 3 * (_BYTES_PER_COUNT + length * log2(steps.n) / 7.5)
    )
    return min(needed, table_bytes(steps, length, None))


class _ShapeGraph:
    """The shapes up to a size, numbered by size, with the numbers of their neighbours."""

    def __init__(self, step_set: StepSet, top: int) -> None:
        # An oscillating walk alternates between even and odd sizes, so each parity is numbered apart.
        period = self.period = 1 if step_set.may_pause else 2
        self.number: dict[Shape, int] = {(): 0}
        number = self.number
        numbered = self._numbered = [1, 0]
        self._neighbours: list[list[tuple[int, ...]]] = [[], []]
        self._width: list[list[int]] = []  # how many shapes there are up to a size, for each parity
        shapes: list[Shape] = [()]
        for size in tracked(range(top + 1), top + 1, "sizes", 8):
            larger = []
            for shape in shapes:
                reached = [other for _, other in step_set.moves(shape)]
                for other in reached:
                    if other not in number:
                        number[other] = numbered[(size + 1) % period]
                        numbered[(size + 1) % period] += 1
                        larger.append(other)
                self._neighbours[size % period].append(tuple(number[other] for other in reached))
            self._width.append([len(self._neighbours[0]), len(self._neighbours[1])])
            shapes = larger

    def layers(self, largest: list[int], parity: int, target: Shape | None) -> Iterator[list[int]]:
        """Count the walks to ``target``, whose size has ``parity``, in 0, 1, ... steps from sizes up to ``largest``."""
        layer = [int(target is None)] * self._width[largest[0]][parity % self.period]
        if target is not None:
            layer[self.number[target]] = 1
        yield layer
        for steps in tracked(range(1, len(largest)), len(largest) - 1, "steps", 8):
            side = (parity - steps) % self.period
            previous = (layer + [0] * (max(self._numbered) - len(layer))).__getitem__
            layer = [
                sum(map(previous, others)) for others in self._neighbours[side][: self._width[largest[steps]][side]]
            ]
            yield layer


def counts_by_shape(step_set: StepSet, length: int) -> dict[Shape, int]:
    r"""
    Return the number of walks of ``length`` steps to each shape; some numbers may be 0.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.step_sets import RowSteps
        sage: from sage_so3.algorithms.walks.table import counts_by_shape
        sage: counts_by_shape(RowSteps("Sp(2)", 2r), 4)
        {(): 2, (2,): 3, (4,): 1}
    """
    graph = _ShapeGraph(step_set, length)
    # Every step can be undone, so these are the walks back to the empty shape.
    layer = deque(graph.layers(list(range(length + 1)), 0, ()), maxlen=1)[0]
    spare = {shape: length - size_of(shape) for shape in graph.number}
    return {
        shape: layer[graph.number[shape]] for shape, steps in spare.items() if steps >= 0 and not steps % graph.period
    }


@lru_cache(maxsize=2)  # a table can be large, and a search asks for the same one many times
def table_counter(step_set: StepSet, length: int, target: Shape | None) -> Callable[[Shape, int], int]:
    r"""
    Return a function that counts the walks from a shape to ``target`` in a number of steps.

    There must be a walk to ``target``. It answers for the shapes that a walk of ``length`` steps can be at with
    that many steps left.

    EXAMPLES:

    Closed walks for large `n` are as many as perfect matchings::

        sage: from sage_so3.algorithms.walks.step_sets import OrthogonalSteps
        sage: from sage_so3.algorithms.walks.table import table_counter
        sage: count = table_counter(OrthogonalSteps("O(10)", 10r), 8, ())
        sage: [count((), steps) for steps in (2, 4, 6, 8)]
        [1, 3, 15, 105]
    """
    largest = _largest_sizes(length, target)
    graph = _ShapeGraph(step_set, max(largest))
    layers = list(graph.layers(largest, length, target))
    number = graph.number

    def count(shape: Shape, steps: int) -> int:
        return layers[steps][number[shape]] if size_of(shape) <= largest[steps] else 0

    return count
