r"""
What the crystals of columns have in common
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice
from typing import Any

from sage.categories.classical_crystals import ClassicalCrystals
from sage.combinat.root_system.cartan_type import CartanType
from sage.misc.prandom import randrange
from sage.structure.parent import Parent
from sage.structure.unique_representation import UniqueRepresentation

from ..algorithms.data import Columns
from ..base.data_element import DataElement
from ..base.ranked_set import is_member, read_rank_in
from ..base.with_group import WithGroup
from ..display.crystal_graphs import CrystalGraphFigure, Vertex
from ..display.picture import Drawable
from ..groups import Group
from ..limits import MAX_CRYSTAL_PASSED, MAX_DRAWN_VERTICES, MAX_RANK
from ..reading.numbers import brief, read_integer
from .relabelled import RelabelledCrystals


def read_crystal_rank(rank: Any) -> int:
    r"""
    Return the rank of a crystal, which bounds its entries.

    EXAMPLES::

        sage: from sage_so3 import OneColumnCrystal
        sage: OneColumnCrystal(1)
        Traceback (most recent call last):
        ...
        ValueError: the rank must be at least 2, not 1, because f_0 adds the entries 1 and 2
    """
    number = read_integer(rank, "the rank", limit=MAX_RANK)
    if number < 2:
        raise ValueError(f"the rank must be at least 2, not {brief(number)}, because f_0 adds the entries 1 and 2")
    return number


class ColumnCrystalElement(DataElement):
    r"""
    An element of a crystal of columns.

    EXAMPLES:

    Elements with the same columns and rank are equal::

        sage: from sage_so3 import KwonAmbientCrystal, KwonCrystal
        sage: KwonCrystal([1], 3)([[1], [], []]) in KwonAmbientCrystal([1], 3)
        True
    """

    def _index(self, i: Any) -> int:
        """Return the paper's name for the index ``i`` of this crystal."""
        parent = self.parent()
        if parent._has_standard_labels:
            return parent._rank - read_integer(i, "the index i", 1, parent._rank)
        return read_integer(i, "the index i", 0, parent._rank - 1)

    def _is_highlighted(self) -> bool:
        return False

    def to_highest_weight(self, index_set: Any = None) -> list[Any]:
        r"""
        Return the highest weight element above this one, and the indices of the `e_i` that lead there.

        EXAMPLES::

            sage: from sage_so3 import OneColumnCrystal
            sage: OneColumnCrystal(4)([1, 3]).to_highest_weight()
            [[], [2, 0]]
        """
        return self._follow("e", index_set)

    def to_lowest_weight(self, index_set: Any = None) -> list[Any]:
        r"""
        Return the lowest weight element below this one, and the indices of the `f_i` that lead there.

        EXAMPLES::

            sage: from sage_so3 import OneColumnCrystal
            sage: OneColumnCrystal(4)([2, 4]).to_lowest_weight()
            [[1, 2, 3, 4], [2, 0]]
        """
        return self._follow("f", index_set)

    def _follow(self, operator: str, index_set: Any) -> list[Any]:
        # Sage's versions recurse once for each arrow, and overflow the stack from about rank 30.
        indices = list(self.index_set() if index_set is None else index_set)
        element, used = self, []
        while True:
            for i in indices:
                if (moved := getattr(element, operator)(i)) is not None:
                    element = moved
                    used.append(i)
                    break
            else:
                return [element, used]


