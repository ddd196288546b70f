r"""
Chord diagrams: the closed walks of `Sp(2k)` and `SO(2k+1)` on a circle

The invariants in a tensor power are permuted when the factors are rotated. On the walks that
index a basis of them, promotion plays that part, and on their chord diagrams it is a rotation again.
"""

from __future__ import annotations

from collections.abc import Iterator, Set
from typing import Any

from sage.rings.integer import Integer
from sage.structure.sage_object import SageObject

from ..algorithms.walks.chords import Chord
from ..display.circles import CircleFigure
from ..display.picture import Drawable, check_drawn_size
from ..reading.numbers import brief, read_integers, read_items


class ChordDiagram(Drawable, SageObject):
    r"""
    A picture of a closed walk that turns under promotion, as the method ``chord_diagram`` returns it.

    It consists of chords between the points `1, \ldots, r`, which stand clockwise on a circle. A chord may be double.

    EXAMPLES:

    In text, ``#`` draws a double chord::

        sage: from sage_so3 import VacillatingTableau
        sage: D = VacillatingTableau("UUDHD").chord_diagram(); D
        Chord diagram [(1, 4), (1, 5), (2, 3), (2, 3), (4, 5)]
        sage: D.pp()
                1
             / /
           /   /
        5     /         2
         \   /         #
          \ /         #
          \ /         #
           4         3

    .. SEEALSO:: :meth:`~sage_so3.walks.symmetries.WalkWithSymmetries.chord_diagram`
    """

    def __init__(self, chords: Any) -> None:
        self._chords: list[Chord] = []
        for number, item in enumerate(read_items(_listed(chords), "the chords"), 1):
            ends = sorted(read_integers(_listed(item), f"chord {number}"))
            if len(ends) != 2 or not 0 < ends[0] < ends[1]:
                raise ValueError(f"chord {number} must join two different positive integers, not {brief(ends)}")
            self._chords.append((ends[0], ends[1]))
        self._chords.sort()
        for expected, point in enumerate(sorted({point for chord in self._chords for point in chord}), 1):
            if point != expected:
                raise ValueError(f"no chord ends at the point {expected}")

    @classmethod
    def _of_checked(cls, chords: list[Chord]) -> ChordDiagram:
        """Return the diagram of sorted chords that are known to be valid."""
        diagram = cls(())
        diagram._chords = chords
        return diagram

    def __reduce__(self) -> tuple[Any, ...]:
        return ChordDiagram, (self._chords,)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, ChordDiagram) and self._chords == other._chords

    def __hash__(self) -> int:
        return hash(tuple(self._chords))

    def __iter__(self) -> Iterator[Chord]:
        return iter(self._chords)

    def _repr_(self) -> str:
        return f"Chord diagram {self._chords}"

    def _figure(self) -> CircleFigure:
        check_drawn_size(points := max((end for _, end in self._chords), default=0))
        return CircleFigure(self._chords, points)

    def chords(self) -> list[tuple[Integer, Integer]]:
        r"""
        Return the chords as sorted pairs of points; a double chord is listed twice.

        EXAMPLES:

        Promotion moves each point one place back::

            sage: from sage_so3 import HighestWeightWord
            sage: W = HighestWeightWord([1, 2, -2, 1, -1, -1], 'Sp(4)')
            sage: W.chord_diagram().chords(), W.promotion().chord_diagram().chords()
            ([(1, 3), (2, 6), (4, 5)], [(1, 5), (2, 6), (3, 4)])
        """
        return [(Integer(start), Integer(end)) for start, end in self._chords]


def _listed(collection: Any) -> Any:
    """Return a set or a diagram as a list, since their order does not matter here."""
    return list(collection) if isinstance(collection, (Set, ChordDiagram)) else collection
