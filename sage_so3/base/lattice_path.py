r"""
The methods of a vacillating tableau that treat it as a lattice path, for `n = 3`
"""

from __future__ import annotations

from itertools import accumulate, pairwise
from typing import Any

from sage.combinat.combinatorial_map import combinatorial_map
from sage.combinat.dyck_word import DyckWord
from sage.combinat.set_partition import SetPartition
from sage.rings.integer import Integer

from ..algorithms.walks.noncrossing import blocks_of_path
from ..algorithms.walks.steps import returns_to_empty
from . import links
from .sage_objects import to_integers
from .walk_sequences import LetterWalk


class LatticePath(LetterWalk):
    r"""
    A vacillating tableau seen as a path with up, flat and down steps.

    EXAMPLES:

    On a Dyck path each statistic agrees with Sage's method of the same name::

        sage: from sage_so3 import RiordanPaths
        sage: D = DyckWord([1, 1, 0, 1, 1, 0, 0, 0, 1, 0])
        sage: V = RiordanPaths().from_dyck_word(D)
        sage: all(getattr(V, name)() == getattr(D, name)()
        ....:     for name in ['heights', 'height', 'peaks', 'valleys', 'returns_to_zero', 'area'])
        True
    """

    def _heights(self, method: str) -> list[int]:
        self._group.require("paper", method)
        return list(accumulate(self._word, initial=0))

    def _turns(self, method: str, first: int) -> list[Integer]:
        self._group.require("paper", method)
        return to_integers(i for i, turn in enumerate(pairwise(self._word)) if turn == (first, -first))

    def heights(self) -> tuple[Integer, ...]:
        r"""
        Return the height at the start and after each step.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: VacillatingTableau("UUHD").heights()
            (0, 1, 2, 2, 1)
        """
        return tuple(to_integers(self._heights("heights")))

    def height(self) -> Integer:
        r"""
        Return the greatest height.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: VacillatingTableau("UUHD").height()
            2
        """
        return Integer(max(self._heights("height")))

    def peaks(self) -> list[Integer]:
        r"""
        Return the indices, from 0, of the up steps that a down step follows directly.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: VacillatingTableau("UHD UD").peaks()
            [3]
        """
        return self._turns("peaks", 1)

    def number_of_peaks(self) -> Integer:
        r"""
        Return the number of :meth:`peaks`.

        EXAMPLES::

            sage: from sage_so3 import RiordanPaths
            sage: [V.number_of_peaks() for V in RiordanPaths(4)]
            [2, 0, 1]
        """
        return Integer(len(self._turns("number_of_peaks", 1)))

    def valleys(self) -> list[Integer]:
        r"""
        Return the indices, from 0, of the down steps that an up step follows directly.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: VacillatingTableau("UHD UD").valleys()
            [2]
        """
        return self._turns("valleys", -1)

    def number_of_valleys(self) -> Integer:
        r"""
        Return the number of :meth:`valleys`.

        EXAMPLES::

            sage: from sage_so3 import RiordanPaths
            sage: [V.number_of_valleys() for V in RiordanPaths(4)]
            [1, 0, 0]
        """
        return Integer(len(self._turns("number_of_valleys", -1)))

    def returns_to_zero(self) -> list[Integer]:
        r"""
        Return the numbers, from 1, of the steps that end at height 0.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: VacillatingTableau("UHD UD U").returns_to_zero()
            [3, 5]
        """
        self._group.require("paper", "returns_to_zero")
        return to_integers(returns_to_empty(self._word))

    def number_of_touch_points(self) -> Integer:
        r"""
        Return the number of :meth:`returns_to_zero`.

        EXAMPLES::

            sage: from sage_so3 import RiordanPaths
            sage: [V.number_of_touch_points() for V in RiordanPaths(4)]
            [2, 1, 1]
        """
        self._group.require("paper", "number_of_touch_points")
        return Integer(len(returns_to_empty(self._word)))

    def area(self) -> Integer:
        r"""
        Return the sum of the heights at which the up steps start.

        This extends the area of a ``DyckWord``, which counts whole cells. The
        area in the plane below a Riordan path is ``sum(V.heights())``.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: V = VacillatingTableau("UUHDD")
            sage: V.area(), sum(V.heights())
            (1, 6)
        """
        steps = zip(self._heights("area"), self._word, strict=False)
        return Integer(sum(height for height, letter in steps if letter == 1))

    @combinatorial_map(name="to Dyck word")
    def to_dyck_word(self) -> DyckWord:
        r"""
        Return this path, which must have no flat step, as a ``DyckWord``.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: VacillatingTableau("UUDD").to_dyck_word()
            [1, 1, 0, 0]
            sage: VacillatingTableau("UHD").to_dyck_word()
            Traceback (most recent call last):
            ...
            ValueError: a Dyck word has no flat step, but there is one at position 2
        """
        self._group.require("paper", "to_dyck_word")
        if 0 in self._word:
            raise ValueError(f"a Dyck word has no flat step, but there is one at position {self._word.index(0) + 1}")
        return DyckWord([max(letter, 0) for letter in self._word])

    @combinatorial_map(name="to noncrossing partition")
    def to_noncrossing_partition(self) -> SetPartition:
        r"""
        Return the noncrossing set partition, without singletons, of a Riordan path.

        An up step opens a block, a flat step joins the innermost open block,
        and a down step joins and closes it.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: VacillatingTableau("UHUDD").to_noncrossing_partition()
            {{1, 2, 5}, {3, 4}}
        """
        self._group.require("paper", "to_noncrossing_partition")
        self._require_empty_shape(self._word, "to_noncrossing_partition")
        return SetPartition([to_integers(block) for block in blocks_of_path(self._word)], check=False)

    def arc_diagram(self) -> Any:
        r"""
        Return the graph that Algorithm 5 builds on the steps.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: VacillatingTableau("UUHDHUDHU").arc_diagram().double_edges()
            [(1, 3, 4), (2, 5, 7), (6, 8, None)]
        """
        self._group.require("paper", "arc_diagram")
        return links.arc_diagram(self)
