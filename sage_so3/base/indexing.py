r"""
Indices and slices, for the enumerated sets and the crystals alike
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import count
from operator import itemgetter
from typing import Any

from sage.rings.infinity import infinity

from .. import limits
from ..progress import one_call, tracked
from ..reading.numbers import brief, read_integer, read_slice


class RankError(ValueError, IndexError):
    r"""
    No element has the requested rank.

    EXAMPLES:

    It can be caught as either of the errors that Sage's sets raise::

        sage: from sage_so3 import RiordanPaths
        sage: try:
        ....:     RiordanPaths(4)[3]
        ....: except IndexError as error:
        ....:     print(isinstance(error, ValueError), error)
        True the rank 3 is out of range: the set has 3 elements
    """


class Indexed:
    """A set whose elements are found by their *ranks*, their places in the order of iteration from 0."""

    cardinality: Callable[..., Any]
    rank: Callable[..., Any]

    def _iterate_from(self, start: int) -> Iterator[Any]:
        """Iterate from a rank that is 0 or that some element has."""
        raise NotImplementedError

    def _elements_at(self, ranks: range) -> Iterator[Any]:
        """Iterate over the elements of some ranks, of which there is at least one."""
        if ranks.step != 1:
            return map(self.unrank, ranks)
        return map(itemgetter(1), zip(ranks, self._iterate_from(ranks.start), strict=False))

    def unrank(self, r: Any) -> Any:
        r"""
        Return the element of rank ``r``.

        EXAMPLES::

            sage: from sage_so3 import RiordanPaths
            sage: RiordanPaths(4).unrank(1)
            [1, 0, 0, -1]
        """
        index = read_integer(r, "the rank")
        if index < 0:
            raise RankError(f"the rank must not be negative, but is {brief(index)}")
        with one_call():
            if index >= (size := self.cardinality()):
                raise RankError(f"the rank {brief(index)} is out of range: the set has {brief(size)} elements")
            return next(self._elements_at(range(index, index + 1)))

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return self.unrank_range(index.start, index.stop, index.step)
        position = read_integer(index, "the index")
        if -infinity < -self.cardinality() <= position < 0:
            position += self.cardinality()
        return self.unrank(position)

    def _ranks(self, start: Any, stop: Any, step: Any) -> range:
        """Return the ranks that a slice selects."""
        return read_slice(start, stop, step, None if self.cardinality() is infinity else self.cardinality())

    def iterator_range(self, start: Any = None, stop: Any = None, step: Any = None) -> Iterator[Any]:
        r"""
        Iterate over the elements in a slice of ranks, without listing the others.

        EXAMPLES::

            sage: from sage_so3 import RiordanPaths
            sage: P = RiordanPaths(50)
            sage: [P.rank(V) - 10^15 for V in P.iterator_range(10^15, 10^15 + 3)]
            [0, 1, 2]
        """
        if stop is None and self.cardinality() is infinity:
            first = read_integer(0 if start is None else start, "the start", least=0)
            stride = read_integer(1 if step is None else step, "the step", least=1)
            return self._iterate_from(first) if stride == 1 else map(self.unrank, count(first, stride))
        ranks = self._ranks(start, stop, step)
        return self._elements_at(ranks) if ranks else iter(())

    def unrank_range(self, start: Any = None, stop: Any = None, step: Any = None) -> list[Any]:
        r"""
        Return the list of the elements in a slice of ranks, as ``self[start:stop:step]`` does.

        EXAMPLES::

            sage: from sage_so3 import RiordanPaths
            sage: RiordanPaths().unrank_range(0, 3)
            [[], [1, -1], [1, 0, -1]]
        """
        ranks = self._ranks(start, stop, step)
        limits.check("MAX_LISTED", ranks.index(ranks[-1]) + 1 if ranks else 0, "the length of that list", "or iterate")
        with one_call():
            return list(tracked(self.iterator_range(start, stop, step), len(ranks), "objects", 1 + len(ranks) // 100))

    def next(self, x: Any) -> Any:
        r"""
        Return the element after ``x``, or ``None`` if that is the last.

        EXAMPLES::

            sage: from sage_so3 import RiordanPaths
            sage: RiordanPaths(4).next("UHHD")
            [1, 1, -1, -1]
        """
        following = self.rank(x) + 1
        return self.unrank(following) if following < self.cardinality() else None
