r"""
Which products of forms give a basis of the invariant tensors with a symmetry
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from sage.categories.finite_enumerated_sets import FiniteEnumeratedSets
from sage.misc.cachefunc import cached_method
from sage.rings.integer import Integer
from sage.structure.parent import Parent
from sage.structure.unique_representation import UniqueRepresentation

from .. import limits
from ..algorithms.counting.blocks import block_table
from ..algorithms.data import Word
from ..algorithms.tensors.diagrams import Diagram, check_held, number_of_products, orbit, products
from ..algorithms.tensors.symmetry import Symmetry
from ..algorithms.walks.iteration import iterate_walks
from ..base.indexing import RankError
from ..decompositions.symmetric_tensors import invariants_with
from ..groups import Group
from ..progress import one_call, tracked
from ..reading.numbers import brief, read_integer

# The elimination holds its table of 64-bit residues, and one product of the same size.
_BYTES_PER_RESIDUE = 16


class BasisDiagrams(UniqueRepresentation, Parent):
    """The keys of a basis: each is a diagram, and stands for the signed sum of its images under the symmetry."""

    def __init__(self, group: Group, symmetry: Symmetry) -> None:
        self._group, self._symmetry = group, symmetry
        # For blocks alone the diagrams of the walks are a basis, as the manual proves.
        self._takes_every_walk = bool(group.invariants.diagram_of) and symmetry.has_only_blocks()
        Parent.__init__(self, facade=True, category=FiniteEnumeratedSets())

    def _repr_(self) -> str:
        return f"Diagrams of a basis of invariant tensors for {self._group}"

    @cached_method
    def cardinality(self) -> Integer:
        """Return the dimension of the space, without listing."""
        with one_call():
            return Integer(invariants_with(self._symmetry, self._group))

    def __contains__(self, key: object) -> bool:
        return isinstance(key, tuple) and any(key == diagram for diagram in self)

    def __call__(self, key: Any, *rest: Any) -> Diagram:
        # Sage's call demands an Element, and a diagram is a tuple.
        return self._element_constructor_(key)

    def _element_constructor_(self, key: Any) -> Diagram:
        if key not in self:
            raise ValueError(f"{brief(key)} is no diagram of this basis")
        return key

    def __iter__(self) -> Iterator[Diagram]:
        if self._symmetry.is_contradictory():
            return iter(())
        return self._of_walks() if self._takes_every_walk else iter(self._selected())

    def at(self, place: Any) -> Diagram:
        """Return the diagram at a place in the order; a negative one counts from the end."""
        size = int(self.cardinality())
        if not -size <= (index := read_integer(place, "the place in the basis")) < size:
            raise RankError(f"the place {brief(index)} is out of range: the basis has {brief(size)} elements")
        index %= size
        if not self._takes_every_walk:
            return self._selected()[index]
        if self._symmetry.generators:
            word = block_table(self._group.steps, self._symmetry.forced_descents(), ()).unrank(index)
        else:
            word = self._group.counting.unrank(self._symmetry.length, (), index)
        return diagram_of_walk(word, self._group)

    def _of_walks(self) -> Iterator[Diagram]:
        """Iterate over the diagrams of the closed walks that have the descents of the blocks."""
        steps, forced = self._group.steps, self._symmetry.forced_descents()
        words: Iterator[Word]
        if any(wanted is not None for wanted in forced):
            table = block_table(steps, forced, ())
            words = map(table.unrank, range(table.size))
        else:
            words = iterate_walks(steps, self._symmetry.length, ())
        return (diagram_of_walk(word, self._group) for word in words)

    def _spanning(self) -> tuple[Iterable[Diagram], int]:
        """Return diagrams whose sums span the space, and their number."""
        group, length = self._group, self._symmetry.length
        if group.invariants.diagram_of:
            return self._of_walks(), block_table(group.steps, self._symmetry.forced_descents(), ()).size
        degrees = {"delta": 2} | {name: len(min(terms)) for name, terms in group.invariants.forms.alternating.items()}
        check_held(count := number_of_products(degrees, length), length, "the products of forms")
        return sorted(products(degrees, tuple(range(length))), key=len, reverse=True), count

    @cached_method
    def _selected(self) -> list[Diagram]:
        """Return the first of the spanning diagrams whose sums are independent."""
        if not (dimension := int(self.cardinality())):
            return []
        what = "the size in bytes of the table that selects a basis"
        limits.check("MAX_TABLE_BYTES", dimension**2 * _BYTES_PER_RESIDUE, what)
        diagrams, count = self._spanning()
        sums: dict[Diagram, dict[Diagram, int]] = {}
        seen: set[Diagram] = set()
        for diagram in tracked(diagrams, count, "diagrams", 100):
            if diagram not in seen and (terms := orbit(diagram, self._symmetry)):
                sums[diagram] = terms
                seen.update(terms)
                check_held(len(seen), self._symmetry.length, "the terms of these tensors")
                limits.check("MAX_TABLE_BYTES", len(sums) * dimension * _BYTES_PER_RESIDUE, what)
        leaders = list(sums)
        if len(leaders) == dimension:
            return leaders
        places = self._group.invariants.forms.independent(list(sums.values()), self._symmetry.length, dimension)
        return [leaders[place] for place in places]


def diagram_of_walk(word: Word, group: Group) -> Diagram:
    """Return the diagram of a closed walk, which depends on its Q alone."""
    diagram_of = group.require(lambda other: other.invariants.diagram_of, "the tensor of a walk")
    return diagram_of(group.algorithm(None).forward(word, None)[0])
