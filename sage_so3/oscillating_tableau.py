r"""
Oscillating tableaux for `O(n)`
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING, Any

from sage.combinat.combinatorial_map import combinatorial_map
from sage.combinat.partition import Partition
from sage.misc.lazy_attribute import lazy_attribute

from .algorithms.walks.steps import final_shape, shapes_along
from .base.ranked_set import describe
from .base.sage_objects import to_partition
from .base.walk import Walk, Walks
from .reading.numbers import read_dimension, read_length
from .reading.shapes import read_orthogonal_shape
from .reading.walks import read_walk

if TYPE_CHECKING:
    from .vacillating_tableau import VacillatingTableau


class OrthogonalOscillatingTableau(Walk):
    r"""
    An oscillating tableau for `O(n)`, as an immutable sequence of partitions.

    Call it as ``OrthogonalOscillatingTableau(chain, n)``.

    It starts with the empty partition, and each step adds or removes one cell.
    The first two columns never hold more than `n` cells. As in Sage's other
    chains, ``len`` counts the partitions, one more than :meth:`length`.

    INPUT:

    - ``chain`` -- a sequence of partitions, or its text

    - ``n`` -- a positive integer

    EXAMPLES::

        sage: from sage_so3 import OrthogonalOscillatingTableau
        sage: T = OrthogonalOscillatingTableau([[], [1], [1, 1], [1, 1, 1], [2, 1, 1], [2, 1], [2]], 4)
        sage: T.descents()
        [1, 2, 4, 5]
        sage: T.to_tableau_pair()
        ([[1, 4], [2, 5], [3, 6]], [[1, 2], [], [1, 2], [1, 2]])
        sage: OrthogonalOscillatingTableau(T.partitions(), 3)
        Traceback (most recent call last):
        ...
        ValueError: the step at position 4 puts more than n = 3 cells into the first two columns

    TESTS::

        sage: TestSuite(T).run()
    """

    @staticmethod
    def __classcall_private__(cls: type, chain: Any, n: Any) -> Any:
        return OrthogonalOscillatingTableaux(n=n)._element_constructor_(chain)

    def __reduce__(self) -> tuple[Any, ...]:
        return OrthogonalOscillatingTableau, (tuple(shapes_along(self._word)), self.parent()._n)

    def _repr_(self) -> str:
        return repr([list(shape) for shape in shapes_along(self._word)])

    def _equals_sequence(self, other: list[Any] | tuple[Any, ...]) -> bool:
        # No tuple, since one of partitions has another hash.
        return isinstance(other, list) and read_walk(other, self.parent()._rule) == self._word

    def __len__(self) -> int:
        return len(self._word) + 1

    def __iter__(self) -> Iterator[Partition]:
        return map(to_partition, shapes_along(self._word))

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return self.partitions()[index]
        return to_partition(final_shape(self._word[: range(len(self))[index]]))

    @combinatorial_map(name="to vacillating tableau")
    def to_vacillating_tableau(self) -> VacillatingTableau:
        r"""
        Return the same walk on labels of `SO(n)`, for odd `n \ge 3`.

        EXAMPLES::

            sage: from sage_so3 import OrthogonalOscillatingTableau
            sage: OrthogonalOscillatingTableau([[], [1], [1, 1], [2, 1]], 3).to_vacillating_tableau()
            [1, 0, 1]
        """
        return self.parent()._pairs._all_vacillating._element(self._pair_word())


class OrthogonalOscillatingTableaux(Walks):
    r"""
    The set of oscillating tableaux for `O(n)`.

    Call it as ``OrthogonalOscillatingTableaux(length=None, shape=None, *, n)``.

    INPUT:

    - ``length`` -- a nonnegative integer, or ``None`` for every length

    - ``shape`` -- a partition whose first two columns hold at most `n` cells,
      or ``None`` for every shape

    - ``n`` -- a positive integer, as a keyword

    EXAMPLES:

    Closed walks count the invariant tensors, which for large `n` are the perfect matchings::

        sage: from sage_so3 import OrthogonalOscillatingTableaux
        sage: [OrthogonalOscillatingTableaux(8, [], n=n).cardinality() for n in range(1, 6)]
        [1, 35, 91, 105, 105]
        sage: P = OrthogonalOscillatingTableaux(2, n=2); P
        Oscillating tableaux of length 2 for O(2)
        sage: P.list()
        [[[], [1], []], [[], [1], [2]], [[], [1], [1, 1]]]

    TESTS::

        sage: TestSuite(P).run()
    """

    Element = OrthogonalOscillatingTableau
    _kind = "oscillating"

    @staticmethod
    def __classcall_private__(cls: type, length: Any = None, shape: Any = None, *, n: Any) -> Any:
        n = read_dimension(n)
        shape = None if shape is None else read_orthogonal_shape(shape, n, special=False)
        return Walks.__classcall__(cls, read_length(length), shape, n)

    def __reduce__(self) -> tuple[Any, ...]:
        return partial(OrthogonalOscillatingTableaux, n=self._n), (self._length, self._shape)

    def _repr_(self) -> str:
        return describe("Oscillating tableaux", self._n, False, length=self._length, shape=self._shape)

    @lazy_attribute
    def _everything(self) -> Walks:
        return OrthogonalOscillatingTableaux(n=self._n)
