r"""
The group of signed permutations that a formula such as ``ijk=-jik`` generates

A signed permutation of `r` indices is a permutation of `r + 2` points, which exchanges the last two if its sign is -1.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import combinations, product
from math import prod
from typing import NamedTuple

from ...progress import tracked
from ..data import Shape

Permutation = tuple[int, ...]


def sign_of(values: Sequence[int]) -> int:
    """Return the sign of the permutation that sorts distinct ``values``."""
    return -1 if sum(a > b for a, b in combinations(values, 2)) % 2 else 1


def _after(first: Permutation, second: Permutation) -> Permutation:
    return tuple([first[point] for point in second])


@lru_cache(maxsize=16)
def _transversals(generators: tuple[Permutation, ...], size: int) -> list[dict[int, Permutation]]:
    """Return, for each point, one element for each of its images among those that fix the points before it."""
    # This is the algorithm of Schreier and Sims. Sage leaves it to GAP, which the light set lacks.
    transversals = [{point: tuple(range(size))} for point in range(size)]
    strong: list[list[Permutation]] = [[] for _ in range(size)]

    def reduced(level: int, element: Permutation) -> Permutation:
        coset = transversals[level][element[level]]
        return _after(tuple(sorted(range(size), key=coset.__getitem__)), element)

    def is_known(level: int, element: Permutation) -> bool:
        for point in range(level, size):
            if element[point] not in transversals[point]:
                return False
            if element[point] != point:
                element = reduced(point, element)
        return True

    def add(level: int, generator: Permutation) -> None:
        if is_known(level, generator):
            return
        strong[level].append(generator)
        pending = [_after(generator, coset) for coset in transversals[level].values()]
        while pending:
            element = pending.pop()
            if element[level] in transversals[level]:
                add(level + 1, reduced(level, element))
            else:
                transversals[level][element[level]] = element
                pending += [_after(other, element) for other in strong[level]]

    for generator in generators:
        add(0, generator)
    return transversals


def _cycle_type(images: Sequence[int]) -> Shape:
    unseen, lengths = set(images), []
    while unseen:
        point, length = unseen.pop(), 1
        while (point := images[point]) in unseen:
            unseen.remove(point)
            length += 1
        lengths.append(length)
    return tuple(sorted(lengths))


def _power_sum(cycle_type: Shape, rows: int) -> dict[Shape, int]:
    """Expand a product of power sums in the Schur functions of at most so many ``rows``, by adding rim hooks."""
    terms = {tuple(range(rows)): 1}  # a shape is given by its parts plus 0, 1, 2, ..., from the last row up
    for length in cycle_type:
        longer: dict[Shape, int] = defaultdict(int)
        for (shifted, count), row in product(terms.items(), range(rows)):
            if (moved := shifted[row] + length) not in shifted:
                passed = sum(shifted[row] < other < moved for other in shifted)
                longer[tuple(sorted((*shifted[:row], moved, *shifted[row + 1 :])))] += (-1) ** passed * count
        terms = longer
    return {tuple(x - i for i, x in enumerate(shifted) if x > i)[::-1]: count for shifted, count in terms.items()}


class Symmetry(NamedTuple):
    """The number of indices of a tensor, and the permutations of them that multiply it by a sign, with that sign."""

    length: int
    generators: tuple[tuple[Permutation, int], ...] = ()

    def _cosets(self) -> list[dict[int, Permutation]]:
        r = self.length
        extended = tuple((*images, *(r, r + 1)[::sign]) for images, sign in self.generators)
        return _transversals(extended, r + 2) if extended else []

    def _neighbours(self) -> dict[int, int]:
        """Return the sign of each generator that exchanges two neighbours, by the place of the second."""
        moved = (([i for i, image in enumerate(images) if i != image], sign) for images, sign in self.generators)
        return {points[1]: sign for points, sign in moved if len(points) == 2 and points[0] + 1 == points[1]}

    def order(self) -> int:
        """Return the number of elements of the group, without listing them."""
        return prod(map(len, self._cosets()))

    def is_contradictory(self) -> bool:
        """Return whether the group has the identity with the sign -1, so that only the zero tensor obeys it."""
        return bool(self.generators) and len(self._cosets()[self.length]) == 2

    def has_only_blocks(self) -> bool:
        """Return whether each generator exchanges two neighbours."""
        return len(self._neighbours()) == len(self.generators)

    def forced_descents(self) -> tuple[bool | None, ...]:
        """Return for each index whether it is antisymmetric with the one before, symmetric, or ``None`` for neither."""
        signs = self._neighbours()
        return tuple(signs[place] < 0 if place in signs else None for place in range(self.length))

    def schur_expansion(self, rows: int) -> dict[Shape, int]:
        """Return the multiplicity of each GL shape of at most so many ``rows`` in the tensors with this symmetry."""
        r = self.length
        elements: Iterator[Permutation] = iter([tuple(range(r + 2))])
        for cosets in self._cosets():
            if len(cosets) > 1:
                elements = _times(elements, list(cosets.values()))
        signs: Counter[Shape] = Counter()
        for element in tracked(elements, self.order(), "permutations", 1000):
            signs[_cycle_type(element[:r])] += 1 if element[r] == r else -1
        totals: Counter[Shape] = Counter()
        for cycle_type, weight in tracked(signs.items(), len(signs), "cycle types"):
            totals.update({shape: weight * count for shape, count in _power_sum(cycle_type, min(rows, r)).items()})
        return {shape: total // self.order() for shape, total in totals.items() if total}


def _times(elements: Iterator[Permutation], others: list[Permutation]) -> Iterator[Permutation]:
    """Iterate over all products, without holding them."""
    return (_after(element, other) for element in elements for other in others)
