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
from sage.misc.cachefunc import cached_method
from sage.misc.prandom import randrange
from sage.rings.integer import Integer
from sage.structure.parent import Parent
from sage.structure.unique_representation import UniqueRepresentation

from ..algorithms.branching.dimensions import weyl_dimension
from ..algorithms.data import Columns, letter_counts
from ..base.indexing import Indexed
from ..base.ranked_set import is_member
from ..display.crystal_graphs import CrystalGraphFigure, Vertex
from ..display.picture import Drawable, check_drawn_size
from ..groups import Group
from ..groups.with_group import WithGroup
from ..progress import tracked
from ..reading.numbers import brief, is_integer, read_integer
from .element import ColumnCrystalElement
from .relabelled import RelabelledCrystals
from .traversal import SizeGuards, descendants


def read_crystal_rank(rank: Any) -> int:
    """Return the rank of a crystal, which bounds its entries."""
    number = read_integer(rank, "the crystal rank", limit="MAX_RANK")
    if number < 2:
        raise ValueError(
            f"the crystal rank must be at least 2, not {brief(number)}, because f_0 adds the entries 1 and 2"
        )
    return number


class ColumnCrystal(WithGroup, Indexed, Drawable, SizeGuards, UniqueRepresentation, Parent):
    """A classical crystal whose elements are columns with entries up to its rank."""

    module_generators: Any
    index_set: Callable[[], tuple[int, ...]]  # from the category
    _picture_options = ("highlight_lr", "depth", "component")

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
        """Return ``name`` with the crystal rank and the kind of labels."""
        labels = " and standard labels" if self._has_standard_labels else ""
        return f"{name} with entries up to {self._rank}{labels}"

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

    def __iter__(self) -> Iterator[Any]:
        return descendants(self.module_generators, self.index_set())

    def highest_weight_vectors(self) -> tuple[Any, ...]:
        r"""
        Return the highest weight elements, one for each component.

        EXAMPLES::

            sage: from sage_so3 import OneColumnCrystal
            sage: OneColumnCrystal(1000).highest_weight_vectors()
            ([], [1])
        """
        return self.module_generators

    def lowest_weight_vectors(self) -> tuple[Any, ...]:
        r"""
        Return the lowest weight elements, one for each component.

        EXAMPLES::

            sage: from sage_so3 import OneColumnCrystal
            sage: OneColumnCrystal(4).lowest_weight_vectors()
            ([1, 2, 3, 4], [2, 3, 4])
        """
        return tuple(b.to_lowest_weight()[0] for b in tracked(self.module_generators, None, "components"))

    @cached_method
    def cardinality(self) -> Integer:
        r"""
        Return the number of elements, by Weyl's formula.

        EXAMPLES::

            sage: from sage_so3 import OneColumnCrystal
            sage: OneColumnCrystal(1000).cardinality() == 2^1000
            True
        """
        return Integer(self._count())

    def _count(self) -> int:
        letter, rank, n = self._cartan_type.type(), self._rank, self._group.n
        contents = (
            letter_counts(b._columns)
            for b in tracked(self.module_generators, len(self.module_generators), "components", 2)
        )
        doubled = ([n] * (rank - len(counts)) + [n - 2 * count for count in reversed(counts)] for counts in contents)
        return sum(weyl_dimension(letter, weight) for weight in doubled)

    def _check_size(self, method: str, limit: str) -> int:
        return read_integer(self.cardinality(), f"the size of the crystal for {method}", limit=limit)

    def rank(self, x: Any) -> Integer:
        r"""
        Return the place of ``x`` in the order of iteration.

        EXAMPLES::

            sage: from sage_so3 import OneColumnCrystal
            sage: OneColumnCrystal(3).rank([1, 2])
            1
        """
        columns = self._element_constructor_(x)._columns
        places = enumerate(tracked(self, None, "elements", 200))
        return Integer(next(place for place, other in places if other._columns == columns))

    def _elements_at(self, ranks: range) -> Iterator[Any]:
        rising = ranks if ranks.step > 0 else ranks[::-1]
        end = read_integer(rising[-1], "the rank of an element of a crystal", limit="MAX_CRYSTAL_PASSED") + 1
        elements = islice(tracked(islice(self, end), end, "elements", 200), rising.start, end, min(rising.step, end))
        return elements if ranks.step > 0 else reversed([*elements])

    _unrank_from_list = Indexed.unrank  # what Sage puts in its place once the crystal has been listed

    def random_element(self) -> ColumnCrystalElement:
        r"""
        Return a uniform random element, which is found by iteration.

        EXAMPLES::

            sage: from sage_so3 import KwonCrystal
            sage: T = KwonCrystal([1], 3)
            sage: T.random_element().to_highest_weight()[0] in T.highest_weight_vectors()
            True
        """
        return self.unrank(randrange(self._check_size("random_element", "MAX_CRYSTAL_PASSED")))

    _random_element_from_unrank = random_element  # Sage then knows that it is uniform

    def plot(self, **options: Any) -> Any:
        r"""
        Return the crystal graph as Sage graphics.

        With an option of Sage's graph plots, such as ``edge_labels``, this is Sage's own picture.

        EXAMPLES::

            sage: from sage_so3 import OneColumnCrystal
            sage: OneColumnCrystal(2).plot(edge_labels=True, vertex_size=0)
            Graphics object consisting of ... graphics primitives
        """
        from sage.graphs.graph_plot import graphplot_options

        if set(options) & set(graphplot_options):
            self._check_size("plot", "MAX_DRAWN_VERTICES")
            return self.digraph().plot(**{"edge_labels": True, "vertex_size": 0, **options})
        return Drawable.plot(self, **options)

    def _levels(self, top: ColumnCrystalElement) -> Iterator[list[ColumnCrystalElement]]:
        """Iterate over the elements at 0, 1, 2, ... arrows below ``top``."""
        level = [top]
        while level:
            yield level
            level = list(dict.fromkeys(c for b in level for i in self.index_set() if (c := b.f(i)) is not None))

    def _figure(self, highlight_lr: bool = False, depth: Any = None, component: Any = None) -> CrystalGraphFigure:
        count = None if depth is None else read_integer(depth, "the depth", 0, 10**9) + 1
        components, size = [], 0
        tops = self.module_generators
        if is_integer(component):
            tops = [tops[read_integer(component, "the component", 0, len(tops) - 1)]]
        elif component is not None:
            tops = [self._element_constructor_(component).to_highest_weight()[0]]
        for top in tops:
            levels = []
            for number, level in enumerate(islice(self._levels(top), count), 1):
                size += len(level)
                check_drawn_size(
                    size, "MAX_DRAWN_VERTICES", "or more vertices (the options depth and component draw fewer)"
                )
                indices = () if number == count else self.index_set()
                levels.append([self._vertex(b, indices, highlight_lr) for b in level])
            components.append(levels)
        return CrystalGraphFigure(components)

    @staticmethod
    def _vertex(b: ColumnCrystalElement, indices: tuple[int, ...], highlight_lr: bool) -> Vertex:
        arrows = [(int(i), repr(c)) for i in indices if (c := b.f(i)) is not None]
        return Vertex(repr(b), b._figure(), bool(highlight_lr) and b._is_highlighted(), arrows)
