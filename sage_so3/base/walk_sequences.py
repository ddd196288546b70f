r"""
The two ways in which a walk is a sequence: of its letters, or of its partitions
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import accumulate
from typing import Any

from sage.combinat.combinatorial_map import combinatorial_map
from sage.combinat.crystals.letters import Letter
from sage.combinat.partition import Partition
from sage.rings.integer import Integer

from ..algorithms.walks.rows import after_step, backwards, final_shape
from ..groups import group_named
from ..reading.numbers import read_integer, read_integers
from ..reading.walks import read_chain, read_letters
from .sage_objects import to_partition
from .walk import Walk
from .walk_set import walks_of


class LetterWalk(Walk):
    r"""
    A walk that is the sequence of its letters.

    EXAMPLES::

        sage: from sage_so3 import VacillatingTableau
        sage: V = VacillatingTableau("UUHD")
        sage: len(V), V[2:]
        (4, [0, -1])
    """

    def _repr_(self) -> str:
        return repr(list(self._word))

    def _equals_sequence(self, other: list[Any] | tuple[Any, ...]) -> bool:
        return len(other) == len(self._word) and read_integers(other, "the word") == self._word

    def __len__(self) -> int:
        return len(self._word)

    def __iter__(self) -> Iterator[int]:
        return iter(self._word)

    def __getitem__(self, index: Any) -> Any:
        return list(self._word[index]) if isinstance(index, slice) else self._word[index]

    def count(self, letter: Any) -> Integer:
        r"""
        Return how often ``letter`` occurs.

        EXAMPLES:

        The number of flat steps is that of the inner elements of the blocks::

            sage: from sage_so3 import VacillatingTableau
            sage: V = VacillatingTableau("UHUDHD")
            sage: V.count(0), V.to_noncrossing_partition()
            (2, {{1, 2, 5, 6}, {3, 4}})
        """
        if isinstance(letter, Letter):
            [letter] = read_letters((letter,), self._group)
        return Integer(self._word.count(read_integer(letter, "the letter")))

    @combinatorial_map(name="to oscillating tableau")
    def to_oscillating_tableau(self) -> Any:
        r"""
        Return the same walk on labels of `O(n)`, where every step adds or removes a cell.

        For `SO(2k)` this forgets the sign of `\mu_k`.

        EXAMPLES:

        The smallest odd Riordan path ends at the determinant::

            sage: from sage_so3 import VacillatingTableau
            sage: VacillatingTableau("UHD").to_oscillating_tableau()
            [[], [1], [1, 1], [1, 1, 1]]
        """
        labels = self._group._require_rule("to_oscillating_tableau").labels
        return walks_of(group_named(f"O({labels.n})"))._element(labels.to_labels(self._word))


class ChainWalk(Walk):
    r"""
    A walk that is the sequence of its partitions, of which it has one more than steps.

    EXAMPLES::

        sage: from sage_so3 import OrthogonalOscillatingTableau
        sage: T = OrthogonalOscillatingTableau([1, 2, 1], 4)
        sage: len(T), T[2:]
        (4, [[1, 1], [2, 1]])
    """

    _is_drawn_as_chain = True

    def _repr_(self) -> str:
        return repr([list(shape) for shape in self._group._steps.shapes_along(self._word)])

    def _equals_sequence(self, other: list[Any] | tuple[Any, ...]) -> bool:
        # No tuple, since one of partitions has another hash.
        return isinstance(other, list) and len(other) == len(self) and read_chain(other, self._group) == self._word

    def __len__(self) -> int:
        return len(self._word) + 1

    def __iter__(self) -> Iterator[Partition]:
        return map(to_partition, self._group._steps.shapes_along(self._word))

    def __getitem__(self, index: Any) -> Any:
        if not isinstance(index, slice):
            return to_partition(final_shape(self._word[: range(len(self))[index]]))
        places = range(len(self))[index]
        if not places:
            return []
        low, high = sorted((places[0], places[-1]))
        shapes = list(accumulate(self._word[low:high], after_step, initial=final_shape(self._word[:low])))
        return list(map(to_partition, shapes[:: places.step]))

    def __reversed__(self) -> Iterator[Partition]:
        return map(to_partition, accumulate(backwards(self._word), after_step, initial=final_shape(self._word)))