class ColumnCrystal(WithGroup, Drawable, UniqueRepresentation, Parent):
    r"""
    A classical crystal whose elements are columns with entries up to its rank.

    EXAMPLES::

        sage: from sage_so3 import KwonCrystal
        sage: T = KwonCrystal([1], 3)
        sage: T.index_set(), T.digraph().connected_components_number()
        ((0, 1, 2), 2)
        sage: T.plot(highlight_lr=True, depth=2)
        Graphics object consisting of ... graphics primitives
    """

    _picture_options = ("highlight_lr", "depth")

    def __init__(self, letter: str, rank: int, group: Group, standard_labels: bool) -> None:
        self._rank, self._group, self._has_standard_labels = rank, group, standard_labels
        self._cartan_type = CartanType([letter, rank])
        if not standard_labels:
            self._cartan_type = self._cartan_type.relabel({j: rank - j for j in range(1, rank + 1)})
        Parent.__init__(self, category=ClassicalCrystals() if standard_labels else RelabelledCrystals())

    def _constructor(self, constructor: Callable[..., Any], **keywords: Any) -> Callable[..., Any]:
        """Return what a pickle calls."""
        return partial(constructor, standard_labels=self._has_standard_labels, **keywords)

    def _named(self, name: str) -> str:
        return f"{name} with entries up to {self._rank}" + " and standard labels" * self._has_standard_labels

    def __contains__(self, x: object) -> bool:
        return is_member(x, self)

    def _check_entries(self, columns: Columns) -> None:
        for index, column in enumerate(columns, 1):
            if column and column[-1] > self._rank:
                raise ValueError(f"the entry {brief(column[-1])} in column {index} is above the rank {self._rank}")

    def _check_same_rank(self, element: ColumnCrystalElement) -> None:
        if element.parent()._rank != self._rank:
            raise ValueError(
                f"the element has the rank {element.parent()._rank}, but the rank {self._rank} is expected"
            )

    def unrank(self, r: Any) -> ColumnCrystalElement:
        r"""
        Return the element at place ``r`` in the order of iteration.

        EXAMPLES::

            sage: from sage_so3 import OneColumnCrystal
            sage: OneColumnCrystal(3).unrank(1)
            [1, 2]
        """
        index = read_integer(read_rank_in(r, self), "the rank of an element of a crystal", limit=MAX_CRYSTAL_PASSED)
        return next(islice(self, index, None))

    _unrank_from_list = unrank  # what Sage puts in its place once the crystal has been listed

    def random_element(self) -> ColumnCrystalElement:
        r"""
        Return a uniform random element, which is found by iteration.

        EXAMPLES::

            sage: from sage_so3 import KwonCrystal
            sage: T = KwonCrystal([1], 3)
            sage: T.random_element().to_highest_weight()[0] in T.highest_weight_vectors()
            True
        """
        size = read_integer(self.cardinality(), "the size of the crystal for random_element", limit=MAX_CRYSTAL_PASSED)
        return self.unrank(randrange(size))

    _random_element_from_unrank = random_element  # Sage then knows that it is uniform

    def _levels(self, top: ColumnCrystalElement) -> Iterator[list[ColumnCrystalElement]]:
        level = [top]
        while level:
            yield level
            level = list(dict.fromkeys(c for b in level for i in self.index_set() if (c := b.f(i)) is not None))

    def _figure(self, highlight_lr: bool = False, depth: Any = None) -> CrystalGraphFigure:
        count = None if depth is None else read_integer(depth, "the depth", 0, 10**9) + 1
        components, size = [], 0
        for top in self.module_generators:
            levels = []
            for number, level in enumerate(islice(self._levels(top), count), 1):
                size += len(level)
                if size > MAX_DRAWN_VERTICES:
                    raise ValueError(
                        f"cannot draw the crystal: the limit is {MAX_DRAWN_VERTICES} vertices; "
                        "draw its top with the option depth"
                    )
                indices = () if number == count else self.index_set()
                levels.append([self._vertex(b, indices, highlight_lr) for b in level])
            components.append(levels)
        return CrystalGraphFigure(components)

    @staticmethod
    def _vertex(b: ColumnCrystalElement, indices: tuple[int, ...], highlight_lr: bool) -> Vertex:
        arrows = [(int(i), repr(c)) for i in indices if (c := b.f(i)) is not None]
        return Vertex(repr(b), b._figure(), bool(highlight_lr) and b._is_highlighted(), arrows)
