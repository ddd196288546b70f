r"""
The group `SO(3)`, for which the paper has a faster answer to most questions
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import inf
from random import Random

from ..algorithms.data import Columns, LRData, Rows, Shape, Triple, Word, three_rows
from ..algorithms.paper import strips
from ..algorithms.paper.automaton import read_path, write_path
from ..algorithms.paper.four_cases import classify
from ..algorithms.paper.route import pair_by_arcs, pair_by_paper, path_by_paper
from ..algorithms.paper.skew_columns import top_rows
from ..algorithms.steps import Observer
from ..algorithms.walks.ranking import Counter
from ..algorithms.walks.sampling import random_path
from ..algorithms.walks.trinomials import path_counter, paths_by_height
from ..progress import tracked
from .odd import OddSpecialOrthogonal

# Short paths are many and their LR tableaux few, some thousands up to this size, so these are built once.
_LARGEST_SHARED = 24


class SO3(OddSpecialOrthogonal):
    r"""
    The group `SO(3)`: an automaton for the bijection, trinomial counts, and LR tableaux in closed form.

    EXAMPLES:

    The answers are those of every odd dimension::

        sage: from sage_so3.groups.odd import OddSpecialOrthogonal
        sage: from sage_so3.groups.so3 import SO3
        sage: SO3().multiplicities((8, 5, 3)) == OddSpecialOrthogonal(3).multiplicities((8, 5, 3))
        True
    """

    _features = OddSpecialOrthogonal._features | {"paper", "sampling"}

    def __init__(self) -> None:
        OddSpecialOrthogonal.__init__(self, 3)
        self._shared: dict[tuple[Triple, Triple], LRData] = {}

    def _counter(self, length: int, target: Shape | None) -> Counter:
        return path_counter(length, target)

    def _walks_by_shape(self, length: int) -> dict[Shape, int]:
        return {(m,) if m else (): count for m, count in enumerate(paths_by_height(length))}

    def _random_word(self, length: int, target: Shape | None, generator: Random) -> Word:
        return random_path(length, None if target is None else sum(target), generator)

    def pair_of_word(
        self, word: Word, algorithm: str | None = None, observer: Observer | None = None
    ) -> tuple[Rows, LRData]:
        r"""
        Return the pair of a path, by default with Algorithm 6.

        EXAMPLES::

            sage: from sage_so3.groups.so3 import SO3
            sage: {SO3().pair_of_word((1, 0), name)[1].columns for name in (None, 'paper', 'arcs', 'crystal')}
            {((1,), (), (1,))}
        """
        if algorithm is not None:
            return super().pair_of_word(word, algorithm, observer)
        (first, second, third), strip = read_path(tracked(word, len(word), "steps", 10**6))
        lengths = len(first), len(second), len(third)
        tableau = self._shared.get((lengths, strip))
        if tableau is None:
            gl_shape, m = lengths[: 3 - lengths.count(0)], sum(strip)
            tableau = LRData(strips.columns_of_strip(lengths, strip), gl_shape, (m,) if m else (), strip)
            if len(word) <= _LARGEST_SHARED:
                self._shared[lengths, strip] = tableau
        return (tuple(first), tuple(second), tuple(third))[: len(tableau.gl_shape)], tableau

    def word_of_pair(
        self, rows: Rows, tableau: LRData, algorithm: str | None = None, observer: Observer | None = None
    ) -> Word:
        r"""
        Return the path of a pair, by default with Algorithm 6 backwards.

        EXAMPLES::

            sage: from sage_so3.groups.so3 import SO3
            sage: SO3().word_of_pair(((1,), (2,), (3,)), SO3().closed_tableau((1, 1, 1)))
            (1, 0, -1)
        """
        if algorithm is not None:
            return super().word_of_pair(rows, tableau, algorithm, observer)
        return write_path(rows, tableau.strip or _strip(tableau))

    def _slow_pair(self, word: Word, algorithm: str, observer: Observer | None) -> tuple[Rows, Columns]:
        return pair_by_paper(word, observer) if algorithm == "paper" else pair_by_arcs(word)

    def _slow_word(self, rows: Rows, tableau: LRData, algorithm: str, observer: Observer | None) -> Word:
        if algorithm == "arcs":
            raise ValueError("the algorithm 'arcs' only leads from a path to its pair; use 'paper' for the way back")
        return path_by_paper(rows, tableau.columns, sum(tableau.shape), observer)

    def _lr_shapes(self, columns: Columns) -> list[Shape]:
        found = classify(columns)
        return [(found[1],) if found[1] else ()] if found else []

    def _column_tops(self, columns: Columns, shape: Shape) -> Triple:
        return top_rows(columns, sum(shape))

    def _most_passed(self, gl_shape: Shape) -> float:
        return inf

    def _lr_tableaux(self, gl_shape: Shape, shape: Shape, start: int) -> Iterator[Columns]:
        rows, m = three_rows(gl_shape), sum(shape)
        gains = strips.second_row_gains(rows, m)[start:]
        return (strips.columns_of_strip(rows, strips.complete_strip(rows, m, gain)) for gain in gains)

    def _lr_rank(self, tableau: LRData) -> int:
        return strips.second_row_gains(three_rows(tableau.gl_shape), sum(tableau.shape)).index(_strip(tableau)[1])

    def _multiplicities(self, gl_shape: Shape) -> dict[Shape, int]:
        rows = three_rows(gl_shape)
        counts = (len(strips.second_row_gains(rows, m)) for m in range(rows[0] - rows[2] + 1))
        return {(m,) if m else (): count for m, count in enumerate(counts) if count}

    def _multiplicity_in_each(self, gl_shapes: Sequence[Shape], shape: Shape | None) -> list[int]:
        if shape is None:
            return [sum(self._multiplicities(gl_shape).values()) for gl_shape in gl_shapes]
        return [len(strips.second_row_gains(three_rows(gl_shape), sum(shape))) for gl_shape in gl_shapes]

    def _effort(self, gl_shape: Shape) -> int:
        return 1


def _strip(tableau: LRData) -> Triple:
    return strips.strip_of_columns(three_rows(tableau.gl_shape), sum(tableau.shape), tableau.columns)
