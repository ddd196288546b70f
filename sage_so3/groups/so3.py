r"""
The group `SO(3)`: `SO(2k+1)` with the faster parts that the paper gives
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from random import Random

from ..algorithms.counting.ranking import Counter, Counting
from ..algorithms.counting.trinomials import path_counter, paths_by_height
from ..algorithms.data import Columns, LRData, Rows, Shape, Triple, Word, three_rows
from ..algorithms.observer import Observer
from ..algorithms.paper import strips
from ..algorithms.paper.automaton import read_path, write_path
from ..algorithms.paper.four_cases import classify
from ..algorithms.paper.route import pair_by_arcs, pair_by_paper, path_by_paper
from ..algorithms.paper.skew_columns import top_rows
from ..algorithms.random_walks.so3_paths import random_path
from ..progress import tracked
from .branching import Branching, ClassicalBranching
from .group import Algorithm
from .odd import OddSpecialOrthogonal
from .tableaux import ColumnTableaux

# Up to this size there are only some thousand LR tableaux, which the many short paths share through a cache.
_LARGEST_SHARED = 24
_SHARED: dict[tuple[Triple, Triple], LRData] = {}


def _shape(height: int) -> Shape:
    """Return the shape of a path that ends at ``height``."""
    return (height,) if height else ()


def _strip(tableau: LRData) -> Triple:
    """Return the cells that Algorithm 1 adds to the three rows for this tableau."""
    return strips.strip_of_columns(three_rows(tableau.gl_shape), sum(tableau.shape), tableau.columns)


class _Trinomials(Counting):
    """Count and draw paths without a table."""

    def bytes_needed(self, length: int, target: Shape | None) -> float:
        return 0

    def counter(self, length: int, target: Shape | None) -> Counter:
        return path_counter(length, target)

    def by_shape(self, length: int) -> dict[Shape, int]:
        return {_shape(height): count for height, count in enumerate(paths_by_height(length))}

    def random_walk(self, length: int, target: Shape | None, generator: Random) -> Word:
        return random_path(length, None if target is None else sum(target), generator)


class _CountedStrips(ClassicalBranching):
    """Branch by counting the strips that Algorithm 1 can add."""

    def _of_shape(self, gl_shape: Shape) -> dict[Shape, int]:
        rows = three_rows(gl_shape)
        counts = (len(strips.second_row_gains(rows, m)) for m in range(rows[0] - rows[2] + 1))
        return {_shape(m): count for m, count in enumerate(counts) if count}

    def _in_each(self, gl_shapes: Sequence[Shape], shape: Shape) -> list[int]:
        return [len(strips.second_row_gains(three_rows(gl_shape), sum(shape))) for gl_shape in gl_shapes]

    _totals = Branching._totals


class _FourCases(ColumnTableaux):
    """List and recognise LR tableaux by the paper's four cases."""

    def shapes(self, columns: Columns) -> list[Shape]:
        return [_shape(found[1])] if (found := classify(columns)) else []

    def column_tops(self, columns: Columns, shape: Shape) -> Triple:
        return top_rows(columns, sum(shape))

    def listed(self, gl_shape: Shape, shape: Shape, start: int) -> Iterator[LRData]:
        rows, m = three_rows(gl_shape), sum(shape)
        for gain in strips.second_row_gains(rows, m)[start:]:
            yield LRData(strips.columns_of_strip(rows, strips.complete_strip(rows, m, gain)), gl_shape, shape)

    def rank(self, tableau: LRData) -> int:
        return strips.second_row_gains(three_rows(tableau.gl_shape), sum(tableau.shape)).index(_strip(tableau)[1])


def _by_automaton(word: Word, observer: Observer | None) -> tuple[Rows, LRData]:
    """Return the pair of a path, by Algorithm 6."""
    (first, second, third), strip = read_path(tracked(word, len(word), "steps", 10**6))
    lengths = len(first), len(second), len(third)
    tableau = _SHARED.get((lengths, strip))
    if tableau is None:
        gl_shape = lengths[: 3 - lengths.count(0)]
        tableau = LRData(strips.columns_of_strip(lengths, strip), gl_shape, _shape(sum(strip)), strip)
        if len(word) <= _LARGEST_SHARED:
            _SHARED[lengths, strip] = tableau
    return (tuple(first), tuple(second), tuple(third))[: len(tableau.gl_shape)], tableau


def _with_shapes(word: Word, rows: Rows, columns: Columns) -> tuple[Rows, LRData]:
    """Return the rows of Q, and the columns of L with its two shapes."""
    return rows, LRData(columns, tuple(map(len, rows)), _shape(sum(word)))


def _no_way_back(*_: object) -> Word:
    raise ValueError("the algorithm 'arcs' only leads from a path to its pair; use 'paper' for the way back")


_AUTOMATON = Algorithm(_by_automaton, lambda rows, tableau, _: write_path(rows, tableau.strip or _strip(tableau)))
_PAPER = Algorithm(
    lambda word, observer: _with_shapes(word, *pair_by_paper(word, observer)),
    lambda rows, tableau, observer: path_by_paper(rows, tableau.columns, sum(tableau.shape), observer),
)._in_quadratic_time("paper")
_ARCS = Algorithm(lambda word, _: _with_shapes(word, *pair_by_arcs(word)), _no_way_back)._in_quadratic_time("arcs")


class SO3(OddSpecialOrthogonal):
    """The group `SO(3)`: an automaton for the bijection, trinomial counts, and LR tableaux in closed form."""

    family, _dimensions = "SO(3)", range(3, 4)
    _counting_class = _Trinomials

    def __init__(self, n: int) -> None:
        super().__init__(n)
        rule = self.require_rule("SO(3)")
        self.branching = _CountedStrips(self.steps, rule.labels)
        self.tableaux = _FourCases(rule)
        self.algorithms = {None: _AUTOMATON, "paper": _PAPER, "arcs": _ARCS, "crystal": self.algorithms["crystal"]}
